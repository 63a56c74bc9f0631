//! Which types have their formulas tested, and those formulas.

use oracle::formulas::{Formula, seeded};
use oracle::largest::LARGEST;
use oracle::{BigInt, Random, two_to};

pub fn files() -> Vec<(&'static str, String)> {
    let module = |(index, (p, options)): (usize, (BigInt, &str))| {
        let (attribute, formulas) = (format!("#[ring({p:#x}, full, {options})]"), seeded(index as u64, &p));
        let function = |(nth, formula): (usize, &Formula)| {
            format!(
                "#[formula(slices)] {} {}",
                formula.text(&format!("fused{nth}"), "#[formula]"),
                formula.text(&format!("plain{nth}"), "")
            )
        };
        let functions: String = formulas.iter().enumerate().map(function).collect();
        let item = format!("{attribute} mod m{index} {{ pub struct T; {functions} crate::subject!({LARGEST}); }}");
        (item, format!("Case {{ name: {attribute:?}, modulus: \"{p}\", seed: {index}, subject: m{index}::SUBJECT }},"))
    };
    let (items, cases): (String, String) = crate::sampled(requests(), 1).into_iter().enumerate().map(module).unzip();
    vec![("formulas", format!("{items} pub const CASES: &[Case] = &[{cases}];"))]
}

/// Every representation, with and without `asm` and `simd`. `REDUCE_TEST_ALL` adds random moduli.
fn requests() -> Vec<(BigInt, &'static str)> {
    let mut random = Random::new(15);
    let mut dense = |bits| random.of_length(bits) | BigInt::ONE;
    let mut requests = vec![
        (dense(254), "limb = 64, asm, simd"),
        (two_to(256) - two_to(32) - 977, "limb = 64, asm"),
        (2013265921.into(), "limb = 64, simd"),
        (two_to(130) - 5, "limb = 64"),
    ];
    // Optimising vector code for every back end takes minutes.
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") || std::env::var_os("REDUCE_TEST_ALL").is_some() {
        requests.extend([
            (dense(128), "limb = 64"),
            (dense(381), "limb = 64, asm"),
            (two_to(192) - two_to(64) - 1, "limb = 64, asm, vartime"),
            (two_to(127) - 1, "limb = 64, simd"),
            (two_to(64) - two_to(32) + 1, "limb = 64, simd"),
            (dense(61), "limb = 64"),
            (3329.into(), "limb = 32, simd"),
            (BigInt::from(10).pow(30), "limb = 64, simd"),
            (dense(90), "limb = 32"),
            (two_to(89) - 1, "limb = 32, multiplier = \"none\""),
            (dense(23), "limb = 8"),
            (dense(700), "limb = 64, unroll = false"),
        ]);
    }
    if std::env::var_os("REDUCE_TEST_ALL").is_some() {
        let options = ["limb = 64", "limb = 64, asm", "limb = 64, simd", "limb = 32"];
        requests
            .extend((0..40).map(|index| (random.modulus(2 + 13 * index).max(2.into()), options[index as usize % 4])));
    }
    requests
}
