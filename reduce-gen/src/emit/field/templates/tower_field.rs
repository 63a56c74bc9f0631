// Inverses and roots in any extension of a field.

pub(super) trait FieldLevel: Level + ::core::ops::Add<Output = Self> + ::core::ops::Sub<Output = Self> {
    /// Each map of Frobenius is the one before it, twice. The first is the power `p`.
    const MAPS: &'static [fn(&Self) -> Self];

    fn inverted(&self) -> Self;
}

/// `a` to the power `p^k`.
#[inline]
pub(super) fn frobenius<T: FieldLevel>(a: &T, k: usize) -> T {
    let (mut image, mut k) = (*a, if k < T::DIMENSION { k } else { k % T::DIMENSION });
    for (nth, map) in T::MAPS.iter().enumerate().rev() {
        while k >= 1 << nth {
            (image, k) = (map(&image), k - (1 << nth));
        }
    }
    image
}

pub(super) fn level_invert<T: FieldLevel>(a: &T) -> (T, u8) {
    (a.inverted(), level_is_zero(a) ^ 1)
}

pub(super) fn level_batch_invert<T: FieldLevel>(values: &mut [T]) {
    if const { is_bulky::<[T; 4]>() } { invert_in_groups::<T, 8>(values) } else { invert_in_groups::<T, 64>(values) }
}

/// Montgomery's trick. One stands in for zero, which has no inverse.
fn invert_in_groups<T: FieldLevel, const GROUP: usize>(values: &mut [T]) {
    let nonzero = |a: &T| level_select(a, &T::UNIT, level_is_zero(a));
    for group in values.chunks_mut(GROUP) {
        let (mut before, mut product) = ([T::UNIT; GROUP], T::UNIT);
        for (before, value) in before.iter_mut().zip(&*group) {
            (*before, product) = (product, product * nonzero(value));
        }
        let mut inverse = product.inverted();
        for (value, before) in group.iter_mut().zip(&before).rev() {
            let factor = nonzero(value);
            *value = level_select(&(inverse * *before), &T::NOTHING, level_is_zero(value));
            inverse = inverse * factor;
        }
    }
}

/// A root and 1, or anything and 0 if there is none.
pub(super) fn level_sqrt<T: FieldLevel>(a: &T) -> (T, u8) {
    let root = if TWOS > 0 { frobenius(a, T::DIMENSION - 1) } else { root_in_subfield(a, T::DIMENSION) };
    (root, level_equal(&root.squared(), a))
}

/// A root of `a` in the subfield of this `degree`, if `a` is a square there.
fn root_in_subfield<T: FieldLevel>(a: &T, degree: usize) -> T {
    if degree & 1 == 1 {
        // With `b` for `a` to the half of `p + p^2 + ...`, its norm is `a·b^2`, and is in the prime field.
        const HALF: [u64; WORDS] = halved(MAX);
        let odd = (1..degree).step_by(2).map(|k| frobenius(a, k)).reduce(|product, conjugate| product * conjugate);
        let Some(b) = odd.map(|odd| odd * level_pow(&odd, &HALF)) else { return lifted(sqrt(&lowest(a)).0) };
        let scaled = *a * b;
        return scaled * lifted(invert(&sqrt(&lowest(&(scaled * b))).0).0);
    }
    // With `n` for a root of its norm to the half-sized subfield, `(a + n)^2` is `a·t`, where `t` is in that subfield.
    let (half, conjugate) = (degree >> 1, frobenius(a, degree >> 1));
    let n = root_in_subfield(&(*a * conjugate), half);
    let n = level_select(&n, &(T::NOTHING - n), level_is_zero(&(*a + conjugate + n + n)));
    let t = *a + conjugate + n + n;
    // If `t` is no square there, it is one after a product by the square of an element that is minus its conjugate.
    let mut seed = 1;
    let imaginary = loop {
        let (any, mut k, mut trace) = (arbitrary::<T>(&mut seed), 0, T::NOTHING);
        while k < T::DIMENSION {
            (trace, k) = (trace + frobenius(&any, k) - frobenius(&any, k + half), k + degree);
        }
        if level_is_zero(&trace) == 0 {
            break trace;
        }
    };
    let factor = level_select(&T::UNIT, &imaginary, is_non_square(&t, half));
    (*a + n) * factor * root_in_subfield(&(t * factor.squared()), half).inverted()
}

/// 1 if `a` has no root in the subfield of this `degree`, which it is in. Its norm then has none in the prime field.
pub(super) fn is_non_square<T: FieldLevel>(a: &T, degree: usize) -> u8 {
    legendre(&lowest(&(1..degree).fold(*a, |norm, k| norm * frobenius(a, k)))) as u8 >> 7
}

/// The next of a fixed series of elements, which are public. It is Marsaglia's xorshift.
pub(super) fn arbitrary<T: Level>(seed: &mut u32) -> T {
    from_coordinates(|| {
        *seed ^= *seed << 13;
        *seed ^= *seed >> 17;
        *seed ^= *seed << 5;
        from_u64(u64::from(*seed))
    })
}

fn lowest<T: Level>(a: &T) -> Element {
    let mut first = None;
    each_coordinate(a, |coordinate| first = first.or(Some(*coordinate)));
    first.unwrap_or(ZERO)
}

fn lifted<T: Level>(a: Element) -> T {
    let mut first = Some(a);
    from_coordinates(|| first.take().unwrap_or(ZERO))
}

const fn halved(mut words: [u64; WORDS]) -> [u64; WORDS] {
    let mut index = 0;
    while index < WORDS {
        words[index] = words[index] >> 1 | if index + 1 < WORDS { words[index + 1] << 63 } else { 0 };
        index += 1;
    }
    words
}
