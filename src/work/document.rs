//! The versioned document that links, saved files and browser storage all hold.
//!
//! Users keep these. A change to the fields needs a new version and a migration from the old.

use serde::{Deserialize, Serialize};

use super::exercise::Exercise;
use super::plane::{distances, snapped};
use super::{About, Author, Shared, Work};
use crate::methods::Settings;
use crate::model::graph::MAX_WEIGHT;
use crate::model::table::Table;
use crate::model::trace::Plan;
use crate::model::{Edge, Graph, Heights, Trace};
use crate::picture::{Direction, FlatCut, MAX_DRAWN_VERTICES, Point, Space, circle};

const FORMAT: &str = "peelcut";
const VERSION: u32 = 3;
/// How every file that Peelcut has saved begins.
const OPENING: &[u8] = br#"{"format":"peelcut""#;
/// The bytes that hold that opening, even after an editor has laid the file out.
pub const BEGINNING: usize = 64;
/// The size of the largest saved file that is read. It is above that of any other file, since 5
/// million edges, or a table that was read from 100 MB, take several times that as JSON.
pub const MAX_SAVED_BYTES: usize = 1_000_000_000;

/// A [`Work`] as plain data.
///
/// Version 1 ends at `step`, and version 2 at `edges_mean`. The defaults of the later fields are
/// what each meant.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    format: String,
    version: u32,
    title: String,
    note: String,
    labels: Vec<String>,
    /// Two vertices and their weight.
    pub edges: Vec<(u32, u32, f64)>,
    positions: Vec<Point>,
    similarity_max: Option<f64>,
    settings: Settings,
    tree: Option<Plan>,
    own_splits: bool,
    step: u32,
    play: Direction,
    cut: Option<FlatCut>,
    space: Space,
    exercise: Option<Exercise>,
    edges_mean: Option<Meaning>,
    /// What stands in for the labels and the edges.
    table: Option<Table>,
    axis: Option<Heights>,
}

/// The graph of a document's table, and its run. Each takes a pass over every pair, so the page has
/// a worker make them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    /// The graph.
    pub graph: Graph,
    /// The run, if the document has one.
    pub trace: Option<Trace>,
}

/// What an edge says of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Meaning {
    Different,
    Alike,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Header {
    format: String,
    version: u32,
}

impl Document {
    /// The document of a piece of work.
    pub fn of(work: &Work) -> Self {
        // Points and tables imply their weights, which would be most of a link.
        let is_implied = work.space == Space::Points || work.graph.table().is_some();
        let edges = if is_implied { &[] } else { work.graph.network().edges() };
        let edges = edges.iter().map(|edge| (edge.i, edge.j, edge.weight)).collect();
        Self { edges, ..Self::without_edges(work) }
    }

    /// All but the edges, which a large graph stores apart.
    pub fn without_edges(work: &Work) -> Self {
        let About { title, note, similarity_max, is_open_to_meaning, exercise } =
            (*work.about).clone();
        let edges_mean = work.graph.similarities().map(|_| Meaning::Alike);
        let table = work.graph.table().cloned();
        Self {
            format: FORMAT.into(),
            version: VERSION,
            title,
            note,
            labels: if table.is_some() { Vec::new() } else { work.graph.labels().to_vec() },
            edges: Vec::new(),
            positions: work.positions.iter().copied().map(snapped).collect(),
            similarity_max,
            settings: work.settings,
            tree: work.is_solved().then(|| work.trace.plan().clone()),
            own_splits: work.author == Author::User,
            step: work.cursor() as u32,
            play: work.play,
            cut: work.cut,
            axis: work.axis,
            space: work.space,
            exercise,
            edges_mean: edges_mean.or(is_open_to_meaning.then_some(Meaning::Different)),
            table,
        }
    }

    /// The document as one line of JSON.
    pub fn to_json(&self) -> String {
        // Only maps with odd keys can fail, and there are none.
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Whether a file begins as a saved one does. Its first [`BEGINNING`] bytes are enough to tell.
    pub fn begins(bytes: &[u8]) -> bool {
        let start = without_mark(bytes).iter().take(BEGINNING);
        start.filter(|byte| !byte.is_ascii_whitespace()).take(OPENING.len()).eq(OPENING)
    }

    /// Whether some bytes are meant as a document, even a damaged one.
    pub fn is_meant(json: &[u8]) -> bool {
        let json = without_mark(json);
        Self::begins(json)
            || serde_json::from_slice::<Header>(json).is_ok_and(|header| header.format == FORMAT)
    }

    /// Reads JSON.
    ///
    /// # Errors
    /// It is damaged, or from a later release.
    pub fn from_json(json: &[u8]) -> Result<Self, String> {
        let json = without_mark(json);
        let Header { format, version } = serde_json::from_slice(json).map_err(damaged)?;
        if format != FORMAT || version == 0 {
            return Err("This is not work saved by Peelcut: it names no format and version.".into());
        }
        if version > VERSION {
            return Err(format!(
                "This was saved by a newer Peelcut, in format version {version}, and this page \
                 reads up to version {VERSION}. Reload the page, or open it where it was made."
            ));
        }
        serde_json::from_slice(json).map_err(damaged)
    }

    /// Whether it holds a table, which [`take_measured`](Self::take_measured) would measure.
    pub fn has_table(&self) -> bool {
        self.table.is_some()
    }

    /// Takes out the table, if there is one, and does the slow part of opening it.
    ///
    /// # Errors
    /// The table gives no graph, or the splits are not of that graph.
    pub fn take_measured(&mut self) -> Result<Option<Measured>, String> {
        let Some(table) = self.table.take() else { return Ok(None) };
        let graph = Graph::from_table(table).map_err(damaged)?;
        let trace = self.tree.take().map(|plan| scored(&graph, plan)).transpose()?;
        Ok(Some(Measured { graph, trace }))
    }

    /// The document of some work, apart from its table and its run if it has a table.
    pub fn with_measured(work: &Work) -> (Self, Option<Measured>) {
        let mut document = Self::of(work);
        let measured = document.table.take().map(|_| Measured {
            graph: (*work.graph).clone(),
            trace: document.tree.take().map(|_| (*work.trace).clone()),
        });
        (document, measured)
    }

    /// Checks the graph and the splits, and scores them afresh.
    ///
    /// # Errors
    /// They are not a graph and splits of it.
    pub fn into_work(mut self) -> Result<Work, String> {
        let measured = self.take_measured()?;
        self.into_work_with(measured)
    }

    /// [`into_work`](Self::into_work), for a document whose table has been taken out and measured.
    ///
    /// # Errors
    /// As there.
    pub fn into_work_with(self, measured: Option<Measured>) -> Result<Work, String> {
        let (of_table, trace) = measured.map(|it| (it.graph, it.trace)).unzip();
        let n = of_table.as_ref().map_or(self.labels.len(), Graph::n);
        let has_positions = n <= MAX_DRAWN_VERTICES && n == self.positions.len();
        let positions = match n {
            _ if has_positions => {
                self.positions.into_iter().map(|at| at.map(|v| v.clamp(0.0, 1.0))).collect()
            }
            0..=MAX_DRAWN_VERTICES => circle(n, 0.5),
            _ => Vec::new(),
        };
        let edges: Vec<_> =
            self.edges.into_iter().map(|(i, j, weight)| Edge { i, j, weight }).collect();

        let (graph, space) = match (of_table, self.space) {
            (Some(graph), Space::Projection) if has_positions => (graph, Space::Projection),
            (Some(graph), _) => (graph, Space::Drawn),
            (None, Space::Points) if has_positions => {
                let measured = distances(self.labels.clone(), &positions).map_err(damaged)?;
                if edges.is_empty() || edges == measured.edges() {
                    (measured, Space::Points)
                } else {
                    (Graph::new(self.labels, edges).map_err(damaged)?, Space::Drawn)
                }
            }
            (None, Space::Points) if edges.is_empty() => {
                return Err(format!(
                    "The saved work is damaged: its {n} points need a position each, and at most \
                     {MAX_DRAWN_VERTICES} fit."
                ));
            }
            (None, space) => (
                Graph::new(self.labels, edges).map_err(damaged)?,
                if has_positions { space } else { Space::Drawn },
            ),
        };
        let is_alike = self.edges_mean == Some(Meaning::Alike) && graph.table().is_none();
        let graph = if is_alike { Graph::from_similarities(graph) } else { graph };

        let similarity_max = self.similarity_max.filter(|max| max.abs() <= MAX_WEIGHT);
        let about = About {
            title: self.title,
            note: self.note,
            similarity_max,
            is_open_to_meaning: self.edges_mean.is_some(),
            exercise: self.exercise,
        };
        let mut work = Work::new(graph, positions, about, self.settings);
        work.step = self.step as usize;
        work.play = self.play;
        work.cut = self.cut;
        work.axis = self.axis;
        work.space = space;

        let own = self.tree.map(|plan| scored(&work.graph, plan)).transpose()?;
        if let Some(trace) = trace.flatten().or(own) {
            work.trace = Shared::new(trace);
            work.author = if self.own_splits { Author::User } else { Author::Method };
        }
        work.about.exercise.as_ref().map_or(Ok(()), |exercise| exercise.check(&work))?;
        Ok(work)
    }
}

fn scored(graph: &Graph, mut plan: Plan) -> Result<Trace, String> {
    // Anyone can write this claim into a link, so it has to be proven again.
    plan.origin.optimal = None;
    Trace::new(graph, plan).map_err(damaged)
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("The saved work is damaged: {cause}.")
}

/// An editor may have added a byte-order mark.
fn without_mark(json: &[u8]) -> &[u8] {
    json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json)
}
