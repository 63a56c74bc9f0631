//! The form of a formula for slices: whole vectors by a private method, and the rest by the formula itself.

use super::attributes::{allowed, inherited, target_features};
use super::entries::{self, private};
use super::formulas::names;
use crate::emit::syntax::{doc, index};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Access, Entry, Formula, Function, Leaf, Parameter, Role, Signature, Sort, Type};
use crate::spec::module::{Member, Module};
use crate::tokens::{mentions, unraw};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Preparing a factor takes about as long as this many products save.
const MIN_PREPARED: usize = 8;

pub struct Printer<'a> {
    module: &'a Module,
    spec: &'a TypeSpec,
    signature: &'a Signature,
    /// The stand-in for a type that could not be generated has none.
    formula: Option<&'a Formula>,
    /// The private method.
    method: Ident,
    /// Each element and flag of the parameters, with the position of its parameter. Its path starts behind any reference.
    leaves: Vec<(usize, Leaf)>,
}

/// How a formula hands back the values that it overwrites.
enum Delivery {
    /// Through its `&mut` parameters.
    InPlace,
    /// It returns the one, or them all in an array or a tuple.
    Whole,
    Array,
    Tuple,
}

pub fn name(signature: &Signature) -> Ident {
    format_ident!("{}_slices", unraw(&signature.name), span = signature.name.span())
}

fn is_broadcast(parameter: &Parameter) -> bool {
    parameter.role == Role::Broadcast
}

/// The argument for a parameter of the type `ty`, from a `place` that is behind all its references.
fn borrowed(ty: &Type, place: TokenStream) -> TokenStream {
    let Type::Reference(inner, access) = ty else { return place };
    let (mutable, inner) = ((*access == Access::Mutable).then(|| quote!(mut)), borrowed(inner, place));
    quote!(&#mutable #inner)
}

impl<'a> Printer<'a> {
    /// Gives nothing unless the formula at `position` has such a form.
    pub fn new(module: &'a Module, spec: &'a TypeSpec, position: usize) -> Option<Self> {
        let function = &module.functions[position];
        let (signature, next) = (function.options.slices.and(function.signature.as_ref())?, &mut 0);
        let within = |(nth, parameter): (usize, &Parameter)| {
            parameter.ty.referent().layout(next).leaves().into_iter().map(move |leaf| (nth, leaf))
        };
        let leaves = signature.parameters.iter().enumerate().flat_map(within).collect();
        Some(Self {
            module,
            spec,
            signature,
            formula: spec.formulas.functions.get(position),
            method: format_ident!("__slices{}", position + 1),
            leaves,
        })
    }

    fn spelling(&self, ty: &Type) -> TokenStream {
        ty.spelling(&self.module.items.element)
    }

    /// What the private method takes for each parameter, borrowed for `lifetime`.
    fn types(&self, lifetime: Option<TokenStream>) -> Vec<TokenStream> {
        let slice = |parameter: &Parameter| match (parameter.role, self.spelling(parameter.ty.referent())) {
            (Role::Overwritten, ty) => quote!(&#lifetime mut [#ty]),
            (Role::Read, ty) => quote!(&#lifetime [#ty]),
            (Role::Broadcast, ty) => quote!(&#lifetime #ty),
        };
        self.signature.parameters.iter().map(slice).collect()
    }

    fn overwritten(&self) -> impl Iterator<Item = usize> {
        (0..self.signature.parameters.len()).filter(|&nth| self.signature.parameters[nth].role == Role::Overwritten)
    }

    /// The position among the leaves of each result of the formula's part.
    fn targets(&self, formula: &Formula) -> Vec<usize> {
        let returned = self.signature.returned.layout(&mut 0).leaves().len();
        (0..returned).chain(formula.updated.iter().copied()).collect()
    }

    /// The formula, for the check in debug builds: from a reference to each parameter, to the new value of each that is overwritten.
    fn pointer_type(&self) -> TokenStream {
        let types =
            Vec::from_iter(self.signature.parameters.iter().map(|parameter| self.spelling(parameter.ty.referent())));
        let overwritten = self.overwritten().map(|nth| &types[nth]);
        quote!(fn(#(&#types),*) -> (#(#overwritten,)*))
    }

    /// The formula's own names for its parameters, if they are all plain. Otherwise they are numbered.
    fn bindings(&self) -> Vec<Ident> {
        let own = unraw(&self.signature.name);
        let numbered = |name: String| {
            // It would hide the formula, and a constant of the same name would make it a pattern.
            let is_mentioned = |member: &Member| matches!(member, Member::Other(item) if mentions(item, &name));
            format_ident!(
                "{}{name}",
                if own == name || self.module.whole.members.iter().any(is_mentioned) { "__" } else { "" }
            )
        };
        let plain = |parameter: &Parameter| {
            parameter.name.clone().filter(|name| !unraw(name).starts_with('_') && unraw(name) != own && name != "self")
        };
        let names: Option<_> = self.signature.parameters.iter().map(plain).collect();
        names.unwrap_or_else(|| {
            (1..=self.signature.parameters.len()).map(|nth| numbered(format!("values{nth}"))).collect()
        })
    }

    fn delivery(&self) -> Delivery {
        let Signature { parameters, returned, .. } = self.signature;
        match returned {
            _ if parameters.iter().any(Parameter::is_mutable) => Delivery::InPlace,
            whole if whole == parameters[0].ty.referent() => Delivery::Whole,
            Type::Array(..) => Delivery::Array,
            _ => Delivery::Tuple,
        }
    }

    /// A call of the formula on these `places`.
    fn invocation(&self, places: &[TokenStream]) -> TokenStream {
        let Signature { name, parameters, is_associated, .. } = self.signature;
        let arguments = parameters.iter().zip(places).map(|(parameter, place)| borrowed(&parameter.ty, place.clone()));
        let owner = is_associated.then(|| quote!(Self::));
        quote!(#owner #name(#(#arguments),*))
    }

    /// A statement that calls the formula on these `places`, and leaves its results in them.
    fn call(&self, places: &[TokenStream]) -> TokenStream {
        let (call, written) = (self.invocation(places), self.overwritten().map(|nth| &places[nth]));
        match self.delivery() {
            Delivery::InPlace => quote!(#call;),
            Delivery::Whole => quote!(#(#written)* = #call;),
            Delivery::Array => quote!([#(#written),*] = #call;),
            Delivery::Tuple => quote!((#(#written,)*) = #call;),
        }
    }

    /// A closure of the [`Self::pointer_type`].
    fn closure(&self, bindings: &[Ident]) -> TokenStream {
        let copy = |nth: usize| format_ident!("__new{nth}");
        let place = |(nth, name): (usize, &Ident)| {
            if self.signature.parameters[nth].is_mutable() { copy(nth).into_token_stream() } else { quote!(*#name) }
        };
        let call = self.invocation(&Vec::from_iter(bindings.iter().enumerate().map(place)));
        let (new, old) = (Vec::from_iter(self.overwritten().map(copy)), self.overwritten().map(|nth| &bindings[nth]));
        let body = match self.delivery() {
            Delivery::InPlace => quote!({ #(let mut #new = *#old;)* #call; (#(#new,)*) }),
            Delivery::Whole => quote!((#call,)),
            Delivery::Array => quote!({ let [#(#new),*] = #call; (#(#new,)*) }),
            Delivery::Tuple => call,
        };
        quote!(|#(#bindings),*| #body)
    }

    /// The function that users call, which stands beside the formula.
    pub fn function(&self, Function { attributes, visibility, .. }: &Function) -> TokenStream {
        let (ty, method, bindings, parameters) =
            (&self.module.items.element, &self.method, self.bindings(), &self.signature.parameters);
        let overwritten = Vec::from_iter(self.overwritten().map(|nth| format!("`{}`", bindings[nth]))).join(", ");
        let doc = doc([
            &format!(
                "`{}` at each index, in one pass. Its results replace those of {overwritten}.",
                unraw(&self.signature.name)
            ),
            "",
            "# Panics",
            "",
            "If the lengths differ, before anything is written.",
        ]);
        let (mut types, mut lent, mut places) = (self.types(None), Vec::new(), Vec::new());
        for ((parameter, name), ty) in parameters.iter().zip(&bindings).zip(&mut types) {
            let (argument, place) = match &parameter.ty {
                _ if !is_broadcast(parameter) => (quote!(#name), quote!(#name[__index])),
                Type::Reference(..) => (quote!(#name), quote!((*#name))),
                own => {
                    *ty = self.spelling(own);
                    (quote!(&#name), quote!(#name))
                }
            };
            lent.push(argument);
            places.push(place);
        }
        let (function, first, closure) = (name(self.signature), &bindings[self.first()], self.closure(&bindings));
        let (inherited, features, allowed) = (inherited(attributes), target_features(attributes), allowed());
        let prepared = self
            .formula
            .and_then(|formula| Some(self.with_prepared_factors(formula, formula.prepared.as_ref()?, first, &places)));
        let (call, used) = (
            self.call(&places),
            (!self.signature.is_associated).then(|| quote!(#inherited const _: () = _ = #function;)),
        );
        quote! {
            #doc
            #inherited
            #features
            #allowed
            #[inline]
            #[track_caller]
            #visibility fn #function(#(#bindings: #types),*) {
                let __done = #ty::#method(#(#lent,)* #closure);
                #prepared
                for __index in __done..#first.len() { #call }
            }
            #used
        }
    }

    /// The position of the parameter whose length is that of the pass.
    fn first(&self) -> usize {
        self.signature
            .parameters
            .iter()
            .position(|parameter| !is_broadcast(parameter))
            .expect("a result overwrites one")
    }

    /// Does the rest of the slice `first` and returns, where that pays. A debug build checks the formula itself instead.
    fn with_prepared_factors(
        &self,
        formula: &Formula,
        Entry { part, inputs }: &Entry,
        first: &Ident,
        places: &[TokenStream],
    ) -> TokenStream {
        let (ty, [method, fuses], part) =
            (&self.module.items.element, private(*part), &self.spec.formulas.parts[part.0]);
        let (mut factors, mut arguments) = (TokenStream::new(), Vec::new());
        for (&position, sort) in inputs.iter().zip(part.takes()) {
            let ((parameter, leaf), factor) = (&self.leaves[position], format_ident!("__factor{position}"));
            let argument = entries::argument(&places[*parameter], leaf);
            factors.extend((*sort == Sort::Prepared).then(|| quote!(let #factor = #ty::__prepare(#argument);)));
            arguments.push(if *sort == Sort::Prepared { quote!(&#factor) } else { argument });
        }
        let store = |(nth, position): (usize, usize)| {
            let (parameter, leaf) = &self.leaves[position];
            let (place, result) = (entries::place(&places[*parameter], leaf), entries::result(nth, &part.gives()));
            quote!(#place = #result;)
        };
        let (stores, least) = (self.targets(formula).into_iter().enumerate().map(store), index(MIN_PREPARED));
        quote! {
            if #ty::#fuses && !::core::cfg!(debug_assertions) && #first.len() - __done >= #least {
                #factors
                for __index in __done..#first.len() {
                    let __results = #ty::#method(#(#arguments),*);
                    #(#stores)*
                }
                return;
            }
        }
    }

    /// The method that checks the lengths of the slices, does whole vectors, and says where they end.
    pub fn method(&self) -> TokenStream {
        let (ty, method, parameters) = (&self.module.items.element, &self.method, &self.signature.parameters);
        let all = Vec::from_iter((0..parameters.len()).map(|nth| format_ident!("__s{nth}")));
        let (first, others) = (&all[self.first()], all.iter().zip(parameters).skip(self.first() + 1));
        let others = others.filter(|(_, parameter)| !is_broadcast(parameter)).map(|(name, _)| name);
        let (types, pointer, runtime) = (self.types(None), self.pointer_type(), self.spec.options.runtime_path());
        let done = match self.formula.filter(|formula| self.spec.simd && formula.suits_vectors) {
            Some(formula) => {
                let pass = self.pass(formula, &runtime);
                quote!(#pass #runtime::simd::pass(#first.len(), __Slices((#(#all,)*), __formula)))
            }
            None => quote!(let _ = #first; 0),
        };
        quote! {
            impl #ty {
                #[inline]
                #[track_caller]
                fn #method(#(#all: #types,)* __formula: #pointer) -> usize {
                    #(arithmetic::assert_same_length(#first.len(), #others.len());)*
                    #done
                }
            }
            const _: () = _ = #ty::#method;
        }
    }

    /// `__Slices`, which does one vector of indexes. With debug assertions, it compares each lane with the formula.
    fn pass(&self, formula: &Formula, runtime: &TokenStream) -> TokenStream {
        let (ty, [kernel, fuses], parameters) =
            (&self.module.items.element, names(formula.entry.part), &self.signature.parameters);
        let inputs_of = |parameter: usize| {
            formula.entry.inputs.iter().copied().filter(move |&position| self.leaves[position].0 == parameter)
        };
        let gathered = |nth: usize| format_ident!("__vectors{nth}");
        let gather = |nth: usize| {
            let paths = Vec::from_iter(inputs_of(nth).map(|position| &self.leaves[position].1.path));
            let (name, slice) = (gathered(nth), index(nth));
            (!is_broadcast(&parameters[nth]) && !paths.is_empty()).then(|| quote! {
                let #name = #runtime::simd::gather_each::<Self::Limb, _, _, _, _>(__simd, &__slices.#slice[__start..], |value| [#(&value #paths.limbs),*]);
            })
        };
        let gathers = (0..parameters.len()).map(gather);
        let load = |&position: &usize| {
            let (parameter, Leaf { path, .. }) = &self.leaves[position];
            match (is_broadcast(&parameters[*parameter]), index(*parameter)) {
                (true, value) => {
                    quote!(&#runtime::simd::splat::<Self::Limb, _, _>(__simd, &(*__slices.#value) #path.limbs))
                }
                _ => {
                    let nth = index(inputs_of(*parameter).take_while(|&other| other != position).count());
                    let name = gathered(*parameter);
                    quote!(&#name[#nth])
                }
            }
        };
        let (loads, targets) = (formula.entry.inputs.iter().map(load), self.targets(formula));
        let stores = targets.iter().enumerate().map(|(result, &position)| {
            let ((slice, Leaf { path, .. }), result) = (&self.leaves[position], index(result));
            let slice = index(*slice);
            quote!(#runtime::simd::scatter::<Self::Limb, _, _, _>(__simd, __results[#result], &mut __slices.#slice[__start..], |value| &mut value #path.limbs);)
        });
        let written = targets.iter().map(|&position| {
            let (parameter, Leaf { path, .. }) = &self.leaves[position];
            let nth = index(self.overwritten().take_while(|nth| nth < parameter).count());
            quote!(__written.#nth #path)
        });
        let at_lane = parameters.iter().zip((0..).map(index)).map(|(parameter, nth)| match is_broadcast(parameter) {
            true => quote!(__slices.#nth),
            false => quote!(&__slices.#nth[__start + __lane]),
        });
        let (types, pointer, name) = (self.types(Some(quote!('a))), self.pointer_type(), unraw(&self.signature.name));
        quote! {
            struct __Slices<'a>((#(#types,)*), #pointer);
            impl #runtime::simd::Pass for __Slices<'_> {
                type Limb = arithmetic::kernel::lanes::Kind;
                const LIMBS: usize = arithmetic::kernel::LIMBS;
                const LEAST_LANES: [usize; 2] = arithmetic::kernel::lanes::#fuses;

                #[inline(always)]
                fn vector<__S: arithmetic::Simd>(&mut self, __simd: __S, __start: usize) {
                    let Self(__slices, __formula) = self;
                    #(#gathers)*
                    let __results = arithmetic::kernel::lanes::#kernel(__simd, #(#loads),*);
                    if ::core::cfg!(debug_assertions) {
                        #runtime::simd::each_lane::<Self::Limb, __S, _, _>(__results, |__lane, values| {
                            let __written = __formula(#(#at_lane),*);
                            #ty::__assert_agree(#name, &values.map(|value| #ty { limbs: value }), &[#(#written),*]);
                        });
                    }
                    #(#stores)*
                }
            }
        }
    }
}
