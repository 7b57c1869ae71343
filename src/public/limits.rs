//! The largest input that is accepted. Anything larger gets an error that names the limit.
//!
//! [`Method::max_vertices`](crate::Method::max_vertices) gives a method's own limit.
//!
//! ```
//! use peelcut::{Graph, Method, limits};
//!
//! let names = |count: usize| (0..count).map(|vertex| vertex.to_string()).collect();
//! assert!(Graph::new(names(limits::MAX_VERTICES), Vec::new()).is_ok());
//! assert!(Graph::new(names(limits::MAX_VERTICES + 1), Vec::new()).is_err());
//! assert_eq!(Method::Exact.max_vertices(), 21);
//! ```

pub use crate::formats::MAX_BYTES;
pub use crate::model::graph::{MAX_PAIRS, MAX_VERTICES, MAX_WEIGHT};
