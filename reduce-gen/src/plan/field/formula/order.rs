//! Orders calls so that each comes well after those that it waits for. A processor looks only so far ahead for work.

use crate::ir::Call;
use crate::target::Cost;
use std::cmp::Reverse;
use std::collections::VecDeque;

/// A call moves past at most this many others, which keeps few values live.
const WINDOW: usize = 12;

/// How long after its start a call's result is there, in the instructions that could have started meanwhile.
fn latency(cost: Cost) -> Cost {
    cost * 3 / 2 + 30
}

/// `calls`, which come with their costs, in a new order. `results` are renumbered to match.
pub fn spread(calls: Vec<(Call, Cost)>, results: &mut [usize], parameters: usize) -> Vec<Call> {
    // For each value, the longest chain of work that waits for it.
    let mut chains = vec![0; parameters + calls.len()];
    for (index, (call, cost)) in calls.iter().enumerate().rev() {
        let chain = chains[parameters + index] + latency(*cost);
        chains[parameters + index] = chain;
        call.arguments.iter().for_each(|&argument| chains[argument] = chains[argument].max(chain));
    }
    // For each value that has been placed, its new number and when it is there.
    let mut placed: Vec<_> = (0..chains.len()).map(|value| (value < parameters).then_some((value, 0))).collect();
    let mut waiting: VecDeque<_> = (parameters..).zip(calls).collect();
    let (mut ordered, mut now) = (Vec::new(), 0);
    loop {
        let start =
            |call: &Call| call.arguments.iter().try_fold(now, |start: Cost, &value| Some(start.max(placed[value]?.1)));
        let near = waiting.iter().take(WINDOW).enumerate();
        let ready = near.filter_map(|(index, (value, (call, _)))| Some((start(call)?, Reverse(chains[*value]), index)));
        let Some((start, (value, (call, cost)))) =
            ready.min().and_then(|(start, _, index)| Some((start, waiting.remove(index)?)))
        else {
            break;
        };
        (placed[value], now) = (Some((parameters + ordered.len(), start + latency(cost))), start + cost);
        ordered.push(call);
    }
    let values = ordered.iter_mut().flat_map(|call| &mut call.arguments).chain(results);
    values.for_each(|value| *value = placed[*value].expect("the first waiting call is always ready").0);
    ordered
}
