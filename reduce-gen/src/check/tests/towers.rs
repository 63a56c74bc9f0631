//! Extensions: random towers are proved and give the oracle's results, and what is wrong in one is refused.

use super::runner::{gives, on_residues};
use super::{class, item_spec};
use crate::check::field::{self, with_contracts};
use crate::check::tower::Table;
use crate::ir::{Arithmetic, Callee, Program, StepName};
use crate::pipeline::{program, type_code};
use crate::plan::{self, Machine};
use crate::spec::field::{TypeMacro, TypeSpec, parse};
use crate::spec::tower::Level;
use num_bigint::BigInt;
use oracle::Random;
use oracle::requests::{TypeRequest, asm_beside};
use oracle::towers::Tower;
use proc_macro2::Span;

/// The coordinates of a result, from those of two operands.
type Oracle<'a> = dyn Fn(&[BigInt], &[BigInt]) -> Vec<BigInt> + 'a;

fn module(tower: &Tower, formulas: &str) -> String {
    format!("mod m {{ struct T; {} {formulas} }}", tower.items())
}

/// The error, if the tower is refused as a field.
fn refusal(tower: &Tower) -> Option<String> {
    let (arguments, item) = (tower.p.to_string().parse().unwrap(), module(tower, "").parse().unwrap());
    parse(TypeMacro::Field, arguments, item, Span::call_site()).1.err().map(|error| error.to_string())
}

/// A formula whose values are reused, equal, sparse and constant, so that the planner's own nodes meet the checker's.
fn random_formula(random: &mut Random, top: usize) -> String {
    let (ty, mut body) = (format!("E{top}"), String::new());
    for nth in 2..8 {
        let [a, b] = [(); 2].map(|()| format!("v{}", random.within(nth.max(3) - 3..=nth - 1)));
        let choices = [
            format!("{a} * {b}"),
            format!("{a}.square()"),
            format!("{a} + {b}"),
            format!("{a}.double() - {b} * {a}"),
            format!("{a} * {ty}::from({b}.0[0] + {b}.0[1])"),
            format!("{ty}::from({a}.0[0]) * {ty}::from({b}.0[0]) + {ty}::from({a}.0[0] * {b}.0[0])"),
            format!("({a} + {ty}::ONE) * ({ty}::ONE * T::from_u64({}))", random.word() >> random.within(0..=63)),
            format!("{{ let mut own = {a}; own.0[0] = own.0[1]; own * ({b} - {b}) + own * own }}"),
        ];
        body += &format!("let v{nth} = {};", random.pick(&choices));
    }
    format!("#[formula(slices)] fn random(v0: {ty}, v1: {ty}) -> ({ty}, {ty}) {{ {body} (v7, v6 * v5) }}")
}

fn is_right(spec: &TypeSpec, arithmetic: &Arithmetic<Program>, tower: &Tower, has_formulas: bool) -> bool {
    let (top, dimension) = (tower.levels.len(), tower.dimension());
    let check = |name: &str, operands, expected: &Oracle| {
        gives(spec, arithmetic, name, operands * dimension, 2, &|all| expected(&all[..dimension], &all[dimension..]))
    };
    check(&format!("E{top}::mul"), 2, &|a, b| tower.mul(a, b))
        && check(&format!("E{top}::square"), 1, &|a, _| tower.mul(a, a))
        && (!has_formulas
            || check("sparse", 2, &|a, b| tower.sparse(a, b)) && check("chain", 2, &|a, b| tower.chain(a, b)))
}

/// `REDUCE_SWEEP=3100` goes through every length from 2 to 768 bits.
#[test]
fn random_towers_are_planned_proved_and_right() {
    let all: [&[usize]; 13] =
        [&[2], &[3], &[2, 2], &[4], &[2, 3], &[5], &[3, 2], &[2], &[2, 3, 2], &[7], &[2, 2, 2], &[3, 3], &[2, 3, 3]];
    // The last has an unreduced sum times a long constant, by which no step multiplies.
    for seed in (0..oracle::effort::seeds() as u64 / 4).chain([179]) {
        let mut random = Random::new(seed);
        let (bits, degrees) = ((seed * 371 % 767 + 2) as u32, all[seed as usize % all.len()]);
        let mut request = TypeRequest::random(&mut random, bits);
        (request.is_field, request.modulus) =
            if seed % 3 < 2 { (true, random.prime(bits)) } else { (false, request.modulus) };
        request.options.retain(|option| option != "montgomery" || request.modulus.bit(0));
        request.options.extend(asm_beside(&request.options).filter(|_| seed % 2 == 1));
        let classes = ["64-bit", "64-bit", "64-bit", "32-bit", "8-bit"];
        request.options.push(format!("targets = {:?}", random.pick(&classes)));
        let tower = Tower::random(&mut random, &request.modulus, degrees, |tower| {
            !request.is_field || refusal(tower).is_none()
        });
        let item = module(&tower, &(tower.formulas() + &random_formula(&mut random, degrees.len())));
        let (arguments, kind) =
            (request.arguments(), if request.is_field { TypeMacro::Field } else { TypeMacro::Ring });
        let spec = item_spec(kind, &arguments, &item);
        let code = type_code(&spec).unwrap_or_else(|error| panic!("{seed}, {arguments}: {error}"));
        assert!(is_right(&spec, &code.variants[0].code, &tower, true), "{seed}, {arguments}, {item}");
        field::prove(spec, code).unwrap_or_else(|failure| panic!("{seed}, {arguments}, {item}: {failure:?}"));
    }
}

#[test]
fn exactly_the_irreducible_polynomials_make_fields() {
    for (below, degrees) in [
        (Tower::new(2.into(), &[]), 2..=6),
        (Tower::new(3.into(), &[]), 2..=4),
        (Tower::new(2.into(), &[&[1, 1]]), 2..=3),
    ] {
        for degree in degrees {
            let all = Tower { levels: vec![vec![BigInt::ZERO; degree * below.dimension()]], ..below.clone() };
            for nth in 0..usize::try_from(all.order()).unwrap() {
                let tower = Tower { levels: [below.levels.clone(), vec![all.nth(nth)]].concat(), ..below.clone() };
                let refusal = refusal(&tower);
                assert_eq!(refusal.is_none(), tower.is_field(), "{tower:?}: {refusal:?}");
                assert!(
                    refusal.is_none_or(|message| message.contains("reducible") && message.contains("the factor")),
                    "{tower:?}"
                );
                assert_eq!(
                    Table::of(&with_true_frobenius(&tower)).prove_field().is_ok(),
                    tower.is_field(),
                    "{tower:?}"
                );
            }
        }
    }
}

/// Its top level, with the oracle's map of Frobenius, whether or not it is a field.
fn with_true_frobenius(tower: &Tower) -> Level {
    if tower.levels.is_empty() {
        return Level::prime(&tower.p);
    }
    let unit = |position| tower.lifted(&[vec![BigInt::ZERO; position], vec![BigInt::ONE]].concat());
    Level {
        below: Some(with_true_frobenius(&tower.below()).into()),
        degree: tower.degree(),
        tail: tower.sub(&tower.number(0), &tower.levels[tower.levels.len() - 1]),
        frobenius: vec![(0..tower.dimension()).map(|position| tower.pow(&unit(position), &tower.p)).collect()],
        ..Level::prime(&tower.p)
    }
}

#[test]
fn every_wrong_constant_of_frobenius_is_refused() {
    let tower = Tower::random(&mut Random::new(1), &1_000_003.into(), &[2, 3], Tower::is_field);
    let right = || {
        let mut level = with_true_frobenius(&tower);
        level.frobenius.push(level.frobenius[0].iter().map(|column| tower.pow(column, &tower.p)).collect());
        level
    };
    Table::of(&right()).prove_field().unwrap();
    for (map, column, row) in (0..2 * 6 * 6).map(|nth| (nth / 36, nth / 6 % 6, nth % 6)) {
        let mut level = right();
        level.frobenius[map][column][row] = (&level.frobenius[map][column][row] + 1) % &tower.p;
        assert!(Table::of(&level).prove_field().is_err(), "{map} {column} {row}");
    }
    // This is an automorphism too.
    let mut level = right();
    level.frobenius = vec![level.frobenius[0].iter().map(|column| tower.pow(column, &tower.p.pow(2))).collect()];
    assert!(Table::of(&level).prove_field().is_err());
}

/// With `limb = 8` the type's own operations are called, and so are the sequences of the level below.
#[test]
fn a_wrong_operand_callee_or_constant_in_any_operation_is_refused() {
    let (mut random, mut caught) = (Random::new(2), [0; 3]);
    for (p, options) in [(1_000_003.into(), "limb = 8"), (Random::new(1).prime(190), "limb = 64")] {
        let tower = Tower::random(&mut random, &p, &[2, 3], |tower| refusal(tower).is_none());
        let spec = item_spec(TypeMacro::Field, &format!("{p}, {options}"), &module(&tower, ""));
        let arithmetic =
            plan::field::arithmetic(&spec, Machine::new(&spec.settings(), class("64-bit"))).unwrap().map(program);
        let is_proved =
            |arithmetic: &Arithmetic<Program>| with_contracts(arithmetic.clone(), &spec, |_, _| Ok(())).is_ok();
        assert!(is_proved(&arithmetic));
        for _ in 0..3 * oracle::effort::seeds() {
            let (mut mutant, part) =
                (arithmetic.clone(), random.within(0..=arithmetic.formulas.len() as u32 - 1) as usize);
            let calls = &mut mutant.formulas[part].sequence.calls;
            let position = random.within(0..=calls.len() as u32 - 1) as usize;
            let (call, kind) = (&mut calls[position], random.within(0..=2) as usize);
            match (kind, &mut call.callee, &mut call.arguments[..]) {
                (0, _, [.., last]) => *last ^= 1,
                (1, Callee::Sequence(index) | Callee::Step(StepName::Formula(index)), _) => *index ^= 1,
                (2, Callee::Constant(constant), _) => *constant = (&*constant + 1) % &p,
                _ => continue,
            }
            let is_same = |name: &str, count| {
                let right = |operands: &[BigInt]| on_residues(&spec, &arithmetic, name, operands);
                gives(&spec, &mutant, name, count, 3, &right)
            };
            let (name, count) = (&spec.formulas.parts[part].name, spec.formulas.parts[part].parameters);
            match (is_proved(&mutant), is_same(name, count)) {
                (true, is_same) => assert!(is_same, "the checker accepted a mutant of {name}"),
                (false, is_same) => caught[kind] += usize::from(!is_same),
            }
        }
    }
    // Without this, the test would pass with mutants that do no harm.
    assert!(caught.iter().all(|&count| count > 0), "{caught:?}");
}
