//! The library's one error type.

/// Why an input or a request was refused. The message names the place and the cause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The vertices and edges do not make a graph.
    #[error("{0}")]
    Graph(String),
    /// The merges or splits do not make a tree over the graph's vertices.
    #[error("{0}")]
    Tree(String),
    /// A setting is out of range, or the method cannot serve a graph of this size.
    #[error("{0}")]
    Settings(String),
    /// The [observer](crate::progress::Progress) asked to stop.
    #[error("cancelled")]
    Cancelled,
}
