//! Reads a formula's body into a graph. Whatever is outside the language is an error at its token.

use super::cursor::Cursor;
use super::graph::{Graph, Node, NodeId};
use super::shapes::{Pattern, Tree, Types};
use super::signature::{Function, Signature, conditions};
use crate::notation::number;
use crate::tokens::unraw;
use num_bigint::BigInt;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeMap;
use syn::{Error, LitStr, Result};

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
        let result = self.block(Cursor::new(body.stream(), body.span_close()))?;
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

    fn block(&mut self, mut cursor: Cursor) -> Result<Value> {
        let mut names = Vec::new();
        while cursor.eat_word("let") {
            let pattern = Pattern::read(&mut cursor)?;
            if cursor.eat(":") && !cursor.eat_word("_") {
                self.context.types.read(&mut cursor)?;
            }
            self.expect(&mut cursor, "=")?;
            for (name, value) in pattern.bind(self.sum(&mut cursor)?)? {
                names.push(unraw(&name));
                self.bind(name, value);
            }
            self.expect(&mut cursor, ";")?;
        }
        let value = self.sum(&mut cursor)?;
        names.iter().for_each(|name| _ = self.scope.get_mut(name).and_then(Vec::pop));
        cursor.finish(self.allowed).map(|()| value)
    }

    fn expect(&self, cursor: &mut Cursor, sign: &str) -> Result<()> {
        if cursor.eat(sign) { Ok(()) } else { Err(cursor.error(self.allowed)) }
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

    fn sum(&mut self, cursor: &mut Cursor) -> Result<Value> {
        let mut value = self.product(cursor)?;
        loop {
            let span = cursor.span();
            let operation = match () {
                () if cursor.eat("+") => Node::Add,
                () if cursor.eat("-") => Node::Sub,
                () => return Ok(value),
            };
            let other = self.product(cursor)?;
            value = self.apply(operation, [value, other], span)?;
        }
    }

    fn product(&mut self, cursor: &mut Cursor) -> Result<Value> {
        let mut value = self.prefixed(cursor)?;
        while let (span, true) = (cursor.span(), cursor.eat("*")) {
            let other = self.prefixed(cursor)?;
            value = self.apply(Node::Mul, [value, other], span)?;
        }
        Ok(value)
    }

    fn prefixed(&mut self, cursor: &mut Cursor) -> Result<Value> {
        let mut negations = Vec::new();
        loop {
            match cursor.span() {
                span if cursor.eat("-") => negations.push(span),
                _ if cursor.eat("*") || cursor.eat("&") => {}
                _ => break,
            }
        }
        let mut value = self.primary(cursor)?;
        while let Some(next) = self.suffixed(&value, cursor)? {
            value = next;
        }
        negations.into_iter().try_fold(value, |value, span| {
            let zero = self.constant(0);
            self.apply(Node::Sub, [zero, value], span)
        })
    }

    /// `value` with the index or the method that is next, if one is.
    fn suffixed(&mut self, value: &Value, cursor: &mut Cursor) -> Result<Option<Value>> {
        let part = |value: &Value, index: usize, span| match value {
            Tree::Array(parts) | Tree::Tuple(parts) if index < parts.len() => Ok(parts[index].clone()),
            _ => Err(Error::new(span, format!("this value has no part {index}"))),
        };
        if let Some(index) = cursor.group(Delimiter::Bracket) {
            return part(value, cursor.inside(&index)?.number(self.allowed)?, index.span()).map(Some);
        }
        if !cursor.eat(".") {
            return Ok(None);
        }
        cursor.unwrap();
        let span = cursor.span();
        let refusal = || Error::new(span, self.allowed);
        let method = match cursor.take() {
            // The indexes of `a.0.1` are one token.
            Some(TokenTree::Literal(indexes)) => {
                let select = |value, index: &str| part(&value, index.parse().map_err(|_| refusal())?, span);
                return indexes.to_string().split('.').try_fold(value.clone(), select).map(Some);
            }
            Some(TokenTree::Ident(method)) => unraw(&method),
            _ => return Err(refusal()),
        };
        let arguments = cursor.group(Delimiter::Parenthesis).ok_or_else(refusal)?;
        let arguments = cursor.inside(&arguments)?;
        let (operation, other): (fn(_, _) -> _, _) = match &method[..] {
            "square" => arguments.finish(self.allowed).map(|()| (Node::Mul as _, value.clone()))?,
            "double" => arguments.finish(self.allowed).map(|()| (Node::Add as _, value.clone()))?,
            "mul_small" => (Node::Mul, self.constant(arguments.number::<u32>(self.allowed)?)),
            _ => return Err(refusal()),
        };
        self.apply(operation, [value.clone(), other], span).map(Some)
    }

    fn primary(&mut self, cursor: &mut Cursor) -> Result<Value> {
        let span = cursor.span();
        let mut name = match cursor.take() {
            Some(TokenTree::Group(group)) => return self.bracketed(&group, cursor),
            Some(TokenTree::Ident(name)) => name,
            _ => return Err(Error::new(span, self.allowed)),
        };
        let is_item = name == "self" && cursor.eat("::");
        if is_item {
            name = cursor.ident().ok_or_else(|| cursor.error(self.allowed))?;
        }
        if cursor.eat("::") {
            let is_ours = unraw(&name) == unraw(&self.context.types.element);
            return if is_ours { self.associated(cursor) } else { Err(Error::new(name.span(), self.allowed)) };
        }
        // A keyword is no name, even where `r#` has made one of it.
        syn::parse2::<Ident>(quote!(#name)).map_err(|_| Error::new(name.span(), self.allowed))?;
        if let Some(bindings @ [.., (latest, value)]) =
            self.scope.get(&unraw(&name)).filter(|_| !is_item).map(|own| &own[..])
        {
            if bindings.len() > 1 && expansion(latest) != expansion(&name) {
                let message = "a macro has bound this name too, and a formula cannot tell the two apart; rename one";
                return Err(Error::new(name.span(), message));
            }
            return Ok(value.clone());
        }
        let arguments = cursor.group(Delimiter::Parenthesis).ok_or_else(|| Error::new(name.span(), self.allowed))?;
        let (arguments, _) = cursor.inside(&arguments)?.list(self.allowed, |inner| self.sum(inner))?;
        self.call(&name, arguments)
    }

    fn bracketed(&mut self, group: &Group, outer: &Cursor) -> Result<Value> {
        let mut cursor = outer.inside(group)?;
        match group.delimiter() {
            Delimiter::Brace | Delimiter::None => self.block(cursor),
            Delimiter::Parenthesis => match cursor.list(self.allowed, |inner| self.sum(inner))? {
                (mut parts, false) if parts.len() == 1 => Ok(parts.remove(0)),
                (parts, _) => Tree::Tuple(parts).checked(outer),
            },
            Delimiter::Bracket if cursor.peek().is_none() => Ok(Tree::Array(Vec::new())),
            Delimiter::Bracket => {
                let first = self.sum(&mut cursor)?;
                if cursor.eat(";") {
                    return first.repeated(cursor, outer);
                }
                if !cursor.eat(",") {
                    cursor.finish(self.allowed)?;
                }
                let (rest, _) = cursor.list(self.allowed, |inner| self.sum(inner))?;
                Tree::Array([first].into_iter().chain(rest).collect()).checked(outer)
            }
        }
    }

    /// What follows the type's name and `::`.
    fn associated(&mut self, cursor: &mut Cursor) -> Result<Value> {
        let refusal = cursor.error(self.allowed);
        let name = cursor.ident().map(|name| unraw(&name)).unwrap_or_default();
        let value = match (&name[..], cursor.group(Delimiter::Parenthesis)) {
            ("ZERO", None) => BigInt::ZERO,
            ("ONE", None) => BigInt::ONE,
            ("from_u64", Some(argument)) => cursor.inside(&argument)?.number::<u64>(self.allowed)?.into(),
            ("constant", Some(argument)) => self.spelt(cursor.inside(&argument)?)?,
            _ => return Err(refusal),
        };
        Ok(self.constant(value))
    }

    /// The number in a string, as the type's `constant` reads it.
    fn spelt(&self, mut cursor: Cursor) -> Result<BigInt> {
        let (span, p) = (cursor.span(), self.context.modulus);
        let text = cursor.take().and_then(|token| syn::parse2::<LitStr>(token.into()).ok());
        let text = text.ok_or_else(|| Error::new(span, self.allowed))?.value();
        cursor.eat(",");
        cursor.finish(self.allowed)?;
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
