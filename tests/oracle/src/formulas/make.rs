//! Makes a formula at random.

use super::{ENTRIES, Expression, FLAGS, Flag, Formula, Index, Language, PARAMETERS, Spelling, Statement, Unary};
use crate::{BigInt, Random, div_rem};

struct Maker<'a> {
    random: &'a mut Random,
    p: &'a BigInt,
    language: Language,
    /// How many variables are in scope, how many loops enclose this, and how many helpers there are.
    variables: usize,
    loops: usize,
    helpers: usize,
    /// Whether the counter of the innermost loop may be read.
    is_counted: bool,
}

fn binary(sign: char, a: Expression, b: Expression) -> Expression {
    Expression::Binary(sign, [a, b].into())
}

impl Maker<'_> {
    fn below(&mut self, count: usize) -> usize {
        self.random.within(0..=count as u32 - 1) as usize
    }

    /// Recent ones are likelier, so that most of the body counts.
    fn variable(&mut self) -> usize {
        if self.random.one_in(3) { self.below(self.variables) } else { self.variables - 1 - self.below(4) }
    }

    fn distinct<const N: usize>(&mut self) -> [usize; N] {
        let mut left = Vec::from_iter(self.variables.saturating_sub(7)..self.variables);
        [(); N].map(|()| left.remove(self.below(left.len())))
    }

    fn index(&mut self) -> Option<Index> {
        self.is_counted.then(|| Index {
            depth: self.loops - 1,
            step: self.random.pick(&[1, 1, 3]),
            first: self.below(ENTRIES),
        })
    }

    fn value(&mut self) -> Expression {
        match self.index().filter(|_| self.random.one_in(4)) {
            Some(index) => {
                self.random.pick(&[Expression::Table(index), Expression::Array(index), Expression::Counter(index)])
            }
            None => Expression::Value(self.variable()),
        }
    }

    fn number(&mut self) -> BigInt {
        let choices = [0.into(), 1.into(), self.random.bits(5), self.p - 3, self.p / 2 + 1, self.random.bits(40)];
        let constant = if self.random.one_in(2) { self.random.below(self.p) } else { self.random.pick(&choices) };
        div_rem(&constant, self.p).1
    }

    fn constant(&mut self) -> Expression {
        Expression::Constant(self.number())
    }

    fn flag(&mut self, depth: u32) -> Flag {
        match (self.random.within(0..=if depth == 0 { 4 } else { 7 }), self.index()) {
            (0, Some(index)) => Flag::Parity(index),
            (1 | 2, Some(index)) => Flag::Array(index),
            (0..=2, _) => Flag::Variable(self.below(FLAGS)),
            (3, _) => Flag::Equal([self.value(), self.value()]),
            (4, _) => Flag::IsZero(self.expression(depth.min(1))),
            (5, _) => Flag::Not(self.flag(depth - 1).into()),
            _ => Flag::Binary(
                self.random.pick(&["&", "|", "^", "==", "!="]),
                [self.flag(depth - 1), self.flag(depth - 1)].into(),
            ),
        }
    }

    fn expression(&mut self, depth: u32) -> Expression {
        let Some(depth) = depth.checked_sub(1) else { return self.value() };
        let small = Unary::Times(self.random.pick(&[0, 1, 3, 3, 8, 21, 121_665, u32::MAX]));
        match self.random.within(0..=[11, 13, 17][self.language as usize]) {
            0 => self.value(),
            1 => binary(self.random.pick(&['*', '*', '+', '-']), self.constant(), self.expression(depth)),
            2..=4 => {
                let unary =
                    self.random.pick(&[Unary::Negate, Unary::Square, Unary::Square, Unary::Double, small, small]);
                Expression::Unary(unary, self.expression(depth).into())
            }
            5..=7 => binary('*', self.expression(depth.min(1)), self.expression(depth.min(1))),
            8..=11 => binary(self.random.pick(&['+', '-']), self.expression(depth), self.expression(depth)),
            12 => Expression::Unary(Unary::Power(self.random.pick(&[0, 3, 5, 7])), self.value().into()),
            13 => {
                let count = self.below(4) + 1;
                Expression::Dot([(); 2].map(|()| (0..count).map(|_| self.value()).collect()), self.random.one_in(2))
            }
            14 if self.loops == 0 => Expression::Unary(
                self.random.pick(&[Unary::Invert, Unary::Power(0x1_0001)]),
                self.expression(depth).into(),
            ),
            _ => Expression::Select([self.expression(depth), self.expression(depth)].into(), self.flag(1).into()),
        }
    }

    /// One `let`, or a few in a pattern that the planner looks for.
    fn lets(&mut self) -> Vec<Statement> {
        let [a, b, c, d] = [(); 4].map(|()| self.value());
        let product = |a: &Expression, b: &Expression| binary('*', a.clone(), b.clone());
        let values = match self.random.within(0..=10) {
            0 => vec![binary('-', product(&a, &c), product(&b, &d)), binary('+', product(&a, &d), product(&b, &c))],
            1 => vec![binary('+', product(&a, &b), product(&c, &a)), binary('-', product(&a, &b), product(&c, &d))],
            2 => {
                let (count, is_prepared) = (self.random.within(2..=20), self.random.one_in(3));
                let add = |sum, _| {
                    let factor = if is_prepared { self.constant() } else { self.value() };
                    binary(self.random.pick(&['+', '+', '-']), sum, binary('*', factor, self.value()))
                };
                vec![(0..count).fold(a, add)]
            }
            _ => vec![self.expression(3)],
        };
        self.variables += values.len();
        values.into_iter().map(Statement::Let).collect()
    }

    fn block(&mut self, count: usize) -> Vec<Statement> {
        let outer = self.variables;
        let mut statements = Vec::from_iter((1..count).flat_map(|_| self.statement()));
        // What it computes must leave it.
        let (target, last) = (outer - 1 - self.below(3), Expression::Value(self.variables - 1));
        statements.push(Statement::Assign(
            target,
            Some(self.random.pick(&['+', '-', '*'])),
            binary('+', last, self.expression(1)),
        ));
        self.variables = outer;
        statements
    }

    fn repeated(&mut self) -> Statement {
        let spelling = self.random.pick(&[
            Spelling::Range,
            Spelling::Range,
            Spelling::Reversed,
            Spelling::While,
            Spelling::Closure,
        ]);
        let turns = self.random.pick(if self.loops == 0 { &[0, 2, 3, 9, 14, 25] } else { &[1, 2, 2, 3, 3, 12] });
        let (outer, count) = (self.is_counted, self.below(3) + 1);
        (self.loops, self.is_counted) = (self.loops + 1, !self.random.one_in(3));
        let body = self.block(count);
        (self.loops, self.is_counted) = (self.loops - 1, outer);
        Statement::Loop(spelling, turns, body)
    }

    fn statement(&mut self) -> Vec<Statement> {
        let statement = match (self.random.within(0..=[0, 11, 14][self.language as usize]), self.index()) {
            (3, _) => Statement::Assign(
                self.variable(),
                self.random.pick(&[None, Some('+'), Some('-'), Some('*')]),
                self.expression(2),
            ),
            (4, _) => Statement::Rotate(self.distinct::<3>()[..2 + self.below(2)].into()),
            (5..=7, _) if self.loops == 0 => self.repeated(),
            (5, _) if self.loops == 1 => self.repeated(),
            (8, Some(index)) => Statement::If(index.depth, self.below(12), [self.block(1), self.block(1)]),
            (9, Some(index)) if self.random.one_in(2) => Statement::Store(index, self.expression(1)),
            (9..=11, _) if self.helpers > 0 => {
                Statement::Call(self.below(self.helpers), self.distinct(), self.random.within(0..=2))
            }
            (12, _) => Statement::SetFlag(self.below(FLAGS), self.flag(2)),
            (13 | 14, _) => Statement::Swap(self.distinct(), self.flag(1)),
            _ => return self.lets(),
        };
        vec![statement]
    }
}

impl Formula {
    /// Each of its `statements` has about six operations, unless it is a loop or a call.
    pub fn random(random: &mut Random, language: Language, statements: usize, p: &BigInt) -> Self {
        let has_helper = language > Language::Expressions && statements > 1;
        let helpers = Vec::from_iter(has_helper.then(|| Self::random(random, language, (statements / 2).min(2), p)));
        let mut maker =
            Maker { random, p, language, variables: PARAMETERS, loops: 0, helpers: helpers.len(), is_counted: false };
        let table = (0..ENTRIES).map(|_| maker.number()).collect();
        let statements = (0..statements).flat_map(|_| maker.statement()).collect();
        let recent = |age: usize| Expression::Value(maker.variables - 1 - age);
        let (last, [second, third]) = (recent(0), [1, 2].map(recent));
        let others = [(second, 2), (third, 1)].map(|(recent, depth)| match language {
            Language::Expressions => maker.expression(depth),
            _ => binary('+', recent, maker.expression(depth - 1)),
        });
        let [second, third] = others;
        Self { language, table, statements, results: [last, second, third], helpers }
    }
}
