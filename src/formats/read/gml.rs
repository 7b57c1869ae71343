//! GML: `graph [ node [ id 1 label "A" ] edge [ source 1 target 2 ] ]`.

use std::borrow::Cow;

use html_escape::decode_html_entities;

use super::cursor::Cursor;
use super::network::{Element, Network, only_first_graph};
use super::{Input, MAX_NESTING, too_deep};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;

/// How many lines like `Creator "yFiles"` may come before the graph.
const MOST_PRELIMINARIES: usize = 20;

enum Entry<'a> {
    Value(&'a str, Cow<'a, str>),
    Open(&'a str),
    Close,
}

pub fn recognises(input: &Input) -> bool {
    // An edge list may well have a vertex named "graph", but no bracket after it.
    enter_graph(&mut Cursor::new(input.text)).is_ok()
        || (input.has_extension(&["gml"]) && input.text.contains('['))
}

fn entry<'a>(cursor: &mut Cursor<'a>) -> Result<Entry<'a>> {
    let is_bare = |c: char| !c.is_whitespace() && !matches!(c, '[' | ']' | '"');
    if cursor.eat("]") {
        return Ok(Entry::Close);
    }
    if !cursor.rest.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return Err(cursor.unexpected("a key or “]”"));
    }
    let key = cursor.take_while(is_bare);
    if cursor.eat("[") {
        return Ok(Entry::Open(key));
    }
    if cursor.eat("\"") {
        return Ok(Entry::Value(key, decode_html_entities(cursor.until_quote(false)?)));
    }
    match cursor.take_while(is_bare) {
        "" => Err(cursor.unexpected("a value")),
        value => Ok(Entry::Value(key, value.into())),
    }
}

fn enter_graph(cursor: &mut Cursor) -> Result<()> {
    let start = *cursor;
    for _ in 0..MOST_PRELIMINARIES {
        match entry(cursor)? {
            Entry::Open(key) if key.eq_ignore_ascii_case("graph") => return Ok(()),
            // `digraph { graph [` is DOT.
            Entry::Value(_, value) if !value.contains('{') => {}
            _ => break,
        }
    }
    Err(start.unexpected("“graph [”"))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut cursor = Cursor::new(input.text);
    let mut network = Network::new(input.options, None);
    enter_graph(&mut cursor)?;
    // The lists that are open inside the graph.
    let mut path = Vec::new();
    let mut open = None::<Element>;
    loop {
        match entry(&mut cursor)? {
            Entry::Open(_) if path.len() == MAX_NESTING => return Err(too_deep(cursor.line)),
            Entry::Open(key) => {
                let is_edge = key.eq_ignore_ascii_case("edge");
                if path.is_empty() && (is_edge || key.eq_ignore_ascii_case("node")) {
                    open = Some(Element::new(is_edge, cursor.line));
                }
                path.push(key);
            }
            Entry::Value(key, value) => match (&mut open, &path[..], key) {
                (Some(it), [_], _) | (Some(it), [_, "graphics"], "x" | "y") => it.add(key, value),
                (Some(it), [_, "LabelGraphics"], "text") => it.add("label", value),
                _ => {}
            },
            Entry::Close if path.pop().is_none() => break,
            Entry::Close if path.is_empty() => open.take().map_or(Ok(()), |it| network.add(&it))?,
            Entry::Close => {}
        }
    }
    cursor.skip();
    let line = cursor.line;
    match entry(&mut cursor) {
        Ok(Entry::Open("node" | "edge") | Entry::Close) => {
            refuse!(at line, "the graph has already ended here. Remove the extra “]” above.");
        }
        Ok(Entry::Open(_)) => network.draft.note(only_first_graph(line)),
        _ => {}
    }
    network.finish(input.options)
}
