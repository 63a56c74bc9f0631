//! The C of a field or a ring: for each class of target its steps, and once the templates and the public functions.
//!
//! Every private function takes arrays of words, with its results first, and a result may be an operand.

mod formulas;
mod sequences;
mod steps;

pub use steps::constant;

use super::names::Names;
use super::routine::{Context, regrouped};
use super::syntax::{Place, function, number, word_type};
use super::text::{comment, documented};
use super::{Section, docs_of};
use crate::check::Checked;
use crate::check::field::ProvedType;
use crate::emit::docs;
use crate::emit::syntax::magnitude;
use crate::ir::{Arithmetic, Constants, Variant};
use crate::notation;
use crate::spec::Result;
use crate::spec::field::{Item, TypeSpec};
use crate::tokens::unraw;
use crate::units::{Bits, Width};
use num_bigint::BigInt;

type TypeVariant = Variant<Arithmetic<Checked>>;

const ELEMENT: &str = include_str!("../templates/element.h");
const PUBLIC: &str = include_str!("../templates/public.h");
const DIVSTEPS: &str = include_str!("../templates/divsteps.h");
const INVERT_IN_FIELD: &str = include_str!("../templates/invert_in_field.h");
const INVERT_IN_RING: &str = include_str!("../templates/invert_in_ring.h");
const SQRT: &str = include_str!("../templates/sqrt.h");

pub fn sections(item: &Item, proved: &ProvedType, names: &mut Names) -> Result<Vec<Section>> {
    let (spec, code, name) = (proved.spec(), proved.code(), unraw(&item.name));
    let by_class = |text: &dyn Fn(&TypeVariant) -> String| {
        Section::ByClass(code.variants.iter().map(|variant| (variant.targets.clone(), text(variant))).collect())
    };
    let written = docs_of(&item.attributes);
    let purpose = if written.is_empty() {
        format!("An integer modulo {}. ", notation::number(&spec.modulus.value))
    } else {
        String::new()
    };
    let doc = documented(
        &written,
        &format!("{purpose}Its limbs are private, and equal elements may differ in them. All zeros are zero."),
    );
    let public = [PUBLIC, if spec.is_field() { SQRT } else { "" }].concat();
    for own in public.lines().filter_map(|line| line.strip_prefix("static inline ")?.split(['@', '(']).nth(1)) {
        names.add(&format!("{name}{own}"), &item.name)?;
    }
    for own in ["BITS", "BYTES"] {
        names.add(&format!("{}_{own}", name.to_ascii_uppercase()), &item.name)?;
    }
    let inversion = if has_plain_inverse(spec) { INVERT_IN_FIELD } else { INVERT_IN_RING };
    let mut sections = vec![
        Section::Common(constants(&code.constants)),
        by_class(&|variant| kernel(spec, &code.constants, variant)),
        Section::Common([ELEMENT, DIVSTEPS, inversion].join("\n") + "\n"),
        Section::Common(sequences::of_root(&code.square_root)),
        Section::Common(format!(
            "{doc}typedef struct @ {{ $limb limbs[$LIMBS]; }} @;\n\n{}\n",
            with_free_type(&public, &name)
        )),
    ];
    if let Some(module) = &item.module {
        sections.push(by_class(&|variant| sequences::of_formulas(spec, variant)));
        sections.push(Section::Common(formulas::public(module, spec, names)?));
    }
    Ok(sections)
}

/// Whether every element but zero has an inverse, which that modulo the odd part of `p` already is.
fn has_plain_inverse(spec: &TypeSpec) -> bool {
    spec.is_field() && spec.modulus.value.bit(0)
}

/// A parameter that has the type's `name` would hide it, but not its tag.
fn with_free_type(template: &str, name: &str) -> String {
    let is_hidden = template.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').any(|word| word == name);
    if is_hidden { template.replace("@ *", "struct @ *") } else { template.into() }
}

fn constants(Constants { max, bits, bytes, words, twos, chunk, .. }: &Constants) -> String {
    format!(
        "/* The length of the largest element. */
        #define @_BITS {bits}
        #define @_BYTES {bytes}
        /* Values enter and leave in so many words of 64 bits, and a long input in chunks of so many bytes. */
        #define $WORDS {}
        #define $CHUNK {chunk}
        /* How often 2 divides `p`. */
        #define $TWOS {twos}
        /* `p - 1`. */
        {}\n",
        words.count(),
        number("$largest", max, *words),
    )
}

/// All that differs between classes of target, but for the formulas.
fn kernel(spec: &TypeSpec, constants: &Constants, variant: &TypeVariant) -> String {
    let (arithmetic, context) =
        (&variant.code, Context { targets: &variant.targets, options: &spec.options, swar: None });
    let (p, element) = (notation::number(&spec.modulus.value), &arithmetic.representation.element);
    let storage = docs::storage(&arithmetic.representation);
    let title = comment([
        format!("Arithmetic modulo `p = {p}`. An element is {storage}."),
        docs::timing(&spec.settings()).into(),
    ]);
    let (limb, limbs) = (element.numbers[0].layout.width(), element.limbs());
    let named = [
        Some(("$one", "1", &BigInt::ONE)),
        Some(("$chunk_place_value", "`2^(8*$CHUNK)`", &constants.chunk_place_value)),
        (!has_plain_inverse(spec)).then_some(("$odd_part", "The odd part of `p`", &constants.odd)),
        constants.field.as_ref().map(|field| {
            ("$root_of_unity", "A root of unity of the largest order that is a power of two", &field.root_of_unity)
        }),
    ];
    let elements = named.into_iter().flatten().map(|(name, meaning, value)| {
        format!("/* {meaning}. */\n{}", constant(name, std::slice::from_ref(value), arithmetic))
    });
    format!(
        "{title}typedef {} $limb;\n#define $LIMBS {limbs}\n#define $limb_mask $mask{}\n{}\n{}{}",
        word_type(limb),
        limb.bits(),
        String::from_iter(elements),
        steps::operations(arithmetic, context),
        digits(constants, variant, context),
    )
}

/// The digits that inversion works in.
fn digits(constants: &Constants, variant: &TypeVariant, context: Context) -> String {
    let is_wide = variant.limb == Width::W64 && variant.targets.iter().all(|target| target.limb == Width::W64);
    let width = if is_wide { Width::W64 } else { Width::W32 };
    // The two spare bits hold a sign, and the sum of a row of the matrix.
    let (bits, radix) = (width.bits(), width.bits() - Bits(2));
    let digits @ (.., count) = (width, radix, (constants.odd_bits + Bits(2)).0.div_ceil(radix.0) as usize);
    let words = (Width::W64, Width::W64.bits(), constants.words.count());
    let convert = |[to, from]: [&str; 2], [own, other]: [_; 2]| {
        Place::Array(to.into(), 0).assign(regrouped(&Place::Array(from.into(), 0), other, own, context))
    };
    let odd =
        Vec::from_iter((0..count).map(|index| magnitude(&radix.truncate(&(&constants.odd >> (radix * index)))) as u64));
    format!(
        "/* Inversion is modulo the odd part of `p`, in digits of $RADIX bits. So many batches of $RADIX divsteps are enough. */
        typedef {} $digit;
        #define $RADIX {radix}
        #define $DIGITS {count}
        #define $BATCHES {}
        #define $digit_mask $mask{bits}
        #define $digit_shift_right $shift_right{bits}
        #define $digit_mul_add $mul_add{bits}
        #define $digit_mul_low $mul_low{bits}
        /* That odd part, and its inverse modulo `2^$RADIX`. */
        {}#define $ODD_INVERSE {:#x}u\n\n{}{}",
        word_type(width),
        constants.divsteps.div_ceil(radix.0),
        super::syntax::table("$odd", width, &odd),
        radix.truncate(&constants.odd_inverse.into()),
        function("void $to_digits($digit *digits, const uint64_t *words)", &convert(["digits", "words"], [digits, words])),
        function("void $to_words(uint64_t *words, const $digit *digits)", &convert(["words", "digits"], [words, digits])),
    )
}
