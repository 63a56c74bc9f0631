//! Products of long numbers by Karatsuba's method, and their halves by Mulders'. No branch depends on a limb.
//!
//! Half a product is a triangle of the products of limbs. A square that covers its corner, with sides of 7/10 of the
//! triangle's, is a whole product, and two small triangles are left.

use super::{add, product_columns, subtract};
use alloc::{vec, vec::Vec};

/// From these many limbs, splitting pays for a whole product, and for half of one. Both are above 4096 bits, up to
/// which nothing may allocate.
pub const WHOLE: usize = 65;
pub const HALF: usize = 192;

pub fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (mut out, half) = (vec![0; a.len() + b.len()], a.len().div_ceil(2));
    if b.len() < WHOLE {
        product_columns(a, b, 0, &mut out);
        return out;
    }
    let ((a_low, a_high), (b_low, b_high)) = (a.split_at(half), b.split_at(half.min(b.len())));
    let low = product(a_low, b_low);
    out[..low.len()].copy_from_slice(&low);
    if b_high.is_empty() {
        add(&mut out[half..], &product(a_high, b));
        return out;
    }
    let high = product(a_high, b_high);
    out[2 * half..].copy_from_slice(&high);
    let mut middle = product(&sum(a_low, a_high), &sum(b_low, b_high));
    subtract(&mut middle, &low);
    subtract(&mut middle, &high);
    add(&mut out[half..], &middle);
    out
}

fn sum(longer: &[u64], shorter: &[u64]) -> Vec<u64> {
    let mut sum = [longer, &[0]].concat();
    add(&mut sum, shorter);
    sum
}

/// As [`product_columns`], for the low half of a product or the high one. It may leave out less of what the columns
/// below `first` carry.
pub fn half_product(a: &[u64], b: &[u64], first: usize, out: &mut [u64]) {
    if first == 0 {
        out.fill(0);
        return add_low(out, a, b);
    }
    let mut whole = vec![0; (a.len() + b.len()).max(first + out.len())];
    add_high(&mut whole, a, b, first);
    out.copy_from_slice(&whole[first..][..out.len()]);
}

/// `out += a * b`, modulo what `out` holds.
fn add_low(out: &mut [u64], a: &[u64], b: &[u64]) {
    let (len, side) = (out.len(), out.len() / 10 * 7 + 7);
    let (a, b) = (&a[..len.min(a.len())], &b[..len.min(b.len())]);
    if a.len().min(b.len()) < HALF {
        let mut columns = vec![0; len];
        product_columns(a, b, 0, &mut columns);
        return add(out, &columns);
    }
    let ((a_low, a_high), (b_low, b_high)) = (a.split_at(side.min(a.len())), b.split_at(side.min(b.len())));
    add(out, &product(a_low, b_low));
    add_low(&mut out[side..], a_high, b);
    add_low(&mut out[side..], a_low, b_high);
}

/// Adds every `a[i] * b[j]` with `i + j >= first`, and some of the others, to `out` at limb `i + j`.
fn add_high(out: &mut [u64], a: &[u64], b: &[u64], first: usize) {
    // These many low limbs meet no limb of the other number in those columns.
    let unused = |x: &[u64], other: &[u64]| (first + 1).saturating_sub(other.len()).min(x.len());
    let (a_unused, b_unused) = (unused(a, b), unused(b, a));
    let (a, b) = (&a[a_unused..], &b[b_unused..]);
    let (out, first) = (&mut out[a_unused + b_unused..], first.saturating_sub(a_unused + b_unused));
    if a.len().min(b.len()) < HALF {
        let mut columns = vec![0; (a.len() + b.len()).saturating_sub(first)];
        product_columns(a, b, first, &mut columns);
        return add(&mut out[first..], &columns);
    }
    let rest = a.len().min(b.len()) / 10 * 3;
    let ((a_low, a_high), (b_low, b_high)) = (a.split_at(rest), b.split_at(rest));
    add(&mut out[2 * rest..], &product(a_high, b_high));
    add_high(out, a_low, b, first);
    add_high(&mut out[rest..], a_high, b_low, first.saturating_sub(rest));
}
