//! The command line.

use crate::emit::c;
use crate::source::Language;
use crate::spec::{MAX_INPUT_BITS, Strategy};
use crate::target::{Multiplier, Target};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, CommandFactory, Parser, value_parser};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  reduce-gen code '2^255 - 19' --tests --output src/p25519.rs
  reduce-gen code 3329 --field --name Fq
  reduce-gen code --file items.rs --output src/generated.rs --check
  reduce-gen code '2^255 - 19' --field --name fe --lang c --output fe.h
  reduce-gen verify src/generated.rs
  reduce-gen upgrade src/generated.rs
  reduce-gen explain 1000000007 --input-bits 64 --target thumbv6m
  reduce-gen table '2^256 - 2^32 - 977' --input-bits 512 --limb 64

Exit status: 0 on success, 1 for bad input or a file that is stale or not proved, 2 for a bad command line.";

/// Generates proved, unrolled modular reduction code for any modulus.
#[derive(Parser)]
#[command(name = "reduce-gen", version, after_help = EXAMPLES)]
pub enum Command {
    /// Print Rust that stands alone, or a C header
    Code {
        #[command(flatten)]
        items: Items,
        /// Generate code only for this class of target; it may be repeated [default: all]
        #[arg(long, value_name = "CLASS", conflicts_with = "file", value_parser = one_of(Target::all().map(|target| (target.name, target))))]
        target: Vec<Target>,
        /// The language of the output
        #[arg(long, value_name = "LANGUAGE", default_value = "rust", value_parser = one_of([("rust", Language::Rust), ("c", Language::C)]))]
        lang: Language,
        /// Add tests made from the worst cases of the analysis
        #[arg(long)]
        tests: bool,
        /// Write to this file, in one step and only if it would change
        #[arg(long, short, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Write nothing, and fail if the output file is not up to date
        #[arg(long, requires = "output")]
        check: bool,
    },
    /// Prove a generated file again, from its text alone
    Verify {
        /// The file, or `-` for standard input
        file: PathBuf,
    },
    /// Generate each item of a generated file again, from the request that it records
    Upgrade {
        /// The file, which is replaced in one step, or `-` for standard input and output
        file: PathBuf,
    },
    /// Show the methods considered, each stage's bound, and what was proved
    Explain {
        #[command(flatten)]
        items: Items,
        /// Show only this class of target
        #[arg(long, value_name = "CLASS", value_parser = one_of(Target::all().map(|target| (target.name, target))))]
        target: Option<Target>,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print the residue of each limb's place value in hex, lowest limb first
    Table {
        /// A number or an expression, such as 3329 or '2^255 - 19'
        #[arg(required = true, allow_negative_numbers = true)]
        modulus: Vec<String>,
        #[command(flatten)]
        sizes: Sizes,
    },
}

#[derive(Args)]
pub struct Sizes {
    /// The length of the input [default: twice that of the modulus]
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..=MAX_INPUT_BITS.0.into()))]
    pub input_bits: Option<u32>,
    /// The bits of a limb [default: 64 in arrays, and the target's own word in arithmetic]
    #[arg(long, value_name = "W", value_parser = one_of([("8", 8), ("16", 16), ("32", 32), ("64", 64u32)]))]
    pub limb: Option<u32>,
}

/// What to generate: one item for a modulus, or those of a file.
#[derive(Args)]
pub struct Items {
    /// A number or an expression, such as 3329 or '2^255 - 19'
    #[arg(required_unless_present = "file", allow_negative_numbers = true)]
    pub modulus: Vec<String>,
    /// Read annotated items from this file, or from standard input if it is `-`
    #[arg(long, value_name = "ITEMS.rs")]
    #[arg(conflicts_with_all = ["modulus", "input_bits", "limb", "strategy", "multiplier", "vartime", "asm", "field", "ring", "name", "rust", "with"])]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub sizes: Sizes,
    /// Force a method [default: the cheapest mix]
    #[arg(long, value_name = "S", value_parser = Strategy::NAMES.map(|(name, _)| name))]
    pub strategy: Option<String>,
    /// What the processor's multiplier gives [default: what the target implies]
    #[arg(long, value_name = "M", value_parser = Multiplier::NAMES.map(|(name, _)| name))]
    pub multiplier: Option<String>,
    /// The data is public, so the code may branch on it
    #[arg(long)]
    pub vartime: bool,
    /// Add assembly for x86-64 and AArch64; --asm=umaal also for 32-bit Arm, and promises that it has that instruction, which C can tell by itself
    #[arg(long, value_name = "PROMISE", num_args = 0..=1, require_equals = true)]
    pub asm: Option<Option<String>>,
    /// The oldest compiler that must build the output, from 1.85 [default: 1.95]
    #[arg(long, value_name = "VERSION")]
    pub rust: Option<String>,
    /// Any other option of the macros, such as full or 'serde = "hex"'; it may be repeated
    #[arg(long, value_name = "OPTION", value_parser = option)]
    pub with: Vec<String>,
    /// Generate a type with all the arithmetic of a prime field
    #[arg(long, conflicts_with_all = ["ring", "input_bits", "strategy"])]
    pub field: bool,
    /// The same for any modulus, without square roots
    #[arg(long, conflicts_with_all = ["input_bits", "strategy"])]
    pub ring: bool,
    /// The name of the function or type [default: reduce, or Element]
    #[arg(long)]
    pub name: Option<String>,
    /// `code` sets these.
    #[arg(skip)]
    pub targets: Vec<Target>,
    #[arg(skip)]
    pub language: Language,
}

impl Command {
    /// The command line, or else its fault is printed and the process ends.
    pub fn read() -> Self {
        let mut command = Self::parse();
        if let Self::Code { items, target, lang, .. } = &mut command {
            (items.targets, items.language) = (target.clone(), *lang);
        }
        if let Self::Code { items, .. } | Self::Explain { items, .. } = &command
            && let Some(name) = &items.name
            && let Some(fault) = fault_of_name(name, items.language)
        {
            let message = format!("invalid value '{}' for '--name <NAME>': this {fault}", name.escape_debug());
            Self::command().error(ErrorKind::ValueValidation, message).exit();
        }
        command
    }
}

fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser {
    let choices = Vec::from_iter(choices);
    let names = PossibleValuesParser::new(choices.iter().map(|(name, _)| *name));
    names
        .try_map(move |name| choices.iter().find(|(known, _)| *known == name).map(|(_, value)| *value).ok_or("unknown"))
}

fn fault_of_name(text: &str, language: Language) -> Option<&'static str> {
    let is_identifier = |text: &str| syn::parse_str::<syn::Ident>(text).is_ok_and(|name| name == text && name != "gen");
    match language {
        Language::Rust => (!is_identifier(text)).then_some("is not a Rust identifier"),
        Language::C => c::names::fault_of_item(text).or_else(|| {
            (!is_identifier(&format!("r#{text}"))).then_some("is a word that the generator keeps for Rust's paths")
        }),
    }
}

/// Whole tokens, on one line, so that the text can neither close the attribute nor the comment that records it.
fn option(text: &str) -> Result<String, &'static str> {
    let is_plain = !text.contains(char::is_control) && !text.contains("//") && !text.contains("/*");
    let is_shallow = text.matches(['(', '[', '{']).count() < 100;
    let starts_with_name = text.trim_start().starts_with(|first: char| first.is_ascii_lowercase());
    if is_plain && is_shallow && starts_with_name && text.parse::<proc_macro2::TokenStream>().is_ok() {
        Ok(text.into())
    } else {
        Err("write an option as in a macro, such as full or 'serde = \"hex\"'")
    }
}
