//! Graphviz's DOT: `graph { a -- b [weight=2] }`.

mod words;

use std::collections::BTreeMap;
use std::rc::Rc;

use words::{attributes, keyword, name, required_name};

use super::cursor::Cursor;
use super::network::{Survey, only_first_graph, unweighted};
use super::{Input, MAX_NESTING, too_deep};
use crate::formats::draft::{Draft, TOO_MANY_PAIRS};
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_PAIRS;

/// An edge's weight, or its text where that is no number. It may serve millions of edges.
type Weight = Option<Result<f64, Rc<str>>>;

struct Parser<'a> {
    cursor: Cursor<'a>,
    weight_name: String,
    survey: Survey,
    draft: Draft,
    /// The ends of each edge, and which of `statements` gave it.
    edges: Vec<([u32; 2], u32)>,
    statements: Vec<(Weight, u32)>,
    /// In a strict graph, where each edge is in `edges`: naming it again changes it.
    strict: Option<BTreeMap<[u32; 2], usize>>,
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

pub fn read(input: &Input) -> Result<Draft> {
    let usual = input.options.weight.as_deref().unwrap_or("weight");
    let mut parser = Parser::run(input, usual)?;
    let chosen = std::mem::take(&mut parser.survey).choose(input.options, &mut parser.draft)?;
    let Parser { mut cursor, mut draft, mut edges, mut statements, .. } = parser;
    match &chosen {
        Some(name) if name.eq_ignore_ascii_case(usual) => {}
        Some(name) => Parser { edges, statements, .. } = Parser::run(input, name)?,
        None => statements.iter_mut().for_each(|statement| statement.0 = None),
    }
    cursor.eat(";");
    cursor.skip();
    if !cursor.rest.is_empty() {
        draft.note(only_first_graph(cursor.line));
        enter_graph(&mut cursor.clone()).map_err(|_| cursor.unexpected("the end of the file"))?;
    }
    let bare = edges.iter().filter(|edge| statements[edge.1 as usize].0.is_none()).count();
    draft.notes.extend(unweighted(bare, edges.len()));
    for (ends, statement) in edges {
        let (weight, line) = statements[statement as usize].clone();
        let weight = weight.unwrap_or(Ok(1.0));
        draft.edge(ends, weight.map_err(|text| draft.not_a_number(ends, &text, line))?, line)?;
    }
    Ok(draft)
}

impl<'a> Parser<'a> {
    fn run(input: &Input<'a>, weight_name: &str) -> Result<Self> {
        let mut cursor = Cursor::new(input.text);
        let strict = keyword(&mut cursor, "strict").then(BTreeMap::new);
        enter_graph(&mut cursor)?;
        let (survey, subgraphs, edges, statements) = Default::default();
        let (draft, weight_name) = (Draft::new(input.options), weight_name.into());
        let mut parser = Self {
            cursor,
            weight_name,
            survey,
            draft,
            edges,
            statements,
            strict,
            subgraphs,
            work: 0,
        };
        parser.block(None, 0).map(|_| parser)
    }

    fn spend(&mut self, work: usize, line: u32) -> Result<()> {
        self.work += work;
        if self.work > 2 * MAX_PAIRS { Err(ReadError::at(line, TOO_MANY_PAIRS)) } else { Ok(()) }
    }

    /// The statements up to the closing brace. Returns the vertices that they mention.
    fn block(&mut self, mut defaults: Weight, depth: usize) -> Result<Vec<u32>> {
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
                self.weigh(&mut defaults)?;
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
        Ok(distinct(mentioned))
    }

    /// Vertices or a chain of edges, with their attributes. Returns the vertices that it mentions.
    fn statement(&mut self, defaults: &Weight, depth: usize) -> Result<Vec<u32>> {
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
        let mut weight = defaults.clone();
        let is_given = self.weigh(&mut weight)?;
        // In `{a b} -- {c d}`, every vertex of one group is joined to every vertex of the other.
        for three in bounds.windows(3) {
            let (tails, heads) = (&vertices[three[0]..three[1]], &vertices[three[1]..three[2]]);
            self.spend(tails.len() * heads.len(), line)?;
            for [a, b] in tails.iter().flat_map(|&a| heads.iter().map(move |&b| [a, b])) {
                let key = if is_directed { [a, b] } else { [a.min(b), a.max(b)] };
                let (edge, next) = (([a, b], self.statements.len() as u32), self.edges.len());
                match self.strict.as_mut().map_or(next, |places| *places.entry(key).or_insert(next))
                {
                    place if place == next => self.edges.push(edge),
                    place if is_given => self.edges[place] = edge,
                    _ => {}
                }
            }
        }
        self.statements.push((weight, line));
        Ok(vertices)
    }

    /// A subgraph, or vertices with commas between them.
    fn group(&mut self, defaults: &Weight, depth: usize) -> Result<Vec<u32>> {
        let cursor = &mut self.cursor;
        let is_subgraph = keyword(cursor, "subgraph");
        let title = if is_subgraph { name(cursor)? } else { None };
        if cursor.eat("{") {
            let mut members = self.block(defaults.clone(), depth + 1)?;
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

    /// Reads an edge's attributes. Returns whether they set its weight, if only to nothing.
    fn weigh(&mut self, weight: &mut Weight) -> Result<bool> {
        let mut is_given = false;
        attributes(&mut self.cursor, |key, value| {
            let number = self.survey.count(key, value);
            if key.eq_ignore_ascii_case(&self.weight_name) {
                let parsed = || number.ok_or_else(|| value.into());
                (is_given, *weight) = (true, (!value.trim().is_empty()).then(parsed));
            }
        })?;
        Ok(is_given)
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

fn distinct(mut vertices: Vec<u32>) -> Vec<u32> {
    vertices.sort_unstable();
    vertices.dedup();
    vertices
}
