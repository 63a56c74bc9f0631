//! A test program: functions to call, with operands for each and the right results.

use oracle::BigInt;

#[derive(Clone)]
pub struct Case {
    pub operands: Vec<u8>,
    pub result: Vec<u8>,
}

/// A function to measure. Its parameters are called `a`, `b` and `c`.
#[derive(Clone)]
pub struct Subject {
    pub parameters: Vec<String>,
    pub result: String,
    pub body: String,
    /// The same in C, if a header can do it.
    pub in_c: Option<String>,
    pub cases: Vec<Case>,
}

#[derive(Clone, Default)]
pub struct Program {
    pub name: String,
    /// What the subjects call.
    pub items: String,
    pub subjects: Vec<Subject>,
    /// Crates that it uses, from those of `firmware/dependencies`.
    pub dependencies: Vec<&'static str>,
    /// More arguments for rustc.
    pub flags: Vec<&'static str>,
    /// Whether to build it with Rust 1.85, on the chip that we have that for.
    pub is_for_old_rust: bool,
}

/// `value` in two's complement, with the low bytes first.
pub fn bytes(value: &BigInt, len: usize) -> Vec<u8> {
    let mut bytes = value.to_signed_bytes_le();
    bytes.resize(len, if *value < BigInt::ZERO { u8::MAX } else { 0 });
    bytes
}

impl Subject {
    pub fn new(parameters: &[&str], result: &str, body: &str, cases: impl IntoIterator<Item = Case>) -> Self {
        let parameters = parameters.iter().map(|&ty| ty.into()).collect();
        Self { parameters, result: result.into(), body: body.into(), in_c: None, cases: cases.into_iter().collect() }
    }

    pub fn in_c(self, body: &str) -> Self {
        Self { in_c: Some(body.into()), ..self }
    }

    /// The emulators find what to measure by these names: it starts in `measured`, and ends back in `drive`.
    fn source(&self, index: usize) -> String {
        let (mut parameters, mut reads, mut arguments) = (String::new(), String::new(), String::new());
        for (name, ty) in ["a", "b", "c"].into_iter().zip(&self.parameters) {
            let owned = ty.trim_start_matches('&');
            parameters += &format!("{name}: {ty}, ");
            reads += &format!("let {name}: {owned} = operand(); ");
            arguments += &format!("{}{name}, ", &ty[..ty.len() - owned.len()]);
        }
        let Self { result, body, .. } = self;
        format!(
            "#[unsafe(no_mangle)] #[inline(never)] fn measured_{index}({parameters}) -> {result} {{ {body} }}
             #[unsafe(no_mangle)] #[inline(never)] fn drive_{index}() {{
                 {reads} result(core::hint::black_box(measured_{index} as fn({parameters}) -> _)({arguments}));
             }}\n"
        )
    }
}

impl Program {
    /// The part of the firmware that is this program's own.
    pub fn source(&self) -> String {
        let functions: String =
            self.subjects.iter().enumerate().map(|(index, subject)| subject.source(index)).collect();
        let table: String = (0..self.subjects.len()).map(|index| format!("drive_{index}, ")).collect();
        format!("{}\n{functions}const SUBJECTS: &[fn()] = &[{table}];\n", self.items)
    }

    /// Every case in turn, with the index of its subject.
    pub fn cases(&self) -> impl Iterator<Item = (usize, &Case)> {
        self.subjects
            .iter()
            .enumerate()
            .flat_map(|(index, subject)| subject.cases.iter().map(move |case| (index, case)))
    }

    pub fn input(&self) -> Vec<u8> {
        let requests = self.cases().flat_map(|(index, case)| [index as u8].into_iter().chain(case.operands.clone()));
        requests.chain([u8::MAX]).collect()
    }

    pub fn verify(&self, mut output: &[u8]) -> Result<(), String> {
        for (index, Case { operands, result }) in self.cases() {
            let found = output.split_off(..result.len().min(output.len())).unwrap();
            if found != result {
                let body = &self.subjects[index].body;
                return Err(format!("`{body}` of {operands:02x?} is {found:02x?}, and should be {result:02x?}"));
            }
        }
        if output.is_empty() { Ok(()) } else { Err(format!("{} bytes of output are left over", output.len())) }
    }
}
