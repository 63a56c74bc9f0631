//! `#[extension]` against the libraries that write their towers by hand.

#[cfg(target_arch = "x86_64")]
mod pairings;
mod words;

pub fn all() {
    #[cfg(target_arch = "x86_64")]
    pairings::all();
    words::all();
}
