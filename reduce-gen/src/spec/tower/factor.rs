//! Whether the polynomial of an extension of a field is irreducible, by Rabin's test, and a factor if it is not.

use super::level::{Coordinates, Level};
use super::polynomial::Polynomial;
use num_bigint::BigInt;

/// Factors are looked for up to this degree.
const MAX_FACTOR: usize = 4;
/// Factors of one degree are told apart by so many tries, in a ring of at most this dimension. Each try takes a long power.
const TRIES: u32 = 12;
const MAX_SPLIT: usize = 12;

/// A ring with its map of Frobenius, and the polynomial that defines it.
pub struct Quotient<'a> {
    pub ring: &'a Level,
    pub modulus: Polynomial<'a>,
}

impl<'a> Quotient<'a> {
    pub fn is_field(&self) -> bool {
        let degree = self.ring.degree;
        let is_prime = |&factor: &usize| (2..factor).all(|smaller| factor % smaller != 0);
        let mut primes = (2..=degree).filter(|factor| degree.is_multiple_of(*factor)).filter(is_prime);
        self.factors_dividing(degree).degree() == degree
            && primes.all(|prime| self.factors_dividing(degree / prime).degree() == 0)
    }

    /// A monic one, if it is quickly found.
    pub fn factor(&self) -> Option<Polynomial<'a>> {
        let mut products =
            (1..=MAX_FACTOR.min(self.ring.degree / 2)).map(|degree| (degree, self.factors_dividing(degree)));
        let (degree, product) = products.find(|(_, product)| product.degree() > 0)?;
        let factor = if product.degree() < self.ring.degree { product } else { self.split(degree)? };
        Some(factor.times_term(&inverse(factor.over, factor.coefficients.last()?)?, 0))
    }

    /// A multiple of the product of the irreducible factors whose degrees divide `degree`.
    fn factors_dividing(&self, degree: usize) -> Polynomial<'a> {
        let (ring, width) = (self.ring, self.modulus.over.dimension());
        let letter = ring.basis(width);
        let image = conjugates(ring, &letter).nth(width * degree).expect("they go on for ever");
        self.common(&ring.add(&image, &ring.negated(&letter)))
    }

    /// Cantor and Zassenhaus's way, where every factor has this `degree`.
    fn split(&self, degree: usize) -> Option<Polynomial<'a>> {
        let (ring, p) = (self.ring, &self.ring.p);
        let attempt = |seed: u32| {
            let start =
                Vec::from_iter((1..=ring.dimension() as u32).map(|nth| BigInt::from(seed + 3).pow(nth + 8) / 7u32 % p));
            // Modulo each factor it is a residue, and half of those are squares.
            let all = conjugates(ring, &start).take(self.modulus.over.dimension() * degree);
            let trace = all.fold(ring.lifted(&[]), |sum, conjugate| ring.add(&sum, &conjugate));
            self.common(&ring.add(&ring.pow(&trace, &(p / 2u32)), &ring.basis(0)))
        };
        let attempts = (0..TRIES).filter(|_| ring.dimension() <= MAX_SPLIT).map(attempt);
        attempts.into_iter().find(|factor| (1..ring.degree).contains(&factor.degree()))
    }

    /// A multiple of the greatest common divisor of `element` and the polynomial. Scaling spares the inversions.
    fn common(&self, element: &[BigInt]) -> Polynomial<'a> {
        let (mut a, mut b) = (self.modulus.clone(), Polynomial::of_element(self.modulus.over, element));
        while let Some(lead) = b.coefficients.last() {
            match a.coefficients.last() {
                Some(own) if a.degree() >= b.degree() => {
                    a = a.times_term(lead, 0).plus(&b.times_term(own, a.degree() - b.degree()).negated());
                }
                _ => std::mem::swap(&mut a, &mut b),
            }
        }
        a
    }
}

/// `element` to the powers 1, `p`, `p^2` and so on.
fn conjugates(level: &Level, element: &[BigInt]) -> impl Iterator<Item = Coordinates> {
    std::iter::successors(Some(element.into()), |last: &Coordinates| Some(level.apply(&level.frobenius[0], last)))
}

/// The product of its other conjugates, over that of them all.
fn inverse(field: &Level, element: &[BigInt]) -> Option<Coordinates> {
    let others = conjugates(field, element).take(field.dimension()).skip(1);
    let others = others.fold(field.basis(0), |product, conjugate| field.mul(&product, &conjugate));
    Some(field.mul(&field.lifted(&[field.mul(&others, element)[0].modinv(&field.p)?]), &others))
}
