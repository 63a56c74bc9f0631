//! The code of a `#[field]` or `#[ring]` type.
//!
//! In: the user's struct, and its proved operations and constants. Out: a `kernel` of those operations for each class
//! of target, and the rest of the type, which is written once on top of it in the files of `templates/`. Everything
//! but the struct is inside an unnamed constant, so no name leaks out.

mod attributes;
mod blanks;
mod constants;
mod conversions;
mod entries;
mod extensions;
pub mod formulas;
mod kernel;
mod lanes;
mod module;
mod operands;
mod operators;
mod prepared;
pub mod root;
pub mod sequences;
pub mod shapes;
mod slices;
pub mod steps;
mod templates;
pub mod transforms;

pub use steps::inputs;

use super::conditions::{cfg, served};
use super::helpers::Detail;
use super::request;
use super::syntax::ident;
use crate::check::field::ProvedType;
use crate::ir::{Operation, StepName};
use crate::spec::field::Item;
use crate::tokens::has_word;
use attributes::{allowed, inherited};
use blanks::Blanks;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{format_ident, quote};
use templates::Templates;

/// The names that the methods bind. A function of the same name keeps a user's constant from turning one into a pattern.
const BINDINGS: [&str; 10] = ["a", "b", "f", "bytes", "choice", "exponent", "other", "text", "value", "values"];

/// The type with the item that is to be `beside` it, in their module if there is one.
pub fn item(item: &Item, proved: &ProvedType, beside: TokenStream, detail: Detail) -> TokenStream {
    let (spec, variants) = (proved.spec(), &proved.code().variants);
    let Item { attributes, visibility, name, module, .. } = item;

    let module = module.as_ref().map(|module| module::Printer { module, spec });
    let fields = variants.iter().map(|variant| {
        let (cfg, ty) = (cfg(&variant.targets), absolute(shapes::shape_type(&variant.code.representation.element)));
        quote!(#cfg limbs: #ty)
    });
    let kernels = variants.iter().map(|variant| kernel::module(spec, &proved.code().constants, variant, detail));
    let (constants, tables) = (constants::all(proved), transforms::tables(proved));
    let square_root = root::functions(&proved.code().square_root, proved.code().constants.words);

    let [packed, multiplier] = ["Packed", "Multiplier"].map(|suffix| format_ident!("{}{suffix}", name));
    let words = vec![("__Type", quote!(#name)), ("__Packed", quote!(#packed)), ("__Multiplier", quote!(#multiplier))];
    let blanks = Blanks::new(words, visibility, templates::random(spec, templates::sample));
    let secret = if spec.needs().secret_copies { quote!(kernel::secret) } else { quote!(kernel as secret) };
    let mut steps = variants.iter().flat_map(|variant| &variant.code.steps);
    let has_assembly =
        steps.any(|step| step.name == StepName::Operation(Operation::Mul) && !step.code.assembly.is_empty());
    let Templates { inner, public, outer } = Templates::of(spec, proved.code(), has_assembly, item.module.as_deref());
    let inner = [inner, blanks.filled(public)];
    let (outer, formulas) = (blanks.filled(outer), module.as_ref().map(module::Printer::methods));
    let marked = item.module.iter().flat_map(|module| &module.transforms).enumerate();
    let transforms = marked.map(|(position, marked)| transforms::methods(marked, position, proved, name));
    let (served, refusal) = served(&spec.settings(), name);
    let bindings = BINDINGS.map(ident);
    let (inherited, allowed) = (inherited(attributes), allowed());
    let unused = (!spec.options.compiler().counts_unnamed_uses).then(|| quote!(#[allow(dead_code)]));
    let inherited = quote!(#inherited #unused);
    let packed = spec.simd.then(|| {
        let rows = variants.iter().map(|variant| {
            let (cfg, ty) = (cfg(&variant.targets), absolute(lanes::storage(spec, &variant.code)));
            quote!(#cfg rows: #ty)
        });
        let doc = format!(
            " Sixteen [`{name}`] in the form that vectors take, so that many operations pay for one conversion."
        );
        quote! {
            #inherited
            #[doc = #doc]
            #[repr(align(64))]
            #visibility struct #packed { #(#rows),* }
        }
    });
    let multiplier = spec.full.then(|| {
        let rows = variants.iter().map(|variant| {
            let (cfg, ty) = (cfg(&variant.targets), absolute(prepared::stored_type(&variant.code)));
            quote!(#cfg rows: #ty)
        });
        let doc = format!(" A [`{name}`] that has been prepared as a factor, which makes each product by it faster.");
        quote!(#inherited #[doc = #doc] #visibility struct #multiplier { #(#rows),* })
    });
    let refusal = refusal.map(|refusal| quote!(#inherited const _: () = { #refusal };));
    let request = request::marked(&request::of_type(name, spec));
    let rest = quote! {
        #packed
        #multiplier

        #refusal
        #inherited
        #served
        #allowed
        const _: () = {
            #request
            mod arithmetic {
                use ::core::prelude::v1::*;
                use self::#secret;
                #constants
                #(#kernels)*
                #(#inner)*
                #square_root
                #tables
            }
            #(fn #bindings() {})*
            const _: () = _ = (#(#bindings),*);
            #outer
            #formulas
            #(#transforms)*
        };
    };

    let generated = quote!(#(#attributes)* #visibility struct #name { #(#fields),* } #rest #beside);
    module.map_or(generated.clone(), |module| module.module(generated))
}

/// A type of words, for the user's own scope, where `u64` may mean something else.
fn absolute(ty: TokenStream) -> TokenStream {
    let with_path = |token| match token {
        TokenTree::Group(group) => TokenTree::from(Group::new(group.delimiter(), absolute(group.stream()))).into(),
        word if has_word([&word], &["u8", "u16", "u32", "u64", "u128"]) => quote!(::core::primitive::#word),
        other => TokenStream::from(other),
    };
    ty.into_iter().flat_map(with_path).collect()
}
