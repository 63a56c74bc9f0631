//! Refuses source that would crash the formatter, or would keep a macro that nothing can expand.

use crate::pipeline::Macro;
use crate::spec::module::MISPLACED_FORMULA;
use crate::tokens::{has_word, is_punct, mentions};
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

/// That no function in these `tokens` is still marked, once all is expanded. A block that imports that name has another
/// crate's attribute, since ours is imported no longer.
pub fn unread_formulas(tokens: TokenStream) -> Result<()> {
    let tokens = Vec::from_iter(tokens);
    let imports = |item: &[TokenTree]| has_word(item, &["use"]) && mentions(&item.iter().cloned().collect(), "formula");
    if tokens
        .split(|token| {
            is_punct(token, &[';'])
                || matches!(token, TokenTree::Ident(word) if word == "mod" || word == "impl" || word == "fn")
        })
        .any(imports)
    {
        return Ok(());
    }
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let is_attribute = index > 0 && is_punct(&tokens[index - 1], &['#']);
        let mut head = tokens[index..].iter().take_while(|token| !is_punct(token, &[';', ',']));
        match group.stream().into_iter().next() {
            Some(name) if is_attribute && has_word([&name], &["formula"]) && has_word(&mut head, &["fn"]) => {
                return Err(Error::new(name.span(), MISPLACED_FORMULA));
            }
            _ => unread_formulas(group.stream())?,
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
