// Inversion modulo `p`, from that modulo its odd part.

type Inverter = fn(&[u64; WORDS]) -> [u64; WORDS];

/// The inverse and 1, or zero and 0 if there is none.
#[inline(never)]
pub(super) fn invert(a: &Element) -> (Element, u8) {
    invert_by(a, INVERT_MODULO_ODD)
}

#[inline(always)]
fn invert_by(a: &Element, invert_modulo_odd: Inverter) -> (Element, u8) {
    let words = invert_modulo_odd(&kernel::export_odd(a));
    let mut inverse = import(&words);
    if IS_FIELD && TWOS == 0 {
        return (inverse, is_zero(a) ^ 1);
    }
    if TWOS > 0 {
        // Made odd, it is also the inverse modulo 2. Each of Newton's steps doubles the bits that are right.
        inverse = add(&inverse, &select(&const { import(&ODD) }, &ZERO, words[0] as u8 & 1));
        for _ in 0..TWOS.next_power_of_two().ilog2() {
            inverse = times(&inverse, &sub(&const { from_u64(2) }, &times(a, &inverse)));
        }
    }
    let exists = equal(&times(a, &inverse), &ONE);
    (select(&ZERO, &inverse, exists), exists)
}
