//! Variables, paths, imports and types.

use super::{Access, ExprKind, Name, Owner, Parser, Path, Slot, Type, TypeKind, Variable, start};
use crate::tokens::{member_name, unraw};
use proc_macro2::Ident;
use syn::{GenericArgument, PathArguments, QSelf, UseTree};

/// What a name in a body stands for.
pub enum Meaning {
    Variable(Slot),
    /// By a `use`, this path.
    Import(Vec<String>),
}

/// Which expansion of `macro_rules!` wrote `name`. Names from two of them differ, and only a span's debug text shows it.
fn expansion(name: &Ident) -> Option<String> {
    format!("{:?}", name.span()).strip_prefix('#')?.split(' ').next().map(String::from)
}

fn is_library(root: &str) -> bool {
    root == "core" || root == "std"
}

impl Parser {
    fn bind(&mut self, name: String, meaning: Meaning) {
        self.scope.entry(name.clone()).or_default().push(meaning);
        self.bound.push(name);
    }

    pub(super) fn declare(&mut self, name: &Ident, is_mutable: bool) -> Slot {
        let slot = Slot(self.variables.len());
        self.variables.push(Variable { name: name.clone(), is_mutable, uses: 0, loans: 0 });
        self.bind(unraw(name), Meaning::Variable(slot));
        slot
    }

    /// Forgets all but the first `count` names that were bound.
    pub(super) fn leave_scope(&mut self, count: usize) {
        for name in self.bound.split_off(count) {
            self.scope.get_mut(&name).and_then(Vec::pop);
        }
    }

    /// `prefix` leads to `tree`.
    pub(super) fn import(&mut self, mut prefix: Vec<String>, tree: &UseTree) {
        let (last, given) = match tree {
            UseTree::Path(path) => {
                prefix.push(unraw(&path.ident));
                return self.import(prefix, &path.tree);
            }
            UseTree::Group(group) => return group.items.iter().for_each(|tree| self.import(prefix.clone(), tree)),
            UseTree::Glob(_) if prefix.first().is_some_and(|root| is_library(root)) => {
                return self.imported_traits.push("*".into());
            }
            UseTree::Glob(glob) => {
                let message = "this could hide any of the module's names; import each by name, or outside the formula";
                return self.fault(glob.star_token.span, message);
            }
            UseTree::Name(only) => (unraw(&only.ident), None),
            UseTree::Rename(names) => (unraw(&names.ident), Some(unraw(&names.rename))),
        };
        prefix.extend((last != "self").then_some(last));
        let last = prefix.last().cloned().unwrap_or_default();
        self.bind(given.unwrap_or(last.clone()), Meaning::Import(prefix));
        self.imported_traits.push(last);
    }

    /// The names of `path`, with any import undone and with no `self` before them.
    fn segments(&self, path: &syn::Path) -> Vec<String> {
        let mut names = Vec::from_iter(path.segments.iter().map(|segment| unraw(&segment.ident)));
        let meanings = self.scope.get(&names[0]).into_iter().flatten().rev();
        let mut imports =
            meanings.filter_map(|meaning| if let Meaning::Import(path) = meaning { Some(path) } else { None });
        match imports.next() {
            _ if path.leading_colon.is_some() && !is_library(&names[0]) => names.insert(0, "::".into()),
            // A lone name is another crate.
            Some(import) if import.len() == 1 && !is_library(&import[0]) => names.insert(0, "::".into()),
            Some(import) if path.leading_colon.is_none() => _ = names.splice(..1, import.iter().cloned()),
            _ => {}
        }
        names.split_off(usize::from(names.len() > 1 && names[0] == "self"))
    }

    fn variable(&mut self, name: &Ident) -> Option<ExprKind> {
        let meanings = self.scope.get(&unraw(name))?;
        let &Meaning::Variable(slot) = meanings.last()? else { return None };
        if meanings.len() > 1 && expansion(&self.variables[slot.0].name) != expansion(name) {
            self.fault(
                name.span(),
                "a macro has bound this name too, and a formula cannot tell the two apart; rename one",
            );
            return Some(ExprKind::Faulty);
        }
        self.variables[slot.0].uses += 1;
        for (_, captures) in self.closures.iter_mut().filter(|(first, _)| slot < *first) {
            captures.extend((!captures.contains(&slot)).then_some(slot));
        }
        Some(ExprKind::Variable(slot))
    }

    /// A path that stands for a value.
    pub(super) fn path(&mut self, qself: Option<&QSelf>, path: &syn::Path) -> ExprKind {
        if let Some(variable) = path.get_ident().filter(|_| qself.is_none()).and_then(|name| self.variable(name)) {
            return variable;
        }
        let (mut names, span) = (self.segments(path), path.segments[0].ident.span());
        let text = names.pop().unwrap_or_default();
        let owner = match (qself, &names[..]) {
            (Some(qself), _) => Owner::Type(self.ty(&qself.ty), names.pop().filter(|_| qself.position > 0)),
            (None, []) => Owner::Module,
            (None, [module]) if module == "array" || module == "mem" => Owner::Library(Some(module.clone())),
            (None, [root, _]) if is_library(root) => Owner::Library(None),
            (None, [root, _, ty]) if is_library(root) => {
                Owner::Type(Type { span, kind: TypeKind::Named(ty.clone()) }, None)
            }
            (None, [ty]) if !["super", "crate", "::"].contains(&&ty[..]) => {
                Owner::Type(Type { span, kind: TypeKind::Named(ty.clone()) }, None)
            }
            _ => {
                self.fault(
                    span,
                    format!("a formula cannot see `{text}` outside its module; move that in, or pass its value"),
                );
                return ExprKind::Faulty;
            }
        };
        let span = path.segments[path.segments.len() - 1].ident.span();
        ExprKind::Path(Path { owner, name: Name { text, span } }.into())
    }

    pub fn ty(&mut self, ty: &syn::Type) -> Type {
        let kind = match ty {
            syn::Type::Group(syn::TypeGroup { elem, .. }) | syn::Type::Paren(syn::TypeParen { elem, .. }) => {
                return self.ty(elem);
            }
            syn::Type::Array(array) => TypeKind::Array(self.ty(&array.elem).into(), self.expression(&array.len).into()),
            syn::Type::Slice(slice) => TypeKind::Slice(self.ty(&slice.elem).into()),
            syn::Type::Tuple(tuple) => TypeKind::Tuple(tuple.elems.iter().map(|part| self.ty(part)).collect()),
            syn::Type::Reference(reference) => {
                TypeKind::Reference(self.ty(&reference.elem).into(), Access::of(&reference.mutability))
            }
            syn::Type::Infer(_) => TypeKind::Inferred,
            syn::Type::Path(path) if path.qself.is_none() => return self.named_type(&path.path),
            _ => TypeKind::Foreign,
        };
        Type { span: start(ty), kind }
    }

    pub(super) fn named_type(&mut self, path: &syn::Path) -> Type {
        let has_generics = |segment: &syn::PathSegment| match &segment.arguments {
            PathArguments::AngleBracketed(list) => {
                !list.args.iter().all(|only| matches!(only, GenericArgument::Lifetime(_)))
            }
            other => !other.is_none(),
        };
        let kind = match &self.segments(path)[..] {
            _ if path.segments.iter().any(has_generics) => TypeKind::Foreign,
            [name] => TypeKind::Named(name.clone()),
            [owner, name] if owner == "Self" => TypeKind::Associated(name.clone()),
            _ => TypeKind::Foreign,
        };
        Type { span: path.segments[0].ident.span(), kind }
    }

    pub(super) fn member(member: &syn::Member) -> Name {
        Name { text: member_name(member), span: start(member) }
    }
}
