// Plans, whose tables are made at run time. Those are public, so a division may make them.

use super::ONE;
use super::runtime::Error;
use super::runtime::transform::{self as storage, Plan, Vec};

/// So many twiddles at a time are one product each.
const GROUP: usize = 64;

/// Writes `value` at this `position` of `table`, as a double or as the kernel's butterflies take it.
#[inline]
fn write(table: &mut [u8], position: usize, value: &Element, as_double: bool) {
    let (size, p) = (table.len() / if as_double { 1 } else { butterflies::PARTS }, super::MAX[0].wrapping_add(1));
    let mut put = |start: usize, words: &[u64]| {
        for (bytes, word) in table[start + position * SIZE..][..SIZE].chunks_mut(8).zip(words) {
            bytes.copy_from_slice(&word.to_le_bytes()[..bytes.len()]);
        }
    };
    if as_double {
        let residue = super::kernel::export(value)[0];
        put(0, &[(residue.wrapping_sub(if residue > p / 2 { p } else { 0 }) as i64 as f64).to_bits()]);
    } else if butterflies::LOWER_SCALE != 0 {
        let mut lowering = ZERO;
        lowering[butterflies::LOWER_SCALE] = 1;
        put(0, &super::secret::normalize(value));
        put(size, &super::secret::normalize(&super::mul(value, &lowering)));
    } else if butterflies::PARTS == 2 {
        let residue = super::kernel::export(value)[0];
        let shifted = (residue as u128).wrapping_shl(8 * SIZE as u32);
        put(0, &[residue]);
        put(size, &[if SIZE < 8 { shifted as u64 / p } else { (shifted / p as u128) as u64 }]);
    } else if butterflies::IS_ONE_NUMBER {
        put(0, &super::secret::normalize(value));
    } else {
        for (bytes, limb) in table[position * SIZE..].chunks_mut(SIZE / LIMBS).zip(value) {
            bytes.copy_from_slice(&limb.to_le_bytes());
        }
    }
}

/// `root` has the order `2^order`, which is the highest in the field.
pub(crate) fn plan<T: Stored, const SCALES: usize>(
    len: usize,
    is_negacyclic: bool,
    mut root: Element,
    order: u32,
) -> Result<Plan<SCALES>, Error> {
    let levels = storage::levels(len, order - is_negacyclic as u32)?;
    let route = route::<T>(len, levels);
    let mut plan = Plan { len, levels, route, twiddles: Vec::new(), scales: [0; SCALES] };
    let Some(bits) = levels.checked_sub(1).map(|bits| bits + is_negacyclic as u32) else { return Ok(plan) };
    let as_double = butterflies::IN_DOUBLES && route.is_vector();
    let parts = if as_double { 1 } else { butterflies::PARTS };
    plan.twiddles = storage::filled(0, 1 << levels, parts * SIZE, len)?;

    // The twiddle at `2^bit` has the order `2^(bit + 2)`, and any other is the product of those at its bits.
    let mut roots = storage::filled(ONE, bits as usize, 1, len)?;
    for bit in (0..order - 1).rev() {
        roots.get_mut(bit as usize).into_iter().for_each(|own| *own = root);
        root = super::times(&root, &root);
    }
    let twiddle = |index: usize| {
        let factors = roots.iter().enumerate().filter(|(bit, _)| index >> bit & 1 == 1);
        factors.fold(ONE, |product, (_, root)| super::times(&product, root))
    };
    let (count, first) = (1usize << bits, if is_negacyclic { 0 } else { 1 << bits });
    let group: Vec<Element> = (0..count.min(GROUP)).map(twiddle).collect();
    for start in (0..count).step_by(GROUP) {
        let factor = twiddle(start);
        for (nth, own) in group.iter().enumerate() {
            write(&mut plan.twiddles, first + start + nth, &super::mul(&factor, own), as_double);
        }
    }
    let last = if is_negacyclic { twiddle(1) } else { super::negate(&ONE) };
    if !is_negacyclic {
        // Among those of one order, the negative of a twiddle's inverse is as far from the other end.
        write(&mut plan.twiddles, first - 1, &last, as_double);
        for part in plan.twiddles.chunks_mut(SIZE << levels) {
            for size in (0..bits).map(|bit| SIZE << bit) {
                part.copy_within(first * SIZE + size..first * SIZE + 2 * size, first * SIZE - 2 * size);
            }
        }
    }
    let (scale, _) = super::invert(&super::from_u64(1 << levels));
    write(&mut plan.scales[..2 * parts * SIZE], 0, &scale, as_double);
    write(&mut plan.scales[..2 * parts * SIZE], 1, &super::times(&scale, &last), as_double);
    Ok(plan)
}

/// Those of `plan`. It panics unless the plan is for `len` elements.
#[inline]
#[track_caller]
pub(crate) fn tables_for<const SCALES: usize>(plan: &Plan<SCALES>, len: usize, is_negacyclic: bool) -> Tables<'_> {
    ::core::assert!(len == plan.len, "the slice has {} elements, and the plan is for {}", len, plan.len);
    let scales = &plan.scales[..2 * (plan.twiddles.len() >> plan.levels)];
    Tables { twiddles: &plan.twiddles, scales, levels: plan.levels, is_negacyclic }
}

/// Every plan of a type shares this one copy of the loops.
#[inline(never)]
pub(crate) fn run_plan<T: Stored, const IS_INVERSE: bool>(route: Route, values: &mut [T], tables: Tables<'_>) {
    run::<T, 0, IS_INVERSE>(route, values, |_| tables);
}

#[inline(never)]
pub(crate) fn mul_plan<T: Stored>(route: Route, a: &mut [T], b: &[T], tables: Tables<'_>) {
    mul::<T, 0>(route, a, b, |_| tables);
}

/// `root` and `order` are as for [`plan`].
pub(crate) fn convolve<T: Stored + Default>(a: &[T], b: &[T], root: Element, order: u32) -> Result<Vec<T>, Error> {
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    let len = (a.len() + b.len() - 1).checked_next_power_of_two().unwrap_or(usize::MAX);
    let plan = plan::<T, { 4 * SIZE }>(len, false, root, order)?;
    let tables = tables_for(&plan, len, false);
    let transformed = |coefficients: &[T]| {
        let mut values = storage::filled(T::default(), len, 1, len)?;
        values[..coefficients.len()].copy_from_slice(coefficients);
        run_plan::<T, false>(plan.route, &mut values, tables);
        Ok::<_, Error>(values)
    };
    let mut product = transformed(a)?;
    mul_plan(plan.route, &mut product, &transformed(b)?, tables);
    run_plan::<T, true>(plan.route, &mut product, tables);
    product.truncate(a.len() + b.len() - 1);
    Ok(product)
}
