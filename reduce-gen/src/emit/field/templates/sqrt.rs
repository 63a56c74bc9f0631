/// A root and 1, or anything and 0 if there is none.
#[inline(never)]
pub(super) fn sqrt(a: &Element) -> (Element, u8) {
    let root = root_of_square(a, &const { import(&ROOT_OF_UNITY) });
    (root, equal(&repeat(square, &root, 1), a))
}
