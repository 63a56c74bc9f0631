//! The checks of `run` that use test programs. Words that name neither a check nor a chip select programs by name.

mod arm;
mod assembly;
mod avr_faults;
mod bench;
mod binary;
mod c;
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

/// One check on one chip.
struct Job {
    chip: &'static Chip,
    name: String,
    check: Box<dyn Fn() -> Result<(), String> + Send>,
}

impl Job {
    fn new(chip: &'static Chip, name: String, check: impl Fn() -> Result<(), String> + Send + 'static) -> Self {
        Self { chip, name, check: Box::new(check) }
    }

    fn each(
        program: Program,
        chips: &[&'static Chip],
        levels: &[Level],
        check: impl Fn(&Program, &Chip, Level) -> Result<(), String> + Send + Sync + 'static,
    ) -> Vec<Self> {
        let shared = Arc::new((program, check));
        let job = |chip, level: Level| {
            let (name, shared) = (format!("opt-level {}, {}", level.name(), shared.0.name), shared.clone());
            Self::new(chip, name, move || shared.1(&shared.0, chip, level))
        };
        chips.iter().flat_map(|chip| levels.iter().map(|&level| job(chip, level))).collect()
    }

    fn passes(&self) -> bool {
        let start = Instant::now();
        let verdict = (self.check)();
        let text = verdict.as_ref().map_or_else(|error| format!("FAILED: {error}"), |()| "ok".into());
        println!("{}, {} ({:.1?}): {text}", self.chip.name, self.name, start.elapsed());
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
        let is_named = |job: &Job| names.is_empty() || names.iter().any(|name| job.name.contains(name));
        jobs.retain(|job| is_wanted(job.chip) && is_named(job));
        run(jobs)
    };
    let outcome = match &check[..] {
        "right" => selected(right::jobs().into_iter().chain(assembly::jobs()).chain(arm::jobs()).collect()),
        "timing" => selected(timing::jobs()),
        "c" => selected(c::jobs()),
        "classes" => classes::check(),
        "bench" => bench::print(is_wanted),
        _ => Err(format!(
            "unknown check `{check}`; choose from right, timing, c, classes, definitions, neon, firmware, old, analyzer and bench"
        )),
    };
    outcome.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
