//! What GraphML, GEXF, GML and JSON share: nodes and edges with named attributes.
//!
//! A format only lists its elements, and is asked to do so twice. The first time shows which
//! attribute is the name, which is the weight and how edges refer to nodes; the second adds the edges.

mod nodes;
mod tags;
mod weights;

use nodes::Nodes;
pub use tags::Tags;
pub use weights::{Survey, unweighted};

use super::Input;
use crate::formats::draft::Draft;
use crate::formats::{ReadError, Result};

/// The attributes that may hold the two ends of an edge.
pub const ENDS: [[&str; 2]; 4] = [["source", "target"], ["from", "to"], ["src", "dst"], ["u", "v"]];
const MAX_ATTRIBUTES: usize = 100_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Node,
    Edge,
    /// The attributes of an edge that does not give its own.
    EdgeDefaults,
}

/// Where an attribute is given twice the first counts, so a format adds its own `id`, `source`
/// and `target` before any of the user's.
pub struct Element {
    pub kind: Kind,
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
    pub fn new(kind: Kind, line: u32) -> Self {
        let attributes = Vec::new();
        Self { kind, line, position: None, y_is_up: false, may_count: false, attributes }
    }

    pub fn add(&mut self, name: &str, value: impl Into<String>) -> Result<()> {
        if self.attributes.len() == MAX_ATTRIBUTES {
            let cause = "this has more than the limit of 100,000 attributes. Remove some.";
            return Err(ReadError::at(self.line, cause));
        }
        self.attributes.push((name.chars().take(100).collect(), value.into()));
        Ok(())
    }

    pub fn get(&self, wanted: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        found.map(|(_, value)| value.as_str())
    }

    pub fn ends(&self) -> Option<[&str; 2]> {
        ENDS.iter().find_map(|[a, b]| Some([self.get(a)?, self.get(b)?]))
    }
}

/// Takes each element of a file in turn.
pub type Visit<'a> = &'a mut dyn FnMut(Element) -> Result<()>;

/// `walk` gives every element to its visitor, and may return a note. `place` is what the elements'
/// numbers count, where that is not lines.
pub fn read(
    input: &Input,
    place: Option<&'static str>,
    walk: &dyn Fn(Visit) -> Result<Option<String>>,
) -> Result<Draft> {
    let mut draft = Draft::new(input.options);
    draft.place = place;
    let (mut nodes, mut survey, mut defaults) = (Nodes::new(place), Survey::default(), Vec::new());
    let note = walk(&mut |element| match element.kind {
        Kind::Node => nodes.declare(&element),
        Kind::Edge => {
            element.attributes.iter().for_each(|(name, value)| _ = survey.count(name, value));
            nodes.mention(ends(&element, &draft)?, &element)
        }
        Kind::EdgeDefaults => {
            element.attributes.iter().for_each(|(name, value)| _ = survey.count(name, value));
            defaults.extend(element.attributes);
            Ok(())
        }
    })?;
    draft.notes.extend(note);
    let vertex_of = nodes.into_vertices(&mut draft)?;
    let weight = survey.choose(input.options, &mut draft)?;
    let default = defaults.iter().find(|(name, _)| Some(name) == weight.as_ref());
    // A default is parsed again for every edge, so it must be short.
    let default: Option<String> =
        default.map(|(_, value)| value.trim().chars().take(400).collect());
    let (mut bare, mut edges) = (0, 0);
    walk(&mut |edge| {
        if edge.kind != Kind::Edge {
            return Ok(());
        }
        let ends = ends(&edge, &draft)?.map(&vertex_of);
        let given = weight.as_ref().and_then(|name| edge.get(name)).filter(|text| !text.is_empty());
        let given = given.or(default.as_deref());
        edges += 1;
        bare += usize::from(given.is_none());
        draft.edge_as_text(ends, given, edge.line)
    })?;
    draft.notes.extend(unweighted(bare, edges));
    Ok(draft)
}

fn ends<'e>(edge: &'e Element, draft: &Draft) -> Result<[&'e str; 2]> {
    let cause = "an edge lacks its “source” or its “target”. Give it both, or remove it.";
    edge.ends().ok_or_else(|| draft.error(edge.line, cause))
}

pub fn only_first_graph(line: u32) -> String {
    format!("Read only the first graph. The file goes on at line {line}.")
}
