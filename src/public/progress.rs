//! Watching a long computation, and cancelling it.
//!
//! | Function | When cancelled, gives |
//! |---|---|
//! | [`cluster_with`](crate::cluster_with) | [`Error::Cancelled`](crate::Error::Cancelled) |
//! | [`improve`](crate::improve) | [`Error::Cancelled`](crate::Error::Cancelled) |
//! | [`bound_with`](crate::bound_with) | a weaker bound, which is still proven |
//! | [`max_cut_with`](crate::max_cut_with) | the heaviest cut so far |
//!
//! ```
//! use std::sync::atomic::{AtomicBool, Ordering};
//!
//! use peelcut::progress::Progress;
//! use peelcut::{Error, Settings, cluster_with};
//! # let labels = ["cat", "lynx", "oak", "elm"].map(String::from).into();
//! # let pairs = [(0, 1, 1.0), (2, 3, 2.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
//! # let edges = pairs.map(|(i, j, weight)| peelcut::Edge { i, j, weight });
//! # let graph = peelcut::Graph::new(labels, edges.into())?;
//!
//! /// Prints each stage, until another thread raises the flag.
//! struct Watcher<'a>(&'a AtomicBool);
//!
//! impl Progress for Watcher<'_> {
//!     fn report(&mut self, stage: &str, fraction: f64) {
//!         println!("{stage}: {:.0}%", 100.0 * fraction);
//!     }
//!
//!     fn is_cancelled(&self) -> bool {
//!         self.0.load(Ordering::Relaxed)
//!     }
//! }
//!
//! let (settings, stop) = (Settings::default(), AtomicBool::new(false));
//! assert!(cluster_with(&graph, &settings, &mut Watcher(&stop)).is_ok());
//! stop.store(true, Ordering::Relaxed);
//! assert_eq!(cluster_with(&graph, &settings, &mut Watcher(&stop)), Err(Error::Cancelled));
//! # Ok::<(), Error>(())
//! ```

pub use crate::model::progress::{Progress, Silent};
