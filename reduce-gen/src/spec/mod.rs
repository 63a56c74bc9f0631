//! From tokens to a validated request: what to reduce, by what, into what.
//!
//! In: a macro's arguments and its item. Out: a spec, or an error at the token at fault; every error that a user can
//! cause by what they write is raised here. A spec is within all limits, and says what the user wrote. That its
//! result types hold every result is checked here for the sake of the message, and proved again with the code.

mod arguments;
pub mod attributes;
mod compiler;
pub mod derives;
mod expression;
mod factors;
pub mod field;
pub mod formula;
mod function;
pub mod module;
mod needs;
mod primality;
pub mod tower;
pub mod traits;
pub mod transform;
mod types;
mod validate;

pub use compiler::{Compiler, OLDEST_RUST};
pub use expression::screen_literals;
pub use function::Function;
/// Why a request cannot be served, at the tokens to blame.
pub use syn::{Error, Result};

use crate::target::{Multiplier, Possible, Sets, Target};
use crate::units::{Bits, Layout, Range, Width};
use arguments::Arguments;
use compiler::CURRENT_RUST;
use num_bigint::BigInt;
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;

pub const MAX_MODULUS_BITS: Bits = Bits(8192);
pub const MAX_INPUT_BITS: Bits = Bits(32768);

/// A value, with the tokens to blame for it.
#[derive(Clone, Debug)]
pub struct Located<T> {
    pub value: T,
    pub tokens: TokenStream,
}

impl<T> Located<T> {
    pub fn new(value: T, tokens: impl ToTokens) -> Self {
        Self { value, tokens: tokens.into_token_stream() }
    }

    pub fn error(&self, message: impl std::fmt::Display) -> syn::Error {
        syn::Error::new_spanned(&self.tokens, message)
    }
}

/// A family of methods that the user can force.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    Fold,
    Table,
    ShiftAdd,
    Barrett,
}

impl Strategy {
    pub const NAMES: [(&str, Self); 4] =
        [("fold", Self::Fold), ("table", Self::Table), ("shift-add", Self::ShiftAdd), ("barrett", Self::Barrett)];
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub limb: Option<Width>,
    pub multiplier: Option<Multiplier>,
    pub strategy: Option<Located<Strategy>>,
    pub max: Option<Located<BigInt>>,
    pub vartime: bool,
    pub asm: Sets,
    /// The instruction sets that the target is known not to have.
    pub absent: Sets,
    pub unroll: Option<Located<bool>>,
    pub lanes: Option<Located<usize>>,
    pub centered: Option<Located<bool>>,
    /// Set if the output must also suit a compiler that is older than the generator's own.
    pub old_rust: Option<Located<bool>>,
    /// The path of `reduce-runtime`, from the root.
    pub runtime: Option<Located<TokenStream>>,
    /// With none, all.
    pub targets: Option<Vec<Target>>,
}

impl Options {
    /// Leaves out what is not `possible`. If that were every class, the code is to raise its own error.
    pub fn restrict_to(&mut self, possible: &Possible) {
        if possible.tells_features && self.has_asm() && self.limb.is_none() {
            self.asm = Sets::ALL;
        }
        self.absent = Sets::ALL.those(|set| !possible.sets.has(set));
        let wanted = self.targets.clone().unwrap_or_else(|| Target::all().collect());
        let kept = Vec::from_iter(wanted.iter().copied().filter(|target| possible.classes.contains(target)));
        if !kept.is_empty() && kept != wanted {
            self.targets = Some(kept);
        }
    }

    pub fn has_asm(&self) -> bool {
        !self.asm.is_empty()
    }

    pub fn compiler(&self) -> Compiler {
        Compiler::new(self.old_rust.is_none())
    }

    /// The path by which generated code names `reduce-runtime`.
    pub fn runtime_path(&self) -> TokenStream {
        self.runtime.as_ref().map_or(quote::quote!(::reduce_runtime), |path| path.value.clone())
    }

    pub fn strategy(&self) -> Option<Strategy> {
        self.strategy.as_ref().map(|strategy| strategy.value)
    }

    pub fn multiplies(&self) -> bool {
        self.strategy() != Some(Strategy::ShiftAdd)
    }

    /// Refuses the options that are wrong for an item that `uses_vectors`, or for one that does not. `form` names those.
    fn agree_with_runtime(&self, uses_runtime: bool, form: &str) -> syn::Result<()> {
        match (&self.old_rust, &self.runtime) {
            (Some(rust), _) if uses_runtime => Err(rust.error(format!(
                "{form} calls `reduce-runtime`, which needs Rust 1.{CURRENT_RUST}; remove one of them"
            ))),
            (_, Some(runtime)) if !uses_runtime => {
                Err(runtime.error(format!("only {form} calls `reduce-runtime`; remove `runtime`")))
            }
            _ => Ok(()),
        }
    }
}

/// What functions and types have in common.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub modulus: &'a Located<BigInt>,
    pub options: &'a Options,
    pub is_const: bool,
    /// Whether the input is an unsigned word below twice the modulus, and only its residue is wanted.
    pub is_one_comparison: bool,
    pub is_type: bool,
    pub has_formulas: bool,
    pub has_transforms: bool,
    pub uses_vectors: bool,
    /// The word that the caller's numbers come in, if they fit one.
    pub word: Option<Width>,
    /// The length of the longest number to reduce, if there is a longest.
    pub longest: Option<Bits>,
}

impl Settings<'_> {
    /// What is valid in the request, but may not be what was meant.
    pub fn warnings(&self) -> Vec<syn::Error> {
        let numbers = [Some(self.modulus), self.options.max.as_ref()].into_iter().flatten();
        numbers.filter_map(|number| expression::warning(&number.tokens)).collect()
    }

    /// The classes of target that must have code.
    pub fn targets(&self) -> impl Iterator<Item = Target> {
        Target::all().filter(|target| self.options.targets.as_ref().is_none_or(|wanted| wanted.contains(target)))
    }

    /// Whether neither the modulus nor any number to reduce is longer than `bits`.
    pub fn is_within(&self, bits: Bits) -> bool {
        self.longest.is_some_and(|longest| longest.max(Bits::of(&self.modulus.value)) <= bits)
    }

    /// Whether each class of target works in its word for short inputs.
    pub fn is_short(&self) -> bool {
        self.options.limb.is_none() && self.is_within(Width::W64.bits())
    }
}

/// A fixed-size number in a signature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberType {
    pub layout: Layout,
    pub signed: bool,
}

impl NumberType {
    pub fn range(self) -> Range {
        self.layout.range(self.signed)
    }
}

#[derive(Clone, Debug)]
pub enum Input {
    /// One number, known to lie in `range`.
    Fixed { ty: NumberType, range: Range },
    /// One number of any length.
    Slice(Width),
    /// Every element of a slice, each known to lie in `range`. They have the residue's type, and are replaced.
    InPlace { word: Width, range: Range },
    /// `count` numbers side by side in one word, each known to lie in `range`.
    Lanes { word: Width, count: usize, range: Range },
}

/// The function's parameter, as its body sees it.
#[derive(Clone, Debug)]
pub struct Argument {
    pub name: Ident,
    pub by_reference: bool,
}

/// One function to generate.
#[derive(Clone, Debug)]
pub struct Spec {
    pub name: Ident,
    pub modulus: Located<BigInt>,
    pub input: Input,
    pub argument: Argument,
    pub residue: NumberType,
    pub quotient: Option<NumberType>,
    pub options: Options,
    pub is_const: bool,
}

impl Spec {
    /// The results that it may give.
    pub fn residues(&self) -> Range {
        residues(&self.modulus.value, &self.options)
    }

    pub fn settings(&self) -> Settings<'_> {
        let word = match &self.input {
            Input::Fixed { ty, .. } if ty.layout.is_word() => Some(ty.layout.width()),
            Input::InPlace { word, .. } => Some(*word),
            _ => None,
        };
        let longest = match &self.input {
            Input::Fixed { range, .. } | Input::InPlace { range, .. } | Input::Lanes { range, .. } => {
                Some(range.bits())
            }
            Input::Slice(_) => None,
        };
        let is_one_comparison = matches!(&self.input, Input::Fixed { range, .. }
            if !range.is_signed() && range.max < &self.modulus.value * 2u32)
            && word.is_some_and(|word| word <= Width::W64)
            && self.quotient.is_none()
            && self.options.centered.is_none();
        Settings {
            modulus: &self.modulus,
            options: &self.options,
            is_const: self.is_const,
            is_one_comparison,
            is_type: false,
            has_formulas: false,
            has_transforms: false,
            uses_vectors: matches!(self.input, Input::InPlace { .. }),
            word,
            longest,
        }
    }
}

fn residues(p: &BigInt, options: &Options) -> Range {
    let max = p - 1u32;
    let below_zero = if options.centered.is_some() { &max / 2u32 } else { BigInt::ZERO };
    Range::up_to(max).offset(&-below_zero)
}

/// The macros that generate a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionMacro {
    /// `#[reduce(MODULUS, ...)]`
    Reduce,
    /// `#[pseudo_mersenne(n = ..., omega = ..., ...)]`
    PseudoMersenne,
    /// `mersenne_mod!(MODULUS, TYPE)`
    MersenneMod,
}

/// The modulus that `tokens` spell.
pub fn modulus(tokens: TokenStream) -> syn::Result<BigInt> {
    Ok(Arguments::of_reduce(tokens, Span::call_site())?.modulus.value)
}

/// One use of a macro, taken apart.
pub struct Request {
    /// The function to give a body. It is known even for most bad requests, so that a stub can stand in.
    pub function: Option<Function>,
    pub spec: syn::Result<Spec>,
}

/// Reads a macro's `arguments` and, for an attribute, its `item`. Errors with no token of their own go to `call`.
pub fn parse(kind: FunctionMacro, arguments: TokenStream, item: TokenStream, call: Span) -> Request {
    let (function, arguments) = match kind {
        FunctionMacro::Reduce => (Function::split(item), Arguments::of_reduce(arguments, call)),
        FunctionMacro::PseudoMersenne => (Function::split(item), Arguments::of_pseudo_mersenne(arguments, call)),
        FunctionMacro::MersenneMod => match arguments::of_mersenne_mod(arguments, call) {
            Ok((item, arguments)) => (Function::split(item), arguments),
            Err(error) => return Request { function: None, spec: Err(error) },
        },
    };
    match function {
        Ok(function) => {
            let spec = arguments.and_then(|arguments| validate::spec(arguments, function.signature()?));
            Request { function: Some(function), spec }
        }
        Err(error) => Request { function: None, spec: Err(error) },
    }
}
