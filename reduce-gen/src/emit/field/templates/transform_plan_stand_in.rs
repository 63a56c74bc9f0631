// For a plan that is at fault, so that no other error follows from that one.

#[allow(dead_code, missing_docs)]
impl __Transform {
    pub fn new(_: usize) -> Result<Self, __Runtime::Error> {
        Ok(Self)
    }
    pub fn len(&self) -> usize {
        1
    }
    pub fn forward(&self, _: &mut [__Type]) {}
    pub fn inverse(&self, _: &mut [__Type]) {}
    pub fn mul(&self, _: &mut [__Type], _: &[__Type]) {}
    pub fn bit_reverse(&self, _: &mut [__Type]) {}
    pub fn convolve(_: &[__Type], _: &[__Type]) -> Result<__Runtime::transform::Vec<__Type>, __Runtime::Error> {
        Ok(__Runtime::transform::Vec::new())
    }
}
