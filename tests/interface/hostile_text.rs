//! Arbitrary text in every place that takes some. Each call must return, with code or with an error.

use oracle::Random;

const FRAGMENTS: &[&str] = &[
    "0",
    "1",
    "2",
    "7",
    "19",
    "64",
    "255",
    "8192",
    "65536",
    "99999999999999999999999",
    "0x",
    "0X",
    "0b",
    "0o",
    "ff",
    "e9",
    "u8",
    "i128",
    "_",
    "+",
    "-",
    "*",
    "**",
    "^",
    "<<",
    ">>",
    "/",
    "%",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    ",",
    ", ",
    ".",
    ":",
    ";",
    "=",
    " = ",
    " ",
    " ",
    "\n",
    "\"",
    "'",
    "\\",
    "#",
    "$",
    "!",
    "²",
    "⁰",
    "−",
    "×",
    "·",
    "\u{a0}",
    "\u{feff}",
    "\0",
    "é",
    "🦀",
    "٣",
    "n",
    "omega",
    "limb",
    "max",
    "lanes",
    "unroll",
    "vartime",
    "strategy",
    "true",
    "\"fold\"",
    "\"table\"",
    "pub",
    "r#fn",
    "b\"1\"",
    "'a",
    "1.5",
];

fn text(random: &mut Random) -> String {
    let piece = |random: &mut Random| match random.one_in(20) {
        true => char::from_u32(random.within(0..=0x2fff)).unwrap().to_string(),
        false => random.pick(FRAGMENTS).repeat(if random.one_in(100) { 300 } else { 1 }),
    };
    (0..random.within(0..=7)).map(|_| piece(random)).collect()
}

#[test]
fn no_text_makes_the_parsers_panic_or_hang() {
    let (mut random, sweep) = (Random::new(7), oracle::effort::seeds());
    let (mut accepted, mut refused) = (0, 0);
    for _ in 0..25 * sweep {
        let (text, option) =
            (text(&mut random), random.pick(&["limb", "max", "lanes", "unroll", "vartime", "strategy"]));
        for source in [
            format!("#[reduce({text:?}, limb = 64)] fn f(x: u16) -> u16;"),
            format!("#[reduce({text})] fn f(x: u16) -> u16;"),
            format!("#[reduce(7, {text})] fn f(x: u16) -> u16;"),
            format!("#[reduce(7, {option} = {text})] fn f(x: u16) -> u16;"),
            format!("#[pseudo_mersenne(n = {text}, omega = {text:?})] fn f(x: u16) -> u16;"),
            format!("mersenne_mod!({text});"),
            format!("#[reduce(7)] fn f(x: &[u8; {text}]) -> u16;"),
            format!("#[reduce(7)] {text} fn f(x: u16) -> u16 {text}"),
            text.clone(),
        ] {
            // Text that is passed through must be laid out too. In a modulus, it never reaches the output.
            let expand = || match source.ends_with(&text) {
                true => reduce_gen::generate(&source).map(|code| code.to_string()),
                false => reduce_gen::__tokens(&source),
            };
            match std::panic::catch_unwind(expand).unwrap_or_else(|_| panic!("on {source:?}")) {
                Ok(_) => accepted += 1,
                Err(error) => {
                    assert!(error.line().is_some() && !error.to_string().contains("bug"), "{source:?}: {error}");
                    refused += 1;
                }
            }
        }
    }
    assert!(accepted > 3 * sweep && refused > 3 * sweep, "{accepted} accepted, {refused} refused");
}
