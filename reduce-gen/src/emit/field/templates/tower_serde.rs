/// Reads exactly `N` coefficients into its array. serde's own arrays end at 32.
pub(super) struct Coefficients<T, const N: usize>(pub(super) [T; N]);

impl<'de, T: ::serde::Deserialize<'de>, const N: usize> ::serde::de::Visitor<'de> for Coefficients<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
        ::core::write!(f, "{} coefficients", N)
    }

    fn visit_seq<A: ::serde::de::SeqAccess<'de>>(mut self, mut sequence: A) -> Result<[T; N], A::Error> {
        use ::serde::de::{Error, IgnoredAny};
        for index in 0..N {
            self.0[index] = sequence.next_element()?.ok_or_else(|| Error::invalid_length(index, &self))?;
        }
        // Not every format checks that a sequence was read to its end.
        match sequence.next_element::<IgnoredAny>()? {
            Some(_) => Err(Error::invalid_length(N + 1, &self)),
            None => Ok(self.0),
        }
    }
}
