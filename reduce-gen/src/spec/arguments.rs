//! Reads what stands between a macro's brackets: the modulus and the options.

use super::expression::{COMMA_IN_NUMBER, evaluate, is_label};
use super::{CURRENT_RUST, Located, MAX_MODULUS_BITS, OLDEST_RUST, Options, Strategy};
use crate::notation;
use crate::target::{Multiplier, Sets, Target};
use crate::tokens::{has_word, is_punct};
use crate::units::{Bits, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, LitBool, LitStr, Result, Visibility};

const OPTIONS: [&str; 12] = [
    "limb",
    "multiplier",
    "strategy",
    "max",
    "vartime",
    "unroll",
    "lanes",
    "asm",
    "centered",
    "rust",
    "runtime",
    "targets",
];

pub struct Arguments {
    pub modulus: Located<BigInt>,
    pub options: Options,
}

impl Arguments {
    pub fn of_reduce(tokens: TokenStream, call: Span) -> Result<Self> {
        Ok(Self::with_modulus_first(tokens, call, &OPTIONS)?.0)
    }

    /// Reads a modulus and any of the `known` options. Those that [`Options`] does not hold are left to the caller.
    pub fn with_modulus_first(tokens: TokenStream, call: Span, known: &[&str]) -> Result<(Self, Named)> {
        let mut list = split_at_commas(tokens)?.into_iter();
        let first = list.next().unwrap_or_default();
        if let [TokenTree::Ident(name), rest @ ..] = &first[..]
            && !is_label(&name.to_string())
            && !rest.iter().any(|token| is_punct(token, &[';']))
            && (rest.first().is_some_and(|token| is_punct(token, &['='])) || known.iter().any(|option| name == option))
        {
            return Err(Error::new(name.span(), "the modulus comes first, with no name, as in `(3329, vartime)`"));
        }
        let modulus = evaluate(first.into_iter().collect(), call)?;
        let named = Named::read(list, known)?;
        Ok((Self { options: named.options()?, modulus: checked_modulus(modulus)? }, named))
    }

    pub fn of_pseudo_mersenne(tokens: TokenStream, call: Span) -> Result<Self> {
        let known = [&["n", "omega"][..], &OPTIONS].concat();
        let named = Named::of(tokens, &known)?;
        let required = |name| {
            let missing =
                format!("`{name}` is missing; write `#[pseudo_mersenne(n = 255, omega = 19)]` for 2^255 - 19");
            named.number(name)?.ok_or_else(|| Error::new(call, missing))
        };
        let (n, omega) = (required("n")?, required("omega")?);
        let bits = u32::try_from(&n.value).ok().map(Bits).filter(|&bits| bits <= MAX_MODULUS_BITS);
        let bits = bits.ok_or_else(|| {
            n.error(format!("`n` must be from 0 to {MAX_MODULUS_BITS}, the most bits that a modulus may have"))
        })?;
        if omega.value >= bits.power() {
            return Err(omega.error(format!(
                "omega must be below 2^{bits}, or the modulus 2^n - omega is not positive; lower `omega` or raise `n`"
            )));
        }
        let modulus = Located::new(bits.power() - omega.value, omega.tokens);
        Ok(Self { modulus: checked_modulus(modulus)?, options: named.options()? })
    }
}

/// The function that `mersenne_mod!` stands for, and its arguments.
pub fn of_mersenne_mod(tokens: TokenStream, call: Span) -> Result<(TokenStream, Result<Arguments>)> {
    let prefix = |input: ParseStream| {
        Ok((input.call(Attribute::parse_outer)?, input.parse::<Visibility>()?, input.parse::<TokenStream>()?))
    };
    let (attributes, visibility, rest) = prefix.parse2(tokens)?;
    let mut list = split_at_commas(rest)?.into_iter().map(TokenStream::from_iter);
    let modulus = evaluate(list.next().unwrap_or_default(), call)?;
    let ty = list.next().unwrap_or_else(|| Ident::new("u32", call).into_token_stream());
    if syn::parse2::<syn::LitInt>(ty.clone()).is_ok() {
        return Err(Error::new_spanned(ty, COMMA_IN_NUMBER));
    }
    if let Some(extra) = list.next() {
        return Err(Error::new_spanned(
            extra,
            "`mersenne_mod!` takes a modulus and a type; use `#[reduce]` for options",
        ));
    }
    if is_negative(&modulus.value) || Bits::of(&modulus.value) > MAX_MODULUS_BITS {
        checked_modulus(modulus.clone())?;
    }
    let name = format_ident!("mod{}", modulus.value.to_string(), span = call);
    let documented = attributes.iter().any(|attribute| attribute.path().is_ident("doc"));
    let text =
        format!(" Reduces `x` modulo {} with shifts, masks and additions only.", notation::number(&modulus.value));
    let doc = (!documented).then(|| quote!(#[doc = #text]));
    let item = quote!(#doc #(#attributes)* #visibility const fn #name(x: #ty) -> #ty;);
    let options = Options { strategy: Some(Located::new(Strategy::ShiftAdd, &modulus.tokens)), ..Options::default() };
    Ok((item, checked_modulus(modulus).map(|modulus| Arguments { modulus, options })))
}

fn checked_modulus(modulus: Located<BigInt>) -> Result<Located<BigInt>> {
    let p = &modulus.value;
    if is_zero(p) {
        Err(modulus.error("the modulus is zero; it must be at least 1"))
    } else if is_negative(p) {
        Err(modulus.error(format!("the modulus is negative ({}); it must be at least 1", notation::number(p))))
    } else if Bits::of(p) > MAX_MODULUS_BITS {
        Err(modulus.error(format!(
            "the modulus has {} bits, and the limit is {MAX_MODULUS_BITS}; use `reduce_runtime::BigModulus` for a larger one",
            p.bits()
        )))
    } else {
        Ok(modulus)
    }
}

fn split_at_commas(tokens: TokenStream) -> Result<Vec<Vec<TokenTree>>> {
    let mut list = vec![];
    let mut current = vec![];
    // Only a type may have commas in angle brackets. In a modulus, those are shifts.
    let is_in_type = |tokens: &[TokenTree]| {
        let count = |bracket| tokens.iter().filter(|token| is_punct(token, &[bracket])).count();
        has_word(tokens.first(), &["repr_type"]) && count('<') > count('>')
    };
    for token in tokens {
        if !is_punct(&token, &[',']) || is_in_type(&current) {
            current.push(token);
        } else if current.is_empty() {
            return Err(Error::new(token.span(), "nothing stands before this comma; remove it"));
        } else {
            list.push(std::mem::take(&mut current));
        }
    }
    list.extend((!current.is_empty()).then_some(current));
    Ok(list)
}

/// `name` or `name = value`.
struct NamedArgument {
    name: Ident,
    value: Option<TokenStream>,
}

pub struct Named(Vec<NamedArgument>);

impl Named {
    /// Reads `tokens`, which have only `known` options.
    pub fn of(tokens: TokenStream, known: &[&str]) -> Result<Self> {
        Self::read(split_at_commas(tokens)?.into_iter(), known)
    }

    fn read(list: impl Iterator<Item = Vec<TokenTree>>, known: &[&str]) -> Result<Self> {
        let mut named = Self(Vec::new());
        for mut tokens in list {
            // An option that `macro_rules!` forwards as `$option:meta` has invisible brackets.
            while let [TokenTree::Group(group)] = &tokens[..]
                && group.delimiter() == Delimiter::None
            {
                tokens = group.stream().into_iter().collect();
            }
            let (name, value) = match &tokens[..] {
                [TokenTree::Ident(name)] => (name, None),
                [TokenTree::Ident(name), equals, value @ ..] if is_punct(equals, &['=']) => {
                    (name, Some(value.iter().cloned().collect::<TokenStream>()).filter(|value| !value.is_empty()))
                }
                [TokenTree::Literal(digits), ..] if !known.contains(&"omega") || !named.0.is_empty() => {
                    let is_number = digits.to_string().starts_with(|c: char| c.is_ascii_digit());
                    let message = if is_number { COMMA_IN_NUMBER.into() } else { expected_option(known) };
                    return Err(Error::new(digits.span(), message));
                }
                _ => return Err(Error::new_spanned(TokenStream::from_iter(tokens), expected_option(known))),
            };
            if !known.iter().any(|option| name == option) {
                return Err(Error::new(name.span(), unknown("option", &name.to_string(), known)));
            }
            if named.0.iter().any(|earlier| earlier.name == *name) {
                return Err(Error::new(name.span(), format!("`{name}` is given twice; remove one")));
            }
            named.0.push(NamedArgument { name: name.clone(), value });
        }
        Ok(named)
    }

    fn find(&self, name: &str) -> Option<&NamedArgument> {
        self.0.iter().find(|entry| entry.name == name)
    }

    pub fn value(&self, name: &str, example: &str) -> Result<Option<TokenStream>> {
        let Some(entry) = self.find(name) else {
            return Ok(None);
        };
        let missing = || Error::new(entry.name.span(), format!("`{name}` needs a value, as in `{name} = {example}`"));
        entry.value.clone().ok_or_else(missing).map(Some)
    }

    pub fn number(&self, name: &str) -> Result<Option<Located<BigInt>>> {
        self.value(name, "32")?.map(|tokens| evaluate(tokens, Span::call_site())).transpose()
    }

    /// A bare name means `true`.
    pub fn flag(&self, name: &str) -> Result<Option<Located<bool>>> {
        let Some(entry) = self.find(name) else {
            return Ok(None);
        };
        let Some(tokens) = &entry.value else {
            return Ok(Some(Located::new(true, &entry.name)));
        };
        match syn::parse2::<LitBool>(tokens.clone()) {
            Ok(flag) => Ok(Some(Located::new(flag.value, tokens))),
            Err(_) => Err(Error::new_spanned(tokens, format!("`{name}` is `true` or `false`"))),
        }
    }

    /// A flag that is set.
    pub fn set(&self, name: &str) -> Result<Option<Located<bool>>> {
        Ok(self.flag(name)?.filter(|flag| flag.value))
    }

    /// A flag, which means `plain` if it is set, or one of `choices`.
    pub fn flag_or_choice<T: Copy>(&self, name: &str, plain: T, choices: &[(&str, T)]) -> Result<Option<Located<T>>> {
        match self.set(name) {
            Ok(flag) => Ok(flag.map(|flag| Located::new(plain, flag.tokens))),
            Err(_) => self.choice(name, choices),
        }
    }

    fn text(&self, name: &str, example: &str) -> Result<Option<Located<String>>> {
        let read = |tokens: TokenStream| match syn::parse2::<LitStr>(tokens.clone()) {
            Ok(text) => Ok(Located::new(text.value(), tokens)),
            Err(_) => Err(Error::new_spanned(tokens, format!("write this in quotes, as in `{name} = {example:?}`"))),
        };
        self.value(name, &format!("{example:?}"))?.map(read).transpose()
    }

    /// One of `choices`, by its quoted name.
    pub fn choice<T: Copy>(&self, option: &str, choices: &[(&str, T)]) -> Result<Option<Located<T>>> {
        self.text(option, choices[0].0)?.map(|name| one_of(option, &name, choices)).transpose()
    }

    fn options(&self) -> Result<Options> {
        let asm = self.flag_or_choice("asm", Sets::USUAL, &Sets::NAMES)?;
        let options = Options {
            asm: asm.as_ref().map_or(Sets::NONE, |asm| asm.value),
            absent: Sets::NONE,
            limb: self.number("limb")?.map(limb).transpose()?,
            multiplier: self.choice("multiplier", &Multiplier::NAMES)?.map(|multiplier| multiplier.value),
            strategy: self.choice("strategy", &Strategy::NAMES)?,
            max: self.number("max")?,
            vartime: self.set("vartime")?.is_some(),
            unroll: self.flag("unroll")?,
            lanes: self.number("lanes")?.map(lanes).transpose()?,
            centered: self.set("centered")?,
            old_rust: self.text("rust", "1.85")?.map(is_old).transpose()?.filter(|rust| rust.value),
            runtime: self.value("runtime", "crate::runtime")?.map(path_from_root).transpose()?,
            targets: self.text("targets", "64-bit, wasm32")?.map(targets).transpose()?,
        };
        match asm.zip(conflict_with_asm(&options)) {
            Some((asm, other)) => Err(asm.error(format!(
                "`asm` is unrolled code on the processor's own words with the full multiplier, so it cannot go with `{other}`; \
                 remove one of them"
            ))),
            None => Ok(options),
        }
    }
}

fn one_of<T: Copy>(kind: &str, name: &Located<String>, choices: &[(&str, T)]) -> Result<Located<T>> {
    let known: Vec<_> = choices.iter().map(|(known, _)| *known).collect();
    match choices.iter().find(|(known, _)| *known == name.value) {
        Some((_, choice)) => Ok(Located::new(*choice, &name.tokens)),
        None => Err(name.error(unknown(kind, &name.value, &known))),
    }
}

fn is_old(version: Located<String>) -> Result<Located<bool>> {
    match version.value.split('.').map(str::parse).collect::<Vec<_>>()[..] {
        [Ok(1), Ok(minor)] | [Ok(1), Ok(minor), Ok(_)] if minor >= OLDEST_RUST => {
            Ok(Located::new(minor < CURRENT_RUST, version.tokens))
        }
        _ => Err(version.error(format!("`rust` is a version from \"1.{OLDEST_RUST}\" up"))),
    }
}

/// Generated code is in modules of its own, which a relative path would not hold in.
fn path_from_root(tokens: TokenStream) -> Result<Located<TokenStream>> {
    let quoted = syn::parse2::<LitStr>(tokens.clone()).map(|text| text.parse_with(syn::Path::parse_mod_style));
    let path = quoted.unwrap_or_else(|_| syn::Path::parse_mod_style.parse2(tokens.clone())).ok();
    let first = path.as_ref().and_then(|path| path.segments.first()).map(|first| first.ident.to_string());
    match (path, first.as_deref()) {
        (Some(path), Some("crate" | "$crate")) if path.leading_colon.is_none() => {
            Ok(Located::new(path.into_token_stream(), tokens))
        }
        (Some(syn::Path { segments, .. }), Some(name)) if !["self", "Self", "super", "crate"].contains(&name) => {
            Ok(Located::new(quote!(::#segments), tokens))
        }
        _ => {
            Err(Error::new_spanned(tokens, "`runtime` is a path that starts with the name of a crate, or with `crate`"))
        }
    }
}

fn targets(list: Located<String>) -> Result<Vec<Target>> {
    let classes: Vec<_> = Target::all().map(|target| (target.name, target)).collect();
    let class =
        |name: &str| Ok(one_of("class of target", &Located::new(name.trim().into(), &list.tokens), &classes)?.value);
    list.value.split(',').map(class).collect()
}

fn conflict_with_asm(options: &Options) -> Option<&'static str> {
    let conflicts = [
        (options.limb.is_some_and(|limb| options.asm.iter().any(|set| set.word() != limb)), "limb"),
        (options.multiplier.is_some_and(|multiplier| multiplier != Multiplier::Wide), "multiplier"),
        (options.unroll.as_ref().is_some_and(|unroll| !unroll.value), "unroll = false"),
        (!options.multiplies(), "strategy = \"shift-add\""),
    ];
    conflicts.into_iter().find_map(|(is_set, name)| is_set.then_some(name))
}

fn limb(bits: Located<BigInt>) -> Result<Width> {
    let widths = [Width::W8, Width::W16, Width::W32, Width::W64];
    let width = widths.into_iter().find(|width| bits.value == width.bits().0.into());
    width.ok_or_else(|| bits.error("`limb` is 8, 16, 32 or 64; leave it out to get the target's own word"))
}

fn lanes(count: Located<BigInt>) -> Result<Located<usize>> {
    match usize::try_from(&count.value) {
        Ok(lanes) if lanes.is_power_of_two() => Ok(Located::new(lanes, count.tokens)),
        _ => Err(count.error("`lanes` must split the word evenly; use a power of two, such as 2, 4 or 8")),
    }
}

fn listed(names: &[&str]) -> String {
    names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn expected_option(known: &[&str]) -> String {
    format!("expected `name = value` or a name, from {}; commas separate them", listed(known))
}

fn unknown(kind: &str, name: &str, known: &[&str]) -> String {
    let name: String = name.chars().take(40).collect();
    let distances = known.iter().map(|candidate| (edit_distance(&name.to_lowercase(), candidate), candidate));
    let advice = match distances.min().filter(|(distance, candidate)| *distance <= 2.min(candidate.len() / 2)) {
        Some((_, nearest)) => format!("did you mean `{nearest}`?"),
        None => format!("choose from {}", listed(known)),
    };
    format!("unknown {kind} `{}`; {advice}", name.escape_debug())
}

fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect();
    for from in a.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for (index, to) in b.chars().enumerate() {
            let best = (diagonal + usize::from(from != to)).min(row[index] + 1).min(row[index + 1] + 1);
            diagonal = std::mem::replace(&mut row[index + 1], best);
        }
    }
    row[row.len() - 1]
}
