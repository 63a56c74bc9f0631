//! The private methods by which a module's functions reach the kernel, and the values that cross there.
//!
//! The type's code is in an unnamed constant, so only its methods can be named from outside. Theirs begin with `__`.

use super::formulas::names;
use super::sequences::together;
use crate::check::formula::kind;
use crate::emit::syntax::index;
use crate::spec::formula::{Binding, Form, Formula, Layout, Leaf, Part, PartId, Sort};
use crate::units::Bits;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use std::collections::BTreeMap;
use syn::Member;

/// A longer result is filled in element by element, since the compiler would copy it once for each level of nesting.
const MAX_NESTED: Bits = Bits(2048);

/// The method and the constant that stand for the kernel's.
pub fn private(part: PartId) -> [Ident; 2] {
    names(part).map(|name| format_ident!("__{name}"))
}

/// The method of `part`, on the type `ty`. It takes each element by reference, and each `bool` by value.
pub fn method(ty: &Ident, id: PartId, part: &Part) -> TokenStream {
    let ([method, constant], [function, fuses], gives) = (private(id), names(id), part.gives());
    let parameter = |(nth, sort): (usize, &Sort)| {
        let name = format_ident!("__v{nth}");
        match sort {
            Sort::Element => (quote!(#name: &Self), quote!(&#name.limbs)),
            Sort::Flag => (quote!(#name: bool), quote!(&[#name as u8])),
            Sort::Prepared => (quote!(#name: &arithmetic::kernel::Prepared), quote!(#name)),
        }
    };
    let (parameters, arguments): (Vec<_>, Vec<_>) = part.takes().iter().enumerate().map(parameter).unzip();
    let result = |(nth, sort): (usize, &Sort)| match (sort, result(nth, &gives)) {
        (Sort::Flag, result) => (quote!(bool), quote!(arithmetic::is_set(#result[0]))),
        (_, result) => (quote!(Self), quote!(Self { limbs: #result })),
    };
    let (types, results): (Vec<_>, Vec<_>) = gives.iter().enumerate().map(result).unzip();
    let (kinds, count) = (Vec::from_iter(gives.iter().copied().map(kind)), index(gives.len()));
    let (returned, results) = (
        if gives.contains(&Sort::Flag) { together(&kinds, types) } else { quote!([Self; #count]) },
        together(&kinds, results),
    );
    quote! {
        impl #ty {
            const #constant: bool = arithmetic::kernel::#fuses;
            #[inline(always)]
            fn #method(#(#parameters),*) -> #returned {
                let __results = arithmetic::kernel::#function(#(#arguments),*);
                #results
            }
        }
        const _: () = _ = (#ty::#constant, #ty::#method);
    }
}

/// The method that prepares a factor for such a part.
pub fn preparation(ty: &Ident) -> TokenStream {
    quote! {
        impl #ty {
            #[inline(always)]
            fn __prepare(&self) -> arithmetic::kernel::Prepared {
                arithmetic::kernel::prepare(&self.limbs)
            }
        }
        const _: () = _ = #ty::__prepare;
    }
}

/// One of `__results`, which have these `sorts`.
pub fn result(nth: usize, sorts: &[Sort]) -> TokenStream {
    let nth = index(nth);
    if sorts.contains(&Sort::Flag) { quote!(__results.#nth) } else { quote!(__results[#nth]) }
}

/// The place of `leaf` within `whole`.
pub fn place(whole: impl ToTokens, Leaf { path, references, .. }: &Leaf) -> TokenStream {
    let stars = (0..*references).map(|_| quote!(*));
    quote!(#(#stars)* #whole #path)
}

/// The same as an argument of a method.
pub fn argument(whole: impl ToTokens, leaf: &Leaf) -> TokenStream {
    let path = &leaf.path;
    if leaf.sort == Sort::Flag { place(whole, leaf) } else { quote!(&#whole #path) }
}

/// A call of the method of `formula`, on the variables that its parameters bind.
pub fn call(ty: &Ident, formula: &Formula) -> TokenStream {
    let named = by_position(formula);
    let arguments = formula.entry.inputs.iter().map(|position| &named[position]);
    let (arguments, [method, _]) =
        (arguments.map(|(binding, leaf)| argument(&binding.name, leaf)), private(formula.entry.part));
    quote!(#ty::#method(#(#arguments),*))
}

/// Each element and flag of the parameters of `formula`, with the variable that it is in.
pub fn by_position(formula: &Formula) -> BTreeMap<usize, (&Binding, Leaf)> {
    let all = formula
        .bindings
        .iter()
        .flat_map(|binding| binding.layout.leaves().into_iter().map(move |leaf| (binding, leaf)));
    all.map(|(binding, leaf)| (leaf.position, (binding, leaf))).collect()
}

/// A value of this `layout`, from the first of `__results`. Its elements are of the type `ty`, and have so many `bits`.
pub fn assembled(layout: &Layout, sorts: &[Sort], ty: &Ident, bits: Bits) -> TokenStream {
    let leaves = layout.leaves();
    let is_nested =
        matches!(layout, Layout::Compound(_, parts) if parts.iter().any(|part| matches!(part, Layout::Compound(..))));
    if !is_nested || bits * leaves.len() <= MAX_NESTED {
        return built(layout, &|nth, _| result(nth, sorts));
    }
    let blank = built(layout, &|_, sort| if sort == Sort::Flag { quote!(false) } else { quote!(#ty::ZERO) });
    let (places, results) =
        (leaves.iter().map(|leaf| &leaf.path), leaves.iter().map(|leaf| result(leaf.position, sorts)));
    quote!({ let mut __value = const { #blank }; #(__value #places = #results;)* __value })
}

fn built(layout: &Layout, leaf: &dyn Fn(usize, Sort) -> TokenStream) -> TokenStream {
    let (form, parts) = match layout {
        Layout::Leaf(nth, sort) => return leaf(*nth, *sort),
        Layout::Compound(form, parts) => (form, parts.iter().map(|part| built(part, leaf))),
        _ => unreachable!("a formula returns nothing else"),
    };
    match form {
        Form::Array => quote!([#(#parts),*]),
        Form::Tuple => quote!((#(#parts,)*)),
        Form::Struct(whole) => match (&whole.name, whole.fields.iter().map(|(member, _)| member)) {
            (name, _) if matches!(whole.fields.first(), Some((Member::Unnamed(_), _))) => quote!(#name(#(#parts),*)),
            (name, members) => quote!(#name { #(#members: #parts),* }),
        },
    }
}
