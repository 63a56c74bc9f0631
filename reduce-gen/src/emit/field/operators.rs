//! The operator traits, by value, by reference and assigning.

use crate::emit::syntax::ident;
use proc_macro2::TokenStream;
use quote::quote;

const RING: &[&str] = &["Add", "Sub", "Mul"];

/// The operators with these `names` for `ty`. `assign` gives the statement that updates `self` by `other`, from the operator's name.
fn binary(ty: &TokenStream, names: &[&str], assign: impl Fn(&str) -> TokenStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    for right in [quote!(#ty), quote!(&#ty)] {
        for &name in names {
            let (operator, method) = (ident(name), ident(&name.to_lowercase()));
            let (assigning, assign_method) = (ident(&format!("{name}Assign")), ident(&format!("{method}_assign")));
            let (statement, blame) = (assign(name), (name == "Div").then(|| quote!(#[track_caller])));
            let by_value = quote!(let mut value = self; ops::#assigning::#assign_method(&mut value, other); value);
            for (left, body) in [(quote!(#ty), by_value), (quote!(&#ty), quote!(ops::#operator::#method(*self, other)))]
            {
                tokens.extend(quote! {
                    impl ops::#operator<#right> for #left {
                        type Output = #ty;

                        #[inline(always)]
                        #blame
                        fn #method(self, other: #right) -> #ty { #body }
                    }
                });
            }
            tokens.extend(quote! {
                impl ops::#assigning<#right> for #ty {
                    #[inline(always)]
                    #blame
                    fn #assign_method(&mut self, other: #right) { #statement }
                }
            });
        }
    }
    tokens
}

/// The operators of an element, and `Sum` and `Product`.
pub fn of_element() -> TokenStream {
    let mut tokens = binary(&quote!(__Type), RING, |name| {
        let function = ident(&name.to_lowercase());
        quote!(self.limbs = arithmetic::#function(&self.limbs, &other.limbs);)
    });
    for (lifetime, element) in [(None, quote!(__Type)), (Some(quote!(<'a>)), quote!(&'a __Type))] {
        for (name, empty, operator) in [("Sum", "ZERO", quote!(+)), ("Product", "ONE", quote!(*))] {
            let (fold, method, empty) = (ident(name), ident(&name.to_lowercase()), ident(empty));
            tokens.extend(quote! {
                impl #lifetime ::core::iter::#fold<#element> for __Type {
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
    binary(&quote!(__Type), &["Div"], |_| quote!(self.limbs = arithmetic::divide(&self.limbs, &other.limbs);))
}

pub fn of_packed() -> TokenStream {
    binary(&quote!(__Packed), RING, |name| {
        let which = ident(&name.to_uppercase());
        quote!(arithmetic::zip_packed::<__Type, { arithmetic::#which }>(&mut self.rows, &other.rows);)
    })
}
