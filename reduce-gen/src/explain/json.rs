//! A report for programs. Its few forms are written here, so that build scripts need no library for them.

use super::formulas::{Computed, Formula};
use super::report::{Code, Considered, Item, Program, Stage, Value};

fn string(text: impl ToString) -> String {
    let escaped = |c: char| if c == '"' || c == '\\' || c < ' ' { format!("\\u{:04x}", c as u32) } else { c.into() };
    format!("\"{}\"", text.to_string().chars().map(escaped).collect::<String>())
}

fn array<T>(elements: &[T], write: impl Fn(&T) -> String) -> String {
    format!("[{}]", elements.iter().map(write).collect::<Vec<_>>().join(","))
}

fn object<const N: usize>(members: [(&str, String); N]) -> String {
    format!("{{{}}}", members.map(|(key, value)| format!("\"{key}\":{value}")).join(","))
}

pub fn of(items: &[Item]) -> String {
    object([("items", array(items, item))])
}

fn item(Item { kind, name, modulus, variants, proved }: &Item) -> String {
    object([
        ("kind", string(kind)),
        ("name", string(name)),
        ("modulus", string(modulus)),
        ("variants", array(variants, code)),
        ("proved", array(proved, |claim| string(claim))),
    ])
}

fn code(Code { targets, limb, methods, programs, formulas }: &Code) -> String {
    object([
        ("targets", array(targets, |target| string(target))),
        ("limb", limb.to_string()),
        ("methods", array(methods, considered)),
        ("programs", array(programs, program)),
        ("formulas", array(formulas, formula)),
    ])
}

fn considered(Considered { name, cost, chosen }: &Considered) -> String {
    let cost = cost.map_or("null".into(), |cost| cost.to_string());
    object([("name", string(name)), ("cost", cost), ("chosen", chosen.to_string())])
}

fn program(Program { name, inputs, stages }: &Program) -> String {
    object([("name", string(name)), ("inputs", array(inputs, value)), ("stages", array(stages, step))])
}

fn step(Stage { method, purpose, formula, output }: &Stage) -> String {
    object([
        ("method", string(method)),
        ("purpose", string(purpose)),
        ("formula", string(formula)),
        ("output", value(output)),
    ])
}

fn value(Value { name, range }: &Value) -> String {
    object([
        ("name", string(name)),
        ("min", string(&range.min)),
        ("max", string(&range.max)),
        ("bits", range.bits().to_string()),
    ])
}

fn formula(Formula { name, operations, reductions, products, values, .. }: &Formula) -> String {
    object([
        ("name", string(name)),
        ("operations", operations.to_string()),
        ("reductions", reductions.to_string()),
        ("products", products.to_string()),
        ("values", array(values, computed)),
    ])
}

fn computed(Computed { name, formula, max, is_reduced }: &Computed) -> String {
    object([
        ("name", string(name)),
        ("formula", string(formula)),
        ("max", string(max)),
        ("reduced", is_reduced.to_string()),
    ])
}
