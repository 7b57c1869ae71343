//! Runs the opening example ahead of time, so that the first view need not download the solver.

use std::error::Error;
use std::path::PathBuf;

use peelcut_engine::examples::{EXAMPLES, Shape};
use peelcut_engine::{Shared, link};

fn main() -> Result<(), Box<dyn Error>> {
    let work = EXAMPLES[0].work(Shape::default())?;
    let trace = Shared::new(
        peelcut::cluster(&work.graph, &work.settings)?.with_alike_neighbours(&work.graph)?,
    );
    let work = work.with_run(work.settings.method, trace);
    let packed = link::pack(&work).ok_or("the opening example is too large to pack")?;
    std::fs::write(PathBuf::from(std::env::var("OUT_DIR")?).join("opening.txt"), packed)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
