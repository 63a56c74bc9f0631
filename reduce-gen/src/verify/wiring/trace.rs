//! Runs the code around a step or a sequence, and follows where each element goes.

use super::subject::{Subject, Wire};
use crate::tokens::{is_punct, member_name, unraw};
use crate::verify::original::is_written_body;
use crate::verify::refuse;
use crate::verify::syntax::{integer, name_in, text};
use quote::ToTokens;
use std::collections::{BTreeSet, HashMap};
use syn::{Block, Expr, ExprCall, ExprClosure, ExprForLoop, FnArg, Member, Pat, Result, Stmt, UnOp};

const UNKNOWN: &str = "this is not understood between a function and its steps";
/// No chain of the functions that are read here is longer.
const MAX_DEPTH: usize = 4;

/// Whether `statement` starts with any attribute but `allow`.
fn has_condition(statement: &Stmt) -> bool {
    let mut tokens = statement.to_token_stream().into_iter();
    let attributes =
        std::iter::from_fn(|| tokens.next().filter(|hash| is_punct(hash, &['#'])).and_then(|_| tokens.next()));
    attributes.map(text).any(|attribute| !attribute.starts_with("[allow("))
}

fn is_comparison(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Expr(Expr::Call(call), Some(_)) if text(&call.func).ends_with("::__assert_agree"))
}

/// That the form for slices does the formula at every index.
pub fn over_slices(subject: &Subject, signature: &syn::Signature, body: &Block) -> Result<()> {
    for fuses in [true, false] {
        let mut tracer = Tracer::new(Some(subject), "");
        tracer.build.fuses = fuses;
        tracer.function(signature, body, subject.slices())?;
        if !tracer.has_done_all_indexes {
            return refuse(&signature.ident, "it does not do every index");
        }
    }
    Ok(())
}

/// What differs between builds.
#[derive(Clone, Copy)]
pub struct Build {
    pub fuses: bool,
    pub has_debug_assertions: bool,
}

pub struct Tracer<'a> {
    pub build: Build,
    /// Until they have, the first index that they have not done is 0.
    has_run_vectors: bool,
    subject: Option<&'a Subject<'a>>,
    /// The constant that `WHICH` equals.
    which: &'a str,
    variables: HashMap<String, Wire>,
    /// The functions that have been entered, and are not left yet.
    blocks: Vec<&'a Block>,
    returned: Option<Wire>,
    /// What `self` was when the last function ended.
    pub receiver: Option<Wire>,
    /// The slices that are known to be as long as the first, and the results that are stored at the current index.
    as_long: BTreeSet<usize>,
    pub stored: BTreeSet<usize>,
    /// The position of that first slice, and of the input that each result is for.
    first: usize,
    targets: Vec<usize>,
    pub has_done_all_indexes: bool,
}

impl<'a> Tracer<'a> {
    pub fn new(subject: Option<&'a Subject<'a>>, which: &'a str) -> Self {
        let (variables, blocks, stored) = Default::default();
        let first = subject.and_then(|subject| subject.lengths().first().copied()).unwrap_or(0);
        Self {
            build: Build { fuses: true, has_debug_assertions: false },
            has_run_vectors: false,
            subject,
            which,
            variables,
            blocks,
            returned: None,
            receiver: None,
            as_long: [first].into(),
            first,
            targets: subject.map(Subject::targets).unwrap_or_default(),
            stored,
            has_done_all_indexes: false,
        }
    }

    /// The value of the user's own function, which has this `body`.
    pub fn formula(&mut self, body: &'a Block, build: Build) -> Result<Wire> {
        self.build = build;
        let Some(subject) = self.subject else { return refuse(body, UNKNOWN) };
        self.variables.extend(
            subject
                .formula
                .bindings
                .iter()
                .map(|binding| (unraw(&binding.name), Wire::of(&binding.layout, Wire::Input))),
        );
        let value = self.block(body)?;
        Ok(self.returned.take().unwrap_or(value))
    }

    pub fn function(&mut self, signature: &syn::Signature, body: &'a Block, arguments: Vec<Wire>) -> Result<Wire> {
        if signature.inputs.len() != arguments.len() || self.blocks.len() == MAX_DEPTH {
            return refuse(signature, "this is called with other arguments, or calls itself");
        }
        let outer = std::mem::take(&mut self.variables);
        self.blocks.push(body);
        for (parameter, argument) in signature.inputs.iter().zip(arguments) {
            match parameter {
                FnArg::Receiver(_) => _ = self.variables.insert("self".into(), argument),
                FnArg::Typed(typed) => self.bind(&typed.pat, argument)?,
            }
        }
        let value = self.block(body)?;
        self.blocks.pop();
        self.receiver = std::mem::replace(&mut self.variables, outer).remove("self");
        Ok(self.returned.take().unwrap_or(value))
    }

    fn bind(&mut self, pattern: &Pat, value: Wire) -> Result<()> {
        match (pattern, value) {
            (Pat::Wild(_), _) => Ok(()),
            (Pat::Type(typed), value) => self.bind(&typed.pat, value),
            (Pat::Ident(name), value) if name.subpat.is_none() => {
                Ok(_ = self.variables.insert(unraw(&name.ident), value))
            }
            (Pat::TupleStruct(fields), Wire::List(parts)) if fields.elems.len() == parts.len() => {
                fields.elems.iter().zip(parts).try_for_each(|(field, part)| self.bind(field, part))
            }
            _ => refuse(pattern, UNKNOWN),
        }
    }

    fn block(&mut self, block: &'a Block) -> Result<Wire> {
        let mut value = Wire::Nothing;
        for statement in block.stmts.iter().filter(|statement| !matches!(statement, Stmt::Item(_))) {
            value = match statement {
                _ if self.returned.is_some() => break,
                _ if has_condition(statement) => {
                    return refuse(statement, "this has an attribute that could leave it out");
                }
                Stmt::Local(local)
                    if matches!(
                        (&local.pat, local.init.as_ref().map(|initial| &*initial.expr)),
                        (Pat::Wild(_), Some(Expr::Path(_)))
                    ) =>
                {
                    Wire::Nothing
                }
                Stmt::Local(local) if let Some(initial) = &local.init => {
                    let value = self.value(&initial.expr)?;
                    self.bind(&local.pat, value).map(|()| Wire::Nothing)?
                }
                Stmt::Expr(expression, None) => self.value(expression)?,
                Stmt::Expr(expression, Some(_)) => self.value(expression).map(|_| Wire::Nothing)?,
                _ => return refuse(statement, UNKNOWN),
            };
        }
        Ok(value)
    }

    fn values(&mut self, all: impl IntoIterator<Item = &'a Expr>) -> Result<Vec<Wire>> {
        all.into_iter().map(|expression| self.value(expression)).collect()
    }

    fn value(&mut self, expression: &'a Expr) -> Result<Wire> {
        let part =
            |whole, index: usize| if let Wire::List(parts) = whole { Vec::into_iter(parts).nth(index) } else { None };
        let value = match expression {
            Expr::Path(_) if text(expression) == "::core::option::Option::None" => Some(Wire::Nothing),
            Expr::Path(_) => name_in(expression).and_then(|name| self.variables.get(&name).cloned()),
            Expr::Reference(syn::ExprReference { expr, .. }) | Expr::Paren(syn::ExprParen { expr, .. }) => {
                return self.value(expr);
            }
            Expr::Cast(flag) if text(&flag.ty) == "u8" => return self.value(&flag.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => return self.value(&inner.expr),
            Expr::Block(inner) if is_written_body(&inner.block) => Some(Wire::Written),
            Expr::Block(inner) => return self.block(&inner.block),
            Expr::Struct(value)
                if value.rest.is_none()
                    && let Some(name) =
                        value.path.get_ident().filter(|&name| self.subject.is_some() && name != "Self") =>
            {
                let parts = self.values(value.fields.iter().map(|field| &field.expr))?;
                Some(Wire::Struct(
                    unraw(name),
                    value.fields.iter().map(|field| member_name(&field.member)).zip(parts).collect(),
                ))
            }
            Expr::Struct(value) if value.fields.len() == 1 && value.rest.is_none() => {
                return self.value(&value.fields[0].expr);
            }
            Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
                Some(Wire::List(self.values(elems)?))
            }
            Expr::Field(field) => match (self.value(&field.base)?, &field.member) {
                (Wire::Struct(_, fields), member) => {
                    fields.into_iter().find(|(own, _)| *own == member_name(member)).map(|(_, part)| part)
                }
                (whole, Member::Unnamed(index)) => part(whole, index.index as usize),
                (whole, Member::Named(name)) => (name == "limbs" || name == "rows").then_some(whole),
            },
            Expr::Index(indexed) => match (self.value(&indexed.expr)?, &*indexed.index) {
                (Wire::Slice(_, element), index) => {
                    let start = if let Expr::Range(range) = index {
                        range.start.as_deref().filter(|_| range.end.is_none())
                    } else {
                        Some(index)
                    };
                    (self.values(start)? == [Wire::Index]).then_some(*element)
                }
                (whole, index) => part(whole, integer(index)?),
            },
            Expr::MethodCall(call) if call.method == "len" => match self.value(&call.receiver)? {
                Wire::Slice(position, _) => Some(Wire::Length(position)),
                _ => None,
            },
            // With no vectors, none of the indexes are done.
            Expr::Lit(_) => (text(expression) == "0" && !self.has_run_vectors).then_some(Wire::Done),
            // It is to be filled in, and the compiler sees to it that it has the type of the result.
            Expr::Const(_) => {
                self.subject.map(|subject| Wire::of(&subject.signature.returned.layout(&mut 0), |_| Wire::Nothing))
            }
            // It is only for debug assertions.
            Expr::Closure(_) => Some(Wire::Nothing),
            Expr::Return(value) => {
                self.returned = Some(self.values(value.expr.as_deref())?.pop().unwrap_or(Wire::Nothing));
                Some(Wire::Nothing)
            }
            Expr::Assign(assignment) => {
                let value = self.value(&assignment.right)?;
                self.assign(&assignment.left, value).map(|()| Some(Wire::Nothing))?
            }
            Expr::If(choice) => return self.choice(choice),
            Expr::Match(choice) if text(&choice.expr) == "WHICH" => {
                let arm = choice.arms.iter().find(|arm| [self.which, "_"].contains(&&text(&arm.pat)[..]));
                self.values(arm.map(|arm| &*arm.body))?.pop()
            }
            Expr::ForLoop(rest) => self.rest_of_slices(rest)?,
            Expr::Call(call) => self.call(call)?,
            _ => None,
        };
        value.map_or_else(|| refuse(expression, UNKNOWN), Ok)
    }

    fn choice(&mut self, choice: &'a syn::ExprIf) -> Result<Wire> {
        let condition = text(&choice.cond);
        let otherwise =
            |this: &mut Self| choice.else_branch.as_ref().map_or(Ok(Wire::Nothing), |(_, other)| this.value(other));
        let holds = match condition.strip_prefix("const{WHICH==").and_then(|rest| rest.strip_suffix('}')) {
            Some(constant) => constant.rsplit("::").next() == Some(self.which),
            None if condition == "const{S::IFMA}" => {
                let (with, without) = (self.block(&choice.then_branch)?, otherwise(self)?);
                return if with == without { Ok(with) } else { refuse(choice, "this does something else with IFMA") };
            }
            None if condition.trim_start_matches('!') == "::core::cfg!(debug_assertions)" => {
                (condition.matches("!::").count() == 1) != self.build.has_debug_assertions
            }
            None if condition.contains("::__FUSES") => self.build.fuses,
            // A comparison of the two results changes neither.
            None if choice.then_branch.stmts.iter().all(is_comparison) => false,
            None => return refuse(&choice.cond, UNKNOWN),
        };
        if holds { self.block(&choice.then_branch) } else { otherwise(self) }
    }

    /// The part at `place` of a result that is being filled in.
    fn unfinished(&mut self, place: &Expr) -> Option<&mut Wire> {
        let (whole, member) = match place {
            Expr::Field(field) => (&field.base, member_name(&field.member)),
            Expr::Index(indexed) => (&indexed.expr, integer::<usize>(&indexed.index).ok()?.to_string()),
            _ => return self.variables.get_mut(&name_in(place).filter(|name| name == "__value")?),
        };
        match self.unfinished(whole)? {
            Wire::List(parts) => parts.get_mut(member.parse::<usize>().ok()?),
            Wire::Struct(_, fields) => fields.iter_mut().find(|(own, _)| *own == member).map(|(_, part)| part),
            _ => None,
        }
    }

    /// Only the value of an operator, a result that is being filled in and the targets of a formula's results are assigned to.
    fn assign(&mut self, place: &'a Expr, value: Wire) -> Result<()> {
        if let Some(part) = self.unfinished(place) {
            *part = value;
            return Ok(());
        }
        match place {
            Expr::Reference(inner) => self.assign(&inner.expr, value),
            Expr::Field(field)
                if self.subject.is_none()
                    && let Some(name) = name_in(&field.base) =>
            {
                Ok(_ = self.variables.insert(name, value))
            }
            _ => self.value(place).and_then(|target| self.store(&target, &value, place)),
        }
    }

    /// Each result may overwrite only the input that is its target.
    fn store(&mut self, target: &Wire, value: &Wire, at: &Expr) -> Result<()> {
        let (places, values) = (target.leaves(), value.leaves());
        let is_right = |pair| matches!(pair, (&Wire::Input(place), &Wire::Output(result)) if self.targets.get(result) == Some(&place) && self.stored.insert(result));
        match places.len() == values.len() && places.into_iter().zip(values).all(is_right) {
            true => Ok(()),
            false => refuse(at, "this does not store each result in its own place"),
        }
    }

    /// Runs the code for one index, which must store every result.
    fn at_each_index(&mut self, at: impl ToTokens, run: impl FnOnce(&mut Self) -> Result<Wire>) -> Result<()> {
        if !self.subject.is_some_and(|subject| self.as_long.iter().eq(&subject.lengths())) {
            return refuse(at, "the lengths of the slices are not all compared before this");
        }
        run(self)?;
        match std::mem::take(&mut self.stored).len() == self.targets.len() && self.returned.is_none() {
            true => Ok(()),
            false => refuse(at, "this does not store every result"),
        }
    }

    fn rest_of_slices(&mut self, rest: &'a ExprForLoop) -> Result<Option<Wire>> {
        let Expr::Range(range) = &*rest.expr else { return Ok(None) };
        let ends = self.values(range.start.as_deref().into_iter().chain(range.end.as_deref()))?;
        if ends != [Wire::Done, Wire::Length(self.first)] || text(range.limits) != ".." || self.has_done_all_indexes {
            return Ok(None);
        }
        self.bind(&rest.pat, Wire::Index)?;
        self.at_each_index(rest, |this| this.block(&rest.body))?;
        self.has_done_all_indexes = true;
        Ok(Some(Wire::Nothing))
    }

    /// What the closure `select` gives for `value`.
    fn selected(&mut self, select: &'a Expr, value: Wire) -> Result<Wire> {
        let Expr::Closure(ExprClosure { inputs, body, .. }) = select else { return refuse(select, UNKNOWN) };
        let outer = std::mem::take(&mut self.variables);
        inputs.iter().try_for_each(|pattern| self.bind(pattern, value.clone()))?;
        let selected = self.value(body);
        self.variables = outer;
        selected
    }

    fn call(&mut self, call: &'a ExprCall) -> Result<Option<Wire>> {
        let Expr::Path(path) = &*call.func else { return Ok(None) };
        let Some(last) = path.path.segments.last() else { return Ok(None) };
        let (name, mut arguments) = (unraw(&last.ident), self.values(&call.args)?);
        let Some(subject) = self.subject else {
            arguments.retain(|argument| *argument != Wire::Simd);
            return Ok(match &name[..] {
                "limb_by_limb" => arguments.pop(),
                "zip_packed" => {
                    let which = text(&last.arguments);
                    let step =
                        which.trim_end_matches(['}', ',', '>']).rsplit("::").next().unwrap_or_default().to_lowercase();
                    call.args
                        .first()
                        .map(|target| self.assign(target, Wire::Step(step, arguments)))
                        .transpose()?
                        .map(|()| Wire::Nothing)
                }
                _ => Some(Wire::Step(name.trim_start_matches("ifma_").into(), arguments)),
            });
        };
        let owner = if subject.signature.is_associated { "Self::" } else { "" };
        if text(path) == format!("{owner}{}", subject.signature.name) {
            if arguments != subject.parameters || !self.stored.is_empty() {
                return refuse(call, "the formula is not given each of its parameters in turn");
            }
            self.stored.extend(subject.returned.leaves().len()..self.targets.len());
            return Ok(Some(subject.returned.clone()));
        }
        if path.path.segments.len() == 1 && subject.returned.has_struct(&name) {
            return Ok(Some(Wire::Struct(
                name,
                arguments.into_iter().enumerate().map(|(nth, part)| (nth.to_string(), part)).collect(),
            )));
        }
        Ok(match (&name[..], &arguments[..]) {
            _ if let Some((inputs, outputs)) = subject.kernel(&name) => {
                if !arguments.into_iter().filter(|argument| *argument != Wire::Simd).eq(inputs)
                    || !self.stored.is_empty()
                {
                    return refuse(call, "the sequence is not given the elements that the body names, in order");
                }
                Some(outputs)
            }
            ("assert_same_length", &[Wire::Length(first), Wire::Length(other)]) if first == self.first => {
                self.as_long.insert(other).then_some(Wire::Nothing)
            }
            ("is_set", [flag]) | ("splat", [Wire::Simd, flag]) => Some(flag.clone()),
            ("prepare", [_]) => Some(Wire::Step(name, arguments)),
            ("__run", _) if let Some(Expr::Closure(work)) = call.args.first() => {
                matches!(&*work.body, Expr::Block(inner) if is_written_body(&inner.block)).then_some(Wire::Written)
            }
            ("gather_each", [Wire::Simd, element, _]) if self.stored.is_empty() => {
                Some(self.selected(&call.args[2], element.clone())?)
            }
            ("scatter", [Wire::Simd, result, element, _]) => {
                let target = self.selected(&call.args[3], element.clone())?;
                self.store(&target, result, &call.args[1]).map(|()| Some(Wire::Nothing))?
            }
            ("Some", _) => Some(Wire::Nothing),
            ("__Slices", _) => Some(Wire::List(arguments)),
            ("pass", [Wire::Length(first), slices])
                if *first == self.first && !std::mem::replace(&mut self.has_run_vectors, true) =>
            {
                // The runtime calls it for each vector of indexes, and says where those end.
                let mut methods = super::Methods::default();
                self.blocks.last().into_iter().for_each(|block| syn::visit::Visit::visit_block(&mut methods, block));
                let [(_, vector)] = methods.0[..] else { return Ok(None) };
                let arguments = vec![slices.clone(), Wire::Simd, Wire::Index];
                self.at_each_index(&vector.sig, |this| this.function(&vector.sig, &vector.block, arguments))?;
                Some(Wire::Done)
            }
            _ => match subject.methods.iter().find(|method| name.starts_with("__") && method.sig.ident == name) {
                Some(method) => Some(self.function(&method.sig, &method.block, arguments)?),
                None => None,
            },
        })
    }
}
