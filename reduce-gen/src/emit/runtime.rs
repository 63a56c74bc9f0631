//! The path of `reduce-runtime`, where the user has given another.

use crate::spec::Options;
use crate::tokens::{has_word, is_punct};
use proc_macro2::{Group, TokenStream, TokenTree};

/// `code`, with that path for every `::reduce_runtime`.
pub fn with_runtime(code: TokenStream, options: &Options) -> TokenStream {
    let Some(path) = &options.runtime else { return code };
    let mut tokens = Vec::<TokenTree>::new();
    for token in code {
        match token {
            TokenTree::Group(group) => {
                let mut inner = Group::new(group.delimiter(), with_runtime(group.stream(), options));
                inner.set_span(group.span());
                tokens.push(inner.into());
            }
            name if has_word([&name], &["reduce_runtime"])
                && tokens.last().is_some_and(|last| is_punct(last, &[':'])) =>
            {
                tokens.truncate(tokens.len().saturating_sub(2));
                tokens.extend(path.value.clone());
            }
            other => tokens.push(other),
        }
    }
    tokens.into_iter().collect()
}
