// An extension is stored as a tuple of its coefficients, from the lowest.

impl ::serde::Serialize for __Extension {
    fn serialize<__S: ::serde::Serializer>(&self, other: __S) -> Result<__S::Ok, __S::Error> {
        let mut values = ::serde::Serializer::serialize_tuple(other, __DEGREE)?;
        for value in &self.0 {
            ::serde::ser::SerializeTuple::serialize_element(&mut values, value)?;
        }
        ::serde::ser::SerializeTuple::end(values)
    }
}

impl<'de> ::serde::Deserialize<'de> for __Extension {
    fn deserialize<__D: ::serde::Deserializer<'de>>(other: __D) -> Result<Self, __D::Error> {
        ::serde::Deserializer::deserialize_tuple(other, __DEGREE, arithmetic::Coefficients(Self::ZERO.0)).map(Self)
    }
}
