// The operations that `reduce_runtime` runs over slices and packed values.

pub(super) use self::runtime::simd::{PACKED, Simd, dot, scale, zip};

use self::kernel::lanes;
use self::runtime::simd::{Operation, Storage};
use ::core::marker::PhantomData;

pub(super) const ADD: u8 = 0;
pub(super) const SUB: u8 = 1;
pub(super) const MUL: u8 = 2;

#[derive(Clone, Copy)]
pub(super) struct Lanewise<T, const WHICH: u8>(PhantomData<T>);

pub(super) const fn operation<T, const WHICH: u8>() -> Lanewise<T, WHICH> {
    Lanewise(PhantomData)
}

impl<T: Stored, const WHICH: u8> Operation<{ kernel::LIMBS }> for Lanewise<T, WHICH> {
    type Element = T;
    type Limb = lanes::Kind;
    const MULTIPLIES_HALVES: bool = WHICH == MUL && lanes::MULTIPLIES_HALVES;

    #[inline(always)]
    fn limbs(element: &T) -> &Element {
        element.limbs()
    }

    #[inline(always)]
    fn limbs_mut(element: &mut T) -> &mut Element {
        element.limbs_mut()
    }

    #[inline(always)]
    fn scalar(self, a: &Element, b: &Element) -> Element {
        match WHICH {
            ADD => add(a, b),
            SUB => sub(a, b),
            _ => mul(a, b),
        }
    }

    #[inline(always)]
    fn suits<S: Simd>(self) -> bool {
        S::LANES >= lanes::LEAST_LANES[WHICH as usize + (WHICH == MUL && S::IFMA) as usize]
    }

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S, a: lanes::Element<S>, b: lanes::Element<S>) -> lanes::Element<S> {
        if const { WHICH == ADD } {
            lanes::add(simd, &a, &b)
        } else if const { WHICH == SUB } {
            lanes::sub(simd, &a, &b)
        } else if const { S::IFMA } {
            lanes::ifma_mul(simd, &a, &b)
        } else {
            lanes::mul(simd, &a, &b)
        }
    }
}

#[inline]
pub(super) fn pack<T: Stored>(lane: impl Fn(usize) -> Element) -> lanes::Packed {
    let rows = ::core::array::from_fn(|limb| ::core::array::from_fn(|index| lane(index)[limb]));
    Storage::from_rows(operation::<T, ADD>(), rows)
}

#[inline]
pub(super) fn unpack<T: Stored>(packed: &lanes::Packed, make: impl Fn(Element) -> T) -> [T; PACKED] {
    let rows = packed.to_rows(operation::<T, ADD>());
    ::core::array::from_fn(|index| make(::core::array::from_fn(|limb| rows[limb][index])))
}

#[inline]
pub(super) fn zip_packed<T: Stored, const WHICH: u8>(a: &mut lanes::Packed, b: &lanes::Packed) {
    a.apply(operation::<T, WHICH>(), b);
}
