// Square roots by Tonelli and Shanks, where `p - 1` is `2^TWO_ADICITY` times an odd `q`.
//
// The discrete logarithm is found by halves, so a large `TWO_ADICITY` costs `n log n` products, not `n²`.

/// Multiplies `value` by `base` to the power whose `bits` these are, and squares `base` once for each.
fn apply(value: &mut Element, base: &mut Element, bits: &[u8]) {
    for &bit in bits {
        *value = select(value, &times(value, base), bit);
        *base = squared(base, 1);
    }
}

/// Finds the `bits` of the `e` with `value * base^e = 1`, where `base` has the order `2^bits.len()`.
fn logarithm(mut value: Element, mut base: Element, bits: &mut [u8]) {
    match bits {
        [] => {}
        [bit] => *bit = equal(&value, &ONE) ^ 1,
        _ => {
            let (low, high) = bits.split_at_mut(bits.len() >> 1);
            logarithm(squared(&value, high.len()), squared(&base, high.len()), low);
            apply(&mut value, &mut base, low);
            logarithm(value, base, high);
        }
    }
}

/// A root and 1, or anything and 0 if there is none.
#[inline(never)]
pub(super) fn sqrt(a: &Element) -> (Element, u8) {
    let power = pow(a, &HALF_OF_Q, true);
    let mut root = times(a, &power);
    if TWO_ADICITY > 1 {
        // `root² = a * a^q`, and for a square, `a^q` is an even power of the root of unity.
        let (mut unity, mut bits) = (const { import(&ROOT_OF_UNITY) }, [0; TWO_ADICITY.saturating_sub(1) as usize]);
        logarithm(times(&root, &power), squared(&unity, 1), &mut bits);
        apply(&mut root, &mut unity, &bits);
    }
    (root, equal(&squared(&root, 1), a))
}
