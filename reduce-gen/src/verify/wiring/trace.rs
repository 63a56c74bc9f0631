//! Runs the code around a step or a sequence, and follows where each element goes.

use crate::spec::formula::{Formula, Signature, Tree};
use crate::tokens::{is_punct, unraw};
use crate::verify::original::is_written_body;
use crate::verify::refuse;
use crate::verify::syntax::{integer, name_in, text};
use quote::ToTokens;
use std::collections::{BTreeSet, HashMap};
use syn::{Block, Expr, ExprCall, ExprClosure, ExprForLoop, FnArg, ImplItemFn, Member, Pat, Result, Stmt, UnOp};

const UNKNOWN: &str = "this is not understood between a function and its steps";
/// No chain of the functions that are read here is longer.
const MAX_DEPTH: usize = 4;

/// Where a value is from. A reference, and a struct around limbs, are not told from what they hold.
#[derive(Clone, PartialEq)]
pub enum Wire {
    /// An element by its position among all those of the parameters. Over slices, it is the one at the current index.
    Input(usize),
    /// A result of the formula's sequence.
    Output(usize),
    /// What the step of this name gives for these operands.
    Step(String, Vec<Wire>),
    /// An array or a tuple.
    List(Vec<Wire>),
    /// A slice by its position, with what it has at the current index.
    Slice(usize, Box<Wire>),
    Length(usize),
    /// The current index, and the first that vectors have not done.
    Index,
    Done,
    /// What the formula's body gives, as the user wrote it.
    Written,
    Simd,
    Nothing,
}

/// The formula whose code is followed.
pub struct Subject<'a> {
    position: usize,
    signature: &'a Signature,
    formula: &'a Formula,
    methods: &'a [&'a ImplItemFn],
    parameters: Vec<Wire>,
}

/// A value of this `shape`, whose elements are `wire` of one number after another.
fn numbered(shape: &Tree<()>, next: &mut usize, wire: fn(usize) -> Wire) -> Wire {
    match shape {
        Tree::Element(()) => wire(std::mem::replace(next, *next + 1)),
        Tree::Array(parts) | Tree::Tuple(parts) => {
            Wire::List(parts.iter().map(|part| numbered(part, next, wire)).collect())
        }
    }
}

/// Whether `statement` starts with any attribute but `allow`.
fn has_condition(statement: &Stmt) -> bool {
    let mut tokens = statement.to_token_stream().into_iter();
    let attributes =
        std::iter::from_fn(|| tokens.next().filter(|hash| is_punct(hash, &['#'])).and_then(|_| tokens.next()));
    attributes.map(text).any(|attribute| !attribute.starts_with("[allow("))
}

fn elements(wire: &Wire) -> Vec<&Wire> {
    if let Wire::List(parts) = wire { parts.iter().flat_map(elements).collect() } else { vec![wire] }
}

impl<'a> Subject<'a> {
    pub fn new(position: usize, signature: &'a Signature, formula: &'a Formula, methods: &'a [&'a ImplItemFn]) -> Self {
        let next = &mut 0;
        let parameters = signature.parameters.iter().map(|parameter| numbered(&parameter.ty.shape, next, Wire::Input));
        Self { position, signature, formula, methods, parameters: parameters.collect() }
    }

    pub fn returned(&self) -> Wire {
        numbered(&self.signature.returned.shape, &mut 0, Wire::Output)
    }

    pub fn slices(&self) -> Vec<Wire> {
        self.parameters
            .iter()
            .enumerate()
            .map(|(position, value)| Wire::Slice(position, value.clone().into()))
            .collect()
    }
}

/// What differs between builds.
#[derive(Clone, Copy)]
pub struct Build {
    pub fuses: bool,
    pub has_debug_assertions: bool,
}

pub struct Tracer<'a> {
    build: Build,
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
    stored: BTreeSet<usize>,
    pub has_done_all_indexes: bool,
}

impl<'a> Tracer<'a> {
    pub fn new(subject: Option<&'a Subject<'a>>, which: &'a str) -> Self {
        let (variables, blocks, stored) = Default::default();
        Self {
            build: Build { fuses: true, has_debug_assertions: false },
            has_run_vectors: false,
            subject,
            which,
            variables,
            blocks,
            returned: None,
            receiver: None,
            as_long: [0].into(),
            stored,
            has_done_all_indexes: false,
        }
    }

    /// The value of the user's own function, which has this `body`.
    pub fn formula(&mut self, body: &'a Block, build: Build) -> Result<Wire> {
        self.build = build;
        let Some(subject) = self.subject else { return refuse(body, UNKNOWN) };
        for (parameter, value) in subject.signature.parameters.iter().zip(&subject.parameters) {
            fn tree(wire: &Wire) -> Tree<&Wire> {
                if let Wire::List(parts) = wire {
                    Tree::Tuple(parts.iter().map(tree).collect())
                } else {
                    Tree::Element(wire)
                }
            }
            fn wire(tree: &Tree<&Wire>) -> Wire {
                if let Tree::Element(element) = tree {
                    (*element).clone()
                } else {
                    Wire::List(tree.parts().iter().map(wire).collect())
                }
            }
            self.variables
                .extend(parameter.pattern.bind(tree(value))?.iter().map(|(name, part)| (unraw(name), wire(part))));
        }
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
            Expr::Reference(inner) => return self.value(&inner.expr),
            Expr::Unary(inner) if matches!(inner.op, UnOp::Deref(_)) => return self.value(&inner.expr),
            Expr::Block(inner) if is_written_body(&inner.block) => Some(Wire::Written),
            Expr::Block(inner) => return self.block(&inner.block),
            Expr::Struct(value) if value.fields.len() == 1 && value.rest.is_none() => {
                return self.value(&value.fields[0].expr);
            }
            Expr::Array(syn::ExprArray { elems, .. }) | Expr::Tuple(syn::ExprTuple { elems, .. }) => {
                Some(Wire::List(self.values(elems)?))
            }
            Expr::Field(field) => match (self.value(&field.base)?, &field.member) {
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
            None if let [Stmt::Expr(Expr::Call(call), Some(_))] = &choice.then_branch.stmts[..]
                && text(&call.func).ends_with("::__assert_agree") =>
            {
                false
            }
            None => return refuse(&choice.cond, UNKNOWN),
        };
        if holds { self.block(&choice.then_branch) } else { otherwise(self) }
    }

    /// Only the value of an operator and the elements of slices are assigned to.
    fn assign(&mut self, place: &'a Expr, value: Wire) -> Result<()> {
        match place {
            Expr::Reference(inner) => self.assign(&inner.expr, value),
            Expr::Field(field) if let Some(name) = name_in(&field.base) => Ok(_ = self.variables.insert(name, value)),
            _ => self.value(place).and_then(|target| self.store(&target, &value, place)),
        }
    }

    /// The results overwrite the first elements of the parameters, in order.
    fn store(&mut self, target: &Wire, value: &Wire, at: &Expr) -> Result<()> {
        let (targets, values) = (elements(target), elements(value));
        let is_right = |pair| matches!(pair, (&Wire::Input(place), &Wire::Output(result)) if place == result && self.stored.insert(result));
        match targets.len() == values.len() && targets.into_iter().zip(values).all(is_right) {
            true => Ok(()),
            false => refuse(at, "this does not store each result in its own place"),
        }
    }

    /// Runs the code for one index, which must store every result.
    fn at_each_index(&mut self, at: impl ToTokens, run: impl FnOnce(&mut Self) -> Result<Wire>) -> Result<()> {
        let Some(subject) = self.subject.filter(|subject| self.as_long.len() == subject.parameters.len()) else {
            return refuse(at, "the lengths of the slices are not all compared before this");
        };
        run(self)?;
        match std::mem::take(&mut self.stored).len() == subject.formula.results.len() {
            true => Ok(()),
            false => refuse(at, "this does not store every result"),
        }
    }

    fn rest_of_slices(&mut self, rest: &'a ExprForLoop) -> Result<Option<Wire>> {
        let Expr::Range(range) = &*rest.expr else { return Ok(None) };
        let ends = self.values(range.start.as_deref().into_iter().chain(range.end.as_deref()))?;
        if ends != [Wire::Done, Wire::Length(0)] || text(range.limits) != ".." || self.has_done_all_indexes {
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
        if path.path.segments.len() == 1 && name == unraw(&subject.signature.name) {
            return match arguments == subject.parameters && self.stored.is_empty() {
                true => Ok(Some(subject.returned())),
                false => refuse(call, "the formula is not given each of its parameters in turn"),
            };
        }
        Ok(match (&name[..], &arguments[..]) {
            _ if name == format!("formula{}", subject.position + 1) => {
                let inputs = subject.formula.parameters.iter().map(|parameter| Wire::Input(parameter.position));
                if !arguments.into_iter().filter(|argument| *argument != Wire::Simd).eq(inputs)
                    || !self.stored.is_empty()
                {
                    return refuse(call, "the sequence is not given the elements that the body names, in order");
                }
                Some(Wire::List((0..subject.formula.results.len()).map(Wire::Output).collect()))
            }
            ("assert_same_length", &[Wire::Length(0), Wire::Length(other)]) => {
                self.as_long.insert(other).then_some(Wire::Nothing)
            }
            ("gather", [Wire::Simd, element, _]) if self.stored.is_empty() => {
                Some(self.selected(&call.args[2], element.clone())?)
            }
            ("scatter", [Wire::Simd, result, element, _]) => {
                let target = self.selected(&call.args[3], element.clone())?;
                self.store(&target, result, &call.args[1]).map(|()| Some(Wire::Nothing))?
            }
            ("Some", _) => Some(Wire::Nothing),
            ("__Slices", _) => Some(Wire::List(arguments)),
            ("pass", [Wire::Length(0), slices]) if !std::mem::replace(&mut self.has_run_vectors, true) => {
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
