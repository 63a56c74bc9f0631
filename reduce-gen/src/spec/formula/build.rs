//! Turns a trace into parts. Each run of like turns either stays a loop, with a part of its own, or is unrolled.

use super::graph::{Graph, Loop, Node, NodeId, Operator, PartId, Sort};
use super::limit::{MAX_OPERATIONS, too_long};
use super::part::{self, Part, Unused};
use super::trace::{Entry, Event, Operand, Trace};
use super::turns::{self, Rolled, Turn};
use num_bigint::BigInt;
use proc_macro2::Span;
use std::collections::BTreeSet;
use syn::{Error, Result};

/// A loop is unrolled up to this size, in which a product counts as [`PRODUCT`] sums.
const SHORT_LOOP: usize = 48;
const PRODUCT: usize = 4;
/// One that only adds up terms is unrolled up to this size, since they then share their reductions.
const SHORT_SUM: usize = 2000;
/// Several turns are taken as one up to this size, and up to so many.
const GROUP: usize = 96;
const MAX_GROUPED: usize = 4;
/// The most entries in the streams and tables of one loop. A 16-bit chip can count them.
const MAX_ENTRIES: usize = u16::MAX as usize;

/// Where a result of a formula comes from.
#[derive(Clone)]
pub enum Source {
    /// The value of the parameters with this position.
    Parameter(usize),
    Known(Node),
    /// This result of its part.
    Part(usize),
}

/// How a formula is called.
#[derive(Clone)]
pub struct Callee {
    pub part: PartId,
    /// The position of each parameter of that, among all the values of the formula's.
    pub inputs: Vec<usize>,
    /// One for each result of [`Event::Call`].
    pub sources: Vec<Source>,
}

pub struct Builder<'a> {
    name: &'a str,
    trace: &'a Trace,
    last_uses: Vec<usize>,
    /// By the positions of their formulas. All that the trace calls are there.
    callees: &'a [Option<Callee>],
    parts: &'a mut Vec<Part>,
    p: &'a BigInt,
    graph: Graph,
    /// The node of each entry that has one.
    nodes: Vec<NodeId>,
    /// How many operations the graph has, and how many of its nodes that counts.
    operations: usize,
    counted: usize,
}

/// The graph of `trace` and its results. The turns of its loops are added to `parts`.
pub fn graph(
    name: &str,
    trace: &Trace,
    callees: &[Option<Callee>],
    parts: &mut Vec<Part>,
    p: &BigInt,
) -> Result<(Graph, Vec<NodeId>)> {
    let (last_uses, nodes) = (trace.last_uses(), vec![NodeId(usize::MAX); trace.entries.len()]);
    let mut builder = Builder {
        name,
        trace,
        last_uses,
        callees,
        parts,
        p,
        graph: Graph::default(),
        nodes,
        operations: 0,
        counted: 0,
    };
    builder.entries(0..trace.entries.len())?;
    let results = builder.all(&trace.results);
    Ok((builder.graph, results))
}

impl Builder<'_> {
    fn node(&mut self, operand: &Operand) -> NodeId {
        match operand {
            Operand::Constant(constant) => self.graph.intern(Node::Constant((**constant).clone()), &[Sort::Element]),
            Operand::Truth(truth) => self.graph.intern(Node::Truth(*truth), &[Sort::Flag]),
            Operand::Traced(position) => self.nodes[*position],
        }
    }

    fn all(&mut self, operands: &[Operand]) -> Vec<NodeId> {
        operands.iter().map(|operand| self.node(operand)).collect()
    }

    fn set(&mut self, position: usize, node: NodeId) {
        self.nodes[position] = node;
        if let Some(name) = &self.trace.entries[position].name {
            self.graph.names.entry(node).or_insert_with(|| name.clone());
        }
    }

    fn entries(&mut self, mut range: Turn) -> Result<()> {
        while let Some(position) = range.next() {
            let Entry { event, operands, sort, span, .. } = &self.trace.entries[position];
            let operands = self.all(operands);
            let node = match (event, &operands[..]) {
                (Event::Parameter, _) => Some(self.graph.parameter(*sort)),
                (Event::Copy, &[value]) => Some(value),
                (Event::Add | Event::AddTerm, &[a, b]) => Some(self.graph.add(Node::Add(a, b), self.p)),
                (Event::Sub, &[a, b]) => Some(self.graph.add(Node::Sub(a, b), self.p)),
                (Event::Mul, &[a, b]) => Some(self.graph.add(Node::Mul(a, b), self.p)),
                (Event::Apply(operator @ Operator::Extension(level, _)), _) => {
                    let first =
                        self.graph.intern(Node::Apply(operator.clone(), operands), &vec![*sort; level.dimension()]);
                    (0..level.dimension()).for_each(|nth| self.set(position + 1 + nth, NodeId(first.0 + nth)));
                    None
                }
                (Event::Apply(operator), _) => Some(self.graph.add(Node::Apply(operator.clone(), operands), self.p)),
                (Event::Call(formula), _) => {
                    let results = self.call(*formula, &operands);
                    results.into_iter().zip(position + 1..).for_each(|(result, position)| self.set(position, result));
                    None
                }
                (Event::LoopStart, _) => {
                    range.start = self.repeat(position)?;
                    None
                }
                _ => None,
            };
            self.graph.summed.extend(node.filter(|_| *event == Event::AddTerm));
            node.into_iter().for_each(|node| self.set(position, node));
            self.count(*span)?;
        }
        Ok(())
    }

    /// Counts the nodes that are new, which are written at `span`.
    fn count(&mut self, span: Span) -> Result<()> {
        self.operations +=
            self.graph.nodes[self.counted..].iter().map(|node| part::operations(node, self.parts)).sum::<usize>();
        self.counted = self.graph.nodes.len();
        if self.operations <= MAX_OPERATIONS { Ok(()) } else { Err(too_long(span)) }
    }

    /// The results of `operator`, which runs `part`.
    fn apply(&mut self, operator: Operator, part: PartId, arguments: Vec<NodeId>) -> Vec<NodeId> {
        let sorts = self.parts[part.0].gives();
        if sorts.is_empty() {
            return Vec::new();
        }
        let first = self.graph.intern(Node::Apply(operator, arguments), &sorts).0;
        (first..first + sorts.len()).map(NodeId).collect()
    }

    fn call(&mut self, formula: usize, values: &[NodeId]) -> Vec<NodeId> {
        let Callee { part, inputs, sources } = self.callees[formula].as_ref().expect("callees are built first");
        let (body, arguments) = (&self.parts[part.0], Vec::from_iter(inputs.iter().map(|&position| values[position])));
        // There is nothing to price in a formula that only hands its work on.
        let is_trivial = body.graph.nodes.iter().filter(|node| part::operations(node, self.parts) > 0).nth(1).is_none();
        // An operation of an extension is a call, unless a part of it vanishes.
        let is_zero = |argument: &NodeId| self.graph.nodes[argument.0] == Node::Constant(BigInt::ZERO);
        let is_called = body.extensions().next().is_some() && !arguments.iter().any(is_zero);
        let results = match is_trivial && !is_called {
            true => body.copy_into(&mut self.graph, arguments, &BTreeSet::new(), self.parts, self.p),
            false => self.apply(Operator::Call(*part), *part, arguments),
        };
        let result = |source: &Source| match source {
            Source::Parameter(position) => values[*position],
            Source::Known(node) => self.graph.add(node.clone(), self.p),
            Source::Part(nth) => results[*nth],
        };
        sources.iter().map(result).collect()
    }

    /// Builds the loop that starts at `start`, and gives the position after it.
    fn repeat(&mut self, start: usize) -> Result<usize> {
        let (trace, (all, end)) = (self.trace, turns::of_loop(self.trace, start));
        let Event::LoopEnd { repeats } = trace.entries[end].event else { unreachable!("this is the end") };
        let (before, repeated) = (self.graph.nodes.len(), self.graph.repeated);
        for run in all.chunk_by(|a, b| turns::are_alike(trace, a, b)) {
            let repeats = if run.last() == all.last() { repeats } else { 0 };
            if self.roll(run, repeats)? {
                continue;
            }
            let (unrolled, repeated) = run.split_at(if repeats > 0 { run.len().saturating_sub(2) } else { run.len() });
            unrolled.iter().try_for_each(|turn| self.entries(turn.clone()))?;
            if repeats > 0 && !self.roll(repeated, repeats)? {
                let message = "this loop could not be followed; this is a bug in reduce-gen, please report it";
                return Err(Error::new(trace.entries[start].span, message));
            }
        }
        let written = self.graph.nodes.len() - before - (self.graph.repeated - repeated);
        self.graph.repeated += written - written / all.len().max(1);
        Ok(end + 1)
    }

    /// Builds `run` and so many `repeats` of its last turn from one part, unless it is better taken turn by turn.
    fn roll(&mut self, run: &[Turn], repeats: usize) -> Result<bool> {
        let constant = |operand: &Operand| match operand {
            Operand::Constant(constant) => Some((**constant).clone()),
            Operand::Traced(position) if let Node::Constant(constant) = &self.graph.nodes[self.nodes[*position].0] => {
                Some(constant.clone())
            }
            _ => None,
        };
        let rolled = turns::rolled(self.trace, run, &self.last_uses, &constant);
        let Some(Rolled { turn, state, fixed, streams, tables }) = rolled else { return Ok(false) };
        if run.len() * (streams.len() + tables.len()) > if repeats > 0 { 0 } else { MAX_ENTRIES } {
            return Ok(false);
        }
        let (earlier, name) = (self.parts.len(), format!("a turn in {}", self.name.trim_start_matches("a turn in ")));
        let (body, results) = graph(&name, &turn, self.callees, self.parts, self.p)?;
        let (part, turns) = (Part::new(name, &body, &results, Unused::Keep, self.parts).0, run.len() + repeats);
        let has_terms = streams.iter().any(|stream| self.trace.sort_of(&stream[0]) == Sort::Element);
        let limit = if has_terms && only_adds_up(&part) { SHORT_SUM } else { SHORT_LOOP };
        let stays = size(&part, self.parts).saturating_mul(turns) > limit;
        if !stays && repeats == 0 {
            self.parts.truncate(earlier);
            return Ok(false);
        }

        let group = if stays && repeats == 0 { turns_at_once(&part, run.len(), self.parts, self.p) } else { 1 };
        if group > 1 {
            self.parts.truncate(earlier);
            let (odd, rest) = run.split_at(run.len() % group);
            let grouped = Vec::from_iter(rest.chunks(group).map(|turns| turns[0].start..turns[group - 1].end));
            odd.iter().try_for_each(|turn| self.entries(turn.clone()))?;
            if !self.roll(&grouped, 0)? {
                grouped.into_iter().try_for_each(|turns| self.entries(turns))?;
            }
            return Ok(true);
        }

        let (mut values, fixed) = (Vec::from_iter(state.iter().map(|(_, first)| self.node(first))), self.all(&fixed));
        if stays && !values.is_empty() {
            let is_same = |known: &Part| {
                (&known.graph.nodes, &known.graph.sorts, &known.results)
                    == (&part.graph.nodes, &part.graph.sorts, &part.results)
            };
            let turn = PartId(self.parts.iter().position(is_same).unwrap_or(self.parts.len()));
            self.parts.extend((turn.0 == self.parts.len()).then_some(part));
            let operator = Operator::Loop(Loop { turn, turns, fixed: fixed.len(), streams: streams.len(), tables });
            let arguments = [values, fixed, self.all(&streams.concat())].concat();
            values = self.apply(operator, turn, arguments);
        } else if !stays {
            for _ in 0..turns {
                values = part.copy_into(
                    &mut self.graph,
                    [values, fixed.clone()].concat(),
                    &BTreeSet::new(),
                    self.parts,
                    self.p,
                );
            }
        }
        let last = run[run.len() - 1].start;
        state.iter().zip(values).for_each(|((at, _), value)| self.set(last + at, value));
        self.count(self.trace.entries[last - 1].span).map(|()| true)
    }
}

/// About how much code a turn takes.
fn size(turn: &Part, parts: &[Part]) -> usize {
    let weight = |node: &Node| match node {
        Node::Mul(..) => PRODUCT,
        Node::Apply(Operator::Call(callee), _) => parts[callee.0].operations * PRODUCT / 2,
        Node::Apply(Operator::Extension(..), _) => part::operations(node, parts) * PRODUCT,
        Node::Apply(Operator::Loop(_) | Operator::Invert | Operator::Power(_), _) => SHORT_LOOP,
        _ => part::operations(node, parts),
    };
    turn.graph.nodes.iter().map(weight).sum::<usize>().max(1)
}

/// How many of so many `turns` to take as one. A value of the state that is only added to then stays unreduced between them.
fn turns_at_once(turn: &Part, turns: usize, parts: &[Part], p: &BigInt) -> usize {
    let most = (GROUP / size(turn, parts)).min(MAX_GROUPED).min(turns / 4);
    if most < 2 {
        return 1;
    }
    let whole = turn.merging(&(0..parts.len()).map(PartId).collect(), parts, p);
    let (nodes, mut is_factor) = (&whole.graph.nodes, vec![false; whole.graph.nodes.len()]);
    for (index, node) in nodes.iter().enumerate().rev() {
        let is_needed = is_factor[index] || !matches!(node, Node::Add(..) | Node::Sub(..));
        node.operands().into_iter().for_each(|operand| is_factor[operand.0] |= is_needed);
    }
    let is_summed =
        |(state, next): (usize, &NodeId)| !is_factor[state] && matches!(nodes[next.0], Node::Add(..) | Node::Sub(..));
    let sizes = (2..=most).rev().filter(|_| whole.results.iter().enumerate().any(is_summed));
    sizes.min_by_key(|&size| turns % size).unwrap_or(1)
}

/// Whether the state of `turn` meets nothing but sums and differences.
fn only_adds_up(turn: &Part) -> bool {
    let mut has_state = Vec::new();
    for node in &turn.graph.nodes {
        let meets_state = node.operands().iter().any(|operand| has_state[operand.0]);
        if meets_state && !matches!(node, Node::Add(..) | Node::Sub(..)) {
            return false;
        }
        has_state.push(meets_state || has_state.len() < turn.results.len());
    }
    true
}
