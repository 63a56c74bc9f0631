//! The function that `--tests` adds to an item. It gives 1 if every case is right, by results from plain division.

use super::Section;
use super::function::{integer_type, outputs};
use super::syntax::{braced, function, list, table, word_type};
use crate::check::field::ProvedType;
use crate::check::function::ProvedFunction;
use crate::emit::cases;
use crate::emit::field::shapes;
use crate::emit::syntax::padded_limbs;
use crate::spec::{Input, NumberType};
use crate::tokens::unraw;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;

const HEAD: &str = "int @_self_test(void)";

/// The definition of an array that has a row for each of `values`, in two's complement.
fn rows<'a>(name: &str, layout: Layout, values: impl Iterator<Item = &'a BigInt>) -> String {
    let row = |value| braced(&padded_limbs(&layout.bits().truncate(value), layout));
    let rows = Vec::from_iter(values.map(row)).join(if layout.is_word() { ", " } else { ",\n" });
    format!("static const {} {name}[][{}] = {{\n{rows}\n}};\n", word_type(layout.width()), layout.count())
}

pub fn of_function(proved: &ProvedFunction) -> String {
    let (spec, all) = (proved.spec(), cases::of_function(proved));
    let longest = |width: Width| all.iter().map(|case| width.count(Bits::of(&case.input))).max().unwrap_or(0).max(1);
    let input = match spec.input {
        Input::Fixed { ty, .. } => ty,
        Input::Slice(width) => NumberType { layout: Layout::Limbs(width, longest(width)), signed: false },
        Input::InPlace { .. } | Input::Lanes { .. } => spec.residue,
    };
    let (limb, length) = (word_type(input.layout.width()), input.layout.count());
    let mut tables = rows("$inputs", input.layout, all.iter().map(|case| &case.input));
    let (mut declared, mut compared) = (format!("{limb} $x[{length}];\n"), String::new());
    let results = [
        ("out", Some(spec.residue), Vec::from_iter(all.iter().map(|case| &case.residue))),
        ("out_quotient", spec.quotient, Vec::from_iter(all.iter().map(|case| &case.quotient))),
    ];
    for (name, ty, right) in results.into_iter().filter_map(|(name, ty, right)| Some((name, ty?, right))) {
        let (word, count) = (word_type(ty.layout.width()), ty.layout.count());
        tables += &rows(&format!("$right_{name}"), ty.layout, right.into_iter());
        declared += &format!("{} ${name}[{count}];\n", integer_type(ty));
        compared += &format!(
            "for (size_t $j = 0; $j < {count}; $j++) $passes &= ({word})${name}[$j] == $right_{name}[$i][$j];\n"
        );
    }
    let x = if input.layout.is_word() { format!("*(const {} *)$x", integer_type(input)) } else { "$x".into() };
    let arguments = match spec.input {
        Input::Slice(_) => format!("$x, {length}"),
        _ => x.clone(),
    };
    let call = match (&spec.input, outputs(spec)) {
        (Input::InPlace { .. }, _) => format!("$out[0] = {x};\n@($out, 1);\n"),
        (_, outputs) if outputs.is_empty() => format!("$out[0] = @({arguments});\n"),
        (_, outputs) => format!("@({}, {arguments});\n", list(outputs.iter().map(|(name, _)| format!("${name}")))),
    };
    let body = format!(
        "{tables}int $passes = 1;
        for (size_t $i = 0; $i < {}; $i++) {{
            {declared}for (size_t $j = 0; $j < {length}; $j++) $x[$j] = ((const volatile {limb} *)$inputs[$i])[$j];
            {call}{compared}}}
        return $passes;\n",
        all.len(),
    );
    // The variables need private names only if one of them would hide the function.
    let is_hidden = body.split('$').skip(1).any(|rest| rest.starts_with(&unraw(&spec.name)));
    let body = if is_hidden { body } else { body.replace('$', "") };
    format!(
        "/* 1 if it is right for inputs that drive each stage toward the ends of its range, and 0 if not. */\n{}",
        function(HEAD, &body)
    )
}

pub fn of_type(proved: &ProvedType) -> [Section; 2] {
    let (spec, variants) = (proved.spec(), &proved.code().variants);
    let largest = variants.iter().map(|variant| {
        let element = &variant.code.representation.element;
        let limbs = table("$largest_limbs", element.numbers[0].layout.width(), &shapes::largest(element));
        (variant.targets.clone(), format!("/* The element with every limb at its proved bound. */\n{limbs}"))
    });
    let (p, mut numbers) = (&spec.modulus.value, Vec::new());
    for case in cases::of_type(spec) {
        let inverse = case[0].modinv(p).unwrap_or_default();
        numbers.extend(case.into_iter().chain([inverse]));
    }
    let cases = rows("$cases", Layout::Limbs(Width::W8, proved.code().constants.bytes), numbers.iter());
    let template = include_str!("templates/self_test.h");
    [
        Section::ByClass(largest.collect()),
        Section::Common(format!(
            "/* Each case is `a`, `b`, `a + b`, `a - b`, `a*b` and the inverse of `a`. */\n{cases}\n{template}\n"
        )),
    ]
}
