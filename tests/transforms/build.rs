//! Which fields are compiled. `REDUCE_TEST_ALL` takes both sides of every limit, where the default takes a sample.

use oracle::largest::{LARGEST, filled_in};
use oracle::transforms::{prime_beside, prime_near};
use oracle::{BigInt, Random, adx, two_to};

/// The powers of two at which a word, a lane or a schedule changes.
const LIMITS: [u32; 20] = [7, 8, 13, 14, 15, 16, 29, 30, 31, 32, 50, 61, 62, 63, 64, 126, 127, 128, 254, 255];
/// Each with whether the prime is above it.
const SAMPLE: [(u32, bool); 8] =
    [(15, false), (15, true), (30, false), (31, false), (50, false), (62, false), (64, false), (254, false)];

/// Each prime with its options.
fn fields() -> Vec<(BigInt, &'static str)> {
    let (mut random, is_set) = (Random::new(30), |name| std::env::var_os(name).is_some());
    let limits = match is_set("REDUCE_TEST_ALL") {
        true => LIMITS.into_iter().flat_map(|bits| [(bits, false), (bits, true)]).collect(),
        false => SAMPLE.to_vec(),
    };
    let mut beside = |(bits, is_above): (u32, bool)| prime_near(&mut random, bits, (bits - 5).min(13), is_above);
    let mut all = Vec::from_iter(limits.into_iter().map(|limit| (beside(limit), "simd")));
    all.extend([
        // These stop at blocks, in doubles and in integers.
        (prime_near(&mut Random::new(1), 45, 7, false), "simd"),
        (3329.into(), "limb = 8"),
        // Five multiples of this fill its words, as for BN254.
        (prime_beside(&(two_to(257) / 11), 13, false), "asm"),
        (two_to(255) - 19, "limb = 32"),
    ]);
    if is_set("REDUCE_TEST_ALL") {
        all.extend([3, 5, 17, 3329, 7681, 12289, 8_380_417, 998_244_353, 2_013_265_921].map(|p| (p.into(), "simd")));
        all.extend([(two_to(64) - two_to(32) + 1, "simd, vartime"), (two_to(61) - 1, "simd")]);
        // Long primes, by the multiples that their words hold and by whether their limbs are even.
        let shapes = [192, 256].into_iter().flat_map(|bits| [5, 7, 9, 13, 17].map(|halves| two_to(bits + 1) / halves));
        all.extend(shapes.map(|near| (prime_beside(&near, 13, false), "asm")));
        let options = [
            "limb = 32, simd",
            "limb = 16",
            "asm, simd",
            "montgomery",
            "limb = 32, multiplier = \"none\"",
            "unroll = false",
        ];
        all.extend((0..24).map(|nth| (beside((14 + 17 * nth as u32, nth % 5 == 0)), options[nth % options.len()])));
    }
    // Under emulation, each takes several times as long.
    if is_set("REDUCE_QUICK") && std::env::var_os("TARGET") != std::env::var_os("HOST") {
        all = all.into_iter().step_by(2).take(3).collect();
    }
    // `tests/strict` has generated code under Clippy.
    all.truncate(if is_set("CLIPPY_ARGS") { 1 } else { usize::MAX });
    all
}

fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=REDUCE_TEST_ALL");
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    println!("cargo::rerun-if-env-changed=REDUCE_QUICK");
    let (mut items, mut cases) = (String::new(), String::new());
    for (index, (p, options)) in fields().into_iter().enumerate() {
        // The fixed lengths take turns, up to the longest that the field has.
        let longest = (&p - 1u32).trailing_zeros().unwrap() as usize + 2;
        let [cyclic, negacyclic] = [5 * index + 8, 3 * index + 7].map(|nth| 1 << (nth % 13).min(longest));
        let attribute = format!("#[field({p:#x}, {options})]");
        items += &format!(
            "{attribute} mod m{index} {{
                pub struct T;
                #[transform] pub struct Cyclic;
                #[transform(negacyclic)] pub struct Negacyclic;
                #[transform(len = {cyclic})] pub struct FixedCyclic;
                #[transform(len = {negacyclic}, negacyclic)] pub struct FixedNegacyclic;
                crate::subject!({LARGEST});
            }}"
        );
        cases += &format!("({attribute:?}, \"{p}\", m{index}::SUBJECT),");
    }
    let code = reduce_gen::__tokens(&format!("{items} const CASES: &[(&str, &str, subject::Subject)] = &[{cases}];"))?;
    let file = std::path::Path::new(&std::env::var_os("OUT_DIR").unwrap()).join("fields.rs");
    std::fs::write(file, adx::switched(&filled_in(&code))).unwrap();
    Ok(())
}
