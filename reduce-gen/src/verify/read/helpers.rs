//! What each helper computes. Its definition in the file is matched with the generator's, which the tests cover.

use super::Interpreter;
use super::value::{Moved, Source, Total, Value};
use crate::emit::helpers::Helper;
use crate::ir::{Addend, Op, Operand, ValueId};
use crate::units::{Bits, Layout, Width};
use crate::verify::facts::{Outcome, bits};
use crate::verify::refuse;
use crate::verify::syntax::{from_words, name_in};
use syn::{Expr, ExprCall, Result};

const ARGUMENTS: &str = "these are not the helper's arguments";

fn exactly<const COUNT: usize>(arguments: Vec<Value>) -> Outcome<[Value; COUNT]> {
    arguments.try_into().map_err(|_| ARGUMENTS.into())
}

fn words(values: impl IntoIterator<Item = ValueId>, width: Width) -> Value {
    let word = |value| Value::Moved(Moved::whole(Source::Local(value), Layout::Word(width)));
    Value::List(values.into_iter().map(word).collect())
}

impl<'a> Interpreter<'a, '_> {
    pub(super) fn helper(&mut self, helper: Helper, arguments: Vec<Value>, expected: Option<Layout>) -> Outcome<Value> {
        Ok(match helper {
            Helper::Hidden | Helper::Finished => exactly(arguments).map(|[value]| value)?,
            Helper::Zero(width) => exactly(arguments).map(|[]| Value::Moved(Moved::zero(Layout::Word(width))))?,
            Helper::MulWide(width) => {
                let [a, b] = self.operands(arguments, width)?;
                words(self.multiply([a, b, Operand::ZERO, Operand::ZERO], width)?, width)
            }
            Helper::MulAdd(width) | Helper::ScaleAdd(width) => {
                let operands = self.operands(arguments, width)?;
                words(self.multiply(operands, width)?, width)
            }
            Helper::MulInto(width) => {
                let [a, b, first, second, third] = self.operands(arguments, width)?;
                let [low, high] = self.multiply([a, b, Operand::ZERO, Operand::ZERO], width)?.map(Operand::Value);
                let [first, carry] = self.add([low, first, Operand::ZERO], width)?;
                let [second, carry] = self.add([high, second, Operand::Value(carry)], width)?;
                words([first, second, self.add([third, Operand::ZERO, Operand::Value(carry)], width)?[0]], width)
            }
            Helper::AddCarry(width) => {
                let operands = self.operands(arguments, width)?;
                words(self.add(operands, width)?, width)
            }
            Helper::SubBorrow(width) => {
                let [a, b, borrow_in] = self.operands(arguments, width)?;
                words(
                    self.pair(width, |difference, borrow| Op::SubBorrow { difference, borrow, a, b, borrow_in })?,
                    width,
                )
            }
            Helper::MulLow(width) | Helper::MulHalves(width) => Value::Total(self.product(
                exactly(arguments)?,
                Layout::Word(width),
                helper == Helper::MulHalves(width),
            )?),
            Helper::Add(width) | Helper::Sub(width) => {
                let [a, b] = exactly(arguments)?.map(|operand| self.transcript.total(operand, Layout::Word(width)));
                Value::Total(a?.plus(if helper == Helper::Add(width) { b? } else { b?.negated() }))
            }
            Helper::Mask(width) => {
                let [bit] = exactly(arguments)?;
                Value::Mask(width, self.transcript.settle(bit, Layout::Word(width))?)
            }
            Helper::AddIf(width) | Helper::AddIfEver(width) => {
                let ([bit, base, Value::Literal(addend)], word) = (exactly(arguments)?, Layout::Word(width)) else {
                    return Err(ARGUMENTS.into());
                };
                let gated = Addend { gated: true, ..Addend::new(self.transcript.settle(bit, word)?, addend) };
                Value::Total(self.transcript.total(base, word)?.plus(Total::of(word, vec![gated])))
            }
            Helper::Join(from, to) => {
                let [parts] = exactly(arguments)?;
                let parts = self.transcript.moved(parts, Layout::Limbs(from, from.count(to.bits())))?;
                Value::Moved(parts.tail(Bits::ZERO, Layout::Word(to)))
            }
            Helper::Extract(width) => {
                let [source, Value::Literal(start), Value::Literal(len)] = exactly(arguments)? else {
                    return Err(ARGUMENTS.into());
                };
                let (source, to, start, len) =
                    (array(source, width)?, array_of(expected, width)?, bits(start)?, bits(len)?);
                if len == Bits::ZERO || len > to.bits() || start + len > source.layout.bits() {
                    return Err("these bits are out of bounds".into());
                }
                Value::Moved(source.field(start, len, Bits::ZERO, to))
            }
            Helper::Regroup(from, to) => {
                let [source] = exactly(arguments)?;
                Value::Moved(array(source, from)?.tail(Bits::ZERO, array_of(expected, to)?))
            }
            _ => return Err("this helper has no value here".into()),
        })
    }

    fn operands<const COUNT: usize>(&mut self, arguments: Vec<Value>, width: Width) -> Outcome<[Operand; COUNT]> {
        let all = arguments
            .into_iter()
            .map(|argument| self.transcript.operand(argument, width))
            .collect::<Outcome<Vec<_>>>()?;
        all.try_into().map_err(|_| ARGUMENTS.into())
    }

    fn pair(&mut self, width: Width, op: impl FnOnce(ValueId, ValueId) -> Op) -> Outcome<[ValueId; 2]> {
        let (low, high) = (self.transcript.define(Layout::Word(width))?, self.transcript.define(Layout::Word(width))?);
        self.transcript.push(op(low, high)).map(|()| [low, high])
    }

    fn multiply(&mut self, [a, b, c, d]: [Operand; 4], width: Width) -> Outcome<[ValueId; 2]> {
        self.pair(width, |low, high| Op::MulWide { low, high, a, b, addends: [c, d] })
    }

    fn add(&mut self, [a, b, carry_in]: [Operand; 3], width: Width) -> Outcome<[ValueId; 2]> {
        self.pair(width, |sum, carry| Op::AddCarry { sum, carry, a, b, carry_in })
    }

    /// A call of a loop that changes the sum in its first argument.
    pub(super) fn update(&mut self, call: &'a ExprCall) -> Result<()> {
        let name =
            name_in(&call.func).filter(|name| self.variable(name).is_none() && self.inner_function(name).is_none());
        let sum = match call.args.first() {
            Some(Expr::Reference(sum)) if sum.mutability.is_some() => name_in(&sum.expr),
            _ => None,
        };
        let (Some(helper), Some(sum)) = (name.and_then(|name| self.module.helper(&name)), sum) else {
            return refuse(call, "this statement is not understood");
        };
        let arguments = self.values(call.args.iter().skip(1))?;
        let Some(Value::Total(total)) = self.variable(&sum).map(|variable| std::mem::replace(variable, Value::Unset))
        else {
            return refuse(&call.args[0], "this is no sum that is still open");
        };
        let total = self.updated(total, helper, arguments).or_else(|reason| refuse(&call.func, reason))?;
        self.variable(&sum).into_iter().for_each(|variable| *variable = Value::Total(total.clone()));
        Ok(())
    }

    fn updated(&mut self, total: Total, helper: Helper, arguments: Vec<Value>) -> Outcome<Total> {
        let (layout, width) = (total.layout, total.layout.width());
        if helper == Helper::Negate(width) && arguments.is_empty() {
            return Ok(total.negated());
        }
        let [Value::Literal(offset), first, second] = exactly(arguments)? else { return Err(ARGUMENTS.into()) };
        let offset =
            usize::try_from(offset).ok().filter(|&offset| offset < layout.count()).ok_or("the offset is too large")?;
        let place = (width.bits() * offset).power();
        let constant = |value: &Value| Some(from_words(value.literals()?.into_iter(), width)? * &place);
        let mut whole = |value: Value| {
            let limbs = array(value, width)?;
            self.transcript.settle(Value::Moved(limbs.clone()), limbs.layout)
        };
        let all_ones = Value::Total(Total::constant(Layout::Word(width), width.bits().ones()));
        let is_product = [Helper::AddProduct(width), Helper::AddScaled(width)].contains(&helper);
        let addend = match (constant(&first), constant(&second), second) {
            (Some(factor), None, second) if is_product => Addend::new(whole(second)?, factor),
            (None, Some(factor), _) if is_product => Addend::new(whole(first)?, factor),
            (None, None, second) if is_product => {
                Addend { times: Some(whole(second)?), ..Addend::new(whole(first)?, place) }
            }
            _ if helper != Helper::AddMasked(width) => return Err(ARGUMENTS.into()),
            (Some(factor), _, Value::Mask(_, bit)) => Addend { gated: true, ..Addend::new(bit, factor) },
            (Some(constant), _, mask) if mask == all_ones => return Ok(total.plus(Total::constant(layout, constant))),
            (None, _, mask) if mask == all_ones => Addend::new(whole(first)?, place),
            _ => return Err(ARGUMENTS.into()),
        };
        Ok(total.plus(Total::of(layout, vec![addend])))
    }
}

fn array_of(layout: Option<Layout>, width: Width) -> Outcome<Layout> {
    layout
        .filter(|layout| !layout.is_word() && layout.width() == width)
        .ok_or("this is not known to be an array of such limbs".into())
}

fn array(value: Value, width: Width) -> Outcome<Moved> {
    match value {
        Value::Moved(moved) => array_of(Some(moved.layout), width).map(|_| moved),
        _ => Err(ARGUMENTS.into()),
    }
}
