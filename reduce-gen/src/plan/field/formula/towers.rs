//! The ways to multiply in an extension, from sums and products on the level below.

use super::expansion::Nodes;
use super::expression::balanced;
use crate::spec::formula::{Builtin, Formulas, Map, NodeId, Operator};
use crate::spec::tower::Level;
use crate::units::is_zero;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// A product of a higher dimension calls the sequences of the level below, and is itself never merged.
pub const MAX_FLAT: usize = 16;

/// The coordinates of an element of some level.
type Element = Vec<NodeId>;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Schoolbook,
    Karatsuba,
    /// The second factor is multiplied by each power of the letter first, so that each coefficient is one plain sum.
    Matrix,
    /// For a square: two products at degree 2, and Chung and Hasan's two products and three squares at degree 3.
    Special,
}

/// A level by its number, and whether it is for a square.
pub type Choice = (usize, bool);

#[derive(Clone, Default, PartialEq)]
pub struct Methods {
    /// Karatsuba's is taken for any other.
    pub chosen: BTreeMap<Choice, Method>,
    /// Whether every level calls the sequences of the one below, which takes the least code.
    pub calls: bool,
}

impl Methods {
    /// Those that differ from this in one `choice`, which is on `level`.
    pub fn others(&self, level: &Level, choice @ (_, is_square): Choice) -> Vec<Self> {
        let has_special = is_square
            && (level.degree == 3 || level.degree == 2 && level.tail[level.dimension() / 2..].iter().all(is_zero));
        let is_lowest = level.dimension() == level.degree;
        let all = [Method::Schoolbook, Method::Karatsuba]
            .into_iter()
            .chain(is_lowest.then_some(Method::Matrix))
            .chain(has_special.then_some(Method::Special));
        let with = |method| {
            let mut other = self.clone();
            other.chosen.insert(choice, method);
            other
        };
        all.filter(|&method| method != self.of(choice)).map(with).collect()
    }

    /// The matrix, where it beats its price in a product on `level`. Its products by the polynomial's constants wait
    /// for only one factor, and its coefficients are so alike that a compiler puts them in lanes.
    pub fn for_one_word(level: &Level, p: &BigInt) -> Option<Self> {
        let has_constants = level.tail.iter().any(|entry| balanced(entry, p).bits() > 1);
        let chosen = BTreeMap::from([((level.number, false), Method::Matrix)]);
        (has_constants && level.dimension() == level.degree && level.degree <= 4)
            .then_some(Self { chosen, calls: false })
    }

    fn of(&self, choice: Choice) -> Method {
        self.chosen.get(&choice).copied().unwrap_or(Method::Karatsuba)
    }

    /// The results of `operator`, if that is on an extension.
    pub fn spell(&self, formulas: &Formulas, nodes: &mut Nodes, operator: &Operator, operands: &[NodeId]) -> Element {
        let Operator::Extension(level, map) = operator else { return Vec::new() };
        let (a, b) = operands.split_at(level.dimension());
        let mut speller = Speller { nodes, methods: self, formulas, top: level };
        match *map {
            Map::Product => speller.product(level, a, b),
            Map::Frobenius(nth) => {
                a.iter().zip(&level.frobenius[nth]).fold(speller.zero(level), |sum, (&factor, column)| {
                    let entry = |entry| {
                        let entry = speller.nodes.constant(entry);
                        speller.nodes.mul(factor, entry)
                    };
                    let image = Vec::from_iter(column.iter().map(entry));
                    speller.add(&sum, &image)
                })
            }
        }
    }
}

struct Speller<'a, 'b> {
    nodes: &'a mut Nodes<'b>,
    methods: &'a Methods,
    formulas: &'a Formulas,
    /// The level of the whole operation.
    top: &'a Level,
}

impl Speller<'_, '_> {
    fn zero(&mut self, level: &Level) -> Element {
        vec![self.nodes.constant(&0.into()); level.dimension()]
    }

    fn add(&mut self, a: &[NodeId], b: &[NodeId]) -> Element {
        a.iter().zip(b).map(|(&a, &b)| self.nodes.add(a, b)).collect()
    }

    fn sub(&mut self, a: &[NodeId], b: &[NodeId]) -> Element {
        a.iter().zip(b).map(|(&a, &b)| self.nodes.sub(a, b)).collect()
    }

    fn is_known(&self, a: &[NodeId]) -> bool {
        a.iter().all(|&id| self.nodes.value(id).is_some())
    }

    fn product(&mut self, level: &Level, a: &[NodeId], b: &[NodeId]) -> Element {
        let Some(below) = level.below.as_deref() else { return vec![self.nodes.mul(a[0], b[0])] };
        let is_called = level != self.top && (self.methods.calls || self.top.dimension() > MAX_FLAT);
        let (builtin, arguments) = if a == b { (Builtin::Square, a.into()) } else { (Builtin::Mul, [a, b].concat()) };
        if is_called
            && !self.is_known(a)
            && !self.is_known(b)
            && let Some(part) = self.formulas.builtin(level, builtin)
        {
            return self.nodes.apply(Operator::Call(part), arguments, level.dimension());
        }
        let (width, tail) =
            (below.dimension(), Vec::from_iter(level.tail.iter().map(|entry| self.nodes.constant(entry))));
        let [x, y] = [a, b].map(|factor| Vec::from_iter(factor.chunks(width).map(Vec::from)));
        let mut long = match (self.methods.of((level.number, a == b)), &x[..]) {
            _ if self.is_known(a) || self.is_known(b) => self.schoolbook(below, &x, &y),
            (Method::Schoolbook, _) => self.schoolbook(below, &x, &y),
            (Method::Matrix, _) => self.by_matrix(level, &x, y.clone(), &tail),
            (Method::Special, [low, high]) => self.complex_square(below, low, high, &tail[..width]),
            (Method::Special, [low, middle, high]) => self.chung_hasan(below, [low, middle, high]),
            _ => self.karatsuba(below, &x, &y),
        };
        self.reduce(level, &mut long, &tail);
        long.concat()
    }

    /// Brings the coefficients of a `long` polynomial down to as many as `level` has.
    fn reduce(&mut self, level: &Level, long: &mut Vec<Element>, tail: &[NodeId]) {
        while long.len() > level.degree
            && let Some((top, below)) = long.pop().zip(level.below.as_deref())
        {
            for (power, entry) in (long.len() - level.degree..).zip(tail.chunks(top.len())) {
                if !entry.iter().all(|&id| self.nodes.is_zero(id)) {
                    let term = self.product(below, &top, entry);
                    long[power] = self.add(&long[power], &term);
                }
            }
        }
    }

    /// The coefficients of a product on the lowest extension.
    fn by_matrix(&mut self, level: &Level, a: &[Element], mut column: Vec<Element>, tail: &[NodeId]) -> Vec<Element> {
        let (zero, mut sums) = (self.nodes.constant(&0.into()), self.zero(level));
        for factor in a {
            let terms = Vec::from_iter(column.iter().map(|entry| self.nodes.mul(factor[0], entry[0])));
            sums = self.add(&sums, &terms);
            column.insert(0, vec![zero]);
            self.reduce(level, &mut column, tail);
        }
        sums.chunks(1).map(Vec::from).collect()
    }

    /// `a·d + b·c`. In a square the two are equal, and doubling a factor is less work than doubling their product.
    fn crossed(&mut self, over: &Level, [a, b]: [&Element; 2], [c, d]: [&Element; 2]) -> Element {
        if [a, b] == [c, d] {
            let twice = self.add(a, a);
            return self.product(over, &twice, b);
        }
        let (first, second) = (self.product(over, a, d), self.product(over, b, c));
        self.add(&first, &second)
    }

    /// The coefficients of a product of polynomials of one length, before its reduction. So are those of the next three.
    fn schoolbook(&mut self, over: &Level, a: &[Element], b: &[Element]) -> Vec<Element> {
        let mut long = vec![self.zero(over); 2 * a.len() - 1];
        for (i, j) in (0..a.len()).flat_map(|i| (i..a.len()).map(move |j| (i, j))) {
            let term = if i == j {
                self.product(over, &a[i], &b[i])
            } else {
                self.crossed(over, [&a[i], &a[j]], [&b[i], &b[j]])
            };
            long[i + j] = self.add(&long[i + j], &term);
        }
        long
    }

    /// One product for each pair of coefficients, or by halves if there are more than three.
    fn karatsuba(&mut self, over: &Level, a: &[Element], b: &[Element]) -> Vec<Element> {
        let (mut long, size) =
            (vec![self.zero(over); 2 * a.len() - 1], if a.len() > 3 { a.len().div_ceil(2) } else { 1 });
        let padded = |block: &[Element]| Vec::from_iter(block.iter().chain(long.iter()).take(size).cloned());
        let [a, b] = [a, b].map(|factor| Vec::from_iter(factor.chunks(size).map(padded)));
        let block = |this: &mut Self, a: &[Element], b: &[Element]| match (a, b) {
            ([a], [b]) => this.product(over, a, b),
            _ => this.karatsuba(over, a, b).concat(),
        };
        let plain = Vec::from_iter(a.iter().zip(&b).map(|(a, b)| block(self, a, b)));
        for (i, j) in (0..a.len()).flat_map(|i| (i..a.len()).map(move |j| (i, j))) {
            let vanishes = [&a[i], &a[j], &b[i], &b[j]]
                .iter()
                .any(|block| block.concat().iter().all(|&id| self.nodes.is_zero(id)));
            let term = if i == j {
                plain[i].clone()
            } else if vanishes {
                let (first, second) = (block(self, &a[i], &b[j]), block(self, &a[j], &b[i]));
                self.add(&first, &second)
            } else {
                let [x, y] = [&a, &b]
                    .map(|factor| Vec::from_iter(factor[i].iter().zip(&factor[j]).map(|(a, b)| self.add(a, b))));
                let whole = block(self, &x, &y);
                let less = self.sub(&whole, &plain[i]);
                self.sub(&less, &plain[j])
            };
            // Past the end, a block that was padded adds only what cancels.
            for (sum, term) in long.iter_mut().skip((i + j) * size).zip(term.chunks(over.dimension())) {
                *sum = self.add(sum, term);
            }
        }
        long
    }

    /// Where the letter's square is `tail`, the low coefficient is `(a + b)(a + tail·b) - (1 + tail)·a·b`.
    fn complex_square(&mut self, over: &Level, a: &Element, b: &Element, tail: &[NodeId]) -> Vec<Element> {
        let (scaled, one) =
            (self.product(over, b, tail), Vec::from_iter(over.basis(0).iter().map(|entry| self.nodes.constant(entry))));
        let (sum, other, excess) = (self.add(a, b), self.add(a, &scaled), self.add(&one, tail));
        let whole = self.product(over, &sum, &other);
        if excess.iter().all(|&id| self.nodes.is_zero(id)) {
            return vec![whole, self.crossed(over, [a, b], [a, b])];
        }
        let mixed = self.product(over, a, b);
        let excess = self.product(over, &mixed, &excess);
        vec![self.sub(&whole, &excess), self.add(&mixed, &mixed)]
    }

    fn chung_hasan(&mut self, over: &Level, [a, b, c]: [&Element; 3]) -> Vec<Element> {
        let ends = self.add(a, c);
        let sum = self.add(&ends, b);
        let [low, high, whole] = [a, c, &sum].map(|factor| self.product(over, factor, factor));
        let [first, third] = [a, c].map(|end| self.crossed(over, [b, end], [b, end]));
        let middle = [&low, &first, &third, &high].into_iter().fold(whole, |rest, term| self.sub(&rest, term));
        vec![low, first, middle, third, high]
    }
}
