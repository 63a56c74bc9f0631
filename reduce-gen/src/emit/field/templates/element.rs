// What every type has, written on the proved kernel. No branch or index here depends on an element.

pub(super) use self::kernel::{Element, add, import, mul, mul_small, square, sub};
use self::secret::sub as sub_in_secret;

pub(super) const ZERO: Element = [0; kernel::LIMBS];
pub(super) const ONE: Element = from_u64(1);

pub(super) const fn from_u64(value: u64) -> Element {
    let mut words = [0; WORDS];
    words[0] = value;
    import(&words)
}

/// `b` if `choice` is 1, and `a` if it is 0.
#[inline]
pub(super) fn select(a: &Element, b: &Element, choice: u8) -> Element {
    let mask = secret::mask_of_limb(choice as kernel::Limb);
    let mut chosen = *a;
    for (limb, other) in chosen.iter_mut().zip(b) {
        *limb ^= (*limb ^ other) & mask;
    }
    chosen
}

/// Exchanges them if `choice` is 1.
#[inline]
pub(super) fn swap(a: &mut Element, b: &mut Element, choice: u8) {
    let mask = secret::mask_of_limb(choice as kernel::Limb);
    for (a, b) in a.iter_mut().zip(b) {
        let difference = (*a ^ *b) & mask;
        (*a, *b) = (*a ^ difference, *b ^ difference);
    }
}

/// 1 if `a` is zero, and 0 if not.
#[inline]
pub(super) fn is_zero(a: &Element) -> u8 {
    let mut any = 0;
    for word in secret::normalize(a) {
        any |= word as u32 | (word >> 32) as u32;
    }
    // Between the barriers this is a sign bit, and not a comparison that could become a branch.
    let any = secret::hide(any);
    let sign = !any & any.wrapping_sub(1);
    secret::hide((if COMPARES_IN_SECRET { barrier(sign) } else { sign } >> 31) as u8)
}

#[inline]
pub(super) fn equal(a: &Element, b: &Element) -> u8 {
    is_zero(&sub_in_secret(a, b))
}

#[inline(always)]
pub(super) fn negate(a: &Element) -> Element {
    sub_in_secret(&ZERO, a)
}

/// A flag of 0 or 1 as a `bool`, with no comparison.
#[inline(always)]
pub(super) const fn is_set(flag: u8) -> bool {
    opaque(flag) & 1 != 0
}

#[inline(always)]
pub(super) const fn opaque<T: Copy>(value: T) -> T {
    if VARTIME { value } else { barrier(value) }
}

/// Long computations call this, so that they do not hold many copies of a product.
#[inline(never)]
fn times(a: &Element, b: &Element) -> Element {
    mul(a, b)
}

/// On BPF a stack frame has at most 512 bytes, so tables must be small.
const IS_BPF: bool = ::core::cfg!(target_arch = "bpf");

#[inline(always)]
pub(super) fn sum_of_products<T>(a: &[T], b: &[T], element: impl Fn(&T) -> &Element) -> Element {
    match (a, b) {
        ([a], [b]) => mul(element(a), element(b)),
        ([a, c], [b, d]) => kernel::sum_of_two(element(a), element(b), element(c), element(d)),
        _ => sum_of_many(a.iter().map(&element).zip(b.iter().map(&element))),
    }
}

/// For a kernel with no step for two products.
#[inline]
pub(crate) fn sum_of_two_as_many(a: &Element, b: &Element, c: &Element, d: &Element) -> Element {
    sum_of_many(::core::iter::zip([a, c], [b, d]))
}

const _: () = _ = sum_of_two_as_many;

#[inline]
fn sum_of_many<'a>(mut pairs: impl Iterator<Item = (&'a Element, &'a Element)>) -> Element {
    // Cutting the slices into chunks would divide and multiply their lengths, which small chips call the compiler for.
    let mut total = None;
    loop {
        let (mut sum, mut count) = (kernel::EMPTY_SUM, 0);
        while count < kernel::TERMS {
            let Some((a, b)) = pairs.next() else { break };
            (sum, count) = (kernel::accumulate(a, b, &sum), count + 1);
        }
        let part = kernel::settle(&sum);
        let so_far = match &total {
            Some(total) => add(total, &part),
            None => part,
        };
        if count < kernel::TERMS {
            return so_far;
        }
        total = Some(so_far);
    }
}

#[inline]
#[track_caller]
pub(super) fn assert_same_length(a: usize, b: usize) {
    ::core::assert!(a == b, "the slices have different lengths: {} and {}", a, b);
}

/// Montgomery's trick, on two levels so that it needs little stack and no heap.
pub(super) fn batch_invert<T>(values: &mut [T], element: impl Fn(&mut T) -> &mut Element) {
    const GROUP: usize = if usize::BITS > 16 && !IS_BPF { 32 } else { 4 };

    /// One stands in for zero, which has no inverse.
    fn nonzero(a: &Element) -> Element {
        select(a, &ONE, is_zero(a))
    }

    /// Inverts up to `GROUP` values, given the inverse of the product of those that are not zero.
    fn spread<T>(values: &mut [T], mut inverse: Element, element: &impl Fn(&mut T) -> &mut Element) {
        let mut before = [ONE; GROUP];
        for index in 1..values.len() {
            before[index] = times(&before[index - 1], &nonzero(element(&mut values[index - 1])));
        }
        for (value, before) in values.iter_mut().zip(&before).rev() {
            let value = element(value);
            let (zero, factor) = (is_zero(value), nonzero(value));
            *value = select(&times(&inverse, before), &ZERO, zero);
            inverse = times(&inverse, &factor);
        }
    }

    for batch in values.chunks_mut(GROUP * GROUP) {
        let (mut products, mut total) = ([ONE; GROUP], ONE);
        for (index, group) in batch.chunks_mut(GROUP).enumerate() {
            products[index] = group.iter_mut().fold(ONE, |product, value| times(&product, &nonzero(element(value))));
            total = times(&total, &products[index]);
        }
        let (inverse, exists) = invert(&total);
        if !IS_FIELD && exists == 0 {
            batch.iter_mut().map(&element).for_each(|value| *value = invert(value).0);
            continue;
        }
        spread(&mut products[..batch.len().div_ceil(GROUP)], inverse, &|product| product);
        batch.chunks_mut(GROUP).enumerate().for_each(|(index, group)| spread(group, products[index], &element));
    }
}
