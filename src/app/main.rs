//! The page, compiled to WebAssembly.

fn main() {
    keyeq::app::main();
}
