//! Objective-based hierarchical clustering of weighted graphs, where heavier means more different.
//!
//! A binary tree over a [`Graph`] is judged by one of two [objectives](Objective). Rev rewards
//! separating heavy pairs while their cluster is still large, and Cost_H charges each pair for its
//! depth. [`cluster`] builds a tree, and [`bound`] proves how good any tree could be.
//!
//! ```
//! use peelcut::{Edge, Graph, Method, Objective, Settings, bound, cluster};
//!
//! // Two close pairs that are far from each other. A missing pair weighs 0.
//! let labels = ["cat", "lynx", "oak", "elm"].map(String::from).into();
//! let pairs = [(0, 1, 1.0), (2, 3, 1.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
//! let graph = Graph::new(labels, pairs.map(|(i, j, weight)| Edge { i, j, weight }).into())?;
//!
//! let run = cluster(&graph, &Settings::new(Method::Best))?;
//! assert_eq!(run.score().rev, 84.0);
//! assert_eq!(bound(&graph, Objective::Rev), 84.0); // so no tree is better
//!
//! // Leaves are 0..n and merge k makes node n + k, as in SciPy.
//! let tree = run.tree()?;
//! let merges: Vec<_> = tree.merges().iter().map(|merge| (merge.left, merge.right)).collect();
//! assert_eq!(merges, [(0, 1), (2, 3), (4, 5)]);
//! # Ok::<(), peelcut::Error>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | build a tree | [`cluster`], with a [`Method`] in its [`Settings`] |
//! | score a tree of your own | [`Tree::new`], [`Tree::score`] |
//! | bound the optimum | [`bound`] |
//! | split a graph once | [`max_cut`], [`max_cut_upper_bound`] |
//! | list the parameter rows behind the ratio 0.71604 | [`schedule`] |
//! | read a file | `read` for a graph, `read_tree` for Newick or a SciPy linkage |
//!
//! The objectives and the peeling methods follow Rahgoshay and Salavatipour, *Hierarchical
//! Clustering: New Bounds and Objective*, [arXiv:2111.06863](https://arxiv.org/abs/2111.06863).
//!
//! A graph has at most 10,000 vertices and 5 million weighted pairs. Results depend on the graph,
//! the settings and the seed, never on the clock. The `serde` forms carry values between programs
//! built from one version, and are not a file format.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `read` | `read` and `read_tree` |
//! | `cli` (default) | `read`, and the `peelcut` program |

mod bounds;
mod formats;
mod maxcut;
mod methods;
mod model;
mod picture;

pub use bounds::bound;
pub use formats::{
    Column, ColumnRole, Duplicates, Format, Metric, ReadError, ReadOptions, Reading, TreeReading,
};
#[cfg(feature = "read")]
pub use formats::{read, read_tree};
pub use maxcut::{Cut, max_cut, max_cut_upper_bound};
pub use methods::schedule::{Row, schedule};
pub use methods::{Finish, Method, Settings, cluster};
pub use model::{Edge, Error, Graph, Merge, Objective, Score, Trace, Tree};

/// What the page and the command line need beyond the library. It may change in any release.
#[doc(hidden)]
pub mod internal {
    // The model
    pub use crate::model::graph::{MAX_PAIRS, MAX_VERTICES, MAX_WEIGHT};
    pub use crate::model::progress::{Progress, Silent};
    pub use crate::model::seeded::{Generator, generator};
    pub use crate::model::trace::{
        Branch, Cluster, Decision, Origin, Plan, Reason, Span, Split, Step, Tally,
    };

    // Methods
    pub use crate::methods::schedule::{Chain, chain};
    pub use crate::methods::{
        DEFAULT_GAMMA, DEFAULT_R_STAR, PeelPoint, cluster_with, expected_random_rev, improve,
        peel_outcome, peel_profile,
    };

    // Max-cut and bounds
    pub use crate::bounds::{Bound, Proof, bound_with, quick_bound};
    pub use crate::maxcut::{Anatomy, anatomy, max_cut_with, relaxation_value};

    // Formats
    #[cfg(feature = "read")]
    pub use crate::formats::looks_like_tree;
    pub use crate::formats::{
        MAX_BYTES, Remedy, SimilarityScores, read_typed, similarity_scores, write_clusters,
        write_edge_csv, write_edge_list, write_graphml, write_linkage, write_newick, write_steps,
    };

    // Pictures
    pub use crate::picture::*;
}
