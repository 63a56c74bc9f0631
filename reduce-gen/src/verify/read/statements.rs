//! Calls, blocks, `let` and `cfg`.

use super::screen::{self, own_attributes};
use super::value::{Moved, Source, Total, Value};
use super::{Frame, Interpreter};
use crate::emit::assembly::syntax;
use crate::emit::helpers::Helper;
use crate::ir::assembly::InstructionSet;
use crate::tokens::unraw;
use crate::units::Layout;
use crate::verify::facts::Facts;
use crate::verify::syntax::{integer, layout, name_in, returned, text};
use crate::verify::{refuse, within};
use std::collections::HashMap;
use syn::{Block, Expr, FnArg, Item, ItemConst, ItemFn, Local, Pat, Result, Stmt};

/// That of a tuple of arrays of elements, each an array of limbs.
const MAX_DEPTH: usize = 3;

impl<'a> Interpreter<'a, '_> {
    /// The value of a function of the module. Its first statements may be assertions, which are left to be matched.
    pub fn entry(&mut self, function: &'a ItemFn, arguments: Vec<Value>) -> Result<Value> {
        let skipped = function.block.stmts.iter().take_while(|statement| is_assertion(statement)).count();
        self.enter(function, Vec::new(), arguments, skipped)
    }

    /// The value of a call of the function `name`, if one is in scope.
    pub(super) fn call_function(&mut self, name: &str, arguments: &[Value]) -> Option<Result<Value>> {
        let (function, enclosing) = match self.inner_function(name) {
            Some(inner) => inner,
            None if let Some(value) = (self.known)(name, arguments) => {
                return Some(value.or_else(|reason| refuse(&self.frame.enclosing[0].sig.ident, reason)));
            }
            None if self.module.helper(name).is_some() => return None,
            None => (self.module.function(name)?, Vec::new()),
        };
        // A literal would take a type that is not known here.
        if arguments.iter().any(|argument| matches!(argument, Value::Literal(_))) {
            return Some(refuse(&function.sig.ident, "this is called with a literal"));
        }
        self.callees.push(function);
        Some(self.enter(function, enclosing, arguments.into(), 0))
    }

    /// The function `name` that is defined within another, and all that it is within. A second one is never read, and
    /// so is refused later.
    pub(super) fn inner_function(&self, name: &str) -> Option<(&'a ItemFn, Vec<&'a ItemFn>)> {
        self.frame.enclosing.iter().enumerate().rev().find_map(|(depth, outer)| {
            let function = functions_in(outer).find(|function| unraw(&function.sig.ident) == name)?;
            Some((function, self.frame.enclosing[..=depth].to_vec()))
        })
    }

    fn enter(
        &mut self,
        function: &'a ItemFn,
        mut enclosing: Vec<&'a ItemFn>,
        arguments: Vec<Value>,
        skipped: usize,
    ) -> Result<Value> {
        enclosing.push(function);
        let outer = std::mem::replace(&mut self.frame, Frame { enclosing, variables: vec![HashMap::new()] });
        let value = self.body(function, arguments, skipped);
        self.frame = outer;
        value.map_err(within(&function.sig.ident))
    }

    fn body(&mut self, function: &'a ItemFn, arguments: Vec<Value>, skipped: usize) -> Result<Value> {
        let (name, facts) = (&function.sig.ident, Facts::of(&function.attrs));
        screen::function(function, self.processor.set)?;
        if function.sig.inputs.len() != arguments.len() {
            return refuse(name, "it is given too few or too many arguments");
        }
        for (parameter, argument) in function.sig.inputs.iter().zip(arguments) {
            let FnArg::Typed(parameter) = parameter else { return refuse(parameter, "this is no plain parameter") };
            self.bind(&parameter.pat, argument)?;
        }
        let mut statements = Vec::new();
        for statement in &function.block.stmts[skipped..] {
            match statement {
                // In Rust, such a function hides the parameter.
                Stmt::Item(Item::Fn(inner)) if self.variable(&unraw(&inner.sig.ident)).is_some() => {
                    return refuse(&inner.sig.ident, "this has the name of a parameter");
                }
                Stmt::Item(Item::Fn(inner)) if Helper::named(&unraw(&inner.sig.ident), self.module.limb).is_some() => {
                    return refuse(&inner.sig.ident, "this has the name of a helper");
                }
                Stmt::Item(Item::Fn(_)) => {}
                Stmt::Item(Item::Const(table)) => self.constants(table)?,
                _ if self.is_compiled(statement)? => statements.push(statement),
                _ => {}
            }
        }
        let Some(stage) = facts.stages().next().filter(|_| facts.has("stage")) else {
            self.calls_left =
                self.calls_left.checked_sub(1).map_or_else(|| refuse(name, "too many calls lead here"), Ok)?;
            return self.statements(&statements, None, Some(&facts));
        };
        let layout = layout(returned(function)?)?;
        self.transcript.begin_stage().or_else(|reason| refuse(name, reason))?;
        let value = self.statements(&statements, Some(layout), None)?;
        self.transcript.end_stage(stage, &facts, value, layout).or_else(|reason| refuse(name, reason))
    }

    /// The constants of a block of assembly.
    fn constants(&mut self, ItemConst { attrs, ident, ty, expr, .. }: &ItemConst) -> Result<()> {
        let words = match &**expr {
            Expr::Reference(reference) if let Expr::Array(array) = &*reference.expr => &array.elems,
            _ => return refuse(expr, "this is no reference to an array"),
        };
        if !attrs.is_empty() || text(ty) != format!("&[{};{}]", self.processor.word(), words.len()) {
            return refuse(ty, "this is no plain array of the processor's words");
        }
        let words = words.iter().map(integer).collect::<Result<_>>()?;
        self.set(unraw(ident), Value::Constants(words));
        Ok(())
    }

    /// Whether `statement` is there on this processor. One under any other `cfg` must change nothing.
    fn is_compiled(&mut self, statement: &'a Stmt) -> Result<bool> {
        let attribute = match own_attributes(statement) {
            [] => return Ok(true),
            [attribute] if attribute.path().is_ident("cfg") => attribute,
            [.., attribute] => return refuse(attribute, "this attribute is not understood"),
        };
        if let Some((sets, is_negated)) = sets_in(&text(&attribute.meta)) {
            self.asked.sets.extend(&sets);
            return Ok(self.processor.set.is_some_and(|set| sets.contains(&set)) != is_negated);
        }
        if let Stmt::Local(Local { pat: Pat::Ident(name), init: Some(init), .. }) = statement
            && let name = text(name)
            && text(&init.expr) == format!("hidden({name})")
            && self.module.helper("hidden").is_some()
        {
            return Ok(true);
        }
        refuse(attribute, "this makes the result depend on the target")
    }

    pub(super) fn block(&mut self, block: &'a Block, expected: Option<Layout>) -> Result<Value> {
        self.frame.variables.push(HashMap::new());
        let value = self.statements(&Vec::from_iter(&block.stmts), expected, None);
        self.frame.variables.pop();
        value
    }

    /// A `let` is a stage if `facts` have a formula for it.
    fn statements(&mut self, all: &[&'a Stmt], expected: Option<Layout>, facts: Option<&Facts>) -> Result<Value> {
        for (position, statement) in all.iter().enumerate() {
            match statement {
                Stmt::Local(local) => self.declare(local, facts)?,
                Stmt::Expr(Expr::MethodCall(call), None)
                    if let Some(work) = screen::outlined(call)
                        && all.len() == 1
                        && self.value(&call.receiver, None)? == Value::Simd =>
                {
                    return self.statements(&Vec::from_iter(&work.stmts), expected, facts);
                }
                Stmt::Expr(Expr::ForLoop(each), _) => self.for_loop(each)?,
                Stmt::Expr(value, None) if position + 1 == all.len() => return self.value(value, expected),
                Stmt::Expr(effect, Some(_)) => self.effect(effect)?,
                _ => return refuse(statement, "this statement is not understood"),
            }
        }
        Ok(Value::nothing())
    }

    fn effect(&mut self, expression: &'a Expr) -> Result<()> {
        match expression {
            _ if let Some(call) = screen::unsafe_macro(expression) => self.assembly(call),
            Expr::Call(_)
                if self.processor.set.is_some_and(|set| {
                    syntax(set).detection.is_some() && text(expression) == format!("{}::detect()", syntax(set).suffix)
                }) =>
            {
                Ok(())
            }
            // Only a sequence assigns, and the compiler sees to it that nothing still borrows the old value.
            Expr::Assign(assignment) if let Some(name) = name_in(&assignment.left) => {
                match (self.value(&assignment.right, None)?, self.variable(&name)) {
                    (new @ Value::Element(_), Some(old @ Value::Element(_))) => *old = new,
                    _ => return refuse(expression, "this statement is not understood"),
                }
                Ok(())
            }
            Expr::Call(call) => self.update(call),
            _ => refuse(expression, "this statement is not understood"),
        }
    }

    fn declare(&mut self, local: &'a Local, facts: Option<&Facts>) -> Result<()> {
        let (pattern, layout) = match &local.pat {
            Pat::Type(typed) => (&*typed.pat, Some(layout(&typed.ty)?)),
            pattern => (pattern, None),
        };
        let expression = match &local.init {
            // A name by itself does nothing.
            Some(init)
                if init.diverge.is_none() && matches!(local.pat, Pat::Wild(_)) && name_in(&init.expr).is_some() =>
            {
                return Ok(());
            }
            Some(init) if init.diverge.is_none() => &*init.expr,
            None if self.processor.set.is_some_and(|set| layout == Some(Layout::Word(set.word()))) => {
                return self.bind(pattern, Value::Unset);
            }
            _ => return refuse(local, "this statement is not understood"),
        };
        let name = if let Pat::Ident(name) = pattern { unraw(&name.ident) } else { String::new() };
        let fail = |reason| syn::Error::new_spanned(pattern, reason);
        let value = match (facts.filter(|facts| facts.stages().any(|stage| stage == name)), layout) {
            (Some(facts), Some(layout)) => {
                self.transcript.begin_stage().map_err(fail)?;
                let value = self.value(expression, Some(layout))?;
                self.transcript.end_stage(&name, facts, value, layout).map_err(fail)?
            }
            _ => match (self.value(expression, layout)?, layout) {
                (value, Some(layout)) if matches!(pattern, Pat::Ident(binding) if binding.mutability.is_some()) => {
                    let is_zero =
                        self.transcript.moved(value, layout).map_err(fail)?.runs.is_empty() && !layout.is_word();
                    is_zero
                        .then(|| Value::Total(Total::of(layout, Vec::new())))
                        .ok_or_else(|| fail("this is not zero".into()))?
                }
                (value, None)
                    if let Some(result) =
                        self.transcript.result_of_block(self.transcript.named(&name), &value).map_err(fail)? =>
                {
                    result
                }
                (value @ Value::Mask(..), None) => value,
                (Value::Moved(zero), None) if zero.runs.is_empty() => Value::Moved(zero),
                (value, _)
                    if let Some(layout) = layout.or(value.layout()).filter(|_| self.transcript.is_in_stage()) =>
                {
                    Value::Moved(Moved::whole(
                        Source::Local(self.transcript.settle(value, layout).map_err(fail)?),
                        layout,
                    ))
                }
                (Value::Literal(_), _) | (_, Some(_)) => return refuse(local, "this statement is not understood"),
                (value, None) => value,
            },
        };
        self.bind(pattern, value)
    }

    fn bind(&mut self, pattern: &Pat, value: Value) -> Result<()> {
        if value.depth() > MAX_DEPTH || (value.has_total() && !self.transcript.is_in_stage()) {
            return refuse(pattern, "this is nested too deeply, or is a sum outside of any stage");
        }
        match (pattern, value) {
            (_, Value::Unreachable) => refuse(pattern, "this is never reached"),
            (_, Value::Name(name)) => refuse(pattern, format!("`{name}` is not known here")),
            (Pat::Wild(_), _) => Ok(()),
            (_, Value::Literal(_)) => refuse(pattern, "the type of this is not known"),
            (Pat::Reference(inner), value) => self.bind(&inner.pat, value),
            (Pat::Ident(name), value)
                if name.subpat.is_none() && (name.by_ref.is_none() || name.mutability.is_none()) =>
            {
                self.set(unraw(&name.ident), value);
                Ok(())
            }
            (
                Pat::Slice(syn::PatSlice { elems, .. }) | Pat::Tuple(syn::PatTuple { elems, .. }),
                Value::List(parts) | Value::Table(parts),
            ) if elems.len() == parts.len() => {
                elems.iter().zip(parts).try_for_each(|(pattern, part)| self.bind(pattern, part))
            }
            _ => refuse(pattern, "this pattern is not understood"),
        }
    }

    fn set(&mut self, name: String, value: Value) {
        self.frame.variables.last_mut().expect("a function has a scope").insert(name, value);
    }

    pub(super) fn variable(&mut self, name: &str) -> Option<&mut Value> {
        self.frame.variables.iter_mut().rev().find_map(|scope| scope.get_mut(name))
    }
}

/// The instruction sets that an `attribute` is the `cfg` for, and whether it is instead for all targets but theirs.
fn sets_in(attribute: &str) -> Option<(Vec<InstructionSet>, bool)> {
    let condition = |set: &InstructionSet| text((syntax(*set).condition)());
    let sets = Vec::from_iter(InstructionSet::ALL.into_iter().filter(|set| attribute.contains(&condition(set))));
    let list = Vec::from_iter(sets.iter().map(condition)).join(",");
    let is_negated = attribute == format!("cfg(not(any({list})))");
    (!sets.is_empty() && (is_negated || attribute == format!("cfg({list})"))).then_some((sets, is_negated))
}

pub fn is_assertion(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Macro(call) if text(&call.mac.path) == "::core::debug_assert")
}

pub fn functions_in(outer: &ItemFn) -> impl Iterator<Item = &ItemFn> {
    outer
        .block
        .stmts
        .iter()
        .filter_map(|statement| if let Stmt::Item(Item::Fn(inner)) = statement { Some(inner) } else { None })
}
