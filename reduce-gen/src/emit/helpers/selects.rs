//! Helpers that act on one bit without a branch.

use super::Body;
use crate::emit::conditions::has_conditional_move;
use crate::emit::syntax::word_type;
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

/// The barrier hides that the mask has only two values, which would invite a branch.
pub fn mask(width: Width, body: &mut Body) -> TokenStream {
    let (ty, mask) = (word_type(width), quote!(bit.wrapping_neg()));
    let mask = if body.module.vartime { mask } else { body.barrier(mask) };
    quote!((bit: #ty) -> #ty { #mask })
}

pub fn add_if(width: Width, body: &mut Body) -> TokenStream {
    let ty = word_type(width);
    let block = if body.module.vartime {
        quote!(if bit != 0 { base.wrapping_add(addend) } else { base })
    } else if body.is_guarded() {
        // If the result goes unused, a sign is all that is left of a difference, and that becomes a comparison. So the
        // barrier takes the rest of it too.
        let hidden = body.barrier(quote!((bit.wrapping_neg(), base)));
        quote!(base.wrapping_add(addend & #hidden.0))
    } else {
        // These processors have a conditional move, which the hint keeps from becoming a branch. It is new, and not `const`.
        // A choice between the two sides of one comparison needs no hint: a branch would gain it nothing.
        let selected = match body.module {
            module if !module.may_select() => None,
            module if !module.is_const && module.compiler.has_select => {
                Some(quote!(::core::hint::select_unpredictable(bit != 0, base.wrapping_add(addend), base)))
            }
            module if module.is_one_comparison => {
                Some(quote!(base.wrapping_add(addend) & bit.wrapping_neg() | base & !bit.wrapping_neg()))
            }
            _ => None,
        };
        let mask = body.barrier(quote!(bit.wrapping_neg()));
        let masked = quote!(base.wrapping_add(addend & #mask));

        selected.map_or(masked.clone(), |selected| body.either(has_conditional_move(), selected, masked))
    };
    quote!((bit: #ty, base: #ty, addend: #ty) -> #ty { #block })
}

/// The barrier keeps the compiler from trading the branch for a selection, which every value would wait for.
pub fn add_if_ever(width: Width, body: &mut Body) -> TokenStream {
    let (ty, sum) = (word_type(width), body.barrier(quote!(base.wrapping_add(addend))));
    let hint = match body.module.compiler.has_cold_path {
        false => quote!(#[cold] const fn cold_path() {} cold_path();),
        true => quote!(::core::hint::cold_path();),
    };
    quote! {
        (bit: #ty, base: #ty, addend: #ty) -> #ty {
            if bit == 0 {
                return base;
            }
            #hint
            #sum
        }
    }
}
