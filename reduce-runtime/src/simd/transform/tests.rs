//! The loops and shuffles on every back end, and the butterflies in doubles. AVX-512 is emulated where the processor lacks it.

use super::{Arithmetic, Butterflies, Doubles, Limbs, Residues, Route, Tables, Vector};
use crate::simd::memory::Limb;
use crate::simd::{Backend, Lanes, Operation, Short, Simd};
use crate::tests::on_each_back_end;
use core::array::from_fn;
use core::marker::PhantomData;
use oracle::transforms::Ring;
use oracle::{BigInt, Random};
use std::vec::Vec;

/// As many lanes as four of the widest registers have.
const LANES: usize = 128;

trait Word: Copy + Into<u64> + TryFrom<u64, Error: core::fmt::Debug> {}

impl<W: Copy + Into<u64> + TryFrom<u64, Error: core::fmt::Debug>> Word for W {}

/// Butterflies modulo `P` that work lane by lane. Every limb of a value has its whole residue.
struct Plain<L, const P: u64>(PhantomData<L>);

impl<L: Limb, const P: u64> Plain<L, P> {
    fn each<S: Simd, const N: usize>(
        simd: S,
        a: [L::Lanes<S>; N],
        b: [L::Lanes<S>; N],
        work: fn(u64, u64) -> u64,
    ) -> [L::Lanes<S>; N] {
        macro_rules! in_lanes {
            ($load:ident, $store:ident) => {
                from_fn(|limb| {
                    let [mut x, mut y] = [[0; LANES]; 2];
                    simd.$store(a[limb].register(), &mut x);
                    simd.$store(b[limb].register(), &mut y);
                    let results: [_; LANES] = from_fn(|lane| (work(x[lane] as _, y[lane] as _) % P) as _);
                    Lanes::in_register(simd, simd.$load(&results))
                })
            };
        }
        match L::LANE_BYTES {
            2 => in_lanes!(load16, store16),
            4 => in_lanes!(load32, store32),
            _ => in_lanes!(load64, store64),
        }
    }
}

impl<L: Limb<Word: Word>, const P: u64, const N: usize> Butterflies<N> for Plain<L, P> {
    type Element = [L::Word; N];
    type Limb = L;
    const PARTS: usize = 2;
    const SHRINKS: [u64; 2] = [0; 2];
    const LEAST_LANES: [usize; 2] = [0; 2];

    fn limbs(element: &Self::Element) -> &Self::Element {
        element
    }

    fn limbs_mut(element: &mut Self::Element) -> &mut Self::Element {
        element
    }

    fn read(bytes: &[u8]) -> Limbs<Self, N> {
        [bytes[..size_of::<L::Word>()].iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)).try_into().unwrap();
            N]
    }

    /// The two parts of a twiddle add up to it.
    fn times<S: Simd>(simd: S, y: Vector<Self, S, N>, &[a, b]: &[Vector<Self, S, N>; 2]) -> Vector<Self, S, N> {
        Self::each(simd, y, Self::each(simd, a, b, |a, b| a + b), |y, twiddle| y * twiddle)
    }

    fn forward<S: Simd>(simd: S, x: Vector<Self, S, N>, t: Vector<Self, S, N>) -> [Vector<Self, S, N>; 2] {
        [Self::each(simd, x, t, |x, t| x + t), Self::each(simd, x, t, |x, t| x + P - t)]
    }

    fn inverse<S: Simd>(simd: S, x: Vector<Self, S, N>, y: Vector<Self, S, N>) -> [Vector<Self, S, N>; 2] {
        Self::forward(simd, y, x)
    }

    fn shrink<S: Simd>(_: S, _: Vector<Self, S, N>) -> Vector<Self, S, N> {
        unreachable!("no level shrinks")
    }

    fn after_forward<S: Simd>(_: S, x: Vector<Self, S, N>) -> Vector<Self, S, N> {
        x
    }

    fn after_inverse<S: Simd>(_: S, x: Vector<Self, S, N>) -> Vector<Self, S, N> {
        x
    }
}

/// An operation of [`Plain`]'s elements.
struct LaneByLane<L, const P: u64>(fn(u64, u64) -> u64, PhantomData<L>);

impl<L: Limb<Word: Word>, const P: u64, const N: usize> Operation<N> for &LaneByLane<L, P> {
    type Element = [L::Word; N];
    type Limb = L;

    fn limbs(element: &Self::Element) -> &Self::Element {
        element
    }

    fn limbs_mut(element: &mut Self::Element) -> &mut Self::Element {
        element
    }

    fn scalar(self, _: &Self::Element, _: &Self::Element) -> Self::Element {
        unreachable!("blocks fill whole vectors")
    }

    fn suits<S: Simd>(self) -> bool {
        true
    }

    fn vector<S: Simd>(self, simd: S, a: [L::Lanes<S>; N], b: [L::Lanes<S>; N]) -> [L::Lanes<S>; N] {
        Plain::<L, P>::each(simd, a, b, self.0)
    }
}

/// The twiddles of `ring`, and its scales.
fn residues(ring: &Ring) -> [Vec<u64>; 2] {
    let (p, root, bits) = (&ring.p, ring.root(), ring.order() - 1);
    let forward = |index: usize| root.modpow(&(index.reverse_bits() >> (usize::BITS - bits)).into(), p);
    let inverse = |index| p - forward(index).modinv(p).unwrap();
    let inverses = (0..1 << bits).rev().filter(|_| !ring.is_negacyclic).map(inverse);
    let scale = BigInt::from(ring.blocks()).modinv(p).unwrap();
    let scales = std::vec![scale.clone(), scale * inverse(ring.is_negacyclic.into()) % p];
    [inverses.chain((0..1 << bits).map(forward)).collect(), scales]
        .map(|list| list.iter().map(|own| own.try_into().unwrap()).collect())
}

/// Compares transforms modulo `p` with plain evaluation. An element may be up to `max`, and `encode` makes a table.
fn check<B, W: Word, const N: usize>(p: u64, max: u64, longest: usize, encode: impl Fn(&[u64]) -> Vec<u8>)
where
    B: Butterflies<N, Element = [W; N]>,
{
    let (mut random, mut widest) = (Random::new(p), 0);
    for (bits, is_negacyclic) in (3..=longest.ilog2()).flat_map(|bits| [(bits, false), (bits, true)]) {
        let ring = Ring { p: p.into(), len: 1 << bits, is_negacyclic };
        let ([twiddles, scales], levels, root) =
            (residues(&ring).map(|list| encode(&list)), ring.blocks().ilog2(), ring.root());
        let tables = || Tables { twiddles: &twiddles, scales: &scales, levels, is_negacyclic };
        let elements = |words: &[u64]| Vec::from_iter(words.iter().map(|&word| [W::try_from(word).unwrap(); N]));
        let are = |found: &[[W; N]], right: &[u64]| {
            found.iter().zip(right).all(|(found, right)| found.iter().all(|&limb| limb.into() == right % p))
        };
        for words in [Vec::from_iter((0..ring.len).map(|_| random.word() % (max + 1))), std::vec![max; ring.len]] {
            let coefficients = Vec::from_iter(words.iter().map(|word| BigInt::from(word % p)));
            let blocks = (0..ring.blocks()).flat_map(|nth| ring.block(&coefficients, &root, nth));
            let right = Vec::from_iter(blocks.map(|value| u64::try_from(value).unwrap()));
            on_each_back_end(|backend| {
                let route = Route::choose::<B, N>(ring.len, levels);
                if route.is_vector() {
                    let (mut forward, mut inverse) = (elements(&words), elements(&words));
                    route.run::<B, N, 0, false>(&mut forward, tables);
                    assert!(are(&forward, &right), "{backend:?}: {} values modulo {p}", ring.len);
                    route.run::<B, N, 0, true>(&mut inverse, tables);
                    route.run::<B, N, 0, false>(&mut inverse, tables);
                    assert!(are(&inverse, &words), "{backend:?}: the inverse of {} values modulo {p}", ring.len);
                    widest += usize::from(backend == Backend::Avx512 && route.0.is_some_and(|own| own.lanes() == 8));
                }
            });
        }
    }
    assert!(widest > 0);
}

fn check_plain<L: Limb<Word: Word>, const P: u64, const N: usize>(longest: usize) {
    let bytes = |word: u64| word.to_le_bytes()[..size_of::<L::Word>()].repeat(N);
    let encode = |list: &[u64]| {
        list.iter().map(|own| own / 3).chain(list.iter().map(|own| own - own / 3)).flat_map(bytes).collect()
    };
    check::<Plain<L, P>, L::Word, N>(P, P - 1, longest, encode);
    for len in [longest / 2, longest] {
        check_blocks::<L, P, N>(&Ring { p: P.into(), len, is_negacyclic: false }, encode);
    }
    check_blocks::<L, P, N>(&Ring { p: P.into(), len: longest, is_negacyclic: true }, encode);
}

/// Compares the product of two transforms that stop at blocks with the transform of a schoolbook product.
fn check_blocks<L: Limb<Word: Word>, const P: u64, const N: usize>(ring: &Ring, encode: impl Fn(&[u64]) -> Vec<u8>) {
    let ([twiddles, scales], levels, root) =
        (residues(ring).map(|list| encode(&list)), ring.blocks().ilog2(), ring.root());
    let tables = || Tables { twiddles: &twiddles, scales: &scales, levels, is_negacyclic: ring.is_negacyclic };
    let mut random = Random::new(P);
    let [a, b] = [(); 2].map(|()| Vec::from_iter((0..ring.len).map(|_| BigInt::from(random.word() % P))));
    let [right, a, b] = [ring.product(&a, &b), a, b].map(|coefficients| {
        let values = (0..ring.blocks()).flat_map(|nth| ring.block(&coefficients, &root, nth));
        Vec::from_iter(values.map(|value| [L::Word::try_from(value.try_into().unwrap()).unwrap(); N]))
    });
    let operations: [fn(u64, u64) -> u64; 3] = [|a, b| a * b, |a, b| a + b, |a, b| a + P - b];
    let [mul, add, sub] = operations.map(|work| LaneByLane::<L, P>(work, PhantomData));
    let words = |elements: &[[L::Word; N]]| Vec::from_iter(elements.as_flattened().iter().map(|&word| word.into()));
    on_each_back_end(|backend| {
        let (route, mut found) = (Route::choose::<Plain<L, P>, N>(ring.len, levels), a.clone());
        if route.is_vector() {
            route.mul::<Plain<L, P>, N, 0>(Arithmetic(&mul, &add, &sub), &mut found, &b, tables);
            assert!(words(&found) == words(&right), "{backend:?}: {} values modulo {P}", ring.len);
        }
    });
}

#[test]
fn every_lane_meets_its_partner_and_its_twiddle() {
    // The two longest of each stop at blocks.
    check_plain::<Short<u16>, 3329, 1>(1024);
    check_plain::<Short<u8>, 193, 1>(256);
    check_plain::<u16, 7681, 1>(2048);
    check_plain::<u32, 3329, 1>(1024);
    check_plain::<u64, 3329, 1>(1024);
    check_plain::<u64, 193, 2>(256);
    check_plain::<u32, 193, 3>(256);
}

struct Words<const P: u64, const MAX: u64>;

impl<const P: u64, const MAX: u64> Residues for Words<P, MAX> {
    type Element = [u64; 1];
    const MODULUS: u64 = P;
    const MAX: u64 = MAX;

    fn limbs(element: &[u64; 1]) -> &[u64; 1] {
        element
    }

    fn limbs_mut(element: &mut [u64; 1]) -> &mut [u64; 1] {
        element
    }
}

fn check_doubles<const P: u64, const MAX: u64>() {
    let centred = |residue: &u64| *residue as f64 - if *residue > P / 2 { P as f64 } else { 0.0 };
    check::<Doubles<Words<P, MAX>>, u64, 1>(P, MAX, 1024, |list| {
        list.iter().map(centred).flat_map(f64::to_le_bytes).collect()
    });
}

#[test]
fn doubles_are_exact_from_the_largest_elements() {
    const LARGEST: u64 = (1 << 50) - (1 << 14) + 1;
    check_doubles::<LARGEST, { LARGEST - 1 }>();
    check_doubles::<LARGEST, { (1 << 51) - 1 }>();
    check_doubles::<4_294_991_873, { (1 << 51) - 1 }>();
}
