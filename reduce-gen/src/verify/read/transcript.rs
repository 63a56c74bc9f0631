//! The program that has been read so far, and the routine of the stage that is being read.

use super::value::{Moved, Run, Source, Total, Value};
use crate::ir::assembly::{Block, Place};
use crate::ir::{self, Addend, Method, Number, NumberId, Op, Operand, Piece, Role, Routine, Stage, Swar, ValueId};
use crate::units::{Bits, Layout, Range, Width};
use crate::verify::facts::{Claim, Facts, Outcome};
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Transcript {
    pub inputs: Vec<Number>,
    pub stages: Vec<Rc<Stage>>,
    /// With none, the stage is in the block.
    pub routines: Vec<Option<Routine>>,
    pub block: Option<Block>,
    /// The words of the block's buffer that the code has taken to be initialised.
    pub assumed: Vec<Place>,
    /// As in a plan.
    pub table: Option<usize>,
    /// With several lanes in a word, a routine says what happens to each.
    pub swar: Option<Swar>,
    names: HashMap<String, NumberId>,
    /// The places between the stages of the block, which are for those that run after it.
    gaps: VecDeque<usize>,
    open: Option<Open>,
}

/// How a stage is computed. One in the block says where it is in the plan.
pub enum Code {
    Routine(Routine),
    InBlock(usize),
}

/// More stages than this never stand between two of a block.
const MAX_GAP: usize = 16;

#[derive(Clone, Default)]
struct Open {
    values: Vec<ir::Value>,
    inputs: Vec<(NumberId, ValueId)>,
    ops: Vec<Op>,
    gathered: HashMap<(Vec<Piece>, Layout), ValueId>,
}

const WRONG_TYPE: &str = "an operand has the wrong type";

impl Transcript {
    pub fn add_input(&mut self, name: &str, number: Number) -> Moved {
        let (id, layout) = (NumberId::Input(self.inputs.len()), number.layout);
        self.inputs.push(number);
        self.names.insert(name.into(), id);
        Moved::whole(Source::Number(id), layout)
    }

    pub fn named(&self, name: &str) -> Option<NumberId> {
        self.names.get(name).copied()
    }

    pub fn layout_of(&self, id: NumberId) -> Layout {
        match id {
            NumberId::Input(index) => self.inputs[index].layout,
            NumberId::Stage(index) => self.stages[index].output.layout,
        }
    }

    pub fn is_in_stage(&self) -> bool {
        self.open.is_some()
    }

    pub fn begin_stage(&mut self) -> Outcome<()> {
        self.open.replace(Open::default()).map_or(Ok(()), |_| Err("a stage is within another".into()))
    }

    /// Ends the stage `name`, which gives `value`.
    pub fn end_stage(&mut self, name: &str, facts: &Facts, value: Value, layout: Layout) -> Outcome<Value> {
        let (claim, output) = (facts.claim(name, |name| self.named(name))?, self.settle(value, layout)?);
        let total = self.before_shift(output, claim.shift)?;
        let Open { values, mut inputs, ops, .. } = self.open.take().unwrap_or_default();
        inputs.sort();
        let layouts = [values[total.0].layout, layout];
        let routine = Routine { values, inputs, ops, total, output, looped: false, hints: Default::default() };
        self.add_stage(name, claim, layouts, Code::Routine(routine))
            .map(|id| Value::Moved(Moved::whole(Source::Number(id), layout)))
    }

    /// `layouts` are those of its sum and of its output.
    pub fn add_stage(&mut self, name: &str, claim: Claim, layouts: [Layout; 2], code: Code) -> Outcome<NumberId> {
        let Claim { sum, wraps_at, shift, range } = claim;
        // The sum may be anything that the shift brings into range.
        let room = layouts[0].range(range.is_signed());
        let (min, max) = ((&range.min << shift).max(room.min), ((&range.max << shift) + shift.ones()).min(room.max));
        let total =
            Number { range: wraps_at.map_or(Range { min, max }, |bits| Range::up_to(bits.ones())), layout: layouts[0] };
        let output = Number { range, layout: layouts[1] };
        let stage = Rc::new(Stage { method: Method::Combine, sum, total, wraps: wraps_at.is_some(), shift, output });
        let (index, routine) = match code {
            Code::Routine(routine) => (self.gaps.pop_front().unwrap_or(self.stages.len()), Some(routine)),
            Code::InBlock(index) if (self.stages.len()..self.stages.len() + MAX_GAP).contains(&index) => {
                self.gaps.extend(self.stages.len()..index);
                (index, None)
            }
            Code::InBlock(_) => return Err("this stage is out of turn".into()),
        };
        // A gap that nothing fills is a stage with no code, which the checker refuses.
        self.stages.resize(self.stages.len().max(index + 1), stage.clone());
        self.routines.resize(self.stages.len(), None);
        (self.stages[index], self.routines[index]) = (stage, routine);
        let id = NumberId::Stage(index);
        self.names.insert(name.into(), id).map_or(Ok(id), |_| Err(format!("`{name}` is computed twice")))
    }

    /// A guess at the value that gives `output` when it is shifted. The checker tests it.
    fn before_shift(&mut self, output: ValueId, shift: Bits) -> Outcome<ValueId> {
        if shift == Bits::ZERO {
            return Ok(output);
        }
        let open = self.open()?;
        let piece = open.ops.iter().rev().find_map(|op| match op {
            Op::Gather { out, pieces } if *out == output => pieces.first().copied(),
            _ => None,
        });
        let Piece { source, start, .. } =
            piece.filter(|piece| piece.start >= shift).ok_or("the result is not shifted")?;
        if start == shift {
            return Ok(source);
        }
        let layout = open.values[source.0].layout;
        let word = Moved::whole(Source::Local(source), layout).tail(start - shift, Layout::Word(layout.width()));
        self.gather(word)
    }

    fn open(&mut self) -> Outcome<&mut Open> {
        self.open.as_mut().ok_or_else(|| "this computes something outside of any stage".into())
    }

    pub fn define(&mut self, layout: Layout) -> Outcome<ValueId> {
        let values = &mut self.open()?.values;
        values.push(ir::Value { layout, role: Role::Total, bits: layout.bits() });
        Ok(ValueId(values.len() - 1))
    }

    pub fn push(&mut self, op: Op) -> Outcome<()> {
        self.open().map(|open| open.ops.push(op))
    }

    /// The one result of an operation.
    pub fn compute(&mut self, layout: Layout, op: impl FnOnce(ValueId) -> Op) -> Outcome<ValueId> {
        let out = self.define(layout)?;
        self.push(op(out)).map(|()| out)
    }

    fn local(&mut self, source: Source) -> Outcome<ValueId> {
        let id = match source {
            Source::Local(value) => return Ok(value),
            Source::Number(id) => id,
        };
        if let Some(&(_, value)) = self.open()?.inputs.iter().find(|(number, _)| *number == id) {
            return Ok(value);
        }
        let value = self.define(self.layout_of(id))?;
        self.open()?.inputs.push((id, value));
        Ok(value)
    }

    /// `value`, which must have this `layout`, as a value of the routine.
    pub fn settle(&mut self, value: Value, layout: Layout) -> Outcome<ValueId> {
        if value.layout().is_some_and(|found| found != layout) {
            return Err(WRONG_TYPE.into());
        }
        match value {
            Value::Total(Total { addends, constant, .. }) => {
                self.compute(layout, |out| Op::Sum { out, addends, constant })
            }
            Value::Mask(width, bit) => self.gate(bit, u128::MAX >> (u128::BITS - width.bits().0), width),
            Value::Literal(_) => self.total(value, layout).and_then(|total| self.settle(Value::Total(total), layout)),
            _ => self.moved(value, layout).and_then(|moved| self.gather(moved)),
        }
    }

    pub fn gate(&mut self, bit: ValueId, constant: u128, width: Width) -> Outcome<ValueId> {
        let constant = constant.try_into().map_err(|_| "a mask is too wide")?;
        self.compute(Layout::Word(width), |out| Op::Gate { bit, outputs: vec![(out, constant)] })
    }

    /// `value`, which must have this `layout`, as bits of other values.
    pub fn moved(&mut self, value: Value, layout: Layout) -> Outcome<Moved> {
        match (value, layout) {
            (Value::Moved(moved), _) if moved.layout == layout => Ok(moved),
            (Value::Literal(0), Layout::Word(_)) => Ok(Moved::zero(layout)),
            (Value::List(words), Layout::Limbs(width, count)) if words.len() == count => {
                let mut parts = Vec::new();
                for (index, word) in words.into_iter().enumerate() {
                    let word = self.moved(word, Layout::Word(width))?;
                    parts.push(word.field(Bits::ZERO, width.bits(), width.bits() * index, layout));
                }
                Moved::union(layout, parts)
            }
            (value @ (Value::Literal(_) | Value::Total(_) | Value::Mask(..)), _) => {
                Ok(Moved::whole(Source::Local(self.settle(value, layout)?), layout))
            }
            _ => Err(WRONG_TYPE.into()),
        }
    }

    /// If `value` is made of results of the block, claims that it is the number `id`. The checker tests that.
    pub fn result_of_block(&mut self, id: Option<NumberId>, value: &Value) -> Outcome<Option<Value>> {
        let words = if let Value::List(words) = value { &words[..] } else { std::slice::from_ref(value) };
        let place = |word: &Value| if let Value::Place(place) = word { Some(*place) } else { None };
        let Some(places) = words.iter().map(place).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty()) else {
            return Ok(None);
        };
        let id = id.ok_or("no comment in the block has a formula for this")?;
        let layout = self.layout_of(id);
        if layout.is_word() != matches!(value, Value::Place(_)) {
            return Err(WRONG_TYPE.into());
        }
        self.block.as_mut().ok_or("there is no block")?.results.push((id, places));
        Ok(Some(Value::Moved(Moved::whole(Source::Number(id), layout))))
    }

    /// The checker proves only of results that they are written. To assume it of another word may be undefined
    /// behaviour, even if the value is dropped.
    pub fn assumes_only_results(&self) -> bool {
        let results = self.block.iter().flat_map(|block| &block.results).flat_map(|(_, places)| places);
        self.assumed.iter().all(|place| results.clone().any(|result| result == place))
    }

    /// The number that `value` is, whole and with this `layout`. Results of a block with no name are its last stage's.
    pub fn number(&mut self, value: Value, layout: Layout) -> Outcome<NumberId> {
        let last = self.routines.iter().rposition(Option::is_none).map(NumberId::Stage);
        let value = self.result_of_block(last, &value)?.unwrap_or(value);
        let moved = self.moved(if let Value::Signed(bits) = value { Value::Moved(bits) } else { value }, layout)?;
        match moved.runs[..] {
            [Run { source: source @ Source::Number(id), .. }] if moved == Moved::whole(source, self.layout_of(id)) => {
                Ok(id)
            }
            _ => Err("this is not the whole of an input, or of a stage's result".into()),
        }
    }

    /// `value`, which must be a word of this `layout`, as a sum.
    pub fn total(&mut self, value: Value, layout: Layout) -> Outcome<Total> {
        match value {
            _ if !layout.is_word() || value.layout().is_some_and(|found| found != layout) => Err(WRONG_TYPE.into()),
            Value::Total(total) => Ok(total),
            Value::Literal(constant) if constant.unbounded_shr(layout.bits().0) != 0 => Err(WRONG_TYPE.into()),
            Value::Literal(constant) => {
                // Adding `c` to every lane adds `c·(1 + 2^room + ...)`, and `1 - 2^room` is the inverse of that factor.
                let in_lane = |lanes: Swar| layout.bits().truncate(&(constant * -lanes.room().ones()));
                Ok(Total::constant(layout, self.swar.map_or(constant.into(), in_lane)))
            }
            Value::Moved(moved) if moved.runs.is_empty() => Ok(Total::of(layout, Vec::new())),
            Value::Moved(moved) if let Some(addend) = self.doubled_lanes(&moved)? => {
                Ok(Total::of(layout, vec![addend]))
            }
            _ => Ok(Total::of(layout, vec![Addend::new(self.settle(value, layout)?, 1)])),
        }
    }

    /// A whole word of lanes that is shifted left crosses their borders, so it can only be a multiple in a sum.
    fn doubled_lanes(&mut self, moved: &Moved) -> Outcome<Option<Addend>> {
        match moved.runs[..] {
            [Run { source, start: Bits::ZERO, len, at }]
                if self.swar.is_some() && at > Bits::ZERO && at + len == moved.layout.bits() =>
            {
                Ok(Some(Addend::new(self.local(source)?, at.power())))
            }
            _ => Ok(None),
        }
    }

    pub fn operand(&mut self, value: Value, width: Width) -> Outcome<Operand> {
        match value {
            Value::Literal(constant) => constant.try_into().map(Operand::Constant).map_err(|_| WRONG_TYPE.into()),
            _ => self.settle(value, Layout::Word(width)).map(Operand::Value),
        }
    }

    fn gather(&mut self, mut moved: Moved) -> Outcome<ValueId> {
        let layout = moved.layout;
        if let [Run { source, .. }] = moved.runs[..] {
            let value = self.local(source)?;
            if moved == Moved::whole(source, self.open()?.values[value.0].layout) {
                return Ok(value);
            }
        }
        if let Some(addend) = self.doubled_lanes(&moved)? {
            return self.settle(Value::Total(Total::of(layout, vec![addend])), layout);
        }
        if let Some(swar) = self.swar {
            moved = first_lane(&moved, swar.room()).ok_or("this does not treat all lanes alike")?;
        }
        let piece = |&Run { source, start, len, at }| Ok(Piece { source: self.local(source)?, start, len, at });
        let key = (moved.runs.iter().map(piece).collect::<Outcome<Vec<_>>>()?, layout);
        if let Some(&known) = self.open()?.gathered.get(&key) {
            return Ok(known);
        }
        let out = self.compute(layout, |out| Op::Gather { out, pieces: key.0.clone() })?;
        self.open()?.gathered.insert(key, out);
        Ok(out)
    }
}

/// The lowest lane of `moved`, if every other lane is made of its own bits in the same way.
fn first_lane(moved: &Moved, room: Bits) -> Option<Moved> {
    let first = moved.field(Bits::ZERO, room, Bits::ZERO, moved.layout);
    let lane = |base: Bits| Moved {
        runs: first.runs.iter().map(|run| Run { start: run.start + base, at: run.at + base, ..*run }).collect(),
        ..first
    };
    let all = Moved::union(moved.layout, Bits::ZERO.steps(moved.layout.bits(), room).map(lane)).ok()?;
    (all == *moved).then_some(first)
}
