//! A run as it stands after some of its steps.

use super::flat::{cluster_ink, whole_branches};
use super::lineage::Lineage;
use super::{Direction, Glyph, Ink};
use crate::cutting::{Clusters, FlatCut, Partition};
use crate::model::sum::sum;
use crate::model::trace::{Cluster, Reason, Span, Split, Step};
use crate::model::{Graph, Trace};

/// Up to this size an open cluster lists its members by index, so that the picture does not give
/// later steps away. Larger pictures keep the final order, and stay still.
const MAX_SHUFFLED: usize = 128;

/// What the user points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// One vertex.
    Vertex(u32),
    /// Two distinct vertices.
    Pair(u32, u32),
    /// A node of the tree.
    Cluster(Span),
}

/// Everything that a picture needs to know about a trace at a cursor. It takes O(n) to make.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    /// Whether the steps split or merge.
    pub direction: Direction,
    /// The forks made so far, each before those of its sides.
    pub splits: Vec<Split>,
    /// The fork that the last step made. A run at its end may single out none.
    pub latest: Option<Split>,
    /// The distance between that fork's sides.
    pub latest_distance: f64,
    /// The clusters that the next step chooses from, single vertices too, in row order.
    pub open: Vec<Cluster>,
    /// The vertex in each row. Every cluster fills the rows of its span.
    pub order: Vec<u32>,
    /// The largest branches that lie in one flat cluster, in row order, each with the number of
    /// that cluster. A level cut has one for each cluster. Empty without a cut.
    pub flat: Vec<(Span, u32)>,
    pub(super) partition: Option<Partition>,
    /// The forks still to come, which only a cut has reason to show.
    pub(super) to_come: Vec<Split>,
    pub(super) lineage: Lineage,
    pub(super) final_depth: u32,
    rows: Vec<u32>,
    open_of: Vec<u32>,
    looks: Vec<(Glyph, Ink)>,
    proposed: Option<Vec<Option<bool>>>,
    /// Whether a proposed split's sides leave blue and amber to the clusters that have them.
    pub keeps_inks: bool,
}

impl Moment {
    /// The run after `cursor` splitting steps.
    pub fn new(trace: &Trace, cursor: usize) -> Self {
        Self::played(trace, Direction::Down, cursor, None)
    }

    /// The run after `cursor` steps in a direction. A cut is shown if the tree alone settles it.
    pub fn played(
        trace: &Trace,
        direction: Direction,
        cursor: usize,
        cut: Option<FlatCut>,
    ) -> Self {
        let level = |cut: FlatCut| Some(Partition::level(trace, cut.count as usize, cut.level()?));
        Self::divided(trace, direction, cursor, cut.and_then(level))
    }

    /// The whole run at rest, with the flat clusters that were cut from its tree.
    pub fn clustered(trace: &Trace, direction: Direction, clusters: &Clusters) -> Self {
        let partition = Some(clusters.partition.clone()).filter(|_| trace.n() > 0);
        Self { latest: None, ..Self::divided(trace, direction, usize::MAX, partition) }
    }

    fn divided(trace: &Trace, direction: Direction, cursor: usize, cut: Option<Partition>) -> Self {
        let n = trace.n();
        let steps = trace.steps();
        let (above, below) = steps.split_at(direction.boundary(trace, cursor));
        let is_down = direction == Direction::Down;
        let (made, others) = if is_down { (above, below) } else { (below, above) };
        let forks = |steps: &[Step]| steps.iter().filter_map(|step| step.split).collect();
        let open = trace.clusters(above.len());
        let mut order = trace.plan().order.clone();
        let mut rows = vec![0; n];
        let mut open_of = vec![0; n];
        for (index, cluster) in (0..).zip(&open) {
            let members = &mut order[cluster.span.range()];
            if n <= MAX_SHUFFLED && is_down && cut.is_none() {
                members.sort_unstable();
            }
            for (row, &vertex) in (cluster.span.start..).zip(&*members) {
                rows[vertex as usize] = row;
                open_of[vertex as usize] = index;
            }
        }
        let last = direction.step(trace, cursor);
        let mut moment = Self {
            direction,
            splits: forks(made),
            latest: last.and_then(|step| step.split),
            latest_distance: last.and_then(|step| step.distance()).unwrap_or(0.0),
            open,
            order,
            flat: cut.as_ref().map_or_else(Vec::new, |cut| whole_branches(trace, &cut.homes)),
            to_come: if cut.is_some() { forks(others) } else { Vec::new() },
            partition: cut,
            lineage: Lineage::new(trace),
            final_depth: trace.splits().map(|split| split.whole.depth + 1).max().unwrap_or(0),
            rows,
            open_of,
            looks: Vec::new(),
            proposed: None,
            keeps_inks: false,
        };
        moment.looks = (0..n as u32).map(|vertex| (Glyph::Disc, moment.own_ink(vertex))).collect();
        for split in made.iter().filter(|step| is_peel(step)).filter_map(|step| step.split) {
            let look = &mut moment.looks[moment.order[split.whole.span.start as usize] as usize];
            *look = (Glyph::Diamond, if moment.flat.is_empty() { Ink::Red } else { look.1 });
        }
        if let Some(cut) = &moment.partition {
            for (vertex, number) in cut.moved() {
                moment.looks[vertex as usize] = (Glyph::Ring, cluster_ink(cut, number));
            }
        }
        moment
    }

    fn own_ink(&self, vertex: u32) -> Ink {
        let open = self.open_cluster(vertex).span;
        let row = self.row(vertex);
        let leaf = Span { start: row, end: row + 1 };
        match self.direction {
            _ if !self.flat.is_empty() => self.ink(leaf),
            Direction::Down => self.ink(open),
            Direction::Up if open.size() == 1 => Ink::Slate,
            Direction::Up => self.ink(leaf),
        }
    }

    /// Stops singling out the last step.
    pub fn forget_latest(&mut self) {
        self.latest = None;
    }

    /// Shows a split that has not been made, in place of the latest: each member with whether it
    /// is on the second side.
    pub fn propose(&mut self, members: impl Iterator<Item = (u32, bool)>) {
        let mut sides = vec![None; self.order.len()];
        members.for_each(|(vertex, side)| sides[vertex as usize] = Some(side));
        self.latest = None;
        self.proposed = Some(sides);
    }

    pub(super) fn is_proposing(&self) -> bool {
        self.proposed.is_some()
    }

    /// The row of a vertex.
    pub fn row(&self, vertex: u32) -> u32 {
        self.rows[vertex as usize]
    }

    /// The vertices of a cluster.
    pub fn members(&self, span: Span) -> &[u32] {
        &self.order[span.range()]
    }

    /// The open cluster that holds a vertex.
    pub fn open_cluster(&self, vertex: u32) -> Cluster {
        self.open[self.open_of[vertex as usize] as usize]
    }

    /// Whether a step has split or made a cluster, and how.
    pub fn fork(&self, span: Span) -> Option<&Split> {
        let first = self.lineage.node(self.splits.first()?.whole.span).fork?;
        self.splits.get(self.lineage.node(span).fork?.checked_sub(first)? as usize)
    }

    /// A cluster's height on the distance axis.
    pub fn distance(&self, span: Span) -> f64 {
        self.lineage.node(span).distance
    }

    /// Whether two vertices are in one open cluster.
    pub fn together(&self, a: u32, b: u32) -> bool {
        self.open_of[a as usize] == self.open_of[b as usize]
    }

    /// Whether the counters hold a pair's term yet.
    pub fn is_counted(&self, a: u32, b: u32) -> bool {
        self.together(a, b) == (self.direction == Direction::Up)
    }

    /// Whether the tree is whole.
    pub fn is_finished(&self) -> bool {
        self.splits.len() + 1 >= self.order.len()
    }

    /// Whether the tree is finished and no step is singled out.
    pub fn is_at_rest(&self) -> bool {
        self.latest.is_none() && self.is_finished()
    }

    /// The weight of a network's edges between a split's sides, in O(edges).
    pub fn across(&self, network: &Graph, split: &Split) -> f64 {
        let [first, second] = split.sides.map(|side| side.span);
        let crosses = |a, b| first.holds(self.row(a)) && second.holds(self.row(b));
        let edges = network.edges().iter().filter(|e| crosses(e.i, e.j) || crosses(e.j, e.i));
        sum(edges.map(|edge| edge.weight))
    }

    /// Whether the last step parted or joined two vertices.
    pub fn just_cut(&self, a: u32, b: u32) -> bool {
        if let Some(sides) = &self.proposed {
            return sides[a as usize].zip(sides[b as usize]).is_some_and(|(a, b)| a != b);
        }
        let (low, high) = (self.row(a).min(self.row(b)), self.row(a).max(self.row(b)));
        self.latest.is_some_and(|s| s.sides[0].span.holds(low) && s.sides[1].span.holds(high))
    }

    /// The smallest cluster so far that holds both vertices: their lowest common ancestor, or
    /// the open cluster that will give them one. Merging has none until it has joined them.
    pub fn meeting(&self, a: u32, b: u32) -> Cluster {
        let holds_both = |c: &Cluster| c.span.holds(self.row(a)) && c.span.holds(self.row(b));
        let parted = self.splits.iter().rev().map(|split| split.whole).find(holds_both);
        parted.filter(|_| self.is_counted(a, b)).unwrap_or_else(|| self.open_cluster(a))
    }

    /// The colour of a cluster, in every picture.
    pub fn ink(&self, span: Span) -> Ink {
        match self.flat.get(self.flat.partition_point(|flat| flat.0.end <= span.start)) {
            None if self.is_still_gathering(span) => Ink::Slate,
            None => self.lineage.node(span).ink,
            Some((flat, _)) if flat.end < span.end => Ink::Slate,
            Some(&(_, number)) => self.flat_ink(number),
        }
    }

    /// The colour of the flat cluster with this number, from 1.
    pub fn flat_ink(&self, number: u32) -> Ink {
        self.partition.as_ref().map_or(Ink::Slate, |cut| cluster_ink(cut, number))
    }

    /// The number of a vertex's flat cluster, if there is a cut.
    pub fn flat_number(&self, vertex: u32) -> Option<u32> {
        Some(self.partition.as_ref()?.numbers[vertex as usize])
    }

    /// The largest whole branch of each flat cluster, which bears its number.
    pub(super) fn flat_heads(&self) -> Vec<(Span, u32)> {
        let count = self.partition.as_ref().map_or(0, |cut| cut.colours.len());
        let mut heads = vec![(Span { start: 0, end: 0 }, 0); count];
        for &(span, number) in &self.flat {
            let head = &mut heads[number as usize - 1];
            if span.size() > head.0.size() {
                *head = (span, number);
            }
        }
        heads
    }

    /// Whether merging has yet to complete a cluster's colour, which would give its future away.
    fn is_still_gathering(&self, span: Span) -> bool {
        let open = || self.open_cluster(self.order[span.start as usize]).span;
        let parent = || self.lineage.node(open()).parent;
        self.direction == Direction::Up && parent().is_some_and(|parent| self.is_pure(parent.span))
    }

    /// Whether all of a cluster ends in its own colour.
    pub(super) fn is_pure(&self, span: Span) -> bool {
        if self.flat.is_empty() {
            self.lineage.node(span).is_pure
        } else {
            self.ink(span) != Ink::Slate
        }
    }

    /// How a vertex is drawn.
    pub fn look(&self, vertex: u32) -> (Glyph, Ink) {
        let (glyph, ink) = self.looks[vertex as usize];
        match self.proposed.as_ref().map(|sides| sides[vertex as usize]) {
            None => (glyph, ink),
            Some(None) if glyph == Glyph::Diamond => (glyph, ink),
            Some(None) => (Glyph::Ring, ink),
            Some(Some(false)) if self.keeps_inks => (Glyph::Disc, ink),
            Some(Some(true)) if self.keeps_inks => (Glyph::Square, Ink::Teal),
            Some(Some(false)) => (Glyph::Disc, Ink::Blue),
            Some(Some(true)) => (Glyph::Square, Ink::Amber),
        }
    }

    /// Whether a vertex is part of what the user points at.
    pub fn is_lit(&self, focus: Option<Focus>, vertex: u32) -> bool {
        match focus {
            None => false,
            Some(Focus::Vertex(one)) => vertex == one,
            Some(Focus::Pair(a, b)) => vertex == a || vertex == b,
            Some(Focus::Cluster(span)) => span.holds(self.row(vertex)),
        }
    }
}

/// A user who parts one vertex from several others has peeled it too.
fn is_peel(step: &Step) -> bool {
    match (step.reason, step.split) {
        (Reason::Peel { .. } | Reason::PeelStatic { .. }, _) => true,
        (Reason::Manual, Some(Split { sides: [a, b], .. })) => {
            a.span.size() == 1 && b.span.size() > 1
        }
        _ => false,
    }
}
