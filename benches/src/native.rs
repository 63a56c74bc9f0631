//! The peers in `native/`, which need other flags than our code has.

use crate::race::Job;
use libloading::Library;
use std::path::Path;
use std::process::Command;

/// Builds them in a folder with this `name`, and loads them.
pub fn built_with(name: &str, flags: &str) -> Library {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("native");
    let (mut cargo, target) = (Command::new("cargo"), folder.join("target").join(name));
    cargo.args(["build", "--release", "--quiet", "--target-dir"]).arg(&target);
    assert!(cargo.env("RUSTFLAGS", flags).current_dir(&folder).status().unwrap().success());
    // SAFETY: it is this project's own library, with no initialisers.
    unsafe { Library::new(target.join("release").join(libloading::library_filename("native"))) }.unwrap()
}

/// The job of `len` operations that the function `name` makes. It must be dropped before `library` is.
pub fn job(library: &Library, name: &str, len: usize) -> Job<'static> {
    // SAFETY: every function of the library has this type.
    let make = unsafe { library.get::<fn(usize) -> Box<dyn FnMut()>>(name.as_bytes()) }.unwrap();
    Job::new(len, make(len))
}
