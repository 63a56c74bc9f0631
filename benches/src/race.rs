//! Times contestants against each other.
//!
//! Their batches take turns, so that a change in the machine's speed hits all alike,
//! and each is given its best batch, which is the one that was disturbed least. A race goes on while the core is shared.

use crate::neighbour::Watch;
use std::hint::black_box;
use std::time::{Duration, Instant};

const BATCH: Duration = Duration::from_micros(30);
const RACE: Duration = Duration::from_millis(400);
const LEAST_ROUNDS: usize = 10;
/// Each job is to have so many batches with the core to itself, unless the race has taken `PATIENCE` times its length.
const UNSHARED_BATCHES: usize = 8;
const PATIENCE: u32 = 25;

/// A piece of work, and how many operations it stands for.
pub struct Job<'a> {
    operations: usize,
    /// Copies of the same work, which take turns.
    runs: Vec<Box<dyn FnMut() + 'a>>,
    prepare: Box<dyn Fn() + 'a>,
}

/// Moves the code that follows to `OFFSET` within a cache line.
#[inline(always)]
fn place<const OFFSET: usize>() {
    // SAFETY: only no-ops.
    #[cfg(target_arch = "x86_64")]
    unsafe {
        std::arch::asm!(".p2align 6", ".nops {}", const OFFSET + 16, options(nomem, nostack, preserves_flags));
    }
}

/// Runs `f` from `inputs` to `outputs`, in a loop that `OFFSET` moves within a cache line.
#[inline(never)]
fn placed<const OFFSET: usize, X, R>(inputs: &[X], outputs: &mut [R], f: &impl Fn(&X) -> R) {
    place::<OFFSET>();
    for (output, input) in outputs.iter_mut().zip(inputs) {
        *output = f(input);
    }
}

impl<'a> Job<'a> {
    pub fn new<R>(operations: usize, mut run: impl FnMut() -> R + 'a) -> Self {
        Self { operations, runs: vec![Box::new(move || drop(black_box(run())))], prepare: Box::new(|| {}) }
    }

    /// Independent calls, from one array to another.
    pub fn array<X, R: 'a>(inputs: &'a [X], f: impl Fn(&X) -> R + 'a) -> Self {
        Self::array_at::<0, _, _>(inputs, f)
    }

    fn array_at<const OFFSET: usize, X, R: 'a>(inputs: &'a [X], f: impl Fn(&X) -> R + 'a) -> Self {
        let mut outputs: Vec<_> = inputs.iter().map(black_box(&f as &dyn Fn(&X) -> R)).collect();
        Self::new(inputs.len(), move || placed::<OFFSET, _, _>(black_box(inputs), black_box(&mut outputs), &f))
    }

    /// As [`Self::array`], for a loop of a few instructions. Where such a loop falls in a cache line changes
    /// its speed by a tenth or more, so it is compiled at each of the four places, and the best counts.
    pub fn tight_array<X, R: 'a>(inputs: &'a [X], f: impl Fn(&X) -> R + Copy + 'a) -> Self {
        let copies = [
            Self::array_at::<0, _, _>,
            Self::array_at::<16, _, _>,
            Self::array_at::<32, _, _>,
            Self::array_at::<48, _, _>,
        ];
        Self {
            runs: copies.into_iter().flat_map(|copy| copy(inputs, f).runs).collect(),
            ..Self::new(inputs.len(), || {})
        }
    }

    /// As [`Self::array`], but each result replaces its operand, so that no branch sees the same data twice.
    #[cfg(feature = "fields")]
    pub fn in_place<X, S: 'a>(inputs: &'a [X], start: impl Fn(&X) -> S, f: impl Fn(&mut S, &X) + Copy + 'a) -> Self {
        let mut job = Self::in_place_at::<0, _, _>(inputs, &start, f);
        // For one word, the loop is as tight as those of `tight_array`.
        if const { size_of::<S>() <= 8 } {
            let copies = [Self::in_place_at::<16, _, _>, Self::in_place_at::<32, _, _>, Self::in_place_at::<48, _, _>];
            job.runs.extend(copies.into_iter().flat_map(|copy| copy(inputs, &start, f).runs));
        }
        job
    }

    #[cfg(feature = "fields")]
    fn in_place_at<const OFFSET: usize, X, S: 'a>(
        inputs: &'a [X],
        start: &dyn Fn(&X) -> S,
        f: impl Fn(&mut S, &X) + 'a,
    ) -> Self {
        let mut states: Vec<_> = inputs.iter().map(start).collect();
        Self::new(inputs.len(), move || {
            place::<OFFSET>();
            for (state, input) in black_box(&mut states).iter_mut().zip(black_box(inputs)) {
                f(state, input);
            }
        })
    }

    /// Calls that each wait for the result of the one before. Each batch goes on from the last.
    pub fn chain<X, S: Clone + 'a>(inputs: &'a [X], mut last: S, f: impl Fn(S, &X) -> S + 'a) -> Self {
        Self::new(inputs.len(), move || {
            let mut state = black_box(last.clone());
            for input in black_box(inputs) {
                state = f(state, input);
            }
            last = state;
        })
    }

    /// As [`Self::chain`], for an operation that changes its operand.
    #[cfg(feature = "fields")]
    pub fn chain_by_pointer<X, S: Clone + 'a>(inputs: &'a [X], mut last: S, f: impl Fn(&mut S, &X) + 'a) -> Self {
        Self::new(inputs.len(), move || {
            let mut state = black_box(&last).clone();
            for input in black_box(inputs) {
                f(&mut state, input);
            }
            last = state;
        })
    }

    /// The same job, with `prepare` called before each batch.
    pub fn after(mut self, prepare: impl Fn() + 'a) -> Self {
        self.prepare = Box::new(prepare);
        self
    }

    fn time(&mut self, repeats: u32) -> Duration {
        (self.prepare)();
        let start = Instant::now();
        (0..repeats).for_each(|_| (self.runs[0])());
        let elapsed = start.elapsed();
        self.runs.rotate_left(1);
        elapsed
    }
}

/// Nanoseconds for each operation of each job.
pub fn race(jobs: Vec<Job>) -> Vec<f64> {
    race_for(RACE, jobs)
}

pub fn race_for(least: Duration, mut jobs: Vec<Job>) -> Vec<f64> {
    let calibrate = |job: &mut Job| BATCH.div_duration_f64(job.time(1).min(job.time(1))).ceil() as u32;
    let repeats: Vec<_> = jobs.iter_mut().map(calibrate).collect();
    let mut best = vec![f64::INFINITY; jobs.len()];
    let (mut watch, mut unshared) = (Watch::new(), vec![0; jobs.len()]);
    let start = Instant::now();
    for round in 1.. {
        for (index, (job, &repeats)) in jobs.iter_mut().zip(&repeats).enumerate() {
            let time = job.time(repeats).as_nanos() as f64;
            best[index] = best[index].min(time / (f64::from(repeats) * job.operations as f64));
            unshared[index] += usize::from(watch.has_been_alone());
        }
        let is_settled = unshared.iter().all(|&batches| batches >= UNSHARED_BATCHES);
        if round >= LEAST_ROUNDS && start.elapsed() > least * if is_settled { 1 } else { PATIENCE } {
            break;
        }
    }
    best
}
