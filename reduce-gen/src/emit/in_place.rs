//! The function that reduces every element of a slice, with vectors where the processor has them.

use super::dialect::Dialect;
use super::entry::{Entry, assert_promise, stages};
use super::helpers::Helpers;
use super::syntax::{literal, magnitude, word_type};
use crate::program::Program;
use crate::units::{Range, Width};
use quote::quote;

pub fn entry(scalar: &Program, vector: Option<&Program>, width: Width, range: &Range, helpers: &mut Helpers) -> Entry {
    let ty = word_type(width);
    let promise = (range.max < width.bits().ones()).then(|| {
        let max = literal(magnitude(&range.max));
        assert_promise(quote!(x.iter().fold(true, |all, &element| all & (element <= #max))), range)
    });
    let one =
        stages(scalar, "stage", None, helpers).into_function("reduce_one", "Reduces one element.", scalar, helpers);
    let Some(vector) = vector else {
        return (quote!(&mut [#ty]), quote!(#promise for element in x { *element = reduce_one(*element); }), one);
    };

    let mut vector_helpers = helpers.for_vectors();
    let many = stages(vector, "stage", None, &mut vector_helpers).into_function(
        "reduce_many",
        "Reduces every lane.",
        vector,
        &vector_helpers,
    );
    let (prelude, lanes) =
        (Dialect::vector_prelude(width < Width::W64), Dialect::Vector.ty(vector.plan.inputs[0].layout));
    let rest = quote! {
        #one
        #[allow(unused_imports, unused_variables, dead_code)]
        mod vectors {
            #prelude

            #[derive(Clone, Copy)]
            pub(super) struct Reduce;

            impl ::reduce_runtime::simd::Operation<1> for Reduce {
                type Element = #ty;
                type Limb = #ty;

                #[inline(always)]
                fn limbs(element: &#ty) -> &[#ty; 1] {
                    ::core::array::from_ref(element)
                }
                #[inline(always)]
                fn limbs_mut(element: &mut #ty) -> &mut [#ty; 1] {
                    ::core::array::from_mut(element)
                }
                #[inline(always)]
                fn scalar(self, &[x]: &[#ty; 1], _: &[#ty; 1]) -> [#ty; 1] {
                    [super::reduce_one(x)]
                }
                #[inline(always)]
                fn suits<S: Simd>(self) -> bool {
                    true
                }
                #[inline(always)]
                fn vector<S: Simd>(self, simd: S, [x]: [#lanes; 1], _: [#lanes; 1]) -> [#lanes; 1] {
                    [reduce_many(simd, x)]
                }
            }
            #many
        }
    };
    (quote!(&mut [#ty]), quote!(#promise ::reduce_runtime::simd::scale(vectors::Reduce, x, &0);), rest)
}
