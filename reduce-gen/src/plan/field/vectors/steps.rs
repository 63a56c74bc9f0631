//! The steps of formulas in vectors. Long values stay in digits from one step to the next.

use super::digits::{Digits, Piece};
use crate::ir::{Holding, Method, Number, NumberId, Part, Representation, Shape, Sum, Term};
use crate::plan::bounds::{self, Digit};
use crate::plan::draft::Draft;
use crate::plan::field::column::Column;
use crate::plan::field::formula::{Fuser, Goal, Solution, Task, rounded};
use crate::plan::methods::Problem;
use crate::plan::search::solve;
use crate::plan::{Machine, Planned};
use crate::target::VectorUnit;
use crate::units::{Bits, Layout, Range, Width, is_negative, is_zero};
use num_bigint::BigInt;

const LANE: Layout = Layout::Word(Width::W64);
/// A column has room to be multiplied by so many bits.
const SPARE: Bits = Bits(6);
/// The quotient of the top column is estimated to this many bits below the point.
const PRECISION: Bits = Bits(10);

pub struct InDigits<'a> {
    pub p: &'a BigInt,
    pub representation: &'a Representation,
    pub unit: &'a VectorUnit,
}

/// Keeps every value that it can within one bound, so that equal parts of a long formula are one step.
pub struct Uniform<'a>(pub InDigits<'a>);

impl Fuser for Uniform<'_> {
    fn holding(&self) -> Holding {
        self.0.holding()
    }

    fn solve(&self, task: &Task, machine: &Machine) -> Option<Solution> {
        let digits =
            self.0.holding_up_to(&(self.0.p * 2u32)).filter(|_| matches!(task.goal, Goal::Factor | Goal::Addend));
        digits.and_then(|digits| self.0.solve_within(task, &digits, machine)).or_else(|| self.0.solve(task, machine))
    }
}

impl Fuser for InDigits<'_> {
    fn holding(&self) -> Holding {
        Holding { shape: self.representation.element.clone(), scale: self.representation.scale }
    }

    fn solve(&self, task: &Task, machine: &Machine) -> Option<Solution> {
        let mut sum = self.add_up(task, machine).filter(|_| task.goal != Goal::Unreduced)?;
        let bound = &self.representation.element.numbers[0].range.max;
        let is_loose = |column: &Column| Bits::of(&column.max) + SPARE < LANE.bits();
        let (result, draft) = if task.goal == Goal::Element {
            let trimmed = (self.largest(&sum) > *bound).then(|| self.trimmed(sum.clone())).flatten();
            let drafts = trimmed.into_iter().chain([sum]).filter_map(|sum| sum.element(self.unit.digit));
            (self.holding(), drafts.min_by_key(|draft| draft.cost)?)
        } else if task.goal == Goal::Addend && sum.columns.len() == self.count() && sum.columns.iter().all(is_loose) {
            self.outputs(sum, |index, max| if index + 1 < self.count() { Bits::of(max).ones() } else { max.clone() })
        } else {
            // A factor must have a digit in each column.
            let room = (self.unit.digit * self.count()).ones();
            if self.largest(&sum) > room {
                sum = self
                    .trimmed(sum.clone())
                    .filter(|trimmed| self.largest(trimmed) <= room)
                    .or_else(|| self.recut(sum))?;
            }
            self.in_digits(sum)
        };
        Some(Solution { result, cost: draft.cost, code: Planned::new(draft, Vec::new()) })
    }
}

impl<'a> InDigits<'a> {
    /// Digits for any number up to `max`, if an element has enough of them.
    pub fn holding_up_to(&self, max: &BigInt) -> Option<Holding> {
        let (count, digit) = (self.count(), self.unit.digit);
        let mut numbers = vec![Number { range: Range::up_to(digit.ones()), layout: LANE }; count];
        numbers[count - 1].range.max = Some(max >> (digit * (count - 1))).filter(|top| Bits::of(top) <= digit)?;
        Some(Holding { shape: Shape { numbers, offsets: self.offsets(count) }, scale: self.representation.scale })
    }

    /// As `solve`, with a result that is held as `digits`, which are from [`Self::holding_up_to`].
    pub fn solve_within(&self, task: &Task, digits: &Holding, machine: &Machine) -> Option<Solution> {
        let sum = self.add_up(task, machine)?;
        let bound = |index: usize| digits.shape.numbers[index].range.max.clone();
        let finish = |mut sum: Digits<'a>| {
            self.shorten(&mut sum);
            self.carry(&mut sum);
            let fits = sum.columns.iter().enumerate().all(|(index, column)| column.max <= bound(index));
            (fits && sum.columns.len() == self.count()).then(|| self.outputs(sum, |index, _| bound(index)))
        };
        let (result, draft) = finish(sum.clone()).or_else(|| finish(self.trimmed(sum)?))?;
        Some(Solution { result, cost: draft.cost, code: Planned::new(draft, Vec::new()) })
    }

    fn offsets(&self, count: usize) -> Vec<Bits> {
        (0..count).map(|index| self.unit.digit * index).collect()
    }

    fn count(&self) -> usize {
        Bits::ZERO.steps(self.representation.element.numbers[0].range.bits(), self.unit.digit).count()
    }

    fn largest(&self, sum: &Digits) -> BigInt {
        sum.columns.iter().enumerate().map(|(index, column)| &column.max << (self.unit.digit * index)).sum()
    }

    fn add_up(&self, task: &Task, machine: &Machine) -> Option<Digits<'a>> {
        let (expression, scale) = (&task.expression, self.representation.scale);
        let mut sum = Digits::new(self.p, self.representation, task.draft(*machine), self.unit);
        let pieces = |(operand, Holding { shape, .. }): (usize, &Holding)| -> Vec<Piece> {
            let inputs = (task.first_input(operand)..).map(NumberId::Input).zip(&shape.numbers);
            match &shape.numbers[..] {
                [whole] => sum.pieces(NumberId::Input(task.first_input(operand)), Bits::ZERO, &whole.range.max),
                _ => inputs.map(|(id, number)| ((id, Part::WHOLE), number.range.max.clone())).collect(),
            }
        };
        let operands: Vec<_> = task.operands.iter().enumerate().map(pieces).collect();
        let is_short = |coefficient: &BigInt| Bits::of(coefficient) <= SPARE;
        let is_digit =
            |coefficient: &BigInt| !is_negative(coefficient) && Bits::of(coefficient) * 3 <= self.unit.digit * 2;
        let (shallow, deep): (Vec<_>, Vec<_>) =
            expression.linear().partition(|(_, coefficient)| is_short(coefficient) || is_digit(coefficient));

        let multiplied =
            expression.0.iter().filter(|(factors, coefficient)| factors.len() > 1 || !is_short(coefficient));
        if multiplied
            .flat_map(|(factors, _)| factors)
            .flat_map(|&operand| &operands[operand])
            .any(|(_, max)| Bits::of(max) > self.unit.digit)
        {
            return None;
        }

        let products: Vec<_> = expression.products().map(|(factors, _)| factors).collect();
        let common = if products.is_empty() { &BigInt::ONE } else { expression.common_coefficient()? };
        if *common != BigInt::ONE && !(is_short(common) && deep.is_empty()) {
            return None;
        }
        if let [[a, b]] = products[..]
            && a == b
        {
            sum.add_products(&operands[a], &operands[a], |i, j| i < j);
            multiply(&mut sum, &2.into());
            sum.add_products(&operands[a], &operands[a], |i, j| i == j);
        } else {
            products.iter().for_each(|&[a, b]| sum.add_products(&operands[a], &operands[b], |_, _| true));
        }
        for (operand, coefficient) in deep {
            let residue = (&(coefficient + self.p) << scale) % self.p;
            operands[operand].iter().enumerate().for_each(|(index, piece)| sum.add_multiple(index, piece, &residue));
        }
        if !sum.columns.is_empty() {
            let lowest = sum.reduce();
            self.realign(&mut sum, lowest);
        }
        if *common != BigInt::ONE {
            if sum.columns.iter().any(|column| Bits::of(&column.max) + SPARE >= LANE.bits()) {
                self.carry(&mut sum);
            }
            multiply(&mut sum, common);
        }
        for (operand, coefficient) in shallow {
            for (index, ((id, part), max)) in operands[operand].iter().enumerate() {
                let term = Term::new(*id, *part, coefficient.clone());
                if is_short(coefficient) {
                    sum.column(index).add(term, max)
                } else {
                    sum.add_product(index, term, max.clone())
                }
            }
        }
        sum.column(self.count() - 1);
        let offsets = self.offsets(sum.columns.len());
        Column::pad(&mut sum.columns, &offsets, &(&expression.constant() << scale), self.p);
        while sum.columns.len() > self.count() && sum.columns.pop_if(|top| is_zero(&top.max)).is_some() {}
        Some(sum)
    }

    /// Moves columns whose `lowest` stands for less than a digit back to the places of digits.
    fn realign(&self, sum: &mut Digits, lowest: Bits) {
        for index in (1..sum.columns.len()).filter(|_| lowest < self.unit.digit) {
            if !is_zero(&sum.columns[index].max) {
                let (id, max) = sum.columns[index].take(&mut sum.draft, Method::Carry, Bits::ZERO);
                let cut = self.unit.digit - lowest;
                sum.columns[index - 1].add(Term::new(id, Part::low(cut), lowest.power()), &cut.ones().min(max.clone()));
                sum.columns[index].add(Term::new(id, Part::From(cut), 1), &(&max >> cut));
            }
        }
    }

    /// Leaves one digit in each column but the top one.
    fn carry(&self, sum: &mut Digits) {
        for index in 1..sum.columns.len() {
            if Bits::of(&sum.columns[index - 1].max) > self.unit.digit {
                let (carry, max) = sum.columns[index - 1].split(&mut sum.draft, Method::Carry, self.unit.digit);
                sum.columns[index].add(carry, &max);
            }
        }
    }

    /// Joins the columns above an element's to its top one.
    fn shorten(&self, sum: &mut Digits) {
        while sum.columns.len() > self.count() {
            let mut top = sum.columns.pop().unwrap_or_default();
            if !is_zero(&top.max) {
                let (id, max) = top.take(&mut sum.draft, Method::Carry, Bits::ZERO);
                sum.column(sum.columns.len() - 1).add(Term::whole(id, self.unit.digit.power()), &max);
            }
        }
    }

    /// Takes away the multiple of `p` that the top column shows. Adding what `p` lacks of a whole number of that
    /// column's units, and taking away those units, leaves no column negative.
    fn trimmed(&self, mut sum: Digits<'a>) -> Option<Digits<'a>> {
        let (top, digit) = (self.count() - 1, self.unit.digit);
        let units = (self.p >> (digit * top)) + 1u32;
        if sum.columns[..top].iter().any(|column| Bits::of(&column.max) + PRECISION > digit + Bits::of(&units)) {
            self.carry(&mut sum);
        }
        self.shorten(&mut sum);
        let (id, max) = sum.columns[top].take(&mut sum.draft, Method::Carry, Bits::ZERO);
        let skipped = Bits::of(&units).saturating_sub(PRECISION);
        let fraction = Bits::of(&max).saturating_sub(skipped) + PRECISION;
        let inverse = (skipped + fraction).power() / &units;
        let estimates = Range::up_to((&max >> skipped) * &inverse);
        let most = &estimates.max >> fraction;
        if Bits::of(&max) > LANE.bits() || Bits::of(&most) * 2 > digit || is_zero(&most) || Bits::of(&units) < Bits(3) {
            return None;
        }
        let lag = |start: Bits, weight: &BigInt| Digit { start, weight: (start + fraction).power() - &units * weight };
        let low = (skipped > Bits::ZERO).then(|| lag(Bits::ZERO, &BigInt::ZERO));
        let lag = bounds::extremes(&Vec::from_iter(low.into_iter().chain([lag(skipped, &inverse)])), &max);
        let left = Range::up_to(&(lag.max + &units * fraction.ones()) >> fraction);

        let estimate = Sum::of([Term::new(id, Part::From(skipped), inverse)]);
        let quotient = sum.draft.aside(Method::Estimate, estimate, estimates, fraction);
        let remainder = Sum::of([Term::whole(id, 1), Term::whole(quotient, -&units)]);
        let remainder = sum.draft.aside(Method::Remainder, remainder, left.clone(), Bits::ZERO);
        sum.columns[top].add(Term::whole(remainder, 1), &left.max);
        sum.add_multiple(0, &((quotient, Part::WHOLE), most), &((&units << (digit * top)) - self.p));
        Some(sum)
    }

    /// Reduces the sum as one number, and cuts that into digits again. It is slow, and serves every modulus.
    fn recut(&self, sum: Digits<'a>) -> Option<Digits<'a>> {
        let bound = &self.representation.element.numbers[0].range.max;
        let draft = solve(sum.pack(self.unit.digit), &Problem::new(self.p, bound.clone(), None))?;
        let mut sum = Digits::new(self.p, self.representation, draft, self.unit);
        for (index, ((id, part), max)) in sum.pieces(sum.draft.current(), Bits::ZERO, bound).into_iter().enumerate() {
            sum.column(index).add(Term::new(id, part, 1), &max);
        }
        Some(sum)
    }

    /// Ends the plan with a digit for each output. They have room for the sum.
    fn in_digits(&self, mut sum: Digits) -> (Holding, Draft) {
        let (count, digit) = (self.count(), self.unit.digit);
        self.shorten(&mut sum);
        self.carry(&mut sum);
        let top = digit * (count - 1);
        let top_max = (&rounded(&(&sum.columns[count - 1].max << top), self.p, 1) >> top).min(digit.ones());
        self.outputs(sum, |index, _| if index + 1 < count { digit.ones() } else { top_max.clone() })
    }

    /// Ends the plan with the columns as they are. `bound` gives each one's, from its index and its worst case.
    fn outputs(&self, mut sum: Digits, bound: impl Fn(usize, &BigInt) -> BigInt) -> (Holding, Draft) {
        let mut numbers = Vec::new();
        for (index, Column { sum: terms, max }) in sum.columns.into_iter().enumerate() {
            numbers.push(Number { range: Range::up_to(bound(index, &max)), layout: LANE });
            sum.draft.output(Method::Carry, terms, Range::up_to(max), LANE);
        }
        let shape = Shape { offsets: self.offsets(numbers.len()), numbers };
        (Holding { shape, scale: self.representation.scale }, sum.draft)
    }
}

/// Multiplies every column by a short `factor`.
fn multiply(sum: &mut Digits, factor: &BigInt) {
    for column in sum.columns.iter_mut().filter(|column| !is_zero(&column.max)) {
        let (id, max) = column.take(&mut sum.draft, Method::Multiply, Bits::ZERO);
        column.add(Term::whole(id, factor.clone()), &max);
    }
}
