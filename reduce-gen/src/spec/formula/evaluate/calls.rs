//! Which function a path, a method or an operator stands for, by Rust's rules, and calling it.

use super::assignment::MOVED;
use super::declared::Callable;
use super::elements::integer_parameter;
use super::{Evaluator, Outcome, Place, Site, Stop, Value, tolerated};
use crate::spec::formula::declarations::{ItemId, Kind};
use crate::spec::formula::syntax::{self, Access, Binary, Expr, ExprKind, Name, Owner, Path, TypeKind};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;
use std::rc::Rc;

/// The trait of `core::ops` or `core::cmp` that has `method`, in lower case.
fn operator_trait(method: &str) -> Option<String> {
    let plain = method.trim_end_matches("_assign");
    let is_operator =
        plain == "neg" || plain == "not" || Binary::ALL[..Binary::And as usize].iter().any(|(.., own)| *own == plain);
    if method == "eq" || method == "ne" {
        Some("partialeq".into())
    } else {
        is_operator.then(|| method.replace('_', ""))
    }
}

/// Whether `method` of the trait `implemented` is one of those of `core` that formulas know.
fn is_of_core(implemented: &str, method: &str) -> bool {
    ["Clone", "Default", "From", "Into"].contains(&implemented)
        || operator_trait(method).is_some_and(|own| own.eq_ignore_ascii_case(implemented))
}

impl Evaluator<'_> {
    /// A constant, or a function that is not called yet.
    pub(super) fn path(&mut self, path: &Rc<Path>) -> Outcome<Site> {
        let Name { text, span } = &path.name;
        let (candidates, ty) = match &path.owner {
            Owner::Module => (
                self.items.named(text).iter().copied().filter(|&id| self.items.get(id).owner.is_none()).collect(),
                Type::Unknown,
            ),
            Owner::Library(_) => (Vec::new(), Type::Unknown),
            Owner::Type(ty, implemented) => {
                let ty = self.ty(ty)?;
                let [inherent, mut of_traits] = self.associated(&ty, &path.name)?;
                let own = match ty {
                    _ if implemented.is_some() || !inherent.is_empty() => None,
                    Type::Element => self.element_constant(text, *span)?,
                    Type::Integer(Some(primitive)) => self.integer_constant(primitive, text, *span)?,
                    _ => None,
                };
                if let Some(value) = own {
                    return Ok(Site::Value(value));
                }
                of_traits.retain(|&id| implemented.is_none() || self.trait_of(id) == implemented.as_deref());
                (if inherent.is_empty() || implemented.is_some() { of_traits } else { inherent }, ty)
            }
        };
        let constants =
            Vec::from_iter(candidates.iter().copied().filter(|&id| matches!(self.items.get(id).kind, Kind::Constant)));
        match self.the_one(&constants, text, *span)? {
            Some(item) => self.constant_item(item, *span).map(Site::Place),
            None if !candidates.is_empty() || text == "Self" || !text.starts_with(char::is_uppercase) && ty != Type::Unknown => {
                Ok(Site::Value(Value::Function(path.clone())))
            }
            None if ty == Type::Element => self.fault(*span, format!("a formula has no `{}::{text}`; {}", self.items.element, self.advice_for(text))),
            None => self.fault(*span, format!("a formula sees only its variables and the `const` items of its module, and `{text}` is neither; move it in as one, or pass it as a parameter")),
        }
    }

    pub(super) fn call(&mut self, function: &Expr, arguments: &[Expr], expected: Option<&Type>) -> Outcome {
        let ExprKind::Path(path) = &function.kind else {
            let (callee, arguments) = (tolerated(self.value(function, None))?, self.values(arguments, &|_| None)?);
            return self.apply(&callee.ok_or(Stop::Fault)?, arguments, expected, function.span);
        };
        let candidates = tolerated(self.candidates(path))?;
        let types = match candidates.as_ref().map(|(candidates, ty)| (&candidates[..], ty)) {
            Some(([only], _)) => only.parameters.clone(),
            Some(([], Type::Struct(whole))) => whole.fields.iter().map(|(_, ty)| ty.clone()).collect(),
            Some(([], Type::Element)) => {
                integer_parameter(&path.name.text).map_or(Vec::new(), |ty| vec![ty; arguments.len()])
            }
            _ => Vec::new(),
        };
        let values = self.values(arguments, &|position| types.get(position))?;
        // A number that cannot be read is at fault, and not the function that reads it.
        let span = arguments.first().filter(|_| path.name.text == "constant").map_or(path.name.span, |text| text.span);
        self.call_path(path, candidates.ok_or(Stop::Fault)?, values, expected, span)
    }

    /// The module's functions that `path` may stand for, and the type that it names.
    fn candidates(&mut self, Path { owner, name }: &Path) -> Outcome<(Vec<Rc<Callable>>, Type)> {
        let (found, ty) = match owner {
            Owner::Library(_) => (Vec::new(), Type::Unknown),
            Owner::Module => {
                match self.declared(None, &name.text, |kind| matches!(kind, Kind::Function { .. }), name.span)? {
                    Some(item) => (vec![item], Type::Unknown),
                    None => (
                        Vec::new(),
                        self.ty(&syntax::Type { span: name.span, kind: TypeKind::Named(name.text.clone()) })?,
                    ),
                }
            }
            Owner::Type(written, implemented) => match (self.ty(written)?, &written.kind) {
                (Type::Foreign, TypeKind::Named(implemented)) => {
                    (self.of_trait(&name.text, implemented), Type::Foreign)
                }
                (ty, _) => {
                    let [inherent, mut of_traits] = self.associated(&ty, name)?;
                    let is_own = ty == Type::Element && self.is_own(&name.text);
                    of_traits.retain(|&id| {
                        implemented.as_ref().map_or(!is_own, |_| self.trait_of(id) == implemented.as_deref())
                    });
                    (if inherent.is_empty() || implemented.is_some() { of_traits } else { inherent }, ty)
                }
            },
        };
        let callables = self.callables(&found, name.span)?;
        match (&found[..], &callables[..]) {
            ([unread], []) => self.unmarked(*unread, name.span),
            _ => Ok((callables, ty)),
        }
    }

    fn of_trait(&self, method: &str, implemented: &str) -> Vec<ItemId> {
        let is_wanted = |&id: &ItemId| self.trait_of(id).is_some_and(|own| own.eq_ignore_ascii_case(implemented));
        self.items.named(method).iter().copied().filter(is_wanted).collect()
    }

    fn callables(&mut self, items: &[ItemId], span: Span) -> Outcome<Vec<Rc<Callable>>> {
        items.iter().filter_map(|&item| self.callable(item, span).transpose()).collect()
    }

    fn call_path(
        &mut self,
        path: &Path,
        (candidates, ty): (Vec<Rc<Callable>>, Type),
        arguments: Vec<Value>,
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        if let Some(value) = self.call_fitting(&candidates, &arguments, span)? {
            return Ok(value);
        }
        let name = &path.name.text[..];
        let built_in = match (&path.owner, &ty, &arguments[..]) {
            (Owner::Module, Type::Struct(whole), _) if whole.fields.len() == arguments.len() => {
                let parts =
                    arguments.iter().zip(&whole.fields).map(|(part, (_, ty))| self.coerce(part.clone(), ty, span));
                Some(Value::Compound(Form::Struct(whole.clone()), parts.collect::<Outcome<_>>()?))
            }
            (Owner::Module, Type::Foreign, _) if self.items.is_from_library(name) => {
                self.library(name, &arguments, expected, span)?
            }
            (Owner::Module, ..) => None,
            (Owner::Library(module), ..) if module.as_ref().is_none_or(|module| self.items.is_from_library(module)) => {
                self.library(name, &arguments, expected, span)?
            }
            (Owner::Library(_), ..) => None,
            (Owner::Type(_, Some(implemented)), ..) if !is_of_core(implemented, name) => None,
            (_, _, []) if name == "default" => {
                self.default(if ty == Type::Foreign { expected.unwrap_or(&ty) } else { &ty }, span)?
            }
            (_, _, [value]) if name == "from" => {
                self.convert(value, if ty == Type::Foreign { expected.unwrap_or(&ty) } else { &ty }, span)?
            }
            (_, Type::Element, _) if self.is_own(name) => self.element_function(name, &arguments, span)?,
            (_, _, [first, rest @ ..]) if ty != Type::Foreign || operator_trait(name).is_some() || name == "clone" => {
                let receiver = self.place(Site::Value(first.clone()), span)?;
                self.built_in_method(receiver, name, rest, expected, span)?
            }
            _ => None,
        };
        match (built_in, &candidates[..]) {
            (Some(value), _) => Ok(value),
            (None, [only]) => self.call_function(only, arguments, span),
            _ if ty == Type::Element && !matches!(path.owner, Owner::Type(_, Some(_))) => self.no_method(&ty, name, span),
            _ => self.fault(span, format!("a formula can call only the formulas and the `const fn`s of its own module, and `{name}` is none; move it in, and mark it `#[formula]`")),
        }
    }

    /// The trait's function for an operator, if the module has one for these `operands`.
    pub(super) fn overloaded(&mut self, method: &str, operands: Vec<Value>, span: Span) -> Outcome<Option<Value>> {
        let found = operator_trait(method).map_or(Vec::new(), |implemented| self.of_trait(method, &implemented));
        let mut candidates = self.callables(&found, span)?;
        candidates.retain(|candidate| candidate.parameters.first().is_some_and(|ty| ty.admits(&operands[0].ty())));
        self.call_fitting(&candidates, &operands, span)
    }

    /// Calls the one of `candidates` that takes these `arguments`, if there is one.
    fn call_fitting(&mut self, candidates: &[Rc<Callable>], arguments: &[Value], span: Span) -> Outcome<Option<Value>> {
        let takes = |callable: &Callable, fits: &dyn Fn(&Type, &Value) -> bool| {
            callable.parameters.len() == arguments.len()
                && callable.parameters.iter().zip(arguments).all(|(ty, value)| fits(ty, value))
        };
        let fitting = |fits: &dyn Fn(&Type, &Value) -> bool| {
            Vec::from_iter(candidates.iter().filter(|own| takes(own, fits)).map(|own| own.item))
        };
        let mut found = fitting(&|ty, value| ty.admits(&value.ty()));
        if found.is_empty() {
            found = fitting(&|ty, value| self.coerced(value.clone(), ty).is_some());
        }
        let Some(first) = found.first() else { return Ok(None) };
        let chosen = self.the_one(&found, &self.items.get(*first).name.to_string(), span)?;
        let callable = candidates.iter().find(|own| Some(own.item) == chosen).expect("it is one of them");
        self.call_function(callable, arguments.into(), span).map(Some)
    }

    fn unmarked<T>(&mut self, item: ItemId, span: Span) -> Outcome<T> {
        let name = &self.items.get(item).name;
        let owner = self.trait_of(item).map(|implemented| format!(" in its `impl {implemented}`")).unwrap_or_default();
        self.fault(span, format!("a formula can call only the formulas and the `const fn`s of its own module; mark `{name}`{owner} `#[formula]`"))
    }

    fn call_function(&mut self, callable: &Callable, arguments: Vec<Value>, span: Span) -> Outcome {
        if callable.formula.is_none() && !callable.is_const {
            return self.unmarked(callable.item, span);
        }
        if arguments.len() != callable.parameters.len() {
            return self.fault(
                span,
                format!("this takes {} arguments, and is given {}", callable.parameters.len(), arguments.len()),
            );
        }
        let arguments = arguments.into_iter().zip(&callable.parameters).map(|(value, ty)| self.coerce(value, ty, span));
        let arguments = arguments.collect::<Outcome<Vec<_>>>()?;
        match callable.formula {
            Some(formula) => self.call_formula(formula, callable, &arguments, span),
            None => self.nested(span, |this| {
                this.within(callable.item, |this| this.enter(callable, arguments).and_then(|()| this.body(callable)))
            }),
        }
    }

    /// Binds the parameters of `callable`, in a frame that is new.
    pub(super) fn enter(&mut self, callable: &Callable, arguments: Vec<Value>) -> Outcome<()> {
        callable.syntax.errors.iter().for_each(|error| self.note(error.clone()));
        (self.frame.function, self.frame.returned) = (Some(callable.syntax.clone()), Some(callable.returned.clone()));
        for ((pattern, _), value) in callable.syntax.parameters.iter().zip(arguments) {
            tolerated(self.bind(pattern, Site::Value(value)))?;
        }
        Ok(())
    }

    pub(super) fn body(&mut self, Callable { syntax, returned, .. }: &Callable) -> Outcome {
        let (faults, span) = (self.faults, syntax.body.value.as_ref().map_or(syntax.body.end, |value| value.span));
        let outcome = self.block(&syntax.body, Some(returned));
        let value = self.returned(outcome, span)?;
        // The statement that was to return may have been at fault.
        if self.faults > faults { Err(Stop::Fault) } else { self.coerce(value, returned, span) }
    }

    /// What a function or a closure gives, whose body has this `outcome`.
    fn returned(&mut self, outcome: Outcome, span: Span) -> Outcome {
        match outcome {
            Err(Stop::Return(value)) => Ok(value),
            Err(Stop::Break | Stop::Continue) => {
                self.fault(span, "this has a `break` or a `continue` outside any loop")
            }
            other => other,
        }
    }

    pub(super) fn capture(&mut self, closure: &Rc<syntax::Closure>, span: Span) -> Outcome {
        let mut captures = Vec::new();
        for &slot in &closure.captures {
            captures.push((
                slot,
                match self.variable(slot).clone().map(Place::of) {
                    Some(place) if closure.is_move && !self.is_constant(&place) => {
                        Some(self.read(Site::Place(place), span).and_then(|copy| self.cell_born(MOVED, copy, span))?)
                    }
                    place => place.map(|place| place.cell),
                },
            ));
        }
        Ok(Value::Closure(closure.clone(), captures.into()))
    }

    /// Calls a closure, or a function that was named as a value.
    pub(super) fn apply(
        &mut self,
        callee: &Value,
        arguments: Vec<Value>,
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        let (closure, captures) = match self.referent(callee.clone(), span)? {
            Value::Function(path) => {
                return self
                    .candidates(&path)
                    .and_then(|found| self.call_path(&path, found, arguments, expected, span));
            }
            Value::Closure(closure, captures) if closure.parameters.len() == arguments.len() => (closure, captures),
            _ => {
                return self
                    .fault(span, format!("this needs a closure or a function, with {} parameters", arguments.len()));
            }
        };
        let declared = closure.returned.as_ref().map(|ty| self.ty(ty)).transpose()?;
        let outer = Vec::from_iter(
            captures.iter().map(|(slot, cell)| (*slot, std::mem::replace(self.variable(*slot), cell.clone()))),
        );
        let outer_type = std::mem::replace(&mut self.frame.returned, declared.clone());
        let outcome = self.nested(span, |this| {
            closure
                .parameters
                .iter()
                .zip(arguments)
                .try_for_each(|(pattern, value)| this.bind(pattern, Site::Value(value)))?;
            this.value(&closure.body, declared.as_ref().or(expected))
        });
        self.frame.returned = outer_type;
        outer.into_iter().for_each(|(slot, cell)| *self.variable(slot) = cell);
        let value = self.returned(outcome, span)?;
        self.coerce(value, declared.as_ref().unwrap_or(&Type::Unknown), span)
    }

    fn is_in_scope(&self, implemented: &str) -> bool {
        let in_body = self.frame.function.iter().flat_map(|function| &function.imported_traits);
        let own = self.frame.item.and_then(|item| self.trait_of(item));
        let mut names = self.items.in_scope.iter().chain(in_body).map(String::as_str).chain(own).chain([
            "Clone",
            "PartialEq",
            "Into",
        ]);
        names.any(|name| name == "*" || name.eq_ignore_ascii_case(implemented))
    }

    /// The module's methods that a call of `name` on `receiver` finds, each with what it gets for `self`.
    ///
    /// Rust tries the receiver, then `&` and `&mut` of it, and then the same for what it refers to. At each of those
    /// an inherent method comes before one of a trait.
    fn methods(&mut self, receiver: &Place, name: &str, span: Span) -> Outcome<Option<(Vec<Rc<Callable>>, Value)>> {
        let mut all = self.callables(self.items.named(name), span)?;
        // A plain method of a trait has never been taken for one that the generated type has itself.
        let is_own = receiver.clone().referent().ty() == Type::Element && self.is_own(name);
        all.retain(|own| own.syntax.has_receiver && !(is_own && own.formula.is_none()));
        let mut step = Some(receiver.clone()).filter(|_| !all.is_empty());
        while let Some(place) = step {
            for access in [None, Some(Access::Shared), Some(Access::Mutable)] {
                let ty = access.map_or(place.ty(), |access| Type::Reference(place.ty().into(), access));
                let is_element = *ty.referent() == Type::Element;
                let of = |is_wanted: &dyn Fn(Option<&str>) -> bool| {
                    Vec::from_iter(
                        all.iter()
                            .filter(|own| own.parameters[0].admits(&ty) && is_wanted(self.trait_of(own.item)))
                            .cloned(),
                    )
                };
                let (inherent, of_traits) =
                    (of(&|own| own.is_none()), of(&|own| own.is_some_and(|own| self.is_in_scope(own))));
                if inherent.is_empty() && is_own && ty == Type::Reference(Type::Element.into(), Access::Shared) {
                    return Ok(None);
                }
                let found = if inherent.is_empty() { of_traits } else { inherent };
                if !found.is_empty() {
                    let site = Site::Place(place);
                    let own = match access {
                        Some(access) => Value::Reference(self.borrowed(site, access, span)?, access),
                        None => self.read(site, span)?,
                    };
                    return Ok(Some((found, own)));
                }
                if is_element
                    && !name.ends_with("_assign")
                    && operator_trait(name).is_some_and(|own| self.is_in_scope(&own))
                {
                    return Ok(None);
                }
            }
            step = place.target().map(|(target, _)| target);
        }
        Ok(None)
    }

    pub(super) fn method(
        &mut self,
        site: Site,
        name: &str,
        arguments: &[Expr],
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        let mut receiver = self.place(site, span)?;
        let found = self.methods(&receiver, name, span)?;
        // An operand that is taken by value is read before the arguments are evaluated.
        if receiver.parts().is_none() && !name.ends_with("_assign") && !arguments.is_empty() {
            receiver = self.place(Site::Value(receiver.value()), span)?;
        }
        let types =
            if let Some([only]) = found.as_ref().map(|(all, _)| &all[..]) { &only.parameters[1..] } else { &[] };
        let own = integer_parameter(name).filter(|_| found.is_none());
        let arguments = self.values(arguments, &|position| types.get(position).or(own.as_ref()))?;
        let with_own = |own: &Value| [std::slice::from_ref(own), &arguments].concat();
        if let Some((candidates, own)) = &found
            && let Some(value) = self.call_fitting(candidates, &with_own(own), span)?
        {
            return Ok(value);
        }
        match (self.built_in_method(receiver.clone(), name, &arguments, expected, span)?, &found) {
            (Some(value), _) => Ok(value),
            (None, Some((candidates, own))) if let [only] = &candidates[..] => {
                self.call_function(only, with_own(own), span)
            }
            _ => self.no_method(&receiver.referent().ty(), name, span),
        }
    }

    /// A method that Rust or the generated type has.
    fn built_in_method(
        &mut self,
        receiver: Place,
        name: &str,
        arguments: &[Value],
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let place = receiver.clone().referent();
        let operator = Binary::ALL
            .iter()
            .find(|(.., method)| *method == name.trim_end_matches("_assign"))
            .map(|(operator, ..)| *operator);
        match (name, arguments) {
            ("clone", []) => {
                self.require_derived_clone(&receiver.target().map_or(receiver.ty(), |(target, _)| target.ty()), span)?;
                return self
                    .read(Site::Place(receiver.target().map_or(receiver, |(target, _)| target)), span)
                    .map(Some);
            }
            ("into", []) => {
                let Some(ty) = expected else {
                    return self.fault(
                        span,
                        "the type that this converts into is not known here; name it, as in `Type::from(value)`",
                    );
                };
                return self.convert(&receiver.value(), ty, span);
            }
            _ if let Some((Form::Array, len)) = place.parts() => {
                return self.array_method(&receiver, len, name, arguments, expected, span);
            }
            _ if place.parts().is_some() => return Ok(None),
            _ => {}
        }
        let own = place.value();
        match (&own, operator, arguments) {
            (_, Some(operator), [right]) if name.ends_with("_assign") => {
                self.update(operator, &place, right.clone(), span).map(|()| Some(Value::unit()))
            }
            (_, Some(operator), [right]) => self.own_binary(operator, &own, right, span),
            (_, _, []) if name == "neg" || name == "not" => self.unary(name, own, span).map(Some),
            (Value::Element(_), ..) => {
                self.element_function(name, &[std::slice::from_ref(&own), arguments].concat(), span)
            }
            (Value::Integer(integer), ..) => self.integer_method(integer, name, arguments, span),
            (Value::Range(..), _, [value]) if name == "contains" => {
                self.contains(own.clone(), value.clone(), span).map(|holds| Some(Value::truth(holds)))
            }
            (Value::Range(..) | Value::Iter(_), ..) if receiver.target().is_some() && name != "len" => {
self.fault(span, "in a formula, an iterator is used whole, and not through a reference; use `take` and `skip` on two of them")
}
(Value::Range(..) | Value::Iter(_), ..) => self.items_method(own, name, arguments, expected, span),
            (Value::Maybe(inner), ..) if name == "unwrap" || name == "expect" => match inner {
                Some(inner) => Ok(Some((**inner).clone())),
                None => self.fault(span, "there is never a value here, so this would always panic"),
            },
            _ => Ok(None),
        }
    }

    /// That `clone` of a value of the type `ty` is a copy.
    pub(super) fn require_derived_clone(&mut self, ty: &Type, span: Span) -> Outcome<()> {
        let name = Name { text: "clone".into(), span };
        match ty {
            Type::Reference(..) => Ok(()),
            Type::Struct(whole) if !self.associated(ty, &name)?[1].is_empty() => self.fault(
                span,
                format!("`{}` has a `Clone` of its own, which this would call; call that on each value", whole.name),
            ),
            _ => ty.inner().into_iter().try_for_each(|inner| self.require_derived_clone(inner, span)),
        }
    }

    fn no_method<T>(&mut self, ty: &Type, name: &str, span: Span) -> Outcome<T> {
        let advice = match ty {
            _ if ["collect", "to_vec", "push"].contains(&name) => {
                "it has no `Vec`, so use `array::from_fn` or an array's `map`"
            }
            Type::Element if self.is_own(name) => "its arguments are not those of the type's own",
            Type::Element => self.advice_for(name),
            Type::Struct(_) => "define it in an `impl` in this module, and mark it `#[formula]`",
            Type::Bool => "a `bool` has `&`, `|`, `^`, `!` and `==`, and chooses by `select`",
            Type::Integer(_) => "write it with operators, or in a `const fn` of this module",
            _ => "write a `for` loop, or index the array",
        };
        let owner = if *ty == Type::Foreign { "this".into() } else { self.name_of(ty) };
        self.fault(span, format!("in a formula, {owner} has no `{name}`; {advice}"))
    }

    /// `From` and `Into`.
    fn convert(&mut self, value: &Value, ty: &Type, span: Span) -> Outcome<Option<Value>> {
        let mut candidates = self.callables(&self.of_trait("from", "From"), span)?;
        candidates.retain(|candidate| candidate.returned.admits(ty));
        if let Some(converted) = self.call_fitting(&candidates, std::slice::from_ref(value), span)? {
            return Ok(Some(converted));
        }
        match (ty, value) {
            (Type::Element, _) => self.element_from(value, span),
            (Type::Integer(_), Value::Integer(_) | Value::Bool(_)) => self.cast(value.clone(), ty, span).map(Some),
            _ => Ok(ty.admits(&value.ty()).then(|| value.clone())),
        }
    }

    fn default(&mut self, ty: &Type, span: Span) -> Outcome<Option<Value>> {
        let mut candidates = self.callables(&self.of_trait("default", "Default"), span)?;
        candidates.retain(|candidate| candidate.returned == *ty);
        let (form, parts) = match ty {
            _ if !candidates.is_empty() => return self.call_fitting(&candidates, &[], span),
            Type::Element => return Ok(Some(Value::Element(self.residue(0)))),
            Type::Bool => return Ok(Some(Value::truth(false))),
            Type::Integer(primitive) => {
                return self.integer(0, *primitive, span).map(|zero| Some(Value::Integer(zero)));
            }
            Type::Array(inner, len) => (Form::Array, vec![&**inner; *len]),
            Type::Tuple(_) => (Form::Tuple, ty.inner()),
            Type::Struct(whole) if whole.derives_default => (Form::Struct(whole.clone()), ty.inner()),
            _ => return Ok(None),
        };
        self.spend(parts.len(), span)?;
        let parts = parts.into_iter().map(|part| self.default(part, span)).collect::<Outcome<Option<_>>>()?;
        Ok(parts.map(|parts| Value::Compound(form, parts)))
    }
}
