//! `explain` and `table`.

use crate::Folder;
use expect_test::expect_file;
use oracle::BigInt;
use oracle::data::{self, integer, list};
use serde_json::Value;

#[test]
fn reports_are_as_pinned() {
    let folder = Folder::new("explain");
    expect_file!["snapshots/explain_3329.txt"].assert_eq(&folder.run(&["explain", "3329"]));
    let field = folder.run(&["explain", "2^255 - 19", "--field", "--target", "64-bit"]);
    expect_file!["snapshots/explain_field_25519.txt"].assert_eq(&field);
    let json = folder.run(&["explain", "2^61 - 1", "--target", "64-bit", "--json"]);
    expect_file!["snapshots/explain_mersenne.json"].assert_eq(&json);
}

#[test]
fn the_library_gives_the_same_and_the_json_holds_true_bounds() {
    let folder = Folder::new("json");
    let items = "#[reduce(1000, strategy = \"barrett\")] fn divide(x: i32) -> (i32, u16);
                 #[reduce(1000)] fn long(x: &[u8]) -> u16; #[ring(1000, simd)] struct R;";
    folder.write("items.rs", items);
    let report = reduce_gen::explain(items).unwrap();
    assert!(folder.run(&["explain", "--file", "items.rs"]) == report.to_string());
    assert!(folder.run(&["explain", "--file", "items.rs", "--json"]).trim_end() == report.to_json());

    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    let names: Vec<_> = list(&json["items"]).iter().map(|item| item["name"].as_str().unwrap()).collect();
    assert_eq!(names, ["divide", "long", "R"]);
    for item in list(&json["items"]) {
        let variants = list(&item["variants"]);
        assert_eq!(variants.iter().map(|variant| list(&variant["targets"]).len()).sum::<usize>(), 7);
        for variant in variants {
            assert_eq!(list(&variant["methods"]).iter().filter(|method| method["chosen"] == true).count(), 1);
        }
    }
    let divide = &json["items"][0]["variants"][0];
    assert_eq!(list(&divide["methods"]).iter().find(|method| method["chosen"] == true).unwrap()["name"], "barrett");
    let quotient = &list(&divide["programs"][0]["stages"]).last().unwrap()["output"];
    assert_eq!(
        [&quotient["min"], &quotient["max"]].map(integer),
        [i32::MIN, i32::MAX].map(|x| BigInt::from(x.div_euclid(1000)))
    );
}

#[test]
fn table_prints_the_published_coefficients() {
    let (folder, papers) = (Folder::new("table"), data::papers());
    let tables = list(&papers["pseudo-mersenne"]["tables"]);
    assert_eq!(tables.len(), 6);
    for table in tables {
        let [modulus, input, limb] = ["modulus", "input_bits", "limb_bits"].map(|key| table[key].as_str().unwrap());
        let printed = folder.run(&["table", modulus, "--input-bits", input, "--limb", limb]);
        let published: Vec<_> = list(&table["coefficients"]).iter().map(|row| row.as_str().unwrap()).collect();
        assert_eq!(printed.lines().collect::<Vec<_>>(), published);
    }
}

#[test]
fn the_manual_shows_real_output() {
    let report = Folder::new("manual").run(&["explain", "2^255 - 19", "--target", "64-bit"]);
    assert!(include_str!("../../README.md").contains(&report));

    let page = include_str!("../../../docs/how-it-works.md");
    let expansion =
        &page[page.find("pub fn hash(x: u64) -> u64 {").unwrap()..page.find("    reduction::run(x)").unwrap()];
    let code = reduce_gen::generate(r#"#[reduce(2^61 - 1, targets = "64-bit")] pub fn hash(x: u64) -> u64;"#)
        .unwrap()
        .to_string();
    let mut lines = code.lines();
    assert!(expansion.trim_end().lines().all(|shown| lines.any(|line| line == shown)));
}

/// A line of `...` stands for any lines.
#[test]
fn each_command_of_the_guide_prints_what_it_shows() {
    let (page, folder) = (include_str!("../../../docs/guide.md"), Folder::new("guide"));
    let module = page.split("```rust\n").find(|block| block.contains("pub mod curve")).unwrap();
    folder.write("items.rs", module.split_once("\nfn main").unwrap().0);
    std::fs::create_dir(folder.0.join("src")).unwrap();
    let commands = Vec::from_iter(page.split("```text\n$ reduce-gen ").skip(1));
    for block in &commands {
        let (command, shown) = block.split_once("```").unwrap().0.split_once('\n').unwrap();
        let output = folder.run(&Vec::from_iter(command.split(' ')));
        let rest = shown.split("...\n").try_fold(&output[..], |rest, lines| Some(rest.split_once(lines)?.1));
        assert!(rest.is_some_and(|rest| rest.is_empty() || shown.ends_with("...\n")), "{command}\n{output}");
    }
    assert_eq!(commands.len(), 4);
}
