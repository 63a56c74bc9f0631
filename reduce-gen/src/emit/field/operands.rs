//! The parameters and the result of a function around a program, and the numbers that they are made of.

use super::shapes::is_one_array;
use crate::check::Checked;
use crate::emit::facts;
use crate::emit::helpers::Helpers;
use crate::emit::names::Names;
use crate::emit::syntax::ident;
use crate::ir::{Op, Plan, Shape};
use crate::units::Bits;
use proc_macro2::TokenStream;
use quote::quote;

pub struct Operand<'a> {
    pub name: String,
    pub ty: TokenStream,
    /// With none, it is one number as it stands.
    pub shape: Option<&'a Shape>,
}

impl Operand<'_> {
    /// The names of its numbers.
    pub fn parts(&self) -> Vec<String> {
        let joint = if self.name.ends_with(|last: char| last.is_ascii_digit()) { "_" } else { "" };
        match self.shape.map_or(1, |shape| shape.numbers.len()) {
            1 => vec![self.name.clone()],
            count => (0..count).map(|index| format!("{}{joint}{index}", self.name)).collect(),
        }
    }

    /// The bounds of its numbers, and what they stand for over `2^scale`.
    pub fn facts(&self, scale: Bits) -> String {
        self.shape.map(|shape| facts::holding(&self.name, &self.parts(), shape, scale)).unwrap_or_default()
    }

    /// The statement that gives its numbers those names.
    pub fn destructuring(&self) -> Option<TokenStream> {
        let shape = self.shape.filter(|shape| !is_one_array(shape))?;
        let (whole, parts) = (ident(&self.name), self.parts().into_iter().map(|name| ident(&name)));
        let copied = shape.numbers[0].layout.is_word().then(|| quote!(&));
        Some(quote!(let #copied [#(#parts),*] = #whole;))
    }

    /// The outputs of `plan`, as one value like this.
    pub fn assembled(&self, plan: &Plan, names: &Names) -> TokenStream {
        let outputs = plan.outputs.iter().map(|&id| names.ident(id));
        if self.shape.is_none_or(is_one_array) { quote!(#(#outputs)*) } else { quote!([#(#outputs),*]) }
    }
}

/// The attribute of a function around `program`. A short one that `is_hot` is always inlined, and so is vector code.
pub fn inlining(program: &Checked, is_hot: bool, helpers: &Helpers) -> TokenStream {
    let ops = program.routines.iter().flat_map(|routine| &routine.ops).filter(|op| !matches!(op, Op::Gather { .. }));
    let is_short = program.routines.iter().all(|routine| !routine.looped) && ops.count() <= helpers.inline_limit();
    if helpers.dialect.is_vector() || (is_short && is_hot) {
        quote!(#[cfg_attr(not(debug_assertions), inline(always))])
    } else {
        quote!(#[inline])
    }
}
