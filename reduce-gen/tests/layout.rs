//! The rules of `docs/architecture.md` on what may import what.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// The modules of the generator, each with all that it may import.
const LAYERS: [(&str, &[&str]); 13] = [
    ("tokens", &[]),
    ("depth", &["tokens"]),
    ("units", &[]),
    ("notation", &["units"]),
    ("target", &["units"]),
    ("spec", &["depth", "notation", "target", "tokens", "units"]),
    ("ir", &["target", "units"]),
    ("plan", &["ir", "spec", "target", "units"]),
    ("lower", &["ir", "plan", "target", "units"]),
    ("assemble", &["ir", "lower", "plan", "target", "units"]),
    ("check", &["ir", "spec", "units"]),
    // The worst cases of `--tests` are the planner's. They only choose inputs.
    ("emit", &["check", "ir", "notation", "plan", "spec", "target", "tokens", "units"]),
    // It takes from `emit` only what it matches, and names.
    ("verify", &["check", "depth", "emit", "ir", "spec", "target", "tokens", "units"]),
];

/// The tokens of a file, with each bracket as a token of its own.
fn words(tokens: TokenStream) -> Vec<String> {
    let flatten = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            [vec!["{".into()], words(group.stream()), vec!["}".into()]].concat()
        }
        // The `crate` and `super` of a visibility are no paths.
        TokenTree::Group(group) if ["crate", "super"].contains(&&group.stream().to_string()[..]) => Vec::new(),
        TokenTree::Group(group) => words(group.stream()),
        token => vec![token.to_string()],
    };
    tokens.into_iter().flat_map(flatten).collect()
}

fn without_tests(text: &str) -> String {
    match text.split_once("#[cfg(test)]\nmod tests {") {
        Some((before, tests)) => before.to_owned() + tests.split_once("\n}\n").unwrap().1,
        None => text.into(),
    }
}

/// The source files under `folder`, by the paths of their modules. Tests and templates are left out.
fn modules(folder: &Path, path: &[String]) -> BTreeMap<Vec<String>, Vec<String>> {
    let mut found = BTreeMap::new();
    for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = file.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = if ["mod", "lib"].contains(&&name[..]) {
            path.into()
        } else {
            [path, std::slice::from_ref(&name)].concat()
        };
        if file.is_dir() && name != "tests" && name != "templates" {
            found.extend(modules(&file, &own));
        } else if file.is_file() {
            let text = fs::read_to_string(&file).unwrap();
            found.insert(own, words(without_tests(&text).parse().unwrap()));
        }
    }
    found
}

fn source_of(package: &str) -> BTreeMap<Vec<String>, Vec<String>> {
    modules(&PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src"), &[])
}

/// The paths that start with `crate` or `super` in the module `own`, from the root. A list gives one for each name.
fn paths(own: &[String], words: &[String]) -> BTreeSet<Vec<String>> {
    let mut found = BTreeSet::new();
    for start in (0..words.len())
        .filter(|&at| ["crate", "super"].contains(&&words[at][..]) && !words[..at].ends_with(&[":".into(), ":".into()]))
    {
        let (mut path, mut rest) = (own.to_vec(), &words[start..]);
        loop {
            match &rest[0][..] {
                "crate" => path.clear(),
                "super" => _ = path.pop(),
                "{" => {
                    let names = rest.iter().take_while(|word| *word != ";");
                    found.extend(names.map(|name| [&path[..], std::slice::from_ref(name)].concat()));
                    break;
                }
                name => path.push(name.into()),
            }
            if rest.get(1..3).is_none_or(|next| next != [":", ":"]) {
                found.insert(path);
                break;
            }
            rest = &rest[3..];
        }
    }
    found
}

/// What `source` does against the layers.
fn breaches(source: &BTreeMap<Vec<String>, Vec<String>>) -> Vec<String> {
    let mut breaches = Vec::new();
    let declared = |words: &[String]| -> Vec<String> {
        words.windows(2).filter(|pair| ["struct", "enum"].contains(&&pair[0][..])).map(|pair| pair[1].clone()).collect()
    };
    // The types that the checker can name, each with its layer.
    let is_trusted = |own: &[String]| own.first().is_some_and(|layer| ["ir", "spec", "units"].contains(&&layer[..]));
    let trusted = source.iter().filter(|(own, _)| is_trusted(own));
    let trusted: Vec<_> =
        trusted.flat_map(|(own, words)| declared(words).into_iter().map(|name| (name, &own[0]))).collect();
    for (own, words) in source.iter().filter(|(own, _)| !own.is_empty()) {
        if let Some((layer, allowed)) = LAYERS.iter().find(|(layer, _)| *layer == own[0]) {
            let is_foreign =
                |path: &Vec<String>| path.first().is_none_or(|top| top != layer && !allowed.contains(&&top[..]));
            breaches
                .extend(paths(own, words).into_iter().filter(is_foreign).map(|path| format!("{own:?} uses {path:?}")));
        }
        // A method that another module adds to a type could be called with no import at all.
        for at in
            (1..words.len()).filter(|&at| words[at] == "impl" && !["&", ":", ">", "<"].contains(&&words[at - 1][..]))
        {
            let header = words[at..].split(|word| word == "{").next().unwrap();
            let subject = header.rsplit(|word| word == "for").next().unwrap();
            let is_foreign = |name: &&String| {
                let mut layers = trusted.iter().filter(|(known, _)| known == *name).map(|(_, layer)| *layer).peekable();
                layers.peek().is_some() && layers.all(|layer| *layer != own[0]) && !declared(words).contains(name)
            };
            // Generics come first, and an alias stands for what follows its `=`.
            let mut depth = 0;
            let name = subject.iter().find(|word| {
                depth += i32::from(*word == "<") - i32::from(*word == ">");
                depth == 0 && word.starts_with(char::is_uppercase)
            });
            let aliased = |name: &String| {
                let all = source.values().flat_map(|words| words.split(|word| word == ";"));
                let renames = |item: &&[String]| {
                    item.windows(2).any(|pair| ["type", "as"].contains(&&pair[0][..]) && pair[1] == *name)
                };
                all.filter(renames).flatten().collect::<Vec<_>>()
            };
            let names = name
                .into_iter()
                .chain(name.filter(|name| !declared(words).contains(name)).into_iter().flat_map(aliased));
            breaches.extend(names.filter(is_foreign).map(|name| format!("{own:?} adds to `{name}`")));
        }
        if own[0] == "check" && words.iter().any(|word| ["include", "path", "macro_use"].contains(&&word[..])) {
            breaches.push(format!("{own:?} may read another file"));
        }
    }
    breaches
}

#[test]
fn the_checker_imports_only_data_and_each_layer_only_what_is_listed() {
    assert_eq!(breaches(&source_of("reduce-gen")), [""; 0]);
}

#[test]
fn each_way_to_reach_the_planner_from_the_checker_is_noticed() {
    let right = source_of("reduce-gen");
    for (module, planted) in [
        (&["check", "field"][..], "use crate::plan::field::constants;"),
        (&["check", "field"], "use crate::{ir::Plan, plan};"),
        (&["check", "field"], "fn f() { super::super::lower::lower() }"),
        (&["check"], "use super::*;"),
        (&["check"], "#[path = \"../plan/bounds.rs\"] mod bounds;"),
        (&["check"], "fn f(machine: crate::plan::Machine) {}"),
        (&["check"], "use crate as root;"),
        (&["tokens"], "pub use crate::plan::Machine;"),
        (&["plan", "reducer"], "type Mine = Shape; impl Mine {}"),
        (&["ir", "plan"], "use crate::plan::Machine;"),
        (&["plan", "field"], "impl Shape { pub fn times(&self) {} }"),
        (&["plan", "reducer"], "impl<P: Clone> Reducer<P> { pub fn plans(&self) {} }"),
    ] {
        let mut source = right.clone();
        let module: Vec<_> = module.iter().map(|&name| name.to_owned()).collect();
        source.get_mut(&module).unwrap().extend(words(planted.parse().unwrap()));
        assert!(!breaches(&source).is_empty(), "{planted}");
    }
}

/// Whether `word` is or has one of `names`, as a part of a name or of a text.
fn names_any(word: &str, names: &[&str]) -> bool {
    word.split(|c: char| !c.is_ascii_alphanumeric())
        .any(|part| names.iter().any(|name| part.eq_ignore_ascii_case(name)))
}

/// Where `source` goes round a seam.
fn leaks(source: &BTreeMap<Vec<String>, Vec<String>>) -> Vec<String> {
    const OF_SETS: [&str; 12] =
        ["x86", "adx", "bmi2", "mulx", "adcx", "adox", "cmovs", "rdx", "rbx", "aarch64", "umaal", "umulh"];
    const OF_RUST: [&str; 6] = ["syn", "quote", "proc_macro2", "TokenStream", "Ident", "Span"];
    let mut leaks = Vec::new();
    for (module, words) in source {
        let is_in = |names: &[&str]| module.iter().any(|name| names.contains(&&name[..]));
        // A set has its own modules, the `sets` beside them choose among those, and `target` has the tables.
        let may_name_sets = is_in(&["x86", "arm", "sets", "target"]);
        let may_name_rust = !module.first().is_some_and(|top| {
            ["ir", "plan", "lower", "assemble", "check", "target", "units", "notation"].contains(&&top[..])
        });
        for (at, word) in words.iter().enumerate() {
            let is_prose = words[..at].ends_with(&["doc".into(), "=".into()]) || words[..at].ends_with(&["mod".into()]);
            if !is_prose
                && ((!may_name_sets && names_any(word, &OF_SETS)) || (!may_name_rust && OF_RUST.contains(&&word[..])))
            {
                leaks.push(format!("{module:?} names `{word}`"));
            }
        }
    }
    leaks
}

#[test]
fn shared_code_names_no_instruction_set_and_only_spec_names_syntax_before_emit() {
    let right = source_of("reduce-gen");
    assert_eq!(leaks(&right), [""; 0]);
    for (module, planted) in [
        (&["assemble", "allocator"][..], "use crate::ir::assembly::x86::RDX;"),
        (&["check", "assembly"], "const SET: InstructionSet = InstructionSet::X86;"),
        (&["emit", "stages"], "const NAME: &str = \"mul_adx\";"),
        (&["verify", "read"], "struct Processor { has_adx: bool }"),
        (&["plan", "reducer"], "fn f() -> syn::Result<()> {}"),
        (&["lower"], "fn f() { quote!(x) }"),
    ] {
        let mut source = right.clone();
        let module: Vec<_> = module.iter().map(|&name| name.to_owned()).collect();
        source.get_mut(&module).unwrap().extend(words(planted.parse().unwrap()));
        assert!(!leaks(&source).is_empty(), "{planted}");
    }
}

#[test]
fn no_two_files_import_each_other() {
    for package in ["reduce-gen", "reduce-runtime"] {
        let source = source_of(package);
        let imports =
            |from: &[String], to: &[String]| paths(from, &source[from]).iter().any(|path| path.starts_with(to));
        for (a, b) in source.keys().flat_map(|a| source.keys().map(move |b| (a, b))) {
            let are_siblings = a < b && a.len() == b.len() && a[..a.len() - 1] == b[..b.len() - 1];
            assert!(!(are_siblings && imports(a, b) && imports(b, a)), "{package}: {a:?} and {b:?}");
        }
    }
}
