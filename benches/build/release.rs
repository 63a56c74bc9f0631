//! Code from the first release's generator, beside today's for the same moduli.

use oracle::{BigInt, Random};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const RELEASE: &str = "a18317d";
/// How many random moduli there are of each length, with spare bits and without.
const EACH: usize = 3;

/// What the released command makes of `items`.
fn released(items: &str) -> String {
    let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("release");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("items.rs"), items).unwrap();
    let script = format!(
        "git -C \"$CARGO_MANIFEST_DIR/..\" archive {RELEASE} | tar -x &&
         \"$CARGO\" run --quiet --target-dir target -p reduce-gen --features cli -- code --file items.rs"
    );
    let output = Command::new("sh").args(["-c", &script]).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Writes `released.rs`, with the types that today's features are compared with.
pub fn named() {
    fs::write(
        PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("released.rs"),
        released(include_str!("released.rs")),
    )
    .unwrap();
}

/// Writes `words.rs`, a block with a `word!` for each row of that section.
pub fn words() {
    const MERSENNE: &str = "(1 << 61) - 1";
    const GOLDILOCKS: &str = "(1 << 64) - (1 << 32) + 1";
    let groups: [(&str, &str, f64, &[&str]); 9] = [
        ("", "u128", 2.5, &[MERSENNE]),
        ("const", "u128", 2.5, &[MERSENNE]),
        ("", "u128", 2.0, &[GOLDILOCKS, "1_000_000_007"]),
        ("const", "u128", 2.0, &[GOLDILOCKS, "1_000_000_007"]),
        ("", "u128", 0.95, &["0x9e37_79b9_7f4a_7c15"]),
        (
            "",
            "u64",
            0.95,
            &[
                "3",
                "7",
                "10",
                "14",
                "3329",
                "1_000_000_007",
                "(1 << 31) - 1",
                MERSENNE,
                "0x1e37_79b9_7f4a_7c15",
                "0xffff_ffff_0000_0001",
            ],
        ),
        ("const", "u64", 0.95, &["1_000_000_007", "0xffff_ffff_0000_0001"]),
        (
            "",
            "u32",
            0.95,
            &["3", "7", "10", "14", "255", "3329", "65535", "65537", "1_000_000_007", "(1 << 31) - 1", "4_294_967_291"],
        ),
        ("const", "u32", 0.95, &["3329", "4_294_967_291"]),
    ];
    let (mut items, mut rows) = (String::new(), String::new());
    let all = groups
        .iter()
        .flat_map(|&(constness, input, goal, moduli)| moduli.iter().map(move |p| (constness, input, goal, p)));
    for (index, (constness, input, goal, p)) in all.enumerate() {
        let output = if input == "u32" { "u32" } else { "u64" };
        items += &format!("#[reduce({p})] {constness} fn released{index}(x: {input}) -> {output};");
        rows += &format!("word!([{constness}] {input} -> {output}, {p}, released{index}, {goal:?});");
    }
    let source = format!("{{ {}\n{rows} }}", released(&items));
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("words.rs"), source).unwrap();
}

/// Writes `dense.rs`, whose `DENSE` has each modulus's limbs, whether it has spare bits, and its contestants.
pub fn dense() {
    let (mut random, mut items, mut rows) = (Random::new(14), String::new(), String::new());
    let kinds = [4, 6, 8].into_iter().flat_map(|limbs| [(limbs, true), (limbs, false)]);
    for (index, (limbs, is_spare)) in kinds.flat_map(|kind| [kind; EACH]).enumerate() {
        let bits = 64 * limbs - if is_spare { random.within(2..=8) } else { 0 };
        let p = random.of_length(bits) | BigInt::ONE;
        items += &format!("#[ring(\"{p}\", limb = 64)] struct Released{index};");
        rows += &format!("({limbs}, {is_spare}, dense!(\"{p}\", Released{index})),");
    }
    let source = format!("{}\nconst DENSE: &[Row] = &[{rows}];", released(&items));
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("dense.rs"), source).unwrap();
}
