//! The bounds on Rev and Dasgupta's cost in turn, until one proves the tree or none is left.

use super::bracket::Bracket;
use super::four_point::{self, Limits, Multipliers, Polish};
use super::levels::{flows, vectors};
use super::problem::{Goal, Problem};
use super::{Bound, Proof, STAGE, relaxed_bound, similarity, similarity_bound, triples};
use crate::model::progress::Progress;
use crate::model::{Graph, Objective, Tree};

/// Up to here the four-point bound usually takes under a second.
pub(crate) const MOST_FOR_MODERATE: usize = 80;
/// Below this, the four-point bound leaves the vectors nothing to add.
const FEWEST_FOR_VECTORS: usize = 20;
/// About a third of what solving every set of 21 vertices takes.
const SETTLING_WORK: u64 = 500_000_000;
const FOUR_POINT_STAGE: &str = "Comparing every four vertices";

/// A few seconds in all.
const MODERATE: Budget = Budget {
    four_point_vertices: MOST_FOR_MODERATE,
    four_point_work: 250_000_000,
    flow_work: 7e8,
    vector_vertices: 250,
};
/// Up to about a minute.
const FULL: Budget = Budget {
    four_point_vertices: four_point::MAX_VERTICES,
    four_point_work: 6_000_000_000,
    flow_work: 4e9,
    vector_vertices: 500,
};

/// How hard to work.
#[derive(Clone, Copy)]
pub(crate) enum Effort<'a> {
    Moderate,
    /// With branching, which needs a local search to give it a very good tree.
    Full(Polish<'a>),
}

/// The largest graph for each bound, and the work that it gets in its own units.
struct Budget {
    four_point_vertices: usize,
    four_point_work: u64,
    flow_work: f64,
    vector_vertices: usize,
}

/// The tightest bounds that were found.
pub(crate) struct Tightest {
    pub(crate) rev: Bound,
    /// The floor under Dasgupta's cost, in a graph of similarities.
    pub(crate) cost: Option<Bound>,
    /// The best tree seen, which may be the one that was given.
    pub(crate) best: Option<Tree>,
    /// Whether that tree is proven optimal.
    pub(crate) is_closed: bool,
    /// If they were wanted, and the graph is small enough.
    pub(crate) multipliers: Option<Multipliers>,
}

/// Bounds Rev, and Dasgupta's cost with it. The work ends as soon as some tree is proven.
pub(crate) fn tighten(
    graph: &Graph,
    tree: Option<Tree>,
    effort: Effort,
    keeps_multipliers: bool,
    progress: &mut dyn Progress,
) -> Tightest {
    progress.report(STAGE, 0.0);
    let problem = Problem::of(graph);
    let n = graph.n();
    let (budget, polish) = match effort {
        Effort::Moderate => (MODERATE, None),
        Effort::Full(polish) => (FULL, Some(polish)),
    };
    let is_trivial = n < 4 || problem.graph.total_weight() == 0.0;
    let has_four_point = n <= budget.four_point_vertices;
    let has_flows =
        problem.goal == Goal::Dasgupta && problem.graph.edges().len() <= flows::MOST_EDGES;
    let has_vectors = (FEWEST_FOR_VECTORS..=budget.vector_vertices).contains(&n);

    // On a large graph even the triple bound takes a while, and the relaxations include it.
    let is_counted = has_four_point || problem.goal == Goal::Dasgupta;
    let first = if is_counted { triple_bound(problem) } else { f64::INFINITY };
    let mut bracket =
        Bracket::new(problem, Bound { value: first, proof: Proof::Triples }, progress);
    if let Some(tree) = tree {
        bracket.offer_tree(tree);
    }

    // The four-point bound goes first, since it so often leaves nothing to do.
    let mut multipliers = (keeps_multipliers && has_four_point).then(|| Multipliers::none(first));
    if has_four_point && !is_trivial && bracket.begin(FOUR_POINT_STAGE, 0.8) {
        let limits = Limits { work: budget.four_point_work, polish };
        four_point::tighten(&mut bracket, limits, multipliers.as_mut());
    }

    // A line holds however it was found, so the vectors add theirs to those of the flows.
    let mut lines = Vec::new();
    let flows_share = if has_vectors { 0.2 } else { 0.8 };
    if has_flows && !is_trivial && bracket.begin("Routing flows", flows_share) {
        flows::tighten(&mut bracket, &mut lines, budget.flow_work);
    }

    let mut on_rev = None;
    if bracket.begin(STAGE, if has_vectors { 0.3 } else { 1.0 }) || !is_counted {
        let bound = relaxed_bound(graph, Objective::Rev, &mut bracket);
        let as_cost = |max| similarity::cost_floor(problem.graph, max, bound.value);
        let value = graph.similarity_max().map_or(bound.value, as_cost);
        bracket.offer_bound(Bound { value, ..bound });
        on_rev = Some(bound);
    } else if problem.goal == Goal::Dasgupta && bracket.is_closed() && graph.can_list_pairs() {
        // Where all similarities are nearly equal, Rev is smaller than the rounding of the cost.
        on_rev = Some(Bound { value: triples::rev_ceiling(graph), proof: Proof::Triples });
    }

    if has_vectors && !is_trivial && bracket.begin("Placing vectors", 1.0) {
        vectors::tighten(&mut bracket, &mut lines);
    }

    // Carrying a bound from one score to the other rounds it, so the original may be better.
    let cost = (problem.goal == Goal::Dasgupta).then_some(bracket.bound);
    let as_rev = |max| similarity::rev_ceiling(problem.graph, max, bracket.bound.value);
    let value = graph.similarity_max().map_or(bracket.bound.value, as_rev);
    let rev =
        on_rev.filter(|bound| bound.value < value).unwrap_or(Bound { value, ..bracket.bound });
    let is_closed = bracket.is_closed();
    Tightest { rev, cost, best: bracket.best.map(|(tree, _)| tree), is_closed, multipliers }
}

/// An optimal tree for Rev, if the four-point bound alone can prove one. It needs four vertices.
pub(crate) fn settle(graph: &Graph, polish: Polish, progress: &mut dyn Progress) -> Option<Tree> {
    let problem = Problem::of(graph);
    let first = Bound { value: triple_bound(problem), proof: Proof::Triples };
    let mut bracket = Bracket::new(problem, first, progress);
    if bracket.begin(FOUR_POINT_STAGE, 1.0) {
        let limits = Limits { work: SETTLING_WORK, polish: Some(polish) };
        four_point::tighten(&mut bracket, limits, None);
    }
    let is_closed = bracket.is_closed();
    bracket.best.filter(|_| is_closed).map(|(tree, _)| tree)
}

/// Whether `tree` is no worse than `limit`, a Rev or a Dasgupta's cost, within the tolerance.
pub(crate) fn is_as_good(graph: &Graph, tree: &Tree, limit: f64) -> bool {
    let problem = Problem::of(graph);
    problem.score(tree).is_some_and(|score| problem.meets(score, limit))
}

fn triple_bound(problem: Problem) -> f64 {
    match problem.goal {
        Goal::Rev => triples::rev_ceiling(problem.graph),
        Goal::Dasgupta => similarity_bound(problem.graph, None).dasgupta,
    }
}
