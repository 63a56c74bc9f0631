//! Expressions and blocks.

use super::{Evaluator, Outcome, Site, Stop, Value, tolerated};
use crate::spec::formula::syntax::{
    self, Access, Arm, Binary, Block, Expr, ExprKind, Link, LinkKind, Name, PatternKind, Statement,
};
use crate::spec::formula::trace::Operand;
use crate::spec::formula::types::{Form, Primitive, Size, Struct, Type};
use crate::tokens::member_name;
use num_bigint::BigInt;
use proc_macro2::Span;

/// The type of the operand of `link`, if that follows from the type `after` it.
fn type_before(link: &Link, after: Type) -> Option<Type> {
    match (&link.kind, &after) {
        (LinkKind::Borrow(_), Type::Reference(inner, _)) => Some((**inner).clone()),
        (LinkKind::Method(name, _), _) if name == "unwrap" || name == "expect" => Some(after),
        (LinkKind::Not | LinkKind::Negate | LinkKind::Binary(..), Type::Integer(_)) => Some(after),
        _ => None,
    }
}

impl Evaluator<'_> {
    /// `expected` is the type that the context gives, if any. It only settles what the expression leaves open.
    pub(super) fn value(&mut self, expression: &Expr, expected: Option<&Type>) -> Outcome {
        let site = self.site(expression, expected)?;
        self.read(site, expression.span)
    }

    pub(super) fn value_of_type(&mut self, expression: &Expr, ty: &Type) -> Outcome {
        let value = self.value(expression, Some(ty))?;
        self.coerce(value, ty, expression.span)
    }

    /// All are evaluated, even if one is at fault.
    pub(super) fn values<'t>(
        &mut self,
        all: &[Expr],
        expected: &dyn Fn(usize) -> Option<&'t Type>,
    ) -> Outcome<Vec<Value>> {
        let mut values = Vec::new();
        for (position, expression) in all.iter().enumerate() {
            values.extend(tolerated(self.value(expression, expected(position)))?);
        }
        if values.len() == all.len() { Ok(values) } else { Err(Stop::Fault) }
    }

    pub(super) fn site(&mut self, expression: &Expr, expected: Option<&Type>) -> Outcome<Site> {
        let span = expression.span;
        self.nested(span, |this| match &expression.kind {
            ExprKind::Variable(slot) => match this.variable(*slot).clone() {
                Some(cell) => Ok(Site::Place(super::Place::of(cell))),
                None if this.errors.is_empty() => this.fault(span, "this has no value yet; define it above"),
                None => this.follow_fault(),
            },
            ExprKind::Path(path) => this.path(path),
            ExprKind::Chain(first, links) => this.chain(first, links, expected),
            ExprKind::Call(function, arguments) => this.call(function, arguments, expected).map(Site::Value),
            ExprKind::Block(block) => this.block(block, expected).map(Site::Value),
            _ => this.control(expression, expected).map(Site::Value),
        })
    }

    fn control(&mut self, expression: &Expr, expected: Option<&Type>) -> Outcome {
        let span = expression.span;
        match &expression.kind {
            ExprKind::Assign { place, operator, value } => self.assign(place, *operator, value, span).map(|()| Value::unit()),
            ExprKind::If(condition, first, second) => self.choose(condition, first, second.as_deref(), expected, span),
            ExprKind::Match(subject, arms) => self.match_arms(subject, arms, expected, span),
            ExprKind::For { pattern, reads_item, items, body } => self.for_loop(pattern, *reads_item, items, body, span),
            ExprKind::While(condition, body) => self.while_loop(condition.as_deref(), body, span),
            ExprKind::Break => Err(Stop::Break),
            ExprKind::Continue => Err(Stop::Continue),
            ExprKind::Return(value) => {
                let expected = self.frame.returned.clone();
                Err(Stop::Return(value.as_ref().map_or(Ok(Value::unit()), |value| self.value(value, expected.as_ref()))?))
            }
            ExprKind::Assert(condition) => match self.value_of_type(condition, &Type::Bool)? {
                Value::Bool(Operand::Truth(true)) => Ok(Value::unit()),
                Value::Bool(Operand::Truth(false)) => self.fault(span, "this assertion always fails"),
                _ => self.fault(span, "an assertion on data is a branch, which a formula cannot have; use `debug_assert!`, or return the `bool`"),
            },
            ExprKind::Panic => self.fault(span, "this is always reached, so the formula would always panic"),
            ExprKind::Ignored => self.fault(span, "`_` has no value"),
            ExprKind::Faulty => self.follow_fault(),
            _ => self.literal(expression, expected),
        }
    }

    fn literal(&mut self, expression: &Expr, expected: Option<&Type>) -> Outcome {
        let span = expression.span;
        let inner = |position: usize| match expected? {
            Type::Array(inner, _) | Type::Slice(inner) => Some(&**inner),
            Type::Tuple(parts) => parts.get(position),
            _ => None,
        };
        let value = match &expression.kind {
            ExprKind::Integer(value, suffix) => self.integer_literal(value.clone(), suffix, expected, span)?,
            ExprKind::Bool(truth) => Value::truth(*truth),
            ExprKind::Text(text) => Value::Text(text.clone()),
            ExprKind::Tuple(parts) => Value::Compound(Form::Tuple, self.values(parts, &inner)?),
            ExprKind::Array(parts) => return self.values(parts, &inner).and_then(|parts| self.array(parts, span)),
            ExprKind::Repeat(part, len) => {
                let (part, count) = (self.value(part, inner(0))?, self.value(len, None)?);
                let count = self.count(count, len.span)?;
                let size = Size::of([part.size()].into_iter(), count);
                self.require_small(size, len.span).and_then(|()| self.spend(size.room, span))?;
                Value::Compound(Form::Array, vec![part; count])
            }
            ExprKind::Struct { ty, fields, rest } => self.struct_value(ty, fields, rest.as_deref())?,
            ExprKind::Range(range) => self.range(range, span)?,
            ExprKind::Closure(closure) => self.capture(closure, span)?,
            _ => unreachable!("the other kinds are taken before"),
        };
        self.require_small(value.size(), span).map(|()| value)
    }

    fn integer_literal(&mut self, value: BigInt, suffix: &str, expected: Option<&Type>, span: Span) -> Outcome {
        let expected = if let Some(&Type::Integer(ty)) = expected { ty } else { None };
        self.integer(value, Primitive::named(suffix).or(expected), span).map(Value::Integer)
    }

    /// An array of these `parts`, whose integers get one type.
    pub(super) fn array(&mut self, parts: Vec<Value>, span: Span) -> Outcome {
        for part in parts.iter().skip(1) {
            self.unify_all(&parts[0], part, span)?;
        }
        let array = Value::Compound(Form::Array, parts);
        self.require_small(array.size(), span).map(|()| array)
    }

    pub(super) fn field_position(&mut self, whole: &Struct, name: &Name) -> Outcome<usize> {
        match whole.position(&name.text) {
            Some(position) => Ok(position),
            None => self.fault(name.span, format!("`{}` has no field `{}`", whole.name, name.text)),
        }
    }

    fn struct_value(&mut self, ty: &syntax::Type, fields: &[(Name, Expr)], rest: Option<&Expr>) -> Outcome {
        let Type::Struct(whole) = self.ty(ty)? else {
            return self.fault(ty.span, "a formula can build only the structs of its own module; move this one in");
        };
        let (mut parts, faults) = (vec![None; whole.fields.len()], self.faults);
        for (name, value) in fields {
            if let Some(position) = tolerated(self.field_position(&whole, name))? {
                parts[position] = tolerated(self.value_of_type(value, &whole.fields[position].1))?;
            }
        }
        if let Some(Value::Compound(_, others)) =
            rest.map(|rest| self.value_of_type(rest, &Type::Struct(whole.clone()))).transpose()?
        {
            parts.iter_mut().zip(others).for_each(|(part, other)| _ = part.get_or_insert(other));
        }
        match parts.iter().position(Option::is_none) {
            _ if self.faults > faults => Err(Stop::Fault),
            Some(missing) => {
                self.fault(ty.span, format!("the field `{}` is missing", member_name(&whole.fields[missing].0)))
            }
            None => Ok(Value::Compound(Form::Struct(whole), parts.into_iter().flatten().collect())),
        }
    }

    pub(super) fn range(&mut self, range: &syntax::Range, span: Span) -> Outcome {
        let mut limit = |limit: &Option<Box<Expr>>| match limit
            .as_ref()
            .map(|limit| self.value_of_type(limit, &Type::Integer(None)))
            .transpose()?
        {
            Some(Value::Integer(integer)) => Ok(Some(integer)),
            _ => Ok(None),
        };
        let (start, end) = (limit(&range.start)?, limit(&range.end)?);
        start.iter().zip(&end).try_for_each(|(start, end)| self.unify(start, end, span))?;
        Ok(Value::Range(start, end.map(|end| end.plus(range.is_inclusive.into()))))
    }

    fn chain(&mut self, first: &Expr, links: &[Link], expected: Option<&Type>) -> Outcome<Site> {
        // The type that is expected of each link's result, from the last, and then of the first operand.
        let mut types = vec![expected.cloned()];
        for link in links.iter().rev().take_while(|_| expected.is_some()) {
            types.push(types[types.len() - 1].clone().and_then(|after| type_before(link, after)));
        }
        let (expected, mut links) = (types.pop().flatten(), links);
        let mut site = match (&first.kind, links.first().map(|link| &link.kind)) {
            // Under a sign or a cast, a literal is not what it would be alone.
            (ExprKind::Integer(value, suffix), Some(LinkKind::Negate)) => {
                (links, _) = (&links[1..], types.pop());
                Some(Site::Value(self.integer_literal(-value, suffix, expected.as_ref(), first.span)?))
            }
            (ExprKind::Integer(..), Some(LinkKind::Cast(ty))) | (ExprKind::Call(..), Some(LinkKind::Ascribe(ty))) => {
                Some(self.ty(ty).and_then(|ty| self.site(first, Some(&ty)))?)
            }
            _ => tolerated(self.site(first, expected.as_ref()))?,
        };
        for link in links {
            self.spend(1, link.span)?;
            let expected = types.pop().flatten();
            site = match (site, &link.kind) {
                (Some(site), _) => tolerated(self.link(site, link, expected.as_ref()))?,
                (None, LinkKind::Binary(_, operand) | LinkKind::Index(operand)) => {
                    tolerated(self.value(operand, None)).map(|_| None)?
                }
                (None, LinkKind::Method(_, arguments)) => tolerated(self.values(arguments, &|_| None)).map(|_| None)?,
                (None, _) => None,
            };
        }
        site.ok_or(Stop::Fault)
    }

    fn link(&mut self, site: Site, Link { span, kind }: &Link, expected: Option<&Type>) -> Outcome<Site> {
        let span = *span;
        let value = match kind {
            LinkKind::Borrow(access) => Value::Reference(self.borrowed(site, *access, span)?, *access),
            LinkKind::Dereference => {
                let target = self.place(site, span)?.target();
                return target.map_or_else(
                    || self.fault(span, "in a formula, `*` undoes only `&` and `&mut`"),
                    |(place, _)| Ok(Site::Place(place)),
                );
            }
            LinkKind::Field(name) => return self.field(site, name, span),
            LinkKind::Index(index) => return self.index(site, index, span),
            LinkKind::Method(name, arguments) => self.method(site, name, arguments, expected, span)?,
            LinkKind::Binary(operator @ (Binary::And | Binary::Or), right) => match self.read(site, span)? {
                Value::Bool(Operand::Truth(truth)) if truth == (*operator == Binary::Or) => Value::truth(truth),
                Value::Bool(Operand::Truth(_)) => self.value_of_type(right, &Type::Bool)?,
                _ => {
                    let sign = operator.sign();
                    tolerated(self.value(right, None))?;
                    return self.fault(
                        span,
                        format!("`{sign}` is a branch on data, which a formula cannot have; write `{}`", &sign[..1]),
                    );
                }
            },
            LinkKind::Binary(operator, right) => {
                let left = self.read(site, span)?;
                let right = self.value(right, self.type_beside(&left, *operator).as_ref())?;
                self.binary(*operator, left, right, span)?
            }
            LinkKind::Negate | LinkKind::Not => {
                let operand = self.read(site, span)?;
                self.unary(if matches!(kind, LinkKind::Not) { "not" } else { "neg" }, operand, span)?
            }
            LinkKind::Ascribe(ty) => {
                let (value, ty) = (self.read(site, span)?, self.ty(ty)?);
                self.coerce(value, &ty, span)?
            }
            LinkKind::Cast(ty) => {
                let (value, ty) = (self.read(site, span)?, self.ty(ty)?);
                self.cast(value, &ty, span)?
            }
        };
        Ok(Site::Value(value))
    }

    /// Each use of a constant is a copy, which a `&mut` may change.
    pub(super) fn borrowed(&mut self, site: Site, access: Access, span: Span) -> Outcome<super::Place> {
        let place = self.place(site, span)?;
        if access == Access::Shared || !self.is_constant(&place) {
            return Ok(place);
        }
        self.read(Site::Place(place), span).and_then(|copy| self.place(Site::Value(copy), span))
    }

    fn field(&mut self, site: Site, name: &str, span: Span) -> Outcome<Site> {
        let place = self.place(site, span)?.referent();
        let position = place.parts().and_then(|(form, len)| match form {
            Form::Struct(whole) => whole.position(name),
            Form::Tuple => name.parse().ok().filter(|&position| position < len),
            Form::Array => None,
        });
        match position.map(|position| place.part(position)) {
            Some(part) if part.with(|value| matches!(value, Value::Opaque)) => {
                self.fault(span, format!("`{name}` is no element and no `bool`, so a formula cannot use it; make it a `const` item, or use it outside"))
            }
            Some(part) => Ok(Site::Place(part)),
            None => self.fault(span, format!("{} has no field `{name}` in a formula", self.name_of(&place.ty()))),
        }
    }

    pub(super) fn block(&mut self, block: &Block, expected: Option<&Type>) -> Outcome {
        for (slot, constant) in &block.constants {
            let cell =
                tolerated(self.constant(constant).and_then(|value| self.constant_cell(value, constant.value.span)))?;
            *self.variable(*slot) = cell;
        }
        for statement in &block.statements {
            match statement {
                Statement::Effect(effect) => _ = tolerated(self.site(effect, None))?,
                Statement::Let(pattern, value) => {
                    self.forget(pattern);
                    tolerated(self.declare(pattern, value.as_ref()))?;
                }
            }
        }
        block.value.as_ref().map_or(Ok(Value::unit()), |value| self.value(value, expected))
    }

    fn declare(&mut self, pattern: &syntax::Pattern, value: Option<&Expr>) -> Outcome<()> {
        let (inner, ty) = match &pattern.kind {
            PatternKind::Typed(inner, ty) => (&**inner, Some(self.ty(ty)?)),
            _ => (pattern, None),
        };
        let may_borrow = matches!(inner.kind, PatternKind::Variable { borrows: Some(_), .. });
        let site = match (value, ty) {
            (None, ty) => return self.declare_unset(inner, ty),
            (Some(value), None) => self.site(value, None)?,
            (Some(value), Some(ty)) => match self.site(value, Some(&ty))? {
                // The pattern may borrow from it.
                Site::Place(place) if ty.admits(&place.ty()) && !matches!(ty, Type::Reference(..)) || may_borrow => {
                    self.coerce(place.value(), &ty, value.span).map(|_| Site::Place(place))?
                }
                site => Site::Value(self.read(site, value.span).and_then(|read| self.coerce(read, &ty, value.span))?),
            },
        };
        self.bind(inner, site)
    }

    /// Whether `condition` holds, which must be known. The `if`, the `while` or the guard is at `span`.
    pub(super) fn holds(&mut self, condition: &Expr, span: Span) -> Outcome<bool> {
        match self.value_of_type(condition, &Type::Bool)? {
            Value::Bool(Operand::Truth(truth)) => Ok(truth),
            _ => self.branch_on_data(span),
        }
    }

    pub(super) fn branch_on_data<T>(&mut self, span: Span) -> Outcome<T> {
        let element = &self.items.element;
        self.fault(
            span,
            format!(
                "this is a branch on data, which a formula cannot have; compute both values, and choose with \
             `{element}::select(&if_false, &if_true, condition)`"
            ),
        )
    }

    fn choose(
        &mut self,
        condition: &Expr,
        first: &Block,
        second: Option<&Expr>,
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        let other = |this: &mut Self| second.map_or(Ok(Value::unit()), |second| this.value(second, expected));
        match tolerated(self.holds(condition, span))? {
            Some(true) => self.block(first, expected),
            Some(false) => other(self),
            None => match (self.block(first, expected), other(self)) {
                (Err(Stop::Exhausted), _) | (_, Err(Stop::Exhausted)) => Err(Stop::Exhausted),
                _ => Err(Stop::Fault),
            },
        }
    }

    fn match_arms(&mut self, subject: &Expr, arms: &[Arm], expected: Option<&Type>, span: Span) -> Outcome {
        let subject = self.site(subject, None).and_then(|site| self.place(site, span))?;
        for Arm { pattern, guard, value } in arms {
            let is_match = self.matches(pattern, Site::Place(subject.clone()), None, span)?;
            if is_match && guard.as_ref().map_or(Ok(true), |guard| self.holds(guard, guard.span))? {
                return self.value(value, expected);
            }
        }
        self.fault(span, "no arm matches")
    }
}
