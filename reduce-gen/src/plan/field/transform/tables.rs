//! The tables of the transforms that have a fixed length.

use crate::ir::{Table, TwiddleForm};
use crate::spec::field::TypeSpec;
use crate::spec::transform::Transform;
use crate::units::{Bits, Width};
use num_bigint::BigInt;

/// One for each of those transforms in each of the `forms`.
pub fn tables(spec: &TypeSpec, forms: &[TwiddleForm]) -> Vec<Table> {
    let (p, mut tables) = (&spec.modulus.value, Vec::new());
    for (position, transform) in spec.transforms.iter().enumerate().filter(|(_, transform)| transform.len.is_some()) {
        let lists = residues(transform, p);
        for form in forms {
            let mut bytes = Vec::new();
            lists.iter().for_each(|list| write(list, form, p, &mut bytes));
            tables.push(Table { transform: position, form: form.clone(), bytes });
        }
    }
    tables
}

/// The twiddles, and the scales.
fn residues(transform: &Transform, p: &BigInt) -> [Vec<BigInt>; 2] {
    let levels = transform.levels();
    if levels == Bits::ZERO {
        return Default::default();
    }
    // The powers of the root in bit-reversed order. Each half is the one before it times a root of twice the order.
    let mut powers = vec![BigInt::ONE];
    for squarings in (0..transform.order.0 - 1).rev() {
        let root = transform.root.modpow(&Bits(squarings).power(), p);
        powers.extend(Vec::from_iter(powers.iter().map(|power| power * &root % p)));
    }
    if !transform.is_negacyclic {
        // Among those of one order, the negative of a twiddle's inverse is as far from the other end.
        let orders = (0..levels.0 - 1).rev().flat_map(|order| &powers[1 << order..2 << order]);
        powers = orders.chain([&(p - 1u32)]).chain(&powers).cloned().collect();
    }
    let scale = p - &((p - 1u32) >> levels.0);
    let last = &scale * &powers[if transform.is_negacyclic { 1 } else { powers.len() / 2 - 1 }] % p;
    [powers, vec![scale, last]]
}

fn write(residues: &[BigInt], form: &TwiddleForm, p: &BigInt, table: &mut Vec<u8>) {
    let mut push = |number: &BigInt, bytes: usize| {
        let end = table.len() + bytes;
        number.iter_u64_digits().for_each(|digit| table.extend_from_slice(&digit.to_le_bytes()));
        table.resize(end, 0);
    };
    match form {
        TwiddleForm::Element { scale, lower_scale, offsets, bytes } => {
            let factors = Vec::from_iter([scale].into_iter().chain(lower_scale).map(|scale| scale.power() % p));
            for mut rest in factors.iter().flat_map(|factor| residues.iter().map(move |residue| residue * factor % p)) {
                for pair in offsets.windows(2) {
                    push(&(pair[1] - pair[0]).truncate(&rest), *bytes);
                    rest = &rest >> (pair[1] - pair[0]);
                }
                push(&rest, *bytes);
            }
        }
        TwiddleForm::WithQuotient(width) => {
            let bytes = Width::W8.count(width.bits());
            residues.iter().for_each(|residue| push(residue, bytes));
            residues.iter().for_each(|residue| push(&((residue << width.bits()) / p), bytes));
        }
        TwiddleForm::Double => {
            let word = |number| i64::try_from(number).expect("only a short modulus is in doubles");
            let centred = residues.iter().map(word).map(|residue| residue - word(p) * (2 * residue / word(p)));
            centred.for_each(|residue| table.extend_from_slice(&(residue as f64).to_le_bytes()));
        }
    }
}
