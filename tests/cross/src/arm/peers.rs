//! The AArch64 products of s2n-bignum and blst, as programs to measure. The `_alt` forms have the fewest instructions.

use crate::binary::output_of;
use crate::chip::{tool, tools};
use crate::moduli;
use crate::program::{Case, Program, Subject, bytes};
use oracle::{BigInt, Random, two_to};
use std::path::{Path, PathBuf};
use std::process::Command;

struct Peer {
    library: &'static str,
    function: String,
    source: PathBuf,
    includes: PathBuf,
    is_montgomery: bool,
    /// Whether it is given the modulus, and the negative of its inverse.
    takes_modulus: bool,
}

/// The folder of a crate that the benchmarks pin.
fn folder_of(name: &str) -> Result<PathBuf, String> {
    let manifest = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../benches/Cargo.toml");
    let metadata =
        output_of(Command::new("cargo").args(["metadata", "--format-version=1", "--manifest-path"]).arg(manifest))?;
    let own = metadata.split('"').find(|text| text.contains(&format!("/{name}-")) && text.ends_with("/Cargo.toml"));
    Ok(Path::new(own.ok_or(format!("the benchmarks lack {name}"))?).with_file_name(""))
}

/// For `mul` or `sqr` modulo `p`: the library that has it, a program that calls it, and the object to link that with.
pub fn of(p: &BigInt, operation: &str) -> Result<Option<(&'static str, Program, PathBuf)>, String> {
    let s2n = [
        (moduli::secp256k1(), "secp256k1", "p256k1", false),
        (moduli::curve25519(), "curve25519", "p25519", false),
        (moduli::p256(), "p256", "p256", true),
        (moduli::p384(), "p384", "p384", true),
        (moduli::p521(), "p521", "p521", false),
    ];
    let blst = [(moduli::bn254(), "sparse_256", 256), (moduli::bls12_381(), "384", 384)];
    let peer = if let Some((_, folder, suffix, is_montgomery)) = s2n.into_iter().find(|(own, ..)| own == p) {
        let root = folder_of("aws-lc-sys")?.join("aws-lc/third_party/s2n-bignum/s2n-bignum-imported");
        let function = format!("bignum_{}{operation}_{suffix}_alt", if is_montgomery { "mont" } else { "" });
        let (source, includes) = (root.join(format!("arm/{folder}/{function}.S")), root.join("include"));
        Peer { library: "s2n-bignum", function, source, includes, is_montgomery, takes_modulus: false }
    } else if let Some((_, suffix, bits)) = blst.into_iter().find(|(own, ..)| own == p) {
        let includes = folder_of("blst")?.join("blst/build/elf");
        let (function, source) =
            (format!("{operation}_mont_{suffix}"), includes.join(format!("mul_mont_{bits}-armv8.S")));
        Peer { library: "blst", function, source, includes, is_montgomery: true, takes_modulus: true }
    } else {
        return Ok(None);
    };
    Ok(Some((peer.library, peer.program(p, if operation == "mul" { 2 } else { 1 }), peer.object()?)))
}

impl Peer {
    fn object(&self) -> Result<PathBuf, String> {
        // s2n-bignum includes this header, which only renames its symbols.
        std::fs::create_dir_all(tools().join("openssl")).unwrap();
        std::fs::write(tools().join("openssl/boringssl_prefix_symbols_asm.h"), "").unwrap();
        let (text, object, mut preprocessor) = (tools().join("peer.s"), tools().join("peer.o"), Command::new("cc"));
        preprocessor
            .args(["-E", "-U__x86_64__", "-D__aarch64__", "-I.", "-I"])
            .arg(&self.includes)
            .current_dir(tools());
        output_of(preprocessor.arg(&self.source).arg("-o").arg(&text))?;
        output_of(tool("aarch64-linux-gnu-as").arg(&text).arg("-o").arg(&object))?;
        Ok(object)
    }

    /// It multiplies `count` operands, or squares one.
    fn program(&self, p: &BigInt, count: usize) -> Program {
        let (function, words) = (&self.function, p.bits().div_ceil(64) as usize);
        let factor = two_to(if self.is_montgomery { 64 * words as u32 } else { 0 }).modinv(p).unwrap();
        let mut random = Random::new(1);
        let case = |_| {
            let operands: Vec<_> = (0..count).map(|_| random.below(p)).collect();
            let result = bytes(&(&operands[0] * &operands[count - 1] * &factor % p), 8 * words);
            Case { operands: operands.iter().flat_map(|x| bytes(x, 8 * words)).collect(), result }
        };
        let (ty, reference) = (format!("[u64; {words}]"), format!("&[u64; {words}]"));
        let parameters = vec![&reference[..]; count];
        let (mut declared, mut arguments) = (parameters.join(", _: "), ["a", "b"][..count].join(", "));
        if self.takes_modulus {
            declared += &format!(", _: {reference}, _: u64");
            arguments += &format!(", &{:?}, {}", p.to_u64_digits().1, (-p).modinv(&two_to(64)).unwrap());
        }
        let items = format!("unsafe extern \"C\" {{ fn {function}(out: *mut {ty}, _: {declared}); }}");
        let body = format!(
            "let mut out = core::mem::MaybeUninit::uninit(); unsafe {{ {function}(out.as_mut_ptr(), {arguments}); out.assume_init() }}"
        );
        let subjects = vec![Subject::new(&parameters, &ty, &body, (0..4).map(case))];
        Program { name: function.clone(), items, subjects, ..Program::default() }
    }
}
