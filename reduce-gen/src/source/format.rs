//! Lays a file out. prettyplease does that for narrow lines, so in generated items its short lines are joined.

use crate::emit::request::MARK;
use std::iter::Peekable;

/// Generated code is two levels deep, and has 120 columns there.
const WIDTH: usize = 128;

pub fn formatted(file: &syn::File) -> String {
    let text = prettyplease::unparse(file);
    let (mut lines, mut rest) = (Vec::new(), text.lines().peekable());
    while let Some(line) = rest.next() {
        let is_within = |next: &&str| indent(next) >= indent(line) && !next.is_empty();
        // The request is the first line in its block. The user's own lines stay, because one may be inside a string.
        if line.trim_start().strip_prefix("const _: () = _ = \"").is_some_and(|text| text.starts_with(MARK)) {
            let mut block = std::iter::once(line).chain(std::iter::from_fn(|| rest.next_if(is_within))).peekable();
            let mut ours = Vec::new();
            while let Some(line) = block.next() {
                ours.extend(with_condition(line, &mut block));
            }
            lines.extend(with_joined_chains(with_joined_brackets(ours)));
        } else {
            lines.extend(with_condition(line, &mut rest));
        }
    }
    lines.join("\n") + "\n"
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("//")
}

/// `line`, or if a long `cfg` starts there, all of that on full lines.
fn with_condition<'a>(line: &'a str, rest: &mut Peekable<impl Iterator<Item = &'a str>>) -> Vec<String> {
    if line.trim_start() != "#[cfg(" {
        return vec![line.into()];
    }
    let mut all = Vec::from_iter(std::iter::from_fn(|| rest.next_if(|next| indent(next) > indent(line))));
    all.extend(rest.next());
    let text: String =
        all.iter().map(|part| part.trim_start().to_owned() + if part.ends_with(',') { " " } else { "" }).collect();
    let margin = " ".repeat(indent(line) + 4);
    let mut parts = Vec::from_iter(text.split_inclusive(", ").map(|part| format!("{margin}{}", part.trim_end())));
    parts.first_mut().into_iter().for_each(|first| *first = format!("{line}{}", first.trim_start()));
    joining(parts, |_, _| Some(" "))
}

/// Each list in brackets on as few lines as it can be, and each block of one short line on one.
fn with_joined_brackets(lines: Vec<String>) -> Vec<String> {
    let (mut joined, mut open) = (Vec::<String>::new(), Vec::<usize>::new());
    for line in lines {
        let opener = open.pop_if(|&mut at| indent(&joined[at]) >= indent(&line));
        let opener = opener.filter(|&at| indent(&joined[at]) == indent(&line));
        joined.push(line);
        if let Some(at) = opener {
            let group = joined.split_off(at);
            joined.extend(as_list(&group).or_else(|| as_block(&group)).unwrap_or(group));
        }
        if joined.last().is_some_and(|last| last.ends_with(['(', '[', '{']) && !is_comment(last)) {
            open.push(joined.len() - 1);
        }
    }
    joined
}

/// `lines` as one, if they are braces around one statement or one field.
fn as_block(lines: &[String]) -> Option<Vec<String>> {
    let [head, inner @ .., tail] = lines else { return None };
    let ([only], tail) = (<[String; 1]>::try_from(with_joined_chains(inner.into())).ok()?, tail.trim_start());
    let whole = format!("{head} {} {tail}", only.trim_start().trim_end_matches(','));
    let is_short = !is_comment(&only) && !only.contains("fn ") && !only.contains(" => ");
    (is_short && head.ends_with('{') && !head.trim_start().starts_with('}') && whole.len() <= WIDTH)
        .then(|| vec![whole])
}

/// `lines` more briefly, if they are an opening bracket, entries that each have a line, and a closing one.
fn as_list(lines: &[String]) -> Option<Vec<String>> {
    let [head, entries @ .., tail] = lines else { return None };
    let entries = with_joined_chains(entries.into());
    let is_entry =
        |entry: &String| indent(entry) == indent(&entries[0]) && !is_comment(entry) && !entry.contains(" /* ");
    let is_assembly = head.ends_with("asm!(");
    if entries.is_empty() || is_assembly || !entries.iter().all(is_entry) || !tail.trim_start().starts_with([')', ']'])
    {
        return None;
    }
    let all = Vec::from_iter(entries.iter().map(|entry| entry.trim_start())).join(" ");
    // A tuple of one needs its comma.
    let is_call = head[..head.len() - 1].ends_with(|last: char| last.is_alphanumeric() || "_!>".contains(last));
    let may_be_tuple = head.ends_with('(') && !is_call && entries.len() == 1;
    let whole =
        format!("{head}{}{}", all.strip_suffix(',').filter(|_| !may_be_tuple).unwrap_or(&all), tail.trim_start());
    if whole.len() <= WIDTH {
        return Some(vec![whole]);
    }
    let filled = joining(entries, |last, _| last.ends_with(',').then_some(" "));
    Some([vec![head.clone()], filled, vec![tail.clone()]].concat())
}

/// With method calls and operands on the line before, while they fit.
fn with_joined_chains(lines: Vec<String>) -> Vec<String> {
    joining(lines, |_, next| match next.split(' ').next()? {
        _ if next.ends_with(['(', '[', '{']) => None,
        "|" | "&" | "^" | "<<" | ">>" | "&&" | "||" | "as" => Some(" "),
        word => (word.starts_with('.') && !word.starts_with("..")).then_some(""),
    })
}

/// Each line after the one before it, if it fits there and there is a `joint` for the two.
fn joining(lines: Vec<String>, joint: impl Fn(&str, &str) -> Option<&'static str>) -> Vec<String> {
    let mut joined = Vec::<String>::new();
    for line in lines {
        let next = line.trim_start();
        match joined.last_mut().and_then(|last| Some((joint(last, next)?, last))) {
            Some((joint, last)) if last.len() + joint.len() + next.len() <= WIDTH && !is_comment(last) => {
                last.extend([joint, next]);
            }
            _ => joined.push(line),
        }
    }
    joined
}
