//! Orders calls so that each comes well after those that it waits for. A processor looks only so far ahead for work.

use crate::ir::Call;
use crate::target::Cost;
use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::Range;

/// A call moves past at most this many others, which keeps few values live.
const WINDOW: usize = 12;
/// No processor looks further ahead than this, so a longer call is as good as one of this length.
const HORIZON: Cost = 1 << 20;

/// A call, with the values that it gives.
pub struct Timed {
    pub call: Call,
    pub values: Range<usize>,
    pub cost: Cost,
}

/// How long after its start a call's result is there, in the instructions that could have started meanwhile.
fn latency(cost: Cost) -> Cost {
    cost.min(HORIZON) * 3 / 2 + 30
}

/// `calls` in a new order. `results` are renumbered to match.
pub fn spread(calls: Vec<Timed>, results: &mut [usize], parameters: usize) -> Vec<Call> {
    // For each value, the longest chain of work that waits for it.
    let mut chains = vec![0; calls.last().map_or(parameters, |last| last.values.end)];
    for Timed { call, values, cost } in calls.iter().rev() {
        let chain = chains[values.clone()].iter().max().unwrap_or(&0) + latency(*cost);
        chains[values.start] = chain;
        call.arguments.iter().for_each(|&argument| chains[argument] = chains[argument].max(chain));
    }
    // For each value that has been placed, its new number and when it is there.
    let mut placed: Vec<_> = (0..chains.len()).map(|value| (value < parameters).then_some((value, 0))).collect();
    let (mut waiting, mut ordered, mut next, mut now) = (VecDeque::from(calls), Vec::new(), parameters.., 0);
    loop {
        let start =
            |call: &Call| call.arguments.iter().try_fold(now, |start: Cost, &value| Some(start.max(placed[value]?.1)));
        let near = waiting.iter().take(WINDOW).enumerate();
        let ready =
            near.filter_map(|(index, timed)| Some((start(&timed.call)?, Reverse(chains[timed.values.start]), index)));
        let Some((start, Timed { call, values, cost })) =
            ready.min().and_then(|(start, _, index)| Some((start, waiting.remove(index)?)))
        else {
            break;
        };
        values.zip(&mut next).for_each(|(old, new)| placed[old] = Some((new, start + latency(cost))));
        now = start + cost.min(HORIZON);
        ordered.push(call);
    }
    let values = ordered.iter_mut().flat_map(|call| &mut call.arguments).chain(results);
    values.for_each(|value| *value = placed[*value].expect("the first waiting call is always ready").0);
    ordered
}
