//! The module of proved operations for one class of target.

use super::operands::Operand;
use super::shapes::{self, shape_type};
use super::{formulas, lanes, prepared, steps, transforms};
use crate::check::Checked;
use crate::emit::conditions::{cfg, cfg_among};
use crate::emit::helpers::{Detail, Helper, Helpers};
use crate::emit::syntax::{Expr, array_constant, count, doc, ident, index, literal, word_type};
use crate::emit::{assembly, docs, facts};
use crate::ir::Operation::{Add, Export, ExportOdd, Import, Mul, Sub};
use crate::ir::{Arithmetic, Constants, Number, Operation, Representation, StepName, Unit, Variant};
use crate::spec::Settings;
use crate::spec::field::TypeSpec;
use crate::target::Target;
use crate::units::{Bits, Width};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

type TypeVariant = Variant<Arithmetic<Checked>>;

pub fn module(spec: &TypeSpec, constants: &Constants, variant: &TypeVariant, detail: Detail) -> TokenStream {
    let (arithmetic, settings, needs) = (&variant.code, spec.settings(), spec.needs());
    let representation @ Representation { element, product, terms, scale } = &arithmetic.representation;
    let mut helpers = Helpers::new(&settings, variant, detail);
    // What can run at compile time has `const` helpers of its own.
    let mut const_helpers = Helpers::new(&Settings { is_const: true, ..settings }, variant, detail);
    let (montgomery, converts) = montgomery(constants, representation).unzip();
    let in_const = match (needs.const_arithmetic, converts) {
        (true, _) => &[Import, Mul, Export, Add, Sub, ExportOdd][..],
        (_, Some(true)) => &[Import, Mul, Export],
        _ => &[Import],
    };
    let mut import = functions(in_const, arithmetic, &mut const_helpers);
    import.extend(digits(variant, &mut const_helpers));
    import.extend(needs.prepared_factors.then(|| prepared::preparation(arithmetic, &mut const_helpers)));

    let is_here = |&operation: &Operation| match operation {
        Import => false,
        Operation::Normalize => !needs.secret_copies,
        Operation::SumOfTwo => arithmetic.step(StepName::Operation(operation), Unit::Scalar).is_some(),
        _ => true,
    };
    let here = Vec::from_iter(Operation::NAMES.map(|(_, operation)| operation).into_iter().filter(is_here));
    let mut items = functions(&here, arithmetic, &mut helpers);
    if needs.secret_copies {
        let mut helpers = Helpers::new(&settings, variant, detail);
        helpers.vartime = false;
        let functions = functions(&[Sub, Operation::Normalize], arithmetic, &mut helpers);
        let (barriers, helpers) = (barriers(representation, &mut helpers), helpers.definitions());
        items
            .extend(quote!(pub(crate) mod secret { use super::{Element, Limb, WORDS}; #functions #barriers #helpers }));
    } else {
        items.extend(barriers(representation, &mut helpers));
    }

    if !here.contains(&Operation::SumOfTwo) {
        items.extend(quote!(
            pub(crate) use super::sum_of_two_as_many as sum_of_two;
        ));
    }
    items.extend(needs.prepared_factors.then(|| prepared::product(arithmetic, &mut helpers)));
    items.extend(formulas::scalar(spec, arithmetic, &mut helpers));
    items.extend(transforms::scalar(spec, arithmetic, &mut helpers));

    let (limb, limbs) = shapes::limbs(element);
    let largest: Vec<_> = shapes::largest(element).into_iter().map(|limb| literal(limb.into()).to_string()).collect();
    let described =
        |name: &str, shape, scale| Operand { name: name.into(), ty: quote!(), shape: Some(shape) }.facts(scale);
    let bounds = facts::wrapped([format!("An element `x` has {}.", described("x", element, *scale))]);
    let largest =
        doc([format!("The largest is `[{}]`. Every operation accepts that, and gives no more.", largest.join(", "))]);
    let of_sum =
        format!("An unreduced sum of up to `TERMS` products. One product has {}.", described("s", product, Bits::ZERO));
    let of_sum = facts::wrapped([of_sum]);
    let (sum_type, empty_sum, terms) = (shape_type(product), shapes::zero(product), index(*terms as usize));
    let (doc, cfg) = (docs::kernel(&settings, variant, representation), cfg(&variant.targets));
    let detection = assembly::detection(arithmetic.steps.iter().map(|step| &step.code), helpers.compiler);
    let lanes = spec.simd.then(|| lanes::module(spec, arithmetic, &helpers));

    let (helpers, const_helpers) = (helpers.definitions(), const_helpers.definitions());
    quote! {
        #doc
        #cfg
        pub(super) mod kernel {
            use super::WORDS;
            pub(crate) use self::constant::{Digit, Double, import, product};

            pub(crate) type Limb = #limb;
            pub(crate) const LIMBS: usize = #limbs;
            #bounds
            #largest
            pub(crate) type Element = [Limb; LIMBS];
            #of_sum
            pub(crate) type Sum = #sum_type;
            pub(crate) const TERMS: usize = #terms;
            pub(crate) const EMPTY_SUM: Sum = #empty_sum;
            #montgomery
            #items
            #helpers
            #detection
            #lanes
            pub(super) mod constant {
                use super::{Element, WORDS};
                #import
                #const_helpers
            }
        }
    }
}

/// The `wanted` operations. One that shares the code of another of them is only a second name for it.
fn functions(wanted: &[Operation], arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let print = |&operation: &Operation| {
        let original = arithmetic.aliases.iter().find(|(alias, _)| *alias == operation).map(|(_, original)| *original);
        if let Some(original) = original.filter(|original| wanted.contains(original)) {
            let [original, alias] = [original, operation].map(|operation| ident(operation.name()));
            return quote!(pub(crate) use self::#original as #alias;);
        }
        let step = arithmetic.step(StepName::Operation(original.unwrap_or(operation)), Unit::Scalar);
        steps::function(step.expect("the checker has seen every operation"), operation.name(), helpers)
    };
    wanted.iter().flat_map(print).collect()
}

/// The conversions of `montgomery`, if it is asked for, and whether they take a product.
fn montgomery(constants: &Constants, representation: &Representation) -> Option<(TokenStream, bool)> {
    let [factor, inverse] =
        constants.montgomery.as_ref()?.each_ref().map(|number| array_constant(number, constants.words));
    let is_stored_so = representation.scale == constants.words.bits()
        && matches!(&representation.element.numbers[..], [Number { range, layout }]
            if range.max == constants.max && layout.width() == Width::W64 && layout.bits() == constants.words.bits());
    let (to, from) = match is_stored_so {
        true => (quote!(*a), quote!(*words)),
        false => (
            quote!(constant::export(&constant::mul(a, &const { import(&#factor) }))),
            quote!(constant::mul(&import(words), &const { import(&#inverse) })),
        ),
    };
    let functions = quote! {
        #[inline(always)]
        pub(crate) const fn to_montgomery(a: &Element) -> [u64; WORDS] { #to }
        #[inline(always)]
        pub(crate) const fn from_montgomery(words: &[u64; WORDS]) -> Element { #from }
    };
    Some((functions, !is_stored_so))
}

/// What the templates select and compare with.
fn barriers(representation: &Representation, helpers: &mut Helpers) -> TokenStream {
    let mask = helpers.call(Helper::Mask(representation.element.numbers[0].layout.width()));
    let hidden = helpers.hidden(Expr::token(ident("value")));
    quote! {
        #[inline(always)]
        pub(crate) fn mask_of_limb(bit: Limb) -> Limb {
            #mask(bit)
        }
        #[inline(always)]
        pub(crate) fn hide<T: ::core::marker::Copy>(value: T) -> T {
            #hidden
        }
    }
}

/// The signed words that inversion works in, and their product.
fn digits(variant: &TypeVariant, helpers: &mut Helpers) -> TokenStream {
    let is_wide = |target: &Target| target.limb == Width::W64 && variant.limb == Width::W64;
    let (wide, narrow): (Vec<_>, Vec<_>) = variant.targets.iter().copied().partition(is_wide);
    let define = |(width, targets): (Width, Vec<Target>)| {
        let [digit, double] = [width, width.double()].map(|width| ident(&format!("i{}", width.bits())));
        let (bits, top) = (count(width.bits()), count(width.bits() - Bits::ONE));
        let product = if helpers.is_plain_on(Helper::MulWide(width), &targets) {
            quote!((a as Double).wrapping_mul(b as Double))
        } else {
            // Offset by half their range, both are unsigned, which needs no mask. Without the barrier, subtracting a shift becomes a product.
            let (mul_wide, word) = (helpers.call_on(Helper::MulWide(width), &targets), word_type(width));
            let barrier = match helpers.has_black_box() {
                true => quote!(::core::hint::black_box),
                false => helpers.call_on(Helper::Barrier, &targets).into_token_stream(),
            };
            quote! {
                let (x, y) = ((a ^ Digit::MIN) as #word, (b ^ Digit::MIN) as #word);
                let (low, high) = #mul_wide(x, y);
                let offset = #barrier((a as Double).wrapping_add(y as Double) << #top);
                ((high as Double) << #bits | low as Double).wrapping_sub(offset)
            }
        };
        let cfg = cfg_among(&targets, &variant.targets);
        quote! {
            /// The signed words that inversion works in.
            #cfg
            pub(crate) type Digit = #digit;
            #cfg
            pub(crate) type Double = #double;
            #cfg
            #[inline(always)]
            pub(crate) const fn product(a: Digit, b: Digit) -> Double { #product }
        }
    };
    [(Width::W64, wide), (Width::W32, narrow)]
        .into_iter()
        .filter(|(_, targets)| !targets.is_empty())
        .flat_map(define)
        .collect()
}
