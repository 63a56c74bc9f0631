//! Turns generated assembly on and off, and counts how often it runs.

use std::cell::Cell;

thread_local! {
    static IS_ALLOWED: Cell<bool> = const { Cell::new(true) };
    static RUNS: Cell<usize> = const { Cell::new(0) };
}

/// `code`, as tokens print, with each of its tests for ADX passed through [`allowed`].
pub fn switched(code: &str) -> String {
    code.replace("adx :: is_present ()", "::oracle::adx::allowed(adx::is_present())")
}

pub fn allowed(is_present: bool) -> bool {
    let runs = is_present && IS_ALLOWED.get();
    RUNS.set(RUNS.get() + usize::from(runs));
    runs
}

/// Runs `check` with the assembly, and with its fallback forced. Returns whether any assembly ran, or `None` if this
/// processor has none.
pub fn both_ways(check: impl Fn()) -> Option<bool> {
    let [with, without] = [true, false].map(|is_allowed| {
        IS_ALLOWED.set(is_allowed);
        RUNS.set(0);
        check();
        RUNS.get()
    });
    IS_ALLOWED.set(true);
    assert_eq!(without, 0);
    has_adx().then_some(with > 0)
}

/// Whether `p` may get up to six unsaturated limbs, which are faster without assembly.
pub fn may_stay_portable(p: &crate::BigInt) -> bool {
    let omega = crate::two_to(p.bits() as u32) - p;
    p.bits() <= 6 * 61 && omega.bits() <= p.bits() / 2 + 64
}

#[cfg(target_arch = "x86_64")]
fn has_adx() -> bool {
    is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2")
}

#[cfg(not(target_arch = "x86_64"))]
fn has_adx() -> bool {
    false
}
