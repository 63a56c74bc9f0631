//! An `asm!`: its instructions, the stages that its comments give, and its operands.

mod arm;
mod sets;
mod x86;

use super::Interpreter;
use super::screen;
use super::transcript::Code;
use super::value::{Moved, Value};
use crate::ir::assembly::{Area, Argument, Block, Mark, Place, Register, Witness};
use crate::units::{Bits, Layout, Width};
use crate::verify::facts::{Facts, Outcome, bits};
use crate::verify::refuse;
use crate::verify::syntax::{integer, name_in, text};
use proc_macro2::{Ident, TokenTree};
use sets::{instruction, register};
use std::collections::HashMap;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Expr, LitStr, Macro, Result, Token, parenthesized};

/// What stands between two commas.
enum Part {
    Line(LitStr),
    /// `place` is a register in quotes, or a class for an operand that has a `name`.
    Operand {
        name: Option<String>,
        place: TokenTree,
        input: Option<Box<Expr>>,
        output: Option<Box<Expr>>,
    },
    Options(Vec<Ident>),
}

fn part(input: ParseStream) -> Result<Part> {
    if input.peek(LitStr) {
        return input.parse().map(Part::Line);
    }
    let name = input.peek2(Token![=]).then(|| input.parse::<Ident>()).transpose()?.map(|name| name.to_string());
    input.parse::<Option<Token![=]>>()?;
    let (kind, inner);
    kind = input.call(Ident::parse_any)?;
    parenthesized!(inner in input);
    let (takes, gives) = match &kind.to_string()[..] {
        "options" if name.is_none() => {
            return Ok(Part::Options(inner.parse_terminated(Ident::parse_any, Token![,])?.into_iter().collect()));
        }
        "in" => (true, false),
        "out" => (false, true),
        "inout" => (true, true),
        _ => return refuse(kind, "this kind of operand is not understood"),
    };
    let expression = |input: ParseStream| {
        let expression: Box<Expr> = input.parse()?;
        screen::expression(&expression).map(|()| expression)
    };
    let (place, first) = (inner.parse()?, takes.then(|| expression(input)).transpose()?);
    if takes && gives {
        input.parse::<Token![=>]>()?;
    }
    Ok(Part::Operand { name, place, input: first, output: gives.then(|| expression(input)).transpose()? })
}

/// A line's instruction and its comment. Nothing can hide in that: it ends with the line, and has no `{}`.
fn split(line: &str) -> Option<(&str, Option<&str>)> {
    let Some((code, rest)) = line.split_once("/* ") else { return Some((line, None)) };
    let comment = rest
        .strip_suffix(" */")
        .filter(|text| !text.contains(['*', '/', '{', '}']) && !text.contains(char::is_control))?;
    Some((code.strip_suffix(' ').unwrap_or(code), Some(comment)))
}

impl Interpreter<'_, '_> {
    pub(super) fn assembly(&mut self, call: &Macro) -> Result<()> {
        let is_allowed =
            self.processor.has_features && self.transcript.block.is_none() && !self.transcript.is_in_stage();
        let Some(set) = self.processor.set.filter(|_| is_allowed && text(&call.path) == "::core::arch::asm") else {
            return refuse(
                &call.path,
                "this is no `asm!`, is a second one, or may run on a processor that lacks its instructions",
            );
        };
        let parts =
            call.parse_body_with(|input: ParseStream| Punctuated::<_, Token![,]>::parse_terminated_with(input, part))?;
        let mut block = Block {
            set,
            arguments: Vec::new(),
            constants: Vec::new(),
            buffer: 0,
            instructions: Vec::new(),
            clobbers: Vec::new(),
            results: Vec::new(),
            witnesses: Vec::new(),
        };
        let (mut comments, mut labels, mut options, mut written) = (Vec::new(), HashMap::new(), Vec::new(), Vec::new());
        for part in &parts {
            match part {
                Part::Options(listed) => options.extend(listed),
                Part::Line(line) => match split(&line.value()) {
                    Some(("", Some(comment))) => {
                        comments.push((Facts::in_text(comment), line, block.instructions.len()))
                    }
                    Some((code, label)) if let Some(instruction) = instruction(set, code) => {
                        labels.extend(label.map(|label| (label.to_owned(), block.instructions.len())));
                        block.instructions.push(instruction);
                    }
                    _ => return refuse(line, "this instruction is not understood"),
                },
                Part::Operand { name, place, input, output } => {
                    let Some(register) = register(set, name.as_deref(), &place.to_string()) else {
                        return refuse(place, "this is no register");
                    };
                    if let Some(input) = input {
                        let argument =
                            self.argument(input, &mut block, &mut written).or_else(|reason| refuse(input, reason))?;
                        block.arguments.push((register, argument));
                    }
                    if let Some(output) = output {
                        block.clobbers.push(register);
                        written.extend(self.output(output, register)?);
                    }
                }
            }
        }
        let is_true = |option: &Ident| (option == "readonly" && block.buffer == 0) || option == "nostack";
        if let Some(option) = options.into_iter().find(|option| !is_true(option)) {
            return refuse(option, "this option is not known to hold");
        }
        for (facts, line, start) in comments {
            block
                .witnesses
                .push(self.witness(&facts, &labels, start, set.word()).or_else(|reason| refuse(line, reason))?);
        }
        for (name, value) in written {
            self.variable(&name).into_iter().for_each(|variable| *variable = value.clone());
        }
        self.transcript.block = Some(block);
        Ok(())
    }

    fn output(&mut self, output: &Expr, register: Register) -> Result<Option<(String, Value)>> {
        match name_in(output) {
            _ if matches!(output, Expr::Infer(_)) => Ok(None),
            Some(name)
                if self
                    .variable(&name)
                    .is_some_and(|variable| std::mem::replace(variable, Value::nothing()) == Value::Unset) =>
            {
                Ok(Some((name, Value::Place(Place::Register(register)))))
            }
            _ => refuse(output, "this is no variable that is still to be set"),
        }
    }

    /// Each form here has a type that `asm!` cannot take for anything else. `written` gets what the block may change.
    fn argument(&mut self, input: &Expr, block: &mut Block, written: &mut Vec<(String, Value)>) -> Outcome<Argument> {
        let word = Layout::Word(block.set.word());
        let (holder, access) = match input {
            Expr::Index(indexed) => (&*indexed.expr, Err(integer::<usize>(&indexed.index).ok())),
            Expr::Call(call) if text(&call.func) == format!("u{}::from", word.bits()) && call.args.len() == 1 => {
                (&call.args[0], Err(None))
            }
            Expr::MethodCall(call) if call.args.is_empty() => (&*call.receiver, Ok(call.method.to_string())),
            _ => (input, Ok(String::new())),
        };
        let name = name_in(holder).unwrap_or_default();
        let value = self.variable(&name).ok_or("this operand is not understood")?.clone();
        let area = match (value, access.as_deref()) {
            (value @ Value::Moved(Moved { layout, .. }), Err(None)) if layout == word => {
                return Ok(Argument::Limb(self.transcript.number(value, word)?, 0));
            }
            (value @ Value::Moved(Moved { layout: layout @ Layout::Limbs(..), .. }), access) => match access {
                Err(&Some(limb)) => return Ok(Argument::Limb(self.transcript.number(value, layout)?, limb)),
                Ok("as_ptr") => Area::Number(self.transcript.number(value, layout)?),
                _ => return Err("this operand is not understood".into()),
            },
            (Value::Table(_), Ok("as_ptr")) => Area::Table,
            (Value::Constants(words), Ok("as_ptr")) if block.constants.is_empty() => {
                block.constants = words;
                Area::Constants
            }
            (Value::Buffer(len), Ok("as_mut_ptr")) if block.buffer == 0 => {
                block.buffer = len;
                written.push((name, Value::List((0..len).map(|index| Value::Place(Place::Buffer(index))).collect())));
                Area::Buffer
            }
            _ => return Err("this operand is not understood".into()),
        };
        Ok(Argument::Address(area))
    }

    /// Adds the stage that a comment gives.
    fn witness(
        &mut self,
        facts: &Facts,
        labels: &HashMap<String, usize>,
        start: usize,
        width: Width,
    ) -> Outcome<Witness> {
        let name = facts.stages().next().ok_or("this comment has no formula")?;
        let claim = facts.claim(name, |name| self.transcript.named(name))?;
        let indexed = |text: &str| {
            let (name, index) = text.strip_suffix(']')?.split_once('[')?;
            Some((self.transcript.named(name)?, index.to_owned()))
        };
        let run = |text: &str| {
            let (number, range) = indexed(text)?;
            let (first, end) = range.split_once("..")?;
            let (first, end): (usize, usize) = (first.parse().ok()?, end.parse().ok()?);
            (end <= self.transcript.layout_of(number).count()).then(|| (first..end).map(move |limb| (number, limb)))
        };
        let mark = |text: &str| match text.split_once('.') {
            Some((label, "high")) => labels.get(label).copied().map(Mark::High),
            Some((label, "carry")) => labels.get(label).copied().map(Mark::Carry),
            _ if let Some((number, limb)) = indexed(text) => Some(Mark::Limb(number, limb.parse().ok()?)),
            _ => labels.get(text).copied().map(Mark::Result).or(text.parse().ok().map(Mark::Constant)),
        };
        let is_word = facts.has("word");
        let (reads, output) = (facts.list("in", run)?, facts.list(if is_word { "word" } else { "out" }, mark)?);
        let total = if claim.shift == Bits::ZERO { output.clone() } else { facts.list("sum", mark)? };
        let limbs = |marks: &[Mark]| bits(marks.len()).map(|_| Layout::Limbs(width, marks.len().max(1)));
        let layouts = [limbs(&total)?, if is_word { Layout::Word(width) } else { limbs(&output)? }];
        let stage = facts
            .numbers("stage")?
            .first()
            .and_then(|number| number.checked_sub(1))
            .ok_or("this stage has no number")?;
        self.transcript.add_stage(name, claim, layouts, Code::InBlock(stage))?;
        Ok(Witness { stage, reads: reads.into_iter().flatten().collect(), total, output, start })
    }
}
