//! The function that reduces every element of a slice, with vectors where the processor has them.

use super::run::{Run, assert_promise, reduction};
use crate::check::Checked;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{literal, magnitude, number_type, stored_as, value_type};
use crate::spec::Spec;
use crate::units::Range;
use quote::quote;

pub fn run(scalar: &Checked, vector: Option<&Checked>, spec: &Spec, range: &Range, helpers: &mut Helpers) -> Run {
    let (element, runtime) = (spec.residue, spec.options.runtime_path());
    let (ty, word) = (number_type(element), value_type(element.layout));
    let one_of = |x| {
        let unsigned = element.signed.then(|| quote!(as #word));
        stored_as(element, quote!(reduce_one(#x #unsigned)))
    };
    let promise = (range.max < element.range().max).then(|| {
        let max = literal(magnitude(&range.max));
        let holds = quote!(::core::iter::Iterator::fold(x.iter(), true, |all, &element| all & (element <= #max)));
        assert_promise(holds, range)
    });
    let parameter = quote!(&mut [#ty]);
    let one = reduction(["reduce_one", "stage", "Reduces one element."], scalar, None, helpers);
    let Some(vector) = vector else {
        let reduced = one_of(quote!(*element));
        let body = quote!(#promise for element in x { *element = #reduced; });
        return Run { parameter, body, rest: one };
    };

    let mut vector_helpers = helpers.for_vectors(element.layout.width());
    let reduced = one_of(quote!(x));
    let many = reduction(["reduce_many", "stage", "Reduces every lane."], vector, None, &mut vector_helpers);
    let lanes = vector_helpers.dialect.ty(vector.plan.inputs[0].layout);
    let rest = quote! {
        #one
        mod vectors {
            use #runtime::simd::*;

            #[derive(Clone, Copy)]
            pub(super) struct Reduce;

            impl Operation<1> for Reduce {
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
                    [super::#reduced]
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
    Run { parameter, body: quote!(#promise #runtime::simd::scale(vectors::Reduce, x, &0);), rest }
}
