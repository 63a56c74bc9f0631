use reduce_macros::{field, mersenne_mod, pseudo_mersenne, reduce, ring};

mersenne_mod!(pub 7);
mersenne_mod!(pub 1000, u128);

/// Chains of carries.
#[pseudo_mersenne(n = 256, omega = 0x1_0000_03d1)]
pub fn chains(x: &[u32; 16]) -> [u32; 8];

/// Loops, regrouped limbs, a promise and a quotient.
#[reduce("3^100", unroll = false, max = "3^200")]
#[must_use]
pub const fn loops(x: &[u8; 40]) -> ([u16; 10], [u8; 20]);

/// Loops with no multiplication.
#[reduce("3^100", unroll = false, strategy = "shift-add")]
pub fn shifts(x: [u64; 5]) -> [u64; 3];

/// Signed, with branches.
#[reduce(3329, vartime, max = 0)]
#[inline(never)]
pub fn signed(x: i64) -> (i64, i16);

/// A slice.
#[reduce(1_000_000_007)]
pub const fn slice(x: &[u8]) -> u32;

/// Packed lanes.
#[reduce(5, lanes = 8, max = 200)]
pub fn lanes(x: u64) -> u64;

/// Nothing to read.
#[reduce(1)]
pub fn zero(x: &[u8; 4]) -> u8;

/// Nothing to do.
#[reduce("2^64 + 1")]
pub fn same(x: &u64) -> u128;

/// A field.
#[field("2^130 - 5")]
pub struct Fe;

/// A ring that nothing uses.
#[ring("10^18", vartime)]
struct Unused;

#[field("2^130 - 5", full, vartime, rust = "1.85", ff, generator = 2, repr = "big", repr_type = [u8; 20], targets = "64-bit")]
struct Old;

#[ring(15, montgomery, num_traits, rand, serde = "hex", rust = "1.85", limb = 64)]
struct NotFull;

/// A type with an associated function.
pub struct Ring;

impl Ring {
    /// In an `impl`, with an empty body.
    #[reduce(3329)]
    pub fn reduce(x: u32) -> u16 {}
}

/// The user's own items, with the names that generated code uses.
#[allow(dead_code, non_upper_case_globals, non_camel_case_types, unused_macros)]
pub mod clashes {
    use reduce_macros::{field, reduce};

    const carry: () = ();
    const x: () = ();
    const value: () = ();
    const other: () = ();
    static mask: () = ();
    struct Option;
    struct Some;
    mod arithmetic {}
    mod fmt {}
    struct low;
    struct u128;
    mod core {}
    mod reduction {
        pub(super) const ONE: u8 = 1;
    }
    fn add_carry() {}
    macro_rules! debug_assert {
        () => {};
    }

    /// Has the name of the generated entry point, and a parameter with that of its module.
    #[reduce("2^76 - 3", max = "2^255")]
    pub fn run(reduction: &[u64; 4]) -> [u64; 2];

    /// Has the name of a type in the generated kernel.
    #[field(97)]
    pub struct Element;

    /// Still sees the user's module.
    #[must_use]
    pub fn shadowed(start: u8) -> u8 {
        start + reduction::ONE
    }
}

/// Formulas.
#[field("2^130 - 5", full)]
pub mod formulas {
    /// Their field.
    pub struct Fe;

    /// With a constant, and a parameter that cancels.
    #[formula(slices)]
    #[must_use]
    pub fn fused([a, b]: &[Fe; 2], c: Fe) -> [Fe; 2] {
        [a * b + a.square().mul_small(3) + c - c, Fe::constant("0x1234_5678_9abc_def0_1234") * b - a]
    }

    /// Nothing is gained here.
    #[formula]
    #[must_use]
    pub fn as_written(a: Fe) -> Fe {
        a * Fe::constant("0x1234_5678_9abc_def0_1234")
    }

    /// Two elements.
    #[derive(Clone, Copy, Debug)]
    pub struct Pair(pub Fe, pub Fe);

    impl Pair {
        /// With a loop that stays, selects, and nothing to return.
        #[formula(slices, broadcast(by))]
        pub fn climb(&mut self, by: &Fe, bits: [bool; 12]) {
            for bit in bits {
                Fe::swap(&mut self.0, &mut self.1, bit);
                self.0 = self.0 * by + self.1.square();
            }
        }

        /// With a flag among its results.
        #[formula]
        #[must_use]
        pub fn norm(&self) -> (Fe, bool) {
            let norm = self.0.square() + self.1.square();
            (norm, norm.is_zero())
        }
    }
}

/// Extensions.
#[field(7, full, rust = "1.85", targets = "64-bit, 32-bit")]
pub mod tower {
    /// Their base.
    pub struct Fp;

    /// Quadratic.
    #[extension("u^2 + 1")]
    #[derive(Clone, Copy)]
    pub struct Fp2(pub [Fp; 2]);

    /// With a formula.
    #[formula]
    #[must_use]
    pub fn twisted(a: &Fp2) -> Fp2 {
        a.conjugate() * a.square()
    }
}

/// Transforms that need only `core`.
#[field(7681, rust = "1.85", targets = "64-bit, 32-bit")]
pub mod transforms {
    /// Their field.
    pub struct Zq;

    /// With a root.
    #[derive(Clone, Copy, Debug)]
    #[transform(len = 16, negacyclic, root = 97)]
    pub struct Ntt;

    /// With no level.
    #[transform(len = 1)]
    pub struct Identity;
}
