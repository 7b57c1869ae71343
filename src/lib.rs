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
//! | follow its steps and their reasons | [`steps`] |
//! | watch or cancel a long run | [`progress`] |
//! | cut it into flat clusters, choose how many, and describe them | [`flat`] |
//! | undo its highest splits | [`Trace::flat_clusters`], by one of the [`Heights`] |
//! | put alike leaves side by side | [`Trace::with_alike_neighbours`] |
//! | write it as Newick, a SciPy linkage or SVG | [`mod@write`] |
//! | score or improve a tree of your own | [`Tree::new`], [`Tree::score`], [`improve`] |
//! | bound the optimum | [`bound`], or [`bound_with`] to learn the proof |
//! | cluster a network whose edges mean "alike" | [`similarity`] |
//! | cluster rows of features | [`table`] |
//! | split a graph once | [`max_cut`], [`max_cut_upper_bound`] |
//! | list the parameter rows behind the ratio 0.71604 | [`schedule`] |
//! | read a file | `read` for a graph, `read_tree` for Newick or a SciPy linkage |
//!
//! The objectives and the peeling methods follow Rahgoshay and Salavatipour, *Hierarchical
//! Clustering: New Bounds and Objective*, [arXiv:2111.06863](https://arxiv.org/abs/2111.06863).
//!
//! A graph has [at most](limits) 10,000 vertices and 5 million weighted pairs. Results depend on
//! the graph, the settings and the seed, never on the clock. The `serde` forms carry values between
//! programs built from one version, and are not a file format.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `read` | `read` and `read_tree` |
//! | `cli` (default) | `read`, and the `peelcut` program |
//! | `unstable` | What only Peelcut's own page needs. It may change in any release |

// Without its feature, nothing uses what only the page needs.
#![cfg_attr(not(feature = "unstable"), allow(dead_code, unused_imports))]

mod bounds;
#[cfg(feature = "cli")]
pub mod cli;
mod cutting;
mod formats;
mod maxcut;
mod methods;
mod model;
mod picture;
mod public;
mod theory;
#[cfg(any(feature = "cli", feature = "unstable"))]
mod work;

pub use bounds::{Bound, Proof, bound, bound_with};
pub use formats::{
    Column, ColumnRole, Duplicates, Format, Header, Metric, ReadError, ReadOptions, Reading,
    TableLayout, TreeReading,
};
#[cfg(feature = "read")]
pub use formats::{read, read_tree};
pub use maxcut::{Cut, max_cut, max_cut_upper_bound, max_cut_with};
pub use methods::schedule::{Row, schedule};
pub use methods::{Finish, Method, Settings, cluster, cluster_with, improve};
pub use model::{Edge, Error, Graph, Heights, Merge, Objective, Score, Trace, Tree};
#[cfg(feature = "unstable")]
pub use public::unstable;
pub use public::{flat, limits, progress, similarity, steps, table, write};
