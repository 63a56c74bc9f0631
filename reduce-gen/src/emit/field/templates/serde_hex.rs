// An element is `"0x…"` in readable formats, and exactly its canonical little-endian bytes in the others.

mod serde_visitor {
    use ::core::fmt;
    use ::core::prelude::v1::*;
    use ::serde::de::{Error, SeqAccess, Unexpected, Visitor};

    /// The bytes of a number, where `parse` gives those of text that is below the modulus.
    pub(super) struct Number<const N: usize>(pub(super) fn(&str) -> Option<[u8; N]>);

    impl<'de, const N: usize> Visitor<'de> for Number<N> {
        type Value = [u8; N];

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("an integer below the modulus, or a string of one in decimal or in hex after `0x`")
        }

        fn visit_str<E: Error>(self, text: &str) -> Result<[u8; N], E> {
            self.0(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
        }

        fn visit_u128<E: Error>(self, value: u128) -> Result<[u8; N], E> {
            let (mut bytes, all) = ([0; N], value.to_le_bytes());
            let (low, high) = all.split_at(N.min(all.len()));
            bytes[..low.len()].copy_from_slice(low);
            let fits = high.iter().all(|&byte| byte == 0);
            if fits { Ok(bytes) } else { Err(E::custom(TOO_LARGE)) }
        }

        fn visit_u64<E: Error>(self, value: u64) -> Result<[u8; N], E> {
            self.visit_u128(value as u128)
        }

        fn visit_i64<E: Error>(self, value: i64) -> Result<[u8; N], E> {
            if value < 0 {
                Err(E::invalid_value(Unexpected::Signed(value), &self))
            } else {
                self.visit_u64(value as u64)
            }
        }

        fn visit_i128<E: Error>(self, value: i128) -> Result<[u8; N], E> {
            let negative = || E::invalid_value(Unexpected::Other("a negative integer"), &self);
            if value < 0 { Err(negative()) } else { self.visit_u128(value as u128) }
        }
    }

    pub(super) const TOO_LARGE: &str = "the value is not below the modulus";

    /// A tuple of `N` bytes.
    pub(super) struct Bytes<const N: usize>;

    impl<'de, const N: usize> Visitor<'de> for Bytes<N> {
        type Value = [u8; N];

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            ::core::write!(f, "{} little-endian bytes", N)
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<[u8; N], A::Error> {
            let mut bytes = [0; N];
            for (index, byte) in bytes.iter_mut().enumerate() {
                *byte = sequence.next_element()?.ok_or_else(|| Error::invalid_length(index, &self))?;
            }
            Ok(bytes)
        }
    }

    /// Fills `text`, which has two bytes more than twice as many as `bytes`.
    pub(super) fn hex<'a>(bytes: &[u8], text: &'a mut [u8]) -> &'a str {
        let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
        let characters = digits.map(|digit| b"0123456789abcdef"[digit as usize]);
        text.iter_mut().zip(b"0x".iter().copied().chain(characters)).for_each(|(slot, character)| *slot = character);
        ::core::str::from_utf8(text).unwrap_or_default()
    }
}

impl ::serde::Serialize for __Type {
    fn serialize<S: ::serde::Serializer>(&self, other: S) -> Result<S::Ok, S::Error> {
        if other.is_human_readable() {
            return other.serialize_str(serde_visitor::hex(&self.to_be_bytes(), &mut [0; 2 * arithmetic::BYTES + 2]));
        }
        let mut values = other.serialize_tuple(arithmetic::BYTES)?;
        for value in self.to_le_bytes() {
            ::serde::ser::SerializeTuple::serialize_element(&mut values, &value)?;
        }
        ::serde::ser::SerializeTuple::end(values)
    }
}

impl<'de> ::serde::Deserialize<'de> for __Type {
    fn deserialize<D: ::serde::Deserializer<'de>>(other: D) -> Result<Self, D::Error> {
        let bytes = if other.is_human_readable() {
            other.deserialize_any(serde_visitor::Number(|text| {
                arithmetic::parse(text.as_bytes()).ok().map(|value| arithmetic::to_le_bytes(&value))
            }))?
        } else {
            other.deserialize_tuple(arithmetic::BYTES, serde_visitor::Bytes)?
        };
        Self::from_le_bytes(&bytes).ok_or_else(|| ::serde::de::Error::custom(serde_visitor::TOO_LARGE))
    }
}
