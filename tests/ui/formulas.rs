use reduce_macros::{field, formula};

const OUTSIDE: several::Fe = several::Fe::ONE;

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
    matched { #[formula] pub fn f(a: Fe, c: bool) -> Fe { match c { true => a, false => -a } } }
    several {
        #[formula] pub fn f(a: Fe, c: bool) -> Fe {
            let inverse = a.invert().unwrap();
            let both = c && a.is_zero();
            let all = vec![a, inverse];
            assert!(both);
            all[0] + super::OUTSIDE
        }
    }
    index { #[formula] pub fn f(a: [Fe; 3]) -> Fe { (0..=3).map(|at| a[at]).sum() } }
    overflow { #[formula] pub fn f(a: [Fe; 3]) -> Fe { (0..3).map(|at| a[at - 1]).sum() } }
    late_overflow { #[formula] pub fn f(a: Fe) -> Fe { (20..40).map(|bits| a.mul_small(3 * (1 << bits))).sum() } }
    endless { #[formula] pub fn f(mut a: Fe) -> Fe { let more = true; while more { a += a; } a } }
    recursion { const fn g(n: u32) -> u32 { if n == 1 { 0 } else { g(n + 2) } } #[formula] pub fn f(a: Fe) -> Fe { a.mul_small(g(0)) } }
    unmarked_operator {
        #[derive(Clone, Copy)] pub struct P(Fe);
        impl core::ops::Neg for P { type Output = P; fn neg(self) -> P { P(-self.0) } }
        impl P { #[formula] pub fn f(&self) -> Self { -*self } }
    }
    generic_impl { pub struct P<T>(T, Fe); impl<T> P<T> { #[formula] pub fn f(&self) -> Fe { self.1 } } }
    other_field { pub struct P { x: Fe, k: u32 } impl P { #[formula] pub fn f(&self) -> Fe { self.x.mul_small(self.k) } } }
    moved { #[formula] pub fn f(mut a: Fe, b: [Fe; 2]) -> [Fe; 2] { b.map(move |x| { a += x; a }) } }
    lent_iterator { #[formula] pub fn f(a: [Fe; 4]) -> Fe { let mut all = a.iter(); (&mut all).take(2).sum::<Fe>() * all.sum::<Fe>() } }
    long_range { #[formula] pub fn f() -> Fe { (0..u64::MAX).rev().take(2).map(Fe::from_u64).sum() } }
    float { #[formula] pub fn f(a: Fe) -> Fe { a.mul_small((7f64 / 2f64) as u32) } }
    own_clone { pub struct W(Fe); impl Clone for W { fn clone(&self) -> W { W(-self.0) } } #[formula] pub fn f(a: Fe) -> Fe { [W(a)].clone()[0].0 } }
    own_trait { trait Tr { fn double(&self) -> Fe { Fe::ONE } } impl Tr for Fe {} #[formula] pub fn f(a: Fe) -> Fe { <Fe as Tr>::double(&a) } }
    own_sum {
        pub struct W(Fe);
        impl core::iter::Sum<Fe> for W { fn sum<I: Iterator>(_: I) -> W { W(Fe::ONE) } }
        #[formula] pub fn f(a: [Fe; 2]) -> Fe { a.into_iter().sum::<W>().0 }
    }
    own_module { mod mem { pub fn swap<T>(_: &mut T, _: &mut T) {} } #[formula] pub fn f(a: &mut Fe, b: &mut Fe) { mem::swap(a, b) } }
    packed { #[repr(C, packed)] pub struct P(Fe); #[formula] pub fn f(p: P) -> Fe { p.0 } }
    slice { #[formula] pub fn f(a: &[Fe]) -> Fe { a[0] } }
    lent_back { #[formula] pub fn f(a: &mut Fe) -> &mut Fe { a } }
    qualifier { #[formula] pub const fn f(a: Fe) -> Fe { a } }
    no_slices { #[formula(broadcast(b))] pub fn f(a: Fe, b: Fe) -> Fe { a * b } }
    no_such_factor { #[formula(slices, broadcast(w))] pub fn f(a: Fe, b: Fe) -> Fe { a * b } }
    written_factor { #[formula(slices, broadcast(a))] pub fn f(a: Fe, b: Fe) -> Fe { a * b } }
    plain_call { fn g(a: Fe) -> Fe { a } #[formula] pub fn f(a: Fe) -> Fe { g(a) } }
    cycle { #[formula] pub fn f(a: Fe) -> Fe { g(a) } #[formula] pub fn g(a: Fe) -> Fe { f(a) } }
    too_large { #[formula] pub fn f(a: Fe) -> Fe { a * Fe::constant("97") } }
    parameter { #[formula] pub fn f(a: Fe, k: u32) -> Fe { a.mul_small(k) } }
    generic { #[formula] pub fn f<const N: usize>(a: [Fe; N]) -> Fe { a[0] } }
    option { #[formula(simd)] pub fn f(a: Fe) -> Fe { a } }
    overwritten { #[formula(slices)] pub fn f(a: Fe) -> (Fe, Fe) { (a, a) } }
    no_function { #[formula] pub const A: Fe = Fe::ONE; }
    conditional { #[cfg(all())] #[formula] fn g(a: Fe) -> Fe { a } #[formula] pub fn f(a: Fe) -> Fe { g(a) } }
    two_structs { pub struct Other; }
    too_long {
        #[formula] fn a(x: Fe) -> Fe { x * x * x * x * x * x * x * x * x * x * x * x }
        #[formula] fn b(x: Fe) -> Fe { a(a(a(a(a(a(a(a(a(a(x)))))))))) }
        #[formula] fn c(x: Fe) -> Fe { b(b(b(b(b(b(b(b(b(b(x)))))))))) }
        #[formula] fn d(x: Fe) -> Fe { c(c(c(c(c(x))))) }
        #[formula] pub fn e(x: Fe) -> Fe { d(d(d(d(x)))) }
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
