//! Where values enter and leave a formula: its own parameters and results, and those of a call.

use super::declared::Callable;
use super::{Evaluator, MAX_STEPS, Outcome, Place, Site, Value, tolerated};
use crate::spec::formula::declarations::ItemId;
use crate::spec::formula::graph::Sort;
use crate::spec::formula::signature::{Options, Parameter, Role, Signature};
use crate::spec::formula::syntax::{self, Access, PatternKind, Variable};
use crate::spec::formula::trace::{Event, Operand, Trace};
use crate::spec::formula::types::{Layout, Type};
use crate::tokens::{has_word, mentions};
use proc_macro2::{Ident, Span, TokenTree};

/// Each is an argument of the generated code, and the compiler's time grows with the square of their number.
const MAX_INPUTS: usize = 2000;

/// A variable that a parameter's pattern binds.
#[derive(Clone)]
pub struct Binding {
    pub name: Ident,
    pub layout: Layout,
    /// Whether the body may assign to the variable itself, and whether it may move it.
    pub is_mutable: bool,
    pub may_move: bool,
}

pub struct Evaluated {
    /// With the type of its `impl`, if it is in one.
    pub name: String,
    /// Its results are those of [`Event::Call`].
    pub trace: Trace,
    pub bindings: Vec<Binding>,
    pub has_return: bool,
}

impl Evaluator<'_> {
    /// The signature of the formula `item`, unless it is at fault.
    pub fn signature(&mut self, item: ItemId, options: &Options) -> Option<Signature> {
        self.steps_left = MAX_STEPS;
        let (declaration, faults) = (self.items.get(item), self.faults);
        let Callable { syntax, parameters, returned, .. } = &*self.callable(item, declaration.name.span()).ok()??;
        if let Some(qualifier) =
            declaration.tokens.clone().into_iter().next().filter(|first| !has_word([first], &["fn"]))
        {
            let advice = if has_word([&qualifier], &["const"]) {
                ", or the mark, since a formula can call any `const fn`"
            } else {
                ""
            };
            _ = self.fault::<()>(qualifier.span(), format!("a formula is a plain `fn`; remove `{qualifier}`{advice}"));
        }
        for (ty, (_, written)) in parameters.iter().zip(&syntax.parameters) {
            _ = self.require_passable(ty, written.span);
        }
        if returned.has_reference() {
            _ = self.fault::<()>(
                syntax.returned.span,
                "a formula returns its results by value; remove the `&`, or write through a `&mut` parameter",
            );
        } else if self.require_passable(returned, syntax.returned.span).is_ok() && returned.layout(&mut 0).has_opaque()
        {
            let message = "a formula can return a struct only if that holds nothing but elements and `bool`s; change it through a `&mut` parameter";
            _ = self.fault::<()>(syntax.returned.span, message);
        }
        let count = &mut 0;
        parameters.iter().for_each(|ty| _ = ty.layout(count));
        if *count > MAX_INPUTS {
            let message = format!(
                "the parameters of a formula hold at most {MAX_INPUTS} elements and `bool`s, and these hold {count}; call it on parts \
                 of them from a plain function"
            );
            _ = self.fault::<()>(declaration.name.span(), message);
        }
        if self.faults > faults {
            syntax.errors.iter().for_each(|error| self.note(error.clone()));
            self.known.insert(item, super::Known::Faulty);
            return None;
        }
        let parameter = |((pattern, _), ty): (&(syntax::Pattern, _), &Type)| {
            let name = if let PatternKind::Variable { slot, .. } = pattern.kind {
                Some(syntax.variables[slot.0].name.clone())
            } else {
                None
            };
            Parameter { name, ty: ty.clone(), role: Role::Read }
        };
        let parameters = syntax.parameters.iter().zip(parameters).map(parameter).collect();
        let (name, is_associated) = (declaration.name.clone(), declaration.owner.is_some());
        let mut signature = Signature { name, parameters, returned: returned.clone(), is_associated };
        if let Some(span) = options.slices {
            let roles = self.require_slices(item, span).and_then(|()| signature.assign_roles(options, span));
            roles.map_err(|error| self.note(error)).ok()?;
        }
        Some(signature)
    }

    /// That the formula `item` can have a form for slices beside it, which is asked for at `span`.
    fn require_slices(&self, item: ItemId, span: Span) -> syn::Result<()> {
        let mut tokens = Vec::from_iter(self.items.get(item).tokens.clone());
        while let Some(token) = tokens.pop() {
            match token {
                TokenTree::Group(group) if mentions(&group.stream(), "static") => tokens.extend(group.stream()),
                _ if has_word([&token], &["static"]) => {
                    return Err(syn::Error::new(
                        token.span(),
                        "with `slices`, an element is lent only for the call; remove `'static`",
                    ));
                }
                _ => {}
            }
        }
        let refusal = |name| {
            format!(
                "`{name}` has no place for a form over slices; put `slices` on a function or an inherent method that calls this one"
            )
        };
        self.trait_of(item).map_or(Ok(()), |name| Err(syn::Error::new(span, refusal(name))))
    }

    fn require_passable(&mut self, ty: &Type, span: Span) -> Outcome<()> {
        let element = &self.items.element;
        let message = match ty {
            Type::Element | Type::Bool | Type::Struct(_) => return Ok(()),
            Type::Reference(inner, Access::Mutable) if inner.has_reference() => {
                "a formula cannot take a `&mut` to another reference; pass that reference itself".into()
            }
            Type::Array(..) | Type::Tuple(_) | Type::Reference(..) => {
                return ty.inner().into_iter().try_for_each(|inner| self.require_passable(inner, span));
            }
            Type::Integer(_) => {
                format!(
                    "a formula's integers are known at compile time, so none is passed; use a `const` item, a `{element}`, or an array of `bool`"
                )
            }
            Type::Slice(_) => {
                "the length of a slice is not known at compile time; take an array, or use `#[formula(slices)]`".into()
            }
            _ => format!(
                "a formula takes and gives `{element}`, `bool`, the structs of its own module, and arrays or tuples of those; convert this outside it"
            ),
        };
        self.fault(span, message)
    }

    /// Evaluates the formula `item`, whose signature has been read.
    pub fn formula(&mut self, item: ItemId) -> Option<Evaluated> {
        let (span, faults, families) = (self.items.get(item).name.span(), self.faults, self.families());
        (self.steps_left, self.trace) = (MAX_STEPS, Trace::default());
        let callable = self.callable(item, span).ok()??;
        let bindings = self.within(item, |this| this.run(&callable, span));
        self.settle_integers(families);
        let (trace, has_return) = (std::mem::take(&mut self.trace), callable.syntax.has_return);
        let owner = self.owner_of(item).ok()?.map(|ty| format!("{}::", self.name_of(&ty).trim_matches('`')));
        let name = format!("{}{}", owner.unwrap_or_default(), self.items.get(item).name);
        Some(Evaluated { name, trace, bindings: bindings.ok().filter(|_| self.faults == faults)?, has_return })
    }

    fn run(&mut self, callable: &Callable, span: Span) -> Outcome<Vec<Binding>> {
        let (next, mut arguments, mut writable) = (&mut 0, Vec::new(), Vec::new());
        for ty in &callable.parameters {
            let layout = ty.layout(next);
            let value = self.new_value(&layout, &Event::Parameter, span)?;
            self.gather(&value, &layout, None, &mut Vec::new(), &mut writable, span)?;
            arguments.push(value);
        }
        self.enter(callable, arguments)?;
        let binding = |(slot, variable): (usize, &Variable)| {
            let layout = self.layout_of(&self.frame.variables.get(slot)?.as_ref()?.value.borrow());
            Some(Binding {
                name: variable.name.clone(),
                layout,
                is_mutable: variable.is_mutable,
                may_move: variable.uses > variable.loans,
            })
        };
        let variables = &callable.syntax.variables[..callable.syntax.bound_by_parameters];
        let bindings = Vec::from_iter(variables.iter().enumerate().filter_map(binding));
        self.name_parameters(&bindings);

        let (returned, mut results) = (self.body(callable)?, Vec::new());
        self.gather(&returned, &callable.returned.layout(&mut 0), None, &mut results, &mut Vec::new(), span)?;
        for (place, sort) in writable {
            self.gather(&place.value(), &Layout::Leaf(0, sort), None, &mut results, &mut Vec::new(), span)?;
        }
        self.trace.results = results;
        Ok(bindings)
    }

    pub(super) fn name_parameters(&mut self, bindings: &[Binding]) {
        for Binding { name, layout, .. } in bindings {
            for leaf in layout.leaves() {
                self.trace.entries[leaf.position].name = Some(format!("{name}{}", leaf.path).replace(' ', ""));
            }
        }
    }

    /// Of a part of the parameters.
    fn layout_of(&self, value: &Value) -> Layout {
        match value {
            &Value::Element(Operand::Traced(position)) => Layout::Leaf(position, Sort::Element),
            &Value::Bool(Operand::Traced(position)) => Layout::Leaf(position, Sort::Flag),
            Value::Compound(form, parts) => {
                Layout::Compound(form.clone(), parts.iter().map(|part| self.layout_of(part)).collect())
            }
            Value::Reference(place, access) => Layout::Reference(self.layout_of(&place.value()).into(), *access),
            _ => Layout::Opaque,
        }
    }

    /// A value in which each element and flag is a new entry of the trace.
    fn new_value(&mut self, layout: &Layout, event: &Event, span: Span) -> Outcome {
        Ok(match layout {
            Layout::Leaf(_, Sort::Flag) => Value::Bool(self.trace.push(event.clone(), Vec::new(), Sort::Flag, span)),
            Layout::Leaf(..) => Value::Element(self.trace.push(event.clone(), Vec::new(), Sort::Element, span)),
            Layout::Compound(form, parts) => {
                self.spend(parts.len(), span)?;
                Value::Compound(
                    form.clone(),
                    parts.iter().map(|part| self.new_value(part, event, span)).collect::<Outcome<_>>()?,
                )
            }
            Layout::Reference(inner, access) => {
                let target = self.new_value(inner, event, span)?;
                Value::Reference(self.place(Site::Value(target), span)?, *access)
            }
            Layout::Opaque => Value::Opaque,
        })
    }

    /// Lists the elements and flags of `value`, and the places of those that can be written. It is itself `at` such a place.
    fn gather(
        &mut self,
        value: &Value,
        layout: &Layout,
        at: Option<Place>,
        leaves: &mut Vec<Operand>,
        writable: &mut Vec<(Place, Sort)>,
        span: Span,
    ) -> Outcome<()> {
        match (value, layout) {
            (Value::Element(operand), &Layout::Leaf(_, sort @ Sort::Element))
            | (Value::Bool(operand), &Layout::Leaf(_, sort @ Sort::Flag)) => {
                leaves.push(operand.clone());
                writable.extend(at.map(|place| (place, sort)));
            }
            (Value::Compound(_, parts), Layout::Compound(_, layouts)) if parts.len() == layouts.len() => {
                for (position, (part, layout)) in parts.iter().zip(layouts).enumerate() {
                    self.gather(part, layout, at.as_ref().map(|place| place.part(position)), leaves, writable, span)?;
                }
            }
            (Value::Reference(place, _), Layout::Reference(inner, access)) => {
                let (target, unwritable) = (self.read(Site::Place(place.clone()), span)?, &mut Vec::new());
                match access {
                    Access::Mutable => self.gather(&target, inner, Some(place.clone()), leaves, writable, span)?,
                    Access::Shared => self.gather(&target, inner, None, leaves, unwritable, span)?,
                }
            }
            (_, Layout::Opaque) => {}
            _ => return self.fault(span, "the parts of this value do not all have the types that are declared"),
        }
        Ok(())
    }

    /// A call of the `formula` with this position. Only its signature matters here.
    pub(super) fn call_formula(
        &mut self,
        formula: usize,
        callable: &Callable,
        arguments: &[Value],
        span: Span,
    ) -> Outcome {
        if self.is_const {
            return self.fault(span, "a formula is no `const fn`, so a constant cannot call it");
        }
        let (mut operands, mut writable) = (Vec::new(), Vec::new());
        for (argument, ty) in arguments.iter().zip(&callable.parameters) {
            self.gather(argument, &ty.layout(&mut 0), None, &mut operands, &mut writable, span)?;
        }
        self.trace.push(Event::Call(formula), operands, Sort::Element, span);
        let returned = self.new_value(&callable.returned.layout(&mut 0), &Event::Result, span)?;
        let written = writable.iter().map(|&(_, sort)| self.new_value(&Layout::Leaf(0, sort), &Event::Result, span));
        for (value, (place, _)) in written.collect::<Outcome<Vec<_>>>()?.into_iter().zip(&writable) {
            tolerated(self.store(place, value, span))?;
        }
        Ok(returned)
    }
}
