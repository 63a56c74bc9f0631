//! `#[transform]` with a fixed length.

use super::{edges, generated};
use crate::program::{Case, Program, Subject, bytes};
use oracle::BigInt;
use oracle::transforms::Ring;

type Polynomial = Vec<BigInt>;

const WIRE: &str = "
    impl Wire for T {
        fn read() -> Self { T::from_le_bytes(&Wire::read()).unwrap() }
        fn write(&self) { self.to_le_bytes().write() }
    }";

/// A negacyclic transform of `len` elements.
pub fn program(p: &BigInt, options: &str, len: usize) -> Program {
    let ring = Ring { p: p.clone(), len, is_negacyclic: true };
    let encoded = |a: &[BigInt]| Vec::from_iter(a.iter().flat_map(|own| bytes(own, p.bits().div_ceil(8) as usize)));
    let values = [edges(&BigInt::ZERO, &(p - 1), p, len), vec![p - 1; len], vec![BigInt::ZERO; len]];
    let array = &format!("[T; {len}]");
    let subject = |body: &str, right: &dyn Fn(&Polynomial, &Polynomial) -> Polynomial| {
        let case = |(a, b): (&Vec<_>, &Vec<_>)| Case {
            operands: [encoded(a), encoded(b)].concat(),
            result: encoded(&right(a, b)),
        };
        let cases = values.iter().zip([&values[0], &values[1], &values[0]]).map(case);
        Subject::new(
            &[array, array],
            array,
            &format!("let (mut a, mut b) = (a, b); Ntt::forward(&mut a); {body}; a"),
            cases,
        )
    };
    let mut subjects = vec![
        subject("_ = &mut b; Ntt::bit_reverse(&mut a)", &|a, _| {
            (0..ring.blocks()).flat_map(|nth| ring.block(a, &ring.root(), ring.reversed(nth))).collect()
        }),
        subject("Ntt::forward(&mut b); Ntt::mul(&mut a, &b); Ntt::inverse(&mut a)", &|a, b| ring.product(a, b)),
    ];
    if options.contains("simd") {
        // The first call detects the processor, and so has a trace of its own.
        subjects.insert(0, Subject { cases: subjects[0].cases[..1].into(), ..subjects[0].clone() });
    }
    let module = format!(
        "#[field({p:#x}, {options})] mod own {{ pub struct T; #[transform(len = {len}, negacyclic)] pub struct Ntt; }}"
    );
    Program {
        name: format!("a transform of {len} over {} bits {options}", p.bits()),
        items: format!("{} use own::{{Ntt, T}}; {WIRE}", generated(&module)),
        subjects,
        dependencies: Vec::from_iter(options.contains("simd").then_some("reduce-runtime")),
        ..Program::default()
    }
}
