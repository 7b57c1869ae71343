//! The part that GraphML and GEXF have in common: `<node>` and `<edge>` elements.

use super::{Element, Network, only_first_graph};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::read::Input;
use crate::formats::read::xml::{self, Step, Tag, Xml};

/// `visit` gets each other tag, with the node or edge that it stands in.
pub fn read(
    input: &Input,
    root: &str,
    mut visit: impl FnMut(&Tag, Option<&mut Element>, &mut Xml, &mut Network) -> Result<()>,
) -> Result<GraphDraft> {
    if xml::root(input.text) != root {
        refuse!(at 1, "this format starts with a <{root}> element, and the file does not.");
    }
    let mut xml = Xml::new(input.text);
    let mut network = Network::new(input.options, None);
    let mut open = None::<Element>;
    let mut has_graph = false;
    while let Some(step) = xml.next()? {
        let finished = match step {
            // A group holds nodes of its own, and comes before them.
            Step::Open(tag) if matches!(tag.name(), "node" | "edge") => {
                let mut element = Element::new(tag.name() == "edge", xml.line());
                element.y_is_up = true;
                tag.attributes().for_each(|(name, value)| element.add(name, value));
                open.replace(element)
            }
            Step::Open(tag) => {
                if tag.name() == "graph"
                    && xml.depth == 2
                    && std::mem::replace(&mut has_graph, true)
                {
                    network.draft.note(only_first_graph(xml.line()));
                    break;
                }
                visit(&tag, open.as_mut(), &mut xml, &mut network)?;
                continue;
            }
            Step::Close(end) if matches!(end.local_name().into_inner(), "node" | "edge") => {
                open.take()
            }
            _ => continue,
        };
        finished.map_or(Ok(()), |element| network.add(&element))?;
    }
    network.finish(input.options)
}
