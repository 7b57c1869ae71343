//! The nodes that a file declares, their names, and which of them the ends of its edges mean.

use std::collections::BTreeSet;

use super::Element;
use crate::formats::Result;
use crate::formats::draft::{Draft, TOO_MANY_VERTICES};
use crate::formats::wording::{counted, listed};
use crate::model::graph::MAX_VERTICES;

/// The attributes that may hold a node's name, best first.
const NAMES: [&str; 3] = ["label", "name", "title"];

struct Node {
    line: u32,
    id: Option<String>,
    names: [Option<String>; 3],
    position: Option<[f64; 2]>,
}

pub struct Nodes {
    declared: Vec<Node>,
    /// Each distinct end as a vertex, in order of first appearance.
    mentioned: Draft,
    first_mentions: Vec<u32>,
    may_count: bool,
}

impl Nodes {
    pub fn new(place: Option<&'static str>) -> Self {
        let mut mentioned = Draft::default();
        mentioned.place = place;
        Self { declared: Vec::new(), mentioned, first_mentions: Vec::new(), may_count: true }
    }

    pub fn declare(&mut self, node: &Element) -> Result<()> {
        if self.declared.len() == MAX_VERTICES {
            return Err(self.mentioned.error(node.line, &format!("this node {TOO_MANY_VERTICES}")));
        }
        let text = |name| node.get(name).filter(|text| !text.is_empty()).map(str::to_owned);
        let number = |name| node.get(name)?.trim().parse::<f64>().ok();
        let down = if node.y_is_up { -1.0 } else { 1.0 };
        self.declared.push(Node {
            line: node.line,
            id: text("id").or_else(|| text("key")),
            names: NAMES.map(text),
            position: node.position.or_else(|| Some([number("x")?, down * number("y")?])),
        });
        Ok(())
    }

    pub fn mention(&mut self, ends: [&str; 2], edge: &Element) -> Result<()> {
        self.may_count &= edge.may_count;
        for end in ends {
            self.mentioned.vertex(end, edge.line)?;
            self.first_mentions.resize(self.mentioned.labels.len(), edge.line);
        }
        Ok(())
    }

    /// The attribute that names the nodes. One that they mostly share is a class, not a name.
    fn naming(&self) -> Option<usize> {
        let has_ids = self.declared.iter().any(|node| node.id.is_some());
        (0..NAMES.len()).find(|&k| {
            let names: Vec<_> = self.declared.iter().filter_map(|n| n.names[k].as_ref()).collect();
            let tells_apart = 2 * BTreeSet::from_iter(&names).len() > names.len();
            let is_tooltip = NAMES[k] == "title" && has_ids;
            !names.is_empty() && (tells_apart || !has_ids) && !is_tooltip
        })
    }

    /// Adds every vertex, and returns the way from an end to its vertex.
    pub fn into_vertices(self, draft: &mut Draft) -> Result<impl Fn(&str) -> u32 + use<>> {
        let naming = self.naming();
        let (mut by_position, mut repeated) = (Vec::new(), Vec::new());
        for (index, node) in self.declared.iter().enumerate() {
            let name = naming.and_then(|k| node.names[k].as_ref());
            let vertex = match &node.id {
                Some(id) => {
                    repeated.extend(draft.find(id).map(|_| id));
                    draft.vertex(id, node.line)?
                }
                None => draft.add_vertex(index.to_string(), node.line)?,
            };
            draft.rename(vertex, name.map_or("", String::as_str));
            draft.locate(vertex, node.position.map(|p| p[0]), node.position.map(|p| p[1]));
            by_position.push(vertex);
        }
        if !repeated.is_empty() {
            draft.notes.push(format!("Declared twice, and read as one: {}.", listed(&repeated)));
        }
        let vertices = self.resolve(draft, &by_position)?;
        let mentioned = self.mentioned;
        Ok(move |end: &str| mentioned.find(end).map_or(0, |index| vertices[index as usize]))
    }

    /// The vertex of each distinct end: by id, else by position in the list, else by name.
    fn resolve(&self, draft: &mut Draft, by_position: &[u32]) -> Result<Vec<u32>> {
        let ends = &self.mentioned.labels;
        if let Some(vertices) = ends.iter().map(|end| draft.find(end)).collect() {
            return Ok(vertices);
        }
        let counted_from_zero = |end: &String| by_position.get(end.parse::<usize>().ok()?).copied();
        let has_ids = self.declared.iter().any(|node| node.id.is_some());
        let positions: Option<Vec<_>> = ends.iter().map(counted_from_zero).collect();
        if let Some(vertices) = positions.filter(|_| self.may_count) {
            let note = "The edges do not use the nodes' ids, so their ends were counted from 0.";
            draft.notes.extend(has_ids.then(|| note.into()));
            return Ok(vertices);
        }
        let mut named = vec![None; ends.len()];
        for (node, &vertex) in self.declared.iter().zip(by_position).rev() {
            let indices = node.names.iter().flatten().filter_map(|name| self.mentioned.find(name));
            indices.for_each(|index| named[index as usize] = Some(vertex));
        }
        let (mut vertices, mut added) = (Vec::new(), Vec::new());
        for ((end, &line), named) in ends.iter().zip(&self.first_mentions).zip(named) {
            let known = draft.find(end).or(named);
            if known.is_none() && self.may_count && !has_ids && !by_position.is_empty() {
                let nodes = counted(by_position.len(), "node");
                let cause = format!("an end is not one of the {nodes}, which are counted from 0.");
                return Err(
                    draft.error(line, &format!("{cause} Correct it, or give each an “id”."))
                );
            }
            added.extend(known.is_none().then_some(end));
            vertices.push(known.map_or_else(|| draft.vertex(end, line), Ok)?);
        }
        if !added.is_empty() && !by_position.is_empty() {
            draft
                .notes
                .push(format!("Added the vertices that only edges name: {}.", listed(&added)));
        }
        Ok(vertices)
    }
}
