//! Rewrites a stage's sum in the machine's terms, and prices it.
//!
//! In: a stage and a machine. Out: a recipe, whose parts are slices of stored bits and whose coefficients are
//! signed digits. The search compares these prices, and the lowering follows the same recipe,
//! so what is chosen is what is emitted.

mod bytes;
mod digits;

pub use digits::Digit;

use super::machine::Machine;
use crate::ir::{Method, Number, NumberId, Part, Plan, Stage, Sum, Term};
use crate::target::{Cost, Costs};
use crate::units::{Bits, Layout, Range, Width, is_negative, is_zero};
use digits::Use;
use num_bigint::BigInt;
use std::cmp::Ordering;
use std::collections::BTreeSet;

/// Stored bits of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slice {
    pub source: NumberId,
    pub start: Bits,
    pub len: Bits,
}

impl Slice {
    /// The low `len` bits of this slice.
    pub fn up_to(self, len: Bits) -> Self {
        Self { len: self.len.min(len), ..self }
    }
}

/// A slice times a constant.
pub struct Product {
    pub slice: Slice,
    pub digits: Vec<Digit>,
    /// The slice is one bit, which switches the constant on or off instead of multiplying it.
    pub gated: bool,
}

/// Two slices times each other, and times a small positive constant that they have room for.
pub struct Pair {
    pub a: Slice,
    pub b: Slice,
    pub factor: u64,
}

pub struct Recipe {
    /// The sum is computed modulo `2^bits`, which holds its true value.
    pub bits: Bits,
    pub products: Vec<Product>,
    pub pairs: Vec<Pair>,
    pub constant: Vec<Digit>,
    pub looped: bool,
    /// In vectors, a correction may be a minimum: of this number, and of its sum with this.
    pub minimum: Option<(NumberId, u64)>,
    pub cost: Cost,
}

/// The cheapest way to compute `stage`, whose sources are in `plan`.
pub fn recipe(stage: &Stage, plan: &Plan, machine: &Machine) -> Recipe {
    let total = &stage.total;
    let linear = stage.sum.terms.iter().filter(|term| term.times.is_none());
    let terms = linear.flat_map(|term| slices(term, plan.number(term.source)));
    let terms: Vec<_> = terms.flat_map(|term| without_lone_top_bit(term, total.layout)).collect();
    let recode = |bits, looped| {
        let site = Site { plan, machine, layout: total.layout, bits, looped };
        site.recipe(&terms, &stage.sum)
    };
    let stored = if stage.wraps { total.range.bits() } else { total.layout.bits() };
    let mut best = recode(stored, false);
    // Dropping the spare top bits with a mask turns `x - q * (2^k - 1)` into `x + q`.
    let needed = total.range.bits();
    let subtracts = terms.iter().any(|(_, coefficient)| Bits::of(coefficient) >= needed);
    // After a 64-bit product, that saving tempts compilers into a slow, half-vectorised loop.
    let follows_wide_product = machine.multiplies
        && total.layout == Layout::Word(Width::W64)
        && terms.iter().all(|(slice, _)| slice.len > Bits::ONE);
    let can_mask = Bits::ZERO < needed && needed < stored && !total.range.is_signed() && machine.lane.is_none();
    // IFMA has no negative factors.
    let is_ifma = machine.is_vector && total.layout == Layout::Word(Width::W128);
    if subtracts && can_mask && !follows_wide_product && !is_ifma {
        let masked = recode(needed, false);
        if masked.cost < best.cost {
            best = masked;
        }
    }
    if best.cost > machine.unroll_limit && !total.layout.is_word() {
        best = recode(stored, true);
    }
    let starts_a_limb =
        |term: &Term| total.layout.width().locate(Bits::trailing_zeros(&term.coefficient)).1 == Bits::ZERO;
    if stage.method == Method::Join && stage.sum.terms.iter().all(starts_a_limb) {
        // Whole limbs side by side take no instructions.
        best.cost = 0;
    }
    best.minimum = as_minimum(stage, plan).filter(|_| machine.is_vector);
    if best.minimum.is_some() {
        // The sum mostly undoes a subtraction in the stage before.
        best.cost = Costs::ADD;
    }
    best.cost +=
        shift_cost(stage, machine) + if stage.output.range.bits() == Bits::ONE { machine.costs.lone_bit } else { 0 };
    best.cost += lane_cost(stage, plan, machine);
    if machine.splits_words() {
        best.cost = bytes::cycles(&best, stage, &machine.costs);
    }
    best
}

/// The number that `stage` corrects and what it adds, if that sum wraps around exactly where the number is negative.
fn as_minimum(stage: &Stage, plan: &Plan) -> Option<(NumberId, u64)> {
    let [Term { source, .. }, Term { coefficient, .. }] = &stage.sum.terms[..] else { return None };
    let Number { range, layout } = plan.number(*source);
    let is_correction =
        stage.sum == Sum::of([Term::whole(*source, 1), Term::new(*source, Part::Sign, coefficient.clone())]);
    let wraps = range.is_signed() && Range::up_to(layout.bits().ones()).contains(&range.offset(coefficient));
    (is_correction && wraps && layout.is_word() && *layout == stage.total.layout)
        .then_some((*source, coefficient.try_into().ok()?))
}

/// What it costs to bring the stage's sources to the width of its sum, and that to the width of its output.
fn lane_cost(stage: &Stage, plan: &Plan, machine: &Machine) -> Cost {
    let Costs { widen, narrow, .. } = machine.costs;
    if widen + narrow == 0 {
        return 0;
    }
    // The halves of an IFMA product are in 64-bit lanes.
    let lanes = |layout: Layout| layout.width().min(Width::W64);
    let change = |from: Layout, to: Layout| match lanes(from).cmp(&lanes(to)) {
        Ordering::Less => widen * from.count() as Cost,
        Ordering::Equal => 0,
        Ordering::Greater => narrow * to.count() as Cost,
    };
    let sources: BTreeSet<_> = stage.sum.terms.iter().flat_map(Term::sources).collect();
    let inward: Cost = sources.into_iter().map(|id| change(plan.number(id).layout, stage.total.layout)).sum();
    inward + change(stage.total.layout, stage.output.layout)
}

fn shift_cost(stage: &Stage, machine: &Machine) -> Cost {
    match (stage.total.layout, stage.output.layout) {
        (layout, _) if layout.width().locate(stage.shift).1 == Bits::ZERO => 0,
        (_, Layout::Word(_)) => 1,
        (_, Layout::Limbs(_, count)) => machine.costs.funnel_shift * count as Cost,
    }
}

/// `term` as multiples of stored bits. The top stored bit of a signed number also stands for all above it.
fn slices(term: &Term, number: &Number) -> Vec<(Slice, BigInt)> {
    let signed = number.range.is_signed();
    let top = if signed { number.layout.bits() } else { number.range.bits() };
    let (start, len, sign_weight) = match term.part {
        Part::Sign => (Bits::ZERO, Bits::ZERO, signed.then_some(BigInt::ONE)),
        Part::From(start) => {
            let len = top.saturating_sub(start);
            (start, len, signed.then(|| -len.power()))
        }
        Part::Field { start, len } => {
            let stored = len.min(top.saturating_sub(start));
            (start, stored, signed.then(|| len.power() - stored.power()))
        }
    };
    let source = term.source;
    let mut slices = vec![(Slice { source, start, len }, term.coefficient.clone())];
    if let Some(weight) = sign_weight {
        slices.push((Slice { source, start: top - Bits::ONE, len: Bits::ONE }, weight * &term.coefficient));
    }
    slices.retain(|(slice, coefficient)| slice.len > Bits::ZERO && !is_zero(coefficient));
    slices
}

/// Splits off a top limb of one bit, so that it too is gated and not multiplied.
fn without_lone_top_bit((slice, coefficient): (Slice, BigInt), layout: Layout) -> Vec<(Slice, BigInt)> {
    let rest = slice.len - Bits::ONE;
    let is_shift = Bits::trailing_zeros(&coefficient) + Bits::ONE == Bits::of(&coefficient);
    if layout.is_word() || rest == Bits::ZERO || layout.width().locate(rest).1 != Bits::ZERO || is_shift {
        return vec![(slice, coefficient)];
    }
    let top = (Slice { start: slice.start + rest, len: Bits::ONE, ..slice }, &coefficient << rest);
    vec![(slice.up_to(rest), coefficient), top]
}

/// Where a sum is computed.
struct Site<'a> {
    plan: &'a Plan,
    machine: &'a Machine,
    layout: Layout,
    bits: Bits,
    looped: bool,
}

impl Site<'_> {
    fn width(&self) -> Width {
        self.layout.width()
    }

    fn recipe(&self, terms: &[(Slice, BigInt)], sum: &Sum) -> Recipe {
        let (constant, mut cost) = digits::cheapest(&sum.constant, Use::Constant, self);
        let pairs: Vec<_> = sum.terms.iter().filter_map(|term| self.pair(term)).collect();
        cost += pairs.iter().map(|pair| self.pair_cost(pair)).sum::<Cost>();
        let mut products = Vec::new();
        for (slice, coefficient) in terms {
            // A compiler that sees `bit * constant` may make a branch of it, however the product is spelt.
            // SWAR lanes and IFMA products have no form that selects, and no compiler branches on a vector.
            let is_ifma = self.machine.is_vector && self.width() == Width::W128;
            let single_bit = slice.len == Bits::ONE && self.machine.lane.is_none() && !is_ifma;
            let usage = if single_bit { Use::Gated } else { Use::Times(*slice) };
            let (digits, price) = digits::cheapest(coefficient, usage, self);
            if !digits.is_empty() {
                cost += price + self.extraction_cost(slice, &digits);
                products.push(Product { slice: *slice, gated: single_bit && !digits::is_one_shift(&digits), digits });
            }
        }
        let negative =
            products.iter().flat_map(|product| &product.digits).chain(&constant).filter(|digit| digit.negative);
        if let Some(lowest) = negative.map(|digit| digit.position).min() {
            // A borrow runs all the way to the top limb.
            cost += (self.layout.count() - 1).saturating_sub(self.width().locate(lowest).0) as Cost / 2;
        }
        cost += Cost::from(self.bits < self.layout.bits());
        cost -= self.absorbed(&products, &pairs);
        let limbs = self.layout.count() as Cost;
        let cost = if self.layout.count() > self.machine.costs.cheap_carries { 2 * cost } else { cost };
        // Where the elements have 32 bits, a longer value takes two registers.
        let is_doubled = self.machine.is_vector
            && !matches!(self.width(), Width::W16 | Width::W128)
            && self.layout != Layout::Word(self.machine.narrowest);
        let cost = if is_doubled { 2 * cost } else { cost };
        // The first term is not added to anything, but a long sum crowds the registers.
        let cost = if limbs <= 2 { cost.saturating_sub(limbs) } else { cost + self.crowding(sum) };
        Recipe { bits: self.bits, products, pairs, constant, looped: self.looped, minimum: None, cost }
    }

    /// What it costs to find registers for a long sum. One that adds a row to a running total reuses those of the total.
    fn crowding(&self, sum: &Sum) -> Cost {
        let is_total = |term: &Term| {
            let is_plain = term.part == Part::WHOLE && term.times.is_none() && term.coefficient == BigInt::ONE;
            is_plain
                && self
                    .plan
                    .stage(term.source)
                    .is_some_and(|stage| matches!(stage.method, Method::Multiply | Method::Montgomery))
        };
        let adds_one_row = sum.terms.len() == 2 && !sum.terms.iter().any(|term| is_negative(&term.coefficient));
        if adds_one_row && sum.terms.iter().any(is_total) { 0 } else { self.layout.count() as Cost / 2 }
    }

    /// The additions that are saved because a run of products takes in a plain row as it goes.
    fn absorbed(&self, products: &[Product], pairs: &[Pair]) -> Cost {
        let words = |slice: Slice| self.width().count(slice.len.min(self.bits));
        let multiplied = |product: &Product| product.digits.iter().filter(|digit| digit.magnitude != 1).count();
        let runs = products.iter().filter(|product| !product.gated && multiplied(product) > 0);
        let runs = runs.map(|product| multiplied(product).max(words(product.slice)));
        let longest = runs.chain(pairs.iter().map(|pair| words(pair.a).max(words(pair.b)))).max().unwrap_or(0);
        let plain = products
            .iter()
            .find(|product| product.digits[..] == [Digit::ONE])
            .map_or(0, |product| words(product.slice));
        if longest < 2 || self.looped { 0 } else { longest.min(plain) as Cost }
    }

    fn pair(&self, term: &Term) -> Option<Pair> {
        let slice = |(source, part)| Some(slices(&Term::new(source, part, 1), self.plan.number(source)).first()?.0);
        let b = slice(term.times?)?;
        let factor = u64::try_from(&term.coefficient).ok().filter(|&factor| factor != 0)?;
        Some(Pair { a: slice((term.source, term.part))?, b, factor })
    }

    fn pair_cost(&self, Pair { a, b, .. }: &Pair) -> Cost {
        if self.layout.is_word() {
            return Costs::LOW_MULTIPLY + Costs::ADD;
        }
        let (rows, columns) = (self.width().count(a.len) as Cost, self.width().count(b.len) as Cost);
        let each = self.machine.costs.multiply_add;
        match (self.looped, a == b) {
            (true, _) => rows * (columns + 1) * (each + 2),
            (false, true) => rows * (rows + 1) / 2 * each + 2 * (rows - 1),
            (false, false) => rows * (columns * each + 1) - 1,
        }
    }

    /// What it costs to cut `slice` out of its number, beyond what its digits account for.
    fn extraction_cost(&self, slice: &Slice, digits: &[Digit]) -> Cost {
        let number = self.plan.number(slice.source);
        let width = number.layout.width();
        // Vector multipliers give each half of an IFMA product by itself, and read only the low half of a lane.
        let is_operand = (slice.start, slice.len) == (Bits::ZERO, Bits(32)) && !digits::is_one_shift(digits);
        if self.machine.is_vector && (width == Width::W128 || is_operand) {
            return 0;
        }
        let end = slice.start + slice.len;
        let masked = end < number.range.bits() && width.locate(end).1 != Bits::ZERO && slice.len < self.bits;
        let offset = width.locate(slice.start).1;
        let shift = if offset == Bits::ZERO {
            0
        } else if offset + slice.len.min(self.bits) <= width.bits() {
            1
        } else if self.layout.is_word() || digits.iter().any(|digit| digit.magnitude != 1) {
            self.machine.costs.funnel_shift * self.width().count(slice.len.min(self.bits)) as Cost
        } else {
            0
        };
        // Cutting through a limb leaves a copy of it to mask as well.
        shift + Cost::from(masked) * if self.layout.is_word() { 1 } else { 2 }
    }
}
