//! What the page and its Web Workers share. Only [`worker`] and [`envelope`] need a browser.

// The views' jobs are compiled here, and call this crate what the rest of their folder calls it.
extern crate self as peelcut_engine;

pub mod envelope;
pub mod examples;
pub mod job;
pub mod jobs;
pub mod protocol;
pub mod worker;

pub use peelcut::unstable::work::{
    About, Author, END, Shared, Work, document, exercise, link, marking, plane, prediction,
};

/// Takes the jobs, and nothing else, from the page's list of views.
macro_rules! views {
    ($($folder:ident: $($variant:ident($route:ident)),+ $(+ $jobs:ident)?;)*) => {
        $($(
            #[doc = concat!("The jobs of `www/src/views/", stringify!($folder), "`.")]
            pub mod $folder {
                pub mod $jobs;
            }
        )?)*

        /// The jobs of every view.
        pub const JOBS: &[&[crate::job::Handler]] = &[$($($folder::$jobs::JOBS,)?)*];
    };
}

#[path = "../../src/views/mod.rs"]
pub mod views;
