#[field("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", simd)]
pub struct Bn254;

#[field("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab")]
pub struct Bls12381;

#[field("15 * 2^27 + 1", simd)]
pub struct BabyBear;

#[field("15 * 2^27 + 1")]
pub struct ScalarBabyBear;

#[field(3329, simd)]
pub struct MlKem;
