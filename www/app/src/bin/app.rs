//! The page, and the workers that share its wasm module.

fn main() {
    playground::start();
}
