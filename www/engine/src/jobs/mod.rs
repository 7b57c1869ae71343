//! The jobs that belong to no one view. A view's own are in its folder, and under [`crate::views`].

mod certify;
mod cluster;
mod open;
mod optimum;
mod packing;
mod table;
mod takeover;
mod warm_up;

pub use self::certify::{Certify, CertifyCost, Limit, QUICKLY_EXACT};
pub use self::cluster::Cluster;
pub use self::open::{Open, Opened};
pub use self::optimum::{FindOptimum, ProveTree, Proven};
pub use self::packing::{PackDocument, PackEdges, UnpackEdges};
pub use self::table::{MeasureDocument, READ_AS, Remeasure, Remeasured, TableChange};
pub use self::takeover::{Continue, Task};
pub use self::warm_up::WarmUp;
use crate::job::Handler;

/// The solver's share of them.
pub const SOLVER_JOBS: &[&[Handler]] = &[
    certify::JOBS,
    cluster::JOBS,
    optimum::JOBS,
    packing::JOBS,
    table::JOBS,
    takeover::JOBS,
    warm_up::JOBS,
];
/// The reader's share.
pub const READER_JOBS: &[Handler] = open::JOBS;
