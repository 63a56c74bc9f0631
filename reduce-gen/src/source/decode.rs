//! Reads source as editors save it.

use super::Error;

/// Whose reading of a file counts.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    /// Only we read it, so all its lines may end in a carriage return alone.
    Generator,
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    Compiler,
}

/// The text of `bytes`, with no byte-order mark, and with `\n` at the end of each line.
pub fn decode(bytes: &[u8], reader: Reader) -> Result<String, Error> {
    let (text, fault) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => (String::new(), Some("this file is in UTF-32")),
        // With no mark, the zero half of an ASCII character tells the order.
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes),
        _ => bytes.utf8_chunks().next().map_or((String::new(), None), |chunk| {
            let fault = (!chunk.invalid().is_empty())
                .then_some("this character is not UTF-8, and may be from a legacy code page");
            (chunk.valid().into(), fault)
        }),
    };
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let has_only_returns = reader == Reader::Generator && !text.contains('\n');
    if let Some(end) = return_in_comment(&text).filter(|_| !has_only_returns) {
        let message = "this carriage return has no line feed after it, so an editor may end the comment here, but the \
                       compiler does not; remove it, or make it a whole line end";
        return Err(Error::after(&text[..end], message.into()));
    }
    let text = text.replace('\r', "\n");
    match fault {
        None => Ok(text),
        Some(fault) => Err(Error::after(&text, format!("{fault}; save the file as UTF-8"))),
    }
}

/// The position of a lone carriage return that may be in a `//` comment, and has more text after it on its line.
fn return_in_comment(text: &str) -> Option<usize> {
    let mut start = 0;
    text.split_inclusive('\n').find_map(|line| {
        let line_start = start;
        start += line.len();
        let comment = line.find("//")?;
        Some(line_start + comment + line[comment..].trim_end().find('\r')?)
    })
}

/// The text up to the first fault, and that fault.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<&'static str>) {
    let (pairs, odd) = bytes.as_chunks();
    let text: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    let is_whole = odd.is_empty() && text.encode_utf16().count() == pairs.len();
    (text, (!is_whole).then_some("this file starts as UTF-16, but this character is not"))
}
