//! What the page asks of the workers.

use peelcut::Graph;
use peelcut_engine::job::{Job, Needs};
use peelcut_engine::jobs::Cluster;
use peelcut_engine::{Author, Shared};

use super::State;

/// A job with its input. A result counts only while its order is the current one.
#[derive(Clone, Debug, PartialEq)]
pub struct Order<J> {
    pub job: J,
    pub graph: Option<Shared<Graph>>,
    pub file: Option<web_sys::Blob>,
    /// Tells a retry from the order that failed.
    attempt: u32,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Activity {
    /// Counts presses of "Try again".
    pub attempt: u32,
    /// How many jobs and fetches the view is waiting for.
    pub waiting: u32,
}

impl<J> Order<J> {
    /// An order for a job that needs no graph, and is never tried again.
    pub fn once(job: J) -> Self {
        Self { job, graph: None, file: None, attempt: 0 }
    }

    pub fn with_file(self, file: web_sys::Blob) -> Self {
        Self { file: Some(file), ..self }
    }
}

impl State {
    /// An order for a job on the work's graph, which "Try again" repeats.
    pub fn order<J: Job>(&self, job: J) -> Order<J> {
        self.order_on(&self.work.graph, job)
    }

    /// The same on another graph.
    pub fn order_on<J: Job>(&self, graph: &Shared<Graph>, job: J) -> Order<J> {
        let graph = (J::NEEDS != Needs::Nothing).then(|| graph.clone());
        Order { job, graph, file: None, attempt: self.activity.attempt }
    }

    /// What the solver should be doing.
    pub fn solver_order(&self) -> Option<Order<Cluster>> {
        (self.work.author == Author::Pending).then(|| self.order(Cluster(self.work.settings)))
    }

    pub fn is_busy(&self) -> bool {
        let is_importing = self.import.as_ref().is_some_and(|import| import.is_running);
        self.work.author == Author::Pending || is_importing || self.activity.waiting > 0
    }
}
