//! The helpers by name, and what each does.

use crate::emit::syntax::ident;
use crate::units::Width;
use proc_macro2::Ident;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    MulWide(Width),
    MulAdd(Width),
    MulInto(Width),
    /// By a constant.
    ScaleAdd(Width),
    MulLow(Width),
    MulHalves(Width),
    Zero(Width),
    Join(Width, Width),
    AddCarry(Width),
    SubBorrow(Width),
    Add(Width),
    Sub(Width),
    Mask(Width),
    AddIf(Width),
    /// With a branch that is seldom taken.
    AddIfEver(Width),
    AddMasked(Width),
    AddProduct(Width),
    /// By a constant.
    AddScaled(Width),
    Negate(Width),
    Extract(Width),
    Regroup(Width, Width),
    AtMost(Width),
    Hidden,
    Finished,
    Barrier,
}

impl Helper {
    /// The helper that has this `name` in a module whose usual word is `limb`.
    pub fn named(name: &str, limb: Width) -> Option<Self> {
        let on_limbs = [
            Self::MulWide,
            Self::MulAdd,
            Self::MulInto,
            Self::ScaleAdd,
            Self::AddCarry,
            Self::SubBorrow,
            Self::AddMasked,
            Self::AddProduct,
            Self::AddScaled,
            Self::Negate,
            Self::Extract,
            Self::AtMost,
        ];
        let on_words = [Self::MulLow, Self::MulHalves, Self::Zero, Self::Mask, Self::AddIf, Self::AddIfEver];
        let (words, limbs) = (Width::ALL.into_iter(), Width::ALL.into_iter().filter(|&width| width < Width::W128));
        let pairs = limbs.clone().flat_map(|from| words.clone().map(move |to| (from, to)));
        let joins = pairs.clone().filter(|(from, to)| from < to).map(|(from, to)| Self::Join(from, to));
        let regroups = pairs.filter(|&(_, to)| to < Width::W128).map(|(from, to)| Self::Regroup(from, to));
        let all = limbs.clone().flat_map(|width| on_limbs.map(|helper| helper(width)));
        let all = all.chain(words.clone().flat_map(|width| on_words.map(|helper| helper(width))));
        let single = [Self::Add(Width::W128), Self::Sub(Width::W128), Self::Hidden, Self::Finished, Self::Barrier];
        let mut all = all.chain(joins).chain(regroups).chain(single);
        all.find(|helper| name.starts_with(helper.describe().0) && helper.name(limb) == name)
    }

    /// Its name, its width, and what it does.
    pub(super) fn describe(self) -> (&'static str, Width, &'static str) {
        match self {
            Self::MulWide(width) => ("mul_wide", width, "The low and the high word of `a·b`."),
            Self::MulAdd(width) => ("mul_add", width, "The low and the high word of `a·b + c + d`."),
            Self::MulInto(width) => ("mul_into", width, "A sum of three words, plus `a·b`. It may wrap around."),
            Self::ScaleAdd(width) => {
                ("scale_add", width, "The low and the high word of `a·b + c + d`, for a constant `b`.")
            }
            Self::MulLow(width) => ("mul_low", width, "The low word of `a·b`."),
            Self::MulHalves(width) => ("mul_halves", width, "`a·b`, where each fits half a word."),
            Self::Zero(width) => {
                ("zero", width, "Zero. Where it is hidden, shifts that take it in cannot become a product.")
            }
            Self::AddCarry(width) => ("add_carry", width, "`a + b + carry`, and the carry out of it."),
            Self::SubBorrow(width) => ("sub_borrow", width, "`a - b - borrow`, and the borrow out of it."),
            Self::Add(width) => ("add", width, "`a + b`, which may wrap around."),
            Self::Sub(width) => ("sub", width, "`a - b`, which may wrap around."),
            Self::Mask(width) => ("mask_of", width, "All ones if `bit` is 1, and zero if it is 0."),
            Self::AddIf(width) => ("add_if", width, "`base + addend` if `bit` is 1, and `base` if it is 0."),
            Self::AddIfEver(width) => {
                ("add_if_ever", width, "`base`, unless `bit` is 1, which is rare: then `base + addend`.")
            }
            Self::AddMasked(width) => {
                ("add_masked", width, "Adds `limbs & mask` at limb `offset`. What does not fit is dropped.")
            }
            Self::AddProduct(width) => {
                ("add_product", width, "Adds `outer·inner` at limb `offset`. What does not fit is never computed.")
            }
            Self::AddScaled(width) => {
                ("add_scaled", width, "Adds `inner` times the constant `outer` at limb `offset`, as far as it fits.")
            }
            Self::Negate(width) => ("negate", width, "Negates `sum` in two's complement."),
            Self::Extract(width) => ("extract", width, "`len` bits of `source`, from bit `start`."),
            Self::Join(_, to) => ("join", to, "The word with these parts, the lowest first."),
            Self::Hidden => {
                ("hidden", Width::W8, "`value`, such that a compiler cannot branch on a bit that it finds there.")
            }
            Self::Finished => {
                ("finished", Width::W8, "`value`. The barrier avoids a fault in the compiler's outliner.")
            }
            Self::Barrier => ("barrier", Width::W8, "`value`, such that the compiler knows nothing of it."),
            Self::Regroup(_, to) => ("regroup", to, "The same number in other limbs, padded with zeros."),
            Self::AtMost(width) => ("at_most", width, "Whether `x <= max`. Only debug builds call it."),
        }
    }

    /// A helper names its width only if that is not the `limb`.
    pub(super) fn name(self, limb: Width) -> Ident {
        match (self, self.describe()) {
            (Self::Regroup(from, to) | Self::Join(from, to), (stem, ..)) => {
                ident(&format!("{stem}_u{}_u{}", from.bits(), to.bits()))
            }
            (_, (stem, width, _)) if width == limb || matches!(self, Self::Hidden | Self::Finished | Self::Barrier) => {
                ident(stem)
            }
            (_, (stem, width, _)) => ident(&format!("{stem}_u{}", width.bits())),
        }
    }
}
