//! Rows by `mulx`, with the low halves on one carry chain and the high halves on the other.

use super::products::Products;
use super::rows::{Row, Rows};
use crate::simd::Backend;

cpufeatures::new!(has_adx, "bmi2", "adx");

/// Calls `run` with the products for `modulus`, and says whether there are any. The portable back end has none.
pub fn with(modulus: &[u64], run: &mut dyn FnMut(&dyn Products)) -> bool {
    // The assembly takes addresses and lengths as whole registers.
    if cfg!(miri) || usize::BITS < 64 || Backend::current() == Backend::Portable || !has_adx::get() {
        return false;
    }
    match modulus.len() {
        8 => run(&Rows::new(modulus, Unrolled::<8>(()))),
        16 => run(&Rows::new(modulus, Unrolled::<16>(()))),
        _ => run(&Rows::new(modulus, Mulx(()))),
    }
    true
}

/// A value is proof that the processor has BMI2 and ADX.
#[derive(Clone, Copy)]
struct Mulx(());

/// The same, for `N` limbs, where `N` is even and at most 16. In rows so short, loops would take a third of the time.
#[derive(Clone, Copy)]
struct Unrolled<const N: usize>(());

/// Repeats what follows, up to `.endr`, for each `$index` below 16.
macro_rules! each_limb {
    ($index:literal) => {
        concat!(".irp ", $index, ",0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15")
    };
}

/// Adds `rdx` times the limbs of `x` from `$first` to those of `sum` from `$first + $offset`. `odd` gets what is left.
macro_rules! row {
    ($first:literal, $offset:literal) => {
        concat!(
            "xor {even:e}, {even:e}\nxor {odd:e}, {odd:e}\n",
            each_limb!("j"),
            "\n.if \\j >= ",
            $first,
            " && \\j < {n}\n",
            ".if \\j & 1\nmulx {odd}, {low}, [{x} + 8*\\j]\nadcx {low}, {even}\n",
            ".else\nmulx {even}, {low}, [{x} + 8*\\j]\nadcx {low}, {odd}\n.endif\n",
            "adox {low}, [{sum} + 8*\\j + 8*",
            $offset,
            "]\n",
            "mov [{sum} + 8*\\j + 8*",
            $offset,
            "], {low}\n",
            ".endif\n.endr\n",
            "adcx {odd}, {zero}\nadox {odd}, {zero}",
        )
    };
}

impl<const N: usize> Row for Unrolled<N> {
    const LEN: Option<usize> = Some(N);

    #[inline(always)]
    fn add(self, sum: &mut [u64], x: &[u64], factor: u64) -> u64 {
        let carry;
        // SAFETY: `self` shows that the instructions are there. It touches `N` limbs of each slice, which have as many.
        unsafe {
            core::arch::asm!(
                row!("0", "0"),
                n = const N,
                x = in(reg) x[..N].as_ptr(),
                sum = in(reg) sum[..N].as_mut_ptr(),
                zero = in(reg) 0u64,
                odd = out(reg) carry,
                even = out(reg) _,
                low = out(reg) _,
                in("rdx") factor,
                options(nostack),
            );
        }
        carry
    }

    #[inline(always)]
    fn square(self, x: &[u64], wide: &mut [u64]) {
        // SAFETY: `self` shows that the instructions are there. It reads `N` limbs of `x`, and touches `2N` of `wide`.
        unsafe {
            core::arch::asm!(
                each_limb!("i"),
                ".if \\i < {n}",
                "mov rdx, [{x} + 8*\\i]",
                row!("(\\i + 1)", "\\i"),
                "mov [{sum} + 8*\\i + 8*{n}], {odd}",
                ".endif",
                ".endr",
                // One chain doubles that, and the other adds the square of each limb.
                "xor {low:e}, {low:e}",
                each_limb!("i"),
                ".if \\i < {n}",
                "mov rdx, [{x} + 8*\\i]",
                "mulx {odd}, {even}, rdx",
                "mov {low}, [{sum} + 16*\\i]",
                "adcx {low}, {low}",
                "adox {low}, {even}",
                "mov [{sum} + 16*\\i], {low}",
                "mov {low}, [{sum} + 16*\\i + 8]",
                "adcx {low}, {low}",
                "adox {low}, {odd}",
                "mov [{sum} + 16*\\i + 8], {low}",
                ".endif",
                ".endr",
                n = const N,
                x = in(reg) x[..N].as_ptr(),
                sum = in(reg) wide[..2 * N].as_mut_ptr(),
                zero = in(reg) 0u64,
                odd = out(reg) _,
                even = out(reg) _,
                low = out(reg) _,
                out("rdx") _,
                options(nostack),
            );
        }
    }
}

impl Row for Mulx {
    #[inline(always)]
    fn add(self, sum: &mut [u64], x: &[u64], factor: u64) -> u64 {
        let (sum, mut carry) = (&mut sum[..x.len()], 0u64);
        // SAFETY: `self` shows that the instructions are there. The loops take `len % 4` limbs singly and the rest in
        // fours, so they touch exactly the two slices. `lea` and `jrcxz` leave the flags, and depend on the length alone.
        unsafe {
            core::arch::asm!(
                "xor {low:e}, {low:e}",
                "jmp 3f",
                "2:",
                "mulx {high}, {low}, [{x}]",
                "adcx {low}, {carry}",
                "adox {low}, [{sum}]",
                "mov [{sum}], {low}",
                "mov {carry}, {high}",
                "lea {x}, [{x} + 8]",
                "lea {sum}, [{sum} + 8]",
                "lea rcx, [rcx - 1]",
                "3:",
                "jrcxz 4f",
                "jmp 2b",
                "4:",
                "mov rcx, {fours}",
                "jmp 6f",
                "5:",
                ".irp offset, 0, 16",
                "mulx {high}, {low}, [{x} + \\offset]",
                "adcx {low}, {carry}",
                "adox {low}, [{sum} + \\offset]",
                "mov [{sum} + \\offset], {low}",
                "mulx {carry}, {low}, [{x} + \\offset + 8]",
                "adcx {low}, {high}",
                "adox {low}, [{sum} + \\offset + 8]",
                "mov [{sum} + \\offset + 8], {low}",
                ".endr",
                "lea {x}, [{x} + 32]",
                "lea {sum}, [{sum} + 32]",
                "lea rcx, [rcx - 1]",
                "6:",
                "jrcxz 7f",
                "jmp 5b",
                "7:",
                "adcx {carry}, rcx",
                "adox {carry}, rcx",
                x = inout(reg) x.as_ptr() => _,
                sum = inout(reg) sum.as_mut_ptr() => _,
                fours = in(reg) x.len() / 4,
                carry = inout(reg) carry,
                low = out(reg) _,
                high = out(reg) _,
                inout("rcx") x.len() % 4 => _,
                in("rdx") factor,
                options(nostack),
            );
        }
        carry
    }
}
