//! The checks of generated C: that it is right under each compiler and on each chip, and that it is constant-time.

pub mod bench;
mod build;
mod programs;
mod right;
mod source;
mod timing;

use crate::Job;

pub fn jobs() -> Vec<Job> {
    right::jobs().into_iter().chain(timing::jobs()).collect()
}
