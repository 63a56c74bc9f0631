//! The checks of `run` that use test programs. Words that name neither a check nor a chip select programs by name.

mod arm;
mod assembly;
mod avr_faults;
mod bench;
mod binary;
mod chip;
mod classes;
mod figures;
mod moduli;
mod program;
mod right;
mod scan;
mod subjects;
mod timing;

use binary::Level;
use chip::Chip;
use program::Program;
use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Instant;

type Check = dyn Fn(&Program, &Chip, Level) -> Result<(), String> + Send + Sync;

/// One check of one program on one chip.
struct Job {
    program: Arc<Program>,
    chip: &'static Chip,
    level: Level,
    check: Arc<Check>,
}

impl Job {
    fn each(
        program: Program,
        chips: &[&'static Chip],
        levels: &[Level],
        check: impl Fn(&Program, &Chip, Level) -> Result<(), String> + Send + Sync + 'static,
    ) -> Vec<Self> {
        let (program, check) = (Arc::new(program), Arc::new(check));
        let job = |chip, level| Self { program: program.clone(), chip, level, check: check.clone() };
        chips.iter().flat_map(|chip| levels.iter().map(|&level| job(chip, level))).collect()
    }

    fn passes(&self) -> bool {
        let start = Instant::now();
        let verdict = (self.check)(&self.program, self.chip, self.level);
        let text = verdict.as_ref().map_or_else(|error| format!("FAILED: {error}"), |()| "ok".into());
        let (chip, level, name) = (self.chip.name, self.level.name(), &self.program.name);
        println!("{chip}, opt-level {level}, {name} ({:.1?}): {text}", start.elapsed());
        verdict.is_ok()
    }
}

fn run(jobs: Vec<Job>) -> Result<(), String> {
    let (count, queue) = (jobs.len(), Mutex::new(jobs.into_iter()));
    let work = || std::iter::from_fn(|| queue.lock().unwrap().next()).filter(|job| !job.passes()).count();
    let failures: usize = thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        workers.into_iter().map(|worker| worker.join().unwrap()).sum()
    });
    println!("{} of {count} passed", count - failures);
    match (count, failures) {
        (0, _) => Err("no program matches".into()),
        (_, 0) => Ok(()),
        _ => Err(format!("{failures} failed")),
    }
}

fn main() -> ExitCode {
    let mut words = std::env::args().skip(1);
    let check = words.next().unwrap_or_default();
    let (chips, names): (Vec<_>, Vec<_>) =
        words.partition(|word| chip::ALL.iter().chain([&chip::ARMV7]).any(|chip| chip.name == word));
    let is_wanted = |chip: &Chip| chips.is_empty() || chips.iter().any(|name| name == chip.name);
    let selected = |mut jobs: Vec<Job>| {
        let is_named = |job: &Job| names.is_empty() || names.iter().any(|name| job.program.name.contains(name));
        jobs.retain(|job| is_wanted(job.chip) && is_named(job));
        run(jobs)
    };
    let outcome = match &check[..] {
        "right" => selected(right::jobs().into_iter().chain(assembly::jobs()).chain(arm::jobs()).collect()),
        "timing" => selected(timing::jobs()),
        "classes" => classes::check(),
        "bench" => bench::print(is_wanted),
        _ => Err(format!(
            "unknown check `{check}`; choose from right, timing, classes, definitions, neon, firmware, old, analyzer and bench"
        )),
    };
    outcome.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
