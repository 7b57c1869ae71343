//! Everything that a link or a saved file brings back.

pub mod document;
pub mod exercise;
pub mod handed;
pub mod link;
pub mod marking;
pub mod plane;
pub mod prediction;
mod shared;

pub use shared::Shared;

use crate::cutting::CutBy;
use crate::methods::merging::merges;
use crate::methods::{Method, Settings};
use crate::model::trace::{Plan, Step, Tally};
use crate::model::{Graph, Heights, Objective, Trace};
use crate::picture::{Direction, FlatCut, Moment, Point, Space};

/// The step that stays at the end, however long the run turns out to be.
pub const END: usize = usize::MAX;

/// A graph, a run on it, and a place in that run. Cloning takes constant time.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    /// The graph.
    pub graph: Shared<Graph>,
    /// A place in the unit square for each vertex, or none at all if there are too many to draw.
    pub positions: Shared<Vec<Point>>,
    /// What the positions say.
    pub space: Space,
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
    /// Which way the user asked to play the run.
    pub play: Direction,
    /// The flat clusters that the user asked for.
    pub cut: Option<FlatCut>,
    /// What the user asked the tree's axis to show.
    pub axis: Option<Heights>,
}

/// Where a graph came from.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    /// Its name.
    pub title: String,
    /// What to notice in it.
    pub note: String,
    /// The largest similarity, if its weights were listed as max s - s.
    pub similarity_max: Option<f64>,
    /// Whether the user may say if an edge means alike or different.
    pub is_open_to_meaning: bool,
    /// The question that was set on it.
    pub exercise: Option<exercise::Exercise>,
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
            space: Space::Drawn,
            play: Direction::Down,
            cut: None,
            axis: None,
        }
    }

    /// The same graph with a method's run, played from the top.
    #[must_use]
    pub fn with_run(&self, method: Method, trace: Shared<Trace>) -> Self {
        Self {
            trace,
            settings: Settings::new(method),
            author: Author::Method,
            play: Direction::Down,
            ..self.clone()
        }
    }

    /// A table asks for an answer: the finished tree, with a suggested cut.
    #[must_use]
    pub fn answered(&self) -> Self {
        let cut = self.cut.or(Some(FlatCut::new(FlatCut::SUGGESTED, CutBy::Auto)));
        Self { step: END, cut, ..self.clone() }
    }

    /// The same work played the way its method goes.
    #[must_use]
    pub fn played_naturally(&self) -> Self {
        self.played(if merges(self.settings.method) { Direction::Up } else { Direction::Down })
    }

    /// The same work played one way. Turning round starts again, unless the tree is whole.
    #[must_use]
    pub fn played(&self, play: Direction) -> Self {
        let step = match self.step {
            step if play == self.play => step,
            step if step == END || self.is_over() => END,
            _ => 0,
        };
        Self { step, play, ..self.clone() }
    }

    /// The same clusters, reached by splitting.
    #[must_use]
    pub fn top_down(&self) -> Self {
        let step = self.direction().boundary(&self.trace, self.step);
        Self { play: Direction::Down, step, ..self.clone() }
    }

    /// Which way the run is played. Only a finished tree has merges.
    pub fn direction(&self) -> Direction {
        if self.play == Direction::Up && self.trace.is_finished() {
            Direction::Up
        } else {
            Direction::Down
        }
    }

    /// How many steps there are.
    pub fn length(&self) -> usize {
        self.direction().length(&self.trace)
    }

    /// How many steps are on show.
    pub fn cursor(&self) -> usize {
        self.step.min(self.length())
    }

    /// Whether a whole tree is on show.
    pub fn is_over(&self) -> bool {
        self.trace.n() > 1 && self.trace.is_finished() && self.step >= self.length()
    }

    /// The last step on show.
    pub fn last_step(&self) -> Option<Step> {
        self.direction().step(&self.trace, self.step)
    }

    /// The counters after some steps.
    pub fn tally(&self, cursor: usize) -> Tally {
        self.direction().tally(&self.trace, cursor)
    }

    /// What the pictures show. A whole tree is at rest, with no step singled out.
    pub fn moment(&self) -> Moment {
        let cut = self.cut.filter(|_| self.graph.n() > 0);
        let mut moment = Moment::played(&self.trace, self.direction(), self.step, cut);
        if self.is_over() {
            moment.forget_latest();
        }
        moment
    }

    /// What the tree's axis shows when the user has not said.
    pub fn usual_axis(&self, objective: Objective) -> Heights {
        match self.cut {
            Some(cut) => cut.by.heights().unwrap_or(Heights::Distance),
            None if objective == Objective::CostH => Heights::Depth,
            None if self.play == Direction::Up && merges(self.settings.method) => Heights::Distance,
            None => Heights::Size,
        }
    }

    /// The decisions on show, without those still to come.
    pub fn plan_so_far(&self) -> Plan {
        let mut plan = self.trace.plan().clone();
        plan.decisions.truncate(self.top_down().step);
        plan.origin.optimal = None;
        plan
    }

    /// Whether the tree is only what the method had found when the user stopped it.
    pub fn is_cut_short(&self) -> bool {
        self.author == Author::Method && self.trace.plan().origin.stopped
    }

    /// Whether there is a run worth keeping.
    pub fn is_solved(&self) -> bool {
        matches!(self.author, Author::Method | Author::User)
    }
}
