//! Zooming and folding a tree.

use crate::model::Heights;
use crate::model::trace::Span;

const FEWEST_ROWS: f64 = 12.0;

/// How the user has chosen to look at the tree.
#[derive(Clone, Debug, PartialEq)]
pub struct TreeView {
    /// What the horizontal axis shows.
    pub axis: Heights,
    /// The first and last share of the rows on show, from 0 to 1.
    pub window: [f64; 2],
    /// Clusters folded into one row.
    pub collapsed: Vec<Span>,
}

impl Default for TreeView {
    fn default() -> Self {
        Self { axis: Heights::Size, window: [0.0, 1.0], collapsed: Vec::new() }
    }
}

impl TreeView {
    /// The share of the rows on show.
    pub fn extent(&self) -> f64 {
        self.window[1] - self.window[0]
    }

    /// Whether some rows are out of sight.
    pub fn is_zoomed(&self) -> bool {
        self.extent() < 1.0 - 1e-9
    }

    /// The view moved down by a share of all rows, as far as they go.
    #[must_use]
    pub fn shifted(&self, by: f64) -> Self {
        self.showing(self.window[0] + by, self.extent())
    }

    /// The view magnified about a share of the `n` rows, which stays where it is.
    #[must_use]
    pub fn zoomed(&self, factor: f64, about: f64, n: usize) -> Self {
        let extent = (self.extent() / factor).max(FEWEST_ROWS / n.max(1) as f64).min(1.0);
        self.showing(about - (about - self.window[0]) * extent / self.extent(), extent)
    }

    /// The view unfolded, and close enough to one of `n` rows for its name to be read.
    #[must_use]
    pub fn around(&self, row: u32, n: usize) -> Self {
        let extent = (2.0 * FEWEST_ROWS / n as f64).min(self.extent());
        Self {
            collapsed: Vec::new(),
            ..self.showing((f64::from(row) + 0.5) / n as f64 - extent / 2.0, extent)
        }
    }

    fn showing(&self, first: f64, extent: f64) -> Self {
        let first = first.min(1.0 - extent).max(0.0);
        Self { window: [first, first + extent], ..self.clone() }
    }
}
