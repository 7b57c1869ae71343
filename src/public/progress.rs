//! Watching a long computation.

pub use crate::model::progress::{Progress, Silent};
