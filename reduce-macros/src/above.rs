//! Reads the attributes that stand above a macro. The compiler expands those first, and does not pass them on.
//!
//! The text is lexed here: it ends in the middle of an item, and the tokens that a macro can make of text have no positions.

use proc_macro::{Span, TokenStream, TokenTree};
use reduce_gen::__macros::refuse_above;

/// Errors for any derive above the macro that is being expanded on `item`. With no source to read, there are none.
pub fn derives(item: &TokenStream) -> TokenStream {
    let is_keyword = |token: &TokenTree| matches!(token, TokenTree::Ident(word) if word.to_string() == "struct");
    let (call, name) = (Span::call_site(), item.clone().into_iter().skip_while(|token| !is_keyword(token)).nth(1));
    let Some(name) = name else { return TokenStream::new() };
    // What another macro emits has the span of that one's call, such as a derive's name on some other struct.
    let is_attribute = call.source_text().is_some_and(|text| text.contains(['#', '(']));
    let above_call = around(call).filter(|(_, rest)| is_attribute && is_on_struct(rest, &name.to_string()));
    let mut texts =
        Vec::from_iter(above_call.into_iter().flat_map(|(attributes, _)| attributes).map(|text| (text, false)));
    // `macro_rules!` may forward them from where it was given the struct's name.
    if texts.iter().any(|(text, _)| text.starts_with('$')) {
        texts.extend(around(name.span()).into_iter().flat_map(|(attributes, _)| attributes).map(|text| (text, true)));
    }
    texts
        .into_iter()
        .map(|(text, may_be_below)| refuse_above(&text, may_be_below, call.into()))
        .map(TokenStream::from)
        .collect()
}

/// Whether the first struct in `source` is called `name`, or by a variable of `macro_rules!`.
fn is_on_struct(mut source: &str, name: &str) -> bool {
    let tokens = std::iter::from_fn(|| take_token(&mut source)).filter(|token| !is_blank(token));
    // An item that `macro_rules!` is given whole has no `struct` here.
    let mut tokens = tokens.skip_while(|token| !["struct", "$"].contains(token));
    match (tokens.next(), tokens.next()) {
        (Some("struct"), Some(written)) => written == "$" || name.split('#').next() == Some(written),
        (first, _) => first.is_some(),
    }
}

fn is_blank(token: &str) -> bool {
    token.starts_with(char::is_whitespace) || token.starts_with("//") || token.starts_with("/*")
}

/// The text of each attribute that stands directly before `span`, and the source from there on.
fn around(span: Span) -> Option<(Vec<String>, String)> {
    let source = std::fs::read_to_string(span.local_file()?).ok()?.replace("\r\n", "\n");
    let source = source.trim_start_matches('\u{feff}');
    let line: usize = source.split_inclusive('\n').take(span.line().checked_sub(1)?).map(str::len).sum();
    let (column, _) = source[line..].char_indices().nth(span.column().checked_sub(1)?)?;
    let (before, rest) = source.split_at(line + column);
    // A doctest's positions are not those of its file.
    rest.starts_with(&span.source_text()?).then(|| (last_attributes(before), rest.into()))
}

/// The attributes of the item that `source` ends in. One that is still open is cut short and closed.
fn last_attributes(mut source: &str) -> Vec<String> {
    let (mut attributes, mut last) = (Vec::<String>::new(), "");
    // The brackets that are open, once an attribute has started.
    let mut closers = Vec::new();
    while let Some(token) = take_token(&mut source) {
        match token {
            _ if is_blank(token) => {
                if let Some(open) = attributes.last_mut().filter(|_| !closers.is_empty()) {
                    open.push(' ');
                }
                continue;
            }
            "[" if last == "#" && closers.is_empty() => {
                attributes.push(String::new());
                closers.push("");
            }
            _ if !closers.is_empty() => {
                match token {
                    "(" => closers.push(")"),
                    "[" => closers.push("]"),
                    "{" => closers.push("}"),
                    ")" | "]" | "}" => _ = closers.pop(),
                    _ => {}
                }
                if let Some(open) = attributes.last_mut().filter(|_| !closers.is_empty()) {
                    open.push_str(token);
                }
            }
            // What may stand between an item's attributes and its name, also in `macro_rules!`.
            "#" | "pub" | "struct" | "crate" | "super" | "self" | "in" | "(" | ")" | "$" | "*" | "+" | "?" | ":" => {}
            _ if matches!(last, "$" | "in" | ":") => {}
            _ => attributes.clear(),
        }
        last = token;
    }
    if let Some(open) = attributes.last_mut() {
        open.extend(closers.into_iter().rev());
    }
    attributes
}

/// Takes a comment, a string, a character literal or a word whole, and anything else as one character.
fn take_token<'a>(source: &mut &'a str) -> Option<&'a str> {
    let text = *source;
    let through = |start: usize, end: &str| text[start..].find(end).map_or(text.len(), |at| start + at + end.len());
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    let hashes = text[word..].bytes().take_while(|&byte| byte == b'#').count();
    let len = match text.as_bytes() {
        [b'/', b'/', ..] => through(2, "\n"),
        [b'/', b'*', ..] => block_comment(text.as_bytes()),
        [b'"', rest @ ..] => {
            let mut is_escaped = false;
            let ends = |&byte: &u8| {
                let is_end = !is_escaped && byte == b'"';
                is_escaped = !is_escaped && byte == b'\\';
                is_end
            };
            rest.iter().position(ends).map_or(text.len(), |at| at + 2)
        }
        [b'\'', b'\\', b'\'', ..] => through(3, "'"),
        [b'\'', b'\\', ..] => through(2, "'"),
        // A lifetime has no closing quote.
        [b'\'', ..] if text.chars().nth(2) == Some('\'') => through(1, "'"),
        _ if ["r", "br", "cr"].contains(&&text[..word]) && text[word + hashes..].starts_with('"') => {
            through(word + hashes + 1, &format!("\"{}", "#".repeat(hashes)))
        }
        _ => word.max(text.chars().next()?.len_utf8()),
    };
    let (token, rest) = text.split_at(len);
    *source = rest;
    Some(token)
}

/// The length of the comment that `text` starts with. Comments nest.
fn block_comment(text: &[u8]) -> usize {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 && at < text.len() {
        (depth, at) = match text[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

#[cfg(test)]
mod tests {
    use super::last_attributes;

    #[test]
    fn only_the_attributes_of_the_last_item_are_found() {
        for (source, expected) in [
            (
                "#[derive(A)] struct S; #[derive(B)]\n/// ; }\n#[doc = \"]\\\"\"] ",
                &["derive(B)", "doc = \"]\\\"\""][..],
            ),
            ("#[derive(A)] enum E {} // #[derive(B)]\n/* /* */ #[derive(C)] */", &[]),
            (
                "#![doc = r#\"\" #[derive(A)]\"#] const C: (&'static u8, char) = (&b'\\'', '\"'); #[a] pub struct ",
                &["a"],
            ),
            ("#[cfg_attr(all(), derive(A), ", &["cfg_attr(all(), derive(A), )"]),
            ("m!(); $(#[$a])*", &["$a"]),
            ("m!(#[a] pub(in crate::m) struct ", &["a"]),
            ("m!(#[derive(A)] Params over ", &[]),
        ] {
            assert_eq!(last_attributes(source), expected, "{source}");
        }
    }
}
