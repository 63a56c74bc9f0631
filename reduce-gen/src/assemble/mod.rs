//! From plans to x86-64 instructions.
//!
//! In: plans that all meet one contract, and the machine that they were priced for. Out: the one that is fastest in
//! assembly, with its block, which nothing may rely on until it is checked. A plan gets none if it has loops.
//!
//! Each stage follows the same recipe as in Rust: [`stages`] makes rows of it, [`passes`] adds those up, and
//! [`registers`] finds room for the words. [`timing`] decides between plans, and between a few [`schedule`]s.

mod code;
mod passes;
mod registers;
mod schedule;
mod stages;
mod timing;

use crate::ir::assembly::{Block, Instruction, Place, Register, Witness};
use crate::ir::{Assembly, Number, NumberId, Plan, Stage, Term};
use crate::lower;
use crate::plan::Machine;
use crate::plan::recode::{Recipe, recipe};
use crate::target::Cost;
use crate::units::Bits;
use code::{Origin, Step, WORD, Word};
use schedule::{Choice, Schedule};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// The most limbs that come in registers: to a block with products, to one with a table, and to any other.
const LIMBS_IN: usize = 4;
const LIMBS_BY_TABLE: usize = 6;
const LIMBS_IN_SUMS: usize = 10;
/// Longer results than this are stored as they are made.
const LIMBS_OUT: usize = registers::OPERANDS - 2;

pub fn assemble(plans: Vec<Plan>, machine: &Machine) -> Option<Assembly> {
    let jobs = plans.into_iter().filter_map(|plan| Job::new(plan, &machine.in_assembly()));
    let mut schedule = Schedule::default();
    let priced = jobs.filter_map(|job| Some((job.block(schedule)?, job)));
    let (mut best, job) = priced.reduce(|best, other| if timing::beats(other.0.0, best.0.0) { other } else { best })?;
    for choice in Choice::ALL {
        // Without a table the caller keeps a register, which is a gain by itself if it takes no more instructions.
        let is_free = |block: &Block| {
            choice == Choice::Immediates && block.instructions.len() <= best.1.instructions.len() && block.buffer == 0
        };
        let other = job.block(schedule.with(choice));
        if let Some(other) = other.filter(|(cost, block)| timing::beats(*cost, best.0) || is_free(block)) {
            (best, schedule) = (other, schedule.with(choice));
        }
    }
    let Job { plan, recipes } = job;
    let routine = |(index, stage): (usize, &Rc<Stage>)| {
        (!recipes.contains_key(&index)).then(|| lower::routine(stage, &plan, machine))
    };
    Some(Assembly { routines: plan.stages.iter().enumerate().map(routine).collect(), plan, block: best.1 })
}

/// A plan, and the recipes of the stages that are to be in its block.
struct Job {
    plan: Plan,
    recipes: BTreeMap<usize, Recipe>,
}

impl Job {
    fn new(plan: Plan, machine: &Machine) -> Option<Self> {
        let mut recipes = BTreeMap::new();
        for (index, stage) in plan.stages.iter().enumerate() {
            let is_ready = |source| match (source, recipes.keys().next()) {
                (NumberId::Stage(own), Some(&first)) => own < first || recipes.contains_key(&own),
                _ => true,
            };
            let mut sources = stage.sum.terms.iter().flat_map(Term::sources);
            let can_read = sources.all(|source| in_words(plan.number(source)) && is_ready(source));
            if can_read && in_words(&stage.total) && in_words(&stage.output) {
                recipes.insert(index, recipe(stage, &plan, machine));
            }
        }
        let is_unrolled = |recipe: &Recipe| {
            !recipe.looped && recipe.bits > Bits::ZERO && recipe.pairs.iter().all(|pair| pair.factor == 1)
        };
        let terms = recipes.keys().flat_map(|&index| &plan.stages[index].sum.terms);
        let is_long = terms.flat_map(Term::sources).any(|source| plan.number(source).layout.count() > 2);
        let has_room = plan.table.map_or(plan.inputs.len(), |first| first + 1) + 2 <= registers::OPERANDS;
        (is_long && has_room && recipes.values().all(is_unrolled)).then_some(Self { plan, recipes })
    }

    /// The block's stages that the rest of the plan reads.
    fn results(&self) -> BTreeSet<usize> {
        let outside = self.plan.stages.iter().enumerate().filter(|(index, _)| !self.recipes.contains_key(index));
        let read = outside.flat_map(|(_, stage)| &stage.sum.terms).flat_map(Term::sources);
        let read = read.chain(self.plan.outputs.iter().copied()).chain(self.plan.quotient);
        let own = |id| {
            if let NumberId::Stage(index) = id { self.recipes.contains_key(&index).then_some(index) } else { None }
        };
        read.filter_map(own).collect()
    }

    /// How many of the first inputs come in registers, so that a chain of operations stores nothing. Products need
    /// the registers for themselves, and take only one.
    fn inputs_in_registers(&self) -> usize {
        // Each limb of the first input is then read once, and is passed by value.
        if self.plan.table.is_some() {
            return usize::from(self.plan.inputs[0].layout.count() <= LIMBS_BY_TABLE);
        }
        let multiplies = self.recipes.values().any(|recipe| !recipe.pairs.is_empty());
        let inputs_alone = self.plan.inputs.len() == 1;
        let (inputs, most) = (&self.plan.inputs, if multiplies || inputs_alone { LIMBS_IN } else { LIMBS_IN_SUMS });
        let limbs = |count: usize| inputs[..count].iter().map(|input| input.layout.count()).sum::<usize>();
        // Each other input takes a register for its address, and so may the constants and the results.
        let fits =
            |&count: &usize| limbs(count) <= most && limbs(count) + inputs.len() - count + 2 <= registers::OPERANDS;
        (1..=inputs.len()).take_while(fits).count()
    }

    fn block(&self, schedule: Schedule) -> Option<(Cost, Block)> {
        let (mut code, stages) = stages::code(&self.plan, &self.recipes, schedule);
        let results = self.results();
        let limbs: Vec<_> = results.iter().flat_map(|index| stages[index].output.clone()).collect();
        code.spread_carries(&limbs);
        let (kept, stored) = if limbs.len() <= LIMBS_OUT { (&limbs[..], &[][..]) } else { (&[][..], &limbs[..]) };
        for (index, &word) in stored.iter().enumerate() {
            let after = code.steps.iter().position(|step| step.defines(word)).map_or(code.steps.len(), |own| own + 1);
            code.steps.insert(after, Step::Store { index, word });
        }
        let comes_in_register = |word: &Word| {
            let Origin::Limb(number, _) = code.origins[word.0] else { return false };
            let layout = self.plan.number(number).layout;
            layout.is_word() || matches!(number, NumberId::Input(index) if index < self.inputs_in_registers())
        };
        let given: Vec<_> = (0..code.origins.len()).map(Word).filter(comes_in_register).collect();
        let done = registers::allocate(code, &self.plan, &given, kept, !schedule.has(Choice::Immediates));

        let marks = |words: &[Word]| words.iter().map(|word| done.marks[word.0]).collect::<Option<_>>();
        let witness = |((&stage, words), &start): ((&usize, &stages::Words), &usize)| {
            Some(Witness {
                stage,
                reads: words.reads.clone(),
                total: marks(&words.total)?,
                output: marks(&words.output)?,
                start,
            })
        };
        let witnesses = stages.iter().zip(&done.starts).map(witness).collect::<Option<_>>()?;
        let mut places = done.kept.iter().copied().map(Place::Register).chain((0..).map(Place::Buffer));
        let result = |index| (NumberId::Stage(index), places.by_ref().take(stages[&index].output.len()).collect());
        let results = results.into_iter().map(result).collect();
        let clobbers: BTreeSet<_> = done.instructions.iter().flat_map(written).flatten().collect();
        let block = Block {
            arguments: done.arguments,
            constants: done.constants,
            buffer: done.buffer,
            clobbers: clobbers.into_iter().filter(|register| register.is_operand()).collect(),
            instructions: done.instructions,
            results,
            witnesses,
        };
        Some((timing::estimate(&block), block))
    }
}

fn in_words(number: &Number) -> bool {
    number.layout.width() == WORD
}

fn written(instruction: &Instruction) -> [Option<Register>; 2] {
    match *instruction {
        Instruction::Mulx { high, low, .. } => [Some(high), Some(low)],
        Instruction::Clear(to) | Instruction::SpreadCarry(to) => [Some(to), None],
        Instruction::Move { to, .. } | Instruction::MoveIfNegative { to, .. } => [Some(to), None],
        Instruction::Binary { to, .. } | Instruction::Unary { to, .. } => [Some(to), None],
        Instruction::Store { .. } => [None; 2],
    }
}
