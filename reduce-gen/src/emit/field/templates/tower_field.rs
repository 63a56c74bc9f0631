// Inverses and roots in any extension of a field.

pub(super) trait FieldLevel: Level + ::core::ops::Add<Output = Self> + ::core::ops::Sub<Output = Self> {
    /// Each map of Frobenius is the one before it, twice. The first is the power `p`.
    const MAPS: &'static [fn(&Self) -> Self];

    fn inverted(&self) -> Self;
}

/// `a` to the power `p^k`.
#[inline]
pub(super) fn frobenius<T: FieldLevel>(a: &T, k: usize) -> T {
    let (mut image, mut k) = (*a, if k < T::DIMENSION { k } else { remainder(k, T::DIMENSION) });
    for (nth, map) in T::MAPS.iter().enumerate().rev() {
        while k >= 1 << nth {
            (image, k) = (map(&image), k - (1 << nth));
        }
    }
    image
}

/// Small chips have no division, and would link in a routine for one.
#[cold]
fn remainder(dividend: usize, divisor: usize) -> usize {
    (0..usize::BITS).rev().fold(0, |rest, bit| {
        let rest = rest << 1 | dividend >> bit & 1;
        rest.checked_sub(divisor).unwrap_or(rest)
    })
}

#[inline(never)]
fn level_plus<T: FieldLevel>(a: &T, b: &T) -> T {
    *a + *b
}

#[inline(never)]
fn level_minus<T: FieldLevel>(a: &T, b: &T) -> T {
    *a - *b
}

#[inline(never)]
fn conjugate<T: FieldLevel>(a: &T, k: usize) -> T {
    frobenius(a, k)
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
            (*before, product) = (product, level_times(&product, &nonzero(value)));
        }
        let mut inverse = product.inverted();
        for (value, before) in group.iter_mut().zip(&before).rev() {
            let factor = nonzero(value);
            *value = level_select(&level_times(&inverse, before), &T::NOTHING, level_is_zero(value));
            inverse = level_times(&inverse, &factor);
        }
    }
}

/// A root and 1, or anything and 0 if there is none.
pub(super) fn level_sqrt<T: FieldLevel>(a: &T) -> (T, u8) {
    let root = if TWOS > 0 { frobenius(a, T::DIMENSION - 1) } else { root_in_subfield(a, T::DIMENSION) };
    (root, level_equal(&level_times(&root, &root), a))
}

/// A root of `a` in the subfield of this `degree`, if `a` is a square there.
fn root_in_subfield<T: FieldLevel>(a: &T, degree: usize) -> T {
    if degree & 1 == 1 {
        // With `b` for `a` to the half of `p + p^2 + ...`, its norm is `a·b^2`, and is in the prime field.
        const HALF: [u64; WORDS] = halved(MAX);
        let odd =
            (0..degree >> 1).map(|k| conjugate(a, 2 * k + 1)).reduce(|product, next| level_times(&product, &next));
        let Some(odd) = odd else { return lifted(sqrt(&lowest(a)).0) };
        let b = level_times(&odd, &level_pow(&odd, &HALF));
        let scaled = level_times(a, &b);
        return level_times(&scaled, &lifted(invert(&sqrt(&lowest(&level_times(&scaled, &b))).0).0));
    }
    // With `n` for a root of its norm to the half-sized subfield, `(a + n)^2` is `a·t`, where `t` is in that subfield.
    let (half, other) = (degree >> 1, conjugate(a, degree >> 1));
    let t_for = |n: &T| level_plus(&level_plus(a, &other), &level_plus(n, n));
    let n = root_in_subfield(&level_times(a, &other), half);
    let n = level_select(&n, &level_minus(&T::NOTHING, &n), level_is_zero(&t_for(&n)));
    let t = t_for(&n);
    // If `t` is no square there, it is one after a product by the square of an element that is minus its conjugate.
    let mut seed = 1;
    let imaginary = loop {
        let (any, mut k, mut trace) = (arbitrary::<T>(&mut seed), 0, T::NOTHING);
        while k < T::DIMENSION {
            trace = level_minus(&level_plus(&trace, &conjugate(&any, k)), &conjugate(&any, k + half));
            k += degree;
        }
        if level_is_zero(&trace) == 0 {
            break trace;
        }
    };
    let factor = level_select(&T::UNIT, &imaginary, is_non_square(&t, half));
    let root = root_in_subfield(&level_times(&t, &level_times(&factor, &factor)), half);
    level_times(&level_times(&level_plus(a, &n), &factor), &root.inverted())
}

/// 1 if `a` has no root in the subfield of this `degree`, which it is in. Its norm then has none in the prime field.
pub(super) fn is_non_square<T: FieldLevel>(a: &T, degree: usize) -> u8 {
    legendre(&lowest(&(1..degree).fold(*a, |norm, k| level_times(&norm, &conjugate(a, k))))) as u8 >> 7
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
