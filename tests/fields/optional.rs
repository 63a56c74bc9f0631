//! The methods that `full` and `montgomery` add: what a type gives, and what num-bigint gives.

use oracle::{BigInt, Number, div_rem, two_to};

/// What was asked, and the answer if there is one.
pub type Finding = (&'static str, Option<BigInt>);

/// The findings of one group of methods, on the elements `a` and `b` and the integer `n`.
#[macro_export]
macro_rules! findings {
    (@value $x:expr) => {
        oracle::Number::to_big(&$x.to_le_bytes())
    };
    (full $ty:ident $a:expr, $b:expr, $n:expr) => {{
        use oracle::Number;
        let (a, b, n): ($ty, $ty, i128) = std::hint::black_box(($a, $b, $n));
        let words = [&a.to_words()[..], &b.to_words(), &[n as u64]].concat();
        let bytes = [&a.to_be_bytes()[..], &b.to_be_bytes(), &n.to_be_bytes()].concat();
        let (mut quotient, mut raised) = (b.invert().map(|_| a), a.to_words());
        quotient.iter_mut().for_each(|own| *own /= &b);
        raised[0] |= n as u64;
        let elements = [
            ("bool", Some((n % 2 != 0).into())),
            ("u8", Some((n as u8).into())),
            ("u16", Some((n as u16).into())),
            ("u32", Some((n as u32).into())),
            ("u64", Some((n as u64).into())),
            ("u64", Some((n as usize).into())),
            ("u128", Some((n as u128).into())),
            ("i8", Some((n as i8).into())),
            ("i16", Some((n as i16).into())),
            ("i32", Some((n as i32).into())),
            ("i64", Some((n as i64).into())),
            ("i64", Some((n as isize).into())),
            ("i128", Some(n.into())),
            ("2", Some($ty::TWO)),
            ("-1", Some($ty::MINUS_ONE)),
            ("-1", Some(const { $ty::constant("-1") })),
            ("a", $ty::from_words(&a.to_words())),
            ("a", format!("+{a}").parse().ok()),
            ("a", format!("{a:?}").parse().ok()),
            ("-a", format!("-{a:#x}").parse().ok()),
            ("-a", Some(a.const_neg())),
            ("nothing", format!("-{}", $ty::MODULUS).parse().ok()),
            ("raised", $ty::from_words(&raised)),
            ("words", Some($ty::from_words_reduced(&words))),
            ("u64", Some($ty::from_words_reduced(&[n as u64]))),
            ("0", Some($ty::from_words_reduced(&[]))),
            ("bytes", Some($ty::from_be_bytes_reduced(&bytes))),
            ("0", Some($ty::from_be_bytes_reduced(&[]))),
            ("a + b", Some(a.const_add(b))),
            ("a - b", Some(a.const_sub(b))),
            ("a * b", Some(a.const_mul(b))),
            ("a * b", Some(b.multiplier().mul(a))),
            ("a / b", quotient),
            ("1 / a", a.const_invert()),
            ("1 / a", a.invert_vartime()),
            ("a ^ u64", Some(a.const_pow(n as u64))),
            ("a ^ u64", Some(a.pow_u64(n as u64))),
            ("a ^ u64", Some(a.pow_vartime([n as u64, 0]))),
        ];
        let numbers = [
            ("a", a.to_words().to_big()),
            ("p", $ty::MODULUS_WORDS.to_big()),
            ("p", oracle::data::integer(&$ty::MODULUS.into())),
            ("WORDS", $ty::WORDS.into()),
            ("is_odd", a.is_odd().into()),
            ("cmp", (a.cmp(&b) as i8).into()),
            ("cmp", (i8::from(a > b) - i8::from(a < b)).into()),
            ("cmp", (i8::from(a >= b) - i8::from(a <= b)).into()),
            ("length of Debug", format!("{a:?}").len().into()),
        ];
        let elements = elements.map(|(name, x): (_, Option<$ty>)| (name, x.map(|x| $crate::findings!(@value x))));
        elements.into_iter().chain(numbers.map(|(name, x)| (name, Some(x)))).collect()
    }};
    (half $ty:ident $a:expr, $b:expr, $n:expr) => {
        vec![("a / 2", Some($crate::findings!(@value $a.half())))]
    };
    (legendre $ty:ident $a:expr, $b:expr, $n:expr) => {
        vec![("legendre", Some($a.legendre().into()))]
    };
    (montgomery $ty:ident $a:expr, $b:expr, $n:expr) => {
        vec![
            ("a * R", Some(oracle::Number::to_big(&$a.to_montgomery_words()))),
            ("a / R", Some($crate::findings!(@value $ty::from_montgomery_words(&$a.to_words())))),
        ]
    };
}

pub fn expected(name: &str, p: &BigInt, a: &BigInt, b: &BigInt, n: i128) -> Option<BigInt> {
    let bits = (p - 1u32).bits() as u32;
    let (words, bytes) = (bits.div_ceil(64), bits.div_ceil(8));
    let unreduced = match name {
        "p" => return Some(p.clone()),
        "WORDS" => return Some(words.into()),
        "is_odd" => return Some(a.bit(0).into()),
        "cmp" => return Some((a.cmp(b) as i8).into()),
        "length of Debug" => return Some((2 * bytes + 2).into()),
        "legendre" => {
            let euler = if *p == 2.into() { a.clone() } else { a.modpow(&(p / 2), p) };
            return Some(if euler > BigInt::ONE { (-1).into() } else { euler });
        }
        "raised" => return Some(a | BigInt::from(n as u64)).filter(|x| x < p),
        "nothing" => return None,
        "bool" => (n % 2 != 0).into(),
        "u8" => (n as u8).into(),
        "u16" => (n as u16).into(),
        "u32" => (n as u32).into(),
        "u64" => (n as u64).into(),
        "u128" => (n as u128).into(),
        "i8" => (n as i8).into(),
        "i16" => (n as i16).into(),
        "i32" => (n as i32).into(),
        "i64" => (n as i64).into(),
        "i128" => n.into(),
        "a" => a.clone(),
        "-a" => -a,
        "words" => a + (b << (64 * words)) + ((n as u64).to_big() << (128 * words)),
        "bytes" => (((a << (8 * bytes)) + b) << 128u32) + n as u128,
        "a + b" => a + b,
        "a - b" => a - b,
        "a * b" => a * b,
        "a / b" => a * b.modinv(p)?,
        "1 / a" => a.modinv(p)?,
        "a / 2" => a * BigInt::from(2).modinv(p)?,
        "a ^ u64" => a.modpow(&(n as u64).into(), p),
        "a * R" => a << (64 * words),
        "a / R" => a * two_to(64 * words).modinv(p)?,
        number => number.parse().unwrap(),
    };
    Some(div_rem(&unreduced, p).1)
}
