//! The steps of a [`Trace`](crate::Trace), each with its reason and its effect.
//!
//! ```
//! use peelcut::steps::Reason;
//! use peelcut::{Edge, Graph, Method, Settings, cluster};
//!
//! let edges = (1..5).map(|j| Edge { i: 0, j, weight: 1.0 }).collect();
//! let star = Graph::new(["hub", "a", "b", "c", "d"].map(String::from).into(), edges)?;
//! let run = cluster(&star, &Settings::new(Method::Peel))?;
//!
//! // The hub is peeled first, because its degree reaches the threshold.
//! let step = run.steps()[0];
//! assert!(matches!(step.reason, Reason::Peel { degree, threshold, .. } if degree >= threshold));
//! let split = step.split.expect("only a branch splits nothing");
//! assert_eq!(run.members(split.sides[0].span), [0]);
//!
//! // That cuts a weight of 4 in a cluster of 5.
//! assert_eq!(split.gain().rev, 20.0);
//! assert_eq!(run.tally(1).banked.rev, 20.0);
//! # Ok::<(), peelcut::Error>(())
//! ```

pub use crate::model::trace::{Branch, Cluster, Reason, Span, Split, Step, Tally};
