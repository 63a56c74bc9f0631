//! Which form of a helper each processor needs.

use super::{Helper, Helpers};
use crate::target::Target;
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

/// How a helper is written for a processor.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    Plain,
    /// With a barrier, where the compiler would otherwise find a comparison or a product.
    Guarded,
    /// With a barrier, and never inlined.
    Isolated,
    /// From the same helper on words of half the width.
    Halves,
    /// From the low products of its own words' halves.
    Quarters,
    /// With no multiplication.
    Shifts,
    /// Through memory.
    Bytes,
    /// A call of the helper that does the same for any factor, so that a small chip holds one copy.
    Shared,
    /// With no calls and an unrolled loop, so that rustc counts few steps when it evaluates a constant.
    Flat,
}

impl Helpers {
    pub(super) fn form(&self, helper: Helper, target: Target) -> Form {
        let built_up = self.form_for_multiplier(helper, target);
        built_up.or_else(|| self.form_for_faults(helper, target)).unwrap_or_else(|| self.usual_form(helper, target))
    }

    /// How `helper` is built, if it is a product whose form depends on the multiplier of `target`.
    fn form_for_multiplier(&self, helper: Helper, target: Target) -> Option<Form> {
        let (width, product) = (helper.describe().1, target.product(self.multiplier));
        let halves_if = |can_halve| Some(if can_halve { Form::Halves } else { Form::Shifts });
        match helper {
            Helper::MulAdd(_) if product.map(Width::double) == Some(width) => Some(Form::Quarters),
            Helper::MulWide(_) | Helper::MulAdd(_) if product < Some(width) => {
                halves_if(product.is_some() || is_long(width, target))
            }
            Helper::ScaleAdd(_) if product.is_none() || !self.multiplies => halves_if(is_long(width, target)),
            Helper::MulLow(_) | Helper::MulHalves(_) if product.map(Width::double) < Some(width) => {
                halves_if(product.is_some() || width >= Width::W64)
            }
            Helper::AddScaled(_) if product.is_some() && self.multiplies => Some(Form::Shared),
            _ => None,
        }
    }

    fn usual_form(&self, helper: Helper, target: Target) -> Form {
        let (width, product) = (helper.describe().1, target.product(self.multiplier));
        let is_guarded = target.compares_by_branching(self.multiplier) && !self.vartime;
        match helper {
            Helper::Zero(_) | Helper::Join(..) if product.map(Width::double) < Some(width) => Form::Guarded,
            Helper::Hidden | Helper::AddIf(_) if is_guarded => Form::Guarded,
            // Inlined, these are long, and a run of equal limbs becomes a product.
            Helper::AddMasked(_) | Helper::Negate(_) if product < Some(Width::W32) => Form::Guarded,
            Helper::AddCarry(_) | Helper::SubBorrow(_) if is_long(width, target) => Form::Halves,
            Helper::Add(Width::W128) | Helper::Sub(Width::W128) if is_long(width, target) => Form::Halves,
            Helper::AddCarry(_) | Helper::SubBorrow(_) | Helper::AddProduct(_) | Helper::AddScaled(_) if is_guarded => {
                Form::Guarded
            }
            Helper::AddMasked(_) | Helper::AddProduct(_) if self.may_flatten(width, target) => Form::Flat,
            _ => Form::Plain,
        }
    }

    /// Whether a loop has reason to do without its helpers, and they add nothing to Rust's operators on `target`.
    fn may_flatten(&self, width: Width, target: Target) -> bool {
        self.is_long_in_const
            && [Helper::MulAdd(width), Helper::AddCarry(width)]
                .iter()
                .all(|&helper| self.is_plain_on(helper, &[target]))
    }

    pub(super) fn inline(&self, helper: Helper, form: Form) -> TokenStream {
        match (helper, form) {
            _ if self.must_stay_apart(helper, form) => quote!(#[inline(never)]),
            (_, Form::Shared) => quote!(#[inline(always)]),
            (Helper::MulAdd(_) | Helper::ScaleAdd(_), Form::Shifts)
            | (Helper::AddMasked(_) | Helper::Negate(_), Form::Guarded) => quote!(#[inline(never)]),
            (
                Helper::MulAdd(_) | Helper::ScaleAdd(_) | Helper::AddCarry(_) | Helper::SubBorrow(_),
                Form::Halves | Form::Quarters,
            )
            | (Helper::AddProduct(_) | Helper::AddScaled(_) | Helper::AddMasked(_), _) => quote!(#[inline]),
            _ => quote!(#[inline(always)]),
        }
    }
}

/// Whether a double of `width` would be a `u128` on a chip with short limbs. Compilers find its carries by branches.
fn is_long(width: Width, target: Target) -> bool {
    width >= Width::W64 && target.limb < Width::W64
}
