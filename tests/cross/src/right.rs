//! That results are right on every chip, with its own limb and with others, and that they take no division.

use crate::binary::{Binary, Level};
use crate::chip::{self, AVR, Chip, X86_64, is_quick};
use crate::program::Program;
use crate::scan::forbidden;
use crate::subjects::types::Type;
use crate::subjects::{reducers, runtime, towers, transforms};
use crate::{Job, moduli};
use oracle::requests::{LIMBS, Request, STRATEGIES, Shape};
use oracle::{BigInt, Random, two_to};

/// Every strategy and the planner's own choice, on a word and on an array.
fn strategies(limb: Option<u32>) -> Program {
    let word = Request::new(3329.into(), Shape::Unsigned(32), Shape::Unsigned(16));
    let double = Request::new(1_000_000_007.into(), Shape::Unsigned(64), Shape::Unsigned(32));
    let long = Request::arrays(moduli::secp256k1(), 512, 32);
    let each = |plain: Request| STRATEGIES.map(|name| plain.clone().with_strategy(name)).into_iter().chain([plain]);
    let requests = [word, double, long].into_iter().flat_map(each);
    let requests: Vec<_> = requests.map(|request| limb.into_iter().fold(request, Request::with_limb)).collect();
    reducers::program(&format!("strategies, limb {limb:?}"), &requests, 40)
}

/// Any mix of modulus, signature and options.
fn random(seed: u64, with_in_place: bool) -> Program {
    let mut random = Random::new(seed);
    let mut requests: Vec<_> = (0..14).map(|_| Request::random(&mut random, 130)).collect();
    let bits = random.pick(&LIMBS);
    requests.extend(
        with_in_place.then(|| Request::new(random.modulus(bits - 1), Shape::InPlace(bits), Shape::Unsigned(bits))),
    );
    reducers::program(&format!("random reducers {seed}"), &requests, 40)
}

fn programs() -> Vec<(Program, Level)> {
    let of_type = |name, kind, modulus: BigInt, options| {
        let ty = Type { kind, modulus, options };
        ty.program(name, [ty.secret_operations(24), ty.long_operations(), ty.other_operations()].concat())
    };
    let formulas = |name, modulus| {
        let ty = Type { kind: "field", modulus, options: "" };
        ty.program(name, ty.fused_operations(24))
    };
    let full = Type { kind: "field", modulus: two_to(89) - 1, options: "full, montgomery" };
    vec![
        (of_type("P-256", "field", moduli::p256(), ""), Level::Speed),
        (of_type("2^255 - 19, limb 64", "field", moduli::curve25519(), "limb = 64"), Level::LeastSize),
        (of_type("10^18", "ring", moduli::decimal(), "simd"), Level::Checked),
        (of_type("10^18, limb 16", "ring", moduli::decimal(), "limb = 16"), Level::Speed),
        (formulas("formulas, BN254", moduli::bn254()), Level::Size),
        (formulas("formulas, 2^130 - 5", two_to(130) - 5), Level::Speed),
        (formulas("formulas, 3329", 3329.into()), Level::Speed),
        (towers::program(&3329.into(), "", &[2, 3], 6, true), Level::Size),
        (towers::program(&(two_to(89) - 1), "", &[3], 6, true), Level::Speed),
        (transforms::program(&3329.into(), "", 256), Level::Speed),
        (transforms::program(&998_244_353.into(), "", 32), Level::Checked),
        (transforms::program(&moduli::with_roots(126), "", 8), Level::Size),
        (full.program("full", full.full_operations(12)), Level::Checked),
        (strategies(None), Level::Speed),
        (strategies(Some(64)), Level::Size),
        (strategies(Some(16)), Level::Checked),
        (random(1, false), Level::Speed),
        (random(2, true), Level::Checked),
        (runtime::words(8, false), Level::Checked),
        (runtime::words(16, false), Level::Checked),
        (runtime::words(32, false), Level::Checked),
        (runtime::words(64, false), Level::Checked),
        (runtime::big(), Level::Checked),
        (runtime::rns(), Level::Checked),
    ]
}

pub fn jobs() -> Vec<Job> {
    let check = |program: &Program, chip: &Chip, level| {
        let binary = Binary::compile(program, chip, level, &[])?;
        // The runtime divides, overflow checks multiply, and a random reducer may claim a multiplier.
        let is_plain =
            program.dependencies.is_empty() && level != Level::Checked && !program.name.starts_with("random");
        let assembly = binary.assembly();
        let found = forbidden(&assembly);
        if is_plain && !found.is_empty() { Err(format!("it has {found:?}")) } else { binary.run() }
    };
    let on_every_chip = |(row, (program, level)): (usize, (Program, Level))| {
        // The other tests run on x86-64.
        let others: Vec<_> = chip::ALL.into_iter().filter(|&chip| chip != X86_64 && chip != AVR).collect();
        // With checks, the runtime does not fit the AVR. One level for each chip also builds it only once.
        let [avr, level] =
            if program.dependencies.is_empty() { [level; 2] } else { [Level::LeastSize, Level::Checked] };
        let jobs = [Job::each(program.clone(), &[AVR], &[avr], check), Job::each(program, &others, &[level], check)];
        // In turns, neighbouring programs, which are alike, share the chips between them.
        let (first, stride) = if is_quick() { (row % 2, 2) } else { (0, 1) };
        jobs.into_iter().flatten().skip(first).step_by(stride)
    };
    programs().into_iter().enumerate().flat_map(on_every_chip).collect()
}
