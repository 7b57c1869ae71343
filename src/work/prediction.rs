//! A method's next step as a question. Whatever ties with the method's choice is right too.

use super::Work;
use crate::methods::Method;
use crate::model::Edge;
use crate::model::trace::{Reason, Split};
use crate::picture::Direction;

/// Distances and degrees are sums, whose last digits depend on their order.
const ROUNDING: f64 = 1e-12;

/// The rule behind a step that a person can work out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The vertex of the largest degree among those left.
    Peel,
    /// The vertex of the largest degree in the whole graph.
    PeelStatic,
    /// A heavy cut.
    MaxCut,
    /// The nearest two clusters.
    Merge,
}

/// A step that is yet to be shown.
pub struct Prediction<'a> {
    /// How the method chooses it.
    pub rule: Rule,
    /// The split that it makes, or undoes by merging.
    pub split: Split,
    work: &'a Work,
    cursor: usize,
}

impl<'a> Prediction<'a> {
    /// The step that follows `cursor` others, if it has one of the rules.
    pub fn new(work: &'a Work, cursor: usize) -> Option<Self> {
        let step = work.direction().step(&work.trace, cursor.checked_add(1)?);
        let step = step.filter(|_| cursor < work.length())?;
        let is_plain_linkage =
            matches!(work.settings.method, Method::Average | Method::Single | Method::Complete);
        let rule = match (step.reason, work.direction()) {
            (Reason::Peel { .. }, Direction::Down) => Rule::Peel,
            (Reason::PeelStatic { .. }, Direction::Down) => Rule::PeelStatic,
            (Reason::MaxCut { .. }, Direction::Down) => Rule::MaxCut,
            (Reason::Linkage { .. }, Direction::Up) if is_plain_linkage => Rule::Merge,
            _ => return None,
        };
        Some(Self { rule, split: step.split?, work, cursor })
    }

    /// Whether some vertices are one side of such a split, or the whole of such a merge.
    pub fn is_right(&self, guess: &[u32]) -> bool {
        let made = self.split.sides.map(|side| self.work.trace.members(side.span).to_vec());
        self.figure(guess).zip(self.merit(&made)).is_some_and(|(guessed, made)| {
            // The method's cut need not be the heaviest.
            (guessed - made).abs() <= ROUNDING * made
                || (self.rule == Rule::MaxCut && guessed > made)
        })
    }

    /// A guess's degree, cut or distance, unless it is no step of this kind.
    pub fn figure(&self, guess: &[u32]) -> Option<f64> {
        let mut is_picked = vec![false; self.work.graph.n()];
        for &vertex in guess {
            *is_picked.get_mut(vertex as usize)? = true;
        }
        let sides = if self.rule == Rule::Merge {
            self.clusters(&is_picked)
        } else {
            self.sides(&is_picked)
        };
        self.merit(&sides?)
    }

    /// The picks and the rest of the cluster that is split, if they are two parts of it.
    fn sides(&self, is_picked: &[bool]) -> Option<[Vec<u32>; 2]> {
        let members = self.work.trace.members(self.split.whole.span).iter();
        let (picked, rest): (Vec<_>, Vec<_>) =
            members.partition(|&&vertex| is_picked[vertex as usize]);
        let are_all_inside = picked.len() == is_picked.iter().filter(|&&is| is).count();
        (are_all_inside && !picked.is_empty() && !rest.is_empty()).then_some([picked, rest])
    }

    /// The open clusters that hold a pick, if there are two.
    fn clusters(&self, is_picked: &[bool]) -> Option<[Vec<u32>; 2]> {
        let trace = &self.work.trace;
        let open = trace.clusters(Direction::Up.boundary(trace, self.cursor));
        let members = open.iter().map(|cluster| trace.members(cluster.span).to_vec());
        let touched =
            members.filter(|members| members.iter().any(|&vertex| is_picked[vertex as usize]));
        touched.collect::<Vec<_>>().try_into().ok()
    }

    /// The figure by which the rule chooses, or none if it could not choose these sides at all.
    fn merit(&self, [a, b]: &[Vec<u32>; 2]) -> Option<f64> {
        let graph = &self.work.graph;
        let across = a.iter().flat_map(|&i| b.iter().map(move |&j| graph.weight(i, j)));
        let lone = [a, b].into_iter().find(|side| side.len() == 1).map(|side| side[0]);
        match (self.rule, self.work.settings.method) {
            (Rule::Peel, _) => lone.map(|_| across.sum()),
            (Rule::PeelStatic, _) => lone.map(|vertex| {
                let is_own = |edge: &&Edge| edge.i == vertex || edge.j == vertex;
                graph.edges().iter().filter(is_own).map(|edge| edge.weight).sum()
            }),
            (Rule::MaxCut, _) => Some(across.sum()),
            (Rule::Merge, Method::Single) => across.reduce(f64::min),
            (Rule::Merge, Method::Complete) => across.reduce(f64::max),
            (Rule::Merge, _) => Some(across.sum::<f64>() / (a.len() * b.len()) as f64),
        }
    }
}
