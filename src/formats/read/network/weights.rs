//! Which attribute of the edges is their weight.

use std::collections::BTreeMap;

use crate::formats::draft::Draft;
use crate::formats::number::Decimal;
use crate::formats::read::table::headings;
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::{ReadError, ReadOptions, Result};

/// Attributes that give an edge's place in the graph or in its drawing.
const STRUCTURE: &str = "id key index suid source target from to src dst u v directed label pos lp \
                         head_lp tail_lp xlp penwidth fontsize arrowsize minlen";

/// For each attribute of the edges, how many of its values are numbers and how many are words.
#[derive(Default)]
pub struct Survey(BTreeMap<String, [usize; 2]>);

impl Survey {
    /// Returns the value as a number, if it is one.
    pub fn count(&mut self, name: &str, value: &str) -> Option<f64> {
        let number = Decimal::Point.parse(value);
        let seen =
            [number.is_some(), number.is_none() && !value.trim().is_empty()].map(usize::from);
        match self.0.get_mut(name) {
            Some(counts) => *counts = [counts[0] + seen[0], counts[1] + seen[1]],
            None => drop(self.0.insert(name.into(), seen)),
        }
        number
    }

    /// The user's choice, else the best of the usual names, else labels that are all numbers.
    pub fn choose(mut self, options: &ReadOptions, draft: &mut Draft) -> Result<Option<String>> {
        for ignored in &options.ignore {
            self.0.remove(&self.find(ignored)?);
        }
        let ranked = self.0.iter().filter_map(|(name, [numbers, _])| {
            headings::weight_rank(name).filter(|&rank| rank == 0 || *numbers > 0).zip(Some(name))
        });
        let labels = self
            .0
            .get_key_value("label")
            .filter(|(_, [numbers, words])| *numbers > 0 && *words == 0);
        let guessed = ranked.min().map(|(_, name)| name).or(labels.map(|(name, _)| name)).cloned();
        let name = options.weight.as_ref().map(|wanted| self.find(wanted)).transpose()?.or(guessed);
        let mut others = self.numeric();
        others.retain(|other| name.as_ref().is_none_or(|name| !name.eq_ignore_ascii_case(other)));
        if !others.is_empty() {
            let (left_out, so) =
                (listed(&others), if name.is_some() { "" } else { ", so each weighs 1" });
            draft.note(format!(
                "Left out the edges' {left_out}{so}. Any can be chosen as the weight."
            ));
        }
        if let Some(name) = name.as_ref().filter(|name| !name.eq_ignore_ascii_case("weight")) {
            draft.looks_like_similarity = headings::is_similarity(name);
            draft.note(format!("Took the weights from {}.", quoted(name)));
        }
        Ok(name)
    }

    fn numeric(&self) -> Vec<&String> {
        let is_structure = |name: &str| STRUCTURE.split(' ').any(|s| name.eq_ignore_ascii_case(s));
        let numeric =
            self.0.iter().filter(|(name, [numbers, _])| *numbers > 0 && !is_structure(name));
        numeric.map(|(name, _)| name).collect()
    }

    fn find(&self, wanted: &str) -> Result<String> {
        self.0.keys().find(|name| name.eq_ignore_ascii_case(wanted)).cloned().ok_or_else(|| {
            let advice = match &self.numeric()[..] {
                [] => "Check its spelling.".into(),
                others => format!("Those with numbers are {}.", listed(others)),
            };
            ReadError::new(format!("No edge has the attribute {}. {advice}", quoted(wanted)))
        })
    }
}

/// A note for a file in which only some edges have a weight.
pub fn unweighted(bare: usize, edges: usize) -> Option<String> {
    (0 < bare && bare < edges)
        .then(|| format!("Gave weight 1 to {} with none.", counted(bare, "edge")))
}
