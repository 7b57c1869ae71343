//! Everything that a link or a saved file brings back.

use peelcut::unstable::picture::Point;
use peelcut::unstable::plan::Plan;
use peelcut::{Graph, Method, Settings, Trace};

use crate::Shared;

/// The step that stays at the end, however long the run turns out to be.
pub const END: usize = usize::MAX;

/// A graph, a run on it, and a place in that run. Cloning takes constant time.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    /// The graph.
    pub graph: Shared<Graph>,
    /// A place in the unit square for each vertex, or none at all if there are too many to draw.
    pub positions: Shared<Vec<Point>>,
    /// Where the graph came from.
    pub about: Shared<About>,
    /// The method and its parameters.
    pub settings: Settings,
    /// A run on `graph`.
    pub trace: Shared<Trace>,
    /// Who made the run.
    pub author: Author,
    /// How many steps the user asked to see.
    pub step: usize,
}

/// Where a graph came from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    /// Its name.
    pub title: String,
    /// What to notice in it.
    pub note: String,
    /// The largest similarity, if its weights were converted from similarities.
    pub similarity_max: Option<f64>,
}

/// Who made a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Author {
    /// Nobody yet: the run is a stand-in while the solver works.
    Pending,
    /// Nobody: the solver was stopped or failed, and the run has no steps.
    Stopped,
    /// The method in the settings.
    Method,
    /// The user, at least in part.
    User,
}

impl Work {
    /// A graph that waits for the solver.
    pub fn new(graph: Graph, positions: Vec<Point>, about: About, settings: Settings) -> Self {
        Self {
            trace: Shared::new(Trace::unstarted(&graph)),
            graph: Shared::new(graph),
            positions: Shared::new(positions),
            about: Shared::new(about),
            settings,
            author: Author::Pending,
            step: 0,
        }
    }

    /// The same graph with a method's run.
    #[must_use]
    pub fn with_run(&self, method: Method, trace: Shared<Trace>) -> Self {
        Self { trace, settings: Settings::new(method), author: Author::Method, ..self.clone() }
    }

    /// How many steps are on show.
    pub fn cursor(&self) -> usize {
        self.step.min(self.trace.steps().len())
    }

    /// The decisions on show, without those still to come.
    pub fn plan_so_far(&self) -> Plan {
        let mut plan = self.trace.plan().clone();
        plan.decisions.truncate(self.cursor());
        plan.origin.optimal = None;
        plan
    }

    /// Whether there is a run worth keeping.
    pub fn is_solved(&self) -> bool {
        matches!(self.author, Author::Method | Author::User)
    }
}
