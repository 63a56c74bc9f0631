//! A generated type and num-bigint, side by side. Every result is compared as it is made.

use crate::registers::{Case, Op, Registers};
use oracle::{BigInt, Number, Random, div_rem, limbs, two_to};

pub struct Model<'a> {
    case: &'a Case,
    p: BigInt,
    registers: Box<dyn Registers>,
    pub values: Vec<BigInt>,
}

impl<'a> Model<'a> {
    pub fn new(case: &'a Case) -> Self {
        Self { case, p: case.modulus(), registers: (case.new)(), values: Vec::new() }
    }

    pub fn load(&mut self, x: &BigInt) -> usize {
        self.run(Op::Reduced(Vec::from_big(&if *x < BigInt::ZERO { div_rem(x, &self.p).1 } else { x.clone() })))
            .unwrap()
    }

    pub fn run(&mut self, op: Op) -> Option<usize> {
        let index = self.registers.run(&op);
        let found = index.map(|index| self.registers.le_bytes(index).to_big());
        let (v, p) = (&self.values, &self.p);
        let below_p = |x: BigInt| (x < *p).then_some(x);
        let expected = match op {
            Op::Reduced(ref bytes) => Some(bytes.to_big()),
            Op::Canonical(ref bytes) => below_p(bytes.iter().rev().copied().collect::<Vec<_>>().to_big()),
            Op::Parse(ref text) => below_p(oracle::data::integer(&text[..].into())),
            Op::Small(value) => Some(value.into()),
            Op::WorstCase => found.clone(),
            Op::Add(a, b) => Some(&v[a] + &v[b]),
            Op::Sub(a, b) => Some(&v[a] - &v[b]),
            Op::Mul(a, b) => Some(&v[a] * &v[b]),
            Op::Neg(a) => Some(-&v[a]),
            Op::Square(a) => Some(&v[a] * &v[a]),
            Op::Double(a) => Some(&v[a] * 2),
            Op::MulSmall(a, factor) => Some(&v[a] * factor),
            Op::Pow(a, ref exponent) => Some(v[a].modpow(&exponent.to_big(), p)),
            Op::Invert(a) => v[a].modinv(p),
            Op::Sqrt(a) => {
                let is_square = v[a].modpow(&(p / 2), p) <= BigInt::ONE;
                is_square.then(|| found.clone().filter(|root| root * root % p == v[a]).expect("a root"))
            }
            Op::Select(a, b, choice) => Some(v[if choice { b } else { a }].clone()),
            Op::Dot(ref a, ref b) => Some(a.iter().zip(b).map(|(&a, &b)| &v[a] * &v[b]).sum()),
        };
        assert_eq!(found, expected.map(|x| div_rem(&x, p).1), "{}: {op:?} on {v:?}", self.case.name);
        self.values.extend(found);
        index
    }

    pub fn compare(&self, a: usize, b: usize) {
        assert_eq!(self.registers.equalities(a, b), [self.values[a] == self.values[b]; 3], "{}", self.case.name);
    }

    pub fn check_optional(&self, a: usize, b: usize, n: i128) {
        let (findings, (a, b)) = (self.registers.optional(a, b, n), (&self.values[a], &self.values[b]));
        assert!(!findings.is_empty());
        for (name, found) in findings {
            let expected = crate::optional::expected(name, &self.p, a, b, n);
            assert_eq!(found, expected, "{}: {name} on {a:#x}, {b:#x} and {n}", self.case.name);
        }
    }

    pub fn batch_invert(&mut self) {
        self.registers.batch_invert();
        for (index, value) in self.values.iter_mut().enumerate() {
            *value = value.modinv(&self.p).unwrap_or_default();
            assert_eq!(self.registers.le_bytes(index).to_big(), *value, "{}", self.case.name);
        }
    }

    /// A long chain of mixed operations, from edge values and from the largest lazy ones.
    pub fn wander(&mut self, steps: usize) {
        let mut random = Random::new(self.case.name.len() as u64);
        let (p, bits) = (self.p.clone(), (&self.p - 1u32).bits() as u32);
        let worst = self.run(Op::WorstCase).unwrap();
        for x in
            [BigInt::ZERO, BigInt::ONE, &p - 1, &p / 2, two_to(bits.next_multiple_of(64)) - 1, random.bits(5 * bits)]
        {
            self.load(&x);
        }
        let bytes = bits.div_ceil(8);
        for x in [&p - 1, p.clone(), two_to(8 * bytes) - 1, random.runs(bits)] {
            self.run(Op::Parse(x.to_string()));
            self.run(Op::Parse(format!("{:#x}", &x << 64u32)));
            self.run(Op::Canonical((0..bytes).rev().map(|byte| u8::from_big(&((&x >> (8 * byte)) % 256))).collect()));
        }
        for _ in 0..steps {
            let last = self.values.len() as u32 - 1;
            let mut register = || match random.within(0..=5) {
                0 => worst,
                1 | 2 => random.within(0..=last) as usize,
                _ => random.within(last - 2..=last) as usize,
            };
            let [a, b, c] = [(); 3].map(|()| register());
            let ops = [
                Op::Add(a, b),
                Op::Sub(a, b),
                Op::Mul(a, b),
                Op::Mul(a, c),
                Op::Neg(a),
                Op::Square(a),
                Op::Double(a),
                Op::MulSmall(a, [0, 121666, u32::MAX][c % 3]),
                Op::Select(a, b, c % 2 == 0),
                Op::Dot(vec![a, b, c][..c % 4].into(), vec![c, b, a][..c % 4].into()),
                Op::Reduced(Vec::from_big(&random.runs(bits + 8))),
                Op::Small(random.word() >> (c % 64)),
            ];
            self.run(random.pick(&ops));
        }

        let last = self.values.len() - 1;
        // The same value in two representations, and then a neighbour.
        let plain = self.load(&self.values[worst].clone());
        let next = self.load(&(&self.values[worst] + 1));
        [plain, next, last].into_iter().for_each(|other| self.compare(worst, other));
        let dense = self.load(&random.below(&p));
        for index in [worst, 1, 3, dense] {
            assert_eq!(self.registers.text(index), format!("{0} {0:#x}", self.values[index]));
            self.run(Op::Invert(index));
        }
        // More terms than one unreduced sum may have.
        let terms = if bits <= 130 { 4100 } else { 70 };
        self.run(Op::Dot(vec![worst; terms], vec![worst; terms]));
        self.run(Op::Pow(dense, limbs(&random.bits(70))));
        self.run(Op::Pow(1, Vec::new()));
        if self.case.is_field() {
            let square = self.run(Op::Square(dense)).unwrap();
            [square, worst].into_iter().for_each(|index| _ = self.run(Op::Sqrt(index)));
        }
    }
}
