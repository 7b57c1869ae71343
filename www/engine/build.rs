//! Says so when the workers are about to be built without SIMD.

fn main() {
    let has = |name, part| std::env::var(name).is_ok_and(|value| value.contains(part));
    if has("CARGO_CFG_TARGET_ARCH", "wasm32") && !has("CARGO_CFG_TARGET_FEATURE", "simd128") {
        println!(
            "cargo::warning=SIMD is off, so max-cut will be slow. RUSTFLAGS replaces the flags in \
             .cargo/config.toml: unset it, or build through scripts/, which keep both."
        );
    }
    println!("cargo::rerun-if-changed=build.rs");
}
