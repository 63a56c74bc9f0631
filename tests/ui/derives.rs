#![deny(warnings)]
use reduce_macros::*;

#[derive(PartialOrd, Ord)]
/// A comment may stand between them; so may "strings" and other attributes.
#[must_use = "}"]
#[field(7)]
struct Above;

#[cfg_attr(all(), derive(PartialOrd))]
#[ring(10)]
struct Conditional;

#[cfg_attr(all(), derive(PartialOrd), reduce_macros::field(7))]
struct InOneList;

macro_rules! declare {
    ($(#[$attribute:meta])* $name:ident) => {
        $(#[$attribute])*
        #[field(7)]
        struct $name;
    };
}
declare!(#[derive(PartialOrd)] Forwarded);

// None of these is an error.
#[derive(PartialEq, PartialOrd)]
struct Neighbour;
// #[derive(PartialOrd)]
#[cfg_attr(any(), derive(PartialOrd))]
#[field(7)]
struct Unaffected;
declare!(#[must_use] Plain);

macro_rules! curve {
    ($(#[$attribute:meta])* $parameters:ident over $(#[$own:meta])* $scalar:ident) => {
        $(#[$attribute])*
        pub struct $parameters;
        $(#[$own])*
        #[field(7)]
        pub struct $scalar;
    };
}
curve!(#[derive(PartialEq, PartialOrd)] Parameters over Scalar);

fn main() {
    let _ = (Above::ONE, Conditional::ONE, InOneList::ONE, Forwarded::ONE, Neighbour, Unaffected::ONE, Plain::ONE);
}
