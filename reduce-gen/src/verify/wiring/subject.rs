//! Where values come from, and what the spec says of those that enter and leave one formula.

use crate::spec::field::TypeSpec;
use crate::spec::formula::{Entry, Form, Formula, Layout, Role, Signature, Sort};
use crate::tokens::{member_name, unraw};
use syn::ImplItemFn;

/// Where a value is from. A reference, and a struct around limbs, are not told from what they hold.
#[derive(Clone, PartialEq)]
pub enum Wire {
    /// An element or a flag by its position among all those of the parameters. Over slices, it is the one at the current index.
    Input(usize),
    /// A result of the formula's sequence.
    Output(usize),
    /// What the step of this name gives for these operands.
    Step(String, Vec<Wire>),
    /// An array or a tuple.
    List(Vec<Wire>),
    /// One of the user's structs, with its fields by name.
    Struct(String, Vec<(String, Wire)>),
    /// A slice by its position, with what it has at the current index.
    Slice(usize, Box<Wire>),
    Length(usize),
    /// The current index, and the first that vectors have not done.
    Index,
    Done,
    /// What the formula's body gives, as the user wrote it.
    Written,
    Simd,
    Nothing,
}

impl Wire {
    /// A value of this `layout`, with `leaf` of each position.
    pub fn of(layout: &Layout, leaf: fn(usize) -> Self) -> Self {
        match layout {
            Layout::Leaf(position, _) => leaf(*position),
            Layout::Reference(inner, _) => Self::of(inner, leaf),
            Layout::Compound(Form::Struct(whole), parts) => {
                let fields = whole
                    .fields
                    .iter()
                    .zip(parts)
                    .map(|((member, _), part)| (member_name(member), Self::of(part, leaf)));
                Self::Struct(unraw(&whole.name), fields.collect())
            }
            Layout::Compound(_, parts) => Self::List(parts.iter().map(|part| Self::of(part, leaf)).collect()),
            Layout::Opaque => Self::Nothing,
        }
    }

    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::List(parts) => parts.iter().flat_map(Self::leaves).collect(),
            Self::Struct(_, fields) => fields.iter().flat_map(|(_, part)| part.leaves()).collect(),
            _ => vec![self],
        }
    }

    /// Whether it is or holds a struct with this `name`.
    pub fn has_struct(&self, name: &str) -> bool {
        match self {
            Self::List(parts) => parts.iter().any(|part| part.has_struct(name)),
            Self::Struct(own, fields) => own == name || fields.iter().any(|(_, part)| part.has_struct(name)),
            _ => false,
        }
    }
}

/// The formula whose code is followed.
pub struct Subject<'a> {
    pub spec: &'a TypeSpec,
    pub signature: &'a Signature,
    pub formula: &'a Formula,
    pub methods: &'a [&'a ImplItemFn],
    pub parameters: Vec<Wire>,
    pub returned: Wire,
}

impl<'a> Subject<'a> {
    pub fn new(
        spec: &'a TypeSpec,
        signature: &'a Signature,
        formula: &'a Formula,
        methods: &'a [&'a ImplItemFn],
    ) -> Self {
        let parameters = signature.layouts().iter().map(|layout| Wire::of(layout, Wire::Input)).collect();
        Self {
            spec,
            signature,
            formula,
            methods,
            parameters,
            returned: Wire::of(&signature.returned.layout(&mut 0), Wire::Output),
        }
    }

    /// The arguments of the form for slices.
    pub fn slices(&self) -> Vec<Wire> {
        let argument = |(position, value): (usize, &Wire)| match self.signature.parameters[position].role {
            Role::Broadcast => value.clone(),
            _ => Wire::Slice(position, value.clone().into()),
        };
        self.parameters.iter().enumerate().map(argument).collect()
    }

    /// The positions of those that are slices.
    pub fn lengths(&self) -> Vec<usize> {
        (0..self.parameters.len())
            .filter(|&position| self.signature.parameters[position].role != Role::Broadcast)
            .collect()
    }

    /// For each result, the position of the input that it overwrites over slices.
    pub fn targets(&self) -> Vec<usize> {
        (0..self.returned.leaves().len()).chain(self.formula.updated.iter().copied()).collect()
    }

    /// What the kernel's function with this `name` must be given, and what it gives.
    pub fn kernel(&self, name: &str) -> Option<(Vec<Wire>, Wire)> {
        let Entry { part, inputs } =
            self.formula.entries().find(|entry| name == format!("formula{}", entry.part.0 + 1))?;
        let held = |sort: Sort, wire| match sort {
            Sort::Element => wire,
            Sort::Flag => Wire::List(vec![wire]),
            Sort::Prepared => Wire::Step("prepare".into(), vec![wire]),
        };
        let part = &self.spec.formulas.parts[part.0];
        let given = part.gives().into_iter().enumerate().map(|(nth, sort)| held(sort, Wire::Output(nth)));
        Some((
            part.takes().iter().zip(inputs).map(|(&sort, &position)| held(sort, Wire::Input(position))).collect(),
            Wire::List(given.collect()),
        ))
    }
}
