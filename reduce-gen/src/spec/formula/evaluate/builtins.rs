//! The formulas that each extension has, as traces on its coordinates.

use super::boundary::{Binding, Evaluated};
use super::{Evaluator, MAX_STEPS, Outcome};
use crate::spec::formula::extension::{Builtin, Extension};
use crate::spec::formula::graph::{Map, Operator, Sort};
use crate::spec::formula::signature::{Options, Parameter, Role, Signature};
use crate::spec::formula::syntax::Access;
use crate::spec::formula::trace::{Event, Operand, Trace};
use crate::spec::formula::types::Type;
use crate::spec::tower::Level;
use num_bigint::BigInt;
use proc_macro2::Span;
use quote::format_ident;
use std::rc::Rc;

/// The coordinates of an element of some level.
pub type Operands = Vec<Operand>;

fn constants(operands: &[Operand]) -> Option<Vec<BigInt>> {
    let constant = |operand: &Operand| if let Operand::Constant(own) = operand { Some((**own).clone()) } else { None };
    operands.iter().map(constant).collect()
}

impl Evaluator<'_> {
    /// Makes `builtin` of `extension` the formula with this `position`.
    pub fn builtin_formula(
        &mut self,
        extension: &Extension,
        builtin: Builtin,
        position: usize,
    ) -> (Options, Signature, Option<Evaluated>) {
        let (level, span) = (&extension.level, extension.name.span());
        let has_slices = self.base.has_simd && matches!(builtin, Builtin::Mul | Builtin::Scale | Builtin::MulAdd);
        let parameter = |nth: usize| Parameter {
            name: Some(format_ident!("{}", ["a", "b", "other"][nth])),
            ty: Type::Reference(extension.ty.clone().into(), Access::Shared),
            role: match nth {
                0 if has_slices => Role::Overwritten,
                1 if builtin == Builtin::Scale => Role::Broadcast,
                _ => Role::Read,
            },
        };
        let (parameters, name) = ((0..builtin.operands()).map(parameter).collect(), builtin.method());
        let returned = if builtin == Builtin::Norm { &extension.lower[0] } else { &extension.ty }.clone();
        let signature = Signature { name, parameters, returned, is_associated: true };
        let binding = |(parameter, layout): (&Parameter, _)| {
            Some(Binding { name: parameter.name.clone()?, layout, is_mutable: false, may_move: false })
        };
        let bindings = Vec::from_iter(signature.parameters.iter().zip(signature.layouts()).filter_map(binding));

        (self.steps_left, self.trace) = (MAX_STEPS, Trace::default());
        let operands = self.traced(&Event::Parameter, builtin.operands() * level.dimension(), span);
        self.name_parameters(&bindings);
        let results = self.definition(level, builtin, &operands, span);
        let (trace, name) = (std::mem::take(&mut self.trace), format!("{}::{}", extension.name, builtin.label()));
        self.builtins.push((level.number, builtin, position));
        let evaluated = |results| Evaluated { name, trace: Trace { results, ..trace }, bindings, has_return: false };
        (Options { slices: has_slices.then_some(span), broadcast: Vec::new() }, signature, results.ok().map(evaluated))
    }

    /// So many new entries of the trace.
    fn traced(&mut self, event: &Event, count: usize, span: Span) -> Operands {
        (0..count).map(|_| self.trace.push(event.clone(), Vec::new(), Sort::Element, span)).collect()
    }

    /// A call of `builtin` on the coordinates of all its operands. The generated type has only the first few.
    pub(super) fn builtin(
        &mut self,
        level: &Rc<Level>,
        builtin: Builtin,
        operands: &[Operand],
        span: Span,
    ) -> Outcome<Operands> {
        self.spend(level.dimension() * level.dimension(), span)?;
        match self.builtins.iter().find(|&&(number, own, _)| (number, own) == (level.number, builtin)) {
            Some(&(.., position)) if constants(operands).is_none() => {
                self.trace.push(Event::Call(position), operands.into(), Sort::Element, span);
                let count = level.dimension() / if builtin == Builtin::Norm { level.degree } else { 1 };
                Ok(self.traced(&Event::Result, count, span))
            }
            _ => self.definition(level, builtin, operands, span),
        }
    }

    pub(super) fn definition(
        &mut self,
        level: &Rc<Level>,
        builtin: Builtin,
        operands: &[Operand],
        span: Span,
    ) -> Outcome<Operands> {
        let (a, rest) = operands.split_at(level.dimension());
        let Some(below) = &level.below else {
            let result = match builtin {
                Builtin::Invert => self.operate(Event::Apply(Operator::Invert), &[&a[0]], span),
                _ => self.operate(Event::Mul, &[&a[0], rest.first().unwrap_or(&a[0])], span),
            };
            return Ok(vec![result?]);
        };
        let width = below.dimension();
        match builtin {
            Builtin::Mul => Ok(self.mapped(level, Map::Product, operands, span)),
            Builtin::Square => Ok(self.mapped(level, Map::Product, &[a, a].concat(), span)),
            Builtin::Frobenius(nth) => Ok(self.mapped(level, Map::Frobenius(nth), a, span)),
            Builtin::Scale => self.builtin(level, Builtin::Mul, operands, span),
            Builtin::MulAdd => {
                let product = self.builtin(level, Builtin::Mul, rest, span)?;
                self.pairwise(&Event::Add, a, &product, span)
            }
            // The two roots of the polynomial add up to what its tail has for the letter.
            Builtin::Conjugate => {
                let roots = Vec::from_iter(level.tail[width..].iter().map(|entry| self.residue(entry.clone())));
                let moved = match constants(&roots) == Some(below.lifted(&[])) {
                    true => roots,
                    false => self.builtin(below, Builtin::Mul, &[&a[width..], &roots].concat(), span)?,
                };
                let low = self.pairwise(&Event::Add, &a[..width], &moved, span)?;
                Ok([low, self.pairwise(&Event::Sub, &self.padded(&[], width), &a[width..], span)?].concat())
            }
            Builtin::Norm | Builtin::Invert => {
                let others = self.other_conjugates(level, a, span)?;
                let norm = self.builtin(level, Builtin::Mul, &[a, &others].concat(), span)?[..width].to_vec();
                if builtin == Builtin::Norm {
                    return Ok(norm);
                }
                let inverse = self.builtin(below, Builtin::Invert, &norm, span)?;
                self.scaled(&others, below, &inverse, span)
            }
        }
    }

    fn mapped(&mut self, level: &Rc<Level>, map: Map, operands: &[Operand], span: Span) -> Operands {
        let Some(known) = constants(operands) else {
            self.trace.push(
                Event::Apply(Operator::Extension(level.clone(), map)),
                operands.into(),
                Sort::Element,
                span,
            );
            return self.traced(&Event::Result, level.dimension(), span);
        };
        let image = match (map, known.split_at(level.dimension())) {
            (Map::Product, (a, b)) => level.mul(a, b),
            (Map::Frobenius(nth), (a, _)) => level.apply(&level.frobenius[nth], a),
        };
        image.into_iter().map(|coordinate| self.residue(coordinate)).collect()
    }

    /// The product of the conjugates of `a` over the level below, but for itself. Itoh and Tsujii's chain doubles their number.
    fn other_conjugates(&mut self, level: &Rc<Level>, a: &[Operand], span: Span) -> Outcome<Operands> {
        let (width, wanted) = (level.dimension() / level.degree, level.degree - 1);
        if wanted == 1 {
            return self.definition(level, Builtin::Conjugate, a, span);
        }
        let first = self.frobenius(level, a, width, span)?;
        let (mut product, mut count) = (first.clone(), 1);
        for bit in (0..wanted.ilog2()).rev() {
            for (other, more) in
                [(product.clone(), count), (first.clone(), wanted >> bit & 1)].into_iter().filter(|(_, more)| *more > 0)
            {
                let moved = self.frobenius(level, &product, width * more, span)?;
                (product, count) = (self.builtin(level, Builtin::Mul, &[other, moved].concat(), span)?, count + more);
            }
        }
        Ok(product)
    }

    /// `a` to the power `p^k`.
    pub(super) fn frobenius(&mut self, level: &Rc<Level>, a: &[Operand], k: usize, span: Span) -> Outcome<Operands> {
        level
            .frobenius_maps(k)
            .try_fold(a.into(), |a: Operands, nth| self.builtin(level, Builtin::Frobenius(nth), &a, span))
    }

    /// `a` times a `factor` of a `lower` level.
    pub(super) fn scaled(
        &mut self,
        a: &[Operand],
        lower: &Rc<Level>,
        factor: &[Operand],
        span: Span,
    ) -> Outcome<Operands> {
        let products =
            a.chunks(factor.len()).map(|part| self.builtin(lower, Builtin::Mul, &[part, factor].concat(), span));
        Ok(products.collect::<Outcome<Vec<_>>>()?.concat())
    }

    pub(super) fn pairwise(&mut self, event: &Event, a: &[Operand], b: &[Operand], span: Span) -> Outcome<Operands> {
        a.iter().zip(b).map(|(a, b)| self.operate(event.clone(), &[a, b], span)).collect()
    }

    /// `low`, and then zeros up to so many coordinates.
    pub(super) fn padded(&self, low: &[Operand], dimension: usize) -> Operands {
        low.iter().cloned().chain(std::iter::repeat(self.residue(0))).take(dimension).collect()
    }
}
