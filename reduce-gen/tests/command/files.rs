//! Reading `--file`, and writing `--output`.

use crate::{Folder, body};
use std::fs::{self, File};
use std::time::SystemTime;

const ITEMS: &str = "// Items ≥ 1.\nuse reduce_macros::reduce;\n\n/// Kept.\n#[reduce(\"2⁶¹ − 1\")] /* é */\npub fn f(x: u128) -> u64;\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_way_to_save_a_file_gives_the_same_code() {
    let (folder, expected) = (Folder::new("encodings"), reduce_gen::generate(ITEMS).unwrap());
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{}", ITEMS.replace('\n', end));
            for bytes in [text.clone().into_bytes(), utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes)] {
                assert!(reduce_gen::generate(&bytes).unwrap() == expected, "{bytes:x?}");
                folder.write("items.rs", &bytes);
                assert!(
                    body(&folder.run(&["code", "--file", "items.rs"])) == body(&expected.to_string()),
                    "{bytes:x?}"
                );
            }
        }
    }
    let piped = folder.command(&["code", "--file", "-"]).stdin(File::open(folder.0.join("items.rs")).unwrap()).output();
    assert!(piped.unwrap().stdout.ends_with(body(&expected.to_string()).as_bytes()));
}

#[test]
fn errors_name_the_file_the_line_and_the_column() {
    let folder = Folder::new("places");
    let misspelt = utf16("\u{feff}// é\r\n#[reduce(7, limbs = 8)]\r\nfn f(x: u8) -> u8;", u16::to_le_bytes);
    for (bytes, expected) in [
        (&misspelt[..], "line 2, column 13: unknown option `limbs`"),
        (&misspelt[..15], "line 2, column 1: this file starts as UTF-16"),
        (b"// Nothing.\n", "it has no items"),
        (b"\n// caf\xe9\n", "line 2, column 7: this character is not UTF-8"),
        (b"\xff\xfe\0\0a\0\0\0", "line 1, column 1: this file is in UTF-32"),
    ] {
        folder.write("items.rs", bytes);
        let error = folder.fail(1, &["code", "--file", "items.rs"]);
        assert!(error.starts_with(&format!("error: items.rs: {expected}")), "{error}");
    }
}

#[test]
fn output_is_replaced_only_by_other_code_and_check_tells_when_it_would_be() {
    let folder = Folder::new("output");
    let (write, check) = (["code", "7", "--output", "src/out.rs"], ["code", "7", "--output", "src/out.rs", "--check"]);
    assert!(folder.fail(1, &check).contains("cannot be read"));
    assert_eq!(folder.run(&write), "");
    let (code, path) = (folder.read("src/out.rs"), folder.0.join("src/out.rs"));
    assert!(code == folder.run(&["code", "7"]));

    File::options().write(true).open(&path).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    folder.run(&write);
    folder.run(&check);
    folder.fail(1, &["code", "0", "--output", "src/out.rs"]);
    assert!(folder.fail(1, &["code", "11", "--output", "src/out.rs", "--check"]).contains("stale from line 2"));
    assert_eq!(fs::metadata(&path).unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);

    folder.write("src/out.rs", code.replace('\n', "\r\n"));
    folder.run(&check);
    for stale in [format!("{code}// More.\n"), code[..code.len() / 2].into()] {
        folder.write("src/out.rs", stale);
        assert!(folder.fail(1, &check).contains("stale"));
    }
    folder.run(&write);
    assert!(folder.read("src/out.rs") == code);
    assert_eq!(fs::read_dir(folder.0.join("src")).unwrap().count(), 1);
}

#[test]
fn the_items_are_never_overwritten_and_their_path_may_be_spelt_otherwise() {
    let folder = Folder::new("source");
    folder.write("items.rs", ITEMS);
    assert!(folder.fail(1, &["code", "--file", "items.rs", "--output", "./items.rs"]).contains("would be lost"));
    assert_eq!(folder.read("items.rs"), ITEMS);
    folder.run(&["code", "--file", "items.rs", "--output", "out.rs"]);
    folder.run(&["code", "--file", "../source/items.rs", "--output", "out.rs", "--check"]);
}

#[test]
fn a_warning_names_its_place_and_stops_nothing() {
    let folder = Folder::new("warnings");
    for verb in ["code", "explain"] {
        let output = folder.command(&[verb, "1<<8 - 1", "--target", "64-bit"]).output().unwrap();
        let warning = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && warning.starts_with("warning: line 1") && warning.contains("Go reads"));
    }
}

#[test]
fn an_endless_literal_is_refused_wherever_it_stands() {
    let (folder, digits) = (Folder::new("literals"), "7".repeat(100_000));
    for items in [
        "#[reduce(N)] fn f(x: u8) -> u8;",
        "#[reduce(7)] fn f(x: &[u8; N]) -> u8;",
        "const C: u8 = N;",
        "#[ring(7)] mod m { struct T; #[formula] fn f(a: T) -> T { a.mul_small(N) } }",
    ] {
        folder.write("items.rs", items.replace('N', &digits));
        assert!(folder.fail(1, &["code", "--file", "items.rs"]).contains("more than 65536 bits"), "{items}");
    }
}
