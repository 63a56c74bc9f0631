//! The few functions that generated code is written in.
//!
//! In: the helpers that a module has called. Out: their definitions. One module may serve several classes of target,
//! so a helper is defined once for each [`Form`] that those need, under a `cfg` of its own. Every form gives the same
//! value, and without `vartime` none has a branch on its operands or calls the compiler's own routines.

mod arrays;
mod barriers;
mod carries;
mod catalogue;
mod faults;
mod flat;
mod forms;
mod products;
mod selects;

pub use barriers::in_old_const as old_barrier;
pub use catalogue::Helper;

use super::conditions::cfg_among;
use super::dialect::Dialect;
use super::syntax::{Expr, doc};
use crate::ir::Variant;
use crate::spec::{Compiler, Settings};
use crate::target::{Multiplier, Target};
use crate::units::{Bits, Layout, Width};
use forms::Form;
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::collections::{BTreeMap, BTreeSet};

/// How much of an item is printed.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    Whole,
    /// No stages and no helpers. This is what `verify` matches, where it proves the rest.
    Outline,
}

/// What the code of one module has called so far.
pub struct Helpers {
    pub detail: Detail,
    pub dialect: Dialect,
    pub vartime: bool,
    targets: Vec<Target>,
    limb: Width,
    pub is_const: bool,
    pub compiler: Compiler,
    /// Whether the user has allowed `unsafe`.
    has_assembly: bool,
    is_one_comparison: bool,
    multiplier: Option<Multiplier>,
    /// Whether the strategy allows products.
    multiplies: bool,
    /// Whether the module is one function with a small stack frame.
    is_small: bool,
    /// Whether the module is the `const` arithmetic of a type so long that rustc's limit on steps is near.
    is_long_in_const: bool,
    /// Each helper, and each target on which it is called.
    called: BTreeSet<(Target, Helper)>,
}

impl Helpers {
    pub fn new<T>(settings: &Settings, variant: &Variant<T>, detail: Detail) -> Self {
        let Settings { is_const, options, .. } = *settings;
        Self {
            detail,
            dialect: Dialect::Scalar,
            vartime: options.vartime,
            targets: variant.targets.clone(),
            limb: variant.limb,
            is_const,
            compiler: options.compiler(),
            has_assembly: options.has_asm(),
            is_one_comparison: settings.is_one_comparison,
            multiplier: options.multiplier,
            multiplies: options.multiplies(),
            is_small: settings.is_short()
                && settings.is_within(Width::W32.bits())
                && settings.word.is_some()
                && options.unroll.is_none()
                && !settings.is_type,
            is_long_in_const: is_const
                && settings.is_type
                && variant.limb.count(Bits::of(&settings.modulus.value)) > flat::MOST_USUAL_LIMBS,
            called: BTreeSet::new(),
        }
    }

    /// For vector code on elements made of `word`s. Its helpers are the runtime's, and it never branches.
    pub fn for_vectors(&self, word: Width) -> Self {
        let (targets, called) = (Vec::new(), BTreeSet::new());
        Self { dialect: Dialect::vector(word), is_const: false, vartime: false, targets, called, ..*self }
    }

    /// A call of a helper on words of `width`.
    pub fn apply(&mut self, helper: fn(Width) -> Helper, width: Width, arguments: &[Expr]) -> Expr {
        Expr::Tight(if self.dialect.is_vector() {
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

    /// The most instructions that an operation may have and still be inlined everywhere.
    pub fn inline_limit(&self) -> usize {
        self.targets.iter().map(|target| target.inline_limit).max().unwrap_or(usize::MAX)
    }

    /// Whether any target of the module selects a word for less than a mask costs.
    fn may_select(&self) -> bool {
        self.targets.iter().any(|target| target.costs.select < target.costs.mask)
    }

    pub fn has_black_box(&self) -> bool {
        !self.is_const || self.compiler.has_const_barrier
    }

    /// `const fn` or `fn`, as the user's function is.
    pub fn keyword(&self) -> TokenStream {
        if self.is_const { quote!(const fn) } else { quote!(fn) }
    }

    pub fn call(&mut self, helper: Helper) -> Ident {
        self.called.extend(self.targets.iter().map(|&target| (target, helper)));
        helper.name(self.limb)
    }

    /// The same, from code that only some of the module's `targets` have.
    pub fn call_on(&mut self, helper: Helper, targets: &[Target]) -> Ident {
        self.called.extend(targets.iter().map(|&target| (target, helper)));
        helper.name(self.limb)
    }

    pub fn definitions(self) -> TokenStream {
        if self.detail == Detail::Outline {
            return TokenStream::new();
        }
        let mut defined = BTreeMap::<_, (TokenStream, Vec<Helper>, Vec<Target>)>::new();
        for &target in &self.targets {
            let mut open =
                Vec::from_iter(self.called.iter().filter(|(on, _)| *on == target).map(|(_, helper)| *helper));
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
        let define =
            |((helper, form), (rest, _, targets)): (_, (_, _, Vec<_>))| self.define(helper, form, &targets, &rest);
        defined.into_iter().flat_map(define).collect()
    }

    /// Every definition that `helper` can have in this module: each of its forms, on any targets that take that form.
    pub fn possible_definitions(&self, helper: Helper) -> impl Iterator<Item = TokenStream> {
        let forms = BTreeSet::from_iter(self.targets.iter().map(|&target| self.form(helper, target)));
        forms.into_iter().flat_map(move |form| {
            let all = Vec::from_iter(self.targets.iter().copied().filter(|&target| self.form(helper, target) == form));
            let rest = Body { module: self, form, callees: Vec::new() }.of(helper);
            (1..1u32 << all.len()).rev().map(move |subset| {
                let targets = (0..all.len()).filter(|index| subset >> index & 1 == 1).map(|index| all[index]);
                self.define(helper, form, &Vec::from_iter(targets), &rest)
            })
        })
    }

    /// `rest` is the signature and the body.
    fn define(&self, helper: Helper, form: Form, targets: &[Target], rest: &TokenStream) -> TokenStream {
        let (doc, cfg) = (doc([helper.describe().2]), cfg_among(targets, &self.targets));
        let (inline, keyword, name) = (self.inline(helper, form), self.keyword(), helper.name(self.limb));
        quote!(#doc #cfg #inline #keyword #name #rest)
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
    fn guarded(&mut self, value: TokenStream) -> TokenStream {
        if self.is_guarded() { self.barrier(value) } else { value }
    }

    /// `value`, such that the compiler knows nothing of it.
    fn barrier(&mut self, value: TokenStream) -> TokenStream {
        if self.module.has_black_box() {
            return quote!(::core::hint::black_box(#value));
        }
        let barrier = self.call(Helper::Barrier);
        quote!(#barrier(#value))
    }

    /// `then` on the targets where `condition` holds, and `otherwise` on the rest.
    fn either(&self, condition: TokenStream, then: TokenStream, otherwise: TokenStream) -> TokenStream {
        if self.callees.is_empty() {
            return quote!(#[cfg(#condition)] { #then } #[cfg(not(#condition))] { #otherwise });
        }
        // A helper that only one side calls would be unused on the other.
        quote!(if ::core::cfg!(#condition) { #then } else { #otherwise })
    }

    /// The signature and the body of `helper`.
    fn of(&mut self, helper: Helper) -> TokenStream {
        match helper {
            Helper::MulWide(width) => products::mul_wide(width, self),
            Helper::MulAdd(width) => products::mul_add(width, self),
            Helper::MulInto(width) => products::mul_into(width, self),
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
            Helper::AddIfEver(width) => selects::add_if_ever(width, self),
            Helper::AddMasked(width) if self.form == Form::Flat => flat::add_masked(width),
            Helper::AddProduct(width) if self.form == Form::Flat => flat::add_product(width),
            Helper::AddMasked(width) => arrays::add_masked(width, self),
            Helper::AddProduct(width) => arrays::add_product(width, Helper::MulAdd(width), self),
            Helper::AddScaled(width) if self.form == Form::Shared => arrays::shared_product(width, self),
            Helper::AddScaled(width) => arrays::add_product(width, Helper::ScaleAdd(width), self),
            Helper::Negate(width) => arrays::negate(width, self),
            Helper::Extract(width) => arrays::extract(width),
            Helper::Regroup(from, to) => arrays::regroup(from, to, self),
            Helper::Join(from, to) => barriers::join(from, to, self),
            Helper::Hidden => barriers::hidden(self),
            Helper::Finished => faults::finished(self),
            Helper::Barrier => barriers::in_old_const(),
            Helper::AtMost(width) => arrays::at_most(width, self),
        }
    }
}
