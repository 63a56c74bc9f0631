// The Legendre symbol, by the divsteps of inversion with no cofactors, as Hamburg does it.
//
// `turns` counts quarter turns. Reciprocity and each halving add half turns, which follow from the low bits. `f` may be
// negative, and each change of its sign adds a quarter turn. An entry of the matrix changes its sign as often, or once
// less, and the last sign of `f` says which.

/// What is kept of each `f` in a run of steps: its bits 1 and 2, and a sign that stands for that of the matrix's entry.
struct Trail {
    /// The exclusive or of every `f` but the first.
    each: Digit,
    /// The same of each `f` and the next.
    shared: Digit,
}

impl Trail {
    const EMPTY: Self = Self { each: 0, shared: 0 };

    #[inline(always)]
    fn follow(&mut self, f: Digit, next: Digit) {
        (self.each, self.shared) = (self.each ^ next, self.shared ^ f & next);
    }

    /// The half turns of reciprocity and the halvings, in bit `at`, which is where `f` had its bit 1.
    #[inline(always)]
    fn of_low_bits(&self, at: u32) -> Digit {
        (self.shared ^ self.each >> 1) >> at & 1
    }

    /// The turns of a sign that began positive and ended as that of `last`. It changed twice for each time that it became
    /// negative, but for the last if it stayed so.
    #[inline(always)]
    fn of_signs(&self, last: Digit) -> Digit {
        ((self.each ^ self.shared) >> (Digit::BITS - 2) & 2).wrapping_add(last >> (Digit::BITS - 1))
    }
}

/// The matrix of `count` steps, and their turns.
#[inline(always)]
fn masked_turns(count: u32, zeta: &mut Digit, f: &mut Digit, g: &mut Digit) -> (Matrix, Digit) {
    let (zero, one): (Digit, Digit) = (opaque(0), opaque(1));
    let (mut top, mut bottom): (Digit, Digit) = (1, 1 << (Digit::BITS / 2));
    let (mut low, mut signs) = (Trail::EMPTY, Trail::EMPTY);
    for _ in 0..count {
        let (positive, odd) = (*zeta >> (Digit::BITS - 1) ^ zero, (*g & one).wrapping_neg());
        let swap = positive & odd;
        let step =
            |f: Digit, g: Digit| (f ^ (f ^ g) & swap, g.wrapping_add((f ^ positive).wrapping_sub(positive) & odd));
        let ((next_f, sum), (next_top, next_bottom)) = (step(*f, *g), step(top, bottom));
        low.follow(*f, next_f);
        signs.follow(top, next_top);
        (*f, *g, top, bottom, *zeta) = (next_f, sum >> 1, next_top << 1, next_bottom, (*zeta ^ swap).wrapping_sub(1));
    }
    ([unpack_row(top), unpack_row(bottom)], signs.of_signs(top).wrapping_add(low.of_low_bits(1) << 1))
}

/// The same for up to 15 steps, laid out as `divsteps_in_words` has it, so that one word has the low bits and the sign.
#[inline(always)]
fn turns_in_words(count: u32, zeta: &mut Digit, f: &mut Digit, g: &mut Digit) -> (Matrix, Digit) {
    let pack = |low: Digit, entry: u32| (low as i64 & 0xf_ffff | 1 << (entry + count)) as Digit;
    let (mut eta, mut top, mut bottom, mut trail) = (!*zeta, pack(*f, 21) >> 1, pack(*g, 42), Trail::EMPTY);
    for _ in 0..count {
        let (adds, odd, half) = (eta >> (Digit::BITS - 1), bottom & 1, bottom >> 1);
        let swaps = odd & !adds != 0;
        let next = choose(swaps, half, top);
        trail.follow(top, next);
        bottom = half.wrapping_sub(choose(odd != 0, top ^ adds, 0));
        (eta, top) = (choose(swaps, eta.wrapping_neg(), eta.wrapping_add(1)), next);
    }
    let [first, second] = [unpack_word((top as i64) << 1), unpack_word(bottom as i64)];
    (*zeta, *f, *g) = (!eta, combine_low(first, *f, *g) >> count, combine_low(second, *f, *g) >> count);
    ([first, second], trail.of_signs(top).wrapping_add(trail.of_low_bits(0) << 1))
}

/// 1 if `value` is no square modulo `ODD`, and otherwise 0.
fn non_square_by_divsteps(value: &[u64; WORDS]) -> u8 {
    const IN_WORDS: bool = STEPS_IN_WORDS && CHOOSES_IN_SECRET;
    const PARTS: u32 = RADIX.div_ceil(if IN_WORDS { 15 } else { MASKED_PART });
    let (mut f, mut g) = (ODD_DIGITS, digits_of(value));
    let one: Digit = opaque(1);
    let low = |x: &Signed| if let [first, second, ..] = x[..] { first | second << RADIX } else { x[0] };
    let with_sign_of = |turns: Digit, x: Digit| turns.wrapping_add((turns ^ x >> (Digit::BITS - 1)) & one);
    let (mut zeta, mut turns): (Digit, Digit) = (-1, 0);
    for _ in 0..BATCHES {
        let (mut low_f, mut low_g) = (low(&f), low(&g));
        let mut part =
            |count| (if IN_WORDS { turns_in_words } else { masked_turns })(count, &mut zeta, &mut low_f, &mut low_g);
        let (mut matrix, mut new_turns) = part(RADIX - (PARTS - 1) * RADIX.div_ceil(PARTS));
        for _ in 1..PARTS {
            let (next, more) = part(RADIX.div_ceil(PARTS));
            matrix = compose(matrix, next);
            new_turns = with_sign_of(new_turns.wrapping_add(more), matrix[0][1]);
        }
        (f, g) = (combine(matrix[0], &f, &g, None), combine(matrix[1], &f, &g, None));
        turns = with_sign_of(turns.wrapping_add(new_turns), f[DIGITS - 1]);
        if VARTIME && g == [0; DIGITS] {
            break;
        }
    }
    (turns.wrapping_add(1) >> 1) as u8 & 1
}

pub(super) fn legendre(a: &Element) -> i8 {
    ((NON_SQUARE(&kernel::export_odd(a)) as i8).wrapping_neg() | 1) & opaque((is_zero(a) as i8).wrapping_sub(1))
}
