//! The library's public modules. They only name what the other folders define.

pub mod limits;
pub mod progress;
pub mod steps;
#[cfg(feature = "unstable")]
pub mod unstable;
