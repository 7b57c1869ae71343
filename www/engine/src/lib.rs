//! What the page and its Web Workers share. Only [`worker`] and [`envelope`] need a browser.

pub mod envelope;
pub mod examples;
pub mod jobs;
#[cfg(feature = "read")]
pub mod open;
pub mod protocol;
pub mod theory;
pub mod worker;

pub use peelcut::unstable::work::{
    About, Author, END, Shared, Work, document, exercise, link, marking, plane, prediction,
};
