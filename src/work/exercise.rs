//! A lecturer's question and goal, and a student's answer.

use serde::{Deserialize, Serialize};

use super::prediction::Prediction;
use super::{About, Author, Shared, Work};
use crate::methods::Method;
use crate::model::{Objective, Trace};
use crate::picture::Direction;

/// Two sums of the same weights in another order may differ by this share.
const ROUNDING: f64 = 1e-13;

/// What makes a piece of work an exercise. Saved documents hold it, so no field is ever renamed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    /// The lecturer's words.
    pub question: String,
    /// What counts as a right answer.
    pub goal: Goal,
    /// The name under which it is handed in.
    pub student: String,
    /// A prediction's vertices: one side of a split, or all those of a merge.
    pub guess: Vec<u32>,
}

/// What the student has to do. Each target is fixed when the exercise is set, so that neither
/// playing nor marking runs a solver.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// Build a tree that is at least as good as this score.
    Reach(Objective, f64),
    /// Build a tree that is better than this method's, which has this score.
    Beat(Objective, f64, Method),
    /// Build a tree with this score, which is the optimum.
    Optimum(Objective, f64),
    /// Name the step of the work's run that follows this many.
    Predict(u32),
}

/// Whether `a` is better than `b` by more than rounding.
pub fn beats(objective: Objective, a: f64, b: f64) -> bool {
    let lead = if objective == Objective::Rev { a - b } else { b - a };
    lead > ROUNDING * a.max(b)
}

impl Exercise {
    /// Whether it can be played on the work that a document pairs it with.
    pub(super) fn check(&self, work: &Work) -> Result<(), String> {
        let fault = match self.goal {
            _ if !work.is_solved() => "its exercise has no tree",
            _ if self.guess.iter().any(|&vertex| vertex as usize >= work.graph.n()) => {
                "its prediction names a vertex that the graph lacks"
            }
            Goal::Predict(step) if Prediction::new(work, step as usize).is_none() => {
                "its exercise asks for a step that cannot be predicted"
            }
            _ => return Ok(()),
        };
        Err(format!("The saved work is damaged: {fault}."))
    }
}

impl Goal {
    /// The objective of a goal that asks for a tree.
    pub fn objective(self) -> Option<Objective> {
        match self {
            Self::Reach(objective, _) | Self::Beat(objective, ..) | Self::Optimum(objective, _) => {
                Some(objective)
            }
            Self::Predict(_) => None,
        }
    }

    /// The exercise that sets this goal on some work, with no answer yet.
    pub fn set_on(self, work: &Work, question: &str) -> Work {
        let exercise = Exercise {
            question: question.into(),
            goal: self,
            student: String::new(),
            guess: Vec::new(),
        };
        // An example's note may give the answer away.
        let about =
            About { note: String::new(), exercise: Some(exercise), ..(*work.about).clone() };
        let work = Work { about: Shared::new(about), cut: None, ..work.clone() };
        if let Self::Predict(step) = self {
            return Work { step: step as usize, ..work };
        }
        let trace = Shared::new(Trace::unstarted(&work.graph));
        Work { trace, author: Author::User, step: 0, play: Direction::Down, ..work }
    }

    /// Whether `answer` meets the goal as it was set on `work`, or none if it is unfinished.
    /// Both have the same graph.
    pub fn is_met(self, work: &Work, answer: &Work) -> Option<bool> {
        let score = |objective: Objective| {
            (answer.is_solved() && answer.trace.is_finished())
                .then(|| objective.of(answer.trace.score()))
        };
        match self {
            Self::Reach(objective, target) | Self::Optimum(objective, target) => {
                Some(!beats(objective, target, score(objective)?))
            }
            Self::Beat(objective, target, _) => Some(beats(objective, score(objective)?, target)),
            Self::Predict(step) => {
                let guess = &answer.about.exercise.as_ref()?.guess;
                let prediction = Prediction::new(work, step as usize)?;
                (!guess.is_empty()).then(|| prediction.is_right(guess))
            }
        }
    }
}
