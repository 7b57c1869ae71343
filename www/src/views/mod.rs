//! The page's views.

mod breaking;
mod clicker;
mod compare;
mod cut;
mod editor;
mod exercise;
mod explore;
mod lab;
mod lessons;
mod preview;
mod proofs;
mod schedule;
mod welcome;

pub use breaking::Break;
pub use compare::Compare;
pub use cut::InsideCut;
pub use exercise::{Marking, Playing, Setting};
pub use explore::Explore;
pub use lab::Lab;
pub use lessons::{LESSONS, Lessons};
pub use preview::{FirstRows, ReadingOptions};
pub use proofs::{CLAIMS, Proofs, claims_of, objective_of};
pub use welcome::{Welcome, use_welcome};
