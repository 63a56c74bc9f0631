//! One library's field, as jobs to time.

use crate::race::Job;
use oracle::{BigInt, Number, Random};

pub const COUNT: usize = 128;
/// The values that are inverted have this many bits in all. With fewer, the processor learns each branch of each one.
pub const INVERTED_BITS: usize = 1 << 18;

pub const OPERATIONS: [&str; 7] =
    ["mul, chain", "mul, array", "square, chain", "square, array", "add, chain", "add, array", "invert"];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Portable,
    /// It branches on the data, and so is compared with `vartime`.
    Branching,
    /// It is compared only with `asm`.
    Assembly,
}

pub struct Contestant {
    pub name: &'static str,
    pub kind: Kind,
    /// Those of `OPERATIONS` that it has. One that comes twice is spelled in two ways, and the slower counts.
    pub jobs: Vec<(&'static str, Job<'static>)>,
}

/// The same pairs of values below `p` for everyone, from their little-endian bytes.
pub fn pairs<T: 'static>(p: &BigInt, count: usize, make: impl Fn(&[u8]) -> T) -> &'static [(T, T)] {
    let mut random = Random::new(1);
    let mut value = || {
        let mut bytes = Vec::<u8>::from_big(&random.below(p));
        bytes.resize(p.bits().div_ceil(8) as usize, 0);
        make(&bytes)
    };
    (0..count).map(|_| (value(), value())).collect::<Vec<_>>().leak()
}

/// The operations are pasted into each loop, so that the library decides what is inlined. Each is a statement that
/// changes `a: &mut T` by `b: &T`, but for the inverse, which is an expression in `a: T`.
#[macro_export]
macro_rules! contestant {
    ($name:expr, $kind:expr, $p:expr, $make:expr, |$a:ident, $b:ident| $mul:expr, $square:expr $(, $add:expr $(, $invert:expr)?)?) => {{
        use $crate::race::Job;
        use $crate::fields::contestant::{COUNT, INVERTED_BITS};
        let many = $crate::fields::contestant::pairs($p, INVERTED_BITS / $p.bits() as usize, $make);
        let pairs = &many[..COUNT];
        let jobs = vec![
            ("mul, chain", Job::chain_by_pointer(pairs, pairs[0].0, #[inline(always)] |$a, (_, $b)| $mul)),
            ("mul, array", Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, (_, $b)| $mul)),
            ("square, chain", Job::chain_by_pointer(pairs, pairs[0].0, #[inline(always)] |$a, _| $square)),
            ("square, array", Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, _| $square)),
            $(
                ("add, chain", Job::chain_by_pointer(pairs, pairs[0].0, #[inline(always)] |$a, (_, $b)| $add)),
                ("add, array", Job::in_place(pairs, |pair| pair.0, #[inline(always)] |$a, (_, $b)| $add)),
                $(("invert", Job::array(many, |&($a, _)| $invert)),)?
            )?
        ];
        $crate::fields::contestant::Contestant { name: $name, kind: $kind, jobs }
    }};
}
