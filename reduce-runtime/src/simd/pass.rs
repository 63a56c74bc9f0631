//! Runs a formula over slices, as far as whole vectors reach. Generated code does the rest as scalars.

use super::memory::{Limb, is_short, unload};
use super::twice::{Twice, pairs};
use super::{Available, Simd, Task};

/// A formula, with the slices that it is to run over.
pub trait Pass {
    type Limb: Limb;
    const LIMBS: usize;
    /// The fewest 64-bit lanes with which vectors beat scalar code, without IFMA and with it.
    const LEAST_LANES: [usize; 2];

    /// Does one vector of indexes, from `start`.
    fn vector<S: Simd>(&mut self, simd: S, start: usize);
}

struct Whole<P>(usize, P);

impl<P: Pass> Task for Whole<P> {
    type Output = usize;

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) -> usize {
        let (Self(len, mut pass), count) = (self, P::Limb::count::<S>());
        if const { S::LANES < P::LEAST_LANES[S::IFMA as usize] } {
            return 0;
        }
        let mut done = 0;
        if const { pairs::<<P::Limb as Limb>::Word, S>(P::LIMBS) } {
            while len - done >= 2 * count {
                pass.vector(Twice::<S>(simd), done);
                done += 2 * count;
            }
        }
        while len - done >= count {
            pass.vector(simd, done);
            done += count;
        }
        done
    }

    fn scalar(self) -> usize {
        0
    }
}

/// Returns how many of the `len` indexes it has done, from the first.
#[inline]
pub fn pass<P: Pass>(len: usize, pass: P) -> usize {
    if is_short::<P::Limb>(len, P::LIMBS) { 0 } else { Available::current().run(Whole(len, pass)) }
}

/// Gives `visit` the index of each lane, and the limbs that each of `vectors` has there.
pub fn each_lane<L: Limb, S: Simd, const N: usize, const COUNT: usize>(
    vectors: [[L::Lanes<S>; N]; COUNT],
    mut visit: impl FnMut(usize, [[L::Word; N]; COUNT]),
) {
    let elements = vectors.map(unload::<L, S, N>);
    (0..L::count::<S>()).for_each(|lane| visit(lane, elements.each_ref().map(|lanes| lanes[lane])));
}
