//! Operators and casts.

use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::graph::{self, Node, NodeId, Operator, Sort};
use crate::spec::formula::syntax::{Access, Binary};
use crate::spec::formula::trace::{Event, Operand};
use crate::spec::formula::types::Type;
use num_bigint::BigInt;
use proc_macro2::Span;

impl Evaluator<'_> {
    /// The result of `event`, which is worked out if its operands are known and is traced if not.
    pub(super) fn operate(&mut self, event: Event, operands: &[&Operand], span: Span) -> Outcome<Operand> {
        let words = self.p.bits().div_ceil(64) as usize;
        let (node, products) = match &event {
            Event::Add | Event::AddTerm => (Node::Add(NodeId(0), NodeId(1)), 0),
            Event::Sub => (Node::Sub(NodeId(0), NodeId(1)), 0),
            Event::Apply(operator @ Operator::Power(exponent)) => {
                (Node::Apply(operator.clone(), Vec::new()), exponent.bits() as usize)
            }
            Event::Apply(Operator::Invert) => (Node::Apply(Operator::Invert, Vec::new()), self.p.bits() as usize),
            Event::Apply(operator) => (Node::Apply(operator.clone(), Vec::new()), 0),
            _ => (Node::Mul(NodeId(0), NodeId(1)), 1),
        };
        // Whether now or in the graph, it may have to be worked out.
        self.spend(products * words * words / 16, span)?;
        let known = |operand: &&Operand| match operand {
            Operand::Constant(constant) => Some(Node::Constant((**constant).clone())),
            Operand::Truth(truth) => Some(Node::Truth(*truth)),
            Operand::Traced(_) => None,
        };
        let known = operands.iter().map(known).collect::<Option<Vec<_>>>();
        let is_flag = matches!(&event, Event::Apply(operator) if operator.gives_flag());
        Ok(match known.and_then(|known| graph::folded(&node, &Vec::from_iter(&known), self.p)) {
            Some(Node::Constant(constant)) => Operand::Constant(constant.into()),
            Some(Node::Truth(truth)) => Operand::Truth(truth),
            _ => self.trace.push(
                event,
                operands.iter().copied().cloned().collect(),
                if is_flag { Sort::Flag } else { Sort::Element },
                span,
            ),
        })
    }

    pub(super) fn residue(&self, value: impl Into<BigInt>) -> Operand {
        Operand::Constant(((value.into() % self.p + self.p) % self.p).into())
    }

    /// The type that the right operand has if `left` is an integer.
    pub(super) fn type_beside(&self, left: &Value, operator: Binary) -> Option<Type> {
        let Value::Integer(integer) = left else { return None };
        matches!(operator, Binary::BitAnd | Binary::BitOr | Binary::BitXor)
            .then(|| Type::Integer(self.integers.ty(integer)))
    }

    /// The operator, if Rust or the type has it for these operands.
    pub(super) fn own_binary(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Outcome<Option<Value>> {
        if self.extension_of(left.ty().referent()).is_some() {
            return self.extension_binary(operator, left, right, span);
        }
        let leaf = |value: &Value| match value {
            Value::Reference(place, _) => {
                Some(place.clone().referent()).filter(|place| place.parts().is_none()).map(|place| place.value())
            }
            Value::Compound(..) => None,
            leaf => Some(leaf.clone()),
        };
        let Some((left, right)) = leaf(left).zip(leaf(right)) else { return Ok(None) };
        let flag = match (operator, &left, &right) {
            (_, Value::Integer(a), Value::Integer(b)) => return self.integer_operator(operator, a, b, span).map(Some),
            (Binary::Add | Binary::Sub | Binary::Mul, Value::Element(a), Value::Element(b)) => {
                let event = [Event::Add, Event::Sub, Event::Mul][operator as usize].clone();
                return self.operate(event, &[a, b], span).map(|result| Some(Value::Element(result)));
            }
            (Binary::Eq | Binary::Ne, Value::Element(a), Value::Element(b)) => {
                let difference = self.operate(Event::Sub, &[a, b], span)?;
                self.operate(Event::Apply(Operator::IsZero), &[&difference], span)?
            }
            (Binary::BitAnd, Value::Bool(a), Value::Bool(b)) => {
                self.operate(Event::Apply(Operator::And), &[a, b], span)?
            }
            (Binary::BitOr, Value::Bool(a), Value::Bool(b)) => {
                self.operate(Event::Apply(Operator::Or), &[a, b], span)?
            }
            (Binary::BitXor | Binary::Eq | Binary::Ne, Value::Bool(a), Value::Bool(b)) => {
                self.operate(Event::Apply(Operator::Xor), &[a, b], span)?
            }
            _ => return Ok(None),
        };
        let is_opposite = operator == if matches!(left, Value::Bool(_)) { Binary::Eq } else { Binary::Ne };
        Ok(Some(Value::Bool(if is_opposite { self.opposite(&flag, span)? } else { flag })))
    }

    pub(super) fn opposite(&mut self, flag: &Operand, span: Span) -> Outcome<Operand> {
        self.operate(Event::Apply(Operator::Xor), &[flag, &Operand::Truth(true)], span)
    }

    pub(super) fn binary(&mut self, operator: Binary, left: Value, right: Value, span: Span) -> Outcome {
        if let Some(value) = self.own_binary(operator, &left, &right, span)? {
            return Ok(value);
        }
        let types = [left.ty(), right.ty()];
        let (mut operands, method) = (vec![left, right], if operator == Binary::Ne { "eq" } else { operator.method() });
        if method == "eq" {
            // Two references are compared by what is behind them.
            while let [Value::Reference(a, _), Value::Reference(b, _)] = &operands[..] {
                operands = vec![a.value(), b.value()];
            }
            let borrow =
                |operand| self.place(Site::Value(operand), span).map(|place| Value::Reference(place, Access::Shared));
            operands = operands.into_iter().map(borrow).collect::<Outcome<_>>()?;
        }
        if operator == Binary::Ne
            && let Some(value) = self.overloaded("ne", operands.clone(), span)?
        {
            return Ok(value);
        }
        match self.overloaded(method, operands, span)? {
            Some(Value::Bool(flag)) if operator == Binary::Ne => self.opposite(&flag, span).map(Value::Bool),
            Some(value) => Ok(value),
            None => self.no_operator(operator.sign(), &types, span),
        }
    }

    /// `place operator= right`.
    pub(super) fn update(&mut self, operator: Binary, place: &Place, right: Value, span: Span) -> Outcome<()> {
        let own = if place.parts().is_none() || self.extension_of(&place.ty()).is_some() {
            self.own_binary(operator, &place.value(), &right, span)?
        } else {
            None
        };
        if let Some(value) = own {
            return self.store(place, value, span);
        }
        let (types, left) = ([place.ty(), right.ty()], Value::Reference(place.clone(), Access::Mutable));
        match self.overloaded(&format!("{}_assign", operator.method()), vec![left, right], span)? {
            Some(_) => Ok(()),
            None => self.no_operator(&format!("{}=", operator.sign()), &types, span),
        }
    }

    /// `method` is `neg` or `not`.
    pub(super) fn unary(&mut self, method: &str, operand: Value, span: Span) -> Outcome {
        let ty = operand.ty();
        if let Some(value) = self.overloaded(method, vec![operand.clone()], span)? {
            return Ok(value);
        }
        match (method, self.referent(operand, span)?) {
            ("neg", Value::Element(a)) => self.operate(Event::Sub, &[&self.residue(0), &a], span).map(Value::Element),
            ("neg", a) if let Some(zero) = self.extension_number(&a.ty(), 0) => self.binary(Binary::Sub, zero, a, span),
            ("neg", Value::Integer(integer)) => self.negated(&integer, span),
            ("not", Value::Bool(flag)) => self.opposite(&flag, span).map(Value::Bool),
            ("not", Value::Integer(integer)) => self.complement(&integer, span),
            _ => self.no_operator(if method == "neg" { "-" } else { "!" }, &[ty], span),
        }
    }

    fn no_operator<T>(&mut self, sign: &str, types: &[Type], span: Span) -> Outcome<T> {
        let advice = match (sign.trim_end_matches('='), &Vec::from_iter(types.iter().map(Type::referent))[..]) {
            ("/", [Type::Element, Type::Element]) => "it may panic, so multiply by `invert_or_zero()`",
            ("<" | ">", [Type::Element, Type::Element]) => "compare them outside, and pass the `bool`",
            ("*", [lower, higher]) if self.extension_of(higher).is_some_and(|own| own.lower.contains(lower)) => {
                "put the one of the higher level first"
            }
            (_, [Type::Element, Type::Integer(_)] | [Type::Integer(_), Type::Element]) => {
                "use `mul_small`, or make the integer an element with `from_u64`"
            }
            ("" | "!", [_, _]) => "compare their elements one by one, and join the results with `&`",
            (_, [Type::Array(..) | Type::Tuple(_), ..]) => "index the array or the tuple",
            _ => "write that `impl` in this module, and mark its function `#[formula]`",
        };
        let types = Vec::from_iter(types.iter().map(|ty| self.name_of(ty))).join(" and ");
        self.fault(span, format!("a formula has no `{sign}` for {types}; {advice}"))
    }

    pub(super) fn cast(&mut self, value: Value, ty: &Type, span: Span) -> Outcome {
        match (value, ty) {
            (Value::Integer(integer), &Type::Integer(Some(to))) => {
                let value = if to.is_pointer_sized() { integer.value } else { to.wrapped(&integer.value) };
                self.integer(value, Some(to), span).map(Value::Integer)
            }
            (Value::Bool(Operand::Truth(truth)), &Type::Integer(to)) => self.integer(u8::from(truth), to, span).map(Value::Integer),
            (Value::Bool(_), Type::Integer(_)) => {
                self.fault(span, "a formula's integers are known at compile time, and this `bool` is data; choose between elements with `select`")
            }
            (value, ty) => self.coerce(value, ty, span),
        }
    }
}
