fn main() -> Result<(), Box<dyn std::error::Error>> {
    for name in ["items.rs", "unused.rs", "assembly.rs"] {
        println!("cargo::rerun-if-changed=../{name}");
        let source = std::fs::read_to_string(format!("../{name}"))?;
        // The layout is the same in every edition, and takes long.
        if name == "items.rs" && env!("CARGO_PKG_NAME").ends_with("2024") {
            reduce_gen::generate(source)?.write_to_out_dir(name)?;
        } else {
            let path = std::path::Path::new(&std::env::var("OUT_DIR")?).join(name);
            std::fs::write(path, reduce_gen::__tokens(&source)?)?;
        }
    }
    Ok(())
}
