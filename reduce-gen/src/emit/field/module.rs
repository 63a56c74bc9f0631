//! The module around a type: each formula with a call of its fused code before its body, and its form for slices.
//!
//! The body stays, so the compiler and editors check it as any other, and it runs wherever it was not fused. The type's
//! code is in an unnamed constant, so it is reached through private methods, whose names begin with `__`.

use super::attributes::{allowed, inherited};
use super::formulas::names;
use crate::emit::request;
use crate::emit::syntax::{doc, index};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Formula, Function, Parameter, Pattern, Signature, Tree, Type};
use crate::spec::module::{Entry, Module};
use crate::tokens::{has_word, is_punct, unraw, visible};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub struct Printer<'a> {
    pub module: &'a Module,
    pub spec: &'a TypeSpec,
    /// The positions of the formulas that some class of target fuses.
    pub fused: &'a [usize],
}

/// The private method and constant that stand for the kernel's, and the method for slices.
fn private(position: usize) -> [Ident; 3] {
    let [function, fuses] = names(position);
    [format_ident!("__{function}"), format_ident!("__{fuses}"), format_ident!("__{function}_slices")]
}

/// A type or a value, whose elements `element` gives in turn.
fn written<T>(tree: &Tree<T>, element: &mut impl FnMut() -> TokenStream) -> TokenStream {
    let (Tree::Array(parts) | Tree::Tuple(parts)) = tree else { return element() };
    let parts: Vec<_> = parts.iter().map(|part| written(part, element)).collect();
    if matches!(tree, Tree::Array(_)) { quote!([#(#parts),*]) } else { quote!((#(#parts,)*)) }
}

/// A body whose constants are read at compile time, as they are in its fused code.
fn with_early_constants(body: TokenStream) -> TokenStream {
    let mut tokens = Vec::<TokenTree>::new();
    for token in body {
        let TokenTree::Group(group) = token else {
            tokens.push(token);
            continue;
        };
        let is_path = |own: &TokenTree| is_punct(own, &[':']);
        if matches!(&tokens[..], [.., colon, name] if is_path(colon) && has_word([name], &["constant"]))
            && syn::parse2::<syn::LitStr>(group.stream().into_iter().take(1).collect()).is_ok()
        {
            // The path is `Type::constant`, perhaps after `self::`.
            let is_long = tokens.len().checked_sub(5).is_some_and(|before| is_path(&tokens[before]));
            let path = tokens.split_off(tokens.len().saturating_sub(if is_long { 7 } else { 4 }));
            tokens.extend(quote!(::core::convert::identity(const { #(#path)* #group })));
        } else {
            let mut inner = Group::new(group.delimiter(), with_early_constants(group.stream()));
            inner.set_span(group.span());
            tokens.push(visible(inner.into()));
        }
    }
    tokens.into_iter().collect()
}

impl Printer<'_> {
    /// The whole module, with `own` for its struct.
    pub fn module(&self, own: TokenStream) -> TokenStream {
        let mut positions = 0..;
        let mut print = |entry: &Entry| match entry {
            Entry::Struct => own.clone(),
            Entry::Other(tokens) => tokens.clone(),
            Entry::Formula(function) => self.function(function, positions.next().unwrap_or_default()),
        };
        let mut braces = Group::new(Delimiter::Brace, self.module.entries.iter().flat_map(&mut print).collect());
        braces.set_span(self.module.braces);
        let head = &self.module.head;
        quote!(#head #braces)
    }

    fn function(&self, function: &Function, position: usize) -> TokenStream {
        let Function { attributes, visibility, head, body, signature } = function;
        let (ty, [method, fuses, _], allowed) = (&self.module.types.element, private(position), allowed());
        let call = self.fused.contains(&position).then(|| {
            let places = self.spec.formulas[position].parameters.iter().map(|parameter| &parameter.place);
            let mut results = (0..).map(index).map(|result| quote!(__results[#result]));
            let results = written(&signature.returned, &mut || results.next().unwrap_or_default());
            quote! {
                #allowed
                if #ty::#fuses {
                    let __results = #ty::#method(#(&#places),*);
                    return #results;
                }
            }
        });
        let (request, written) =
            (request::of_formula(signature.overwritten.is_some()), with_early_constants(body.stream()));
        let mut block = Group::new(Delimiter::Brace, quote!(#request #call #written));
        block.set_span(body.span());
        let slices = signature.overwritten.map(|_| self.for_slices(function, position));
        quote!(#(#attributes)* #visibility #head #block #slices)
    }

    fn type_of(&self, ty: &Type) -> TokenStream {
        let element = &self.module.types.element;
        match ty {
            Tree::Element(()) => quote!(#element),
            Tree::Array(parts) => {
                let (part, count) = (self.type_of(parts.first().unwrap_or(&Tree::Element(()))), index(parts.len()));
                quote!([#part; #count])
            }
            Tree::Tuple(parts) => {
                let parts = parts.iter().map(|part| self.type_of(part));
                quote!((#(#parts,)*))
            }
        }
    }

    /// A slice for each parameter, which is borrowed for `lifetime`.
    fn slice_types(&self, signature: &Signature, lifetime: Option<TokenStream>) -> Vec<TokenStream> {
        let slice = |(position, parameter): (usize, &Parameter)| {
            let (ty, mutable) =
                (self.type_of(&parameter.ty), (Some(position) < signature.overwritten).then(|| quote!(mut)));
            quote!(&#lifetime #mutable [#ty])
        };
        signature.parameters.iter().enumerate().map(slice).collect()
    }

    fn for_slices(
        &self,
        Function { attributes, visibility, signature, .. }: &Function,
        position: usize,
    ) -> TokenStream {
        let (ty, name, [_, _, method]) = (&self.module.types.element, unraw(&signature.name), private(position));
        let own = |parameter: &Parameter| match &parameter.pattern {
            Pattern::Name(own) if unraw(own) != name && !unraw(own).starts_with('_') => Some(own.clone()),
            _ => None,
        };
        let numbered = || (1..=signature.parameters.len()).map(|nth| format_ident!("values{nth}")).collect();
        let bindings: Vec<_> = signature.parameters.iter().map(own).collect::<Option<_>>().unwrap_or_else(numbered);
        let written_to = &bindings[..signature.overwritten.unwrap_or(0)];
        let overwritten = written_to.iter().map(|name| format!("`{name}`"));
        let doc = doc([
            &format!(
                "`{name}` at each index, in one pass. Its results replace those of {}.",
                Vec::from_iter(overwritten).join(", ")
            ),
            "",
            "# Panics",
            "",
            "If the lengths differ, before anything is written.",
        ]);
        let (function, types) =
            (format_ident!("{name}_slices", span = signature.name.span()), self.slice_types(signature, None));
        let (inherited, allowed) = (inherited(attributes), allowed());
        let (formula, first) = (&signature.name, &bindings[0]);
        let borrows = signature.parameters.iter().map(|parameter| parameter.is_reference.then(|| quote!(&)));
        let targets = match &signature.returned {
            whole if *whole == signature.parameters[0].ty => quote!(#first[__index]),
            Tree::Array(_) => quote!([#(#written_to[__index]),*]),
            _ => quote!((#(#written_to[__index],)*)),
        };
        quote! {
            #doc
            #inherited
            #allowed
            #[inline]
            #[track_caller]
            #visibility fn #function(#(#bindings: #types),*) {
                for __index in #ty::#method(#(#bindings),*)..#first.len() {
                    #targets = #formula(#(#borrows #bindings[__index]),*);
                }
            }
            #inherited
            const _: () = _ = #function;
        }
    }

    /// The private methods, which go beside the type's own.
    pub fn methods(&self) -> TokenStream {
        let ty = &self.module.types.element;
        let mut items = TokenStream::new();
        for (position, function) in self.module.functions().enumerate() {
            if self.fused.contains(&position) {
                let (formula, [method, constant, _], [own, fuses]) =
                    (&self.spec.formulas[position], private(position), names(position));
                let bindings: Vec<_> = (0..formula.parameters.len()).map(|nth| format_ident!("__v{nth}")).collect();
                let (count, results) = (index(formula.results.len()), (0..formula.results.len()).map(index));
                items.extend(quote! {
                    impl #ty {
                        const #constant: bool = arithmetic::kernel::#fuses;
                        #[inline(always)]
                        fn #method(#(#bindings: &Self),*) -> [Self; #count] {
                            let __results = arithmetic::kernel::#own(#(&#bindings.limbs),*);
                            [#(Self { limbs: __results[#results] }),*]
                        }
                    }
                    const _: () = _ = (#ty::#constant, #ty::#method);
                });
            }
            items.extend(function.signature.overwritten.map(|_| self.pass(function, position)));
        }
        items
    }

    /// The method that checks the lengths of a formula's slices, does whole vectors, and says where they end.
    fn pass(&self, Function { attributes, signature, .. }: &Function, position: usize) -> TokenStream {
        let (ty, [_, _, method]) = (&self.module.types.element, private(position));
        let slices: Vec<_> = (0..signature.parameters.len()).map(|nth| format_ident!("__s{nth}")).collect();
        let (first, others, types) = (&slices[0], &slices[1..], self.slice_types(signature, None));
        let formula = self.spec.formulas.get(position).filter(|_| self.spec.simd);
        let done =
            formula.map_or(quote!(let _ = #first; 0), |formula| self.in_vectors(signature, formula, position, &slices));
        let inherited = inherited(attributes);
        quote! {
            #inherited
            impl #ty {
                #[inline]
                #[track_caller]
                fn #method(#(#slices: #types),*) -> usize {
                    #(arithmetic::assert_same_length(#first.len(), #others.len());)*
                    #done
                }
            }
        }
    }

    /// An expression that does as many indexes as vectors can, and gives their number.
    fn in_vectors(&self, signature: &Signature, formula: &Formula, position: usize, slices: &[Ident]) -> TokenStream {
        let ([own, fuses], types) = (names(position), self.slice_types(signature, Some(quote!('a))));
        let within = |(slice, parameter): (usize, &Parameter)| {
            parameter.ty.paths().into_iter().map(move |path| (index(slice), path))
        };
        let elements: Vec<_> = signature.parameters.iter().enumerate().flat_map(within).collect();
        let loads = formula.parameters.iter().map(|parameter| {
            let (slice, path) = &elements[parameter.position];
            quote!(&arithmetic::gather::<Self::Limb, _, _, _>(__simd, &self.#slice[__start..], |value| &value #path.limbs))
        });
        let stores = elements.iter().take(formula.results.len()).enumerate().map(|(result, (slice, path))| {
            let result = index(result);
            quote!(arithmetic::scatter::<Self::Limb, _, _, _>(__simd, __results[#result], &mut self.#slice[__start..], |value| &mut value #path.limbs);)
        });
        let first = &slices[0];
        quote!({
            struct __Slices<'a>(#(#types),*);
            impl arithmetic::Pass for __Slices<'_> {
                type Limb = arithmetic::kernel::lanes::Kind;
                const LIMBS: usize = arithmetic::kernel::LIMBS;
                const LEAST_LANES: [usize; 2] = arithmetic::kernel::lanes::#fuses;
                #[inline(always)]
                fn vector<__S: arithmetic::Simd>(&mut self, __simd: __S, __start: usize) {
                    let __results = arithmetic::kernel::lanes::#own(__simd, #(#loads),*);
                    #(#stores)*
                }
            }
            arithmetic::pass(#first.len(), __Slices(#(#slices),*))
        })
    }
}
