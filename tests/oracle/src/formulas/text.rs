//! A formula as Rust, for the type `T`.

use super::{ENTRIES, Expression, Flag, Formula, Index, Language, PARAMETERS, Spelling, Statement, Unary};
use crate::BigInt;

/// Where a statement is.
#[derive(Clone, Copy)]
struct Scope<'a> {
    /// That of the formula. Those of its items begin with it.
    name: &'a str,
    variables: usize,
    loops: usize,
}

fn constant(constant: &BigInt) -> String {
    match u64::try_from(constant) {
        Ok(0) => "T::ZERO".into(),
        Ok(1) => "T::ONE".into(),
        Ok(short) => format!("T::from_u64({short})"),
        Err(_) => format!("T::constant(\"{constant:#x}\")"),
    }
}

fn list<T>(all: impl IntoIterator<Item = T>, text: impl FnMut(T) -> String) -> String {
    Vec::from_iter(all.into_iter().map(text)).join(", ")
}

impl Formula {
    /// The function, and after it the items that it uses, whose functions have this `mark`.
    pub fn text(&self, name: &str, mark: &str) -> String {
        const QUIET: &str = "#[allow(warnings, unused, clippy::all)]";
        let body = Scope { name, variables: PARAMETERS, loops: 0 }.block(&self.statements);
        let results = list(&self.results, |result| result.text(name));
        let (mut start, mut items) = (String::new(), String::new());
        if self.language > Language::Expressions {
            start += "let mut array = [v0, v1, v2, v3, v4, v0 + v3, v1];";
            items += &format!("{QUIET} const {name}_TABLE: [T; {ENTRIES}] = [{}];", list(&self.table, constant));
        }
        if self.language == Language::Whole {
            start += "let (mut f0, mut f1) = (v0 == v3, v1.is_zero()); let flags = [f0, f1, !f0, v2 != v4, true, f0 ^ f1, v2 == v0];";
        }
        for (nth, helper) in self.helpers.iter().enumerate() {
            let name = format!("{name}_{nth}");
            items += &format!(
                "{mark} {}
                {QUIET} #[derive(Clone, Copy)] pub struct {name}_State {{ a: T, rest: (T, [T; 1]) }}
                {QUIET} impl {name}_State {{
                    {mark} fn step(&mut self, y: [T; 2]) {{
                        let Self {{ a, rest: (b, [c]) }} = *self;
                        [self.a, self.rest.0, self.rest.1[0]] = {name}([a, b, c], &y);
                    }}
                }}
                {QUIET} impl core::ops::Mul<(T, T)> for {name}_State {{
                    type Output = Self;
                    {mark} fn mul(mut self, y: (T, T)) -> Self {{ self.step([y.0, y.1]); return self; }}
                }}",
                helper.text(&name, mark)
            );
        }
        format!(
            "{QUIET} pub fn {name}([mut v0, mut v1, mut v2]: [T; 3], y: &[T; 2]) -> [T; 3] {{
                let [mut v3, mut v4] = *y; {start} {body} [{results}]
            }} {items}"
        )
    }
}

impl Scope<'_> {
    fn block(mut self, statements: &[Statement]) -> String {
        statements.iter().map(|statement| self.statement(statement)).collect()
    }

    fn statement(&mut self, statement: &Statement) -> String {
        let name = self.name;
        match statement {
            Statement::Let(value) => {
                self.variables += 1;
                format!("let mut v{} = {};", self.variables - 1, value.text(name))
            }
            Statement::Assign(target, sign, value) => {
                format!("v{target} {}= {};", String::from_iter(sign), value.text(name))
            }
            Statement::Rotate(all) => {
                let variable = |variable| format!("v{variable}");
                format!("({}) = ({});", list(all, variable), list(all.iter().cycle().skip(1).take(all.len()), variable))
            }
            Statement::Store(index, value) => {
                format!("array[{}] = {}; v0 -= array[0];", index.text(), value.text(name))
            }
            Statement::SetFlag(target, flag) => format!("f{target} = {};", flag.text(name)),
            Statement::Swap([a, b], flag) => {
                format!("{{ let flag = {}; T::swap(&mut v{a}, &mut v{b}, flag); }}", flag.text(name))
            }
            Statement::Loop(spelling, turns, body) => {
                let (i, body) = (format!("i{}", self.loops), Self { loops: self.loops + 1, ..*self }.block(body));
                match spelling {
                    Spelling::Range => format!("for {i} in 0..{turns}usize {{ {body} }}"),
                    Spelling::Reversed => format!("for {i} in (0..{turns}usize).rev() {{ {body} }}"),
                    Spelling::While => {
                        format!("{{ let mut {i} = 0usize; while {i} < {turns} {{ {{ {body} }} {i} += 1; }} }}")
                    }
                    Spelling::Closure => format!("(0..{turns}usize).for_each(|{i}| {{ {body} }});"),
                }
            }
            Statement::If(depth, bound, [first, second]) => {
                format!("if i{depth} < {bound} {{ {} }} else {{ {} }}", self.block(first), self.block(second))
            }
            Statement::Call(helper, [a, b, c, d, e], spelling) => {
                let state = format!("{name}_{helper}_State {{ a: v{a}, rest: (v{b}, [v{c}]) }}");
                match spelling {
                    0 => format!("[v{a}, v{b}, v{c}] = {name}_{helper}([v{a}, v{b}, v{c}], &[v{d}, v{e}]);"),
                    1 => format!("{{ let mut state = {state}; state.step([v{d}, v{e}]); {state} = state; }}"),
                    _ => format!("{state} = {state} * (v{d}, v{e});"),
                }
            }
        }
    }
}

impl Index {
    fn text(self) -> String {
        format!("(i{} * {} + {}) % {ENTRIES}", self.depth, self.step, self.first)
    }
}

impl Expression {
    /// In the formula with this `name`.
    fn text(&self, name: &str) -> String {
        match self {
            Self::Value(index) => format!("v{index}"),
            Self::Constant(value) => constant(value),
            Self::Binary(sign, operands) => format!("({} {sign} {})", operands[0].text(name), operands[1].text(name)),
            Self::Unary(unary, operand) => match (unary, operand.text(name)) {
                (Unary::Negate, operand) => format!("(-{operand})"),
                (Unary::Square, operand) => format!("{operand}.square()"),
                (Unary::Double, operand) => format!("{operand}.double()"),
                (Unary::Times(factor), operand) => format!("{operand}.mul_small({factor})"),
                (Unary::Power(exponent), operand) => format!("{operand}.pow(&[{exponent}])"),
                (Unary::Invert, operand) => format!("{operand}.invert_or_zero()"),
            },
            Self::Table(index) => format!("{name}_TABLE[{}]", index.text()),
            Self::Array(index) => format!("array[{}]", index.text()),
            Self::Counter(index) => format!("T::from_u64(({}) as u64)", index.text()),
            Self::Dot(lists, is_own) => match (is_own, lists.each_ref().map(|all| list(all, |value| value.text(name))))
            {
                (true, [a, b]) => format!("T::sum_of_products(&[{a}], &[{b}])"),
                (_, [a, b]) => format!("[{a}].iter().zip([{b}]).map(|(a, b)| a * b).sum::<T>()"),
            },
            Self::Select(both, flag) => {
                format!("T::select(&{}, &{}, {})", both[0].text(name), both[1].text(name), flag.text(name))
            }
        }
    }
}

impl Flag {
    fn text(&self, name: &str) -> String {
        match self {
            Self::Variable(index) => format!("f{index}"),
            Self::Array(index) => format!("flags[{}]", index.text()),
            Self::Parity(index) => format!("({} % 2 == 1)", index.text()),
            Self::Equal([a, b]) => format!("({} == {})", a.text(name), b.text(name)),
            Self::IsZero(value) => format!("{}.is_zero()", value.text(name)),
            Self::Not(flag) => format!("(!{})", flag.text(name)),
            Self::Binary(sign, both) => format!("({} {sign} {})", both[0].text(name), both[1].text(name)),
        }
    }
}
