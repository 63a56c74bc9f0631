impl<const __N: usize> ::ff::FromUniformBytes<__N> for __Type {
    /// Reduces little-endian bytes. With 16 more than an element has, the bias is negligible, and fewer do not compile.
    fn from_uniform_bytes(bytes: &[u8; __N]) -> Self {
        const { ::core::assert!(__N >= arithmetic::BYTES + 16, "a uniform element needs at least `BYTES + 16` bytes") };
        Self::from_le_bytes_reduced(bytes)
    }
}
