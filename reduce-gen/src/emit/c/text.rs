//! The last pass over C text: it puts in the item's name, indents, and breaks long lines.
//!
//! The printer and the templates write `@` for that name, and `$` before a name that is private to the header. Each is
//! in capitals if what follows is, so `@_BYTES` is `FE_BYTES`, and `$mul` is `fe_impl_mul`.

use crate::emit::facts;

/// What stands between an item's name and a private one.
pub const PRIVATE: &str = "_impl_";

const LINE: usize = 120;
const INDENT: &str = "    ";

/// A comment of these paragraphs of our own, in lines that fit a page. They are made ASCII, which every compiler reads.
pub fn comment<S: AsRef<str>>(paragraphs: impl IntoIterator<Item = S>) -> String {
    let ascii = |paragraph: S| paragraph.as_ref().replace('·', "*").replace('≡', "==").replace('↦', "stands for");
    let all = Vec::from_iter(paragraphs.into_iter().flat_map(|paragraph| facts::lines(&ascii(paragraph))));
    format!("/* {} */\n", all.join("\n* "))
}

/// A comment of the user's `docs`, and then of `own`, which is a paragraph of ours.
pub fn documented(docs: &str, own: &str) -> String {
    let mut lines = Vec::from_iter(docs.trim_end().lines().map(|line| inert(line.strip_prefix(' ').unwrap_or(line))));
    lines.extend((!lines.is_empty() && !own.is_empty()).then(String::new));
    lines.extend(if own.is_empty() { Vec::new() } else { facts::lines(own) });
    block(lines)
}

/// `line`, with nothing that could end a comment, begin one, join two lines, reorder the text or stand for a name.
fn inert(line: &str) -> String {
    let mut text = String::new();
    for c in line.trim_end().chars() {
        if matches!((text.chars().last(), c), (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            text.push(' ');
        }
        match c {
            '@' | '$' => text.extend([c, c]),
            '\t' => text.push(' '),
            _ if c.is_control()
                || matches!(c, '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') =>
            {
                text.extend(c.escape_unicode())
            }
            _ => text.push(c),
        }
    }
    // A compiler joins the next line to one that ends in a backslash, even with blanks between.
    if text.ends_with('\\') { text + " ." } else { text }
}

fn block(lines: Vec<String>) -> String {
    match &lines[..] {
        [] => String::new(),
        [line] => format!("/* {line} */\n"),
        _ => format!("/*\n{}*/\n", String::from_iter(lines.iter().map(|line| format!("* {line}\n")))),
    }
}

/// The `text` of the item `name`, as it stands in the header.
pub fn finished(text: &str, name: &str) -> String {
    let (mut output, mut depth, mut is_in_comment) = (String::new(), 0, false);
    for line in &with_short_functions_joined(&named(text, name)) {
        let indent = INDENT.repeat(depth - usize::from(!is_in_comment && line.starts_with('}')));
        if is_in_comment || line.starts_with("/*") {
            output += &format!("{indent}{}{line}\n", if is_in_comment { " " } else { "" });
            is_in_comment = !line.ends_with("*/");
        } else if line.is_empty() {
            output += if output.ends_with("\n\n") || output.ends_with("{\n") { "" } else { "\n" };
        } else if line.starts_with('#') {
            output += &format!("{line}\n");
        } else if line.starts_with('"') {
            output += &format!("{indent}{INDENT}{line}\n");
        } else {
            output += &broken(line, &indent);
            depth = depth + line.matches('{').count() - line.matches('}').count();
        }
    }
    output
}

/// The lines of `text`, where a function of one statement is one line if that fits.
fn with_short_functions_joined(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for line in text.lines().map(str::trim) {
        lines.push(line.into());
        if let [.., head, statement, end] = &lines[..]
            && head.starts_with("static ")
            && head.ends_with(") {")
            && statement.ends_with(';')
            && end == "}"
        {
            let joined = format!("{head} {statement} }}");
            if joined.len() <= LINE {
                lines.splice(lines.len() - 3.., [joined]);
            }
        }
    }
    lines
}

fn named(text: &str, name: &str) -> String {
    let (mut output, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['@', '$']) {
        let (mark, after) = (&rest[at..=at], &rest[at + 1..]);
        output += &rest[..at];
        if let Some(after) = after.strip_prefix(mark) {
            (output, rest) = (output + mark, after);
            continue;
        }
        let word = after.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default();
        let is_macro =
            word.contains(|c: char| c.is_ascii_uppercase()) && !word.contains(|c: char| c.is_ascii_lowercase());
        let start = if mark == "$" { format!("{name}{PRIVATE}") } else { name.into() };
        (output, rest) = (output + &if is_macro { start.to_ascii_uppercase() } else { start }, after);
    }
    output + rest
}

/// `line` in lines that fit a page, broken between statements if it can be, and otherwise before an operator.
fn broken(mut line: &str, indent: &str) -> String {
    let (mut output, mut prefix) = (String::new(), indent.to_owned());
    while prefix.len() + line.len() > LINE {
        let room = &line[..LINE.saturating_sub(prefix.len()).min(line.len())];
        let statement = room.rfind("; ").filter(|_| !line.starts_with("for")).map(|at| at + 1);
        let operator = || [" + ", " - ", " | "].iter().filter_map(|operator| room.rfind(operator)).max();
        let Some(at) = statement.or_else(operator).or_else(|| Some(room.rfind(", ")? + 1)) else { break };
        output += &format!("{prefix}{}\n", &line[..at]);
        (line, prefix) =
            (&line[at + 1..], if statement.is_some() { indent.into() } else { format!("{indent}{INDENT}") });
    }
    format!("{output}{prefix}{line}\n")
}
