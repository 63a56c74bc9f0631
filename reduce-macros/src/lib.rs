#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod above;
mod destination;

use proc_macro::TokenStream;
use reduce_gen::__macros::{self, Macro};

/// Gives a function the body that reduces its argument by a modulus.
///
/// The signature says what to generate. The [crate's docs](crate#functions) have every form and option.
///
/// ```
/// #[reduce_macros::reduce(3329)]
/// fn reduce(x: u32) -> u16;
///
/// assert_eq!(reduce(10_000), 13);
/// ```
#[proc_macro_attribute]
pub fn reduce(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand(Macro::Reduce, arguments, item)
}

/// As [`macro@reduce`], for the modulus `2^n - omega`. `omega` may be negative.
///
/// ```
/// #[reduce_macros::pseudo_mersenne(n = 256, omega = 0x1000003d1, limb = 32)]
/// pub fn secp256k1(x: &[u32; 16]) -> [u32; 8];
///
/// let mut two_to_256 = [0; 16];
/// two_to_256[8] = 1;
/// assert_eq!(secp256k1(&two_to_256), [0x3d1, 1, 0, 0, 0, 0, 0, 0]);
/// ```
#[proc_macro_attribute]
pub fn pseudo_mersenne(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand(Macro::PseudoMersenne, arguments, item)
}

/// Defines `const fn modN`, which reduces with shifts, masks and additions only.
///
/// It takes attributes and a visibility, the modulus `N`, and a type, which is `u32` if left out.
/// Any modulus works; the code is shortest for a power of two times a divisor of `2^k - 1`.
///
/// ```
/// use reduce_macros::mersenne_mod;
///
/// mersenne_mod!(3);
/// mersenne_mod!(pub 10, u64);
///
/// assert_eq!(mod3(u32::MAX), 0);
/// assert_eq!(mod10(u64::MAX), 5);
/// ```
#[proc_macro]
pub fn mersenne_mod(arguments: TokenStream) -> TokenStream {
    expand(Macro::MersenneMod, arguments, TokenStream::new())
}

/// Turns a unit struct into the field of integers modulo a prime.
///
/// The [crate's docs](crate#types) list its methods and options.
///
/// ```
/// #[reduce_macros::field(97)]
/// struct F97;
///
/// assert_eq!(F97::from_u64(2).invert(), Some(F97::from_u64(49)));
/// ```
#[proc_macro_attribute]
pub fn field(arguments: TokenStream, item: TokenStream) -> TokenStream {
    arithmetic_type(Macro::Field, arguments, item)
}

/// As [`macro@field`], for any modulus from 2 to 8192 bits. There is no `sqrt` and no `ff`.
///
/// ```
/// #[reduce_macros::ring("10^18")]
/// pub struct Wrapped;
///
/// assert_eq!((-Wrapped::ONE).to_string(), "999999999999999999");
/// assert_eq!(Wrapped::from_u64(3).invert().unwrap().to_string(), "666666666666666667");
/// assert_eq!(Wrapped::from_u64(5).invert(), None);
/// ```
#[proc_macro_attribute]
pub fn ring(arguments: TokenStream, item: TokenStream) -> TokenStream {
    arithmetic_type(Macro::Ring, arguments, item)
}

/// Marks a function to be planned and proved whole, in a module that [`macro@field`] or [`macro@ring`] stands on.
///
/// It may be in an `impl` there. That macro reads the mark, so it needs no import. The [crate's docs](crate#formulas) have the language.
///
/// ```
/// #[reduce_macros::field("2^255 - 19")]
/// mod fe {
///     pub struct Fe;
///
///     #[formula]
///     pub fn determinant([a, b]: [Fe; 2], [c, d]: [Fe; 2]) -> Fe {
///         a * d - b * c
///     }
/// }
///
/// let [one, two, three] = [1, 2, 3].map(fe::Fe::from_u64);
/// assert_eq!(fe::determinant([two, one], [three, three]), three);
/// ```
#[proc_macro_attribute]
pub fn formula(_: TokenStream, item: TokenStream) -> TokenStream {
    let error = format!("::core::compile_error!({:?});", __macros::MISPLACED_FORMULA);
    [error.parse().expect("it is Rust"), item].into_iter().collect()
}

fn arithmetic_type(kind: Macro, arguments: TokenStream, item: TokenStream) -> TokenStream {
    [above::derives(&item), expand(kind, arguments, item)].into_iter().collect()
}

fn expand(kind: Macro, arguments: TokenStream, item: TokenStream) -> TokenStream {
    #[cfg(feature = "verify")]
    let audit = __macros::verify;
    #[cfg(not(feature = "verify"))]
    let audit = |_: &_| Ok(());
    __macros::expand(kind, [arguments.into(), item.into()], &destination::destination(), audit).into()
}
