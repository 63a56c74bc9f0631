//! That a field's sequences give a square root of every square, and always the same one of the two.
//!
//! Let `p - 1 = 2^s·q` with `q` odd, and let `ω` be the root of unity, whose order `2^s` is proved with the constants.
//! For a square `a` other than zero, `a^q` has an order that divides `2^(s-1)`. So `a^q = ω^(-2E)` for exactly one
//! `E < 2^(s-1)`, and `a^((q+1)/2)·ω^E` is a root. The calls are followed with every element as a power of `a` times a
//! power of `ω`, and with every flag as a bit of the unknown `E`. The result must be that root. It has a factor `a`
//! whatever the flags are, so it is right for zero too.

use super::{Failure, Proof, require};
use crate::ir::{Callee, Kind, Operation, Sequence, StepName, TurnInputs};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, is_negative, is_zero};
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// A root takes fewer calls than this for each bit of the modulus. It bounds the time that a wrong one can take.
const CALLS_FOR_EACH_BIT: u64 = 64;
/// The same for the depth of calls, and for the length of an exponent in lengths of the modulus.
pub const MAX_PARTS: usize = 32;
const MAX_LENGTH: u64 = 4;

/// `a^of_square · ω^(constant + Σ coefficient·(E mod 2^bits))`.
#[derive(Clone, Default, PartialEq)]
struct Power {
    of_square: BigInt,
    constant: BigInt,
    prefixes: BTreeMap<Bits, BigInt>,
}

#[derive(Clone)]
enum Value {
    Element(Power),
    /// These bits of `E`.
    Flags(Range<u32>),
}

struct Follower<'a> {
    sequences: &'a [Sequence],
    s: Bits,
    q: BigInt,
    calls_left: u64,
    has_fast_power: bool,
    entered: BTreeSet<usize>,
}

pub fn prove(sequences: &[Sequence], spec: &TypeSpec) -> Proof {
    require(sequences.is_empty() != spec.is_field(), "a field has none, or a ring has one")?;
    let Some(last) = sequences.len().checked_sub(1) else { return Ok(()) };
    require(last < MAX_PARTS, "it has too many parts")?;
    let order = &spec.modulus.value - 1u32;
    let (s, calls_left) = (Bits::trailing_zeros(&order), CALLS_FOR_EACH_BIT * order.bits());
    let mut follower = Follower {
        sequences,
        s,
        q: &order >> s,
        calls_left,
        has_fast_power: spec.needs().runtime_powers,
        entered: BTreeSet::new(),
    };

    let square = Power { of_square: BigInt::ONE, ..Power::default() };
    let unity = follower.simplified(Power { constant: BigInt::ONE, ..Power::default() });
    let prefixes = [(s.saturating_sub(Bits::ONE), BigInt::ONE)].into();
    let root = follower.simplified(Power { of_square: (&follower.q + 1u32) / 2u32, constant: BigInt::ZERO, prefixes });
    let results =
        follower.call(&Callee::Sequence(last), vec![Value::Element(square), Value::Element(unity)], last + 1)?;
    require(follower.entered.len() == sequences.len(), "a part is never called")?;
    require(matches!(&results[..], [Value::Element(result)] if *result == root), "its result is not the root")
}

impl Follower<'_> {
    /// The results of `callee`, which may call only the sequences `before` some one.
    fn call(&mut self, callee: &Callee, arguments: Vec<Value>, before: usize) -> Proof<Vec<Value>> {
        use Value::{Element, Flags};
        self.calls_left = self.calls_left.checked_sub(1).ok_or_else(|| Failure("it takes too many calls".into()))?;
        let is_square = |callee: &Callee| *callee == Callee::Step(StepName::Operation(Operation::Square));
        let longest = MAX_LENGTH * (self.q.bits() + u64::from(self.s.0));
        let result = match (callee, &arguments[..]) {
            (Callee::Loop { inputs, .. }, _) if *inputs != TurnInputs::default() => {
                return Err(Failure("a turn is given more than its state and a flag".into()));
            }
            (Callee::Step(StepName::Operation(Operation::Mul)), [Element(x), Element(y)]) => {
                self.product(x, y, &BigInt::ONE)
            }
            (_, [Element(x)]) if is_square(callee) => self.product(x, x, &BigInt::ONE),
            (Callee::Loop { turn, turns, .. }, [Element(x)]) if is_square(turn) && *turns as u64 <= longest => {
                self.product(&Power::default(), x, &(BigInt::ONE << *turns))
            }
            (Callee::Power(exponent), [Element(x)]) if self.has_fast_power && !is_negative(exponent) => {
                self.product(&Power::default(), x, exponent)
            }
            (Callee::Select, [Element(x), Element(y), Flags(bit)]) if bit.len() == 1 => {
                self.select(x, y, Bits(bit.start))?
            }
            (Callee::Equal, [Element(x), Element(y)]) => {
                let bit = self
                    .bit_that_equates(x, y)
                    .ok_or_else(|| Failure("a comparison gives no bit of the logarithm".into()))?;
                return Ok(vec![Flags(bit.0..bit.0 + 1)]);
            }
            (Callee::Join, [Flags(low), Flags(high)]) if low.end == high.start => {
                return Ok(vec![Flags(low.start..high.end)]);
            }
            (&Callee::Sequence(index), _) if index < before => return self.sequence(index, arguments),
            (Callee::Loop { turn, turns, .. }, [state @ .., Flags(bits)])
                if bits.len() == *turns && !state.is_empty() && matches!(**turn, Callee::Sequence(_)) =>
            {
                return bits.clone().try_fold(state.to_vec(), |state, bit| {
                    let (count, arguments) = (state.len(), [state, vec![Flags(bit..bit + 1)]].concat());
                    let next = self.call(turn, arguments, before)?;
                    require(next.len() == count, "a turn does not give what it takes").map(|()| next)
                });
            }
            _ => return Err(Failure("this cannot be called here".into())),
        };
        require(result.of_square.bits() <= longest, "an exponent is too long").map(|()| vec![Element(result)])
    }

    fn sequence(&mut self, index: usize, mut values: Vec<Value>) -> Proof<Vec<Value>> {
        let Sequence { parameters, calls, results, .. } = &self.sequences[index];
        self.entered.insert(index);
        require(!results.is_empty(), "a part gives nothing")?;
        let kind = |value: &Value| if let Value::Flags(bits) = value { Kind::Flags(bits.len()) } else { Kind::Residue };
        require(
            values.iter().map(kind).eq(parameters.iter().copied()),
            "a part is given other arguments than it takes",
        )?;
        let taken = |values: &[Value], positions: &[usize]| {
            let all = positions.iter().map(|&position| values.get(position).cloned());
            all.collect::<Option<Vec<_>>>().ok_or_else(|| Failure("a value is not computed yet".into()))
        };
        for call in calls {
            values.extend(self.call(&call.callee, taken(&values, &call.arguments)?, index)?);
        }
        taken(&values, results)
    }

    /// `x·y^exponent`.
    fn product(&self, x: &Power, y: &Power, exponent: &BigInt) -> Power {
        let mut product = x.clone();
        product.of_square += &y.of_square * exponent;
        product.constant += &y.constant * exponent;
        for (&bits, coefficient) in &y.prefixes {
            *product.prefixes.entry(bits).or_default() += coefficient * exponent;
        }
        self.simplified(product)
    }

    /// The same power, without the bits of `E` that only add multiples of `2^s`.
    fn simplified(&self, Power { of_square, constant, mut prefixes }: Power) -> Power {
        let mut kept = BTreeMap::new();
        while let Some((bits, coefficient)) = prefixes.pop_last() {
            let coefficient = self.s.truncate(&coefficient);
            if is_zero(&coefficient) || bits == Bits::ZERO {
                continue;
            }
            match self.s - Bits::trailing_zeros(&coefficient) {
                fewer if fewer < bits => *prefixes.entry(fewer).or_default() += coefficient,
                _ => _ = kept.insert(bits, coefficient),
            }
        }
        Power { of_square, constant: self.s.truncate(&constant), prefixes: kept }
    }

    /// `ω` to the power `factor` times one `bit` of `E`, which is the difference of two prefixes over its place value.
    fn if_set(&self, bit: Bits, factor: &BigInt) -> Option<Power> {
        let coefficient = factor >> bit;
        let prefixes = [(bit, -&coefficient), (bit + Bits::ONE, coefficient.clone())].into();
        (&coefficient << bit == *factor).then(|| self.simplified(Power { prefixes, ..Power::default() }))
    }

    fn select(&self, if_clear: &Power, if_set: &Power, bit: Bits) -> Proof<Power> {
        let ratio = self.product(if_set, if_clear, &BigInt::NEG_ONE);
        let is_constant = is_zero(&ratio.of_square) && ratio.prefixes.is_empty();
        let factor = self.if_set(bit, &ratio.constant).filter(|_| is_constant);
        let factor = factor.ok_or_else(|| Failure("a choice is not between known multiples".into()))?;
        Ok(self.product(if_clear, &factor, &BigInt::ONE))
    }

    /// The bit of `E` that is set exactly if `x` is `y`. So their ratio is -1 times -1 to the power of that bit.
    fn bit_that_equates(&self, x: &Power, y: &Power) -> Option<Bits> {
        let (mut ratio, below_top) = (self.product(x, y, &BigInt::NEG_ONE), Bits(self.s.0.checked_sub(1)?));
        let (times, rest) = (&ratio.of_square / &self.q, &ratio.of_square % &self.q);
        *ratio.prefixes.entry(below_top).or_default() -= times * 2u32;
        let ratio = self.simplified(Power { of_square: rest, ..ratio });
        let (bit, half_turn) = (*ratio.prefixes.keys().last()? - Bits::ONE, below_top.power());
        let (sign, minus_one) = (self.if_set(bit, &half_turn)?, Power { constant: half_turn, ..Power::default() });
        [BigInt::ONE, BigInt::NEG_ONE]
            .iter()
            .any(|exponent| self.product(&minus_one, &sign, exponent) == ratio)
            .then_some(bit)
    }
}
