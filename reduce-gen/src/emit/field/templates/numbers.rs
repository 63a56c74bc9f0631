// What `full` adds at run time. No branch here depends on an element, unless its name says `vartime`.

#[inline]
pub(super) fn is_odd(a: &Element) -> bool {
    is_set(kernel::export(a)[0] as u8)
}

#[inline(never)]
pub(super) fn invert_vartime(a: &Element) -> (Element, u8) {
    invert_by(a, INVERT_PUBLIC_MODULO_ODD)
}

#[inline]
#[track_caller]
pub(super) fn divide(a: &Element, b: &Element) -> Element {
    mul(a, &reciprocal(b))
}

/// Whether `a < b` has the truth value `expected`. Negating a `bool` can take a branch.
#[inline]
pub(super) fn is_less(a: &Element, b: &Element, expected: bool) -> bool {
    is_set(is_below(&kernel::export(a), &kernel::export(b)) ^ u8::from(!expected))
}

/// Two `bool`s are ordered by a subtraction, if the compiler cannot see where they come from.
#[inline]
pub(super) fn compare(a: &Element, b: &Element) -> ::core::cmp::Ordering {
    let (a, b) = (kernel::export(a), kernel::export(b));
    ::core::cmp::Ord::cmp(&opaque(is_set(is_below(&b, &a))), &opaque(is_set(is_below(&a, &b))))
}

#[inline]
pub(super) fn from_i64(value: i64) -> Element {
    sub(&from_u64(value as u64), &select(&ZERO, &const { from_words_reduced(&[0, 1]) }, top_bit(value as u64)))
}

/// The number with these bytes in two's complement, if it `is_signed`.
#[inline]
pub(super) fn from_double_word(bytes: [u8; 16], is_signed: bool) -> Element {
    let mut halves = [[0; 8]; 2];
    halves.as_flattened_mut().copy_from_slice(&bytes);
    let words = halves.map(u64::from_le_bytes);
    let value = from_words_reduced(&words);
    if is_signed {
        sub(&value, &select(&ZERO, &const { from_words_reduced(&[0, 0, 1]) }, top_bit(words[1])))
    } else {
        value
    }
}

#[inline(always)]
fn top_bit(word: u64) -> u8 {
    opaque((word >> 56) as u8) >> 7
}

pub(super) fn from_be_bytes_reduced(bytes: &[u8]) -> Element {
    let import_reversed = |part: &[u8]| {
        let mut chunk = [0; CHUNK];
        chunk.iter_mut().zip(part.iter().rev()).for_each(|(target, byte)| *target = *byte);
        import(&words_of(&chunk))
    };
    let (top, mut rest) = bytes.split_at(bytes.len() & (CHUNK - 1));
    let mut value = import_reversed(top);
    while let Some((chunk, lower)) = rest.split_first_chunk::<CHUNK>() {
        (value, rest) = (add(&times(&value, &CHUNK_PLACE), &import_reversed(chunk)), lower);
    }
    value
}
