// Powers of elements of one word, with no table.

/// From the low bit up, so that the products run beside the squares, and only those wait for each other.
#[inline]
pub(super) fn pow(base: &Element, exponent: &[u64], public: bool) -> Element {
    let is_public = public || VARTIME;
    let [lowest, ref rest @ ..] = *exponent else { return ONE };
    let (mut power, mut base) = (select_bit(&ONE, base, lowest, is_public), *base);
    let mut take = |mut bits: u64, mut count: u8, is_last: bool| {
        while if is_public && is_last { bits != 0 } else { count != 0 } {
            base = square(&base);
            if !is_public {
                power = mul(&power, &select_bit(&ONE, &base, bits, false));
            } else if bits & 1 != 0 {
                power = mul(&power, &base);
            }
            (bits, count) = (bits >> 1, count - 1);
        }
    };
    let (mut bits, mut count, mut rest) = (lowest >> 1, 63, rest);
    loop {
        take(bits, count, rest.is_empty());
        let [next, ref higher @ ..] = *rest else { return power };
        (bits, count, rest) = (next, 64, higher);
    }
}

/// `b` if the low bit of `bits` is set, and `a` if not.
#[inline(always)]
fn select_bit(a: &Element, b: &Element, bits: u64, is_public: bool) -> Element {
    match is_public {
        true if bits & 1 == 0 => *a,
        true => *b,
        false => select(a, b, secret::hide(bits as u8) & 1),
    }
}
