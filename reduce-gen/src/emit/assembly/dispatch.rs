//! The choice between assembly and portable code.

use super::syntax;
use crate::check::Checked;
use crate::emit::syntax::{doc, ident};
use crate::ir::assembly::InstructionSet;
use crate::spec::Compiler;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// The `cfg` of the targets that can build none of these `sets`.
pub fn elsewhere(sets: impl IntoIterator<Item = InstructionSet>) -> TokenStream {
    let conditions = sets.into_iter().map(|set| (syntax(set).condition)());
    quote!(not(any(#(#conditions),*)))
}

/// The attributes of an `unsafe fn` that runs blocks.
pub fn safety(set: InstructionSet) -> TokenStream {
    let (features, condition) = (syntax(set).features, (syntax(set).condition)());
    let doc = doc([
        "# Safety",
        "",
        &format!("The processor must have {features}. The rest was proved: a block reads only its arguments, writes"),
        "only its buffer, reads none of that before it is written, and changes only the registers that it names.",
    ]);
    quote!(#doc #[cfg(#condition)])
}

/// The modules that detect the features which any of `programs` needs.
pub fn detection<'a>(programs: impl IntoIterator<Item = &'a Checked>, compiler: Compiler) -> TokenStream {
    let blocks = programs.into_iter().flat_map(|program| &program.assembly);
    let module = |set| {
        let (condition, module) = ((syntax(set).condition)(), syntax(set).detection?(compiler));
        Some(quote!(#[cfg(#condition)] #module))
    };
    BTreeSet::from_iter(blocks.map(|assembly| assembly.block.set)).into_iter().filter_map(module).collect()
}

pub struct Body {
    pub doc: TokenStream,
    pub statements: TokenStream,
}

/// What the portable code and the assembly for one job have in common.
pub struct Dispatch<'a> {
    /// The names of their functions start with this.
    pub stem: &'a str,
    /// The name and the type of each.
    pub parameters: Vec<[TokenStream; 2]>,
    /// One that only assembly takes.
    pub table: Option<[TokenStream; 2]>,
    pub returned: TokenStream,
    /// The pattern that the results are bound to.
    pub results: TokenStream,
    /// The arguments for the fallback. With the address of an original, it would keep that in memory on the fast path.
    pub copies: Vec<TokenStream>,
    /// Those results again. Taken limb by limb, the fallback's do not pull the fast path's into memory with them.
    pub by_limb: TokenStream,
}

impl Dispatch<'_> {
    /// A function for each body, and the statements that bind the results of the right one.
    pub fn print(self, portable: Body, in_assembly: Vec<(InstructionSet, Body)>) -> (TokenStream, TokenStream) {
        let Self { stem, parameters, table, returned, results, copies, by_limb } = self;
        let declared = |[name, ty]: &[TokenStream; 2]| quote!(#name: #ty,);
        let named = |[name, _]: &[TokenStream; 2]| quote!(#name,);
        let (arguments, table_argument): (TokenStream, _) =
            (parameters.iter().map(named).collect(), table.as_ref().map(named));
        let (parameters, table): (TokenStream, _) =
            (parameters.iter().map(declared).collect(), table.as_ref().map(declared));
        let (plain, Body { doc, statements: body }) = (format_ident!("{stem}_portable"), portable);
        let mut functions = quote!(#doc #[inline(always)] fn #plain(#parameters) -> #returned { #body });
        let (elsewhere, mut statements) = (elsewhere(in_assembly.iter().map(|(set, _)| *set)), TokenStream::new());
        for (set, Body { doc, statements: body }) in in_assembly {
            let (suffix, condition, safety) = (syntax(set).suffix, (syntax(set).condition)(), safety(set));
            let (features, fast) = (ident(suffix), format_ident!("{stem}_with_{suffix}"));
            let inline = if syntax(set).is_inlined { quote!(always) } else { quote!(never) };
            functions.extend(quote! {
                #safety
                #doc
                #[inline(#inline)]
                unsafe fn #fast(#parameters #table) -> #returned { #body }
            });
            let call = quote!(unsafe { #fast(#arguments #table_argument) });
            if syntax(set).detection.is_none() {
                // Otherwise the compiler would warn that the portable code is dead.
                statements.extend(quote!(#[cfg(#condition)] let #results = { let _ = #plain; #call };));
                continue;
            }
            let fallback = format_ident!("{stem}_without_{suffix}");
            functions.extend(quote! {
                /// For the first call, and for a processor that cannot run the assembly.
                #[cfg(#condition)]
                #[cold]
                #[inline(never)]
                fn #fallback(#parameters) -> #returned {
                    #features::detect();
                    #plain(#arguments)
                }
            });
            statements.extend(quote! {
                #[cfg(#condition)]
                let #results = if #features::is_present() {
                    #call
                } else {
                    let #results = #fallback(#(#copies),*);
                    #by_limb
                };
            });
        }
        (functions, quote!(#statements #[cfg(#elsewhere)] let #results = #plain(#arguments);))
    }
}
