//! `#[reduce]` functions.

use super::{edges, generated};
use crate::program::{Case, Program, Subject, bytes};
use oracle::requests::{Request, Shape};
use oracle::{BigInt, centered_div_rem, div_rem, two_to};

/// A slice has this many elements: with any limb, more than one block and not a whole number of them.
const SLICE_BITS: u32 = 1216;

fn size(shape: Shape) -> usize {
    let bits = match shape {
        Shape::Unsigned(bits) | Shape::Signed(bits) | Shape::Lanes(bits, _) => bits,
        Shape::Array(limb, count) => limb * count,
        Shape::Slice(_) | Shape::InPlace(_) | Shape::SignedInPlace(_) => SLICE_BITS,
    };
    bits as usize / 8
}

/// A subject that calls the function `name`, which meets `request`, with `count` inputs.
pub fn subject(request: &Request, name: &str, count: usize) -> Subject {
    let Request { modulus: p, input, residue, quotient, .. } = request;
    let (min, top) = input.range().into_inner();
    let max = request.max.clone().unwrap_or(top.min(two_to(SLICE_BITS) - 1));
    let values = edges(&min, &max, p, count);
    let div_rem = if request.options.iter().any(|option| option == "centered") { centered_div_rem } else { div_rem };
    let case = |(index, x): (usize, &BigInt)| {
        let lane = match *input {
            Shape::Lanes(bits, lanes) => bits / lanes,
            Shape::InPlace(bits) => bits,
            _ => {
                let (q, r) = div_rem(x, p);
                let q = quotient.map(|shape| bytes(&q, size(shape))).unwrap_or_default();
                return Case { operands: bytes(x, size(*input)), result: [q, bytes(&r, size(*residue))].concat() };
            }
        };
        let lanes = || values.iter().cycle().skip(index).take(size(*input) * 8 / lane as usize);
        let joined = |lanes: Vec<BigInt>| lanes.iter().rfold(BigInt::ZERO, |high, low| (high << lane) + low);
        let [operands, result] = [lanes().cloned().collect(), lanes().map(|x| x % p).collect()];
        Case { operands: bytes(&joined(operands), size(*input)), result: bytes(&joined(result), size(*input)) }
    };
    let cases = values.iter().enumerate().map(case);

    let result = quotient.map_or(residue.to_string(), |quotient| format!("({quotient}, {residue})"));
    let array = |limb| Shape::Array(limb, SLICE_BITS / limb).to_string();
    let results = match (quotient, residue) {
        (Some(_), _) => format!("{name}(out, rest, "),
        (_, Shape::Array(..)) => format!("{name}(out, "),
        _ => format!("*out = {name}("),
    };
    let in_c = match *input {
        Shape::InPlace(limb) => {
            format!("for (size_t i = 0; i < {0}; i++) out[i] = a[i]; {name}(out, {0});", SLICE_BITS / limb)
        }
        Shape::Slice(limb) => format!("{results}a, {});", SLICE_BITS / limb),
        Shape::Array(..) => format!("{results}a);"),
        _ => format!("{results}*a);"),
    };
    let subject = match *input {
        Shape::InPlace(limb) => {
            Subject::new(&[&array(limb)], &array(limb), &format!("let mut a = a; {name}(&mut a); a"), cases)
        }
        Shape::Slice(limb) => Subject::new(&[&format!("&{}", array(limb))], &result, &format!("{name}(a)"), cases),
        Shape::Array(..) => Subject::new(&[&format!("&{input}")], &result, &format!("{name}(a)"), cases),
        _ => Subject::new(&[&input.to_string()], &result, &format!("{name}(a)"), cases),
    };
    subject.in_c(&in_c)
}

pub fn program(name: &str, requests: &[Request], count: usize) -> Program {
    let named = || requests.iter().enumerate().map(|(index, request)| (format!("f{index}"), request));
    let described = |(name, request): (String, &Request)| {
        let mut subject = subject(request, &name, count);
        subject.body += &format!(" /* {} */", request.item(&name));
        subject
    };
    let has_vectors = requests.iter().any(|request| matches!(request.input, Shape::InPlace(_)));
    Program {
        name: name.into(),
        items: generated(&named().map(|(name, request)| request.item(&name)).collect::<String>()),
        subjects: named().map(described).collect(),
        dependencies: Vec::from_iter(has_vectors.then_some("reduce-runtime")),
        ..Program::default()
    }
}
