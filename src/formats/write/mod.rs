//! Text exports. Writing to a `String` cannot fail, so those results are dropped.

mod clustered;
mod csv;
mod graphml;
mod newick;

pub use clustered::write_clustered_table;
#[cfg(feature = "read")]
pub(super) use csv::unguarded;
pub(crate) use csv::{cell as csv_cell, write_rows};
pub use csv::{write_clusters, write_edge_csv, write_linkage, write_steps};
pub use graphml::write_graphml;
pub use newick::write_newick;
pub(crate) use newick::write_newick_at;

use std::borrow::Cow;
use std::fmt::Write;

use super::number::Shortest;
use super::wording::is_sentence;
use crate::model::Graph;

/// Adds a line for each edge. A vertex that these would misplace or omit gets a line of its own,
/// which ends in `padding`.
pub(super) fn push_edges(
    text: &mut String,
    graph: &Graph,
    quote: fn(&str) -> Cow<'_, str>,
    separator: char,
    padding: &str,
) {
    let names: Vec<_> = graph.labels().iter().map(|label| quote(label)).collect();
    let (before, after) = declared_first(graph);
    text.extend(names[..before].iter().flat_map(|name| [name, padding, "\n"]));
    for edge in graph.edges() {
        let (a, b) = (&names[edge.i as usize], &names[edge.j as usize]);
        let _ = writeln!(text, "{a}{separator}{b}{separator}{}", Shortest(edge.weight));
    }
    text.extend(names[after..].iter().flat_map(|name| [name, padding, "\n"]));
}

/// An edge list numbers vertices as they first appear. To keep the graph's order, those below the
/// first index must be named before the edges, and those from the second index after them.
fn declared_first(graph: &Graph) -> (usize, usize) {
    let mut before = 0;
    let mut seen = 0;
    for vertex in graph.edges().iter().flat_map(|edge| [edge.i as usize, edge.j as usize]) {
        if vertex > seen {
            before = vertex;
        }
        seen = seen.max(vertex + 1);
    }
    // Below the edges, such a name would be taken for a footnote.
    let has_sentence = graph.labels()[seen..].iter().any(|label| is_sentence(label));
    if has_sentence { (graph.n(), graph.n()) } else { (before, seen) }
}
