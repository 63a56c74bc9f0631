/// A copy of an operand, for assembly that takes its address.
///
/// A compiler copies a whole array in vectors, and loads from the copy then wait for those stores. With each limb in
/// a register, it gives the assembly its first ones straight from where they came.
#[inline(always)]
pub(super) fn limb_by_limb(element: &Element) -> Element {
    ::core::array::from_fn(|index| {
        let mut limb = element[index];
        // SAFETY: it has no instructions.
        unsafe { ::core::arch::asm!("/* {0} */", inout(reg) limb, options(pure, nomem, nostack, preserves_flags)) };
        limb
    })
}
