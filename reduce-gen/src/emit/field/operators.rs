//! The operator traits, by value, by reference and assigning.

use crate::emit::syntax::ident;
use crate::units::{Bits, Width};
use proc_macro2::TokenStream;
use quote::quote;

const RING: [&str; 3] = ["Add", "Sub", "Mul"];
/// Assembly mostly reads an operand of so many limbs faster from a copy on the stack than from where it lies.
const STAGED_LIMBS: usize = 4;

/// An operand of an operator, as a place, and whether it was passed by value.
pub struct Side {
    pub place: TokenStream,
    pub is_copy: bool,
}

/// The operator `name` for `ty` and an `operand`. `result` gives its value, and `assign` a statement that updates `self`.
pub fn binary(
    [ty, operand]: [&TokenStream; 2],
    name: &str,
    result: impl Fn(&Side, &Side) -> TokenStream,
    assign: impl Fn(&Side) -> TokenStream,
) -> TokenStream {
    let (operator, method) = (ident(name), ident(&name.to_lowercase()));
    let (assigning, assign_method) = (ident(&format!("{name}Assign")), ident(&format!("{method}_assign")));
    let blame = (name == "Div").then(|| quote!(#[track_caller]));
    let sides = |ty: &TokenStream, place: TokenStream| {
        [(quote!(#ty), Side { place: place.clone(), is_copy: true }), (quote!(&#ty), Side { place, is_copy: false })]
    };
    let mut tokens = TokenStream::new();
    for (right_type, right) in sides(operand, quote!(other)) {
        for (left_type, left) in sides(ty, quote!(self)) {
            let body = result(&left, &right);
            tokens.extend(quote! {
                impl ops::#operator<#right_type> for #left_type {
                    type Output = #ty;

                    #[inline(always)]
                    #blame
                    fn #method(self, other: #right_type) -> #ty { #body }
                }
            });
        }
        let statement = assign(&right);
        tokens.extend(quote! {
            impl ops::#assigning<#right_type> for #ty {
                #[inline(always)]
                #blame
                fn #assign_method(&mut self, other: #right_type) { #statement }
            }
        });
    }
    tokens
}

/// The operator `name` of an element, which calls `function` with a copy of each operand that `is_staged`.
fn calling(name: &str, function: &str, is_staged: impl Fn(&Side) -> bool) -> TokenStream {
    let function = ident(function);
    let limbs = |side @ Side { place, .. }: &Side| match is_staged(side) {
        true => quote!(&arithmetic::limb_by_limb(&#place.limbs)),
        false => quote!(&#place.limbs),
    };
    let result = |left: &Side, right: &Side| {
        let (left, right) = (limbs(left), limbs(right));
        quote!(__Type { limbs: arithmetic::#function(#left, #right) })
    };
    binary([&quote!(__Type); 2], name, result, |right| {
        let right = limbs(right);
        quote!(self.limbs = arithmetic::#function(&self.limbs, #right);)
    })
}

pub fn of_element(bits: Bits, has_assembly: bool) -> TokenStream {
    let operator = |name: &str| {
        let is_staged =
            |side: &Side| has_assembly && name == "Mul" && (side.is_copy || Width::W64.count(bits) == STAGED_LIMBS);
        calling(name, &name.to_lowercase(), is_staged)
    };
    RING.into_iter().flat_map(operator).chain(folds(&quote!(__Type))).collect()
}

/// `Sum` and `Product`.
pub fn folds(ty: &TokenStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    for (lifetime, element) in [(None, quote!(#ty)), (Some(quote!(<'a>)), quote!(&'a #ty))] {
        for (name, empty, operator) in [("Sum", "ZERO", quote!(+)), ("Product", "ONE", quote!(*))] {
            let (fold, method, empty) = (ident(name), ident(&name.to_lowercase()), ident(empty));
            tokens.extend(quote! {
                impl #lifetime ::core::iter::#fold<#element> for #ty {
                    fn #method<__I: ::core::iter::Iterator<Item = #element>>(values: __I) -> Self {
                        values.fold(Self::#empty, |a, b| a #operator b)
                    }
                }
            });
        }
    }
    tokens
}

pub fn division() -> TokenStream {
    calling("Div", "divide", |_| false)
}

pub fn of_packed() -> TokenStream {
    let operator = |name: &str| {
        let which = ident(&name.to_uppercase());
        let zip = quote!(arithmetic::zip_packed::<__Type, { arithmetic::#which }>);
        let result = |left: &Side, _: &Side| {
            let star = (!left.is_copy).then(|| quote!(*));
            quote!(let mut value = #star self; #zip(&mut value.rows, &other.rows); value)
        };
        binary([&quote!(__Packed); 2], name, result, |_| quote!(#zip(&mut self.rows, &other.rows);))
    };
    RING.into_iter().flat_map(operator).collect()
}
