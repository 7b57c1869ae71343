//! GraphML, with the names and positions that Gephi, igraph, Cytoscape and yEd put in it.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::network::{DEFAULTS, tags};
use super::{Input, xml};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;

pub fn recognises(input: &Input) -> bool {
    xml::root(input.text) == "graphml"
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    // The name of each key, or `None` for one that holds yEd's drawing.
    let mut keys = BTreeMap::new();
    let mut name = String::new();
    let mut is_for_edges = false;
    tags::read(input, "graphml", |tag, element, xml, network| {
        match (tag.name(), element) {
            ("key", _) => {
                let id = tag.get("id").unwrap_or_default().into_owned();
                name = tag.get("attr.name").map_or_else(|| id.clone(), String::from);
                is_for_edges = tag.get("for").is_none_or(|owner| owner == "edge" || owner == "all");
                keys.insert(id, tag.get("yfiles.type").is_none().then(|| name.clone()));
            }
            ("default", None) if is_for_edges => network.edges.set(DEFAULTS, &name, &xml.text()?),
            ("hyperedge", _) => {
                refuse!(at xml.line(), "a hyperedge joins more than a pair. Replace it with \
                    edges.");
            }
            ("data", Some(element)) => {
                let id = tag.get("key").unwrap_or_default();
                if let Some(name) = keys.get(&*id).map_or(Some(&*id), Option::as_deref) {
                    element.add(name, xml.text()?);
                }
            }
            ("NodeLabel" | "EdgeLabel", Some(element)) => {
                let label = xml.text()?.split_whitespace().join(" ");
                if !label.is_empty() {
                    element.add("label", label);
                }
            }
            ("Geometry", Some(element)) => {
                let mid = |at, size| Some(tag.number(at)? + tag.number(size).unwrap_or(0.0) / 2.0);
                element.position = mid("x", "width").zip(mid("y", "height")).map(Into::into);
            }
            _ => {}
        }
        Ok(())
    })
}
