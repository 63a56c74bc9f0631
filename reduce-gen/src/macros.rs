//! Expands one use of a macro.

pub use crate::pipeline::Macro;
pub use crate::spec::derives::refuse_above;
pub use crate::spec::module::MISPLACED_FORMULA;

use crate::emit::warnings;
use crate::pipeline::{self, Built, Invocation};
use crate::target::Possible;
use proc_macro2::{Span, TokenStream};

/// What the code is for, as far as a macro can tell.
#[derive(Clone, Debug, PartialEq)]
pub enum Destination {
    /// The machine that the macro runs on.
    Host,
    /// One of rustc's own targets, by name.
    Triple(String),
    Unknown,
}

impl Destination {
    fn possible(&self) -> Possible {
        match self {
            Self::Host if usize::BITS == 64 => Possible::of(std::env::consts::ARCH),
            Self::Triple(triple) => Possible::of(triple),
            _ => Possible::any(),
        }
    }

    /// The names of the classes that get code, for this project's tests.
    pub fn class_names(&self) -> Vec<&'static str> {
        self.possible().classes.iter().map(|target| target.name).collect()
    }
}

/// Checks the printed `code` of an item.
pub type Audit = fn(&TokenStream) -> syn::Result<()>;

/// The code, or an error and something to stand in for the item.
pub fn expand(
    kind: Macro,
    [arguments, item]: [TokenStream; 2],
    destination: &Destination,
    audit: Audit,
) -> TokenStream {
    let built =
        match pipeline::build(Invocation { kind, arguments, item, call: Span::call_site() }, &destination.possible()) {
            Ok(built) => built,
            Err(refusal) => return [refusal.error.into_compile_error(), refusal.stub].into_iter().collect(),
        };
    let (code, settings) = (built.code(TokenStream::new()), built.settings());
    let fault = audit(&code).err().map(|error| {
        let message = format!(
            "the printed code for this modulus could not be proved right ({error}); this is a bug in reduce-gen, please report it"
        );
        settings.modulus.error(message).into_compile_error()
    });
    fault
        .into_iter()
        .chain([warnings::attached(code, &settings.warnings(), matches!(built, Built::Function(..)))])
        .collect()
}

/// Reads `code` back and proves it again, as `reduce-gen verify` does.
#[cfg(all(feature = "verify", not(test)))]
pub fn verify(code: &TokenStream) -> syn::Result<()> {
    let verified = crate::verify::items(&syn::parse2(code.clone())?, crate::verify::Strays::Ignore)?;
    if verified.is_empty() { Err(syn::Error::new(Span::call_site(), "the item is missing")) } else { Ok(()) }
}
