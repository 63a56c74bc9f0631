//! Agrees on a key, authenticates a message with it, and derives a public key.

use clients::{poly1305::poly1305, secp256k1::Point, x25519::x25519};

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn main() {
    let (first, second, mut base) = ([1; 32], [2; 32], [0; 32]);
    base[0] = 9;
    let shared = x25519(first, x25519(second, base));
    assert_eq!(shared, x25519(second, x25519(first, base)));
    println!("shared key  {}", hex(&shared));
    println!("tag         {}", hex(&poly1305(&shared, b"any modulus, proved")));
    let [x, _] = Point::GENERATOR.times(&shared).affine().expect("the key is not a multiple of the order");
    println!("public x    {x:064x}");
}
