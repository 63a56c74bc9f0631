//! How each library is asked for a field. Every macro gives a `Contestant`.

/// `bytes`, padded with zeros to `N`.
pub fn padded<const N: usize>(bytes: &[u8]) -> [u8; N] {
    std::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0))
}

macro_rules! ours {
    ($p:expr, $modulus:literal, $kind:expr $(, $option:ident)?) => {{
        #[reduce_macros::field($modulus $(, $option)?)]
        struct Fe;
        use $crate::fields::contestant::{COUNT, pairs};
        use $crate::race::Job;
        let mut ours = contestant!("ours", $kind, $p, Fe::from_le_bytes_reduced, |a, b| *a *= b, *a = a.square(), *a += b, a.invert_or_zero());
        let pairs = pairs($p, COUNT, Fe::from_le_bytes_reduced);
        ours.jobs.extend([
            ("mul, chain", Job::chain_by_pointer(pairs, pairs[0].0, #[inline(always)] |a, (_, b)| *a = *a * *b)),
            ("mul, array", Job::in_place(pairs, |pair| pair.0, #[inline(always)] |a, (_, b)| *a = *a * *b)),
        ]);
        ours
    }};
}

macro_rules! crrl {
    ($p:expr, $ty:ty) => {
        contestant!(
            "crrl",
            Kind::Portable,
            $p,
            <$ty>::decode_reduce,
            |a, b| *a *= b,
            *a = a.square(),
            *a += b,
            <$ty>::ONE / a
        )
    };
}

macro_rules! ark {
    ($p:expr, $modulus:tt, $limbs:literal) => {{
        use ark_ff::{Field, Fp, MontBackend, MontConfig, PrimeField};
        #[derive(MontConfig)]
        #[modulus = $modulus]
        #[generator = "3"]
        struct Config;
        let make = Fp::<MontBackend<Config, $limbs>, $limbs>::from_le_bytes_mod_order;
        contestant!("ark-ff", Kind::Branching, $p, make, |a, b| *a *= b, *a = a.square(), *a += b, a.inverse())
    }};
}

macro_rules! bigint {
    ($p:expr, $uint:ident, $hex:literal) => {{
        use crypto_bigint::{modular::ConstMontyForm, $uint};
        crypto_bigint::const_monty_params!(Params, $uint, $hex);
        let make = |bytes: &[u8]| {
            ConstMontyForm::<Params, { $uint::LIMBS }>::new(&$uint::from_le_slice(&peers::padded::<{ $uint::BYTES }>(
                bytes,
            )))
        };
        contestant!("crypto-bigint", Kind::Portable, $p, make, |a, b| *a *= b, *a = a.square(), *a += b, a.invert())
    }};
}

macro_rules! plonky3 {
    ($p:expr, $kind:expr, $ty:ty) => {{
        use p3_field::{Field, PrimeCharacteristicRing};
        let make = |bytes: &[u8]| <$ty>::from_u64(u64::from_le_bytes(peers::padded(bytes)));
        contestant!("Plonky3", $kind, $p, make, |a, b| *a *= *b, *a = a.square(), *a += *b, a.inverse())
    }};
}

macro_rules! operator {
    ($p:expr, $word:ty, $double:ty, $modulus:literal) => {{
        let make = |bytes: &[u8]| <$word>::from_le_bytes(peers::padded(bytes));
        #[inline(always)]
        fn product(a: $word, b: $word) -> $word {
            (<$double>::from(a) * <$double>::from(b) % $modulus) as $word
        }
        contestant!("`%`", Kind::Portable, $p, make, |a, b| *a = product(*a, *b), *a = product(*a, *a))
    }};
}

/// Calls one of fiat-crypto's functions, which write to their first argument.
macro_rules! filled {
    ($empty:expr, $function:path, $($argument:expr),*) => {{
        let mut out = $empty;
        $function(&mut out, $(&$argument),*);
        out
    }};
}

macro_rules! fiat_montgomery {
    ($p:expr, $module:ident, $element:ident, $from_bytes:ident, $mul:ident, $square:ident, $add:ident) => {{
        use fiat_crypto::$module::*;
        let make = |bytes: &[u8]| $element(filled!(Default::default(), $from_bytes, peers::padded(bytes)));
        contestant!(
            "fiat-crypto",
            Kind::Portable,
            $p,
            make,
            |a, b| *a = filled!(*a, $mul, *a, *b),
            *a = filled!(*a, $square, *a),
            *a = filled!(*a, $add, *a, *b)
        )
    }};
}

/// Its sums are carried, as ours are, so that they can be added again.
macro_rules! fiat_unsaturated {
    ($p:expr, $module:ident, $tight:ident, $loose:ident, $from_bytes:ident, $mul:ident, $square:ident, $add:ident, $carry:ident) => {{
        use fiat_crypto::$module::*;
        let make = |bytes: &[u8]| filled!($tight(Default::default()), $from_bytes, peers::padded(bytes));
        contestant!(
            "fiat-crypto",
            Kind::Portable,
            $p,
            make,
            |a, b| *a = filled!(*a, $mul, $loose(a.0), $loose(b.0)),
            *a = filled!(*a, $square, $loose(a.0)),
            *a = filled!(*a, $carry, filled!($loose(a.0), $add, *a, *b))
        )
    }};
}
