//! The statements of one stage: an assignment for each operation.
//!
//! In: a checked routine, where its inputs are, and where its output goes. Out: statements that compute exactly its
//! operations, with the barriers that the targets need. C has no word of 128 bits, so such a value is two words.

mod gathers;
mod loops;
mod sums;

pub use gathers::regrouped;
pub use loops::regroup;

use super::helpers;
use super::locals::Locals;
use super::syntax::{Expr, Place, list};
use crate::emit::names::Scope;
use crate::emit::syntax::{ones, repeated};
use crate::ir::{Hint, Op, Operand, Role, Routine, Swar, ValueId};
use crate::spec::Options;
use crate::target::Target;
use crate::units::{Layout, Width};

/// What some code is for.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub targets: &'a [Target],
    pub options: &'a Options,
    /// With these, the same operations act on every lane of a word at once, so masks and constants are repeated.
    pub swar: Option<Swar>,
}

impl Context<'_> {
    fn is_plain(self, helper: &str, width: Width) -> bool {
        helpers::is_plain(helper, width, self.targets, self.options)
    }

    /// `value` behind the helper `barrier`, unless no target needs that.
    fn behind(self, barrier: &str, width: Width, value: Expr) -> Expr {
        if self.is_plain(barrier, width) { value } else { Expr::call(barrier, width, [value]) }
    }

    fn in_every_lane(self, constant: u64) -> u64 {
        self.swar.map_or(constant, |swar| repeated(constant.into(), swar) as u64)
    }
}

/// `inputs` are in the order of the routine's own. If it `is_column`, one of many short stages, it has few variables.
pub fn statements(
    routine: &Routine,
    is_column: bool,
    inputs: Vec<Place>,
    output: Place,
    context: Context,
    locals: &mut Locals,
) -> String {
    let (scope, places) = (Scope::new(routine), vec![None; routine.values.len()]);
    let mut printer = Printer {
        routine,
        is_column,
        context,
        locals,
        scope,
        places,
        lasting: Vec::new(),
        output,
        text: String::new(),
    };
    for (&(_, value), place) in routine.inputs.iter().zip(inputs) {
        printer.places[value.0] = Some(place);
    }
    for (position, op) in routine.ops.iter().enumerate() {
        printer.op(op, position);
    }
    if routine.is_input(routine.output) {
        let words = (0..routine.layout(routine.output).count()).map(|index| printer.place(routine.output).at(index));
        return printer.text.clone() + &printer.output.assign(words);
    }
    // The few statements of a column share their lines.
    let is_plain = is_column && !routine.looped;
    if is_plain { printer.text.trim_end().replace('\n', " ") + "\n" } else { printer.text }
}

struct Printer<'a> {
    routine: &'a Routine,
    is_column: bool,
    context: Context<'a>,
    locals: &'a mut Locals,
    scope: Scope<'a>,
    /// Where each value is that is defined so far.
    places: Vec<Option<Place>>,
    /// Those that have no variable, and are written out where they are read. They come from the inputs alone.
    lasting: Vec<ValueId>,
    output: Place,
    text: String,
}

impl Printer<'_> {
    fn place(&self, id: ValueId) -> &Place {
        self.places[id.0].as_ref().expect("the checker has seen every value defined")
    }

    fn word(&self, id: ValueId) -> Expr {
        self.place(id).at(0)
    }

    fn width(&self, id: ValueId) -> Width {
        self.routine.layout(id).width()
    }

    fn has(&self, hint: Hint) -> bool {
        self.routine.hints.contains(&hint)
    }

    /// The name for `id`, which operation `done` or the next one gives.
    fn stem(&mut self, id: ValueId, done: Option<usize>) -> String {
        if self.scope.is_read(id) { self.scope.bind(id, done) } else { "unused".into() }
    }

    /// A variable for `id`, which the operation at `position` gives.
    fn bind(&mut self, id: ValueId, position: usize) -> Place {
        let layout = self.routine.layout(id);
        let place = if id == self.routine.output {
            self.output.clone()
        } else {
            // An array is written while its operands are still being read, so it must not take the name of one.
            let stem = self.stem(id, if layout.is_word() { Some(position) } else { position.checked_sub(1) });
            Place::variable(&self.locals.get(&stem, layout), layout)
        };
        self.places[id.0] = Some(place.clone());
        place
    }

    fn define(&mut self, id: ValueId, position: usize, value: Expr) {
        let is_row = matches!(self.routine.values[id.0].role, Role::Row(_) | Role::Masked(_));
        let value =
            if is_row { self.context.behind("early", self.width(id), value) } else { value }.stored(self.width(id));
        let statement = match self.scope.is_read(id) {
            true => self.bind(id, position).assign([value]),
            false => format!("(void)({value});\n"),
        };
        self.text += &statement;
    }

    /// Whether what is made of these `reads` stays valid. An input is never overwritten, as other variables are.
    fn is_lasting(&self, reads: &[ValueId]) -> bool {
        !reads.is_empty() && reads.iter().all(|id| self.routine.is_input(*id) || self.lasting.contains(id))
    }

    /// Whether `id`, which the operation at `position` gives, is better written out where it is read.
    fn stays_in_place(&self, id: ValueId, position: usize) -> bool {
        let Routine { ops, total, output, .. } = self.routine;
        self.is_column
            && self.scope.readers(id) == 1
            && ![*total, *output].contains(&id)
            && self.is_lasting(&ops[position].reads())
    }

    fn leave_in_place(&mut self, id: ValueId, words: Vec<Expr>) {
        self.lasting.push(id);
        self.places[id.0] = Some(Place::Words(words));
    }

    fn op(&mut self, op: &Op, position: usize) {
        let (helper, operands) = match *op {
            Op::Gather { out, ref pieces } => return self.gather(out, pieces, position),
            Op::Sum { out, ref addends, ref constant } => {
                return match self.routine.layout(out) {
                    Layout::Word(Width::W128) => self.double_sum(out, addends, constant, position),
                    Layout::Word(_) => self.word_sum(out, addends, constant, position),
                    Layout::Limbs(..) => self.array_sum(out, addends, constant, position),
                };
            }
            Op::Gate { bit, ref outputs } => return self.gate(bit, outputs, position),
            Op::AddIfNegative { .. } => unreachable!("only vectors have this operation"),
            Op::MulWide { a, b, addends: [c, d], .. } => ("mul_add", vec![a, b, c, d]),
            Op::AddCarry { a, b, carry_in, .. } => ("add_carry", vec![a, b, carry_in]),
            Op::SubBorrow { a, b, borrow_in, .. } => ("sub_borrow", vec![a, b, borrow_in]),
        };
        let [first, second] = op.writes()[..] else { unreachable!("each of these gives two words") };
        let operand = |(nth, operand)| match operand {
            Operand::Value(id) if nth < 2 && helper == "mul_add" => self.factor(id),
            Operand::Value(id) => self.word(id),
            Operand::Constant(constant) => Expr::constant(constant),
        };
        let (operands, bits) = (list(operands.into_iter().enumerate().map(operand)), self.width(first).bits());
        let call = format!("${helper}{bits}(&{}, {operands})", self.bind(second, position).at(0));
        self.define(first, position, Expr::word(call));
    }

    /// `id` as the operand of a product.
    fn factor(&self, id: ValueId) -> Expr {
        match self.has(Hint::HideFactor(id)) && self.width(id) > Width::W8 {
            true => self.context.behind("guard", self.width(id), self.word(id)),
            false => self.word(id),
        }
    }

    fn gate(&mut self, bit: ValueId, outputs: &[(ValueId, u64)], position: usize) {
        let width = self.width(bit);
        let mask = Expr::word(self.locals.get("mask", Layout::Word(width)));
        self.text += &format!("{mask} = {};\n", Expr::call("mask", width, [self.word(bit)]));
        for &(out, constant) in outputs {
            let is_whole = u128::from(constant) == ones(width.bits());
            self.define(
                out,
                position,
                if is_whole { mask.clone() } else { mask.clone().promoted(width).and(constant) },
            );
        }
    }
}
