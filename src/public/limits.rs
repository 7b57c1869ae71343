//! The largest input that is accepted.

pub use crate::formats::MAX_BYTES;
pub use crate::model::graph::{MAX_PAIRS, MAX_VERTICES, MAX_WEIGHT};
