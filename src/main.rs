//! The `peelcut` program.

fn main() -> std::process::ExitCode {
    peelcut::cli::main()
}
