//! What each operation of a field or a ring must do.
//!
//! Every operation accepts any element within the representation's bounds and gives one
//! within them, so any sequence of operations is safe. With `R = 2^scale`, an element whose
//! numbers add up to `v` stands for `v / R`.

use super::contract::Contract;
use super::shapes::{is_well_formed, product, value, weighted};
use super::{Checked, Failure, Proof, Proved, constants, each_variant, formula, judge, packed, prepared, require};
use crate::ir::{
    Arithmetic, Number, NumberId, Operation, Part, Plan, Program, Representation, Shape, Sum, Term, TypeCode, Unit,
};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;

pub type ProvedType = Proved<TypeSpec, TypeCode<Checked>>;

/// Every type's methods are written in all of these.
const REQUIRED: [Operation; 11] = [
    Operation::Mul,
    Operation::Add,
    Operation::Sub,
    Operation::Square,
    Operation::MulSmall,
    Operation::Accumulate,
    Operation::Settle,
    Operation::Import,
    Operation::Export,
    Operation::Normalize,
    Operation::ExportOdd,
];

pub fn prove(spec: TypeSpec, TypeCode { constants, variants }: TypeCode<Program>) -> Proof<ProvedType> {
    constants::prove(&constants, &spec)?;
    let variants =
        each_variant(&spec.settings(), variants, |arithmetic| with_contracts(arithmetic, &spec, judge(&spec.options)))?;
    Ok(Proved { spec, code: TypeCode { constants, variants } })
}

/// Proves one more program for an `operation` of a proved type. Some are printed twice, with other helpers.
pub fn prove_copy(program: Program, operation: Operation, of: &Arithmetic<Checked>, spec: &TypeSpec) -> Proof {
    let (p, modulus) = (&spec.modulus.value, &modulus_of(operation, &spec.modulus.value));
    require(operation != Operation::Accumulate, "it has no copy")?;
    let contract = contract(operation, &of.representation, modulus, Bits::of(&(p - 1u32)));
    judge(&spec.options)(program, &contract).map(|_| ()).map_err(within(operation, ""))
}

fn modulus_of(operation: Operation, p: &BigInt) -> BigInt {
    if operation == Operation::ExportOdd { p >> Bits::trailing_zeros(p) } else { p.clone() }
}

/// Gives each program of `arithmetic` to `judge`, with its contract.
pub(super) fn with_contracts<T>(
    Arithmetic { representation, operations, aliases, vectors, packed, formulas, prepared }: Arithmetic<Program>,
    spec: &TypeSpec,
    mut judge: impl FnMut(Program, &Contract) -> Proof<T>,
) -> Proof<Arithmetic<T>> {
    let p = &spec.modulus.value;
    well_formed(&representation, p)?;
    let odd = modulus_of(Operation::ExportOdd, p);
    let contract_on = |representation: &Representation, operation| {
        let modulus = if operation == Operation::ExportOdd { &odd } else { p };
        contract(operation, representation, modulus, Bits::of(&(p - 1u32)))
    };
    let contract = |operation| contract_on(&representation, operation);
    let in_lanes = Representation { element: representation.in_lanes(), ..representation.clone() };

    let own: Vec<_> = operations.iter().map(|(operation, _)| *operation).collect();
    for required in REQUIRED {
        let given = own.iter().chain(aliases.iter().map(|(alias, _)| alias)).filter(|&&given| given == required);
        require(given.count() == 1, "it is missing, or is given twice").map_err(within(required, ""))?;
    }
    for &(alias, original) in &aliases {
        let is_same = own.contains(&original) && contract(alias) == contract(original);
        require(is_same, "it shares the code of an operation that does something else").map_err(within(alias, ""))?;
    }
    let mut scalar = Vec::new();
    for (operation, program) in operations {
        let plans = [Some(&program.plan), program.assembly.as_ref().map(|assembly| &assembly.plan)];
        let adds = operation != Operation::Accumulate || plans.into_iter().flatten().all(only_adds);
        let proof = judge(program, &contract(operation));
        let proof = proof.and_then(|code| require(adds, "a sum of products can outgrow its bound").map(|()| code));
        scalar.push((operation, proof.map_err(within(operation, ""))?));
    }
    let mut in_vectors = Vec::new();
    for vector in vectors {
        let (operation, labels) = (vector.operation, vector.with(()));
        let is_binary = matches!(operation, Operation::Add | Operation::Sub | Operation::Mul);
        let unit = if vector.needs_ifma { Unit::Ifma } else { Unit::Vectors };
        let proof = require(is_binary, "it has no such form")
            .and_then(|()| judge(vector.code, &Contract { unit, ..contract_on(&in_lanes, operation) }));
        in_vectors.push(labels.with(proof.map_err(within(operation, " in vectors"))?));
    }
    let packed = packed.map(|own| packed::with_contracts(own, &representation, p, &mut judge)).transpose();
    let packed = packed.map_err(|failure| failure.within("a packed value"))?;
    let prepared = prepared.map(|own| prepared::with_contracts(own, &representation, p, &mut judge)).transpose();
    let prepared = prepared.map_err(|failure| failure.within("a prepared factor"))?;
    let fused = |fused| formula::with_contracts(fused, &representation, spec, &mut judge);
    let formulas = formulas.into_iter().map(fused).collect::<Proof<_>>()?;
    Ok(Arithmetic { representation, operations: scalar, aliases, vectors: in_vectors, packed, formulas, prepared })
}

fn within(operation: Operation, form: &str) -> impl Fn(Failure) -> Failure {
    move |failure| failure.within(format!("`{}`{form}", operation.name()))
}

fn well_formed(representation: &Representation, p: &BigInt) -> Proof {
    require(representation.scale == Bits::ZERO || p.bit(0), "Montgomery's factor has no inverse")?;
    require(representation.terms > 0, "a sum has no room for a product")?;
    require(representation.terms <= u16::MAX.into(), "a 16-bit chip cannot count the products of a sum")?;
    require([&representation.element, &representation.product].into_iter().all(is_well_formed), "a shape is malformed")
}

/// The shape that holds the sum of `count` values of `shape`.
fn sum_of(shape: &Shape, count: u32) -> Shape {
    let mut sum = shape.clone();
    sum.numbers.iter_mut().for_each(|number| number.range.max *= count);
    sum
}

/// `bits` is the length of the largest element.
fn contract<'a>(
    operation: Operation,
    representation: &Representation,
    modulus: &'a BigInt,
    bits: Bits,
) -> Contract<'a> {
    let Representation { element, scale, product: one_product, terms } = representation;
    let count = element.numbers.len();
    let (a, b) = (value(element, 0), value(element, count));
    let (one, two) = (element.numbers.clone(), [&element.numbers[..], &element.numbers].concat());
    let words = Layout::Limbs(Width::W64, Width::W64.count(bits));
    let canonical = |scale: Bits| vec![(Number { range: Range::up_to(modulus - 1u32), layout: words }, scale.power())];
    let sum = sum_of(one_product, *terms);

    let (inputs, outputs, expected) = match operation {
        Operation::Add => (two, weighted(element, Bits::ZERO), [a, b].concat()),
        Operation::Sub => {
            let negated = b.into_iter().map(|term| Term::whole(term.source, -term.coefficient));
            (two, weighted(element, Bits::ZERO), a.into_iter().chain(negated).collect())
        }
        Operation::Mul => (two, weighted(element, *scale), product(&a, &b)),
        Operation::Square => (one, weighted(element, *scale), product(&a, &a)),
        Operation::SumOfTwo => {
            let second = product(&value(element, 2 * count), &value(element, 3 * count));
            ([&two[..], &two].concat(), weighted(element, *scale), [product(&a, &b), second].concat())
        }
        Operation::MulSmall => {
            let inputs = [one, vec![Number::filling(Layout::Word(Width::W32))]].concat();
            (inputs, weighted(element, Bits::ZERO), product(&a, &[Term::whole(NumberId::Input(count), 1)]))
        }
        Operation::Accumulate => {
            let inputs = [two, sum_of(one_product, terms - 1).numbers].concat();
            (inputs, weighted(&sum, Bits::ZERO), [product(&a, &b), value(&sum, 2 * count)].concat())
        }
        Operation::Settle => (sum.numbers.clone(), weighted(element, *scale), value(&sum, 0)),
        Operation::Import => (
            vec![Number::filling(words)],
            weighted(element, Bits::ZERO),
            vec![Term::whole(NumberId::INPUT, scale.power())],
        ),
        Operation::Export | Operation::ExportOdd => (one, canonical(*scale), a),
        Operation::Normalize => (one, canonical(Bits::ZERO), a),
    };
    Contract {
        modulus,
        inputs,
        table: None,
        outputs,
        expected: Sum::of(expected),
        quotient: None,
        lane: None,
        unit: Unit::Scalar,
    }
}

/// That each number of the new sum is that of the old one, plus terms in `a` and `b` alone.
///
/// The contract bounds the last of `terms` steps, and so bounds what those terms can add.
/// Each earlier step adds no more, so the sum is always within what the next step accepts.
fn only_adds(plan: &Plan) -> bool {
    let first = plan.inputs.len().saturating_sub(plan.outputs.len());
    let adds = |(index, &output): (usize, &NumberId)| {
        let old = Term::new(NumberId::Input(first + index), Part::WHOLE, 1);
        plan.has(output)
            && plan.stage(output).is_some_and(|stage| {
                let others =
                    stage.sum.terms.iter().filter(|term| term.sources().any(|source| source >= NumberId::Input(first)));
                stage.shift == Bits::ZERO && !stage.wraps && others.eq([&old])
            })
    };
    plan.outputs.iter().enumerate().all(adds)
}
