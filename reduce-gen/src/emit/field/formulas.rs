//! The formulas in a kernel: a function for each step, and for each formula the calls of those in turn.

use super::operands::{Operand, inlining};
use super::operations;
use super::shapes::type_in;
use crate::check::Checked;
use crate::emit::dialect::Dialect;
use crate::emit::helpers::Helpers;
use crate::emit::stages::Stages;
use crate::emit::syntax::{array_constant, ident, index};
use crate::emit::{assembly, facts};
use crate::ir::{Arithmetic, Call, Callee, Fused, Sequence, Shape, Step, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::Formula;
use crate::tokens::mentions;
use crate::units::{Layout, Width};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// A long product that one formula calls more often than this is not inlined.
const MAX_COPIES: usize = 8;
/// In vectors, a formula with more long products than this inlines no step. The compiler's time grows faster than a
/// function's length.
const MAX_VECTOR_PRODUCTS: usize = 2;
/// Results of up to this many limbs in all are taken from the fallback one by one.
const MAX_LIVE_LIMBS: usize = 48;

/// The kernel's function for the formula at `position`, and the constant that says whether it has any use.
pub fn names(position: usize) -> [Ident; 2] {
    [format_ident!("formula{}", position + 1), format_ident!("FUSES{}", position + 1)]
}

/// Whether any class of target has a sequence for the formula at `position`.
pub fn is_fused<'a>(mut variants: impl Iterator<Item = &'a Arithmetic<Checked>>, position: usize) -> bool {
    variants.any(|arithmetic| sequence(arithmetic, Unit::Scalar, position).is_some())
}

fn on(arithmetic: &Arithmetic<Checked>, unit: Unit) -> Option<&Fused<Checked>> {
    arithmetic.formulas.iter().find(|fused| fused.unit == unit)
}

fn sequence(arithmetic: &Arithmetic<Checked>, unit: Unit, position: usize) -> Option<(&Fused<Checked>, &Sequence)> {
    on(arithmetic, unit).and_then(|fused| Some((fused, fused.sequences[position].as_ref()?)))
}

fn step_name(unit: Unit, position: usize) -> String {
    format!("{}step{}", if unit == Unit::Ifma { "ifma_" } else { "" }, position + 1)
}

fn parameters(formula: &Formula) -> Vec<Ident> {
    (0..formula.parameters.len()).map(|position| format_ident!("v{position}")).collect()
}

/// The scalar code of the formulas that are `wanted`.
pub fn scalar(
    spec: &TypeSpec,
    arithmetic: &Arithmetic<Checked>,
    wanted: &[usize],
    helpers: &mut Helpers,
) -> TokenStream {
    let mut items = on(arithmetic, Unit::Scalar).map(|fused| steps(fused, helpers)).unwrap_or_default();
    for &position in wanted {
        let (formula, [name, fuses]) = (&spec.formulas[position], names(position));
        let (parameters, count) = (parameters(formula), index(formula.results.len()));
        let signature = quote!((#(#parameters: &Element),*) -> [Element; #count]);
        let own = sequence(arithmetic, Unit::Scalar, position);
        let (is_fused, doc) = (own.is_some(), doc_of(formula, own));
        let body = match own {
            None => quote!(let _ = (#(#parameters,)*); ::core::unreachable!()),
            Some((fused, sequence)) => {
                let has_block =
                    |call: &Call| matches!(call.callee, Callee::Step(own) if fused.steps[own].code.assembly.is_some());
                let calls = |with_assembly| calls(spec, formula, fused, sequence, with_assembly);
                if sequence.calls.iter().any(has_block) {
                    let limbs = arithmetic.representation.element.numbers[0].layout.count();
                    either([calls(false), calls(true)], &signature, &parameters, [formula.results.len(), limbs])
                } else {
                    calls(false)
                }
            }
        };
        items.extend(quote! {
            /// If not, the formula's body runs as it is written.
            pub(crate) const #fuses: bool = #is_fused;
            #doc
            #[inline(always)]
            pub(crate) fn #name #signature { #body }
        });
    }
    items
}

/// For the proof, it says which node of the formula each call gives, and at which nodes to cut.
fn doc_of<'a>(
    formula: &Formula,
    sequences: impl IntoIterator<Item = (&'a Fused<Checked>, &'a Sequence)>,
) -> TokenStream {
    let hints = |(fused, sequence): (&Fused<_>, &Sequence)| {
        let prefix = if fused.unit == Unit::Ifma { "ifma " } else { "" };
        let nodes = sequence.calls.iter().map(|call| call.node.map_or("_".into(), |node| node.to_string()));
        let [nodes, cuts] =
            [facts::list(&format!("{prefix}nodes"), nodes), facts::list(&format!("{prefix}cuts"), &sequence.cuts)];
        format!("The calls give the body's {nodes}, and the proof has {cuts}.")
    };
    facts::wrapped([format!("The formula `{}`.", formula.name)].into_iter().chain(sequences.into_iter().map(hints)))
}

/// A body that tests for ADX once, for all its steps. It gives so many results, of so many limbs.
fn either(
    [portable, fast]: [TokenStream; 2],
    signature: &TokenStream,
    parameters: &[Ident],
    [count, limbs]: [usize; 2],
) -> TokenStream {
    let (condition, safety) = (assembly::condition(), assembly::safety());
    // As in a single operation, the fallback takes copies and gives limbs, so that the fast path needs no memory.
    let element = |result| {
        let (result, limbs) = (index(result), (0..limbs).map(index));
        quote!([#(results[#result][#limbs]),*])
    };
    let elements = (0..count).map(element);
    let call = quote!(fallback(#(&{ *#parameters }),*));
    let results = if count * limbs <= MAX_LIVE_LIMBS { quote!(let results = #call; [#(#elements),*]) } else { call };
    quote! {
        #[inline(always)]
        fn portable #signature { #portable }
        /// For the first call, and for a processor that cannot run the assembly.
        #[cfg(#condition)]
        #[cold]
        #[inline(never)]
        fn fallback #signature {
            adx::detect();
            portable(#(#parameters),*)
        }
        #safety
        #[inline(always)]
        unsafe fn with_adx #signature { unsafe { #fast } }
        #[cfg(#condition)]
        {
            if adx::is_present() {
                unsafe { with_adx(#(#parameters),*) }
            } else {
                #results
            }
        }
        #[cfg(not(#condition))]
        {
            portable(#(#parameters),*)
        }
    }
}

/// The vector code of the formulas that take slices. `helpers` are those for vectors.
pub fn in_vectors(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let units = [Unit::Vectors, Unit::Ifma];
    let mut items: TokenStream =
        units.into_iter().filter_map(|unit| on(arithmetic, unit)).flat_map(|own| steps(own, helpers)).collect();
    for (position, formula) in spec.formulas.iter().enumerate().filter(|(_, formula)| formula.has_slices) {
        let ([name, fuses], parameters, count) = (names(position), parameters(formula), index(formula.results.len()));
        let sequences @ [plain, ifma] = units.map(|unit| sequence(arithmetic, unit, position));
        let least = [plain, ifma.or(plain)].map(|own| match own.map(|(_, sequence)| index(sequence.least_lanes)) {
            Some(lanes) => quote!(#lanes),
            None => quote!(usize::MAX),
        });
        let calls = |(fused, sequence)| calls(spec, formula, fused, sequence, false);
        let plain = plain.map_or(quote!(let _ = (#(#parameters,)*); ::core::unreachable!()), calls);
        let body = ifma.map(calls).map_or(plain.clone(), |ifma| quote!(if const { S::IFMA } { #ifma } else { #plain }));
        let simd = if mentions(&body, "simd") { quote!(simd) } else { quote!(_) };
        let doc = doc_of(formula, sequences.into_iter().flatten());
        items.extend(quote! {
            /// The fewest 64-bit lanes with which the formula beats scalar code, without IFMA and with it.
            pub(crate) const #fuses: [usize; 2] = [#(#least),*];
            #doc
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub(crate) fn #name<S: Simd>(#simd: S, #(#parameters: &Element<S>),*) -> [Element<S>; #count] { #body }
        });
    }
    items
}

/// Statements that make every call, and then give the results.
fn calls(
    spec: &TypeSpec,
    formula: &Formula,
    fused: &Fused<Checked>,
    sequence: &Sequence,
    with_assembly: bool,
) -> TokenStream {
    let (count, context) = (formula.parameters.len(), (fused.unit != Unit::Scalar).then(|| quote!(simd,)));
    let name = |value: usize| format_ident!("v{value}");
    let is_read =
        |value| sequence.results.contains(&value) || sequence.calls.iter().any(|own| own.arguments.contains(&value));
    let unread = (0..count).filter(|&value| !is_read(value)).map(name);
    let mut statements = quote!(#(let _ = #unread;)*);
    for (position, Call { callee, arguments, .. }) in sequence.calls.iter().enumerate() {
        let arguments = arguments.iter().map(|&argument| name(argument));
        let value = match callee {
            Callee::Constant(constant) => {
                let words = array_constant(constant, Layout::Limbs(Width::W64, Width::W64.count(spec.bits())));
                quote!(const { import(&#words) })
            }
            Callee::Operation(operation) => {
                let function = ident(operations::name(*operation));
                quote!(#function(#(#arguments),*))
            }
            Callee::Step(step) => {
                let suffix = if with_assembly && fused.steps[*step].code.assembly.is_some() { "_adx" } else { "" };
                let function = format_ident!("{}{suffix}", step_name(fused.unit, *step));
                quote!(#function(#context #(#arguments),*))
            }
        };
        let own = if is_read(count + position) { name(count + position) } else { ident("_") };
        statements.extend(quote!(let #own = &#value;));
    }
    let results = sequence.results.iter().map(|&result| name(result));
    quote!(#statements [#(*#results),*])
}

fn is_long_product(step: &Step<Checked>) -> bool {
    let limbs: usize = step.result.shape.numbers.iter().map(|number| number.layout.count()).sum();
    limbs > 2 && step.polynomial.keys().any(|factors| factors.len() == 2)
}

fn steps(fused: &Fused<Checked>, helpers: &mut Helpers) -> TokenStream {
    let most_calls = |counts: &dyn Fn(usize) -> bool| {
        let is_counted = |call: &&Call| matches!(call.callee, Callee::Step(step) if counts(step));
        fused.sequences.iter().flatten().map(|sequence| sequence.calls.iter().filter(is_counted).count()).max()
    };
    let long_products = most_calls(&|step| is_long_product(&fused.steps[step]));
    let step = |(position, step)| {
        let is_outlined = match fused.unit {
            Unit::Scalar => is_long_product(step) && most_calls(&|called| called == position) > Some(MAX_COPIES),
            Unit::Vectors | Unit::Ifma => long_products > Some(MAX_VECTOR_PRODUCTS),
        };
        function(&step_name(fused.unit, position), step, is_outlined, helpers)
    };
    fused.steps.iter().enumerate().flat_map(step).collect()
}

fn operand(name: String, shape: &Shape, dialect: Dialect) -> Operand<'_> {
    Operand { name, ty: type_in(dialect, shape), shape: Some(shape) }
}

fn operands(step: &Step<Checked>, dialect: Dialect) -> Vec<Operand<'_>> {
    step.operands.iter().enumerate().map(|(nth, own)| operand(format!("x{nth}"), &own.shape, dialect)).collect()
}

/// What a step computes, and the names of its plan's inputs.
pub fn step_signature(step: &Step<Checked>) -> (String, Vec<String>) {
    let operands = operands(step, Dialect::Scalar);
    (
        facts::polynomial(&step.polynomial, |nth| operands[nth].name.clone(), facts::BRIEF),
        operands.iter().flat_map(Operand::parts).collect(),
    )
}

pub fn function(name: &str, step: &Step<Checked>, is_outlined: bool, helpers: &mut Helpers) -> TokenStream {
    let (Step { polynomial, result, code, .. }, dialect) = (step, helpers.dialect);
    let operands = operands(step, dialect);
    let inputs: Vec<_> = operands.iter().flat_map(Operand::parts).collect();
    let result = operand("y".into(), &result.shape, dialect);
    let ([generics, receives, _], returned) = (dialect.context(), &result.ty);
    let (bindings, types) = (operands.iter().map(|own| ident(&own.name)), operands.iter().map(|own| &own.ty));
    let signature = quote!(#generics(#receives #(#bindings: &#types),*) -> #returned);
    let unpacking: TokenStream = operands.iter().filter_map(Operand::unpacking).collect();
    let formula = facts::polynomial(polynomial, |nth| operands[nth].name.clone(), facts::EXACT);
    let held = operands.iter().zip(&step.operands).chain([(&result, &step.result)]);
    let held = held.map(|(operand, holding)| format!("- {}.", operand.facts(holding.scale)));
    let doc = facts::wrapped([format!("Gives `y ≡ {formula}`."), String::new()].into_iter().chain(held));

    let apart = (is_outlined && !dialect.is_vector()).then(|| quote!(#[inline(never)]));
    let (prefix, function) = (format!("{name}_"), ident(name));
    let fast = (!helpers.is_const).then(|| Stages::in_assembly(code, &prefix, inputs.clone(), helpers)).flatten();
    let fast = fast.map(|(Stages { calls, doc, functions, names }, plan)| {
        let (function, safety) = (format_ident!("{name}_adx"), assembly::safety());
        let body = calls.giving(result.packing(plan, &names));
        let inline = apart.clone().unwrap_or(quote!(#[cfg_attr(not(debug_assertions), inline(always))]));
        quote!(#safety #doc #inline unsafe fn #function #signature { #functions #unpacking #body })
    });
    let Stages { calls, doc: columns, functions, names } = Stages::portable(code, &prefix, inputs, None, helpers);
    let (inline, keyword) = (apart.unwrap_or_else(|| inlining(code, true, helpers)), helpers.keyword());
    let body = calls.giving(helpers.ending(code, result.packing(&code.plan, &names)));
    let body = match is_outlined && dialect.is_vector() {
        true => quote!(simd.outlined(#[inline(always)] || -> _ { #unpacking #body })),
        false => quote!(#unpacking #body),
    };
    quote! {
        #doc
        #columns
        #inline
        #keyword #function #signature { #body }
        #functions
        #fast
    }
}
