//! Which method a call stands for, by Rust's rules: one of the module's, or one that Rust or the generated type has.

use super::calls::operator_trait;
use super::declared::Callable;
use super::elements::integer_parameter;
use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::syntax::{Access, Binary, Expr, Name};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;
use std::rc::Rc;

impl Evaluator<'_> {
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
        let referent = receiver.clone().referent().ty();
        let is_own = self.has_own(&referent, name);
        all.retain(|own| own.syntax.has_receiver && !(is_own && referent == Type::Element && own.formula.is_none()));
        let mut step = Some(receiver.clone()).filter(|_| !all.is_empty());
        while let Some(place) = step {
            for access in [None, Some(Access::Shared), Some(Access::Mutable)] {
                let ty = access.map_or(place.ty(), |access| Type::Reference(place.ty().into(), access));
                let is_element = self.level_of(&referent).is_some();
                let of = |is_wanted: &dyn Fn(Option<&str>) -> bool| {
                    Vec::from_iter(
                        all.iter()
                            .filter(|own| own.parameters[0].admits(&ty) && is_wanted(self.trait_of(own.item)))
                            .cloned(),
                    )
                };
                let (inherent, of_traits) =
                    (of(&|own| own.is_none()), of(&|own| own.is_some_and(|own| self.is_in_scope(own))));
                if inherent.is_empty() && is_own && ty == Type::Reference(referent.clone().into(), Access::Shared) {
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
        let is_copied = receiver.parts().is_none() || found.is_none() && self.extension_of(&receiver.ty()).is_some();
        if is_copied && !name.ends_with("_assign") && !arguments.is_empty() {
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
    pub(super) fn built_in_method(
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
            _ if place.parts().is_some() && self.extension_of(&place.ty()).is_none() => return Ok(None),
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
            (Value::Compound(..), ..) => {
                self.extension_function(&own.ty(), name, &[std::slice::from_ref(&own), arguments].concat(), span)
            }
            (Value::Integer(integer), ..) => self.integer_method(integer, name, arguments, span),
            (Value::Range(..), _, [value]) if name == "contains" => {
                self.contains(own.clone(), value.clone(), span).map(|holds| Some(Value::truth(holds)))
            }
            (Value::Range(..) | Value::Iter(_), ..) if receiver.target().is_some() && name != "len" => {
                let message = "in a formula, an iterator is used whole, and not through a reference; use `take` and \
                               `skip` on two of them";
                self.fault(span, message)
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

    pub(super) fn no_method<T>(&mut self, ty: &Type, name: &str, span: Span) -> Outcome<T> {
        let advice = match ty {
            _ if ["collect", "to_vec", "push"].contains(&name) => {
                "it has no `Vec`, so use `array::from_fn` or an array's `map`"
            }
            _ if self.has_own(ty, name) => "its arguments are not those of the type's own",
            Type::Element => self.advice_for(name),
            _ if self.extension_of(ty).is_some() && self.base.is_field && ["invert", "sqrt"].contains(&name) => {
                self.advice_for(name)
            }
            Type::Struct(_) => "define it in an `impl` in this module, and mark it `#[formula]`",
            Type::Bool => "a `bool` has `&`, `|`, `^`, `!` and `==`, and chooses by `select`",
            Type::Integer(_) => "write it with operators, or in a `const fn` of this module",
            _ => "write a `for` loop, or index the array",
        };
        let owner = if *ty == Type::Foreign { "this".into() } else { self.name_of(ty) };
        self.fault(span, format!("in a formula, {owner} has no `{name}`; {advice}"))
    }
}
