/// `COUNT` divsteps on words. Every x86-64 processor has these instructions.
///
/// They are the portable steps. Shifting `g` first leaves its low bit in CF, which is the quickest flag to test.
/// Of the orders that they can come in, this one measures a tenth faster than most.
#[inline(always)]
fn word_steps<const COUNT: u32>(zeta: i64, f: i64, mut g: i64) -> (i64, i64, i64) {
    let (mut eta, mut f) = (!zeta, f >> 1);
    // SAFETY: it touches no memory, and changes only the flags and the registers that it names.
    unsafe {
        ::core::arch::asm!(
            ".rept {count}",
            "mov {adds}, {eta}",
            "mov {swapped}, {eta}",
            "neg {swapped}",
            "sar {adds}, 63",
            "mov {term}, {f}",
            "xor {term}, {adds}",
            "sar {g}, 1",
            "cmovnc {term}, {zero}",
            "lea {eta}, [{eta} + 1]",
            "sbb {adds}, {zero}",
            "cmovc {eta}, {swapped}",
            "cmovc {f}, {g}",
            "sub {g}, {term}",
            ".endr",
            count = const COUNT,
            eta = inout(reg) eta,
            f = inout(reg) f,
            g = inout(reg) g,
            zero = in(reg) 0u64,
            term = out(reg) _,
            adds = out(reg) _,
            swapped = out(reg) _,
            options(pure, nomem, nostack),
        );
    }
    (!eta, f << 1 | 1, g)
}
