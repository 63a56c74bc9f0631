//! Modular reduction for any modulus: chosen, proved and unrolled at compile time.
//!
//! Write a signature, name the modulus, and leave the body out.
//!
//! ```
//! use reduce_macros::reduce;
//!
//! #[reduce("2^61 - 1")]
//! const fn hash(x: u128) -> u64;
//!
//! assert_eq!(hash(1 << 122), 1);
//! ```
//!
//! The generated code needs only `core` and has no `unsafe`. Its result is always fully
//! reduced, and no branch, index or division in it depends on the data.
//!
//! # SIMD
//!
//! A function on `&mut [u8]` to `&mut [u64]` reduces each element in place. It, and a type with the `simd`
//! option, use AVX2, AVX-512 or NEON where the processor has them, with no target flags. These two forms
//! also need `reduce-runtime` among your dependencies, which is `no_std` too.
//!
//! ```
//! #[reduce_macros::reduce(3329)]
//! fn reduce_all(xs: &mut [u32]);
//!
//! let mut xs = [3329, 3330, 10_000];
//! reduce_all(&mut xs);
//! assert_eq!(xs, [0, 1, 13]);
//!
//! #[reduce_macros::field("2^31 - 1", simd)]
//! struct Fe;
//!
//! let (mut a, b) = ([Fe::from_u64(2); 100], [Fe::from_u64(3); 100]);
//! Fe::mul_slices(&mut a, &b); // also `add_slices`, `sub_slices` and `scale_slice`
//! assert_eq!(Fe::dot(&a, &b), Fe::from_u64(1800));
//!
//! let x = FePacked::splat(a[0]); // 16 elements that stay in lane form
//! assert_eq!((x * x + x).to_array(), [Fe::from_u64(42); FePacked::LANES]);
//! ```
//!
//! # Writing a modulus
//!
//! An integer literal of any size, or an expression over `+ - * ( ) <<` and powers, quoted or
//! not: `3329`, `"2^255 - 19"`, `(1 << 61) - 1`. `^` and `**` are powers, never XOR. A quoted
//! modulus may be pasted as it is printed: `"2²⁵⁵ − 19"`, `"0xFFFFFFFF 00000001"`. It may have
//! from 1 to 8192 bits.
//!
//! # Options
//!
//! | Option | Meaning |
//! | --- | --- |
//! | `limb = 8`, `16`, `32` or `64` | The word that the arithmetic uses. The default is the target's own. |
//! | `strategy = "fold"`, `"table"`, `"shift-add"` or `"barrett"` | Forces a method. The default is the cheapest mix. |
//! | `max = EXPR` | A promise that the input is at most this, so fewer steps may do. Debug builds assert it. |
//! | `vartime` | The data is public, so the code may branch on it. |
//! | `unroll = true` or `false` | The default unrolls all but very large stages. |
//! | `lanes = N` | The word holds `N` numbers side by side. |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

use proc_macro::TokenStream;
use reduce_gen::__macros::{Macro, expand};

/// Gives a function the body that reduces its argument by a modulus.
///
/// The signature says what to generate. Arrays and slices are little-endian limbs.
///
/// ```
/// use reduce_macros::reduce;
///
/// #[reduce("2^255 - 19")]
/// fn from_digest(x: &[u8; 64]) -> [u8; 32]; // any mix of arrays and integers
///
/// #[reduce(3329)]
/// fn signed(x: i32) -> u16; // as `rem_euclid`
///
/// #[reduce(3329)]
/// fn div_rem(x: u32) -> (u32, u16); // quotient and remainder
///
/// #[reduce(1_000_000_007)]
/// fn of_bignum(x: &[u64]) -> u32; // one number of any length
///
/// #[reduce(3, lanes = 4)]
/// fn packed(x: u32) -> u32; // four 8-bit lanes in one word
///
/// let mut two_to_256 = [0; 64];
/// two_to_256[32] = 1;
/// assert_eq!(from_digest(&two_to_256)[0], 38);
/// assert_eq!(signed(-1), 3328);
/// assert_eq!(div_rem(10_000), (3, 13));
/// assert_eq!(of_bignum(&[0, 1]), 582_344_008);
/// assert_eq!(packed(0x03_04_05_ff), 0x00_01_02_00);
/// ```
///
/// See the [crate's docs](crate) for the options.
#[proc_macro_attribute]
pub fn reduce(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand(Macro::Reduce, arguments.into(), item.into()).into()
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
    expand(Macro::PseudoMersenne, arguments.into(), item.into()).into()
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
    expand(Macro::MersenneMod, arguments.into(), Default::default()).into()
}

/// Turns a unit struct into the field of integers modulo a prime.
///
/// ```
/// #[reduce_macros::field("2^255 - 19")]
/// pub struct Fe;
///
/// const A: Fe = Fe::constant("486662");
///
/// let x = Fe::from_u64(9);
/// let y = (x.square() * (x + A) + x).sqrt().unwrap(); // the base point of Curve25519
/// assert_eq!(y * y.invert().unwrap(), Fe::ONE);
/// assert_eq!(Fe::from_le_bytes(&y.to_le_bytes()), Some(y));
/// ```
///
/// The modulus has up to 4096 bits, and is tested for primality. The type is `Copy`, has the
/// arithmetic operators, and documents its own methods. How it is stored is private.
///
/// | Option | Meaning |
/// | --- | --- |
/// | `limb`, `vartime`, `unroll` | As for [`macro@reduce`]. |
/// | `ff, generator = G` | Implements `ff::Field`, `ff::PrimeField` and `subtle`'s traits. Depend on `ff`, `subtle` and `rand_core`. |
/// | `simd` | Adds [slice methods and a packed type](crate#simd). Depend on `reduce-runtime`. |
/// | `zeroize` | Implements `zeroize::Zeroize`. Depend on `zeroize`. |
/// | `serde` | Serializes as the canonical little-endian bytes. Depend on `serde`. |
#[proc_macro_attribute]
pub fn field(arguments: TokenStream, item: TokenStream) -> TokenStream {
    expand(Macro::Field, arguments.into(), item.into()).into()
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
    expand(Macro::Ring, arguments.into(), item.into()).into()
}
