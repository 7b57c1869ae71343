//! The passes over every pair of a table's rows, which would hold up the page.

use peelcut::table::{Points, Table, Values};
use peelcut::unstable::formats::{table_account, table_notes, table_summary};
use peelcut::unstable::picture::{MAX_DRAWN_VERTICES, Point, Space, in_plane, project};
use peelcut::{ColumnRole, Graph, Metric};
use serde::{Deserialize, Serialize};

use crate::document::{Document, Measured};
use crate::job::{Input, Job, Needs, Outbox, Refusal};

crate::jobs![MeasureDocument, Remeasure];

/// How a note begins that only says how a table was read.
pub const READ_AS: &str = "Read as:";

/// Takes the table out of a stored document, and measures it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MeasureDocument(pub Document);

impl Job for MeasureDocument {
    type Output = (Document, Option<Measured>);
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(mut self, _: Input, _: &mut Outbox<()>) -> Result<Self::Output, Refusal> {
        let measured = self.0.take_measured()?;
        Ok((self.0, measured))
    }
}

/// Another way to measure a table.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TableChange {
    /// Another distance.
    Metric(Metric),
    /// Whether each feature is standardised.
    Standardize(bool),
    /// Whether the columns are the items.
    Transpose(bool),
    /// Another role for the column of this name.
    Role(String, ColumnRole),
}

impl TableChange {
    fn apply(self, table: &mut Table) {
        match self {
            Self::Metric(metric) => change_metric(table, metric),
            Self::Standardize(is_on) => table.standardize = is_on,
            Self::Transpose(is_on) => table.transpose = is_on,
            Self::Role(name, role) => {
                if let Some(column) = table.columns().iter().position(|it| it.name == name) {
                    table.set_role(column, role);
                }
            }
        }
    }
}

/// Gower's distance is chosen for the sake of the categories, so they come and go with it.
fn change_metric(table: &mut Table, metric: Metric) {
    table.metric = metric;
    for index in 0..table.columns().len() {
        let column = &table.columns()[index];
        let Values::Text(text) = &column.values else { continue };
        // Text that seldom repeats is names or remarks.
        let is_category = 2 * text.names().len() <= table.rows();
        match column.role {
            _ if column.is_numeric() => {}
            ColumnRole::LeftOut if metric == Metric::Gower && is_category => {
                table.set_role(index, ColumnRole::Feature);
            }
            ColumnRole::Feature if !metric.takes_categories() => {
                table.set_role(index, ColumnRole::LeftOut);
            }
            _ => {}
        }
    }
}

/// Measures a table again after a change, with no need of its file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remeasure(pub Table, pub TableChange);

/// What a changed table gives.
#[derive(Debug, Serialize, Deserialize)]
pub struct Remeasured {
    /// Its graph.
    pub graph: Graph,
    /// Where to draw the vertices.
    pub positions: Vec<Point>,
    /// What those positions say.
    pub space: Space,
    /// How the table is now read, in words.
    pub note: String,
}

impl Job for Remeasure {
    type Output = Remeasured;
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<Remeasured, Refusal> {
        let Self(mut table, change) = self;
        change.apply(&mut table);
        let account = table_account(&table);
        let graph = Graph::from_table(table)?;

        let summary = format!("{READ_AS} {}.", table_summary(&graph).unwrap_or_default());
        let note: Vec<_> = [summary, account].into_iter().chain(table_notes(&graph)).collect();
        let (positions, space) = placed(&graph);
        Ok(Remeasured { graph, positions, space, note: note.join(" ") })
    }
}

/// Where to draw the rows of a table.
pub(super) fn placed(graph: &Graph) -> (Vec<Point>, Space) {
    if graph.n() > MAX_DRAWN_VERTICES {
        return (Vec::new(), Space::Drawn);
    }
    // Two features are their own picture, with y downwards.
    let is_planar = |points: &&Points| {
        points.features() == 2
            && !points.has_gaps()
            && !points.is_category(0)
            && !points.is_category(1)
    };
    let positions = match graph.points().filter(is_planar) {
        Some(points) if graph.total_weight() > 0.0 => {
            let rows = (0..graph.n() as u32).map(|vertex| points.row(vertex));
            in_plane(&rows.map(|row| [row[0], -row[1]]).collect::<Vec<_>>())
        }
        _ => project(graph),
    };
    (positions, Space::Projection)
}
