//! What a plan may use on one target, and what each operation costs there.

use super::Number;
use crate::spec::Settings;
use crate::target::Target;
use crate::units::{Bits, Layout, Range, Width};

/// An estimate of running time, in simple instructions.
pub type Cost = u64;

/// A stage that costs more than this becomes loops. See "Unrolling" in `docs/benchmarks.md`.
const UNROLL_LIMIT: Cost = 3000;
/// The limit where loops are the rule: on 8-bit chips, whose program memory runs out first, and for
/// moduli so long that the planner would otherwise cut the work into many stages just under the limit.
/// It is for each bit of a limb.
const SHORT_UNROLL_LIMIT: Cost = 6;

/// Up to this length, a processor that lacks a wide product gets a plan of its own.
const OWN_PLAN: Bits = Bits(128);
/// What it costs to build a wide product out of four narrow ones.
const PRODUCT_BY_HALVES: Cost = 20;
/// On those chips a lone bit is kept from the compiler, which would make a branch of it.
const TWO_BARRIERS: Cost = 8;

/// The width of the operands of AVX-512 IFMA, and of each half of its product.
pub const IFMA_BITS: Bits = Bits(52);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Machine {
    pub limb: Width,
    /// Small numbers are not held in a narrower word than this.
    pub narrowest: Width,
    /// Whether each operation on a word takes an instruction for each of its bytes.
    pub in_bytes: bool,
    pub multiplies: bool,
    /// Whether the processor itself has no multiplier. Each shifted copy in a sum then needs a barrier.
    pub lacks_multiplier: bool,
    /// Whether one word can be selected without a branch and without an optimisation barrier.
    pub selects: bool,
    /// Whether there is a carry flag. Without one, each carry takes several instructions.
    pub carries: bool,
    /// What a double-word product costs beyond its instructions.
    pub wide_penalty: Cost,
    /// What it costs to use one bit as a number, beyond its instructions.
    pub bit_penalty: Cost,
    pub unroll_limit: Cost,
    /// With packed lanes, the bits that each number has to itself.
    pub lane: Option<Bits>,
    /// Whether vector code is wanted beside this machine's own.
    pub wants_vectors: bool,
    /// Whether each word is a lane of a vector.
    pub is_vector: bool,
}

impl Machine {
    pub const ADD: Cost = 1;
    /// A shift that joins two limbs.
    pub const FUNNEL_SHIFT: Cost = 2;
    pub const LOW_MULTIPLY: Cost = 2;
    pub const WIDE_MULTIPLY: Cost = 3;
    /// A product of two limbs, and adding both its halves to a sum.
    pub const MULTIPLY_ADD: Cost = Self::WIDE_MULTIPLY + 2 * Self::ADD;

    pub fn new(settings: &Settings, target: Target) -> Self {
        let options = settings.options;
        // Longer reductions share the 32-bit plan, which keeps expansion quick. Only their helpers differ.
        let product = match options.multiplier {
            None if options.limb.is_some() || !settings.is_within(OWN_PLAN) => Some(Width::W64),
            chosen => target.product(chosen),
        };
        let in_bytes = target == Target::Bits8 && settings.is_short();
        let limb = options.limb.unwrap_or(if in_bytes { Width::W32 } else { target.limb() });
        let limbs = limb.count(Bits::of(&settings.modulus.value)) as Cost;
        let is_long = limbs * limbs * Self::MULTIPLY_ADD > UNROLL_LIMIT;
        let unroll_limit = match options.unroll.as_ref().map(|unroll| unroll.value) {
            Some(true) => Cost::MAX,
            Some(false) => 0,
            None if is_long || (target == Target::Bits8 && options.limb.is_none() && !in_bytes) => {
                SHORT_UNROLL_LIMIT * Cost::from(limb.bits().0)
            }
            None => UNROLL_LIMIT,
        };
        Self {
            limb,
            narrowest: if in_bytes { Width::W8 } else { settings.word.map_or(limb, |word| word.min(limb)) },
            in_bytes,
            multiplies: options.multiplies() && product.is_some(),
            lacks_multiplier: product.is_none(),
            selects: options.vartime || (!settings.is_const && (target == Target::Bits64 || options.limb.is_some())),
            // Reducers have no other representation to choose, so they share the 32-bit code.
            carries: target != Target::Wasm || !settings.is_type,
            wide_penalty: match product {
                Some(width) if width < limb && options.multiplies() => PRODUCT_BY_HALVES,
                // In arithmetic on one word its latency shows, and it keeps a loop from being vectorised.
                _ if settings.is_type && limbs == 1 => 5,
                _ => 0,
            },
            bit_penalty: if product == Some(Width::W16) { TWO_BARRIERS } else { 0 },
            unroll_limit,
            lane: None,
            wants_vectors: settings.uses_vectors && target == Target::Bits64 && product.is_some(),
            is_vector: false,
        }
    }

    /// The vector unit, for elements made of `word`s. A 64-bit product takes four of 32 bits there, and a carry takes a comparison.
    pub fn in_vectors(&self, word: Width) -> Self {
        let narrowest = word.max(Width::W32);
        Self {
            limb: Width::W64,
            narrowest,
            selects: true,
            wide_penalty: 4,
            unroll_limit: Cost::MAX,
            is_vector: true,
            ..*self
        }
    }

    /// The cost of turning a bit into a mask or a selection.
    pub fn gate(&self, layout: Layout) -> Cost {
        if self.is_vector || (self.selects && layout.is_word()) { 1 } else { 4 }
    }

    /// The layout that arithmetic on `bits` bits uses.
    pub fn layout(&self, bits: Bits) -> Layout {
        match Width::holding(bits) {
            Some(width) if width <= self.limb => Layout::Word(width.max(self.narrowest)),
            _ => Layout::Limbs(self.limb, self.limb.count(bits)),
        }
    }

    pub fn number(&self, range: Range) -> Number {
        Number { layout: self.layout(range.bits()), range }
    }

    /// Whether a sum in `range` stays in its lane.
    pub fn has_room_for(&self, range: &Range) -> bool {
        self.lane.is_none_or(|lane| !range.is_signed() && range.bits() <= lane)
    }
}
