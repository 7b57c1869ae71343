//! Graphviz's DOT: `graph { a -- b [weight=2] }`.

mod words;

use std::collections::BTreeMap;

use itertools::iproduct;
use words::{attributes, keyword, name, required_name};

use super::cursor::Cursor;
use super::network::{DEFAULTS, Edges, only_first_graph};
use super::{Input, MAX_NESTING, too_deep};
use crate::formats::draft::{GraphDraft, TOO_MANY_PAIRS};
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_PAIRS;

struct Parser<'a> {
    cursor: Cursor<'a>,
    draft: GraphDraft,
    edges: Edges,
    subgraphs: BTreeMap<String, Vec<u32>>,
    /// The edges and the members of reopened subgraphs, which a short text can multiply.
    work: usize,
}

pub fn recognises(input: &Input) -> bool {
    enter_graph(&mut Cursor::new(input.text)).is_ok()
        || (input.has_extension(&["dot", "gv"]) && input.text.contains("graph"))
}

fn enter_graph(cursor: &mut Cursor) -> Result<()> {
    keyword(cursor, "strict");
    if !keyword(cursor, "graph") && !keyword(cursor, "digraph") {
        return Err(cursor.unexpected("“graph” or “digraph”"));
    }
    name(cursor)?;
    cursor.eat("{").then_some(()).ok_or_else(|| cursor.unexpected("“{”"))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut cursor = Cursor::new(input.text);
    let draft = GraphDraft::new(input.options);
    let is_strict = keyword(&mut cursor, "strict");
    enter_graph(&mut cursor)?;
    let mut parser = Parser { cursor, draft, edges: Edges::new(), subgraphs: [].into(), work: 0 };
    parser.block(DEFAULTS, 0)?;
    let Parser { mut cursor, mut draft, edges, .. } = parser;
    cursor.eat(";");
    cursor.skip();
    if !cursor.rest.is_empty() {
        draft.note(only_first_graph(cursor.line));
        enter_graph(&mut cursor.clone()).map_err(|_| cursor.unexpected("the end of the file"))?;
    }
    edges.add_to(draft, input.options, is_strict)
}

impl Parser<'_> {
    fn spend(&mut self, work: usize, line: u32) -> Result<()> {
        self.work += work;
        if self.work > 2 * MAX_PAIRS { Err(ReadError::at(line, TOO_MANY_PAIRS)) } else { Ok(()) }
    }

    /// The statements up to the closing brace. Returns the vertices that they mention.
    fn block(&mut self, mut defaults: u32, depth: usize) -> Result<Vec<u32>> {
        if depth == MAX_NESTING {
            return Err(too_deep(self.cursor.line));
        }
        let mut mentioned = Vec::new();
        while !self.cursor.eat("}") {
            let cursor = &mut self.cursor;
            if cursor.eat(";") || cursor.eat(",") {
                continue;
            }
            let mut ahead = *cursor;
            if keyword(cursor, "edge") {
                defaults = self.edge_attributes(self.cursor.line, defaults)?;
            } else if keyword(cursor, "node") || keyword(cursor, "graph") {
                attributes(cursor, |_, _| ())?;
            } else if name(&mut ahead)?.is_some() && ahead.eat("=") {
                required_name(&mut ahead, "a value")?;
                *cursor = ahead;
            } else {
                let vertices = self.statement(defaults, depth)?;
                mentioned.extend(vertices.into_iter().filter(|_| depth > 0));
            }
        }
        Ok(distinct(mentioned))
    }

    /// Vertices or a chain of edges, with their attributes. Returns the vertices that it mentions.
    fn statement(&mut self, defaults: u32, depth: usize) -> Result<Vec<u32>> {
        let line = self.cursor.line;
        let mut vertices = self.group(defaults, depth)?;
        let mut bounds = vec![0, vertices.len()];
        let mut is_directed = false;
        while self.cursor.eat("--") || self.cursor.eat("->").then(|| is_directed = true).is_some() {
            vertices.extend(self.group(defaults, depth)?);
            bounds.push(vertices.len());
        }
        if bounds.len() == 2 {
            self.describe(&vertices)?;
            return Ok(vertices);
        }
        let statement = self.edge_attributes(line, defaults)?;
        // In `{a b} -- {c d}`, every vertex of one group is joined to every vertex of the other.
        for three in bounds.windows(3) {
            let tails = &vertices[three[0]..three[1]];
            let heads = &vertices[three[1]..three[2]];
            self.spend(tails.len() * heads.len(), line)?;
            for (&a, &b) in iproduct!(tails, heads) {
                let ends = if is_directed { [a, b] } else { [a.min(b), a.max(b)] };
                self.edges.list.push((ends, statement));
            }
        }
        Ok(vertices)
    }

    /// A subgraph, or vertices with commas between them.
    fn group(&mut self, defaults: u32, depth: usize) -> Result<Vec<u32>> {
        let cursor = &mut self.cursor;
        let is_subgraph = keyword(cursor, "subgraph");
        let title = if is_subgraph { name(cursor)? } else { None };
        if cursor.eat("{") {
            let mut members = self.block(defaults, depth + 1)?;
            if let Some(title) = title {
                let earlier = self.subgraphs.remove(&*title).unwrap_or_default();
                self.spend(earlier.len(), self.cursor.line)?;
                members = distinct([members, earlier].concat());
                self.subgraphs.insert(title.into(), members.clone());
            }
            return Ok(members);
        } else if is_subgraph {
            return Err(cursor.unexpected("“{”"));
        }
        let mut vertices = Vec::new();
        loop {
            let id = required_name(cursor, "a vertex or “}”")?;
            vertices.push(self.draft.vertex(&id, cursor.line)?);
            while cursor.eat(":") {
                required_name(cursor, "a port")?;
            }
            let mut ahead = *cursor;
            if !ahead.eat(",") || name(&mut ahead.clone())?.is_none() {
                return Ok(distinct(vertices));
            }
            *cursor = ahead;
        }
    }

    fn edge_attributes(&mut self, line: u32, defaults: u32) -> Result<u32> {
        let statement = self.edges.statement(line, defaults);
        attributes(&mut self.cursor, |key, value| self.edges.set(statement, key, value))?;
        Ok(statement)
    }

    /// A label or a position that several vertices share would not tell them apart.
    fn describe(&mut self, vertices: &[u32]) -> Result<()> {
        let mut label = None;
        let mut position = None;
        attributes(&mut self.cursor, |key, value| match key {
            "label" => label = Some(value.to_owned()),
            // igraph writes a vertex's name as an attribute of its own.
            "name" if label.is_none() => label = Some(value.to_owned()),
            "pos" => position = Some(value.to_owned()),
            _ => {}
        })?;
        let &[vertex] = vertices else { return Ok(()) };
        if let Some(label) = label {
            let label = words::as_drawn(&label, &self.draft.labels[vertex as usize]);
            self.draft.rename(vertex, &label);
        }
        if let Some(position) = position {
            let mut numbers = position.split(',').map(|n| n.trim_matches([' ', '!']).parse().ok());
            let [x, y] = [(); 2].map(|()| numbers.next().flatten());
            self.draft.locate(vertex, x, y.map(|y: f64| -y));
        }
        Ok(())
    }
}

fn distinct(mut vertices: Vec<u32>) -> Vec<u32> {
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}
