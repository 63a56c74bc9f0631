/// `COUNT` divsteps on words.
///
/// With both numbers odd, and both without their low bit, half their difference is `g - f`, and half their sum is
/// `g - !f`. `eta` is `!zeta`.
#[inline(always)]
fn word_steps<const COUNT: u32>(zeta: i64, f: i64, mut g: i64) -> (i64, i64, i64) {
    let (mut eta, mut f) = (!zeta, f >> 1);
    for _ in 0..COUNT {
        let (adds, odd, half) = (eta >> 63, g & 1, g >> 1);
        let swaps = odd & !adds != 0;
        g = half.wrapping_sub(choose(odd != 0, f ^ adds, 0));
        (eta, f) = (choose(swaps, eta.wrapping_neg(), eta.wrapping_add(1)), choose(swaps, half, f));
    }
    (!eta, f << 1 | 1, g)
}
