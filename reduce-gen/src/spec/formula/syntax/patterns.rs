//! Patterns, which bind their variables as they are read.

use super::{Access, Expr, Parser, Pattern, PatternKind, start};
use crate::tokens::unraw;
use proc_macro2::Span;
use syn::Pat;
use syn::punctuated::Punctuated;

fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, inner)| matches!(**inner, Pat::Rest(_))),
        other => matches!(other, Pat::Rest(_)),
    }
}

impl Parser {
    pub(super) fn pattern(&mut self, pattern: &Pat) -> Pattern {
        let (span, kind) = match pattern {
            Pat::Paren(inner) => return self.pattern(&inner.pat),
            Pat::Wild(_) | Pat::Rest(_) => (start(pattern), PatternKind::Ignored),
            // It could be a constant that is imported, so it must be one that can be found.
            Pat::Ident(name) if self.is_in_arm && unraw(&name.ident).starts_with(char::is_uppercase) => {
                let (span, kind) = (name.ident.span(), self.path(None, &name.ident.clone().into()));
                (span, PatternKind::Equal(Expr { span, kind }))
            }
            Pat::Ident(name) if name.subpat.is_none() || is_rest(pattern) => {
                let (borrows, access) = (name.by_ref.is_some(), Access::of(&name.mutability));
                let is_mutable = !borrows && access == Access::Mutable;
                let slot = self.declare(&name.ident, is_mutable);
                let kind = PatternKind::Variable {
                    slot,
                    borrows: borrows.then_some(access),
                    is_mutable,
                    name: unraw(&name.ident),
                };
                (name.ident.span(), kind)
            }
            Pat::Reference(inner) => (inner.and_token.span, PatternKind::Dereference(self.pattern(&inner.pat).into())),
            Pat::Type(typed) => {
                self.require_unconditional(&typed.attrs);
                let (ty, inner) = (self.ty(&typed.ty), self.pattern(&typed.pat));
                (inner.span, PatternKind::Typed(inner.into(), ty))
            }
            Pat::Slice(array) => (array.bracket_token.span.join(), self.parts(&array.elems)),
            Pat::Tuple(tuple) => (tuple.paren_token.span.join(), self.parts(&tuple.elems)),
            Pat::TupleStruct(tuple) => (tuple.paren_token.span.join(), self.parts(&tuple.elems)),
            Pat::Struct(whole) => {
                let field = |field: &syn::FieldPat| {
                    self.require_unconditional(&field.attrs);
                    (Self::member(&field.member), self.pattern(&field.pat))
                };
                (whole.brace_token.span.join(), PatternKind::Fields(whole.fields.iter().map(field).collect()))
            }
            Pat::Lit(literal) => {
                (literal.lit.span(), PatternKind::Equal(self.expression(&syn::Expr::Lit(literal.clone()))))
            }
            Pat::Path(path) => {
                let (span, kind) = (start(path), self.path(path.qself.as_ref(), &path.path));
                (span, PatternKind::Equal(Expr { span, kind }))
            }
            Pat::Range(range) => (start(range), PatternKind::Range(self.range(range))),
            Pat::Or(cases) => (start(cases), self.cases(cases, start(cases))),
            _ => {
                self.fault(
                    start(pattern),
                    "a formula has no such pattern; bind the value to a name, and take it apart below",
                );
                (start(pattern), PatternKind::Faulty)
            }
        };
        Pattern { span, kind }
    }

    fn parts(&mut self, parts: &Punctuated<Pat, syn::Token![,]>) -> PatternKind {
        PatternKind::Parts {
            rest: parts.iter().position(is_rest),
            parts: parts.iter().map(|part| self.pattern(part)).collect(),
        }
    }

    fn cases(&mut self, cases: &syn::PatOr, span: Span) -> PatternKind {
        let before = self.variables.len();
        let cases = cases.cases.iter().map(|case| self.pattern(case)).collect();
        if self.variables.len() == before {
            return PatternKind::Any(cases);
        }
        self.fault(span, "in a formula, the cases around `|` cannot bind variables; give each an arm of its own");
        PatternKind::Faulty
    }
}
