// The two traits that `full` has other forms of.

impl ::core::str::FromStr for __Type {
    type Err = num::ParseIntError;

    /// Reads a number below the modulus, in decimal or in hex after `0x`.
    /// From 16 bytes, `2 * BYTES` digits with a leading zero and no `0x` look like padded hex, and are an error.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        arithmetic::parse(text.as_bytes()).map(|value| Self { limbs: value })
    }
}

impl fmt::Debug for __Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(::core::concat!(::core::stringify!(__Type), "("))?;
        fmt::Display::fmt(self, f)?;
        f.write_str(")")
    }
}
