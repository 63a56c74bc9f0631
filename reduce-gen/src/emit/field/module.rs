//! The module around a type: each formula with a call of its fused code before its body.
//!
//! The body stays, so the compiler and editors check it as any other, and it runs wherever it was not fused. The type's
//! code is in an unnamed constant, so it is reached through private methods, whose names begin with `__`.

use super::attributes::allowed;
use super::formulas::names;
use super::slices;
use crate::emit::request;
use crate::emit::syntax::index;
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Function, Signature, Tree};
use crate::spec::module::{Member, Module};
use crate::tokens::{has_word, is_punct, unraw, visible};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

pub struct Printer<'a> {
    pub module: &'a Module,
    pub spec: &'a TypeSpec,
}

/// The private method and constant that stand for the kernel's.
fn private(position: usize) -> [Ident; 2] {
    names(position).map(|name| format_ident!("__{name}"))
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
        let is_path = |token: &TokenTree| is_punct(token, &[':']);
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
    /// The whole module, with `generated` for its struct.
    pub fn module(&self, generated: TokenStream) -> TokenStream {
        let mut positions = 0..;
        let mut print = |member: &Member| match member {
            Member::Struct => generated.clone(),
            Member::Other(tokens) => tokens.clone(),
            Member::Formula(function) => self.function(function, positions.next().unwrap_or_default()),
        };
        let mut braces = Group::new(Delimiter::Brace, self.module.members.iter().flat_map(&mut print).collect());
        braces.set_span(self.module.braces);
        let head = &self.module.head;
        quote!(#head #braces)
    }

    fn function(&self, function: &Function, position: usize) -> TokenStream {
        let Function { attributes, visibility, head, body, signature } = function;
        let (request, written) =
            (request::of_formula(signature.overwritten.is_some()), with_early_constants(body.stream()));
        let statements =
            if position < self.spec.formulas.len() { self.fused_body(signature, position, written) } else { written };
        let mut block = Group::new(Delimiter::Brace, quote!(#request #statements));
        block.set_span(body.span());
        let slices = signature.overwritten.map(|_| slices::function(self.module, function, position));
        quote!(#(#attributes)* #visibility #head #block #slices)
    }

    /// With debug assertions the `body` runs too, since only the compiler knows for sure what it means.
    fn fused_body(&self, signature: &Signature, position: usize, body: TokenStream) -> TokenStream {
        let (ty, [method, fuses], allowed) = (&self.module.types.element, private(position), allowed());
        let (Signature { name, returned, .. }, mark) = (signature, request::of_written_body());
        let places = self.spec.formulas[position].parameters.iter().map(|parameter| &parameter.place);
        let mut results = (0..).map(index).map(|result| quote!(__results[#result]));
        let results = written(&returned.shape, &mut || results.next().unwrap_or_default());
        let (name, paths, returned) = (unraw(name), returned.shape.paths(), &returned.spelling);
        quote! {
            #allowed
            let __fused = if #ty::#fuses {
                let __results = #ty::#method(#(&#places),*);
                if !::core::cfg!(debug_assertions) {
                    return #results;
                }
                ::core::option::Option::Some(__results)
            } else {
                ::core::option::Option::None
            };
            let __written: #returned = { #mark #body };
            #allowed
            if let ::core::option::Option::Some(__results) = &__fused {
                #ty::__assert_agree(#name, __results, &[#(__written #paths),*]);
            }
            __written
        }
    }

    /// The private methods, which go beside the type's own.
    pub fn methods(&self) -> TokenStream {
        let ty = &self.module.types.element;
        let mut items = TokenStream::new();
        for (position, function) in self.module.functions().enumerate() {
            // The stand-in for a type that could not be generated has no formulas.
            if let Some(formula) = self.spec.formulas.get(position) {
                let ([method, constant], [function, fuses]) = (private(position), names(position));
                let bindings: Vec<_> = (0..formula.parameters.len()).map(|nth| format_ident!("__v{nth}")).collect();
                let (count, results) = (index(formula.results.len()), (0..formula.results.len()).map(index));
                items.extend(quote! {
                    impl #ty {
                        const #constant: bool = arithmetic::kernel::#fuses;
                        #[inline(always)]
                        fn #method(#(#bindings: &Self),*) -> [Self; #count] {
                            let __results = arithmetic::kernel::#function(#(&#bindings.limbs),*);
                            [#(Self { limbs: __results[#results] }),*]
                        }
                    }
                    const _: () = _ = (#ty::#constant, #ty::#method);
                });
            }
            if function.signature.overwritten.is_some() {
                let in_vectors = self.spec.formulas.get(position).filter(|_| self.spec.simd);
                items.extend(slices::method(
                    ty,
                    &function.signature,
                    in_vectors,
                    position,
                    &self.spec.options.runtime_path(),
                ));
            }
        }
        items
    }
}
