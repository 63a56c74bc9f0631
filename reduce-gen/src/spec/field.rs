//! `#[field]` and `#[ring]`: the struct that they are put on, and what is asked of it.

use super::arguments::{Arguments, Named};
use super::formula::{self, Base, Formulas};
use super::module::{Module, Reading};
use super::primality::{self, Composite, jacobi};
use super::traits::{Ff, Traits};
use super::transform::{Marked, Transform};
use super::{Located, Options, Settings, derives, factors};
use crate::notation::number;
use crate::units::{Bits, Width, is_zero};
use num_bigint::BigInt;
use proc_macro2::{Ident, Span, TokenStream};
use syn::{Attribute, Data, DeriveInput, Error, Result, Visibility};

const MAX_FIELD_BITS: Bits = Bits(4096);
const OPTIONS: [&str; 20] = [
    "limb",
    "multiplier",
    "vartime",
    "unroll",
    "asm",
    "simd",
    "full",
    "montgomery",
    "ff",
    "generator",
    "repr",
    "repr_type",
    "ff_bits",
    "zeroize",
    "serde",
    "num_traits",
    "rand",
    "rust",
    "runtime",
    "targets",
];

/// The names that a type's methods import beside it.
const RESERVED: [&str; 21] = [
    "Copy",
    "Option",
    "None",
    "Some",
    "Result",
    "Ok",
    "Err",
    "Choice",
    "CtOption",
    "arithmetic",
    "bool",
    "str",
    "u8",
    "u32",
    "u64",
    "usize",
    "fmt",
    "hash",
    "num",
    "ops",
    "__Slices",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeMacro {
    Field,
    Ring,
}

/// The user's struct.
pub struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// The module around it, if the macro stands on that.
    pub module: Option<Box<Module>>,
    /// The type without its formulas and transforms, if only those are at fault.
    pub stand_in: Option<Box<TypeSpec>>,
}

/// One type to generate.
pub struct TypeSpec {
    pub modulus: Located<BigInt>,
    pub options: Options,
    /// For a field: a non-square, which is the `generator` if there is one. For the field of 2, it is 1.
    pub non_square: Option<BigInt>,
    pub traits: Traits,
    pub simd: bool,
    pub full: bool,
    /// Whether elements convert to and from Montgomery form with the factor `2^(64·WORDS)`.
    pub montgomery: bool,
    pub formulas: Formulas,
    pub transforms: Vec<Transform>,
}

impl TypeSpec {
    /// The bit length of the largest element.
    pub fn bits(&self) -> Bits {
        Bits::of(&(&self.modulus.value - 1u32))
    }

    pub fn is_field(&self) -> bool {
        self.non_square.is_some()
    }

    /// Those of its longest transform, if it has any.
    pub fn most_levels(&self) -> Option<Bits> {
        self.transforms.iter().map(Transform::levels).max()
    }

    pub fn settings(&self) -> Settings<'_> {
        Settings {
            modulus: &self.modulus,
            options: &self.options,
            is_const: false,
            is_one_comparison: false,
            is_type: true,
            has_formulas: !self.formulas.functions.is_empty(),
            has_transforms: !self.transforms.is_empty(),
            uses_vectors: self.simd,
            word: Width::holding(self.bits()),
            longest: Some(self.bits() * 2),
        }
    }

    /// The field of 2, whose code can stand in for that of a type that could not be generated.
    pub fn stand_in() -> Self {
        let options = Options { limb: Some(Width::W32), ..Options::default() };
        let modulus = Located::new(2.into(), TokenStream::new());
        Self {
            modulus,
            options,
            non_square: Some(BigInt::ONE),
            traits: Traits::default(),
            simd: false,
            full: false,
            montgomery: false,
            formulas: Formulas::default(),
            transforms: Vec::new(),
        }
    }
}

/// The struct, if `item` is one or is a module that holds one, and the request.
pub fn parse(
    kind: TypeMacro,
    arguments: TokenStream,
    item: TokenStream,
    call: Span,
) -> (Option<Item>, Result<TypeSpec>) {
    let (mut module, declaration, mut faults) = match Module::read(item.clone()) {
        None => return of_struct(kind, arguments, item, false, call),
        Some(Reading { module: Some((module, declaration)), faults }) => (module, declaration, faults),
        Some(Reading { faults, .. }) => return (None, Err(combined(faults))),
    };
    let (item, spec) = of_struct(kind, arguments, declaration, module.transforms.iter().any(Marked::is_plan), call);
    // What stands in for a type that is at fault still needs the signatures.
    let (any, is_field) = (MAX_FIELD_BITS.ones(), kind == TypeMacro::Field);
    let base = match &spec {
        Ok(spec) => {
            Base { p: &spec.modulus.value, is_field, is_full: spec.full, has_simd: spec.simd, is_stand_in: false }
        }
        Err(_) => Base { p: &any, is_field, is_full: true, has_simd: false, is_stand_in: true },
    };
    let (extensions, formulas) = formula::read(&mut module.functions, &module.marked, &module.items, base);
    faults.extend(extensions.iter().filter_map(|extension| require_free(&extension.name).err()));
    let formulas = formulas.map_err(|errors| faults.extend(errors));
    module.extensions = extensions;
    let mut stand_in = None;
    let spec = spec.and_then(|spec| {
        let read = |marked: &Marked| {
            require_free(&marked.name).and_then(|()| marked.read(&spec.modulus.value, spec.non_square.as_ref()))
        };
        let transforms = module
            .transforms
            .iter()
            .filter_map(|marked| read(marked).map_err(|fault| faults.push(fault)).ok())
            .collect();
        match formulas {
            Ok(formulas) if faults.is_empty() => Ok(TypeSpec { formulas, transforms, ..spec }),
            _ => {
                stand_in = Some(spec.into());
                Err(combined(faults))
            }
        }
    });
    (item.map(|item| Item { module: Some(module.into()), stand_in, ..item }), spec)
}

fn require_free(name: &Ident) -> Result<()> {
    match RESERVED.iter().any(|reserved| name == reserved) {
        true => Err(Error::new(name.span(), "the generated code uses this name for something else; choose another")),
        false => Ok(()),
    }
}

fn combined(errors: Vec<Error>) -> Error {
    let mut errors = errors.into_iter();
    let mut first = errors.next().expect("what cannot be read has an error");
    first.extend(errors);
    first
}

fn of_struct(
    kind: TypeMacro,
    arguments: TokenStream,
    item: TokenStream,
    has_plan: bool,
    call: Span,
) -> (Option<Item>, Result<TypeSpec>) {
    let misplaced = || {
        Error::new_spanned(
            &item,
            "this attribute goes on a struct with no fields, such as `pub struct Fe;`, or on a module that holds one",
        )
    };
    let Ok(DeriveInput { attrs, vis, ident, generics, data: Data::Struct(data), .. }) = syn::parse2(item.clone())
    else {
        return (None, Err(misplaced()));
    };
    let (derives, attributes): (Vec<_>, _) =
        attrs.into_iter().partition(|attribute| attribute.path().is_ident("derive"));
    let spec = if !data.fields.is_empty() {
        Err(Error::new_spanned(data.fields, "the fields are generated, so these would be lost; replace them with `;`"))
    } else if let Err(error) = require_free(&ident) {
        // A stand-in would clash in the same way.
        return (None, Err(error));
    } else if !generics.params.is_empty() {
        Err(Error::new_spanned(generics, "the code depends on the modulus, so the type cannot be generic"))
    } else {
        let mut all = derives.iter().chain(&attributes);
        all.try_for_each(|attribute| derives::check_below(&attribute.meta))
            .and_then(|()| spec(kind, arguments, has_plan, call))
    };
    (Some(Item { attributes, visibility: vis, name: ident, module: None, stand_in: None }), spec)
}

fn spec(kind: TypeMacro, arguments: TokenStream, has_plan: bool, call: Span) -> Result<TypeSpec> {
    let (Arguments { modulus, options }, named) = Arguments::with_modulus_first(arguments, call, &OPTIONS)?;
    if modulus.value == BigInt::ONE {
        return Err(modulus.error("with the modulus 1, zero and one would be equal; it must be at least 2"));
    }
    let traits = Traits::read(&named)?;
    let ff = &traits.ff;
    let non_square = match kind {
        TypeMacro::Field => Some(non_square(&modulus, ff.as_ref(), &named)?),
        TypeMacro::Ring => {
            if let Some(tokens) =
                ff.as_ref().map(|ff| ff.tokens.clone()).or(named.number("generator")?.map(|generator| generator.tokens))
            {
                return Err(Error::new_spanned(
                    tokens,
                    "`ff` and `generator` are for fields; use `#[field]` with a prime modulus",
                ));
            }
            None
        }
    };
    let (simd, full, montgomery) =
        (named.set("simd")?.is_some(), named.set("full")?.is_some(), named.set("montgomery")?);
    options
        .agree_with_runtime(simd || has_plan, if has_plan && !simd { "a transform with no `len`" } else { "`simd`" })?;
    if let Some(montgomery) = montgomery.as_ref().filter(|_| !modulus.value.bit(0)) {
        return Err(montgomery.error("Montgomery's factor has no inverse modulo an even number; remove `montgomery`"));
    }
    let montgomery = montgomery.is_some();
    Ok(TypeSpec {
        modulus,
        options,
        non_square,
        traits,
        simd,
        full,
        montgomery,
        formulas: Formulas::default(),
        transforms: Vec::new(),
    })
}

fn require_prime(modulus: &Located<BigInt>) -> Result<()> {
    let p = &modulus.value;
    if Bits::of(p) > MAX_FIELD_BITS {
        let bits = p.bits();
        return Err(modulus.error(format!("the modulus has {bits} bits, and a field may have {MAX_FIELD_BITS}; use `#[ring]`, which needs no primality test")));
    }
    primality::test(p).map_err(|composite| {
        let reason = match composite {
            Composite::DivisibleBy(divisor) => format!("is divisible by {}", number(&divisor)),
            Composite::FailsTest => "fails the Baillie-PSW test".into(),
        };
        modulus.error(format!(
            "a field needs a prime modulus, but {} {reason}; use `#[ring]` for a composite one",
            number(p)
        ))
    })
}

fn non_square(modulus: &Located<BigInt>, ff: Option<&Located<Ff>>, named: &Named) -> Result<BigInt> {
    require_prime(modulus)?;
    let p = &modulus.value;
    match (ff, named.number("generator")?) {
        (Some(ff), _) if !p.bit(0) => {
            Err(ff.error("`ff::PrimeField` needs an inverse of 2, so the modulus must be odd"))
        }
        (Some(ff), None) => {
            Err(ff.error("`ff` needs a generator of the multiplicative group; add one, as in `generator = 3`"))
        }
        (None, Some(generator)) => Err(generator.error("only `ff` uses the generator; add `ff`, or remove this")),
        (Some(_), Some(generator)) => checked_generator(&generator, p),
        (None, None) if !p.bit(0) => Ok(BigInt::ONE),
        (None, None) => {
            Ok((2u32..).map(BigInt::from).find(|z| jacobi(z, p) == -1).expect("half of all units are non-squares"))
        }
    }
}

/// The residue of `generator`, unless a factor of `p - 1` that can be found shows that its order is too small.
fn checked_generator(generator: &Located<BigInt>, p: &BigInt) -> Result<BigInt> {
    let (g, order) = ((&generator.value % p + p) % p, p - 1u32);
    let refusal = |reason: String| {
        generator.error(format!("{} does not generate the multiplicative group: {reason}", number(&generator.value)))
    };
    if is_zero(&g) {
        return Err(refusal("it is a multiple of the modulus".into()));
    }
    let mut factors = factors::of(&order);
    let largest = factors.pop().unwrap_or_else(|| order.clone());
    // The other factors are short, so one long power serves them all, unless two of them share a prime.
    let common: BigInt = factors.iter().product();
    let common = if is_zero(&(&order % &common)) { common } else { order.clone() };
    let base = g.modpow(&(&order / &common), p);
    let failing = factors.iter().find(|&factor| base.modpow(&(&common / factor), p) == BigInt::ONE);
    match failing.or((g.modpow(&(&order / &largest), p) == BigInt::ONE).then_some(&largest)) {
        Some(factor) => Err(refusal(format!("to the power (p - 1) / {} it is already 1", number(factor)))),
        None => Ok(g),
    }
}
