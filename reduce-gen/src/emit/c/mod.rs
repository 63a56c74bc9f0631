//! From proved code to a C header.
//!
//! In: the same [`Proved`](crate::check::Proved) values that Rust is printed from. Out: C99 that is also C++, with no
//! undefined or implementation-defined behaviour, and that includes only `stddef.h`, `stdint.h` and the compiler's
//! intrinsics. This printer decides nothing. Unlike the other, it is not read back by `verify`, so it is only tested.

mod assembly;
mod classes;
mod field;
mod function;
mod helpers;
mod locals;
pub mod names;
mod routine;
pub mod screen;
mod self_test;
mod stages;
mod syntax;
mod text;

use crate::check::field::ProvedType;
use crate::check::function::ProvedFunction;
use crate::emit::request;
use crate::spec::field::Item;
use crate::spec::{Function, Result, Settings};
use crate::target::Target;
use crate::tokens::unraw;
use names::Names;
use syn::{Attribute, Expr, ExprLit, Lit, Meta};

/// Every header has this line, by which it is told from Rust.
pub const MARK: &str = "/* The steps in this header were proved. The printer of its C is tested, and not proved. */";

/// A part of an item's text.
enum Section {
    Common(String),
    ByClass(Vec<(Vec<Target>, String)>),
}

/// A header, as far as it has been printed.
#[derive(Default)]
pub struct Header {
    /// Whether each item gets a function that tests it.
    with_tests: bool,
    names: Names,
    items: String,
}

impl Header {
    pub fn new(with_tests: bool) -> Self {
        Self { with_tests, ..Self::default() }
    }

    pub fn add_function(&mut self, item: &Function, proved: &ProvedFunction) -> Result<()> {
        let spec = proved.spec();
        screen::function(item, spec)?;
        self.names.add_item(&spec.name)?;
        let mut sections = function::sections(item, proved);
        sections.extend(self.with_tests.then(|| Section::Common(self_test::of_function(proved))));
        self.add(&unraw(&spec.name), &request::of_function(spec), &spec.settings(), &sections);
        Ok(())
    }

    pub fn add_type(&mut self, item: &Item, proved: &ProvedType) -> Result<()> {
        screen::ty(item)?;
        self.names.add_item(&item.name)?;
        let mut sections = field::sections(item, proved, &mut self.names)?;
        sections.extend(self.with_tests.then(|| self_test::of_type(proved)).into_iter().flatten());
        let request = request::of_type(&item.name, proved.spec()).replace("r#", "");
        self.add(&unraw(&item.name), &request, &proved.spec().settings(), &sections);
        Ok(())
    }

    fn add(&mut self, name: &str, request: &str, settings: &Settings, sections: &[Section]) {
        let text_for = |target: Target| {
            let own = sections.iter().flat_map(|section| match section {
                Section::Common(text) => Some(text),
                Section::ByClass(all) => {
                    all.iter().find(|(targets, _)| targets.contains(&target)).map(|(_, text)| text)
                }
            });
            own.map(String::as_str).collect()
        };
        let printed = sections.iter().map(|section| match section {
            Section::Common(text) => text.clone(),
            Section::ByClass(all) => classes::each(all.iter().cloned()) + "\n",
        });
        let (selection, helpers) = (classes::selection(settings), helpers::definitions(settings, text_for));
        let body = [&selection, include_str!("templates/compilers.h"), &helpers, &String::from_iter(printed)].concat();
        // Two items of one name must clash, and not hide each other.
        let guard = format!("$INCLUDED_{:016X}", fingerprint(&body));
        let text = format!("\n{}#ifndef {guard}\n#define {guard}\n\n{body}#endif\n", text::documented(request, ""));
        self.items += &text::finished(&text, name);
    }

    /// With no item, there is none.
    pub fn text(&self) -> Option<String> {
        (!self.items.is_empty()).then(|| format!("{MARK}\n\n#include <stddef.h>\n#include <stdint.h>\n{}", self.items))
    }
}

/// FNV-1a. The standard library's hash may change between releases, which would make files stale.
fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// The text of the doc comments among `attributes`.
fn docs_of(attributes: &[Attribute]) -> String {
    let text = |attribute: &Attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("doc") => match &pair.value {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value() + "\n"),
            _ => None,
        },
        _ => None,
    };
    attributes.iter().filter_map(text).collect()
}
