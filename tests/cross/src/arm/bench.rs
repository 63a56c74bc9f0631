//! The tables of `chips` in `docs/results.md` for Arm's assembly. They are counts and a model, not times.

use super::{OPTION, model, peers};
use crate::binary::{Binary, Level};
use crate::chip::{AARCH64, CORTEX_M4, Chip};
use crate::figures::{Figures, measure};
use crate::moduli;
use crate::program::{Case, Program, Subject};
use crate::subjects::generated;
use crate::subjects::types::Type;
use oracle::BigInt;
use oracle::report::{judged, ratio, row, table};

/// With the most instructions that a product should take on AArch64 and on the Cortex-M4.
fn primes() -> [(&'static str, BigInt, [Option<u32>; 2]); 8] {
    [
        ("2^255 - 19", moduli::curve25519(), [Some(110), Some(170)]),
        ("secp256k1", moduli::secp256k1(), [Some(110), Some(175)]),
        ("P-256", moduli::p256(), [None, Some(210)]),
        ("brainpoolP256r1", moduli::brainpool256(), [Some(175), Some(300)]),
        ("BN254", moduli::bn254(), [Some(175), Some(300)]),
        ("P-384", moduli::p384(), [None; 2]),
        ("BLS12-381", moduli::bls12_381(), [Some(370), None]),
        ("2^521 - 1", moduli::p521(), [None; 2]),
    ]
}

/// The `operation` with assembly, and without.
fn programs(name: &str, modulus: &BigInt, operation: &str) -> [Program; 2] {
    [OPTION, ""].map(|options| {
        let ty = Type { kind: "field", modulus: modulus.clone(), options };
        let subject = if operation == "mul" { ty.product(4) } else { ty.square(4) };
        ty.program(&format!("{operation} {name} {options}"), vec![subject])
    })
}

/// The cells for the figures of these two `programs`, where the first should take at most so many instructions.
fn beside_portable(programs: &[Program; 2], chip: &Chip, most: Option<f64>) -> Result<(Figures, Vec<String>), String> {
    let [ours, portable] = [measure(&programs[0], chip, &[])?, measure(&programs[1], chip, &[])?];
    let stack = |program| Binary::compile(program, chip, Level::Speed, &[])?.stack().map(|bytes| bytes.to_string());
    let time = judged(format!("{:.0}", ours.time), most.is_some_and(|most| ours.time > most));
    let cells = [time, ours.bytes.to_string(), stack(&programs[0])?, portable.to_string(), stack(&programs[1])?];
    Ok((ours, cells.into()))
}

const COLUMNS: [&str; 8] = ["Modulus", "Operation", "With `asm`", "Bytes", "Stack", "Portable", "Bytes", "Stack"];

pub fn aarch64() -> Result<(), String> {
    table("AArch64, instructions", &[&COLUMNS[..], &["Peer", "Its instructions"]].concat());
    let mut modelled = Vec::new();
    for (name, modulus, [most, _]) in primes() {
        for operation in ["mul", "sqr"] {
            let programs = programs(name, &modulus, operation);
            let (ours, cells) = beside_portable(&programs, AARCH64, most.map(f64::from))?;
            let peer = match peers::of(&modulus, operation)? {
                Some((library, program, object)) => {
                    let time = measure(&program, AARCH64, &[object])?.time;
                    [library.into(), format!("{time:.0} ({})", ratio(time / ours.time, Some(0.95)))]
                }
                None => Default::default(),
            };
            row(&[&[name.into(), operation.into()], &cells[..], &peer].concat());
            modelled.push((name, operation, programs));
        }
    }

    let columns = ["Modulus", "Operation", "Neoverse V2, alone", "Among many", "Apple M1, alone", "Among many"];
    table("AArch64, cycles by llvm-mca: with `asm`, and portable", &columns);
    for (name, operation, programs) in modelled {
        let text = |program| Binary::compile(program, AARCH64, Level::Speed, &[]).map(|binary| binary.assembly());
        let (texts, mut cells) = ([text(&programs[0])?, text(&programs[1])?], vec![name.into(), operation.into()]);
        for (processor, runs) in model::PROCESSORS.into_iter().flat_map(|name| [(name, 1), (name, model::MANY)]) {
            let [ours, portable] =
                [model::cycles(&texts[0], processor, runs)?, model::cycles(&texts[1], processor, runs)?];
            cells.push(format!("{ours:.0}, {portable:.0} ({})", ratio(portable / ours, Some(1.0))));
        }
        row(&cells);
    }
    Ok(())
}

/// The example's function, on the first vector of RFC 7748.
fn x25519(options: &str) -> Program {
    let example = include_str!("../../../../examples/clients/src/x25519.rs");
    let (module, function) = example.split_once("#[reduce_macros::").unwrap().1.split_once("\n}\n").unwrap();
    let module = generated(&format!("#[{}\n}}", module.replacen("asm", options, 1)));
    let hex = |text: &str| Vec::from_iter((0..32).map(|at| u8::from_str_radix(&text[2 * at..][..2], 16).unwrap()));
    let scalar = hex("a546e36bf0527c9d3b16154b82465edd62144c0ac1fc5a18506a2244ba449ac4");
    let u = hex("e6db6867583030db3594c1a424b15f7c726624ec26b3353b10a903a6d0ab1c4c");
    let result = hex("c3da55379de9c6908e94ea4df28d084f32eccf03491c71f754b4075577a28552");
    let case = Case { operands: [scalar, u].concat(), result };
    let subjects = vec![Subject::new(&["[u8; 32]"; 2], "[u8; 32]", "x25519(a, b)", [case])];
    let items = format!("use curve::{{Fe, ladder}}; {module} {function}");
    Program { name: format!("X25519 {options}"), items, subjects, ..Program::default() }
}

pub fn cortex_m4() -> Result<(), String> {
    table("Cortex-M4, instructions", &COLUMNS);
    for (name, modulus, [_, most]) in primes() {
        let mut most = most.map(f64::from);
        for operation in ["mul", "sqr"] {
            let (ours, cells) = beside_portable(&programs(name, &modulus, operation), CORTEX_M4, most)?;
            row(&[&[name.into(), operation.into()], &cells[..]].concat());
            most = Some(0.85 * ours.time);
        }
    }
    let (_, cells) = beside_portable(&[OPTION, ""].map(x25519), CORTEX_M4, None)?;
    row(&[&["2^255 - 19".into(), "whole X25519".into()], &cells[..]].concat());
    Ok(())
}
