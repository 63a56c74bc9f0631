//! Which function a path or an operator stands for, by Rust's rules, and calling it.

use super::declared::Callable;
use super::elements::integer_parameter;
use super::{Evaluator, Outcome, Site, Stop, Value, tolerated};
use crate::spec::formula::declarations::{ItemId, Kind};
use crate::spec::formula::syntax::{self, Binary, Expr, ExprKind, Name, Owner, Path, TypeKind};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;
use std::rc::Rc;

/// The trait of `core::ops` or `core::cmp` that has `method`, in lower case.
pub fn operator_trait(method: &str) -> Option<String> {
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
                    _ => self.extension_constant(&ty, text, *span)?,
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
            Some(([], Type::Struct(whole))) if matches!(path.owner, Owner::Module) => {
                whole.fields.iter().map(|(_, ty)| ty.clone()).collect()
            }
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
    pub(super) fn candidates(&mut self, Path { owner, name }: &Path) -> Outcome<(Vec<Rc<Callable>>, Type)> {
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
                    let is_own = self.has_own(&ty, &name.text);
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

    pub(super) fn callables(&mut self, items: &[ItemId], span: Span) -> Outcome<Vec<Rc<Callable>>> {
        items.iter().filter_map(|&item| self.callable(item, span).transpose()).collect()
    }

    pub(super) fn call_path(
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
            _ if self.has_own(&ty, name) => self.extension_function(&ty, name, &arguments, span)?,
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
    pub(super) fn call_fitting(
        &mut self,
        candidates: &[Rc<Callable>],
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Option<Value>> {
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

    pub(super) fn call_function(&mut self, callable: &Callable, arguments: Vec<Value>, span: Span) -> Outcome {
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
    pub(super) fn returned(&mut self, outcome: Outcome, span: Span) -> Outcome {
        match outcome {
            Err(Stop::Return(value)) => Ok(value),
            Err(Stop::Break | Stop::Continue) => {
                self.fault(span, "this has a `break` or a `continue` outside any loop")
            }
            other => other,
        }
    }

    /// `From` and `Into`.
    pub(super) fn convert(&mut self, value: &Value, ty: &Type, span: Span) -> Outcome<Option<Value>> {
        let mut candidates = self.callables(&self.of_trait("from", "From"), span)?;
        candidates.retain(|candidate| candidate.returned.admits(ty));
        if let Some(converted) = self.call_fitting(&candidates, std::slice::from_ref(value), span)? {
            return Ok(Some(converted));
        }
        match (ty, value) {
            (Type::Element, _) => self.element_from(value, span),
            (Type::Integer(_), Value::Integer(_) | Value::Bool(_)) => self.cast(value.clone(), ty, span).map(Some),
            _ => Ok(ty.admits(&value.ty()).then(|| value.clone()).or_else(|| self.extension_from(ty, value))),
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
            _ => return Ok(self.extension_number(ty, 0)),
        };
        self.spend(parts.len(), span)?;
        let parts = parts.into_iter().map(|part| self.default(part, span)).collect::<Outcome<Option<_>>>()?;
        Ok(parts.map(|parts| Value::Compound(form, parts)))
    }
}
