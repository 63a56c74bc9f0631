//! Seeded edits to the text of generated files. One that `verify` accepts is compiled, and must change no result.

use crate::Folder;
use oracle::Random;
use std::ops::Range;
use std::process::Command;

/// Prints what `run` gives for every pair of some numbers: runs of ones and zeros, and random ones.
const DRIVER: &str = "
    fn main() {
        let mut state = 1u64;
        let mut word = |kind: u64| {
            state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            [0, !0, !0 << (state >> 58), !0 >> (state >> 58), state, !(state >> 59)][((kind ^ state >> 40) % 6) as usize]
        };
        let mut values = vec![[0u64; 4], [!0; 4]];
        values.extend((0..70).map(|kind| [(); 4].map(|()| word(kind))));
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            println!(\"{:?}\", run(a, b));
        }
    }";

const OF_TYPE: &str = "
    fn run(a: &[u64; 4], b: &[u64; 4]) -> impl std::fmt::Debug {
        let [x, y] = [a, b].map(|own| m::T::from_le_bytes_reduced(own.map(u64::to_le_bytes).as_flattened()));
        let sums = [m::T::sum_of_products(&[x, y], &[y, y]), m::T::sum_of_products(&[x; 3], &[y; 3])];
        ([x * y, x + y, x - y, x.square(), x.mul_small(b[0] as u32), m::f(x, y), x.invert_or_zero()], sums, x == y)
    }";

/// Its loop has a state, a fixed value, a stream of each kind and a table, and it calls another formula.
const WITH_LOOPS: &str = "
    pub struct Pair { a: T, b: T }
    impl Pair {
        #[formula] fn mix(&mut self, by: &T) { (self.a, self.b) = (self.a * by + self.b, self.b.square() - self.a); }
    }
    #[formula] pub fn f(a: T, b: T) -> T {
        let (mut pair, keys, flags) = (Pair { a, b }, [a + b, a, b], [a == b, a.is_zero() | b.is_zero(), !a.is_zero()]);
        for turn in 0..7 {
            pair.mix(&(keys[turn % 3] + T::from_u64(turn as u64) * b));
            T::swap(&mut pair.a, &mut pair.b, flags[turn % 3]);
        }
        T::select(&pair.a, &pair.b.invert_or_zero(), flags[1])
    }";

const WITH_TOWER: &str = r#"
    #[extension("u^2 + 1")] pub struct E1([T; 2]);
    #[extension("v^2 - u - 2")] pub struct E2([E1; 2]);
    pub fn f(a: T, b: T) -> T {
        let (x, y) = (E2([E1([a, b]), E1([a + b, a - b])]), E2([E1([b, a * b]), E1([a, a])]));
        (x * y + x.square() - y * x.0[0] * a).0.iter().flat_map(|own| own.0).fold(a, |sum, term| sum * b + term)
    }"#;

const WITH_TRANSFORM: &str = "
    #[transform(len = 16, negacyclic)] pub struct Ntt;
    pub fn f(a: T, b: T) -> T {
        let mut x = core::array::from_fn(|nth| if nth % 3 == 0 { a } else { b });
        Ntt::forward(&mut x);
        let y = x;
        Ntt::mul(&mut x, &y);
        Ntt::inverse(&mut x);
        x.iter().fold(a, |sum, term| sum * b + term)
    }";

/// Items, and a function that uses them. Each has code for this processor only, so that every edit could matter.
fn subjects() -> Vec<(String, &'static str)> {
    let ty = |arguments: &str| {
        let formula = "#[formula] pub fn f(a: T, b: T) -> T { (a + b) * (a - b) + b * b * T::from_u64(5) }";
        (format!("#[ring({arguments}, targets = \"64-bit\")] pub mod m {{ pub struct T; {formula} }}"), OF_TYPE)
    };
    let with_loops = format!("#[ring(65521, targets = \"64-bit\")] pub mod m {{ pub struct T; {WITH_LOOPS} }}");
    let reducer = |arguments: &str, signature: &str, run| {
        (format!("#[reduce({arguments}, targets = \"64-bit\")] fn f{signature};"), run)
    };
    vec![
        ty("2^130 - 5"),
        ty("0xb7e1_5162_8aed_2a6a_bf71_5881, asm"),
        ty("2^61 - 1, limb = 16, unroll = false"),
        (with_loops, OF_TYPE),
        (format!("#[field(998244353, targets = \"64-bit\")] pub mod m {{ pub struct T; {WITH_TRANSFORM} }}"), OF_TYPE),
        (
            format!(
                "#[ring(0x7e1_5162_8aed_2a6a_bf71_5881_0123_4567_89ab_cdef_0123_4567, asm, targets = \"64-bit\")] pub mod m {{ pub struct T; {WITH_TOWER} }}"
            ),
            OF_TYPE,
        ),
        reducer(
            "2^127 - 1, asm",
            "(x: &[u64; 4]) -> [u64; 2]",
            "fn run(a: &[u64; 4], _: &[u64; 4]) -> [u64; 2] { f(a) }",
        ),
        reducer(
            "3329",
            "(x: i64) -> (i64, u16)",
            "fn run(a: &[u64; 4], b: &[u64; 4]) -> (i64, u16) { f((a[0] ^ b[1]) as i64) }",
        ),
        reducer("7, lanes = 4", "(x: u64) -> u64", "fn run(a: &[u64; 4], b: &[u64; 4]) -> u64 { f(a[0] ^ b[1]) }"),
        reducer(
            "10^18 + 9, limb = 32",
            "(x: &[u64]) -> u64",
            "fn run(a: &[u64; 4], b: &[u64; 4]) -> u64 { f(&[*a, *b].concat()) }",
        ),
    ]
}

/// The names and numbers of `line`.
fn words(line: &str) -> Vec<Range<usize>> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let starts = line.char_indices().filter(|&(at, c)| is_word(c) && !line[..at].ends_with(is_word));
    starts.map(|(at, _)| at..line[at..].find(|c| !is_word(c)).map_or(line.len(), |len| at + len)).collect()
}

/// `line` with one small change, or nothing if the kind that was picked does not suit it.
fn edited(line: &str, neighbour: &str, random: &mut Random) -> Option<String> {
    const PAIRS: [[&str; 2]; 12] = [
        [">>", "<<"],
        [" & ", " | "],
        [" | ", " ^ "],
        ["wrapping_add", "wrapping_sub"],
        ["add_carry", "sub_borrow"],
        ["adcx", "adox"],
        ["adc ", "add "],
        ["u64", "u32"],
        ["let ", "#[cfg(windows)] let "],
        ["inout", "in"],
        [" + ", " - "],
        ["true", "false"],
    ];
    let pick = |line: &str, random: &mut Random| {
        Some(words(line))
            .filter(|all| !all.is_empty())
            .map(|all| all[random.within(0..=all.len() as u32 - 1) as usize].clone())
    };
    let place = pick(line, random)?;
    let with = |new: &str| format!("{}{new}{}", &line[..place.start], &line[place.end..]);
    let word = &line[place.clone()];
    match random.within(0..=9) {
        0 => Some(String::new()),
        1..=3 => {
            let [a, b] = random.pick(&PAIRS);
            Some(if line.contains(a) { line.replacen(a, b, 1) } else { line.replacen(b, a, 1) })
        }
        // The last digit of a number, or of a name such as `sum2`.
        4..=7 => {
            let last = word.chars().last()?.to_digit(if word.starts_with("0x") { 16 } else { 10 })?;
            Some(with(&format!("{}{:x}", &word[..word.len() - 1], last ^ 1)))
        }
        _ => Some(with(&neighbour[pick(neighbour, random)?])).filter(|_| !word.starts_with(char::is_uppercase)),
    }
    .filter(|new| new != line)
}

/// What the program prints, unless it does not build.
fn results(folder: &Folder, code: &str, run: &str) -> Option<Vec<u8>> {
    folder.write("program.rs", format!("{code}{run}{DRIVER}"));
    let rustc =
        Command::new("rustc").args(["--edition=2024", "-Awarnings", "program.rs"]).current_dir(&folder.0).output();
    rustc.unwrap().status.success().then(|| Command::new(folder.0.join("program")).output().unwrap().stdout)
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_edit_that_changes_a_result_is_rejected() {
    let (folder, mut random, mut rejected) = (Folder::new("edits"), Random::new(18), 0);
    let count = 2 * oracle::effort::seeds();
    for (item, run) in subjects() {
        folder.write("items.rs", &item);
        let code = folder.run(&["code", "--file", "items.rs"]);
        let (right, lines) = (results(&folder, &code, run).unwrap(), Vec::from_iter(code.lines()));
        assert!(!right.is_empty());
        // Most edits go to the code that is proved, which comes first, and few to the docs.
        let proved = lines.iter().position(|line| line.contains("const ZERO")).unwrap_or(lines.len());
        let edits = std::iter::repeat_with(|| {
            let end = if random.one_in(8) { lines.len() } else { proved };
            let at = random.within(6..=end as u32 - 1) as usize;
            let is_wanted = !lines[at].trim_start().starts_with("///") || random.one_in(6);
            Some((at, edited(lines[at], lines[at - 1], &mut random).filter(|_| is_wanted)?))
        });
        for (at, line) in edits.flatten().take(count) {
            let text = [&lines[..at], &[&line], &lines[at + 1..]].concat().join("\n");
            folder.write("edited.rs", &text);
            let output = folder.command(&["verify", "edited.rs"]).output().unwrap();
            let edit = format!("{item}\n-{}\n+{line}\n{}", lines[at], String::from_utf8_lossy(&output.stderr));
            match output.status.code() {
                Some(0) => assert!(results(&folder, &text, run).is_none_or(|own| own == right), "{edit}"),
                Some(1) => rejected += 1,
                _ => panic!("{edit}"),
            }
        }
    }
    println!("{rejected} of {} edits were rejected", count * subjects().len());
}

#[test]
fn an_edit_of_a_schedule_or_a_twiddle_is_rejected() {
    let folder = Folder::new("twiddles");
    let transforms = "#[transform(len = 16)] struct Fixed; #[transform] struct Plan;";
    folder.write(
        "items.rs",
        format!("#[field(998244353, simd, targets = \"64-bit\")] mod m {{ struct T; {transforms} }}"),
    );
    let code = folder.run(&["code", "--file", "items.rs"]);
    for (old, new, reason) in [
        ("= [0xffff_ffff_ffff_fffe", "= [0xffff_ffff_ffff_ffee", "level 4 of the forward transform"),
        ("= *b\"", "= *b\"0", "a twiddle is wrong"),
        ("super::inverse_sub(&y, &x)", "super::inverse_sub(&x, &y)", "the generator has `y` here"),
        ("#[transform(len = 16, root", "#[transform(len = 8, root", "needs a root of unity of the order 8"),
    ] {
        assert!(code.contains(old), "{old}");
        folder.write("edited.rs", code.replacen(old, new, 1));
        let errors = String::from_utf8(folder.command(&["verify", "edited.rs"]).output().unwrap().stderr).unwrap();
        assert!(errors.contains(reason), "{errors}");
    }
    folder.write("old.rs", code.replace("wrapping_add", "wrapping_sub"));
    folder.run(&["upgrade", "old.rs"]);
    assert!(folder.read("old.rs") == code);
}
