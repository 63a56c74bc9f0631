//! The function that reduces one number of any length, by Horner's rule.

use super::run::{Run, reduction};
use crate::check::Checked;
use crate::emit::helpers::{Helper, Helpers};
use crate::emit::syntax::{index, stored_as, value_type, word_type};
use crate::spec::Spec;
use crate::units::Width;
use quote::quote;

pub fn run(spec: &Spec, element: Width, block: usize, [step, finish]: [&Checked; 2], helpers: &mut Helpers) -> Run {
    let (window, state) = (step.plan.inputs[0].layout, finish.plan.inputs[0].layout);
    let limb = state.width();
    let per_block = element.count(limb.bits() * block);
    let (element_type, window_type, state_type) = (word_type(element), value_type(window), value_type(state));
    let (block, per_block, state_len) = (index(block), index(per_block), index(state.count()));
    let (regroup, keyword) = (helpers.call(Helper::Regroup(element, limb)), helpers.keyword());
    let result = helpers.long_ending(stored_as(spec.residue, quote!(finish(&state))));
    let [split, last, copy] = match helpers.compiler.has_const_slices {
        true => [
            quote!(x.as_chunks::<#per_block>()),
            quote!([lower @ .., block] = blocks),
            quote!(limbs.split_at_mut(#block).1.copy_from_slice(state);),
        ],
        false => [
            quote!(x.split_at(x.len() & !(#per_block - 1))),
            quote!(::core::option::Option::Some((lower, block)) = blocks.split_last_chunk::<#per_block>()),
            quote!(let mut i = 0; while i < #state_len { limbs[#block + i] = state[i]; i += 1; }),
        ],
    };
    let body = quote! {
        let (mut blocks, top) = #split;
        let mut state = [0; #state_len];
        if !top.is_empty() {
            state = step(&window(top, &state));
        }
        while let #last {
            state = step(&window(block, &state));
            blocks = lower;
        }
        #result
    };
    let step = reduction(["step", "step", "Reduces a window to the next state, part of the way."], step, None, helpers);
    let finish = reduction(["finish", "finish", "Reduces the last state fully."], finish, None, helpers);
    let rest = quote! {
        /// One block of the input, with the state of all blocks above it on top.
        #[inline(always)]
        #keyword window(block: &[#element_type], state: &#state_type) -> #window_type {
            let mut limbs: #window_type = #regroup(block);
            #copy
            limbs
        }
        #step
        #finish
    };
    Run { parameter: quote!(&[#element_type]), body, rest }
}
