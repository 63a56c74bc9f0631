//! Properties of the generated text.

use crate::code;
use oracle::Random;
use oracle::requests::Request;

/// The first module, which serves 64-bit targets, without comments.
fn first_module(code: &str) -> String {
    let module = code.split("mod reduction").nth(1).unwrap();
    module.lines().filter(|line| !line.trim().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn stages(module: &str, method: &str) -> usize {
    module.lines().filter(|line| line.contains("fn stage") && line.contains(&format!("_{method}("))).count()
}

#[test]
fn mersenne_numbers_take_few_folds_and_one_correction() {
    for (p, most) in [(3, 6), (7, 5), (15, 4), (255, 3), (65535, 2)] {
        let module = first_module(&code(&format!("mersenne_mod!({p});")));
        let folds = stages(&module, "fold");
        assert!((1..=most).contains(&folds), "{folds} folds for {p}");
        assert_eq!(
            (stages(&module, "correct"), stages(&module, "table"), stages(&module, "estimate")),
            (1, 0, 0),
            "{p}"
        );
    }
}

#[test]
fn shift_add_has_no_product_or_quotient_even_in_its_docs() {
    let mut items: Vec<_> = [3, 5, 6, 7, 10, 15, 255, 3329, 65535].map(|p| format!("mersenne_mod!({p});")).into();
    items.push("mersenne_mod!(1000000007, u128);".into());
    items.push("#[reduce(3^400, strategy = \"shift-add\")] fn f(x: &[u8; 160]) -> [u64; 10];".into());
    items.push("#[reduce(1000, strategy = \"shift-add\")] fn f(x: &[u8]) -> u16;".into());
    for item in items {
        let text = code(&item).replace("///", "").replacen("//", "", 1).replace("clippy::must_use", "");
        assert!(!text.contains(['*', '/', '%']) && !text.contains("_mul") && !text.contains("mul_"), "{text}");
    }
}

#[test]
fn trivial_coefficient_limbs_cost_no_multiplication() {
    for modulus in ["2^192 - 2^64 - 1", "2^255 - 4", "2^256 + 1", "2^256"] {
        for strategy in ["fold", "table"] {
            let text = code(&format!(
                "#[reduce({modulus}, limb = 64, strategy = {strategy:?})] fn f(x: &[u64; 6]) -> [u64; 5];"
            ));
            assert!(!text.contains("wrapping_mul"), "{text}");
        }
    }
}

#[test]
fn an_exact_multiplier_needs_no_correction_and_a_promise_saves_steps() {
    for (modulus, ty) in [(3, "u32"), (7, "u32"), (14, "u64"), (3329, "u64"), (1_000_000_007, "u64")] {
        let module = first_module(&code(&format!("#[reduce({modulus})] fn f(x: {ty}) -> {ty};")));
        assert_eq!((stages(&module, "estimate"), stages(&module, "correct")), (1, 0), "{modulus}");
    }
    let folds = |max| {
        stages(
            &first_module(&code(&format!("#[reduce(3, strategy = \"shift-add\", max = {max})] fn f(x: u32) -> u8;"))),
            "fold",
        )
    };
    assert!(folds("255") < folds("2^32 - 1"));
}

#[test]
fn the_same_input_gives_the_same_bytes_with_no_unsafe_division_or_std() {
    for seed in 0..oracle::effort::seeds() as u64 / 2 {
        let item = Request::random(&mut Random::new(seed), 300).item("f");
        let text = code(&item);
        assert!(text == code(&item), "{item}");
        let module = first_module(&text);
        assert!(
            !["unsafe", "std::", " / ", " % ", "_div", "_rem("].iter().any(|word| module.contains(word)),
            "{module}"
        );
    }
}
