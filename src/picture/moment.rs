//! A run as it stands after some of its steps.

use super::{Glyph, Ink};
use crate::model::Trace;
use crate::model::trace::{Cluster, Reason, Span, Split, Step};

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

/// What the steps so far have made of a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It was peeled off.
    Peeled,
    /// It is on the first side of the latest split, or no split is on show.
    First,
    /// It is on the second side of the latest split.
    Second,
    /// The latest split was elsewhere.
    Elsewhere,
}

impl Role {
    /// How such a vertex is drawn.
    pub fn look(self) -> (Glyph, Ink) {
        match self {
            Self::Peeled => (Glyph::Diamond, Ink::Red),
            Self::First => (Glyph::Disc, Ink::Blue),
            Self::Second => (Glyph::Square, Ink::Amber),
            Self::Elsewhere => (Glyph::Ring, Ink::Blue),
        }
    }
}

/// Everything that a picture needs to know about a trace at a cursor. It takes O(n) to make.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    /// The splits so far, in order.
    pub splits: Vec<Split>,
    /// The split of the last step taken.
    pub latest: Option<Split>,
    /// The clusters not yet split, single vertices too, in row order.
    pub open: Vec<Cluster>,
    /// The vertex in each row. Every cluster fills the rows of its span.
    pub order: Vec<u32>,
    rows: Vec<u32>,
    open_of: Vec<u32>,
    peeled: Vec<bool>,
    proposed: Option<Vec<Option<bool>>>,
    pub(super) final_depth: u32,
}

impl Moment {
    /// The run after `cursor` steps.
    pub fn new(trace: &Trace, cursor: usize) -> Self {
        let (n, steps) = (trace.n(), trace.steps());
        let taken = &steps[..cursor.min(steps.len())];
        let open = trace.clusters(cursor);
        let mut order = trace.plan().order.clone();
        let (mut rows, mut open_of, mut peeled) = (vec![0; n], vec![0; n], vec![false; n]);
        for (index, cluster) in (0..).zip(&open) {
            let members = &mut order[cluster.span.range()];
            if n <= MAX_SHUFFLED {
                members.sort_unstable();
            }
            for (row, &vertex) in (cluster.span.start..).zip(&*members) {
                (rows[vertex as usize], open_of[vertex as usize]) = (row, index);
            }
        }
        for split in taken.iter().filter(|step| is_peel(step)).filter_map(|step| step.split) {
            peeled[order[split.whole.span.start as usize] as usize] = true;
        }
        let depths = steps.iter().filter_map(|step| Some(step.split?.whole.depth + 1));
        Self {
            splits: taken.iter().filter_map(|step| step.split).collect(),
            latest: taken.last().and_then(|step| step.split),
            open,
            order,
            rows,
            open_of,
            peeled,
            proposed: None,
            final_depth: depths.max().unwrap_or(0),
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
        (self.latest, self.proposed) = (None, Some(sides));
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

    /// Whether no step has separated two vertices yet.
    pub fn together(&self, a: u32, b: u32) -> bool {
        self.open_of[a as usize] == self.open_of[b as usize]
    }

    /// Whether the tree is finished and no step is singled out, so that the graph shows whole.
    pub fn is_at_rest(&self) -> bool {
        self.latest.is_none() && self.open.len() == self.order.len()
    }

    /// Whether the last step peeled a vertex off.
    pub fn is_peeling(&self) -> bool {
        self.latest.is_some_and(|split| self.peeled[self.members(split.whole.span)[0] as usize])
    }

    /// Whether the last step separated two vertices.
    pub fn just_cut(&self, a: u32, b: u32) -> bool {
        if let Some(sides) = &self.proposed {
            return sides[a as usize].zip(sides[b as usize]).is_some_and(|(a, b)| a != b);
        }
        let (low, high) = (self.row(a).min(self.row(b)), self.row(a).max(self.row(b)));
        self.latest.is_some_and(|s| s.sides[0].span.holds(low) && s.sides[1].span.holds(high))
    }

    /// The smallest cluster so far that holds both vertices: their lowest common ancestor, or
    /// the open cluster that will give them one.
    pub fn meeting(&self, a: u32, b: u32) -> Cluster {
        let holds_both = |c: &Cluster| c.span.holds(self.row(a)) && c.span.holds(self.row(b));
        let parted = self.splits.iter().rev().map(|split| split.whole).find(holds_both);
        parted.filter(|_| !self.together(a, b)).unwrap_or_else(|| self.open_cluster(a))
    }

    /// What the steps so far have made of a vertex.
    pub fn role(&self, vertex: u32) -> Role {
        let row = self.row(vertex);
        match (self.proposed.as_ref().map(|sides| sides[vertex as usize]), self.latest) {
            _ if self.peeled[vertex as usize] => Role::Peeled,
            (Some(None), _) => Role::Elsewhere,
            (Some(Some(true)), _) => Role::Second,
            (_, Some(split)) if !split.whole.span.holds(row) => Role::Elsewhere,
            (_, Some(split)) if split.sides[1].span.holds(row) && !self.is_peeling() => {
                Role::Second
            }
            _ => Role::First,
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

    /// The largest clusters that `is_small` accepts, in row order. Open clusters always count.
    pub fn flat(&self, is_small: impl Fn(&Cluster) -> bool) -> Vec<Span> {
        let cut = self.splits.iter().filter(|split| !is_small(&split.whole));
        let mut bounds: Vec<_> = cut.map(|split| split.sides[1].span.start).collect();
        bounds.extend([0, self.order.len() as u32]);
        bounds.sort_unstable();
        bounds.dedup();
        bounds.windows(2).map(|pair| Span { start: pair[0], end: pair[1] }).collect()
    }

    /// For each vertex, the number from 1 of the flat cluster that holds it.
    pub fn numbered(&self, flat: &[Span]) -> Vec<u32> {
        self.rows.iter().map(|&row| flat.partition_point(|span| span.start <= row) as u32).collect()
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
