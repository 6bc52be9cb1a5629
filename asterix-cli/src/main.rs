//! The `asterix` program, with every shipped category.

fn main() -> std::process::ExitCode {
    asterix_cli::run(asterix_categories::catalog())
}
