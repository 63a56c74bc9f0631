//! Every workaround for a compiler that gives wrong results. Each can go once its version is no longer supported.
//!
//! `docs/constant-time.md` lists them for users, and `tests/cross/src/avr_faults.rs` looks for the AVR's.

use super::forms::Form;
use super::{Body, Helper, Helpers};
use crate::ir::Program;
use crate::target::Target;
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy)]
enum Fault {
    /// LLVM 22. In a stack frame of over 63 bytes, a register may be spilled through `r0` while that still holds a
    /// product. So products are only in small functions that are never inlined.
    AvrSpilledProduct,
    /// LLVM 22, at opt-level 3. Several shifts may be joined into one of a vector, and then all take one count. So
    /// bytes are joined through memory.
    AvrJoinedShifts,
    /// LLVM 22. Adding a small constant to a `u128` inverts a carry. So a `u128` is added by halves, and the
    /// templates have none.
    AvrWideSum,
    /// LLVM 22, at opt-level "z". The ends of functions are shared by a jump that overwrites `t1`, even if the shared
    /// end reads it. Only long code uses that register, and no shared end reaches back past a barrier.
    RiscvOutliner,
}

impl Fault {
    fn strikes(self, target: Target) -> bool {
        target.may_be.contains(match self {
            Self::AvrSpilledProduct | Self::AvrJoinedShifts | Self::AvrWideSum => &"avr",
            Self::RiscvOutliner => &"riscv",
        })
    }
}

impl Helpers {
    /// The form that `helper` must take to avoid a fault on `target`, if any.
    pub(super) fn form_for_faults(&self, helper: Helper, target: Target) -> Option<Form> {
        let isolates = Fault::AvrSpilledProduct.strikes(target) && !self.is_small;
        match helper {
            Helper::MulWide(_) | Helper::MulAdd(_) | Helper::MulLow(_) if isolates => Some(Form::Isolated),
            Helper::AddProduct(_) | Helper::AddScaled(_) if isolates => Some(Form::Isolated),
            // Shifted copies could be joined into a product anywhere.
            Helper::Zero(_) if isolates => Some(Form::Guarded),
            Helper::Join(..) if Fault::AvrJoinedShifts.strikes(target) => Some(Form::Bytes),
            Helper::Add(Width::W128) | Helper::Sub(Width::W128) if Fault::AvrWideSum.strikes(target) => {
                Some(Form::Halves)
            }
            _ => None,
        }
    }

    /// Whether `helper` in this `form` holds a product that must stay in its own small frame.
    pub(super) fn must_stay_apart(&self, helper: Helper, form: Form) -> bool {
        // Only a multiplier of bytes gives a product of 16 bits this form.
        form == Form::Isolated || ((helper, form) == (Helper::MulAdd(Width::W16), Form::Quarters) && !self.is_small)
    }

    /// The targets that inline the module's entry function, even if it multiplies.
    pub(super) fn targets_that_inline_entry(&self) -> Vec<Target> {
        let inlines = |target: &Target| !(self.is_small && Fault::AvrSpilledProduct.strikes(*target));
        self.targets.iter().copied().filter(inlines).collect()
    }

    /// How the module's entry function is inlined, if its code `multiplies`. A small one is kept apart as a whole.
    pub fn entry_attributes(&self, multiplies: bool) -> TokenStream {
        if !(multiplies && self.is_small && self.may_meet(Fault::AvrSpilledProduct)) {
            return quote!(#[inline(always)]);
        }
        quote!(#[cfg_attr(target_arch = "avr", inline(never))] #[cfg_attr(not(target_arch = "avr"), inline(always))])
    }

    /// The `result` of `program`, as the end of a function.
    pub fn ending(&mut self, program: &Program, result: TokenStream) -> TokenStream {
        let is_long = program.plan.stages.iter().any(|stage| !stage.total.layout.is_word());
        if is_long { self.long_ending(result) } else { result }
    }

    /// The same, for a function that is known to be long.
    pub fn long_ending(&mut self, result: TokenStream) -> TokenStream {
        if !self.may_meet(Fault::RiscvOutliner) {
            return result;
        }
        let finished = self.call(Helper::Finished);
        quote!(#finished(#result))
    }

    fn may_meet(&self, fault: Fault) -> bool {
        self.targets.iter().any(|&target| fault.strikes(target))
    }
}

/// The signature and the body of [`Helper::Finished`].
pub fn finished(body: &mut Body) -> TokenStream {
    let hidden = body.barrier(quote!(value));
    let block = body.either(quote!(any(target_arch = "riscv32", target_arch = "riscv64")), hidden, quote!(value));
    quote!(<T: ::core::marker::Copy>(value: T) -> T { #block })
}
