//! Choosing the multipliers, by proximal steps on the linear program.
//!
//! A step moves the shares against the costs, and projects them back on the inequalities. The
//! projection is only roughly solved, and its multipliers carry over to the next step. They tend to
//! those of the linear program.

use super::costs::{Costs, LARGEST_TERM, least_loss};
use super::inequalities::{Inequality, Separator, project};
use super::shares::Shares;
use super::slots::{Slot, triple_count};
use crate::model::seeded::generator;

/// At the first step, a typical triple's costs move its shares by about this much.
const FIRST_MOVE: f64 = 0.5;
/// The steps between two searches for inequalities, which cost about as much as these do.
const STEPS_PER_SEARCH: u64 = 5;
/// The least violation that earns an inequality a place, at first. It then falls after each search,
/// so that the early, rough shares bring in few inequalities that are soon dropped.
const FIRST_THRESHOLD: f32 = 0.2;
const THRESHOLD_KEPT: f32 = 0.7;
/// Smaller violations are the rounding of single precision.
const LAST_THRESHOLD: f32 = 1e-6;
/// The step changes by this factor at a time.
const STEP_FACTOR: f64 = 1.3;
/// Where the shares move less than this many times as far as the multipliers push them, the
/// projection is falling behind, and the step shrinks. Above 1 it grows.
const LAGGING: f64 = 0.6;
/// Where they move this many times as far, they are drifting between two nearly tied trees. Only a
/// far longer step ends that, so it also doubles.
const DRIFTING: f64 = 5.0;
/// The step stays within these multiples of the first.
const SHORTEST_STEP: f64 = 0.1;
const LONGEST_STEP: f64 = 1e4;
/// A branch starts near its answer, so from a longer step and a lower threshold than the root.
const BRANCH_STEP: f64 = 4.0;
const BRANCH_THRESHOLD: f32 = 0.02;
/// A share this near to 0 or 1 is as good as whole.
const LEAST_DOUBT: f32 = 0.01;
/// Among tied trees a share can be in doubt though no inequality presses on it. Branching there
/// still leads to a whole tree, so it counts as bearing this much.
const LEAST_BORNE: f32 = 1e-6;
/// A triple's work between two evaluations, in visits to an inequality: this much for clipping and
/// summing, and 1 more for every so many vertices that its search reads.
const WORK_PER_TRIPLE: u64 = 20;
const VERTICES_PER_WORK: u64 = 4;

pub(super) struct Solver<'a> {
    pub(super) costs: &'a Costs<'a>,
    pub(super) shares: Shares,
    /// The inequalities of each vertex a.
    lists: Vec<Vec<Inequality>>,
    separator: Separator,
    /// Each slot's cost after the multipliers, as of the last evaluation.
    slot_costs: Vec<[i64; 3]>,
    /// How far a unit of cost moves a share.
    step: f64,
    first_step: f64,
    threshold: f32,
    /// The sum of the squared pushes in the last projection.
    pushes: f64,
    /// The work so far, in visits to an inequality.
    pub(super) work: u64,
}

impl<'a> Solver<'a> {
    pub(super) fn new(costs: &'a Costs<'a>, shares: Shares) -> Self {
        let n = costs.n();
        let mut slot_costs = Vec::with_capacity(triple_count(n));
        costs.fill(&mut slot_costs);

        // What matters of a triple's costs is how far their mean is above their least.
        let excess = |&[a, b, c]: &[i64; 3]| (a + b + c - 3 * a.min(b).min(c)) as f64 / 3.0;
        let mean_excess = slot_costs.iter().map(excess).sum::<f64>() / slot_costs.len() as f64;
        let step = FIRST_MOVE / mean_excess.max(1.0);
        Self {
            costs,
            shares,
            lists: vec![Vec::new(); n],
            separator: Separator::new(n, generator(0)),
            slot_costs,
            step,
            first_step: step,
            threshold: FIRST_THRESHOLD,
            pushes: 0.0,
            work: 0,
        }
    }

    /// Every inequality's slots, with its multiplier in whole units.
    pub(super) fn multipliers(&self) -> impl Iterator<Item = ([Slot; 3], i64)> {
        whole_multipliers(&self.lists, self.step)
    }

    /// A loss that no tree goes below, once each of `banned` costs `penalty` more.
    pub(super) fn evaluate(&mut self, banned: &[Slot], penalty: i64) -> i128 {
        let slot_costs = &mut self.slot_costs;
        self.costs.fill(slot_costs);
        let mut add = |slot: Slot, amount: i64| slot_costs[slot.triple()][slot.rank()] += amount;
        for &slot in banned {
            add(slot, penalty);
        }
        whole_multipliers(&self.lists, self.step).for_each(|([left, first, second], amount)| {
            add(left, amount);
            add(first, -amount);
            add(second, -amount);
        });
        least_loss(slot_costs)
    }

    /// Renews the inequalities and takes a few steps, from the last evaluation.
    pub(super) fn improve(&mut self) {
        if self.work > 0 {
            self.adapt_step();
        }
        self.shares.reset(&self.slot_costs, self.step);

        for (a, list) in self.lists.iter_mut().enumerate() {
            self.separator.renew(a, list, &self.shares, self.threshold);
        }
        self.threshold = (self.threshold * THRESHOLD_KEPT).max(LAST_THRESHOLD);

        // Two passes are enough for a step, since the next one starts from their multipliers.
        for _ in 0..STEPS_PER_SEARCH {
            self.project();
            self.shares.clip();
            self.project();
            self.shares.advance();
        }

        let inequalities: usize = self.lists.iter().map(Vec::len).sum();
        let per_triple = WORK_PER_TRIPLE + self.costs.n() as u64 / VERTICES_PER_WORK;
        self.work += 2 * STEPS_PER_SEARCH * inequalities as u64;
        self.work += per_triple * self.slot_costs.len() as u64;
    }

    /// Gets ready for other slots to be banned. The multipliers hold for every tree, so they stay.
    pub(super) fn start_branch(&mut self) {
        self.threshold = self.threshold.max(BRANCH_THRESHOLD);
        self.set_step(BRANCH_STEP * self.first_step);
    }

    fn project(&mut self) {
        let pushes = self.lists.iter_mut().map(|list| project(list, &mut self.shares));
        self.pushes = pushes.map(f64::from).sum();
    }

    /// A long step reaches the optimum sooner, but is harder to project. This balances the two.
    fn adapt_step(&mut self) {
        let moved = self.shares.movement().sqrt();
        let pushed = self.pushes.sqrt();
        let factor = if moved > DRIFTING * pushed {
            2.0 * STEP_FACTOR
        } else if moved >= pushed {
            STEP_FACTOR
        } else if moved < LAGGING * pushed {
            1.0 / STEP_FACTOR
        } else {
            return;
        };
        let multiple = (factor * self.step / self.first_step).clamp(SHORTEST_STEP, LONGEST_STEP);
        self.set_step(multiple * self.first_step);
    }

    /// Changes the step, and keeps the multipliers.
    fn set_step(&mut self, step: f64) {
        let factor = (step / self.step) as f32;
        self.lists.iter_mut().flatten().for_each(|inequality| inequality.pushed *= factor);
        self.step = step;
    }

    /// The slot that is most in doubt and bears the most, unless the shares are whole.
    pub(super) fn most_doubtful(&self, banned: &[Slot]) -> Option<Slot> {
        let mut borne = vec![[LEAST_BORNE; 3]; self.slot_costs.len()];
        for Inequality { slots, pushed } in self.lists.iter().flatten() {
            for slot in slots {
                borne[slot.triple()][slot.rank()] += pushed;
            }
        }
        for slot in banned {
            borne[slot.triple()][slot.rank()] = 0.0;
        }

        let mut best = None;
        let mut most = 0.0;
        for (triple, (shares, borne)) in self.shares.all().zip(borne).enumerate() {
            for (rank, share) in shares.into_iter().enumerate() {
                let doubt = share.min(1.0 - share);
                let merit = doubt * doubt * borne[rank];
                if merit > most && doubt > LEAST_DOUBT {
                    best = Some(Slot::of_triple(triple, rank));
                    most = merit;
                }
            }
        }
        best
    }
}

/// Whatever the floats hold, these are from 0 to [`LARGEST_TERM`], and the proof needs no more.
fn whole_multipliers(
    lists: &[Vec<Inequality>],
    step: f64,
) -> impl Iterator<Item = ([Slot; 3], i64)> {
    let scale = 1.0 / step;
    let whole = move |pushed: f32| ((f64::from(pushed) * scale) as i64).clamp(0, LARGEST_TERM);
    lists.iter().flatten().map(move |inequality| (inequality.slots, whole(inequality.pushed)))
}
