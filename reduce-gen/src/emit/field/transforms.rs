//! The transforms of a type: the butterflies of each kernel, the tables, and each marked struct with its methods.

use super::attributes::inherited;
use super::blanks::Blanks;
use super::{shapes, steps, templates};
use crate::check::Checked;
use crate::check::field::ProvedType;
use crate::emit::conditions::cfg;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{array_constant, count, hex, ident, index, literal, magnitude};
use crate::ir::ButterflyStep::{self, AfterForward, AfterInverse, ByTwiddle, Shrink};
use crate::ir::ButterflyStep::{ForwardAdd, ForwardSub, InverseAdd, InverseSub};
use crate::ir::{Arithmetic, Butterflies, InVectors, StepName, Table, TwiddleForm, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::transform::Marked;
use crate::tokens::unraw;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Whether `name` is that of a table.
pub fn is_table(name: &Ident) -> bool {
    name.to_string().contains("TWIDDLES_")
}

/// Those of the scalar table of the transform at this `position`, and of the one for vectors.
fn table_names(position: usize) -> [Ident; 2] {
    ["", "VECTOR_"].map(|unit| format_ident!("{unit}TWIDDLES_{position}"))
}

/// The steps on `unit`, and a function for each thing that a loop does with them.
fn functions(arithmetic: &Arithmetic<Checked>, unit: Unit, helpers: &mut Helpers) -> [TokenStream; 2] {
    let own = arithmetic.steps.iter().filter(|step| step.unit == unit && matches!(step.name, StepName::Butterfly(_)));
    let steps = own.flat_map(|step| steps::function(step, &step.name.on(unit), helpers)).collect();

    let [generics, receives, passes] = helpers.dialect.context();
    let (value, visibility) =
        if unit == Unit::Scalar { (quote!(Element), quote!(pub(crate))) } else { (quote!(Element<S>), quote!()) };
    let call = |name: ButterflyStep, unit, operands: &[TokenStream]| {
        let step = arithmetic.butterfly_step(name, unit)?;
        let (function, operands) = (ident(&step.name.on(step.unit)), operands.iter().take(step.operands.len()));
        Some(quote!(super::#function(#passes #(&#operands),*)))
    };
    let (x, y, never) = (quote!(x), quote!(y), quote!({ _ = (#passes x, y); ::core::unreachable!() }));
    let factors = [x.clone(), quote!(y[0]), quote!(y[1])];
    let mut product = call(ByTwiddle, unit, &factors).unwrap_or(never.clone());
    if let Some(with_ifma) =
        call(ByTwiddle, Unit::Ifma, &factors).filter(|_| unit != Unit::Scalar && uses_ifma(arithmetic))
    {
        let other = call(ByTwiddle, unit, &factors).unwrap_or(quote!(::core::unreachable!()));
        product = quote!(if const { S::IFMA } { #with_ifma } else { #other });
    }
    let both = |add, sub, order: [&TokenStream; 2]| {
        let pair = call(add, unit, &[x.clone(), y.clone()]).zip(call(sub, unit, &order.map(Clone::clone)));
        pair.map_or(never.clone(), |(sum, difference)| quote!([#sum, #difference]))
    };
    let pairs = [("forward", both(ForwardAdd, ForwardSub, [&x, &y])), ("inverse", both(InverseAdd, InverseSub, [&y, &x]))].map(|(name, body)| {
        let name = ident(name);
        quote!(#[inline(always)] #visibility fn #name #generics(#receives x: #value, y: #value) -> [#value; 2] { #body })
    });
    let reductions = [Shrink, AfterForward, AfterInverse].map(|step| {
        let unused = receives.as_ref().map(|_| quote!(_: S,));
        let (receives, body) =
            call(step, unit, std::slice::from_ref(&x)).map_or((unused, x.clone()), |call| (receives.clone(), call));
        let name = ident(&StepName::Butterfly(step).on(Unit::Scalar));
        quote!(#[inline(always)] #visibility fn #name #generics(#receives x: #value) -> #value { #body })
    });
    let functions = quote! {
        #[inline(always)]
        #visibility fn times #generics(#receives x: #value, y: &[#value; 2]) -> #value { #product }
        #(#pairs)*
        #(#reductions)*
    };
    [steps, functions]
}

fn uses_ifma(arithmetic: &Arithmetic<Checked>) -> bool {
    arithmetic.butterfly_step(ByTwiddle, Unit::Ifma).is_some_and(|step| step.unit == Unit::Ifma)
}

/// What a kernel has for the scalar loop.
pub fn scalar(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> Option<TokenStream> {
    let Butterflies { forward, inverse, vectors } = arithmetic.butterflies?;
    let ([steps, functions], shrinks) =
        (functions(arithmetic, Unit::Scalar, helpers), [forward, inverse].map(|levels| hex(levels.0.into())));
    let (form, limb) = (arithmetic.twiddle_form(), arithmetic.representation.element.numbers[0].layout.width());
    let [parts, lower_scale] = [form.parts(), limb.count(form.lower_scale().unwrap_or_default())].map(index);
    let (is_one_number, in_doubles) =
        (arithmetic.representation.element.numbers.len() == 1, vectors == InVectors::Doubles);
    let for_plans = spec.needs().plans.then(|| {
        quote! { pub(crate) const IS_ONE_NUMBER: bool = #is_one_number;
        pub(crate) const IN_DOUBLES: bool = #in_doubles; }
    });
    Some(quote! {
        #steps
        pub(crate) mod butterflies {
            use super::Element;
            /// How many values make a twiddle. A second one is its quotient, or itself at a lower scale.
            pub(crate) const PARTS: usize = #parts;
            /// That scale in limbs, or else zero.
            pub(crate) const LOWER_SCALE: usize = #lower_scale;
            /// For the forward and the inverse transform, a bit for each level that shrinks, in the order that they run.
            pub(crate) const SHRINKS: [u64; 2] = [#(#shrinks),*];
            #for_plans
            #functions
        }
    })
}

/// What its module of vector code has for the runtime's loops.
pub fn in_vectors(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> Option<TokenStream> {
    let (element, runtime) = (&arithmetic.representation.element, spec.options.runtime_path());
    let (word, limbs) = shapes::limbs(element);
    let access = quote! {
        type Element = T;
        #[inline(always)]
        fn limbs(element: &T) -> &[#word; #limbs] { element.limbs() }
        #[inline(always)]
        fn limbs_mut(element: &mut T) -> &mut [#word; #limbs] { element.limbs_mut() }
    };
    let (steps, own) = match arithmetic.butterflies?.vectors {
        InVectors::Doubles => {
            let [p, max] =
                [&spec.modulus.value, &element.numbers[0].range.max].map(|number| literal(magnitude(number)));
            let own = quote! {
                pub(crate) type Chosen<T> = simd::Doubles<Steps<T>>;
                impl<T: Stored> simd::Residues for Steps<T> { const MODULUS: u64 = #p; const MAX: u64 = #max; #access }
            };
            (TokenStream::new(), own)
        }
        InVectors::Steps(least) => {
            let ([steps, functions], uses_ifma) =
                (functions(arithmetic, Unit::Vectors, helpers), uses_ifma(arithmetic));
            let least = least
                .map(|least| if least == usize::MAX { quote!(usize::MAX) } else { index(least).into_token_stream() });
            let own = quote! {
                use super::super::butterflies::{PARTS, SHRINKS};
                use super::{Element, Kind, Simd};
                pub(crate) type Chosen<T> = Steps<T>;
                /// The fewest 64-bit lanes with which these beat scalar code, without IFMA and with it.
                const LEAST_LANES: [usize; 2] = [#(#least),*];
                impl<T: Stored> simd::Butterflies<#limbs> for Steps<T> {
                    type Limb = Kind;
                    const PARTS: usize = PARTS;
                    const SHRINKS: [u64; 2] = SHRINKS;
                    const LEAST_LANES: [usize; 2] = LEAST_LANES;
                    const USES_IFMA: bool = #uses_ifma;
                    #access
                    #[inline(always)]
                    fn read(bytes: &[u8]) -> [#word; #limbs] { super::read_twiddle(bytes) }
                    #functions
                }
            };
            (quote!(use super::super::transform::read as read_twiddle; #steps), own)
        }
    };
    Some(quote! {
        // Under its own name, it would make other paths to it here needless, which a lint reports.
        use super::super::Stored as StoredValue;
        #steps
        pub(crate) mod butterflies {
            use super::StoredValue as Stored;
            use #runtime::simd;
            pub(crate) struct Steps<T>(::core::marker::PhantomData<T>);
            #own
        }
    })
}

/// Each table, for the classes of target that read it.
pub fn tables(proved: &ProvedType) -> TokenStream {
    let (spec, code) = (proved.spec(), proved.code());
    let under = |reads: &dyn Fn(&Arithmetic<Checked>) -> bool, item: TokenStream| {
        let mut targets = Vec::from_iter(
            code.variants.iter().filter(|variant| reads(&variant.code)).flat_map(|variant| variant.targets.clone()),
        );
        targets.sort();
        let cfg = (!targets.is_empty()).then(|| cfg(&targets))?;
        Some(quote!(#cfg #item))
    };
    let statics = code.tables.iter().map(|Table { transform, form, bytes }| {
        let name = &table_names(*transform)[usize::from(*form == TwiddleForm::Double)];
        let (size, bytes) = (index(bytes.len()), escaped(bytes));
        under(
            &|arithmetic| arithmetic.twiddle_forms().contains(form),
            quote!(pub(super) static #name: [u8; #size] = *#bytes;),
        )
    });
    let fixed = (0..spec.transforms.len()).filter(|&position| spec.transforms[position].len.is_some());
    let shared = fixed.map(table_names).map(|[scalar, vector]| {
        under(
            &|arithmetic| !arithmetic.twiddle_forms().contains(&TwiddleForm::Double),
            quote!(pub(super) use self::#scalar as #vector;),
        )
    });
    statics.chain(shared).flatten().collect()
}

/// `bytes` as one token. Every byte is escaped, so that nothing which works on text, such as on blanks, can change one.
fn escaped(bytes: &[u8]) -> Literal {
    let (mut text, digits) = (vec![b'x'; 4 * bytes.len()], b"0123456789abcdef");
    for (place, &byte) in text.as_chunks_mut().0.iter_mut().zip(bytes) {
        *place = [b'\\', b'x', digits[usize::from(byte >> 4)], digits[usize::from(byte & 15)]];
    }
    format!("b\"{}\"", String::from_utf8_lossy(&text)).parse().expect("it is a string of bytes")
}

/// The struct at this `position`. That of a transform which is at fault stays as it is.
pub fn declaration(marked: &Marked, position: usize, spec: &TypeSpec, element: &Ident) -> TokenStream {
    let (Marked { attributes, visibility, name, .. }, runtime) = (marked, spec.options.runtime_path());
    match spec.transforms.get(position).filter(|transform| transform.len.is_none()) {
        Some(_) => quote! {
            #(#attributes)*
            #visibility struct #name { plan: #runtime::transform::Plan<{ 4 * ::core::mem::size_of::<#element>() }> }
        },
        None => quote!(#(#attributes)* #visibility struct #name;),
    }
}

/// The methods of that struct.
pub fn methods(marked: &Marked, position: usize, proved: &ProvedType, element: &Ident) -> TokenStream {
    let (Marked { attributes, visibility, name, .. }, spec) = (marked, proved.spec());
    let mut words =
        vec![("__Type", quote!(#element)), ("__Transform", quote!(#name)), ("__Runtime", spec.options.runtime_path())];
    let transform = spec.transforms.get(position);
    if let Some(transform) = transform {
        let [scalar, vector] = table_names(position);
        words.extend([
            ("__IS_NEGACYCLIC", transform.is_negacyclic.into_token_stream()),
            ("__LEN", index(transform.len.unwrap_or(0)).into_token_stream()),
            ("__LEVELS", count(transform.levels()).into_token_stream()),
            ("__ORDER", count(transform.order).into_token_stream()),
            ("__ROOT", array_constant(&transform.root, proved.code().constants.words)),
            ("__TABLES", quote!([&arithmetic::#scalar, &arithmetic::#vector])),
            ("__NAME", unraw(name).into_token_stream()),
        ]);
    }
    let template = templates::of_transform(marked.is_plan(), transform.is_some());
    let methods = Blanks::new(words, visibility, TokenStream::new()).filled(template);
    let inherited = inherited(attributes);
    quote!(#inherited const _: () = { #methods };)
}
