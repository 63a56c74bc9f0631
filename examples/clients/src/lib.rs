//! Real algorithms on generated fields. The tests compare each with a published crate.

#![no_std]

pub mod poly1305;
pub mod secp256k1;
pub mod x25519;
