//! `store FILE` writes values, `check FILE` reads them back, and `commands OLD NEW` compares two builds of the command.

mod command_lines;
mod commands;
mod runtime;
mod store;

use reduce_runtime::simd::Backend;
use store::Store;

mod from_macros {
    include!("../items.rs");
    include!("uses.rs");
}

mod from_build_script {
    include!(concat!(env!("OUT_DIR"), "/items.rs"));
    include!("uses.rs");
}

mod from_the_release {
    include!(env!("GENERATED_BY_A18317D"));
    include!("uses.rs");
}

fn use_everything(store: &mut Store) {
    for backend in Backend::ALL.iter().filter(|backend| backend.make_current()) {
        assert!(backend.is_available() && Backend::current() == *backend);
        from_macros::use_all(store);
        from_build_script::use_all(store);
        from_the_release::use_all(store);
        runtime::use_all(store).unwrap();
    }
    commands::use_library();
}

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [verb, path] => Store::run(verb, path, use_everything),
        [verb, old, new] if verb == "commands" => commands::compare(old, new),
        _ => panic!("see ../run for how this is called"),
    }
}
