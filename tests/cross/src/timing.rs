//! That optimised machine code takes a time that is independent of its operands.

use crate::binary::{Binary, Level};
use crate::chip::{AARCH64, ARMV7, AVR, CORTEX_M4, Chip, RISCV, THUMB, X86_64, is_quick};
use crate::program::{Case, Program, Subject};
use crate::scan::forbidden;
use crate::subjects::types::Type;
use crate::subjects::{reducers, runtime, towers, transforms};
use crate::{Job, arm, assembly, moduli};
use oracle::requests::{Request, STRATEGIES, Shape};
use oracle::{BigInt, Random, two_to};

const CHIPS: [&Chip; 6] = [AVR, RISCV, THUMB, CORTEX_M4, AARCH64, X86_64];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Check {
    /// The assembly has no divide instruction, and no call of the compiler's helpers for products and quotients.
    Scan,
    /// Every case of a subject executes the same instructions.
    Trace,
    /// valgrind sees no branch and no address that depends on an operand.
    Taint,
}

impl Check {
    pub fn on(chip: &Chip) -> Vec<Self> {
        [Self::Scan, Self::Trace].into_iter().chain((chip == X86_64).then_some(Self::Taint)).collect()
    }

    /// What leaks. An error means that the program did not run, or gave a wrong result.
    pub fn leaks(self, binary: &Binary, program: &Program) -> Result<Vec<String>, String> {
        Ok(match self {
            Self::Scan => forbidden(&binary.assembly()).into_iter().map(str::to_owned).collect(),
            Self::Taint => binary.tainted()?,
            Self::Trace => {
                let traces = binary.traces(false)?;
                let mut rest = &traces[..];
                let varies = |subject: &Subject| {
                    let own = rest.split_off(..subject.cases.len()).unwrap();
                    own.iter().any(|trace| *trace != own[0]).then(|| subject.body.clone())
                };
                program.subjects.iter().filter_map(varies).collect()
            }
        })
    }
}

fn compiles_with_none(checks: &[Check], program: &Program, chip: &Chip, level: Level) -> Result<(), String> {
    require_none(checks, &Binary::compile(program, chip, level, &[])?, program)
}

pub fn require_none(checks: &[Check], binary: &Binary, program: &Program) -> Result<(), String> {
    let mut report = String::new();
    for check in checks {
        let leaks = check.leaks(binary, program)?;
        if !leaks.is_empty() {
            report += &format!("\n  {check:?}:\n    {}", leaks.join("\n    "));
        }
    }
    if report.is_empty() { Ok(()) } else { Err(report) }
}

/// Every form of reducer for `p`.
pub fn requests(p: &BigInt) -> Vec<Request> {
    let bits = p.bits().next_power_of_two().max(8) as u32;
    let plain = match bits {
        ..=64 => Request::new(p.clone(), Shape::Unsigned(2 * bits), Shape::Unsigned(bits)),
        _ => Request::arrays(p.clone(), 2 * p.bits(), 32),
    };
    let mut requests = vec![
        Request { is_const: true, ..plain.clone() },
        Request { quotient: Some(plain.input), ..plain.clone() },
        Request { input: Shape::Signed(64), ..plain.clone() },
        Request { input: Shape::Slice(8), ..plain.clone() },
    ];
    if bits <= 16 {
        requests.push(Request::new(p.clone(), Shape::Lanes(64, 4), Shape::Unsigned(64)));
    }
    // Long moduli take turns, which keeps their programs within the AVR's memory.
    let turn = usize::try_from(p % 11u32).unwrap() % STRATEGIES.len();
    let strategies = if bits <= 64 { &STRATEGIES[..] } else { &STRATEGIES[turn..=turn] };
    requests.extend(strategies.iter().map(|name| plain.clone().with_strategy(name)));
    requests.push(plain);
    requests
}

fn programs() -> Vec<Program> {
    let of_modulus = |(name, kind, modulus): (&str, _, BigInt)| {
        let reducers = reducers::program(name, &requests(&modulus), 8);
        let ty = Type { kind, modulus, options: "" };
        // Their traces grow with the square of the modulus. Only the first, `pow`, has other code above one word.
        let mut long = ty.long_operations();
        long.truncate(match ty.modulus.bits() {
            ..=64 => usize::MAX,
            65..=130 => 1,
            _ => 0,
        });
        let both = ty.program(name, [ty.secret_operations(8), long, reducers.subjects].concat());
        // In the same program, these would outgrow the AVR's memory.
        let fused = ty.program(&format!("{name}, formula"), ty.fused_operations(6));
        [Program { items: both.items + &reducers.items, ..both }, fused]
    };
    moduli::shapes().into_iter().flat_map(of_modulus).collect()
}

/// Any mix of modulus, signature and options, but `vartime` and a multiplier that the chip may lack.
fn random_programs() -> Vec<Program> {
    let count = std::env::var("REDUCE_TEST_ALL").map_or(1, |_| 40);
    let program = |seed| {
        let mut random = Random::new(seed);
        let all = std::iter::repeat_with(|| Request::random(&mut random, 100));
        let is_left_out = |option: &String| ["vartime", "wide", "narrow"].iter().any(|word| option.contains(word));
        let secret = all.filter(|request| !request.options.iter().any(is_left_out));
        // Unrolled in narrow limbs, long code outgrows the AVR's memory.
        let looped = secret.map(|request| {
            let has = |option: &str| request.options.iter().any(|own| own == option);
            let is_long = request.input.range().end().bits() > 128
                && (has("limb = 8") || has("limb = 64") || has("limb = 16") || has("strategy = \"shift-add\""));
            if is_long && !has("unroll = false") { request.with("unroll = false") } else { request }
        });
        reducers::program(&format!("random {seed}"), &looped.take(16).collect::<Vec<_>>(), 12)
    };
    // Even so, this one program does not fit it.
    (0..count).filter(|&seed| seed != 23).map(program).collect()
}

/// Types with the options that change their helpers.
fn forced_programs() -> Vec<Program> {
    let program = |(modulus, options): (BigInt, _)| {
        let ty = Type { kind: "ring", modulus, options };
        ty.program(options, ty.secret_operations(6))
    };
    let poly1305 = two_to(130) - 5u32;
    [(poly1305, "limb = 64"), (moduli::decimal() + 9, "limb = 16, multiplier = \"none\"")].map(program).into()
}

/// What `full`, `montgomery`, `centered` and `rust` add or change.
fn option_programs() -> Vec<Program> {
    let full = |(modulus, options): (BigInt, _)| {
        let ty = Type { kind: "field", modulus, options };
        ty.program(options, ty.full_operations(6))
    };
    let old = |modulus: BigInt| {
        let centered =
            Request::new(modulus.clone() % two_to(31), Shape::Signed(64), Shape::Signed(32)).with("centered");
        let requests = requests(&modulus).into_iter().take(2).chain([centered]).map(|own| own.with("rust = \"1.85\""));
        let name = format!("Rust 1.85, {} bits", modulus.bits());
        let (reducers, ty) = (
            reducers::program(&name, &Vec::from_iter(requests), 8),
            Type { kind: "field", modulus, options: "rust = \"1.85\"" },
        );
        let both = ty.program(&name, [ty.secret_operations(6), reducers.subjects].concat());
        Program { items: both.items + &reducers.items, is_for_old_rust: true, ..both }
    };
    let full = [(two_to(89) - 1, "full"), (2_013_265_921.into(), "full, montgomery")].map(full);
    full.into_iter().chain([2_013_265_921.into(), two_to(130) - 5].map(old)).collect()
}

/// `const` reducers that are one comparison, which have no barrier on 64-bit chips. Compilers make branches in loops.
fn comparisons() -> Program {
    let request = |(p, bits): (u64, u32)| Request {
        is_const: true,
        max: Some((BigInt::from(p) * 2u32 - 1u32).min(two_to(bits) - 1)),
        ..Request::new(p.into(), Shape::Unsigned(bits), Shape::Unsigned(bits))
    };
    let requests = [(251, 8), (3329, 16), (4_294_967_291, 32), (0xffff_ffff_0000_0001, 64)].map(request);
    let mut program = reducers::program("one comparison", &requests, 12);
    let in_loop = |(index, subject): (usize, &Subject)| Subject {
        body: format!(
            "let (mut x, zero, count) = core::hint::black_box((a, a ^ a, 9u8));
             for _ in 0..count {{ x = f{index}(x ^ zero); }}
             x"
        ),
        ..subject.clone()
    };
    let loops: Vec<_> = program.subjects.iter().enumerate().map(in_loop).collect();
    program.subjects.extend(loops);
    program
}

/// One word, Montgomery form and lazy limbs, each with `vartime` and `ff`.
fn subtle_programs() -> Vec<Program> {
    let program = |(name, modulus, options)| {
        let ty = Type { kind: "field", modulus, options };
        ty.program(name, ty.subtle_operations())
    };
    [
        ("subtle, Goldilocks", two_to(64) - two_to(32) + 1, "vartime, ff, generator = 7"),
        ("subtle, P-256", moduli::p256(), "vartime, ff, generator = 6"),
        ("subtle, 2^255 - 19", moduli::curve25519(), "vartime, ff, generator = 2"),
    ]
    .map(program)
    .into()
}

/// Functions that leak, with the checks that must notice.
pub fn leaky() -> [(Program, &'static [Check]); 3] {
    let program = |name: &str, [body, in_c]: [&str; 2], right: fn(u32, u32) -> u32| {
        let case = |(a, b): (u32, u32)| Case {
            operands: [a, b].map(u32::to_le_bytes).concat(),
            result: right(a, b).to_le_bytes().into(),
        };
        let subject = Subject::new(&["u32", "u32"], "u32", body, [(9, 2), (2, 9)].map(case)).in_c(in_c);
        Program { name: format!("leaky {name}"), subjects: vec![subject], ..Program::default() }
    };
    // Both sides of the branch do the same work, so counting instructions would not show it. Without the calls, Thumb-2
    // would run both sides under conditions.
    let branch = "#[inline(never)] fn less(x: u32) -> u32 { x.wrapping_add(1) }
                  #[inline(never)] fn more(x: u32) -> u32 { x ^ 1 }
                  if a < b { less(a) } else { more(b) }";
    let index = "core::hint::black_box(&[5u8, 6, 7, 8])[(a ^ b) as usize & 3].into()";
    let branch =
        [branch, "if (*a < *b) { *out = *a + 1; for (volatile int i = 0; i < 2; i++) {} } else { *out = *b ^ 1; }"];
    let index = [index, "static volatile uint8_t table[4] = {5, 6, 7, 8}; *out = table[(*a ^ *b) & 3];"];
    [
        (program("branch", branch, |a, b| if a < b { a + 1 } else { b ^ 1 }), &[Check::Trace, Check::Taint]),
        (program("index", index, |a, b| 5 + ((a ^ b) & 3)), &[Check::Taint]),
        (program("division", ["a % (b | 1)", "*out = *a % (*b | 1);"], |a, b| a % (b | 1)), &[Check::Scan]),
    ]
}

pub fn jobs() -> Vec<Job> {
    let mut jobs = Vec::new();
    let takes_turns = is_quick();
    let towers = vec![
        towers::program(&251.into(), "", &[2, 2], 3, true),
        towers::program(&(two_to(127) - 1), "", &[3], 3, false),
    ];
    // In blocks, with reductions at every level, and on several limbs.
    let in_scalars = [
        (193.into(), "", 128),
        (3329.into(), "", 32),
        (2_013_265_921.into(), "limb = 32", 16),
        (moduli::with_roots(126), "", 4),
    ];
    let in_scalars = in_scalars.map(|(p, options, len)| transforms::program(&p, options, len)).into();
    for (row, program) in
        [programs(), forced_programs(), random_programs(), vec![comparisons()], option_programs(), towers, in_scalars]
            .concat()
            .into_iter()
            .enumerate()
    {
        let check = |program: &Program, chip: &Chip, level| compiles_with_none(&Check::on(chip), program, chip, level);
        // The jobs go by chip, and then by level. In turns, a program has each level on one chip, and each chip
        // still meets every level.
        let has_turn = |index: usize| !takes_turns || index % 3 == (row + index / 3) % CHIPS.len();
        let all = Job::each(program, &CHIPS, &Level::RELEASE, check).into_iter().enumerate();
        jobs.extend(all.filter_map(|(index, job)| has_turn(index).then_some(job)));
    }
    for (bits, len) in [(14, 256), (30, 128), (50, 64), (64, 64)].into_iter().step_by(if takes_turns { 2 } else { 1 }) {
        let program = transforms::program(&moduli::with_roots(bits), "simd", len);
        // When it is built for size, the runtime divides lengths, which are public.
        let check =
            |program: &Program, chip: &Chip, level| compiles_with_none(&Check::on(chip)[1..], program, chip, level);
        jobs.extend(Job::each(program, &[X86_64, AARCH64], &Level::RELEASE[..if takes_turns { 1 } else { 3 }], check));
    }
    for program in subtle_programs() {
        let check = |program: &Program, chip: &Chip, level| compiles_with_none(&Check::on(chip), program, chip, level);
        jobs.extend(Job::each(program, &[X86_64, THUMB], &Level::RELEASE[..if takes_turns { 1 } else { 3 }], check));
    }
    // valgrind's processor denies that it has ADX, though it can run it. With these flags, nothing asks.
    for program in assembly::programs("target flags", "asm", &["-Ctarget-feature=+adx,+bmi2"]) {
        let check = |program: &Program, chip: &Chip, level| {
            let code = Binary::compile(program, chip, level, &[])?.assembly();
            if !code.contains("adox") || code.contains("cpuid") || code.contains("_fallback") {
                return Err("the fallback could be checked in place of the assembly".into());
            }
            compiles_with_none(&Check::on(chip), program, chip, level)
        };
        jobs.extend(Job::each(program, &[X86_64], &Level::RELEASE[..if takes_turns { 1 } else { 3 }], check));
    }
    let with_formulas = Type { kind: "field", modulus: moduli::p256(), options: arm::OPTION };
    let with_formulas = with_formulas.program("assembly, Arm, formula", with_formulas.fused_operations(6));
    for (row, program) in assembly::programs("Arm", arm::OPTION, &[]).into_iter().chain([with_formulas]).enumerate() {
        let check = |program: &Program, chip: &Chip, level| {
            if !arm::has_block(&Binary::compile(program, chip, level, &[])?) {
                return Err("portable code would be checked in place of the assembly".into());
            }
            compiles_with_none(&Check::on(chip), program, chip, level)
        };
        let all = Job::each(program, &[AARCH64, CORTEX_M4, ARMV7], &Level::RELEASE, check).into_iter();
        jobs.extend(all.skip(if takes_turns { row * 4 % 9 } else { 0 }).step_by(if takes_turns { 9 } else { 1 }));
    }
    for program in [
        runtime::words(32, true),
        runtime::words(64, true),
        runtime::secret_powers(190),
        runtime::secret_powers(512),
        runtime::secret_powers(1100),
    ] {
        // `new` divides, by a modulus that is public.
        let check =
            |program: &Program, chip: &Chip, level| compiles_with_none(&Check::on(chip)[1..], program, chip, level);
        jobs.extend(Job::each(program, &[X86_64, AARCH64], &Level::RELEASE[..if takes_turns { 1 } else { 3 }], check));
    }
    for (program, noticing) in leaky() {
        let applies = |chip: &&Chip| Check::on(chip).iter().any(|check| noticing.contains(check));
        let chips: Vec<_> = CHIPS.into_iter().filter(applies).collect();
        jobs.extend(Job::each(program, &chips, &Level::RELEASE, move |program, chip, level| {
            let binary = Binary::compile(program, chip, level, &[])?;
            for check in Check::on(chip).into_iter().filter(|check| noticing.contains(check)) {
                if check.leaks(&binary, program)?.is_empty() {
                    return Err(format!("{check:?} misses the leak"));
                }
            }
            Ok(())
        }));
    }
    jobs
}
