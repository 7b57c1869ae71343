//! The lessons, in the order in which they build on each other.

#![expect(clippy::unnecessary_wraps, reason = "every page's writer has one signature")]

mod clique;
mod cost;
mod objectives;
mod outliers;
mod peeling;
mod random;
mod ratios;
mod schedule;

use super::lesson::Lesson;

pub const LESSONS: &[Lesson] = &[
    objectives::LESSON,
    random::LESSON,
    clique::LESSON,
    peeling::LESSON,
    cost::LESSON,
    schedule::LESSON,
    ratios::LESSON,
    outliers::LESSON,
];
