//! A module of generated code, and which of its functions have been read.

use super::facts::Facts;
use super::refuse;
use crate::emit::helpers::Helper;
use crate::ir::Variant;
use crate::target::Target;
use crate::tokens::unraw;
use crate::units::{Bits, Width};
use std::cell::RefCell;
use std::collections::HashMap;
use syn::{Expr, Item, ItemConst, ItemFn, ItemMod, ItemType, Result};

/// What is known of a function, by its place in the parsed file.
pub type Roles = RefCell<HashMap<*const ItemFn, Role>>;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It was proved against its contract, so only its signature is left to match.
    Proved,
    /// It was read as part of another.
    Callee,
    /// It is one of the generator's helpers.
    Helper,
}

pub struct Module<'a> {
    pub item: &'a ItemMod,
    /// The word that its helpers are named after.
    pub limb: Width,
    pub roles: &'a Roles,
    functions: HashMap<String, Vec<&'a ItemFn>>,
}

pub fn content(module: &ItemMod) -> &[Item] {
    module.content.as_ref().map_or(&[], |(_, items)| items)
}

/// The modules among `items` that have this `name`.
pub fn modules<'a>(items: impl IntoIterator<Item = &'a Item>, name: &str) -> impl Iterator<Item = &'a ItemMod> {
    items.into_iter().filter_map(move |item| match item {
        Item::Mod(module) if module.ident == name => Some(module),
        _ => None,
    })
}

pub fn constant<'a>(module: &'a ItemMod, name: &str) -> Result<&'a Expr> {
    let found = content(module).iter().find_map(|item| match item {
        Item::Const(ItemConst { ident, expr, .. }) if ident == name => Some(&**expr),
        _ => None,
    });
    found.map_or_else(|| refuse(&module.ident, format!("`{name}` is missing")), Ok)
}

impl<'a> Module<'a> {
    /// The module of some classes of target, which its doc names.
    pub fn of_classes(item: &'a ItemMod, roles: &'a Roles) -> Result<Variant<Self>> {
        let facts = Facts::of(&item.attrs);
        let limb = |text: &str| Width::holding(Bits(text.parse().ok()?)).filter(|&limb| limb < Width::W128);
        match (facts.list("targets", Target::named), facts.list("limb", limb).as_deref()) {
            (Ok(targets), Ok(&[limb])) if !targets.is_empty() && targets.is_sorted_by(|a, b| a < b) => {
                Ok(Variant { targets, limb, code: Self::new(item, limb, roles) })
            }
            _ => refuse(&item.ident, "the doc of this module does not give its `targets` and its `limb`"),
        }
    }

    pub fn new(item: &'a ItemMod, limb: Width, roles: &'a Roles) -> Self {
        let mut functions = HashMap::<_, Vec<_>>::new();
        for item in content(item) {
            if let Item::Fn(function) = item {
                functions.entry(unraw(&function.sig.ident)).or_default().push(function);
            }
        }
        Self { item, limb, roles, functions }
    }

    pub fn inner(&self, name: &str) -> Option<Self> {
        modules(content(self.item), name).next().map(|item| Self::new(item, self.limb, self.roles))
    }

    /// The function with this name, unless there are several. Those are then left to fail their match.
    pub fn function(&self, name: &str) -> Option<&'a ItemFn> {
        if let [only] = self.functions.get(name)?[..] { Some(only) } else { None }
    }

    pub fn required(&self, name: &str) -> Result<&'a ItemFn> {
        self.function(name)
            .map_or_else(|| refuse(&self.item.ident, format!("`{name}` is missing, or is there twice")), Ok)
    }

    pub fn helper(&self, name: &str) -> Option<Helper> {
        self.functions.get(name).and_then(|_| Helper::named(name, self.limb))
    }

    pub fn alias(&self, name: &str) -> Result<&'a ItemType> {
        let found = content(self.item).iter().find_map(|item| match item {
            Item::Type(alias) if alias.ident == name => Some(alias),
            _ => None,
        });
        found.map_or_else(|| refuse(&self.item.ident, format!("`{name}` is missing")), Ok)
    }

    pub fn note(&self, function: &ItemFn, role: Role) {
        self.roles.borrow_mut().insert(function, role);
    }

    /// Each definition of a helper.
    pub fn helpers(&self) -> impl Iterator<Item = (&'a ItemFn, Helper)> {
        content(self.item).iter().filter_map(|item| match item {
            Item::Fn(function) => Some((function, self.helper(&unraw(&function.sig.ident))?)),
            _ => None,
        })
    }
}
