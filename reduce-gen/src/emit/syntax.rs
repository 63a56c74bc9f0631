//! Small pieces of Rust: types, literals, doc comments, and expressions that know when they need brackets.

use crate::ir::Swar;
use crate::spec::NumberType;
use crate::units::{Bits, Layout, Width, limbs_of};
use num_bigint::BigInt;
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn word_type(width: Width) -> Ident {
    ident(&format!("u{}", width.bits()))
}

pub fn double_type(width: Width) -> Ident {
    word_type(width.double())
}

pub fn value_type(layout: Layout) -> TokenStream {
    let word = word_type(layout.width());
    match layout {
        Layout::Word(_) => word.into_token_stream(),
        Layout::Limbs(_, count) => {
            let count = index(count);
            quote!([#word; #count])
        }
    }
}

pub fn number_type(ty: NumberType) -> TokenStream {
    if ty.signed { ident(&format!("i{}", ty.layout.bits())).into_token_stream() } else { value_type(ty.layout) }
}

/// The `bits` of a word or an array as a value of `ty`.
pub fn stored_as(ty: NumberType, bits: TokenStream) -> TokenStream {
    let signed = ty.signed.then(|| number_type(ty)).map(|ty| quote!(as #ty));
    quote!(#bits #signed)
}

/// The `&` that an array is passed with; nothing for a word.
pub fn borrow(layout: Layout) -> Option<TokenStream> {
    (!layout.is_word()).then(|| quote!(&))
}

pub fn index(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub fn count(bits: Bits) -> Literal {
    Literal::u32_unsuffixed(bits.0)
}

/// Small numbers in decimal, and the rest in hex.
pub fn literal(value: u128) -> Literal {
    if value < 1 << 15 { Literal::u128_unsuffixed(value) } else { hex(value) }
}

pub fn hex(value: u128) -> Literal {
    let digits = format!("{value:x}");
    let mut text = String::from("0x");
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index) % 4 == 0 {
            text.push('_');
        }
        text.push(digit);
    }
    text.parse().expect("hex digits make a literal")
}

/// The magnitude of `value`, which the checker has seen to fit a word.
pub fn magnitude(value: &BigInt) -> u128 {
    u128::try_from(value.magnitude()).expect("a word's constant fits a word")
}

pub fn limb_array(limbs: &[u64]) -> TokenStream {
    let limbs = limbs.iter().map(|&limb| literal(limb.into()));
    quote!([#(#limbs),*])
}

/// The magnitude of `value`, padded to fill an array.
pub fn padded_limbs(value: &BigInt, layout: Layout) -> Vec<u64> {
    let mut limbs = limbs_of(value, layout.width());
    limbs.resize(layout.count(), 0);
    limbs
}

pub fn array_constant(value: &BigInt, layout: Layout) -> TokenStream {
    limb_array(&padded_limbs(value, layout))
}

/// The low `len` bits, for `len` from 1 to 128.
pub fn ones(len: Bits) -> u128 {
    u128::MAX >> (u128::BITS - len.0)
}

/// `constant` in every lane of a SWAR word.
pub fn repeated(constant: u128, swar: Swar) -> u128 {
    let word = ones(swar.word.bits());
    constant.wrapping_mul(word / ones(swar.room())) & word
}

/// Statements that split each of `names`, a word of `width`, into halves: `a` into `a0` and `a1`.
pub fn halves(names: &[&str], width: Width) -> TokenStream {
    let (half, bits) = (word_type(width.half()), count(width.half().bits()));
    let split = |name: &&str| {
        let [whole, low, high] = ["", "0", "1"].map(|suffix| ident(&format!("{name}{suffix}")));
        quote!(let (#low, #high) = (#whole as #half, (#whole >> #bits) as #half);)
    };
    names.iter().flat_map(split).collect()
}

/// The word of `width` with these halves.
pub fn joined(halves: [&str; 2], width: Width) -> Expr {
    let [low, high] = halves.map(|name| Expr::token(ident(name)).cast(width.half(), width));
    Expr::any(vec![low, high.shift_left(width.half().bits())])
}

pub fn doc<S: AsRef<str>>(lines: impl IntoIterator<Item = S>) -> TokenStream {
    let lines = lines.into_iter().map(|line| match line.as_ref() {
        "" => String::new(),
        text => format!(" {text}"),
    });
    quote!(#(#[doc = #lines])*)
}

#[derive(Clone)]
pub enum Expr {
    /// Kept apart because every use of a stream is a call into the compiler, and most operands are one token.
    Token(TokenTree),
    /// Can be an operand as it stands.
    Tight(TokenStream),
    Loose(TokenStream),
}

impl Expr {
    pub fn token(token: impl Into<TokenTree>) -> Self {
        Self::Token(token.into())
    }

    pub fn operand(self) -> Self {
        match self {
            Self::Loose(tokens) => Self::token(Group::new(Delimiter::Parenthesis, tokens)),
            tight => tight,
        }
    }

    pub fn shift_right(self, bits: Bits) -> Self {
        self.shift(quote!(>>), bits)
    }

    pub fn shift_left(self, bits: Bits) -> Self {
        self.shift(quote!(<<), bits)
    }

    fn shift(self, operator: TokenStream, bits: Bits) -> Self {
        if bits == Bits::ZERO {
            return self;
        }
        let (value, bits) = (self.operand(), count(bits));
        Self::Loose(quote!(#value #operator #bits))
    }

    pub fn and(self, mask: u128) -> Self {
        let (value, mask) = (self.operand(), hex(mask));
        Self::Loose(quote!(#value & #mask))
    }

    pub fn cast(self, from: Width, to: Width) -> Self {
        if from == to {
            return self;
        }
        let (value, ty) = (self.operand(), word_type(to));
        Self::Loose(quote!(#value as #ty))
    }

    pub fn call(self, method: &str, argument: impl ToTokens) -> Self {
        let (receiver, method) = (self.operand(), ident(method));
        Self::Tight(quote!(#receiver.#method(#argument)))
    }

    /// The bitwise or of `parts`.
    pub fn any(mut parts: Vec<Self>) -> Self {
        if parts.len() <= 1 {
            return parts.pop().unwrap_or_else(|| Self::token(index(0)));
        }
        let parts = parts.into_iter().map(Self::operand);
        Self::Loose(quote!(#(#parts)|*))
    }
}

impl ToTokens for Expr {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Token(token) => token.to_tokens(tokens),
            Self::Tight(stream) | Self::Loose(stream) => stream.to_tokens(tokens),
        }
    }
}
