//! The traits that a type has once for each primitive integer.

use crate::emit::syntax::ident;
use crate::units::Bits;
use proc_macro2::TokenStream;
use quote::quote;

/// `From` for every integer and `bool`, and into those that hold every element of so many `bits`.
pub fn of_integers(bits: Bits) -> TokenStream {
    let groups = [
        (&["bool", "u8", "u16", "u32", "usize"][..], quote!(from_u64(value as u64))),
        (&["i8", "i16", "i32", "i64", "isize"], quote!(from_i64(value as ::core::primitive::i64))),
        (&["u128"], quote!(from_double_word(value.to_le_bytes(), false))),
        (&["i128"], quote!(from_double_word(value.to_le_bytes(), true))),
    ];
    let from = groups.iter().flat_map(|(names, call)| {
        names.iter().map(|name| ident(name)).map(move |name| {
            quote! {
                impl ::core::convert::From<::core::primitive::#name> for __Type {
                    /// `value`, reduced.
                    #[inline]
                    fn from(value: ::core::primitive::#name) -> Self { Self { limbs: arithmetic::#call } }
                }
            }
        })
    });
    let into = [32, 64, 128].into_iter().filter(|&size| bits <= Bits(size)).map(|size| {
        let name = ident(&format!("u{size}"));
        quote! {
            impl ::core::convert::From<__Type> for ::core::primitive::#name {
                /// The value, which is below the modulus.
                #[inline]
                fn from(value: __Type) -> Self {
                    let mut bytes = [0; ::core::mem::size_of::<::core::primitive::#name>()];
                    bytes[..arithmetic::BYTES].copy_from_slice(&value.to_le_bytes());
                    Self::from_le_bytes(bytes)
                }
            }
        }
    });
    from.chain(into).collect()
}

/// `num_traits::Pow` for every unsigned integer.
pub fn powers() -> TokenStream {
    let power = |name, ty: &TokenStream| {
        let high = (name == "u128").then(|| quote!((exponent >> 64) as u64));
        let name = ident(name);
        quote! {
            impl ::num_traits::Pow<::core::primitive::#name> for #ty {
                type Output = __Type;

                #[inline]
                fn pow(self, exponent: ::core::primitive::#name) -> __Type {
                    __Type { limbs: arithmetic::pow(&self.limbs, &[exponent as u64, #high], false) }
                }
            }
        }
    };
    let names = ["u8", "u16", "u32", "u64", "u128", "usize"];
    [quote!(__Type), quote!(&__Type)].iter().flat_map(|ty| names.map(|name| power(name, ty))).collect()
}
