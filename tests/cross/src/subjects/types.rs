//! `#[field]` and `#[ring]` types.

use super::{edges, generated};
use crate::program::{Case, Program, Subject, bytes};
use oracle::formulas::{Formula, Language};
use oracle::{BigInt, Random, Sign, div_rem, two_to};

const WIRE: &str = "
    impl Wire for T {
        fn read() -> Self { T::from_le_bytes(&Wire::read()).unwrap() }
        fn write(&self) { self.to_le_bytes().write() }
    }
    /// Either square root is right, so its square is what is written.
    struct Root(Option<T>);
    impl Wire for Root {
        fn read() -> Self { unimplemented!() }
        fn write(&self) { self.0.map(|root| root.square()).write() }
    }";

/// A loop that stays, with selects by secret bits and by a comparison.
pub const LADDER: &str = "
    #[formula]
    pub fn ladder(mut a: T, mut b: T, bits: &[bool; 8]) -> (T, bool) {
        for &bit in bits {
            let is_swapped = bit ^ a.is_zero();
            T::swap(&mut a, &mut b, is_swapped);
            b = a * b + a;
        }
        (T::select(&a, &b, bits[0] & !bits[1]), a == b)
    }";

/// Converts nothing, so that a program holds no arithmetic but its subjects'. Its results are wrong.
const BARE_WIRE: &str = "
    impl Wire for T {
        fn read() -> Self { core::hint::black_box(T::ZERO) }
        fn write(&self) { core::hint::black_box(self); }
    }";

/// `program`, fit only for measuring its size.
pub fn bare(program: &Program) -> Program {
    Program { name: "bare".into(), items: program.items.replace(WIRE, BARE_WIRE), ..program.clone() }
}

/// Prints an element and reads it back.
const THROUGH_TEXT: &str = r#"
    struct Text([u8; 3 * T::BYTES], usize);
    impl core::fmt::Write for Text {
        fn write_str(&mut self, text: &str) -> core::fmt::Result {
            self.0[self.1..][..text.len()].copy_from_slice(text.as_bytes());
            self.1 += text.len();
            Ok(())
        }
    }
    let mut text = Text([0; _], 0);
    core::fmt::write(&mut text, format_args!("{a}")).unwrap();
    (core::str::from_utf8(&text.0[..text.1]).unwrap().parse().unwrap(), text.0)"#;

/// How the body of a subject reaches the type's formula. A program has one only if a subject does.
const FORMULAS: &str = "own::";

pub struct Type {
    pub kind: &'static str,
    pub modulus: BigInt,
    pub options: &'static str,
}

impl Type {
    fn size(&self) -> usize {
        (&self.modulus - 1u32).bits().div_ceil(8) as usize
    }

    pub fn element(&self, value: &BigInt) -> Vec<u8> {
        bytes(&div_rem(value, &self.modulus).1, self.size())
    }

    fn optional(&self, value: Option<BigInt>) -> Vec<u8> {
        value.map_or(vec![0], |value| [vec![1], self.element(&value)].concat())
    }

    fn elements(&self, count: usize) -> Vec<BigInt> {
        edges(&BigInt::ZERO, &(&self.modulus - 1), &self.modulus, count)
    }

    fn unary(&self, result: &str, body: &str, count: usize, right: impl Fn(&BigInt) -> Vec<u8>) -> Subject {
        let case = |a: BigInt| Case { operands: self.element(&a), result: right(&a) };
        Subject::new(&["&T"], result, body, self.elements(count).into_iter().map(case))
    }

    /// Each operand meets the next, and the first three also meet themselves.
    pub fn binary(
        &self,
        result: &str,
        body: &str,
        count: usize,
        right: impl Fn(&BigInt, &BigInt) -> Vec<u8>,
    ) -> Subject {
        let values = self.elements(count);
        let case = |(index, distance): (usize, usize)| {
            let (a, b) = (&values[index], &values[(index + distance) % count]);
            Case { operands: [self.element(a), self.element(b)].concat(), result: right(a, b) }
        };
        let pairs = (0..count).map(|index| (index, 1)).chain((0..count.min(3)).map(|index| (index, 0)));
        Subject::new(&["&T", "&T"], result, body, pairs.map(case))
    }

    /// Gives `subject` one more parameter, whose value is made from the first.
    fn extend(&self, subject: &mut Subject, ty: &str, last: impl Fn(&BigInt) -> Vec<u8>) {
        for case in &mut subject.cases {
            case.operands.extend(last(&BigInt::from_bytes_le(Sign::Plus, &case.operands[..self.size()])));
        }
        subject.parameters.push(ty.into());
    }

    pub fn product(&self, count: usize) -> Subject {
        self.binary("T", "a * b", count, |a, b| self.element(&(a * b))).in_c("T_mul(out, a, b);")
    }

    pub fn square(&self, count: usize) -> Subject {
        self.unary("T", "a.square()", count, |a| self.element(&(a * a))).in_c("T_square(out, a);")
    }

    fn formula(&self) -> Formula {
        Formula::random(&mut Random::new(self.modulus.bits()), Language::Expressions, 2, &self.modulus)
    }

    pub fn ladder(&self, count: usize) -> Subject {
        let ladder = |first: &BigInt, second: &BigInt| {
            let (mut a, mut b) = (first.clone(), second.clone());
            for bit in 0..8 {
                (a, b) = if first.bit(bit) ^ (a == BigInt::ZERO) { (b, a) } else { (a, b) };
                b = (&a * &b + &a) % &self.modulus;
            }
            [self.element(if first.bit(0) & !first.bit(1) { &b } else { &a }), vec![u8::from(a == b)]].concat()
        };
        let mut ladder = self.binary("(T, bool)", &format!("{FORMULAS}ladder(*a, *b, c)"), count, ladder);
        self.extend(&mut ladder, "&[bool; 8]", |a| (0..8).map(|bit| a.bit(bit).into()).collect());
        ladder.in_c("T_ladder(out, rest, a, b, c);")
    }

    /// A seeded formula, one with a loop and selects, and a product by a prepared factor.
    pub fn fused_operations(&self, count: usize) -> Vec<Subject> {
        let results = |a: &BigInt, b: &BigInt| {
            let results = self.formula().results(&[a, b, b, a, b].map(BigInt::clone), &self.modulus);
            results.iter().flat_map(|result| self.element(result)).collect()
        };
        vec![
            self.ladder(count),
            self.binary("[T; 3]", &format!("{FORMULAS}formula([*a, *b, *b], &[*a, *b])"), count, results),
            self.binary("T", "b.multiplier().mul(*a)", count, |a, b| self.element(&(a * b))),
        ]
    }

    pub fn program(&self, name: &str, subjects: Vec<Subject>) -> Program {
        let Self { kind, modulus, options } = self;
        let items = if subjects.iter().any(|subject| subject.body.contains(FORMULAS)) {
            let formula = self.formula().text("formula", "");
            let module = format!(
                "#[{kind}({modulus:#x}, full, {options})] mod own {{ pub struct T; #[formula] {formula} {LADDER} }}"
            );
            generated(&module) + "use own::T;" + WIRE
        } else {
            generated(&format!("#[{kind}({modulus:#x}, {options})] struct T;")) + WIRE
        };
        let needs = [("simd", "reduce-runtime"), ("ff", "ff"), ("ff", "subtle"), ("ff", "rand_core")];
        let dependencies = needs.iter().filter(|(option, _)| options.contains(option)).map(|(_, name)| *name).collect();
        Program { name: name.into(), items, subjects, dependencies, ..Program::default() }
    }

    /// The operations whose time must not depend on their operands, each with about `count` cases.
    pub fn secret_operations(&self, count: usize) -> Vec<Subject> {
        let (p, size) = (&self.modulus, self.size());
        let is_odd = |a: &BigInt| a.bit(0);
        let small = |a: &BigInt| a % two_to(32);
        let of_bytes = |len: usize, result: &str, body: &str, right: &dyn Fn(BigInt) -> Vec<u8>| {
            let values = edges(&BigInt::ZERO, &(two_to(8 * len as u32) - 1), p, count);
            let case = |x: BigInt| Case { operands: bytes(&x, len), result: right(x) };
            Subject::new(&[&format!("&[u8; {len}]")], result, body, values.into_iter().map(case))
        };
        let mut select =
            self.binary("T", "T::select(a, b, c)", count, |a, b| self.element(if is_odd(a) { b } else { a }));
        self.extend(&mut select, "bool", |a| vec![u8::from(is_odd(a))]);
        let mut scale = self.unary("T", "a.mul_small(b)", count, |a| self.element(&(a * small(a))));
        self.extend(&mut scale, "u32", |a| bytes(&small(a), 4));
        let reversed = |bytes: Vec<u8>| bytes.into_iter().rev().collect();
        vec![
            self.binary("T", "a + b", count, |a, b| self.element(&(a + b))).in_c("T_add(out, a, b);"),
            self.binary("T", "a - b", count, |a, b| self.element(&(a - b))).in_c("T_sub(out, a, b);"),
            // Only the barriers of these remain.
            self.binary("T", "let _ = (a - b, a + b, -a); *a", count, |a, _| self.element(a)),
            self.product(count.div_ceil(2)),
            self.square(count),
            self.unary("Option<T>", "a.invert()", count.div_ceil(2), |a| self.optional(a.modinv(p)))
                .in_c("T_invert(rest, a); *out = 1 - T_is_zero(rest);"),
            self.binary("bool", "a == b", count, |a, b| vec![u8::from(a == b)]).in_c("*out = T_equal(a, b);"),
            self.unary("bool", "a.is_zero()", count, |a| vec![u8::from(*a == BigInt::ZERO)])
                .in_c("*out = T_is_zero(a);"),
            self.unary(&format!("[u8; {size}]"), "a.to_be_bytes()", count, |a| reversed(self.element(a)))
                .in_c("T_to_be_bytes(out, a);"),
            of_bytes(size, "Option<T>", "T::from_le_bytes(a)", &|x| self.optional(Some(x).filter(|x| x < p)))
                .in_c("*out = T_from_le_bytes(rest, a);"),
            of_bytes(2 * size + 9, "T", "T::from_le_bytes_reduced(a)", &|x| self.element(&x))
                .in_c("T_from_le_bytes_reduced(out, a, 2 * T_BYTES + 9);"),
            self.binary("T", "T::sum_of_products(&[*a, *b], &[*b, *b])", 2, |a, b| self.element(&((a + b) * b))),
            select.in_c("T_select(out, a, b, *c);"),
            scale.in_c("T_mul_small(out, a, *b);"),
        ]
    }

    /// Those of a C header that no other list has, and some whose result overwrites an operand.
    pub fn operations_of_c(&self, count: usize) -> Vec<Subject> {
        let (p, size) = (&self.modulus, self.size());
        let unary = |result: &str, body: &str, right: &dyn Fn(&BigInt) -> Vec<u8>| {
            self.unary(result, body, count, right).in_c(body)
        };
        let word = |a: &BigInt| (a * 0x1_0001_0001_0001u64) % two_to(64);
        let mut of_word = unary("T", "T_from_u64(out, *b); T_add(out, out, a);", &|a| self.element(&(word(a) + a)));
        self.extend(&mut of_word, "u64", |a| bytes(&word(a), 8));
        let swap = "T_swap(a, b, *c); T_sub(out, a, b);";
        let mut swap =
            self.binary("T", swap, count, |a, b| self.element(&if a.bit(0) { b - a } else { a - b })).in_c(swap);
        self.extend(&mut swap, "bool", |a| vec![a.bit(0).into()]);
        let case = |x: BigInt| Case {
            operands: bytes(&x, size).into_iter().rev().collect(),
            result: self.optional(Some(x).filter(|x| x < p)),
        };
        let (read, values) =
            ("*out = T_from_be_bytes(rest, a);", edges(&BigInt::ZERO, &(two_to(8 * size as u32) - 1), p, 6));
        let chain = "T_mul(a, a, a); T_square(a, a); T_mul_small(a, a, 0xffffffffu); T_neg(a, a); T_add(a, a, a); T_sub(out, a, a);
                     T_sub(out, out, a);";
        let empty = "T_from_le_bytes_reduced(out, NULL, 0); T_pow(a, a, NULL, 0); T_add(out, out, a);";
        vec![
            unary("T", chain, &|a| self.element(&(a.pow(4) * u32::MAX * 2))),
            unary("T", empty, &|_| self.element(&BigInt::ONE)),
            Subject::new(&[&format!("[u8; {size}]")], "Option<T>", read, values.into_iter().map(case)).in_c(read),
            of_word,
            swap,
        ]
    }

    /// Those that `full` adds, for a field of odd order.
    pub fn full_operations(&self, count: usize) -> Vec<Subject> {
        let (p, words) = (&self.modulus, 8 * self.size().div_ceil(8));
        let of_integer = |ty: &str, bits: u32| {
            let values = edges(&-two_to(bits - 1), &(two_to(bits - 1) - 1), p, count);
            let case = |x: BigInt| Case { operands: bytes(&x, bits as usize / 8), result: self.element(&x) };
            Subject::new(&[ty], "T", "T::from(a)", values.into_iter().map(case))
        };
        let symbol = |a: &BigInt| Some(a.modpow(&(p / 2), p)).filter(|euler| euler.bits() < 2).unwrap_or((-1).into());
        let mut power = self.unary("T", "a.const_pow(b)", 2, |a| self.element(&a.modpow(&(a % two_to(64)), p)));
        self.extend(&mut power, "u64", |a| bytes(&(a % two_to(64)), 8));
        vec![
            of_integer("i64", 64),
            of_integer("i128", 128),
            self.binary("i8", "a.cmp(b) as i8", count, |a, b| vec![a.cmp(b) as u8]),
            // Apart, since the AVR's compiler branches to pack two of any `bool`s into an array.
            self.binary("bool", "a < b", count, |a, b| vec![u8::from(a < b)]),
            self.binary("bool", "a >= b", count, |a, b| vec![u8::from(a >= b)]),
            self.unary("bool", "a.is_odd()", count, |a| vec![a.bit(0).into()]),
            self.unary("T", "a.half()", count, |a| self.element(&(a * (p + 1) / 2))),
            self.unary("[u64; T::WORDS]", "a.to_words()", count, |a| bytes(a, words)),
            self.unary("Option<T>", "T::from_words(&a.to_words())", 3, |a| self.optional(Some(a.clone()))),
            self.unary("T", "T::from_be_bytes_reduced(&a.to_be_bytes())", 3, |a| self.element(a)),
            self.binary("T", "a.const_mul(*b).const_sub(*a).const_add(*b)", count, |a, b| {
                self.element(&(a * b - a + b))
            }),
            self.unary("i8", "a.legendre()", count, |a| bytes(&symbol(a), 1)),
            self.unary("Option<T>", "a.const_invert()", 3, |a| self.optional(a.modinv(p))),
            power,
        ]
    }

    /// Those of `subtle`'s traits, which are constant-time even with `vartime`.
    pub fn subtle_operations(&self) -> Vec<Subject> {
        let choice = "let choice = subtle::Choice::from(c);";
        let chosen = |body: &str, right: fn(&BigInt, &BigInt) -> BigInt| {
            let right = |a: &BigInt, b: &BigInt| self.element(&if a.bit(0) { right(a, b) } else { a.clone() });
            let mut subject = self.binary("T", &format!("{choice} {body}"), 8, right);
            self.extend(&mut subject, "u8", |a| vec![a.bit(0).into()]);
            subject
        };
        vec![
            self.binary("u8", "subtle::ConstantTimeEq::ct_eq(a, b).unwrap_u8()", 8, |a, b| vec![u8::from(a == b)]),
            chosen("subtle::ConditionallySelectable::conditional_select(a, b, choice)", |_, b| b.clone()),
            chosen("let mut x = *a; subtle::ConditionallyNegatable::conditional_negate(&mut x, choice); x", |a, _| -a),
        ]
    }

    /// The secret operations that take many products.
    pub fn long_operations(&self) -> Vec<Subject> {
        let p = &self.modulus;
        let inverse = |a: &BigInt| self.element(&a.modinv(p).unwrap_or_default());
        let mut power = self.unary("T", "a.pow(&[b])", 3, |a| self.element(&a.modpow(&(a % two_to(64)), p)));
        self.extend(&mut power, "u64", |a| bytes(&(a % two_to(64)), 8));
        let mut subjects = vec![power.in_c("T_pow(out, a, b, 1);")];
        // In a ring, the time of `batch_invert` reveals whether any value has no inverse.
        if self.kind == "field" {
            let batch = "let mut both = [*a, *b]; T::batch_invert(&mut both); both";
            let square = |a: &BigInt| {
                self.optional(Some(a.clone()).filter(|a| p.bits() == 2 && !p.bit(0) || a.modpow(&(p / 2), p) != p - 1))
            };
            subjects.push(self.binary("[T; 2]", batch, 2, |a, b| [inverse(a), inverse(b)].concat()));
            let root = self.unary("Root", "Root(a.sqrt())", 4, square);
            subjects.push(root.in_c("*out = T_sqrt(rest, a); T_square(rest, rest);"));
        }
        subjects
    }

    /// The rest, which are only checked to be right.
    pub fn other_operations(&self) -> Vec<Subject> {
        let text = |a: &BigInt| {
            let mut digits = a.to_string().into_bytes();
            digits.resize(3 * self.size(), 0);
            [self.element(a), digits].concat()
        };
        let mut subjects = vec![
            self.unary("(T, [u8; 3 * T::BYTES])", THROUGH_TEXT, 4, text),
            self.unary("T", "a + const { T::from_u64(u64::MAX) }", 2, |a| self.element(&(a + u64::MAX))),
        ];
        if self.options.contains("simd") {
            let body = "let mut all = [*a; 19]; T::mul_slices(&mut all, &[*b; 19]); T::dot(&all, &[T::ONE; 19])";
            subjects.push(self.binary("T", body, 4, |a, b| self.element(&(a * b * 19))));
        }
        subjects
    }
}
