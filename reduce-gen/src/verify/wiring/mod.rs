//! Proves the code that leads from what a user calls to the steps and sequences that were proved.
//!
//! In: a type's items. Out: that `+`, `-` and `*` each end in the step of its name, and that each formula hands every element
//! to its sequence in the right place and puts every result in the right place, alone and over slices.
//!
//! That code is also matched with the printer's, which shows nothing if the printer is wrong. Here [`trace`] runs it on
//! names for its elements, and what must come out is taken from the spec alone.

mod extensions;
mod subject;
mod trace;

use super::module::content;
use super::original::{self, Function};
use super::syntax::text;
use super::{refuse, within};
use crate::ir::{StepName, Unit};
use crate::spec::field::{Item, TypeSpec};
use crate::spec::formula::Origin;
use crate::tokens::unraw;
use subject::{Subject, Wire};
use syn::visit::{self, Visit};
use syn::{Block, ImplItem, ImplItemFn, ItemFn, ItemImpl, Result, Stmt};
use trace::{Build, Tracer};

/// Each operator's method, and the constant that stands for it in vectors.
const OPERATORS: [(&str, &str); 3] = [("add", "ADD"), ("sub", "SUB"), ("mul", "MUL")];

/// The methods of every `impl`, each with its block.
#[derive(Default)]
struct Methods<'a>(Vec<(&'a ItemImpl, &'a ImplItemFn)>);

impl<'a> Visit<'a> for Methods<'a> {
    fn visit_item_impl(&mut self, block: &'a ItemImpl) {
        self.0.extend(
            block
                .items
                .iter()
                .filter_map(|item| if let ImplItem::Fn(method) = item { Some((block, method)) } else { None }),
        );
        visit::visit_item_impl(self, block);
    }
}

/// The second names that steps have. The checker proves those of `export`.
const RENAMES: [&str; 5] = [
    "mul as ifma_mul",
    "mul as mul_prepared",
    "export as normalize",
    "export as export_odd",
    "sum_of_two_as_many as sum_of_two",
];

/// Finds what would make the name of a step, or the constant for one, stand for another.
struct Names(Result<()>);

impl Names {
    fn require(&mut self, holds: bool, at: &syn::Ident) {
        if !holds && self.0.is_ok() {
            self.0 = refuse(at, "this gives the name of one step to another");
        }
    }
}

impl Visit<'_> for Names {
    fn visit_use_rename(&mut self, names: &syn::UseRename) {
        let is_step = |name: &syn::Ident| {
            [Unit::Scalar, Unit::Ifma].iter().any(|&unit| StepName::of_function(&name.to_string(), unit).is_some())
        };
        self.require(!is_step(&names.rename) || RENAMES.contains(&&text(names)[..]), &names.rename);
    }

    fn visit_item_const(&mut self, constant: &syn::ItemConst) {
        let number = OPERATORS.iter().position(|(_, which)| constant.ident == which);
        self.require(number.is_none_or(|number| text(&constant.expr) == number.to_string()), &constant.ident);
    }

    fn visit_item_fn(&mut self, function: &ItemFn) {
        let passes_on = || text(&function.block) == "{a.apply(operation::<T,WHICH>(),b);}";
        self.require(function.sig.ident != "zip_packed" || passes_on(), &function.sig.ident);
    }
}

/// `found` is all that was generated for `item`, and `generated` is the unnamed constant within it.
pub fn prove(item: &Item, spec: &TypeSpec, found: &Block, generated: &Block) -> Result<()> {
    let mut methods = Methods::default();
    methods.visit_block(generated);
    let mut names = Names(Ok(()));
    names.visit_block(generated);
    names.0?;
    let extensions = &spec.formulas.extensions;
    for (block, method) in &methods.0 {
        let owner = text(&block.self_ty);
        let proof = match extensions.iter().find(|extension| extension.name == owner.trim_start_matches('&')) {
            Some(extension) => extensions::operator(extension, &item.name, block, method),
            None => operator(block, method),
        };
        proof.map_err(within(&method.sig.ident))?;
    }
    let (Some(module), [Stmt::Item(syn::Item::Mod(printed))]) = (&item.module, &found.stmts[..]) else { return Ok(()) };
    let functions = Vec::from_iter(content(printed).iter().flat_map(original::functions));
    let mut marked = functions.iter().enumerate().filter(|(_, function)| original::attribute(function.block).is_some());
    let (in_blocks, methods) = (&methods.0, Vec::from_iter(methods.0.iter().map(|(_, method)| *method)));
    for (function, formula) in module.functions.iter().zip(&spec.formulas.functions) {
        if let (Origin::Extension(nth, _), Some(signature)) = (&function.origin, &function.signature) {
            let (subject, owner) = (Subject::new(spec, signature, formula, &methods), &module.extensions[*nth].name);
            extensions::builtin(&subject, owner, function.options.slices.is_some(), in_blocks)
                .map_err(within(owner))?;
            continue;
        }
        let Some(((index, printed), signature)) = marked.next().zip(function.signature.as_ref()) else {
            return refuse(&item.name, "a formula is missing");
        };
        let subject = Subject::new(spec, signature, formula, &methods);
        alone(&subject, printed).map_err(within(&printed.sig.ident))?;
        if function.options.slices.is_some() {
            let name = format!("{}_slices", unraw(&signature.name));
            let Some(printed) = functions.get(index + 1).filter(|next| unraw(&next.sig.ident) == name) else {
                return refuse(&printed.sig.ident, "its form for slices is missing");
            };
            trace::over_slices(&subject, printed.sig, printed.block).map_err(within(name))?;
        }
    }
    Ok(())
}

/// With debug assertions it runs both, and gives what is written.
fn alone(subject: &Subject, function: &Function) -> Result<()> {
    for (fuses, has_debug_assertions) in [(true, false), (true, true), (false, false), (false, true)] {
        let mut tracer = Tracer::new(Some(subject), "");
        let given = tracer.formula(function.block, Build { fuses, has_debug_assertions })?;
        let (wanted, updates) = match fuses && !has_debug_assertions {
            true => (&subject.returned, subject.returned.leaves().len()..subject.targets().len()),
            false => (&Wire::Written, 0..0),
        };
        if given != *wanted || !tracer.stored.into_iter().eq(updates) {
            return refuse(&function.sig.ident, "it does not return its results, each in its place");
        }
    }
    Ok(())
}

/// If `method` is an operator of an element or of a packed value, or chooses a step for one, that it takes the right one.
fn operator(block: &ItemImpl, method: &ImplItemFn) -> Result<()> {
    let implemented = block.trait_.as_ref().and_then(|(path, _)| path.segments.last()).map(|last| text(&last.ident));
    let (implemented, name) = (implemented.unwrap_or_default(), method.sig.ident.to_string());
    let operands = [Wire::Input(0), Wire::Input(1)];
    let require = |which: &str, context: &[Wire], operands: &[Wire], step: &str| {
        let (mut tracer, arguments) = (Tracer::new(None, which), [context, operands].concat());
        let given = tracer.function(&method.sig, &method.block, arguments)?;
        let given = if name.ends_with("_assign") { tracer.receiver } else { Some(given) };
        match given == Some(Wire::Step(step.into(), operands.into())) {
            true => Ok(()),
            false => refuse(&method.sig.ident, format!("it does not give `{step}` of its operands, in order")),
        }
    };
    for (step, which) in OPERATORS {
        match (&implemented[..], &name[..]) {
            ("Operation", "scalar") => require(which, &[Wire::Nothing], &operands, step)?,
            ("Operation", "vector") => require(which, &[Wire::Nothing, Wire::Simd], &operands, step)?,
            ("OnDigits", "digits") => require(which, &[Wire::Simd], &operands, &format!("digits_{step}"))?,
            ("OnDigits", "enter" | "leave") => {
                require(which, &[Wire::Simd], &operands[..1], &format!("digits_{name}"))?
            }
            _ if implemented.trim_end_matches("Assign").eq_ignore_ascii_case(step) => {
                require("", &[], &operands, step)?
            }
            _ => {}
        }
    }
    Ok(())
}
