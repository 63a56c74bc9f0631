//! The back ends by name.

/// A set of vector instructions. Every back end gives the same values.
///
/// ```
/// use reduce_runtime::simd::Backend;
///
/// assert!(Backend::current().is_available());
/// assert!(Backend::Portable.make_current());
/// assert_eq!(Backend::current(), Backend::Portable);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// Scalar code, which every processor has.
    Portable,
    /// AArch64's 128-bit vectors.
    Neon,
    /// x86-64's 256-bit vectors, with FMA.
    Avx2,
    /// AVX-512 F, DQ, BW and VL.
    Avx512,
    /// The same, with the 52-bit products of IFMA, and VBMI.
    Avx512Ifma,
}
