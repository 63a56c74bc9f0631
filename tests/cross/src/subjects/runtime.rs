//! `reduce-runtime`.

use super::edges;
use crate::program::{Case, Program, Subject, bytes};
use oracle::{BigInt, Random, two_to};

fn program(name: &str, items: String, subjects: Vec<Subject>) -> Program {
    Program { name: name.into(), items, subjects, dependencies: vec!["reduce-runtime"], ..Program::default() }
}

/// Pairs of values up to `max`.
fn pairs(max: &BigInt, p: &BigInt, count: usize) -> Vec<(BigInt, BigInt)> {
    let values = edges(&BigInt::ZERO, max, p, count);
    values.iter().cloned().zip(values.iter().cycle().skip(1).cloned()).collect()
}

type Right = fn(&BigInt, &BigInt, &BigInt) -> BigInt;

/// The operations of `Modulus` on `b` and `c`: whether these are reduced, whether its time is independent of them
/// for a modulus with a spare bit, its text, and its result.
const WORD_OPERATIONS: [(bool, bool, &str, Right); 11] = [
    (false, true, "a.reduce(b ^ c)", |p, b, c| (b ^ c) % p),
    (false, true, "a.div_rem(b ^ c).0", |p, b, c| (b ^ c) / p),
    (true, true, "a.add(b, c)", |p, b, c| (b + c) % p),
    (true, true, "a.sub(b, c)", |p, b, c| (b + p - c) % p),
    (true, true, "a.mul(b, c)", |p, b, c| b * c % p),
    (true, false, "a.multiplier(b).mul(c)", |p, b, c| b * c % p),
    (true, false, "a.pow(b, c.into())", |p, b, c| b.modpow(c, p)),
    (true, false, "a.invert(a.add(b, c)).unwrap_or(0)", |p, b, c| (b + c).modinv(p).unwrap_or_default()),
    (false, false, "a.reduce_limbs(&[b ^ c, 0, 0])", |p, b, c| (b ^ c) % p),
    (false, false, "let mut all = [b ^ c; 19]; a.reduce_slice(&mut all); all[7]", |p, b, c| (b ^ c) % p),
    (true, false, "let mut all = [b; 19]; a.mul_slices(&mut all, &[c; 19]); all[7]", |p, b, c| b * c % p),
];

/// `Modulus` on words of `bits`. If `secret`, only what is independent of its operands, with one modulus.
pub fn words(bits: u32, secret: bool) -> Program {
    let (word, size) = (format!("u{bits}"), bits as usize / 8);
    let mut random = Random::new(bits.into());
    let lengths = if secret { vec![bits - 1] } else { vec![bits, bits - 1, bits / 2, 2] };
    let moduli: Vec<_> = lengths.into_iter().map(|length| random.of_length(length)).collect();
    let modulus = format!("reduce_runtime::Modulus<{word}>");
    let subject = |(reduced, _, body, right): (bool, bool, &str, Right)| {
        let cases = moduli.iter().flat_map(|p| {
            let limit = if reduced { p.clone() } else { two_to(bits) };
            pairs(&(limit - 1), p, 12).into_iter().map(move |(b, c)| Case {
                operands: [p, &b, &c].map(|value| bytes(value, size)).concat(),
                result: bytes(&right(p, &b, &c), size),
            })
        });
        Subject::new(&[&format!("&{modulus}"), &word, &word], &word, body, cases)
    };
    let wire = format!(
        "impl Wire for {modulus} {{
             const IS_SECRET: bool = false;
             fn read() -> Self {{ Self::new(Wire::read()).unwrap() }}
             fn write(&self) {{ unimplemented!() }}
         }}"
    );
    let operations = WORD_OPERATIONS.into_iter().filter(|(_, independent, ..)| *independent || !secret);
    program(
        &format!("Modulus<{word}>{}", if secret { ", secret" } else { "" }),
        wire,
        operations.map(subject).collect(),
    )
}

/// A subject on two numbers of four limbs, below `limit`, that gives eight.
fn on_limbs(body: &str, limit: &BigInt, right: impl Fn(&BigInt, &BigInt) -> BigInt) -> Subject {
    let case = |(a, b): (BigInt, BigInt)| {
        let b = b.max(BigInt::ONE);
        Case { operands: [bytes(&a, 32), bytes(&b, 32)].concat(), result: bytes(&right(&a, &b), 64) }
    };
    let body = format!("let mut out = [0; 8]; {body}; out");
    Subject::new(&["&[u64; 4]"; 2], "[u64; 8]", &body, pairs(&(limit - 1), &two_to(64), 12).into_iter().map(case))
}

pub fn big() -> Program {
    let with = |call| format!("let m = reduce_runtime::BigModulus::new(b, 512).unwrap(); {call}.unwrap()");
    let limit = two_to(256);
    let divide = with("let (r, q) = out.split_at_mut(4); m.div_rem(a, q, r)");
    let subjects = vec![
        on_limbs(&divide, &limit, |a, b| a % b + ((a / b) << 256u32)),
        on_limbs(&with("m.mul(a, a, &mut out)"), &limit, |a, b| a * a % b),
        on_limbs(&with("m.pow(a, &[77], &mut out)"), &limit, |a, b| a.modpow(&77.into(), b)),
    ];
    program("BigModulus", String::new(), subjects)
}

/// `pow_secret`, by an odd and an even modulus of `bits`.
pub fn secret_powers(bits: u32) -> Program {
    let limbs = bits.div_ceil(64) as usize;
    let subject = |p: BigInt| {
        let case = |(b, c): (BigInt, BigInt)| {
            let c = c % two_to(64);
            let operands = [bytes(&p, 8 * limbs), bytes(&b, 8 * limbs + 8), bytes(&c, 8)].concat();
            Case { operands, result: bytes(&b.modpow(&c, &p), 8 * limbs) }
        };
        let parameters = ["&reduce_runtime::BigModulus", &format!("&[u64; {}]", limbs + 1), "u64"];
        let cases = pairs(&(two_to(64 * limbs as u32 + 64) - 1), &p, (2000 / bits as usize).max(2));
        let body = "let mut out = [0; _]; a.pow_secret(b, &[c], &mut out).unwrap(); out";
        Subject::new(&parameters, &format!("[u64; {limbs}]"), body, cases.into_iter().map(case))
    };
    // The first power of a process also asks what the processor has, so that one is not traced.
    let wire = format!(
        "impl Wire for reduce_runtime::BigModulus {{
             const IS_SECRET: bool = false;
             fn read() -> Self {{
                 let modulus = Self::new(&<[u64; {limbs}]>::read(), {bits}).unwrap();
                 modulus.pow(&[2], &[999], &mut [0; {limbs}]).unwrap();
                 modulus
             }}
             fn write(&self) {{ unimplemented!() }}
         }}"
    );
    let odd = Random::new(1).of_length(bits) | BigInt::ONE;
    program(&format!("BigModulus, secret, {bits} bits"), wire, [odd.clone(), odd - 1].map(subject).into())
}

pub fn rns() -> Program {
    let with = |expression| {
        format!(
            "let base = reduce_runtime::rns::Base::with_bits(99).unwrap();
             let (x, y) = (base.encode(a).unwrap(), base.encode(b).unwrap());
             let limbs = {expression}.to_limbs();
             out[..limbs.len()].copy_from_slice(&limbs)"
        )
    };
    let subjects = vec![
        on_limbs(&with("(&x * &y + &x)"), &two_to(49), |a, b| a * b + a),
        on_limbs(&with("x.div_rem(&y).unwrap().0"), &two_to(99), |a, b| a / b),
        on_limbs(&with("x.max(y)"), &two_to(99), |a, b| a.max(b).clone()),
    ];
    program("rns", String::new(), subjects)
}
