//! The module of proved operations for one class of target.

use super::TypeVariant;
use crate::emit::conditions::{cfg, cfg_among};
use crate::emit::dialect::Dialect;
use crate::emit::docs;
use crate::emit::helpers::{Helper, Helpers};
use crate::emit::stages::Stages;
use crate::emit::syntax::{Expr, count, doc, ident, index, limb_array, padded_limbs, value_type, word_type};
use crate::plan::Number;
use crate::plan::field::{Arithmetic, Operation, Representation, Shape, Vectorized};
use crate::program::{Op, Program};
use crate::spec::Settings;
use crate::spec::field::TypeSpec;
use crate::target::Target;
use crate::units::{Bits, Layout, Width};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

/// An operation of up to this many instructions is always inlined: passing elements through memory costs up to a fifth of its time.
const ALWAYS_INLINE: usize = 180;
/// There, program memory runs out first.
const ALWAYS_INLINE_ON_8_BITS: usize = 8;

/// The array that holds a shape's numbers: that of the number itself, if there is only one.
pub fn shape_type(shape: &Shape) -> TokenStream {
    let (number, count) = (value_type(shape.numbers[0].layout), index(shape.numbers.len()));
    if is_one_array(shape) { number } else { quote!([#number; #count]) }
}

/// The type of an element's limbs, and their number.
pub fn limbs(element: &Shape) -> (Ident, Literal) {
    let layout = element.numbers[0].layout;
    (word_type(layout.width()), index(layout.count() * element.numbers.len()))
}

fn is_one_array(shape: &Shape) -> bool {
    shape.numbers.len() == 1 && !shape.numbers[0].layout.is_word()
}

pub fn module(spec: &TypeSpec, variant: &TypeVariant) -> TokenStream {
    let representation @ Representation { element, product, terms, .. } = &variant.code.representation;
    let mut helpers = Helpers::new(&spec.settings(), variant);
    // Constants are imported at compile time, so that operation has `const` helpers of its own.
    let mut const_helpers = Helpers::new(&Settings { is_const: true, ..spec.settings() }, variant);
    let (mut functions, mut import) = (TokenStream::new(), TokenStream::new());
    for (operation, program) in &variant.code.operations {
        let (tokens, helpers) = if *operation == Operation::Import {
            (&mut import, &mut const_helpers)
        } else {
            (&mut functions, &mut helpers)
        };
        tokens.extend(function(*operation, describe(*operation).0, program, representation, helpers));
    }
    let lacks = |operation| variant.code.operations.iter().all(|(planned, _)| *planned != operation);
    let aliases = [Operation::Normalize, Operation::ExportOdd].into_iter().filter(|&operation| lacks(operation));
    let aliases = aliases.map(|operation| ident(describe(operation).0));

    let layout = element.numbers[0].layout;
    let (limb, limbs) = limbs(element);
    let limbs_at_bound = |number: &Number| padded_limbs(&number.range.max, layout);
    let largest = limb_array(&element.numbers.iter().flat_map(limbs_at_bound).collect::<Vec<_>>());
    let mask = helpers.call(Helper::Mask(layout.width()));
    let hidden = helpers.hidden(Expr::token(ident("value")));
    let (sum_type, terms) = (shape_type(product), index(*terms as usize));
    let empty_sum = match (product.numbers[0].layout, index(product.numbers.len())) {
        (Layout::Word(_), count) => quote!([0; #count]),
        (Layout::Limbs(_, limbs), count) => {
            let limbs = index(limbs);
            if is_one_array(product) { quote!([0; #limbs]) } else { quote!([[0; #limbs]; #count]) }
        }
    };
    let digits = digits(variant, &mut helpers);
    let (doc, cfg) = (docs::kernel(&spec.settings(), representation), cfg(&variant.targets));
    let lanes = spec.simd.then(|| lanes(&variant.code, &helpers));
    let (helpers, const_helpers) = (helpers.definitions(), const_helpers.definitions());
    quote! {
        #doc
        #cfg
        mod kernel {
            use super::WORDS;
            pub use self::constant::import;
            #(pub use self::export as #aliases;)*

            pub type Limb = #limb;
            pub const LIMBS: usize = #limbs;
            pub type Element = [Limb; LIMBS];
            /// Every operation accepts limbs up to these, and gives none above them.
            pub const LARGEST: Element = #largest;
            /// An unreduced sum of up to `TERMS` products.
            pub type Sum = #sum_type;
            pub const TERMS: usize = #terms;
            pub const EMPTY_SUM: Sum = #empty_sum;
            #digits

            #[inline(always)]
            pub fn mask_of_limb(bit: Limb) -> Limb {
                #mask(bit)
            }
            #[inline(always)]
            pub fn hide<T>(value: T) -> T {
                #hidden
            }
            #functions
            #helpers
            #lanes
            mod constant {
                use super::{Element, WORDS};
                #import
                #const_helpers
            }
        }
    }
}

/// The signed words that inversion works in, and their product.
fn digits(variant: &TypeVariant, helpers: &mut Helpers) -> TokenStream {
    let is_wide = |target: &Target| *target == Target::Bits64 && variant.limb == Width::W64;
    let (wide, narrow): (Vec<_>, Vec<_>) = variant.targets.iter().copied().partition(is_wide);
    let define = |(width, targets): (Width, Vec<Target>)| {
        let [digit, double] = [width, width.double()].map(|width| ident(&format!("i{}", width.bits())));
        let (bits, top) = (count(width.bits()), count(width.bits() - Bits::ONE));
        let product = if helpers.is_plain_on(Helper::MulWide(width), &targets) {
            quote!((a as Double).wrapping_mul(b as Double))
        } else {
            // Offset by half their range, both are unsigned, which needs no mask. Without the barrier, subtracting a shift becomes a product.
            let mul_wide = helpers.call(Helper::MulWide(width));
            quote! {
                let (x, y) = ((a ^ Digit::MIN).cast_unsigned(), (b ^ Digit::MIN).cast_unsigned());
                let (low, high) = #mul_wide(x, y);
                let offset = ::core::hint::black_box((a as Double).wrapping_add(y as Double) << #top);
                ((high as Double) << #bits | low as Double).wrapping_sub(offset)
            }
        };
        let cfg = cfg_among(&targets, &variant.targets);
        quote! {
            /// The signed words that inversion works in.
            #cfg
            pub type Digit = #digit;
            #cfg
            pub type Double = #double;
            #cfg
            #[inline(always)]
            pub fn product(a: Digit, b: Digit) -> Double { #product }
        }
    };
    [(Width::W64, wide), (Width::W32, narrow)]
        .into_iter()
        .filter(|(_, targets)| !targets.is_empty())
        .flat_map(define)
        .collect()
}

/// The operations in vectors. One that has no vector form has a stand-in, and needs more lanes than there are.
fn lanes(arithmetic: &Arithmetic<Program>, helpers: &Helpers) -> TokenStream {
    let (mut functions, mut least) = (TokenStream::new(), Vec::new());
    let find = |operation, ifma| {
        arithmetic.vectors.iter().find(|vector| (vector.operation, vector.needs_ifma) == (operation, ifma))
    };
    let lanes_for = |vector: Option<&Vectorized<_>>| {
        vector.map_or(quote!(usize::MAX), |vector| index(vector.least_lanes).into_token_stream())
    };
    for (name, operation, ifma) in [
        ("add", Operation::Add, false),
        ("sub", Operation::Sub, false),
        ("mul", Operation::Mul, false),
        ("mul_ifma", Operation::Mul, true),
    ] {
        let vector = find(operation, ifma);
        least.push(lanes_for(vector.or(find(operation, false))));
        functions.extend(match (vector, ident(name)) {
            (Some(vector), _) => function(operation, name, &vector.code, &arithmetic.representation, &mut helpers.for_vectors()),
            (None, name) if ifma => quote!(pub use self::mul as #name;),
            (None, name) => quote!(pub fn #name<S: Simd>(_: S, _: &Element<S>, _: &Element<S>) -> Element<S> { ::core::unreachable!() }),
        });
    }
    let prelude = Dialect::vector_prelude(arithmetic.representation.element.numbers[0].layout.width() < Width::W64);
    quote! {
        #[allow(unused_variables)]
        pub mod lanes {
            #prelude
            pub type Element<S> = [<super::Limb as ::reduce_runtime::simd::Limb>::Lanes<S>; super::LIMBS];
            /// The fewest 64-bit lanes with which `add`, `sub`, `mul` and `mul_ifma` beat scalar code.
            pub const LEAST_LANES: [usize; 4] = [#(#least),*];
            #functions
        }
    }
}

/// What an operation takes or gives.
#[derive(Clone, Copy)]
enum Kind {
    Element,
    Sum,
    Small,
    Words,
}

/// An operation's name, its doc, its parameters and its result.
fn describe(operation: Operation) -> (&'static str, &'static str, &'static [(&'static str, Kind)], Kind) {
    const ONE: &[(&str, Kind)] = &[("a", Kind::Element)];
    const TWO: &[(&str, Kind)] = &[("a", Kind::Element), ("b", Kind::Element)];
    match operation {
        Operation::Mul => ("mul", "`a·b`.", TWO, Kind::Element),
        Operation::Add => ("add", "`a + b`.", TWO, Kind::Element),
        Operation::Sub => ("sub", "`a - b`.", TWO, Kind::Element),
        Operation::Square => ("square", "`a·a`.", ONE, Kind::Element),
        Operation::MulSmall => ("mul_small", "`a·k`.", &[("a", Kind::Element), ("k", Kind::Small)], Kind::Element),
        Operation::Accumulate => (
            "accumulate",
            "`s + a·b`, unreduced.",
            &[("a", Kind::Element), ("b", Kind::Element), ("s", Kind::Sum)],
            Kind::Sum,
        ),
        Operation::Settle => ("settle", "A sum of products, as an element.", &[("s", Kind::Sum)], Kind::Element),
        Operation::Import => ("import", "Any number, as an element.", &[("x", Kind::Words)], Kind::Element),
        Operation::Export => ("export", "The value of `a`, below `p`.", ONE, Kind::Words),
        Operation::Normalize => {
            ("normalize", "Words that are the same for equal elements, and zero for zero.", ONE, Kind::Words)
        }
        Operation::ExportOdd => ("export_odd", "The value of `a` modulo the odd part of `p`.", ONE, Kind::Words),
    }
}

/// The names of the numbers that `parameter` is made of.
fn parts(parameter: &str, kind: Kind, representation: &Representation) -> Vec<String> {
    match (kind, representation) {
        (Kind::Element, Representation { element: shape, .. }) | (Kind::Sum, Representation { product: shape, .. })
            if shape.numbers.len() > 1 =>
        {
            (0..shape.numbers.len()).map(|index| format!("{parameter}{index}")).collect()
        }
        _ => vec![parameter.into()],
    }
}

/// The name of an operation, and those of its plan's inputs.
pub fn signature(operation: Operation, representation: &Representation) -> (&'static str, Vec<String>) {
    let (name, _, parameters, _) = describe(operation);
    (name, parameters.iter().flat_map(|&(parameter, kind)| parts(parameter, kind, representation)).collect())
}

fn function(
    operation: Operation,
    name: &str,
    program: &Program,
    representation: &Representation,
    helpers: &mut Helpers,
) -> TokenStream {
    let (_, purpose, parameters, result) = describe(operation);
    let (is_vector, [generics, receives, _]) = (helpers.dialect == Dialect::Vector, helpers.dialect.context());
    let type_and_shape = |kind| match kind {
        Kind::Element if is_vector => (quote!(Element<S>), Some(&representation.element)),
        Kind::Element => (quote!(Element), Some(&representation.element)),
        Kind::Sum => (quote!(Sum), Some(&representation.product)),
        Kind::Small => (quote!(u32), None),
        Kind::Words => (quote!([u64; WORDS]), None),
    };
    let (mut declared, mut unpacking) = (Vec::new(), TokenStream::new());
    for &(parameter, kind) in parameters {
        let (binding, (ty, shape)) = (ident(parameter), type_and_shape(kind));
        declared.push(if matches!(kind, Kind::Small) { quote!(#binding: #ty) } else { quote!(#binding: &#ty) });
        if matches!(kind, Kind::Small | Kind::Words) {
            unpacking.extend(helpers.hide_parameter(parameter));
        }
        if let Some(shape) = shape.filter(|shape| !is_one_array(shape)) {
            let parts = parts(parameter, kind, representation).into_iter().map(|name| ident(&name));
            let copied = shape.numbers[0].layout.is_word().then(|| quote!(&));
            unpacking.extend(quote!(let #copied [#(#parts),*] = #binding;));
        }
    }
    let inputs = signature(operation, representation).1;
    let Stages { calls, functions, names } = Stages::new(program, &format!("{name}_"), inputs, None, helpers);
    let (ty, shape) = type_and_shape(result);
    let outputs = program.plan.outputs.iter().map(|&id| names.ident(id));
    let outputs = if shape.is_none_or(is_one_array) { quote!(#(#outputs)*) } else { quote!([#(#outputs),*]) };

    let outputs = helpers.ending(program, outputs);

    let is_short = program.routines.iter().all(|routine| !routine.looped)
        && program
            .routines
            .iter()
            .flat_map(|routine| &routine.ops)
            .filter(|op| !matches!(op, Op::Gather { .. }))
            .count()
            <= if helpers.serves_only_8_bits() { ALWAYS_INLINE_ON_8_BITS } else { ALWAYS_INLINE };
    let is_hot =
        matches!(operation, Operation::Mul | Operation::Square | Operation::Add | Operation::Sub | Operation::MulSmall);
    let inline = if is_vector || (is_short && is_hot) {
        quote!(#[cfg_attr(not(debug_assertions), inline(always))])
    } else {
        quote!(#[inline])
    };
    let (doc, keyword, name) = (doc([purpose]), helpers.keyword(), ident(name));
    quote! {
        #doc
        #inline
        pub #keyword #name #generics(#receives #(#declared),*) -> #ty { #unpacking #calls #outputs }
        #functions
    }
}
