//! The forms over slices: of methods, with `&mut` parameters, with flags, with loops, and with `broadcast`.

use std::hint::black_box;

macro_rules! each {
    ($($name:ident $options:tt;)*) => {
        $(
            #[reduce_macros::field $options]
            mod $name {
                pub struct Fe;

                #[derive(Clone, Copy, Debug, PartialEq)]
                pub struct Complex { pub real: Fe, pub imaginary: Fe }

                impl Complex {
                    #[formula(slices, broadcast(by))]
                    pub fn rotate(&mut self, by: &Self) {
                        (self.real, self.imaginary) = (self.real * by.real - self.imaginary * by.imaginary, self.real * by.imaginary + self.imaginary * by.real);
                    }
                }

                #[formula(slices, broadcast(w))]
                pub fn butterfly(a: Fe, b: Fe, w: Fe) -> (Fe, Fe) {
                    let t = b * w;
                    (a + t, a - t)
                }

                #[formula(slices, broadcast(key))]
                pub fn rounds(key: Fe, x: &mut Fe) {
                    for round in 0..20 {
                        *x = (*x + Fe::from_u64(round * round)).square() + key;
                    }
                }

                #[formula(slices)]
                pub fn masked(x: Fe, keeps: bool) -> Fe {
                    Fe::select(&(x * x + x), &x, keeps)
                }

                pub fn assert_right(len: u64) {
                    let of = |seed: u64| super::black_box(-Fe::from_u64(seed * 0x9e37_79b9).square());
                    let all = |first: u64| Vec::from_iter((first..first + len).map(of));
                    let (mut a, mut b, w) = (all(0), all(100), of(7));
                    butterfly_slices(&mut a, &mut b, w);
                    assert!((0..len).map(|at| (of(at) + of(100 + at) * w, of(at) - of(100 + at) * w)).eq(a.into_iter().zip(b)));

                    let complex = |at| Complex { real: of(at), imaginary: of(at + 200) };
                    let (mut values, by) = (Vec::from_iter((0..len).map(complex)), complex(9));
                    Complex::rotate_slices(&mut values, &by);
                    let rotated = |Complex { real, imaginary }| Complex { real: real * by.real - imaginary * by.imaginary, imaginary: real * by.imaginary + imaginary * by.real };
                    assert!((0..len).map(complex).map(rotated).eq(values));

                    let (mut x, mut y, keeps) = (all(0), all(0), Vec::from_iter((0..len).map(|at| at % 3 == 0)));
                    rounds_slices(w, &mut x);
                    assert!((0..len).map(|at| (0..20).fold(of(at), |x, round| (x + Fe::from_u64(round * round)).square() + w)).eq(x));
                    masked_slices(&mut y, &keeps);
                    assert!((0..len).map(|at| if at % 3 == 0 { of(at) } else { of(at) * of(at) + of(at) }).eq(y));
                }
            }
        )*

        pub fn assert_all_right() {
            for len in [0, 5, 67] {
                $($name::assert_right(len);)*
            }
        }
    };
}

each! {
    word ("15 * 2^27 + 1", simd, targets = "64-bit, 32-bit");
    dense ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", asm, targets = "64-bit, 32-bit");
}
