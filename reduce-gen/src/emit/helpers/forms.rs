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
    /// Never inlined. In a stack frame of over 63 bytes, LLVM 22 for the AVR may spill a register through `r0`
    /// while that still holds a product, which gives a wrong result.
    Isolated,
    /// From the same helper on words of half the width.
    Halves,
    /// From the low products of its own words' halves.
    Quarters,
    /// With no multiplication.
    Shifts,
    /// Through memory. At opt-level 3, LLVM 22 for the AVR may join several shifts into one of a vector, wrongly.
    Bytes,
}

impl Helpers {
    pub(super) fn form(&self, helper: Helper, target: Target) -> Form {
        let (width, product) = (helper.describe().1, target.product(self.multiplier));
        let is_guarded = target.compares_by_branching(self.multiplier) && !self.vartime;
        let lacks_low_product = product.map(Width::double) < Some(width);
        // On 32-bit chips, compilers find the carries of a `u128` with branches.
        let is_long = width >= Width::W64 && target != Target::Bits64;
        match helper {
            Helper::MulAdd(_) if product.map(Width::double) == Some(width) => Form::Quarters,
            Helper::MulWide(_) | Helper::MulAdd(_) if product < Some(width) => {
                if product.is_some() || is_long {
                    Form::Halves
                } else {
                    Form::Shifts
                }
            }
            Helper::ScaleAdd(_) if product.is_none() || !self.multiplies => {
                if is_long {
                    Form::Halves
                } else {
                    Form::Shifts
                }
            }
            Helper::MulLow(_) | Helper::MulHalves(_) if lacks_low_product => {
                if product.is_some() || width >= Width::W64 { Form::Halves } else { Form::Shifts }
            }
            Helper::MulWide(_)
            | Helper::MulAdd(_)
            | Helper::MulLow(_)
            | Helper::AddProduct(_)
            | Helper::AddScaled(_)
                if target == Target::Bits8 && !self.is_isolated =>
            {
                Form::Isolated
            }
            Helper::Join(..) if target == Target::Bits8 => Form::Bytes,
            Helper::Zero(_) | Helper::Join(..)
                if lacks_low_product || (target == Target::Bits8 && !self.is_isolated) =>
            {
                Form::Guarded
            }
            Helper::Hidden if is_guarded => Form::Guarded,
            // Inlined, these are long, and a run of equal limbs becomes a product.
            Helper::AddMasked(_) | Helper::Negate(_) if product < Some(Width::W32) => Form::Guarded,
            Helper::AddCarry(_) | Helper::SubBorrow(_) if is_long => Form::Halves,
            Helper::Add(Width::W128) | Helper::Sub(Width::W128) if is_long => Form::Halves,
            Helper::AddCarry(_) | Helper::SubBorrow(_) | Helper::AddProduct(_) | Helper::AddScaled(_) if is_guarded => {
                Form::Guarded
            }
            _ => Form::Plain,
        }
    }

    pub(super) fn inline(&self, helper: Helper, form: Form) -> TokenStream {
        match (helper, form) {
            (Helper::MulAdd(_) | Helper::ScaleAdd(_), Form::Shifts)
            | (Helper::AddMasked(_) | Helper::Negate(_), Form::Guarded)
            | (_, Form::Isolated) => quote!(#[inline(never)]),
            // Only the AVR has this form at this width.
            (Helper::MulAdd(Width::W16), Form::Quarters) if !self.is_isolated => quote!(#[inline(never)]),
            (
                Helper::MulAdd(_) | Helper::ScaleAdd(_) | Helper::AddCarry(_) | Helper::SubBorrow(_),
                Form::Halves | Form::Quarters,
            )
            | (Helper::AddProduct(_) | Helper::AddScaled(_) | Helper::AddMasked(_), _) => quote!(#[inline]),
            _ => quote!(#[inline(always)]),
        }
    }

    /// How the module's entry function is inlined, if its code `multiplies`.
    pub fn entry_attributes(&self, multiplies: bool) -> TokenStream {
        if !(multiplies && self.is_isolated && self.targets.contains(&Target::Bits8)) {
            return quote!(#[inline(always)]);
        }
        quote!(#[cfg_attr(target_arch = "avr", inline(never))] #[cfg_attr(not(target_arch = "avr"), inline(always))])
    }
}
