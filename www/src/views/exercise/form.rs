//! What the lecturer has filled in, and the goal that it makes.

use peelcut::{Method, Objective};
use peelcut_engine::exercise::Goal;
use peelcut_engine::jobs::Limit;
use peelcut_engine::prediction::Prediction;
use peelcut_engine::{Author, Work};
use serde::{Deserialize, Serialize};

use crate::words::{beats, number, objective_name, read_number};

/// More splits than this are too many to make by hand.
pub const MOST_VERTICES: usize = 200;
pub const WAITING: &str = "Working it out…";

#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum GoalKind {
    #[default]
    Reach,
    Beat,
    Optimum,
    Predict,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Form {
    pub question: String,
    pub kind: GoalKind,
    pub objective: Objective,
    /// The score to reach as it was typed, which holds only for what it was typed for.
    pub score: Option<(Scale, String)>,
}

/// What a score is measured on: the objective, the number of vertices and their total weight.
pub type Scale = (Objective, usize, f64);

/// What the solver has found out, or else the words to show while it is unknown.
pub struct Standards {
    /// The score of the method in the work's settings.
    pub rival: Result<f64, String>,
    /// The limit on any tree's score.
    pub limit: Result<Limit, String>,
}

impl Form {
    pub fn scale(&self, work: &Work) -> Scale {
        (self.objective, work.graph.n(), work.graph.total_weight())
    }

    /// The text of the score field: what was typed, or else about the method's own score.
    pub fn score_text(&self, work: &Work, standards: &Standards) -> String {
        match (&self.score, &standards.rival) {
            (Some((scale, typed)), _) if *scale == self.scale(work) => typed.clone(),
            (_, Ok(rival)) => rounded_to_reach(self.objective, *rival).to_string(),
            (_, Err(_)) => String::new(),
        }
    }

    /// The goal, or why there is none. One that no tree can meet is refused.
    pub fn goal(&self, work: &Work, standards: &Standards) -> Result<Goal, String> {
        let n = work.graph.n();
        if !(3..=MOST_VERTICES).contains(&n) {
            return Err(format!(
                "An exercise needs from 3 to {MOST_VERTICES} vertices. Draw or open a graph under \
                 Explore."
            ));
        }

        let objective = self.objective;
        let name = objective_name(objective);
        let method = work.settings.method;
        let limit = || standards.limit.clone().map(|limit| limit.value);
        match self.kind {
            GoalKind::Reach => {
                let limit = limit()?;
                standards.rival.clone()?;
                let target = read_score(&self.score_text(work, standards))?;
                if beats(objective, target, limit) {
                    let limit = number(limit);
                    return Err(format!(
                        "No tree reaches that: none has a better {name} than {limit}."
                    ));
                }
                Ok(Goal::Reach(objective, target))
            }
            GoalKind::Beat => {
                let rival = standards.rival.clone()?;
                if !beats(objective, limit()?, rival) {
                    let title = method.title();
                    return Err(format!(
                        "{title} is optimal for {name} on this graph, so no tree beats it."
                    ));
                }
                Ok(Goal::Beat(objective, rival, method))
            }
            GoalKind::Optimum if standards.limit.clone()?.bound.is_some() => Err(format!(
                "The optimum of {name} could not be proven here, as it always can up to {} \
                 vertices. Ask for a score instead.",
                Method::Exact.max_vertices()
            )),
            GoalKind::Optimum => Ok(Goal::Optimum(objective, limit()?)),
            GoalKind::Predict if work.author == Author::Pending => Err(WAITING.into()),
            GoalKind::Predict => match Prediction::new(work, work.cursor()) {
                Some(_) => Ok(Goal::Predict(work.cursor() as u32)),
                None => {
                    Err("Step to just before a peel, a max-cut, or a merge by average, single \
                    or complete linkage. Other steps toss coins or come from a search."
                        .into())
                }
            },
        }
    }

    /// What the lecturer should know about how hard it is.
    pub fn difficulty(&self, work: &Work, standards: &Standards) -> String {
        let is_prediction = self.kind == GoalKind::Predict;
        let (Ok(rival), Ok(limit), false) = (&standards.rival, &standards.limit, is_prediction)
        else {
            return "A step that ties with the method’s counts as right.".into();
        };
        let value = number(limit.value);
        let best = match limit.bound {
            None => format!("The optimum is {value}."),
            Some(_) => format!("No tree beats {value}, but that may be out of reach."),
        };
        format!("For you only: {} scores {}. {best}", work.settings.method.title(), number(*rival))
    }
}

pub fn read_score(typed: &str) -> Result<f64, String> {
    if typed.trim().is_empty() {
        return Err("Type the score to reach.".into());
    }
    let score = read_number(typed)?.parse().ok().filter(|&score| score >= 0.0);
    score.ok_or_else(|| "No score is negative.".into())
}

/// A score to four digits, rounded towards the easier side so that its own tree reaches it.
fn rounded_to_reach(objective: Objective, score: f64) -> f64 {
    /// Keeps a score that is round already from moving by a whole unit.
    const SLACK: f64 = 1e-9;

    let unit = libm::pow(10.0, (libm::log10(score.max(SLACK)).floor() - 3.0).min(0.0));
    let units = match objective {
        Objective::Rev => (score / unit + SLACK).floor(),
        Objective::CostH => (score / unit - SLACK).ceil(),
    };
    units / (1.0 / unit).round()
}
