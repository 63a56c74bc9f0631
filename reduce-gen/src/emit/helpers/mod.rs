//! The few functions that generated code is written in. A module gets those that it calls.
//!
//! This is where processors differ most. One module may serve several classes of target, so a helper is
//! defined once for each [`Form`] that those need, under a `cfg` of its own.

mod arrays;
mod barriers;
mod carries;
mod products;
mod selects;

use super::Variant;
use super::conditions::cfg_among;
use super::dialect::Dialect;
use super::syntax::{Expr, doc, ident};
use crate::program::Program;
use crate::spec::Settings;
use crate::target::{Multiplier, Target};
use crate::units::{Layout, Width};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    MulWide(Width),
    MulAdd(Width),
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
}

/// How a helper is written for a processor.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Form {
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

impl Helper {
    /// Its name, its width, and what it does.
    fn describe(self) -> (&'static str, Width, &'static str) {
        match self {
            Self::MulWide(width) => ("mul_wide", width, "The low and the high word of `a·b`."),
            Self::MulAdd(width) => ("mul_add", width, "The low and the high word of `a·b + c + d`."),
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
            Self::Regroup(_, to) => ("regroup", to, "The same number in other limbs, padded with zeros."),
            Self::AtMost(width) => ("at_most", width, "Whether `x <= max`. Only debug builds call it."),
        }
    }

    /// A helper names its width only if that is not the `limb`.
    fn name(self, limb: Width) -> Ident {
        match (self, self.describe()) {
            (Self::Regroup(from, to) | Self::Join(from, to), (stem, ..)) => {
                ident(&format!("{stem}_u{}_u{}", from.bits(), to.bits()))
            }
            (_, (stem, width, _)) if width == limb || matches!(self, Self::Hidden | Self::Finished) => ident(stem),
            (_, (stem, width, _)) => ident(&format!("{stem}_u{}", width.bits())),
        }
    }
}

/// What the code of one module has called so far.
pub struct Helpers {
    pub dialect: Dialect,
    pub vartime: bool,
    targets: Vec<Target>,
    limb: Width,
    is_const: bool,
    multiplier: Option<Multiplier>,
    /// Whether the strategy allows products.
    multiplies: bool,
    /// Whether the module's one function has a small stack frame, and so can be [isolated](Form::Isolated) as a whole.
    is_isolated: bool,
    called: BTreeSet<Helper>,
}

impl Helpers {
    pub fn new<T>(settings: &Settings, variant: &Variant<T>) -> Self {
        let Settings { is_const, options, .. } = *settings;
        Self {
            dialect: Dialect::Scalar,
            vartime: options.vartime,
            targets: variant.targets.clone(),
            limb: variant.limb,
            is_const,
            multiplier: options.multiplier,
            multiplies: options.multiplies(),
            is_isolated: settings.is_short()
                && settings.is_within(Width::W32.bits())
                && settings.word.is_some()
                && !settings.is_type,
            called: BTreeSet::new(),
        }
    }

    /// For vector code, whose helpers are the runtime's, and which never branches.
    pub fn for_vectors(&self) -> Self {
        let (targets, called) = (Vec::new(), BTreeSet::new());
        Self { dialect: Dialect::Vector, is_const: false, vartime: false, targets, called, ..*self }
    }

    /// A call of a helper on words of `width`.
    pub fn apply(&mut self, helper: fn(Width) -> Helper, width: Width, arguments: &[Expr]) -> Expr {
        Expr::Tight(if self.dialect == Dialect::Vector {
            let (lanes, name) = (self.dialect.ty(Layout::Word(width)), helper(width).name(width));
            quote!(<#lanes>::#name(simd, #(#arguments),*))
        } else {
            let name = self.call(helper(width));
            quote!(#name(#(#arguments),*))
        })
    }

    /// Whether `helper` is Rust's own operation on every target of the module, so that it need not be called.
    pub fn is_plain(&self, helper: Helper) -> bool {
        self.is_plain_on(helper, &self.targets)
    }

    pub fn is_plain_on(&self, helper: Helper, targets: &[Target]) -> bool {
        targets.iter().all(|&target| self.form(helper, target) == Form::Plain)
    }

    /// Whether every target of the module multiplies by constants as it does by anything else.
    pub fn all_multiply(&self) -> bool {
        self.is_plain(Helper::ScaleAdd(self.limb))
    }

    pub fn hides(&self) -> bool {
        !self.is_plain(Helper::Hidden)
    }

    /// `value`, behind a barrier on the chips that compare by branching.
    pub fn hidden(&mut self, value: Expr) -> Expr {
        if self.hides() { self.apply(|_| Helper::Hidden, self.limb, &[value]) } else { value }
    }

    /// A statement that hides what a caller knows of the parameter `name`, such as that only one bit of it varies.
    pub fn hide_parameter(&mut self, name: &str) -> Option<TokenStream> {
        let is_needed = self.hides() && !(self.is_isolated && self.serves_only_8_bits());
        let name = ident(name);
        let hidden = is_needed.then(|| self.hidden(Expr::token(name.clone())))?;
        Some(quote!(let #name = #hidden;))
    }

    /// How the module's entry function is inlined, if its code `multiplies`.
    pub fn entry_attributes(&self, multiplies: bool) -> TokenStream {
        if !(multiplies && self.is_isolated && self.targets.contains(&Target::Bits8)) {
            return quote!(#[inline(always)]);
        }
        quote!(#[cfg_attr(target_arch = "avr", inline(never))] #[cfg_attr(not(target_arch = "avr"), inline(always))])
    }

    /// The `result` of `program`, as the end of a function.
    ///
    /// At opt-level "z", LLVM 22 for RISC-V shares the ends of functions by a jump that overwrites `t1`, even if
    /// the shared end reads it. Only long code uses that register, and no shared end reaches back past a barrier.
    pub fn ending(&mut self, program: &Program, result: TokenStream) -> TokenStream {
        let is_long = program.plan.stages.iter().any(|stage| !stage.total.layout.is_word());
        let may_be_riscv =
            self.targets.iter().any(|target| matches!(target, Target::Bits64 | Target::Bits32 | Target::Rv32i));
        if !(is_long && may_be_riscv) {
            return result;
        }
        let finished = self.call(Helper::Finished);
        quote!(#finished(#result))
    }

    pub fn serves_only_8_bits(&self) -> bool {
        self.targets == [Target::Bits8]
    }

    pub fn serves_64_bits(&self) -> bool {
        self.targets.contains(&Target::Bits64)
    }

    /// `const fn` or `fn`, as the user's function is.
    pub fn keyword(&self) -> TokenStream {
        if self.is_const { quote!(const fn) } else { quote!(fn) }
    }

    pub fn call(&mut self, helper: Helper) -> Ident {
        self.called.insert(helper);
        helper.name(self.limb)
    }

    fn form(&self, helper: Helper, target: Target) -> Form {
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

    pub fn definitions(self) -> TokenStream {
        let mut defined = BTreeMap::<_, (TokenStream, Vec<Helper>, Vec<Target>)>::new();
        for &target in &self.targets {
            let mut open = Vec::from_iter(self.called.iter().copied());
            while let Some(helper) = open.pop() {
                let form = self.form(helper, target);
                let (_, callees, targets) = defined.entry((helper, form)).or_insert_with(|| {
                    let mut body = Body { module: &self, form, callees: Vec::new() };
                    (body.of(helper), body.callees, Vec::new())
                });
                if !targets.contains(&target) {
                    targets.push(target);
                    open.extend(&*callees);
                }
            }
        }
        let define = |((helper, form), (rest, _, targets)): ((Helper, Form), (_, _, Vec<_>))| {
            let inline = match (helper, form) {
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
            };
            let (doc, cfg) = (doc([helper.describe().2]), cfg_among(&targets, &self.targets));
            let (keyword, name) = (self.keyword(), helper.name(self.limb));
            quote!(#doc #cfg #inline #keyword #name #rest)
        };
        defined.into_iter().flat_map(define).collect()
    }
}

/// A helper that is being written.
struct Body<'a> {
    module: &'a Helpers,
    form: Form,
    callees: Vec<Helper>,
}

impl Body<'_> {
    fn call(&mut self, helper: Helper) -> Ident {
        self.callees.push(helper);
        helper.name(self.module.limb)
    }

    fn is_guarded(&self) -> bool {
        matches!(self.form, Form::Guarded | Form::Isolated | Form::Bytes)
    }

    /// `value`, behind a barrier if the form has one.
    fn guarded(&self, value: TokenStream) -> TokenStream {
        if self.is_guarded() { quote!(::core::hint::black_box(#value)) } else { value }
    }

    /// The signature and the body of `helper`.
    fn of(&mut self, helper: Helper) -> TokenStream {
        match helper {
            Helper::MulWide(width) => products::mul_wide(width, self),
            Helper::MulAdd(width) => products::mul_add(width, self),
            Helper::ScaleAdd(width) => products::scale_add(width, self),
            Helper::MulLow(width) => products::mul_low(width, false, self),
            Helper::MulHalves(width) => products::mul_low(width, true, self),
            Helper::Zero(width) => barriers::zero(width, self),
            Helper::AddCarry(width) => carries::add_carry(width, self),
            Helper::SubBorrow(width) => carries::sub_borrow(width, self),
            Helper::Add(width) => carries::wrapping(width, "wrapping_add", Helper::AddCarry, self),
            Helper::Sub(width) => carries::wrapping(width, "wrapping_sub", Helper::SubBorrow, self),
            Helper::Mask(width) => selects::mask(width, self),
            Helper::AddIf(width) => selects::add_if(width, self),
            Helper::AddIfEver(width) => selects::add_if_ever(width),
            Helper::AddMasked(width) => arrays::add_masked(width, self),
            Helper::AddProduct(width) => arrays::add_product(width, Helper::MulAdd(width), self),
            Helper::AddScaled(width) => arrays::add_product(width, Helper::ScaleAdd(width), self),
            Helper::Negate(width) => arrays::negate(width, self),
            Helper::Extract(width) => arrays::extract(width),
            Helper::Regroup(from, to) => arrays::regroup(from, to, self),
            Helper::Join(from, to) => barriers::join(from, to, self),
            Helper::Hidden => barriers::hidden(self),
            Helper::Finished => barriers::finished(),
            Helper::AtMost(width) => arrays::at_most(width, self),
        }
    }
}
