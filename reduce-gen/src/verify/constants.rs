//! Reads the constants of a type, for the checker to prove each by its identity.

use super::facts::bits;
use super::module::{constant, content, modules};
use super::refuse;
use super::syntax::{from_words, integer, text};
use crate::ir::{Constants, FieldConstants, GeneratorConstants};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use syn::visit::Visit;
use syn::{Expr, ExprArray, Item, ItemMod, Result};

fn words(array: &ExprArray) -> Result<BigInt> {
    let words = array.elems.iter().map(integer).collect::<Result<Vec<_>>>()?;
    from_words(words.into_iter(), Width::W64).map_or_else(|| refuse(array, "these are no 64-bit words"), Ok)
}

pub fn read(module: &ItemMod, spec: &TypeSpec) -> Result<Constants> {
    let number = |name| match constant(module, name)? {
        Expr::Array(array) => words(array),
        other => refuse(other, "this is no array"),
    };
    let optional = |name| constant(module, name).is_ok().then(|| number(name)).transpose();
    let count = |name| {
        constant(module, name).and_then(|value| bits(integer::<u32>(value)?).or_else(|reason| refuse(value, reason)))
    };
    let size = |name| count(name).map(|count| count.0 as usize);

    let p = &spec.modulus.value;
    let is_other = |hex: &Expr| {
        text(hex)
            .trim_matches('"')
            .strip_prefix("0x")
            .and_then(|digits| BigInt::parse_bytes(digits.as_bytes(), 16))
            .as_ref()
            != Some(p)
    };
    if optional("MODULUS")?.is_some_and(|modulus| modulus != *p) || constant(module, "MODULUS_HEX").is_ok_and(is_other)
    {
        return refuse(&module.ident, "`MODULUS` is wrong");
    }
    let ff = |generator| -> Result<_> {
        let (root_of_unity_inverse, delta) = (number("ROOT_OF_UNITY_INV")?, number("DELTA")?);
        Ok(GeneratorConstants { generator, root_of_unity_inverse, delta, zeta: optional("ZETA")? })
    };
    let field = |root_of_unity: BigInt| -> Result<_> {
        let order = p - 1u32;
        let two_adicity =
            constant(module, "TWO_ADICITY").map_or(Ok(Bits::trailing_zeros(&order)), |_| count("TWO_ADICITY"))?;
        // Any root of its order would do, but `sqrt` would then give other roots.
        let q = &order >> Bits::trailing_zeros(&order);
        if spec.non_square.as_ref().is_none_or(|base| base.modpow(&q, p) != root_of_unity) {
            return refuse(&module.ident, "`ROOT_OF_UNITY` is wrong");
        }
        Ok(FieldConstants { two_adicity, root_of_unity, ff: optional("GENERATOR")?.map(ff).transpose()? })
    };
    Ok(Constants {
        max: number("MAX")?,
        bits: count("BITS")?,
        bytes: size("BYTES")?,
        words: Layout::Limbs(Width::W64, size("WORDS")?),
        twos: count("TWOS")?,
        odd: number("ODD")?,
        odd_bits: count("ODD_BITS")?,
        odd_inverse: integer(constant(module, "ODD_INVERSE")?)?,
        divsteps: count("STEPS")?.0,
        chunk: size("CHUNK")?,
        chunk_place_value: number("CHUNK_PLACE_VALUE")?,
        half: optional("TWO_INV")?,
        montgomery: spec.montgomery.then(|| montgomery(module, spec)).transpose()?,
        field: optional("ROOT_OF_UNITY")?.map(field).transpose()?,
    })
}

/// Montgomery's factor and its inverse. They are printed only in the kernels that hold elements in another form.
fn montgomery(module: &ItemMod, spec: &TypeSpec) -> Result<[BigInt; 2]> {
    struct First<'a>(Option<&'a ExprArray>);
    impl<'a> Visit<'a> for First<'a> {
        fn visit_expr_array(&mut self, array: &'a ExprArray) {
            self.0.get_or_insert(array);
        }
    }
    let printed = |name: &str| {
        let mut first = First(None);
        for item in modules(content(module), "kernel").flat_map(content) {
            if matches!(item, Item::Fn(function) if function.sig.ident == name) {
                first.visit_item(item);
            }
        }
        first.0.map(words).transpose()
    };
    let p = &spec.modulus.value;
    let factor = printed("to_montgomery")?.unwrap_or(spec.bits().round_up(Width::W64.bits()).power() % p);
    let inverse = printed("from_montgomery")?.or_else(|| factor.modinv(p)).unwrap_or_default();
    Ok([factor, inverse])
}
