//! Blocks, and the few macros that a formula may have.

use super::{Binary, Block, Expr, ExprKind, Link, LinkKind, Parser, PatternKind, Statement, start};
use crate::tokens::unraw;
use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::{Item, Stmt};

impl Parser {
    /// The block of these `statements`, which closes at `end`.
    pub(super) fn block(&mut self, statements: &[Stmt], end: Span) -> Block {
        let (outer, mut block) =
            (self.bound.len(), Block { constants: Vec::new(), statements: Vec::new(), value: None, end });
        // An item counts in the whole of its block.
        let mut constants = Vec::new();
        for statement in statements {
            match statement {
                Stmt::Item(Item::Use(import)) => {
                    self.require_unconditional(&import.attrs);
                    self.import(Vec::new(), &import.tree);
                }
                Stmt::Item(Item::Const(constant)) if constant.ident == "_" => {}
                Stmt::Item(Item::Const(constant)) => {
                    self.require_unconditional(&constant.attrs);
                    constants.push((self.declare(&constant.ident, false), constant));
                }
                Stmt::Item(item) => {
                    self.fault(
                        start(item),
                        "of items, a formula may hold only `use` and `const`; move this into the module",
                    );
                }
                _ => {}
            }
        }
        block.constants = constants.into_iter().map(|(slot, item)| (slot, self.constant(item))).collect();
        for (position, statement) in statements.iter().enumerate() {
            let (value, has_semicolon) = match statement {
                Stmt::Item(_) => continue,
                Stmt::Expr(syn::Expr::Verbatim(nothing), _) if nothing.is_empty() => continue,
                Stmt::Local(local) => {
                    block.statements.push(self.local(local));
                    continue;
                }
                Stmt::Expr(value, semicolon) => (self.expression(value), semicolon.is_some()),
                Stmt::Macro(call) => {
                    self.require_unconditional(&call.attrs);
                    (self.macro_call(&call.mac), call.semi_token.is_some())
                }
            };
            match has_semicolon || position + 1 < statements.len() {
                true => block.statements.push(Statement::Effect(value)),
                false => block.value = Some(value.into()),
            }
        }
        self.leave_scope(outer);
        block
    }

    fn local(&mut self, local: &syn::Local) -> Statement {
        self.require_unconditional(&local.attrs);
        let mut value = local.init.as_ref().map(|initial| self.expression(&initial.expr));
        if let Some(((keyword, _), value)) =
            local.init.as_ref().and_then(|initial| initial.diverge.as_ref()).zip(value.as_mut())
        {
            self.fault(keyword.span, "`let` with `else` is a branch, which a formula cannot have; use `select`");
            value.kind = ExprKind::Faulty;
        }
        let pattern = self.pattern(&local.pat);
        if let (PatternKind::Parts { .. } | PatternKind::Fields(_), Some(value)) = (&pattern.kind, &value) {
            self.note_loan(value);
        }
        Statement::Let(pattern, value)
    }

    pub(super) fn macro_call(&mut self, call: &syn::Macro) -> Expr {
        let name = &call.path.segments[call.path.segments.len() - 1].ident;
        let (span, name) = (name.span(), unraw(name));
        let kind = match &name[..] {
            // The body as written runs wherever these do.
            "debug_assert" | "debug_assert_eq" | "debug_assert_ne" => ExprKind::Tuple(Vec::new()),
            "assert" => self.assertion(call, None, span),
            "assert_eq" => self.assertion(call, Some(Binary::Eq), span),
            "assert_ne" => self.assertion(call, Some(Binary::Ne), span),
            "panic" | "unreachable" | "unimplemented" | "todo" => ExprKind::Panic,
            _ => {
                self.fault(
                    span,
                    format!("a formula cannot see what `{name}!` expands to; write that out, or make it a formula"),
                );
                ExprKind::Faulty
            }
        };
        Expr { span, kind }
    }

    fn assertion(&mut self, call: &syn::Macro, comparison: Option<Binary>, span: Span) -> ExprKind {
        let operands = |input: ParseStream| {
            let first: syn::Expr = input.parse()?;
            let second = comparison.map(|_| input.parse::<syn::Token![,]>().and_then(|_| input.parse::<syn::Expr>()));
            Ok((first, second.transpose()?, input.parse::<proc_macro2::TokenStream>()?))
        };
        match call.parse_body_with(operands) {
            Ok((first, second, _message)) => {
                let first = self.expression(&first).into();
                let link =
                    |(comparison, second)| Link { span, kind: LinkKind::Binary(comparison, self.expression(&second)) };
                let kind = ExprKind::Chain(first, Vec::from_iter(comparison.zip(second).map(link)));
                ExprKind::Assert(Expr { span, kind }.into())
            }
            Err(error) => {
                self.errors.push(error);
                ExprKind::Faulty
            }
        }
    }
}
