//! Instruction selection: most x86-64 instructions overwrite an operand, and `mulx` takes one in `rdx`.

use crate::assemble::allocator::{Allocator, Worth};
use crate::assemble::code::{self, Origin, Virtual, Word};
use crate::ir::assembly::Instruction::{Move, X86};
use crate::ir::assembly::x86::{Binary, Instruction, RDX};
use crate::ir::assembly::{Argument, Mark, Register, Source};

/// How many registers are left empty at the start, for the first products.
const SCRATCH: usize = 1;

fn mnemonic(op: code::Binary) -> Binary {
    match op {
        code::Binary::Add => Binary::Add,
        code::Binary::AddCarry => Binary::Adc,
        code::Binary::Sub => Binary::Sub,
        code::Binary::SubBorrow => Binary::Sbb,
        code::Binary::AddOnChain(chain) => [Binary::Adcx, Binary::Adox][chain],
        code::Binary::And => Binary::And,
        code::Binary::Or => Binary::Or,
        code::Binary::MulLow => Binary::Imul,
        code::Binary::MulHigh | code::Binary::AddAlone => unreachable!("the code for x86-64 has no such instruction"),
    }
}

impl Allocator<'_> {
    /// The limbs of the first row of products come in `free` registers too, though they are in memory. If the compiler has
    /// only just stored them there, as it does for an operand by value, the row then does not wait for that.
    pub(super) fn preload_first_row(&mut self, free: &[Register]) {
        let registers = free.iter().copied().rev().skip(SCRATCH).rev();
        let product = |instruction: &Virtual| match *instruction {
            Virtual::Product { multiplier, factor, .. } => Some((multiplier, factor)),
            _ => None,
        };
        let mut products = self.code.instructions.iter().filter_map(product).peekable();
        let Some(&(first, _)) = products.peek() else { return };
        let factors = products.map_while(|(multiplier, factor)| (multiplier == first).then_some(factor));
        let limb = |word: Word| match (self.code.origins[word.0], self.pointers[word.0]) {
            (Origin::Limb(number, limb), Some(_)) if self.plan.row_of(number).is_none() => {
                Some((word, Argument::Limb(number, limb)))
            }
            _ => None,
        };
        let limbs = registers.zip(factors.filter_map(limb)).chain(limb(first).map(|limb| (RDX, limb)));
        for (register, (word, argument)) in limbs.collect::<Vec<_>>() {
            self.held[register.index()] = Some(word);
            self.out.arguments.push((register, argument));
        }
    }

    pub(super) fn select_for_x86(&mut self, instruction: Virtual) {
        match instruction {
            Virtual::ClearFlags => {
                let register = self.register_of(self.zero).unwrap_or_else(|| self.vacant());
                self.held[register.index()] = Some(self.zero);
                self.out.instructions.push(X86(Instruction::Clear(register)));
            }
            Virtual::SpreadCarry { out, carry } => {
                let register = self.vacant();
                self.out.marks[carry.0] = Some(Mark::Carry(self.out.instructions.len()));
                self.define(out, register, X86(Instruction::SpreadCarry(register)));
            }
            Virtual::Binary { op, out, a, b } => {
                let op = mnemonic(op);
                let commutes = !matches!(op, Binary::Sub | Binary::Sbb);
                let rank = |word| {
                    (self.spent(word).is_none(), self.constant(word).is_some_and(|constant| op.encodes(constant)))
                };
                // A constant that needs a register can as well be loaded into the result's.
                let needs_register = |word| {
                    self.constant(word).is_some() && self.home(word).is_none() && self.register_of(word).is_none()
                };
                let swaps = commutes && (rank(b), !needs_register(b)) < (rank(a), !needs_register(a));
                let (a, b) = if swaps { (b, a) } else { (a, b) };
                let from = match self.constant(b).filter(|&constant| op.encodes(constant)) {
                    Some(constant) => Some(Source::Immediate(constant)),
                    None => (a != b).then(|| self.operand(b)),
                };
                let to = self.destination(a, out);
                let from = from.unwrap_or(Source::Register(to));
                self.define(out, to, X86(Instruction::Binary { op, to, from }));
            }
            Virtual::Select { out, difference, minuend } => {
                let (from, to) = (self.operand(minuend), self.destination(difference, out));
                self.define(out, to, X86(Instruction::MoveIfNegative { to, from }));
            }
            Virtual::Unary { op, out, a } => {
                let to = self.destination(a, out);
                self.define(out, to, X86(Instruction::Unary { op, to }));
            }
            Virtual::Product { high, low, multiplier, factor, .. } => {
                let in_rdx = self.held[RDX.index()];
                let (multiplier, factor) =
                    if in_rdx == Some(factor) { (factor, multiplier) } else { (multiplier, factor) };
                self.load_multiplier(multiplier);
                let is_square = multiplier == factor;
                let source = if is_square { Source::Register(RDX) } else { self.operand(factor) };
                // The instruction reads before it writes, so its operands' registers can take its results.
                self.forget_spent();
                let keeps =
                    |register: &Register| matches!(source, Source::Memory(address) if address.base == *register);
                self.pinned.retain(keeps);
                let (low_register, high_register) = (self.vacant(), self.vacant());
                self.out.marks[high.0] = Some(Mark::High(self.out.instructions.len()));
                self.held[high_register.index()] = Some(high);
                self.define(
                    low,
                    low_register,
                    X86(Instruction::Mulx { high: high_register, low: low_register, factor: source }),
                );
            }
            Virtual::Extract { .. } | Virtual::Store { .. } | Virtual::Stage => {
                unreachable!("none of these is selected")
            }
        }
    }

    /// The best to give up its register is a word that is in `rdx` too, and then the one that is needed last.
    pub(super) fn worth_on_x86(&self, word: Word) -> Worth {
        let is_spare = self.held[RDX.index()] == Some(word) && self.is_read_while_implicit(word);
        // Every pass needs zero, so without a buffer to read it from, it keeps its place like any other word.
        let is_cheap = self.constant(word).is_some() && (word != self.zero || self.has_buffer);
        let needs_buffer = !self.has_buffer && !self.can_be_dropped(word);
        ([!is_spare, needs_buffer, !is_cheap], std::cmp::Reverse(self.next_use(word).unwrap_or(usize::MAX)))
    }

    /// A register with `word` in it that may be overwritten: the word is not needed again, or `rdx` has it too.
    fn spent(&self, word: Word) -> Option<Register> {
        let register = self.register_of(word)?;
        let has_copy = register != RDX && self.held[RDX.index()] == Some(word);
        (self.next_use(word).is_none() || (has_copy && self.is_read_while_implicit(word))).then_some(register)
    }

    /// A register that holds `word`, and is to hold `result`.
    fn destination(&mut self, word: Word, result: Word) -> Register {
        let (rdx, span) = (RDX, self.stays_implicit(result));
        let multiplies =
            |instruction: &Virtual| matches!(*instruction, Virtual::Product { multiplier, .. } if multiplier == result);
        let next = self.next_use(result).filter(|next| span.contains(next));
        let wants_rdx = next.is_some_and(|next| self.code.instructions.get(next).is_some_and(multiplies));
        if let Some(register) =
            self.spent(word).filter(|&register| register != rdx || self.is_read_while_implicit(result))
        {
            return register;
        }
        let is_rdx_free = self.held[rdx.index()].is_none() && !self.pinned.contains(&rdx);
        if !(wants_rdx && is_rdx_free) {
            return self.copy(word);
        }
        let from = self.source(word);
        self.out.instructions.push(Move { to: rdx, from });
        rdx
    }

    fn load_multiplier(&mut self, word: Word) {
        let rdx = RDX;
        if self.held[rdx.index()] == Some(word) {
            return;
        }
        if let Some(old) =
            self.held[rdx.index()].filter(|&old| self.register_of(old) == Some(rdx) && !self.can_be_dropped(old))
        {
            let register = self.copy(old);
            self.held[register.index()] = Some(old);
        }
        let from = self.source(word);
        self.out.instructions.push(Move { to: rdx, from });
        self.held[rdx.index()] = Some(word);
    }
}
