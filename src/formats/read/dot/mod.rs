//! Graphviz's DOT: `graph { a -- b [weight=2] }`.

mod words;

use std::rc::Rc;

use words::{attributes, keyword, name, required_name};

use super::cursor::Cursor;
use super::network::{no_such_weight, only_first_graph, took_weights, unweighted};
use super::{Input, MAX_NESTING, too_deep};
use crate::formats::draft::{Draft, TOO_MANY_PAIRS};
use crate::formats::number::Decimal;
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_PAIRS;

/// What an edge's attributes say. One list may serve millions of edges, so it is parsed once.
#[derive(Clone, Default)]
struct Marks {
    /// The text, where it is no number.
    weight: Option<std::result::Result<f64, Rc<str>>>,
    label: Option<f64>,
}

/// `{a b} -- {c d}`: every vertex of one group is joined to every vertex of the other.
struct Join {
    /// The two groups, one after the other, as positions in `Parser::members`.
    bounds: [u32; 3],
    line: u32,
    marks: Marks,
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    weight_name: &'a str,
    draft: Draft,
    members: Vec<u32>,
    joins: Vec<Join>,
    edges: usize,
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

pub fn read(input: &Input) -> Result<Draft> {
    let chosen = input.options.weight.as_deref();
    let mut parser = Parser {
        cursor: Cursor::new(input.text),
        weight_name: chosen.unwrap_or("weight"),
        draft: Draft::new(input.options),
        members: Vec::new(),
        joins: Vec::new(),
        edges: 0,
    };
    enter_graph(&mut parser.cursor)?;
    parser.block(Marks::default(), 0)?;
    let Parser { mut cursor, mut draft, members, joins, edges, .. } = parser;
    cursor.eat(";");
    cursor.skip();
    if !cursor.rest.is_empty() {
        draft.notes.push(only_first_graph(cursor.line));
        enter_graph(&mut cursor.clone()).map_err(|_| cursor.unexpected("the end of the file"))?;
    }
    // Lecture notes draw a weighted graph by labelling its edges.
    let has_weights = joins.iter().any(|join| join.marks.weight.is_some());
    let has_labels = !joins.is_empty() && joins.iter().all(|join| join.marks.label.is_some());
    match chosen {
        Some(name) if !has_weights => return Err(no_such_weight(name, &[])),
        Some(name) => took_weights(name, &mut draft),
        None if has_labels && !has_weights => took_weights("label", &mut draft),
        None => {}
    }
    let mut bare = 0;
    for Join { bounds, line, marks } in joins {
        let [start, middle, end] = bounds.map(|at| at as usize);
        let weight = marks.weight.or(marks.label.filter(|_| has_labels && !has_weights).map(Ok));
        let pairs = |&a| members[middle..end].iter().map(move |&b| [a, b]);
        for ends in members[start..middle].iter().flat_map(pairs) {
            bare += usize::from(weight.is_none());
            match &weight {
                Some(Ok(weight)) => draft.edge(ends, *weight, line)?,
                Some(Err(text)) => return Err(draft.not_a_number(ends, text, line)),
                None => draft.edge(ends, 1.0, line)?,
            }
        }
    }
    draft.notes.extend(unweighted(bare, edges));
    Ok(draft)
}

impl Parser<'_> {
    /// The statements up to the closing brace. Returns the vertices that they mention.
    fn block(&mut self, mut defaults: Marks, depth: usize) -> Result<Vec<u32>> {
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
                defaults = self.marks(defaults)?;
            } else if keyword(cursor, "node") || keyword(cursor, "graph") {
                attributes(cursor, |_, _| ())?;
            } else if name(&mut ahead)?.is_some() && ahead.eat("=") {
                required_name(&mut ahead, "a value")?;
                *cursor = ahead;
            } else {
                let vertices = self.statement(&defaults, depth)?;
                mentioned.extend(vertices.into_iter().filter(|_| depth > 0));
            }
        }
        mentioned.sort_unstable();
        mentioned.dedup();
        Ok(mentioned)
    }

    /// Vertices or a chain of edges, with their attributes. Returns the vertices that it mentions.
    fn statement(&mut self, defaults: &Marks, depth: usize) -> Result<Vec<u32>> {
        let line = self.cursor.line;
        let mut vertices = self.group(defaults, depth)?;
        let mut bounds = vec![0, vertices.len()];
        while self.cursor.eat("--") || self.cursor.eat("->") {
            vertices.extend(self.group(defaults, depth)?);
            bounds.push(vertices.len());
        }
        if bounds.len() == 2 {
            self.describe(&vertices)?;
            return Ok(vertices);
        }
        let (marks, offset) = (self.marks(defaults.clone())?, self.members.len());
        self.members.extend(&vertices);
        for three in bounds.windows(3) {
            self.edges += (three[1] - three[0]) * (three[2] - three[1]);
            if self.edges > 2 * MAX_PAIRS {
                return Err(ReadError::at(line, TOO_MANY_PAIRS));
            }
            let bounds = [0, 1, 2].map(|k| (offset + three[k]) as u32);
            self.joins.push(Join { bounds, line, marks: marks.clone() });
        }
        Ok(vertices)
    }

    /// A subgraph, or vertices with commas between them.
    fn group(&mut self, defaults: &Marks, depth: usize) -> Result<Vec<u32>> {
        let cursor = &mut self.cursor;
        let is_subgraph = keyword(cursor, "subgraph");
        if is_subgraph {
            name(cursor)?;
        }
        if cursor.eat("{") {
            return self.block(defaults.clone(), depth + 1);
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
                vertices.sort_unstable();
                vertices.dedup();
                return Ok(vertices);
            }
            *cursor = ahead;
        }
    }

    fn marks(&mut self, mut marks: Marks) -> Result<Marks> {
        attributes(&mut self.cursor, |key, value| {
            if key.eq_ignore_ascii_case(self.weight_name) {
                marks.weight = Some(Decimal::Point.parse(value).ok_or_else(|| value.into()));
            } else if key == "label" {
                marks.label = Decimal::Point.parse(value);
            }
        })?;
        Ok(marks)
    }

    /// A label or a position that several vertices share would not tell them apart.
    fn describe(&mut self, vertices: &[u32]) -> Result<()> {
        let (mut label, mut position) = (None, None);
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
