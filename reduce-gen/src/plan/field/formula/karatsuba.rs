//! Trades a product for additions: `x·v + y·u` is `(x + y)(u + v) - x·u - y·v`, where those two are needed anyway.

use super::cuts::{Decomposition, Definition, Source};
use super::expression::Expression;
use num_bigint::BigInt;
use std::collections::BTreeMap;

type Product = [usize; 2];

fn product(a: usize, b: usize) -> Product {
    [a.min(b), a.max(b)]
}

fn expressions(decomposition: &mut Decomposition) -> impl Iterator<Item = &mut Expression> {
    decomposition
        .definitions
        .iter_mut()
        .flat_map(|definition| definition.source.expressions_mut())
        .chain(&mut decomposition.results)
}

/// How many expressions each product is in.
fn counts(decomposition: &mut Decomposition) -> BTreeMap<Product, usize> {
    let mut counts = BTreeMap::new();
    for expression in expressions(decomposition) {
        expression.products().for_each(|(product, _)| *counts.entry(product).or_default() += 1);
    }
    counts
}

/// `x`, `v`, `y` and `u`, if `expression` has such a pair of products that nothing else needs.
fn crossed(expression: &Expression, counts: &BTreeMap<Product, usize>) -> Option<[usize; 4]> {
    let unshared = expression.products().filter(|(product, _)| counts.get(product) == Some(&1));
    let pairs = unshared.clone().flat_map(|first| unshared.clone().map(move |second| (first, second)));
    let pairs = pairs.filter(|(first, second)| first.0 < second.0 && first.1 == second.1);
    let is_elsewhere = |pair: Product| counts.contains_key(&pair) && !expression.0.contains_key(&pair[..]);
    let mut ways = pairs.flat_map(|(([x, v], _), ([y, u], _))| [[x, v, y, u], [x, v, u, y]]);
    ways.find(|&[x, v, y, u]| is_elsewhere(product(x, u)) && is_elsewhere(product(y, v)))
}

/// `decomposition` with that trade wherever it applies, and with each product that occurs twice computed once.
pub fn traded(mut decomposition: Decomposition, p: &BigInt) -> Decomposition {
    let (mut known, mut variables) = (counts(&mut decomposition), decomposition.variables);
    let mut added = BTreeMap::new();
    let mut define = |source| {
        added.insert(variables, Definition { variable: variables, source });
        variables += 1;
        variables - 1
    };
    for expression in expressions(&mut decomposition) {
        while let Some([x, v, y, u]) = crossed(expression, &known) {
            let [coefficient, _] = [product(x, v), product(y, u)].map(|pair| {
                known.remove(&pair);
                expression.0.remove(&pair[..]).unwrap_or_default()
            });
            let sums = [[x, y], [u, v]]
                .map(|[a, b]| define(Source::Polynomial(Expression::variable(a).with(vec![b], &BigInt::ONE, p))));
            *expression = std::mem::take(expression).with(sums.into(), &coefficient, p);
            for shared in [product(x, u), product(y, v)] {
                *expression = std::mem::take(expression).with(shared.into(), &-&coefficient, p);
                *known.entry(shared).or_default() += 1;
            }
        }
    }
    let repeated = counts(&mut decomposition).into_iter().filter(|(_, count)| *count > 1);
    let shared =
        |(product, _): (Product, _)| (product, define(Source::SharedProduct(Expression::term(product.into(), 1))));
    let shared = BTreeMap::from_iter(repeated.map(shared));
    for expression in expressions(&mut decomposition) {
        let replaced = |(factors, coefficient): (Vec<usize>, _)| {
            (
                factors[..]
                    .try_into()
                    .ok()
                    .and_then(|product: Product| shared.get(&product))
                    .map_or(factors, |&variable| vec![variable]),
                coefficient,
            )
        };
        expression.0 = std::mem::take(&mut expression.0).into_iter().map(replaced).collect();
    }

    // Each new value comes just before its first use.
    let mut definitions = Vec::new();
    for definition in decomposition.definitions {
        place(definition.source.expressions(), &mut added, &mut definitions);
        definitions.push(definition);
    }
    place(&decomposition.results, &mut added, &mut definitions);
    Decomposition { definitions, variables, ..decomposition }
}

fn place(users: &[Expression], waiting: &mut BTreeMap<usize, Definition>, placed: &mut Vec<Definition>) {
    for variable in users.iter().flat_map(|user| user.0.keys().flatten()) {
        if let Some(definition) = waiting.remove(variable) {
            place(definition.source.expressions(), waiting, placed);
            placed.push(definition);
        }
    }
}
