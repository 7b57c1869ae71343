//! A run at one step, with what the user points at: all that the pictures share.

use peelcut::Trace;
use peelcut::flat::Clusters;
use peelcut::unstable::picture::{Direction, Focus, Heatmap, Moment, Projection};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Viewing {
    pub work: Work,
    pub moment: Shared<Moment>,
    pub focus: Option<Focus>,
    pub on_focus: Callback<Option<Focus>>,
    pub table: TableParts,
}

/// What workers have added to the pictures, as far as it is on show.
#[derive(Clone, Default, PartialEq)]
pub struct TableParts {
    /// The work's flat clusters, where the tree alone does not settle all about them.
    pub clusters: Option<Shared<Clusters>>,
    pub projection: Option<Shared<Projection>>,
    pub heatmap: Option<Shared<Heatmap>>,
}

impl Viewing {
    /// The same run with a split that has not been made: `side` says where each member would go.
    pub fn proposing(&self, members: &[u32], side: &dyn Fn(usize, u32) -> bool) -> Self {
        self.marking(members, side, false)
    }

    /// The same among clusters that have colours of their own.
    pub fn picking(&self, members: &[u32], side: &dyn Fn(usize, u32) -> bool) -> Self {
        self.marking(
            members,
            side,
            !self.moment.splits.is_empty() || self.moment.direction == Direction::Up,
        )
    }

    fn marking(
        &self,
        members: &[u32],
        side: &dyn Fn(usize, u32) -> bool,
        keeps_inks: bool,
    ) -> Self {
        let mut moment = (*self.moment).clone();
        moment.keeps_inks = keeps_inks;
        moment.propose(
            members.iter().enumerate().map(|(index, &vertex)| (vertex, side(index, vertex))),
        );
        Self { moment: Shared::new(moment), ..self.clone() }
    }
}

#[hook]
pub fn use_viewing(work: &Work) -> Viewing {
    let moment = use_memo((work.trace.clone(), work.cursor(), work.play, work.cut), |_| {
        Shared::new(work.moment())
    });
    let pointed = use_state_eq(|| None::<(Shared<Trace>, Focus)>);
    let n = work.graph.n() as u32;
    // A cluster belongs to one run, but a vertex outlives it.
    let focus = pointed.as_ref().filter(|(trace, focus)| match *focus {
        Focus::Cluster(_) => *trace == work.trace,
        Focus::Vertex(vertex) => vertex < n,
        Focus::Pair(a, b) => a.max(b) < n,
    });
    let focus = focus.map(|(_, focus)| *focus);
    let trace = work.trace.clone();
    let on_focus = Callback::from(move |focus: Option<Focus>| {
        pointed.set(focus.map(|focus| (trace.clone(), focus)));
    });
    Viewing {
        work: work.clone(),
        moment: (*moment).clone(),
        focus,
        on_focus,
        table: TableParts::default(),
    }
}
