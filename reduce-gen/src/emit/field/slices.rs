//! The form of a formula for slices: whole vectors by a private method, and the rest by the formula itself.

use super::attributes::{allowed, inherited, target_features};
use super::formulas::names;
use crate::emit::syntax::{doc, index};
use crate::spec::formula::{Formula, Function, Parameter, Pattern, Signature, Tree};
use crate::spec::module::{Member, Module};
use crate::tokens::{mentions, unraw};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

fn method_name(position: usize) -> Ident {
    format_ident!("__{}_slices", names(position)[0])
}

/// A slice for each parameter, which is borrowed for `lifetime`.
fn slice_types(signature: &Signature, lifetime: Option<TokenStream>) -> Vec<TokenStream> {
    let slice = |(position, parameter): (usize, &Parameter)| {
        let (ty, mutable) = (&parameter.ty.spelling, (Some(position) < signature.overwritten).then(|| quote!(mut)));
        quote!(&#lifetime #mutable [#ty])
    };
    signature.parameters.iter().enumerate().map(slice).collect()
}

/// The type of the formula, if it took every parameter by value.
fn pointer_type(signature: &Signature) -> TokenStream {
    let (parameters, returned) =
        (signature.parameters.iter().map(|parameter| &parameter.ty.spelling), &signature.returned.spelling);
    quote!(fn(#(#parameters),*) -> #returned)
}

/// The formula's own names for its parameters, if they are all plain. Otherwise they are numbered.
fn bindings(module: &Module, signature: &Signature) -> Vec<Ident> {
    let plain = |parameter: &Parameter| match &parameter.pattern {
        Pattern::Name(name) if !unraw(name).starts_with('_') && unraw(name) != unraw(&signature.name) => {
            Some(name.clone())
        }
        _ => None,
    };
    let numbered = |nth| {
        let name = format!("values{nth}");
        // It would hide the formula, and a constant of the same name would make it a pattern.
        let is_taken = unraw(&signature.name) == name
            || module.members.iter().any(|member| matches!(member, Member::Other(item) if mentions(item, &name)));
        format_ident!("{}{name}", if is_taken { "__" } else { "" })
    };
    let names: Option<_> = signature.parameters.iter().map(plain).collect();
    names.unwrap_or_else(|| (1..=signature.parameters.len()).map(numbered).collect())
}

/// The function that users call, which stands beside the formula at `position`.
pub fn function(module: &Module, formula: &Function, position: usize) -> TokenStream {
    let Function { attributes, visibility, signature, .. } = formula;
    let (ty, name, method) = (&module.types.element, unraw(&signature.name), method_name(position));
    let bindings = bindings(module, signature);
    let written_to = &bindings[..signature.overwritten.unwrap_or(0)];
    let overwritten = Vec::from_iter(written_to.iter().map(|name| format!("`{name}`"))).join(", ");
    let doc = doc([
        &format!("`{name}` at each index, in one pass. Its results replace those of {overwritten}."),
        "",
        "# Panics",
        "",
        "If the lengths differ, before anything is written.",
    ]);
    let (function, types) =
        (format_ident!("{name}_slices", span = signature.name.span()), slice_types(signature, None));
    let (inherited, features, allowed) = (inherited(attributes), target_features(attributes), allowed());
    let (formula, first) = (&signature.name, &bindings[0]);
    let borrow = |parameter: &Parameter| parameter.ty.references.iter().flat_map(|_| quote!(&)).collect();
    let borrows: Vec<TokenStream> = signature.parameters.iter().map(borrow).collect();
    let targets = match &signature.returned.shape {
        whole if *whole == signature.parameters[0].ty.shape => quote!(#first[__index]),
        Tree::Array(_) => quote!([#(#written_to[__index]),*]),
        _ => quote!((#(#written_to[__index],)*)),
    };
    quote! {
        #doc
        #inherited
        #features
        #allowed
        #[inline]
        #[track_caller]
        #visibility fn #function(#(#bindings: #types),*) {
            let __done = #ty::#method(#(#bindings,)* |#(#bindings),*| #formula(#(#borrows #bindings),*));
            for __index in __done..#first.len() {
                #targets = #formula(#(#borrows #bindings[__index]),*);
            }
        }
        #inherited
        const _: () = _ = #function;
    }
}

/// The method that checks the lengths of a formula's slices, does whole vectors, and says where they end.
pub fn method(
    ty: &Ident,
    signature: &Signature,
    in_vectors: Option<&Formula>,
    position: usize,
    runtime: &TokenStream,
) -> TokenStream {
    let slices: Vec<_> = (0..signature.parameters.len()).map(|nth| format_ident!("__s{nth}")).collect();
    let (first, others, types) = (&slices[0], &slices[1..], slice_types(signature, None));
    let (method, pointer) = (method_name(position), pointer_type(signature));
    let done = match in_vectors {
        Some(formula) => {
            let pass = pass(ty, signature, formula, position, runtime);
            quote!(#pass #runtime::simd::pass(#first.len(), __Slices((#(#slices,)*), __formula)))
        }
        None => quote!(let _ = #first; 0),
    };
    quote! {
        impl #ty {
            #[inline]
            #[track_caller]
            fn #method(#(#slices: #types,)* __formula: #pointer) -> usize {
                #(arithmetic::assert_same_length(#first.len(), #others.len());)*
                #done
            }
        }
        const _: () = _ = #ty::#method;
    }
}

/// `__Slices`, which does one vector of indexes. With debug assertions, it compares each lane with the formula.
fn pass(ty: &Ident, signature: &Signature, formula: &Formula, position: usize, runtime: &TokenStream) -> TokenStream {
    let ([kernel, fuses], types) = (names(position), slice_types(signature, Some(quote!('a))));
    let within = |(slice, parameter): (usize, &Parameter)| {
        parameter.ty.shape.paths().into_iter().map(move |path| (index(slice), path))
    };
    let elements: Vec<_> = signature.parameters.iter().enumerate().flat_map(within).collect();
    let loads = formula.parameters.iter().map(|parameter| {
        let (slice, path) = &elements[parameter.position];
        quote!(&#runtime::simd::gather::<Self::Limb, _, _, _>(__simd, &__slices.#slice[__start..], |value| &value #path.limbs))
    });
    let stores = elements.iter().take(formula.results.len()).enumerate().map(|(result, (slice, path))| {
        let result = index(result);
        quote!(#runtime::simd::scatter::<Self::Limb, _, _, _>(__simd, __results[#result], &mut __slices.#slice[__start..], |value| &mut value #path.limbs);)
    });
    let (pointer, slices) = (pointer_type(signature), (0..types.len()).map(index));
    let (name, paths) = (unraw(&signature.name), signature.returned.shape.paths());
    quote! {
        struct __Slices<'a>((#(#types,)*), #pointer);
        impl #runtime::simd::Pass for __Slices<'_> {
            type Limb = arithmetic::kernel::lanes::Kind;
            const LIMBS: usize = arithmetic::kernel::LIMBS;
            const LEAST_LANES: [usize; 2] = arithmetic::kernel::lanes::#fuses;

            #[inline(always)]
            fn vector<__S: arithmetic::Simd>(&mut self, __simd: __S, __start: usize) {
                let Self(__slices, __formula) = self;
                let __results = arithmetic::kernel::lanes::#kernel(__simd, #(#loads),*);
                if ::core::cfg!(debug_assertions) {
                    #runtime::simd::each_lane::<Self::Limb, __S, _, _>(__results, |__lane, values| {
                        let __written = __formula(#(__slices.#slices[__start + __lane]),*);
                        #ty::__assert_agree(#name, &values.map(|value| #ty { limbs: value }), &[#(__written #paths),*]);
                    });
                }
                #(#stores)*
            }
        }
    }
}
