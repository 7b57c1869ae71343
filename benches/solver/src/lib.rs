//! The work that the benchmarks time. The same code runs natively and in the browser.

mod generated;
mod task;

use peelcut::{Graph, ReadOptions};
use wasm_bindgen::prelude::wasm_bindgen;

/// A graph to run tasks on.
#[wasm_bindgen]
pub struct Instance {
    graph: Graph,
}

/// What a task found.
#[wasm_bindgen]
pub struct Outcome {
    /// The score, cut or bound. A tree over similarities gives its Dasgupta's cost.
    pub value: f64,
    /// A hash of the tree or cut, for comparing platforms.
    pub digest: u32,
}

#[wasm_bindgen]
impl Instance {
    /// Reads a file, leaving out the column `ignore` if one is named.
    ///
    /// # Errors
    /// The file is refused.
    pub fn read(bytes: &[u8], ignore: Option<String>) -> Result<Self, String> {
        let mut options = ReadOptions::default();
        options.ignore.extend(ignore);
        let reading = peelcut::read(bytes, &options).map_err(|error| error.to_string())?;
        Ok(Self { graph: reading.graph })
    }

    /// Builds a graph from a recipe such as `table:200`, `random:800:48` or `clique:40:8`.
    ///
    /// # Errors
    /// There is no such recipe, or its graph is too large.
    pub fn generate(recipe: &str) -> Result<Self, String> {
        Ok(Self { graph: generated::graph(recipe)? })
    }

    /// Runs a task such as `relaxation`, `cut`, `cut-bound`, `bound:rev` or `best:cost-h`.
    ///
    /// # Errors
    /// There is no such task, or it refuses the graph.
    pub fn run(&self, task: &str, seed: u32) -> Result<Outcome, String> {
        task::run(&self.graph, task, seed).map_err(|error| error.to_string())
    }
}

impl Instance {
    /// The graph, for handing to another solver.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }
}
