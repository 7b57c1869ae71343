//! The work that the benchmarks time. The same code runs natively and in the browser.

mod generated;
mod task;

use peelcut::{Graph, ReadOptions, Trace};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::prelude::wasm_bindgen;

const ALIKE: &str = ":alike";

/// A graph to run tasks on.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub struct Instance {
    graph: Graph,
    /// The text of a generated table. Each run reads it again, as a whole command would.
    table: Option<String>,
    /// The tree that a task starts from, if it needs one.
    tree: Option<Trace>,
}

/// What a task found.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
pub struct Outcome {
    /// The score, cut or bound. A tree over similarities gives its Dasgupta's cost.
    pub value: f64,
    /// A hash of the tree or cut, for comparing platforms.
    pub digest: u32,
}

#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
impl Instance {
    /// Reads a file, leaving out the column `ignore` if one is named.
    ///
    /// # Errors
    /// The file is refused.
    pub fn read(bytes: &[u8], ignore: Option<String>) -> Result<Self, String> {
        let mut options = ReadOptions::default();
        options.ignore.extend(ignore);
        let reading = peelcut::read(bytes, &options).map_err(|error| error.to_string())?;
        Ok(Self { graph: reading.graph, table: None, tree: None })
    }

    /// Builds a graph from a recipe such as `table:200`, `random:800:48` or `rows:3000:20`.
    ///
    /// # Errors
    /// There is no such recipe, or its graph is too large.
    pub fn generate(recipe: &str) -> Result<Self, String> {
        match generated::table(recipe) {
            Some(text) => {
                Ok(Self { table: Some(text.clone()), ..Self::read(text.as_bytes(), None)? })
            }
            None => Ok(Self { graph: generated::graph(recipe)?, table: None, tree: None }),
        }
    }

    /// Does what a task needs but is not timed for. A task that ends in `:alike` reads the weights
    /// as similarities, and `certify` starts from the tree of `best`.
    ///
    /// # Errors
    /// `best` refuses the graph.
    pub fn prepare(&mut self, task: &str) -> Result<(), String> {
        if task.ends_with(ALIKE) && self.graph.similarities().is_none() {
            self.graph = Graph::from_similarities(self.graph.clone());
        }
        if task.starts_with("certify") {
            let best = peelcut::cluster(&self.graph, &peelcut::Settings::default());
            self.tree = Some(best.map_err(|error| error.to_string())?);
        }
        Ok(())
    }

    /// Runs a task such as `relaxation`, `cut`, `cut-bound`, `bound:rev` or `best:cost-h`.
    ///
    /// # Errors
    /// There is no such task, or it refuses the graph.
    pub fn run(&self, task: &str, seed: u32) -> Result<Outcome, String> {
        let fresh =
            self.table.as_ref().map(|text| Self::read(text.as_bytes(), None)).transpose()?;
        let graph = &fresh.as_ref().unwrap_or(self).graph;
        let outcome = match &self.tree {
            Some(tree) => task::certified(graph, tree),
            None => task::run(graph, task.trim_end_matches(ALIKE), seed),
        };
        outcome.map_err(|error| error.to_string())
    }
}

impl Instance {
    /// The graph, for handing to another solver.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The text of a generated table, likewise.
    pub fn table(&self) -> Option<&str> {
        self.table.as_deref()
    }
}
