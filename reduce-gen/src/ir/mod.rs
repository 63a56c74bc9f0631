//! What plans and programs are: data, and its meaning.
//!
//! The planner and the lowering fill these types in, the checker proves what they claim, and the emitter prints
//! them. Nothing here decides anything, and the methods only read fields, so the checker may rely on them.

mod arithmetic;
pub mod assembly;
mod constants;
mod operation;
mod plan;
mod program;
mod reducer;
mod sequence;
mod step;
mod transform;

pub use arithmetic::{Arithmetic, IFMA_BITS, Prepared, Representation, TypeCode};
pub use constants::{Constants, FieldConstants, GeneratorConstants};
pub use operation::Operation;
pub use plan::{Factor, Method, Number, NumberId, Part, Plan, Shape, Stage, Sum, Term};
pub use program::{Addend, Assembly, Hint, Op, Operand, Piece, Program, Role, Routine, Value, ValueId};
pub use reducer::{Reducer, Swar};
pub use sequence::{Call, Callee, Fused, Kind, Logic, Sequence, TurnInputs};
pub use step::{Holding, PackedOperation, Polynomial, Step, StepName, Unit};
pub use transform::{Butterflies, ButterflyStep, InVectors, Levels, Table, TwiddleForm};

use crate::target::Target;
use crate::units::Width;

/// The code for some classes of target.
#[derive(Clone, Debug, PartialEq)]
pub struct Variant<T> {
    pub targets: Vec<Target>,
    pub code: T,
    /// The word that helpers are named after. No proof relies on it.
    pub limb: Width,
}
