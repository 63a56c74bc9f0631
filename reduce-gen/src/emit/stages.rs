//! A program as Rust: a function for each stage, and the statements that call them in turn. The many short stages of
//! unsaturated limbs are statements themselves, and share one doc.

use super::helpers::{Detail, Helpers};
use super::names::{self, Names};
use super::routine::Style;
use super::syntax::{borrow, ident, index, value_type};
use super::{assembly, docs, facts, routine};
use crate::check::Checked;
use crate::ir::assembly::Block;
use crate::ir::{Assembly, Number, NumberId, Packing, Part, Plan, Routine, Stage};
use crate::tokens::mentions;
use crate::units::{Bits, Width};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::ops::Range;

/// A correction that fewer than one value in this power of two needs is worth a branch, where branches are allowed.
const RARE: Bits = Bits(16);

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
        let routines: Vec<_> =
            program.routines.iter().enumerate().map(|(index, own)| range.contains(&index).then_some(own)).collect();
        Self::of(&program.plan, &routines, Rest::Elsewhere, prefix, inputs, None, helpers)
    }

    pub fn new(
        program: &Checked,
        prefix: &str,
        inputs: Vec<String>,
        packing: Option<Packing>,
        helpers: &mut Helpers,
    ) -> Self {
        let portable = Self::portable(program, prefix, inputs.clone(), packing, helpers);
        match Self::in_assembly(program, prefix, inputs, helpers).filter(|_| helpers.detail == Detail::Whole) {
            Some((own, plan)) => portable.or_assembly(&program.plan, own, plan, prefix),
            None => portable,
        }
    }

    pub fn portable(
        program: &Checked,
        prefix: &str,
        inputs: Vec<String>,
        packing: Option<Packing>,
        helpers: &mut Helpers,
    ) -> Self {
        let routines: Vec<_> = program.routines.iter().map(Some).collect();
        Self::of(&program.plan, &routines, Rest::Nowhere, prefix, inputs, packing, helpers)
    }

    /// The program's assembly if it has any, with the plan of that. Only a processor with BMI2 and ADX may run it.
    pub fn in_assembly<'a>(
        program: &'a Checked,
        prefix: &str,
        inputs: Vec<String>,
        helpers: &mut Helpers,
    ) -> Option<(Self, &'a Plan)> {
        let Assembly { plan, routines, block } = program.assembly.as_ref()?;
        let routines: Vec<_> = routines.iter().map(Option::as_ref).collect();
        Some((Self::of(plan, &routines, Rest::In(block), prefix, inputs, None, helpers), plan))
    }

    /// These stages, which are those of `plan`, for the processors that cannot run `assembly`.
    fn or_assembly(self, plan: &Plan, assembly: Self, its_plan: &Plan, prefix: &str) -> Self {
        let stem = prefix.trim_end_matches('_');
        let [portable, fallback, fast] = ["portable", "fallback", "adx"].map(|kind| ident(&format!("{stem}_{kind}")));
        let results = |plan: &Plan| plan.outputs.iter().copied().chain(plan.quotient).collect::<Vec<_>>();
        let named = |plan, names: &Names| {
            let results = results(plan).into_iter().map(|id| names.ident(id));
            quote!((#(#results,)*))
        };
        let (outputs, its_outputs) = (named(plan, &self.names), named(its_plan, &assembly.names));
        let types = results(plan).into_iter().map(|id| value_type(plan.number(id).layout));
        let returned = quote!((#(#types,)*));
        let (mut parameters, mut arguments, mut copies) = (Vec::new(), Vec::new(), Vec::new());
        for (index, Number { layout, .. }) in plan.inputs.iter().enumerate() {
            let (name, ty, borrow) = (self.names.ident(NumberId::Input(index)), value_type(*layout), borrow(*layout));
            parameters.push(quote!(#name: #borrow #ty));
            arguments.push(quote!(#name));
            // With the address of the original, the call would keep that in memory on the fast path too.
            copies.push(if layout.is_word() || plan.row_of(NumberId::Input(index)).is_some() {
                quote!(#name)
            } else {
                quote!(&{ *#name })
            });
        }
        // The assembly reads a table through one address.
        let table = plan.table.map(|first| (value_type(plan.inputs[first].layout), index(plan.inputs.len() - first)));
        let (table, its_table) = table.map(|(row, count)| (quote!(, table), quote!(, table: &[#row; #count]))).unzip();
        let (condition, Self { calls, doc, functions, names }) = (assembly::condition(), self);
        let safety = assembly::safety();
        let Self { calls: its_calls, doc: its_doc, functions: its_functions, .. } = assembly;
        let functions = quote! {
            #doc
            #[inline(always)]
            fn #portable(#(#parameters),*) -> #returned { #calls #outputs }
            #functions
            /// For the first call, and for a processor that cannot run the assembly.
            #[cfg(#condition)]
            #[cold]
            #[inline(never)]
            fn #fallback(#(#parameters),*) -> #returned {
                adx::detect();
                #portable(#(#arguments),*)
            }
            #safety
            #its_doc
            #[inline(always)]
            unsafe fn #fast(#(#parameters),* #its_table) -> #returned { #its_functions #its_calls #its_outputs }
        };
        // Taken limb by limb, the fallback's results do not pull those of the fast path into memory with them.
        let by_limb = results(plan).into_iter().map(|id| {
            let (name, layout) = (names.ident(id), plan.number(id).layout);
            let limbs = (0..layout.count()).map(index);
            if layout.is_word() || layout.width() != Width::W64 { quote!(#name) } else { quote!([#(#name[#limbs]),*]) }
        });
        let statements = quote! {
            #[cfg(#condition)]
            let #outputs = if adx::is_present() {
                unsafe { #fast(#(#arguments),* #table) }
            } else {
                let #outputs = #fallback(#(#copies),*);
                (#(#by_limb,)*)
            };
            #[cfg(not(#condition))]
            let #outputs = #portable(#(#arguments),*);
        };
        Self { calls: Calls { statements, last: None }, doc: TokenStream::new(), functions, names }
    }

    fn of(
        plan: &Plan,
        routines: &[Option<&Routine>],
        rest: Rest,
        prefix: &str,
        inputs: Vec<String>,
        packing: Option<Packing>,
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
        let in_block: Vec<_> = block.iter().flat_map(|block| &block.witnesses).flat_map(|own| &own.reads).collect();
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
                let (statements, results) = block.take().map(|own| assembly::statements(own, plan, &names)).unzip();
                statements.into_iter().for_each(|statements| calls.push(statements));
                results.into_iter().flatten().for_each(|(id, value)| calls.bind(names.ident(id), value));
                continue;
            };
            let (id, is_column) = (NumberId::Stage(position), is_column(plan, position, routine));
            let (output, ty) = (names.ident(id), helpers.dialect.ty(stage.output.layout));
            let style = Style { packing, rare: corrects_rarely(stage, plan), is_column };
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

            let title = format!("Stage {} of {}: {}.", position + 1, plan.stages.len(), docs::purpose(stage));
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

/// Whether the stage at `position` is a short one, in a program on unsaturated limbs. A lone result is not.
fn is_column(plan: &Plan, position: usize, routine: &Routine) -> bool {
    let has_columns = plan.table.is_none() && (plan.outputs.len() > 1 || plan.inputs.len() > MAX_OPERANDS);
    let is_short = plan.stages[position].total.layout.count() <= 2 && plan.stages[position].output.layout.count() <= 2;
    has_columns && is_short && !routine.looped && plan.outputs != [NumberId::Stage(position)]
}

/// Whether the stage's last term is a bit that only the very end of its number's range sets.
fn corrects_rarely(stage: &Stage, plan: &Plan) -> bool {
    stage.sum.terms.last().is_some_and(|term| {
        let range = &plan.number(term.source).range;
        match term.part {
            Part::Sign => &-&range.min << RARE < range.max,
            Part::From(bit) => &(&range.max - bit.power()) << RARE < range.max,
            Part::Field { .. } => false,
        }
    })
}
