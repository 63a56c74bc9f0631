//! Which towers are compiled. `REDUCE_TEST_ALL` adds random ones over more lengths of prime.

use oracle::largest::{LARGEST, filled_in};
use oracle::towers::Tower;
use oracle::{BigInt, Random, adx, two_to};

const BLS12_381: &[u8] =
    b"1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";

/// Each with its macro and its options.
fn towers() -> Vec<(Tower, &'static str, &'static str)> {
    let mut random = Random::new(27);
    let bls = Tower::new(
        BigInt::parse_bytes(BLS12_381, 16).unwrap(),
        &[&[1, 0], &[-1, -1, 0, 0, 0, 0], &[0, 0, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0]],
    );
    let mut all = vec![
        (bls, "field", "limb = 64, asm"),
        (Tower::new(2_013_265_921.into(), &[&[-11, 0, 0, 0]]), "field", "limb = 64, simd"),
    ];
    let is_optimised = std::env::var("OPT_LEVEL").is_ok_and(|level| level != "0");
    let mut fields: Vec<(BigInt, &[usize], _)> = vec![(random.prime(190), &[3, 2], "limb = 64")];
    if !is_optimised || std::env::var_os("REDUCE_TEST_ALL").is_some() {
        fields.extend([
            (2.into(), &[2, 2][..], "limb = 64"),
            (2.into(), &[5], "limb = 8"),
            (3.into(), &[2, 2], "limb = 32"),
            (5.into(), &[3], "limb = 64, simd"),
            (7.into(), &[3, 2, 3], "limb = 64"),
            (two_to(64) - two_to(32) + 1, &[2], "limb = 64, simd"),
            (random.prime(40), &[2, 3], "limb = 16, vartime"),
            (two_to(130) - 5, &[2, 2], "limb = 64, full"),
            (random.prime(254), &[5], "limb = 64, asm"),
            (random.prime(768), &[2], "limb = 64, asm"),
        ]);
        for (p, degrees, options) in
            [(BigInt::from(10).pow(30), &[2, 3][..], "limb = 64"), (two_to(13), &[7], "limb = 64, simd")]
        {
            all.push((Tower::random(&mut random, &p, degrees, |_| true), "ring", options));
        }
    }
    if std::env::var_os("REDUCE_TEST_ALL").is_some() {
        let degrees: [&[usize]; 7] = [&[2], &[3], &[2, 2], &[4], &[2, 3], &[3, 2], &[6]];
        let options = ["limb = 64", "limb = 64, asm", "limb = 32"];
        fields.extend((0..28).map(|nth| (random.prime(4 + 28 * nth as u32), degrees[nth % 7], options[nth % 3])));
    }
    all.extend(
        fields
            .into_iter()
            .map(|(p, degrees, options)| (Tower::random(&mut random, &p, degrees, Tower::is_field), "field", options)),
    );
    all.truncate(if std::env::var_os("CLIPPY_ARGS").is_some() { 1 } else { usize::MAX });
    all
}

fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=REDUCE_TEST_ALL");
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    let (mut items, mut cases) = (String::new(), String::new());
    for (index, (tower, kind, options)) in towers().into_iter().enumerate() {
        let (attribute, top) = (format!("#[{kind}({:#x}, {options})]", tower.p), tower.levels.len());
        let level = |level: usize| {
            let conjugate = if kind == "field" && tower.up_to(level).degree() == 2 { "conjugate" } else { "" };
            let (field, simd) =
                (if kind == "field" { "field" } else { "" }, if options.contains("simd") { "simd" } else { "" });
            format!("crate::level!(E{level} {field} {conjugate} {simd} {})", if level == top { "formulas" } else { "" })
        };
        let levels = Vec::from_iter((1..=top).map(level)).join(", ");
        let names: String = (1..=top).map(|level| format!("E{level} ")).collect();
        items += &format!(
            "{attribute} mod m{index} {{ pub struct T; {} {} crate::coordinates!({names}, {LARGEST}); pub const LEVELS: &[crate::subject::Run] = &[{levels}]; }}",
            tower.items(),
            tower.formulas()
        );
        let polynomials = Vec::from_iter(
            tower.levels.iter().map(|level| Vec::from_iter(level.iter().map(BigInt::to_string)).join(" ")),
        );
        cases += &format!(
            "Case {{ name: {attribute:?}, modulus: \"{}\", polynomials: &{polynomials:?}, levels: m{index}::LEVELS }},",
            tower.p
        );
    }
    let code =
        adx::switched(&filled_in(&reduce_gen::__tokens(&format!("{items} const CASES: &[Case] = &[{cases}];"))?));
    std::fs::write(std::path::Path::new(&std::env::var_os("OUT_DIR").unwrap()).join("towers.rs"), code).unwrap();
    Ok(())
}
