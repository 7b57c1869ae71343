//! The edges of a graph file, held with their attributes until it is known which is the weight.

use std::collections::BTreeMap;

use super::clipped;
use crate::formats::draft::GraphDraft;
use crate::formats::number::Decimal;
use crate::formats::read::table::headings;
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::{ReadError, ReadOptions, Result};

/// The statement whose attributes hold for any edge that does not give its own.
pub const DEFAULTS: u32 = 0;
/// Attributes that give an edge's place in the graph or in its drawing.
const STRUCTURE: &str = "id key index suid source target from to src dst u v directed label pos lp \
                         head_lp tail_lp xlp penwidth fontsize arrowsize minlen";

/// A statement is a set of attributes. In DOT, one may serve millions of edges.
pub struct Edges {
    /// Each edge's ends and statement.
    pub list: Vec<([u32; 2], u32)>,
    /// Each statement's line, and the earlier one that gives its defaults.
    pub statements: Vec<(u32, u32)>,
    attributes: BTreeMap<String, Attribute>,
}

#[derive(Default)]
struct Attribute {
    /// By statement. An empty value is `None`, and a word is NaN.
    values: Vec<(u32, Option<f64>)>,
    first_word: Option<(u32, String)>,
    has_numbers: bool,
}

impl Edges {
    pub fn new() -> Self {
        Self { list: Vec::new(), statements: vec![(1, DEFAULTS)], attributes: BTreeMap::new() }
    }

    pub fn statement(&mut self, line: u32, defaults: u32) -> u32 {
        self.statements.push((line, defaults));
        self.statements.len() as u32 - 1
    }

    /// Of two values for one attribute, the later counts.
    pub fn set(&mut self, statement: u32, name: &str, value: &str) {
        let attribute = match self.attributes.get_mut(clipped(name)) {
            Some(known) => known,
            None => self.attributes.entry(clipped(name).into()).or_default(),
        };
        let number = Decimal::Point.parse(value);
        let word = (number.is_none() && !value.trim().is_empty()).then_some(f64::NAN);
        if word.is_some() && attribute.first_word.is_none() {
            attribute.first_word = Some((statement, value.into()));
        }
        attribute.has_numbers |= number.is_some();
        attribute.values.push((statement, number.or(word)));
    }

    /// In a strict graph, an edge that is named again is the same edge, and may get a new weight.
    pub fn add_to(
        mut self,
        mut draft: GraphDraft,
        options: &ReadOptions,
        is_strict: bool,
    ) -> Result<GraphDraft> {
        let name = self.weight_name(options, &mut draft)?;
        self.attributes.retain(|other, _| name.iter().any(|n| n.eq_ignore_ascii_case(other)));
        let mut given = vec![None; self.statements.len()];
        for &(statement, value) in self.attributes.values().flat_map(|weight| &weight.values) {
            given[statement as usize] = Some((statement, value));
        }
        if is_strict {
            let mut edges = BTreeMap::new();
            for &(ends, statement) in &self.list {
                let kept = edges.entry(ends).or_insert(statement);
                *kept = given[statement as usize].map_or(*kept, |_| statement);
            }
            self.list = edges.into_iter().collect();
        }
        for (statement, &(_, defaults)) in self.statements.iter().enumerate() {
            given[statement] = given[statement].or(given[defaults as usize]);
        }
        let word = self.attributes.values().find_map(|a| a.first_word.as_ref());
        let mut bare = 0;
        for &(ends, statement) in &self.list {
            let (line, _) = self.statements[statement as usize];
            let (source, weight) = given[statement as usize].unwrap_or_default();
            if let Some((_, word)) = word.filter(|word| word.0 == source && weight.is_some()) {
                return Err(draft.not_a_number(ends, word, line));
            }
            bare += usize::from(weight.is_none());
            draft.edge(ends, weight.unwrap_or(1.0), line)?;
        }
        if 0 < bare && bare < self.list.len() {
            draft.note(format!("Gave weight 1 to {} that had no weight.", counted(bare, "edge")));
        }
        Ok(draft)
    }

    /// The user's choice, else the best of the usual names, else labels that are all numbers.
    fn weight_name(
        &mut self,
        options: &ReadOptions,
        draft: &mut GraphDraft,
    ) -> Result<Option<String>> {
        for ignored in &options.ignore {
            self.attributes.remove(&self.find(ignored)?);
        }
        let ranked = self.attributes.iter().filter_map(|(name, attribute)| {
            let is_label = name == "label" && attribute.first_word.is_none();
            let rank = headings::weight_rank(name).or(is_label.then_some(usize::MAX))?;
            (rank == 0 || attribute.has_numbers).then_some((rank, name))
        });
        let stated = options.weight.as_ref().map(|wanted| self.find(wanted)).transpose()?;
        let name = stated.or(ranked.min().map(|(_, name)| name.clone()));
        let mut others = self.numeric();
        others.retain(|other| name.as_ref().is_none_or(|name| !name.eq_ignore_ascii_case(other)));
        if !others.is_empty() {
            let list = listed(&others);
            let so = name.as_ref().map_or(", so each weighs 1", |_| "");
            draft.note(format!("Left out the edges' {list}{so}. Any can be chosen as the weight."));
        }
        if let Some(name) = name.as_ref().filter(|name| !name.eq_ignore_ascii_case("weight")) {
            draft.looks_like_similarity = headings::is_similarity(name);
            draft.note(format!("Took the weights from {}.", quoted(name)));
        }
        Ok(name)
    }

    fn numeric(&self) -> Vec<&String> {
        let numeric = self.attributes.iter().filter(|(_, attribute)| attribute.has_numbers);
        numeric.map(|(name, _)| name).filter(|name| !headings::is_among(STRUCTURE, name)).collect()
    }

    fn find(&self, wanted: &str) -> Result<String> {
        let found = self.attributes.keys().find(|name| name.eq_ignore_ascii_case(wanted));
        found.cloned().ok_or_else(|| {
            let advice = match &self.numeric()[..] {
                [] => "Check its spelling.".into(),
                others => format!("Those with numbers are {}.", listed(others)),
            };
            let wanted = quoted(wanted);
            ReadError::new(format!("Besides its ends, no edge has an attribute {wanted}. {advice}"))
        })
    }
}
