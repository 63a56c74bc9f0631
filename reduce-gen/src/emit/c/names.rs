//! Which names C and C++ allow, and which a header has taken.

use super::text::PRIVATE;
use crate::spec::{Error, Result};
use crate::tokens::unraw;
use proc_macro2::Ident;
use std::collections::BTreeSet;

/// Those of C to C23, of C++ to C++23, and of the compilers' dialects.
const KEYWORDS: &str = "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t \
    char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue \
    decltype default defined delete do double dynamic_cast else enum explicit export extern false float for friend goto \
    if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public \
    register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct \
    switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned using \
    virtual void volatile wchar_t while xor xor_eq";

/// What `stddef.h` and `stdint.h` define beside the families of integers, and what compilers define themselves.
const TAKEN: &str = "NULL offsetof size_t ptrdiff_t max_align_t nullptr_t unreachable std main linux unix i386 AVR";

/// What follows an item's name in the names that every item has, in any case.
const OF_EVERY_ITEM: [&str; 3] = ["_class", "_helpers", "_self_test"];

/// Why C cannot have `name`, if it cannot.
pub fn fault(name: &str) -> Option<&'static str> {
    let has = |list: &str| list.split_whitespace().any(|word| word == name);
    let is_like = |starts: &[&str], ends: &[&str]| {
        starts.iter().any(|start| name.starts_with(start)) && ends.iter().any(|end| name.ends_with(end))
    };
    let limits = ["INT", "UINT", "SIZE_", "PTRDIFF_", "SIG_ATOMIC_", "WCHAR_", "WINT_"];
    if !name.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
        || name.contains(|c: char| !c.is_ascii_alphanumeric() && c != '_')
    {
        Some("is no C identifier, which has only ASCII letters, digits and `_`, and no digit first")
    } else if has(KEYWORDS) {
        Some("is a keyword of C or C++")
    } else if name.starts_with('_') || name.contains("__") {
        Some("is reserved for the compiler, since it starts with `_` or has `__`")
    } else if has(TAKEN) || is_like(&["int", "uint"], &["_t"]) || is_like(&limits, &["_MIN", "_MAX", "_C", "_WIDTH"]) {
        Some("is taken by C's own headers or compilers")
    } else {
        None
    }
}

/// The same for the name of an item, with which others begin.
pub fn fault_of_item(name: &str) -> Option<&'static str> {
    fault(name).or(name.ends_with('_').then_some("would give names with `__`, which are reserved for the compiler"))
}

/// `name`, if C can have that.
pub fn checked(name: &Ident, fault: fn(&str) -> Option<&'static str>) -> Result<String> {
    let text = unraw(name);
    fault(&text).map_or(Ok(text.clone()), |fault| Err(Error::new(name.span(), format!("`{text}` {fault}; rename it"))))
}

/// The names at the top level of a header.
#[derive(Default)]
pub struct Names {
    items: Vec<String>,
    taken: BTreeSet<String>,
}

impl Names {
    pub fn add_item(&mut self, name: &Ident) -> Result<()> {
        let text = checked(name, fault_of_item)?;
        if self.items.iter().any(|item| item.eq_ignore_ascii_case(&text)) {
            let message = format!(
                "C has no modules, and macros are in capitals, so `{text}` clashes with an earlier item; rename one"
            );
            return Err(Error::new(name.span(), message));
        }
        if let Some(earlier) = self.taken.iter().find(|taken| is_kept_for(&text, taken)) {
            return Err(Error::new(
                name.span(),
                format!("the header needs names like `{earlier}` for `{text}`; rename one"),
            ));
        }
        self.add(&text, name)?;
        self.items.push(text);
        Ok(())
    }

    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name) || self.items.iter().any(|item| is_kept_for(item, name))
    }

    /// Takes `name`, for the sake of the token `cause`.
    pub fn add(&mut self, name: &str, cause: &Ident) -> Result<()> {
        let fault =
            fault(name).or(self.is_taken(name).then_some("is a name that the header already has or keeps for itself"));
        if let Some(fault) = fault {
            return Err(Error::new(cause.span(), format!("in C this gives `{name}`, which {fault}; rename it")));
        }
        self.taken.insert(name.into());
        Ok(())
    }
}

/// Whether `name` is among those that any `item` may have, now or in a later release.
fn is_kept_for(item: &str, name: &str) -> bool {
    let (item, name) = (item.to_ascii_lowercase(), name.to_ascii_lowercase());
    name.strip_prefix(&item).is_some_and(|rest| {
        let is_in = |start: &&str| rest.strip_prefix(*start).is_some_and(|end| end.is_empty() || end.starts_with('_'));
        rest.starts_with(PRIVATE) || OF_EVERY_ITEM.iter().any(is_in)
    })
}
