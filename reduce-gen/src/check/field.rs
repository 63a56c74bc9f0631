//! What each operation of a field or a ring must do.
//!
//! Every operation accepts any element within the representation's bounds and gives one
//! within them, so any sequence of operations is safe. With `R = 2^scale`, an element whose
//! numbers add up to `v` stands for `v / R`.

use super::{Contract, Proof, Proved, fulfils, require};
use crate::plan::field::{Arithmetic, Operation, Representation, Shape, Vectorized};
use crate::plan::{Number, NumberId, Part, Sum, Term};
use crate::program::Program;
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;

pub fn prove(arithmetic: Arithmetic<Program>, spec: &TypeSpec) -> Proof<Proved<Arithmetic<Program>>> {
    let p = &spec.modulus.value;
    let odd = p >> Bits::trailing_zeros(p);
    let representation = &arithmetic.representation;
    require(representation.scale == Bits::ZERO || p.bit(0), "Montgomery's factor has no inverse")?;
    require(representation.terms > 0, "a sum has no room for a product")?;
    for Shape { numbers, offsets } in [&representation.element, &representation.product] {
        // Zero is stored as all zeros, and the numbers of a shape are one array.
        let is_alike = |number: &Number| number.range.min == BigInt::ZERO && number.layout == numbers[0].layout;
        require(
            !numbers.is_empty() && numbers.len() == offsets.len() && numbers.iter().all(is_alike),
            "a shape is malformed",
        )?;
    }
    let is_comparable = |(operation, _): &(Operation, _)| *operation == Operation::Normalize;
    require(
        representation.scale == Bits::ZERO || arithmetic.operations.iter().any(is_comparable),
        "elements cannot be compared",
    )?;
    for (operation, program) in &arithmetic.operations {
        let modulus = if *operation == Operation::ExportOdd { &odd } else { p };
        let proof = fulfils(program, &contract(*operation, representation, modulus, spec.bits()));
        let proof = proof.and_then(|()| if *operation == Operation::Accumulate { only_adds(program) } else { Ok(()) });
        proof.map_err(|failure| failure.within(format!("{operation:?}")))?;
    }
    for Vectorized { operation, code, needs_ifma, .. } in &arithmetic.vectors {
        let has_ifma =
            code.routines.iter().flat_map(|routine| &routine.values).any(|value| value.layout.width() == Width::W128);
        let proof = require(*needs_ifma || !has_ifma, "it needs IFMA")
            .and_then(|()| fulfils(code, &vector_contract(*operation, representation, p, spec.bits())));
        proof.map_err(|failure| failure.within(format!("{operation:?} in vectors")))?;
    }
    Ok(Proved(arithmetic))
}

/// The terms that add up a value of `shape`, whose numbers are the inputs from `first`.
fn value(shape: &Shape, first: usize) -> Vec<Term> {
    shape
        .offsets
        .iter()
        .enumerate()
        .map(|(index, offset)| Term::whole(NumberId::Input(first + index), offset.power()))
        .collect()
}

fn product(a: &[Term], b: &[Term]) -> Vec<Term> {
    let pair = |a: &Term, b: &Term| Term::whole(a.source, &a.coefficient * &b.coefficient).times(b.source);
    a.iter().flat_map(|a| b.iter().map(move |b| pair(a, b))).collect()
}

/// `bits` is the length of the largest element.
pub(super) fn contract<'a>(
    operation: Operation,
    representation: &Representation,
    modulus: &'a BigInt,
    bits: Bits,
) -> Contract<'a> {
    let Representation { element, scale, product: one_product, terms } = representation;
    let count = element.numbers.len();
    let (a, b) = (value(element, 0), value(element, count));
    let (one, two) = (element.numbers.clone(), [&element.numbers[..], &element.numbers].concat());
    let weighted = |shape: &Shape, scale: Bits| -> Vec<_> {
        shape.numbers.iter().cloned().zip(shape.offsets.iter().map(|&offset| (offset + scale).power())).collect()
    };
    let full = |layout: Layout| Number { range: Range::up_to(layout.bits().ones()), layout };
    let words = Layout::Limbs(Width::W64, Width::W64.count(bits));
    let canonical = |scale: Bits| vec![(Number { range: Range::up_to(modulus - 1u32), layout: words }, scale.power())];
    let sum = one_product.times(*terms);

    let (inputs, outputs, expected) = match operation {
        Operation::Add => (two, weighted(element, Bits::ZERO), [a, b].concat()),
        Operation::Sub => {
            let negated = b.into_iter().map(|term| Term::whole(term.source, -term.coefficient));
            (two, weighted(element, Bits::ZERO), a.into_iter().chain(negated).collect())
        }
        Operation::Mul => (two, weighted(element, *scale), product(&a, &b)),
        Operation::Square => (one, weighted(element, *scale), product(&a, &a)),
        Operation::MulSmall => {
            let inputs = [one, vec![full(Layout::Word(Width::W32))]].concat();
            (inputs, weighted(element, Bits::ZERO), product(&a, &[Term::whole(NumberId::Input(count), 1)]))
        }
        Operation::Accumulate => {
            let inputs = [two, one_product.times(terms - 1).numbers].concat();
            (inputs, weighted(&sum, Bits::ZERO), [product(&a, &b), value(&sum, 2 * count)].concat())
        }
        Operation::Settle => (sum.numbers.clone(), weighted(element, *scale), value(&sum, 0)),
        Operation::Import => {
            (vec![full(words)], weighted(element, Bits::ZERO), vec![Term::whole(NumberId::INPUT, scale.power())])
        }
        Operation::Export | Operation::ExportOdd => (one, canonical(*scale), a),
        Operation::Normalize => (one, canonical(Bits::ZERO), a),
    };
    Contract { modulus, inputs, outputs, expected: Sum::of(expected), quotient: None, lane: None, is_vector: false }
}

/// The same bounds hold in vectors, whose lanes may be wider than the words that they are loaded from.
pub(super) fn vector_contract<'a>(
    operation: Operation,
    representation: &Representation,
    modulus: &'a BigInt,
    bits: Bits,
) -> Contract<'a> {
    let mut contract = Contract { is_vector: true, ..contract(operation, representation, modulus, bits) };
    for number in contract.inputs.iter_mut().chain(contract.outputs.iter_mut().map(|(number, _)| number)) {
        if number.layout.bits() < Width::W32.bits() {
            number.layout = Layout::Word(Width::W32);
        }
    }
    contract
}

/// That each number of the new sum is that of the old one, plus terms in `a` and `b` alone.
///
/// The contract bounds the last of `terms` steps, and so bounds what those terms can add.
/// Each earlier step adds no more, so the sum is always within what the next step accepts.
fn only_adds(program: &Program) -> Proof {
    let plan = &program.plan;
    let first = plan.inputs.len() - plan.outputs.len();
    let adds = |(index, &output): (usize, &NumberId)| {
        let old = Term::new(NumberId::Input(first + index), Part::WHOLE, 1);
        plan.stage(output).is_some_and(|stage| {
            let others =
                stage.sum.terms.iter().filter(|term| term.sources().any(|source| source >= NumberId::Input(first)));
            stage.shift == Bits::ZERO && !stage.wraps && others.eq([&old])
        })
    };
    require(plan.outputs.iter().enumerate().all(adds), "a sum of products can outgrow its bound")
}
