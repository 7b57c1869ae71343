//! What a lesson is made of. Its numbers and right answers all come from live runs.

use peelcut::steps::Reason;
use peelcut::unstable::picture::Focus;
use peelcut::unstable::plan::Plan;
use peelcut::{Graph, Method, Objective, Trace};
use peelcut_engine::Work;

use crate::words::{beats, group, name, number};

pub struct Lesson {
    /// Its name in a link.
    pub name: &'static str,
    pub title: &'static str,
    pub summary: &'static str,
    pub pages: &'static [Page],
}

pub struct Page {
    /// The example's parameters, as in a link.
    pub example: &'static str,
    pub methods: [Method; 2],
    pub stage: Stage,
    /// The steps, or the rows, on show before and after the answer.
    pub steps: [usize; 2],
    /// Writes the page from the two methods' runs.
    pub write: fn(&[Work; 2]) -> Option<Script>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// The first method's run, with the axis that suits an objective.
    Run(Objective),
    Duel(Objective),
    /// The first method's tree of a table, cut into this many clusters after the answer.
    Cut(u32),
    /// The schedule's rows for a ratio, before and after the answer.
    Rows([f64; 2]),
}

pub struct Script {
    pub text: String,
    pub prompt: String,
    pub question: Question,
    /// Follows a wrong answer. It says how to find the right one, and never what that is.
    pub hint: &'static str,
    /// Shown once the answer is known.
    pub moral: String,
    /// What to light in the pictures.
    pub focus: Option<Focus>,
}

pub enum Question {
    /// The right value, and likely wrong ones with what led to them.
    Number(f64, Vec<(f64, &'static str)>),
    /// Each option, with why it is wrong if it is.
    Choice(Vec<(&'static str, Option<&'static str>)>),
    /// For each vertex, why it is wrong if it is.
    Vertex(Vec<Option<String>>),
    /// One side of the heaviest cut.
    Side,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    Number(f64),
    /// An option or a vertex.
    Index(usize),
    Side(Vec<u32>),
}

impl Question {
    /// Options with why each might be wrong, of which all that `is_right` accepts are right.
    pub fn among(
        options: &[(&'static str, &'static str)],
        is_right: impl Fn(usize) -> bool,
    ) -> Self {
        let option = |(index, &(label, why_not))| (label, (!is_right(index)).then_some(why_not));
        Self::Choice(options.iter().enumerate().map(option).collect())
    }

    /// Which of two runs ends better, or whether they tie.
    pub fn winner(runs: &[Work; 2], objective: Objective) -> Self {
        let [a, b] = runs.each_ref().map(|run| objective.of(run.trace.score()));
        let [first, second] = runs.each_ref().map(|run| run.settings.method.title());
        let right =
            if beats(objective, a, b) { 0 } else { 2 - usize::from(beats(objective, b, a)) };
        Self::among(&[(first, ""), (second, ""), ("They tie", "")], |index| index == right)
    }

    /// A right answer.
    pub fn answer(&self, graph: &Graph) -> Option<String> {
        match self {
            Self::Number(right, _) => Some(number(*right)),
            Self::Choice(options) => {
                Some(options.iter().find(|(_, fault)| fault.is_none())?.0.into())
            }
            Self::Vertex(faults) => {
                Some(name(graph, faults.iter().position(Option::is_none)? as u32))
            }
            Self::Side => Some(group(graph, &best_first_split(graph).1)),
        }
    }

    /// What is wrong with a reply, if anything. It speaks only of that reply.
    pub fn fault(&self, graph: &Graph, reply: &Reply) -> Option<String> {
        match (self, reply) {
            (Self::Number(right, slips), &Reply::Number(given)) => {
                // A value that is not whole may be rounded to one.
                let matches = |value: f64| {
                    (value - given).abs() <= if value.fract() == 0.0 { 1e-9 } else { 0.5 }
                };
                let slip = slips.iter().find(|slip| matches(slip.0)).map_or("", |slip| slip.1);
                (!matches(*right)).then(|| format!("It is not {}. {slip}", number(given)))
            }
            (Self::Choice(options), &Reply::Index(index)) => {
                let (label, why_not) = *options.get(index)?;
                Some(format!("It is not “{label}”. {}", why_not?))
            }
            (Self::Vertex(faults), &Reply::Index(index)) => faults.get(index)?.clone(),
            (Self::Side, Reply::Side(side)) => {
                let given = first_gain(graph, side);
                beats(Objective::Rev, best_first_split(graph).0, given)
                    .then(|| format!("That split banks {}, and another banks more.", number(given)))
            }
            _ => Some("That answers another question.".into()),
        }
    }
}

/// The Rev that splitting `side` from the other vertices banks.
fn first_gain(graph: &Graph, side: &[u32]) -> f64 {
    let mut plan = Plan::new(graph.n());
    plan.split(plan.whole(), |vertex| side.contains(&(vertex as u32)), Reason::Manual);
    Trace::new(graph, plan).map_or(0.0, |trace| trace.score().rev)
}

/// By trying them all, so only for a handful of vertices.
fn best_first_split(graph: &Graph) -> (f64, Vec<u32>) {
    let n = graph.n() as u32;
    let sides = (1_u32..1 << n)
        .filter(|set| 2 * set.count_ones() <= n)
        .map(|set| (0..n).filter(|v| set >> v & 1 == 1).collect::<Vec<_>>());
    sides
        .map(|side| (first_gain(graph, &side), side))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .unwrap_or_default()
}
