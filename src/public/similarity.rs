//! Networks whose edges mean "alike".
//!
//! [`Graph::from_similarities`](crate::Graph::from_similarities) makes the graph to cluster. `Best`
//! for Rev, `SparsestCut`, `Average`, `Single`, `Complete` and `Random` then take time and memory
//! that grow with the network's edges. The other methods need every pair, and refuse more than
//! 3,162 vertices.
//!
//! ```
//! use peelcut::{Edge, Graph, Method, Settings, cluster, similarity};
//!
//! // A chain of friends.
//! let edges = (0..7).map(|i| Edge { i, j: i + 1, weight: 1.0 }).collect();
//! let network = Graph::new((0..8).map(|vertex| vertex.to_string()).collect(), edges)?;
//!
//! let graph = Graph::from_similarities(network.clone());
//! let run = cluster(&graph, &Settings::new(Method::SparsestCut))?;
//! let scores = similarity::Scores::of(&network, &run)?;
//! assert_eq!((scores.dasgupta, scores.moseley_wang), (24.0, 32.0));
//!
//! let bound = similarity::bound(&network, None);
//! assert_eq!((bound.dasgupta, bound.moseley_wang), (20.0, 36.0));
//! # Ok::<(), peelcut::Error>(())
//! ```

pub use crate::bounds::similarity_bound as bound;
pub use crate::model::SimilarityScores as Scores;
