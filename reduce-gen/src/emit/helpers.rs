//! The few functions that generated code is written in. A module gets those that it calls.

use super::dialect::Dialect;
use super::loops;
use super::syntax::{Expr, count, doc, double_type, ident, word_type};
use crate::spec::Settings;
use crate::units::{Layout, Width};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    MulWide(Width),
    MulAdd(Width),
    AddCarry(Width),
    SubBorrow(Width),
    Mask(Width),
    AddIf(Width),
    /// With a branch that is seldom taken.
    AddIfEver(Width),
    AddMasked(Width),
    AddProduct(Width),
    Negate(Width),
    Extract(Width),
    Regroup(Width, Width),
    AtMost(Width),
}

impl Helper {
    /// A helper names its width only if that is not the `limb`.
    fn name(self, limb: Width) -> Ident {
        let (stem, width) = match self {
            Self::MulWide(width) => ("mul_wide", width),
            Self::MulAdd(width) => ("mul_add", width),
            Self::AddCarry(width) => ("add_carry", width),
            Self::SubBorrow(width) => ("sub_borrow", width),
            Self::Mask(width) => ("mask_of", width),
            Self::AddIf(width) => ("add_if", width),
            Self::AddIfEver(width) => ("add_if_ever", width),
            Self::AddMasked(width) => ("add_masked", width),
            Self::AddProduct(width) => ("add_product", width),
            Self::Negate(width) => ("negate", width),
            Self::Extract(width) => ("extract", width),
            Self::AtMost(width) => ("at_most", width),
            Self::Regroup(from, to) => return ident(&format!("regroup_u{}_u{}", from.bits(), to.bits())),
        };
        if width == limb { ident(stem) } else { ident(&format!("{stem}_u{}", width.bits())) }
    }

    fn purpose(self) -> &'static str {
        match self {
            Self::MulWide(_) => "The low and the high word of `a·b`.",
            Self::MulAdd(_) => "The low and the high word of `a·b + c + d`.",
            Self::AddCarry(_) => "`a + b + carry`, and the carry out of it.",
            Self::SubBorrow(_) => "`a - b - borrow`, and the borrow out of it.",
            Self::Mask(_) => "All ones if `bit` is 1, and zero if it is 0.",
            Self::AddIf(_) => "`base + addend` if `bit` is 1, and `base` if it is 0.",
            Self::AddIfEver(_) => "`base`, unless `bit` is 1, which is rare: then `base + addend`.",
            Self::AddMasked(_) => "Adds `limbs & mask` at limb `offset`. What does not fit is dropped.",
            Self::AddProduct(_) => "Adds `outer·inner` at limb `offset`. What does not fit is never computed.",
            Self::Negate(_) => "Negates `sum` in two's complement.",
            Self::Extract(_) => "`len` bits of `source`, from bit `start`.",
            Self::Regroup(..) => "The same number in other limbs, padded with zeros.",
            Self::AtMost(_) => "Whether `x <= max`. Only debug builds call it.",
        }
    }
}

pub struct Helpers {
    pub dialect: Dialect,
    limb: Width,
    is_const: bool,
    pub vartime: bool,
    pub multiplies: bool,
    called: BTreeSet<Helper>,
}

impl Helpers {
    pub fn new(settings: &Settings, limb: Width) -> Self {
        let Settings { is_const, options, .. } = *settings;
        Self {
            dialect: Dialect::Scalar,
            limb,
            is_const,
            vartime: options.vartime,
            multiplies: options.multiplies(),
            called: BTreeSet::new(),
        }
    }

    /// For vector code, whose helpers are the runtime's, and which never branches.
    pub fn for_vectors(&self) -> Self {
        Self { dialect: Dialect::Vector, is_const: false, vartime: false, called: BTreeSet::new(), ..*self }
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

    /// `const fn` or `fn`, as the user's function is.
    pub fn keyword(&self) -> TokenStream {
        if self.is_const { quote!(const fn) } else { quote!(fn) }
    }

    pub fn call(&mut self, helper: Helper) -> Ident {
        self.called.insert(helper);
        helper.name(self.limb)
    }

    pub fn definitions(mut self) -> TokenStream {
        let mut defined = BTreeSet::new();
        let mut tokens = TokenStream::new();
        // A helper may call others.
        while let Some(&helper) = self.called.difference(&defined).next() {
            defined.insert(helper);
            let (doc, keyword, name) = (doc([helper.purpose()]), self.keyword(), helper.name(self.limb));
            let is_long = matches!(helper, Helper::AddProduct(_) | Helper::AddMasked(_));
            let inline = if is_long { quote!(#[inline]) } else { quote!(#[inline(always)]) };
            let rest = self.signature_and_body(helper);
            tokens.extend(quote!(#doc #inline #keyword #name #rest));
        }
        tokens
    }

    fn signature_and_body(&mut self, helper: Helper) -> TokenStream {
        match helper {
            Helper::MulWide(width) => mul_wide(width),
            Helper::MulAdd(width) => mul_add(width),
            Helper::AddCarry(width) => self.add_carry(width),
            Helper::SubBorrow(width) => self.sub_borrow(width),
            Helper::Mask(width) => self.mask(width),
            Helper::AddIf(width) => self.add_if(width),
            Helper::AddIfEver(width) => add_if_ever(width),
            Helper::AddMasked(width) => loops::add_masked(width, self),
            Helper::AddProduct(width) => loops::add_product(width, self),
            Helper::Negate(width) => loops::negate(width, self),
            Helper::Extract(width) => loops::extract(width),
            Helper::Regroup(from, to) => loops::regroup(from, to),
            Helper::AtMost(width) => loops::at_most(width, self),
        }
    }

    fn add_carry(&self, width: Width) -> TokenStream {
        let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
        let portable = quote! {
            let total = (a as #double).wrapping_add(b as #double).wrapping_add(carry as #double);
            (total as #ty, (total >> #bits) as #ty)
        };
        self.chain_link(width, "carry", "_addcarry_u64", portable)
    }

    fn sub_borrow(&self, width: Width) -> TokenStream {
        let ty = word_type(width);
        let portable = quote! {
            let (partial, first) = a.overflowing_sub(b);
            let (difference, second) = partial.overflowing_sub(borrow);
            (difference, (first | second) as #ty)
        };
        self.chain_link(width, "borrow", "_subborrow_u64", portable)
    }

    /// x86-64's intrinsics are safe, and keep a chain in the carry flag even where an operand
    /// is a constant, which no portable spelling does. They are not `const`.
    fn chain_link(&self, width: Width, flag: &str, intrinsic: &str, portable: TokenStream) -> TokenStream {
        let (ty, flag, intrinsic) = (word_type(width), ident(flag), ident(intrinsic));
        let body = if self.is_const || width != Width::W64 {
            portable
        } else {
            quote! {
                #[cfg(target_arch = "x86_64")]
                {
                    let mut word = 0;
                    let #flag = ::core::arch::x86_64::#intrinsic(#flag as u8, a, b, &mut word);
                    (word, #flag as u64)
                }
                #[cfg(not(target_arch = "x86_64"))]
                { #portable }
            }
        };
        quote!((a: #ty, b: #ty, #flag: #ty) -> (#ty, #ty) { #body })
    }

    /// The barrier hides that the mask has only two values, which would invite a branch.
    fn mask(&self, width: Width) -> TokenStream {
        let ty = word_type(width);
        let mask =
            if self.vartime { quote!(bit.wrapping_neg()) } else { quote!(::core::hint::black_box(bit.wrapping_neg())) };
        quote!((bit: #ty) -> #ty { #mask })
    }

    fn add_if(&mut self, width: Width) -> TokenStream {
        let ty = word_type(width);
        let body = if self.vartime {
            quote!(if bit != 0 { base.wrapping_add(addend) } else { base })
        } else {
            let mask = self.call(Helper::Mask(width));
            let masked = quote!(base.wrapping_add(addend & #mask(bit)));
            // These processors have a conditional move, which the hint keeps from becoming a branch. It is not `const`.
            let selected = quote! {
                if ::core::cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) {
                    ::core::hint::select_unpredictable(bit != 0, base.wrapping_add(addend), base)
                } else {
                    #masked
                }
            };
            if self.is_const { masked } else { selected }
        };
        quote!((bit: #ty, base: #ty, addend: #ty) -> #ty { #body })
    }
}

fn mul_wide(width: Width) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    quote! {
        (a: #ty, b: #ty) -> (#ty, #ty) {
            let product = (a as #double).wrapping_mul(b as #double);
            (product as #ty, (product >> #bits) as #ty)
        }
    }
}

fn mul_add(width: Width) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    quote! {
        (a: #ty, b: #ty, c: #ty, d: #ty) -> (#ty, #ty) {
            let total = (a as #double).wrapping_mul(b as #double).wrapping_add(c as #double).wrapping_add(d as #double);
            (total as #ty, (total >> #bits) as #ty)
        }
    }
}

/// The barrier keeps the compiler from trading the branch for a selection, which every value would wait for.
fn add_if_ever(width: Width) -> TokenStream {
    let ty = word_type(width);
    quote! {
        (bit: #ty, base: #ty, addend: #ty) -> #ty {
            if bit == 0 {
                return base;
            }
            ::core::hint::cold_path();
            ::core::hint::black_box(base.wrapping_add(addend))
        }
    }
}
