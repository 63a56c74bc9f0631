#![deny(warnings)]
use reduce_macros::{field, ring};

#[field(13)]
mod reducible {
    pub struct Fp;
    #[extension("u^2 + 1")]
    pub struct Fp2(pub [Fp; 2]);
    #[extension("v^3 - u")]
    pub struct Fp6(pub [Fp2; 3]);
}

#[field(7)]
mod above {
    pub struct Fp;
    #[extension("u^2 + 1")]
    pub struct Fp2(pub [Fp; 2]);
    #[extension("v^2 - 3")]
    pub struct Fp4(pub [Fp2; 2]);
}

#[ring(15)]
#[allow(dead_code)]
mod polynomials {
    pub struct R;
    #[extension("2u^2 + 1")]
    pub struct NotMonic(pub [R; 2]);
    #[extension("u^3 + 1")]
    pub struct Short(pub [R; 2]);
    #[extension("u^2 + v")]
    pub struct Unknown(pub [R; 2]);
    #[extension("u^49 + 1")]
    pub struct High(pub [R; 49]);
    #[extension("u^7")]
    pub struct Seven(pub [R; 7]);
    #[extension("v^7")]
    pub struct HighInAll(pub [Seven; 7]);
    #[extension("u^2 + 2")]
    pub struct NoNewLetter(pub [Seven; 2]);
    #[extension("15u^2 + u")]
    pub struct Linear(pub [R; 2]);
    #[extension("u^2 + 1/2")]
    pub struct Fraction(pub [R; 2]);
}

#[ring(15)]
#[allow(dead_code)]
mod structs {
    pub struct R;
    #[extension("u^2 + 1")]
    pub struct Pair(pub R, pub R);
    #[extension("u^2 + 1")]
    #[cfg(all())]
    pub struct Conditional(pub [R; 2]);
}

#[ring(15)]
#[allow(dead_code)]
mod coefficients {
    pub struct R;
    #[extension("u^2 + 1")]
    pub struct Words(pub [u32; 2]);
}

#[ring(15)]
#[allow(dead_code)]
mod in_formulas {
    pub struct R;
    #[extension("u^2 + 1")]
    pub struct Gaussian(pub [R; 2]);

    #[formula]
    pub fn f(a: Gaussian, b: R) -> Gaussian {
        a * a.0[0] + Gaussian::from_le_bytes(&[1, 2]).unwrap() * b
    }
}

fn main() {
    let _ = (reducible::Fp6::ONE.square().invert(), above::Fp4::ONE * above::Fp::ONE, polynomials::Short::ONE.double());
}
