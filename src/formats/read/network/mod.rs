//! What GraphML, GEXF, GML and JSON share: nodes and edges with named attributes.
//!
//! A format only lists its elements. Once all are known, they show which attribute is the name,
//! which is the weight, and how edges refer to nodes.

mod edges;
mod nodes;
pub mod tags;

pub use edges::{DEFAULTS, Edges};

use crate::formats::draft::GraphDraft;
use crate::formats::{ReadOptions, Result};

/// The attributes that may hold the two ends of an edge.
pub const ENDS: [[&str; 2]; 4] = [["source", "target"], ["from", "to"], ["src", "dst"], ["u", "v"]];
const MAX_ATTRIBUTES: usize = 100_000;

/// A node or an edge. Where an attribute is given twice the first counts, so a format adds its own
/// `id`, `source` and `target` before any of the user's.
#[derive(Default)]
pub struct Element {
    pub is_edge: bool,
    pub line: u32,
    /// With y downwards. Without it, the attributes `x` and `y` are used.
    pub position: Option<[f64; 2]>,
    /// The attribute `y` grows upwards, as in Gephi.
    pub y_is_up: bool,
    /// The ends are numbers that may count nodes rather than name them.
    pub may_count: bool,
    attributes: Vec<(String, String)>,
}

impl Element {
    pub fn new(is_edge: bool, line: u32) -> Self {
        Self { is_edge, line, ..Self::default() }
    }

    pub fn add(&mut self, name: &str, value: impl Into<String>) {
        if self.attributes.len() <= MAX_ATTRIBUTES {
            self.attributes.push((clipped(name).into(), value.into()));
        }
    }

    pub fn get(&self, wanted: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        found.map(|(_, value)| value.as_str())
    }

    pub fn ends(&self) -> Option<[&str; 2]> {
        ENDS.iter().find_map(|[a, b]| Some([self.get(a)?, self.get(b)?]))
    }
}

pub struct Network {
    pub draft: GraphDraft,
    /// Until the nodes are all known, their ends are vertices of `mentioned`.
    pub edges: Edges,
    nodes: Vec<nodes::Node>,
    mentioned: GraphDraft,
    may_count: bool,
}

impl Network {
    /// `place` is what the elements' numbers count, where that is not lines.
    pub fn new(options: &ReadOptions, place: Option<&'static str>) -> Self {
        let [mut draft, mut mentioned] = [(); 2].map(|()| GraphDraft::new(options));
        draft.place = place;
        mentioned.place = place;
        Self { draft, edges: Edges::new(), nodes: Vec::new(), mentioned, may_count: true }
    }

    pub fn add(&mut self, element: &Element) -> Result<()> {
        let line = element.line;
        if element.attributes.len() > MAX_ATTRIBUTES {
            let cause = "this has more than the limit of 100,000 attributes. Remove some.";
            return Err(self.draft.error(line, cause));
        } else if !element.is_edge {
            return self.declare(element);
        }
        let cause = "an edge lacks its “source” or its “target”. Give it both, or remove it.";
        let [a, b] = element.ends().ok_or_else(|| self.draft.error(line, cause))?;
        let statement = self.edges.statement(line, DEFAULTS);
        let ends = [self.mentioned.vertex(a, line)?, self.mentioned.vertex(b, line)?];
        self.edges.list.push((ends, statement));
        let is_end = |value: &str| [a, b].iter().any(|&end| std::ptr::eq(end, value));
        for (name, value) in element.attributes.iter().rev() {
            if !value.is_empty() && !is_end(value) {
                self.edges.set(statement, name, value);
            }
        }
        self.may_count &= element.may_count;
        Ok(())
    }

    pub fn finish(mut self, options: &ReadOptions) -> Result<GraphDraft> {
        self.add_vertices()?;
        self.edges.add_to(self.draft, options, false)
    }
}

/// A file may declare an attribute's name once and use it millions of times, so it must be short.
fn clipped(name: &str) -> &str {
    name.char_indices().nth(100).map_or(name, |(end, _)| &name[..end])
}

pub fn only_first_graph(line: u32) -> String {
    format!("Read only the first graph. The file goes on at line {line}.")
}
