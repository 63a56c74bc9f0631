// The Legendre symbol, by the divsteps of inversion with no cofactors, as Hamburg does it.
//
// `turns` counts quarter turns. Reciprocity and each halving add half turns, which follow from the low bits. `f` may be
// negative, and each change of its sign adds a quarter turn. Within a batch, an entry of the matrix shows those changes.

pub(super) fn legendre(a: &Element) -> i8 {
    let (mut f, mut g) = (ODD_DIGITS, digits_of(&kernel::export_odd(a)));
    let (zero, one): (Digit, Digit) = (opaque(0), opaque(1));
    let low = |x: &Signed| if let [first, second, ..] = x[..] { first | second << RADIX } else { x[0] };
    let with_sign_of = |turns: Digit, x: Digit| turns.wrapping_add((turns ^ x >> (Digit::BITS - 1)) & one);
    let (mut zeta, mut turns): (Digit, Digit) = (-1, 0);
    for _ in 0..BATCHES {
        let (mut low_f, mut low_g, mut own): (_, _, Digit) = (low(&f), low(&g), 0);
        let [mut top, mut bottom]: Matrix = [[1, 0], [0, 1]];
        for _ in 0..RADIX {
            let (positive, odd) = (zeta >> (Digit::BITS - 1) ^ zero, (low_g & one).wrapping_neg());
            let swap = positive & odd;
            let step =
                |f: Digit, g: Digit| (f ^ (f ^ g) & swap, g.wrapping_add((f ^ positive).wrapping_sub(positive) & odd));
            let ((next_f, sum), left, right) = (step(low_f, low_g), step(top[0], bottom[0]), step(top[1], bottom[1]));
            (top, bottom) = ([left.0 << 1, right.0 << 1], [left.1, right.1]);
            own = with_sign_of(own.wrapping_add((low_f & next_f ^ next_f >> 1) & 2), top[1]);
            (low_f, low_g, zeta) = (next_f, sum >> 1, (zeta ^ swap).wrapping_sub(1));
        }
        (f, g) = (combine(top, &f, &g, None), combine(bottom, &f, &g, None));
        turns = with_sign_of(turns.wrapping_add(own), f[DIGITS - 1]);
    }
    let symbol = 1 - (turns.wrapping_add(turns & 1) & 2) as i8;
    symbol & opaque((is_zero(a) as i8).wrapping_sub(1))
}
