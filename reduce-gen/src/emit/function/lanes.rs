//! The function that reduces numbers side by side in one word.

use super::run::{Run, assert_promise, reduction};
use crate::check::Checked;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{Expr, ident, literal, magnitude, ones, repeated, value_type};
use crate::ir::Swar;
use crate::units::{Bits, Layout, Range, Width};
use quote::quote;

pub fn run(program: &Checked, swar: Swar, whole: Width, range: &Range, helpers: &mut Helpers) -> Run {
    let Swar { lane, word, slots } = swar;
    let x = || Expr::token(ident("x"));
    let promise = (range.max < lane.ones()).then(|| {
        let max = literal(magnitude(&range.max));
        let lanes = Bits::ZERO.steps(whole.bits(), lane).map(|start| x().shift_right(start).and(ones(lane)).operand());
        assert_promise(quote!(#(#lanes <= #max)&&*), range)
    });
    let runs = lane_starts(swar, whole).into_iter().map(|start| {
        let mut taken = x().shift_right(start).cast(whole, word);
        if lane < swar.room() {
            taken = taken.and(repeated(ones(lane), swar));
        }
        Expr::Tight(quote!(reduce_lanes(#taken))).cast(word, whole).shift_left(start)
    });
    let joined = Expr::any(runs.collect());
    let purpose = match slots {
        1 => "Reduces one lane.".into(),
        _ => format!(
            "Reduces `lanes: {slots}` at once, each in {} bits of its own. The bounds below hold for each.",
            swar.room()
        ),
    };
    let rest = reduction(["reduce_lanes", "stage", &purpose], program, (slots > 1).then_some(swar), helpers);
    Run { parameter: value_type(Layout::Word(whole)), body: quote!(#promise #joined), rest }
}

/// Where each run's first lane is in the caller's word.
pub fn lane_starts(swar @ Swar { lane, word, slots }: Swar, whole: Width) -> Vec<Bits> {
    match slots {
        1 => Bits::ZERO.steps(whole.bits(), lane).collect(),
        _ => {
            Bits::ZERO.steps(whole.bits(), word.bits()).flat_map(|base| base.steps(base + swar.room(), lane)).collect()
        }
    }
}
