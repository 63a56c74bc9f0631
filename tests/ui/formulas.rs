use reduce_macros::{field, formula};

macro_rules! each {
    ($($name:ident { $($items:tt)* })*) => {$(
        #[field(97, limb = 32)]
        pub mod $name {
            pub struct Fe;
            $($items)*
        }
    )*};
}

each! {
    branch { #[formula] pub fn f(a: Fe, b: Fe) -> Fe { if a == b { a } else { b } } }
    method { #[formula] pub fn f(a: Fe) -> Fe { a * a.invert_or_zero() } }
    assignment { #[formula] pub fn f(mut a: Fe) -> Fe { a += a; a } }
    variable { const K: u32 = 3; #[formula] pub fn f(a: Fe) -> Fe { a.mul_small(K) } }
    item { const B: Fe = Fe::ONE; #[formula] pub fn f(a: Fe) -> Fe { a + B } }
    plain_call { fn g(a: Fe) -> Fe { a } #[formula] pub fn f(a: Fe) -> Fe { g(a) } }
    cycle { #[formula] pub fn f(a: Fe) -> Fe { g(a) } #[formula] pub fn g(a: Fe) -> Fe { f(a) } }
    too_large { #[formula] pub fn f(a: Fe) -> Fe { a * Fe::constant("97") } }
    parameter { #[formula] pub fn f(a: Fe, k: u32) -> Fe { a.mul_small(k) } }
    generic { #[formula] pub fn f<const N: usize>(a: [Fe; N]) -> Fe { a[0] } }
    option { #[formula(simd)] pub fn f(a: Fe) -> Fe { a } }
    overwritten { #[formula(slices)] pub fn f(a: Fe) -> (Fe, Fe) { (a, a) } }
    no_function { #[formula] pub const A: Fe = Fe::ONE; }
    keyword { #[formula] pub fn f(r#return: Fe, a: Fe) -> Fe { let _ = r#return; return -a } }
    conditional { #[cfg(all())] #[formula] fn g(a: Fe) -> Fe { a } #[formula] pub fn f(a: Fe) -> Fe { g(a) } }
    two_structs { pub struct Other; }
    too_long {
        #[formula] fn a(x: Fe) -> Fe { x * x * x * x * x * x * x * x * x * x * x * x }
        #[formula] fn b(x: Fe) -> Fe { a(a(a(a(a(a(a(a(a(a(x)))))))))) }
        #[formula] pub fn c(x: Fe) -> Fe { b(b(b(b(b(b(b(b(b(b(x)))))))))) }
    }
}

macro_rules! shadowing {
    ($parameter:ident) => {
        #[field(97, limb = 32)]
        pub mod hygiene {
            pub struct Fe;

            #[formula]
            pub fn f($parameter: Fe) -> Fe {
                let t = Fe::ONE;
                t + $parameter
            }
        }
    };
}

shadowing!(t);

#[field("2^127 - 1", limb = 64)]
mod padded {
    pub struct Fe;

    #[formula]
    pub fn f() -> Fe {
        Fe::constant("00000000000000000000000000000010")
    }
}

#[field(97, limb = 32)]
mod lent {
    pub struct Fe;

    #[formula(slices)]
    pub fn f(a: Fe, b: &'static Fe) -> Fe {
        a * b
    }
}

#[field(97)]
mod empty {}

#[formula]
pub fn outside() {}

fn main() {}
