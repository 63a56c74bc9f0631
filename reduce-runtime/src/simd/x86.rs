//! AVX2 and AVX-512.
//!
//! The safety argument for every `unsafe` block here is the same. The types `Avx2` and `Avx512` have a
//! private field, and are made only in `entries!`, whose callers have seen the processor to have their features.
//! So a method that has one may use those features. Memory is accessed through slices cut to a register's length.

use super::kinds::Backend;
use super::registers::{CHUNK, Plain, Sealed, Simd, Task};
use core::arch::asm;
use core::arch::x86_64::*;
use core::mem::MaybeUninit;

cpufeatures::new!(has_avx2, "avx2", "fma");
cpufeatures::new!(has_avx512, "avx2", "fma", "avx512f", "avx512dq", "avx512bw", "avx512vl");
cpufeatures::new!(has_ifma, "avx512ifma", "avx512vbmi");

pub fn has(backend: Backend) -> bool {
    match backend {
        Backend::Avx2 => has_avx2::get(),
        Backend::Avx512 => has_avx512::get(),
        Backend::Avx512Ifma => has_avx512::get() && has_ifma::get(),
        _ => false,
    }
}

/// Aligns the caller's frame to a cache line. LLVM does not do so for spills alone, and then a long product takes a
/// quarter longer in every second process.
#[inline(always)]
fn align_frame() {
    #[repr(align(64))]
    struct Line {
        _byte: MaybeUninit<u8>,
    }
    let line = Line { _byte: MaybeUninit::uninit() };
    // SAFETY: the assembly is only a comment.
    unsafe { asm!("/* {0} */", in(reg) &raw const line, options(readonly, nostack, preserves_flags)) };
}

/// Functions that run a task on one back end. Only a processor that [`has`] it may call them.
macro_rules! entries {
    ($($name:ident, $outlined:ident, $separately:ident: $simd:expr, $features:literal;)*) => {$(
        #[inline(never)]
        #[target_feature(enable = $features)]
        fn $outlined<R>(work: impl FnOnce() -> R) -> R {
            align_frame();
            work()
        }

        #[inline]
        #[target_feature(enable = $features)]
        fn $separately<R>(work: impl FnOnce() -> R) -> R {
            work()
        }

        #[inline]
        #[target_feature(enable = $features)]
        pub fn $name<T: Task>(task: T) -> T::Output {
            align_frame();
            task.vector($simd)
        }
    )*};
}

entries! {
    on_avx2, outlined_avx2, separately_avx2: Avx2(()), "avx2,fma";
    on_avx512, outlined_avx512, separately_avx512: Avx512::<false>(()), "avx512f,avx512dq,avx512bw,avx512vl";
    on_ifma, outlined_ifma, separately_ifma: Avx512::<true>(()), "avx512f,avx512dq,avx512bw,avx512vl,avx512ifma,avx512vbmi";
}

#[derive(Clone, Copy)]
struct Avx2(());

#[derive(Clone, Copy)]
struct Avx512<const IFMA: bool>(());

impl Sealed for Avx2 {}
impl<const IFMA: bool> Sealed for Avx512<IFMA> {}

/// The methods that are one instruction, or two for a shift's count.
macro_rules! instructions {
    (
        memory: $load:ident, $store:ident, $splat:ident;
        shifts: $($shift:ident = $shift_instruction:ident),*;
        $($name:ident = $instruction:ident),*
    ) => {
        instructions!(@memory $load, $store, load16, store16, u16, 4 * Self::LANES);
        instructions!(@memory $load, $store, load32, store32, u32, 2 * Self::LANES);
        instructions!(@memory $load, $store, load64, store64, u64, Self::LANES);

        #[inline(always)]
        fn splat(self, value: u64) -> Self::Register {
            // SAFETY: see the top of the file.
            unsafe { $splat(value.cast_signed()) }
        }
        $(
            #[inline(always)]
            fn $shift(self, a: Self::Register, bits: u32) -> Self::Register {
                // SAFETY: see the top of the file.
                unsafe { $shift_instruction(a, _mm_cvtsi32_si128(bits.cast_signed())) }
            }
        )*
        $(
            #[inline(always)]
            fn $name(self, a: Self::Register, b: Self::Register) -> Self::Register {
                // SAFETY: see the top of the file.
                unsafe { $instruction(a, b) }
            }
        )*
    };
    (@memory $load:ident, $store:ident, $loader:ident, $storer:ident, $word:ty, $count:expr) => {
        #[inline(always)]
        fn $loader(self, source: &[$word]) -> Self::Register {
            // SAFETY: see the top of the file.
            unsafe { $load(source[..$count].as_ptr().cast()) }
        }

        #[inline(always)]
        fn $storer(self, a: Self::Register, target: &mut [$word]) {
            // SAFETY: see the top of the file.
            unsafe { $store(target[..$count].as_mut_ptr().cast(), a) }
        }
    };
}

/// The methods on doubles, with the casts to them and back.
macro_rules! doubles {
    ($to:ident, $back:ident; fused = $adding:ident, $subtracting:ident; $($name:ident = $instruction:ident),*) => {
        $(
            #[inline(always)]
            fn $name(self, a: Self::Register, b: Self::Register) -> Self::Register {
                // SAFETY: see the top of the file.
                unsafe { $back($instruction($to(a), $to(b))) }
            }
        )*

        #[inline(always)]
        fn fused(self, a: Self::Register, b: Self::Register, c: Self::Register, subtracts: bool) -> Self::Register {
            // SAFETY: see the top of the file.
            unsafe {
                let (a, b, c) = ($to(a), $to(b), $to(c));
                $back(if subtracts { $subtracting(a, b, c) } else { $adding(a, b, c) })
            }
        }
    };
}

/// For each chunk, the bytes of its even 16-bit lanes, and then those of its odd ones.
const EVEN_FIRST: [u8; CHUNK] = [0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15];

#[inline(always)]
fn array<const N: usize>(source: &[u8]) -> [u8; N] {
    source.try_into().expect("the length has been matched")
}

macro_rules! barrier {
    ($feature:literal, $class:ident, $register:ty) => {
        #[inline(always)]
        fn hide(self, a: $register) -> $register {
            #[inline]
            #[target_feature(enable = $feature)]
            fn hidden(mut a: $register) -> $register {
                // SAFETY: the assembly is only a comment.
                unsafe { asm!("/* {0} */", inout($class) a, options(pure, nomem, nostack, preserves_flags)) };
                a
            }
            // SAFETY: see the top of the file.
            unsafe { hidden(a) }
        }

        #[inline(always)]
        fn hide_both(self, [a, b]: [$register; 2]) -> [$register; 2] {
            #[inline]
            #[target_feature(enable = $feature)]
            fn hidden(mut a: $register, mut b: $register) -> [$register; 2] {
                // SAFETY: the assembly is only a comment.
                unsafe { asm!("/* {0} {1} */", inout($class) a, inout($class) b, options(pure, nomem, nostack, preserves_flags)) };
                [a, b]
            }
            // SAFETY: see the top of the file.
            unsafe { hidden(a, b) }
        }

        #[inline(always)]
        fn mul_halves_in_loop(self, a: $register, b: $register) -> $register {
            #[inline]
            #[target_feature(enable = $feature)]
            fn product(a: $register, b: $register) -> $register {
                let product;
                // SAFETY: it is one instruction on registers.
                unsafe { asm!("vpmuludq {}, {}, {}", lateout($class) product, in($class) a, in($class) b, options(pure, nomem, nostack, preserves_flags)) };
                product
            }
            // SAFETY: see the top of the file.
            unsafe { product(a, b) }
        }
    };
}

/// One instruction that writes to `$target` under a mask. From intrinsics, LLVM would make two, or a slower one.
macro_rules! merged {
    ($feature:literal, $instruction:literal, $target:ident, $mask:literal, $($source:ident),*) => {{
        #[inline]
        #[target_feature(enable = $feature)]
        fn merged(mut $target: __m512i, $($source: __m512i),*) -> __m512i {
            // SAFETY: it is one instruction on registers.
            unsafe {
                asm!(
                    concat!($instruction, " {}{{{}}}", $(", {", stringify!($source), "}"),*),
                    inout(zmm_reg) $target,
                    in(kreg) $mask,
                    $($source = in(zmm_reg) $source,)*
                    options(pure, nomem, nostack, preserves_flags),
                );
            }
            $target
        }
        // SAFETY: see the top of the file.
        unsafe { merged($target, $($source),*) }
    }};
}

impl Simd for Avx2 {
    type Register = __m256i;
    const LANES: usize = 4;
    const FMA: bool = true;

    instructions! {
        memory: _mm256_loadu_si256, _mm256_storeu_si256, _mm256_set1_epi64x;
        shifts: shl32 = _mm256_sll_epi32, shl64 = _mm256_sll_epi64, shr32 = _mm256_srl_epi32, shr64 = _mm256_srl_epi64,
            shl16 = _mm256_sll_epi16, shr16 = _mm256_srl_epi16;
        and = _mm256_and_si256, or = _mm256_or_si256,
        add32 = _mm256_add_epi32, add64 = _mm256_add_epi64, sub32 = _mm256_sub_epi32, sub64 = _mm256_sub_epi64,
        add16 = _mm256_add_epi16, sub16 = _mm256_sub_epi16, min16 = _mm256_min_epu16, min32 = _mm256_min_epu32,
        mul16 = _mm256_mullo_epi16, mul_high16 = _mm256_mulhi_epu16,
        mul32 = _mm256_mullo_epi32, mul_halves = _mm256_mul_epu32
    }

    barrier!("avx2", ymm_reg, __m256i);

    #[inline(always)]
    fn outlined<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: see the top of the file.
        unsafe { outlined_avx2(work) }
    }

    #[inline(always)]
    fn separately<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: see the top of the file.
        unsafe { separately_avx2(work) }
    }

    #[inline(always)]
    fn as_factor<W: Plain, const SKIP: usize>(self, a: __m256i, source: &[W]) -> __m256i {
        #[inline]
        #[target_feature(enable = "avx2")]
        fn odd_halves<W: Plain, const SKIP: usize>(source: &[W]) -> __m256i {
            assert!(size_of_val(source) / size_of::<__m256i>() > SKIP);
            let odd;
            // SAFETY: it reads one register's bytes after those skipped, and the slice has them.
            unsafe {
                asm!(
                    "vmovshdup {}, [{} + {}]",
                    out(ymm_reg) odd,
                    in(reg) source.as_ptr(),
                    const SKIP * size_of::<__m256i>(),
                    options(pure, readonly, nostack, preserves_flags),
                );
            }
            _mm256_shuffle_epi32::<0xa0>(odd)
        }
        // A product takes this apart again, and LLVM then drops the shuffles.
        // SAFETY: see the top of the file.
        self.blend_halves(a, unsafe { odd_halves::<W, SKIP>(source) })
    }

    // AVX2 compares only signed lanes. Flipping the top bits makes that the unsigned order.
    #[inline(always)]
    fn less16(self, a: __m256i, b: __m256i) -> __m256i {
        let top = self.splat(0x8000_8000_8000_8000);
        // SAFETY: see the top of the file.
        unsafe { _mm256_cmpgt_epi16(_mm256_xor_si256(b, top), _mm256_xor_si256(a, top)) }
    }

    #[inline(always)]
    fn less32(self, a: __m256i, b: __m256i) -> __m256i {
        let top = self.splat(0x8000_0000_8000_0000);
        // SAFETY: see the top of the file.
        unsafe { _mm256_cmpgt_epi32(_mm256_xor_si256(b, top), _mm256_xor_si256(a, top)) }
    }

    #[inline(always)]
    fn less64(self, a: __m256i, b: __m256i) -> __m256i {
        let top = self.splat(1 << 63);
        // SAFETY: see the top of the file.
        unsafe { _mm256_cmpgt_epi64(_mm256_xor_si256(b, top), _mm256_xor_si256(a, top)) }
    }

    #[inline(always)]
    fn blend_halves(self, low: __m256i, high: __m256i) -> __m256i {
        // SAFETY: see the top of the file.
        unsafe { _mm256_blend_epi32::<0xaa>(low, high) }
    }

    #[inline(always)]
    fn halves(self, even: __m256i, odd: __m256i, high: bool) -> __m256i {
        // SAFETY: see the top of the file.
        unsafe {
            if high {
                self.blend_halves(_mm256_shuffle_epi32::<0xf5>(even), odd)
            } else {
                self.blend_halves(even, _mm256_shuffle_epi32::<0xa0>(odd))
            }
        }
    }

    #[inline(always)]
    fn unless_negative64(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: see the top of the file.
        unsafe {
            let (a, b) = (_mm256_castsi256_pd(a), _mm256_castsi256_pd(b));
            _mm256_castpd_si256(_mm256_blendv_pd(a, b, a))
        }
    }

    doubles! {
        _mm256_castsi256_pd, _mm256_castpd_si256; fused = _mm256_fmadd_pd, _mm256_fmsub_pd;
        add_doubles = _mm256_add_pd, sub_doubles = _mm256_sub_pd, mul_doubles = _mm256_mul_pd
    }

    #[inline(always)]
    fn interleave(self, a: __m256i, b: __m256i, bytes: usize) -> [__m256i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            match bytes {
                2 => [_mm256_unpacklo_epi16(a, b), _mm256_unpackhi_epi16(a, b)],
                4 => [_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b)],
                8 => [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)],
                _ => [
                    _mm256_inserti128_si256::<1>(a, _mm256_castsi256_si128(b)),
                    _mm256_permute2x128_si256::<0x31>(a, b),
                ],
            }
        }
    }

    #[inline(always)]
    fn deinterleave(self, low: __m256i, high: __m256i, bytes: usize) -> [__m256i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            let (a, b, order) = (_mm256_castsi256_ps(low), _mm256_castsi256_ps(high), self.repeated(&EVEN_FIRST));
            match bytes {
                2 => self.interleave(_mm256_shuffle_epi8(low, order), _mm256_shuffle_epi8(high, order), 8),
                4 => [
                    _mm256_castps_si256(_mm256_shuffle_ps::<0x88>(a, b)),
                    _mm256_castps_si256(_mm256_shuffle_ps::<0xdd>(a, b)),
                ],
                _ => self.interleave(low, high, bytes),
            }
        }
    }

    #[inline(always)]
    fn repeated(self, source: &[u8]) -> __m256i {
        // SAFETY: see the top of the file.
        unsafe {
            match source.len() {
                2 => _mm256_set1_epi16(i16::from_le_bytes(array(source))),
                4 => _mm256_set1_epi32(i32::from_le_bytes(array(source))),
                8 => _mm256_set1_epi64x(i64::from_le_bytes(array(source))),
                16 => _mm256_broadcastsi128_si256(_mm_loadu_si128(source.as_ptr().cast())),
                _ => _mm256_loadu_si256(source[..32].as_ptr().cast()),
            }
        }
    }

    #[inline(always)]
    fn permute16(self, a: __m256i, order: &[u16; 32]) -> __m256i {
        let bytes = self.add16(
            self.mul16(self.load16(order), self.splat(0x0202_0202_0202_0202)),
            self.splat(0x0100_0100_0100_0100),
        );
        // SAFETY: see the top of the file.
        unsafe {
            let (low, high) = (_mm256_permute2x128_si256::<0x00>(a, a), _mm256_permute2x128_si256::<0x11>(a, a));
            let is_high = _mm256_cmpgt_epi8(bytes, _mm256_set1_epi8(15));
            _mm256_blendv_epi8(_mm256_shuffle_epi8(low, bytes), _mm256_shuffle_epi8(high, bytes), is_high)
        }
    }

    #[inline(always)]
    fn unzip(self, a: __m256i, b: __m256i) -> [__m256i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            let (even, odd) = (_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b));
            [_mm256_permute4x64_epi64::<0xd8>(even), _mm256_permute4x64_epi64::<0xd8>(odd)]
        }
    }

    #[inline(always)]
    fn zip(self, even: __m256i, odd: __m256i) -> [__m256i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            let (even, odd) = (_mm256_permute4x64_epi64::<0xd8>(even), _mm256_permute4x64_epi64::<0xd8>(odd));
            [_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)]
        }
    }
}

impl<const IFMA: bool> Avx512<IFMA> {
    /// Lanes 0 to 7 are those of `a`, and 8 to 15 those of `b`.
    #[inline(always)]
    fn pick(self, a: __m512i, b: __m512i, lanes: [u64; 8]) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_permutex2var_epi64(a, self.load64(&lanes), b) }
    }
}

impl<const IFMA: bool> Simd for Avx512<IFMA> {
    type Register = __m512i;
    const LANES: usize = 8;
    const IFMA: bool = IFMA;
    const FMA: bool = true;
    const MASKS: bool = true;

    instructions! {
        memory: _mm512_loadu_si512, _mm512_storeu_si512, _mm512_set1_epi64;
        shifts: shl32 = _mm512_sll_epi32, shl64 = _mm512_sll_epi64, shr32 = _mm512_srl_epi32, shr64 = _mm512_srl_epi64,
            shl16 = _mm512_sll_epi16, shr16 = _mm512_srl_epi16;
        and = _mm512_and_si512, or = _mm512_or_si512,
        add32 = _mm512_add_epi32, add64 = _mm512_add_epi64, sub32 = _mm512_sub_epi32, sub64 = _mm512_sub_epi64,
        add16 = _mm512_add_epi16, sub16 = _mm512_sub_epi16, min16 = _mm512_min_epu16, min32 = _mm512_min_epu32,
        mul16 = _mm512_mullo_epi16, mul_high16 = _mm512_mulhi_epu16,
        mul32 = _mm512_mullo_epi32, mul64 = _mm512_mullo_epi64, mul_halves = _mm512_mul_epu32,
        unless_negative64 = _mm512_min_epu64
    }

    barrier!("avx512f", zmm_reg, __m512i);

    #[inline(always)]
    fn outlined<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: see the top of the file. `Avx512<true>` is made only where IFMA is there too.
        unsafe { if const { IFMA } { outlined_ifma(work) } else { outlined_avx512(work) } }
    }

    #[inline(always)]
    fn separately<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: as for `outlined`.
        unsafe { if const { IFMA } { separately_ifma(work) } else { separately_avx512(work) } }
    }

    #[inline(always)]
    fn less16(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_movm_epi16(_mm512_cmplt_epu16_mask(a, b)) }
    }

    #[inline(always)]
    fn less32(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_movm_epi32(_mm512_cmplt_epu32_mask(a, b)) }
    }

    #[inline(always)]
    fn less64(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_movm_epi64(_mm512_cmplt_epu64_mask(a, b)) }
    }

    #[inline(always)]
    fn blend_halves(self, low: __m512i, high: __m512i) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_mask_blend_epi32(0xaaaa, low, high) }
    }

    #[inline(always)]
    fn halves(self, even: __m512i, odd: __m512i, high: bool) -> __m512i {
        if high {
            merged!("avx512f", "vmovshdup", odd, 0x5555u16, even)
        } else {
            merged!("avx512f", "vmovsldup", even, 0xaaaau16, odd)
        }
    }

    #[inline(always)]
    fn halves_from(self, even: __m512i, odd: __m512i, start: u32) -> __m512i {
        let low = self.shr64(even, start);
        if !IFMA {
            return self.blend_halves(low, self.shl64(odd, 32 - start));
        }
        // The bit of `odd` that each byte of a high half starts at. `Avx512<true>` is made only where VBMI is there.
        let starts = self.splat((0x1810_0800 + u64::from(start) * 0x0101_0101) << 32);
        merged!("avx512vbmi", "vpmultishiftqb", low, 0xf0f0_f0f0_f0f0_f0f0u64, starts, odd)
    }

    doubles! {
        _mm512_castsi512_pd, _mm512_castpd_si512; fused = _mm512_fmadd_pd, _mm512_fmsub_pd;
        add_doubles = _mm512_add_pd, sub_doubles = _mm512_sub_pd, mul_doubles = _mm512_mul_pd
    }

    #[inline(always)]
    fn interleave(self, a: __m512i, b: __m512i, bytes: usize) -> [__m512i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            match bytes {
                2 => [_mm512_unpacklo_epi16(a, b), _mm512_unpackhi_epi16(a, b)],
                4 => [_mm512_unpacklo_epi32(a, b), _mm512_unpackhi_epi32(a, b)],
                8 => [_mm512_unpacklo_epi64(a, b), _mm512_unpackhi_epi64(a, b)],
                _ => [self.pick(a, b, [0, 1, 8, 9, 2, 3, 10, 11]), self.pick(a, b, [4, 5, 12, 13, 6, 7, 14, 15])],
            }
        }
    }

    #[inline(always)]
    fn deinterleave(self, low: __m512i, high: __m512i, bytes: usize) -> [__m512i; 2] {
        // SAFETY: see the top of the file.
        unsafe {
            let (a, b, order) = (_mm512_castsi512_ps(low), _mm512_castsi512_ps(high), self.repeated(&EVEN_FIRST));
            match bytes {
                2 => self.interleave(_mm512_shuffle_epi8(low, order), _mm512_shuffle_epi8(high, order), 8),
                4 => [
                    _mm512_castps_si512(_mm512_shuffle_ps::<0x88>(a, b)),
                    _mm512_castps_si512(_mm512_shuffle_ps::<0xdd>(a, b)),
                ],
                8 => self.interleave(low, high, bytes),
                _ => [
                    self.pick(low, high, [0, 1, 4, 5, 8, 9, 12, 13]),
                    self.pick(low, high, [2, 3, 6, 7, 10, 11, 14, 15]),
                ],
            }
        }
    }

    #[inline(always)]
    fn repeated(self, source: &[u8]) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe {
            match source.len() {
                2 => _mm512_set1_epi16(i16::from_le_bytes(array(source))),
                4 => _mm512_set1_epi32(i32::from_le_bytes(array(source))),
                8 => _mm512_set1_epi64(i64::from_le_bytes(array(source))),
                16 => _mm512_broadcast_i32x4(_mm_loadu_si128(source.as_ptr().cast())),
                32 => _mm512_broadcast_i64x4(_mm256_loadu_si256(source.as_ptr().cast())),
                _ => _mm512_loadu_si512(source[..64].as_ptr().cast()),
            }
        }
    }

    #[inline(always)]
    fn permute16(self, a: __m512i, order: &[u16; 32]) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_permutexvar_epi16(self.load16(order), a) }
    }

    #[inline(always)]
    fn odd_halves(self, a: __m512i) -> __m512i {
        // SAFETY: see the top of the file.
        unsafe { _mm512_shuffle_epi32::<0xf5>(a) }
    }

    #[inline(always)]
    fn unzip(self, a: __m512i, b: __m512i) -> [__m512i; 2] {
        [self.pick(a, b, [0, 2, 4, 6, 8, 10, 12, 14]), self.pick(a, b, [1, 3, 5, 7, 9, 11, 13, 15])]
    }

    #[inline(always)]
    fn zip(self, even: __m512i, odd: __m512i) -> [__m512i; 2] {
        [self.pick(even, odd, [0, 8, 1, 9, 2, 10, 3, 11]), self.pick(even, odd, [4, 12, 5, 13, 6, 14, 7, 15])]
    }

    #[inline(always)]
    fn add_product52(self, sum: __m512i, a: __m512i, b: __m512i, high: bool) -> __m512i {
        assert!(IFMA, "this back end has no IFMA");
        // SAFETY: see the top of the file. `Avx512<true>` is made only where IFMA is there too.
        unsafe { if high { _mm512_madd52hi_epu64(sum, a, b) } else { _mm512_madd52lo_epu64(sum, a, b) } }
    }
}
