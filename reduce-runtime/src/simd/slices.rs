//! Runs an operation on every element of a slice: whole vectors first, and then the tail as scalars.

use super::memory::{Limb, as_words, gather, is_short, scatter, unload};
use super::twice::{Twice, is_narrow};
use super::{Available, Simd, Task};

type Vector<O, S, const N: usize> = [<<O as Operation<N>>::Limb as Limb>::Lanes<S>; N];
type Limbs<L, const N: usize> = [<L as Limb>::Word; N];

/// A function of two elements, in scalar and in vector form.
pub trait Operation<const N: usize>: Copy {
    type Element;
    type Limb: Limb;
    /// Whether the vector form only multiplies the 32-bit halves of its operands, which hold nothing but limbs.
    const MULTIPLIES_HALVES: bool = false;

    fn limbs(element: &Self::Element) -> &Limbs<Self::Limb, N>;
    fn limbs_mut(element: &mut Self::Element) -> &mut Limbs<Self::Limb, N>;
    fn scalar(self, a: &Limbs<Self::Limb, N>, b: &Limbs<Self::Limb, N>) -> Limbs<Self::Limb, N>;
    /// Whether the vector form is there for this back end, and faster than the scalar one.
    fn suits<S: Simd>(self) -> bool;
    fn vector<S: Simd>(self, simd: S, a: Vector<Self, S, N>, b: Vector<Self, S, N>) -> Vector<Self, S, N>;
}

#[inline(always)]
fn load<O: Operation<N>, S: Simd, const N: usize>(simd: S, elements: &[O::Element]) -> Vector<O, S, N> {
    // A product uses half of the lanes at a time, and so LLVM would load a gathered vector in pieces.
    if const { N == 1 && O::MULTIPLIES_HALVES }
        && let Some(words) = as_words(&elements[..O::Limb::count::<S>()], O::limbs)
    {
        return [O::Limb::load_factor(simd, words); N];
    }
    gather::<O::Limb, _, S, N>(simd, elements, O::limbs)
}

/// The second operand is a slice as long as the first, or with `IS_SAME` one element for all. As a constant, that
/// spares a build the loop that it does not use.
struct InPlace<'a, O: Operation<N>, const N: usize, const IS_SAME: bool>(O, &'a mut [O::Element], &'a [O::Element]);

impl<O: Operation<N>, const N: usize, const IS_SAME: bool> InPlace<'_, O, N, IS_SAME> {
    /// Does `GROUP` vectors at a time, and gives what is left.
    #[inline(always)]
    fn groups<S: Simd, const GROUP: usize>(self, simd: S) -> Self {
        #[inline(always)]
        fn apply<O: Operation<N>, S: Simd, const N: usize, const GROUP: usize>(
            operation: O,
            simd: S,
            a: &mut [O::Element],
            mut vectors: [Vector<O, S, N>; GROUP],
        ) {
            let count = O::Limb::count::<S>();
            for index in 0..GROUP {
                vectors[index] = operation.vector(simd, load::<O, S, N>(simd, &a[index * count..]), vectors[index]);
            }
            for index in 0..GROUP {
                scatter::<O::Limb, _, S, N>(simd, vectors[index], &mut a[index * count..], O::limbs_mut);
            }
        }

        let (Self(operation, a, b), count) = (self, O::Limb::count::<S>());
        let (whole, tail) = a.split_at_mut(a.len() - a.len() % (GROUP * count));
        let mut vectors = [[O::Limb::splat(simd, Default::default()); N]; GROUP];
        if IS_SAME {
            for limb in 0..N {
                vectors[0][limb] = O::Limb::splat(simd, O::limbs(&b[0])[limb]);
            }
            for a in whole.chunks_exact_mut(GROUP * count) {
                apply(operation, simd, a, [vectors[0]; GROUP]);
            }
            Self(operation, tail, b)
        } else {
            for (a, b) in whole.chunks_exact_mut(GROUP * count).zip(b.chunks_exact(GROUP * count)) {
                for index in 0..GROUP {
                    vectors[index] = load::<O, S, N>(simd, &b[index * count..]);
                }
                apply(operation, simd, a, vectors);
            }
            Self(operation, tail, &b[whole.len()..])
        }
    }
}

impl<O: Operation<N>, const N: usize, const IS_SAME: bool> Task for InPlace<'_, O, N, IS_SAME> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        if !self.0.suits::<S>() {
            return self.scalar();
        }
        // The instructions for one word are so few that those of the loop count, and they wait for each other.
        let rest = if const { N == 1 && O::MULTIPLIES_HALVES && is_narrow::<S>() } {
            self.groups::<_, 1>(Twice::<S>(simd))
        } else if const { N == 1 } {
            self.groups::<S, 2>(simd)
        } else {
            self
        };
        if !rest.1.is_empty() {
            rest.groups::<S, 1>(simd).scalar();
        }
    }

    #[inline(never)]
    fn scalar(self) {
        self.one_by_one();
    }
}

impl<O: Operation<N>, const N: usize, const IS_SAME: bool> InPlace<'_, O, N, IS_SAME> {
    #[inline(always)]
    fn run(self) {
        if N == 1 && is_short::<O::Limb>(self.1.len(), N) { self.one_by_one() } else { Available::current().run(self) }
    }

    #[inline(always)]
    fn one_by_one(self) {
        let Self(operation, a, b) = self;
        let apply = |a: &mut O::Element, b: &O::Element| *O::limbs_mut(a) = operation.scalar(O::limbs(a), O::limbs(b));
        if IS_SAME {
            let b = &b[0];
            a.iter_mut().for_each(|a| apply(a, b));
        } else {
            a.iter_mut().zip(b).for_each(|(a, b)| apply(a, b));
        }
    }
}

#[inline]
#[track_caller]
fn assert_same_length(a: usize, b: usize) {
    assert!(a == b, "the slices have different lengths: {a} and {b}");
}

/// `a[i] = operation(a[i], b[i])`. It panics if the lengths differ, before it writes anything.
#[inline]
#[track_caller]
pub fn zip<O: Operation<N>, const N: usize>(operation: O, a: &mut [O::Element], b: &[O::Element]) {
    assert_same_length(a.len(), b.len());
    InPlace::<O, N, false>(operation, a, b).run();
}

/// `a[i] = operation(a[i], b)`.
#[inline]
pub fn scale<O: Operation<N>, const N: usize>(operation: O, a: &mut [O::Element], b: &O::Element) {
    InPlace::<O, N, true>(operation, a, core::slice::from_ref(b)).run();
}

struct Dot<'a, M: Operation<N>, A, const N: usize>(M, A, [&'a [M::Element]; 2]);

impl<M: Operation<N>, A: Operation<N, Limb = M::Limb>, const N: usize> Task for Dot<'_, M, A, N> {
    /// The sum of the first products, and how many those are.
    type Output = (Limbs<M::Limb, N>, usize);

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) -> Self::Output {
        let (Self(mul, add, [a, b]), count) = (self, M::Limb::count::<S>());
        let mut total = [Default::default(); N];
        if !(mul.suits::<S>() && add.suits::<S>()) || a.len() < count {
            return (total, 0);
        }
        let mut sums = [M::Limb::splat(simd, Default::default()); N];
        for (a, b) in a.chunks_exact(count).zip(b.chunks_exact(count)) {
            sums = add.vector(simd, sums, mul.vector(simd, load::<M, S, N>(simd, a), load::<M, S, N>(simd, b)));
        }
        for sum in &unload::<M::Limb, S, N>(sums)[..count] {
            total = add.scalar(&total, sum);
        }
        (total, a.len() / count * count)
    }

    fn scalar(self) -> Self::Output {
        ([Default::default(); N], 0)
    }
}

/// The sum of the products that vectors can take, and how many those are. It panics if the lengths differ.
#[track_caller]
pub fn dot<M, A, const N: usize>(mul: M, add: A, a: &[M::Element], b: &[M::Element]) -> (Limbs<M::Limb, N>, usize)
where
    M: Operation<N>,
    A: Operation<N, Limb = M::Limb>,
{
    assert_same_length(a.len(), b.len());
    Available::current().run(Dot(mul, add, [a, b]))
}
