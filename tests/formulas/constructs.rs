//! Formulas as people write them. Each item is there with its mark and without, and the two must agree.

use std::hint::black_box;

/// The modules `marked` and `plain`, in which `#[$mark]` is `#[formula]` and an attribute that does nothing.
macro_rules! twice {
    ($items:ident, $options:tt) => {
        $items!(marked, formula, $options);
        $items!(plain, inline, $options);
    };
}

/// Asserts that a block gives the same text in both modules, and gives that.
macro_rules! agree {
    (|$of:ident| $value:expr) => {{
        macro_rules! within {
            ($module:ident) => {{
                use $module::*;
                let $of = |seed: u64| {
                    black_box(Fe::from_u64(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15)).square() - Fe::from_u64(seed))
                };
                format!("{:?}", $value)
            }};
        }
        assert_eq!(within!(marked), within!(plain));
    }};
}

mod points {
    use super::*;

    macro_rules! items {
        ($name:ident, $mark:ident, $options:tt) => {
            #[reduce_macros::field $options]
            pub mod $name {
                use core::ops::{Add, AddAssign, Mul, Neg};

                pub struct Fe;
                const B3: Fe = Fe::from_u64(21);

                #[derive(Clone, Copy, Debug, Default)]
                pub struct Point { pub x: Fe, pub y: Fe, pub z: Fe }

                #[derive(Clone, Copy, Debug)]
                pub struct Affine { pub xy: Pair, pub is_infinite: bool }

                #[derive(Clone, Copy, Debug)]
                pub struct Pair(pub Fe, pub Fe);

                /// It is not `Copy`, and has a field that formulas leave alone.
                #[derive(Debug)]
                pub struct Walker { pub label: String, pub at: Point, pub steps: Fe }

                impl Point {
                    pub const INFINITY: Self = Self::new(Fe::ZERO, Fe::ONE, Fe::ZERO);
                    const EIGHT: u32 = 1 << 3;

                    pub const fn new(x: Fe, y: Fe, z: Fe) -> Self {
                        Self { x, y, z }
                    }

                    #[$mark]
                    pub fn double(&self) -> Self {
                        let Self { x, y, z } = *self;
                        let (yy, t) = (y.square(), B3 * z.square());
                        let mut s = yy;
                        s -= t.mul_small(3);
                        let next = Self { x: (s * x * y).double(), y: s * (yy + t) + (yy * t).mul_small(Self::EIGHT), ..Self::default() };
                        Self::choose(&Self { z: (yy * y * z).mul_small(8), ..next }, &Self::INFINITY, self.is_infinite())
                    }

                    #[$mark]
                    pub fn is_infinite(&self) -> bool {
                        self.z.is_zero()
                    }

                    #[$mark]
                    pub fn choose(a: &Self, b: &Self, choice: bool) -> Self {
                        let select = |a, b| Fe::select(a, b, choice);
                        Point::new(select(&a.x, &b.x), select(&a.y, &b.y), select(&a.z, &b.z))
                    }

                    /// An inherent method by reference, beside the trait's by value.
                    #[$mark]
                    pub fn add(&self, other: &Self) -> Self {
                        Self { x: self.x * other.z + other.x * self.z, y: self.y.mul(&other.y), z: Fe::mul(self.z, other.z) }
                    }

                    #[$mark]
                    pub fn both_adds(self, other: Self) -> [Self; 3] {
                        [self.add(other), Point::add(&self, &other), <Self as Add>::add(other, self)]
                    }

                    #[$mark]
                    pub fn times(&self, bits: &[bool; 40]) -> Self {
                        let mut total = Self::INFINITY;
                        for &bit in bits.iter().rev() {
                            total = total.double();
                            total += &Self::choose(&Self::INFINITY, self, bit);
                        }
                        return total;
                    }
                }

                impl Add for Point {
                    type Output = Point;

                    #[$mark]
                    fn add(mut self, other: Self) -> Self::Output {
                        self += &-other;
                        self
                    }
                }

                impl<'a> AddAssign<&'a Point> for Point {
                    #[$mark]
                    fn add_assign(&mut self, other: &'a Point) {
                        *self = Point::add(self, other);
                    }
                }

                impl Neg for Point {
                    type Output = Self;

                    #[$mark]
                    fn neg(self) -> Self {
                        Self { y: -self.y, ..self }
                    }
                }

                impl Mul<&Point> for Fe {
                    type Output = Point;

                    #[$mark]
                    fn mul(self, Point { x, y, z }: &Point) -> Point {
                        Point { x: self * x, y: self.mul(y), z: z * self }
                    }
                }

                #[allow(clippy::partialeq_ne_impl)]
                impl PartialEq for Pair {
                    #[$mark]
                    fn eq(&self, other: &Self) -> bool {
                        self.0 == other.0
                    }

                    #[$mark]
                    fn ne(&self, other: &Self) -> bool {
                        self.1 != other.1
                    }
                }

                #[$mark]
                pub fn compared(a: &Pair, b: Pair) -> (bool, bool, Fe) {
                    (*a == b, a != &b, a.0 * b.0 + a.1 * b.1)
                }

                impl From<Point> for Affine {
                    #[$mark]
                    fn from(point: Point) -> Self {
                        let Point { x, y, .. } = point.z.invert_or_zero() * &point;
                        Affine { xy: Pair(x, y), is_infinite: point.z == Fe::ZERO }
                    }
                }

                impl Walker {
                    #[$mark]
                    pub fn step(&mut self, by: &Point, Pair(first, second): &mut Pair) -> bool {
                        self.at += by;
                        self.steps += Fe::ONE;
                        let affine: Affine = self.at.into();
                        (*first, *second) = (*second * affine.xy.0, affine.xy.1);
                        !affine.is_infinite & (first != second) ^ (self.steps.is_zero() | false)
                    }

                    #[$mark]
                    pub fn rest(&mut self) {
                        let this = self;
                        this.steps = this.steps.square() + this.at.x * this.at.y;
                    }
                }
            }
        };
    }

    twice!(items, ("2^256 - 2^32 - 977", asm, targets = "64-bit, 32-bit"));

    #[test]
    fn structs_methods_and_operators_mean_what_they_do_in_rust() {
        agree!(|of| [Point::new(of(1), of(2), of(3)), Point::new(of(1), of(2), of(0))]
            .map(|point| (point.double(), Affine::from(point))));
        agree!(|of| Point::new(of(1), of(2), of(3)).both_adds(Point::new(of(4), of(5), of(6))));
        agree!(|of| Point::new(of(1), of(2), of(3)).times(&std::array::from_fn(|bit| bit % 3 == 0 || bit % 7 == 1)));
        agree!(|of| compared(&Pair(of(1), of(2)), Pair(of(1), of(3))));
        for z in [0, 6] {
            agree!(|of| {
                let (mut walker, mut pair) = (
                    Walker { label: "w".into(), at: Point::new(of(1), of(2), of(3)), steps: of(9) },
                    Pair(of(7), of(8)),
                );
                let flag = walker.step(&Point::new(of(4), of(5), of(z)), &mut pair);
                walker.rest();
                (flag, walker.label.len(), walker, pair)
            });
        }
    }
}

mod arrays {
    use super::*;

    macro_rules! items {
        ($name:ident, $mark:ident, $options:tt) => {
            #[reduce_macros::field $options]
            #[allow(clippy::needless_range_loop, clippy::clone_on_copy, clippy::manual_swap, clippy::needless_late_init)]
            pub mod $name {
                use core::array;

                pub struct Fe;
                pub const WIDTH: usize = 2 * HALF;
                const HALF: usize = (POWERS.len() - 2).pow(2) / 9;
                pub type State = [Fe; WIDTH];

                const POWERS: [Fe; 8] = powers(Fe::constant("-0x1234"));
                const SHIFTS: [u8; 4] = [200 << 1, !0xf0, u8::MAX / 5, (-3i32) as u8];
                const THIRD: Fe = Fe::from_u64(3).const_invert().unwrap();
                const SIGN: Fe = if HALF > 3 { Fe::MINUS_ONE } else { Fe::TWO };

                const fn powers(base: Fe) -> [Fe; 8] {
                    let (mut all, mut index) = ([Fe::ONE; 8], 1);
                    while index < all.len() {
                        all[index] = all[index - 1].const_mul(base);
                        index += 1;
                    }
                    all
                }

                #[$mark]
                pub fn iterators(a: &State, b: State) -> [Fe; 8] {
                    [
                        a.iter().zip(&b).map(|(a, b)| a * b).sum(),
                        a.iter().rev().step_by(3).skip(1).product(),
                        b.into_iter().enumerate().take(5).fold(Fe::ZERO, |sum, (index, b)| sum * b + Fe::from(index as u64)),
                        (1..=HALF).rev().map(|index| a[index] * POWERS[2 * index - 1]).sum::<Fe>(),
                        Fe::sum_of_products(&a[..HALF], &b[HALF..]),
                        a.iter().copied().chain(b).skip(6).step_by(4).map(|x| x.half()).sum(),
                        a.windows(2).map(|pair| pair[0] * pair[1]).sum(),
                        SHIFTS.iter().zip(a).map(|(&shift, a)| a.mul_small(shift.into())).sum(),
                    ]
                }

                #[$mark]
                pub fn in_place(state: &mut State, [first, rest @ .., last]: &mut [Fe; 5]) {
                    use core::mem::swap;
                    const STEP: usize = HALF / 2;
                    state.iter_mut().enumerate().for_each(|(index, x)| *x += POWERS[index]);
                    for chunk in state.chunks_exact_mut(HALF) {
                        mix(chunk.try_into().unwrap());
                    }
                    state.swap(0, WIDTH - 1);
                    state[1..].rotate_left(STEP);
                    swap(first, &mut state[STEP]);
                    let (low, high) = state.split_at_mut(3);
                    rest.copy_from_slice(low);
                    high.reverse();
                    [*last, _, high[0]] = [high[0] * SIGN, high[1], *last * THIRD];
                    for x in state {
                        *x *= Fe::square(x) + *first;
                    }
                }

                #[$mark]
                fn mix(x: &mut [Fe; HALF]) {
                    let sums: [Fe; 2] = array::from_fn(|half| x[2 * half].clone() + x[2 * half + 1]);
                    *x = array::from_fn(|index| x[index].double() + sums[1 - index / 2]);
                }

                #[$mark]
                pub fn known_control(mut a: State) -> (State, Fe) {
                    assert_eq!(a.len(), 8);
                    debug_assert!(a[0] != a[1]);
                    let (mut next, mut running) = (1, Fe::ONE);
                    for len in [4, 2, 1] {
                        for start in (0..WIDTH).step_by(2 * len) {
                            let factor: Fe;
                            factor = match (next, len) {
                                (1, _) => Fe::ONE,
                                (2 | 3, HALF) => unreachable!(),
                                (2..=3, _) => POWERS[next],
                                (odd, _) if odd % 2 == 1 && len == 1 => -POWERS[odd],
                                _ => POWERS[((next as u8).reverse_bits() >> 5) as usize],
                            };
                            next += 1;
                            for index in start..start + len {
                                if index == 5 { continue; } else if index > 6 { break; }
                                let product = factor * a[index + len];
                                a[index + len] = a[index] - product;
                                a[index] += product;
                            }
                        }
                    }
                    let scaled = a.map(|x| { running *= x; running });
                    (scaled.map(|x| Fe::double(&x)), a[1].pow(&[5]) + a[2].pow_u64(0) + a[3].pow_u64(0xffff_0001) + a[4].pow(&[3, 0, 1]))
                }
            }
        };
    }

    twice!(items, ("2^89 - 1", full, targets = "64-bit, 32-bit"));

    #[test]
    fn arrays_constants_and_known_control_mean_what_they_do_in_rust() {
        agree!(|of| iterators(
            &std::array::from_fn(|index| of(index as u64)),
            std::array::from_fn(|index| of(20 + index as u64))
        ));
        agree!(|of| known_control(std::array::from_fn(|index| of(index as u64 + 1))));
        agree!(|of| {
            let (mut state, mut others) = (std::array::from_fn(|index| of(index as u64)), [31, 32, 33, 34, 35].map(of));
            in_place(&mut state, &mut others);
            (state, others)
        });
    }
}

mod loops {
    use super::*;

    macro_rules! items {
        ($name:ident, $mark:ident, $options:tt) => {
            #[reduce_macros::field $options]
            pub mod $name {
                pub struct Fe;

                #[$mark]
                pub fn rotation(mut a: Fe, mut b: Fe, mut c: Fe, key: &Fe) -> [Fe; 3] {
                    for _ in 0..5000 {
                        (a, b, c) = (b, c, a * b + key);
                    }
                    [a, b, c]
                }

                /// Nothing but the parity of its turns matters.
                #[$mark]
                pub fn exchanges(mut a: Fe, mut b: Fe) -> Fe {
                    for _ in 0..1001 {
                        core::mem::swap(&mut a, &mut b);
                    }
                    a.square() - b * a
                }

                /// Its turns are of three kinds, and have constants of their own.
                #[$mark]
                pub fn rounds(mut x: Fe, keys: &[Fe; 30]) -> (Fe, Fe) {
                    let (mut last, mut is_first) = (Fe::ZERO, true);
                    for round in 0..60 {
                        last = x;
                        x = if (20..50).contains(&round) { x.square() + keys[49 - round] } else { (x + Fe::from_u64(round as u64 * 77)).pow(&[5]) };
                        if is_first { x = x.double(); }
                        is_first = false;
                    }
                    (x, last)
                }

                #[$mark]
                pub fn nested(x: Fe, y: Fe, bits: [bool; 12]) -> (Fe, Fe, bool) {
                    let (mut a, mut b, mut swapped) = (x, y, false);
                    for bit in bits {
                        swapped ^= bit;
                        Fe::swap(&mut a, &mut b, swapped);
                        a = (0..100).fold(a, |a, _| a.square() + b * y);
                    }
                    (a, b, swapped)
                }

                #[$mark]
                #[allow(clippy::needless_late_init)]
                pub fn declared_in_each_turn(a: Fe, b: Fe) -> Fe {
                    let mut pair = (a, &b);
                    let (ref mut x, y): (Fe, &Fe) = pair;
                    for _ in 0..200_000 {
                        let square;
                        square = x.square();
                        *x = square + y;
                    }
                    pair.0 * core::array::from_fn::<Fe, 2, _>(|index| a.mul_small(index as u32) * b)[1] + a * a
                }

                /// Every turn's value outlives the loop.
                #[$mark]
                pub fn prefixes(mut all: [Fe; 24]) -> [Fe; 24] {
                    for index in 1..all.len() {
                        all[index] = all[index] * all[index - 1] + all[index / 2];
                    }
                    all
                }
            }
        };
    }

    twice!(items, ("2^130 - 5", targets = "64-bit, 32-bit"));

    #[test]
    fn a_loop_means_the_same_whether_it_stays_or_not() {
        agree!(|of| (rotation(of(1), of(2), of(3), &of(4)), exchanges(of(1), of(2))));
        agree!(|of| (
            rounds(of(1), &std::array::from_fn(|index| of(index as u64))),
            prefixes(std::array::from_fn(|index| of(index as u64 + 1)))
        ));
        agree!(|of| declared_in_each_turn(of(1), of(2)));
        agree!(|of| nested(of(1), of(2), std::array::from_fn(|bit| bit % 5 < 2)));
    }
}
