//! Node-link JSON as networkx, d3, Gephi, Cytoscape and vis.js write it, and adjacency objects.

mod items;
mod table;
mod value;

use std::collections::BTreeSet;

pub use table::cells;
use value::{Value, with_quoted_words};

use super::Input;
use super::cells::array::assigned;
use super::cursor::{Cursor, Word};
use super::network::Network;
use crate::formats::draft::GraphDraft;
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_VERTICES;

/// How many objects like `{"graph": …}` may stand around the lists.
const MOST_WRAPPERS: usize = 3;
const KEYS: &str = "nodes vertices labels edges links adjacency elements graphs graph data";

pub fn recognises(input: &Input) -> bool {
    let text = value_of(input.text);
    let object = text.strip_prefix('[').map_or(text, str::trim_start).strip_prefix('{');
    // `{a,b} {b,c}` is an edge between two sets. Python's and JavaScript's objects get a message.
    object.is_some_and(|rest| {
        let key = rest.trim_start().trim_start_matches(char::is_alphanumeric);
        key.starts_with(['"', '\'', ':']) || rest.trim() == "}"
    })
}

/// JSON Lines as one list, with each record still on its line.
pub fn listed_lines(input: &Input) -> Option<String> {
    let is_record = |(_, it): &Word| it.starts_with('{') && it.ends_with('}') && it.contains("\":");
    let fewest = if input.has_extension(&["jsonl", "ndjson"]) { 1 } else { 2 };
    (input.lines().take(fewest).filter(is_record).count() == fewest).then(|| {
        let lines = input.text.trim_end().lines().map(str::trim);
        let records = lines.flat_map(|line| [line, if line.is_empty() { "\n" } else { ",\n" }]);
        format!("[{}]", records.collect::<String>().trim_end_matches([',', '\n']))
    })
}

/// The text without the comments or the `var graph =` that a script has before it.
fn value_of(text: &str) -> &str {
    let mut cursor = Cursor::new(text);
    cursor.skip();
    assigned(cursor.rest)
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let value = value_of(input.text);
    let lines_before = input.text[..input.text.len() - value.len()].matches('\n').count();
    let text = with_quoted_words(value.trim_end().trim_end_matches(';'));
    let mut network = Network::new(input.options, Some("Entry"));
    add_graph(&mut network, Value::parse(&text, lines_before)?)?;
    network.finish(input.options)
}

fn add_graph(network: &mut Network, root: Value) -> Result<()> {
    let mut value = root;
    for _ in 0..=MOST_WRAPPERS {
        if value.is_array() {
            return items::list(network, value, None);
        }
        let [nodes, vertices, labels, edges, links, adjacency, elements, graphs, graph, data] =
            value.pick(KEYS);
        let is_list = |value: &Value| value.is_array() || value.is_object();
        let edges = edges.filter(is_list).or(links.filter(is_list));
        let nodes = nodes.or(vertices).or(labels.filter(|_| edges.is_some())).filter(is_list);
        if let Some((nodes, lists)) = nodes.zip(adjacency) {
            return items::neighbour_lists(network, nodes, lists);
        }
        nodes.map_or(Ok(()), |list| items::list(network, list, Some(false)))?;
        if let Some(list) = edges {
            return items::list(network, list, Some(true));
        } else if nodes.is_some() {
            network.draft.note("The file has no list named “edges” or “links”.");
            return Ok(());
        }
        let [first, second] = graphs.map(Value::first).unwrap_or_default();
        network.draft.notes.extend(second.map(|_| "Read only the first graph.".into()));
        let Some(inner) = elements.or(first).or(graph).or(data) else { break };
        value = inner;
    }
    if is_adjacency(root) { items::adjacency(network, root) } else { Err(no_graph()) }
}

/// Every member lists neighbours, and some neighbour is a member too, unlike a table's columns.
fn is_adjacency(object: Value) -> bool {
    let names: BTreeSet<_> =
        object.entries().take(MAX_VERTICES).filter_map(|(name, _)| name).collect();
    let mut neighbours = object.values().flat_map(Value::entries);
    object.values().all(|list| list.is_object() || list.is_array())
        && neighbours.any(|(name, value)| names.contains(&name.unwrap_or_else(|| value.text())))
}

fn no_graph() -> ReadError {
    ReadError::new(
        "The JSON holds no graph. It needs “nodes”, and “edges” or “links” that each have a \
         “source” and a “target”. Save a table as CSV.",
    )
}
