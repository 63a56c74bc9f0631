//! Products and a formula, on elements whose limbs are any that the type allows.

use super::{edges, generated};
use crate::program::{Case, Program, Subject, bytes};
use oracle::formulas::{Formula, Language};
use oracle::{BigInt, Random, two_to};

/// An element comes as its limbs, and goes as its bytes.
const WIRE: &str = "
    use own::T;
    impl Wire for T {
        fn read() -> Self { own::of_limbs() }
        fn write(&self) { self.to_le_bytes().write() }
    }";

/// The largest number that an element holds, the bytes of its limbs, and the power of two that it is scaled by. They
/// are from the docs in `code`, which has one class. There are none unless an element is one number.
fn representation(code: &str, bits: u32) -> Option<(BigInt, usize, u32)> {
    let after = |text: &'static str| code.split_once(text).map(|(_, rest)| rest);
    let value = after("An element `x` has `")?;
    let scale = value.strip_prefix("x ↦ 2^-").map_or(0, |rest| rest.split('·').next().unwrap().parse().unwrap());
    let limb = |text: &str| {
        BigInt::parse_bytes(text.trim_start_matches("0x").as_bytes(), if text.starts_with("0x") { 16 } else { 10 })
    };
    let limbs = after("The largest is `[")?.split(']').next()?.split(", ").map(limb).collect::<Option<Vec<_>>>()?;
    let is_one_number = !value.split('`').next()?.contains("x0");
    is_one_number.then(|| {
        (limbs.iter().rfold(BigInt::ZERO, |high, low| (high << bits) + low), limbs.len() * bits as usize / 8, scale)
    })
}

/// The `options` must name one class of target.
pub fn program(name: &str, p: &BigInt, options: &str) -> Program {
    let formula = Formula::random(&mut Random::new(p.bits()), Language::Expressions, 2, p);
    let (size, word) = ((p - 1u32).bits().div_ceil(8) as usize, if options.contains("64-bit") { 64 } else { 32 });
    let module = |read: &str| {
        let text = formula.text("formula", "");
        let of_limbs = format!("pub fn of_limbs() -> T {{ {read} }}");
        generated(&format!("#[ring({p:#x}, full, {options})] mod own {{ pub struct T; #[formula] {text} {of_limbs} }}"))
    };
    let code = module("T { limbs: crate::Wire::read() }");
    let (code, (largest, len, scale)) = match representation(&code, word) {
        Some(representation) => (code, representation),
        None => (module("T::from_le_bytes(&crate::Wire::read()).unwrap()"), (p - 1, size, 0)),
    };
    let (held, factor) = (edges(&BigInt::ZERO, &largest, p, 16), two_to(scale).modinv(p).unwrap());
    let subject = |result: &str, body: &str, right: &dyn Fn(&BigInt, &BigInt) -> Vec<BigInt>| {
        let pairs = held.iter().zip(held.iter().skip(1)).chain(held.iter().map(|other| (&largest, other)));
        let case = |(a, b): (&BigInt, &BigInt)| Case {
            operands: [bytes(a, len), bytes(b, len)].concat(),
            result: right(&(a * &factor % p), &(b * &factor % p)).iter().flat_map(|x| bytes(&(x % p), size)).collect(),
        };
        Subject::new(&["&T", "&T"], result, body, pairs.map(case))
    };
    let subjects = vec![
        subject("[T; 3]", "[a * b, a.square(), b.multiplier().mul(*a)]", &|a, b| vec![a * b, a * a, a * b]),
        subject("T", "T::sum_of_products(&[*a, *b], &[*a, *a])", &|a, b| vec![(a + b) * a]),
        subject("T", "T::sum_of_products(&[*a, *b, *a], &[*a, *a, *a])", &|a, b| vec![(a + a + b) * a]),
        subject("[T; 3]", "own::formula([*a, *b, *b], &[*a, *b])", &|a, b| {
            formula.results(&[a, b, b, a, b].map(BigInt::clone), p).to_vec()
        }),
    ];
    Program { name: name.into(), items: code + WIRE, subjects, ..Program::default() }
}
