//! The page's views.

mod clicker;
mod compare;
mod cut;
mod exercise;
mod explore;
mod lab;
mod lessons;
mod picking;
mod preview;
mod schedule;
mod welcome;

pub use compare::Compare;
pub use cut::InsideCut;
pub use exercise::{Marking, Playing, Setting};
pub use explore::Explore;
pub use lab::Lab;
pub use lessons::{LESSONS, Lessons};
pub use preview::{FirstRows, ReadingOptions, reread};
pub use schedule::Schedule;
pub use welcome::{Welcome, use_welcome};
