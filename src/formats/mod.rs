//! Files in and out: bytes to a graph or a tree, and back to text.
//!
//! Everything outside [`read`] is light enough for the page's main module.

// Without the readers, only the text pane uses what they share.
#![cfg_attr(not(feature = "read"), allow(dead_code))]

mod choice;
mod draft;
mod error;
mod format;
mod layout;
mod measured;
mod missing;
mod number;
mod options;
mod pairs;
mod positions;
#[cfg(feature = "read")]
mod read;
mod reading;
mod similarity;
mod typed;
mod wording;
mod write;

pub use choice::{Alternative, Choice};
pub use error::{ReadError, Remedy};
pub use format::Format;
pub use layout::{Column, ColumnRole, Preview, TableLayout, Weighing};
pub use measured::{dominant_feature, table_account, table_notes, table_preview, table_summary};
pub use options::{Duplicates, Header, Metric, ReadOptions};
#[cfg(feature = "read")]
pub use read::{looks_like_tree, read, read_tree};
pub use reading::{Reading, TreeReading};
pub use similarity::may_mean_alike;
pub use typed::{read_typed, write_edge_list};
pub(crate) use write::{csv_cell, write_newick_at, write_rows};
pub use write::{
    write_clustered_table, write_clusters, write_edge_csv, write_graphml, write_linkage,
    write_newick, write_steps,
};

/// The size of the largest file that is read, before and after unpacking.
pub const MAX_BYTES: usize = 100_000_000;

type Result<T, E = ReadError> = std::result::Result<T, E>;
