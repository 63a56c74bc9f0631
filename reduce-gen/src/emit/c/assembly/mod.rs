//! A block as GNU inline assembly. Its instructions are the text that Rust gets.

mod sets;

use super::syntax::{Expr, Place, list, table, word_type};
use crate::emit::assembly::{lines, syntax};
use crate::emit::names::Names;
use crate::ir::assembly::{self, Area, Argument, Block, InstructionSet, Register, Registers};
use crate::ir::{NumberId, Plan};
use sets::dialect;

/// gcc allows no more, and counts one that is both read and written twice.
const MAX_OPERANDS: usize = 30;

pub fn condition(set: InstructionSet) -> String {
    format!("$GNU && {}", dialect(set).macros)
}

/// The numbers that `block` reads.
pub fn reads(block: &Block) -> Vec<NumberId> {
    let number = |&(_, argument)| match argument {
        Argument::Limb(id, _) | Argument::Address(Area::Number(id)) => Some(id),
        Argument::Address(_) => None,
    };
    block.arguments.iter().filter_map(number).collect()
}

/// What the compiler is told of a register that a block uses.
struct Operand {
    register: Register,
    argument: Option<Argument>,
    is_written: bool,
    is_result: bool,
    /// The processor's name for it, if that is not the compiler's to choose.
    pinned: Option<String>,
    /// Whether it is only scratch, and so needs no variable.
    is_clobber: bool,
}

fn operands(block: &Block) -> Vec<Operand> {
    let (syntax, mut scratch) = (syntax(block.set), dialect(block.set).scratch.iter());
    let operand = |register: Register| {
        let argument = block.arguments.iter().find(|(holder, _)| *holder == register).map(|&(_, argument)| argument);
        let is_result = block.results.iter().any(|(_, places)| places.contains(&assembly::Place::Register(register)));
        let (is_written, is_scratch) =
            (is_result || block.clobbers.contains(&register), argument.is_none() && !is_result);
        let pinned = match syntax.class {
            None => Some((syntax.register)(register)),
            Some(_) if is_scratch && is_written => scratch.next().map(|&name| name.into()),
            Some(_) => None,
        };
        let is_clobber = is_scratch && pinned.is_some();
        (is_written || argument.is_some()).then_some(Operand {
            register,
            argument,
            is_written,
            is_result,
            pinned,
            is_clobber,
        })
    };
    Registers::of(block.set).all().filter_map(operand).collect()
}

pub fn can_print(block: &Block) -> bool {
    let count = |operand: &Operand| {
        usize::from(operand.argument.is_some()) + usize::from(operand.is_written && !operand.is_clobber)
    };
    let has_table = block.arguments.iter().any(|(_, argument)| *argument == Argument::Address(Area::Table));
    !has_table && operands(block).iter().map(count).sum::<usize>() <= MAX_OPERANDS
}

/// Statements that run `block` on the numbers whose `place` is given, and put its results in `outputs`.
pub fn statements(
    block: &Block,
    plan: &Plan,
    names: &Names,
    place: &dyn Fn(NumberId) -> Place,
    outputs: &[Place],
) -> String {
    let (word, name, all) = (word_type(block.set.word()), syntax(block.set).register, operands(block));
    let variables = || all.iter().filter(|operand| !operand.is_clobber);
    let value = |argument| match argument {
        Argument::Limb(id, limb) => place(id).at(limb).to_string(),
        Argument::Address(Area::Number(id)) => format!("({word})(uintptr_t)({})", place(id).address()),
        Argument::Address(Area::Constants) => format!("({word})(uintptr_t)constants"),
        Argument::Address(Area::Buffer) => format!("({word})(uintptr_t)buffer"),
        Argument::Address(Area::Table) => unreachable!("such a block is not printed"),
    };
    // Without the keyword, `-pedantic` would find the string too long for C99.
    let mut text = String::from("__extension__({\n");
    if block.arguments.iter().any(|(_, argument)| *argument == Argument::Address(Area::Constants)) {
        text += &table("constants", block.set.word(), &block.constants);
    }
    text.extend((block.buffer > 0).then(|| format!("{word} buffer[{}];\n", block.buffer)));
    let declarator = |operand: &Operand| match operand.argument {
        Some(argument) => format!("{} = {}", name(operand.register), value(argument)),
        None => name(operand.register),
    };
    text += &format!("{word} {};\n", list(variables().map(declarator)));

    // A sanitiser's call could overwrite a pinned variable, so those only take and give plain copies.
    let (mut pins, mut copies) = (String::new(), String::new());
    let (mut written, mut read) = (Vec::new(), Vec::new());
    for Operand { register, argument, is_written, is_result, pinned, .. } in variables() {
        let mut variable = name(*register);
        if let Some(pinned) = pinned {
            let start = argument.map(|_| format!(" = {variable}")).unwrap_or_default();
            pins += &format!("register {word} in_{variable} __asm__(\"{pinned}\"){start};\n");
            copies.extend(is_result.then(|| format!("{variable} = in_{variable}; ")));
            variable = format!("in_{variable}");
        }
        let (list, constraint) = match (argument, is_written) {
            (Some(_), true) => (&mut written, "+&r"),
            (None, _) => (&mut written, "=&r"),
            (_, false) => (&mut read, "r"),
        };
        list.push(format!("[{}] \"{constraint}\"({variable})", name(*register)));
    }
    let clobbered = all.iter().filter(|operand| operand.is_clobber).filter_map(|operand| operand.pinned.as_deref());
    let clobbered = list(clobbered.chain(["cc", "memory"]).map(|name| format!("{name:?}")));
    text += &format!("{pins}__asm__ __volatile__(\n{}", template(block, plan, names, &all));
    text += &format!(": {}\n: {}\n: {clobbered});\n", list(written), list(read));
    text.extend((!copies.is_empty()).then(|| copies + "\n"));
    for ((_, places), output) in block.results.iter().zip(outputs) {
        text += &output.assign(places.iter().map(|place| match *place {
            assembly::Place::Register(register) => Expr::word(name(register)),
            assembly::Place::Buffer(index) => Expr::word(format!("buffer[{index}]")),
        }));
    }
    text + "});\n"
}

/// A string for each instruction, and a comment before each stage.
fn template(block: &Block, plan: &Plan, names: &Names, operands: &[Operand]) -> String {
    let (name, [before, after]) = (syntax(block.set).register, dialect(block.set).around);
    let placed = |mut instruction: String| {
        for Operand { register, pinned, .. } in operands {
            let own = pinned.clone().unwrap_or_else(|| format!("%[{}]", name(*register)));
            instruction = instruction.replace(&format!("{{{}}}", name(*register)), &own);
        }
        instruction
    };
    let stage = |witness: &assembly::Witness| {
        super::text::comment([format!(
            "Stage {}: {}",
            witness.stage + 1,
            crate::emit::facts::stage(plan, witness.stage, names)
        )])
    };
    let body = lines(block, stage, |_, instruction| format!("\"{}\\n\"\n", placed(instruction)));
    let line = |text: &str| if text.is_empty() { String::new() } else { format!("\"{text}\\n\"\n") };
    line(before) + &body.concat() + &line(after)
}
