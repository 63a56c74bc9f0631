// What both encodings for serde need. With one of them, it makes the module `stored`.

use super::BYTES;
use ::core::convert::TryInto;
use ::core::fmt;
use ::core::prelude::v1::*;
use ::serde::de::{Deserializer, Error, SeqAccess, Unexpected, Visitor};
use ::serde::ser::Serializer;

pub(crate) const TOO_LARGE: &str = "the value is not below the modulus";

/// The crate that `T` is from. Nothing else in serde tells formats apart. Behind the buffer of `tag`, `untagged` and
/// `flatten`, the error is still the format's own, but the deserializer is not.
fn library<T>() -> &'static str {
    ::core::any::type_name::<T>().trim_start_matches("&mut ").split("::").next().unwrap_or_default()
}

fn is_json(library: &str) -> bool {
    (library.contains("json") && !library.contains("json5")) || library == "sonic_rs"
}

/// Reads exactly `BYTES` bytes.
struct Bytes;

impl<'de> Visitor<'de> for Bytes {
    type Value = [u8; BYTES];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ::core::write!(f, "{} little-endian bytes", BYTES)
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<[u8; BYTES], E> {
        bytes.try_into().map_err(|_| E::invalid_length(bytes.len(), &self))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<[u8; BYTES], A::Error> {
        let mut bytes = [0; BYTES];
        for (index, byte) in bytes.iter_mut().enumerate() {
            *byte = sequence.next_element()?.ok_or_else(|| Error::invalid_length(index, &self))?;
        }
        // Not every format checks that a sequence was read to its end.
        match sequence.next_element::<u8>()? {
            Some(_) => Err(Error::invalid_length(sequence.size_hint().unwrap_or(0).saturating_add(BYTES + 1), &self)),
            None => Ok(bytes),
        }
    }
}
