//! The variables of one function, which are all declared at its top.

use super::syntax::{declarator, list};
use crate::units::Layout;

#[derive(Default)]
pub struct Locals {
    /// Each name with its type and its declarator. A parameter has neither.
    all: Vec<(String, Option<[String; 2]>)>,
}

impl Locals {
    pub fn beside(parameters: impl IntoIterator<Item = String>) -> Self {
        Self { all: parameters.into_iter().map(|name| (name, None)).collect() }
    }

    /// The variable of this `layout` that is called `stem`, or as nearly so as others allow.
    pub fn get(&mut self, stem: &str, layout: Layout) -> String {
        self.of_type(stem, &super::syntax::word_type(layout.width()), layout)
    }

    pub fn of_type(&mut self, stem: &str, ty: &str, layout: Layout) -> String {
        let mut name = stem.to_owned();
        loop {
            let wanted = Some([ty.into(), declarator(&name, layout)]);
            match self.all.iter().rfind(|(known, _)| *known == name) {
                Some((_, declared)) if *declared != wanted => name += "_b",
                Some(_) => return name,
                None => self.all.push((name.clone(), wanted)),
            }
        }
    }

    pub fn declarations(&self) -> String {
        let mut by_type = Vec::<(&str, Vec<&str>)>::new();
        for [ty, declarator] in self.all.iter().filter_map(|(_, declared)| declared.as_ref()) {
            match by_type.iter_mut().find(|(known, _)| known == ty) {
                Some((_, declarators)) => declarators.push(declarator),
                None => by_type.push((ty, vec![declarator])),
            }
        }
        by_type.into_iter().map(|(ty, declarators)| format!("{ty} {};\n", list(declarators))).collect()
    }
}
