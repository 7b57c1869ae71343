//! What everything else is built on: graphs, trees, their scores, and the steps between them.

mod error;
pub(crate) mod graph;
mod heights;
mod leaf_order;
pub(crate) mod named;
mod objective;
pub(crate) mod progress;
pub(crate) mod seeded;
mod similarity;
pub(crate) mod sum;
pub(crate) mod table;
pub(crate) mod trace;
mod tree;
pub(crate) mod visibility;

pub use error::Error;
pub use graph::{Edge, Graph};
pub use heights::Heights;
pub use objective::{Objective, Score};
pub use similarity::SimilarityScores;
pub use trace::Trace;
pub use tree::{Merge, Tree};
