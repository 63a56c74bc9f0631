//! Towers of extensions as polynomials on num-bigint, by long multiplication and long division.

use crate::{BigInt, Random, div_rem};

/// The residues of its lowest coefficient, then those of the next, and so on.
pub type Element = Vec<BigInt>;

const LETTERS: [&str; 6] = ["", "u", "v", "w", "x", "y"];

#[derive(Clone, Debug)]
pub struct Tower {
    pub p: BigInt,
    /// For each level from the lowest, all but the leading coefficient of its monic polynomial.
    pub levels: Vec<Element>,
}

impl Tower {
    pub fn new(p: BigInt, levels: &[&[i64]]) -> Self {
        let levels =
            levels.iter().map(|level| level.iter().map(|&entry| div_rem(&entry.into(), &p).1).collect()).collect();
        Self { p, levels }
    }

    /// One with these `degrees`. Its polynomials are binomials, trinomials or dense, with short or long coefficients.
    pub fn random(random: &mut Random, p: &BigInt, degrees: &[usize], mut accepts: impl FnMut(&Self) -> bool) -> Self {
        let mut tower = Self::new(p.clone(), &[]);
        for degree in degrees {
            let width = tower.dimension();
            let attempt = || {
                let (terms, is_long) = (random.pick(&[1, 1, 2, *degree]), random.one_in(4));
                let entry = |position: usize| match position / width {
                    power if power >= terms || position > 0 && random.one_in(3) => BigInt::ZERO,
                    _ if is_long => random.below(p),
                    _ => div_rem(&(BigInt::from(random.within(0..=14)) - 7), p).1,
                };
                let levels = [tower.levels.clone(), vec![(0..degree * width).map(entry).collect()]].concat();
                Self { p: p.clone(), levels }
            };
            tower = std::iter::repeat_with(attempt).find(&mut accepts).unwrap();
        }
        tower
    }

    pub fn dimension(&self) -> usize {
        self.levels.last().map_or(1, Vec::len)
    }

    /// Its lowest so many levels.
    pub fn up_to(&self, levels: usize) -> Self {
        Self { p: self.p.clone(), levels: self.levels[..levels].into() }
    }

    pub fn below(&self) -> Self {
        self.up_to(self.levels.len() - 1)
    }

    pub fn degree(&self) -> usize {
        self.dimension() / self.below().dimension()
    }

    /// The structs `E1`, `E2` and so on, over `T`.
    pub fn items(&self) -> String {
        let item = |level: usize| {
            let (own, below) = (self.up_to(level), if level == 1 { "T".into() } else { format!("E{}", level - 1) });
            let term = |(position, entry): (usize, &BigInt)| {
                let power = |lower: usize| position % self.up_to(lower).dimension() / self.up_to(lower - 1).dimension();
                let letters: String =
                    (1..=level).map(|lower| format!(" {}^{}", LETTERS[lower], power(lower))).collect();
                format!(" + {entry}{letters}")
            };
            let terms: String = own.levels[level - 1]
                .iter()
                .enumerate()
                .filter(|(_, entry)| **entry != BigInt::ZERO)
                .map(term)
                .collect();
            format!(
                "#[extension(\"{}^{1}{terms}\")] pub struct E{level}(pub [{below}; {1}]);",
                LETTERS[level],
                own.degree()
            )
        };
        (1..=self.levels.len()).map(item).collect()
    }

    /// The element that is `low`, which is of a level below.
    pub fn lifted(&self, low: &[BigInt]) -> Element {
        (0..self.dimension()).map(|position| low.get(position).map_or(BigInt::ZERO, |entry| entry % &self.p)).collect()
    }

    pub fn number(&self, number: u32) -> Element {
        self.lifted(&[number.into()])
    }

    pub fn add(&self, a: &[BigInt], b: &[BigInt]) -> Element {
        a.iter().zip(b).map(|(a, b)| (a + b) % &self.p).collect()
    }

    pub fn sub(&self, a: &[BigInt], b: &[BigInt]) -> Element {
        a.iter().zip(b).map(|(a, b)| (a + &self.p - b) % &self.p).collect()
    }

    pub fn mul(&self, a: &[BigInt], b: &[BigInt]) -> Element {
        self.mul_on(&self.levels, a, b)
    }

    fn mul_on(&self, levels: &[Element], a: &[BigInt], b: &[BigInt]) -> Element {
        let Some((polynomial, lower)) = levels.split_last() else { return vec![&a[0] * &b[0] % &self.p] };
        let width = lower.last().map_or(1, Vec::len);
        let mut long = vec![vec![BigInt::ZERO; width]; 2 * a.len() / width - 1];
        for (i, a) in a.chunks(width).enumerate() {
            for (j, b) in b.chunks(width).enumerate() {
                long[i + j] = self.add(&long[i + j], &self.mul_on(lower, a, b));
            }
        }
        while long.len() > a.len() / width {
            let (quotient, first) = (long.pop().unwrap(), long.len() - a.len() / width);
            for (rest, coefficient) in long[first..].iter_mut().zip(polynomial.chunks(width)) {
                *rest = self.sub(rest, &self.mul_on(lower, &quotient, coefficient));
            }
        }
        long.concat()
    }

    pub fn pow(&self, base: &[BigInt], exponent: &BigInt) -> Element {
        (0..exponent.bits()).rev().fold(self.number(1), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    pub fn order(&self) -> BigInt {
        self.p.pow(self.dimension() as u32)
    }

    /// Whether its top polynomial is irreducible, where the level below is a field: the letter is in no smaller field.
    pub fn is_field(&self) -> bool {
        let (below, degree) = (self.below(), self.degree());
        let letter = self.lifted(&[below.number(0), vec![BigInt::ONE]].concat());
        let moved = |degree: usize| self.sub(&self.pow(&letter, &below.order().pow(degree as u32)), &letter);
        let is_unit = |a: Element| self.pow(&a, &(self.order() - 1)) == self.number(1);
        moved(degree) == self.number(0)
            && (1..degree).filter(|part| degree % part == 0).all(|part| is_unit(moved(part)))
    }

    /// Its element with this number, of all that there are.
    pub fn nth(&self, nth: usize) -> Element {
        (0..self.dimension()).map(|position| nth / self.p.pow(position as u32) % &self.p).collect()
    }
}

/// Formulas on the extension `$E`, whose level below is `$B`. The first has a sparse product.
pub const FORMULAS: &str = "
    #[formula(slices)]
    pub fn sparse(a: $E, b: &$E) -> $E {
        let mut low = $E::from(b.0[0]);
        low.0[0] += $B::ONE;
        a * low - b.square() * b.0[1] + (-a).double() * T::from_u64(5)
    }

    #[formula]
    pub fn chain(mut a: $E, mut b: $E) -> $E {
        let is_same = a == b;
        for _ in 0..$E::DEGREE + 3 {
            a *= &b;
            $E::swap(&mut a, &mut b, is_same);
            a = a.pow(&[2]) + $E::ONE;
        }
        $E::select(&[a, b].iter().product(), &[a, b, $E::default()].into_iter().sum(), b.is_zero())
    }";

impl Tower {
    /// [`FORMULAS`] for its top level.
    pub fn formulas(&self) -> String {
        let below = if self.levels.len() == 1 { "T".into() } else { format!("E{}", self.levels.len() - 1) };
        FORMULAS.replace("$E", &format!("E{}", self.levels.len())).replace("$B", &below)
    }

    pub fn sparse(&self, a: &[BigInt], b: &[BigInt]) -> Element {
        let [low, next] = [0, 1].map(|nth| self.lifted(b.chunks(self.below().dimension()).nth(nth).unwrap()));
        let first = self.mul(a, &self.add(&low, &self.number(1)));
        self.sub(&self.sub(&first, &self.mul(&self.mul(b, b), &next)), &self.mul(a, &self.number(10)))
    }

    pub fn chain(&self, a: &[BigInt], b: &[BigInt]) -> Element {
        let (is_same, mut a, mut b) = (a == b, a.to_vec(), b.to_vec());
        for _ in 0..self.degree() + 3 {
            a = self.mul(&a, &b);
            (a, b) = if is_same { (b, a) } else { (a, b) };
            a = self.add(&self.mul(&a, &a), &self.number(1));
        }
        if b == self.number(0) { self.add(&a, &b) } else { self.mul(&a, &b) }
    }
}
