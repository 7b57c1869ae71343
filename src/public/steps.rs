//! The steps of a [`Trace`](crate::Trace), each with its reason and its effect.

pub use crate::model::trace::{Branch, Cluster, Reason, Span, Split, Step, Tally};
