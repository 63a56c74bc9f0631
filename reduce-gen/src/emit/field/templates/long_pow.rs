// Powers by the runtime's Montgomery products, where the processor has IFMA, AVX2 or ADX.

pub(super) fn pow_in_runtime(base: &Element, exponent: &[u64], public: bool) -> Element {
    let is_public = public || VARTIME;
    // Going into its form and back takes about three of our own products.
    if is_public && matches!(exponent, [] | [..32]) {
        return pow_by_bits(base, exponent);
    }
    let scaled = |half: usize| {
        let mut root = [0; WORDS];
        root[half >> 6] = 1 << (half & 63);
        let factor = repeat(square, &import(&root), 1);
        [kernel::export(&factor), kernel::export(&times(&factor, base))]
    };
    match runtime::simd::pow(&ODD, exponent, is_public, scaled) {
        Some(words) => import(&words),
        None => pow_by_windows(base, exponent, public),
    }
}
