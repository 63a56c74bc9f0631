//! The functions of a module: `run`, which meets the user's signature, and one function for each stage.

use super::helpers::{Helper, Helpers};
use super::in_place;
use super::stages::Stages;
use super::syntax::{
    Expr, array_constant, borrow, doc, ident, index, literal, magnitude, number_type, ones, repeated, value_type,
    word_type,
};
use crate::notation;
use crate::plan::{Kernel, NumberId, Packing};
use crate::program::Program;
use crate::spec::{Input, NumberType, Spec};
use crate::units::{Bits, Layout, Range, Width};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

pub fn functions(spec: &Spec, kernel: &Kernel<Program>, helpers: &mut Helpers) -> TokenStream {
    let (parameter, body, rest) = match (kernel, &spec.input) {
        (Kernel::Fixed(program), Input::Fixed { ty, range }) => fixed(spec, program, *ty, range, helpers),
        (Kernel::Slice { block, step, finish }, Input::Slice(element)) => {
            slice(spec, *element, *block, [step, finish], helpers)
        }
        (Kernel::Lanes { packing, plan }, Input::Lanes { word, range, .. }) => {
            lanes(plan, *packing, *word, range, helpers)
        }
        (Kernel::InPlace { scalar, vector }, Input::InPlace { word, range }) => {
            in_place::entry(scalar, vector.as_ref(), *word, range, helpers)
        }
        _ => unreachable!("the checker has matched the kernel with the input"),
    };
    let residue = number_type(spec.residue);
    let returned = match spec.quotient.map(number_type) {
        _ if matches!(kernel, Kernel::InPlace { .. }) => TokenStream::new(),
        Some(quotient) => quote!(-> (#quotient, #residue)),
        None => quote!(-> #residue),
    };
    let (keyword, inline) =
        (helpers.keyword(), helpers.entry_attributes(kernel.plans().into_iter().any(Program::multiplies)));
    quote! {
        #inline
        pub(super) #keyword run(x: #parameter) #returned { #body }
        #rest
    }
}

/// The type of `run`'s parameter, its body, and the functions that it calls.
pub type Entry = (TokenStream, TokenStream, TokenStream);

pub fn stages(program: &Program, prefix: &str, packing: Option<Packing>, helpers: &mut Helpers) -> Stages {
    Stages::new(program, prefix, vec!["x".into()], packing, helpers)
}

impl Stages {
    /// The number `id`, as the caller's type `ty`.
    fn result(&self, id: NumberId, ty: NumberType) -> TokenStream {
        let name = self.names.ident(id);
        if ty.signed { quote!(#name.cast_signed()) } else { name.into_token_stream() }
    }

    /// A whole reduction as one function, with its stages after it.
    pub fn into_function(self, name: &str, purpose: &str, program: &Program, helpers: &Helpers) -> TokenStream {
        let plan = &program.plan;
        let (input, borrow) = (helpers.dialect.ty(plan.inputs[0].layout), borrow(plan.inputs[0].layout));
        let (result, output) =
            (self.names.ident(plan.outputs[0]), helpers.dialect.ty(plan.number(plan.outputs[0]).layout));
        let (doc, keyword, name, Self { calls, functions, .. }) =
            (doc([purpose]), helpers.keyword(), ident(name), self);
        let [generics, receives, _] = helpers.dialect.context();
        quote! {
            #doc
            #[inline(always)]
            #keyword #name #generics(#receives x: #borrow #input) -> #output { #calls #result }
            #functions
        }
    }
}

pub fn assert_promise(holds: TokenStream, range: &Range) -> TokenStream {
    let message = format!("the input is above its promised maximum, {}", notation::number(&range.max));
    quote!(::core::debug_assert!(#holds, #message);)
}

fn fixed(spec: &Spec, program: &Program, ty: NumberType, range: &Range, helpers: &mut Helpers) -> Entry {
    let promise = (range.max < ty.range().max).then(|| {
        if ty.layout.is_word() {
            let max = literal(magnitude(&range.max));
            return assert_promise(quote!(x <= #max), range);
        }
        let (at_most, max) = (helpers.call(Helper::AtMost(ty.layout.width())), array_constant(&range.max, ty.layout));
        assert_promise(quote!(#at_most(x, &#max)), range)
    });
    let unsigned = ty.signed.then(|| quote!(let x = x.cast_unsigned();));
    let stages = stages(program, "stage", None, helpers);
    let residue = stages.result(program.plan.outputs[0], spec.residue);
    let result = match program.plan.quotient.zip(spec.quotient).map(|(id, ty)| stages.result(id, ty)) {
        Some(quotient) => quote!((#quotient, #residue)),
        None => residue,
    };
    let (result, hide) = (helpers.ending(program, result), helpers.hide_parameter("x"));
    let (borrow, parameter, calls) = (borrow(ty.layout), number_type(ty), stages.calls);
    (quote!(#borrow #parameter), quote!(#promise #unsigned #hide #calls #result), stages.functions)
}

fn slice(spec: &Spec, element: Width, block: usize, [step, finish]: [&Program; 2], helpers: &mut Helpers) -> Entry {
    let (window, state) = (step.plan.inputs[0].layout, finish.plan.inputs[0].layout);
    let limb = state.width();
    let per_block = element.count(limb.bits() * block);
    let (element_type, window_type, state_type) = (word_type(element), value_type(window), value_type(state));
    let (block, per_block, state_len) = (index(block), index(per_block), index(state.count()));
    let (regroup, keyword) = (helpers.call(Helper::Regroup(element, limb)), helpers.keyword());
    let signed = spec.residue.signed.then(|| quote!(.cast_signed()));
    let result = helpers.ending(finish, quote!(finish(&state) #signed));
    let body = quote! {
        let (mut blocks, top) = x.as_chunks::<#per_block>();
        let mut state = [0; #state_len];
        if !top.is_empty() {
            state = step(&window(top, &state));
        }
        while let [lower @ .., block] = blocks {
            state = step(&window(block, &state));
            blocks = lower;
        }
        #result
    };
    let step = stages(step, "step", None, helpers).into_function(
        "step",
        "Reduces a window to the next state, part of the way.",
        step,
        helpers,
    );
    let finish = stages(finish, "finish", None, helpers).into_function(
        "finish",
        "Reduces the last state fully.",
        finish,
        helpers,
    );
    let rest = quote! {
        /// One block of the input, with the state of all blocks above it on top.
        #[inline(always)]
        #keyword window(block: &[#element_type], state: &#state_type) -> #window_type {
            let mut limbs: #window_type = #regroup(block);
            limbs.split_at_mut(#block).1.copy_from_slice(state);
            limbs
        }
        #step
        #finish
    };
    (quote!(&[#element_type]), body, rest)
}

fn lanes(program: &Program, packing: Packing, whole: Width, range: &Range, helpers: &mut Helpers) -> Entry {
    let Packing { lane, word, slots } = packing;
    let x = || Expr::token(ident("x"));
    let promise = (range.max < lane.ones()).then(|| {
        let max = literal(magnitude(&range.max));
        let lanes = Bits::ZERO.steps(whole.bits(), lane).map(|start| x().shift_right(start).and(ones(lane)).operand());
        assert_promise(quote!(#(#lanes <= #max)&&*), range)
    });
    // Where each run's first lane is in the caller's word.
    let starts: Vec<_> = match slots {
        1 => Bits::ZERO.steps(whole.bits(), lane).collect(),
        _ => Bits::ZERO
            .steps(whole.bits(), word.bits())
            .flat_map(|base| base.steps(base + packing.room(), lane))
            .collect(),
    };
    let runs = starts.into_iter().map(|start| {
        let mut taken = x().shift_right(start).cast(whole, word);
        if lane < packing.room() {
            taken = taken.and(repeated(ones(lane), packing));
        }
        Expr::Tight(quote!(reduce_lanes(#taken))).cast(word, whole).shift_left(start)
    });
    let joined = Expr::any(runs.collect());
    let purpose = match slots {
        1 => "Reduces one lane.".into(),
        _ => format!(
            "Reduces {slots} lanes at once, each in {} bits of its own. The bounds below hold for each.",
            packing.room()
        ),
    };
    let stages = stages(program, "stage", (slots > 1).then_some(packing), helpers);
    (
        value_type(Layout::Word(whole)),
        quote!(#promise #joined),
        stages.into_function("reduce_lanes", &purpose, program, helpers),
    )
}
