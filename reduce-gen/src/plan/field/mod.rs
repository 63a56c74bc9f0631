//! Plans for the arithmetic of a field or a ring.
//!
//! A representation fixes how an element is stored, and the bound that every operation both
//! accepts and keeps. The candidates that the modulus's shape allows are priced by their
//! product, sum and difference, and the cheapest gets the other operations.

mod column;
mod derived;
mod saturated;
mod unsaturated;
mod vectors;

pub use derived::Derived;
pub use vectors::Vectorized;

use super::draft::Draft;
use super::kernel::{Planned, cannot_serve, within_unroll_limit};
use super::machine::{Cost, Machine};
use super::methods::Problem;
use super::{Method, Number, NumberId};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;
use saturated::Saturated;
use unsaturated::Unsaturated;

/// A sum of products is reduced once for at most this many of them.
const MAX_TERMS: u32 = 1 << 12;

/// The operations that are planned and proved. `a` and `b` are elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Mul,
    Add,
    Sub,
    Square,
    /// `a` times a `u32`.
    MulSmall,
    /// An unreduced sum, plus `a * b`.
    Accumulate,
    /// That sum as an element.
    Settle,
    /// From any number in the 64-bit words that the modulus takes.
    Import,
    /// The value of `a`, fully reduced, in those words.
    Export,
    /// As `Export`, but without dividing out Montgomery's factor. It is enough for comparing.
    Normalize,
    /// As `Export`, modulo the odd part of an even modulus.
    ExportOdd,
}

impl Operation {
    /// These decide the representation, with how often each counts.
    const PRICED: [(Self, u64); 3] = [(Self::Mul, 4), (Self::Add, 1), (Self::Sub, 1)];
    const OTHERS: [Self; 6] =
        [Self::Square, Self::MulSmall, Self::Accumulate, Self::Settle, Self::Import, Self::Export];
}

/// Numbers that stand for their sum, each shifted left by its offset. They have one layout.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub numbers: Vec<Number>,
    pub offsets: Vec<Bits>,
}

impl Shape {
    fn single(number: Number) -> Self {
        Self { numbers: vec![number], offsets: vec![Bits::ZERO] }
    }

    /// The shape that holds the sum of `count` of these.
    pub fn times(&self, count: u32) -> Self {
        let scaled = |number: &Number| Number { range: Range::up_to(&number.range.max * count), layout: number.layout };
        Self { numbers: self.numbers.iter().map(scaled).collect(), offsets: self.offsets.clone() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Representation {
    pub element: Shape,
    /// An element stands for its number over `2^scale`: Montgomery's factor.
    pub scale: Bits,
    /// An unreduced product, in the layout of a sum of them.
    pub product: Shape,
    /// How many products that layout holds.
    pub terms: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Arithmetic<P> {
    pub representation: Representation,
    pub operations: Vec<(Operation, P)>,
    pub vectors: Vec<Vectorized<P>>,
}

impl<P> Arithmetic<P> {
    pub fn map<Q>(self, convert: impl Fn(P) -> Q) -> Arithmetic<Q> {
        let vector = |Vectorized { operation, needs_ifma, least_lanes, code }| Vectorized {
            operation,
            needs_ifma,
            least_lanes,
            code: convert(code),
        };
        let vectors = self.vectors.into_iter().map(vector).collect();
        let operations = self.operations.into_iter().map(|(operation, code)| (operation, convert(code))).collect();
        Arithmetic { representation: self.representation, operations, vectors }
    }
}

/// The layout in which values enter and leave, on every target.
pub fn words(bits: Bits) -> Layout {
    Layout::Limbs(Width::W64, Width::W64.count(bits))
}

/// One way to represent elements, which can plan every operation.
trait Candidate {
    fn representation(&self) -> &Representation;

    /// Extends `draft`, which has only the operation's inputs, so that it ends in an element or a sum.
    fn compute(&self, operation: Operation, draft: Draft) -> Option<Draft>;

    /// Makes the current number congruent to the input, over Montgomery's factor if `unscale`, and within `problem`'s goal.
    fn export(&self, draft: Draft, unscale: bool, problem: &Problem) -> Option<Draft>;
}

struct Planner<'a> {
    spec: &'a TypeSpec,
    machine: Machine,
}

/// A candidate, its cost, and the plans that it was priced by.
type Priced<'a> = (Cost, Box<dyn Candidate + 'a>, Vec<(Operation, Draft)>);

/// The representations that the modulus allows, cheapest first.
pub fn representations(spec: &TypeSpec, machine: Machine) -> Vec<(Representation, Cost)> {
    let priced = Planner { spec, machine }.priced();
    priced.into_iter().map(|(cost, candidate, _)| (candidate.representation().clone(), cost)).collect()
}

pub fn arithmetic(spec: &TypeSpec, machine: Machine) -> syn::Result<Arithmetic<Planned>> {
    let (planner, p) = (Planner { spec, machine }, &spec.modulus.value);
    let complete = planner.priced().into_iter().find_map(|(_, candidate, mut drafts)| {
        let representation = candidate.representation().clone();
        let scaled = (representation.scale > Bits::ZERO).then_some(Operation::Normalize);
        let even = (!p.bit(0)).then_some(Operation::ExportOdd);
        drafts.extend(planner.plans(&*candidate, Operation::OTHERS.into_iter().chain(scaled).chain(even))?);
        let cost =
            |wanted| drafts.iter().find(|(operation, _)| *operation == wanted).map_or(0, |(_, draft)| draft.cost);
        let vectors =
            if machine.wants_vectors { vectors::plans(p, &representation, cost, &machine) } else { Vec::new() };
        let operations =
            drafts.into_iter().map(|(operation, draft)| (operation, (draft.plan, draft.machine))).collect();
        Some(Arithmetic { representation, operations, vectors })
    });
    let arithmetic = complete.ok_or_else(|| cannot_serve(&spec.settings(), machine.limb))?;
    within_unroll_limit(arithmetic.operations.iter().map(|(_, planned)| planned), &spec.options)?;
    Ok(arithmetic)
}

impl<'a> Planner<'a> {
    fn priced(&self) -> Vec<Priced<'a>> {
        let (p, machine) = (&self.spec.modulus.value, &self.machine);
        let saturated =
            Saturated::candidates(p, self.spec.bits(), machine).into_iter().map(|candidate| Box::new(candidate) as _);
        let unsaturated = Unsaturated::candidates(p, machine).into_iter().map(|candidate| Box::new(candidate) as _);
        let price = |candidate: Box<dyn Candidate + 'a>| {
            let drafts = self.plans(&*candidate, Operation::PRICED.map(|(operation, _)| operation))?;
            let cost = drafts.iter().zip(Operation::PRICED).map(|((_, draft), (_, weight))| draft.cost * weight).sum();
            Some((cost, candidate, drafts))
        };
        let mut priced: Vec<_> = saturated.chain(unsaturated).filter_map(price).collect();
        priced.sort_by_key(|(cost, ..)| *cost);
        priced
    }

    fn plans(
        &self,
        candidate: &dyn Candidate,
        operations: impl IntoIterator<Item = Operation>,
    ) -> Option<Vec<(Operation, Draft)>> {
        operations.into_iter().map(|operation| Some((operation, self.plan(candidate, operation)?))).collect()
    }

    fn plan(&self, candidate: &dyn Candidate, operation: Operation) -> Option<Draft> {
        let Representation { element, product, terms, .. } = candidate.representation();
        let (p, words) = (&self.spec.modulus.value, words(self.spec.bits()));
        let full = |layout: Layout| vec![Number { range: Range::up_to(layout.bits().ones()), layout }];
        let element = || element.numbers.clone();
        let inputs = match operation {
            Operation::Mul | Operation::Add | Operation::Sub => [element(), element()].concat(),
            Operation::Square | Operation::Export | Operation::Normalize | Operation::ExportOdd => element(),
            Operation::MulSmall => [element(), full(Layout::Word(Width::W32))].concat(),
            Operation::Accumulate => [element(), element(), product.times(terms - 1).numbers].concat(),
            Operation::Settle => product.times(*terms).numbers,
            Operation::Import => full(words),
        };
        // Constants are imported at compile time, where nothing can be selected without a mask.
        let machine = Machine {
            selects: self.machine.selects && (operation != Operation::Import || self.spec.options.vartime),
            ..self.machine
        };
        let mut draft = Draft::new(inputs, machine, false);
        let modulus = match operation {
            Operation::Export | Operation::Normalize => p.clone(),
            Operation::ExportOdd => p >> Bits::trailing_zeros(p),
            _ => {
                if operation == Operation::Import && machine.limb != Width::W64 {
                    draft = draft.regroup(Method::Load, machine.layout(words.bits()));
                }
                return candidate.compute(operation, draft);
            }
        };
        let problem = Problem::new(&modulus, &modulus - 1u32, None);
        Some(candidate.export(draft, operation != Operation::Normalize, &problem)?.finish(words, None, p))
    }
}

/// The inverse of `odd` modulo `2^bits`.
fn inverse(odd: &BigInt, bits: Bits) -> BigInt {
    bits.truncate(odd).modinv(&bits.power()).expect("an odd number has an inverse")
}

/// The inputs from `first` on.
fn inputs(first: usize) -> impl Iterator<Item = NumberId> {
    (first..).map(NumberId::Input)
}
