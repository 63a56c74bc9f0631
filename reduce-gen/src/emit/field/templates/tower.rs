// What every extension has, written once on its coefficients and its proved products. No branch or index here depends
// on an element.

/// The generated type, or an extension.
pub(super) trait Level: Copy + 'static + ::core::ops::Mul<Output = Self> {
    /// The degree over the modulus.
    const DIMENSION: usize;
    const NOTHING: Self;
    const UNIT: Self;

    /// Shows `visit` each coordinate in turn, from the lowest, with the same of `other`.
    fn visit(&mut self, other: &Self, visit: &mut impl FnMut(&mut Element, &Element));
    fn squared(&self) -> Self;
}

/// Powers, inverses and roots share this one copy of the product.
#[inline(never)]
fn level_times<T: Level>(a: &T, b: &T) -> T {
    *a * *b
}

#[inline]
pub(super) fn each_coordinate<T: Level>(a: &T, mut read: impl FnMut(&Element)) {
    T::visit(&mut { *a }, a, &mut |_, coordinate| read(coordinate));
}

#[inline]
pub(super) fn from_coordinates<T: Level>(mut next: impl FnMut() -> Element) -> T {
    let mut value = T::NOTHING;
    value.visit(&T::NOTHING, &mut |coordinate, _| *coordinate = next());
    value
}

#[inline]
pub(super) fn level_equal<T: Level>(a: &T, b: &T) -> u8 {
    let mut all = 1;
    T::visit(&mut { *a }, b, &mut |a, b| all &= equal(a, b));
    all
}

#[inline]
pub(super) fn level_is_zero<T: Level>(a: &T) -> u8 {
    let mut all = 1;
    each_coordinate(a, |coordinate| all &= is_zero(coordinate));
    all
}

#[inline]
pub(super) fn level_select<T: Level>(a: &T, b: &T, choice: u8) -> T {
    let mut chosen = *a;
    chosen.visit(b, &mut |a, b| *a = select(a, b, choice));
    chosen
}

/// The element is stored either way, so that only the tag depends on the flag, and no branch does.
#[inline]
pub(super) fn level_if<T: Level>((value, flag): (T, u8)) -> Option<T> {
    let mut choice = Some(value);
    if !is_set(flag) {
        choice.take();
    }
    opaque(choice)
}

pub(super) fn level_to_bytes<T: Level, const N: usize>(a: &T) -> [u8; N] {
    let (mut bytes, mut start) = ([0; N], 0);
    each_coordinate(a, |coordinate| {
        bytes[start..start + BYTES].copy_from_slice(&to_le_bytes(coordinate));
        start += BYTES;
    });
    bytes
}

pub(super) fn level_from_bytes<T: Level>(mut bytes: &[u8]) -> (T, u8) {
    let mut all = 1;
    let value = from_coordinates(|| {
        let Some((first, rest)) = bytes.split_first_chunk() else { return ZERO };
        let (coordinate, is_below) = from_le_bytes(first);
        (bytes, all) = (rest, all & is_below);
        coordinate
    });
    (value, all)
}

/// Whether a table of many elements would take too much of the stack.
const fn is_bulky<T>() -> bool {
    ::core::mem::size_of::<T>() > if usize::BITS >= 64 && !IS_BPF { 2048 } else { 32 }
}

pub(super) fn level_pow<T: Level>(base: &T, exponent: &[u64]) -> T {
    if const { is_bulky::<T>() } {
        level_windows::<T, 1, 2>(base, exponent)
    } else {
        level_windows::<T, 4, 16>(base, exponent)
    }
}

/// Every window reads the whole table, which has `2^WINDOW` entries.
fn level_windows<T: Level, const WINDOW: usize, const ENTRIES: usize>(base: &T, exponent: &[u64]) -> T {
    let mut table = [T::UNIT; ENTRIES];
    for index in 1..ENTRIES {
        table[index] = if index == 1 { *base } else { level_times(&table[index - 1], base) };
    }
    let mut power = None;
    for mut byte in exponent.iter().rev().flat_map(|word| word.to_be_bytes()) {
        for _ in 0..8 / WINDOW {
            let window = byte >> (8 - WINDOW);
            byte <<= WINDOW;
            let look_up = || {
                let pick = |chosen, (index, entry)| {
                    level_select(&chosen, entry, opaque(u8::wrapping_sub(index ^ window, 1)) >> 7)
                };
                (0u8..).zip(&table).fold(T::UNIT, pick)
            };
            power = match power.map(|power: T| (0..WINDOW).fold(power, |power, _| power.squared())) {
                power if VARTIME && window == 0 => power,
                Some(power) => Some(level_times(&power, &look_up())),
                None => Some(look_up()),
            };
        }
    }
    power.unwrap_or(T::UNIT)
}
