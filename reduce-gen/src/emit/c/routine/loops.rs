//! Operations on whole arrays, as loops whose counts are fixed.

use super::Printer;
use crate::emit::c::syntax::{Expr, literal, table, word_type};
use crate::emit::routine::MAX_MOVES;
use crate::emit::syntax::ones;
use crate::ir::{Addend, Piece, ValueId};
use crate::units::{Bits, Layout, Width, is_negative, is_zero, limbs_of};
use num_bigint::BigInt;

impl Printer<'_> {
    /// Whether `pieces` are gathered by a loop, which this then prints.
    pub(super) fn gather_by_loop(&mut self, out: ValueId, pieces: &[Piece], position: usize) -> bool {
        let (&[Piece { source, start, len, at: Bits::ZERO }], to @ Layout::Limbs(width, length)) =
            (pieces, self.routine.layout(out))
        else {
            return false;
        };
        let from @ Layout::Limbs(source_width, count) = self.routine.layout(source) else { return false };
        let is_whole = start == Bits::ZERO && len == from.bits().min(to.bits());
        let is_long = self.routine.looped || length.max(source_width.count(len)) > MAX_MOVES;
        if !is_long || (source_width != width && !is_whole) {
            return false;
        }
        let (source, out) = (self.place(source).address(), self.bind(out, position).address());
        self.text += &match source_width == width {
            true => format!("$extract{}({out}, {length}, {source}, {count}, {start}, {len});\n", width.bits()),
            false => regroup((&out, width, &length.to_string()), (&source, source_width, &count.to_string())),
        };
        true
    }

    pub(super) fn array_sum(&mut self, out: ValueId, addends: &[Addend], constant: &BigInt, position: usize) {
        let (layout, sum) = (self.routine.layout(out), self.bind(out, position).address());
        let terms = addends.iter().map(|addend| (Some(addend), &addend.factor)).chain([(None, constant)]);
        let (negative, positive): (Vec<_>, Vec<_>) =
            terms.filter(|(_, factor)| !is_zero(factor)).partition(|(_, factor)| is_negative(factor));
        let add = |terms: &[(Option<&Addend>, &BigInt)]| {
            String::from_iter(terms.iter().map(|&(addend, factor)| self.add(&sum, layout, addend, factor)))
        };
        // Adding up the negative terms first and negating once needs no subtracting loops.
        let (bits, length) = (layout.width().bits(), layout.count());
        let negation = if negative.is_empty() { String::new() } else { format!("$negate{bits}({sum}, {length});\n") };
        let start = format!("for (size_t i = 0; i < {length}; i++) {}[i] = 0;\n", indexable(&sum));
        self.text += &[start, add(&negative), negation, add(&positive)].concat();
    }

    /// Adds the magnitude of `factor`, times any `addend`.
    fn add(&self, sum: &str, layout: Layout, addend: Option<&Addend>, factor: &BigInt) -> String {
        let width: Width = layout.width();
        let skipped = width.locate(Bits::trailing_zeros(factor)).0;
        let (limbs, Some(room @ 1..)) = (&limbs_of(factor, width)[skipped..], layout.count().checked_sub(skipped))
        else {
            return String::new();
        };
        let array = |id: ValueId| (self.place(id).address(), self.routine.layout(id).count());
        let (constant, all) = (("factor".to_owned(), limbs.len()), literal(ones(width.bits()) as u64));
        let masked = |(limbs, count), mask| ("add_masked", format!("{limbs}, {count}, {mask}"));
        let product = |(a, m), (b, n)| ("add_product", format!("{a}, {m}, {b}, {n}"));
        let (helper, arguments) = match addend {
            None => masked(constant, all),
            Some(&Addend { value, gated: true, .. }) => {
                masked(constant, Expr::call("mask", width, [self.word(value)]).to_string())
            }
            Some(&Addend { value, times: Some(other), .. }) => product(array(value), array(other)),
            Some(&Addend { value, .. }) if limbs == [1] => masked(array(value), all),
            // The inner loop should be the long one.
            Some(&Addend { value, .. }) if array(value).1 < limbs.len() => product(array(value), constant),
            Some(&Addend { value, .. }) => product(constant, array(value)),
        };
        let offset = if skipped == 0 { String::new() } else { format!(" + {skipped}") };
        let call = format!("${helper}{}({sum}{offset}, {room}, {arguments});\n", width.bits());
        if arguments.contains("factor") { format!("{{\n{}{call}}}\n", table("factor", width, limbs)) } else { call }
    }
}

/// `address`, in brackets if an index could not follow it otherwise.
fn indexable(address: &str) -> String {
    if address.contains(' ') { format!("({address})") } else { address.into() }
}

/// A loop that fills one array with the number that another holds. Each comes with its width and its length.
pub fn regroup((out, to, length): (&str, Width, &str), (source, from, count): (&str, Width, &str)) -> String {
    let (out, source, ty) = (indexable(out), indexable(source), word_type(to));
    let (ratio, narrow) = (from.max(to).bits().0 / from.min(to).bits().0, from.min(to).bits());
    // Small chips call a routine for a long shift whose count varies.
    if from == to {
        format!("for (size_t i = 0; i < {length}; i++) {out}[i] = ({ty})(i < {count} ? {source}[i] : 0u);\n")
    } else if from > to {
        let wide = word_type(from);
        format!(
            "for (size_t i = 0; i < {length}; i += {ratio}) {{
                {wide} word = ({wide})(i / {ratio} < {count} ? {source}[i / {ratio}] : 0u);
                for (size_t j = i; j < i + {ratio} && j < {length}; j++, word = ({wide})(word >> {narrow})) {out}[j] = ({ty})word;
            }}\n"
        )
    } else {
        format!(
            "for (size_t i = 0; i < {length}; i++) {{
                {ty} word = 0;
                for (size_t j = (i + 1) * {ratio}; j-- > i * {ratio};) word = ({ty})((1u * word) << {narrow} | (j < {count} ? {source}[j] : 0u));
                {out}[i] = word;
            }}\n"
        )
    }
}
