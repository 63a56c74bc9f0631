//! Generated C against fiat-crypto's, under each compiler, and with `asm` against our own Rust.

use crate::fields::contestant::{COUNT, Kind, OPERATIONS, pairs};
use crate::race::{Job, race};
use libloading::Library;
use oracle::report::{figure, mean, ratio, row, table};
use oracle::{BigInt, Sign, two_to};
use std::path::Path;
use std::process::Command;

/// Each with its goal against fiat-crypto, in geometric mean.
const COMPILERS: [(&str, f64); 2] = [("gcc", 1.5), ("clang", 1.2)];
const LOOPS: [&str; 4] = ["mul_chain", "mul_array", "square_chain", "square_array"];

type Loop = unsafe extern "C" fn(*mut u64, *const u64, usize);

/// One field in C, which also has `import` from and `export` to little-endian bytes.
struct Compiled(Library);

impl Compiled {
    fn new(name: &str, compiler: &str, flags: &[&str], source: &str) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/c");
        let [file, library] = ["c", "so"].map(|end| folder.join(format!("{name}-{compiler}.{end}")));
        std::fs::create_dir_all(folder).unwrap();
        std::fs::write(&file, format!("#include <stddef.h>\n{source}\n{}", include_str!("loops.c"))).unwrap();
        let mut command = Command::new(compiler);
        command
            .args(["-O2", "-shared", "-fPIC", "-w", "-I", env!("FIAT_C")])
            .args(flags)
            .arg(file)
            .arg("-o")
            .arg(&library);
        assert!(command.status().is_ok_and(|status| status.success()), "this section needs {compiler}");
        // SAFETY: it has just been built, and has no initialisers.
        Self(unsafe { Library::new(library) }.unwrap())
    }

    fn ours(name: &str, compiler: &str, flags: &[&str], arguments: &str) -> Self {
        let header = reduce_gen::generate_c(format!("#[field({arguments})] struct Element;")).unwrap();
        let source = format!(
            "{header}#define MUL Element_mul\n#define SQUARE Element_square
            void import(Element *x, const uint8_t *bytes) {{ Element_from_le_bytes(x, bytes); }}
            void export(uint8_t *bytes, const Element *x) {{ Element_to_le_bytes(bytes, x); }}
            void invert(Element *states, const Element *operands, size_t count) {{
                for (size_t i = 0; i < count; i++) Element_invert(states + i, operands + i);
            }}"
        );
        Self::new(name, compiler, flags, &source)
    }

    fn fiat(Prime { file, prefix, limbs, is_montgomery, .. }: &Prime, compiler: &str) -> Self {
        let carry = if *is_montgomery { "" } else { "carry_" };
        let [enter, leave] = ["to", "from"].map(|way| match is_montgomery {
            true => format!("{prefix}_{way}_montgomery(x->limbs, x->limbs);"),
            false => String::new(),
        });
        let source = format!(
            "#include <stdint.h>\n#define OPENSSL_UNUSED\n#define value_barrier_u64(x) ({{ uint64_t y = (x); __asm__(\"\" : \"+r\"(y)); y; }})
            #include \"{file}_64.h\"\ntypedef struct {{ uint64_t limbs[{limbs}]; }} Element;
            #define MUL(out, a, b) {prefix}_{carry}mul((out)->limbs, (a)->limbs, (b)->limbs)
            #define SQUARE(out, a) {prefix}_{carry}square((out)->limbs, (a)->limbs)
            void import(Element *x, const uint8_t *bytes) {{ {prefix}_from_bytes(x->limbs, bytes); {enter} }}
            void export(uint8_t *bytes, const Element *y) {{ Element x[1] = {{*y}}; {leave} {prefix}_to_bytes(bytes, x->limbs); }}"
        );
        Self::new(&format!("fiat-{file}"), compiler, &[], &source)
    }

    fn get<T: Copy>(&self, name: &str) -> T {
        // SAFETY: each caller gives the type that the source has.
        *unsafe { self.0.get::<T>(name.as_bytes()) }.unwrap()
    }

    /// The loop `name`, which is checked before it is timed.
    fn job(&self, name: &str, p: &BigInt) -> Job<'_> {
        let values = pairs(p, COUNT, <[u8]>::to_vec);
        let (import, export) = (
            self.get::<unsafe extern "C" fn(*mut u64, *const u8)>("import"),
            self.get::<unsafe extern "C" fn(*mut u8, *const u64)>("export"),
        );
        // SAFETY, for each call: every array has room for as many elements or bytes as the function takes.
        let (run, words) = (self.get::<Loop>(name), unsafe { *self.get::<*const usize>("element_size") } / 8);
        let (mut states, mut operands, mut found) =
            (vec![0; words * COUNT], vec![0; words * COUNT], values[0].0.clone());
        for (index, (a, b)) in values.iter().enumerate() {
            unsafe { import(states[index * words..].as_mut_ptr(), a.as_ptr()) };
            unsafe { import(operands[index * words..].as_mut_ptr(), b.as_ptr()) };
        }
        unsafe { run(states.as_mut_ptr(), operands.as_ptr(), 1) };
        unsafe { export(found.as_mut_ptr(), states.as_ptr()) };
        let [a, b, found] = [&values[0].0, &values[0].1, &found].map(|bytes| BigInt::from_bytes_le(Sign::Plus, bytes));
        let right = if name == "invert" {
            b.modinv(p).unwrap()
        } else {
            &a * if name.starts_with("mul") { &b } else { &a } % p
        };
        assert_eq!(found, right, "{name}");
        Job::new(COUNT, move || unsafe { run(states.as_mut_ptr(), operands.as_ptr(), COUNT) })
    }
}

struct Prime {
    name: &'static str,
    p: BigInt,
    /// What fiat-crypto calls its file and its functions, and how it stores an element.
    file: &'static str,
    prefix: &'static str,
    limbs: usize,
    is_montgomery: bool,
    /// The jobs of our Rust with `asm`, and its inversion without.
    in_rust: fn(&BigInt) -> Vec<(&'static str, Job<'static>)>,
}

macro_rules! in_rust {
    ($modulus:literal) => {
        |p| {
            #[reduce_macros::field($modulus, asm)]
            struct Fast;
            #[reduce_macros::field($modulus)]
            struct Portable;
            let make = Fast::from_le_bytes_reduced;
            let mut jobs = crate::contestant!("", Kind::Assembly, p, make, |a, b| *a *= b, *a = a.square()).jobs;
            jobs.push((
                "invert",
                Job::array(pairs(p, COUNT, Portable::from_le_bytes_reduced), |(_, b)| b.invert_or_zero()),
            ));
            jobs
        }
    };
}

fn primes() -> [Prime; 4] {
    let p256 = two_to(256) - two_to(224) + two_to(192) + two_to(96) - 1;
    let p384 = two_to(384) - two_to(128) - two_to(96) + two_to(32) - 1;
    let prime = |name, p, [file, prefix]: [&'static str; 2], limbs, is_montgomery, in_rust| Prime {
        name,
        p,
        file,
        prefix,
        limbs,
        is_montgomery,
        in_rust,
    };
    [
        prime("P-256", p256, ["p256", "fiat_p256"], 4, true, in_rust!("2^256 - 2^224 + 2^192 + 2^96 - 1")),
        prime("P-384", p384, ["p384", "fiat_p384"], 6, true, in_rust!("2^384 - 2^128 - 2^96 + 2^32 - 1")),
        prime("2^255 - 19", two_to(255) - 19, ["curve25519", "fiat_25519"], 5, false, in_rust!("2^255 - 19")),
        prime("2^521 - 1", two_to(521) - 1, ["p521", "fiat_secp521r1"], 9, false, in_rust!("2^521 - 1")),
    ]
}

pub fn all() {
    let (mut ratios, mut inverses) = ([Vec::new(), Vec::new()], Vec::new());
    let of_compiler =
        |compiler: &str| [compiler.into(), "fiat-crypto".into(), format!("{compiler}, `--asm`"), "Against Rust".into()];
    let columns =
        [&["Prime".into(), "Operation".into(), "Rust, `asm`".into()][..], &of_compiler("gcc"), &of_compiler("clang")]
            .concat();
    table("Generated C at `-O2`, ns", &Vec::from_iter(columns.iter().map(String::as_str)));
    for prime @ Prime { name, p, file, .. } in &primes() {
        let compiled = COMPILERS.map(|(compiler, _)| {
            let with_assembly =
                Compiled::ours(&format!("asm-{file}"), compiler, &["-mbmi2", "-madx"], &format!("{p}, asm"));
            [Compiled::ours(file, compiler, &[], &p.to_string()), Compiled::fiat(prime, compiler), with_assembly]
        });
        let mut in_rust = (prime.in_rust)(p).into_iter().map(|(_, job)| job);
        for (operation, function) in OPERATIONS.into_iter().zip(LOOPS) {
            let jobs = in_rust.next().into_iter().chain(compiled.as_flattened().iter().map(|own| own.job(function, p)));
            let times = race(jobs.collect());
            let mut cells = vec![name.to_string(), operation.into(), figure(times[0])];
            for (&[ours, fiat, with_assembly], ratios) in times[1..].as_chunks().0.iter().zip(&mut ratios) {
                ratios.push(fiat / ours);
                cells.extend([figure(ours), format!("{} ({})", figure(fiat), ratio(fiat / ours, Some(1.0)))]);
                cells.extend([figure(with_assembly), ratio(times[0] / with_assembly, Some(0.95))]);
            }
            row(&cells);
        }
        let times = race(in_rust.chain(compiled.iter().map(|[own, ..]| own.job("invert", p))).collect());
        inverses.push([name.to_string()].into_iter().chain(times.into_iter().map(figure)).collect::<Vec<_>>());
    }
    table("Products and squares against fiat-crypto's C", &["Compiler", "Geometric mean", "Least"]);
    for ((compiler, goal), ratios) in COMPILERS.into_iter().zip(ratios) {
        row(&[
            compiler.into(),
            ratio(mean(&ratios), Some(goal)),
            ratio(ratios.into_iter().fold(f64::MAX, f64::min), None),
        ]);
    }
    table("Inversion with no assembly, ns", &["Prime", "Rust", "gcc", "clang"]);
    inverses.iter().for_each(|cells| row(cells));
}
