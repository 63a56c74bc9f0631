//! The exact determinant of an integer matrix, by Bareiss's elimination in a residue number system.
//!
//! Every step divides exactly, and the entries grow to hundreds of bits. A signed entry is held
//! modulo `M`, and its sign is read by comparing it with its negation.

use num_bigint::{BigInt, BigUint};
use reduce_runtime::Error;
use reduce_runtime::rns::{Base, Divisor, Number};

const SIZE: usize = 12;

/// Whether `x` stands for a negative number, and its absolute value.
fn sign_and_magnitude(x: Number) -> (bool, Number) {
    let negated = -&x;
    if negated < x { (true, negated) } else { (false, x) }
}

/// The matrix has no zero pivot, so rows are never exchanged.
fn determinant(mut rows: Vec<Vec<Number>>, base: &Base) -> Result<Number, Error> {
    let mut pivot = base.one();
    while !rows.is_empty() {
        let top = rows.remove(0);
        let (previous_is_negative, previous) = sign_and_magnitude(pivot);
        let previous = Divisor::new(&previous)?;
        for row in &mut rows {
            let lead = row.remove(0);
            for (entry, above) in row.iter_mut().zip(&top[1..]) {
                let (is_negative, cross) = sign_and_magnitude(&*entry * &top[0] - &lead * above);
                let quotient = previous.div_rem(&cross)?.0;
                *entry = if is_negative == previous_is_negative { quotient } else { -quotient };
            }
        }
        pivot = top[0].clone();
    }
    Ok(pivot)
}

fn main() -> Result<(), Error> {
    // A Vandermonde matrix, whose determinant is the product of the differences of its points.
    let points: Vec<u64> = (1..=SIZE as u64).map(|i| i * i * 7919 % 10007).collect();
    // Room for a product of two minors, each of 14 bits for every pair of points.
    let base = Base::with_bits(2 * 14 * SIZE * SIZE)?;
    let row = |&point: &u64| {
        let point = base.encode(&[point])?;
        Ok(std::iter::successors(Some(base.one()), |power| Some(power * &point)).take(SIZE).collect())
    };
    let rows = points.iter().map(row).collect::<Result<_, Error>>()?;
    let (is_negative, magnitude) = sign_and_magnitude(determinant(rows, &base)?);
    let found = BigInt::from(BigUint::from_bytes_le(&magnitude.to_le_bytes())) * if is_negative { -1 } else { 1 };

    let pairs = points
        .iter()
        .enumerate()
        .flat_map(|(i, &later)| points[..i].iter().map(move |&earlier| BigInt::from(later) - earlier));
    assert_eq!(found, pairs.product(), "num-bigint disagrees");
    println!("determinant = {found}");
    Ok(())
}
