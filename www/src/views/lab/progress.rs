//! What the user has done in the lab. It outlives a look at another view, and a reload.

use peelcut::unstable::plan::Plan;
use serde::{Deserialize, Serialize};

use super::route::Clique;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The race that the user last made a guess about, and the side that they chose.
    pub guess: Option<(Clique, usize)>,
    pub is_trying: bool,
    pub shows_sliders: bool,
    /// One for each graph, the latest last, so that no slider loses any.
    attempts: Vec<(Clique, Attempt)>,
}

/// The user's own splits of one graph.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub plan: Plan,
    /// Whether coin tosses split the clusters that the plan leaves open.
    pub is_left_to_chance: bool,
}

impl Attempt {
    pub fn new(n: u32) -> Self {
        Self { plan: Plan::new(n as usize), is_left_to_chance: false }
    }

    pub fn is_begun(&self) -> bool {
        self.is_left_to_chance || !self.plan.decisions.is_empty()
    }
}

impl Progress {
    pub fn attempt(&self, clique: Clique) -> Attempt {
        let kept = self.attempts.iter().find(|(own, _)| own.shape() == clique.shape());
        kept.map_or_else(|| Attempt::new(clique.n), |(_, attempt)| attempt.clone())
    }

    pub fn keep(&mut self, clique: Clique, attempt: Attempt) {
        self.attempts.retain(|(own, _)| own.shape() != clique.shape());
        self.attempts.extend(attempt.is_begun().then_some((clique, attempt)));
    }

    /// The graph that the user split most recently.
    pub fn last_tried(&self) -> Option<Clique> {
        self.attempts.last().map(|(clique, _)| *clique)
    }
}
