// serde's traits, for either encoding.

impl ::serde::Serialize for __Type {
    fn serialize<S: ::serde::Serializer>(&self, other: S) -> Result<S::Ok, S::Error> {
        arithmetic::stored::write(&self.to_le_bytes(), other)
    }
}

impl<'de> ::serde::Deserialize<'de> for __Type {
    fn deserialize<D: ::serde::Deserializer<'de>>(other: D) -> Result<Self, D::Error> {
        let bytes = arithmetic::stored::read(other)?;
        Self::from_le_bytes(&bytes).ok_or_else(|| ::serde::de::Error::custom(arithmetic::stored::TOO_LARGE))
    }
}
