//! Residue number systems: large numbers held as their residues modulo many words.
//!
//! Sums and products work on each residue alone, with no carries. Comparison and division need
//! the size of a number, so each carries a [`Magnitude`], an interval that is sure to contain it.
//!
//! ```
//! use reduce_runtime::rns::Base;
//!
//! let base = Base::new(&[65437, 65447, 65449, 65479, 65497])?;
//! let (x, y) = (base.encode(&[1_282_205_882_000_084_821])?, base.encode(&[135])?);
//! let (q, r) = x.div_rem(&y)?;
//! assert_eq!((q.to_limbs(), r.to_limbs()), (vec![9_497_821_348_148_776], vec![61]));
//! assert!(r < y && &q * &y + &r == x);
//! # Ok::<(), reduce_runtime::Error>(())
//! ```
//!
//! The time of everything here depends on the data, so none of it is for secrets.

mod arithmetic;
mod base;
mod channels;
mod constants;
mod division;
mod estimate;
mod magnitude;
mod number;
mod primes;
mod tree;
mod vector;

pub use base::Base;
pub use division::Divisor;
pub use magnitude::Magnitude;
pub use number::Number;
