//! The cycles of generated C on the AVR, beside those of avr-gcc's own `%`.

use super::build::{Build, Compiler};
use super::programs::header;
use crate::chip::AVR;
use crate::program::{Case, Program, Subject, bytes};
use oracle::report::{ratio, table};
use oracle::{BigInt, Random};

/// The mean cycles of `expression` in `x`, with the return and without the call.
fn cycles(name: &str, items: &str, expression: &str, p: u32) -> Result<f64, String> {
    let mut random = Random::new(p.into());
    let case = |x: BigInt| Case { operands: bytes(&x, 4), result: bytes(&(x % p), 4) };
    let cases = Vec::from_iter((0..200).map(|_| case(random.bits(32))));
    // A trace begins at the first function with this name, so the subject itself must not have it.
    let items = format!(
        "{items}\nAPART uint32_t measured(uint32_t x) {{ return {expression}; }}\n#define measured_0 drive_caller\n"
    );
    let subjects = vec![Subject::new(&["u32"], "u32", expression, cases).in_c("*out = measured(*a);")];
    let program = Program { name: format!("C, {name} {p}"), items, subjects, ..Program::default() };
    let traces = Build::new(AVR, Compiler::Gcc, "2").compile(&program)?.traces(true)?;
    Ok(traces.iter().map(|trace| trace.length as f64).sum::<f64>() / traces.len() as f64)
}

pub fn print() -> Result<(), String> {
    table("C on the AVR, by avr-gcc at `-O2`, cycles", &["Remainder", "Ours", "`%`", "Ratio"]);
    for p in [3, 10, 65535, 3329] {
        let ours = cycles("ours", &header(&format!("#[reduce({p})] fn f(x: u32) -> u16;"))?, "f(x)", p)?;
        let operator = cycles("operator", "", &format!("x % {p}u"), p)?;
        println!(
            "| `uint32_t` mod {p} | {ours:.0} | {operator:.0} | {} |",
            ratio(operator / ours, (p == 3329).then_some(3.0))
        );
    }
    Ok(())
}
