//! Addition chains: a fixed power of an element, as products and runs of squarings.

use crate::ir::{Call, Callee, Operation, StepName, TurnInputs};
use crate::units::{Bits, Width};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// A table of odd powers takes at most this much, unless an element is longer. A stack frame on BPF has 512 bytes.
const TABLE: Bits = Bits(2048);
const SHORT_ELEMENT: Bits = Bits(512);
const MAX_WINDOW: u32 = 5;
/// Runs of ones that are shorter than this are left to the windows.
const LONG_RUN: u32 = 12;

/// Calls that give one value each, after so many parameters.
#[derive(Clone)]
pub struct Calls {
    pub calls: Vec<Call>,
    /// How many values there are so far.
    pub values: usize,
}

impl Calls {
    pub fn after(parameters: usize) -> Self {
        Self { calls: Vec::new(), values: parameters }
    }

    /// Adds a call that gives `N` values.
    pub fn call<const N: usize>(&mut self, callee: Callee, arguments: &[usize]) -> [usize; N] {
        self.calls.push(Call::new(callee, arguments));
        self.values += N;
        std::array::from_fn(|nth| self.values - N + nth)
    }

    pub fn product(&mut self, a: usize, b: usize) -> usize {
        self.call::<1>(Callee::Step(StepName::Operation(Operation::Mul)), &[a, b])[0]
    }

    /// `value`, squared so many times.
    pub fn squared(&mut self, value: usize, turns: u32) -> usize {
        let turn = Box::new(Callee::Step(StepName::Operation(Operation::Square)));
        if turns == 0 {
            value
        } else {
            self.call::<1>(Callee::Loop { turn, turns: turns as usize, inputs: TurnInputs::default() }, &[value])[0]
        }
    }

    /// About how long they take, in a type whose elements have so many `bits`. A square takes four fifths of a product.
    pub fn cost(&self, bits: Bits) -> usize {
        let cost = |call: &Call| if let Callee::Loop { turns, .. } = call.callee { 4 * turns } else { 5 };
        let work: usize = self.calls.iter().map(cost).sum();
        if bits > Width::W64.bits() {
            return work;
        }
        // Products of one word overlap, unless one waits for another.
        let mut ready = vec![0; self.values - self.calls.len()];
        for call in &self.calls {
            ready.push(call.arguments.iter().map(|&value| ready[value]).max().unwrap_or(0) + cost(call));
        }
        ready.into_iter().fold(work * 2 / 3, usize::max)
    }

    /// Adds the calls for `base` to a positive `exponent`, in a type whose elements have so many `bits`.
    pub fn power(&mut self, base: usize, exponent: &BigInt, bits: Bits) -> usize {
        let digits = Vec::from_iter((0..exponent.bits()).rev().map(|index| exponent.bit(index)));
        let entries = if bits > SHORT_ELEMENT { u32::MAX } else { TABLE.0 / bits.round_up(Width::W64.bits()).0 };
        let windows = (1..=MAX_WINDOW).filter(|window| 1 << (window - 1) <= entries);
        let mut runs = digits.chunk_by(|a, b| a == b).filter(|run| run[0]).map(|run| run.len() as u32);
        let leading = runs.next().filter(|&len| len >= LONG_RUN);
        // The way to the leading run may as well pass one of the longest others.
        let mut others = Vec::from_iter(runs.filter(|&len| Some(len) < leading).chain([1]));
        others.sort_unstable();
        others.dedup();
        let stops = others.iter().rev().take(3).chain([&1]).filter_map(|&stop| Some(Some((leading?, stop))));
        let ways = stops.chain([None]).flat_map(|run| windows.clone().map(move |window| (run, window)));
        let attempt = |(run, window)| {
            let (odd_powers, runs) = (vec![base], [(1, base)].into());
            let mut chain = Chain { calls: self.clone(), odd_powers, square: None, runs };
            let power = chain.high_bits_first(&digits, run, window);
            (chain.calls, power)
        };
        let from_below = (bits <= Width::W64.bits()).then(|| {
            let mut calls = self.clone();
            let power = calls.low_bits_first(base, exponent);
            (calls, power)
        });
        let power;
        (*self, power) = ways
            .map(attempt)
            .chain(from_below)
            .min_by_key(|(calls, _)| calls.cost(bits))
            .expect("a window of one bit fits");
        power
    }

    /// It takes a product for each one in the exponent, but only the squares wait for each other.
    fn low_bits_first(&mut self, mut base: usize, exponent: &BigInt) -> usize {
        let (mut power, mut place) = (None, 0);
        for bit in (0..exponent.bits() as u32).filter(|&bit| exponent.bit(bit.into())) {
            base = self.squared(base, bit - std::mem::replace(&mut place, bit));
            power = Some(power.map_or(base, |power| self.product(power, base)));
        }
        power.expect("the exponent is positive")
    }
}

struct Chain {
    calls: Calls,
    /// The powers 1, 3, 5 and so on, as far as they have been needed, and the square that leads from each to the next.
    odd_powers: Vec<usize>,
    square: Option<usize>,
    /// The powers whose exponent is so many ones.
    runs: BTreeMap<u32, usize>,
}

impl Chain {
    /// Sliding windows. If the `leading` run of ones is built first, by way of a shorter one, its parts serve as well.
    fn high_bits_first(&mut self, digits: &[bool], leading: Option<(u32, u32)>, window: u32) -> usize {
        let mut power = leading.map(|(len, stop)| self.run_by_way_of(len, stop));
        let (mut rest, mut zeros) = (&digits[leading.map_or(0, |(len, _)| len as usize)..], 0);
        while let [first, after @ ..] = rest {
            if !first {
                (rest, zeros) = (after, zeros + 1);
                continue;
            }
            let ones = rest.iter().take_while(|&&digit| digit).count() as u32;
            let (&run, &of_run) = self.runs.range(..=ones).next_back().expect("the base is a run of one");
            let in_window =
                rest.iter().take(window as usize).rposition(|&digit| digit).map_or(1, |last| last as u32 + 1);
            let (len, factor) = match run >= in_window {
                true => (run, of_run),
                false => {
                    let odd = rest[..in_window as usize].iter().fold(0, |high, &digit| 2 * high + usize::from(digit));
                    (in_window, self.odd_power(odd))
                }
            };
            power = Some(power.map_or(factor, |power| self.appended(power, zeros + len, factor)));
            (rest, zeros) = (&rest[len as usize..], 0);
        }
        self.calls.squared(power.expect("the exponent is positive"), zeros)
    }

    /// The power whose exponent is that of `high`, and then that of `low` in `len` bits.
    fn appended(&mut self, high: usize, len: u32, low: usize) -> usize {
        let shifted = self.calls.squared(high, len);
        self.calls.product(shifted, low)
    }

    fn odd_power(&mut self, odd: usize) -> usize {
        while self.odd_powers.len() <= odd / 2 {
            let square = *self.square.get_or_insert_with(|| self.calls.squared(self.odd_powers[0], 1));
            self.odd_powers.push(self.calls.product(self.odd_powers[self.odd_powers.len() - 1], square));
        }
        self.odd_powers[odd / 2]
    }

    /// A run of `len` ones, by the chain of continued fractions that passes `stop`.
    fn run_by_way_of(&mut self, len: u32, stop: u32) -> usize {
        let (times, rest) = (len / stop, len % stop);
        if stop > 1 {
            self.run_by_way_of(stop, rest.max(1));
        }
        let mut done = stop;
        for bit in (0..times.ilog2()).rev() {
            done = self.joined(done, done);
            done = if times >> bit & 1 == 1 { self.joined(done, stop) } else { done };
        }
        done = if rest > 0 { self.joined(done, rest) } else { done };
        self.runs[&done]
    }

    /// Makes the run that is as long as two that there are, and gives its length.
    fn joined(&mut self, high: u32, low: u32) -> u32 {
        let run = self.appended(self.runs[&high], low, self.runs[&low]);
        self.runs.insert(high + low, run);
        high + low
    }
}
