//! The `for` of a formula's sequence: `for turn in 0..N { [a, b] = function(&a, &b, ...); }`.

use super::Interpreter;
use super::value::Value;
use crate::verify::refuse;
use crate::verify::syntax::{integer, name_in, text};
use std::collections::BTreeSet;
use syn::{Expr, ExprForLoop, ExprLit, Lit, Result, Stmt};

/// The name under which a loop is offered to the reader of calls. Its arguments are the name of the turn, how many
/// there are, and lists of the first state, the fixed values, the streams and the tables.
pub const LOOP: &str = "for";
const UNKNOWN: &str = "this loop is not understood";

fn unborrowed(expression: &Expr) -> &Expr {
    if let Expr::Reference(reference) = expression { &reference.expr } else { expression }
}

/// The one expression in `const { ... }`.
fn in_const(expression: &Expr) -> Option<&Expr> {
    let Expr::Const(constant) = expression else { return None };
    if let [Stmt::Expr(only, None)] = &constant.block.stmts[..] { Some(only) } else { None }
}

/// How many turns `range` has.
fn count(range: &Expr) -> Option<u128> {
    let Expr::Range(range) = range else { return None };
    let is_from_zero = text(&range.start) == "0" && text(range.limits) == "..";
    match range.end.as_deref().filter(|_| is_from_zero)? {
        Expr::Lit(ExprLit { lit: Lit::Int(digits), .. }) if digits.suffix() == "u64" => {
            digits.base10_parse::<u64>().ok().map(u128::from)
        }
        end => integer::<i32>(end).ok()?.try_into().ok(),
    }
}

impl<'a> Interpreter<'a, '_> {
    pub(super) fn for_loop(&mut self, each: &'a ExprForLoop) -> Result<()> {
        let (Some(turns), None, [Stmt::Expr(Expr::Assign(step), _)]) =
            (count(&each.expr), &each.label, &each.body.stmts[..])
        else {
            return refuse(each.for_token, UNKNOWN);
        };
        let (Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }), Expr::Call(call)) =
            (&*step.left, &*step.right)
        else {
            return refuse(step, UNKNOWN);
        };
        let (names, function) =
            (Vec::from_iter(elems.iter().filter_map(name_in)), name_in(&call.func).unwrap_or_default());
        let is_hidden = self.variable(&function).is_some()
            || self.inner_function(&function).is_some()
            || self.variable("turn").is_some();
        if BTreeSet::from_iter(&names).len() != elems.len()
            || !["turn", "_"].contains(&&text(&each.pat)[..])
            || is_hidden
        {
            return refuse(step, UNKNOWN);
        }
        // No other argument may read the state, which changes from turn to turn.
        let mut lists = [const { Vec::new() }; 4];
        for name in &names {
            lists[0].extend(self.variable(name).map(|value| std::mem::replace(value, Value::Unreachable)));
        }
        let is_simd = |argument: &&Expr| text(argument) == "simd";
        let mut arguments = call.args.iter().skip(call.args.first().filter(is_simd).into_iter().count());
        if lists[0].len() != names.len()
            || !names.iter().all(|name| arguments.next().is_some_and(|own| text(own) == format!("&{name}")))
        {
            return refuse(call, "a turn is not given its state first, and in order");
        }
        for argument in arguments {
            let (list, value) = self.input_of_turn(argument)?;
            if lists[list + 1..].iter().any(|later| !later.is_empty()) {
                return refuse(argument, "this argument is out of order");
            }
            lists[list].push(value);
        }
        let arguments =
            Vec::from_iter([Value::Name(function), Value::Literal(turns)].into_iter().chain(lists.map(Value::List)));
        match (self.known)(LOOP, &arguments) {
            Some(Ok(Value::List(results))) if results.len() == names.len() => {
                names.iter().zip(results).for_each(|(name, result)| {
                    self.variable(name).into_iter().for_each(|state| *state = result.clone())
                });
                Ok(())
            }
            _ => refuse(call, UNKNOWN),
        }
    }

    /// Which list `argument` belongs in, and its value there.
    fn input_of_turn(&mut self, argument: &'a Expr) -> Result<(usize, Value)> {
        let entry = match unborrowed(argument) {
            Expr::Call(call)
                if text(&call.func) == "splat::<Kind,S,_>" && call.args.len() == 2 && text(&call.args[0]) == "simd" =>
            {
                unborrowed(&call.args[1])
            }
            entry => entry,
        };
        let (list, variable) = match entry {
            Expr::Index(indexed) if text(&indexed.index) == "turn" => match in_const(&indexed.expr).map(unborrowed) {
                Some(Expr::Array(table)) => {
                    return Ok((
                        3,
                        Value::List(table.elems.iter().map(|entry| self.words_of(entry)).collect::<Result<_>>()?),
                    ));
                }
                _ => (2, &*indexed.expr),
            },
            _ => (1, entry),
        };
        match name_in(variable).and_then(|name| self.variable(&name)) {
            Some(value) => Ok((list, value.clone())),
            None => refuse(argument, UNKNOWN),
        }
    }

    /// The words of `const { import(&[...]) }`.
    fn words_of(&mut self, entry: &Expr) -> Result<Value> {
        match in_const(entry) {
            Some(Expr::Call(call))
                if text(&call.func) == "import"
                    && call.args.len() == 1
                    && self.inner_function("import").is_none()
                    && let Expr::Array(words) = unborrowed(&call.args[0]) =>
            {
                words.elems.iter().map(|word| integer(word).map(Value::Literal)).collect::<Result<_>>().map(Value::List)
            }
            _ => refuse(entry, UNKNOWN),
        }
    }
}
