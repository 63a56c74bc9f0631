/// Lets this module reach the limbs of a type that it cannot name.
pub(super) trait Stored: Copy {
    fn limbs(&self) -> &Element;
    fn limbs_mut(&mut self) -> &mut Element;
}
