//! Refuses source that would crash the formatter, or would keep a macro that nothing can expand.

use crate::pipeline::Macro;
use crate::tokens::{has_word, is_punct};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Error, Result};

/// That `tokens`, which are passed through, hold no use of our macros.
pub fn leftovers(tokens: TokenStream) -> Result<()> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let rest = &tokens[index + 1..];
        let left = match (token, rest) {
            (TokenTree::Ident(name), _) if name == "reduce_macros" => Some(name.clone()),
            (TokenTree::Ident(name), [bang, ..]) if name == "mersenne_mod" && is_punct(bang, &['!']) => {
                Some(name.clone())
            }
            (TokenTree::Punct(hash), [TokenTree::Group(attribute), item @ ..]) if hash.as_char() == '#' => {
                // Other crates put a `#[field]` on a struct's fields.
                let head = item.iter().take_while(|token| !is_punct(token, &[';', ',']));
                let is_on_item = has_word(head, &["fn", "struct"]);
                in_attribute(attribute.stream()).filter(|_| is_on_item)
            }
            (TokenTree::Group(group), _) => leftovers(group.stream()).map(|()| None)?,
            _ => None,
        };
        if let Some(name) = left {
            return Err(Error::new(
                name.span(),
                format!(
                    "`{name}` cannot be expanded here; use the macros by their own names, directly on an item, and not in `cfg_attr`, an expression or another macro"
                ),
            ));
        }
    }
    Ok(())
}

/// The macro of ours that the contents of an attribute name.
fn in_attribute(tokens: TokenStream) -> Option<Ident> {
    match &Vec::from_iter(tokens)[..] {
        [TokenTree::Ident(name), TokenTree::Group(list)] if name == "cfg_attr" => {
            let list = Vec::from_iter(list.stream());
            list.split(|token| is_punct(token, &[',']))
                .skip(1)
                .find_map(|meta| in_attribute(meta.iter().cloned().collect()))
        }
        [TokenTree::Ident(name), TokenTree::Group(_)] => Macro::called(name).map(|_| name.clone()),
        _ => None,
    }
}

/// syn keeps what is not stable Rust as bare tokens. Most likely that is a function which lacks our attribute.
pub fn formattable(file: &syn::File) -> Result<()> {
    let mut finder = Verbatim(None);
    finder.visit_file(file);
    let message = "this is incomplete or unstable Rust; a function with no body needs `#[reduce(...)]`";
    finder.0.map_or(Ok(()), |tokens| Err(Error::new_spanned(tokens, message)))
}

struct Verbatim(Option<TokenStream>);

macro_rules! find_verbatim {
    ($($method:ident $node:ident),*) => {
        impl Visit<'_> for Verbatim {$(
            fn $method(&mut self, node: &syn::$node) {
                match node {
                    // A stray `;` in a block is an empty one.
                    syn::$node::Verbatim(tokens) if !tokens.is_empty() => self.0 = self.0.take().or(Some(tokens.clone())),
                    _ => visit::$method(self, node),
                }
            }
        )*}
    };
}

find_verbatim!(
    visit_item Item, visit_impl_item ImplItem, visit_trait_item TraitItem, visit_foreign_item ForeignItem,
    visit_expr Expr, visit_pat Pat, visit_type Type, visit_type_param_bound TypeParamBound
);
