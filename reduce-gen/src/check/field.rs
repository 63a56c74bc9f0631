//! The proof of a field or a ring: its constants, its steps, and the sequences that call them.
//!
//! Every operation accepts any element within the representation's bounds and gives one
//! within them, so any sequence of operations is safe. With `R = 2^scale`, an element whose
//! numbers add up to `v` stands for `v / R`.

use super::contract::Contract;
use super::shapes::is_well_formed;
use super::tower::Table;
use super::{Checked, Failure, Proof, Proved, each_variant, judge, require};
use super::{butterflies, constants, formula, roots, steps, twiddles};
use crate::ir::{Arithmetic, Program, Representation, Step, TypeCode, Unit};
use crate::spec::field::TypeSpec;
use crate::units::Bits;
use num_bigint::BigInt;

pub type ProvedType = Proved<TypeSpec, TypeCode<Checked>>;

pub fn prove(
    spec: TypeSpec,
    TypeCode { constants, variants, square_root, tables }: TypeCode<Program>,
) -> Proof<ProvedType> {
    constants::prove(&constants, &spec)?;
    roots::prove(&square_root, &spec).map_err(|failure| failure.within("`sqrt`"))?;
    for extension in spec.formulas.extensions.iter().filter(|_| spec.is_field()) {
        Table::of(&extension.level).prove_field().map_err(|failure| failure.within(format!("`{}`", extension.name)))?;
    }
    let variants = each_variant(&spec.settings(), variants, |arithmetic| {
        let arithmetic = with_contracts(arithmetic, &spec, judge(&spec.options))?;
        butterflies::prove(&arithmetic, &spec).map_err(|failure| failure.within("butterflies"))?;
        Ok(arithmetic)
    })?;
    let code = TypeCode { constants, variants, square_root, tables };
    twiddles::prove(&code, &spec)?;
    Ok(Proved { spec, code })
}

/// Gives the program of each step to `judge`, with its contract, and proves the formulas that call them.
pub(super) fn with_contracts<T>(
    arithmetic: Arithmetic<Program>,
    spec: &TypeSpec,
    mut judge: impl FnMut(Program, &Contract) -> Proof<T>,
) -> Proof<Arithmetic<T>> {
    let p = &spec.modulus.value;
    well_formed(&arithmetic.representation, p)?;
    steps::require_all(&arithmetic, p)?;
    let moduli = Vec::from_iter(arithmetic.steps.iter().map(|step| steps::modulus(step.name, p)));
    let contract = |(step, modulus)| steps::contract(step, &arithmetic, p, modulus).map_err(within(step));
    let contracts = arithmetic.steps.iter().zip(&moduli).map(contract).collect::<Proof<Vec<_>>>()?;
    formula::prove_all(&arithmetic, spec)?;

    let Arithmetic { representation, steps, aliases, formulas, prepared, butterflies } = arithmetic;
    let prove = |(step, contract): (Step<Program>, &Contract)| {
        let (signature, least_lanes, is_outlined) = (step.signature(), step.least_lanes, step.is_outlined);
        let code = judge(step.code, contract).map_err(within(&signature))?;
        Ok(Step { least_lanes, is_outlined, ..signature.with(code) })
    };
    let steps = steps.into_iter().zip(&contracts).map(prove).collect::<Proof<_>>()?;
    Ok(Arithmetic { representation, steps, aliases, formulas, prepared, butterflies })
}

fn within<P>(&Step { name, unit, .. }: &Step<P>) -> impl Fn(Failure) -> Failure + use<P> {
    move |failure| {
        failure.within(format!("`{}`{}", name.on(unit), if unit == Unit::Scalar { "" } else { " in vectors" }))
    }
}

fn well_formed(representation: &Representation, p: &BigInt) -> Proof {
    require(representation.scale == Bits::ZERO || p.bit(0), "Montgomery's factor has no inverse")?;
    require(representation.terms > 0, "a sum has no room for a product")?;
    require(representation.terms <= u16::MAX.into(), "a 16-bit chip cannot count the products of a sum")?;
    require([&representation.element, &representation.product].into_iter().all(is_well_formed), "a shape is malformed")
}
