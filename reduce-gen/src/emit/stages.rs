//! A program as Rust: a function for each stage, and the statements that call them in turn. The many short stages of
//! unsaturated limbs are statements themselves, and share one doc.

use super::assembly::{Body, Dispatch};
use super::helpers::{Detail, Helpers};
use super::names::{self, Names};
use super::routine::Style;
use super::syntax::{borrow, ident, index, value_type};
use super::{assembly, docs, facts, routine};
use crate::check::Checked;
use crate::ir::assembly::{Block, InstructionSet};
use crate::ir::{Assembly, Number, NumberId, Plan, Routine, Swar};
use crate::tokens::mentions;
use crate::units::Width;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::ops::Range;

/// A program with more inputs than this has them in columns.
const MAX_OPERANDS: usize = 4;
/// In an outline, this macro stands where the stages would be.
pub const ELIDED: &str = "stages";

pub struct Stages {
    pub calls: Calls,
    /// For the function that has those statements.
    pub doc: TokenStream,
    pub functions: TokenStream,
    pub names: Names,
}

/// Statements that compute every number from the inputs. Those that are arrays are references.
#[derive(Default)]
pub struct Calls {
    statements: TokenStream,
    /// A last `let`, which may yet become the value of a block.
    last: Option<(Ident, TokenStream)>,
}

impl Calls {
    fn push(&mut self, statement: TokenStream) {
        self.statements.extend(self.last.take().map(|(name, value)| quote!(let #name = #value;)));
        self.statements.extend(statement);
    }

    fn bind(&mut self, name: Ident, value: TokenStream) {
        self.push(TokenStream::new());
        self.last = Some((name, value));
    }

    /// These statements, and then `result`.
    pub fn giving(&self, result: impl ToTokens) -> TokenStream {
        let (statements, result) = (&self.statements, result.into_token_stream());
        match &self.last {
            Some((name, value)) if *name == result.to_string() => quote!(#statements #value),
            _ => quote!(#self #result),
        }
    }
}

impl ToTokens for Calls {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.statements.to_tokens(tokens);
        tokens.extend(self.last.iter().map(|(name, value)| quote!(let #name = #value;)));
    }
}

/// Where the stages are that have no routine.
#[derive(Clone, Copy)]
enum Rest<'a> {
    Nowhere,
    In(&'a Block),
    Elsewhere,
}

impl Stages {
    /// Only the stages in `range`. The numbers that come before them must have their names, and those of stages are
    /// no references.
    pub fn part(
        program: &Checked,
        range: Range<usize>,
        prefix: &str,
        inputs: Vec<String>,
        helpers: &mut Helpers,
    ) -> Self {
        let routines: Vec<_> = program
            .routines
            .iter()
            .enumerate()
            .map(|(index, routine)| range.contains(&index).then_some(routine))
            .collect();
        Self::of(&program.plan, &routines, Rest::Elsewhere, prefix, inputs, None, helpers)
    }

    pub fn new(
        program: &Checked,
        prefix: &str,
        inputs: Vec<String>,
        swar: Option<Swar>,
        helpers: &mut Helpers,
    ) -> Self {
        let portable = Self::portable(program, prefix, inputs.clone(), swar, helpers);
        if program.assembly.is_empty() || helpers.detail == Detail::Outline {
            return portable;
        }
        let in_assembly = |assembly: &Assembly| {
            let Self { calls, doc, functions, names } = Self::in_assembly(assembly, prefix, inputs.clone(), helpers);
            let results = results(&assembly.plan, &names);
            (assembly.block.set, Body { doc, statements: quote!(#functions #calls #results) })
        };
        portable.or_assembly(&program.plan, program.assembly.iter().map(in_assembly).collect(), prefix)
    }

    pub fn portable(
        program: &Checked,
        prefix: &str,
        inputs: Vec<String>,
        swar: Option<Swar>,
        helpers: &mut Helpers,
    ) -> Self {
        let routines: Vec<_> = program.routines.iter().map(Some).collect();
        Self::of(&program.plan, &routines, Rest::Nowhere, prefix, inputs, swar, helpers)
    }

    /// Only a processor that has the features of its instruction set may run these.
    pub fn in_assembly(assembly: &Assembly, prefix: &str, inputs: Vec<String>, helpers: &mut Helpers) -> Self {
        let routines: Vec<_> = assembly.routines.iter().map(Option::as_ref).collect();
        Self::of(&assembly.plan, &routines, Rest::In(&assembly.block), prefix, inputs, None, helpers)
    }

    /// These stages, which are those of `plan`, for the processors that can run none of the assembly.
    fn or_assembly(self, plan: &Plan, in_assembly: Vec<(InstructionSet, Body)>, prefix: &str) -> Self {
        let Self { calls, doc, functions, names } = self;
        let (mut parameters, mut copies) = (Vec::new(), Vec::new());
        for (index, Number { layout, .. }) in plan.inputs.iter().enumerate() {
            let (name, ty, borrow) = (names.ident(NumberId::Input(index)), value_type(*layout), borrow(*layout));
            let is_copied = !layout.is_word() && plan.row_of(NumberId::Input(index)).is_none();
            parameters.push([quote!(#name), quote!(#borrow #ty)]);
            copies.push(if is_copied { quote!(&{ *#name }) } else { quote!(#name) });
        }
        // Assembly reads a table through one address.
        let table = plan.table.map(|first| {
            let (row, count) = (value_type(plan.inputs[first].layout), index(plan.inputs.len() - first));
            [quote!(table), quote!(&[#row; #count])]
        });
        let numbers = || plan.outputs.iter().chain(&plan.quotient).map(|&id| (names.ident(id), plan.number(id).layout));
        let types = numbers().map(|(_, layout)| value_type(layout));
        let by_limb = numbers().map(|(name, layout)| {
            let limbs = (0..layout.count()).map(index);
            if layout.is_word() || layout.width() < Width::W64 { quote!(#name) } else { quote!([#(#name[#limbs]),*]) }
        });
        let (results, returned, by_limb) = (results(plan, &names), quote!((#(#types,)*)), quote!((#(#by_limb,)*)));
        let portable = Body { doc, statements: quote!(#calls #results) };
        let dispatch =
            Dispatch { stem: prefix.trim_end_matches('_'), parameters, table, returned, results, copies, by_limb };
        let (callees, statements) = dispatch.print(portable, in_assembly);
        let (calls, functions) = (Calls { statements, last: None }, quote!(#callees #functions));
        Self { calls, doc: TokenStream::new(), functions, names }
    }

    fn of(
        plan: &Plan,
        routines: &[Option<&Routine>],
        rest: Rest,
        prefix: &str,
        inputs: Vec<String>,
        swar: Option<Swar>,
        helpers: &mut Helpers,
    ) -> Self {
        let names = Names::new(plan, inputs);
        let mut block = if let Rest::In(block) = rest { Some(block) } else { None };
        let (mut calls, mut functions, mut columns) = (Calls::default(), TokenStream::new(), Vec::new());
        if helpers.detail == Detail::Outline {
            let elided = ident(ELIDED);
            calls.push(quote!(#elided!();));
            return Self { calls, doc: TokenStream::new(), functions, names };
        }
        let in_block: Vec<_> =
            block.iter().flat_map(|block| &block.witnesses).flat_map(|witness| &witness.reads).collect();
        let [generics, receives, context] = helpers.dialect.context();
        let is_read = |id| {
            let by_stage =
                routines.iter().flatten().flat_map(|routine| &routine.inputs).any(|(source, _)| *source == id);
            by_stage
                || (in_block.iter().any(|(source, _)| *source == id) && plan.row_of(id).is_none())
                || plan.outputs.contains(&id)
                || Some(id) == plan.quotient
        };
        let discard = |id| {
            (!is_read(id) && !matches!(rest, Rest::Elsewhere))
                .then(|| names.ident(id))
                .map(|name| quote!(let _ = #name;))
        };
        calls.push((0..plan.inputs.len()).map(NumberId::Input).filter_map(discard).collect());
        for (position, (stage, routine)) in plan.stages.iter().zip(routines).enumerate() {
            let Some(routine) = routine else {
                let (statements, results) = block.take().map(|block| assembly::statements(block, plan, &names)).unzip();
                statements.into_iter().for_each(|statements| calls.push(statements));
                results.into_iter().flatten().for_each(|(id, value)| calls.bind(names.ident(id), value));
                continue;
            };
            let (id, is_column) = (NumberId::Stage(position), is_column(plan, position, routine));
            let (output, ty) = (names.ident(id), helpers.dialect.ty(stage.output.layout));
            let style = Style { swar, is_column };
            let (statements, result) = routine::body(routine, &names, style, helpers);
            if is_column {
                let value = if statements.is_empty() { quote!(#result) } else { quote!({ #statements #result }) };
                let discard = discard(id);
                calls.push(quote!(let #output: #ty = #value; #discard));
                columns.push(format!("- {}", facts::stage(plan, position, &names)));
                continue;
            }
            let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
            for &(source, _) in &routine.inputs {
                let (name, layout) = (names.ident(source), plan.number(source).layout);
                let (ty, borrow) = (helpers.dialect.ty(layout), borrow(layout));
                parameters.push(quote!(#name: #borrow #ty));
                arguments.push(if matches!(source, NumberId::Input(_)) {
                    quote!(#name)
                } else {
                    quote!(#borrow #name)
                });
            }
            let function = ident(&names::stage(prefix, position, stage.method));
            calls.bind(output, quote!(#function(#context #(#arguments),*)));
            discard(id).into_iter().for_each(|discard| calls.push(discard));

            let title =
                format!("{} of {}: {}.", facts::list("stage", [position + 1]), plan.stages.len(), docs::purpose(stage));
            let (doc, keyword) = (facts::wrapped([title, facts::stage(plan, position, &names)]), helpers.keyword());
            let body = quote!(#statements #result);
            let receives = receives.clone().map(|named| if mentions(&body, "simd") { named } else { quote!(_: S,) });
            functions.extend(quote! {
                #doc
                #[inline(always)]
                #keyword #function #generics(#receives #(#parameters),*) -> #ty { #body }
            });
        }
        if context.is_some() && !mentions(&calls.to_token_stream(), "simd") {
            calls.push(quote!(let _ = simd;));
        }
        let gap = (!columns.is_empty()).then(String::new);
        Self { calls, doc: facts::wrapped(gap.into_iter().chain(columns)), functions, names }
    }
}

/// The outputs of `plan` and its quotient, as a tuple.
fn results(plan: &Plan, names: &Names) -> TokenStream {
    let results = plan.outputs.iter().chain(&plan.quotient).map(|&id| names.ident(id));
    quote!((#(#results,)*))
}

/// Whether the stage at `position` is a short one, in a program on unsaturated limbs. A lone result is not.
pub fn is_column(plan: &Plan, position: usize, routine: &Routine) -> bool {
    let has_columns = plan.table.is_none() && (plan.outputs.len() > 1 || plan.inputs.len() > MAX_OPERANDS);
    let is_short = plan.stages[position].total.layout.count() <= 2 && plan.stages[position].output.layout.count() <= 2;
    has_columns && is_short && !routine.looped && plan.outputs != [NumberId::Stage(position)]
}
