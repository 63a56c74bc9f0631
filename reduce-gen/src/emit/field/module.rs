//! The module around a type: each formula with a call of its fused code before its body.
//!
//! The body stays, so the compiler and editors check it as any other, and it runs wherever it was not fused.

use super::attributes::allowed;
use super::entries::{self, private};
use super::{extensions, slices, transforms};
use crate::emit::request;
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Access, Binding, Formula, Function, Layout, Leaf, Origin, Role, Signature, Sort, Type};
use crate::spec::module::{Braces, Member, Module};
use crate::tokens::{has_word, is_punct, unraw, visible};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;

pub struct Printer<'a> {
    pub module: &'a Module,
    pub spec: &'a TypeSpec,
}

fn braced(tokens: TokenStream, span: Span) -> Group {
    let mut braces = Group::new(Delimiter::Brace, tokens);
    braces.set_span(span);
    braces
}

/// Whether the check after the body can still read what was written through `binding`.
fn outlives_body(Binding { name, layout, is_mutable, may_move }: &Binding) -> bool {
    matches!(layout, Layout::Reference(_, Access::Mutable)) && !is_mutable && !(*may_move && name == "self")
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
        if matches!(&tokens[..], [.., TokenTree::Ident(_), _, colon, name] if is_path(colon) && has_word([name], &["constant"]))
            && syn::parse2::<syn::LitStr>(group.stream().into_iter().take(1).collect()).is_ok()
        {
            // The path is `Type::constant`, perhaps after `self::`.
            let is_long = matches!(&tokens[..], [.., first, second, _, _, _, _] if is_path(first) && is_path(second));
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
        self.members(&self.module.whole, &generated)
    }

    fn members(&self, Braces { head, span, members }: &Braces, generated: &TokenStream) -> TokenStream {
        let print = |member: &Member| match member {
            Member::Struct => generated.clone(),
            Member::Other(tokens) => tokens.clone(),
            Member::Impl(block) => self.members(block, generated),
            &Member::Transform(position) => transforms::declaration(
                &self.module.transforms[position],
                position,
                self.spec,
                &self.module.items.element,
            ),
            Member::Formula(position) => self.function(*position),
        };
        let braces = braced(members.iter().flat_map(print).collect(), *span);
        quote!(#head #braces)
    }

    fn function(&self, position: usize) -> TokenStream {
        let function @ Function { attributes, visibility, origin, options, signature } =
            &self.module.functions[position];
        let Origin::Written { head, body, .. } = origin else { unreachable!("an extension's own is no member") };
        // The stand-in for a type that could not be generated has no formulas.
        let (request, written) = (request::of_formula(options), with_early_constants(body.stream()));
        let statements = match signature.as_ref().zip(self.spec.formulas.functions.get(position)) {
            Some((signature, formula)) => self.fused_body(signature, formula, written),
            None => written,
        };
        let (block, slices) =
            (braced(quote!(#request #statements), body.span()), slices::Printer::new(self.module, self.spec, position));
        let slices = slices.map(|slices| slices.function(function));
        quote!(#(#attributes)* #visibility #head #block #slices)
    }

    /// With debug assertions the `body` runs too, since only the compiler knows for sure what it means.
    fn fused_body(&self, signature: &Signature, formula: &Formula, body: TokenStream) -> TokenStream {
        let (ty, [_, fuses], allowed) = (&self.module.items.element, private(formula.entry.part), allowed());
        let (named, sorts) = (entries::by_position(formula), self.spec.formulas.parts[formula.entry.part.0].gives());
        let call = entries::call(ty, formula);

        let layout = signature.returned.layout(&mut 0);
        let (returned, results) =
            (entries::assembled(&layout, &sorts, ty, self.spec.bits()), (0..).map(|nth| entries::result(nth, &sorts)));
        let updated = formula.updated.iter().map(|position| &named[position]);
        let returned_leaves = layout.leaves();
        let stores =
            updated.clone().zip(results.clone().skip(returned_leaves.len())).map(|((binding, leaf), result)| {
                let place = entries::place(&binding.name, leaf);
                quote!(#place = #result;)
            });
        let checked = |whole: TokenStream, leaf: &Leaf| (leaf.sort, entries::place(whole, leaf));
        let written = returned_leaves.iter().map(|leaf| Some(checked(quote!(__written), leaf)));
        let changed = updated
            .clone()
            .map(|(binding @ Binding { name, .. }, leaf)| outlives_body(binding).then(|| checked(quote!(#name), leaf)));
        let pairs = Vec::from_iter(
            written.chain(changed).zip(results.clone()).filter_map(|(own, result)| Some((own?, result))),
        );
        let name = unraw(&signature.name);
        let check = |sort: Sort| {
            let (own, fused): (Vec<_>, Vec<_>) =
                pairs.iter().filter(|((own, _), _)| *own == sort).map(|((_, own), fused)| (own, fused)).unzip();
            (!own.is_empty()).then(|| quote!(#ty::__assert_agree(#name, &[#(#fused),*], &[#(#own),*]);))
        };
        let checks = [Sort::Element, Sort::Flag].map(check);

        let (mark, spelling) = (request::of_written_body(), signature.returned.spelling(ty));
        let mut body = quote!({ #mark #body });
        if formula.has_return {
            body = quote!(#ty::__run(|| #body));
        }
        let is_lent = |binding: &&Binding| binding.may_move && binding.name != "self" && outlives_body(binding);
        let lent = Vec::from_iter(formula.bindings.iter().filter(is_lent).map(|binding| &binding.name));
        if !lent.is_empty() {
            body = quote!({ #(#allowed let #lent = &mut *#lent;)* #body });
        }
        // An `impl` has no place for an unnamed constant that uses the form for slices.
        let has_slices = signature.parameters.iter().any(|parameter| parameter.role == Role::Overwritten);
        let used = (signature.is_associated && has_slices)
            .then(|| slices::name(signature))
            .map(|name| quote!(let _ = Self::#name;));
        let is_unit = signature.returned == Type::unit();
        let unit = is_unit.then(|| quote!(#[allow(clippy::let_unit_value, clippy::semicolon_if_nothing_returned)]));
        let last = if is_unit { quote!(#allowed return __written;) } else { quote!(__written) };
        quote! {
            #allowed
            let __fused = if #ty::#fuses {
                #used
                let __results = #call;
                if !::core::cfg!(debug_assertions) {
                    #(#stores)*
                    return #returned;
                }
                ::core::option::Option::Some(__results)
            } else {
                ::core::option::Option::None
            };
            #unit
            let __written: #spelling = #body;
            #allowed
            if let ::core::option::Option::Some(__results) = &__fused {
                #(#checks)*
            }
            #last
        }
    }

    /// The private methods and the impls of the extensions, which go beside the type's own.
    pub fn methods(&self) -> TokenStream {
        let (ty, formulas) = (&self.module.items.element, &self.spec.formulas);
        let all = formulas.functions.iter().flat_map(Formula::entries);
        let methods = all.map(|entry| entries::method(ty, entry.part, &formulas.parts[entry.part.0]));
        let preparation =
            formulas.functions.iter().any(|formula| formula.prepared.is_some()).then(|| entries::preparation(ty));
        let slices = (0..self.module.functions.len())
            .filter_map(|position| slices::Printer::new(self.module, self.spec, position))
            .map(|slices| slices.method());
        let (module, spec) = (self.module, self.spec);
        let extensions =
            (0..module.extensions.len()).map(|position| extensions::Printer { module, spec, position }.impls());
        quote!(#(#methods)* #preparation #(#slices)* #(#extensions)*)
    }
}
