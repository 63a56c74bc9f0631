//! Elements in limbs that are shorter than their words, for `p = 2^n - omega` with a small or sparse omega.
//!
//! A column of a product then fits a double word, so no carry flag is needed, and the
//! limbs above `2^n` wrap around into the low columns before anything is added up.

mod steps;

use super::column::Column;
use super::formula::Fuser;
use super::{Candidate, MAX_TERMS, inputs, sum_of};
use crate::ir::{Method, Number, NumberId, Operation, Part, Representation, Shape, Sum, Term};
use crate::plan::draft::Draft;
use crate::plan::machine::Machine;
use crate::plan::methods::Problem;
use crate::plan::search::solve;
use crate::target::{Cost, Costs};
use crate::units::{Bits, Layout, Range, Width, is_zero};
use num_bigint::BigInt;

/// The bits that a limb leaves free, for the small multiples in a product and the slack of a lazy one.
const SPARE: Bits = Bits(3);

pub struct Unsaturated<'a> {
    p: &'a BigInt,
    /// Where each limb starts, and last `n`.
    offsets: Vec<Bits>,
    /// The limbs of omega that are not zero, with their indices.
    omega: Vec<(usize, BigInt)>,
    representation: Representation,
}

impl<'a> Unsaturated<'a> {
    pub fn candidates(p: &'a BigInt, machine: &Machine) -> Vec<Self> {
        let fewest = Bits::of(p).0.div_ceil((machine.limb.bits() - SPARE).0) as usize;
        let is_unrolled = (fewest * fewest) as Cost * Costs::MULTIPLY_ADD <= machine.unroll_limit;
        // Vector code reads elements in full limbs.
        if machine.wants_vectors || fewest < 2 || machine.limb < Width::W32 || !is_unrolled {
            return Vec::new();
        }
        // More limbs than needed can give the room that a larger omega takes, or line up with a sparse one.
        (fewest..fewest + 4).find_map(|count| Self::new(p, count, machine)).into_iter().collect()
    }

    fn new(p: &'a BigInt, count: usize, machine: &Machine) -> Option<Self> {
        let n = Bits::of(p);
        let offsets: Vec<_> = (0..=count).map(|index| Bits((n * index).0.div_ceil(count as u32))).collect();
        let omega =
            digits(&(n.power() - p), &offsets).enumerate().filter(|(_, digit)| !is_zero(digit)).collect::<Vec<_>>();
        if omega.len() > 2 || omega.iter().any(|(index, _)| *index > count / 2) {
            return None;
        }
        let word = Layout::Word(machine.limb);
        // A limb may be an eighth over its size, which is room for the last carry.
        let limb =
            |ends: &[Bits]| Number { range: Range::up_to((ends[1] - ends[0]).power() * 9u32 / 8u32), layout: word };
        let element = Shape { numbers: offsets.windows(2).map(limb).collect(), offsets: offsets[..count].to_vec() };
        let representation = Representation { product: element.clone(), element, scale: Bits::ZERO, terms: 0 };
        let mut this = Self { p, offsets, omega, representation };

        let double = Layout::Limbs(machine.limb, 2);
        let columns = this.product(0, count);
        // The odd part of a coefficient scales one limb of its product, and the rest, doubled in a square, the other.
        let factors = columns.iter().flat_map(|column| &column.sum.terms).flat_map(|term| {
            let twos = Bits::trailing_zeros(&term.coefficient);
            [&term.coefficient >> twos, (twos + Bits::ONE).power()]
        });
        // The first limb is the longest.
        let scaled_limbs_fit = Bits::of(&(factors.max()? * this.bound(0))) <= word.bits();
        // Half of a double word is left for the carries.
        let terms =
            columns.iter().map(|column| (double.bits() - Bits::ONE).ones() / &column.max).min()?.min(MAX_TERMS.into());
        this.representation.terms = u32::try_from(terms).ok().filter(|&terms| terms >= 2 && scaled_limbs_fit)?;
        this.representation.product.numbers =
            columns.into_iter().map(|column| Number { range: Range::up_to(column.max), layout: double }).collect();
        Some(this)
    }

    pub fn count(&self) -> usize {
        self.offsets.len() - 1
    }

    fn size(&self, index: usize) -> Bits {
        self.offsets[index + 1] - self.offsets[index]
    }

    fn bound(&self, index: usize) -> &BigInt {
        &self.representation.element.numbers[index].range.max
    }

    /// The columns that `2^position` is worth, for a position at or a bit or two above the start of limb `index`.
    fn place(&self, index: usize, position: Bits) -> Vec<(usize, BigInt)> {
        let Some(wrapped) = index.checked_sub(self.count()) else {
            return vec![(index, (position - self.offsets[index]).power())];
        };
        let position = position - self.offsets[self.count()];
        let mut places: Vec<(usize, BigInt)> = Vec::new();
        for (start, digit) in &self.omega {
            for (column, factor) in self.place(wrapped + start, position + self.offsets[*start]) {
                match places.iter_mut().find(|(known, _)| *known == column) {
                    Some((_, total)) => *total += factor * digit,
                    None => places.push((column, factor * digit)),
                }
            }
        }
        places
    }

    /// The columns of the product of the elements whose limbs are the inputs from `a` and from `b`.
    fn product(&self, a: usize, b: usize) -> Vec<Column> {
        let mut columns = vec![Column::default(); self.count()];
        for i in 0..self.count() {
            // In a square, the product of two different limbs is taken once and doubled.
            for j in if a == b { i } else { 0 }..self.count() {
                for (column, factor) in self.place(i + j, self.offsets[i] + self.offsets[j]) {
                    let factor = factor << u32::from(a == b && i != j);
                    let term = Term::whole(NumberId::Input(a + i), factor).times(NumberId::Input(b + j));
                    columns[column].add(term, &(self.bound(i) * self.bound(j)));
                }
            }
        }
        // Compilers add products up in the order in which their factors were loaded, and spill any that come early.
        columns.iter_mut().for_each(|column| column.sum.terms.sort_by_key(|term| term.sources().max()));
        columns
    }

    fn carry(&self, columns: &mut [Column], index: usize, (term, max): (Term, BigInt)) {
        for (column, coefficient) in self.place(index + 1, self.offsets[index + 1]) {
            columns[column].add(Term { coefficient, ..term.clone() }, &max);
        }
    }

    /// Carries until every column is within its limb's bound, and makes them the outputs.
    /// If they are `small`, the first carries all happen at once, and do not wait for each other.
    fn finish(&self, mut draft: Draft, method: Method, mut columns: Vec<Column>, small: bool) -> Option<Draft> {
        if small {
            let carries: Vec<_> = columns
                .iter_mut()
                .enumerate()
                .map(|(index, column)| column.split(&mut draft, method, self.size(index)))
                .collect();
            carries.into_iter().enumerate().for_each(|(index, carry)| self.carry(&mut columns, index, carry));
        }
        for (step, index) in (0..self.count()).cycle().take(4 * self.count()).enumerate() {
            if columns[index].max > *self.bound(index) {
                let method = if step < self.count() && !small { method } else { Method::Carry };
                let carry = columns[index].split(&mut draft, method, self.size(index));
                self.carry(&mut columns, index, carry);
            }
        }
        for (Column { sum, max }, limb) in columns.into_iter().zip(&self.representation.element.numbers) {
            if max > limb.range.max {
                return None;
            }
            draft.output(Method::Carry, sum, Range::up_to(max), limb.layout);
        }
        Some(draft)
    }

    /// A column for each limb, from a function of its index.
    fn columns(&self, mut fill: impl FnMut(usize, &mut Column)) -> Vec<Column> {
        let mut columns = vec![Column::default(); self.count()];
        columns.iter_mut().enumerate().for_each(|(index, column)| fill(index, column));
        columns
    }

    /// The largest number that an element can be.
    fn largest(&self) -> BigInt {
        (0..self.count()).map(|index| self.bound(index) << self.offsets[index]).sum()
    }
}

/// `value` cut at `offsets`.
fn digits(value: &BigInt, offsets: &[Bits]) -> impl Iterator<Item = BigInt> {
    offsets.windows(2).map(move |ends| (ends[1] - ends[0]).truncate(&(value >> ends[0])))
}

impl Candidate for Unsaturated<'_> {
    fn representation(&self) -> &Representation {
        &self.representation
    }

    fn compute(&self, operation: Operation, mut draft: Draft) -> Option<Draft> {
        let count = self.count();
        let (a, b) = (|index| NumberId::Input(index), |index| NumberId::Input(count + index));
        let sums = sum_of(&self.representation.product, self.representation.terms);
        let (method, columns) = match operation {
            Operation::Mul => (Method::Multiply, self.product(0, count)),
            Operation::Square => (Method::Multiply, self.product(0, 0)),
            Operation::MulSmall => {
                let scale = |index, column: &mut Column| {
                    column.add(Term::whole(b(0), 1).times(a(index)), &(self.bound(index) * u32::MAX))
                };
                (Method::Multiply, self.columns(scale))
            }
            Operation::Add | Operation::Sub => {
                let sign = if operation == Operation::Add { 1 } else { -1 };
                let mut columns = self.columns(|index, column| {
                    column.add(Term::whole(a(index), 1), self.bound(index));
                    column.add(Term::whole(b(index), sign), self.bound(index));
                });
                Column::pad(&mut columns, &self.offsets, &BigInt::ZERO, self.p);
                (Method::Combine, columns)
            }
            Operation::Accumulate => {
                for ((mut column, previous), Number { range, layout }) in
                    self.product(0, count).into_iter().zip(inputs(2 * count)).zip(sums)
                {
                    column.sum.terms.push(Term::whole(previous, 1));
                    draft.output(Method::Multiply, column.sum, range, layout);
                }
                return Some(draft);
            }
            Operation::Settle => (
                Method::Carry,
                self.columns(|index, column| column.add(Term::whole(a(index), 1), &sums[index].range.max)),
            ),
            _ => {
                draft = solve(draft, &Problem::new(self.p, self.offsets[count].ones(), None))?;
                let field = |index: usize| {
                    Term::new(draft.current(), Part::Field { start: self.offsets[index], len: self.size(index) }, 1)
                };
                (Method::Carry, self.columns(|index, column| column.add(field(index), &self.size(index).ones())))
            }
        };
        self.finish(draft, method, columns, method == Method::Combine)
    }

    fn fuser(&self) -> &dyn Fuser {
        self
    }

    fn export(&self, draft: Draft, _: bool, problem: &Problem) -> Option<Draft> {
        let limbs =
            inputs(0).zip(&self.offsets[..self.count()]).map(|(limb, offset)| Term::whole(limb, offset.power()));
        solve(draft.replace(Method::Load, Sum::of(limbs), Range::up_to(self.largest())), problem)
    }
}
