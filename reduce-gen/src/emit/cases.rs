//! The cases of the tests that `--tests` adds, in either language. Their results come from plain division.

use crate::check::Checked;
use crate::check::function::ProvedFunction;
use crate::ir::{Reducer, Variant};
use crate::plan::worst;
use crate::spec::Input;
use crate::spec::field::TypeSpec;
use crate::units::{Bits, div_floor};
use num_bigint::BigInt;
use std::collections::BTreeSet;

pub struct Case {
    pub input: BigInt,
    pub quotient: BigInt,
    pub residue: BigInt,
}

/// The worst inputs of every variant's plan. For a slice, those of one step, and the largest of several lengths.
pub fn of_function(proved: &ProvedFunction) -> Vec<Case> {
    let (spec, p) = (proved.spec(), &proved.spec().modulus.value);
    let of_variant = |variant: &Variant<Reducer<Checked>>| {
        let plan = &variant.code.parts()[0].plan;
        let mut inputs = worst::inputs(plan, &plan.inputs[0].range, p);
        if let Reducer::Slice { block, .. } = variant.code {
            inputs.extend([1, 2, 3].map(|count| (variant.limb.bits() * block * count).ones()));
        }
        inputs
    };
    let case = |input: BigInt| {
        let quotient = div_floor(&(&input - spec.residues().min), p);
        Case { residue: &input - &quotient * p, quotient, input }
    };
    let all = Vec::from_iter(BTreeSet::from_iter(proved.code().iter().flat_map(of_variant)).into_iter().map(case));
    let Input::Lanes { word, count, .. } = spec.input else { return all };
    // Each value is in each lane in turn, beside the next ones.
    let lane = Bits(word.bits().0 / count as u32);
    let packed = |first: usize, part: fn(&Case) -> &BigInt| {
        all.iter().cycle().skip(first).take(count).fold(BigInt::ZERO, |high, low| (&high << lane) + part(low))
    };
    let of_word = |first| Case {
        input: packed(first, |case| &case.input),
        quotient: packed(first, |case| &case.quotient),
        residue: packed(first, |case| &case.residue),
    };
    (0..all.len()).map(of_word).collect()
}

/// Pairs of elements at the edges, each with its sum, its difference and its product.
pub fn of_type(spec: &TypeSpec) -> Vec<[BigInt; 5]> {
    let p = &spec.modulus.value;
    let edges = BTreeSet::from([BigInt::ZERO, BigInt::ONE, p / 2u32, (spec.bits() - Bits::ONE).ones(), p - 1u32]);
    let pairs = edges.iter().flat_map(|a| edges.range(a.clone()..).map(move |b| (a, b)));
    pairs.map(|(a, b)| [a.clone(), b.clone(), a + b, a + p - b, a * b].map(|value| value % p)).collect()
}
