//! Operators, casts and methods.

use super::Interpreter;
use super::screen::UNREACHABLE;
use super::value::{Moved, Source, Total, Value};
use crate::emit::assembly::syntax;
use crate::emit::helpers::Helper;
use crate::ir::assembly::Place;
use crate::ir::{Addend, IFMA_BITS, Op, Piece};
use crate::tokens::unraw;
use crate::units::{Bits, Layout, Width};
use crate::verify::facts::{Outcome, bits};
use crate::verify::refuse;
use crate::verify::syntax::{integer, name_in, primitive, text, width};
use syn::{BinOp, Expr, ExprCall, ExprIf, Result, UnOp};

const UNKNOWN: &str = "this expression is not understood";
const PRODUCT: Layout = Layout::Word(Width::W128);
const LANE: Layout = Layout::Word(Width::W64);

impl<'a> Interpreter<'a, '_> {
    /// `expected` is the type that the context gives, if any.
    pub(super) fn value(&mut self, expression: &'a Expr, expected: Option<Layout>) -> Result<Value> {
        let outcome = match expression {
            Expr::Lit(_) if text(expression) == "true" => return Ok(Value::Name("true".into())),
            Expr::Lit(_) => return integer(expression).map(Value::Literal),
            Expr::Paren(inner) => return self.value(&inner.expr, expected),
            Expr::Reference(inner) if inner.mutability.is_none() => return self.value(&inner.expr, None),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => return self.value(&inner.expr, None),
            Expr::Block(syn::ExprBlock { block, .. })
            | Expr::Unsafe(syn::ExprUnsafe { block, .. })
            | Expr::Const(syn::ExprConst { block, .. }) => return self.block(block, expected),
            Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
                return self.values(elems).map(Value::List);
            }
            Expr::If(choice) => return self.choice(choice),
            Expr::Call(call) => return self.call(call, expected),
            Expr::Macro(call) if text(call) == UNREACHABLE => Ok(Value::Unreachable),
            Expr::Path(_) => self.path(expression),
            Expr::Repeat(repeat) => {
                let count = integer(&repeat.len)?;
                bits(count).and_then(|_| match &text(&repeat.expr)[..] {
                    "0" => Ok(Value::List(vec![Value::Literal(0); count])),
                    entry if entry == format!("::core::mem::MaybeUninit::<{}>::uninit()", self.processor.word()) => {
                        Ok(Value::Buffer(count))
                    }
                    _ => Err(UNKNOWN.into()),
                })
            }
            Expr::Index(indexed) => element(self.value(&indexed.expr, None)?, integer(&indexed.index)?),
            Expr::Cast(cast) => {
                let value = self.value(&cast.expr, None)?;
                self.cast(value, &text(&cast.ty))
            }
            Expr::Binary(binary) => {
                let (left, right) = (self.value(&binary.left, None)?, self.value(&binary.right, None)?);
                self.operator(left, &binary.op, right)
            }
            Expr::MethodCall(call) if call.turbofish.is_none() => {
                let (receiver, arguments) = (self.value(&call.receiver, None)?, self.values(&call.args)?);
                self.method(receiver, &call.method.to_string(), arguments)
            }
            _ => Err(UNKNOWN.into()),
        };
        let value = outcome.or_else(|reason| refuse(expression, reason))?;
        match self.work_left.checked_sub(value.size()) {
            Some(left) => self.work_left = left,
            None => return refuse(expression, "this function is far larger than any that is generated"),
        }
        Ok(value)
    }

    pub(super) fn values(&mut self, all: impl IntoIterator<Item = &'a Expr>) -> Result<Vec<Value>> {
        let value = |expression| match self.value(expression, None)? {
            Value::Unreachable => refuse(expression, "this is never reached"),
            value => Ok(value),
        };
        all.into_iter().map(value).collect()
    }

    fn path(&mut self, path: &Expr) -> Outcome<Value> {
        let Some(name) = name_in(path) else {
            let text = text(path);
            return match text.split_once("::").and_then(|(ty, name)| Some((Layout::Word(primitive(ty, 'u')?), name))) {
                Some((layout, "MIN")) => Ok(Value::Moved(Moved::zero(layout))),
                Some((layout, "MAX")) if self.transcript.swar.is_none() => {
                    Ok(Value::Total(Total::constant(layout, layout.bits().ones())))
                }
                _ => Err(UNKNOWN.into()),
            };
        };
        let is_hidden = self.inner_function(&name).is_some();
        match self.variable(&name).cloned().or((!is_hidden).then_some(Value::Name(name.clone()))).ok_or(UNKNOWN)? {
            // Once it is read, a sum in an array is complete.
            Value::Total(total) => {
                let layout = total.layout;
                let value = Value::Moved(self.transcript.moved(Value::Total(total), layout)?);
                self.variable(&name).into_iter().for_each(|variable| *variable = value.clone());
                Ok(value)
            }
            value => Ok(value),
        }
    }

    /// The answer can change once `detect` has run, so each question may be asked only once.
    fn choice(&mut self, ExprIf { cond, then_branch, else_branch, .. }: &'a ExprIf) -> Result<Value> {
        let (asked, holds) = match &text(cond)[..] {
            "const{S::IFMA}" => (&mut self.asked.ifma, self.processor.has_ifma),
            test if self.processor.set.is_some_and(|set| {
                syntax(set).detection.is_some() && test == format!("{}::is_present()", syntax(set).suffix)
            }) =>
            {
                (&mut self.asked.features, self.processor.has_features)
            }
            _ => return refuse(cond, "this condition is not understood"),
        };
        match else_branch {
            _ if std::mem::replace(asked, true) => refuse(cond, "this is asked twice"),
            Some(_) if holds => self.block(then_branch, None),
            Some((_, other)) => self.value(other, None),
            None => refuse(cond, "this has no `else`"),
        }
    }

    fn call(&mut self, call: &'a ExprCall, expected: Option<Layout>) -> Result<Value> {
        let name = name_in(&call.func).filter(|name| self.variable(name).is_none());
        let helper = name.as_ref().and_then(|name| self.module.helper(name));
        let mut arguments = match call.args.first() {
            Some(only) if call.args.len() == 1 && matches!(helper, Some(Helper::Hidden | Helper::Finished)) => {
                vec![self.value(only, expected)?]
            }
            _ => self.values(&call.args)?,
        };
        if let Some(value) = name.and_then(|name| self.call_function(&name, &arguments)) {
            return value;
        }
        let outcome = match (helper, &*call.func) {
            (Some(helper), _) => self.helper(helper, arguments, expected),
            (_, Expr::Path(path)) if let Some(ty) = &path.qself => {
                let (width, name) = (width(&ty.ty)?, path.path.segments.last().map(|last| unraw(&last.ident)));
                let is_plain = ty.position == 0 && path.path.segments.len() == 1 && width < Width::W128;
                match name.filter(|_| is_plain && arguments.first() == Some(&Value::Simd)) {
                    Some(name) => self.of_vectors(&name, width, arguments.split_off(1)),
                    None => Err(UNKNOWN.into()),
                }
            }
            (_, path)
                if let [Value::List(words)] = &arguments[..]
                    && text(path)
                        == format!("::core::mem::transmute::<_,[{};{}]>", self.processor.word(), words.len())
                    && words.iter().all(|word| matches!(word, Value::Place(Place::Buffer(_)))) =>
            {
                words
                    .iter()
                    .map(|word| self.method(word.clone(), "assume_init", Vec::new()))
                    .collect::<Outcome<_>>()
                    .map(Value::List)
            }
            (_, path) => {
                match (text(path).strip_suffix("::from_le_bytes").and_then(|ty| primitive(ty, 'u')), &arguments[..]) {
                    (Some(to), [_]) => self.helper(Helper::Join(Width::W8, to), arguments, None),
                    _ => Err("this function is not known".into()),
                }
            }
        };
        outcome.or_else(|reason| refuse(&call.func, reason))
    }

    /// A function of a vector type of `reduce-runtime`. Those that are named as helpers do the same in each lane.
    fn of_vectors(&mut self, name: &str, width: Width, arguments: Vec<Value>) -> Outcome<Value> {
        use Helper::{AddCarry, AddIf, Mask, MulAdd, MulWide, SubBorrow};
        let helpers = [MulWide, MulAdd, AddCarry, SubBorrow, Mask, AddIf].map(|helper| helper(width));
        match Helper::named(name, width).filter(|helper| helpers.contains(helper)) {
            Some(helper) => self.helper(helper, arguments, None),
            None if name == "splat" && arguments == [Value::Literal(0)] => {
                Ok(Value::Moved(Moved::zero(Layout::Word(width))))
            }
            None => Err("this function is not known".into()),
        }
    }

    fn word(&mut self, value: Value) -> Outcome<Moved> {
        let layout = Layout::Word(value.width()?);
        self.transcript.moved(value, layout)
    }

    fn cast(&mut self, value: Value, ty: &str) -> Outcome<Value> {
        match (value, primitive(ty, 'u').map(Layout::Word), primitive(ty, 'i').map(Layout::Word)) {
            (Value::Signed(moved), to, _) if to == Some(moved.layout) => Ok(Value::Moved(moved)),
            (value, Some(to), _) => Ok(Value::Moved(self.word(value)?.tail(Bits::ZERO, to))),
            (value, _, Some(to)) if value.layout() == Some(to) => self.word(value).map(Value::Signed),
            _ => Err(UNKNOWN.into()),
        }
    }

    fn operator(&mut self, left: Value, operator: &BinOp, right: Value) -> Outcome<Value> {
        let width = left.width()?;
        let (layout, size) = (Layout::Word(width), width.bits());
        Ok(Value::Moved(match (operator, left, right) {
            (BinOp::BitXor(_), left, Value::Moved(zero)) if zero == Moved::zero(layout) => return Ok(left),
            (BinOp::BitAnd(_), _, Value::Literal(mask)) if mask.unbounded_shr(size.0) != 0 => {
                return Err("this mask is too wide".into());
            }
            (BinOp::BitAnd(_), Value::Mask(_, bit), Value::Literal(constant)) => {
                Moved::whole(Source::Local(self.transcript.gate(bit, constant, width)?), layout)
            }
            (BinOp::BitAnd(_), left, Value::Literal(mask)) => self.word(left)?.masked(mask)?,
            (BinOp::Shr(_), left, Value::Literal(count)) if count < size.0.into() => {
                self.word(left)?.tail(bits(count)?, layout)
            }
            (BinOp::Shl(_), left, Value::Literal(count)) if count < size.0.into() => {
                self.word(left)?.field(Bits::ZERO, size, bits(count)?, layout)
            }
            (BinOp::BitOr(_), left, right) => {
                Moved::union(layout, [self.word(left)?, self.transcript.moved(right, layout)?])?
            }
            _ => return Err(UNKNOWN.into()),
        }))
    }

    pub(super) fn method(&mut self, receiver: Value, name: &str, mut arguments: Vec<Value>) -> Outcome<Value> {
        if let (Value::Place(place @ Place::Buffer(_)), "assume_init", []) = (&receiver, name, &arguments[..]) {
            self.transcript.assumed.push(*place);
            return Ok(receiver);
        }
        let width = receiver.width()?;
        let (layout, argument) = (Layout::Word(width), arguments.pop());
        // Each of these is a method only of the vectors that it is right for.
        let resized =
            |this: &mut Self, receiver, start, to| Ok(Value::Moved(this.word(receiver)?.tail(start, Layout::Word(to))));
        let total = match (name, argument, width) {
            _ if !arguments.is_empty() => return Err(UNKNOWN.into()),
            ("wrapping_add", Some(other), _) => {
                self.transcript.total(receiver, layout)?.plus(self.transcript.total(other, layout)?)
            }
            ("wrapping_sub", Some(other), _) if let Some(shift) = self.shift_between(&other, &receiver)? => {
                Total::of(layout, vec![Addend::new(self.transcript.settle(other, layout)?, shift.ones())])
            }
            ("wrapping_sub", Some(other), _) => {
                self.transcript.total(receiver, layout)?.plus(self.transcript.total(other, layout)?.negated())
            }
            ("wrapping_neg", None, _) => self.transcript.total(receiver, layout)?.negated(),
            ("wrapping_mul" | "mul_halves", Some(other), _) => {
                self.product([receiver, other], layout, name == "mul_halves")?
            }
            ("widen", None, Width::W32) => return resized(self, receiver, Bits::ZERO, Width::W64),
            ("narrow", None, Width::W64) => return resized(self, receiver, Bits::ZERO, Width::W32),
            ("narrow_from", Some(Value::Literal(start @ 1..64)), Width::W64) => {
                return resized(self, receiver, bits(start)?, Width::W32);
            }
            ("add_if_negative", Some(Value::Literal(addend)), _) => {
                let (value, addend) =
                    (self.transcript.settle(receiver, layout)?, addend.try_into().map_err(|_| UNKNOWN)?);
                let out = self.transcript.compute(layout, |out| Op::AddIfNegative { out, value, addend })?;
                return Ok(Value::Moved(Moved::whole(Source::Local(out), layout)));
            }
            ("times52", Some(other), Width::W64) => {
                let factors = [self.for_ifma(receiver)?, self.for_ifma(other)?];
                self.product(factors, PRODUCT, false)?
            }
            ("low" | "high", None, Width::W128) => return self.half(receiver, name),
            ("add_low" | "add_high", Some(product), Width::W64) => {
                let half = self.half(product, &name["add_".len()..])?;
                self.transcript.total(receiver, layout)?.plus(self.transcript.total(half, layout)?)
            }
            _ => return Err("this method is not known".into()),
        };
        Ok(Value::Total(total))
    }

    /// How far `shifted` is `value` shifted left, if it is. Bounds on each alone do not show which is larger.
    fn shift_between(&mut self, value: &Value, shifted: &Value) -> Outcome<Option<Bits>> {
        let (Value::Moved(value), Value::Moved(shifted @ Moved { layout, runs })) = (value, shifted) else {
            return Ok(None);
        };
        let Some(shift) =
            runs.first().map(|run| run.at).filter(|&at| at > Bits::ZERO && self.transcript.swar.is_none())
        else {
            return Ok(None);
        };
        let [a, b] = [value.clone(), shifted.tail(shift, *layout)]
            .map(|bits| self.transcript.settle(Value::Moved(bits), *layout));
        Ok((a? == b?).then_some(shift))
    }

    /// The low word of a product. If it is `narrow`, that is only right for operands of half a word.
    pub(super) fn product(&mut self, [a, b]: [Value; 2], layout: Layout, narrow: bool) -> Outcome<Total> {
        let addend = match (a, b) {
            // In a word of lanes, a shift is part of the factor.
            (a, Value::Literal(factor)) if self.transcript.swar.is_some() => match &self.transcript.total(a, layout)? {
                Total { addends, constant, .. } if addends.len() == 1 && constant.bits() == 0 => {
                    Addend { factor: &addends[0].factor * factor, ..addends[0].clone() }
                }
                _ => return Err("this would mix lanes".into()),
            },
            (a, Value::Literal(factor)) => Addend::new(self.transcript.settle(a, layout)?, factor),
            (a, b) => {
                let value = self.transcript.settle(a, layout)?;
                Addend { times: Some(self.transcript.settle(b, layout)?), ..Addend::new(value, 1) }
            }
        };
        Ok(Total::of(layout, vec![Addend { narrow: narrow || addend.narrow, ..addend }]))
    }

    /// The checker knows a lane that IFMA multiplies as a double word.
    fn for_ifma(&mut self, value: Value) -> Outcome<Value> {
        if let Value::Literal(_) = value {
            return Ok(value);
        }
        let lane = Moved::whole(Source::Local(self.transcript.settle(value, LANE)?), LANE);
        Ok(Value::Moved(lane.tail(Bits::ZERO, PRODUCT)))
    }

    fn half(&mut self, product: Value, which: &str) -> Outcome<Value> {
        let (source, start) =
            (self.transcript.settle(product, PRODUCT)?, if which == "low" { Bits::ZERO } else { IFMA_BITS });
        let pieces = vec![Piece { source, start, len: IFMA_BITS, at: Bits::ZERO }];
        Ok(Value::Moved(Moved::whole(
            Source::Local(self.transcript.compute(LANE, |out| Op::Gather { out, pieces })?),
            LANE,
        )))
    }
}

fn element(array: Value, index: usize) -> Outcome<Value> {
    match array {
        Value::List(mut parts) if index < parts.len() => Ok(parts.swap_remove(index)),
        Value::Moved(moved @ Moved { layout: Layout::Limbs(width, count), .. }) if index < count => {
            Ok(Value::Moved(moved.tail(width.bits() * index, Layout::Word(width))))
        }
        Value::Element(position) => Ok(Value::Limb(position, index)),
        _ => Err("this is no array, or is too short".into()),
    }
}
