// Powers of elements of more than one word.

/// `table[wanted]`, from a read of every entry.
#[inline(never)]
fn look_up(table: &[Element], wanted: u8) -> Element {
    let mut chosen = ONE;
    for (index, entry) in (0u8..).zip(table) {
        chosen = select(&chosen, entry, opaque((index ^ wanted).wrapping_sub(1)) >> 7);
    }
    chosen
}

/// Whether a public `exponent` has too few ones to repay the `cost` of a faster way, in products.
#[inline]
fn is_sparse(exponent: &[u64], cost: u32) -> bool {
    // A window takes a product for about two of them. Counting in one instruction would take a product on small chips.
    let mut ones = 0;
    for mut word in exponent.iter().copied() {
        while word != 0 && ones <= 2 * cost {
            (word, ones) = (opaque(word & (word - 1)), ones + 1);
        }
    }
    ones <= 2 * cost
}

/// A bit at a time, for a public exponent.
fn pow_by_bits(base: &Element, exponent: &[u64]) -> Element {
    let mut power = None;
    for &word in exponent.iter().rev() {
        let mut bit = if power.is_some() { 1 << 63 } else { 1 };
        while bit <= word >> 1 {
            bit <<= 1;
        }
        while bit != 0 {
            let square = power.map(|power| repeat(square, &power, 1));
            power = if word & bit == 0 { square } else { Some(square.map_or(*base, |square| times(&square, base))) };
            bit >>= 1;
        }
    }
    power.unwrap_or(ONE)
}

/// By windows of a few bits. Unless the exponent is `public`, every window reads the whole table.
pub(super) fn pow_by_windows(base: &Element, exponent: &[u64], public: bool) -> Element {
    const WINDOW: usize = if IS_BPF { 1 } else { 4 };
    if (public || VARTIME) && is_sparse(exponent, 1 << WINDOW) {
        return pow_by_bits(base, exponent);
    }
    let mut table = [ONE; 1 << WINDOW];
    table[1] = *base;
    for index in 2..table.len() {
        table[index] = times(&table[index - 1], base);
    }
    let (mut power, mut started) = (ONE, false);
    for mut byte in exponent.iter().rev().flat_map(|word| word.to_be_bytes()) {
        for _ in 0..8 / WINDOW {
            let window = byte >> (8 - WINDOW);
            byte <<= WINDOW;
            if started {
                power = repeat(square, &power, WINDOW);
            }
            if !(public || VARTIME) {
                (power, started) = (times(&power, &look_up(&table, window)), true);
            } else if window != 0 {
                (power, started) = (times(&power, &table[window as usize]), true);
            }
        }
    }
    power
}
