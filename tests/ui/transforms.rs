#![deny(warnings)]
use reduce_macros::{field, ring};

#[field(3329)]
#[allow(dead_code)]
mod lengths {
    pub struct Zq;
    #[transform(len = 100)]
    pub struct Odd;
    #[transform(len = 0)]
    pub struct Empty;
    #[transform(len = -8)]
    pub struct Negative;
    #[transform(len = 2048, negacyclic)]
    pub struct Long;
    #[transform(len)]
    pub struct Missing;
}

#[field(998244353)]
mod roots {
    pub struct Fe;
    #[transform(len = 2^17)]
    pub struct Large;
    #[transform(len = 256, root = 3)]
    pub struct Generator;
    #[transform(len = 2, negacyclic, root = -1)]
    pub struct Low;
    #[transform(root = 0)]
    pub struct Plan;
}

#[field(17)]
#[allow(dead_code)]
mod marks {
    pub struct Fe;
    #[transform(length = 8)]
    pub struct Unknown;
    #[transform = 8]
    pub struct Bare;
    #[transform(len = 8)]
    #[transform(len = 4)]
    pub struct Twice;
    #[transform(len = 8)]
    #[cfg(unix)]
    pub struct Conditional;
    #[transform(len = 8)]
    pub struct WithFields(Fe);
}

#[ring(15)]
mod composite {
    pub struct R;
    #[transform(len = 2)]
    pub struct Ntt;
}

#[field(2)]
mod even {
    pub struct Bit;
    #[transform(len = 2)]
    pub struct Ntt;
}

#[field(17, rust = "1.85")]
mod old {
    pub struct Fe;
    #[transform]
    pub struct Plan;
}

fn main() -> Result<(), reduce_runtime::Error> {
    let mut values = [roots::Fe::ONE; 256];
    roots::Generator::forward(&mut values);
    roots::Plan::new(256)?.inverse(&mut values);
    _ = (roots::Large, roots::Low, composite::Ntt, even::Ntt, old::Plan::convolve(&[], &[])?);
    Ok(())
}
