//! The `reduce-gen` command.

fn main() -> std::process::ExitCode {
    reduce_gen::__cli::main()
}
