//! `reduce-runtime`, against plain integer arithmetic and num-bigint.

mod allocations;
mod big;
mod rns;
mod words;

use oracle::{BigInt, Number};

fn big(limbs: &[u64]) -> BigInt {
    limbs.to_vec().to_big()
}

/// The message that `call` panics with.
fn panic_message<R>(call: impl FnOnce() -> R) -> String {
    let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(call)).err().expect("a panic");
    payload.downcast_ref::<String>().cloned().unwrap_or_else(|| payload.downcast_ref::<&str>().unwrap().to_string())
}
