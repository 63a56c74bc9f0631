//! Tells whether another thread shares the core, as one of another virtual machine may for seconds on end.
//!
//! That slows code which fills the core far more than code which waits, so taking turns does not cancel it.

use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// A probe that takes this many times the best one had to share. The clock's own drift is less.
const SLOWED: f64 = 1.12;

/// The time of additions that keep every integer unit busy.
fn probe() -> Duration {
    let (start, mut sums) = (Instant::now(), [0usize; 4]);
    for _ in 0..1000 {
        for _ in 0..8 {
            for sum in &mut sums {
                *sum += 1;
                // SAFETY: it has no instruction, and only keeps the additions apart.
                unsafe { std::arch::asm!("/* {} */", inout(reg) * sum, options(nomem, nostack, preserves_flags)) };
            }
        }
    }
    start.elapsed()
}

static BEST_PROBE: LazyLock<Duration> = LazyLock::new(|| (0..500_000).map(|_| probe()).min().unwrap());

fn is_alone() -> bool {
    probe() < BEST_PROBE.mul_f64(SLOWED)
}

pub struct Watch {
    was_alone: bool,
}

impl Watch {
    pub fn new() -> Self {
        Self { was_alone: is_alone() }
    }

    /// Whether the core is ours now, and was when this was last asked.
    pub fn has_been_alone(&mut self) -> bool {
        std::mem::replace(&mut self.was_alone, is_alone()) && self.was_alone
    }
}
