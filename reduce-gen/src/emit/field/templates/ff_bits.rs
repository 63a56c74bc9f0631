impl ::ff::PrimeFieldBits for __Type {
    type ReprBits = [u8; arithmetic::BYTES];

    fn to_le_bits(&self) -> ::ff::FieldBits<Self::ReprBits> {
        ::ff::FieldBits::new(self.to_le_bytes())
    }

    fn char_le_bits() -> ::ff::FieldBits<Self::ReprBits> {
        // The modulus is odd, so it differs from the largest element in one bit.
        let mut bytes = (-Self::ONE).to_le_bytes();
        bytes[0] |= 1;
        ::ff::FieldBits::new(bytes)
    }
}
