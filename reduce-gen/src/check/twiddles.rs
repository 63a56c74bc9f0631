//! Every twiddle of a fixed table, by its definition.
//!
//! Let `r` be the root, of the order `2^k`, and let `u(i)` be `r` to the power of the `k - 1` bits of `i` reversed. Block `b` of
//! level `l` needs `u(b)`, or `u(2^l + b)` if the transform is negacyclic. The inverse needs the negative of that one's inverse.

use super::{Failure, Proof, require};
use crate::ir::{Shape, Table, TwiddleForm, TypeCode};
use crate::spec::field::TypeSpec;
use crate::spec::transform::Transform;
use crate::units::{Bits, Width};
use num_bigint::{BigInt, Sign};

pub fn prove<P>(code: &TypeCode<P>, spec: &TypeSpec) -> Proof {
    let (p, forms, mut tables) = (&spec.modulus.value, code.twiddle_forms(), code.tables.iter());
    let mut elements = code.variants.iter().map(|variant| &variant.code.representation.element);
    require(
        forms.is_empty() || elements.all(|element| holds_residues(element, p)),
        "an element cannot hold every twiddle",
    )?;
    for (position, transform @ Transform { name, root, order, .. }) in spec.transforms.iter().enumerate() {
        let within = |failure: Failure| failure.within(format!("`{name}`"));
        let has_order = match order.0.checked_sub(1) {
            Some(half) => root.modpow(&Bits(half).power(), p) + 1u32 == *p,
            None => *root == BigInt::ONE,
        };
        require(has_order && p.bit(0), "its root has another order").map_err(within)?;
        let Some(lists) = transform.len.map(|_| residues(transform, p)) else { continue };
        for form in &forms {
            let table = tables.next().filter(|table| (table.transform, &table.form) == (position, form));
            require(table.is_some_and(|table| holds(table, &lists, p)), "a twiddle is wrong").map_err(within)?;
        }
    }
    require(tables.next().is_none(), "a table is of no use")
}

/// Whether every residue, cut at the offsets of an `element`, is within its bounds.
fn holds_residues(Shape { numbers, offsets }: &Shape, p: &BigInt) -> bool {
    let most =
        |nth: usize| offsets.get(nth + 1).map_or(&(p - 1u32) >> offsets[nth], |&next| (next - offsets[nth]).ones());
    offsets.is_sorted() && numbers.iter().enumerate().all(|(nth, number)| number.range.max >= most(nth))
}

/// What the table must stand for: the twiddles, and the scales.
fn residues(transform: &Transform, p: &BigInt) -> [Vec<BigInt>; 2] {
    let (levels, bits) = (transform.levels(), transform.order.0.saturating_sub(1));
    if levels == Bits::ZERO {
        return Default::default();
    }
    let half = 1usize << bits;
    let powers =
        Vec::from_iter(std::iter::successors(Some(BigInt::ONE), |power| Some(power * &transform.root % p)).take(half));
    let exponent = |index: usize| index.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0);
    let forward = |index| powers[exponent(index)].clone();
    // The root to the power `half` is -1.
    let inverse = |index| if index == 0 { p - 1u32 } else { powers[half - exponent(index)].clone() };
    // A negacyclic table serves both: within a level, reversing the order complements all but the lowest bit of the exponent.
    let twiddles = match transform.is_negacyclic {
        true => (0..half).map(forward).collect(),
        false => (0..half).rev().map(inverse).chain((0..half).map(forward)).collect(),
    };
    let scale = levels.power().modinv(p).unwrap_or_default();
    let last = &scale * inverse(transform.is_negacyclic.into()) % p;
    [twiddles, vec![scale, last]]
}

/// The bits of `whole` from the `nth` of the `offsets` up to the next.
fn piece(whole: &BigInt, offsets: &[Bits], nth: usize) -> BigInt {
    let tail = whole >> offsets[nth];
    match offsets.get(nth + 1) {
        Some(&next) => (next - offsets[nth]).truncate(&tail),
        None => tail,
    }
}

fn holds(Table { form, bytes, .. }: &Table, lists: &[Vec<BigInt>; 2], p: &BigInt) -> bool {
    let mut rest = &bytes[..];
    let mut number = |size: usize| rest.split_off(..size).map(|bytes| BigInt::from_bytes_le(Sign::Plus, bytes));
    let mut is_list = |list: &Vec<BigInt>| match form {
        TwiddleForm::Element { scale, lower_scale, offsets, bytes } => {
            let scales = [scale].into_iter().chain(lower_scale);
            scales
                .flat_map(|&scale| list.iter().map(move |residue| (residue << scale) % p))
                .all(|whole| (0..offsets.len()).all(|nth| number(*bytes) == Some(piece(&whole, offsets, nth))))
        }
        TwiddleForm::WithQuotient(width) => {
            let size = Width::W8.count(width.bits());
            list.iter().all(|residue| number(size).as_ref() == Some(residue))
                && list.iter().all(|residue| number(size) == Some((residue << width.bits()) / p))
        }
        TwiddleForm::Double => list.iter().all(|residue| {
            let centred = i64::try_from(if residue << Bits::ONE > *p { residue - p } else { residue.clone() });
            centred.is_ok_and(|centred| number(size_of::<f64>()) == Some((centred as f64).to_bits().into()))
        }),
    };
    lists.iter().all(&mut is_list) && rest.is_empty()
}
