#![deny(warnings)]

include!("generated.rs");

/// The generated tests do not reach these.
#[test]
fn constants_inverses_and_formulas() {
    use formulas::{Fe, butterfly_slices};
    const THIRD: Lazy = Lazy::constant("-3").const_invert().unwrap();
    let three = std::hint::black_box(Lazy::from(-3));
    assert_eq!((THIRD * three, Lazy::ONE / three, three.invert_vartime()), (Lazy::ONE, THIRD, Some(THIRD)));
    assert_eq!((Lazy::TWO.legendre(), u64::from(Word::ONE / Word::TWO)), (-1, 0x7fff_ffff_8000_0001));
    assert_eq!(Assembly::from_u64(7).invert_or_zero().mul_small(7), Assembly::ONE);
    assert_eq!((Even::from(-1) / Even::from(3)).to_string(), "3".repeat(30));
    let (mut a, mut b) = ([Fe::from_u64(9)], [Fe::from_u64(2)]);
    butterfly_slices(&mut a, &mut b, &[Fe::from_u64(3)]);
    assert_eq!([a, b], [15, 3].map(|value| [Fe::from_u64(value)]));
}

#[test]
fn the_last_power_times_the_first_is_minus_one() {
    use transforms::{Ntt, Zq};
    let [mut a, mut b, mut right] = std::hint::black_box([[Zq::ZERO; 256]; 3]);
    (a[255], b[1], right[0]) = (Zq::ONE, Zq::ONE, -Zq::ONE);
    Ntt::forward(&mut a);
    Ntt::forward(&mut b);
    Ntt::mul(&mut a, &b);
    Ntt::inverse(&mut a);
    assert_eq!(a, right);
}
