//! Reads the formulas, bounds and hints that docs give in code spans. Nothing here is believed.

use crate::ir::{Factor, NumberId, Part, Polynomial, Sum, Term};
use crate::units::{Bits, Range, exact_log2};
use num_bigint::BigInt;
use syn::{Attribute, Expr, ExprLit, Lit, Meta};

/// No number of any plan is longer, and a longer one could take all memory.
const MAX_BITS: u32 = 1 << 18;

/// What is wrong, where the caller knows the place.
pub type Outcome<T> = Result<T, String>;

pub struct Facts {
    text: String,
}

/// What a doc says of a stage.
pub struct Claim {
    pub sum: Sum,
    pub wraps_at: Option<Bits>,
    pub shift: Bits,
    pub range: Range,
}

/// The numbers that make up a value, each with its name and its offset, and the power of two that it is divided by.
pub struct Parts {
    pub numbers: Vec<(String, Bits, Range)>,
    pub scale: Bits,
}

pub fn bits(count: impl TryInto<u32>) -> Outcome<Bits> {
    count.try_into().ok().filter(|&count| count <= MAX_BITS).map(Bits).ok_or("this count is too large".into())
}

fn count(text: &str) -> Outcome<Bits> {
    bits(text.parse::<u32>().map_err(|_| format!("`{text}` is no count"))?)
}

/// `text` without `joint` and the digits after it at its end, and their value.
fn ending<'a>(text: &'a str, joint: &str) -> Option<(&'a str, Bits)> {
    text.rsplit_once(joint).and_then(|(rest, digits)| Some((rest, count(digits).ok()?)))
}

impl Facts {
    pub fn of(attributes: &[Attribute]) -> Self {
        let line = |attribute: &Attribute| match &attribute.meta {
            Meta::NameValue(doc) if doc.path.is_ident("doc") => match &doc.value {
                Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text.value()),
                _ => None,
            },
            _ => None,
        };
        Self::in_text(&Vec::from_iter(attributes.iter().filter_map(line)).join(" "))
    }

    pub fn in_text(text: &str) -> Self {
        Self { text: Vec::from_iter(text.split_whitespace()).join(" ") }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    fn spans(&self) -> impl Iterator<Item = &str> {
        self.text.split('`').skip(1).step_by(2)
    }

    fn after(&self, start: &str) -> Option<&str> {
        self.spans().find_map(|span| span.strip_prefix(start))
    }

    /// The names that have a formula.
    pub fn stages(&self) -> impl Iterator<Item = &str> {
        self.spans().filter_map(|span| Some(span.split_once(" = ")?.0))
    }

    pub fn has(&self, key: &str) -> bool {
        self.after(&format!("{key}: ")).is_some()
    }

    pub fn list<T>(&self, key: &str, entry: impl Fn(&str) -> Option<T>) -> Outcome<Vec<T>> {
        let text = self.after(&format!("{key}: ")).ok_or_else(|| format!("the doc has no `{key}`"))?;
        let entries = text.split(", ").filter(|_| text != "none").map(entry);
        entries.collect::<Option<_>>().ok_or_else(|| format!("the doc's `{key}` cannot be read"))
    }

    pub fn numbers(&self, key: &str) -> Outcome<Vec<usize>> {
        self.list(key, |entry| entry.parse::<u32>().ok().map(|number| number as usize))
    }

    pub fn bound(&self, name: &str) -> Outcome<Range> {
        let of = |span| match Vec::from_iter(str::split(span, " <= "))[..] {
            [names, max] => Some(("0", names, max)),
            [min, names, max] => Some((min, names, max)),
            _ => None,
        };
        let found = self.spans().filter_map(of).find(|(_, names, _)| names.split(", ").any(|listed| listed == name));
        let (min, _, max) = found.ok_or_else(|| format!("the doc has no bound for `{name}`"))?;
        let range = Range { min: constant(terms(min)?)?, max: constant(terms(max)?)? };
        if range.min > range.max { Err(format!("the bound of `{name}` is empty")) } else { Ok(range) }
    }

    /// `known` gives the numbers before the stage.
    pub fn claim(&self, name: &str, known: impl Fn(&str) -> Option<NumberId>) -> Outcome<Claim> {
        let text = self.after(&format!("{name} = ")).ok_or_else(|| format!("the doc has no formula for `{name}`"))?;
        let shifted = text.strip_prefix('(').and_then(|text| ending(text, ") >> "));
        let (text, shift) = shifted.unwrap_or((text, Bits::ZERO));
        let (text, wraps_at) = ending(text, " mod 2^").map_or((text, None), |(text, bits)| (text, Some(bits)));
        let factor = |&(name, part): &(&str, Part)| -> Outcome<Factor> {
            Ok((known(name).ok_or_else(|| format!("the formula names `{name}`, which is not computed yet"))?, part))
        };
        let mut sum = Sum::default();
        for (coefficient, factors) in terms(text)? {
            match factors.iter().map(factor).collect::<Outcome<Vec<_>>>()?[..] {
                [] => sum.constant += coefficient,
                [(source, part)] => sum.terms.push(Term::new(source, part, coefficient)),
                [(source, part), other] => sum.terms.push(Term { source, part, coefficient, times: Some(other) }),
                _ => return Err("a term has more than two factors".into()),
            }
        }
        Ok(Claim { sum, wraps_at, shift, range: self.bound(name)? })
    }

    pub fn parts(&self, name: &str) -> Outcome<Parts> {
        let text = self.after(&format!("{name} ↦ ")).unwrap_or(name);
        let scaled = text.strip_prefix("2^-").and_then(|text| text.strip_suffix(')')?.split_once("·("));
        let (scale, text) = scaled.unwrap_or(("0", text));
        let number = |(coefficient, factors): Product| match (exact_log2(&coefficient), &factors[..]) {
            (Some(offset), &[(part, Part::WHOLE)]) => Ok((part.into(), offset, self.bound(part)?)),
            _ => Err(format!("`{name}` is no sum of numbers times powers of two")),
        };
        Ok(Parts { numbers: terms(text)?.into_iter().map(number).collect::<Outcome<_>>()?, scale: count(scale)? })
    }

    /// What `y` is congruent to, in `x0`, `x1` and so on.
    pub fn polynomial(&self) -> Outcome<Polynomial> {
        let mut polynomial = Polynomial::new();
        for (coefficient, factors) in terms(self.after("y ≡ ").ok_or("the doc does not say what `y` is")?)? {
            let variable =
                |(name, part): (&str, _)| name.strip_prefix('x')?.parse().ok().filter(|_| part == Part::WHOLE);
            let variables: Option<Vec<usize>> = factors.into_iter().map(variable).collect();
            *polynomial.entry(variables.ok_or("`y` is no polynomial in the operands")?).or_default() += coefficient;
        }
        polynomial.retain(|_, coefficient| *coefficient != BigInt::ZERO);
        Ok(polynomial)
    }
}

/// A coefficient, and the parts of named numbers that it multiplies.
type Product<'a> = (BigInt, Vec<(&'a str, Part)>);

fn terms(text: &str) -> Outcome<Vec<Product<'_>>> {
    let mut cursor = Cursor(text);
    let terms = cursor.sum(true).filter(|_| cursor.0.is_empty());
    terms.ok_or_else(|| format!("the doc cannot be read at `{}`", String::from_iter(cursor.0.chars().take(30))))
}

fn constant(terms: Vec<Product>) -> Outcome<BigInt> {
    let value = |(coefficient, factors): Product| factors.is_empty().then_some(coefficient);
    terms.into_iter().map(value).sum::<Option<_>>().ok_or("a bound is no number".into())
}

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn eat(&mut self, text: &str) -> bool {
        self.0.trim_start().strip_prefix(text).map(|rest| self.0 = rest).is_some()
    }

    fn word(&mut self) -> &'a str {
        let text = self.0.trim_start();
        let (word, rest) =
            text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len()));
        self.0 = rest;
        word
    }

    fn count(&mut self) -> Option<Bits> {
        count(self.word()).ok()
    }

    fn sum(&mut self, may_nest: bool) -> Option<Vec<Product<'a>>> {
        let (mut terms, mut is_negative) = (Vec::new(), self.eat("-"));
        loop {
            let mut term = (BigInt::from(if is_negative { -1 } else { 1 }), Vec::new());
            self.factor(&mut term, may_nest)?;
            while self.eat("·") {
                self.factor(&mut term, may_nest)?;
            }
            terms.push(term);
            is_negative = self.eat("-");
            if !is_negative && !self.eat("+") {
                return Some(terms);
            }
        }
    }

    fn factor(&mut self, (coefficient, parts): &mut Product<'a>, may_nest: bool) -> Option<()> {
        if self.0.trim_start().trim_start_matches('(').starts_with(|first: char| first.is_ascii_alphabetic()) {
            parts.push(self.part()?);
            return Some(());
        }
        *coefficient *= if may_nest && self.eat("(") {
            constant(self.sum(false)?).ok().filter(|_| self.eat(")"))?
        } else if self.eat("2^") {
            self.count()?.power()
        } else {
            let digits = Some(self.word()).filter(|digits| digits.len() <= MAX_BITS as usize)?;
            let (digits, radix) = digits.strip_prefix("0x").map_or((digits, 10), |digits| (digits, 16));
            BigInt::parse_bytes(digits.as_bytes(), radix)?
        };
        bits(coefficient.bits()).ok().map(|_| ())
    }

    fn part(&mut self) -> Option<(&'a str, Part)> {
        if !self.eat("(") {
            return Some((self.word(), Part::WHOLE));
        }
        let (is_field, name) = (self.eat("("), self.word());
        let part = match self.eat(">>").then(|| self.count()) {
            Some(start) if is_field => {
                Part::Field { start: start.filter(|_| self.eat(") mod 2^"))?, len: self.count()? }
            }
            Some(start) => Part::From(start?),
            None if self.eat("mod 2^") => Part::low(self.count()?),
            None => self.eat("< 0").then_some(Part::Sign)?,
        };
        self.eat(")").then_some((name, part))
    }
}
