//! `ff = "0.13"`. It is a program of its own, since generated code takes that version by the names of the later one.

extern crate old_ff as ff;
extern crate old_rand_core as rand_core;

#[allow(dead_code)]
#[path = "../src/store.rs"]
mod store;

use ff::{Field, FromUniformBytes, PrimeField, WithSmallOrderMulGroup};
use store::Store;

#[reduce_macros::field("2^61 - 1", full, ff = "0.13", generator = 37, repr = "big", targets = "64-bit")]
struct Old;

fn use_everything(store: &mut Store) {
    let _ = |rng: &mut dyn rand_core::RngCore| Old::random(rng);
    let x = Old::from_uniform_bytes(&[0xa7; 64]);
    store.round_trip("repr", &x, x.to_repr(), |bytes| Old::from_repr(bytes.try_into().unwrap()).unwrap());
    let constants = [Old::TWO_INV, Old::MULTIPLICATIVE_GENERATOR, Old::ROOT_OF_UNITY, Old::DELTA, Old::ZETA];
    store.result("ff", (constants, Old::S, Field::invert(&x).unwrap(), Field::pow(&x, [5, 1])));
}

fn main() {
    let [_, verb, path] = &Vec::from_iter(std::env::args())[..] else { panic!("see ../../run for how this is called") };
    Store::run(verb, path, use_everything);
}
