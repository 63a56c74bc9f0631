//! How much of each long list the tests take. Build scripts that ask must run again when `VARIABLE` changes.

/// The variable that sets `seeds`.
pub const VARIABLE: &str = "REDUCE_SWEEP";

/// From so many seeds on, compiled samples are whole.
const THOROUGH: usize = 40;

/// The seeds of a sweep. The default keeps `cargo test` within five minutes.
pub fn seeds() -> usize {
    std::env::var(VARIABLE).map_or(THOROUGH / 2, |count| count.parse().expect("a number of seeds"))
}

/// Whether a `sample` loses half of its items.
pub fn is_brief() -> bool {
    seeds() < THOROUGH && std::env::var_os("REDUCE_TEST_ALL").is_none()
}

/// All of these items, or half of them if `is_brief`. Pairs stay together, since many lists alternate between two kinds.
pub fn sample<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let is_brief = is_brief();
    items.into_iter().enumerate().filter(|(index, _)| !is_brief || index % 4 < 2).map(|(_, item)| item).collect()
}
