fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build.rs");
    reduce_gen::generate(
        r#"
        /// Reduces a SHA-512 digest to an Ed25519 scalar.
        #[reduce("2^252 + 27742317777372353535851937790883648493")]
        pub fn scalar_from_digest(digest: &[u8; 64]) -> [u8; 32];
        "#,
    )?
    .write_to_out_dir("scalar.rs")?;
    Ok(())
}
