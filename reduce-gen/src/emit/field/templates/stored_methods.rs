impl arithmetic::Stored for __Type {
    #[inline(always)]
    fn limbs(&self) -> &arithmetic::Element {
        &self.limbs
    }

    #[inline(always)]
    fn limbs_mut(&mut self) -> &mut arithmetic::Element {
        &mut self.limbs
    }
}
