//! Every link in the manual leads to a file, and to a heading in it.

use std::fs;
use std::path::{Path, PathBuf};

pub const CRATES: [&str; 3] = ["reduce-gen", "reduce-macros", "reduce-runtime"];

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

/// The lines that are outside blocks of code.
fn prose(page: &Path) -> Vec<String> {
    let (text, mut is_code) = (fs::read_to_string(page).unwrap(), false);
    let is_prose = |line: &&str| {
        is_code ^= line.starts_with("```");
        !is_code
    };
    text.lines().filter(is_prose).map(String::from).collect()
}

/// The anchor of a heading, as rustdoc and git hosts make it.
fn anchor(line: &str) -> Option<String> {
    let title = line.strip_prefix('#')?.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    Some(title.chars().filter(|&letter| letter.is_alphanumeric() || "-_".contains(letter)).collect())
}

fn links(page: &Path) -> Vec<String> {
    let prose = prose(page).join("\n");
    let outside_code: String = prose.replace("```", "").split('`').step_by(2).collect();
    outside_code.split("](").skip(1).map(|rest| rest.split(')').next().unwrap().into()).collect()
}

fn resolves(page: &Path, link: &str) -> bool {
    let (path, heading) = link.split_once('#').map_or((link, None), |(path, heading)| (path, Some(heading)));
    let target = match path.strip_prefix("https://docs.rs/") {
        Some(name) if name.starts_with("reduce") => root().join(name).join("README.md"),
        _ if path.starts_with("https://") => return true,
        _ if path.is_empty() => page.into(),
        _ => page.with_file_name(path),
    };
    let has = |heading| prose(&target).iter().any(|line| anchor(line).as_deref() == Some(heading));
    target.exists() && heading.is_none_or(has)
}

#[test]
fn every_link_resolves() {
    let manual = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let manual = manual.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let readmes = CRATES.iter().chain(&["."]).map(|folder| root().join(folder).join("README.md"));
    let all = manual.chain(readmes).flat_map(|page| links(&page).into_iter().map(move |link| (page.clone(), link)));
    let (good, broken): (Vec<_>, Vec<_>) = all.partition(|(page, link)| resolves(page, link));
    assert!(broken.is_empty() && good.len() > 30, "{} links resolve, but not {broken:#?}", good.len());
}

#[test]
fn a_missing_file_or_heading_is_noticed() {
    let page = root().join("README.md");
    assert!(resolves(&page, "docs/architecture.md#the-generator"));
    for link in ["docs/missing.md", "docs/architecture.md#missing", "#missing", "https://docs.rs/reduce-missing"] {
        assert!(!resolves(&page, link), "{link}");
    }
}

/// docs.rs and crates.io show the page with no file beside it.
#[test]
fn the_page_of_a_crate_links_to_no_file() {
    for name in CRATES {
        for link in links(&root().join(name).join("README.md")) {
            assert!(link.starts_with('#') || link.starts_with("https://"), "{name}: {link}");
        }
    }
}
