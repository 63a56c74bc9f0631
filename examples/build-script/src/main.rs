//! Uses code that `build.rs` generated. The program itself has no dependencies.

include!(concat!(env!("OUT_DIR"), "/scalar.rs"));

fn main() {
    let scalar = scalar_from_digest(&[0xff; 64]);
    let hex: String = scalar.iter().rev().map(|byte| format!("{byte:02x}")).collect();
    println!("2^512 - 1 mod the order of Ed25519 = 0x{hex}");
}
