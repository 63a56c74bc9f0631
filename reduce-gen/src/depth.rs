//! Refuses tokens that are too deep to parse or format, since both recurse and could overflow the stack.

use crate::tokens::{has_word, is_punct};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{Error, Result};

const MAX_NESTING: usize = 80;
const MAX_SIGNS: usize = 64;
/// The signs before all the brackets around a token add up.
const MAX_SIGNS_IN_ALL: usize = 256;

#[derive(Clone, Copy)]
pub struct Limits {
    /// The most tokens in an expression.
    length: usize,
    /// The most of [`Around::open`].
    open: usize,
    /// The most of [`Around::nesting`].
    nesting: usize,
    /// The most tokens in all. A parsed one takes hundreds of bytes.
    total: usize,
}

/// For what a user writes, which may pass a table of any length through.
pub const WRITTEN: Limits = Limits { length: 1000, open: usize::MAX, nesting: usize::MAX, total: usize::MAX };
/// For a formula, which may be one long sum, and is parsed on the compiler's stack.
pub const FORMULA: Limits = Limits { length: 6000, open: usize::MAX, nesting: 64, total: usize::MAX };
/// For what we have printed, for which the command has a larger stack.
pub const GENERATED: Limits = Limits { length: 20_000, open: 50_000, nesting: usize::MAX, total: 2_000_000 };

/// The keywords that cannot go on with an expression after a block.
const ITEMS: [&str; 8] = ["pub", "fn", "impl", "mod", "const", "struct", "enum", "trait"];

/// The keywords that are followed by a whole expression or type.
const NESTING: [&str; 12] =
    ["return", "break", "become", "yield", "if", "match", "while", "in", "mut", "const", "dyn", "impl"];

/// What lies around a token.
#[derive(Clone, Copy, Default)]
struct Around {
    brackets: usize,
    signs: usize,
    /// The tokens that the parser may still be inside of. Blocks, commas and attributes need not end an expression.
    open: usize,
    /// Those of them after which it recurses, as it does not for the terms of a sum.
    nesting: usize,
}

pub fn screen(tokens: TokenStream, limits: Limits) -> Result<()> {
    within(tokens, limits, Around::default(), &mut 0)
}

fn within(tokens: TokenStream, limits: Limits, outer: Around, total: &mut usize) -> Result<()> {
    let (mut signs, mut length, mut open, mut nesting) = (0, 0, 0, 0);
    // Whether the last token was a block, and whether a comma could be among generics or a closure's parameters.
    let (mut after_block, mut may_be_listing) = (false, false);
    for token in tokens {
        let starts_item = is_punct(&token, &['#']) || has_word([&token], &ITEMS);
        if is_punct(&token, &[';']) || (after_block && starts_item) || (is_punct(&token, &[',']) && !may_be_listing) {
            (open, nesting, may_be_listing) = (0, 0, false);
        }
        after_block = matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
        may_be_listing |= is_punct(&token, &['<', '|']);
        // Doc comments are attributes, each of which starts with `#`.
        length = if after_block || is_punct(&token, &[';', ',', '#']) { 0 } else { length + 1 };
        open += 1;
        let is_range =
            matches!(&token, TokenTree::Punct(dot) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint);
        nesting +=
            usize::from(is_range || is_punct(&token, &['=', '|', '<', '>', '@']) || has_word([&token], &NESTING));
        *total += 1;
        let around = Around {
            brackets: outer.brackets + 1,
            signs: outer.signs + signs,
            open: outer.open + open,
            nesting: outer.nesting + nesting,
        };
        signs = if matches!(token, TokenTree::Punct(_)) { signs + 1 } else { 0 };
        match token {
            _ if *total > limits.total => {
                let message = format!(
                    "the file passes {} tokens here, the most that is read; move its tables to another",
                    limits.total
                );
                return Err(Error::new(token.span(), message));
            }
            _ if signs > MAX_SIGNS
                || around.signs > MAX_SIGNS_IN_ALL
                || length > limits.length
                || around.open > limits.open
                || around.nesting > limits.nesting =>
            {
                return Err(Error::new(token.span(), "this expression is too long or too deep; split it"));
            }
            TokenTree::Group(group) if outer.brackets == MAX_NESTING => {
                return Err(Error::new(
                    group.span_open(),
                    format!("brackets are nested more than {MAX_NESTING} deep; flatten them"),
                ));
            }
            TokenTree::Group(group) => within(group.stream(), limits, around, total)?,
            _ => {}
        }
    }
    Ok(())
}
