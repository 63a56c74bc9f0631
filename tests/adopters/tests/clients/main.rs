//! Each module is a user of another crate, with a generated type in place of that crate's own.

mod arkworks;
mod curve;
mod formats;
mod gadget;
mod gate;
mod pairing;

fn seeded() -> impl rand::Rng {
    <rand::rngs::Xoshiro256PlusPlus as rand::SeedableRng>::seed_from_u64(17)
}
