//! The part that GraphML and GEXF have in common: `<node>` and `<edge>` elements.

use super::{Element, Kind, Visit};
use crate::formats::read::xml::{self, Step, Tag, Xml};
use crate::formats::{ReadError, Remedy, Result};

pub struct Tags<'a> {
    pub xml: Xml<'a>,
    /// The node or edge that is being read.
    pub open: Option<Element>,
}

impl<'a> Tags<'a> {
    pub fn new(text: &'a str, root: &str) -> Result<Self> {
        if xml::root(text).is_none_or(|found| found != root) {
            let cause =
                format!("this format starts with a <{root}> element, and the file does not.");
            return Err(ReadError::at(1, cause).cured_by(Remedy::Format));
        }
        Ok(Self { xml: Xml::new(text), open: None })
    }

    /// The next tag that is neither a node nor an edge. Those are visited once they are complete.
    pub fn next(&mut self, visit: Visit) -> Result<Option<Tag<'a>>> {
        while let Some(step) = self.xml.next()? {
            let finished = match step {
                // A group holds nodes of its own, and comes before them.
                Step::Open(tag) if matches!(tag.name(), "node" | "edge") => {
                    let kind = if tag.name() == "node" { Kind::Node } else { Kind::Edge };
                    let mut element = Element::new(kind, self.xml.line());
                    element.y_is_up = true;
                    tag.attributes().try_for_each(|(name, value)| element.add(name, value))?;
                    self.open.replace(element)
                }
                Step::Open(tag) => return Ok(Some(tag)),
                Step::Close(end) if matches!(end.local_name().into_inner(), "node" | "edge") => {
                    self.open.take()
                }
                _ => None,
            };
            finished.map_or(Ok(()), &mut *visit)?;
        }
        Ok(None)
    }
}
