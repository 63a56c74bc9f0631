//! Writes a coefficient as signed digits, in whichever way is cheapest to multiply by.
//!
//! Zero limbs vanish, and a limb that is a power of two becomes a shift. Runs of
//! ones become a subtraction, so sparse moduli need no multiplication at all.

use super::{Site, Slice};
use crate::target::{Cost, Costs};
use crate::units::{Bits, Width, is_negative, is_zero, limbs_of, non_adjacent_form, one_bits};
use num_bigint::BigInt;

/// `magnitude * 2^position`, negated if `negative`. It lies within one limb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digit {
    pub negative: bool,
    /// Any bit if the magnitude is 1; otherwise the start of a limb.
    pub position: Bits,
    pub magnitude: u64,
}

impl Digit {
    pub const ONE: Self = Self { negative: false, position: Bits::ZERO, magnitude: 1 };

    pub fn value(self) -> BigInt {
        let magnitude = &BigInt::from(self.magnitude) << self.position;
        if self.negative { -magnitude } else { magnitude }
    }

    fn limb(negative: bool, position: Bits, limb: u64) -> Self {
        if limb.is_power_of_two() {
            Self { negative, position: position + Bits(limb.trailing_zeros()), magnitude: 1 }
        } else {
            Self { negative, position, magnitude: limb }
        }
    }

    /// One for each limb of `value` that is not zero, with its sign.
    pub fn limbs_of(value: &BigInt, width: Width) -> Vec<Self> {
        plain_limbs(is_negative(value), &limbs_of(&value.magnitude().clone().into(), width), width)
    }

    /// The index of the digit's limb, and the digit's magnitude within it.
    pub fn in_limb(self, width: Width) -> (usize, u64) {
        let (index, offset) = width.locate(self.position);
        (index, self.magnitude << offset.0)
    }
}

/// What a coefficient is for.
#[derive(Clone, Copy)]
pub(super) enum Use {
    Constant,
    Gated,
    Times(Slice),
}

pub(super) fn is_one_shift(digits: &[Digit]) -> bool {
    matches!(digits, [Digit { magnitude: 1, .. }])
}

/// Digits that are congruent to `coefficient` at `site`, and the cost of using them.
pub(super) fn cheapest(coefficient: &BigInt, usage: Use, site: &Site) -> (Vec<Digit>, Cost) {
    let negative = is_negative(coefficient);
    let magnitude = site.bits.truncate(&if negative { -coefficient } else { coefficient.clone() });
    if is_zero(&magnitude) {
        return (Vec::new(), 0);
    }
    let mut spellings = Vec::new();
    spell(negative, &magnitude, usage, site, &mut spellings);
    // In a SWAR word, a wrap around one lane would spill into the next.
    if Bits::of(&magnitude) == site.bits && site.machine.lane.is_none() {
        spell(!negative, &(site.bits.power() - magnitude), usage, site, &mut spellings);
    }
    let priced = spellings.into_iter().map(|mut digits| {
        digits.retain(|digit| digit.position < site.bits);
        let cost = price(&digits, usage, site);
        (digits, cost)
    });
    priced
        .min_by_key(|(digits, cost)| (*cost, digits.iter().filter(|digit| digit.negative).count()))
        .unwrap_or_default()
}

fn spell(negative: bool, magnitude: &BigInt, usage: Use, site: &Site, spellings: &mut Vec<Vec<Digit>>) {
    let width = site.width();
    let limbs = limbs_of(magnitude, width);
    let multiplies = matches!(usage, Use::Times(_));
    if !multiplies || site.machine.multiplies || site.looped {
        spellings.push(plain_limbs(negative, &limbs, width));
        if !site.layout.is_word() {
            spellings.extend(signed_limbs(negative, &limbs, width));
        }
        if negative && matches!(usage, Use::Constant) && limbs.len() + 1 == site.layout.count() {
            // Subtracting by adding the complement leaves the sign in the last carry.
            let top = width.bits() * limbs.len();
            let mut digits = plain_limbs(false, &limbs_of(&(top.power() - magnitude), width), width);
            digits.push(Digit::limb(true, top, 1));
            spellings.push(digits);
        }
    }
    if multiplies && !site.looped && !(site.machine.multiplies && site.layout.is_word()) {
        let (plus, minus) = non_adjacent_form(magnitude);
        let weight = plus.magnitude().count_ones() + minus.magnitude().count_ones();
        if !site.machine.multiplies || weight <= 2 * limbs.len().min(4) as u64 {
            let shifts = |bits: &BigInt, negative| {
                one_bits(bits).into_iter().map(move |position| Digit { negative, position, magnitude: 1 })
            };
            spellings.push(shifts(&plus, negative).chain(shifts(&minus, !negative)).collect());
            if magnitude.magnitude().count_ones() == weight {
                spellings.push(shifts(magnitude, negative).collect());
            }
        }
    }
}

fn plain_limbs(negative: bool, limbs: &[u64], width: Width) -> Vec<Digit> {
    let nonzero = limbs.iter().enumerate().filter(|(_, limb)| **limb != 0);
    nonzero.map(|(index, &limb)| Digit::limb(negative, width.bits() * index, limb)).collect()
}

/// Borrows from the limb above wherever that clears a run of ones or leaves a power of two.
fn signed_limbs(negative: bool, limbs: &[u64], width: Width) -> Option<Vec<Digit>> {
    let base = 1u128 << width.bits().0;
    let mut digits = Vec::new();
    let (mut carry, mut borrowed) = (false, false);
    for (index, &limb) in limbs.iter().chain(&[0]).enumerate() {
        let value = u128::from(limb) + u128::from(carry);
        let ones_above = limbs.get(index + 1).is_some_and(|&next| u128::from(next) == base - 1);
        carry = value == base || (value != 0 && (ones_above || (value > base / 2 && (base - value).is_power_of_two())));
        borrowed |= carry;
        let magnitude = if carry { base - value } else { value };
        if magnitude != 0 {
            digits.push(Digit::limb(negative != carry, width.bits() * index, magnitude as u64));
        }
    }
    borrowed.then_some(digits)
}

fn price(digits: &[Digit], usage: Use, site: &Site) -> Cost {
    let count = digits.len() as Cost;
    let chains = if site.layout.is_word() {
        0
    } else {
        [false, true].iter().filter(|&&sign| digits.iter().any(|digit| digit.negative == sign)).count() as Cost
    };
    let shifted = digits.iter().filter(|digit| digit.position != Bits::ZERO).count() as Cost;
    let costs = &site.machine.costs;
    // The copies share one hidden zero, which takes three instructions to make.
    let each_copy = if site.layout.is_word() { costs.copy_in_word } else { costs.copy_in_limbs };
    let barriers = if shifted > 0 { each_copy * (shifted + 3) } else { 0 };
    match usage {
        Use::Constant if site.layout.is_word() => count,
        Use::Constant => {
            // A constant in the top limb takes the place of the zero that the last carry is added to.
            let below_top = digits.iter().filter(|digit| digit.in_limb(site.width()).0 + 1 < site.layout.count());
            let (count, subtracts) =
                below_top.fold((0, false), |(count, any), digit| (count + 1, any || digit.negative));
            count + count.min(1) + Cost::from(subtracts)
        }
        Use::Gated if is_one_shift(digits) => {
            Costs::ADD + Cost::from(digits[0].position != Bits::ZERO) + costs.lone_bit
        }
        Use::Gated => site.machine.gate(site.layout) + count + chains * (1 + count / 2),
        Use::Times(slice) => chains + barriers + digits.iter().map(|digit| row_price(digit, slice, site)).sum::<Cost>(),
    }
}

/// The cost of adding `digit` times `slice` to the sum.
fn row_price(digit: &Digit, slice: Slice, site: &Site) -> Cost {
    let width = site.width();
    let len = slice.len.min(site.bits - digit.position);
    let (column, offset) = width.locate(digit.position);
    let words = width.count(len) as Cost;
    if site.looped {
        let plain = digit.magnitude == 1 && offset == Bits::ZERO;
        let multiply = if site.machine.multiplies { Costs::WIDE_MULTIPLY } else { Cost::from(width.bits().0) * 4 };
        return (words + 1) * (4 + if plain { 0 } else { multiply });
    }
    if site.layout.is_word() {
        let scaling = if digit.magnitude == 1 { Cost::from(offset != Bits::ZERO) } else { Costs::LOW_MULTIPLY };
        let is_long =
            width == Width::W64 && digit.magnitude != 1 && (len > Bits(32) || digit.magnitude > u32::MAX.into());
        return Costs::ADD + scaling + if is_long { site.machine.costs.long_low_product } else { 0 };
    }
    if digit.magnitude == 1 {
        let columns = width.count(offset + len) as Cost;
        let shifts = if offset == width.locate(slice.start).1 {
            0
        } else {
            columns.max(site.machine.costs.funnel_shift * (columns - 1))
        };
        return columns * Costs::ADD + shifts;
    }
    let top_len = len - width.bits() * (words as usize - 1);
    let top_is_narrow = column + words as usize >= site.layout.count()
        || top_len + Bits(u64::BITS - digit.magnitude.leading_zeros()) <= width.bits();
    let narrow = Cost::from(top_is_narrow);
    (words - narrow) * (site.machine.costs.multiply_add + site.machine.costs.wide_product)
        + narrow * (Costs::LOW_MULTIPLY + Costs::ADD)
}
