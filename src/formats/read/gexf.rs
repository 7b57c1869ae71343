//! GEXF, Gephi's own exchange format.

use std::collections::BTreeMap;

use super::network::{DEFAULTS, tags};
use super::{Input, xml};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;

pub fn recognises(input: &Input) -> bool {
    xml::root(input.text) == "gexf"
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    // Nodes and edges number their attributes separately.
    let mut titles = [BTreeMap::new(), BTreeMap::new()];
    let mut are_for_edges = false;
    let mut title = String::new();
    tags::read(input, "gexf", |tag, element, xml, network| {
        match (tag.name(), element) {
            ("graph", _) if tag.get("mode").is_some_and(|mode| mode == "dynamic") => {
                network.draft.note("Times were left out: each edge counts, at its first weight.");
            }
            ("attributes", _) => are_for_edges = tag.get("class").is_some_and(|c| c == "edge"),
            ("attribute", _) => {
                let id = tag.get("id").unwrap_or_default().into_owned();
                title = tag.get("title").map_or_else(|| id.clone(), String::from);
                titles[usize::from(are_for_edges)].insert(id, title.clone());
            }
            ("default", _) if are_for_edges => network.edges.set(DEFAULTS, &title, &xml.text()?),
            ("attvalue", Some(element)) => {
                let id = tag.get("for").or_else(|| tag.get("id")).unwrap_or_default();
                let title = titles[usize::from(element.is_edge)].get(&*id).map(String::as_str);
                element.add(title.unwrap_or(&id), tag.get("value").unwrap_or_default());
            }
            ("position", Some(element)) => {
                element.position = tag.number("x").zip(tag.number("y")).map(|(x, y)| [x, -y]);
            }
            _ => {}
        }
        Ok(())
    })
}
