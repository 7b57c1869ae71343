//! The library's public modules. They name and combine what the other folders define.

pub mod flat;
pub mod limits;
pub mod progress;
pub mod similarity;
pub mod steps;
pub mod table;
#[cfg(feature = "unstable")]
pub mod unstable;
pub mod write;
