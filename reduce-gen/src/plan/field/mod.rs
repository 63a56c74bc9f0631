//! Plans for the arithmetic of a field or a ring.
//!
//! In: a valid spec of a type, and a machine. Out: a representation, and a plan for each operation on it.
//!
//! A representation fixes how an element is stored, and the bound that every operation both
//! accepts and keeps. The candidates that the modulus's shape allows are priced by their
//! product, sum and difference, and the cheapest gets the other operations.

mod column;
mod derived;
mod formula;
mod latency;
mod montgomery;
mod powers;
mod roots;
mod saturated;
mod transform;
mod unsaturated;
mod vectors;

pub use derived::constants;
pub use roots::square_root;
pub use transform::tables;

use super::draft::Draft;
use super::machine::Machine;
use super::methods::Problem;
use super::reducer::{cannot_serve, within_unroll_limit};
use crate::ir::{
    Arithmetic, Fused, Method, Number, NumberId, Operation, Prepared, Representation, Shape, Step, StepName, Unit,
};
use crate::plan::Planned;
use crate::spec::formula::PartId;
use crate::spec::{self, field::TypeSpec};
use crate::target::{Cost, Costs};
use crate::units::{Bits, Layout, Range, Width};
use formula::{Expression, Fuser, Goal, Pool, Prices, Task};
use num_bigint::BigInt;
use saturated::Saturated;
use unsaturated::Unsaturated;
use vectors::InLanes;

/// A sum of products is reduced once for at most this many of them.
const MAX_TERMS: u32 = 1 << 12;

/// These decide the representation, with how often each counts.
const PRICED: [(Operation, Cost); 3] = [(Operation::Mul, 4), (Operation::Add, 1), (Operation::Sub, 1)];
/// From this many unsaturated limbs, assembly on full limbs gains more in products than it loses in sums.
const LIMBS_FOR_ASSEMBLY: usize = 7;
const OTHERS: [Operation; 6] = [
    Operation::Square,
    Operation::MulSmall,
    Operation::Accumulate,
    Operation::Settle,
    Operation::Import,
    Operation::Export,
];

fn weight(operation: Operation) -> Cost {
    PRICED.iter().find(|(priced, _)| *priced == operation).map_or(0, |(_, weight)| *weight)
}

/// The numbers that hold a sum of `count` values of `shape`.
fn sum_of(shape: &Shape, count: u32) -> Vec<Number> {
    let scaled = |number: &Number| Number { range: Range::up_to(&number.range.max * count), layout: number.layout };
    shape.numbers.iter().map(scaled).collect()
}

/// The layout in which values enter and leave, on every target.
fn words(bits: Bits) -> Layout {
    Layout::Limbs(Width::W64, Width::W64.count(bits))
}

/// The steps of a prepared factor, and the cost of one product by it.
struct Preparation {
    steps: Vec<Step<Planned>>,
    prepared: Prepared,
    cost: Cost,
}

/// One way to represent elements, which can plan every operation.
trait Candidate {
    fn representation(&self) -> &Representation;

    /// Extends `draft`, which has only the operation's inputs, so that it ends in an element or a sum.
    fn compute(&self, operation: Operation, draft: Draft) -> Option<Draft>;

    /// Every way to compute a product or a square that is worth trying in assembly.
    fn products(&self, _: Operation, _: Draft) -> Vec<Draft> {
        Vec::new()
    }

    fn fuser(&self) -> &dyn Fuser;

    /// A product by a prepared factor, if the representation has one.
    fn prepare(&self, _: &Machine) -> Option<Preparation> {
        None
    }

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

pub fn arithmetic(spec: &TypeSpec, machine: Machine) -> spec::Result<Arithmetic<Planned>> {
    let (planner, p) = (Planner { spec, machine }, &spec.modulus.value);
    let complete = planner.priced().into_iter().find_map(|(_, candidate, mut drafts)| {
        let representation = candidate.representation().clone();
        let is_scaled = representation.scale > Bits::ZERO;
        let (separate, shared): (Vec<_>, Vec<_>) =
            [(Operation::Normalize, is_scaled), (Operation::ExportOdd, !p.bit(0))]
                .into_iter()
                .partition(|(_, differs_from_export)| *differs_from_export);
        let others = OTHERS.into_iter().chain(separate.into_iter().map(|(operation, _)| operation));
        drafts.extend(planner.plans(&*candidate, others)?);
        let vectors = planner.vectors(&representation, &drafts);
        let packed = InLanes::new(p, &representation, machine).and_then(|lanes| lanes.packed(&vectors));
        let preparation = spec.needs().prepared_factors.then(|| candidate.prepare(&machine)).flatten();
        let preparation = preparation.filter(|preparation| preparation.cost <= drafts[0].1.cost);
        let by_prepared = preparation.as_ref().map(|preparation| preparation.cost);
        let (rows, prepared) = preparation.map(|Preparation { steps, prepared, .. }| (steps, prepared)).unzip();
        let sum_of_two = planner.sum_of_two(candidate.fuser()).map(|code| (Operation::SumOfTwo, code));
        let (of_formulas, formulas) = planner.formulas(&*candidate, &drafts, by_prepared);
        let scalar =
            |(operation, draft)| (operation, Planned::new(draft, planner.for_assembly(&*candidate, operation)));
        // Where formulas are not fused, memory is scarce, and each product of an extension calls dozens of these.
        let is_outlined = machine.formula_limit.is_none() && !spec.formulas.extensions.is_empty();
        let step =
            |(operation, code)| Step { is_outlined, ..representation.signature(operation, Unit::Scalar, p).with(code) };
        let mut steps = Vec::from_iter(drafts.into_iter().map(scalar).chain(sum_of_two).map(step));
        steps.extend(vectors.into_iter().map(|step| step.map(|draft| Planned::new(draft, Vec::new()))));
        steps.extend(rows.into_iter().flatten().chain(packed.into_iter().flatten()).chain(of_formulas));
        let (of_butterflies, butterflies) = transform::butterflies(spec, &representation, &steps, machine).unzip();
        steps.extend(of_butterflies.into_iter().flatten());
        let aliases = shared.into_iter().map(|(operation, _)| (operation, Operation::Export)).collect();
        Some(Arithmetic { representation, steps, aliases, formulas, prepared, butterflies })
    });
    let arithmetic = complete.ok_or_else(|| cannot_serve(&spec.settings(), machine.limb))?;
    let is_operation = |step: &&Step<_>| step.unit == Unit::Scalar && matches!(step.name, StepName::Operation(_));
    within_unroll_limit(arithmetic.steps.iter().filter(is_operation).map(|step| &step.code), &spec.options)?;
    Ok(arithmetic)
}

impl<'a> Planner<'a> {
    fn priced(&self) -> Vec<Priced<'a>> {
        let (p, machine) = (&self.spec.modulus.value, &self.machine);
        // On other words, converting to Montgomery form takes a product.
        let is_fixed = self.spec.montgomery && machine.limb == Width::W64;
        let mut saturated = match is_fixed {
            true => vec![Saturated::in_whole_words(p, words(self.spec.bits()).bits(), machine)],
            false => Saturated::candidates(p, self.spec.bits(), machine),
        };
        saturated.retain(|candidate| {
            self.spec.transforms.is_empty() || transform::suits(&candidate.representation().element, p)
        });
        let saturated = saturated.into_iter().map(|candidate| Box::new(candidate) as _);
        let mut unsaturated = if is_fixed { Vec::new() } else { Unsaturated::candidates(p, machine) };
        unsaturated.retain(|candidate| !machine.wants_assembly() || candidate.count() < LIMBS_FOR_ASSEMBLY);
        let unsaturated = unsaturated.into_iter().map(|candidate| Box::new(candidate) as _);
        let price = |candidate: Box<dyn Candidate + 'a>| {
            let drafts = self.plans(&*candidate, PRICED.map(|(operation, _)| operation))?;
            // The bound of a short element decides how wide its lanes are. Long ones are cut into digits anyway.
            let representation = candidate.representation();
            let is_short = representation.element.numbers[0].layout.bits() < Width::W64.bits();
            let vectors = if is_short { self.vectors(representation, &drafts) } else { Vec::new() };
            let wastes_lanes = self.spec.bits() < Width::W16.bits() && !representation.has_short_lanes();
            let scalar = drafts.iter().map(|(operation, draft)| (*operation, draft));
            let in_vectors = vectors.iter().filter_map(|step| match step.name {
                StepName::Operation(operation) => Some((operation, &step.code)),
                _ => None,
            });
            let all = scalar.chain(in_vectors);

            let cost = |(operation, draft): (_, &Draft)| match weight(operation) * draft.cost {
                cost if draft.machine.is_vector && wastes_lanes => 2 * cost,
                cost if !draft.machine.is_vector && operation == Operation::Mul && is_short => {
                    cost + machine.costs.wait * latency::of(&draft.plan)
                }
                cost => cost,
            };
            Some((all.map(cost).sum(), candidate, drafts))
        };
        let mut priced: Vec<_> = saturated.chain(unsaturated).filter_map(price).collect();
        priced.sort_by_key(|(cost, ..)| *cost);
        self.reprice_for_assembly(&mut priced);
        priced
    }

    /// Assembly may favour another representation than the first of `priced`, but never one with slower sums.
    fn reprice_for_assembly(&self, priced: &mut Vec<Priced<'a>>) {
        let product = |(_, candidate, _): &Priced| {
            self.for_assembly(&**candidate, Operation::Mul).iter().map(cost_in_assembly).min()
        };
        let sums = |(.., drafts): &Priced| drafts[1..].iter().map(|(_, draft)| draft.cost).sum::<Cost>();
        let Some(portable) = priced.first().filter(|first| product(first).is_some()).map(sums) else { return };
        priced.retain(|entry| sums(entry) <= portable);
        for entry in priced.iter_mut() {
            let compiled = entry.2[0].1.cost;
            entry.0 = entry.0 + weight(Operation::Mul) * product(entry).unwrap_or(compiled)
                - weight(Operation::Mul) * compiled;
        }
        priced.sort_by_key(|(cost, ..)| *cost);
    }

    /// The operations in vectors, if they are wanted, beside these `scalar` ones.
    fn vectors(&self, representation: &Representation, scalar: &[(Operation, Draft)]) -> Vec<Step<Draft>> {
        let cost =
            |wanted| scalar.iter().find(|(operation, _)| *operation == wanted).map_or(0, |(_, draft)| draft.cost);
        InLanes::new(&self.spec.modulus.value, representation, self.machine)
            .map_or(Vec::new(), |lanes| lanes.operations(cost))
    }

    /// A long sum of products starts from zero and ends in a longer reduction, which two products do not make up for.
    fn sum_of_two(&self, fuser: &dyn Fuser) -> Option<Planned> {
        let p = &self.spec.modulus.value;
        let expression = Expression::term(vec![0, 1], 1).with(vec![2, 3], &BigInt::ONE, p);
        let task = Task { goal: Goal::Element, expression, operands: vec![fuser.holding(); 4] };
        let limbs = self.machine.limb.count(self.spec.bits()) as Cost;
        let has_room =
            self.machine.limb == Width::W64 && 2 * limbs * limbs * Costs::MULTIPLY_ADD <= self.machine.unroll_limit;
        has_room.then(|| fuser.solve(&task, &self.machine))?.map(|solution| solution.code)
    }

    /// The parts of the formulas on each unit, and their steps. The type has these `operations`, and may have a product
    /// `by_prepared` factors at some cost.
    fn formulas(
        &self,
        candidate: &dyn Candidate,
        operations: &[(Operation, Draft)],
        by_prepared: Option<Cost>,
    ) -> (Vec<Step<Planned>>, Vec<Fused>) {
        let (p, formulas) = (&self.spec.modulus.value, &self.spec.formulas);
        let Some(limit) = self.machine.formula_limit else {
            return (
                Vec::new(),
                (0..formulas.parts.len()).map(|index| formula::as_written(formulas, PartId(index), p)).collect(),
            );
        };
        let cost = |(operation, draft): &(Operation, Draft)| {
            (
                *operation,
                self.for_assembly(candidate, *operation).iter().map(cost_in_assembly).min().unwrap_or(draft.cost),
            )
        };
        let limbs = self.machine.limb.count(self.spec.bits()) as Cost;
        let mut prices = Prices {
            operations: operations.iter().map(cost).collect(),
            by_prepared: 0,
            in_assembly: self.machine.wants_assembly() && limbs > 2,
            is_one_word: self.machine.limb == Width::W64 && limbs == 1,
            call: if limbs > 2 { 10 + 4 * limbs } else { 0 },
        };
        // That cost is of portable code.
        prices.by_prepared =
            by_prepared.map_or(prices.product(), |cost| cost * prices.product() / operations[0].1.cost.max(1));
        let mut pool = Pool::new(candidate.fuser(), self.machine, Unit::Scalar);
        let priced = formula::Planner::new(&mut pool, formulas, &prices, limit, p).scalar();
        let mut fused = Vec::from_iter(priced.iter().map(|priced| priced.fused.clone()));
        let mut steps = pool.finish(&mut fused, prices.call);
        let lanes = InLanes::new(p, candidate.representation(), self.machine);
        for (in_vectors, forms) in lanes.into_iter().flat_map(|lanes| lanes.formulas(formulas, &priced, &prices)) {
            steps.extend(in_vectors);
            fused.extend(forms);
        }
        (steps, fused)
    }

    /// Compilers do sums and the products of one word as well as assembly would.
    fn for_assembly(&self, candidate: &dyn Candidate, operation: Operation) -> Vec<Draft> {
        let representation = candidate.representation();
        let is_product = matches!(operation, Operation::Mul | Operation::Square | Operation::Accumulate);
        if !is_product || !self.machine.wants_assembly() || representation.element.numbers[0].layout.is_word() {
            return Vec::new();
        }
        let inputs = representation.signature(operation, Unit::Scalar, &self.spec.modulus.value).inputs();
        candidate.products(operation, Draft::new(inputs, self.machine.in_assembly(), false))
    }

    fn plans(
        &self,
        candidate: &dyn Candidate,
        operations: impl IntoIterator<Item = Operation>,
    ) -> Option<Vec<(Operation, Draft)>> {
        operations.into_iter().map(|operation| Some((operation, self.plan(candidate, operation)?))).collect()
    }

    fn plan(&self, candidate: &dyn Candidate, operation: Operation) -> Option<Draft> {
        let (p, words) = (&self.spec.modulus.value, words(self.spec.bits()));
        let inputs = candidate.representation().signature(operation, Unit::Scalar, p).inputs();
        // Constants are imported at compile time, where nothing can be selected without a mask.
        let is_const = operation == Operation::Import && !self.spec.options.vartime;
        let machine =
            if is_const { Machine { costs: self.machine.costs.in_const(), ..self.machine } } else { self.machine };
        let mut draft = Draft::new(inputs, machine, false);
        let modulus = match operation {
            Operation::Export | Operation::Normalize | Operation::ExportOdd => operation.modulus(p),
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

/// Barrett's estimate and its remainder are short rows that wait for each other, which a count of products hides.
fn cost_in_assembly(draft: &Draft) -> Cost {
    let estimates = draft.plan.stages.iter().any(|stage| stage.method == Method::Estimate);
    if estimates { draft.cost * 5 / 4 } else { draft.cost }
}

/// The inverse of `odd` modulo `2^bits`. Each of Newton's steps doubles the bits that are right.
fn inverse(odd: &BigInt, bits: Bits) -> BigInt {
    let low = odd.iter_u64_digits().next().unwrap_or(0);
    let inverse = (0..6).fold(1u64, |inverse, _| inverse.wrapping_mul(2u64.wrapping_sub(low.wrapping_mul(inverse))));
    let further = 0..bits.0.div_ceil(64).next_power_of_two().ilog2();
    bits.truncate(
        &further.fold(inverse.into(), |inverse: BigInt, _| bits.truncate(&(&inverse * (2u32 - odd * &inverse)))),
    )
}

/// The inputs from `first` on.
fn inputs(first: usize) -> impl Iterator<Item = NumberId> {
    (first..).map(NumberId::Input)
}
