//! Transforms: seeded requests are proved and right, and a fault in a schedule, a step or a table stops the expansion.

use super::planted::{assert_refused, step};
use super::{counterexample, each_operation, inputs, item_spec};
use crate::check::field;
use crate::ir::ButterflyStep::{self, AfterForward, AfterInverse, ByTwiddle, ForwardSub, Shrink};
use crate::ir::{Arithmetic, Butterflies, InVectors, Levels, Program, StepName, TypeCode, Unit};
use crate::pipeline::type_code;
use crate::spec::field::{TypeMacro, TypeSpec};
use crate::target::Target;
use crate::units::Bits;
use oracle::Random;
use oracle::requests::{TypeRequest, asm_beside};
use oracle::transforms::prime_beside;
use std::rc::Rc;

const BN254: &str = "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001";

fn spec(arguments: &str, options: &str) -> TypeSpec {
    item_spec(TypeMacro::Field, arguments, &format!("mod m {{ struct F; #[transform({options})] struct T; }}"))
}

#[test]
fn random_transforms_are_planned_proved_and_right() {
    for seed in 0..oracle::effort::seeds() as u64 {
        let mut random = Random::new(seed);
        // Every second one is a word or two. The others have every length up to 600 bits in 1,200 seeds.
        let bits = if seed % 2 == 0 { seed / 2 * 29 % 70 + 2 } else { seed / 2 * 371 % 600 + 2 } as u32;
        let (mut request, twos) = (TypeRequest::random(&mut random, bits), random.within(1..=(bits * 2 / 3).min(70)));
        request.modulus = prime_beside(&request.modulus, twos, false);
        request.options.extend(asm_beside(&request.options).filter(|_| seed % 4 > 1));
        let len = format!("len = {},", 1 << random.within(0..=(twos + 2).min(7)));
        let is_fixed = request.has("rust = \"1.85\"") || random.one_in(2);
        let options = format!("{} {}", if is_fixed { &len } else { "" }, random.pick(&["", "negacyclic"]));

        let (arguments, spec) = (request.arguments(), spec(&request.arguments(), &options));
        println!("{arguments}; {options}");
        let target =
            if request.has("simd") { Target::FIRST } else { Target::all().cycle().nth(seed as usize).unwrap() };
        each_operation(&spec, target, &mut |program, _, contract| {
            assert_eq!(counterexample(program, contract, &inputs(contract, 1)), None, "{arguments}");
        });
        let code = type_code(&spec).unwrap_or_else(|error| panic!("{arguments}: {error}"));
        field::prove(spec, code).unwrap_or_else(|failure| panic!("{arguments}; {options}: {failure:?}"));
    }
}

/// The code of a transform for 64-bit targets, which is proved as it is planned.
struct Subject {
    arguments: String,
    options: &'static str,
    code: TypeCode<Program>,
}

impl Subject {
    fn new(arguments: &str, options: &'static str) -> Self {
        let arguments = format!("{arguments}, targets = \"64-bit\"");
        let code = type_code(&spec(&arguments, options)).unwrap();
        field::prove(spec(&arguments, options), code.clone()).unwrap();
        Self { arguments, options, code }
    }

    fn butterflies(&self) -> Butterflies {
        self.code.variants[0].code.butterflies.unwrap()
    }

    fn refuses_code(&self, reason: &str, plant: impl Fn(&mut TypeCode<Program>)) {
        let mut code = self.code.clone();
        plant(&mut code);
        assert_refused(field::prove(spec(&self.arguments, self.options), code), reason);
    }

    fn refuses(&self, reason: &str, plant: impl Fn(&mut Arithmetic<Program>)) {
        self.refuses_code(reason, |code| plant(&mut code.variants[0].code));
    }
}

fn remove(arithmetic: &mut Arithmetic<Program>, name: ButterflyStep, unit: Unit) {
    let position = arithmetic.steps.iter().position(|step| (step.name, step.unit) == (StepName::Butterfly(name), unit));
    arithmetic.steps.remove(position.unwrap());
}

#[test]
fn reductions_are_only_where_the_bounds_need_them() {
    let levels = |arguments, options| {
        let Butterflies { forward, inverse, .. } = Subject::new(arguments, options).butterflies();
        [forward, inverse].map(|levels| Vec::from_iter((0..8).filter(|&level| levels.has(level))))
    };
    assert_eq!(levels("8380417, simd", "len = 256, negacyclic"), [[0; 0]; 2]);
    assert_eq!(levels("3329, simd", "len = 256, negacyclic"), [vec![], vec![3, 6]]);
    assert_eq!(levels("998244353, simd", ""), [Vec::from_iter(1..8), Vec::from_iter(1..8)]);
}

#[test]
fn no_level_can_do_without_its_reduction() {
    for arguments in ["3329, simd", "33550337", "998244353, simd", "2013265921, simd", BN254] {
        let subject = Subject::new(arguments, "");
        let (Butterflies { forward, inverse, .. }, levels) =
            (subject.butterflies(), spec(arguments, "").transforms[0].levels());
        let without = |levels: Levels, level: u32| Levels(levels.0 & !(1 << level));
        assert!((0..levels.0).any(|level| inverse.has(level)), "{arguments}");
        for level in (0..levels.0).filter(|&level| level < 8 || level == levels.0 - 1) {
            let planted = [
                ("forward", Butterflies { forward: without(forward, level), ..subject.butterflies() }),
                ("inverse", Butterflies { inverse: without(inverse, level), ..subject.butterflies() }),
            ];
            for (direction, planted) in planted.into_iter().filter(|(_, planted)| *planted != subject.butterflies()) {
                let reason = format!("level {level} of the {direction} transform: a value can be too large");
                subject.refuses(&reason, |arithmetic| arithmetic.butterflies = Some(planted));
            }
        }
    }
}

#[test]
fn no_unit_can_do_without_a_step() {
    let subject = Subject::new("998244353, simd", "len = 16");
    for unit in [Unit::Scalar, Unit::Vectors] {
        for (name, reason) in [(Shrink, "too large"), (AfterForward, "does not end in elements")] {
            subject.refuses(reason, |arithmetic| remove(arithmetic, name, unit));
        }
    }
    subject.refuses("too large", |arithmetic| remove(arithmetic, ByTwiddle, Unit::Vectors));
    subject.refuses("no table has a twiddle in such parts", |arithmetic| remove(arithmetic, ByTwiddle, Unit::Scalar));
    subject.refuses("missing", |arithmetic| arithmetic.butterflies = None);
    let canonical = Subject::new(&format!("{BN254}, montgomery"), "len = 4");
    canonical.refuses("does not end in elements", |arithmetic| remove(arithmetic, AfterInverse, Unit::Scalar));
    canonical.refuses("a step is missing", |arithmetic| {
        arithmetic.butterflies.as_mut().unwrap().vectors = InVectors::Steps([usize::MAX, 8])
    });
}

#[test]
fn a_step_must_do_what_its_name_says() {
    let subject = Subject::new("998244353", "len = 16");
    let named = StepName::Butterfly;
    subject.refuses("does something else", |arithmetic| {
        remove(arithmetic, ButterflyStep::ForwardAdd, Unit::Scalar);
        step(arithmetic, named(ForwardSub), Unit::Scalar).name = named(ButterflyStep::ForwardAdd);
    });
    // Shoup's remainder is below `2p` only with the right quotient, and never below `p`.
    subject.refuses("can leave its range", |arithmetic| {
        let stages = &mut step(arithmetic, named(ByTwiddle), Unit::Scalar).code.plan.stages;
        Rc::make_mut(&mut stages[1]).total.range.max = 998_244_353.into();
    });
    subject.refuses("", |arithmetic| step(arithmetic, named(ByTwiddle), Unit::Scalar).operands[1].scale = Bits(32));
}

#[test]
fn a_twiddle_at_two_scales_must_have_those_of_its_table() {
    let subject = Subject::new(BN254, "len = 16");
    assert_eq!(subject.code.tables[0].form.lower_scale(), Some(Bits(128)));
    let product = StepName::Butterfly(ByTwiddle);
    let scales = [(0, "such a scale"), (100, "such a scale"), (256, "such a scale"), (64, "residue"), (192, "residue")];
    for (scale, reason) in scales {
        subject.refuses(reason, |arithmetic| step(arithmetic, product, Unit::Scalar).operands[2].scale = Bits(scale));
    }
    subject.refuses_code("a twiddle is wrong", |code| code.tables[0].bytes.rotate_left(16 * 32));
    // Its products are below `3p`, and no sum of two fits.
    subject.refuses("does not end in elements", |arithmetic| remove(arithmetic, AfterInverse, Unit::Scalar));
}

#[test]
fn doubles_serve_only_what_they_can_hold() {
    assert_eq!(Subject::new("1125899904679937, simd", "").butterflies().vectors, InVectors::Doubles);
    for arguments in ["1125899906949121, simd", "998244353, simd", BN254] {
        Subject::new(arguments, "")
            .refuses("doubles", |arithmetic| arithmetic.butterflies.as_mut().unwrap().vectors = InVectors::Doubles);
    }
}

#[test]
fn every_byte_of_a_table_counts() {
    let subjects = [
        ("97", "len = 8"),
        ("1125899904679937, simd", "len = 4, negacyclic"),
        ("2^130 + 169, limb = 32", "len = 8"),
        (BN254, "len = 4"),
    ];
    for (arguments, options) in subjects {
        let subject = Subject::new(arguments, options);
        let is_refused = |code| crate::check::twiddles::prove(&code, &spec(&subject.arguments, options)).is_err();
        for (nth, table) in subject.code.tables.iter().enumerate() {
            for position in 0..table.bytes.len() {
                let mut code = subject.code.clone();
                code.tables[nth].bytes[position] ^= 1 << (position % 8);
                assert!(is_refused(code), "{arguments}: byte {position} of table {nth}");
            }
        }
        subject.refuses_code("a twiddle is wrong", |code| code.tables[0].bytes.push(0));
        subject.refuses_code("a twiddle is wrong", |code| drop(code.tables.pop()));
        subject.refuses_code("of no use", |code| code.tables.push(code.tables[0].clone()));
    }
}
