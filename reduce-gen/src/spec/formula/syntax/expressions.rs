//! Expressions.

use super::{Access, Arm, Binary, Block, Closure, Expr, ExprKind, Link, LinkKind, Name, Parser, Range, Slot, start};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{BinOp, GenericArgument, Lit, Pat, PathArguments, RangeLimits, ReturnType, UnOp};

/// The operator, whether it assigns, and where it is.
fn binary(operator: &BinOp) -> (Binary, bool, Span) {
    match operator {
        BinOp::Add(sign) => (Binary::Add, false, sign.span),
        BinOp::Sub(sign) => (Binary::Sub, false, sign.span),
        BinOp::Mul(sign) => (Binary::Mul, false, sign.span),
        other => {
            let text = quote::ToTokens::to_token_stream(other).to_string();
            let named =
                |text: &str| Binary::ALL.iter().find(|(_, sign, _)| *sign == text).map(|(operator, ..)| *operator);
            let operator = named(&text).or(named(text.trim_end_matches('='))).expect("Rust has no other operator");
            (operator, operator.sign() != text, other.span())
        }
    }
}

/// What is wrong with an expression that has no place in the tree.
fn refusal(expression: &syn::Expr) -> &'static str {
    match expression {
        syn::Expr::Try(_) => {
            "`?` is a branch, which a formula cannot have; return a `bool` beside the value, and test it outside"
        }
        syn::Expr::Let(_) => {
            "`if let` and `while let` are branches on data, which a formula cannot have; use `select`, or `for`"
        }
        syn::Expr::Unsafe(_) | syn::Expr::RawAddr(_) => {
            "a formula cannot have `unsafe` code or pointers; do that outside it"
        }
        syn::Expr::Lit(_) => "a formula's literals are integers, `true`, `false`, and the text of `constant(\"...\")`",
        syn::Expr::Break(_) | syn::Expr::Continue(_) => {
            "in a formula, `break` and `continue` have no label and no value; assign to a variable before the loop"
        }
        _ => "a formula has no such expression; compute its value outside, and pass that as a parameter",
    }
}

impl Parser {
    pub(super) fn expression(&mut self, mut expression: &syn::Expr) -> Expr {
        let mut outer = Vec::new();
        loop {
            let (attributes, first) = match expression {
                syn::Expr::Binary(operation) if !binary(&operation.op).1 => (&operation.attrs, &operation.left),
                syn::Expr::MethodCall(call) => (&call.attrs, &call.receiver),
                syn::Expr::Index(indexed) => (&indexed.attrs, &indexed.expr),
                syn::Expr::Field(field) => (&field.attrs, &field.base),
                syn::Expr::Unary(unary) => (&unary.attrs, &unary.expr),
                syn::Expr::Reference(reference) => (&reference.attrs, &reference.expr),
                syn::Expr::Cast(cast) => (&cast.attrs, &cast.expr),
                _ => break,
            };
            self.require_unconditional(attributes);
            outer.push(std::mem::replace(&mut expression, first));
        }
        let first = self.primary(expression);
        if outer.is_empty() {
            return first;
        }
        let links = Vec::from_iter(
            outer.into_iter().rev().flat_map(|outer| [Some(self.link(outer)), self.ascription(outer)]).flatten(),
        );
        if !matches!(links[0].kind, LinkKind::Binary(..) | LinkKind::Negate | LinkKind::Cast(_)) {
            self.note_loan(&first);
        }
        Expr { span: first.span, kind: ExprKind::Chain(first.into(), links) }
    }

    /// If `expression` is a variable that holds a `&mut`, it stands where that is lent again and not moved.
    pub(super) fn note_loan(&mut self, expression: &Expr) {
        if let ExprKind::Variable(slot) = expression.kind {
            self.variables[slot.0].loans += usize::from(self.closures.is_empty());
        }
    }

    /// The type that the turbofish of `sum`, `product` or `from_fn` gives to `call`.
    fn ascription(&mut self, call: &syn::Expr) -> Option<Link> {
        let ty = match call {
            syn::Expr::MethodCall(call) if call.method == "sum" || call.method == "product" => {
                let Some(GenericArgument::Type(ty)) = call.turbofish.as_ref()?.args.first() else { return None };
                self.ty(ty)
            }
            syn::Expr::Call(call) if let syn::Expr::Path(function) = &*call.func => {
                let last = function.path.segments.last().filter(|last| last.ident == "from_fn")?;
                let PathArguments::AngleBracketed(list) = &last.arguments else { return None };
                let (inner, len) = (
                    list.args.first()?,
                    list.args.get(1).filter(|len| !matches!(len, GenericArgument::Type(syn::Type::Infer(_))))?,
                );
                self.ty(&syn::parse2(quote::quote!([#inner; #len])).ok()?)
            }
            _ => return None,
        };
        Some(Link { span: ty.span, kind: LinkKind::Ascribe(ty) })
    }

    /// What `expression` does to its first operand.
    fn link(&mut self, expression: &syn::Expr) -> Link {
        let (span, kind) = match expression {
            syn::Expr::Binary(operation) => {
                let (operator, _, span) = binary(&operation.op);
                (span, LinkKind::Binary(operator, self.expression(&operation.right)))
            }
            syn::Expr::MethodCall(call) => {
                let name = crate::tokens::unraw(&call.method);
                (call.method.span(), LinkKind::Method(name, self.all(&call.args)))
            }
            syn::Expr::Index(indexed) => {
                (indexed.bracket_token.span.join(), LinkKind::Index(self.expression(&indexed.index)))
            }
            syn::Expr::Field(field) => {
                let Name { text, span } = Self::member(&field.member);
                (span, LinkKind::Field(text))
            }
            syn::Expr::Unary(unary) => match unary.op {
                UnOp::Neg(sign) => (sign.span, LinkKind::Negate),
                UnOp::Not(sign) => (sign.span, LinkKind::Not),
                sign => (sign.span(), LinkKind::Dereference),
            },
            syn::Expr::Reference(reference) => {
                (reference.and_token.span, LinkKind::Borrow(Access::of(&reference.mutability)))
            }
            syn::Expr::Cast(cast) => (cast.as_token.span, LinkKind::Cast(self.ty(&cast.ty))),
            _ => unreachable!("only these have a first operand"),
        };
        Link { span, kind }
    }

    fn all(&mut self, all: &syn::punctuated::Punctuated<syn::Expr, syn::Token![,]>) -> Vec<Expr> {
        all.iter().map(|expression| self.expression(expression)).collect()
    }

    fn boxed(&mut self, expression: &syn::Expr) -> Box<Expr> {
        self.expression(expression).into()
    }

    fn braces(&mut self, block: &syn::Block) -> Block {
        self.block(&block.stmts, block.brace_token.span.close())
    }

    fn primary(&mut self, expression: &syn::Expr) -> Expr {
        let (attributes, span, kind) = match expression {
            syn::Expr::Group(syn::ExprGroup { attrs, expr, .. })
            | syn::Expr::Paren(syn::ExprParen { attrs, expr, .. }) => {
                let Expr { span, kind } = self.expression(expr);
                (attrs, span, kind)
            }
            syn::Expr::Lit(syn::ExprLit { attrs, lit: lit @ (Lit::Int(_) | Lit::Bool(_) | Lit::Str(_)) }) => {
                (attrs, lit.span(), self.literal(lit))
            }
            syn::Expr::Path(path) => {
                (&path.attrs, path.path.segments[0].ident.span(), self.path(path.qself.as_ref(), &path.path))
            }
            syn::Expr::Call(call) => {
                let (function, arguments) = (self.boxed(&call.func), self.all(&call.args));
                arguments.iter().for_each(|argument| self.note_loan(argument));
                let (span, kind) = (function.span, ExprKind::Call(function, arguments));
                match self.ascription(expression) {
                    Some(link) => (&call.attrs, span, ExprKind::Chain(Expr { span, kind }.into(), vec![link])),
                    None => (&call.attrs, span, kind),
                }
            }
            syn::Expr::Array(array) => {
                (&array.attrs, array.bracket_token.span.join(), ExprKind::Array(self.all(&array.elems)))
            }
            syn::Expr::Tuple(tuple) => {
                (&tuple.attrs, tuple.paren_token.span.join(), ExprKind::Tuple(self.all(&tuple.elems)))
            }
            syn::Expr::Repeat(repeat) => {
                let kind = ExprKind::Repeat(self.boxed(&repeat.expr), self.boxed(&repeat.len));
                (&repeat.attrs, repeat.bracket_token.span.join(), kind)
            }
            syn::Expr::Struct(value) => (&value.attrs, start(&value.path), self.fields(value)),
            syn::Expr::Range(range) => (&range.attrs, range.limits.span(), ExprKind::Range(self.range(range))),
            syn::Expr::Closure(closure) => (&closure.attrs, closure.inputs_begin.span, self.closure(closure)),
            syn::Expr::Infer(blank) => (&blank.attrs, blank.underscore_token.span, ExprKind::Ignored),
            syn::Expr::Assign(assignment) => {
                let (place, value) = (self.boxed(&assignment.left), self.boxed(&assignment.right));
                (&assignment.attrs, assignment.eq_token.span, ExprKind::Assign { place, operator: None, value })
            }
            syn::Expr::Binary(update) => {
                let ((operator, _, span), place) = (binary(&update.op), self.boxed(&update.left));
                (
                    &update.attrs,
                    span,
                    ExprKind::Assign { place, operator: Some(operator), value: self.boxed(&update.right) },
                )
            }
            syn::Expr::Macro(call) => {
                let Expr { span, kind } = self.macro_call(&call.mac);
                (&call.attrs, span, kind)
            }
            _ => return self.control(expression),
        };
        self.require_unconditional(attributes);
        Expr { span, kind }
    }

    fn control(&mut self, expression: &syn::Expr) -> Expr {
        let (attributes, span, kind) = match expression {
            syn::Expr::Block(syn::ExprBlock { attrs, block, .. })
            | syn::Expr::Const(syn::ExprConst { attrs, block, .. }) => {
                (attrs, block.brace_token.span.open(), ExprKind::Block(self.braces(block)))
            }
            syn::Expr::If(choice) => {
                let (condition, first) = (self.boxed(&choice.cond), self.braces(&choice.then_branch));
                let second = choice.else_branch.as_ref().map(|(_, other)| self.boxed(other));
                (&choice.attrs, choice.if_token.span, ExprKind::If(condition, first, second))
            }
            syn::Expr::Match(choice) => {
                let kind =
                    ExprKind::Match(self.boxed(&choice.expr), choice.arms.iter().map(|arm| self.arm(arm)).collect());
                (&choice.attrs, choice.match_token.span, kind)
            }
            syn::Expr::ForLoop(each) => {
                let (items, outer, first) = (self.boxed(&each.expr), self.bound.len(), self.variables.len());
                let (pattern, end) = (self.pattern(&each.pat).into(), self.variables.len());
                let body = self.braces(&each.body);
                self.leave_scope(outer);
                (
                    &each.attrs,
                    each.for_token.span,
                    ExprKind::For { pattern, reads_item: self.is_any_used(first..end), items, body },
                )
            }
            syn::Expr::While(repeat) => {
                let kind = ExprKind::While(Some(self.boxed(&repeat.cond)), self.braces(&repeat.body));
                (&repeat.attrs, repeat.while_token.span, kind)
            }
            syn::Expr::Loop(repeat) => {
                (&repeat.attrs, repeat.loop_token.span, ExprKind::While(None, self.braces(&repeat.body)))
            }
            syn::Expr::Break(syn::ExprBreak { attrs, break_token, label: None, expr: None }) => {
                (attrs, break_token.span, ExprKind::Break)
            }
            syn::Expr::Continue(syn::ExprContinue { attrs, continue_token, label: None }) => {
                (attrs, continue_token.span, ExprKind::Continue)
            }
            syn::Expr::Return(result) => {
                self.has_return |= self.closures.is_empty();
                (
                    &result.attrs,
                    result.return_token.span,
                    ExprKind::Return(result.expr.as_ref().map(|value| self.boxed(value))),
                )
            }
            _ => {
                let span = if let syn::Expr::Try(attempt) = expression {
                    attempt.question_token.span
                } else {
                    start(expression)
                };
                self.fault(span, refusal(expression));
                if let syn::Expr::Let(test) = expression {
                    self.pattern(&test.pat);
                }
                return Expr { span, kind: ExprKind::Faulty };
            }
        };
        self.require_unconditional(attributes);
        Expr { span, kind }
    }

    fn is_any_used(&self, slots: std::ops::Range<usize>) -> bool {
        self.variables[slots].iter().any(|variable| variable.uses > 0)
    }

    fn literal(&mut self, literal: &Lit) -> ExprKind {
        match literal {
            Lit::Bool(truth) => ExprKind::Bool(truth.value),
            Lit::Str(text) => ExprKind::Text(text.value().into()),
            Lit::Int(digits) if !digits.suffix().is_empty() && !digits.suffix().starts_with(['u', 'i']) => {
                self.fault(digits.span(), "a formula has no floating-point numbers; use integers");
                ExprKind::Faulty
            }
            // No primitive has more digits, and parsing takes quadratic time.
            Lit::Int(digits)
                if digits.base10_digits().len() <= 40
                    && let Ok(value) = digits.base10_digits().parse() =>
            {
                ExprKind::Integer(value, digits.suffix().into())
            }
            _ => {
                self.fault(literal.span(), "this is too long for an integer; for an element, use `constant(\"...\")`");
                ExprKind::Faulty
            }
        }
    }

    pub(super) fn range(&mut self, range: &syn::ExprRange) -> Range {
        let [start, end] = [&range.start, &range.end].map(|limit| limit.as_ref().map(|limit| self.boxed(limit)));
        Range { start, end, is_inclusive: matches!(range.limits, RangeLimits::Closed(_)) }
    }

    fn fields(&mut self, value: &syn::ExprStruct) -> ExprKind {
        let mut fields = Vec::new();
        for field in &value.fields {
            self.require_unconditional(&field.attrs);
            fields.push((Self::member(&field.member), self.expression(&field.expr)));
        }
        ExprKind::Struct {
            ty: self.named_type(&value.path),
            fields,
            rest: value.rest.as_ref().map(|rest| self.boxed(rest)),
        }
    }

    fn arm(&mut self, arm: &syn::Arm) -> Arm {
        self.require_unconditional(&arm.attrs);
        let (pattern, guard) = match &arm.pat {
            Pat::Guard(guarded) => (&*guarded.pat, Some(&guarded.guard)),
            pattern => (pattern, None),
        };
        self.is_in_arm = true;
        let (outer, pattern) = (self.bound.len(), self.pattern(pattern));
        self.is_in_arm = false;
        let arm = Arm { pattern, guard: guard.map(|guard| self.expression(guard)), value: self.expression(&arm.body) };
        self.leave_scope(outer);
        arm
    }

    fn closure(&mut self, closure: &syn::ExprClosure) -> ExprKind {
        let (outer, mut last, mut parameters) = (self.bound.len(), 0..0, Vec::new());
        self.closures.push((Slot(self.variables.len()), Vec::new()));
        for input in &closure.inputs {
            last.start = self.variables.len();
            parameters.push(self.pattern(input));
            last.end = self.variables.len();
        }
        let returned = if let ReturnType::Type(_, ty) = &closure.output { Some(self.ty(ty)) } else { None };
        let body = self.expression(&closure.body);
        self.leave_scope(outer);
        let (_, captures) = self.closures.pop().expect("it was pushed above");
        let (reads_last_parameter, is_move) = (self.is_any_used(last), closure.capture.is_some());
        ExprKind::Closure(Closure { parameters, reads_last_parameter, returned, body, captures, is_move }.into())
    }
}
