//! What the options of a type imply. Later parts ask this, and so need not know the options.

use super::field::TypeSpec;
use crate::target::Multiplier;
use crate::units::{Bits, Width};
use num_bigint::BigInt;

/// From this length, the runtime's powers beat those on a type's own products.
const LONG: Bits = Bits(1024);

#[derive(Clone, Copy)]
pub struct Needs {
    /// The constants: the inverse of 2, an element of order 3, those of `ff`, and the modulus in hex and in words.
    pub half: bool,
    pub cube_root: bool,
    pub generator: bool,
    pub modulus_text: bool,
    pub modulus_words: bool,
    /// Sums and products at compile time.
    pub const_arithmetic: bool,
    pub prepared_factors: bool,
    /// A fast inverse beside the usual one, for values that are public.
    pub public_inverse: bool,
    /// Whether comparing, selecting and negating take a constant time.
    pub compares_in_secret: bool,
    /// Generic callers of `subtle`'s traits cannot see `vartime`, so what those call is there again without it.
    pub secret_copies: bool,
    pub runtime_powers: bool,
    /// Inversion by a gcd on one word.
    pub word_gcd: bool,
    /// Transforms whose length is chosen at run time.
    pub plans: bool,
}

impl TypeSpec {
    pub fn needs(&self) -> Needs {
        let (p, full, ff, vartime) = (&self.modulus.value, self.full, self.traits.ff.is_some(), self.options.vartime);
        // Either the user has left the choice of multiplier to us, or has allowed the whole of it.
        let may_use_any_product = self.options.multiplier.is_none_or(|multiplier| multiplier == Multiplier::Wide);
        Needs {
            half: p.bit(0) && (full || ff),
            cube_root: full && ff && p % 3u32 == BigInt::ONE,
            generator: ff,
            modulus_text: full || ff,
            modulus_words: full,
            const_arithmetic: full,
            prepared_factors: full || self.formulas.functions.iter().any(|formula| formula.prepared.is_some()),
            public_inverse: full,
            compares_in_secret: !vartime || ff,
            secret_copies: vartime && ff,
            runtime_powers: self.bits() >= LONG && self.simd && p.bit(0) && may_use_any_product,
            word_gcd: self.bits() <= Width::W64.bits() && may_use_any_product && self.options.compiler().has_select,
            plans: self.transforms.iter().any(|transform| transform.len.is_none()),
        }
    }
}
