// An element is its canonical little-endian bytes. Formats with no byte strings write them as a sequence.

pub(crate) fn write<S: Serializer>(bytes: &[u8; BYTES], target: S) -> Result<S::Ok, S::Error> {
    // That library would copy a byte string into the JSON as it is.
    if library::<S::Error>() == "serde_json_core" { target.collect_seq(bytes) } else { target.serialize_bytes(bytes) }
}

/// Asked for bytes, JSON hands over those of any text, so that `"1234"` would read as another number. Other
/// formats need to be asked for bytes, because some write those as a string, and some cannot tell what comes next.
pub(crate) fn read<'de, D: Deserializer<'de>>(source: D) -> Result<[u8; BYTES], D::Error> {
    let library = library::<D::Error>();
    if is_json(library) {
        source.deserialize_seq(Bytes)
    } else if library == "erased_serde" && source.is_human_readable() {
        source.deserialize_any(UnknownFormat)
    } else {
        source.deserialize_bytes(Bytes)
    }
}

fn spells_number(text: &[u8]) -> bool {
    match text.trim_ascii() {
        [b'0', b'x' | b'X', digits @ ..] => !digits.is_empty() && digits.iter().all(u8::is_ascii_hexdigit),
        all => all.iter().any(u8::is_ascii_digit) && all.iter().all(|byte| b"0123456789+-._".contains(byte)),
    }
}

/// Bytes as any readable format writes them: as such, in a sequence, or in base64, as RON did before 0.9.
struct UnknownFormat;

impl<'de> Visitor<'de> for UnknownFormat {
    type Value = [u8; BYTES];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Bytes.expecting(f)
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<[u8; BYTES], E> {
        Bytes.visit_bytes(bytes)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, sequence: A) -> Result<[u8; BYTES], A::Error> {
        Bytes.visit_seq(sequence)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<[u8; BYTES], E> {
        if spells_number(text.as_bytes()) {
            return Err(E::custom(
                "this is the text of a number, but plain `serde` stores bytes; `serde = \"hex\"` reads text",
            ));
        }
        from_base64(text).ok_or_else(|| E::invalid_type(Unexpected::Str(text), &self))
    }
}

/// Takes only what an encoder writes for `BYTES` bytes, with its padding.
fn from_base64(text: &str) -> Option<[u8; BYTES]> {
    const ALPHABET: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let (mut bytes, mut characters) = ([0; BYTES], text.bytes());
    let (mut pending, mut pending_bits) = (0u16, 0);
    for byte in &mut bytes {
        while pending_bits < 8 {
            let character = characters.next()?;
            let digit = ALPHABET.iter().position(|&letter| letter == character)?;
            (pending, pending_bits) = (pending << 6 | digit as u16, pending_bits + 6);
        }
        pending_bits -= 8;
        (*byte, pending) = ((pending >> pending_bits) as u8, pending & ((1 << pending_bits) - 1));
    }
    let padding = "==".bytes().take(pending_bits >> 1);
    (pending == 0 && characters.eq(padding)).then_some(bytes)
}
