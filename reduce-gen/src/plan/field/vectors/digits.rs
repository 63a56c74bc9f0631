//! Long numbers in vectors, which have no carry flag and no 64-bit product. A number is cut into digits that the
//! multipliers take, of 29 bits or with IFMA of 52, and products are added up in columns that never overflow.

use crate::ir::{Factor, IFMA_BITS, Method, NumberId, Part, Representation, Sum, Term};
use crate::plan::draft::Draft;
use crate::plan::field::column::Column;
use crate::plan::field::inverse;
use crate::plan::methods::Problem;
use crate::plan::search::solve;
use crate::target::VectorUnit;
use crate::units::{Bits, Range, is_zero};
use num_bigint::BigInt;

/// A digit, and its bound.
pub type Piece = (Factor, BigInt);

/// A sum under way.
#[derive(Clone)]
pub struct Digits<'a> {
    p: &'a BigInt,
    representation: &'a Representation,
    pub draft: Draft,
    /// Each is worth `2^digit` of the one before.
    pub columns: Vec<Column>,
    digit: Bits,
    is_ifma: bool,
}

impl<'a> Digits<'a> {
    pub fn new(p: &'a BigInt, representation: &'a Representation, draft: Draft, unit: &VectorUnit) -> Self {
        Self { p, representation, draft, columns: Vec::new(), digit: unit.digit, is_ifma: unit.is_ifma }
    }

    pub fn mul(mut self) -> Option<Draft> {
        let bound = &self.representation.element.numbers[0].range.max;
        let [a, b] = [0, 1].map(|input| self.pieces(NumberId::Input(input), Bits::ZERO, bound));
        self.add_products(&a, &b, |_, _| true);
        let lowest = self.reduce();
        self.element(lowest)
    }

    /// Adds the products of the digits of `a` and `b` whose indexes are `wanted`.
    pub fn add_products(&mut self, a: &[Piece], b: &[Piece], wanted: impl Fn(usize, usize) -> bool) {
        for (i, (a, a_max)) in a.iter().enumerate() {
            for (j, (b, b_max)) in b.iter().enumerate().filter(|(j, _)| wanted(i, *j)) {
                self.add_product(i + j, Term { times: Some(*b), ..Term::new(a.0, a.1, 1) }, a_max * b_max);
            }
        }
    }

    /// Brings a product down to about the length of an element. Returns how many bits the lowest column stands for.
    pub fn reduce(&mut self) -> Bits {
        let Representation { element, scale, .. } = self.representation;
        let top = Bits::of(&element.numbers[0].range.max);
        self.settle();
        if *scale > Bits::ZERO {
            self.unscale(*scale)
        } else {
            self.fold(Bits::ZERO.steps(top, self.digit).count(), top)
        }
    }

    /// Ends the plan with the columns as an element. The lowest stands for so many bits.
    pub fn element(self, lowest: Bits) -> Option<Draft> {
        let element = &self.representation.element.numbers[0];
        let problem = Problem::new(self.p, element.range.max.clone(), None);
        Some(solve(self.pack(lowest), &problem)?.finish(element.layout, None, problem.modulus))
    }

    /// The digits of the number `id`, which is at most `max`, from bit `first` up, and their bounds.
    pub fn pieces(&self, id: NumberId, first: Bits, max: &BigInt) -> Vec<Piece> {
        let piece = |start| ((id, Part::Field { start, len: self.digit }), (max >> start).min(self.digit.ones()));
        first.steps(Bits::of(max), self.digit).map(piece).collect()
    }

    pub fn column(&mut self, index: usize) -> &mut Column {
        if self.columns.len() <= index {
            self.columns.resize_with(index + 1, Column::default);
        }
        &mut self.columns[index]
    }

    /// Adds a product of two digits, which is at most `max` before its coefficient.
    pub fn add_product(&mut self, index: usize, term: Term, max: BigInt) {
        // A top digit can be always zero. It has no bits to multiply.
        if is_zero(&max) {
            self.column(index);
            return;
        }
        if !self.is_ifma || (term.times.is_none() && term.coefficient == BigInt::ONE) {
            return self.column(index).add(term, &max);
        }
        let max = max * &term.coefficient;
        let product = self.draft.product52(term, max.clone());
        self.column(index).add(Term::new(product, Part::low(IFMA_BITS), 1), &max.clone().min(IFMA_BITS.ones()));
        if Bits::of(&max) > IFMA_BITS {
            self.column(index + 1).add(Term::new(product, Part::From(IFMA_BITS), 1), &(&max >> IFMA_BITS));
        }
    }

    /// Makes a stage of each column so far. IFMA adds one product after another, so a column that began
    /// with a carry would wait for the whole of the column before it.
    pub fn settle(&mut self) {
        for column in self.columns.iter_mut().filter(|column| self.is_ifma && column.sum.terms.len() > 1) {
            column.settle(&mut self.draft, Method::Multiply);
        }
    }

    /// Adds a digit times a long `constant`.
    pub fn add_multiple(&mut self, index: usize, ((id, part), max): &Piece, constant: &BigInt) {
        for (offset, start) in Bits::ZERO.steps(Bits::of(constant), self.digit).enumerate() {
            let digit = self.digit.truncate(&(constant >> start));
            if !is_zero(&digit) {
                self.add_product(index + offset, Term::new(*id, *part, digit), max.clone());
            }
        }
    }

    /// How many digits of `constant` are not zero.
    fn count_digits(&self, constant: &BigInt) -> usize {
        let digits =
            Bits::ZERO.steps(Bits::of(constant), self.digit).map(|start| self.digit.truncate(&(constant >> start)));
        digits.filter(|digit| !is_zero(digit)).count()
    }

    /// Divides by `2^scale`, a digit at a time. Returns how many bits the lowest column that is left stands for.
    fn unscale(&mut self, scale: Bits) -> Bits {
        let jump = &(self.p * (self.digit.power() - inverse(self.p, self.digit)) + 1u32) >> self.digit;
        for done in Bits::ZERO.steps(scale, self.digit) {
            let step = self.digit.min(scale - done);
            self.column(1);
            if is_zero(&self.columns[0].max) {
                self.columns.drain(..usize::from(step == self.digit));
                continue;
            }
            // As in scalar code, all but the last two steps can do without a multiplier.
            if scale - done > self.digit * 2 && self.count_digits(&jump) <= self.count_digits(self.p) {
                let (carry, carried) = self.columns[0].split(&mut self.draft, Method::Montgomery, step);
                let low = self.columns.remove(0).take_only_term();
                low.iter().for_each(|low| self.add_multiple(0, low, &jump));
                self.settle();
                self.columns[0].add(carry, &carried);
                continue;
            }
            let low = self.columns[0].settle(&mut self.draft, Method::Multiply);
            let inverse = step.power() - inverse(self.p, step);
            let (term, product_max) = (Term::new(low, Part::low(step), inverse.clone()), step.ones() * &inverse);
            let multiplier = match inverse == BigInt::ONE {
                true => low,
                false if self.is_ifma => self.draft.product52(term, product_max),
                false => self.draft.aside(Method::Cancel, Sum::of([term]), Range::up_to(product_max), Bits::ZERO),
            };
            self.add_multiple(0, &((multiplier, Part::low(step)), step.ones()), self.p);
            let (carry, max) = self.columns[0].take(&mut self.draft, Method::Montgomery, step);
            if step == self.digit {
                self.columns.remove(0);
            }
            self.settle();
            self.columns[0].add(Term::whole(carry, 1), &max);
        }
        self.digit - (scale - scale.round_down(self.digit))
    }

    /// Folds the columns from `count` up into those below, and then, if that is cheap, all from bit `top` up.
    fn fold(&mut self, count: usize, top: Bits) -> Bits {
        self.column(count);
        let mut index = count;
        let mut high = Vec::new();
        while index < self.columns.len() {
            let (carry, carried) = self.columns[index].split(&mut self.draft, Method::Multiply, self.digit);
            if !is_zero(&carried) {
                self.column(index + 1).add(carry, &carried);
            }
            high.extend(self.columns[index].take_only_term().map(|digit| (self.digit * index, digit)));
            index += 1;
        }
        self.add_residues(high);

        if Bits::of(&(top.power() % self.p)) * 2 <= top + self.digit {
            let mut high = Vec::new();
            for index in count - 1..self.columns.len() {
                let start = self.digit * index;
                let kept = top.saturating_sub(start);
                let (id, max) = self.columns[index].take(&mut self.draft, Method::Fold, Bits::ZERO);
                if kept > Bits::ZERO {
                    self.columns[index].add(Term::new(id, Part::low(kept), 1), &kept.ones());
                }
                high.extend((0..).map(|nth| start + kept + self.digit * nth).zip(self.pieces(id, kept, &max)));
            }
            self.add_residues(high);
        }
        self.digit
    }

    /// Adds each digit times the residue of `2^position`.
    fn add_residues(&mut self, digits: Vec<(Bits, Piece)>) {
        for (position, digit) in digits {
            self.add_multiple(0, &digit, &(position.power() % self.p));
        }
        self.settle();
    }

    /// Carries from column to column, and joins them as one number, which becomes current.
    pub fn pack(mut self, lowest: Bits) -> Draft {
        while self.columns.last().is_some_and(|column| is_zero(&column.max)) {
            self.columns.pop();
        }
        let (mut whole, mut offset) = (Column::default(), Bits::ZERO);
        for index in 0..self.columns.len() {
            let size = if index == 0 { lowest } else { self.digit };
            if index + 1 < self.columns.len() {
                let (carry, carried) = self.columns[index].split(&mut self.draft, Method::Carry, size);
                self.columns[index + 1].add(carry, &carried);
            } else {
                self.columns[index].settle(&mut self.draft, Method::Carry);
            }
            if let Some(((id, part), max)) = self.columns[index].take_only_term() {
                whole.add(Term::new(id, part, offset.power()), &max);
            }
            offset += size;
        }
        self.draft.replace(Method::Store, whole.sum, Range::up_to(whole.max))
    }
}
