// Arithmetic in `const`, on the same proved programs with `const` helpers. No branch here depends on an element.

pub(super) use self::kernel::constant::{add as const_add, export as to_words, mul as const_mul, sub as const_sub};

/// `b` if `choice` is 1, and `a` if it is 0.
#[inline]
const fn const_select(a: &Element, b: &Element, choice: u8) -> Element {
    let (mask, mut chosen, mut index) = (opaque((choice as kernel::Limb).wrapping_neg()), *a, 0);
    while index < kernel::LIMBS {
        chosen[index] ^= (a[index] ^ b[index]) & mask;
        index += 1;
    }
    chosen
}

/// The element, and 1 if the words are below the modulus.
#[inline]
pub(super) const fn from_words(words: &[u64; WORDS]) -> (Element, u8) {
    (import(words), is_canonical(words))
}

#[inline]
pub(super) const fn from_words_reduced(mut words: &[u64]) -> Element {
    #[inline]
    const fn import_short(short: &[u64]) -> Element {
        let (mut words, mut index) = ([0; WORDS], 0);
        while index < short.len() {
            words[index] = short[index];
            index += 1;
        }
        import(&words)
    }

    // The top part is as long as it may be, and leaves whole chunks.
    const STEP: usize = CHUNK / 8;
    let top;
    (words, top) = words.split_at((words.len().saturating_sub(WORDS) + STEP - 1) & !(STEP - 1));
    let mut value = import_short(top);
    while let Some((lower, chunk)) = words.split_last_chunk::<STEP>() {
        (value, words) = (const_add(&const_times(&value, &CHUNK_PLACE), &import_short(chunk)), lower);
    }
    value
}

#[inline(never)]
const fn const_times(a: &Element, b: &Element) -> Element {
    const_mul(a, b)
}

pub(super) const fn const_pow(base: &Element, mut exponent: u64) -> Element {
    let (mut power, mut count) = (ONE, 0u8);
    while count < 64 {
        let factor = const_select(&ONE, base, opaque((exponent >> 56) as u8) >> 7);
        (power, exponent, count) = (const_times(&const_times(&power, &power), &factor), exponent << 1, count + 1);
    }
    power
}

/// As `invert_by_divsteps`, one thing at a time.
const fn const_invert_modulo_odd(value: &[u64; WORDS]) -> [u64; WORDS] {
    let (mut f, mut g, mut d, mut e) = (ODD_DIGITS, digits_of(value), [0; DIGITS], [0; DIGITS]);
    e[0] = (ODD_BITS > 1) as Digit;
    let (mut zeta, mut batches) = (-1, 0);
    while batches < BATCHES {
        let (mut low_f, mut low_g, mut matrix, mut left) = (f[0], g[0], [[1, 0], [0, 1]], RADIX);
        while left > 0 {
            let count = if left < MASKED_PART { left } else { MASKED_PART };
            (matrix, left) = (compose(matrix, masked_divsteps(count, &mut zeta, &mut low_f, &mut low_g)), left - count);
        }
        let [top, bottom] = matrix;
        (f, g) = (combine(top, &f, &g, None), combine(bottom, &f, &g, None));
        (d, e, batches) = (combine_modulo(top, &d, &e), combine_modulo(bottom, &d, &e), batches + 1);
    }
    toward_range(&mut d, 0);
    toward_range(&mut d, sign_mask(f[DIGITS - 1]));
    words_of_digits(&d)
}

/// As `invert`.
pub(super) const fn const_invert(a: &Element) -> (Element, u8) {
    let words = const_invert_modulo_odd(&kernel::constant::export_odd(a));
    let mut inverse = import(&words);
    if TWOS > 0 {
        inverse = const_add(&inverse, &const_select(&const { import(&ODD) }, &ZERO, words[0] as u8 & 1));
        let mut right = 1;
        while right < TWOS {
            let factor = const_sub(&const { from_u64(2) }, &const_times(a, &inverse));
            (inverse, right) = (const_times(&inverse, &factor), right << 1);
        }
    }
    let exists = is_below(&[0; WORDS], &to_words(&const_sub(&const_times(a, &inverse), &ONE))) ^ 1;
    (const_select(&ZERO, &inverse, exists), exists)
}
