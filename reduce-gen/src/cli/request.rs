//! Turns a command line into annotated items, and back into the command that gives them again.

use super::arguments::{Items, Sizes};
use crate::notation::number;
use crate::source::{Error, Language};
use crate::spec;
use crate::units::{Bits, Width};
use num_bigint::BigInt;
use std::io::Read;
use std::path::Path;
use std::{fs, io};

/// The words of a modulus, which a shell splits if it is not quoted, as a string literal.
fn literal(words: &[String]) -> String {
    format!("{:?}", words.join(" "))
}

pub fn modulus(words: &[String]) -> Result<BigInt, Error> {
    let literal = literal(words);
    syn::parse_str(&literal).and_then(spec::modulus).map_err(|error| Error::in_source(&error, &literal))
}

/// The modulus as it was written, if that means the same in a comment of one line; otherwise in decimal.
fn one_line(words: &[String]) -> String {
    let line = words.iter().flat_map(|word| word.split_ascii_whitespace()).collect::<Vec<_>>().join(" ");
    match (modulus(words), modulus(std::slice::from_ref(&line))) {
        (Ok(value), again) if again.as_ref() != Ok(&value) => value.to_string(),
        _ => line,
    }
}

/// The bytes of the file at `path`, or of standard input if that is `-`.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let read = if path == "-" { io::stdin().read_to_end(&mut bytes).map(|_| bytes) } else { fs::read(path) };
    read.map_err(|error| Error::new(format!("cannot read it: {error}")))
}

impl Sizes {
    pub fn input(&self, p: &BigInt) -> Bits {
        self.input_bits.map_or(Bits::of(p) * 2, Bits)
    }

    pub fn width(&self) -> Width {
        self.limb.and_then(|bits| Width::holding(Bits(bits))).unwrap_or(Width::W64)
    }
}

impl Items {
    /// The annotated items.
    pub fn source(&self) -> Result<Vec<u8>, Error> {
        let Some(path) = &self.file else {
            return Ok(self.item(&modulus(&self.modulus)?).into_bytes());
        };
        read(path)
    }

    fn item(&self, p: &BigInt) -> String {
        let mut arguments = vec![literal(&self.modulus)];
        arguments.extend(self.sizes.limb.map(|bits| format!("limb = {bits}")));
        arguments.extend(self.strategy.iter().map(|name| format!("strategy = {name:?}")));
        arguments.extend(self.multiplier.iter().map(|name| format!("multiplier = {name:?}")));
        arguments.extend(self.vartime.then(|| "vartime".into()));
        arguments.extend(
            self.asm.iter().map(|promise| promise.as_ref().map_or("asm".into(), |name| format!("asm = {name:?}"))),
        );
        arguments.extend(self.rust.iter().map(|version| format!("rust = {version:?}")));
        let classes: Vec<_> = self.targets.iter().map(|target| target.name).collect();
        arguments.extend((!classes.is_empty()).then(|| format!("targets = {:?}", classes.join(", "))));
        arguments.extend(self.with.iter().cloned());
        // Rust's keywords are free in C.
        let name = self
            .name
            .as_ref()
            .map(|name| if self.language == Language::C { format!("r#{name}") } else { name.clone() });
        if self.field || self.ring {
            let (kind, name) = (if self.field { "field" } else { "ring" }, name.as_deref().unwrap_or("Element"));
            return format!(
                "#[{kind}({})] #[doc = \" An integer modulo {}.\"] pub struct {name};",
                arguments.join(", "),
                number(p)
            );
        }

        let (input, output) = (self.sizes.input(p), Bits::of(&(p - 1u32)).max(Bits::ONE));
        // Rust has arrays on both sides or on neither. C has no word of 128 bits, and returns a word where it can.
        let is_word = |bits: Bits| match self.language {
            Language::Rust => input.max(output) <= Width::W128.bits(),
            Language::C => bits <= Width::W64.bits(),
        };
        let width = |bits| Width::holding(bits).filter(|_| is_word(bits)).unwrap_or(self.sizes.width());
        let is_centered = self.with.iter().any(|option| option.trim() == "centered");
        let ty = |bits, is_signed| match width(bits) {
            word if is_word(bits) => format!("{}{}", if is_signed { 'i' } else { 'u' }, word.bits()),
            limb => format!("[u{}; {}]", limb.bits(), limb.count(bits)),
        };
        // A length that the user gave is a promise. The default fills its type.
        let is_promise = self.sizes.input_bits.is_some() && input.round_up(width(input).bits()) != input;
        arguments.extend(is_promise.then(|| format!("max = 2^{input} - 1")));
        let limit = if is_promise { format!(", which is below `2^{input}`,") } else { String::new() };
        let order = if is_word(input.max(output)) { "" } else { " The lowest limb is first." };
        format!(
            "#[reduce({})] #[doc = \" Reduces `x`{limit} modulo {}.{order}\"] pub fn {}(x: {}{}) -> {};",
            arguments.join(", "),
            number(p),
            name.as_deref().unwrap_or("reduce"),
            if is_word(input) { "" } else { "&" },
            ty(input, false),
            ty(if is_centered { Bits::of(p) } else { output }, is_centered),
        )
    }

    /// The arguments that ask for these items, fit for a shell and for a comment.
    pub fn arguments(&self) -> String {
        let with_value = |flag: &str, value: Option<String>| value.map(|value| format!("--{flag} {}", quoted(&value)));
        let flag = |flag: &str, is_set: bool| is_set.then(|| format!("--{flag}"));
        // A path from the root would not hold on another machine.
        let portable =
            |path: &Path| path.file_name().filter(|_| path.is_absolute()).map_or(path, Path::new).display().to_string();
        let words = [
            self.file.is_none().then(|| quoted(&unlike_a_flag(" ", one_line(&self.modulus)))),
            with_value("file", self.file.as_deref().map(|path| unlike_a_flag("./", portable(path)))),
            with_value("input-bits", self.sizes.input_bits.map(|bits| bits.to_string())),
            with_value("limb", self.sizes.limb.map(|bits| bits.to_string())),
            with_value("strategy", self.strategy.clone()),
            with_value("multiplier", self.multiplier.clone()),
            flag("vartime", self.vartime),
            self.asm.as_ref().map(|promise| promise.as_ref().map_or("--asm".into(), |name| format!("--asm={name}"))),
            flag("field", self.field),
            flag("ring", self.ring),
            with_value("name", self.name.clone()),
            (self.language == Language::C).then(|| "--lang c".into()),
            with_value("rust", self.rust.clone()),
        ];
        let targets = self.targets.iter().map(|target| with_value("target", Some(target.name.into())));
        let options = self.with.iter().map(|option| with_value("with", Some(option.clone())));
        words.into_iter().chain(targets).chain(options).flatten().collect::<Vec<_>>().join(" ")
    }
}

fn unlike_a_flag(prefix: &str, word: String) -> String {
    if word.starts_with('-') && word != "-" { format!("{prefix}{word}") } else { word }
}

fn quoted(word: &str) -> String {
    if word.chars().all(|c| c.is_ascii_alphanumeric() || "_-./".contains(c)) {
        return word.into();
    }
    // A line break would end the comment, and rustc refuses some invisible characters in one.
    let visible = |c: char| match c {
        '\'' => r"'\''".into(),
        '"' | '\\' => c.to_string(),
        _ if c.is_whitespace() && !c.is_control() => " ".into(),
        _ => c.escape_debug().to_string(),
    };
    format!("'{}'", word.chars().map(visible).collect::<String>())
}
