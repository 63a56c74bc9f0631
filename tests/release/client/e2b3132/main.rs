//! What this release added. It is called as `../src/main.rs` is.

mod additions;
#[path = "../src/command_lines.rs"]
mod command_lines;
mod runtime;
#[path = "../src/store.rs"]
mod store;

use reduce_runtime as renamed_runtime;
use reduce_runtime::simd::Backend;
use store::Store;

mod from_macros {
    include!("items.rs");
    include!("uses.rs");
}

mod from_the_command {
    include!("../../generated.rs");
    include!("uses.rs");
}

mod from_the_release {
    include!(env!("GENERATED_BY_E2B3132"));
    include!("uses.rs");
}

/// Released command lines, with the status that each exits with. Each build verifies only what it has generated.
const COMMANDS: [(&str, i32); 12] = [
    ("code 2^255 - 19 --asm --target 64-bit --target wasm32 --tests --output asm.rs", 0),
    ("code 3329 --field --rust 1.85 --with full --with serde=\"hex\" --target msp430 --output old.rs", 0),
    ("verify asm.rs", 0),
    ("verify old.rs", 0),
    ("verify generated.rs", 0),
    ("verify client/e2b3132/items.rs", 1),
    ("verify", 2),
    ("code 7 --with unknown", 1),
    ("code 7 --target unknown", 2),
    ("explain 7 --target msp430", 0),
    ("explain 2^130 - 5 --field --asm --with montgomery --json --target 64-bit", 0),
    ("explain --file client/e2b3132/items.rs --json", 0),
];

fn use_everything(store: &mut Store) {
    for _ in Backend::ALL.iter().filter(|backend| backend.make_current()) {
        from_macros::use_all(store);
        from_the_command::use_all(store);
        from_the_release::use_all(store);
        runtime::use_all(store).unwrap();
    }
}

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [verb, path] => Store::run(verb, path, use_everything),
        [verb, old, new] if verb == "commands" => {
            COMMANDS.iter().for_each(|(line, status)| command_lines::compare(old, new, line, *status));
        }
        _ => panic!("see ../../run for how this is called"),
    }
}
