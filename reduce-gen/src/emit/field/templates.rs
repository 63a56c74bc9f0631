//! The parts of a type that are written once, as plain Rust in `templates/`, and which of them a type gets.

use super::{conversions, operators, sequences};
use crate::emit::assembly::{self, Syntax, syntax};
use crate::emit::conditions::has_conditional_move;
use crate::emit::helpers::old_barrier;
use crate::ir::{Callee, Constants, TypeCode};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Builtin, Function};
use crate::spec::module::Module;
use crate::spec::traits::{Ff, FfVersion, Serde};
use crate::target::InstructionSet;
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

macro_rules! template {
    ($name:literal) => {
        include_str!(concat!("templates/", $name, ".rs")).parse::<TokenStream>().expect("a template is Rust")
    };
}

#[derive(Default)]
pub struct Templates {
    /// What goes in the module `arithmetic`, beside the kernel.
    pub inner: TokenStream,
    /// What goes there too, but is as public as the type.
    pub public: TokenStream,
    /// What goes in the user's scope. It has names that begin with `__` for [`super::blanks`] to replace.
    pub outer: TokenStream,
}

impl Templates {
    /// `has_assembly` is whether a product has, on any target.
    pub fn of<P>(
        spec: &TypeSpec,
        TypeCode { constants, square_root, variants, .. }: &TypeCode<P>,
        has_assembly: bool,
        module: Option<&Module>,
    ) -> Self {
        let mut this = Self::default();
        this.inner.extend([compiler(spec), template!("element"), template!("encoding"), powers(spec), inversion(spec)]);
        this.outer.extend([template!("methods"), operators::of_element(spec.bits(), has_assembly)]);
        this.inner.extend(has_assembly.then(|| {
            for_each_set(
                |syntax| syntax.by_value,
                quote!(
                    #[inline(always)]
                    pub(super) const fn limb_by_limb(element: &Element) -> &Element {
                        element
                    }
                ),
            )
        }));
        let is_field = spec.is_field();
        this.inner.extend((is_field || spec.bits() > Width::W64.bits()).then(|| template!("repeat")));
        let calls = |callee| square_root.iter().flat_map(|part| &part.calls).any(|call| call.callee == callee);
        let mut of_formulas =
            variants.iter().flat_map(|variant| &variant.code.formulas).flat_map(|fused| &fused.sequence.calls);
        let formulas_call = of_formulas.any(|call| sequences::template(&call.callee).is_some());
        this.inner.extend((formulas_call || calls(Callee::Equal)).then(|| template!("select_flag")));
        this.inner.extend(formulas_call.then(|| template!("formula_calls")));
        if is_field {
            this.add(template!("sqrt"), template!("field_methods"));
            this.inner.extend(calls(Callee::Equal).then(|| template!("flags")));
            this.inner.extend(calls(Callee::Join).then(|| template!("join")));
        }
        this.inner.extend((spec.full || spec.traits.num_traits).then(|| template!("reciprocal")));
        if spec.full {
            this.full(spec);
        } else {
            this.outer.extend(template!("plain_text"));
        }
        this.outer.extend(spec.montgomery.then(|| template!("montgomery_methods")));
        this.outer.extend((!spec.formulas.functions.is_empty()).then(|| template!("formula_check")));
        this.traits(spec, constants);
        let builtins = Vec::from_iter(module.iter().flat_map(|module| &module.functions).filter_map(Function::builtin));
        if !builtins.is_empty() {
            this.add(template!("tower"), template!("extension_base"));
            this.inner.extend(spec.traits.serde.map(|_| template!("tower_serde")));
        }
        if builtins.contains(&Builtin::Invert) {
            this.inner.extend([template!("tower_field")].into_iter().chain((!spec.full).then(|| legendre(spec))));
        }
        let (runtime, uses_runtime) = (spec.options.runtime_path(), spec.simd || spec.needs().plans);
        this.inner.extend(uses_runtime.then(|| quote!(use #runtime as runtime;)));
        if spec.simd || !spec.transforms.is_empty() {
            this.add(template!("stored"), template!("stored_methods"));
        }
        this.inner.extend((!spec.transforms.is_empty()).then(|| transforms(spec, uses_runtime)));
        if spec.simd {
            this.add(template!("simd"), template!("simd_methods"));
            this.outer.extend(operators::of_packed());
        }
        this
    }

    fn add(&mut self, inner: TokenStream, outer: TokenStream) {
        self.inner.extend(inner);
        self.outer.extend(outer);
    }

    fn full(&mut self, spec: &TypeSpec) {
        self.add(template!("in_const"), template!("full_methods"));
        self.add(template!("numbers"), template!("multiplier"));
        self.outer.extend([operators::division(), conversions::of_integers(spec.bits())]);
        self.outer.extend(spec.modulus.value.bit(0).then(|| template!("half")));
        if spec.is_field() {
            self.add(legendre(spec), template!("legendre_method"));
        }
    }

    fn traits(&mut self, spec: &TypeSpec, constants: &Constants) {
        let traits = &spec.traits;
        if let Some(ff) = &traits.ff {
            self.ff(&ff.value, spec.full, constants);
        }
        if let Some(serde) = traits.serde {
            let encoding = match serde {
                Serde::Bytes => template!("serde"),
                Serde::Hex => template!("serde_hex"),
            };
            let common = template!("serde_common");
            self.add(quote!(pub(super) mod stored { #common #encoding }), template!("serde_traits"));
        }
        if traits.zeroize {
            self.outer.extend(quote!(impl ::zeroize::DefaultIsZeroes for __Type {}));
            self.outer
                .extend((spec.full && spec.simd).then(|| quote!(impl ::zeroize::DefaultIsZeroes for __Packed {})));
        }
        if traits.num_traits {
            self.outer.extend([template!("num_traits"), conversions::powers()]);
        }
        self.outer.extend(traits.rand.then(|| distribution(quote!(__Type), sample)));
    }

    fn ff(&mut self, ff: &Ff, is_full: bool, constants: &Constants) {
        let is_big_endian = ff.is_big_endian;
        self.add(template!("repr"), template!("ff"));
        self.inner.extend(quote!(const IS_BIG_ENDIAN: bool = #is_big_endian;));
        self.outer.extend(match &ff.repr {
            Some(ty) => quote! {
                type __Repr = #ty;
                const _: () = ::core::assert!(
                    ::core::mem::size_of::<__Repr>() >= arithmetic::BYTES,
                    "`repr_type` has too few bytes for an element"
                );
            },
            None if constants.bytes <= 32 => quote! { type __Repr = [u8; arithmetic::BYTES]; },
            None => {
                self.public.extend(template!("long_repr"));
                quote! { type __Repr = arithmetic::Repr; }
            }
        });
        self.outer.extend(ff.has_bits.then(|| template!("ff_bits")));
        self.outer.extend(is_full.then(|| template!("ff_uniform")));
        if constants.field.iter().flat_map(|field| &field.ff).any(|ff| ff.zeta.is_some()) {
            self.outer.extend(quote! {
                impl ::ff::WithSmallOrderMulGroup<3> for __Type {
                    const ZETA: Self = Self { limbs: arithmetic::import(&arithmetic::ZETA) };
                }
            });
        }
    }
}

/// The methods and traits of an extension that has these `builtins`.
pub fn of_extension(TypeSpec { traits, .. }: &TypeSpec, builtins: &[Builtin]) -> TokenStream {
    let optional = [
        builtins.contains(&Builtin::Invert).then(|| template!("extension_field")),
        builtins.contains(&Builtin::Conjugate).then(|| template!("extension_conjugate")),
        builtins.contains(&Builtin::Scale).then(|| template!("extension_simd")),
        traits.ff.as_ref().map(|_| template!("extension_ff")),
        traits.serde.map(|_| template!("extension_serde")),
        traits.zeroize.then(|| quote!(impl ::zeroize::DefaultIsZeroes for __Extension {})),
        traits.rand.then(|| distribution(quote!(__Extension), sample_coefficients)),
    ];
    [template!("extension")].into_iter().chain(optional.into_iter().flatten()).collect()
}

/// The loops of a type's transforms.
fn transforms(spec: &TypeSpec, uses_runtime: bool) -> TokenStream {
    let route = if uses_runtime {
        quote!(
            use super::runtime::simd::Route;
        )
    } else {
        quote!(
            type Route = ();
        )
    };
    let (loops, units) =
        (template!("transform"), if spec.simd { template!("transform_simd") } else { template!("transform_scalar") });
    let fixed = spec.transforms.iter().any(|transform| transform.len.is_some()).then(|| template!("transform_fixed"));
    let plans = spec.needs().plans.then(|| template!("transform_plan"));
    quote!(pub(super) mod transform { #route #loops #units #fixed #plans })
}

/// The methods of one of them.
pub fn of_transform(is_plan: bool, is_valid: bool) -> TokenStream {
    match (is_plan, is_valid) {
        (true, true) => template!("transform_plan_methods"),
        (true, false) => template!("transform_plan_stand_in"),
        (false, true) => template!("transform_fixed_methods"),
        (false, false) => template!("transform_fixed_stand_in"),
    }
}

/// Statements that make a random element, where this one fills `bytes`.
type Sampler = fn(TokenStream) -> TokenStream;

fn distribution(ty: TokenStream, sample: Sampler) -> TokenStream {
    let sample = sample(quote!(other.fill_bytes(&mut bytes)));
    quote! {
        impl ::rand::distr::Distribution<#ty> for ::rand::distr::StandardUniform {
            /// With 128 bits to spare, the bias is negligible.
            fn sample<__R: ::rand::Rng + ?::core::marker::Sized>(&self, other: &mut __R) -> #ty { #sample }
        }
    }
}

/// The method of `ff::Field` that differs between its versions, if the type has that trait.
pub fn random(spec: &TypeSpec, sample: Sampler) -> TokenStream {
    let Some(ff) = &spec.traits.ff else { return TokenStream::new() };
    let doc = quote!(#[doc = " With 128 bits to spare, the bias is negligible."]);
    if ff.value.version == FfVersion::V13 {
        let sample = sample(quote!(other.fill_bytes(&mut bytes)));
        return quote!(#doc fn random(mut other: impl ::rand_core::RngCore) -> Self { #sample });
    }
    let sample = sample(quote!(other.try_fill_bytes(&mut bytes)?));
    quote! {
        #doc
        fn try_random<__R: ::rand_core::TryRng + ?::core::marker::Sized>(other: &mut __R) -> Result<Self, __R::Error> {
            Ok({ #sample })
        }
    }
}

pub fn sample_coefficients(fill: TokenStream) -> TokenStream {
    quote! {
        let mut values = [arithmetic::ZERO; <__Extension as arithmetic::Level>::DIMENSION];
        for value in &mut values {
            let mut bytes = [0; arithmetic::BYTES + 16];
            #fill;
            *value = arithmetic::from_le_bytes_reduced(&bytes);
        }
        let mut values = values.iter();
        arithmetic::from_coordinates(|| *::core::iter::Iterator::next(&mut values).unwrap_or(&arithmetic::ZERO))
    }
}

pub fn sample(fill: TokenStream) -> TokenStream {
    quote!(let mut bytes = [0; arithmetic::BYTES + 16]; #fill; __Type::from_le_bytes_reduced(&bytes))
}

/// The `cfg` of the targets whose instruction set has no such `template`.
fn without(template: fn(&Syntax) -> Option<&'static str>) -> TokenStream {
    assembly::elsewhere(InstructionSet::ALL.into_iter().filter(|&set| template(syntax(set)).is_some()))
}

/// The `template` of each instruction set under its `cfg`, and `portable` on every other target.
fn for_each_set(template: fn(&Syntax) -> Option<&'static str>, portable: TokenStream) -> TokenStream {
    let under_condition = |set| {
        let (condition, item) =
            ((syntax(set).condition)(), template(syntax(set))?.parse::<TokenStream>().expect("a template is Rust"));
        Some(quote!(#[cfg(#condition)] #item))
    };
    let (items, elsewhere) = (InstructionSet::ALL.map(under_condition), without(template));
    quote!(#(#items)* #[cfg(#elsewhere)] #portable)
}

fn compiler(spec: &TypeSpec) -> TokenStream {
    let (compiler, barrier, elsewhere) = (spec.options.compiler(), old_barrier(), without(|syntax| syntax.divsteps));
    let (definitions, has_move) = match compiler.has_select {
        true => (template!("rust_current"), has_conditional_move()),
        false => {
            let slices = template!("rust_old");
            let has_move = if spec.options.has_asm() { quote!(not(#elsewhere)) } else { quote!(any()) };
            (quote!(#slices #[inline(always)] const fn barrier #barrier), has_move)
        }
    };
    quote! {
        #definitions
        /// Whether the steps of inversion can be sure of a conditional move.
        const HAS_MOVE: bool = ::core::cfg!(#has_move);
    }
}

fn inversion(spec: &TypeSpec) -> TokenStream {
    let (portable, needs) = (template!("word_steps"), spec.needs());
    let steps = if spec.options.has_asm() { for_each_set(|syntax| syntax.divsteps, portable) } else { portable };
    let (extra, secret, public) = if spec.needs().word_gcd {
        (Some(template!("word_gcd")), quote!(invert_word::<false>), quote!(invert_word::<true>))
    } else {
        let gcd = (spec.options.vartime || needs.public_inverse).then(|| template!("gcd"));
        (gcd, quote!(invert_by_divsteps), quote!(invert_by_gcd))
    };
    let usual = if spec.options.vartime { &public } else { &secret };
    let public = needs.public_inverse.then(|| quote!(const INVERT_PUBLIC_MODULO_ODD: Inverter = #public;));
    let (digits, divsteps, invert) = (template!("digits"), template!("divsteps"), template!("invert"));
    quote!(#digits #steps #divsteps #extra const INVERT_MODULO_ODD: Inverter = #usual; #public #invert)
}

fn legendre(spec: &TypeSpec) -> TokenStream {
    let (extra, chosen) = if spec.needs().word_gcd {
        (Some(template!("word_legendre")), quote!(non_square_word))
    } else {
        (None, quote!(non_square_by_divsteps))
    };
    let (shared, has_select) = (template!("legendre"), spec.options.compiler().has_select);
    quote!(const CHOOSES_IN_SECRET: bool = #has_select; #shared #extra const NON_SQUARE: fn(&[u64; WORDS]) -> u8 = #chosen;)
}

fn powers(spec: &TypeSpec) -> TokenStream {
    let (extra, chosen) = match spec.bits() {
        bits if bits <= Width::W64.bits() => return template!("word_pow"),
        _ if spec.needs().runtime_powers => (template!("long_pow"), quote!(pow_in_runtime)),
        _ => (TokenStream::new(), quote!(pow_by_windows)),
    };
    [template!("pow"), extra, quote!(pub(super) use self::#chosen as pow;)].into_iter().collect()
}
