//! The tables of `chips` in `docs/results.md`: executed instructions and code size, beside the peers'.

use crate::binary::output_of;
use crate::chip::{AARCH64, AVR, AVR_MODEL, CORTEX_M4, Chip, I686, RISCV, THUMB, tool, tools};
use crate::figures::{Figures, measure};
use crate::program::{Case, Program, Subject, bytes};
use crate::subjects::generated;
use crate::subjects::types::Type;
use crate::{arm, c, moduli};
use oracle::report::{self, judged, table};
use oracle::{BigInt, Random, two_to};
use std::path::PathBuf;

const INPUTS: usize = 200;

fn versus(ours: Figures, peer: Figures, goal: Option<f64>) -> String {
    let ratio = peer.time / ours.time;
    format!("{peer} | {}", report::ratio(ratio, goal))
}

/// `x % p` on words of `bits`, compiled by avr-gcc as the function `measured_in_c`.
fn in_c(bits: u32, p: u64) -> Result<PathBuf, String> {
    let (source, object) = (tools().join("remainder.c"), tools().join("remainder.o"));
    let text = format!("#include <stdint.h>\nuint{bits}_t measured_in_c(uint{bits}_t x) {{ return x % {p}u; }}\n");
    std::fs::write(&source, text).unwrap();
    output_of(tool("avr-gcc").args(["-O2", "-c", &format!("-mmcu={AVR_MODEL}"), "-o"]).args([&object, &source]))?;
    Ok(object)
}

fn remainders(chip: &Chip) -> Result<(), String> {
    let unit = if chip == AVR { "cycles" } else { "instructions" };
    let mut columns = vec!["Remainder", "Ours", "Bytes", "`%`", "Bytes", "Ratio"];
    columns.extend(if chip == AVR { &["avr-gcc's `%`", "Bytes", "Ratio"][..] } else { &[] });
    table(&format!("{}, {unit}", chip.name), &columns);
    for (bits, p) in [(32, 3), (32, 10), (32, 65535), (32, 3329), (64, 1_000_000_007u64)] {
        let (ty, size, mut random) = (format!("u{bits}"), bits as usize / 8, Random::new(p));
        let case = |x: BigInt| Case { operands: bytes(&x, size), result: bytes(&(x % p), size) };
        let cases: Vec<_> = (0..INPUTS).map(|_| case(random.bits(bits))).collect();
        let run = |name: &str, items: String, body: &str, objects: &[PathBuf]| {
            let subjects = vec![Subject::new(&[&ty], &ty, body, cases.clone())];
            measure(&Program { name: format!("{name} {p}"), items, subjects, ..Program::default() }, chip, objects)
        };
        let ours = run("ours", generated(&format!("#[reduce({p})] fn f(x: {ty}) -> {ty};")), "f(a)", &[])?;
        let operator = run("operator", String::new(), &format!("a % {p}"), &[])?;

        let limit = (p == 3).then_some(if chip == AVR { 60.0 } else { 24.0 });
        let goal = match (bits, chip) {
            _ if p == 3 => None,
            (32, THUMB) => Some(6.0),
            (32, _) => Some(3.0),
            (_, THUMB) => Some(4.0),
            _ => None,
        };
        let time = judged(format!("{:.0}", ours.time), limit.is_some_and(|limit| ours.time > limit));
        let mut row = format!("| `{ty}` mod {p} | {time} | {} | ", ours.bytes);
        row += &versus(ours, operator, goal.filter(|_| chip != AVR));
        if chip == AVR {
            let items = format!("unsafe extern \"C\" {{ safe fn measured_in_c(x: {ty}) -> {ty}; }}");
            row += &format!(" | {}", versus(ours, run("c", items, "measured_in_c(a)", &[in_c(bits, p)?])?, goal));
        }
        println!("{row} |");
    }
    Ok(())
}

/// fiat-crypto's product of two elements, in limbs that start at `offsets` and stand for their value over `2^scale`.
fn fiat(p: &BigInt, offsets: &[u32], scale: u32, [module, input, output, function]: [&str; 4]) -> Program {
    let count = offsets.len() - 1;
    let (ends, factor) = (&offsets[1..], two_to(scale).modinv(p).unwrap());
    let limbs = |x: &BigInt| {
        let limb = |(&start, &end): (&u32, &u32)| bytes(&((x % two_to(end)) >> start), 4);
        offsets.iter().zip(ends).flat_map(limb).collect::<Vec<_>>()
    };
    let mut random = Random::new(1);
    let case = |_| {
        let (a, b) = (random.below(p), random.below(p));
        Case { operands: [limbs(&a), limbs(&b)].concat(), result: limbs(&(a * b * &factor % p)) }
    };
    // Unsaturated limbs are carried in full, outside the measured call, so that they can be compared.
    let items = format!(
        "use fiat_crypto::{module}::*;
         struct In({input});
         struct Out({output});
         impl Default for Out {{ fn default() -> Self {{ Self({output}([0; {count}])) }} }}
         impl Wire for In {{
             fn read() -> Self {{ Self({input}(Wire::read())) }}
             fn write(&self) {{ unimplemented!() }}
         }}
         impl Wire for Out {{
             fn read() -> Self {{ unimplemented!() }}
             fn write(&self) {{
                 let (offsets, mut carry): ([u32; _], u64) = ({offsets:?}, 0);
                 for (limb, ends) in self.0.0.iter().zip(offsets.windows(2)) {{
                     carry += u64::from(*limb);
                     ((carry & ((1 << (ends[1] - ends[0])) - 1)) as u32).write();
                     carry >>= ends[1] - ends[0];
                 }}
             }}
         }}"
    );
    let body = format!("let mut out = Out::default(); {function}(&mut out.0, &a.0, &b.0); out");
    let subjects = vec![Subject::new(&["&In", "&In"], "Out", &body, (0..20).map(case))];
    Program { name: format!("fiat {module}"), items, subjects, dependencies: vec!["fiat-crypto"], ..Program::default() }
}

fn products(chips: &[&Chip]) -> Result<(), String> {
    if chips.is_empty() {
        return Ok(());
    }
    table(
        "Field products, instructions (avr: cycles)",
        &["Chip", "Modulus", "Ours", "Bytes", "fiat-crypto", "Bytes", "Ratio"],
    );
    let montgomery = "fiat_p256_montgomery_domain_field_element";
    let (loose, tight) = ("fiat_25519_loose_field_element", "fiat_25519_tight_field_element");
    let unsaturated: Vec<_> = (0..=10u32).map(|index| (51 * index).div_ceil(2)).collect();
    let full: Vec<_> = (0..=8).map(|index| 32 * index).collect();
    let rows = [
        ("2^255 - 19", moduli::curve25519(), unsaturated, 0, ["curve25519_32", loose, tight, "fiat_25519_carry_mul"]),
        ("P-256", moduli::p256(), full, 256, ["p256_32", montgomery, montgomery, "fiat_p256_mul"]),
    ];
    for (name, modulus, offsets, scale, names) in rows {
        let peer = fiat(&modulus, &offsets, scale, names);
        let ty = Type { kind: "field", modulus, options: "" };
        let program = ty.program(&format!("product {name}"), vec![ty.product(4)]);
        // This compiler gives wrong results for fiat-crypto's P-256 on the AVR.
        for chip in chips.iter().filter(|&&chip| chip != AVR || scale == 0) {
            let (ours, peer) = (measure(&program, chip, &[])?, measure(&peer, chip, &[])?);
            println!(
                "| {} | {name} | {ours} | {} |",
                chip.name,
                versus(ours, peer, [THUMB, I686].contains(chip).then_some(1.0))
            );
        }
    }
    Ok(())
}

pub fn print(is_wanted: impl Fn(&Chip) -> bool) -> Result<(), String> {
    let wanted = |chips: &[&'static Chip]| chips.iter().copied().filter(|chip| is_wanted(chip)).collect::<Vec<_>>();
    wanted(&[THUMB, RISCV, AVR]).into_iter().try_for_each(remainders)?;
    wanted(&[AVR]).into_iter().try_for_each(|_| c::bench::print())?;
    products(&wanted(&[THUMB, I686, RISCV, AVR]))?;
    wanted(&[AARCH64]).into_iter().try_for_each(|_| arm::bench::aarch64())?;
    wanted(&[CORTEX_M4]).into_iter().try_for_each(|_| arm::bench::cortex_m4())
}
