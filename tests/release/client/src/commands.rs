//! Uses the generator's library and its command.

/// Released command lines, with the status that each exits with.
const COMMANDS: [(&str, i32); 13] = [
    ("code 2^255 - 19 --tests", 0),
    ("code 3329 --field --name Fq --limb 32 --vartime", 0),
    ("code 10^18 --ring --multiplier narrow --limb 64", 0),
    ("code 1 000 000 007 --input-bits 61 --strategy barrett -o reduce.rs", 0),
    ("code 1 000 000 007 --input-bits 61 --strategy barrett --output reduce.rs --check", 0),
    ("code 7 --output reduce.rs --check", 1),
    ("code 0", 1),
    ("code 7 --limb 24", 2),
    ("explain 1000000007 --input-bits 64 --target thumbv6m", 0),
    ("explain 3329 --json", 0),
    ("explain 2^130 - 5 --field --json --target 64-bit", 0),
    ("table 2^256 - 2^32 - 977 --input-bits 512 --limb 64", 0),
    ("--version", 0),
];

pub fn use_library() {
    let error: reduce_gen::Error = reduce_gen::generate("#[reduce(3329)]\nfn f(x: u32) -> u8;").unwrap_err();
    assert_eq!((error.line(), error.column()), (Some(2), Some(17)));
    let _: &dyn std::error::Error = &error;
    let code: reduce_gen::Generated = reduce_gen::generate("mersenne_mod!(7);").unwrap();
    let report: reduce_gen::Explanation = reduce_gen::explain("mersenne_mod!(7);").unwrap();
    assert!([code.to_string(), report.to_string(), report.to_json()].iter().all(|text| text.contains("mod7")));
}

pub fn compare(old: &str, new: &str) {
    let classes = ["64-bit", "32-bit", "thumbv6m", "riscv32i", "wasm32", "8-bit"];
    let by_class = classes.map(|class| (format!("explain 7 --target {class}"), 0));
    let lines = COMMANDS.map(|(line, status)| (line.to_owned(), status)).into_iter().chain(by_class);
    lines.for_each(|(line, status)| crate::command_lines::compare(old, new, &line, status));
}
