//! Reads a formula's body into a graph. Whatever is outside the language is an error at its token.

use super::graph::{Graph, Node, NodeId};
use super::shapes::{Pattern, Tree, Types};
use super::signature::{Function, Signature, conditions};
use super::syntax::{self, at, names, ungrouped};
use crate::notation::number;
use crate::tokens::unraw;
use num_bigint::BigInt;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use std::collections::BTreeMap;
use syn::parse::Parser;
use syn::spanned::Spanned;
use syn::{BinOp, Block, Error, Expr, ExprCall, ExprLit, ExprPath, Lit, Member, Pat, Result, Stmt, UnOp};

const MAX_OPERATIONS: usize = 1000;

type Value = Tree<NodeId>;

pub struct Body {
    /// Its parameters are all the elements of the function's, in order.
    pub graph: Graph,
    pub result: Value,
    /// How the body names each of those, if it does.
    pub places: BTreeMap<usize, TokenStream>,
    /// How many operations it is written in, with calls expanded.
    pub operations: usize,
}

/// What a body may refer to.
pub struct Context<'a> {
    pub types: &'a Types,
    pub modulus: &'a BigInt,
    /// Each formula of the module, with its body if that has been read.
    pub formulas: &'a [(&'a Function, Option<Body>)],
    /// The positions of the formulas with each name.
    pub named: &'a BTreeMap<String, Vec<usize>>,
}

/// Why a body could not be read.
pub enum Stop {
    Error(Error),
    /// It calls the formula with this index, whose body has not been read.
    Needs(usize, Span),
}

pub fn read(function: &Function, context: &Context) -> std::result::Result<Body, Stop> {
    let ty = &context.types.element;
    let allowed = format!(
        "this is outside the formula language, which has `let` with patterns, `+`, `-`, `*`, arrays and tuples with \
         literal indexes, `square()`, `double()`, `mul_small(LITERAL)`, `{ty}::ZERO`, `{ty}::ONE`, \
         `{ty}::from_u64(LITERAL)`, `{ty}::constant(\"...\")`, and calls of other formulas; pass anything else as a \
         parameter"
    );
    let (graph, scope) = (Graph::default(), BTreeMap::new());
    let mut reader = Reader {
        context,
        allowed: &allowed,
        conditions: conditions(&function.attributes).collect(),
        graph,
        scope,
        operations: 0,
        needs: None,
    };
    match reader.function(function) {
        Ok((result, places)) => Ok(Body { graph: reader.graph, result, places, operations: reader.operations }),
        Err(error) => Err(reader.needs.map_or(Stop::Error(error.clone()), |index| Stop::Needs(index, error.span()))),
    }
}

struct Reader<'a> {
    context: &'a Context<'a>,
    allowed: &'a str,
    /// Those under which the function is built.
    conditions: Vec<String>,
    graph: Graph,
    /// Each name's bindings, the latest last.
    scope: BTreeMap<String, Vec<(Ident, Value)>>,
    operations: usize,
    needs: Option<usize>,
}

impl Reader<'_> {
    fn function(&mut self, function: &Function) -> Result<(Value, BTreeMap<usize, TokenStream>)> {
        let Function { signature: Signature { parameters, returned, .. }, body, .. } = function;
        let mut places = BTreeMap::new();
        for parameter in parameters {
            // The graph has nothing else yet, so a parameter and its node have one number.
            let value = parameter.ty.shape.map(&mut |()| self.graph.add(Node::Parameter(self.graph.nodes.len())));
            for (name, part) in parameter.pattern.bind(value)? {
                let paths = part.paths().into_iter().map(|path| quote!(#name #path));
                places.extend(part.elements().into_iter().map(|node| node.0).zip(paths));
                self.bind(name, part);
            }
        }
        let result = self.block(&Block::parse_within.parse2(body.stream())?, body.span_close())?;
        if result.map(&mut drop) != returned.shape {
            return Err(Error::new(body.span_close(), "the body does not end in a value of the type that is returned"));
        }
        Ok((result, places))
    }

    fn bind(&mut self, name: Ident, value: Value) {
        for (node, path) in value.elements().into_iter().zip(value.paths()) {
            self.graph.names.entry(node).or_insert_with(|| format!("{name}{path}").replace(' ', ""));
        }
        self.scope.entry(unraw(&name)).or_default().push((name, value));
    }

    /// The value of a block that closes at `end`.
    fn block(&mut self, statements: &[Stmt], end: Span) -> Result<Value> {
        let (mut names, mut rest) = (Vec::new(), statements);
        while let [Stmt::Local(local), later @ ..] = rest {
            let initial = local.init.as_ref().filter(|initial| initial.diverge.is_none() && local.attrs.is_empty());
            let initial = initial.ok_or_else(|| at(local, self.allowed))?;
            let pattern = match &local.pat {
                Pat::Type(typed) if matches!(*typed.ty, syn::Type::Infer(_)) => &*typed.pat,
                Pat::Type(typed) => self.context.types.read(&typed.ty).map(|_| &*typed.pat)?,
                pattern => pattern,
            };
            for (name, value) in Pattern::read(pattern)?.bind(self.value(&initial.expr)?)? {
                names.push(unraw(&name));
                self.bind(name, value);
            }
            rest = later;
        }
        let value = match rest {
            [Stmt::Expr(last, None)] => self.value(last)?,
            [] => return Err(Error::new(end, self.allowed)),
            // What is wrong in it says more than that it is a statement.
            [statement @ Stmt::Expr(effect, _), ..] => return self.value(effect).and(Err(at(statement, self.allowed))),
            [statement, ..] => return Err(at(statement, self.allowed)),
        };
        names.iter().for_each(|name| _ = self.scope.get_mut(name).and_then(Vec::pop));
        Ok(value)
    }

    fn count(&mut self, operations: usize, span: Span) -> Result<()> {
        self.operations += operations;
        if self.operations > MAX_OPERATIONS {
            let message = format!(
                "a formula has at most {MAX_OPERATIONS} operations, with its calls expanded, and this one passes that \
                 here; split it, and call the parts from a plain function"
            );
            return Err(Error::new(span, message));
        }
        Ok(())
    }

    /// The operation that is written at `span`.
    fn apply(&mut self, operation: fn(NodeId, NodeId) -> Node, operands: [Value; 2], span: Span) -> Result<Value> {
        let [Tree::Element(a), Tree::Element(b)] = operands else {
            return Err(Error::new(span, "this takes single elements; index the array or the tuple"));
        };
        self.count(1, span).map(|()| Tree::Element(self.graph.add(operation(a, b))))
    }

    fn constant(&mut self, value: impl Into<BigInt>) -> Value {
        Tree::Element(self.graph.add(Node::Constant(value.into())))
    }

    fn values<'a>(&mut self, all: impl IntoIterator<Item = &'a Expr>) -> Result<Vec<Value>> {
        all.into_iter().map(|expression| self.value(expression)).collect()
    }

    /// A long sum is a deep tree, so its left side is gone down in a loop.
    fn value(&mut self, mut expression: &Expr) -> Result<Value> {
        let mut pending = Vec::new();
        loop {
            let (attributes, first) = match expression {
                Expr::Binary(binary) => (&binary.attrs, &binary.left),
                Expr::MethodCall(call) => (&call.attrs, &call.receiver),
                Expr::Index(indexed) => (&indexed.attrs, &indexed.expr),
                Expr::Field(field) => (&field.attrs, &field.base),
                Expr::Unary(unary) => (&unary.attrs, &unary.expr),
                Expr::Reference(reference) if reference.mutability.is_none() => (&reference.attrs, &reference.expr),
                _ => break,
            };
            self.require_none(attributes)?;
            pending.push(std::mem::replace(&mut expression, first));
        }
        let first = self.primary(expression)?;
        pending.into_iter().rev().try_fold(first, |value, outer| self.applied(outer, value))
    }

    /// A `cfg` could take away what it stands on.
    fn require_none(&self, attributes: &[syn::Attribute]) -> Result<()> {
        attributes.first().map_or(Ok(()), |attribute| Err(at(attribute, self.allowed)))
    }

    /// The value of `expression`, whose first operand is `value`.
    fn applied(&mut self, expression: &Expr, value: Value) -> Result<Value> {
        let part = |index: usize, span| {
            value.parts().get(index).cloned().ok_or_else(|| Error::new(span, format!("this value has no part {index}")))
        };
        let (operation, operands, span): (fn(_, _) -> _, _, _) = match expression {
            Expr::Binary(binary) => {
                let operation = match binary.op {
                    BinOp::Add(_) => Node::Add,
                    BinOp::Sub(_) => Node::Sub,
                    BinOp::Mul(_) => Node::Mul,
                    other => return Err(at(&other, self.allowed)),
                };
                (operation, [value, self.value(&binary.right)?], binary.op.span())
            }
            Expr::MethodCall(call) => {
                let (operation, other): (fn(_, _) -> _, _) =
                    match (&unraw(&call.method)[..], &Vec::from_iter(&call.args)[..]) {
                        _ if call.turbofish.is_some() => return Err(at(&call.turbofish, self.allowed)),
                        ("square", []) => (Node::Mul, value.clone()),
                        ("double", []) => (Node::Add, value.clone()),
                        ("mul_small", [factor]) => {
                            (Node::Mul, self.constant(syntax::number::<u32>(factor, self.allowed)?))
                        }
                        _ => return Err(at(&call.method, self.allowed)),
                    };
                (operation, [value, other], call.method.span())
            }
            Expr::Index(indexed) => {
                return part(syntax::number(&indexed.index, self.allowed)?, indexed.bracket_token.span.join());
            }
            Expr::Field(syn::ExprField { member: Member::Unnamed(index), .. }) => {
                return part(index.index as usize, index.span);
            }
            Expr::Field(field) => return Err(at(&field.member, self.allowed)),
            Expr::Unary(syn::ExprUnary { op: UnOp::Neg(minus), .. }) => {
                (Node::Sub, [self.constant(0), value], minus.span)
            }
            Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), .. }) | Expr::Reference(_) => return Ok(value),
            _ => return Err(at(expression, self.allowed)),
        };
        self.apply(operation, operands, span)
    }

    fn primary(&mut self, expression: &Expr) -> Result<Value> {
        let (attributes, value) = match expression {
            Expr::Group(syn::ExprGroup { attrs, expr, .. }) | Expr::Paren(syn::ExprParen { attrs, expr, .. }) => {
                (attrs, self.value(expr))
            }
            Expr::Block(inner) if inner.label.is_none() => {
                (&inner.attrs, self.block(&inner.block.stmts, inner.block.brace_token.span.close()))
            }
            Expr::Tuple(tuple) => {
                (&tuple.attrs, Tree::Tuple(self.values(&tuple.elems)?).checked(tuple.paren_token.span.join()))
            }
            Expr::Array(array) => {
                (&array.attrs, Tree::Array(self.values(&array.elems)?).checked(array.bracket_token.span.join()))
            }
            Expr::Repeat(repeat) => (&repeat.attrs, self.value(&repeat.expr)?.repeated(&repeat.len)),
            Expr::Path(path) => (&path.attrs, self.named(path)),
            Expr::Call(call) => (&call.attrs, self.called(call)),
            Expr::Assign(assignment) => return Err(at(&assignment.eq_token, self.allowed)),
            _ => return Err(at(expression, self.allowed)),
        };
        self.require_none(attributes).and(value)
    }

    /// The name after the type's own and `::`, if that is what `path` is.
    fn associated<'a>(&self, path: &'a ExprPath) -> Option<&'a Ident> {
        let [ty, name] = names(&path.path)[..] else { return None };
        (path.qself.is_none() && unraw(ty) == unraw(&self.context.types.element)).then_some(name)
    }

    fn named(&mut self, path: &ExprPath) -> Result<Value> {
        if let Some(name) = self.associated(path) {
            let value = ["ZERO", "ONE"].iter().position(|known| unraw(name) == *known);
            return value.map(|value| self.constant(value)).ok_or_else(|| at(name, self.allowed));
        }
        let name = path.path.get_ident().filter(|_| path.qself.is_none());
        let bindings = name.and_then(|name| self.scope.get(&unraw(name))).map_or(&[][..], Vec::as_slice);
        match (name, bindings) {
            (Some(name), [_, .., (latest, _)]) if expansion(latest) != expansion(name) => {
                Err(at(name, "a macro has bound this name too, and a formula cannot tell the two apart; rename one"))
            }
            (_, [.., (_, value)]) => Ok(value.clone()),
            _ => Err(at(path, self.allowed)),
        }
    }

    fn called(&mut self, call: &ExprCall) -> Result<Value> {
        let Expr::Path(path) = ungrouped(&call.func) else { return Err(at(&call.func, self.allowed)) };
        if let Some(name) = self.associated(path) {
            let value = match (&unraw(name)[..], &Vec::from_iter(&call.args)[..]) {
                ("from_u64", [value]) => syntax::number::<u64>(value, self.allowed)?.into(),
                ("constant", [text]) => self.spelt(text)?,
                _ => return Err(at(name, self.allowed)),
            };
            return Ok(self.constant(value));
        }
        let is_variable = |name: &Ident| {
            path.path.get_ident().is_some() && self.scope.get(&unraw(name)).is_some_and(|all| !all.is_empty())
        };
        match names(&path.path)[..] {
            [name] if path.qself.is_none() && !is_variable(name) => {
                self.values(&call.args).and_then(|arguments| self.call(name, arguments))
            }
            _ => Err(at(path, self.allowed)),
        }
    }

    /// The number in a string, as the type's `constant` reads it.
    fn spelt(&self, text: &Expr) -> Result<BigInt> {
        let Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) = ungrouped(text) else {
            return Err(at(text, self.allowed));
        };
        let (span, text, p) = (text.span(), text.value(), self.context.modulus);
        let magnitude = text.strip_prefix('-').unwrap_or(&text);
        let (radix, digits) = match magnitude.strip_prefix("0x").or(magnitude.strip_prefix("0X")) {
            Some(digits) => (16, digits),
            None => (10, magnitude),
        };
        let (count, bytes) = (digits.chars().filter(|&c| c != '_').count(), (p - 1u32).bits().div_ceil(8) as usize);
        if radix == 10 && bytes >= 16 && count == 2 * bytes && digits.starts_with('0') {
            let message = "two digits for each byte, with a leading zero, look like padded hex; put `0x` before hex, \
                           or take the leading zeros off a decimal";
            return Err(Error::new(span, message));
        }
        // Parsing takes quadratic time, and no radix has more digits than the modulus has bits.
        let digits = Some(digits).filter(|digits| {
            digits.starts_with(|first: char| first.is_digit(radix))
                && digits.trim_start_matches(['0', '_']).replace('_', "").len() as u64 <= p.bits()
        });
        match digits.and_then(|digits| BigInt::parse_bytes(digits.as_bytes(), radix)).filter(|value| value < p) {
            Some(value) => Ok(if magnitude.len() < text.len() { -value } else { value }),
            None => Err(Error::new(
                span,
                format!("this is not a number below the modulus {}, in decimal or in hex after `0x`", number(p)),
            )),
        }
    }

    fn call(&mut self, name: &Ident, arguments: Vec<Value>) -> Result<Value> {
        let refuse = |message: &str| Err(Error::new(name.span(), message));
        let named = self.context.named.get(&unraw(name)).into_iter().flatten();
        let mut named = named.map(|&index| (index, &self.context.formulas[index]));
        let (function, body) = match (named.next(), named.next()) {
            (None, _) => {
                return refuse("a formula can call only the formulas of its own module; mark this `#[formula]`");
            }
            (_, Some(_)) => return refuse("two formulas have this name, and a formula cannot tell which is compiled"),
            (Some((_, (function, Some(body)))), _) => (function, body),
            (Some((index, _)), _) => {
                self.needs = Some(index);
                return refuse("");
            }
        };
        if !conditions(&function.attributes).all(|condition| self.conditions.contains(&condition)) {
            return refuse(
                "this formula has a `cfg`, so another function could be built in its place; give its caller the same",
            );
        }
        let types = function.signature.parameters.iter().map(|parameter| parameter.ty.shape.clone());
        if !types.eq(arguments.iter().map(|argument| argument.map(&mut drop))) {
            return refuse("the arguments do not have the types of this formula's parameters");
        }
        self.count(body.operations, name.span())?;
        let (arguments, mut moved) = (Tree::Tuple(arguments).elements(), Vec::<NodeId>::new());
        for node in &body.graph.nodes {
            moved.push(match *node {
                Node::Parameter(index) => arguments[index],
                _ => self.graph.add(node.on(|operand| moved[operand.0])),
            });
        }
        Ok(body.result.map(&mut |node| moved[node.0]))
    }
}

/// Which expansion of `macro_rules!` wrote `name`. Names from two of them differ, and only a span's debug text shows it.
fn expansion(name: &Ident) -> Option<String> {
    format!("{:?}", name.span()).strip_prefix('#')?.split(' ').next().map(String::from)
}
