//! The public function of each formula, and the structs that those take.
//!
//! The results come first and then the parameters, all by pointer. A tuple is passed as its parts, and a `bool` is an
//! `int`.

use super::sequences::part_name;
use crate::emit::c::names::{self, Names};
use crate::emit::c::syntax::{function, list};
use crate::emit::c::{docs_of, text::documented};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Access, Formula, Function, Origin, Role, Signature, Sort, Struct, Type};
use crate::spec::module::Module;
use crate::spec::{Error, Result};
use crate::tokens::{member_name, unraw};
use proc_macro2::Ident;
use std::rc::Rc;
use syn::Member;

pub fn public(module: &Module, spec: &TypeSpec, names: &mut Names) -> Result<String> {
    let mut printer = Printer { module, names, structs: Vec::new(), text: String::new() };
    for (function, formula) in module.functions.iter().zip(&spec.formulas.functions) {
        printer.formula(function, formula)?;
    }
    Ok(printer.text)
}

struct Printer<'a> {
    module: &'a Module,
    names: &'a mut Names,
    /// Those that are defined so far.
    structs: Vec<Rc<Struct>>,
    text: String,
}

/// One parameter of a C function.
struct Parameter {
    name: String,
    ty: Type,
    is_written: bool,
}

/// `ty` as parameters: itself without any references, or each part of a tuple.
fn parameters(name: &str, ty: &Type, access: Option<Access>, all: &mut Vec<Parameter>) {
    match ty {
        Type::Reference(inner, own) => {
            parameters(name, inner, access.filter(|&outer| outer == Access::Shared).or(Some(*own)), all)
        }
        Type::Tuple(parts) => {
            parts.iter().enumerate().for_each(|(nth, part)| parameters(&format!("{name}{nth}"), part, access, all))
        }
        _ => all.push(Parameter { name: name.into(), ty: ty.clone(), is_written: access == Some(Access::Mutable) }),
    }
}

fn field_name(member: &Member) -> String {
    if let Member::Unnamed(index) = member { format!("part{}", index.index) } else { member_name(member) }
}

/// The elements and flags in `place`, which holds a value of `ty`.
fn leaves(place: &str, ty: &Type, all: &mut Vec<(String, Sort)>) {
    let dotted = |field: &str| {
        place.strip_prefix('*').map_or(format!("{place}.{field}"), |pointer| format!("{pointer}->{field}"))
    };
    match ty {
        Type::Element => all.push((dotted("limbs"), Sort::Element)),
        Type::Bool => all.push((place.into(), Sort::Flag)),
        Type::Array(inner, len) => {
            (0..*len).for_each(|index| leaves(&format!("{}[{index}]", place.trim_start_matches('*')), inner, all))
        }
        Type::Tuple(parts) => {
            parts.iter().enumerate().for_each(|(nth, part)| leaves(&dotted(&format!("part{nth}")), part, all))
        }
        Type::Struct(whole) => {
            whole.fields.iter().for_each(|(member, ty)| leaves(&dotted(&field_name(member)), ty, all))
        }
        _ => {}
    }
}

impl Printer<'_> {
    fn prefixed(&self, name: &str) -> String {
        format!("{}_{name}", unraw(&self.module.items.element))
    }

    /// `declarator` with the type `ty`. Any struct in that is defined first. An error is put on `cause`.
    fn declared(&mut self, declarator: &str, ty: &Type, cause: &Ident) -> Result<String> {
        let refuse = |what: &str| {
            Err(Error::new(cause.span(), format!("a C header cannot have {what}, as `{cause}` does; change its types")))
        };
        Ok(match ty {
            Type::Element => format!("@ {declarator}"),
            Type::Bool => format!("int {declarator}"),
            Type::Integer(Some(integer)) if integer.is_pointer_sized() => {
                format!("{} {declarator}", if integer.is_signed() { "ptrdiff_t" } else { "size_t" })
            }
            Type::Integer(Some(integer)) if integer.bits().0 <= 64 => {
                format!("{}int{}_t {declarator}", if integer.is_signed() { "" } else { "u" }, integer.bits())
            }
            Type::Array(_, 0) => return refuse("an array of no elements"),
            Type::Array(inner, len) => self.declared(&format!("{declarator}[{len}]"), inner, cause)?,
            Type::Tuple(parts) if !parts.is_empty() => {
                let part = |(nth, part)| Ok(self.declared(&format!("part{nth}"), part, cause)? + ";");
                format!(
                    "struct {{ {} }} {declarator}",
                    parts.iter().enumerate().map(part).collect::<Result<Vec<_>>>()?.join(" ")
                )
            }
            Type::Struct(whole) => format!("{} {declarator}", self.define(whole)?),
            Type::Reference(..) => return refuse("a reference inside an array or a struct"),
            _ => return refuse("a type that is not made of elements, `bool`s and integers of up to 64 bits"),
        })
    }

    /// The name of the struct `whole`.
    fn define(&mut self, whole: &Rc<Struct>) -> Result<String> {
        let name = self.prefixed(&unraw(&whole.name));
        if self.structs.contains(whole) {
            return Ok(name);
        }
        self.names.add(&name, &whole.name)?;
        let mut fields = String::new();
        for (member, ty) in &whole.fields {
            if let Member::Named(field) = member {
                names::checked(field, names::fault)?;
                if self.names.is_taken(&unraw(field)) {
                    return Err(Error::new(
                        field.span(),
                        format!("in C++, the field `{field}` would hide another name of the header; rename it"),
                    ));
                }
            }
            fields += &(self.declared(&field_name(member), ty, &whole.name)? + ";\n");
        }
        if fields.is_empty() {
            return Err(Error::new(
                whole.name.span(),
                "C has no struct without fields; add one, or remove it from the formulas",
            ));
        }
        self.text += &format!("typedef struct {name} {{\n{fields}}} {name};\n\n");
        self.structs.push(whole.clone());
        Ok(name)
    }

    /// A method is named after its struct too. Those of traits cannot be renamed, so they are numbered if they clash.
    fn name(&self, function: &Function, signature: &Signature) -> String {
        let Origin::Written { item, .. } = function.origin else { unreachable!("extensions are refused") };
        let (items, own) = (&self.module.items, unraw(&signature.name));
        let block = items.get(item).owner.map(|owner| &items.impls[owner.0]);
        let owner = block.and_then(|block| block.type_name()).filter(|&owner| owner != unraw(&items.element));
        let name = self.prefixed(&owner.map_or(own.clone(), |owner| format!("{owner}_{own}")));
        let is_of_trait = block.is_some_and(|block| block.implemented.is_some());
        let numbered = (2..=self.module.functions.len() + 1).map(|nth| format!("{name}_{nth}"));
        let mut all = [name.clone()].into_iter().chain(numbered.filter(|_| is_of_trait));
        all.find(|name| !self.names.is_taken(name)).unwrap_or(name)
    }

    /// The name of a parameter: the user's, unless that could clash.
    fn parameter_name(&self, name: Option<&Ident>, position: usize) -> String {
        let is_ours = |name: &str| {
            ["out", "in", "flags", "count", "i"]
                .contains(&name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
        };
        let is_free = |name: &String| {
            names::fault(name).is_none()
                && !self.names.is_taken(name)
                && !is_ours(name)
                && !name.starts_with(&self.prefixed(""))
        };
        name.map(unraw).filter(is_free).unwrap_or(format!("in{position}_"))
    }

    fn formula(&mut self, own: &Function, formula: &Formula) -> Result<()> {
        let signature = own.signature.as_ref().expect("it has been evaluated");
        let (mut outputs, mut inputs, mut roles) = (Vec::new(), Vec::new(), Vec::new());
        parameters("out", &signature.returned, Some(Access::Mutable), &mut outputs);
        for (position, parameter) in signature.parameters.iter().enumerate() {
            // The names of a tuple's parts could be those of other parameters.
            let name = parameter.name.as_ref().filter(|_| !matches!(parameter.ty.referent(), Type::Tuple(_)));
            parameters(&self.parameter_name(name, position), &parameter.ty, None, &mut inputs);
            roles.resize(inputs.len(), parameter.role);
        }
        for parameter in outputs.iter().chain(&inputs) {
            if self.declared("", &parameter.ty, &signature.name)?.starts_with("struct {") {
                let message = "C has no name for the type of an array of tuples; make the tuple a struct";
                return Err(Error::new(signature.name.span(), message));
            }
        }
        let name = self.name(own, signature);
        self.names.add(&name, &signature.name)?;
        let all = outputs
            .iter()
            .chain(&inputs)
            .map(|parameter| self.pointer(parameter, parameter.is_written, false, &signature.name));
        let all = Some(list(all.collect::<Result<Vec<_>>>()?)).filter(|all| !all.is_empty()).unwrap_or("void".into());
        let doc = documented(&docs_of(&own.attributes), "");
        self.text += &(doc + &function(&format!("void {name}({all})"), &self.body(formula, &outputs, &inputs)));
        if own.options.slices.is_some() {
            self.slices(&name, signature, outputs.len(), &inputs, &roles)?;
        }
        Ok(())
    }

    /// `parameter` as a pointer to one value, or to a whole `slice` of them.
    fn pointer(
        &mut self,
        Parameter { name, ty, .. }: &Parameter,
        is_written: bool,
        slice: bool,
        cause: &Ident,
    ) -> Result<String> {
        let declarator = match ty {
            Type::Array(..) if slice => format!("{name}[]"),
            Type::Array(..) => name.clone(),
            _ => format!("*{name}"),
        };
        // Before C23, a pointer to an array cannot gain `const`.
        let is_nested = matches!(ty, Type::Array(inner, _) if slice || matches!(**inner, Type::Array(..)));
        Ok(format!("{}{}", if is_written || is_nested { "" } else { "const " }, self.declared(&declarator, ty, cause)?))
    }

    fn body(&self, formula: &Formula, outputs: &[Parameter], inputs: &[Parameter]) -> String {
        let leaves_of = |parameters: &[Parameter]| {
            let mut all = Vec::new();
            parameters.iter().for_each(|Parameter { name, ty, .. }| leaves(&format!("*{name}"), ty, &mut all));
            all
        };
        let (given, (mut before, mut after), mut flags) = (leaves_of(inputs), (String::new(), String::new()), 0);
        let results =
            leaves_of(outputs).into_iter().chain(formula.updated.iter().map(|&position| given[position].clone()));
        let operands = formula.entry.inputs.iter().map(|&position| given[position].clone());
        let argument = |((place, sort), is_result): ((String, Sort), bool)| {
            if sort != Sort::Flag {
                return place;
            }
            match is_result {
                true => after += &format!("{place} = flags[{flags}];\n"),
                false => before += &format!("flags[{flags}] = $flag({place});\n"),
            }
            flags += 1;
            format!("flags + {}", flags - 1)
        };
        let arguments = list(results.map(|leaf| (leaf, true)).chain(operands.map(|leaf| (leaf, false))).map(argument));
        let is_used = |name: &&String| {
            [&arguments, &before, &after].iter().any(|text| {
                text.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '.' && c != '>').any(|word| word == *name)
            })
        };
        let unused = outputs.iter().chain(inputs).map(|parameter| &parameter.name).filter(|name| !is_used(name));
        let (unused, declared) =
            (unused.map(|name| format!("(void){name};\n")), (flags > 0).then(|| format!("uint8_t flags[{flags}];\n")));
        let call = format!("{}({arguments});\n", part_name(formula.entry.part.0));
        declared.into_iter().chain(unused).chain([before.clone(), call, after.clone()]).collect()
    }

    /// The function that runs `name` at each index. So many of its first `inputs` take its `results`.
    fn slices(
        &mut self,
        name: &str,
        signature: &Signature,
        results: usize,
        inputs: &[Parameter],
        roles: &[Role],
    ) -> Result<()> {
        self.names.add(&format!("{name}_slices"), &signature.name)?;
        let (mut declared, mut arguments) = (Vec::new(), Vec::new());
        for (parameter @ Parameter { name, ty, .. }, &role) in inputs.iter().zip(roles) {
            declared.push(self.pointer(
                parameter,
                role == Role::Overwritten,
                role != Role::Broadcast,
                &signature.name,
            )?);
            arguments.push(match ty {
                _ if role == Role::Broadcast => name.clone(),
                Type::Array(..) => format!("{name}[i]"),
                _ => format!("{name} + i"),
            });
        }
        // An array of results may overwrite as many parameters, each with a slice of its own.
        let body = match &signature.returned {
            returned @ Type::Array(part, len) if inputs[0].ty != *returned => {
                if !matches!(**part, Type::Element | Type::Bool | Type::Struct(_)) {
                    return Err(Error::new(
                        signature.name.span(),
                        "in C, an array of arrays cannot overwrite several slices; return a tuple",
                    ));
                }
                let stores = (0..*len).map(|nth| format!("{}[i] = out[{nth}];\n", inputs[nth].name));
                let out = self.declared("out", returned, &signature.name)?;
                format!("{out};\n{name}(out, {});\n{}", list(&arguments), String::from_iter(stores))
            }
            _ => format!("{name}({});\n", list(arguments[..results].iter().chain(&arguments))),
        };
        let doc = format!(
            "/* `{name}` at each of `count` indexes. The results overwrite the parameters that are not `const`. */\n"
        );
        let head = format!("void {name}_slices({}, size_t count)", list(declared));
        self.text += &(doc + &function(&head, &format!("for (size_t i = 0; i < count; i++) {{\n{body}}}\n")));
        Ok(())
    }
}
