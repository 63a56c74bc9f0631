//! Packed values of long elements. With IFMA they stay in the 52-bit digits that it multiplies.
//!
//! A value takes its form from the back end that it is made under. One in digits carries the proof that the processor
//! has IFMA, so an operation on it is a direct call.

use super::backend::Ifma;
use super::packed::{PACKED, Rows, Storage, load, store, zip_packed};
use super::slices::Operation;
use super::twice::{Twice, pairs};
use super::{Available, Simd, Task, U64s};
use core::marker::PhantomData;

const ROOM: &str = "there are at least as many digits as limbs";

/// An operation on elements of `N` limbs that also has a form on `D` digits, for IFMA alone.
pub trait OnDigits<const N: usize, const D: usize>: Operation<N, Limb = u64> {
    /// One for all the operations of a type, so that its conversions are compiled once.
    type Converter: OnDigits<N, D>;

    fn enter<S: Simd>(simd: S, limbs: &[U64s<S>; N]) -> [U64s<S>; D];
    fn leave<S: Simd>(simd: S, digits: &[U64s<S>; D]) -> [U64s<S>; N];
    fn digits<S: Simd>(simd: S, a: &[U64s<S>; D], b: &[U64s<S>; D]) -> [U64s<S>; D];
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Digits<const N: usize, const D: usize> {
    /// Without `ifma`, the first `N` are limbs.
    rows: Rows<u64, D>,
    ifma: Option<Ifma>,
}

/// Changes rows of limbs to digits in place, or changes them `back`.
struct Convert<'a, O, const N: usize, const D: usize>(PhantomData<O>, &'a mut Rows<u64, D>, bool);

impl<O: OnDigits<N, D>, const N: usize, const D: usize> Task for Convert<'_, O, N, D> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        let Self(_, rows, back) = self;
        for group in 0..PACKED / S::LANES {
            let first = group * S::LANES;
            if back {
                store::<u64, S, N>(O::leave(simd, &load::<u64, S, D>(simd, rows, first)), limbs(rows), first);
            } else {
                store::<u64, S, D>(O::enter(simd, &load::<u64, S, N>(simd, limbs(rows), first)), rows, first);
            }
        }
    }

    fn scalar(self) {
        unreachable!("only IFMA has digits")
    }
}

struct Apply<'a, O, const N: usize, const D: usize>(O, &'a mut Rows<u64, D>, &'a Rows<u64, D>);

impl<O: OnDigits<N, D>, const N: usize, const D: usize> Apply<'_, O, N, D> {
    #[inline(always)]
    fn on<S: Simd>(self, simd: S) {
        let Self(_, a, b) = self;
        for group in 0..PACKED / S::LANES {
            let first = group * S::LANES;
            let (x, y) = (load::<u64, S, D>(simd, a, first), load::<u64, S, D>(simd, b, first));
            store::<u64, S, D>(O::digits(simd, &x, &y), a, first);
        }
    }
}

impl<O: OnDigits<N, D>, const N: usize, const D: usize> Task for Apply<'_, O, N, D> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        if const { pairs::<u64, S>(N) } { self.on(Twice::<S>(simd)) } else { self.on(simd) }
    }

    fn scalar(self) {
        unreachable!("only IFMA has digits")
    }
}

#[inline(always)]
fn limbs<const N: usize, const D: usize>(rows: &mut Rows<u64, D>) -> &mut Rows<u64, N> {
    rows.first_chunk_mut().expect(ROOM)
}

impl<const N: usize, const D: usize> Digits<N, D> {
    /// The same value, in digits if there is `ifma` and in limbs if not.
    #[inline(never)]
    fn with<O: OnDigits<N, D>>(mut self, ifma: Option<Ifma>) -> Self {
        if let Some(unit) = self.ifma.xor(ifma) {
            unit.run(Convert::<O, N, D>(PhantomData, &mut self.rows, ifma.is_none()));
        }
        Self { ifma, ..self }
    }
}

impl<O: OnDigits<N, D>, const N: usize, const D: usize> Storage<O, N> for Digits<N, D> {
    #[inline]
    fn from_rows(_: O, given: Rows<u64, N>) -> Self {
        let mut rows = [[0; PACKED]; D];
        *limbs(&mut rows) = given;
        Self { rows, ifma: None }.with::<O::Converter>(Available::current().ifma())
    }

    #[inline]
    fn to_rows(&self, _: O) -> Rows<u64, N> {
        *limbs(&mut self.with::<O::Converter>(None).rows)
    }

    #[inline]
    fn apply(&mut self, operation: O, other: &Self) {
        let converted;
        let other = if self.ifma.is_some() == other.ifma.is_some() {
            other
        } else {
            converted = other.with::<O::Converter>(self.ifma);
            &converted
        };
        match self.ifma {
            Some(ifma) => ifma.run(Apply(operation, &mut self.rows, &other.rows)),
            None => zip_packed(operation, limbs(&mut self.rows), other.rows.first_chunk().expect(ROOM)),
        }
    }
}
