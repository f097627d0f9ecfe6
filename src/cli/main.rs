//! The command line `keyeq`.

fn main() -> std::process::ExitCode {
    keyeq::cli::main()
}
