//! Loops. Every turn is evaluated and marked in the trace, until the turns that are left can only repeat the last.

use super::iterators::{ENDLESS, Iter};
use super::{Evaluator, MAX_STEPS, Outcome, Place, Site, Stop, Value, tolerated};
use crate::spec::formula::graph::Sort;
use crate::spec::formula::syntax::{Binary, Block, Expr, Pattern};
use crate::spec::formula::trace::Event;
use crate::spec::formula::types::Type;
use proc_macro2::Span;

/// After so many turns, a loop is refused at once if at that pace it would take far too long.
const SAMPLE: usize = 1000;

/// Does the turn with a number.
type Turn<'t, E> = &'t mut dyn FnMut(&mut E, usize) -> Outcome<()>;

impl Evaluator<'_> {
    fn mark(&mut self, event: Event, span: Span) {
        if !self.is_const {
            self.trace.push(event, Vec::new(), Sort::Element, span);
        }
    }

    /// Does `count` turns. If they `are_blind`, none knows its number.
    fn turns(&mut self, count: usize, are_blind: bool, span: Span, turn: Turn<Self>) -> Outcome<()> {
        self.mark(Event::LoopStart, span);
        let (faults, mut steady, mut repeats, mut outcome) = (self.faults, 0, 0, Ok(()));
        let steps = self.steps_left;
        for nth in 0..count {
            self.mark(Event::Turn, span);
            let (births, earlier) = (self.births, std::mem::replace(&mut self.oldest_change, usize::MAX));
            outcome = self.spend(1, span).and_then(|()| turn(self, nth));
            steady = if self.oldest_change >= births { steady + 1 } else { 0 };
            self.oldest_change = self.oldest_change.min(earlier);
            if let Err(Stop::Continue) = outcome {
                outcome = Ok(());
            }
            if outcome.is_err() || self.faults > faults {
                break;
            }
            if nth == SAMPLE
                && count < ENDLESS
                && ((steps - self.steps_left) / SAMPLE).saturating_mul(count) / 4 > MAX_STEPS
            {
                outcome = self.spend(usize::MAX, span);
                break;
            }
            // Both began with all that is known the same, and left it so. Every later turn will then do as the last.
            if steady == 2 && are_blind && !self.is_const {
                repeats = count - nth - 1;
                break;
            }
        }
        self.mark(Event::LoopEnd { repeats }, span);
        match outcome {
            Ok(()) if repeats > ENDLESS / 2 => self.fault(span, "this loop never ends"),
            Ok(()) if self.faults > faults => Err(Stop::Fault),
            Err(Stop::Break) => Ok(()),
            other => other,
        }
    }

    pub(super) fn for_loop(
        &mut self,
        pattern: &Pattern,
        reads_item: bool,
        items: &Expr,
        body: &Block,
        span: Span,
    ) -> Outcome {
        let Some(items) = tolerated(self.value(items, None).and_then(|value| self.items_of(value, items.span)))? else {
            // The body may have errors of its own.
            self.forget(pattern);
            return Err(if let Err(Stop::Exhausted) = self.block(body, None) { Stop::Exhausted } else { Stop::Fault });
        };
        let turn = &mut |this: &mut Self, nth| {
            let item = this.item(&items, nth, span)?;
            this.bind(pattern, Site::Value(item)).and_then(|()| this.block(body, None)).map(drop)
        };
        self.turns(items.len, !reads_item && !items.has_closure, span, turn).map(|()| Value::unit())
    }

    pub(super) fn while_loop(&mut self, condition: Option<&Expr>, body: &Block, span: Span) -> Outcome {
        let turn =
            &mut |this: &mut Self, _| match condition.map_or(Ok(true), |condition| this.holds(condition, span))? {
                true => this.block(body, None).map(drop),
                false => Err(Stop::Break),
            };
        self.turns(ENDLESS, true, span, turn).map(|()| Value::unit())
    }

    fn are_blind(items: &Iter, function: &Value) -> bool {
        !items.has_closure && matches!(function, Value::Closure(closure, _) if !closure.reads_last_parameter)
    }

    pub(super) fn for_each(&mut self, items: &Iter, function: &Value, span: Span) -> Outcome {
        let turn = &mut |this: &mut Self, nth| {
            this.item(items, nth, span).and_then(|item| this.apply(function, vec![item], None, span)).map(drop)
        };
        self.turns(items.len, Self::are_blind(items, function), span, turn).map(|()| Value::unit())
    }

    pub(super) fn fold(&mut self, items: &Iter, first: Value, function: &Value, span: Span) -> Outcome {
        let state = self.place(Site::Value(first), span)?;
        let turn = &mut |this: &mut Self, nth| {
            let arguments = vec![this.read(Site::Place(state.clone()), span)?, this.item(items, nth, span)?];
            this.apply(function, arguments, Some(&state.ty()), span).and_then(|next| this.store(&state, next, span))
        };
        self.turns(items.len, Self::are_blind(items, function), span, turn).map(|()| state.value())
    }

    /// A sum or a product, which starts from this `neutral` value.
    pub(super) fn total(
        &mut self,
        items: &Iter,
        operator: Binary,
        neutral: u8,
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        let start = |this: &mut Self, ty: Option<&Type>| {
            let value = match ty.map(Type::referent) {
                Some(&Type::Integer(ty)) => Value::Integer(this.integer(neutral, ty, span)?),
                Some(Type::Element | Type::Unknown) | None => Value::Element(this.residue(neutral)),
                Some(ty) if let Some(value) = this.extension_number(ty, neutral) => value,
                _ => {
                    return this
                        .fault(span, "in a formula, `sum` and `product` are for elements and integers; use `fold`");
                }
            };
            this.place(Site::Value(value), span)
        };
        // Its type is that of the first item, but it must be older than the loop.
        let types =
            self.extensions.iter().map(|extension| extension.ty.clone()).chain([Type::Element, Type::Integer(None)]);
        let starts = Vec::from_iter(types).into_iter().map(|ty| start(self, Some(&ty))).collect::<Outcome<Vec<_>>>()?;
        let mut total = None::<Place>;
        self.turns(items.len, false, span, &mut |this, nth| {
            let item = this.item(items, nth, span)?;
            let Some(place) = starts.iter().find(|place| place.ty() == *item.ty().referent()) else {
                return start(this, Some(&item.ty())).map(drop);
            };
            this.update(operator, total.insert(place.clone()), item, span)
        })?;
        total.map_or_else(|| start(self, expected), Ok).map(|place| place.value())
    }
}
