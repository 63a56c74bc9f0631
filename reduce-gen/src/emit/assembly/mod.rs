//! A block as `asm!`, and the test that chooses between it and the portable code.

mod arm;
mod dispatch;
mod sets;
mod x86;

pub use dispatch::{Body, Dispatch, detection, elsewhere, safety};
pub use sets::{syntax, with_carry_flag};

use super::facts;
use super::names::Names;
use super::syntax::{ident, index, limb_array, word_type};
use crate::ir::assembly::{
    Area, Argument, Block, Instruction, InstructionSet, Mark, Place, Register, Registers, Witness,
};
use crate::ir::{NumberId, Plan};
use crate::spec::Compiler;
use crate::units::Bits;
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeSet;

/// All that is special to one instruction set.
pub struct Syntax {
    /// It ends the names of the functions that run blocks, and is the name of the module for feature detection.
    pub suffix: &'static str,
    /// The `cfg` of the targets that can build a block.
    pub condition: fn() -> TokenStream,
    /// What a processor needs before it may run one.
    features: &'static str,
    /// That module, which has `is_present` and `detect`. With none, every processor under the `condition` may.
    pub detection: Option<fn(Compiler) -> TokenStream>,
    pub register: fn(Register) -> String,
    /// The class from which the compiler chooses the registers. With none, their names are the processor's.
    pub class: Option<&'static str>,
    pub instruction: fn(InstructionSet, Instruction) -> String,
    /// Small chips have room for each block only once.
    pub is_inlined: bool,
    /// Any templates of its own for `limb_by_limb` and for `word_steps`.
    pub by_value: Option<&'static str>,
    pub divsteps: Option<&'static str>,
}

/// Statements that run `block`, and then the value of each of its results.
pub fn statements(block: &Block, plan: &Plan, names: &Names) -> (TokenStream, Vec<(NumberId, TokenStream)>) {
    let (&Syntax { register: name, class, .. }, word) = (syntax(block.set), word_type(block.set.word()));
    let variable = |register| ident(&name(register));
    let places = block.results.iter().flat_map(|(_, places)| places);
    let is_result = |register: &Register| places.clone().any(|place| *place == Place::Register(*register));
    let argument = |argument| match argument {
        Argument::Limb(number, limb) => {
            let (name, limb) = (names.ident(number), index(limb));
            // A bare name could be a reference, which `asm!` would take for an address.
            if plan.number(number).layout.is_word() { quote!(#word::from(#name)) } else { quote!(#name[#limb]) }
        }
        Argument::Address(Area::Number(number)) => {
            let name = names.ident(number);
            quote!(#name.as_ptr())
        }
        Argument::Address(Area::Table) => quote!(table.as_ptr()),
        Argument::Address(Area::Constants) => quote!(CONSTANTS.as_ptr()),
        Argument::Address(Area::Buffer) => quote!(buffer.as_mut_ptr()),
    };
    let operand = |register: Register| {
        let given = block.arguments.iter().find(|(holder, _)| *holder == register).map(|&(_, given)| argument(given));
        let (name, variable) = (name(register), variable(register));
        let (label, name) =
            class.map(ident).map_or((None, quote!(#name)), |class| (Some(quote!(#variable =)), quote!(#class)));
        let output = if is_result(&register) {
            Some(quote!(#variable))
        } else {
            block.clobbers.contains(&register).then(|| quote!(_))
        };
        match (given, output) {
            (Some(given), Some(output)) => Some(quote!(#label inout(#name) #given => #output)),
            (Some(given), None) => Some(quote!(#label in(#name) #given)),
            (None, output) => output.map(|output| quote!(#label out(#name) #output)),
        }
    };
    let operands = Registers::of(block.set).all().filter_map(operand);
    let variables = Registers::of(block.set).all().filter(is_result).map(variable);

    let lines = labelled_lines(block, plan, names);
    // Without `pure`, the compiler cannot move the block above the test for its instructions.
    let options = (block.buffer == 0).then(|| quote!(readonly)).into_iter().chain([quote!(nostack)]);

    let has_table = block.arguments.iter().any(|(_, argument)| *argument == Argument::Address(Area::Constants));
    let (table, len, words) = (limb_array(&block.constants), index(block.constants.len()), index(block.buffer));
    let table = has_table.then(|| quote!(const CONSTANTS: &[#word; #len] = &#table;));
    let buffer =
        (block.buffer > 0).then(|| quote!(let mut buffer = [::core::mem::MaybeUninit::<#word>::uninit(); #words];));
    let results = block.results.iter().map(|(id, places)| {
        let limbs = places.iter().map(|place| match *place {
            Place::Register(register) => quote::ToTokens::into_token_stream(variable(register)),
            Place::Buffer(position) => {
                let position = index(position);
                quote!(buffer[#position].assume_init())
            }
        });
        let value = if plan.number(*id).layout.is_word() { quote!(#(#limbs)*) } else { quote!([#(#limbs),*]) };
        let is_stored = places.iter().any(|place| matches!(place, Place::Buffer(_)));
        // The compiler then has the block write where the caller wants it. A copy would wait for the block's stores.
        let is_whole = places.iter().copied().eq((0..block.buffer).map(Place::Buffer)) && block.buffer > 1;
        let value = if is_whole { quote!(::core::mem::transmute::<_, [#word; #words]>(buffer)) } else { value };
        (*id, if is_stored { quote!(unsafe { #value }) } else { value })
    });
    let statements = quote! {
        #table
        #buffer
        #(let #variables: #word;)*
        unsafe { ::core::arch::asm!(#(#lines,)* #(#operands,)* options(#(#options),*)) };
    };
    (statements, results.collect())
}

/// The instructions, with a comment before each stage. Those whose results a comment names have a label after them.
fn labelled_lines(block: &Block, plan: &Plan, names: &Names) -> Vec<String> {
    let marks = block.witnesses.iter().flat_map(|witness| shown(witness, plan)).flat_map(|(_, marks)| marks);
    let instruction_of = |mark: &Mark| match *mark {
        Mark::Result(index) | Mark::High(index) | Mark::Carry(index) => Some(index),
        Mark::Constant(_) | Mark::Limb(..) => None,
    };
    let labelled = BTreeSet::from_iter(marks.filter_map(instruction_of));
    let label = |position, text| if labelled.contains(&position) { format!("{text} /* #{position} */") } else { text };
    lines(block, |witness| comment(witness, plan, names), label)
}

/// A line for each instruction, from its position and its text, and a `heading` before each stage.
pub fn lines(
    block: &Block,
    heading: impl Fn(&Witness) -> String,
    line: impl Fn(usize, String) -> String,
) -> Vec<String> {
    let (mut lines, mut witnesses) = (Vec::new(), block.witnesses.iter().peekable());
    for (position, &instruction) in block.instructions.iter().enumerate() {
        while let Some(witness) = witnesses.next_if(|witness| witness.start <= position) {
            lines.push(heading(witness));
        }
        lines.push(line(position, (syntax(block.set).instruction)(block.set, instruction)));
    }
    lines.extend(witnesses.map(heading));
    lines
}

/// The words of a stage's output, and those of its sum if a shift makes the two differ.
fn shown<'a>(witness: &'a Witness, plan: &Plan) -> impl Iterator<Item = (&'static str, &'a Vec<Mark>)> + use<'a> {
    let total = (plan.stages[witness.stage].shift > Bits::ZERO).then_some(("sum", &witness.total));
    total.into_iter().chain([("out", &witness.output)])
}

/// What a stage computes, which limbs it reads, and which words it gives.
fn comment(witness: &Witness, plan: &Plan, names: &Names) -> String {
    let mut reads = witness.reads.clone();
    reads.sort();
    let runs = reads.chunk_by(|a, b| (a.0, a.1 + 1) == *b);
    let runs = runs.map(|run| format!("{}[{}..{}]", names.get(run[0].0), run[0].1, run[0].1 + run.len()));
    let word = |mark: &Mark| match *mark {
        Mark::Constant(constant) => constant.to_string(),
        Mark::Limb(number, limb) => format!("{}[{limb}]", names.get(number)),
        Mark::Result(index) => format!("#{index}"),
        Mark::High(index) => format!("#{index}.high"),
        Mark::Carry(index) => format!("#{index}.carry"),
    };
    let is_word = plan.number(NumberId::Stage(witness.stage)).layout.is_word();
    let key = |key| if key == "out" && is_word { "word" } else { key };
    let words = shown(witness, plan).map(|(name, marks)| facts::list(key(name), marks.iter().map(word)));
    let hints = Vec::from_iter([facts::list("in", runs)].into_iter().chain(words)).join(" ");
    format!("/* `stage: {}` {} {hints} */", witness.stage + 1, facts::stage(plan, witness.stage, names))
}
