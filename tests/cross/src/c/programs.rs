//! Programs of generated C.

use crate::binary::output_of;
use crate::program::{Case, Program, Subject};
use crate::subjects::reducers;
use crate::subjects::types::{LADDER, Type};
use oracle::formulas::seeded;
use oracle::requests::{Request, Shape, TypeRequest, asm_beside};
use oracle::{BigInt, Random};
use std::path::PathBuf;
use std::process::Command;

pub fn generator() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("reduce-gen")
}

/// What the command gives for `items`, with a self-test for each.
pub fn header(items: &str) -> Result<String, String> {
    let thread = format!("{:?}", std::thread::current().id());
    let path = crate::chip::tools().join(format!("items-{}-{thread}.rs", std::process::id()));
    std::fs::write(&path, items).unwrap();
    let header = output_of(Command::new(generator()).args(["code", "--lang", "c", "--tests", "--file"]).arg(&path));
    std::fs::remove_file(path).unwrap();
    header.map_err(|error| format!("{error}\n{items}"))
}

/// Items and subjects that are yet to be put in a program.
#[derive(Default)]
pub struct Parts {
    pub items: String,
    pub subjects: Vec<Subject>,
    /// The names of the items.
    pub names: Vec<String>,
}

impl Parts {
    pub fn with_reducers(mut self, requests: &[Request], count: usize) -> Self {
        for (index, request) in requests.iter().enumerate() {
            let name = format!("f{index}");
            self.items += &request.item(&name);
            self.subjects.push(reducers::subject(request, &name, count));
            self.names.push(name);
        }
        self
    }

    /// The type `T`. Of the `subjects`, those that have no C are left out.
    pub fn with_type(mut self, Type { kind, modulus, options }: &Type, formulas: &str, subjects: Vec<Subject>) -> Self {
        self.items += &match formulas {
            "" => format!("#[{kind}({modulus:#x}, {options})] struct T;"),
            _ => format!("#[{kind}({modulus:#x}, full, {options})] mod own {{ pub struct T; {formulas} }}"),
        };
        self.subjects.extend(subjects.into_iter().filter(|subject| subject.in_c.is_some()));
        self.names.push("T".into());
        self
    }

    pub fn with_self_tests(mut self) -> Self {
        let passes = || [Case { operands: Vec::new(), result: vec![1] }];
        let test = |name| {
            Subject::new(&[], "bool", &format!("{name}_self_test"), passes())
                .in_c(&format!("*out = {name}_self_test();"))
        };
        self.subjects.extend(self.names.iter().map(test));
        self
    }

    pub fn program(self, name: &str) -> Result<Program, String> {
        Ok(Program {
            name: format!("C, {name}"),
            items: header(&self.items)?,
            subjects: self.subjects,
            ..Program::default()
        })
    }
}

/// Whether C can have `request`.
pub fn suits(request: &Request) -> bool {
    let is_long = |shape: &Shape| matches!(shape, Shape::Unsigned(128) | Shape::Signed(128) | Shape::Lanes(128, _));
    ![request.input, request.residue].iter().chain(&request.quotient).any(is_long)
}

/// Any mix of modulus, signature and options that C can have.
pub fn random_requests(random: &mut Random, count: usize, most_bits: u32) -> Vec<Request> {
    let request = || {
        let mut request = Request::random(random, most_bits);
        request.options.retain(|option| !option.starts_with("rust"));
        if let (Shape::Unsigned(bits @ ..=64), None) = (request.residue, request.quotient)
            && random.one_in(4)
        {
            request = Request { input: Shape::InPlace(bits), max: None, is_const: false, ..request };
        }
        request.options.extend(asm_beside(&request.options).filter(|_| !request.is_const && random.one_in(2)));
        request
    };
    std::iter::repeat_with(request).filter(suits).take(count).collect()
}

pub fn random_type(random: &mut Random, bits: u32) -> Type {
    let TypeRequest { is_field, modulus, mut options } = TypeRequest::random(random, bits);
    options.retain(|option| ["limb", "multiplier", "unroll", "vartime"].iter().any(|name| option.starts_with(name)));
    options.extend(asm_beside(&options).filter(|_| random.one_in(2)));
    // Fields have more to test.
    let modulus = if is_field || random.one_in(2) { Ok(random.prime(bits)) } else { Err(modulus) };
    let kind = if modulus.is_ok() { "field" } else { "ring" };
    Type { kind, modulus: modulus.unwrap_or_else(|any| any), options: options.join(", ").leak() }
}

/// All that a type has, with seeded formulas.
pub fn whole_type(parts: Parts, ty: &Type, seed: u64, count: usize) -> Parts {
    let (formulas, mut text) = (seeded(seed, &ty.modulus), String::from(LADDER));
    let mut subjects =
        [ty.secret_operations(count), ty.long_operations(), ty.operations_of_c(count), vec![ty.ladder(count)]].concat();
    for (nth, formula) in formulas.iter().enumerate() {
        text += &format!("#[formula(slices)] {}", formula.text(&format!("formula{nth}"), "#[formula]"));
        let results = |a: &BigInt, b: &BigInt| {
            let results = formula.results(&[a, b, &(a + 1), a, b].map(BigInt::clone), &ty.modulus);
            results.iter().flat_map(|result| ty.element(result)).collect()
        };
        // The results overwrite the first parameter. A select copies with no library call.
        let start = "T y[2]; T_from_u64(out + 2, 1); T_add(out + 2, out + 2, a); T_select(out, a, a, 0); T_select(out + 1, b, b, 0);
                     T_select(y, a, a, 0); T_select(y + 1, b, b, 0);";
        let call = if nth == 1 {
            format!("T_formula{nth}_slices((T (*)[3])out, &y, 1);")
        } else {
            format!("T_formula{nth}(out, out, y);")
        };
        subjects.push(ty.binary("[T; 3]", &format!("formula{nth}"), count, results).in_c(&format!("{start} {call}")));
    }
    parts.with_type(ty, &text, subjects)
}
