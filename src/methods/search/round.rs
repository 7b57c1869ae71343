//! One round of search on one graph, which settles the top few levels of its tree.

use rand::Rng;

use super::anneal::{anneal, descend, melting_point};
use super::regraft::Mover;
use super::{Incumbent, parts, pull};
use crate::maxcut;
use crate::methods::Finish;
use crate::methods::shared::Builder;
use crate::model::progress::{Part, Progress, Quiet};
use crate::model::seeded::Generator;
use crate::model::trace::{Plan, Reason, Split};
use crate::model::{Error, Graph, Trace};

pub(super) const STAGE: &str = "Moving subtrees";
/// With fewer sweeps, annealing would melt more than it can rebuild.
const FEWEST_SWEEPS: u64 = 20;
/// With more, a fresh start gains more than slower cooling.
const ENOUGH_SWEEPS: u64 = 300;
/// The first temperature of successive runs, as shares of the melting point.
const HEATS: [f64; 4] = [1.0, 2.0, 0.5, 0.25];
/// The share of the melting point at which a good cut survives.
const WARM: f64 = 0.1;
/// A unit of work here takes about as long as this many in the search for a cut.
const CUT_WORK: u64 = 8;
/// One part in so many of an annealing run is kept for the descent that ends it.
const DESCENT_PARTS: u64 = 16;
/// The work of a move besides its weights, and that of climbing from one edge, as measured.
const WORK_PER_MOVE: u64 = 50;
const WORK_PER_SPARSE_EDGE: u64 = 10;

/// Spends about `work` on a better tree.
pub(super) fn run(
    best: &mut Incumbent,
    work: u64,
    random: &mut Generator,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let graph = best.graph;
    let sweeps = work / sweep_work(graph);
    if sweeps < FEWEST_SWEEPS || !graph.can_list_pairs() {
        return polish(best, work, random, progress);
    }

    // A small graph can afford several whole runs, each from the best tree so far.
    let hot = melting_point(graph, best.objective);
    let runs = sweeps / ENOUGH_SWEEPS;
    if runs >= HEATS.len() as u64 {
        for (index, heat) in (0..runs as usize).zip(HEATS.into_iter().cycle()) {
            let start = best.mover();
            let part = &mut Part::nth(progress, index, runs as usize);
            offer_annealed(best, start, heat * hot, work / runs, random, part)?;
        }
        return Ok(());
    }

    // Moving subtrees is too slow to find the best large cuts, but it does find what to peel first.
    let start = best.mover();
    let work = work / 4;
    offer_annealed(best, start, hot, work, random, &mut Part::nth(progress, 0, 4))?;

    // So keep those peels, cut the rest by max-cut, and anneal too gently to undo the cuts.
    let recut = recut(best, work, random, &mut Part::nth(progress, 1, 4))?;
    let start = Mover::new(graph, best.objective.into(), &Trace::new(graph, recut.clone())?);
    best.offer(recut, progress)?;
    offer_annealed(best, start, WARM * hot, work, random, &mut Part::nth(progress, 2, 4))?;
    polish(best, work, random, &mut Part::nth(progress, 3, 4))
}

/// Makes improving moves only.
pub(super) fn polish(
    best: &mut Incumbent,
    work: u64,
    random: &mut Generator,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    progress.reach(STAGE, 0.0)?;
    let mut mover = best.mover();
    descend(&mut mover, work, random);
    best.offer(mover.tree.plan(), progress)
}

/// About the work of moving every leaf once.
fn sweep_work(graph: &Graph) -> u64 {
    let n = graph.n() as u64;
    let edges = graph.weighted_pairs() as u64;
    WORK_PER_MOVE * n
        + if pull::is_dense(graph) { n * n / 2 + edges / 2 } else { WORK_PER_SPARSE_EDGE * edges }
}

fn offer_annealed(
    best: &mut Incumbent,
    mut mover: Mover,
    hot: f64,
    work: u64,
    random: &mut Generator,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let descent = work / DESCENT_PARTS;
    anneal(&mut mover, hot, work - descent, random, &mut |share| progress.reach(STAGE, share))?;
    descend(&mut mover, descent, random);
    best.offer(mover.tree.plan(), progress)
}

/// The best tree's lopsided splits from the root down, and under them max-cuts.
fn recut(
    best: &Incumbent,
    work: u64,
    random: &mut Generator,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let is_even = |s: &Split| s.sides.iter().all(|side| 4 * side.span.size() > s.whole.span.size());
    let n = best.graph.n() as u64;
    let mut done = 0.0;
    parts::rebuilt(best.graph, best.trace(), is_even, |graph, _| {
        let seed = random.next_u64();
        let share = graph.n() as f64 / n as f64;
        let work = CUT_WORK * work * graph.n() as u64 / n;
        let part = &mut Part::new(progress, done..f64::min(done + share, 1.0));
        done += share;
        let cut = maxcut::searched(graph, seed, work, part);
        Builder::divided(graph, &cut.side, Reason::Search, seed)
            .finish(Finish::MaxCut, &mut Quiet(progress))
    })
}
