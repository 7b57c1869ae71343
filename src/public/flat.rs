//! Flat clusters that mean something: where to cut a tree, into how many, and what comes of it.
//!
//! Rev rewards parting a far-off vertex from all the others first. So a nearly optimal tree often
//! starts with outliers, and its highest splits make useless clusters. The cut
//! [by gain](CutBy::Gain) takes out the branches that lower the *scatter* most, wherever they are.
//! A cluster's scatter is the sum of w² over its pairs, divided by its size. For points, that is
//! the sum of squares around their mean.
//!
//! ```
//! use peelcut::flat::{CutBy, FlatCut, Survey, cut};
//! use peelcut::{Edge, Graph, Method, Settings, cluster};
//!
//! // Two groups on a line, and a stray.
//! let at = [0.0_f64, 0.1, 0.2, 0.3, 5.0, 5.1, 5.2, 5.3, 11.0];
//! let edge = |i: usize, j: usize| Edge { i: i as u32, j: j as u32, weight: at[j] - at[i] };
//! let edges = (0..9).flat_map(|j| (0..j).map(move |i| edge(i, j))).collect();
//! let graph = Graph::new(at.map(|x| x.to_string()).into(), edges)?;
//! let run = cluster(&graph, &Settings::new(Method::Average))?;
//!
//! let level = cut(&graph, &run, FlatCut::new(2, CutBy::Distance))?;
//! assert_eq!(level.sizes(), [8, 1]);
//! let by_gain = cut(&graph, &run, FlatCut::new(2, CutBy::Gain))?;
//! assert_eq!(by_gain.numbers(), [1, 1, 1, 1, 2, 2, 2, 2, 2]);
//! assert!(by_gain.explained() > level.explained());
//!
//! let survey = Survey::new(&graph, &run, FlatCut::new(FlatCut::SUGGESTED, CutBy::Gain))?;
//! assert_eq!(survey.suggested().clusters.count(), 3);
//! # Ok::<(), peelcut::Error>(())
//! ```
//!
//! To cut at a height, take the count from [`Trace::count_at`](crate::Trace::count_at).

pub use crate::cutting::{
    Candidate, Clusters, Contingency, CutBy, FlatCut, Remark, Silhouette, Survey, Trait,
    adjusted_rand_index, cut, describe, shows_groups, silhouette, traits,
};
