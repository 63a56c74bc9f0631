//! One library's field, as jobs to time.

use crate::race::Job;
use oracle::{BigInt, Number, Random};

const COUNT: usize = 128;

pub const OPERATIONS: [&str; 7] =
    ["mul, chain", "mul, array", "square, chain", "square, array", "add, chain", "add, array", "invert"];

pub struct Contestant {
    pub name: &'static str,
    /// Whether it branches on the data, and so is compared with `vartime`.
    pub branches: bool,
    /// One for each of `OPERATIONS`, or fewer if it lacks the last ones.
    pub jobs: Vec<Job<'static>>,
}

/// The same pairs of values below `p` for everyone, from their little-endian bytes.
pub fn pairs<T: 'static>(p: &BigInt, make: impl Fn(&[u8]) -> T) -> &'static [(T, T)] {
    let mut random = Random::new(1);
    let mut value = || {
        let mut bytes = Vec::<u8>::from_big(&random.below(p));
        bytes.resize(p.bits().div_ceil(8) as usize, 0);
        make(&bytes)
    };
    (0..COUNT).map(|_| (value(), value())).collect::<Vec<_>>().leak()
}

/// The operations are expressions in `a` and `b`, and are pasted into each loop, so that the library decides what is inlined.
#[macro_export]
macro_rules! contestant {
    ($name:expr, $branches:expr, $p:expr, $make:expr, |$a:ident, $b:ident| $mul:expr, $square:expr $(, $add:expr $(, $invert:expr)?)?) => {{
        use $crate::race::Job;
        let pairs = $crate::fields::contestant::pairs($p, $make);
        let jobs = vec![
            Job::chain(pairs, pairs[0].0, #[inline(always)] |$a, &(_, $b)| $mul),
            Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, &(_, $b)| $mul),
            Job::chain(pairs, pairs[0].0, #[inline(always)] |$a, _| $square),
            Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, _| $square),
            $(
                Job::chain(pairs, pairs[0].0, #[inline(always)] |$a, &(_, $b)| $add),
                Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, &(_, $b)| $add),
                $(Job::array(pairs, |&($a, _)| $invert),)?
            )?
        ];
        $crate::fields::contestant::Contestant { name: $name, branches: $branches, jobs }
    }};
}
