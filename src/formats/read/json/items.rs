//! The entries of a JSON list as nodes and edges. JSON often has only one line, so an element's
//! place is its number in the list.

use super::no_graph;
use super::value::Value;
use crate::formats::read::network::{Element, Network};
use crate::formats::{ReadError, Result};

/// Cytoscape, Gephi and others keep an entry's attributes one level down, under these keys.
const HOLDERS: [&str; 5] = ["data", "attributes", "metadata", "properties", "position"];

/// Where it is not known what the entries are, one is an edge if it has ends.
pub fn list(network: &mut Network, list: Value, are_edges: Option<bool>) -> Result<()> {
    let mut is_graph = are_edges.is_some();
    for (place, (key, value)) in (1..).zip(list.entries()) {
        let mut element = Element::new(are_edges != Some(false), place);
        if let Some(id) = key {
            element.add("id", id);
        }
        let is_wrapped = value.is_object() && fill(&mut element, value);
        if !value.is_object() {
            fill_from_tuple(&mut element, value)?;
        }
        let has_ends = element.ends().is_some() || element.get("source").is_some();
        element.is_edge = are_edges.unwrap_or(has_ends || (is_graph && !is_wrapped));
        is_graph |= has_ends || is_wrapped;
        network.add(&element)?;
    }
    if is_graph { Ok(()) } else { Err(no_graph()) }
}

/// networkx's `adjacency_data`: a list of neighbours for each node.
pub fn neighbour_lists(network: &mut Network, nodes: Value, lists: Value) -> Result<()> {
    list(network, nodes, Some(false))?;
    let mut ids = nodes.values().map(|node| node.get("id").unwrap_or(node).text());
    lists.values().try_for_each(|list| {
        let source = ids.next().filter(|_| list.is_array()).ok_or_else(no_graph)?;
        list.values().try_for_each(|neighbour| {
            let target = neighbour.get("id").ok_or_else(no_graph)?;
            edge(network, [&source, &target.text()], Some(neighbour))
        })
    })
}

/// `{"A": {"B": 3}}`, `{"A": {"B": {"weight": 3}}}` or `{"A": ["B"]}`.
pub fn adjacency(network: &mut Network, object: Value) -> Result<()> {
    for (name, neighbours) in object.entries() {
        let source = name.unwrap_or_default();
        let mut node = Element::new(false, network.edges.list.len() as u32 + 1);
        node.add("id", &*source);
        network.add(&node)?;
        for (name, value) in neighbours.entries() {
            let (target, details) = match (name, value.first()) {
                (Some(_), _) if value.is_null() => continue,
                (Some(target), _) => (target, Some(value)),
                (None, [Some(target), weight]) if value.is_array() => (target.text(), weight),
                _ if value.is_object() || value.is_array() => return Err(no_graph()),
                _ => (value.text(), None),
            };
            edge(network, [&source, &target], details)?;
        }
    }
    Ok(())
}

fn edge(network: &mut Network, ends: [&str; 2], details: Option<Value>) -> Result<()> {
    // One name is copied for each of its neighbours, which must not multiply the work.
    if ends[0].len() > 1000 {
        return Err(ReadError::new("A name in the JSON is over 1,000 bytes long. Shorten it."));
    }
    let mut edge = Element::new(true, network.edges.list.len() as u32 + 1);
    fill_edge(&mut edge, ends, details).and_then(|()| network.add(&edge))
}

/// Adds an object's members. Returns whether they were under `data`, as Cytoscape's are.
fn fill(element: &mut Element, object: Value) -> bool {
    let mut held = [None; HOLDERS.len()];
    let mut numeric_ends = 0;
    let mut add = |element: &mut Element, key: &str, mut value: Value| {
        if matches!(key, "source" | "target" | "from" | "to") {
            // Once d3 has run, each end is the node itself.
            let [id, index, name] = value.pick("id index name");
            value = id.or(index).or(name).unwrap_or(value);
            numeric_ends += usize::from(value.number().is_some());
        } else if let ("pos", [Some(x), Some(y)]) = (key, value.first()) {
            element.position = x.number().zip(y.number()).map(|(x, y)| [x, -y]);
        }
        if !value.is_null() {
            element.add(key, value.text());
        }
    };
    for (key, value) in object.entries() {
        let key = key.unwrap_or_default();
        match HOLDERS.iter().position(|&holder| holder == key).filter(|_| value.is_object()) {
            Some(slot) => held[slot] = Some(value),
            None => add(element, &key, value),
        }
    }
    // Gephi's `key` is the id that edges use, whatever the attributes hold.
    if let Some(key) = element.get("key").filter(|_| held[1].is_some()).map(str::to_owned) {
        element.add("id", key);
        element.y_is_up = true;
    }
    for (key, value) in held.into_iter().flatten().flat_map(Value::entries) {
        add(element, &key.unwrap_or_default(), value);
    }
    element.may_count = numeric_ends >= 2;
    held[0].is_some()
}

/// A node is `"A"`, `7` or `["A", {"label": "Athens"}]`, and an edge `["A", "B", 3]`.
fn fill_from_tuple(element: &mut Element, value: Value) -> Result<()> {
    match value.first() {
        [Some(source), Some(target), details, None] if element.is_edge => {
            fill_edge(element, [&source.text(), &target.text()], details)?;
            element.may_count = source.number().and(target.number()).is_some();
        }
        _ if element.is_edge => {}
        [Some(id), Some(details), None, _] if details.is_object() => {
            element.add("id", id.text());
            fill(element, details);
        }
        _ if value.number().is_some() || value.is_array() => element.add("id", value.text()),
        _ => element.add("name", value.text()),
    }
    Ok(())
}

fn fill_edge(
    edge: &mut Element,
    [source, target]: [&str; 2],
    details: Option<Value>,
) -> Result<()> {
    edge.add("source", source);
    edge.add("target", target);
    match details.filter(|details| !details.is_null()) {
        // A multigraph puts its parallel edges one level further down, by number.
        Some(object) if object.get("0").is_some() => return Err(no_graph()),
        Some(object) if object.is_object() => _ = fill(edge, object),
        Some(weight) => edge.add("weight", weight.text()),
        None => {}
    }
    Ok(())
}
