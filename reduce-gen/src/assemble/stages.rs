//! Turns the recipe of each stage into rows, and those into virtual instructions.

use super::Assembler;
use super::code::{Binary, Code, Origin, Virtual, Word};
use super::rows::{self, Cell, Row};
use super::schedule::{Choice, Schedule};
use crate::ir::assembly::Unary;
use crate::ir::{NumberId, Part, Plan, Sum, Term};
use crate::plan::recode::{Digit, Pair, Product, Recipe, Slice};
use crate::units::{Bits, Width, is_negative, limbs_of};
use std::collections::{BTreeMap, BTreeSet};

type Limb = (NumberId, usize);

/// The words of one stage, as a witness will name them.
#[derive(Clone)]
pub struct Words {
    pub reads: Vec<Limb>,
    pub total: Vec<Word>,
    pub output: Vec<Word>,
}

/// The code of the stages that have a recipe, and their words by stage.
pub fn code(
    assembler: &Assembler,
    plan: &Plan,
    recipes: &BTreeMap<usize, Recipe>,
    schedule: Schedule,
) -> (Code, BTreeMap<usize, Words>) {
    let mut fresh_words = BTreeSet::new();
    loop {
        let known = fresh_words.len();
        let mut builder = Builder {
            assembler,
            width: assembler.set.word(),
            plan,
            code: Code::new(assembler.set.word(), schedule),
            stages: BTreeMap::new(),
            fresh_words: &mut fresh_words,
            masks: Vec::new(),
            minuend: None,
            read: BTreeMap::new(),
            extracted: BTreeMap::new(),
            shifted: BTreeMap::new(),
            rows: [Vec::new(), Vec::new()],
        };
        for (&index, recipe) in recipes {
            builder.stage(index, recipe, recipes.contains_key(&(index + 1)));
        }
        let Builder { code, stages, .. } = builder;
        if fresh_words.len() == known {
            return (code, stages);
        }
    }
}

struct Builder<'a> {
    assembler: &'a Assembler,
    width: Width,
    plan: &'a Plan,
    code: Code,
    stages: BTreeMap<usize, Words>,
    /// The checker takes each limb that a stage reads for an unknown of its own. These limbs would be a constant, a
    /// mask, or the same word as another, so each gets a new word. They show only when they are read.
    fresh_words: &'a mut BTreeSet<Limb>,
    masks: Vec<Word>,
    /// What the last stage came to before it subtracted its constant, if this one may select that.
    minuend: Option<Vec<Word>>,
    /// For this stage: the limbs that it has read, the bits that it has cut out or moved up, and its rows of each sign.
    read: BTreeMap<Word, Limb>,
    extracted: BTreeMap<(NumberId, Bits, Bits), Word>,
    shifted: BTreeMap<(Word, Bits), Word>,
    rows: [Vec<Row>; 2],
}

impl Builder<'_> {
    fn stage(&mut self, index: usize, recipe: &Recipe, has_next: bool) {
        let width = self.width;
        let stage = &self.plan.stages[index];
        let count = width.count(recipe.bits);
        self.code.instructions.push(Virtual::Stage);
        self.extracted.clear();
        self.shifted.clear();
        let mut total = if let Some(minuend) = self.minuend.take() {
            self.select(NumberId::Stage(index - 1), &minuend[..count])
        } else if has_next && self.assembler.has_conditional_moves && self.is_comparison(index, recipe) {
            let minuend = self.sum(recipe, &[], count);
            let limbs = limbs_of(&-&stage.sum.constant, width).into_iter().chain(std::iter::repeat(0)).take(count);
            let subtrahend = limbs.map(|limb| (limb > 0).then(|| self.code.constant(limb))).collect();
            let words = self.minuend.insert(minuend).iter().copied().map(Some).collect();
            rows::difference(&mut self.code, words, subtrahend)
        } else {
            self.sum(recipe, &recipe.constant, count)
        };
        if let (top, len @ Bits(1..)) = width.locate(recipe.bits) {
            total[top] = self.code.low_bits(total[top], len);
        }
        total.resize(stage.total.layout.count(), self.code.constant(0));

        let stored = stage.total.layout.bits();
        let output_limb = |limb| {
            let start = stage.shift + width.bits() * limb;
            let word = self.code.extract(|_, limb| total[limb], stored, start, width.bits());
            if !self.fresh_words.contains(&(NumberId::Stage(index), limb)) {
                return word;
            }
            let zero = self.code.constant(0);
            self.code.binary(Binary::Add, word, zero, u128::MAX)
        };
        let output = (0..stage.output.layout.count()).map(output_limb).collect();
        let reads = std::mem::take(&mut self.read).into_values().collect();
        self.stages.insert(index, Words { reads, total, output });
    }

    /// The words of the recipe's products and of `constant`, added up in `count` columns.
    fn sum(&mut self, recipe: &Recipe, constant: &[Digit], count: usize) -> Vec<Word> {
        self.by_sign(&self.respelt(constant), |this, limb| Cell::Word(this.code.constant(limb)), 0);
        recipe.products.iter().for_each(|product| self.product(product, recipe.bits));
        recipe.pairs.iter().for_each(|pair| self.pair(pair, count));
        let [minus, plus] =
            [1, 0].map(|sign| (self.assembler.sum)(&mut self.code, std::mem::take(&mut self.rows[sign]), count));
        rows::difference(&mut self.code, plus, minus)
    }

    /// The `digits` of a constant that is added, as the schedule wants them.
    fn respelt(&self, digits: &[Digit]) -> Vec<Digit> {
        match self.code.schedule.has(Choice::PlainConstants) {
            true => Digit::limbs_of(&digits.iter().map(|digit| digit.value()).sum(), self.width),
            false => digits.into(),
        }
    }

    /// Whether the stage at `index` ends by subtracting a constant, which the next adds back if that was too much.
    fn is_comparison(&self, index: usize, recipe: &Recipe) -> bool {
        let (id, stage, next) = (NumberId::Stage(index), &self.plan.stages[index], &self.plan.stages[index + 1]);
        let undone = Sum::of([Term::whole(id, 1), Term::new(id, Part::Sign, -&stage.sum.constant)]);
        // Nothing may change the flags between the subtraction and the moves.
        let is_stored_as_is = stage.shift == Bits::ZERO
            && recipe.bits == stage.output.layout.bits()
            && !self.fresh_words.iter().any(|(number, _)| *number == id);
        is_negative(&stage.sum.constant) && next.sum == undone && is_stored_as_is
    }

    /// The low words of `difference` if it is not negative, and else `minuend`.
    fn select(&mut self, difference: NumberId, minuend: &[Word]) -> Vec<Word> {
        let width = self.width;
        let top = self.plan.number(difference).layout.count() - 1;
        let mut limb = |index| self.bits(difference, width.bits() * index, width.bits());
        // The proof reads the sign from the top limb.
        limb(top);
        let words: Vec<_> = (0..minuend.len()).map(limb).collect();
        let select = |(word, &old)| if word == old { word } else { self.code.select(word, old) };
        words.into_iter().zip(minuend).map(select).collect()
    }

    /// The `len` bits of `source` from bit `start`, or the first word of them.
    fn bits(&mut self, source: NumberId, start: Bits, len: Bits) -> Word {
        let width = self.width;
        let key = (source, start, len.min(width.bits()));
        if let Some(&word) = self.extracted.get(&key) {
            return word;
        }
        let number = self.plan.number(source);
        let top = if number.range.is_signed() { number.layout.bits() } else { number.range.bits() };
        let empty = Code::new(width, self.code.schedule);
        let mut code = std::mem::replace(&mut self.code, empty);
        let word = code.extract(|code, index| self.limb(code, (source, index)), top, start, len);
        self.code = code;
        self.extracted.insert(key, word);
        word
    }

    fn limb(&mut self, code: &mut Code, limb @ (source, index): Limb) -> Word {
        let width = self.width;
        let computed = if let NumberId::Stage(stage) = source { self.stages.get(&stage) } else { None };
        let word = computed.map_or_else(|| code.given(Origin::Limb(source, index)), |words| words.output[index]);
        let is_constant = matches!(code.origins[word.0], Origin::Constant(_));
        let other = self.read.insert(word, limb).filter(|&other| other != limb);
        if is_constant || self.masks.contains(&word) || other.is_some() {
            self.fresh_words.insert(other.map_or(limb, |other| other.max(limb)));
        }
        let range = &self.plan.number(source).range;
        let max = u64::try_from(&range.max >> (width.bits() * index)).ok().filter(|_| !range.is_signed());
        code.set_max(word, max.unwrap_or(u64::MAX).min(code.ones()));
        word
    }

    fn words(&mut self, Slice { source, start, len }: Slice) -> Vec<Word> {
        let width = self.width;
        Bits::ZERO.steps(len, width.bits()).map(|offset| self.bits(source, start + offset, len - offset)).collect()
    }

    /// Adds a row for the `digits` of each sign, moved up by `offset` columns. `cell` takes the value of a limb.
    fn by_sign(&mut self, digits: &[Digit], mut cell: impl FnMut(&mut Self, u64) -> Cell, offset: usize) {
        for negative in [false, true] {
            let row = limbs(digits, negative, self.width)
                .into_iter()
                .map(|(column, limb)| (offset + column, cell(self, limb)));
            let row = row.collect();
            self.rows[usize::from(negative)].push(row);
        }
    }

    fn product(&mut self, Product { slice, digits, gated }: &Product, bits: Bits) {
        let width = self.width;
        if *gated {
            return self.gated(*slice, &self.respelt(digits));
        }
        let is_aligned = |bit| width.locate(bit).1 == Bits::ZERO;
        if let [digit @ Digit { magnitude: 1, .. }] = digits[..]
            && width.locate(digit.position).1 == Bits::ONE
            && is_aligned(slice.start)
            && slice.len > width.bits()
        {
            // Twice a long number is one addition for each word.
            let row = self.shifted(*slice, digit.position - Bits::ONE);
            return self.rows[usize::from(digit.negative)].extend([row.clone(), row]);
        }
        // A whole product by a power of two gives both parts of a shifted word, and leaves the flags alone.
        let way = if slice.len > width.bits() { Choice::LongShiftsByProducts } else { Choice::ShiftsByProducts };
        let may_multiply = is_aligned(slice.start) && self.code.schedule.has(way);
        let is_shift = |digit: &Digit| digit.magnitude == 1 && (is_aligned(digit.position) || !may_multiply);
        let (shifts, factors): (Vec<_>, Vec<_>) = digits.iter().copied().partition(is_shift);
        for digit in shifts {
            let row = self.shifted(slice.up_to(bits - digit.position), digit.position);
            self.rows[usize::from(digit.negative)].push(row);
        }
        let Some(lowest) = factors.iter().map(|digit| digit.in_limb(width).0).min() else {
            return;
        };
        let words = self.words(slice.up_to(bits.round_up(width.bits()) - width.bits() * lowest));
        if let ([word], [digit]) = (&words[..], &factors[..]) {
            let (column, limb) = digit.in_limb(width);
            let (factor, max) = (self.code.constant(limb), self.code.max(*word) * u128::from(limb));
            if max <= self.code.ones().into() || column + 1 == width.count(bits) {
                let low = self.code.binary(Binary::MulLow, *word, factor, max);
                return self.rows[usize::from(digit.negative)].push(vec![(column, Cell::Word(low))]);
            }
        }
        if words.len() < factors.len() {
            for (offset, &multiplier) in words.iter().enumerate() {
                let cell = |this: &mut Self, limb| Cell::Product { multiplier, factor: this.code.constant(limb) };
                self.by_sign(&factors, cell, offset);
            }
            return;
        }
        for negative in [false, true] {
            for (column, limb) in limbs(&factors, negative, self.width) {
                let row = products(self.code.constant(limb), &words, column);
                self.rows[usize::from(negative)].push(row);
            }
        }
    }

    /// `slice`, moved to bit `at`.
    fn shifted(&mut self, Slice { source, start, len }: Slice, at: Bits) -> Row {
        let width = self.width;
        let (first, count) = width.locate(at);
        let (mut row, mut taken) = (Row::new(), Bits::ZERO);
        if count > Bits::ZERO {
            taken = (width.bits() - count).min(len);
            // What is shifted out needs no mask.
            let to_limb_end = width.bits() - width.locate(start).1;
            let word = self.bits(source, start, if taken < len { taken.max(to_limb_end) } else { len });
            let shifted = self.shifted.entry((word, count)).or_insert_with(|| self.code.unary(Unary::Shl(count), word));
            row.push((first, Cell::Word(*shifted)));
        }
        let rest = self.words(Slice { source, start: start + taken, len: len - taken });
        row.extend((first + row.len()..).zip(rest.into_iter().map(Cell::Word)));
        row
    }

    fn gated(&mut self, Slice { source, start, len }: Slice, digits: &[Digit]) {
        let width = self.width;
        if self.code.schedule.has(Choice::GatesByProducts) {
            let multiplier = self.bits(source, start, len);
            let cell = |this: &mut Self, limb| match limb {
                1 => Cell::Word(multiplier),
                _ => Cell::Product { multiplier, factor: this.code.constant(limb) },
            };
            return self.by_sign(digits, cell, 0);
        }
        let mask = if width.locate(start + len).1 == Bits::ZERO {
            let limb = self.bits(source, start + len - width.bits(), width.bits());
            self.code.unary(Unary::SpreadSign, limb)
        } else {
            let bit = self.bits(source, start, len);
            self.code.unary(Unary::Neg, bit)
        };
        self.masks.push(mask);
        let mut masked = BTreeMap::from([(self.code.ones(), mask)]);
        let cell = |this: &mut Self, limb| {
            let constant = this.code.constant(limb);
            Cell::Word(
                *masked.entry(limb).or_insert_with(|| this.code.binary(Binary::And, mask, constant, limb.into())),
            )
        };
        self.by_sign(digits, cell, 0);
    }

    fn pair(&mut self, pair: &Pair, count: usize) {
        let (a, b) = (self.words(pair.a), self.words(pair.b));
        if pair.a == pair.b {
            return self.square(&a, count);
        }
        let (multipliers, factors) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let rows = multipliers.into_iter().enumerate().map(|(column, word)| products(word, &factors, column));
        self.rows[0].extend(rows);
    }

    /// The products of two different words are added up once, and one pass doubles them and adds the rest.
    fn square(&mut self, words: &[Word], count: usize) {
        let n = words.len();
        let cell = |i: usize, j: usize| (i + j, Cell::Product { multiplier: words[i], factor: words[j] });
        let crossed = if self.code.schedule.has(Choice::StraightRows) {
            (0..n).map(|i| (i + 1..n).map(|j| cell(i, j)).collect()).collect()
        } else {
            // A row that turns the corner is twice as long, so there are half as many. The innermost comes first.
            let corner =
                |(i, last)| (i + 1..=last).map(|j| cell(i, j)).chain((i + 1..last).map(|j| cell(last, j))).collect();
            (0..n / 2).rev().map(|i| (i, n - 1 - i)).map(corner).collect()
        };
        let crossed = (self.assembler.sum)(&mut self.code, crossed, count).into_iter().enumerate();
        let two = self.code.schedule.has(Choice::DoublesByProducts).then(|| self.code.constant(2));
        let doubled = |factor| two.map_or(Cell::Word(factor), |multiplier| Cell::Product { multiplier, factor });
        let crossed: Row = crossed.filter_map(|(column, word)| Some((column, doubled(word?)))).collect();
        self.rows[0].extend(two.is_none().then(|| crossed.clone()));
        self.rows[0].extend([crossed, (0..n).map(|i| cell(i, i)).collect()]);
    }
}

fn products(multiplier: Word, factors: &[Word], column: usize) -> Row {
    (column..).zip(factors.iter().map(|&factor| Cell::Product { multiplier, factor })).collect()
}

/// The `digits` of one sign, joined into limbs by column.
fn limbs(digits: &[Digit], negative: bool, width: Width) -> BTreeMap<usize, u64> {
    let mut limbs = BTreeMap::new();
    for (column, limb) in digits.iter().filter(|digit| digit.negative == negative).map(|digit| digit.in_limb(width)) {
        *limbs.entry(column).or_default() += limb;
    }
    limbs
}
