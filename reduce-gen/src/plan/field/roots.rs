//! Square roots by Tonelli and Shanks, where `p - 1` is `2^s` times an odd `q`.
//!
//! The discrete logarithm is found by halves, so a large `s` costs `s log s` products, not `s²`.

use super::powers::Calls;
use crate::ir::{Callee, Kind, Operation, Sequence, StepName, TurnInputs};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Width, is_zero};
use std::collections::BTreeMap;

const TWO: [Kind; 2] = [Kind::Residue; 2];

#[derive(Default)]
struct Parts {
    sequences: Vec<Sequence>,
    /// The sequence for a logarithm of so many bits.
    logarithms: BTreeMap<u32, usize>,
    turn: Option<usize>,
    is_one_word: bool,
}

/// A ring has none.
pub fn square_root(spec: &TypeSpec) -> Vec<Sequence> {
    if !spec.is_field() {
        return Vec::new();
    }
    let order = &spec.modulus.value - 1u32;
    let s = Bits::trailing_zeros(&order);
    let (half_of_q, mut parts, mut calls, [square, unity]) = (
        &order >> (s + Bits::ONE),
        Parts { is_one_word: spec.bits() <= Width::W64.bits(), ..Parts::default() },
        Calls::after(2),
        [0, 1],
    );
    let power = (!is_zero(&half_of_q)).then(|| match spec.needs().runtime_powers {
        true => calls.call::<1>(Callee::Power(half_of_q), &[square])[0],
        false => calls.power(square, &half_of_q, spec.bits()),
    });
    let mut root = power.map_or(square, |power| calls.product(square, power));
    // Nothing else needs that power then, and the next exponent may have far fewer ones.
    if s == Bits::ONE && !spec.needs().runtime_powers {
        let mut direct = Calls::after(2);
        let power = direct.power(square, &((&order + 2u32) >> 2u32), spec.bits());
        if direct.cost(spec.bits()) < calls.cost(spec.bits()) {
            (calls, root) = (direct, power);
        }
    }
    if let bits @ 1.. = s.0.saturating_sub(1) {
        // `root² = a·a^q`, and for a square, `a^q` is an even power of the root of unity.
        let (excess, base) = (power.map_or(root, |power| calls.product(root, power)), calls.squared(unity, 1));
        let [exponent] = calls.call(parts.logarithm(bits), &[excess, base]);
        [root, _] = calls.call(parts.times_power(bits), &[root, unity, exponent]);
    }
    parts.add(&TWO, calls, &[root]);
    parts.sequences
}

impl Parts {
    fn add(&mut self, parameters: &[Kind], calls: Calls, results: &[usize]) -> usize {
        self.sequences.push(Sequence::new(
            parameters.into(),
            calls.calls,
            results.into(),
            &Sequence::gives_of(&self.sequences),
        ));
        self.sequences.len() - 1
    }

    /// Takes a value, a base and the `bits` of an exponent. Gives the value times the power, and the base squared once
    /// for each bit.
    fn times_power(&mut self, bits: u32) -> Callee {
        let turn = self.turn.unwrap_or_else(|| {
            let (mut calls, [value, base, bit]) = (Calls::after(3), [0, 1, 2]);
            let product = calls.product(value, base);
            let [chosen] = calls.call(Callee::Select, &[value, product, bit]);
            // A square outside the shared loop is one more copy of its code.
            let [square] = match self.is_one_word {
                true => calls.call(Callee::Step(StepName::Operation(Operation::Square)), &[base]),
                false => [calls.squared(base, 1)],
            };
            self.add(&[Kind::Residue, Kind::Residue, Kind::Flags(1)], calls, &[chosen, square])
        });
        self.turn = Some(turn);
        Callee::Loop { turn: Box::new(Callee::Sequence(turn)), turns: bits as usize, inputs: TurnInputs::default() }
    }

    /// Takes a value, and a base of order `2^bits`. Gives the bits of the `e` for which `value·base^e` is 1.
    fn logarithm(&mut self, bits: u32) -> Callee {
        if bits == 1 {
            return Callee::Equal;
        }
        if let Some(&known) = self.logarithms.get(&bits) {
            return Callee::Sequence(known);
        }
        let (mut calls, [value, base], [low_bits, high_bits]) = (Calls::after(2), [0, 1], [bits / 2, bits - bits / 2]);
        let in_subgroup = [value, base].map(|element| calls.squared(element, high_bits));
        let [low] = calls.call(self.logarithm(low_bits), &in_subgroup);
        let rest: [_; 2] = calls.call(self.times_power(low_bits), &[value, base, low]);
        let [high] = calls.call(self.logarithm(high_bits), &rest);
        let whole: [_; 1] = calls.call(Callee::Join, &[low, high]);
        let sequence = self.add(&TWO, calls, &whole);
        self.logarithms.insert(bits, sequence);
        Callee::Sequence(sequence)
    }
}
