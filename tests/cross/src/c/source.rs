//! A test program as C. Each operand and each result is an array, even if of one entry.

use crate::program::{Program, Subject};

/// The type of an array's entries, as Rust has it, and their number.
type Array<'a> = (&'a str, usize);

fn is_optional(ty: &str) -> bool {
    ["Option<T>", "Root"].contains(&ty)
}

/// The arrays for a Rust type. Those of an `Option` are its verdict and its value.
fn arrays(ty: &str) -> Vec<Array<'_>> {
    let ty = ty.trim().trim_start_matches('&');
    if let Some(parts) = ty.strip_prefix('(') {
        parts.trim_end_matches(')').split(',').flat_map(arrays).collect()
    } else if let Some((entry, count)) = ty.strip_prefix('[').and_then(|inner| inner.split_once("; ")) {
        vec![(entry, count.trim_end_matches(']').parse().unwrap())]
    } else if is_optional(ty) {
        vec![("bool", 1), ("T", 1)]
    } else {
        vec![(ty, 1)]
    }
}

fn c_type(entry: &str) -> String {
    match entry.split_at(1) {
        ("T", _) => "T".into(),
        ("b", _) => "int".into(),
        (sign, bits) => format!("{}int{bits}_t", sign.trim_matches('i')),
    }
}

/// Its operands are `a`, `b` and `c`, and its results `out` and `rest`.
fn functions(index: usize, subject: &Subject) -> String {
    let operands = Vec::from_iter(["a", "b", "c"].into_iter().zip(subject.parameters.iter().flat_map(|ty| arrays(ty))));
    let results = Vec::from_iter(["out", "rest"].into_iter().zip(arrays(&subject.result)));
    let (mut parameters, mut declarations, mut reads, mut writes) =
        (Vec::new(), String::new(), String::new(), String::new());
    for &(name, (entry, count)) in results.iter().chain(&operands) {
        parameters.push(format!("{} *{name}", c_type(entry)));
        declarations += &format!("{} {name}[{count}]; ", c_type(entry));
    }
    for &(name, (entry, count)) in &operands {
        let each = match entry {
            "T" => format!(
                "{{ uint8_t bytes[T_BYTES]; read_bytes(bytes, T_BYTES); (void)T_from_le_bytes({name} + i, bytes); }}"
            ),
            // Any value but zero is true.
            "bool" => format!("{name}[i] = get() ? (i % 2 ? -256 : 2) : 0;"),
            _ => format!("read_bytes({name} + i, sizeof *{name});"),
        };
        reads +=
            &format!("for (size_t i = 0; i < {count}; i++) {each}\ntell_valgrind(SECRET, {name}, sizeof {name});\n");
    }
    for &(name, (entry, count)) in &results {
        let each = match entry {
            // Where there is no value, it must be zero. If it is not, too much is written.
            "T" if is_optional(&subject.result) => "if (out[0] || !T_is_zero(rest)) write_element(rest);".into(),
            "T" => format!("write_element({name} + i);"),
            "bool" => format!("put((uint8_t)({name}[i] >> 8 ? 2 : {name}[i]));"),
            _ => format!("write_bytes({name} + i, sizeof *{name});"),
        };
        writes += &format!(
            "tell_valgrind(PUBLIC, {name}, sizeof {name});\nfor (size_t i = 0; i < {count}; i++) {{ {each} }}\n"
        );
    }
    let arguments = Vec::from_iter(results.iter().chain(&operands).map(|(name, _)| *name)).join(", ");
    let (parameters, body) = (parameters.join(", "), subject.in_c.as_ref().expect("it is in a program of C"));
    format!(
        "APART void measured_{index}({parameters}) {{ {body} }}
APART void drive_{index}(void) {{\n{declarations}\n{reads}measured_{index}({arguments});\ndrive_resumes();\n{writes}}}\n"
    )
}

/// It includes its items from `items.h`.
pub fn of(program: &Program) -> String {
    let element = "static inline void write_element(const T *x) {
        uint8_t bytes[T_BYTES]; T_to_le_bytes(bytes, x); write_bytes(bytes, T_BYTES);
    }";
    let element = if program.items.contains("#define T_BYTES") { element } else { "" };
    let all = String::from_iter(program.subjects.iter().enumerate().map(|(index, subject)| functions(index, subject)));
    // A table of addresses would need more of the linker, and a `switch` may become a call of the compiler's library.
    let calls =
        String::from_iter((0..program.subjects.len()).map(|index| format!("if (*next == {index}) drive_{index}();\n")));
    format!(
        "#include \"main.c\"\n#include \"items.h\"\n{element}\n{all}
static void serve(void) {{\nfor (volatile uint8_t next[1]; (*next = get()) != 0xff;) {{\n{calls}}}\n}}\n"
    )
}
