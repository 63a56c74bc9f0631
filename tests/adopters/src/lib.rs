//! Generated types inside other crates. The tests compare these with the originals, and the benchmark times both.

pub mod bn254;
pub mod nist_p384;
