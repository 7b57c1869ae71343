//! Grows a plan from the top, by peels, cuts and a finish.

use std::collections::VecDeque;

use rand::{Rng, RngExt};

use super::linkage;
use crate::maxcut::goemans_williamson;
use crate::methods::Finish;
use crate::model::progress::{Cancelled, Part, Progress};
use crate::model::seeded::{Generator, generator};
use crate::model::trace::{Decision, Plan, Reason, Span};
use crate::model::{Error, Graph};

/// The two sides of a split, unless one would be empty.
type Sides = Option<[Span; 2]>;

/// A run in progress. The members of each open cluster stand in ascending order.
pub(crate) struct Builder<'a> {
    pub(crate) plan: Plan,
    graph: &'a Graph,
    open: Vec<Span>,
    random: Generator,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(graph: &'a Graph, seed: u64) -> Self {
        Self::peeled(graph, &[], seed)
    }

    /// Starts by splitting off the given vertices one at a time. They must leave at least one.
    pub(crate) fn peeled(graph: &'a Graph, peels: &[(u32, Reason)], seed: u64) -> Self {
        let mut plan = Plan::new(graph.n());
        // The peeled vertices go first, in their order, and the rest keep theirs.
        let mut rank = vec![u32::MAX; graph.n()];
        for (at, &(vertex, reason)) in (1..).zip(peels) {
            rank[vertex as usize] = at;
            plan.decisions.push(Decision { at: Some(at), reason });
        }
        plan.order.sort_by_key(|&vertex| rank[vertex as usize]);
        let open = vec![Span { start: peels.len() as u32, ..plan.whole() }];
        Self { plan, graph, open, random: generator(seed) }
    }

    /// Starts from a cut of the whole graph.
    pub(crate) fn divided(graph: &'a Graph, side: &[bool], reason: Reason, seed: u64) -> Self {
        let mut builder = Self::new(graph, seed);
        if let Some(sides) = builder.plan.split(builder.plan.whole(), |v| side[v], reason) {
            builder.open = sides.into();
        }
        builder
    }

    /// Records the step that splits nothing.
    pub(crate) fn branch(&mut self, reason: Reason) {
        self.plan.decisions.push(Decision { at: None, reason });
    }

    /// Splits each open cluster once by max-cut.
    pub(crate) fn cut(&mut self) {
        for span in std::mem::take(&mut self.open).into_iter().filter(|span| span.size() > 1) {
            let sides = max_cut(self.graph, &mut self.plan, span, &mut self.random);
            self.open.extend(sides.into_iter().flatten());
        }
    }

    /// The plan with every open cluster split down to leaves, level by level. Each call makes
    /// fresh random choices.
    pub(crate) fn finish(
        &mut self,
        finish: Finish,
        progress: &mut dyn Progress,
    ) -> Result<Plan, Error> {
        progress.may_go_on()?;
        match finish {
            Finish::Random => self.descend(|plan, span, random| {
                Ok(plan.split(span, |_| random.random(), Reason::Random))
            }),
            Finish::MaxCut => {
                let graph = self.graph;
                let mut done = 0.0;
                // A cut's cost grows roughly with the square of its cluster's size.
                let cost = |span: Span| f64::from(span.size()) * f64::from(span.size());
                let total = 2.0 * self.open.iter().copied().map(cost).sum::<f64>();
                self.descend(|plan, span, random| {
                    progress.reach("Cutting clusters", f64::min(done / total, 1.0))?;
                    done += cost(span);
                    Ok(max_cut(graph, plan, span, random))
                })
            }
            Finish::Average => self.link(progress),
        }
    }

    /// Applies `split` breadth first, trying again whenever it leaves a side empty.
    fn descend(
        &mut self,
        mut split: impl FnMut(&mut Plan, Span, &mut Generator) -> Result<Sides, Cancelled>,
    ) -> Result<Plan, Error> {
        let mut plan = self.plan.clone();
        let mut queue = VecDeque::from(self.open.clone());
        while let Some(span) = queue.pop_front() {
            if span.size() > 1 {
                match split(&mut plan, span, &mut self.random)? {
                    Some(sides) => queue.extend(sides),
                    None => queue.push_front(span),
                }
            }
        }
        Ok(plan)
    }

    /// Finishes each open cluster by average linkage of its own.
    fn link(&self, progress: &mut dyn Progress) -> Result<Plan, Error> {
        let mut plan = self.plan.clone();
        for (index, &span) in self.open.iter().enumerate() {
            let members = self.plan.members(span);
            let part = &mut Part::nth(progress, index, self.open.len());
            let inner = linkage::plan(&self.graph.induced(members), kodama::Method::Average, part)?;
            plan.graft(span, members, &inner);
        }
        plan.sort_by_level(self.plan.decisions.len())?;
        Ok(plan)
    }
}

/// Splits an open cluster by Goemans-Williamson, with the side of its lowest vertex first.
fn max_cut(graph: &Graph, plan: &mut Plan, span: Span, random: &mut Generator) -> Sides {
    let seed = random.next_u32();
    let cut = if span == plan.whole() {
        goemans_williamson(graph, seed)
    } else {
        goemans_williamson(&graph.induced(plan.members(span)), seed)
    };
    let reason = Reason::MaxCut { relaxation: cut.relaxation, rounded: cut.rounded, seed };
    plan.split(span, |member| cut.side[member] == cut.side[0], reason)
}
