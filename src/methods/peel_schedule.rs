//! The best of random splitting and of Algorithm 1 over the whole schedule.
//!
//! All rows share one peeling order, and rows that stop at the same vertex and take the same
//! branch share one run. On a large graph, a run is also skipped if the tree in hand already has
//! the Rev that the proof needs from it.

use super::shared::peeling::{self, PeelPoint, peel_outcome, peel_profile};
use super::shared::{Builder, TOLERANCE, forecast};
use super::{About, Finish, Settings, peel};
use crate::methods::schedule::{Row, schedule};
use crate::model::progress::{Progress, Quiet};
use crate::model::trace::{Branch, Plan, Reason};
use crate::model::{Error, Graph, Trace};

/// The largest ratio, to five digits, that the schedule reaches.
const RATIO: f64 = 0.71604;
/// A random finish reaches its mark about every other time, so this is never met in practice.
const MAX_DRAWS: usize = 200;
/// Up to this many runs times edges, which is about half a second, no run is skipped.
const MOST_WORK_FOR_ALL: u64 = 4_000_000;

pub(super) const ABOUT: About = About {
    title: "Peel-off, best of 211 rows",
    guarantee: "Rev at least 0.71604 of the optimum in expectation, and unlucky draws are repeated",
    pseudocode: &[
        "keep the best of random and each (γ, R*):",
        "  while the largest degree ≥ γ · 2W/n:",
        "    peel that vertex off, update degrees",
        "  R = peeled weight / W; compare with R*",
        "  if R ≤ R*: split the rest by one max-cut",
        "  finish every cluster still open",
    ],
    line: |reason, finishing| peel::line(reason, finishing).map(|line| line + 1),
    ..About::PLAIN
};

/// The first of the rows that peel as many vertices and take the same branch.
struct Run {
    number: u32,
    row: Row,
    peels: usize,
    branch: Branch,
    /// The Rev that the proof needs from it, or infinity while that is unknown.
    needed: f64,
}

pub(super) fn plan(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    progress.reach("Peeling", 0.0)?;
    let profile = peel_profile(graph);
    let mut waiting = distinct_runs(graph, &profile)?;
    let count = waiting.len();

    // What a run without a cut must earn is known before any run is made.
    let may_skip = count as u64 * graph.edges().len() as u64 > MOST_WORK_FOR_ALL;
    if may_skip {
        let needs = forecast::without_cut(graph, &profile);
        for run in waiting.iter_mut().filter(|run| run.branch == Branch::Random) {
            run.needed = needs[run.peels];
        }
    }

    // Random splitting covers the graphs whose optimum is far below nW.
    let largest_degree = profile.first().map_or(0.0, |point| point.degree);
    let opening = unpeeled(graph, largest_degree, settings.seed);
    let mut best = finish_well(graph, opening, Finish::Random, progress)?;

    while let Some(Run { number, row, .. }) = take_neediest(&mut waiting, &best) {
        let share = 1.0 - (waiting.len() + 1) as f64 / count as f64;
        progress.reach("Trying the schedule's rows", share)?;
        let mut opening =
            peeling::open(graph, &profile, row.gamma, Some(row.r_star), settings.seed);
        opening.plan.origin.row = Some(number);
        let trace = finish_well(graph, opening, settings.finish, progress)?;

        // Its cut tells what the runs that peel more and then cut must earn.
        if may_skip && trace.branch() == Some(Branch::MaxCut) {
            let needs = forecast::with_cut_of(graph, &profile, &trace);
            for run in waiting.iter_mut().filter(|run| run.needed.is_infinite()) {
                run.needed = needs[run.peels].unwrap_or(run.needed);
            }
        }

        if beats(&trace, &best) {
            best = trace;
        }
    }
    Ok(best.into_plan())
}

fn distinct_runs(graph: &Graph, profile: &[PeelPoint]) -> Result<Vec<Run>, Error> {
    let mut runs: Vec<Run> = Vec::new();
    for (number, row) in (1..).zip(schedule(RATIO)?) {
        let (peels, branch) = peel_outcome(graph, profile, row.gamma, row.r_star);
        if runs.iter().all(|run| (run.peels, run.branch) != (peels, branch)) {
            runs.push(Run { number, row, peels, branch, needed: f64::INFINITY });
        }
    }
    Ok(runs)
}

/// The run that most exceeds `best` in what it needs. Of equals, the cut of the one that peels
/// least can serve the most others.
fn take_neediest(waiting: &mut Vec<Run>, best: &Trace) -> Option<Run> {
    waiting.retain(|run| run.needed > best.score().rev);
    let order = |a: &Run, b: &Run| a.needed.total_cmp(&b.needed).then(b.peels.cmp(&a.peels));
    let index = (0..waiting.len()).max_by(|&a, &b| order(&waiting[a], &waiting[b]))?;
    Some(waiting.remove(index))
}

/// A tie goes to the earliest row, and to any row over plain random splitting.
fn beats(trace: &Trace, best: &Trace) -> bool {
    let rev = trace.score().rev;
    let lead = best.score().rev;
    let row = trace.plan().origin.row;
    let leader = best.plan().origin.row;
    let wins_ties = leader == Some(0) || row < leader;
    rev > lead * (1.0 + TOLERANCE) || (wins_ties && rev >= lead * (1.0 - TOLERANCE))
}

/// Row 0: a threshold that no degree can reach, and no cut.
fn unpeeled(graph: &Graph, degree: f64, seed: u64) -> Builder<'_> {
    let mut builder = Builder::new(graph, seed);
    let threshold = 2.0 * graph.total_weight();
    builder.branch(Reason::Branch {
        degree,
        threshold,
        r: 0.0,
        r_star: None,
        taken: Branch::Random,
    });
    builder.plan.origin.row = Some(0);
    builder
}

/// Finishes a run with at least 2/3 of the Rev still to be had. The proof needs that much, and a
/// random finish gives it only on average, so one that falls short is drawn again.
fn finish_well(
    graph: &Graph,
    mut opening: Builder,
    finish: Finish,
    progress: &dyn Progress,
) -> Result<Trace, Error> {
    let mut best = Trace::new(graph, opening.finish(finish, &mut Quiet(progress))?)?;
    let before = best.tally(opening.plan.decisions.len());
    let mark = (before.banked.rev + 2.0 * before.limit.rev) / 3.0;

    for _ in 1..MAX_DRAWS {
        if best.score().rev >= mark * (1.0 - TOLERANCE) {
            break;
        }
        let next = Trace::new(graph, opening.finish(Finish::Random, &mut Quiet(progress))?)?;
        if next.score().rev > best.score().rev {
            best = next;
        }
    }
    Ok(best)
}
