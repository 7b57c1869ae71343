//! What the page and its Web Workers share. Only [`worker`] and [`envelope`] need a browser.

pub mod document;
pub mod envelope;
pub mod examples;
pub mod jobs;
pub mod link;
#[cfg(feature = "read")]
pub mod open;
pub mod plane;
pub mod protocol;
mod shared;
mod work;
pub mod worker;

pub use shared::Shared;
pub use work::{About, Author, END, Work};
