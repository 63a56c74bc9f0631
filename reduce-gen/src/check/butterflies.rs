//! The steps of butterflies, and their bounds from each level of a transform to the next.
//!
//! A step's name says what it computes, and its signature what it accepts. Starting from any elements, every value is followed
//! through every level. Each must fit the step that takes it, and whichever level is the last must end in elements.

use super::contract::Contract;
use super::form::Form;
use super::identities::range_of;
use super::shapes::fits;
use super::{Checked, Failure, Proof, require};
use crate::ir::ButterflyStep::{self, AfterForward, AfterInverse, ByTwiddle, Shrink};
use crate::ir::ButterflyStep::{ForwardAdd, ForwardSub, InverseAdd, InverseSub};
use crate::ir::{Arithmetic, Butterflies, Holding, InVectors, Number, NumberId, Operation, Part, Plan, Program};
use crate::ir::{Step, StepName, Sum, Term, TwiddleForm, Unit};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;
use std::rc::Rc;

/// What the runtime's argument for doubles assumes of the modulus. An element may have one bit more.
const DOUBLE_BITS: Bits = Bits(50);

/// `contract`, with what a table guarantees of a twiddle `w` and its quotient `q`: that `2^k·w - p·q` is a residue.
pub fn with_quotient(contract: Contract<'_>, width: Width) -> Proof<Contract<'_>> {
    let [value, _, _] = &contract.inputs[..] else { return Err(Failure("no table has such quotients".into())) };
    let (p, by_value) =
        (contract.modulus, |nth, factor| Term::whole(NumberId::INPUT, factor).times(NumberId::Input(nth)));
    let given =
        (Sum::of([by_value(1, width.bits().power()), by_value(2, -p)]), Range::up_to(&value.range.max * (p - 1u32)));
    Ok(Contract { given: Some(given), ..contract })
}

/// `contract`, for a twiddle that is `w` at one scale and `v` at a lower one, so that `w ≡ 2^k·v`. If the value is
/// `low + 2^k·high`, its product by `w` is then `2^k·(low·v + high·w)`.
pub fn at_two_scales<'a>(contract: Contract<'a>, step: &Step<Program>) -> Proof<Contract<'a>> {
    let ([_, twiddle, again], [_, _, Number { layout: Layout::Limbs(limb, _), .. }], [product]) =
        (&step.operands[..], &contract.inputs[..], &contract.expected.terms[..])
    else {
        return Err(Failure("no table has a twiddle in such parts".into()));
    };
    // A plan finds `v` as a product by the element that has a 1 in one limb.
    let is_element = again.scale.round_down(limb.bits()) == again.scale && again.scale < Bits::of(contract.modulus);
    require(is_element && Bits::ZERO < again.scale && again.scale < twiddle.scale, "no table has such a scale")?;
    let cut = twiddle.scale - again.scale;
    let term = |part, by| Term::new(NumberId::INPUT, part, &product.coefficient << cut).times(NumberId::Input(by));
    Ok(Contract { expected: Sum::of([term(Part::low(cut), 2), term(Part::From(cut), 1)]), ..contract })
}

pub fn prove(arithmetic: &Arithmetic<Checked>, spec: &TypeSpec) -> Proof {
    let (p, levels) = (&spec.modulus.value, spec.most_levels());
    let (Some(butterflies), Some(levels)) = (arithmetic.butterflies, levels) else {
        return require(
            arithmetic.butterflies.is_none() && levels.is_none(),
            "they are missing, or were not asked for",
        );
    };
    let mut units = vec![Unit::Scalar];
    match butterflies.vectors {
        InVectors::Steps(least_lanes) => {
            let is_used = |(_, least): &(Unit, usize)| *least < usize::MAX;
            units
                .extend([Unit::Vectors, Unit::Ifma].into_iter().zip(least_lanes).filter(is_used).map(|(unit, _)| unit));
        }
        InVectors::Doubles => {
            let is_short = |max: &BigInt| (p - 1u32..(DOUBLE_BITS + Bits::ONE).power()).contains(max);
            let suits = matches!(&arithmetic.representation.element.numbers[..], [word]
                if word.layout == Layout::Word(Width::W64) && is_short(&word.range.max));
            require(suits && Bits::of(p) <= DOUBLE_BITS, "doubles cannot hold its elements")?;
        }
    }
    let in_vectors = |operation| arithmetic.step(StepName::Operation(operation), Unit::Vectors).is_some();
    let has_products = [Operation::Add, Operation::Sub, Operation::Mul].into_iter().all(in_vectors);
    require(has_products || butterflies.vectors == InVectors::NEVER, "a step is missing for the product of blocks")?;
    units.into_iter().try_for_each(|unit| {
        let on_unit = OnUnit { arithmetic, butterflies, unit, twiddle: twiddle(arithmetic, unit, p) };
        on_unit.forward(levels).and_then(|()| on_unit.inverse(levels))?;
        // The product of blocks multiplies an element by a twiddle.
        on_unit.end(AfterInverse, &on_unit.times(&arithmetic.representation.element_on(unit))?)
    })
}

/// How the parts of a twiddle are held, once they are loaded from a table.
fn twiddle(arithmetic: &Arithmetic<Checked>, unit: Unit, p: &BigInt) -> Vec<Holding> {
    let element = arithmetic.representation.element_on(unit);
    let up_to = |max, scale| {
        let mut holding = Holding { scale, ..element.clone() };
        holding.shape.numbers[0].range = Range::up_to(max);
        holding
    };
    match arithmetic.twiddle_form() {
        TwiddleForm::WithQuotient(width) => vec![up_to(p - 1u32, Bits::ZERO), up_to(width.bits().ones(), Bits::ZERO)],
        TwiddleForm::Element { scale, lower_scale: Some(lower), .. } if unit == Unit::Scalar => {
            vec![up_to(p - 1u32, scale), up_to(p - 1u32, lower)]
        }
        _ if element.shape.numbers.len() == 1 => vec![up_to(p - 1u32, element.scale)],
        _ => vec![element],
    }
}

struct OnUnit<'a> {
    arithmetic: &'a Arithmetic<Checked>,
    butterflies: Butterflies,
    unit: Unit,
    twiddle: Vec<Holding>,
}

impl OnUnit<'_> {
    fn forward(&self, levels: Bits) -> Proof {
        let mut values = self.arithmetic.representation.element_on(self.unit);
        for level in 0..levels.0 {
            let next = || {
                // Where a twiddle is 1, the value is only made an element.
                let t = self.stored(self.times(&values)?, self.apply(AfterForward, &[&values])?)?;
                let x = self.shrunk_if(self.butterflies.forward.has(level), &values)?;
                let values = self.stored(self.apply(ForwardAdd, &[&x, &t])?, self.apply(ForwardSub, &[&x, &t])?)?;
                self.end(AfterForward, &values).map(|()| values)
            };
            values = next().map_err(|failure| failure.within(format!("level {level} of the forward transform")))?;
        }
        Ok(())
    }

    fn inverse(&self, levels: Bits) -> Proof {
        let (mut sums, mut products) = (self.arithmetic.representation.element_on(self.unit), None);
        for level in 0..levels.0 {
            let next = || {
                let shrunk = self.shrunk_if(self.butterflies.inverse.has(level), &sums)?;
                let values = self.stored(products.unwrap_or(shrunk.clone()), shrunk)?;
                let (sums, differences) =
                    (self.apply(InverseAdd, &[&values; 2])?, self.apply(InverseSub, &[&values; 2])?);
                // If this level is the last, both are scaled.
                let [scaled, products] = [self.times(&sums)?, self.times(&differences)?];
                self.end(AfterInverse, &scaled).and(self.end(AfterInverse, &products))?;
                Ok((sums, Some(self.kept(products, &differences)?)))
            };
            (sums, products) =
                next().map_err(|failure: Failure| failure.within(format!("level {level} of the inverse transform")))?;
        }
        Ok(())
    }

    /// What the inverse keeps in place of one of its `differences`, of which these are the `products`.
    fn kept(&self, products: Holding, differences: &Holding) -> Proof<Holding> {
        let numbers = &self.arithmetic.representation.element.numbers;
        if self.unit != Unit::Scalar || matches!(&numbers[..], [number] if number.layout.is_word()) {
            return Ok(products);
        }
        // The scalar loop skips a long product by 1, and ends one by a twiddle at two scales.
        let is_ended = self.arithmetic.twiddle_form().lower_scale().is_some();
        let products = if is_ended { self.apply(AfterInverse, &[&products])? } else { products };
        self.stored(products, self.apply(AfterForward, &[differences])?)
    }

    fn shrunk_if(&self, shrinks: bool, value: &Holding) -> Proof<Holding> {
        if shrinks { self.apply(Shrink, &[value]) } else { Ok(value.clone()) }
    }

    fn times(&self, value: &Holding) -> Proof<Holding> {
        self.apply(ByTwiddle, &Vec::from_iter([value].into_iter().chain(&self.twiddle)))
    }

    fn end(&self, step: ButterflyStep, value: &Holding) -> Proof {
        let element = self.arithmetic.representation.element_on(self.unit);
        require(fits(&self.apply(step, &[value])?, &element), "it does not end in elements")
    }

    /// What holds either of two values, each of which takes an element's place in memory.
    fn stored(&self, a: Holding, b: Holding) -> Proof<Holding> {
        let mut either = self.arithmetic.representation.element_on(self.unit);
        for (nth, (number, own)) in
            either.shape.numbers.iter_mut().zip(&self.arithmetic.representation.element.numbers).enumerate()
        {
            let maxima = [&a, &b].into_iter().filter_map(|value| Some(&value.shape.numbers.get(nth)?.range.max));
            number.range.max = maxima.max().cloned().unwrap_or_default().min(own.layout.bits().ones());
        }
        require(fits(&a, &either) && fits(&b, &either), "a value cannot take an element's place").map(|()| either)
    }

    /// What the step of this `name` gives for these `operands`, if it accepts them.
    fn apply(&self, name: ButterflyStep, operands: &[&Holding]) -> Proof<Holding> {
        let Some(step) = self.arithmetic.butterfly_step(name, self.unit) else {
            return require(name.fallback().is_none(), "a step is missing").map(|()| operands[0].clone());
        };
        let accepts = operands.len() == step.operands.len()
            && operands.iter().zip(&step.operands).all(|(given, wanted)| fits(given, wanted));
        require(accepts, &format!("a value can be too large for `{}`", step.name.on(step.unit)))?;
        let only_adds = matches!(step.name, StepName::Butterfly(ForwardAdd | ForwardSub | InverseAdd | InverseSub));
        Ok(if only_adds && step.code.assembly.is_empty() { narrowed(step, operands) } else { step.result.clone() })
    }
}

/// The result of `step`, with the bound that its stages give for `operands` that are smaller than it allows.
fn narrowed(step: &Step<Checked>, operands: &[&Holding]) -> Holding {
    let inputs = operands.iter().flat_map(|operand| operand.shape.numbers.clone()).collect();
    let mut plan = Plan { inputs, ..step.code.plan.clone() };
    for index in 0..plan.stages.len() {
        let (mut form, stage) = (Form::new(), &plan.stages[index]);
        if !stage.wraps {
            form.add_sum(&stage.sum, &BigInt::ONE);
            let max = range_of(form, &plan).shifted_right(stage.shift).max;
            let range = &mut Rc::make_mut(&mut plan.stages[index]).output.range;
            range.max = max.min(range.max.clone());
        }
    }
    let mut result = step.result.clone();
    for (number, &output) in result.shape.numbers.iter_mut().zip(&plan.outputs) {
        number.range.max = plan.number(output).range.max.clone();
    }
    result
}
