//! From plans to instructions.
//!
//! In: plans that all meet one contract, and the machine that they were priced for. Out: the one that is fastest in
//! assembly, with its block, which nothing may rely on until it is checked. A plan gets none if it has loops.
//!
//! Each stage follows the same recipe as in Rust. [`stages`] makes [`rows`] of it, the instruction set adds those up,
//! and the [`allocator`] finds room for the words. The set's timing decides between plans, and between [`schedule`]s.

mod allocator;
mod arm;
mod code;
mod rows;
mod schedule;
mod sets;
mod stages;
mod x86;

use crate::ir::assembly::{Block, Instruction, InstructionSet, Place, Register, Registers, Source, Witness};
use crate::ir::{Assembly, Number, NumberId, Plan, Stage, Term};
use crate::lower;
use crate::plan::Machine;
use crate::plan::recode::{Recipe, recipe};
use crate::target::{Cost, Costs};
use crate::units::Bits;
use allocator::{Allocator, Worth};
use code::{Code, Origin, Virtual, Word};
use rows::Row;
use schedule::{Choice, Schedule};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// The most limbs that come in registers: to a block with products, to one with a table, and to any other.
struct LimbsIn {
    product: usize,
    table: usize,
    sum: usize,
}

/// All that is special to one instruction set.
pub struct Assembler {
    set: InstructionSet,
    /// The registers to hand out, in order.
    general: &'static [Register],
    /// How many of the first of those can be operands of `asm!`.
    operands: usize,
    /// How many of the first a function need not keep for its caller. The last of those hold its arguments.
    scratch: usize,
    /// Whether the compiler chooses the registers, so that only their number matters.
    is_chosen_by_compiler: bool,
    /// A register that is kept for a factor that the instruction of a product does not name.
    implicit: Option<Register>,
    limbs_in: LimbsIn,
    /// Whether one instruction chooses between two words by a flag, and one makes a mask of a carry.
    has_conditional_moves: bool,
    /// A second price for a product. With it, a sparse constant may be spelt in another way that is worth a try.
    other_product: Option<Cost>,
    /// Whether this constant needs no place in a table.
    is_immediate: fn(u64) -> bool,
    /// The usual schedule, and the choices in it that are worth a try the other way.
    schedule: Schedule,
    choices: &'static [Choice],
    /// The words of the sum of some rows, in so many columns. One that nothing reaches is `None`.
    sum: fn(&mut Code, Vec<Row>, usize) -> Vec<Option<Word>>,
    /// May rewrite the code, as long as it still computes these words.
    arrange: fn(&mut Code, &[Word]),
    /// May put more arguments in the registers that are free when a block starts.
    preload: fn(&mut Allocator, &[Register]),
    select: fn(&mut Allocator, Virtual),
    worth: fn(&Allocator, Word) -> Worth,
    /// Two loads or two stores as one instruction.
    pair: Option<fn(Instruction, Instruction) -> Option<Instruction>>,
    written: fn(&Instruction) -> [Option<Register>; 2],
    estimate: fn(&Block) -> Cost,
    /// How many percent that may be off by.
    margin: Cost,
}

pub fn assemble(set: InstructionSet, plans: &[Plan], machine: &Machine) -> Option<Assembly> {
    let (assembler, costs) = (sets::assembler(set), set.costs(machine.costs));
    let jobs = plans.iter().flat_map(|plan| {
        let job =
            |multiply_add| Job::new(assembler, plan.clone(), &machine.with_costs(Costs { multiply_add, ..costs }));
        let (usual, other) = (job(costs.multiply_add), assembler.other_product.and_then(job));
        let other = other.filter(|other| usual.as_ref().is_none_or(|usual| !usual.has_digits_of(other)));
        usual.into_iter().chain(other)
    });
    // The usual plan and schedule come first, so another must be better beyond doubt.
    let beats = |cost: Cost, usual: Cost| (100 + assembler.margin) * cost < 100 * usual;
    let mut schedule = assembler.schedule;
    let priced = jobs.filter_map(|job| Some((job.block(schedule)?, job)));
    let (mut best, job) = priced.reduce(|best, other| if beats(other.0.0, best.0.0) { other } else { best })?;
    for &choice in assembler.choices {
        // Without a table the caller keeps a register, which is a gain by itself if it takes no more instructions.
        let is_free = |block: &Block| {
            choice == Choice::Immediates && block.instructions.len() <= best.1.instructions.len() && block.buffer == 0
        };
        let other = job.block(schedule.toggled(choice));
        if let Some(other) = other.filter(|(cost, block)| beats(*cost, best.0) || is_free(block)) {
            (best, schedule) = (other, schedule.toggled(choice));
        }
    }
    let Job { plan, recipes, .. } = job;
    let routine = |(index, stage): (usize, &Rc<Stage>)| {
        (!recipes.contains_key(&index)).then(|| lower::routine(stage, &plan, machine))
    };
    Some(Assembly { routines: plan.stages.iter().enumerate().map(routine).collect(), plan, block: best.1 })
}

/// A plan, and the recipes of the stages that are to be in its block.
struct Job {
    assembler: &'static Assembler,
    plan: Plan,
    recipes: BTreeMap<usize, Recipe>,
}

impl Job {
    fn new(assembler: &'static Assembler, plan: Plan, machine: &Machine) -> Option<Self> {
        let in_words = |number: &Number| number.layout.width() == assembler.set.word();
        let mut recipes = BTreeMap::new();
        for (index, stage) in plan.stages.iter().enumerate() {
            let is_ready = |source| match (source, recipes.keys().next()) {
                (NumberId::Stage(earlier), Some(&first)) => earlier < first || recipes.contains_key(&earlier),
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
        let has_room = plan.table.map_or(plan.inputs.len(), |first| first + 1) + 2 <= assembler.operands;
        (is_long && has_room && recipes.values().all(is_unrolled)).then_some(Self { assembler, plan, recipes })
    }

    fn has_digits_of(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|job| job.recipes.values().flat_map(|recipe| &recipe.products));
        own.map(|product| &product.digits).eq(other.map(|product| &product.digits))
    }

    /// The block's stages that the rest of the plan reads.
    fn results(&self) -> BTreeSet<usize> {
        let outside = self.plan.stages.iter().enumerate().filter(|(index, _)| !self.recipes.contains_key(index));
        let read = outside.flat_map(|(_, stage)| &stage.sum.terms).flat_map(Term::sources);
        let read = read.chain(self.plan.outputs.iter().copied()).chain(self.plan.quotient);
        let in_block = |id| {
            if let NumberId::Stage(index) = id { self.recipes.contains_key(&index).then_some(index) } else { None }
        };
        read.filter_map(in_block).collect()
    }

    /// How many of the first inputs come in registers, so that a chain of operations stores nothing. Products need
    /// the registers for themselves, and take only one.
    fn inputs_in_registers(&self) -> usize {
        // Each limb of the first input is then read once, and is passed by value.
        if self.plan.table.is_some() {
            return usize::from(self.plan.inputs[0].layout.count() <= self.assembler.limbs_in.table);
        }
        let multiplies = self.recipes.values().any(|recipe| !recipe.pairs.is_empty());
        let inputs_alone = self.plan.inputs.len() == 1;
        let LimbsIn { product, sum, .. } = self.assembler.limbs_in;
        let (inputs, most) = (&self.plan.inputs, if multiplies || inputs_alone { product } else { sum });
        let limbs = |count: usize| inputs[..count].iter().map(|input| input.layout.count()).sum::<usize>();
        // Each other input takes a register for its address, and so may the constants and the results.
        let fits =
            |&count: &usize| limbs(count) <= most && limbs(count) + inputs.len() - count + 2 <= self.assembler.operands;
        (1..=inputs.len()).take_while(fits).count()
    }

    fn block(&self, schedule: Schedule) -> Option<(Cost, Block)> {
        let (mut code, stages) = stages::code(self.assembler, &self.plan, &self.recipes, schedule);
        let results = self.results();
        let limbs: Vec<_> = results.iter().flat_map(|index| stages[index].output.clone()).collect();
        if self.assembler.has_conditional_moves {
            code.spread_carries(&limbs);
        }
        let witnessed =
            Vec::from_iter(stages.values().flat_map(|words| words.total.iter().chain(&words.output)).copied());
        (self.assembler.arrange)(&mut code, &witnessed);
        // Longer results are stored as they are made.
        let (kept, stored) =
            if limbs.len() + 2 <= self.assembler.operands { (&limbs[..], &[][..]) } else { (&[][..], &limbs[..]) };
        for (index, &word) in stored.iter().enumerate() {
            let after = |word| {
                let position = code.instructions.iter().position(|made| made.writes().any(|own| own == word));
                position.map_or(code.instructions.len(), |position| position + 1)
            };
            let partner = stored.get(index ^ 1).filter(|_| self.assembler.pair.is_some());
            let after = after(word).max(partner.copied().map_or(0, after));
            code.instructions.insert(after, Virtual::Store { index, word });
        }
        let comes_in_register = |word: &Word| {
            let Origin::Limb(number, _) = code.origins[word.0] else { return false };
            let layout = self.plan.number(number).layout;
            layout.is_word() || matches!(number, NumberId::Input(index) if index < self.inputs_in_registers())
        };
        let given: Vec<_> = (0..code.origins.len()).map(Word).filter(comes_in_register).collect();
        let done = allocator::allocate(self.assembler, code, &self.plan, &given, kept)?;
        // Loads and stores reach only so far.
        let is_transfer =
            |own: &&_| matches!(own, Instruction::Store { .. } | Instruction::Move { from: Source::Memory(_), .. });
        done.instructions.iter().filter(is_transfer).all(|own| own.is_in(self.assembler.set)).then_some(())?;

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
        let clobbers: BTreeSet<_> = done.instructions.iter().flat_map(self.assembler.written).flatten().collect();
        let block = Block {
            set: self.assembler.set,
            arguments: done.arguments,
            constants: done.constants,
            buffer: done.buffer,
            clobbers: clobbers
                .into_iter()
                .filter(|&register| Registers::of(self.assembler.set).is_operand(register))
                .collect(),
            instructions: done.instructions,
            results,
            witnesses,
        };
        Some(((self.assembler.estimate)(&block), block))
    }
}
