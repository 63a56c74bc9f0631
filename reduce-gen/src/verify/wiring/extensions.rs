//! Proves the code that leads from the operators of an extension to its sequences, and to the level below.

use super::subject::Subject;
use super::trace::{self, Build, Tracer};
use crate::spec::formula::Extension;
use crate::verify::refuse;
use crate::verify::syntax::text;
use proc_macro2::Ident;
use syn::{ImplItemFn, ItemImpl, Result};

/// That the private method of a formula of the extension `owner` gives the results of its sequence, each in its place.
pub fn builtin(subject: &Subject, owner: &Ident, has_slices: bool, methods: &[(&ItemImpl, &ImplItemFn)]) -> Result<()> {
    let find = |name: String| {
        let found = methods.iter().find(|(block, method)| *owner == text(&block.self_ty) && method.sig.ident == name);
        found.map_or_else(|| refuse(owner, format!("`{name}` is missing")), |(_, method)| Ok(*method))
    };
    let method = find(subject.signature.name.to_string())?;
    let mut tracer = Tracer::new(Some(subject), "");
    tracer.build = Build { fuses: true, has_debug_assertions: false };
    if tracer.function(&method.sig, &method.block, subject.parameters.clone())? != subject.returned {
        return refuse(&method.sig.ident, "it does not return its results, each in its place");
    }
    if has_slices {
        let method = find(format!("{}_slices", subject.signature.name))?;
        trace::over_slices(subject, &method.sig, &method.block)?;
    }
    Ok(())
}

/// If `method` is an operator of `extension`, or what one calls for its coefficients, that it takes its operands in
/// order. The lowest level is the type `element`.
pub fn operator(extension: &Extension, element: &Ident, block: &ItemImpl, method: &ImplItemFn) -> Result<()> {
    let (Extension { name: ty, level, lower, .. }, name) = (extension, method.sig.ident.to_string());
    let each = |operation: &dyn Fn(usize) -> String| Vec::from_iter((0..level.degree).map(operation)).join(",");
    let expected = match (name.trim_end_matches("_assign"), block.trait_.as_ref().map(|(path, _)| text(path))) {
        ("__add", _) => format!("Self([{}])", each(&|nth| format!("a.0[{nth}]+b.0[{nth}]"))),
        ("__sub", _) => format!("Self([{}])", each(&|nth| format!("a.0[{nth}]-b.0[{nth}]"))),
        ("square", None) => "Self::__square(self)".into(),
        (own, _) if own.starts_with("__by_lower") => format!("Self([{}])", each(&|nth| format!("a.0[{nth}]*b"))),
        (own @ ("add" | "sub" | "mul"), Some(implemented)) => {
            let operand = implemented.rsplit(['<', '&']).next().unwrap_or_default().trim_end_matches(['>', ',']);
            let lower = lower.iter().position(|lower| text(lower.spelling(element)) == operand);
            let callee = lower.filter(|_| own == "mul").map_or(own.into(), |nth| format!("by_lower{nth}"));
            let call = format!("{ty}::__{callee}(self,other)");
            if name.ends_with("_assign") { format!("*self={call};") } else { call }
        }
        _ => return Ok(()),
    };
    // The compiler sees to it that references are right, and a formatter may add commas.
    match text(&method.block).replace('&', "").replace(",]", "]").replace(",)", ")") == format!("{{{expected}}}") {
        true => Ok(()),
        false => refuse(&method.sig.ident, format!("it does not give `{expected}`")),
    }
}
