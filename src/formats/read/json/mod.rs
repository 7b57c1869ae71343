//! Node-link JSON as networkx, d3, Gephi, Cytoscape and vis.js write it, and adjacency objects.

mod items;
mod table;
mod value;

use std::collections::BTreeSet;

use items::Items;
pub use table::cells;
use value::{Value, with_quoted_words};

use super::Input;
use super::cells::array::assigned;
use super::cursor::Cursor;
use super::network::{self, Kind};
use crate::formats::draft::Draft;
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_VERTICES;

/// How many objects like `{"graph": …}` may stand around the lists.
const MOST_WRAPPERS: usize = 3;

/// Where the nodes and edges are.
enum Shape<'a> {
    Lists {
        nodes: Option<Value<'a>>,
        edges: Option<Value<'a>>,
    },
    /// One list of edges, or of nodes and edges together.
    Mixed(Value<'a>),
    /// networkx's `adjacency_data`: a list of neighbours for each node.
    Neighbours {
        nodes: Value<'a>,
        lists: Value<'a>,
    },
    /// `{"A": {"B": 3}}`, `{"A": {"B": {"weight": 3}}}` or `{"A": ["B"]}`.
    Adjacency(Value<'a>),
}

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
    let is_record = |(_, line): &(u32, &str)| {
        line.starts_with('{') && line.ends_with('}') && line.contains("\":")
    };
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

pub fn read(input: &Input) -> Result<Draft> {
    let value = value_of(input.text);
    let lines_before = input.text[..input.text.len() - value.len()].matches('\n').count();
    let text = with_quoted_words(value.trim_end().trim_end_matches(';'));
    let mut note = None;
    let shape = shape(Value::parse(&text, lines_before)?, &mut note)?;
    network::read(input, Some("Entry"), &|visit| {
        let mut items = Items::new(visit);
        match shape {
            Shape::Lists { nodes, edges } => {
                nodes.map_or(Ok(()), |list| items.list(list, Some(Kind::Node)))?;
                edges.map_or(Ok(()), |list| items.list(list, Some(Kind::Edge)))?;
            }
            Shape::Mixed(list) => items.list(list, None)?,
            Shape::Neighbours { nodes, lists } => items.neighbour_lists(nodes, lists)?,
            Shape::Adjacency(object) => items.adjacency(object)?,
        }
        Ok(note.clone())
    })
}

fn shape<'a>(root: Value<'a>, note: &mut Option<String>) -> Result<Shape<'a>> {
    let mut value = root;
    for _ in 0..=MOST_WRAPPERS {
        if value.is_array() {
            return Ok(Shape::Mixed(value));
        }
        let [nodes, vertices, labels, edges, links, adjacency, elements, graphs, graph, data] =
            value.pick([
                "nodes",
                "vertices",
                "labels",
                "edges",
                "links",
                "adjacency",
                "elements",
                "graphs",
                "graph",
                "data",
            ])?;
        let is_list = |value: &Value| value.is_array() || value.is_object();
        let edges = edges.filter(is_list).or(links.filter(is_list));
        let nodes = nodes.or(vertices).or(labels.filter(|_| edges.is_some())).filter(is_list);
        if let Some((nodes, lists)) = nodes.zip(adjacency) {
            return Ok(Shape::Neighbours { nodes, lists });
        }
        if edges.is_some() || nodes.is_some() {
            if edges.is_none() {
                *note = Some("The file has no list named “edges” or “links”.".into());
            }
            return Ok(Shape::Lists { nodes, edges });
        }
        let ([first], count) = graphs.map(Value::first).transpose()?.unwrap_or(([None], 0));
        if count > 1 {
            *note = Some(format!("Read only the first of {count} graphs."));
        }
        let Some(inner) = elements.or(first).or(graph).or(data) else { break };
        value = inner;
    }
    if is_adjacency(root)? { Ok(Shape::Adjacency(root)) } else { Err(no_graph()) }
}

/// Every member lists neighbours, and some neighbour is a member too, unlike a table's columns.
fn is_adjacency(object: Value) -> Result<bool> {
    let (mut names, mut is_sound, mut overlaps) = (BTreeSet::new(), true, false);
    object.each(&mut |name, neighbours| {
        is_sound &= neighbours.is_object() || neighbours.is_array();
        names.extend(name.filter(|_| names.len() <= MAX_VERTICES).map(str::to_owned));
        Ok(())
    })?;
    object.each(&mut |_, neighbours| {
        if overlaps || !is_sound {
            return Ok(());
        }
        neighbours.each(&mut |name, value| {
            overlaps |= names.contains(name.unwrap_or(&value.text()));
            Ok(())
        })
    })?;
    Ok(overlaps)
}

fn no_graph() -> ReadError {
    ReadError::new(
        "The JSON holds no graph. It needs “nodes”, and “edges” or “links” that each have a \
         “source” and a “target”. Save a table as CSV.",
    )
}
