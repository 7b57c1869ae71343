//! Tables of features, whose graphs compute their weights when asked.
//!
//! ```
//! use peelcut::table::{Table, TableColumn};
//! use peelcut::{ColumnRole, Graph, Metric};
//!
//! let mut table = Table::new(vec![
//!     TableColumn::text("name", ColumnRole::Label, ["p", "q"]),
//!     TableColumn::numbers("x", ColumnRole::Feature, vec![0.0, 3.0]),
//!     TableColumn::numbers("y", ColumnRole::Feature, vec![0.0, 4.0]),
//! ])?;
//! assert_eq!(Graph::from_table(table.clone())?.weight(0, 1), 5.0);
//!
//! table.metric = Metric::Manhattan;
//! assert_eq!(Graph::from_table(table)?.weight(0, 1), 7.0);
//! # Ok::<(), peelcut::Error>(())
//! ```

pub use crate::model::table::{Categories, Classes, Points, Table, TableColumn, Values};
