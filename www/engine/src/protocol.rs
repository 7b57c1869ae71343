//! The messages between the page and a worker. A job and its results travel inside them as bytes.

use peelcut::{Edge, Graph};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Edges travel in pieces of this many, so that no one message holds up the page.
pub const EDGES_A_MESSAGE: usize = 100_000;

/// A kind of worker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Program {
    /// Clusters, bounds and packs.
    Solver,
    /// Reads files. It is the larger, so it is fetched only with the first file.
    Reader,
}

impl Program {
    /// Its name in the page's `meta` elements, and in messages.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solver => "solver",
            Self::Reader => "reader",
        }
    }
}

/// From the page.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Some edges of the next graph.
    Edges(Vec<Edge>),
    /// What completes that graph.
    Graph {
        /// The names of its vertices.
        labels: Vec<String>,
        /// Whether its edges are similarities.
        is_alike: bool,
    },
    /// The next graph, which is that of a table and so travels as its cells.
    Table(Box<Graph>),
    /// Something to do with the graph.
    Run {
        /// The name of the job's type.
        name: String,
        /// The encoded job.
        #[serde(with = "serde_bytes")]
        job: Vec<u8>,
    },
}

/// From a worker.
#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// It has the job, and so is alive.
    Started,
    /// What it is doing, and the share that is done.
    Progress(String, f64),
    /// An encoded update.
    Update(#[serde(with = "serde_bytes")] Vec<u8>),
    /// The encoded output, which ends the job.
    Done(#[serde(with = "serde_bytes")] Vec<u8>),
    /// Why the job ends without one.
    Refused(String),
}

/// A value as bytes.
///
/// # Errors
/// The value cannot be serialised.
pub fn encode(value: &impl Serialize) -> Result<Vec<u8>, String> {
    postcard::to_allocvec(value).map_err(|error| error.to_string())
}

/// The value that [`encode`] was given.
///
/// # Errors
/// The bytes are those of another type.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, String> {
    postcard::from_bytes(bytes).map_err(|error| error.to_string())
}
