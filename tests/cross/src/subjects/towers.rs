//! `#[extension]` types.

use super::{edges, generated};
use crate::program::{Case, Program, Subject, bytes};
use oracle::towers::{Element, Tower};
use oracle::{BigInt, Random};

const WIRE: &str = "
    impl Wire for E {
        fn read() -> Self { E::from_le_bytes(&Wire::read()).unwrap() }
        fn write(&self) { self.to_le_bytes().write() }
    }";

/// The top of a random tower of fields over `p`, with `count` cases of each operation that must take a constant time.
/// `is_long` adds those that take many products.
pub fn program(p: &BigInt, options: &str, degrees: &[usize], count: usize, is_long: bool) -> Program {
    let field = &Tower::random(&mut Random::new(27), p, degrees, Tower::is_field);
    let encoded =
        |a: &[BigInt]| Vec::from_iter(a.iter().flat_map(|entry| bytes(entry, (p - 1u32).bits().div_ceil(8) as usize)));
    let mixed = edges(&BigInt::ZERO, &(p - 1), p, count * field.dimension());
    let values = [field.number(0), vec![p - 1; field.dimension()]]
        .into_iter()
        .chain(mixed.chunks(field.dimension()).map(Vec::from));
    let values = Vec::from_iter(values.take(count));
    let subject = |result: &str, body: &str, right: &dyn Fn(&Element, &Element) -> Vec<u8>| {
        let pairs = values.iter().zip(values.iter().cycle().skip(1)).chain([(&values[1], &values[1])]);
        let case =
            |(a, b): (&Element, &Element)| Case { operands: [encoded(a), encoded(b)].concat(), result: right(a, b) };
        Subject::new(&["&E", "&E"], result, &format!("let _ = b; {body}"), pairs.map(case))
    };
    let inverse = |a: &Element| field.pow(a, &(field.order() - 2));
    let mut subjects = vec![
        subject("E", "a * b - a", &|a, b| encoded(&field.sub(&field.mul(a, b), a))),
        subject("E", "E::select(&a.square(), &-b, a == b)", &|a, b| {
            encoded(&if a == b { field.sub(&field.number(0), b) } else { field.mul(a, a) })
        }),
        subject("E", "a.frobenius(1)", &|a, _| encoded(&field.pow(a, p))),
        subject("E", "own::sparse(*a, b)", &|a, b| encoded(&field.sparse(a, b))),
    ];
    if is_long {
        subjects.extend([
            subject("E", "a.invert_or_zero()", &|a, _| encoded(&inverse(a))),
            subject("E", "a.pow(&[u64::from(b.to_le_bytes()[0])])", &|a, b| encoded(&field.pow(a, &(&b[0] % 256)))),
            subject("[E; 2]", "let mut both = [*a, *b]; E::batch_invert(&mut both); both", &|a, b| {
                encoded(&[a, b].map(inverse).concat())
            }),
            subject("bool", "a.sqrt().is_some()", &|a, _| {
                vec![u8::from(field.pow(a, &(field.order() / 2))[0] != p - 1)]
            }),
        ]);
    }
    let module =
        format!("#[field({p:#x}, {options})] mod own {{ pub struct T; {} {} }}", field.items(), field.formulas());
    let items = format!("{} use own::E{} as E; {WIRE}", generated(&module), degrees.len());
    Program { name: format!("a tower of {degrees:?} over {} bits", p.bits()), items, subjects, ..Program::default() }
}
