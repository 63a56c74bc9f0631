//! Reads source as editors save it.

use super::Error;

/// The text of `bytes`, with no byte-order mark, and with `\n` at the end of each line.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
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
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    match fault {
        None => Ok(text),
        Some(fault) => Err(Error::after(&text, format!("{fault}; save the file as UTF-8"))),
    }
}

/// The text up to the first fault, and that fault.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<&'static str>) {
    let (pairs, odd) = bytes.as_chunks();
    let text: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    let is_whole = odd.is_empty() && text.encode_utf16().count() == pairs.len();
    (text, (!is_whole).then_some("this file starts as UTF-16, but this character is not"))
}
