//! What a formula gives, by num-bigint.

use super::{ENTRIES, Expression, FLAGS, Flag, Formula, Index, RESULTS, Spelling, Statement, Unary};
use crate::{BigInt, div_rem};

struct State<'a> {
    formula: &'a Formula,
    p: &'a BigInt,
    values: Vec<BigInt>,
    array: [BigInt; ENTRIES],
    variables: [bool; FLAGS],
    flags: [bool; ENTRIES],
    counters: Vec<usize>,
}

impl Formula {
    pub fn results(&self, parameters: &[BigInt], p: &BigInt) -> [BigInt; RESULTS] {
        let v = Vec::from_iter(parameters.iter().map(|parameter| div_rem(parameter, p).1));
        let array = [&v[0], &v[1], &v[2], &v[3], &v[4], &((&v[0] + &v[3]) % p), &v[1]].map(BigInt::clone);
        let variables @ [f0, f1] = [v[0] == v[3], v[1] == BigInt::ZERO];
        let flags = [f0, f1, !f0, v[2] != v[4], true, f0 ^ f1, v[2] == v[0]];
        let mut state = State { formula: self, p, values: v, array, variables, flags, counters: Vec::new() };
        self.statements.iter().for_each(|statement| state.run(statement));
        self.results.each_ref().map(|result| state.value(result))
    }
}

impl State<'_> {
    fn block(&mut self, statements: &[Statement]) {
        let outer = self.values.len();
        statements.iter().for_each(|statement| self.run(statement));
        self.values.truncate(outer);
    }

    fn run(&mut self, statement: &Statement) {
        match statement {
            Statement::Let(value) => self.values.push(self.value(value)),
            Statement::Assign(target, None, value) => self.values[*target] = self.value(value),
            Statement::Assign(target, Some(sign), value) => {
                self.values[*target] = self.binary(*sign, &self.values[*target], &self.value(value))
            }
            Statement::Rotate(all) => all.windows(2).for_each(|pair| self.values.swap(pair[0], pair[1])),
            Statement::Store(index, value) => {
                self.array[self.index(index)] = self.value(value);
                self.values[0] = self.binary('-', &self.values[0], &self.array[0]);
            }
            Statement::SetFlag(target, flag) => self.variables[*target] = self.flag(flag),
            Statement::Swap([a, b], flag) => {
                if self.flag(flag) {
                    self.values.swap(*a, *b);
                }
            }
            Statement::Loop(spelling, turns, body) => {
                for turn in 0..*turns {
                    self.counters.push(if matches!(spelling, Spelling::Reversed) { turns - 1 - turn } else { turn });
                    self.block(body);
                    self.counters.pop();
                }
            }
            Statement::If(depth, bound, both) => self.block(&both[usize::from(self.counters[*depth] >= *bound)]),
            Statement::Call(helper, variables, _) => {
                let results = self.formula.helpers[*helper]
                    .results(&variables.map(|variable| self.values[variable].clone()), self.p);
                variables.iter().zip(results).for_each(|(&variable, result)| self.values[variable] = result);
            }
        }
    }

    fn index(&self, Index { depth, step, first }: &Index) -> usize {
        (self.counters[*depth] * step + first) % ENTRIES
    }

    fn binary(&self, sign: char, a: &BigInt, b: &BigInt) -> BigInt {
        let value = match sign {
            '+' => a + b,
            '-' => a - b,
            _ => a * b,
        };
        div_rem(&value, self.p).1
    }

    fn value(&self, expression: &Expression) -> BigInt {
        let value = match expression {
            Expression::Value(index) => self.values[*index].clone(),
            Expression::Constant(constant) => constant.clone(),
            Expression::Binary(sign, operands) => {
                self.binary(*sign, &self.value(&operands[0]), &self.value(&operands[1]))
            }
            Expression::Unary(unary, operand) => match (unary, self.value(operand)) {
                (Unary::Negate, a) => -a,
                (Unary::Square, a) => &a * &a,
                (Unary::Double, a) => a * 2,
                (Unary::Times(factor), a) => a * factor,
                (Unary::Power(exponent), a) => a.modpow(&(*exponent).into(), self.p),
                (Unary::Invert, a) => a.modinv(self.p).unwrap_or_default(),
            },
            Expression::Table(index) => self.formula.table[self.index(index)].clone(),
            Expression::Array(index) => self.array[self.index(index)].clone(),
            Expression::Counter(index) => self.index(index).into(),
            Expression::Dot([a, b], _) => a.iter().zip(b).map(|(a, b)| self.value(a) * self.value(b)).sum(),
            Expression::Select(both, flag) => self.value(&both[usize::from(self.flag(flag))]),
        };
        div_rem(&value, self.p).1
    }

    fn flag(&self, flag: &Flag) -> bool {
        match flag {
            Flag::Variable(index) => self.variables[*index],
            Flag::Array(index) => self.flags[self.index(index)],
            Flag::Parity(index) => self.index(index) % 2 == 1,
            Flag::Equal([a, b]) => self.value(a) == self.value(b),
            Flag::IsZero(value) => self.value(value) == BigInt::ZERO,
            Flag::Not(flag) => !self.flag(flag),
            Flag::Binary(sign, both) => match (*sign, both.each_ref().map(|flag| self.flag(flag))) {
                ("&", [a, b]) => a & b,
                ("|", [a, b]) => a | b,
                ("==", [a, b]) => a == b,
                (_, [a, b]) => a != b,
            },
        }
    }
}
