//! Each function makes a job of `len` elements. Both sides are built by one compiler, so the Rust ABI serves.

use p3_dft::{Radix2Bowers, Radix2DFTSmallBatch, Radix2Dit, Radix2DitParallel, TwoAdicSubgroupDft};
use p3_field::extension::BinomialExtensionField;
use p3_field::{ExtensionField, Field, PackedFieldExtension, PackedValue, PrimeCharacteristicRing, TwoAdicField};
use p3_matrix::{Matrix, bitrev::BitReversibleMatrix, dense::RowMajorMatrix};
use p3_monty_31::dft::RecursiveDft;
use std::hint::black_box;

type Run = Box<dyn FnMut()>;

/// Where `len` elements of `values` start on a cache line, as ours do.
fn aligned<T>(values: &mut [T], len: usize) -> &mut [T] {
    let start = values.as_ptr().align_offset(64);
    &mut values[start..][..len]
}

fn packed_products<F: Field>(len: usize) -> Run {
    let mut a: Vec<_> = F::GENERATOR.powers().take(len + 16).collect();
    let mut b = a.clone();
    Box::new(move || {
        let (a, b) = black_box((aligned(&mut a, len), aligned(&mut b, len)));
        F::Packing::pack_slice_mut(a).iter_mut().zip(F::Packing::pack_slice(b)).for_each(|(a, &b)| *a *= b);
    })
}

#[unsafe(no_mangle)]
pub fn mersenne_31(len: usize) -> Run {
    packed_products::<p3_mersenne_31::Mersenne31>(len)
}

#[unsafe(no_mangle)]
pub fn baby_bear(len: usize) -> Run {
    packed_products::<p3_baby_bear::BabyBear>(len)
}

#[unsafe(no_mangle)]
pub fn goldilocks(len: usize) -> Run {
    packed_products::<p3_goldilocks::Goldilocks>(len)
}

#[unsafe(no_mangle)]
pub fn rem_3329(len: usize) -> Run {
    let mut xs = vec![u32::MAX; len + 16];
    Box::new(move || black_box(aligned(&mut xs, len)).iter_mut().for_each(|x| *x %= 3329))
}

#[unsafe(no_mangle)]
pub fn p384_multiples(len: usize) -> Run {
    let (mut point, scalar) = (p384::ProjectivePoint::GENERATOR, p384::Scalar::from(7u64).invert().unwrap());
    Box::new(move || (0..len).for_each(|_| point = black_box(point) * black_box(scalar)))
}

/// Products in an extension: each waiting for the last, one by one over slices, and packed on the way.
macro_rules! extension {
    ($base:ty, $degree:literal, $chain:ident $array:ident $slices:ident) => {
        const _: () = {
            type Extension = BinomialExtensionField<$base, $degree>;
            type Packed = <Extension as ExtensionField<$base>>::ExtensionPacking;

            fn on_slices(len: usize, run: impl Fn(&mut [Extension], &[Extension]) + 'static) -> Run {
                let mut a: Vec<_> = Extension::GENERATOR.powers().skip(1).take(len).collect();
                let b = a.clone();
                Box::new(move || run(black_box(&mut a), black_box(&b)))
            }

            #[unsafe(no_mangle)]
            pub fn $chain(len: usize) -> Run {
                on_slices(len, |a, b| a[0] = b.iter().fold(a[0], |product, &factor| product * factor))
            }

            #[unsafe(no_mangle)]
            pub fn $array(len: usize) -> Run {
                on_slices(len, |a, b| a.iter_mut().zip(b).for_each(|(a, &b)| *a *= b))
            }

            #[unsafe(no_mangle)]
            pub fn $slices(len: usize) -> Run {
                const WIDTH: usize = <$base as Field>::Packing::WIDTH;
                on_slices(len, |a, b| {
                    for (a, b) in a.chunks_exact_mut(WIDTH).zip(b.chunks_exact(WIDTH)) {
                        let pack = <Packed as PackedFieldExtension<$base, Extension>>::from_ext_slice;
                        PackedFieldExtension::<$base, Extension>::to_ext_slice(&(pack(a) * pack(b)), a);
                    }
                })
            }
        };
    };
}

extension!(p3_baby_bear::BabyBear, 4, baby_bear_chain baby_bear_array baby_bear_slices);
extension!(p3_goldilocks::Goldilocks, 2, goldilocks_chain goldilocks_array goldilocks_slices);

/// The transform of one column. Each kind gives one of the two orders for free.
fn transform<F: TwoAdicField, D: TwoAdicSubgroupDft<F> + 'static>(len: usize, is_natural: bool) -> Run {
    let (dft, mut values) = (D::default(), F::GENERATOR.powers().take(len).collect());
    Box::new(move || {
        let result = dft.dft_batch(RowMajorMatrix::new_col(black_box(std::mem::take(&mut values))));
        values =
            if is_natural { result.to_row_major_matrix() } else { result.bit_reverse_rows().to_row_major_matrix() }
                .values;
    })
}

macro_rules! transforms {
    ($field:ty, $name:literal: $($dft:ty = $kind:literal),*) => {$(
        const _: () = {
            #[unsafe(export_name = concat!($name, "_", $kind, "_natural"))]
            pub fn natural(len: usize) -> Run {
                transform::<$field, $dft>(len, true)
            }

            #[unsafe(export_name = concat!($name, "_", $kind, "_reversed"))]
            pub fn reversed(len: usize) -> Run {
                transform::<$field, $dft>(len, false)
            }
        };
    )*};
    ($field:ty, $name:literal) => {
        transforms!($field, $name: Radix2DFTSmallBatch<_> = "radix2dftsmallbatch", Radix2Bowers = "radix2bowers",
            Radix2Dit<_> = "radix2dit", Radix2DitParallel<_> = "radix2ditparallel");
    };
}

transforms!(p3_baby_bear::BabyBear, "babybear");
transforms!(p3_baby_bear::BabyBear, "babybear": RecursiveDft<_> = "recursivedft");
transforms!(p3_goldilocks::Goldilocks, "goldilocks");
