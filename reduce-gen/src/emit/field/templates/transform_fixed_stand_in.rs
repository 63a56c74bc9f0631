// For a `__Transform` that is at fault, so that no other error follows from that one.

#[allow(dead_code, missing_docs)]
impl __Transform {
    pub const LEN: usize = 1;
    pub fn forward(_: &mut [__Type]) {}
    pub fn inverse(_: &mut [__Type]) {}
    pub fn mul(_: &mut [__Type], _: &[__Type]) {}
    pub fn bit_reverse(_: &mut [__Type]) {}
}
