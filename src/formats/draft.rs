//! A graph while it is being read. Every format fills one, so all share one meaning and its limits.

use std::collections::HashMap;

use foldhash::fast::RandomState;

use super::missing;
use super::number::{Decimal, Shortest};
use super::pairs::{Entry, Pairs, ROUNDING};
use super::positions::completed;
use super::similarity;
use super::wording::{counted, listed, quoted};
use super::{
    Alternative, Choice, Duplicates, Format, Preview, ReadError, ReadOptions, Reading, Remedy,
    Result,
};
pub(super) use crate::model::graph::make_distinct;
use crate::model::graph::{MAX_PAIRS, MAX_VERTICES, MAX_WEIGHT};
use crate::model::{Edge, Graph};

#[derive(Default)]
pub struct GraphDraft {
    pub labels: Vec<String>,
    /// Replaces "GraphML with 3 vertices and 2 edges".
    pub summary: Option<String>,
    pub notes: Vec<String>,
    pub preview: Preview,
    pub layout: Option<super::TableLayout>,
    pub alternatives: Vec<Alternative>,
    pub evidence: Vec<super::Weighing>,
    pub looks_like_similarity: bool,
    /// Whether the weights are similarities to convert, which may be negative.
    pub similarity: bool,
    /// What the places given to `edge` count, where that is not lines.
    pub place: Option<&'static str>,
    pub decimal: Decimal,
    /// The graph of a feature table, which takes the place of the edges.
    pub measured: Option<Graph>,
    /// The weight of a pair that is not given, if the user said.
    pub missing: Option<f64>,
    pub duplicates: Option<Duplicates>,
    by_id: HashMap<Box<str>, u32, RandomState>,
    positions: Vec<Option<[f64; 2]>>,
    pairs: Pairs,
    self_loops: usize,
    lightest_loop: Option<f64>,
    /// The lowest of the weights that lie just below 0, with its ends and line.
    lowest: Option<(f64, [u32; 2], u32)>,
}

impl GraphDraft {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            similarity: options.similarity,
            duplicates: options.duplicates,
            missing: options.missing,
            ..Self::default()
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// A note that ends in a list, if there is anything to list.
    pub fn note_all(&mut self, start: &str, names: &[impl AsRef<str>]) {
        self.notes.extend((!names.is_empty()).then(|| format!("{start} {}.", listed(names))));
    }

    /// Names a reading that is about as likely as the one taken.
    pub fn offer(&mut self, choice: Choice, note: impl Into<String>) {
        self.alternatives.push(Alternative::new(choice, note.into()));
    }

    /// The vertex with this id, which is added if it is new.
    pub fn vertex(&mut self, id: &str, line: u32) -> Result<u32> {
        if let Some(vertex) = self.find(id) {
            return Ok(vertex);
        }
        let vertex = self.add_vertex(id.to_owned(), line)?;
        self.by_id.insert(id.into(), vertex);
        Ok(vertex)
    }

    pub fn find(&self, id: &str) -> Option<u32> {
        self.by_id.get(id).copied()
    }

    /// A new vertex that is known by its position alone.
    pub fn add_vertex(&mut self, label: String, line: u32) -> Result<u32> {
        if self.labels.len() == MAX_VERTICES {
            return Err(self.error(line, &format!("{} {TOO_MANY_VERTICES}", quoted(&label))));
        }
        self.labels.push(label);
        Ok(self.labels.len() as u32 - 1)
    }

    /// Shows a vertex under a name other than its id.
    pub fn rename(&mut self, vertex: u32, label: &str) {
        if !label.is_empty() {
            label.clone_into(&mut self.labels[vertex as usize]);
        }
    }

    /// Places a vertex, with y downwards.
    pub fn locate(&mut self, vertex: u32, x: Option<f64>, y: Option<f64>) {
        self.positions.resize(self.labels.len(), None);
        let position = x.zip(y).map(<[f64; 2]>::from);
        self.positions[vertex as usize] = position.filter(|p| p.iter().all(|c| c.is_finite()));
    }

    /// The weight that an edge gives as text. Without one it weighs 1.
    pub fn weight(&self, ends: [u32; 2], text: Option<&str>, line: u32) -> Result<f64> {
        let Some(text) = text.filter(|text| !text.trim().is_empty()) else { return Ok(1.0) };
        self.decimal.parse(text).ok_or_else(|| self.not_a_number(ends, text, line))
    }

    pub fn edge(&mut self, [a, b]: [u32; 2], mut weight: f64, line: u32) -> Result<()> {
        if a == b {
            self.self_loops += 1;
            self.lightest_loop = Some(self.lightest_loop.map_or(weight, |w| w.min(weight)));
            return Ok(());
        }
        let least = if self.similarity { -MAX_WEIGHT } else { 0.0 };
        if !(least..=MAX_WEIGHT).contains(&weight) {
            if !(-ROUNDING..0.0).contains(&weight) {
                return Err(self.out_of_range([a, b], weight, line));
            } else if self.lowest.is_none_or(|(lowest, ..)| weight < lowest) {
                self.lowest = Some((weight, [a, b], line));
            }
            weight = 0.0;
        }
        if self.pairs.add(a, b, weight, line) > MAX_PAIRS {
            return Err(self.error(line, TOO_MANY_PAIRS));
        }
        Ok(())
    }

    /// 1 − correlation can round to just below 0. Beside weights as small, that is no rounding.
    fn check_rounding(&mut self, edges: &[Edge]) -> Result<()> {
        let Some((lowest, ends, line)) = self.lowest else { return Ok(()) };
        let largest = edges.iter().map(|edge| edge.weight).fold(0.0, f64::max);
        if largest > 0.0 && -lowest > ROUNDING * largest {
            return Err(self.out_of_range(ends, lowest, line));
        }
        let lowest = Shortest(lowest);
        self.note(format!("Read as 0 what rounding left just below it: {lowest} on line {line}."));
        Ok(())
    }

    pub fn not_a_number(&self, ends: [u32; 2], text: &str, line: u32) -> ReadError {
        let pair = self.pair(ends);
        let text = quoted(text);
        let cause = format!("the weight between {pair} is {text}, which is not a number.");
        self.error(line, &format!("{cause} Write a number, or leave the pair out."))
    }

    fn out_of_range(&self, ends: [u32; 2], weight: f64, line: u32) -> ReadError {
        let (fault, advice, remedy) = if weight.is_nan() {
            return self.not_a_number(ends, "NaN", line);
        } else if weight.is_infinite() {
            ("infinite", "Write a finite number, or leave the pair out.", Remedy::Edit)
        } else if weight.abs() > MAX_WEIGHT {
            ("too large", "The limit is 1e100: scale the weights down.", Remedy::Edit)
        } else {
            let advice = "Weights say how different two things are, from 0 up. Correct it, or \
                          read the numbers as similarities.";
            ("negative", advice, Remedy::Similarity)
        };
        let pair = self.pair(ends);
        let weight = Shortest(weight);
        let cause = format!("the weight between {pair} is {fault} ({weight}). {advice}");
        self.error(line, &cause).cured_by(remedy)
    }

    fn conflict(&self, [first, second]: [Entry; 2]) -> ReadError {
        let pair = self.pair([first.i.into(), first.j.into()]);
        let here = Shortest(second.weight);
        let there = Shortest(first.weight);
        let earlier = match self.place {
            Some(place) => format!("in {} {}", place.to_lowercase(), first.line),
            None => format!("on line {}", first.line),
        };
        let cause = format!(
            "the weight between {pair} is {here} here but {there} {earlier}. Make them agree, or \
             combine them by sum, mean or max."
        );
        self.error(second.line, &cause).cured_by(Remedy::Duplicates)
    }

    fn pair(&self, ends: [u32; 2]) -> String {
        listed(&ends.map(|vertex| &self.labels[vertex as usize]))
    }

    pub fn error(&self, line: u32, cause: &str) -> ReadError {
        let elsewhere = |place| ReadError::new(format!("{place} {line}: {cause}"));
        self.place.map_or_else(|| ReadError::at(line, cause), elsewhere)
    }

    pub fn finish(mut self, format: Format) -> Result<Reading> {
        let merged = std::mem::take(&mut self.pairs).merge(self.duplicates);
        let merged = merged.map_err(|entries| self.conflict(entries))?;
        let n = self.labels.len();
        let mut edges = merged.edges;
        self.check_rounding(&edges)?;
        if let Some(own) = self.lightest_loop {
            // A search that compares all with all finds each item most like itself.
            let mut weights = edges.iter().map(|edge| edge.weight);
            self.looks_like_similarity |= self.self_loops > 1
                && 2 * self.self_loops >= n
                && weights.clone().all(|weight| weight <= own)
                && weights.any(|weight| weight < own);
            self.notes.push(format!("Dropped {}.", counted(self.self_loops, "self-loop")));
        }
        let repeated = counted(merged.repeated, "pair");
        match self.duplicates {
            _ if merged.repeated == 0 => {}
            Some(rule) => {
                self.notes.push(format!("Took the {} for {repeated} given again.", rule.name()));
            }
            // A matrix is expected to give each pair twice.
            None if self.summary.is_some() => {}
            None => self.notes.push(format!(
                "Counted once: {repeated} given again, or in both directions, at the same weight."
            )),
        }
        // A matrix notes its own gaps, a table has none, and a similarity of 0 means unlike.
        if self.summary.is_none() && !self.similarity && self.missing.is_none() {
            self.notes.extend(missing_pairs(n, edges.len()));
        }
        let summary = self.summary.take().unwrap_or_else(|| {
            let weighted = edges.iter().filter(|edge| edge.weight != 0.0).count();
            let vertices = counted(n, "vertex");
            let edges = counted(weighted, "edge");
            format!("{} with {vertices} and {edges}", format.title())
        });
        if let Some(weight) = self.missing.filter(|_| self.measured.is_none()) {
            edges = missing::filled(n, &edges, weight, self.similarity, &mut self.notes)?;
        }
        let renamed = make_distinct(&mut self.labels);
        let labels = std::mem::take(&mut self.labels);
        let (graph, similarity_max) = if let Some(graph) = self.measured.take() {
            (graph, None)
        } else if self.similarity {
            similarity::to_graph(labels, edges).map(|(graph, max)| (graph, Some(max)))?
        } else {
            (Graph::new(labels, edges)?, None)
        };
        if let Some(max) = similarity_max {
            self.notes.push(format!("Each similarity s became the weight {} − s.", Shortest(max)));
        } else if self.looks_like_similarity {
            let note = "The numbers look like similarities, but were read as they are: heavier = \
                        more different. Convert them if larger means more alike.";
            self.notes.push(note.into());
        }
        self.note_all("Numbered the repeated names:", &renamed);
        let features = self.layout.as_ref().filter(|_| format == Format::Features);
        self.positions.resize(n, None);
        Ok(Reading {
            graph,
            format,
            summary,
            notes: self.notes,
            positions: completed(&self.positions),
            looks_like_similarity: self.looks_like_similarity,
            similarity_max,
            columns: features.map(|layout| layout.columns.clone()).unwrap_or_default(),
            layout: self.layout,
            alternatives: self.alternatives,
            evidence: self.evidence,
            sheets: Vec::new(),
            preview: self.preview,
        })
    }
}

fn missing_pairs(n: usize, given: usize) -> Option<String> {
    let pairs = n * n.saturating_sub(1) / 2;
    let missing = pairs - given;
    let verbs = if missing == 1 { "is missing and counts" } else { "are missing and count" };
    let pairs = counted(pairs, "pair");
    (missing > 0).then(|| format!("{missing} of {pairs} {verbs} as identical (weight 0)."))
}

pub const TOO_MANY_VERTICES: &str =
    "is one vertex more than the limit of 10,000. Use a part of the data.";
pub const TOO_MANY_PAIRS: &str = "there are more weighted pairs than the limit of 5 million, which \
                                  is every pair of 3,162 vertices. Use a part of the data.";
