//! Division and comparison in residues, against leaving the residues to do them.

use crate::gmp;
use crate::race::{Job, race};
use num_bigint::BigUint;
use oracle::report::{figure, row, table, versus};
use oracle::{Random, limbs};
use reduce_runtime::rns::{Base, Number};
use std::hint::black_box;

/// The Chinese remainder theorem with everything precomputed: the residues weigh numbers that are 1 in one channel.
struct RoundTrip<'a> {
    moduli: &'a [u64],
    product: BigUint,
    units: Vec<BigUint>,
    /// The same, as limbs that are all as long as the product.
    unit_limbs: Vec<Vec<u64>>,
    product_limbs: &'a [u64],
}

impl<'a> RoundTrip<'a> {
    fn new(base: &'a Base) -> Self {
        let product: BigUint = base.moduli().iter().product();
        let unit = |&p: &u64| &product / p * (&product / p % p).modinv(&p.into()).unwrap();
        let units: Vec<_> = base.moduli().iter().map(unit).collect();
        let padded =
            |unit: &BigUint| unit.iter_u64_digits().chain(std::iter::repeat(0)).take(base.product().len()).collect();
        Self {
            moduli: base.moduli(),
            unit_limbs: units.iter().map(padded).collect(),
            product,
            units,
            product_limbs: base.product(),
        }
    }

    fn decode(&self, x: &Number) -> BigUint {
        self.units.iter().zip(x.residues()).map(|(unit, &residue)| unit * residue).sum::<BigUint>() % &self.product
    }

    fn div_rem(&self, x: &Number, y: &Number) -> [Vec<u64>; 2] {
        let (x, y) = (self.decode(x), self.decode(y));
        let quotient = &x / &y;
        let remainder = x - &quotient * y;
        [quotient, remainder].map(|value| self.moduli.iter().map(|&p| u64::try_from(&value % p).unwrap()).collect())
    }

    fn decode_by_gmp(&self, x: &Number) -> Vec<u64> {
        let n = self.product_limbs.len();
        let (mut sum, mut top) = (vec![0; n], 0);
        for (unit, &residue) in self.unit_limbs.iter().zip(x.residues()) {
            top += u128::from(gmp::add_multiple(&mut sum, unit, residue));
        }
        sum.extend([top as u64, (top >> 64) as u64]);
        let mut value = vec![0; n];
        gmp::div_rem(&sum, self.product_limbs, &mut [0; 3], &mut value);
        value.truncate(value.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1));
        value
    }

    fn div_rem_by_gmp(&self, x: &Number, y: &Number) -> [Vec<u64>; 2] {
        let (x, y) = (self.decode_by_gmp(x), self.decode_by_gmp(y));
        let (mut quotient, mut remainder) = (vec![0; x.len() - y.len() + 1], vec![0; y.len()]);
        gmp::div_rem(&x, &y, &mut quotient, &mut remainder);
        [quotient, remainder].map(|value| self.moduli.iter().map(|&p| gmp::rem_word(&value, p)).collect())
    }
}

/// A new value, and the heap that it holds. A counting allocator would slow the peers, so glibc is asked.
fn weighed<T>(make: impl FnOnce() -> T) -> (T, usize) {
    #[repr(C)]
    struct Statistics([usize; 10]);
    unsafe extern "C" {
        safe fn mallinfo2() -> Statistics;
    }
    // The bytes in mapped blocks, and in ordinary ones.
    let in_use = || mallinfo2().0[4] + mallinfo2().0[7];
    let (before, value) = (in_use(), make());
    (value, in_use() - before)
}

pub fn all() {
    let mut random = Random::new(1);
    let (mut divisions, mut conversions, mut others) = (Vec::new(), Vec::new(), Vec::new());
    for bits in [1024, 4096, 40960] {
        let (base, base_bytes) = weighed(|| Base::with_bits(bits as usize).unwrap());
        let peer = RoundTrip::new(&base);
        let mut number = |bits| base.encode(&limbs(&random.of_length(bits))).unwrap();
        let pairs: Vec<_> = (0..2).map(|_| (number(bits), number(bits / 2))).collect();
        let rivals: Vec<_> = (0..2).map(|_| (number(bits), number(bits))).collect();
        // Wrapped products have lost their magnitudes, which must then be found from the residues.
        let minus_one = -base.one();
        let forget = |pairs: &[(Number, Number)]| -> Vec<_> {
            pairs.iter().map(|(x, y)| (x * &minus_one * &minus_one, y * &minus_one * &minus_one)).collect()
        };
        let (bare_pairs, bare_rivals) = (forget(&pairs), forget(&rivals));
        let (x, y) = &pairs[0];
        let ours = <[Number; 2]>::from(x.div_rem(y).unwrap()).map(|number| number.residues().to_vec());
        assert!(ours == peer.div_rem(x, y) && ours == peer.div_rem_by_gmp(x, y));

        let times = race(vec![
            Job::array(&pairs, |(x, y)| x.div_rem(y)),
            Job::array(&bare_pairs, |(x, y)| x.div_rem(y)),
            Job::array(&pairs, |(x, y)| peer.div_rem(x, y)),
            Job::array(&pairs, |(x, y)| peer.div_rem_by_gmp(x, y)),
        ]);
        let name = format!("{bits} ({})", base.moduli().len());
        let micros: Vec<_> = times.iter().map(|time| time / 1e3).collect();
        for (magnitudes, ours, gmp_goal) in
            [("carried", micros[0], Some(1.2)), ("lost", micros[1], (bits <= 4096).then_some(1.0))]
        {
            divisions.push([
                name.clone(),
                magnitudes.into(),
                figure(ours),
                versus(ours, micros[2], Some(2.0)),
                versus(ours, micros[3], gmp_goal),
            ]);
        }

        let value = x.to_limbs();
        assert_eq!(value, peer.decode_by_gmp(x));
        let times = race(vec![
            Job::new(1000, || base.encode(black_box(&value))),
            Job::new(1000, || Vec::from_iter(base.moduli().iter().map(|&p| gmp::rem_word(black_box(&value), p)))),
            Job::new(1000, || black_box(x).to_limbs()),
            Job::new(1000, || peer.decode_by_gmp(black_box(x))),
        ]);
        let [encode, decode] = [0, 2].map(|ours| [figure(times[ours]), versus(times[ours], times[ours + 1], None)]);
        conversions.push([&[name.clone()][..], &encode, &decode].concat());

        let (mut sum, mut product) = (x.clone(), x.clone());
        let times = race(vec![
            Job::new(1, || *black_box(&mut sum) += y),
            Job::new(1, || *black_box(&mut product) *= y),
            Job::array(&rivals, |(x, y)| x.cmp(y)),
            Job::array(&bare_rivals, |(x, y)| x.cmp(y)),
            Job::array(&rivals, |(x, y)| peer.decode(x).cmp(&peer.decode(y))),
        ]);
        let number_bytes = weighed(|| vec![x.clone(); 1000]).1 / 1000;
        let mut cells = vec![name];
        cells.extend(times[..4].iter().map(|&time| figure(time)));
        cells.extend([
            versus(times[3], times[4], Some(10.0)),
            number_bytes.to_string(),
            (base_bytes / 1000).to_string(),
        ]);
        others.push(cells);
    }
    table(
        "RNS: dividing a full-length number by one of half the length, µs",
        &["Bits (moduli)", "Magnitudes", "Ours", "Round trip, num-bigint", "Round trip, GMP"],
    );
    divisions.iter().for_each(|cells| row(cells));
    table("RNS: conversions, µs", &["Bits (moduli)", "`encode`", "GMP", "`to_limbs`", "GMP, with a table"]);
    conversions.iter().for_each(|cells| row(cells));
    table(
        "RNS: the other operations, ns, and memory",
        &[
            "Bits (moduli)",
            "`+=`",
            "`*=`",
            "`cmp`",
            "`cmp`, magnitudes lost",
            "Decoding both",
            "Number, bytes",
            "Base, kB",
        ],
    );
    others.iter().for_each(|cells| row(cells));
}
