//! What one plan may use, and what each operation costs it: a row of the target's table, under the user's options.

use crate::ir::Number;
use crate::spec::Settings;
use crate::target::{Cost, Costs, InstructionSet, Multiplier, Sets, Target, VectorUnit};
use crate::units::{Bits, Layout, Range, Width};

/// Up to this length, a class with a relative gets a plan of its own. Sharing longer ones keeps expansion quick.
const OWN_PLAN: Bits = Bits(128);
/// The limit on unrolling, for each bit of a limb, where even one product is too long to unroll. With the usual
/// limit, the planner would cut the work into many stages just under it.
const LOOPED_LIMIT: Cost = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Machine {
    pub limb: Width,
    /// Small numbers are not held in a narrower word than this.
    pub narrowest: Width,
    /// Whether the processor has a multiplier, and the strategy allows its use.
    pub multiplies: bool,
    pub costs: Costs,
    pub unroll_limit: Cost,
    /// As in the table. There is none for a type with no formulas.
    pub formula_limit: Option<Cost>,
    /// For a type with transforms: whether the processor gives the high word of a product of elements. If that is made of
    /// narrower products, and the low word is not used, LLVM turns them into a call whose time depends on the data.
    pub has_high_word: bool,
    /// With SWAR lanes, the bits that each number has to itself.
    pub lane: Option<Bits>,
    /// Whether vector code is wanted beside this machine's own.
    pub wants_vectors: bool,
    /// Those in which assembly is wanted too.
    pub instruction_sets: Sets,
    /// The one that its plans are priced for. It is the same whichever of the class's are wanted.
    pub priced_for: Option<InstructionSet>,
    /// Whether each word is a lane of a vector.
    pub is_vector: bool,
}

impl Machine {
    pub fn new(settings: &Settings, target: Target) -> Self {
        let options = settings.options;
        let shares_plan = options.multiplier.is_none() && (options.limb.is_some() || !settings.is_within(OWN_PLAN));
        let class = if shares_plan { target.relative() } else { target };
        let limb = options.limb.unwrap_or(if settings.is_short() { class.short_word } else { class.limb });
        let product = if shares_plan { Some(limb) } else { class.product(options.multiplier) };
        let costs = Self::costs(settings, class, limb, product);

        let limbs = limb.count(Bits::of(&settings.modulus.value)) as Cost;
        let sizes = if limb == class.limb && options.limb.is_none() { class } else { Target::FIRST };
        let limit = sizes.unroll_limit;
        let unroll_limit = match options.unroll.as_ref().map(|unroll| unroll.value) {
            Some(true) => Cost::MAX,
            Some(false) => 0,
            None if limbs * limbs * Costs::MULTIPLY_ADD > limit => limit.min(LOOPED_LIMIT * Cost::from(limb.bits().0)),
            None => limit,
        };
        let may_use_assembly = !settings.is_const && !settings.is_within(Width::W64.bits());
        let is_wanted = |set| may_use_assembly && options.asm.has(set) && !options.absent.has(set);
        let instruction_sets = target.instruction_sets.those(is_wanted);
        Self {
            limb,
            narrowest: settings.word.map_or(limb, |word| word.min(limb)).min(costs.register),
            multiplies: options.multiplies() && product.is_some(),
            costs,
            unroll_limit,
            formula_limit: if options.limb.is_some() { sizes } else { class }
                .formula_limit
                .filter(|_| settings.has_formulas),
            has_high_word: settings.has_transforms
                && settings.word.is_some_and(|word| Some(word) <= target.product(options.multiplier)),
            lane: None,
            wants_vectors: settings.uses_vectors && target.has_vectors && product.is_some(),
            instruction_sets,
            priced_for: target.instruction_sets.iter().next().filter(|_| !instruction_sets.is_empty()),
            is_vector: false,
        }
    }

    /// The costs of `class`, where `product` is the widest word that is multiplied whole.
    fn costs(settings: &Settings, class: Target, limb: Width, product: Option<Width>) -> Costs {
        let options = settings.options;
        // A forced limb is priced alike on every class, so that they can share their code.
        let mut costs = if options.limb.is_some() { Target::FIRST } else { class }.costs;
        // Slow carries can change only a type's representation, so reducers are not planned again for them.
        costs.cheap_carries = if settings.is_type { class.costs.cheap_carries } else { usize::MAX };
        if settings.is_type && limb.count(Bits::of(&settings.modulus.value)) == 1 {
            costs.wide_product = costs.lone_wide_product;
        }
        if options.vartime {
            costs.select = Costs::ADD;
        } else if (settings.is_const || !options.compiler().has_select) && !settings.is_one_comparison {
            costs = costs.in_const();
        }
        let Some(product) = product else {
            return costs.without_multiplier();
        };
        if product < limb && options.multiplies() {
            costs = costs.by_halves();
        }
        let is_narrow = options.multiplier.unwrap_or(class.multiplier) == Multiplier::Narrow && product < class.limb;
        if is_narrow && class.compares_by_branching(options.multiplier) { costs.with_barriers() } else { costs }
    }

    /// The vector `unit`, for elements made of `word`s.
    pub fn in_vectors(&self, unit: &VectorUnit, word: Width) -> Self {
        Self {
            limb: unit.limb,
            narrowest: word.max(unit.narrowest),
            costs: unit.costs,
            unroll_limit: Cost::MAX,
            is_vector: true,
            ..self.portable()
        }
    }

    pub fn portable(&self) -> Self {
        Self { instruction_sets: Sets::NONE, priced_for: None, ..*self }
    }

    pub fn wants_assembly(&self) -> bool {
        !self.instruction_sets.is_empty()
    }

    /// This machine, as the assembly sees it if that is wanted.
    pub fn in_assembly(&self) -> Self {
        self.priced_for.map_or(*self, |set| self.with_costs(set.costs(self.costs)))
    }

    pub fn with_costs(&self, costs: Costs) -> Self {
        Self { costs, ..*self }
    }

    /// Whether a limb is wider than a register, so that an operation on it takes an instruction for each part.
    pub fn splits_words(&self) -> bool {
        self.costs.register < self.limb
    }

    /// The cost of turning a bit into a mask or a selection.
    pub fn gate(&self, layout: Layout) -> Cost {
        if layout.is_word() { self.costs.select } else { self.costs.mask }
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
