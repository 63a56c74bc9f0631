//! The steps of formulas, on limbs that are shorter than their words. A sum needs no carries while its limbs fit.

use super::Unsaturated;
use crate::ir::{Holding, Method, NumberId, Term};
use crate::plan::field::column::Column;
use crate::plan::field::formula::{Fuser, Goal, Solution, Task, is_small};
use crate::plan::{Machine, Planned};
use crate::units::{Bits, Range, is_negative};
use num_bigint::BigInt;

impl Fuser for Unsaturated<'_> {
    fn holding(&self) -> Holding {
        Holding { shape: self.representation.element.clone(), scale: Bits::ZERO }
    }

    fn solve(&self, task: &Task, machine: &Machine) -> Option<Solution> {
        let (expression, count, word) = (&task.expression, self.count(), machine.limb.bits());
        let is_plain = |(factors, coefficient): (&Vec<_>, _)| {
            factors.is_empty() || is_small(coefficient) && !(factors.len() == 2 && is_negative(coefficient))
        };
        if task.goal == Goal::Unreduced || !expression.0.iter().all(is_plain) {
            return None;
        }
        let mut draft = task.draft(*machine);
        let max = |id| &draft.plan.number(id).range.max;
        let mut columns = vec![Column::default(); count];
        for ([a, b], coefficient) in expression.products() {
            for (column, product) in columns.iter_mut().zip(self.product(a * count, b * count)) {
                for term in product.sum.terms {
                    let term = Term { coefficient: term.coefficient * coefficient, ..term };
                    let (a, b) = (max(term.source), max(term.times?.0));
                    scaled_limbs_fit(&term.coefficient, a, b, word).then(|| column.add(term, &(a * b)))?;
                }
            }
        }
        for (index, column) in columns.iter_mut().enumerate() {
            for (operand, coefficient) in expression.linear() {
                let limb = NumberId::Input(operand * count + index);
                column.add(Term::whole(limb, coefficient.clone()), max(limb));
            }
        }
        Column::pad(&mut columns, &self.offsets, &expression.constant(), self.p);
        if columns.iter().any(|column| Bits::of(&column.max) >= word * 2) {
            return None;
        }

        let mut result = self.holding();
        let excess = columns
            .iter()
            .enumerate()
            .map(|(index, column)| (&column.max + self.bound(index) - 1u32) / self.bound(index));
        let excess = excess.max()?.max(BigInt::ONE);
        let draft = if excess == BigInt::ONE || self.can_stay(&excess, task.goal, word) {
            for (Column { sum, max }, limb) in columns.into_iter().zip(&mut result.shape.numbers) {
                limb.range.max *= &excess;
                draft.output(Method::Combine, sum, Range::up_to(max), limb.layout);
            }
            draft
        } else if expression.products().next().is_some() {
            self.finish(draft, Method::Multiply, columns, false)?
        } else {
            self.finish(draft, Method::Combine, columns, true)?
        };
        Some(Solution { result, cost: draft.cost, code: Planned::new(draft, Vec::new()) })
    }
}

impl Unsaturated<'_> {
    /// Whether limbs of `excess` times their bound will do for `goal`. A factor must have room to be squared.
    fn can_stay(&self, excess: &BigInt, goal: Goal, word: Bits) -> bool {
        let limb = self.bound(0) * excess;
        let has_room = |column: &Column| {
            Bits::of(&(&column.max * excess * excess)) + Bits(2) < word * 2
                && column.sum.terms.iter().all(|term| scaled_limbs_fit(&term.coefficient, &limb, &limb, word))
        };
        goal != Goal::Element
            && Bits::of(&limb) < word
            && (goal == Goal::Addend || self.product(0, 0).iter().all(has_room))
    }
}

/// The odd part of a coefficient scales one limb of its product, and the rest the other.
fn scaled_limbs_fit(coefficient: &BigInt, a: &BigInt, b: &BigInt, word: Bits) -> bool {
    let twos = Bits::trailing_zeros(coefficient);
    Bits::of(a) + twos <= word && Bits::of(&(b * (coefficient >> twos))) <= word && Bits::of(coefficient) <= word
}
