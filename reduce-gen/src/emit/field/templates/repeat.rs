/// `start`, after `turn` has been applied to it so many times.
#[inline(never)]
fn repeat<T: Copy>(turn: impl Fn(&T) -> T, start: &T, turns: usize) -> T {
    let mut state = *start;
    for _ in 0..turns {
        state = turn(&state);
    }
    state
}
