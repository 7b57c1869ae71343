//! The nodes that a file declares, their names, and which of them the ends of its edges mean.

use itertools::Itertools;

use super::{Element, Network};
use crate::formats::Result;
use crate::formats::draft::TOO_MANY_VERTICES;
use crate::model::graph::MAX_VERTICES;

/// The attributes that may hold a node's name, best first. Beside an id, the last is a tooltip.
const NAMES: [&str; 3] = ["label", "name", "title"];
const NO_SUCH_NODE: &str = "an end is no node. Nodes that have no “id” are counted from 0.";

pub struct Node {
    line: u32,
    id: Option<String>,
    names: [Option<String>; 3],
    position: Option<[f64; 2]>,
}

impl Network {
    pub(super) fn declare(&mut self, node: &Element) -> Result<()> {
        if self.nodes.len() == MAX_VERTICES {
            return Err(self.draft.error(node.line, &format!("this node {TOO_MANY_VERTICES}")));
        }
        let text = |name| node.get(name).filter(|text| !text.is_empty()).map(str::to_owned);
        let number = |name| node.get(name)?.trim().parse::<f64>().ok();
        let down = if node.y_is_up { -1.0 } else { 1.0 };
        let position = node.position.or_else(|| Some([number("x")?, down * number("y")?]));
        let id = text("id").or_else(|| text("key"));
        self.nodes.push(Node { line: node.line, id, names: NAMES.map(text), position });
        Ok(())
    }

    /// Adds every vertex, and points the ends of the edges at them.
    pub(super) fn add_vertices(&mut self) -> Result<()> {
        let draft = &mut self.draft;
        let has_ids = self.nodes.iter().any(|node| node.id.is_some());
        // An attribute that the nodes mostly share is a class, not a name.
        let naming = (0..NAMES.len() - usize::from(has_ids)).find(|&k| {
            let names = self.nodes.iter().filter_map(|node| node.names[k].as_ref());
            2 * names.clone().unique().count() > if has_ids { names.count() } else { 0 }
        });
        let mut in_order = Vec::new();
        let mut repeated = Vec::new();
        for (index, Node { line, id, names, position }) in self.nodes.iter().enumerate() {
            repeated.extend(id.as_ref().filter(|id| draft.find(id).is_some()));
            let vertex = match id {
                Some(id) => draft.vertex(id, *line)?,
                None => draft.add_vertex(index.to_string(), *line)?,
            };
            draft.rename(vertex, naming.and_then(|k| names[k].as_deref()).unwrap_or_default());
            draft.locate(vertex, position.map(|p| p[0]), position.map(|p| p[1]));
            in_order.push(vertex);
        }
        draft.note_all("Declared twice, and read as one:", &repeated);
        let known = self.known_ends(&in_order, has_ids);
        let declared = self.draft.labels.len();
        for (ends, statement) in &mut self.edges.list {
            let (line, _) = self.edges.statements[*statement as usize];
            for end in ends {
                *end = match known[*end as usize] {
                    Some(vertex) => vertex,
                    None if self.may_count && !has_ids && declared > 0 => {
                        return Err(self.draft.error(line, NO_SUCH_NODE));
                    }
                    None => self.draft.vertex(&self.mentioned.labels[*end as usize], line)?,
                };
            }
        }
        let added = if declared > 0 { self.draft.labels[declared..].to_vec() } else { Vec::new() };
        self.draft.note_all("Added the vertices that only edges name:", &added);
        Ok(())
    }

    /// The node of each distinct end: by id, else by position in the list, else by name.
    fn known_ends(&mut self, in_order: &[u32], has_ids: bool) -> Vec<Option<u32>> {
        let ends = self.mentioned.labels.iter();
        let mut known = ends.clone().map(|end| self.draft.find(end)).collect_vec();
        let counted =
            ends.map(|end| in_order.get(end.parse::<usize>().ok()?).copied()).collect_vec();
        if self.may_count && known.contains(&None) && !counted.contains(&None) {
            let note = "The edges do not use the nodes' ids, so their ends were counted from 0.";
            self.draft.notes.extend(has_ids.then(|| note.into()));
            return counted;
        }
        for (node, &vertex) in self.nodes.iter().zip(in_order) {
            for end in node.names.iter().flatten().filter_map(|name| self.mentioned.find(name)) {
                known[end as usize].get_or_insert(vertex);
            }
        }
        known
    }
}
