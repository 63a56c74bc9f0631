//! Descriptions of reducers to generate, and seeded random ones.

use crate::{Random, two_to};
use num_bigint::BigInt;
use std::fmt;
use std::ops::RangeInclusive;

pub const STRATEGIES: [&str; 4] = ["fold", "table", "shift-add", "barrett"];
pub const LIMBS: [u32; 4] = [8, 16, 32, 64];

/// The form of `asm` with the most instruction sets that can be added to `options`, if any can.
pub fn asm_beside(options: &[String]) -> Option<String> {
    let conflicts = ["limb = 8", "limb = 16", "limb = 32", "narrow", "none", "shift-add", "unroll = false"];
    let has = |text: &str| options.iter().any(|option| option.contains(text));
    (!conflicts.into_iter().any(has)).then(|| if has("limb") { "asm" } else { "asm = \"umaal\"" }.into())
}

/// A type in a signature. The first number is the width of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Unsigned(u32),
    Signed(u32),
    Array(u32, u32),
    Slice(u32),
    InPlace(u32),
    SignedInPlace(u32),
    Lanes(u32, u32),
}

impl Shape {
    /// The shortest array of `limb`-bit limbs that holds `bits`.
    pub fn array(limb: u32, bits: u64) -> Self {
        Self::Array(limb, (bits as u32).div_ceil(limb).max(1))
    }

    /// The values of one number, or of one lane. For a slice, those of a few blocks.
    pub fn range(self) -> RangeInclusive<BigInt> {
        let bits = match self {
            Self::Signed(bits) | Self::SignedInPlace(bits) => return -two_to(bits - 1)..=two_to(bits - 1) - 1,
            Self::Unsigned(bits) | Self::InPlace(bits) => bits,
            Self::Array(limb, count) => limb * count,
            Self::Slice(_) => 4400,
            Self::Lanes(bits, count) => bits / count,
        };
        BigInt::ZERO..=two_to(bits) - 1
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsigned(bits) | Self::Lanes(bits, _) => write!(f, "u{bits}"),
            Self::Signed(bits) => write!(f, "i{bits}"),
            Self::Array(limb, count) => write!(f, "[u{limb}; {count}]"),
            Self::Slice(limb) | Self::InPlace(limb) => write!(f, "[u{limb}]"),
            Self::SignedInPlace(bits) => write!(f, "[i{bits}]"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Request {
    pub modulus: BigInt,
    pub input: Shape,
    pub residue: Shape,
    pub quotient: Option<Shape>,
    pub max: Option<BigInt>,
    pub options: Vec<String>,
    pub is_const: bool,
}

impl Request {
    pub fn new(modulus: BigInt, input: Shape, residue: Shape) -> Self {
        Self { modulus, input, residue, quotient: None, max: None, options: Vec::new(), is_const: false }
    }

    /// From `bits` of input to the modulus's own size, in arrays of `limb`-bit limbs.
    pub fn arrays(modulus: BigInt, bits: u64, limb: u32) -> Self {
        let residue = Shape::array(limb, modulus.bits());
        Self::new(modulus, Shape::array(limb, bits), residue)
    }

    pub fn with(mut self, option: impl Into<String>) -> Self {
        self.options.push(option.into());
        self
    }

    pub fn with_limb(self, limb: u32) -> Self {
        self.with(format!("limb = {limb}"))
    }

    pub fn with_strategy(self, strategy: &str) -> Self {
        self.with(format!("strategy = {strategy:?}"))
    }

    /// What goes between the attribute's brackets.
    pub fn arguments(&self) -> String {
        let max = self.max.iter().map(|max| format!("max = {max:#x}"));
        let lanes = if let Shape::Lanes(_, count) = self.input { Some(format!("lanes = {count}")) } else { None };
        let all: Vec<_> =
            [format!("{:#x}", self.modulus)].into_iter().chain(self.options.clone()).chain(max).chain(lanes).collect();
        all.join(", ")
    }

    pub fn signature(&self, name: &str) -> String {
        if let Shape::InPlace(_) | Shape::SignedInPlace(_) = self.input {
            return format!("fn {name}(x: &mut {});", self.input);
        }
        let borrow = if matches!(self.input, Shape::Array(..) | Shape::Slice(_)) { "&" } else { "" };
        let returned =
            self.quotient.map_or(self.residue.to_string(), |quotient| format!("({quotient}, {})", self.residue));
        format!("{}fn {name}(x: {borrow}{}) -> {returned};", if self.is_const { "const " } else { "" }, self.input)
    }

    pub fn item(&self, name: &str) -> String {
        format!("#[reduce({})] {}", self.arguments(), self.signature(name))
    }

    /// Any mix of modulus, signature and options, with a modulus of at most `most_bits`.
    pub fn random(random: &mut Random, most_bits: u32) -> Self {
        let scale = random.pick(&[8, 32, 64, 130, most_bits]).min(most_bits);
        let mut bits = random.within(1..=scale);
        if random.one_in(3) {
            bits = (bits.next_multiple_of(random.pick(&LIMBS)) + random.within(0..=2) - 1).min(most_bits);
        }
        Self::of_length(random, bits)
    }

    /// The same, with a modulus of about `bits`.
    pub fn of_length(random: &mut Random, bits: u32) -> Self {
        let word = |random: &mut Random, least: u32| random.pick(&[8, 16, 32, 64, 128]).max(least.next_power_of_two());
        let holding = |random: &mut Random, bits: u32| match random.within(0..=3) {
            0 if bits < 128 => Shape::Signed(word(random, bits + 1)),
            1 | 2 if bits <= 128 => Shape::Unsigned(word(random, bits)),
            _ => Shape::array(random.pick(&LIMBS), (bits + random.pick(&[0, 0, 0, 70])).into()),
        };
        let modulus = random.modulus(bits);
        let needed = (&modulus - 1u32).bits() as u32;
        let input = match random.within(0..=9) {
            0 | 1 => Shape::Unsigned(word(random, needed.min(128))),
            2 => Shape::Signed(word(random, 0)),
            3 => Shape::Slice(random.pick(&LIMBS)),
            4 if needed <= 64 => {
                let whole = word(random, needed);
                Shape::Lanes(whole, 1 << random.within(0..=(whole / needed.max(1).next_power_of_two()).ilog2()))
            }
            5 => Shape::array(random.pick(&LIMBS), random.within(1..=4 * bits + 200).into()),
            _ => Shape::array(random.pick(&LIMBS), (2 * bits).into()),
        };
        let residue = if let Shape::Lanes(whole, _) = input { Shape::Unsigned(whole) } else { holding(random, needed) };
        let mut request = Self::new(modulus, input, residue);
        let (min, top) = input.range().into_inner();
        if !matches!(input, Shape::Slice(_)) && random.one_in(4) {
            let square = (&request.modulus - 1u32).pow(2);
            let bound = random.within(0..=top.bits() as u32);
            let choices = [random.bits(bound), square, &request.modulus * 2u32 - 1u32, &request.modulus * 3u32];
            request.max = Some(random.pick(&choices).min(top.clone()));
        }
        if !matches!(input, Shape::Slice(_) | Shape::Lanes(..)) && random.one_in(4) {
            request.quotient = Some(match input {
                Shape::Signed(whole) => Shape::Signed(word(random, whole)),
                _ => holding(random, ((top - min) / &request.modulus).bits() as u32),
            });
        }
        request.is_const = random.one_in(2);
        if !random.one_in(4) {
            request = request.with_limb(random.pick(&LIMBS));
        }
        if random.one_in(2) {
            request = request.with_strategy(random.pick(&STRATEGIES));
        }
        if random.one_in(4) {
            request = request.with(format!("multiplier = {:?}", random.pick(&["wide", "narrow", "none"])));
        }
        for option in ["vartime", "unroll = false"] {
            if random.one_in(6) {
                request = request.with(option);
            }
        }
        if matches!(residue, Shape::Signed(_)) && random.one_in(2) {
            request = request.with("centered");
            // Rounding may take the quotient one higher.
            request.quotient = request
                .quotient
                .map(|own| if let Shape::Array(limb, count) = own { Shape::Array(limb, count + 1) } else { own });
        }
        if random.one_in(8) {
            request = request.with("rust = \"1.85\"");
        }
        request
    }
}

/// A `#[field]` or a `#[ring]`.
#[derive(Clone, Debug)]
pub struct TypeRequest {
    pub is_field: bool,
    pub modulus: BigInt,
    pub options: Vec<String>,
}

impl TypeRequest {
    /// Any mix of options, with a modulus of about `bits`, which are at least two.
    pub fn random(random: &mut Random, bits: u32) -> Self {
        let (modulus, is_field) = (random.modulus(bits).max(2.into()), random.one_in(4));
        let modulus = if is_field { crate::inputs::prime_up_to(modulus) } else { modulus };
        let limb = format!("limb = {}", random.pick(&LIMBS));
        let multiplier = format!("multiplier = {:?}", random.pick(&["wide", "narrow", "none"]));
        let unroll = format!("unroll = {}", bits < 200 && random.one_in(2));
        let chances = [
            ("simd", 2),
            (&limb, 3),
            (&multiplier, 6),
            (&unroll, 8),
            ("vartime", 5),
            ("full", 2),
            ("serde, zeroize", 8),
        ];
        let options = chances.into_iter().filter(|&(_, one_in)| random.one_in(one_in)).map(|(option, _)| option.into());
        let mut this = Self { is_field, options: options.collect(), modulus };
        this.options.extend((this.modulus.bit(0) && random.one_in(4)).then(|| "montgomery".into()));
        this.options.extend((!this.has("simd") && random.one_in(4)).then(|| "rust = \"1.85\"".into()));
        this
    }

    pub fn has(&self, option: &str) -> bool {
        self.options.iter().any(|own| own == option)
    }

    /// What goes between the attribute's brackets.
    pub fn arguments(&self) -> String {
        [&[format!("{:#x}", self.modulus)], &self.options[..]].concat().join(", ")
    }
}
