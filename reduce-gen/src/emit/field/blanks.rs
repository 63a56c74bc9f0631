//! What templates leave open: the words that begin with `__`, and how public their items are.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::Visibility;

pub struct Blanks {
    words: Vec<(&'static str, TokenStream)>,
    /// For `__Random! {}`.
    random: TokenStream,
    /// Unless a type is public, nothing of it is.
    is_public: bool,
}

impl Blanks {
    pub fn new(words: Vec<(&'static str, TokenStream)>, visibility: &Visibility, random: TokenStream) -> Self {
        Self { words, random, is_public: matches!(visibility, Visibility::Public(_)) }
    }

    pub fn filled(&self, template: TokenStream) -> TokenStream {
        let (mut tokens, mut after_pub, mut template) = (Vec::new(), false, template.into_iter());
        while let Some(token) = template.next() {
            let is_bracket = matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
            if std::mem::take(&mut after_pub) && !is_bracket {
                tokens.extend(quote!((crate)));
            }
            match token {
                TokenTree::Ident(word) => match &word.to_string()[..] {
                    text if let Some((_, own)) = self.words.iter().find(|(blank, _)| *blank == text) => {
                        tokens.extend(own.clone())
                    }
                    "__Random" => {
                        template.nth(1);
                        tokens.extend(self.filled(self.random.clone()));
                    }
                    text => {
                        after_pub = text == "pub" && !self.is_public;
                        tokens.push(word.into());
                    }
                },
                TokenTree::Group(group) => {
                    tokens.push(Group::new(group.delimiter(), self.filled(group.stream())).into())
                }
                other => tokens.push(other),
            }
        }
        tokens.into_iter().collect()
    }
}
