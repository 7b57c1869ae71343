//! Running the solver until the tree is proven or the bound stalls, and branching on what is left.

use std::collections::VecDeque;

use super::costs::{Costs, LARGEST_TERM};
use super::shares::Shares;
use super::slots::{Slot, triple_count};
use super::solver::Solver;
use super::{Multipliers, trees};
use crate::bounds::bracket::Bracket;
use crate::bounds::{Bound, Proof};
use crate::model::Tree;
use crate::model::progress::Progress;

/// The root's multipliers serve every branch, so it gets time to settle.
const AT_ROOT: Patience = Patience { evaluations: 8, gap_left: 0.9 };
/// A branch that is slow to close is better split again.
const IN_BRANCH: Patience = Patience { evaluations: 3, gap_left: 0.8 };
/// A banned slot costs this many times the root's gap, so that no cheap tree can afford it.
const PENALTY_PER_GAP: f64 = 2.0;
/// The branches get this many times the root's work before they are first judged, since the bound
/// rises only when both halves of a node are done. On a small graph they get at least 0.3 s.
const FIRST_TRIAL: u64 = 4;
const LEAST_TRIAL: u64 = 50_000_000;
/// Branching ends when doubling the work leaves more than this share of the gap.
const STALLED_BRANCHING: f64 = 0.9;
/// The progress bar is full once the gap has shrunk by this many powers of ten.
const DIGITS_TO_GAIN: f64 = 8.0;

/// A local search from a tree, which gives up when the observer cancels.
pub(crate) type Polish<'a> = &'a dyn Fn(&Tree, &dyn Progress) -> Option<Tree>;

/// How hard to try.
#[derive(Clone, Copy)]
pub(in crate::bounds) struct Limits<'a> {
    /// Visits to an inequality, at about 6 ns each.
    pub(in crate::bounds) work: u64,
    /// Branching only pays against a very good tree, so it happens only if this is given.
    pub(in crate::bounds) polish: Option<Polish<'a>>,
}

/// A node has stalled when so many evaluations leave more than this share of its gap.
struct Patience {
    evaluations: usize,
    gap_left: f64,
}

/// The trees that take none of some slots.
struct Node {
    banned: Vec<Slot>,
    /// A loss that none of them goes below.
    floor: i128,
}

/// The work ran out, or was cancelled.
struct Stopped;

struct Search<'a, 'b> {
    bracket: &'a mut Bracket<'b>,
    solver: Solver<'a>,
    most_work: u64,
    certificate: Option<&'a mut Multipliers>,
    /// The nodes that wait their turn, with the lowest floor last.
    open: Vec<Node>,
    /// The lowest floor of the nodes that are done with.
    closed: i128,
    /// The loss that no tree at all goes below, as the triple bound had it and as it is now.
    first_floor: i128,
    floor: i128,
    /// What a banned slot costs. Any amount is sound, since the node's trees never pay it.
    penalty: i64,
}

/// Offers ever tighter bounds, and any better tree that turns up. It needs three vertices.
///
/// `certificate` gets the best multipliers from before any branching.
pub(in crate::bounds) fn tighten(
    bracket: &mut Bracket,
    limits: Limits,
    certificate: Option<&mut Multipliers>,
) {
    // If the tree in hand is optimal, the shares will end where they start.
    let count = triple_count(bracket.problem.graph.n());
    let shares = match &bracket.best {
        Some((tree, _)) => trees::shares_of(tree),
        None => Shares::new(std::iter::repeat_n([1.0 / 3.0; 3], count), count),
    };

    let costs = Costs::new(bracket.problem);
    let mut solver = Solver::new(&costs, shares);
    let floor = solver.evaluate(&[], 0);
    let mut search = Search {
        bracket,
        solver,
        most_work: limits.work,
        certificate,
        open: Vec::new(),
        closed: i128::MAX,
        first_floor: floor,
        floor,
        penalty: 0,
    };
    // However it ends, all that it proved has been offered.
    let _ = search.run(limits.polish);
}

impl Search<'_, '_> {
    fn run(&mut self, polish: Option<Polish>) -> Result<(), Stopped> {
        let mut root = Node { banned: Vec::new(), floor: self.floor };
        self.record(root.floor);
        self.solve(&mut root, &AT_ROOT)?;
        let Some(polish) = polish.filter(|_| !self.rules_out(root.floor)) else { return Ok(()) };

        // The gap may be the tree's fault, and the shares know much about a better one.
        let rounded = trees::rounded(self.solver.costs.n(), &self.solver.shares);
        if let Some(tree) = rounded.and_then(|tree| polish(&tree, &*self.bracket)) {
            self.bracket.offer_tree(tree);
        }

        // From here on the multipliers suit only some of the trees.
        self.certificate = None;
        let mut last_gap = self.gap(root.floor);
        let mut next_trial = LEAST_TRIAL.max(FIRST_TRIAL * self.solver.work);
        self.penalty = ((PENALTY_PER_GAP * last_gap) as i64).clamp(0, LARGEST_TERM);
        self.branch(root);

        // The node with the lowest floor is the one that holds the bound back.
        while let Some(mut node) = self.open.pop() {
            self.solver.start_branch();
            self.solve(&mut node, &IN_BRANCH)?;
            self.branch(node);

            if self.solver.work >= next_trial {
                let gap = self.gap(self.floor);
                if gap > STALLED_BRANCHING * last_gap {
                    break;
                }
                last_gap = gap;
                next_trial = 2 * self.solver.work;
            }
        }
        Ok(())
    }

    /// Closes a node, or opens its two halves: the trees that take a slot, and those that do not.
    fn branch(&mut self, Node { banned, floor }: Node) {
        let slot = if self.rules_out(floor) { None } else { self.solver.most_doubtful(&banned) };
        let Some(slot) = slot else {
            self.closed = self.closed.min(floor);
            return;
        };

        let place = self.open.partition_point(|node| node.floor >= floor);
        for more in [&slot.rivals()[..], &[slot]] {
            // A slot that is banned twice would pay twice, and in the end overflow.
            let more = more.iter().filter(|slot| !banned.contains(slot));
            let banned = banned.iter().chain(more).copied().collect();
            self.open.insert(place, Node { banned, floor });
        }
    }

    /// Raises a node's floor until it rules the node out, or stalls.
    fn solve(&mut self, node: &mut Node, patience: &Patience) -> Result<(), Stopped> {
        let mut best_losses = VecDeque::from([self.solver.evaluate(&node.banned, self.penalty)]);
        while !self.rules_out(node.floor) {
            self.report()?;
            self.solver.improve();
            let loss = self.solver.evaluate(&node.banned, self.penalty);
            if loss > node.floor {
                node.floor = loss;
                self.record(loss);
            }
            if let Some(tree) = trees::rounded(self.solver.costs.n(), &self.solver.shares) {
                self.bracket.offer_tree(tree);
            }

            // A branch is judged by its own losses, which may start below the floor it inherits.
            let best = best_losses.back().map_or(loss, |&best| best.max(loss));
            best_losses.push_back(best);
            if best_losses.len() > patience.evaluations
                && let Some(before) = best_losses.pop_front()
                && self.gap(best) > patience.gap_left * self.gap(before)
            {
                break;
            }
        }
        Ok(())
    }

    /// Offers the bound on all trees, now that the node in hand has this floor.
    fn record(&mut self, floor: i128) {
        let waiting = self.open.last().map_or(i128::MAX, |node| node.floor);
        self.floor = floor.min(waiting).min(self.closed);
        let value = self.solver.costs.bound(self.floor);
        self.bracket.offer_bound(Bound { value, proof: Proof::FourPoint });

        if let Some(certificate) = &mut self.certificate {
            let used = self.solver.multipliers().filter(|&(_, amount)| amount > 0);
            let terms = used.map(|([left, _, second], amount)| ([left, second], amount));
            certificate.terms.clear();
            certificate.terms.extend(terms);
            certificate.n = self.solver.costs.n();
            certificate.unit = self.solver.costs.unit;
            certificate.bound = value;
        }
    }

    /// The bar follows the work or the digits of the gap, whichever is further on.
    fn report(&mut self) -> Result<(), Stopped> {
        let spent = self.solver.work as f64 / self.most_work as f64;
        let digits = libm::log10(self.gap(self.first_floor) / self.gap(self.floor));
        if spent >= 1.0 {
            return Err(Stopped);
        }
        self.bracket.reach(spent.max(digits / DIGITS_TO_GAIN)).map_err(|_| Stopped)
    }

    /// Whether no tree above this floor beats the best one.
    fn rules_out(&self, floor: i128) -> bool {
        let bound = self.solver.costs.bound(floor);
        self.bracket.best.as_ref().is_some_and(|best| self.bracket.problem.meets(best.1, bound))
    }

    /// How far a floor is from the best tree's loss. It is at least one unit, so that it can stall.
    fn gap(&self, floor: i128) -> f64 {
        let best = self.bracket.best.as_ref();
        best.map_or(f64::INFINITY, |(_, score)| self.solver.costs.gap(*score, floor).max(1.0))
    }
}
