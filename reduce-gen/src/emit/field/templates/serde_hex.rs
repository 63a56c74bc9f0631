// An element is `"0x…"` in readable formats, and exactly its canonical little-endian bytes in the others.

pub(crate) fn write<S: Serializer>(bytes: &[u8; BYTES], target: S) -> Result<S::Ok, S::Error> {
    if target.is_human_readable() {
        return target.serialize_str(hex(bytes, &mut [0; 2 * BYTES + 2]));
    }
    let mut values = target.serialize_tuple(BYTES)?;
    for value in bytes {
        ::serde::ser::SerializeTuple::serialize_element(&mut values, value)?;
    }
    ::serde::ser::SerializeTuple::end(values)
}

pub(crate) fn read<'de, D: Deserializer<'de>>(source: D) -> Result<[u8; BYTES], D::Error> {
    if !source.is_human_readable() {
        source.deserialize_tuple(BYTES, Bytes)
    } else if library::<D::Error>() == "serde_json_core" || is_csv(library::<D>()) {
        // The one cannot tell what comes next. The other would take padded hex for an integer.
        source.deserialize_str(Number)
    } else {
        source.deserialize_any(Number)
    }
}

fn is_csv(library: &str) -> bool {
    library == "csv" || library == "csv_async"
}

fn hex<'a>(bytes: &[u8; BYTES], text: &'a mut [u8; 2 * BYTES + 2]) -> &'a str {
    let digits = bytes.iter().rev().flat_map(|byte| [byte >> 4, byte & 15]);
    let characters = digits.map(|digit| b"0123456789abcdef"[digit as usize]);
    text.iter_mut().zip(b"0x".iter().copied().chain(characters)).for_each(|(slot, character)| *slot = character);
    ::core::str::from_utf8(text).unwrap_or_default()
}

/// Reads a number from a format that says it is readable.
struct Number;

impl<'de> Visitor<'de> for Number {
    type Value = [u8; BYTES];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an integer below the modulus, or a string of one in decimal or in hex after `0x`")
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<[u8; BYTES], E> {
        // In CSV an integer comes as text too, with its sign.
        let digits = text.strip_prefix('+').filter(|_| is_csv(library::<E>())).unwrap_or(text).as_bytes();
        match super::parse(digits) {
            Ok(value) => Ok(super::to_le_bytes(&value)),
            Err(_) if super::is_padded_hex(digits) => Err(E::custom(super::PADDED_HEX)),
            Err(_) => Err(E::invalid_value(Unexpected::Str(text), &self)),
        }
    }

    /// The buffer behind `tag`, `untagged` and `flatten` says it is readable even if it was filled from a binary format.
    fn visit_seq<A: SeqAccess<'de>>(self, sequence: A) -> Result<[u8; BYTES], A::Error> {
        let library = library::<A::Error>();
        let is_text = is_json(library) || library == "ron" || library.contains("yaml") || library.starts_with("toml");
        if is_text { Err(Error::invalid_type(Unexpected::Seq, &self)) } else { Bytes.visit_seq(sequence) }
    }

    fn visit_u128<E: Error>(self, value: u128) -> Result<[u8; BYTES], E> {
        let (mut bytes, all) = ([0; BYTES], value.to_le_bytes());
        let (low, high) = all.split_at(BYTES.min(all.len()));
        bytes[..low.len()].copy_from_slice(low);
        let fits = high.iter().all(|&byte| byte == 0);
        if fits { Ok(bytes) } else { Err(E::custom(TOO_LARGE)) }
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<[u8; BYTES], E> {
        self.visit_u128(value as u128)
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<[u8; BYTES], E> {
        if value < 0 { Err(E::invalid_value(Unexpected::Signed(value), &self)) } else { self.visit_u64(value as u64) }
    }

    fn visit_i128<E: Error>(self, value: i128) -> Result<[u8; BYTES], E> {
        let negative = || E::invalid_value(Unexpected::Other("a negative integer"), &self);
        if value < 0 { Err(negative()) } else { self.visit_u128(value as u128) }
    }
}
