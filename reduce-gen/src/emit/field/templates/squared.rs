/// `a`, squared `count` times.
#[inline(never)]
fn squared(a: &Element, count: usize) -> Element {
    let mut power = *a;
    for _ in 0..count {
        power = square(&power);
    }
    power
}
