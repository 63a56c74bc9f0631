//! Finds the loop that some turns of a trace are: one turn, and where each of its inputs comes from.

use super::graph::Sort;
use super::trace::{Entry, Event, Operand, Trace};
use num_bigint::BigInt;
use std::collections::BTreeMap;
use std::ops::Range;

/// The positions of the entries of a turn.
pub type Turn = Range<usize>;

/// Where an operand from outside its turn comes from.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Input {
    /// The entry at this offset in the turn before, and what the first turn has for it.
    State(usize, Operand),
    Fixed(Operand),
    /// A value for each turn, from before them all.
    Stream(Vec<Operand>),
    Table(Vec<BigInt>),
}

impl Input {
    /// A turn takes them in this order.
    fn kind(&self) -> u8 {
        match self {
            Self::State(..) => 0,
            Self::Fixed(_) => 1,
            Self::Stream(_) => 2,
            Self::Table(_) => 3,
        }
    }
}

pub struct Rolled {
    /// Its parameters are those of [`super::graph::Loop`].
    pub turn: Trace,
    /// For each value of the state: its offset in a turn, and what it starts as.
    pub state: Vec<(usize, Operand)>,
    pub fixed: Vec<Operand>,
    pub streams: Vec<Vec<Operand>>,
    pub tables: Vec<Vec<BigInt>>,
}

/// The turns of the loop that starts at `start`, and the position of its end.
pub fn of_loop(trace: &Trace, start: usize) -> (Vec<Turn>, usize) {
    let (mut depth, mut turns) = (0, Vec::<Turn>::new());
    for (position, entry) in trace.entries.iter().enumerate().skip(start + 1) {
        match entry.event {
            Event::LoopEnd { .. } if depth == 0 => return (turns, position),
            Event::Turn if depth == 0 => turns.push(position + 1..position),
            Event::LoopStart => depth += 1,
            Event::LoopEnd { .. } => depth -= 1,
            _ => {}
        }
        turns.last_mut().into_iter().for_each(|turn| turn.end = position + 1);
    }
    unreachable!("every loop that starts ends")
}

/// Its offset in `turn`, if it is from there.
fn offset(operand: &Operand, turn: &Turn) -> Option<usize> {
    if let Operand::Traced(position) = operand
        && turn.contains(position)
    {
        Some(position - turn.start)
    } else {
        None
    }
}

/// Whether they differ only in what they take from outside.
pub fn are_alike(trace: &Trace, first: &Turn, second: &Turn) -> bool {
    let is_alike = |(a, b): (&Entry, &Entry)| {
        let offsets = b.operands.iter().map(|operand| offset(operand, second));
        a.event == b.event && a.sort == b.sort && a.operands.iter().map(|operand| offset(operand, first)).eq(offsets)
    };
    first.len() == second.len() && trace.entries[first.clone()].iter().zip(&trace.entries[second.clone()]).all(is_alike)
}

/// `column` has an operand for each of `turns`. `constant` says what one from before them is, if that is known.
fn input(column: Vec<Operand>, turns: &[Turn], constant: &dyn Fn(&Operand) -> Option<BigInt>) -> Option<Input> {
    let is_before = |operand: &Operand| !matches!(*operand, Operand::Traced(position) if position >= turns[0].start);
    if !column.iter().all(is_before) {
        let handed_on = offset(&column[1], &turns[0])?;
        let is_state =
            column[1..].iter().zip(turns).all(|(operand, before)| offset(operand, before) == Some(handed_on));
        return is_state.then(|| Input::State(handed_on, column[0].clone()));
    }
    Some(match column.iter().map(constant).collect::<Option<Vec<_>>>() {
        Some(table) if table.iter().all(|entry| *entry == table[0]) => {
            Input::Fixed(Operand::Constant(table[0].clone().into()))
        }
        Some(table) => Input::Table(table),
        None if column.iter().all(|operand| *operand == column[0]) => Input::Fixed(column[0].clone()),
        None => Input::Stream(column),
    })
}

/// `turns` that are alike, as one loop of two or more. It gives nothing if a value of any but the last outlives the next.
pub fn rolled(
    trace: &Trace,
    turns: &[Turn],
    last_uses: &[usize],
    constant: &dyn Fn(&Operand) -> Option<BigInt>,
) -> Option<Rolled> {
    let (last, earlier) = turns.split_last().filter(|_| turns.len() > 1)?;
    let outlives = |position: usize| last_uses[position] >= last.end;
    if earlier.iter().flat_map(Turn::clone).any(outlives) {
        return None;
    }
    // The input of each operand that has one, in order, and the first use, sort and name of each that is a parameter.
    let (mut taken, mut inputs) = (Vec::new(), BTreeMap::new());
    for (at, entry) in trace.entries[last.clone()].iter().enumerate() {
        for (nth, operand) in entry.operands.iter().enumerate().filter(|(_, operand)| offset(operand, last).is_none()) {
            let column = turns.iter().map(|turn| trace.entries[turn.start + at].operands[nth].clone());
            let input = input(column.collect(), turns, constant)?;
            if !matches!(input, Input::Fixed(Operand::Constant(_) | Operand::Truth(_))) {
                let name =
                    if let Operand::Traced(source) = *operand { trace.entries[source].name.clone() } else { None };
                inputs.entry(input.clone()).or_insert((taken.len(), trace.sort_of(operand), name));
            }
            taken.push(input);
        }
    }
    for at in (0..last.len()).filter(|at| outlives(last.start + at)) {
        let sort = trace.entries[last.start + at].sort;
        let unread = if sort == Sort::Flag { Operand::Truth(false) } else { Operand::Constant(BigInt::ZERO.into()) };
        if !inputs.keys().any(|input| matches!(input, Input::State(known, _) if *known == at)) {
            inputs.insert(Input::State(at, unread), (taken.len() + at, sort, None));
        }
    }

    let (mut turn, mut parameters) = (Trace::default(), BTreeMap::new());
    let (mut state, mut fixed, mut streams, mut tables) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (count, span) = (inputs.len(), trace.entries[last.start - 1].span);
    // Within each kind they go by their first use, so that two loops with like turns get one part.
    let mut inputs = Vec::from_iter(inputs);
    inputs.sort_by_key(|(input, (first_use, ..))| (input.kind(), *first_use));
    for (input, (_, sort, name)) in inputs {
        parameters.insert(input.clone(), Operand::Traced(turn.entries.len()));
        turn.entries.push(Entry { event: Event::Parameter, operands: Vec::new(), sort, span, name });
        match input {
            Input::State(at, first) => state.push((at, first)),
            Input::Fixed(operand) => fixed.push(operand),
            Input::Stream(column) => streams.push(column),
            Input::Table(column) => tables.push(column),
        }
    }
    let mut taken = taken.into_iter();
    for entry in &trace.entries[last.clone()] {
        let moved = |operand: &Operand| match offset(operand, last) {
            Some(at) => Operand::Traced(count + at),
            None => match taken.next().expect("each was listed above") {
                Input::Fixed(known @ (Operand::Constant(_) | Operand::Truth(_))) => known,
                input => parameters[&input].clone(),
            },
        };
        turn.entries.push(Entry { operands: entry.operands.iter().map(moved).collect(), ..entry.clone() });
    }
    turn.results = state.iter().map(|(at, _)| Operand::Traced(count + at)).collect();
    Some(Rolled { turn, state, fixed, streams, tables })
}
