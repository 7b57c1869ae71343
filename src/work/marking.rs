//! Marks a list of links against an exercise. It checks answers, and cannot tell who found them.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::Work;
use super::exercise::Goal;
use super::handed::entries;
use crate::formats::csv_cell;
use crate::model::trace::Reason;
use crate::model::{Graph, Objective};

/// How much of a question a note quotes: enough to recognise it, and little enough for a cell.
const QUOTED_WORDS: usize = 20;

/// One row of a mark sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkedAnswer {
    /// The line of the list, from 1.
    pub line: usize,
    /// The name beside the link, or else the one that the student typed, or else one nearby.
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
    /// It answers another exercise on the same graph.
    OtherExercise,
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
            Self::OtherExercise => "other-exercise",
            Self::Damaged => "damaged",
        }
    }
}

/// A row for each link, and for each line that belongs to none. `exercise` may be any work:
/// without a goal, the trees on its graph are only scored.
pub fn mark(exercise: &Work, list: &str) -> Vec<MarkedAnswer> {
    let rows = entries(list).into_iter().map(|entry| {
        let row = match &entry.work {
            Ok(answer) => MarkedAnswer::new(exercise, answer),
            Err(cause) => MarkedAnswer::bare(Standing::Damaged, cause),
        };
        let note = format!("{} {}", row.note, entry.doubt.unwrap_or_default());
        MarkedAnswer { line: entry.line, name: entry.name, note: note.trim().into(), ..row }
    });
    rows.collect()
}

impl MarkedAnswer {
    /// One answer. It is held to the exercise's own goal, and only if it answers that exercise.
    pub fn new(exercise: &Work, answer: &Work) -> Self {
        let name =
            answer.about.exercise.as_ref().map(|own| own.student.trim().into()).unwrap_or_default();
        if let Some(difference) = difference(&exercise.graph, &answer.graph) {
            return Self { name, ..Self::bare(Standing::OtherGraph, &difference) };
        }

        let goal = exercise.about.exercise.as_ref().map(|exercise| exercise.goal);
        let is_met = goal.and_then(|goal| goal.is_met(exercise, answer));
        if let Some(note) = other_exercise(exercise, answer, is_met) {
            return Self { name, ..Self::bare(Standing::OtherExercise, &note) };
        }

        let asks_for_tree = !matches!(goal, Some(Goal::Predict(_)));
        let has_tree = asks_for_tree && answer.is_solved() && answer.trace.is_finished();
        let result = match is_met {
            Some(true) => Standing::Met,
            Some(false) => Standing::NotMet,
            None if has_tree => Standing::Scored,
            None => Standing::Unfinished,
        };
        let note = if asks_for_tree { tree_note(answer, has_tree) } else { guess_note(answer) };
        let score = has_tree.then(|| answer.trace.score());
        let (rev, cost_h) = score.map(|score| (score.rev, score.cost_h)).unzip();
        Self { line: 1, name, result, rev, cost_h, note }
    }

    fn bare(result: Standing, note: &str) -> Self {
        Self { line: 1, name: String::new(), result, rev: None, cost_h: None, note: note.into() }
    }
}

fn tree_note(answer: &Work, is_finished: bool) -> String {
    let trace = &answer.trace;
    let splits = trace.splits().count();
    let by_hand = trace.steps().iter().filter(|step| step.reason == Reason::Manual).count();
    if !is_finished {
        format!("The tree has {splits} of its {} splits.", trace.n().saturating_sub(1))
    } else if by_hand < splits {
        format!("A method or a file made {} of the {splits} splits.", splits - by_hand)
    } else {
        String::new()
    }
}

fn guess_note(answer: &Work) -> String {
    let guess = answer.about.exercise.iter().flat_map(|own| &own.guess);
    let names: Vec<_> = guess.map(|&vertex| &*answer.graph.labels()[vertex as usize]).collect();
    if names.is_empty() {
        return "No prediction was made.".into();
    }
    format!("Picked: {}.", names.join(", "))
}

/// Names the exercise that was answered, if that is another on the same graph.
///
/// An answer carries the question and the goal that it was given, so no exercise needs a number.
/// The title is left out, since a student may rename their work.
fn other_exercise(exercise: &Work, answer: &Work, is_met: Option<bool>) -> Option<String> {
    let set = exercise.about.exercise.as_ref()?;
    let answered = answer.about.exercise.as_ref()?;

    // A prediction is about one run, which the goal does not name.
    let is_same_run = exercise.settings.method == answer.settings.method
        && exercise.direction() == answer.direction()
        && exercise.trace.order() == answer.trace.order()
        && exercise.trace.plan().decisions == answer.trace.plan().decisions;
    let is_same_goal = set.goal == answered.goal && (set.goal.objective().is_some() || is_same_run);
    if is_same_goal && set.question == answered.question {
        return None;
    }

    let mut note = format!("It answers another exercise: {}", summary(answer, answered.goal));
    let question: Vec<_> = answered.question.split_whitespace().collect();
    if !question.is_empty() {
        let more = if question.len() > QUOTED_WORDS { "…" } else { "" };
        let start = question[..question.len().min(QUOTED_WORDS)].join(" ");
        let _ = write!(note, ", with the question “{start}{more}”");
    }
    // The lecturer may only have mended the wording after giving the link out.
    note += match is_met.filter(|_| is_same_goal) {
        Some(true) => ". The goal is the same, and it reaches it.",
        Some(false) => ". The goal is the same, and it misses it.",
        None => ".",
    };
    Some(note)
}

/// A goal in a few words.
fn summary(work: &Work, goal: Goal) -> String {
    let name = |objective| if objective == Objective::Rev { "Rev" } else { "Cost_H" };
    match goal {
        Goal::Reach(objective, target) => format!("reach {} {target}", name(objective)),
        Goal::Beat(objective, target, method) => {
            format!("beat {}, which has {} {target}", method.name(), name(objective))
        }
        Goal::Optimum(objective, _) => format!("find the optimum of {}", name(objective)),
        Goal::Predict(step) => {
            format!("predict step {} of a run of {}", step + 1, work.settings.method.name())
        }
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
    if wanted.table().is_some() && !wanted.can_list_pairs() {
        return (wanted != given).then(|| "Its table gives other distances.".into());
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
pub fn write_csv(marks: &[MarkedAnswer]) -> String {
    let mut csv = String::from("line,name,result,rev,cost_h,note\n");
    for MarkedAnswer { line, name, result, rev, cost_h, note } in marks {
        let [rev, cost_h] =
            [rev, cost_h].map(|value| value.map(|v| v.to_string()).unwrap_or_default());
        let [name, note] =
            [name, note].map(|text| if text.is_empty() { "".into() } else { csv_cell(text) });
        let _ = writeln!(csv, "{line},{name},{},{rev},{cost_h},{note}", result.name());
    }
    csv
}

/// The mark sheet as a file. Without a byte-order mark, Excel garbles accented names.
pub fn csv_file(marks: &[MarkedAnswer]) -> String {
    format!("\u{feff}{}", write_csv(marks))
}
