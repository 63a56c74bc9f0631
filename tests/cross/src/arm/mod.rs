//! That assembly for Arm is right from any lazy value, and builds for every system and at every opt-level.

pub mod bench;
mod model;
mod peers;

use crate::assembly::{self, builds_for};
use crate::binary::{Binary, Level};
use crate::chip::{AARCH64, ARMV7, CORTEX_M4, Chip, is_quick};
use crate::program::Program;
use crate::subjects::{lazy, towers};
use crate::{Job, moduli};
use oracle::{Random, two_to};

pub const OPTION: &str = "asm = \"umaal\"";

/// Each with an instruction of its assembly. `run` builds their `core`.
const OTHER_SYSTEMS: [(&str, &str); 9] = [
    ("aarch64-apple-darwin", "adcs"),
    ("aarch64-pc-windows-msvc", "adcs"),
    ("aarch64-linux-android", "adcs"),
    ("aarch64-unknown-none", "adcs"),
    ("arm-unknown-linux-gnueabi", "umaal"),
    ("armv7-linux-androideabi", "umaal"),
    ("thumbv7neon-unknown-linux-gnueabihf", "umaal"),
    ("armv7s-apple-ios", "umaal"),
    ("thumbv7a-pc-windows-msvc", "umaal"),
];

/// Whether the compiled `program` has a block of ours. Each starts with a comment on its first stage.
pub fn has_block(binary: &Binary) -> bool {
    binary.assembly().contains("`stage: ")
}

fn runs_in_assembly(program: &Program, chip: &Chip, level: Level) -> Result<(), String> {
    let binary = Binary::compile(program, chip, level, &[])?;
    if has_block(&binary) || !program.items.contains("`stage: 1` `") {
        binary.run()
    } else {
        Err("it has no block".into())
    }
}

/// Pallas, the primes of the test vectors, and random moduli of 2 to 12 limbs. Every third of those fills its top limb.
fn sweep() -> Vec<Job> {
    let random = (0..33).map(|seed| {
        let mut random = Random::new(seed);
        let bits = if seed % 3 == 0 { 64 * (2 + seed as u32 / 3) } else { random.within(67..=768) };
        random.modulus(bits)
    });
    // With Pallas, another library lost a last carry on AArch64.
    let pallas = two_to(254) + 0x2246_98fc_094c_f91b_992d_30ed_0000_0001_u128;
    let named = [pallas].into_iter().chain(oracle::data::primes().into_iter().map(|(_, p)| p));
    let all = named.chain(random).filter(|p| p.bits() > 64).enumerate();
    let on_each = |(index, p)| {
        let chips = [(AARCH64, "64-bit"), (if index % 4 == 3 { ARMV7 } else { CORTEX_M4 }, "32-bit")];
        let job = |(chip, class)| {
            let program =
                lazy::program(&format!("Arm, modulus {index}"), &p, &format!("{OPTION}, targets = \"{class}\""));
            Job::each(program, &[chip], &[Level::RELEASE[index % 3]], runs_in_assembly)
        };
        chips.map(job)
    };
    all.step_by(if is_quick() { 23 } else { 1 }).flat_map(on_each).flatten().collect()
}

pub fn jobs() -> Vec<Job> {
    let (chips, mut jobs) = ([AARCH64, CORTEX_M4, ARMV7], sweep());
    let levels = [Level::Debug, Level::Checked, Level::Size, Level::LeastSize, Level::Speed];
    for (row, program) in
        assembly::programs("Arm, frame pointers", OPTION, &["-Cforce-frame-pointers"]).into_iter().enumerate()
    {
        // Without optimisation, a compiler is at its worst in finding registers.
        let has_turn = |job: &Job| !is_quick() || job.name.starts_with("opt-level 0") && job.chip == chips[row];
        jobs.extend(Job::each(program, &chips, &levels, runs_in_assembly).into_iter().filter(has_turn));
    }
    let tower = towers::program(&moduli::bn254(), OPTION, &[2, 3], 3, false);
    let tower = Program { name: "Arm, a tower".into(), ..tower };
    jobs.extend(Job::each(tower, &chips[..if is_quick() { 1 } else { 3 }], &[Level::Speed], runs_in_assembly));

    // It takes every register that it may.
    let long = assembly::programs("Arm, other systems", OPTION, &["-Cforce-frame-pointers"]).remove(2);
    let elsewhere = |program: &Program, _: &Chip, level| {
        let others = OTHER_SYSTEMS.into_iter().filter(|_| !is_quick());
        // With this model, the platform keeps one register more.
        let kept = Program { flags: vec!["-Crelocation-model=rwpi"], ..program.clone() };
        builds_for(&kept, level, [(CORTEX_M4.triple, "umaal")])?;
        // This target does not imply the DSP extension.
        let with_dsp = Program { flags: vec!["-Ctarget-cpu=cortex-m33"], ..program.clone() };
        builds_for(&with_dsp, level, [("thumbv8m.main-none-eabihf", "umaal")].into_iter().filter(|_| !is_quick()))?;
        builds_for(program, level, others)
    };
    jobs.extend(Job::each(
        long,
        &[AARCH64],
        &[Level::Debug, Level::Speed][..if is_quick() { 1 } else { 2 }],
        elsewhere,
    ));
    jobs
}
