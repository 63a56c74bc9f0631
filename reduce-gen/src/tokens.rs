//! Questions about tokens.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::ParseStream;

pub fn is_punct(token: &TokenTree, wanted: &[char]) -> bool {
    matches!(token, TokenTree::Punct(punct) if wanted.contains(&punct.as_char()))
}

/// Whether any of `tokens` is one of the `wanted` words. Those in brackets do not count.
pub fn has_word<'a>(tokens: impl IntoIterator<Item = &'a TokenTree>, wanted: &[&str]) -> bool {
    tokens.into_iter().any(|token| matches!(token, TokenTree::Ident(word) if wanted.iter().any(|name| word == name)))
}

/// Whether `word` is anywhere in `tokens`.
pub fn mentions(tokens: &TokenStream, word: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(&group.stream(), word),
        token => has_word([&token], &[word]),
    })
}

/// `name` without any `r#`.
pub fn unraw(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").into()
}

/// `tokens`, without the invisible brackets that `macro_rules!` has put around the first of them.
pub fn transparent(tokens: impl IntoIterator<Item = TokenTree>) -> Vec<TokenTree> {
    let mut tokens = Vec::from_iter(tokens);
    while let Some(TokenTree::Group(group)) = tokens.first()
        && group.delimiter() == Delimiter::None
    {
        tokens.splice(..1, group.stream());
    }
    tokens
}

/// The tokens up to the next `;` or block. That is a whole item, or a part that is passed through like the rest of it.
pub fn take_item(input: ParseStream) -> syn::Result<Vec<TokenTree>> {
    let mut tokens = Vec::new();
    while !input.is_empty() {
        let token: TokenTree = input.parse()?;
        // An item or a block that a macro has passed on is in invisible brackets.
        let ends = transparent([token.clone()]).last().is_some_and(|last| match last {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
            _ => is_punct(last, &[';']),
        });
        tokens.push(token);
        if ends && !input.peek(syn::Token![;]) {
            break;
        }
    }
    Ok(tokens)
}

/// `token`, with round brackets for any invisible ones around several tokens. The compiler ignores invisible brackets
/// that a procedural macro has taken apart and given back, so `$sum * c` would multiply only the last term.
pub fn visible(token: TokenTree) -> TokenTree {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => match &Vec::from_iter(group.stream())[..] {
            [only] => visible(only.clone()),
            _ => Group::new(Delimiter::Parenthesis, group.stream().into_iter().map(visible).collect()).into(),
        },
        other => other,
    }
}

/// The name or the number of a field, without any `r#`.
pub fn member_name(member: &syn::Member) -> String {
    match member {
        syn::Member::Named(name) => unraw(name),
        syn::Member::Unnamed(index) => index.index.to_string(),
    }
}
