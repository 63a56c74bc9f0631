//! `reduce-gen verify` on files that are right, and on files that are not generated code.

use crate::Folder;
use oracle::formulas::{Formula, Language};
use oracle::requests::{Request, Shape, TypeRequest, asm_beside};
use oracle::towers::Tower;
use oracle::transforms::prime_beside;
use oracle::{BigInt, Random};
use std::process::Command;
use syn::visit::{self, Visit};

/// A type, a type with formulas, one with extensions, one with transforms, and three reducers.
fn random_items(seed: u64) -> [String; 7] {
    let (mut random, bits) = (Random::new(seed), (seed * 371 % 600 + 2) as u32);
    let add_asm = |options: &mut Vec<String>| options.extend(asm_beside(options).filter(|_| seed % 2 == 1));
    let mut ty = TypeRequest::random(&mut random, bits);
    add_asm(&mut ty.options);
    let plain = format!("#[{}({})] struct T;", if ty.is_field { "field" } else { "ring" }, ty.arguments());

    let p = random.modulus(bits % 270 + 2).max(BigInt::from(2));
    let (options, formula) = (
        random.pick(&["", "asm", "simd", "asm, simd, full"]),
        Formula::random(
            &mut random,
            [Language::Expressions, Language::Statements, Language::Whole][seed as usize % 3],
            5,
            &p,
        ),
    );
    let fused = format!(
        "#[ring({p}, {options})] mod m {{ pub struct T; #[formula(slices)] {} }}",
        formula.text("f", "#[formula]")
    );

    let word = random.pick(&[8, 16, 32, 64]);
    let short = random.within(1..=word);
    let in_place = Request::new(random.modulus(short), Shape::InPlace(word), Shape::Unsigned(word));
    let [a, b, c] =
        [Request::of_length(&mut random, bits), Request::random(&mut random, 70), in_place].map(|mut own| {
            add_asm(&mut own.options);
            own.item("f")
        });
    let tower = Tower::random(&mut random, &p, [&[2, 2][..], &[3], &[2, 3]][seed as usize % 3], |_| true);
    let class = ["64-bit", "64-bit", "32-bit", "8-bit"][seed as usize % 4];
    let extended = format!(
        "#[ring({p}, targets = {class:?}, {options})] mod m {{ pub struct T; {} {} }}",
        tower.items(),
        tower.formulas()
    );
    let transformed = format!(
        "#[field({}, targets = {class:?}, {options})] mod m {{ struct T; #[transform(len = 8)] struct A; #[transform(negacyclic)] struct B; }}",
        prime_beside(&random.of_length([14, 30, 50, 64, bits % 270 + 8][seed as usize % 5]), 5, false)
    );
    [plain, fused, extended, transformed, a, b, c]
}

/// Finds what a reader should not have to read.
struct Clutter(Vec<String>);

impl Visit<'_> for Clutter {
    fn visit_block(&mut self, block: &syn::Block) {
        if let [.., syn::Stmt::Local(last), syn::Stmt::Expr(syn::Expr::Path(value), None)] = &block.stmts[..] {
            let name = if let syn::Pat::Type(typed) = &last.pat { &*typed.pat } else { &last.pat };
            if let syn::Pat::Ident(own) = name
                && value.path.is_ident(&own.ident)
            {
                self.0.push(format!("`let {0} = ...; {0}`", own.ident));
            }
        }
        visit::visit_block(self, block);
    }

    fn visit_expr_if(&mut self, choice: &syn::ExprIf) {
        self.0.extend(matches!(*choice.cond, syn::Expr::Lit(_)).then(|| "a literal as a condition".into()));
        visit::visit_expr_if(self, choice);
    }
}

fn reformat(folder: &Folder, name: &str, settings: &str) {
    let status =
        Command::new("rustfmt").args(["--edition=2024", "--config", settings]).arg(folder.0.join(name)).status();
    assert!(status.unwrap().success());
}

/// `code` verifies what it prints. Then the file is reformatted, and verified again.
#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn random_requests_are_verified_before_and_after_rustfmt() {
    let (folder, count) = (Folder::new("sweep"), oracle::effort::seeds() as u64);
    let mut failures = Vec::new();
    for (seed, item) in (0..count / 20).flat_map(|seed| random_items(seed).map(|item| (seed, item))) {
        folder.write("items.rs", &item);
        let mut output = folder.command(&["code", "--file", "items.rs", "--output", "out.rs"]).output().unwrap();
        if output.status.success() {
            let mut clutter = Clutter(Vec::new());
            clutter.visit_file(&syn::parse_file(&folder.read("out.rs")).unwrap());
            failures.extend(clutter.0.first().map(|found| format!("{item}\nhas {found}")));
            let styles = ["max_width=100", "max_width=140,use_small_heuristics=Max", "max_width=70,hard_tabs=true"];
            reformat(&folder, "out.rs", styles[seed as usize % 3]);
            output = folder.command(&["verify", "out.rs"]).output().unwrap();
        }
        failures
            .extend((!output.status.success()).then(|| format!("{item}\n{}", String::from_utf8_lossy(&output.stderr))));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Deep in a module, or on narrow lines, they get a comma after the last.
#[test]
fn generic_arguments_may_be_wrapped() {
    let folder = Folder::new("wrapped");
    let items = r#"#[ring(2013265921, simd, targets = "64-bit")] mod m {
        struct T;
        #[formula(slices)] fn f(x: &mut T) { for turn in 0..20 { *x = (*x + T::from_u64(turn)).square(); } }
    }"#;
    folder.write("items.rs", items);
    let code = folder.run(&["code", "--file", "items.rs"]);
    let (before, rest) = code.split_once("&splat::<").unwrap();
    folder.write("out.rs", format!("{before}&splat::<\nKind,\nS,\n_,\n>{}", rest.split_once('>').unwrap().1));
    folder.run(&["verify", "out.rs"]);
}

#[test]
fn the_report_gives_the_modulus_what_is_proved_and_what_is_only_matched() {
    let folder = Folder::new("report");
    let items = r#"#[field("2^127 - 1", asm, simd, full, montgomery, vartime, ff, generator = 43, ff_bits, serde = "hex",
                           zeroize, num_traits, rand, targets = "64-bit, wasm32")]
                   pub mod m { pub struct Fe; #[formula(slices)] pub fn f(a: Fe, b: Fe) -> Fe { a * b + a * Fe::constant("7") } }
                   struct S; impl S { #[reduce(3329, max = 2^30, targets = "8-bit")] fn r(x: u32) -> u16; }"#;
    folder.write("items.rs", items);
    folder.run(&["code", "--file", "items.rs", "--tests", "--output", "out.rs"]);
    let report = folder.run(&["verify", "out.rs"]);
    expect_test::expect_file!["snapshots/verify.txt"].assert_eq(&report);
    reformat(&folder, "out.rs", "newline_style=Windows");
    assert_eq!(folder.run(&["verify", "out.rs"]), report);
}

#[test]
fn a_fault_is_reported_with_its_function() {
    let folder = Folder::new("faults");
    let code = folder.run(&["code", "2^255 - 19", "--field", "--target", "64-bit"]);
    for (old, new, cause) in [
        ("product[5], 38,", "product[5], 39,", "64-bit targets: `mul`: stage 2"),
        ("sub_1_combine(a, b)", "sub_1_combine(b, a)", "`sub`"),
        ("folded_3 <= 2^255 + 1443", "folded_3 <= 2^255 + 1442", "its sum can leave its range"),
        ("let bit = combined[4] >> 63;", "let bit = combined[4] / 63;", "in `sub_2_correct`"),
        ("const STEPS: u32 = 588;", "const STEPS: u32 = 500;", "STEPS is too small"),
        ("#[field(2^255 - 19,", "#[field(2^255 - 31,", "is wrong"),
        ("black_box(bit.wrapping_neg())", "black_box(bit)", "the helper `mask_of`"),
        ("words[0] = value;", "words[1] = value;", "`from_u64`: the generator has `0` here"),
        ("format 3:", "format 9:", "another version"),
        ("format 3:", "format 2:", "`reduce-gen upgrade`"),
        ("(square, &v3, 3)", "(square, &v3, 2)", "`sqrt`"),
    ] {
        assert!(code.contains(old), "{old}");
        folder.write("edited.rs", code.replacen(old, new, 1));
        let error = folder.fail(1, &["verify", "edited.rs"]);
        assert!(error.contains(cause), "{error}");
    }
}

/// Nothing else stands between the printer and the file.
#[test]
fn code_writes_nothing_that_it_cannot_verify() {
    let folder = Folder::new("gate");
    let code = folder.run(&["code", "2^61 - 1", "--target", "64-bit"]);
    folder.write("items.rs", code.replacen(">> 61;", ">> 60;", 1));
    assert_ne!(folder.read("items.rs"), code);
    let error = folder.fail(1, &["code", "--file", "items.rs", "--output", "out.rs"]);
    assert!(error.contains("the printed code could not be proved") && !folder.0.join("out.rs").exists(), "{error}");
}

#[test]
fn any_other_file_gets_an_error_that_says_what_it_is() {
    let folder = Folder::new("others");
    let old =
        "fn f() { /// The residue and every bound below were proved when this code was generated.\n mod reduction {} }";
    let long = format!("fn f() {{ {}1; }}", "1 + ".repeat(9_000));
    let request =
        format!("fn f() {{ const _: () = _ = \"reduce-gen format 3: #[reduce = {}1]\"; }}", "return ".repeat(30_000));
    let deep = ["|a, b| ", "a = {1} = ", "- #[a] ", "if a {} else "]
        .map(|part| format!("fn f() {{ {} {{}}; }}", part.repeat(20_000)));
    let others = [
        (request.as_bytes(), "too deep"),
        (old.as_bytes(), "from an older reduce-gen"),
        (b"", "no generated code"),
        (b"#[reduce(7)] fn f(x: u8) -> u8;", "no generated code"),
        (long.as_bytes(), "no generated code"),
        (&[b'('; 100_000], "not Rust"),
        (b"\x00\xff\xfe binary", "line 1"),
        (b"fn f() { const _: () = _ = \"reduce-gen format 3: #[reduce(0)]\"; }", "not valid"),
        (
            b"const _: () = { const _: () = _ = \"reduce-gen format 3: #[ring(7)] T\"; };",
            "struct of this type is missing",
        ),
    ];
    for (contents, cause) in others.into_iter().chain(deep.iter().map(|text| (text.as_bytes(), "too deep"))) {
        folder.write("other.rs", contents);
        let error = folder.fail(1, &["verify", "other.rs"]);
        assert!(error.contains(cause), "{error}");
    }
    assert!(folder.fail(1, &["verify", "missing.rs"]).contains("missing.rs: cannot read"));
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn files_are_short_enough_to_read() {
    let folder = Folder::new("lengths");
    for (arguments, most) in [
        (&["2^255 - 19", "--target", "64-bit"][..], 1500),
        (&["2^255 - 19"], 4000),
        (&["2^448 - 2^224 - 1"], 8000),
        (&["2^521 - 1"], 8000),
    ] {
        let lines = folder.run(&[&["code", "--field"], arguments].concat()).lines().count();
        assert!(lines <= most, "{arguments:?}: {lines}");
    }
}

/// Each of these compiles, and means something else to Rust than it seems to.
#[test]
fn edits_that_play_on_the_rules_of_rust_are_rejected() {
    const X86: &str = r#"all(target_arch = "x86_64", target_pointer_width = "64", not(miri), not(target_env = "sgx"))"#;
    let folder = Folder::new("rules");
    let code = folder.run(&["code", "3329", "--target", "64-bit"]);
    let (in_run, in_stage) = ("let estimate = stage1_estimate(x);", "let low = x as u64;");
    let swap = |cfg: &str| format!("#[cfg({cfg})] let x = x;");
    for (old, before, cause) in [
        (in_run, "let k = u32::MAX;".into(), "a sum outside of any stage"),
        (in_stage, "fn x() {} fn y() { x() } let _ = y();".into(), "the name of a parameter"),
        (in_run, swap(&X86.replace("x86_64", "x86_ 64")), "depend on the target"),
        (in_run, "let mutx = x; #[cfg(any())] let mut x = hidden(mutx);".into(), "depend on the target"),
        (in_stage, format!("#[cfg({X86})] fn f(a: u32) -> u32 {{ a }} let x = f(x);"), "not understood here"),
        (in_stage, "fn f(_: [u32; { struct S; 1 }]) {} let _ = f([x]);".into(), "not understood here"),
        (in_stage, "let _ = [#[cfg(any())] x];".into(), "not understood here"),
        (in_stage, "fn unused() {}".into(), "nothing calls `unused`"),
        (in_stage, "let a = (x, x);".to_owned() + &"let a = (a, a);".repeat(40), "nested too deeply"),
        (in_stage, "let _ = [0; 200000];".repeat(100), "far larger"),
        (
            in_stage,
            "let t = (x.wrapping_add(x),);".to_owned() + &"let t = (t[0].wrapping_add(t[0]),);".repeat(40),
            "far larger",
        ),
        (
            in_stage,
            format!("#[cfg({X86})] let _ = {{ impl Drop for S {{ fn drop(&mut self) {{}} }} }};"),
            "not understood here",
        ),
        (
            in_stage,
            format!("#[cfg({X86})] let _ = {{ unsafe {{ ::core::arch::asm!(\"f:\") }}; }};"),
            "not understood here",
        ),
        // A trait could give the value other methods.
        (in_stage, "fn f(a: impl Word) -> u32 { a } let x = f(x);".into(), "not understood here"),
        (in_stage, "fn f(a: &crate::Object) -> u32 { *a } let x = f(&x);".into(), "not understood here"),
        (in_stage, "fn f(a: u32) -> impl Word { a } let x = f(x);".into(), "not understood here"),
        (in_stage, "fn finished(v: u32) -> u32 { v } let x = finished(x);".into(), "the name of a helper"),
        (in_stage, "let ref mut alias = x;".into(), "this pattern"),
        ("const _: () = _ =", "#![cfg(any())]".into(), "no such attribute"),
        ("const _: () = _ =", "if x == 7 { return 0; }".into(), "not the first statement"),
    ] {
        assert!(code.contains(old), "{old}");
        folder.write("edited.rs", code.replacen(old, &format!("{before} {old}"), 1));
        let error = folder.fail(1, &["verify", "edited.rs"]);
        assert!(error.contains(cause), "{before}: {error}");
    }
}

/// The checker knows memory only by what it holds, so it could take one address for another.
#[test]
fn assembly_gets_each_address_once() {
    let folder = Folder::new("addresses");
    let code = folder.run(&["code", "2^255 - 19", "--field", "--target", "64-bit", "--with", "asm"]);
    for (before, operand) in [("const NONE: &[u64; 0] = &[];", "NONE"), ("let copy = *b;", "copy")] {
        let (head, block) = code.split_once("const CONSTANTS:").unwrap();
        let block = block.replacen(r#"out("rdx") _"#, &format!(r#"inout("rdx") {operand}.as_ptr() => _"#), 1);
        folder.write("edited.rs", format!("{head}{before} const CONSTANTS:{block}"));
        let error = folder.fail(1, &["verify", "edited.rs"]);
        assert!(error.contains("an address is given twice"), "{operand}: {error}");
    }
}

/// Each of these means something else to an assembler, though some look harmless.
#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_edit_to_the_assembly_for_arm_is_refused() {
    let folder = Folder::new("arm");
    let code = folder.run(&["code", "2^256 - 2^224 + 2^192 + 2^96 - 1", "--field", "--asm=umaal"]);
    folder.write("right.rs", &code);
    folder.run(&["verify", "right.rs"]);
    for (old, new) in [
        ("\"adcs {", "\"adds {"),
        ("\"sbcs {", "\"adcs {"),
        ("\"umulh {", "\"smulh {"),
        ("\"umaal {", "\"umlal {"),
        ("\"umaal {", "\"umull {"),
        ("\"lsl {", "\"lsls {"),
        ("\"ldrd {", "\"ldp {"),
        (", mi", ", pl"),
        (", xzr", ", #0"),
        ("{w0}, {w", "w0, {w"),
        (", #8]", ", #010]"),
        (", #8]", ", #8]!"),
        ("= out(reg) _", "= lateout(reg) _"),
        ("= out(reg) _", "= out(\"r7\") _"),
        ("= out(reg) _", "= in(reg) 0"),
        (
            "unsafe { mul_with_thumb(a, b) }",
            "if thumb::is_present() { unsafe { mul_with_thumb(a, b) } } else { (*a,) }",
        ),
        ("unsafe { mul_with_thumb(a, b) }", "thumb::detect(); unsafe { mul_with_thumb(a, b) }"),
        ("MaybeUninit::<u32>", "MaybeUninit::<u8>"),
        ("options(nostack)", "options(nostack, preserves_flags)"),
        ("target_os = \"nuttx\"", "target_os = \"linux\""),
    ] {
        // The code for x86-64 comes first, and has some of these too.
        let (head, rest) = code.split_at(code.find("_with_aarch64(").unwrap());
        let at = if old.starts_with("options") { rest.rfind(old) } else { rest.find(old) }.expect(old);
        folder.write("edited.rs", [head, &rest[..at], new, &rest[at + old.len()..]].concat());
        folder.fail(1, &["verify", "edited.rs"]);
    }
}

/// To read an uninitialised word is undefined behaviour, whatever becomes of it.
#[test]
fn only_results_are_taken_from_the_buffer_of_assembly() {
    let folder = Folder::new("buffer");
    folder.write("items.rs", r#"#[reduce(2^832 - 143, asm, targets = "64-bit")] fn f(x: &[u64; 15]) -> [u64; 13];"#);
    let code = folder.run(&["code", "--file", "items.rs"]);
    let (before, after) = code.split_once("uninit(); ").unwrap();
    let longer = format!("{before}uninit(); 100]{}", after.split_once(']').unwrap().1);
    let (written, unwritten) = ("buffer[0].assume_init()", "buffer[99].assume_init()");
    for (new, cause) in [
        (unwritten.into(), "read where it was not written"),
        (format!("[{written}, {unwritten}][0]"), "no result of its assembly"),
        (format!("{{ let _ = ({unwritten}, x); {written} }}"), "no result of its assembly"),
    ] {
        folder.write("edited.rs", longer.replacen(written, &new, 1));
        let error = folder.fail(1, &["verify", "edited.rs"]);
        assert!(error.contains(cause), "{new}: {error}");
    }
}

#[test]
fn a_user_may_name_things_in_any_script() {
    let items = "#[ring(97, simd)] mod größe { pub struct Körper; #[formula(slices)] pub fn ψ(α: Körper) -> Körper { let β = α * α; β + α } }
                 #[reduce(97)] fn réduire(ξ: u32) -> u8;";
    reduce_gen::generate(items).unwrap();
}

#[test]
fn a_mark_that_no_module_reads_is_refused_and_every_error_of_a_body_is_shown() {
    let formula = "#[formula] fn f(a: T) -> T { a }";
    for items in [
        format!("#[ring(97)] struct T; impl T {{ {formula} }}"),
        format!("#[ring(97)] mod m {{ struct T; mod inner {{ {formula} }} }}"),
    ] {
        assert!(
            reduce_gen::generate(items)
                .unwrap_err()
                .to_string()
                .contains("`#[formula]` goes on a function in a module")
        );
    }
    let error = reduce_gen::generate(
        "#[ring(97)] mod m { struct T; #[formula] fn f(a: [T; 2]) -> T {\nlet b = a[2];\na[0].sqrt()? + b } }",
    );
    let error = error.unwrap_err();
    assert_eq!((error.line(), error.to_string().matches("line ").count()), (Some(2), 2), "{error}");
}

/// That is what it means before edition 2024, where it is an error.
#[test]
fn mut_in_a_pattern_takes_a_copy_from_behind_a_reference() {
    let formula = "fn f(pair: &mut (T, T)) -> T { let (mut a, b) = pair; a *= *b; a + b.square() }";
    let code =
        reduce_gen::generate(format!("#[ring(97)] mod m {{ struct T; #[formula] {formula} }}")).unwrap().to_string();
    assert!(code.contains("__formula1(&pair.0, &pair.1)") && !code.contains("pair.0 ="), "{code}");
}

/// To Rust, the Kelvin sign is a `K`, and so the second binding hides the first.
#[test]
fn two_spellings_of_a_name_are_one_name() {
    let items = |second: &str| {
        let formula = format!("pub fn f(a: T, b: T) -> T {{ let K = a * b; let {second} = a + b; K }}");
        format!("#[ring(97, simd, targets = \"64-bit\")] mod m {{ pub struct T; #[formula(slices)] {formula} }}")
    };
    let code = |second| reduce_gen::generate(items(second)).unwrap().to_string();
    assert_eq!((code("\u{212a}"), code("r#\u{212a}")), (code("K"), code("r#K")));

    let folder = Folder::new("spellings");
    folder.write("edited.rs", code("L").replacen("let L =", "let \u{212a} =", 1));
    assert!(folder.fail(1, &["verify", "edited.rs"]).contains("the proof fails for 64-bit targets: the formula `f`"));
}

/// Some helpers have no form for the widest word.
#[test]
fn no_name_of_a_helper_makes_it_panic() {
    let folder = Folder::new("helpers");
    let code = folder.run(&["code", "3329", "--target", "64-bit"]);
    for name in ["add_carry", "sub_borrow", "mul_wide", "mul_low", "mul_halves", "mask_of", "add_if", "zero"] {
        let added = format!("mod reduction {{ fn {name}_u128() {{}}");
        folder.write("edited.rs", code.replacen("mod reduction {", &added, 1));
        folder.fail(1, &["verify", "edited.rs"]);
    }
}

#[test]
fn a_constant_cannot_be_swapped_for_another_root() {
    let folder = Folder::new("roots");
    for (options, old, new) in [
        (&[][..], "ROOT_OF_UNITY: [u64; WORDS] = [28]", "ROOT_OF_UNITY: [u64; WORDS] = [69]"),
        (&["--with", "full, ff, generator = 5"], "ZETA: [u64; WORDS] = [35]", "ZETA: [u64; WORDS] = [61]"),
    ] {
        let code = folder.run(&[&["code", "97", "--field", "--target", "64-bit"], options].concat());
        folder.write("edited.rs", code.replacen(old, new, 1));
        assert!(folder.fail(1, &["verify", "edited.rs"]).contains("is wrong"), "{new}");
    }
}

/// With `vartime`, a product by `2^32 - 1` is a shift and a subtraction.
#[test]
fn a_value_can_be_taken_from_its_own_shift() {
    reduce_gen::generate(r#"#[field("2^64 - 2^32 + 1", vartime, targets = "64-bit")] struct T;"#).unwrap();
}

/// The quotient's bound follows from the remainder, which is stored after the block that has the quotient.
#[test]
fn a_stage_after_a_block_keeps_its_place_in_the_plan() {
    reduce_gen::generate(r#"#[reduce("2^127 - 1", asm, max = "2^200")] fn f(x: &[u64; 4]) -> (u128, u128);"#).unwrap();
}

/// To the compiler, a comment goes on past a carriage return.
#[test]
fn code_cannot_hide_behind_a_carriage_return() {
    let folder = Folder::new("returns");
    let code = folder.run(&["code", "2^61 - 1", "--target", "64-bit"]);
    let right = code.lines().find(|line| line.ends_with(">> 61;")).unwrap();
    let edited = code.replacen(right, &format!("{} // \r{right}", right.replace("61;", "62;")), 1);
    for text in [edited, code.replace('\n', "\r")] {
        folder.write("edited.rs", text);
        assert!(folder.fail(1, &["verify", "edited.rs"]).contains("carriage return"));
    }
    folder.write("items.rs", "#[ring(97)] mod m { struct T;\n#[formula] fn f(a: T) -> T { a // \r * a\n } }");
    assert!(folder.fail(1, &["code", "--file", "items.rs"]).contains("line 2, column 35: this carriage return"));
}

#[test]
fn a_file_that_would_fill_the_memory_is_refused() {
    let folder = Folder::new("tables");
    for (entries, limit) in [(1 << 20, "2000000 tokens"), (6 << 20, "16 MiB")] {
        folder.write("table.rs", format!("const TABLE: &[u8] = &[{}];", "1,\n".repeat(entries)));
        assert!(folder.fail(1, &["verify", "table.rs"]).contains(limit));
    }
}

#[test]
fn a_part_of_a_root_that_nothing_calls_is_refused() {
    let folder = Folder::new("parts");
    let code = folder.run(&["code", "13", "--field", "--target", "64-bit"]);
    let many =
        String::from_iter((2..5000).map(|part| format!("fn root_part{part}(v0: &Element) -> Element {{ *v0 }}")));
    for (parts, cause) in [("fn root_part2(v0: &Element) -> Element { [] }", "never called"), (&many, "too many parts")]
    {
        folder.write("edited.rs", code.replacen("/// A root of the square", &format!("{parts}\n///"), 1));
        assert!(folder.fail(1, &["verify", "edited.rs"]).contains(cause), "{cause}");
    }
}
