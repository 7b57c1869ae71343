//! Marks a list of links against an exercise. It checks answers, and cannot tell who found them.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::Work;
use super::exercise::Goal;
use super::handed::entries;
use crate::formats::csv_cell;
use crate::model::Graph;
use crate::model::trace::Reason;

/// One row of a mark sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    /// The line of the list, from 1.
    pub line: usize,
    /// The words beside the link, or else the name that the student typed.
    pub name: String,
    /// How the answer stands.
    pub result: Standing,
    /// The Rev of a finished tree, computed afresh.
    pub rev: Option<f64>,
    /// Its Cost_H.
    pub cost_h: Option<f64>,
    /// The cause of a fault, or what else the marker should know.
    pub note: String,
}

/// How an answer stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    /// It meets the goal.
    Met,
    /// It does not.
    NotMet,
    /// It is a finished tree, and there is no goal.
    Scored,
    /// The tree has open clusters, or no prediction was made.
    Unfinished,
    /// Its graph is not the exercise's.
    OtherGraph,
    /// The link cannot be opened.
    Damaged,
}

impl Standing {
    /// Its name in the CSV.
    pub fn name(self) -> &'static str {
        match self {
            Self::Met => "met",
            Self::NotMet => "not-met",
            Self::Scored => "scored",
            Self::Unfinished => "unfinished",
            Self::OtherGraph => "other-graph",
            Self::Damaged => "damaged",
        }
    }
}

/// A row for each link, and for each other line that is not blank. `exercise` may be any work:
/// without a goal, the trees on its graph are only scored.
pub fn mark(exercise: &Work, list: &str) -> Vec<Mark> {
    let rows = entries(list).into_iter().map(|entry| {
        let mark = match &entry.work {
            Ok(answer) => Mark::new(exercise, answer),
            Err(cause) => Mark::bare(Standing::Damaged, cause),
        };
        let name = if entry.name.is_empty() { mark.name } else { entry.name };
        Mark { line: entry.line, name, ..mark }
    });
    rows.collect()
}

impl Mark {
    /// One answer. Only the exercise's own goal counts, whatever the answer says that it was.
    pub fn new(exercise: &Work, answer: &Work) -> Self {
        let name =
            answer.about.exercise.as_ref().map(|own| own.student.trim().into()).unwrap_or_default();
        if let Some(difference) = difference(&exercise.graph, &answer.graph) {
            return Self { name, ..Self::bare(Standing::OtherGraph, &difference) };
        }
        let goal = exercise.about.exercise.as_ref().map(|exercise| exercise.goal);
        let trace = &answer.trace;
        let asks_for_tree = !matches!(goal, Some(Goal::Predict(_)));
        let score =
            (asks_for_tree && answer.is_solved() && trace.is_finished()).then(|| trace.score());
        let result = match goal.map(|goal| goal.is_met(exercise, answer)) {
            Some(Some(true)) => Standing::Met,
            Some(Some(false)) => Standing::NotMet,
            None if score.is_some() => Standing::Scored,
            _ => Standing::Unfinished,
        };
        let splits = trace.splits().count();
        let by_hand = trace.steps().iter().filter(|step| step.reason == Reason::Manual).count();
        let note = match result {
            Standing::Unfinished if asks_for_tree => {
                format!("The tree has {splits} of its {} splits.", trace.n().saturating_sub(1))
            }
            Standing::Unfinished => "No prediction was made.".into(),
            _ if asks_for_tree && by_hand < splits => {
                format!("A method or a file made {} of the {splits} splits.", splits - by_hand)
            }
            _ if asks_for_tree => String::new(),
            _ => {
                let guess = answer.about.exercise.iter().flat_map(|own| &own.guess);
                let names: Vec<_> =
                    guess.map(|&vertex| &*answer.graph.labels()[vertex as usize]).collect();
                format!("Picked: {}.", names.join(", "))
            }
        };
        let (rev, cost_h) = score.map(|score| (score.rev, score.cost_h)).unzip();
        Self { line: 1, name, result, rev, cost_h, note }
    }

    fn bare(result: Standing, note: &str) -> Self {
        Self { line: 1, name: String::new(), result, rev: None, cost_h: None, note: note.into() }
    }
}

/// The first way in which a graph is not the exercise's.
fn difference(wanted: &Graph, given: &Graph) -> Option<String> {
    if wanted.n() != given.n() {
        return Some(format!(
            "It has {} vertices, and the exercise has {}.",
            given.n(),
            wanted.n()
        ));
    }
    if let Some((ours, theirs)) = wanted.labels().iter().zip(given.labels()).find(|(a, b)| a != b) {
        return Some(format!("It has the vertex “{theirs}” where the exercise has “{ours}”."));
    }
    if wanted.similarities().is_some() != given.similarities().is_some() {
        return Some("Its edges mean the opposite of the exercise's.".into());
    }
    let wanted = wanted.network();
    let given = given.network();
    let weights = |i, j| [wanted, given].map(|graph| graph.weight(i, j));
    let mut pairs = wanted
        .edges()
        .iter()
        .chain(given.edges())
        .map(|edge| (edge.i, edge.j, weights(edge.i, edge.j)));
    let (i, j, [ours, theirs]) = pairs.find(|(.., [ours, theirs])| (ours - theirs).abs() > 0.0)?;
    let [i, j] = [i, j].map(|vertex| &wanted.labels()[vertex as usize]);
    Some(format!("The pair {i}, {j} weighs {theirs}, and {ours} in the exercise."))
}

/// The mark sheet, in which a spreadsheet takes no name for a formula.
pub fn write_csv(marks: &[Mark]) -> String {
    let mut csv = String::from("line,name,result,rev,cost_h,note\n");
    for Mark { line, name, result, rev, cost_h, note } in marks {
        let [rev, cost_h] =
            [rev, cost_h].map(|value| value.map(|v| v.to_string()).unwrap_or_default());
        let [name, note] =
            [name, note].map(|text| if text.is_empty() { "".into() } else { csv_cell(text) });
        let _ = writeln!(csv, "{line},{name},{},{rev},{cost_h},{note}", result.name());
    }
    csv
}
