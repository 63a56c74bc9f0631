//! NEON.
//!
//! The safety argument for every `unsafe` block here is the same. This module is compiled only for
//! targets that always have NEON. Memory is accessed through slices cut to a register's length.

use super::registers::{Sealed, Simd};
use core::arch::aarch64::*;

#[derive(Clone, Copy)]
pub struct Neon;

impl Sealed for Neon {}

/// Methods on two registers, or on one and a count. `halves` views a register as 32-bit lanes, and `whole` undoes that.
/// `quarters` and `joined` do the same for 16-bit lanes.
macro_rules! methods {
    ($($name:ident($($parameter:ident: $ty:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($parameter: $ty),*) -> $result {
            // SAFETY: see the top of the file.
            unsafe { $body }
        }
    )*};
}

use core::arch::aarch64::{uint64x2_t as Register, vreinterpretq_u32_u64 as halves, vreinterpretq_u64_u32 as whole};
use core::arch::aarch64::{vreinterpretq_f64_u64 as doubles, vreinterpretq_u64_f64 as bits};
use core::arch::aarch64::{vreinterpretq_u16_u64 as quarters, vreinterpretq_u64_u16 as joined};

impl Simd for Neon {
    type Register = Register;
    const LANES: usize = 2;

    methods! {
        splat(value: u64) -> Register = vdupq_n_u64(value);
        load32(source: &[u32]) -> Register = whole(vld1q_u32(source[..4].as_ptr()));
        load64(source: &[u64]) -> Register = vld1q_u64(source[..2].as_ptr());
        store32(a: Register, target: &mut [u32]) -> () = vst1q_u32(target[..4].as_mut_ptr(), halves(a));
        store64(a: Register, target: &mut [u64]) -> () = vst1q_u64(target[..2].as_mut_ptr(), a);
        and(a: Register, b: Register) -> Register = vandq_u64(a, b);
        or(a: Register, b: Register) -> Register = vorrq_u64(a, b);
        add32(a: Register, b: Register) -> Register = whole(vaddq_u32(halves(a), halves(b)));
        add64(a: Register, b: Register) -> Register = vaddq_u64(a, b);
        sub32(a: Register, b: Register) -> Register = whole(vsubq_u32(halves(a), halves(b)));
        sub64(a: Register, b: Register) -> Register = vsubq_u64(a, b);
        shl32(a: Register, bits: u32) -> Register = whole(vshlq_u32(halves(a), vdupq_n_s32(bits.cast_signed())));
        shl64(a: Register, bits: u32) -> Register = vshlq_u64(a, vdupq_n_s64(bits.into()));
        shr32(a: Register, bits: u32) -> Register = whole(vshlq_u32(halves(a), vdupq_n_s32(-bits.cast_signed())));
        shr64(a: Register, bits: u32) -> Register = vshlq_u64(a, vdupq_n_s64(-i64::from(bits)));
        less32(a: Register, b: Register) -> Register = whole(vcltq_u32(halves(a), halves(b)));
        less64(a: Register, b: Register) -> Register = vcltq_u64(a, b);
        mul32(a: Register, b: Register) -> Register = whole(vmulq_u32(halves(a), halves(b)));
        mul_halves(a: Register, b: Register) -> Register = vmull_u32(vmovn_u64(a), vmovn_u64(b));
        blend_halves(low: Register, high: Register) -> Register = vbslq_u64(vdupq_n_u64(0xffff_ffff), low, high);
        halves(even: Register, odd: Register, high: bool) -> Register =
            whole(if high { vtrn2q_u32(halves(even), halves(odd)) } else { vtrn1q_u32(halves(even), halves(odd)) });
        min32(a: Register, b: Register) -> Register = whole(vminq_u32(halves(a), halves(b)));
        unless_negative64(a: Register, b: Register) -> Register = vbslq_u64(vcltzq_s64(vreinterpretq_s64_u64(a)), b, a);
        load16(source: &[u16]) -> Register = joined(vld1q_u16(source[..8].as_ptr()));
        store16(a: Register, target: &mut [u16]) -> () = vst1q_u16(target[..8].as_mut_ptr(), quarters(a));
        add16(a: Register, b: Register) -> Register = joined(vaddq_u16(quarters(a), quarters(b)));
        sub16(a: Register, b: Register) -> Register = joined(vsubq_u16(quarters(a), quarters(b)));
        shl16(a: Register, bits: u32) -> Register = joined(vshlq_u16(quarters(a), vdupq_n_s16(bits as i16)));
        shr16(a: Register, bits: u32) -> Register = joined(vshlq_u16(quarters(a), vdupq_n_s16(-(bits as i16))));
        less16(a: Register, b: Register) -> Register = joined(vcltq_u16(quarters(a), quarters(b)));
        min16(a: Register, b: Register) -> Register = joined(vminq_u16(quarters(a), quarters(b)));
        mul16(a: Register, b: Register) -> Register = joined(vmulq_u16(quarters(a), quarters(b)));
        mul_high16(a: Register, b: Register) -> Register = {
            let (a, b) = (quarters(a), quarters(b));
            let (low, high) = (vmull_u16(vget_low_u16(a), vget_low_u16(b)), vmull_high_u16(a, b));
            joined(vuzp2q_u16(vreinterpretq_u16_u32(low), vreinterpretq_u16_u32(high)))
        };
        unzip(a: Register, b: Register) -> [Register; 2] = [vuzp1q_u64(a, b), vuzp2q_u64(a, b)];
        zip(even: Register, odd: Register) -> [Register; 2] = [vzip1q_u64(even, odd), vzip2q_u64(even, odd)];
        interleave(a: Register, b: Register, bytes: usize) -> [Register; 2] = match bytes {
            2 => [joined(vzip1q_u16(quarters(a), quarters(b))), joined(vzip2q_u16(quarters(a), quarters(b)))],
            4 => [whole(vzip1q_u32(halves(a), halves(b))), whole(vzip2q_u32(halves(a), halves(b)))],
            8 => [vzip1q_u64(a, b), vzip2q_u64(a, b)],
            _ => [a, b],
        };
        deinterleave(a: Register, b: Register, bytes: usize) -> [Register; 2] = match bytes {
            2 => [joined(vuzp1q_u16(quarters(a), quarters(b))), joined(vuzp2q_u16(quarters(a), quarters(b)))],
            4 => [whole(vuzp1q_u32(halves(a), halves(b))), whole(vuzp2q_u32(halves(a), halves(b)))],
            8 => [vuzp1q_u64(a, b), vuzp2q_u64(a, b)],
            _ => [a, b],
        };
        repeated(source: &[u8]) -> Register = match *source {
            [a, b] => joined(vdupq_n_u16(u16::from_le_bytes([a, b]))),
            [a, b, c, d] => whole(vdupq_n_u32(u32::from_le_bytes([a, b, c, d]))),
            [a, b, c, d, e, f, g, h] => vdupq_n_u64(u64::from_le_bytes([a, b, c, d, e, f, g, h])),
            _ => vreinterpretq_u64_u8(vld1q_u8(source[..16].as_ptr())),
        };
        permute16(a: Register, order: &[u16; 32]) -> Register = {
            let bytes = vmlaq_n_u16(vdupq_n_u16(0x0100), vld1q_u16(order.as_ptr()), 0x0202);
            vreinterpretq_u64_u8(vqtbl1q_u8(vreinterpretq_u8_u64(a), vreinterpretq_u8_u16(bytes)))
        };
        add_doubles(a: Register, b: Register) -> Register = bits(vaddq_f64(doubles(a), doubles(b)));
        sub_doubles(a: Register, b: Register) -> Register = bits(vsubq_f64(doubles(a), doubles(b)));
        mul_doubles(a: Register, b: Register) -> Register = bits(vmulq_f64(doubles(a), doubles(b)));
        fused(a: Register, b: Register, c: Register, subtracts: bool) -> Register =
            bits(vfmaq_f64(if subtracts { vnegq_f64(doubles(c)) } else { doubles(c) }, doubles(a), doubles(b)));
    }
}
