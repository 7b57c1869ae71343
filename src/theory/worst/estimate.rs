//! Fast stand-ins for the methods, which steer the search. The judge confirms what they find.
//!
//! Max-cut is taken to find a maximum cut, and of equal ones that which is best for the method, so
//! that no result rests on a lucky seed. A method with no stand-in is simply run.
//!
//! Each charges its rough time in nanoseconds. The search counts that and never reads a clock, so
//! that a seed gives the same graph on every machine.

use super::cuts::{Cuts, Group};
use super::weights::{MAX_SEARCHED, Set, Weights, members};
use crate::methods::{Method, Settings};
use crate::model::Objective;
use crate::theory::standing::Judge;

/// The blue vertices after some peels.
#[derive(Clone, Copy, Default)]
struct Rest {
    set: Set,
    inside: i16,
    banked: f64,
    largest_degree: i16,
}

pub(super) struct Estimator {
    pub(super) judge: Judge,
    cuts: Cuts,
    linkage: (kodama::LinkageState<f64>, kodama::Dendrogram<f64>, Vec<f64>),
}

impl Estimator {
    pub(super) fn new(judge: Judge, n: usize) -> Self {
        let linkage = (kodama::LinkageState::new(), kodama::Dendrogram::new(n), Vec::new());
        Self { judge, cuts: Cuts::new(n), linkage }
    }

    /// The work so far, in units of about a nanosecond.
    pub(super) fn work(&self) -> u64 {
        self.cuts.work
    }

    pub(super) fn charge(&mut self, work: usize) {
        self.cuts.work += work as u64;
    }

    /// The method's value, unless it refuses the graph.
    pub(super) fn value(&mut self, weights: &Weights) -> Option<f64> {
        let n = weights.n;
        let whole = Group { set: weights.everyone(), size: weights.n as u32 };
        Some(match self.judge.settings.method {
            Method::Random | Method::Peel | Method::PeelSchedule => self.peeling(weights),
            // Its threshold is above W on so few vertices, so it peels nothing.
            Method::PeelStatic => self.cut_once(weights, whole, 0),
            Method::MaxCut => self.cut_down(weights, whole, 0),
            Method::Average => self.linking(weights, kodama::Method::Average),
            Method::Single => self.linking(weights, kodama::Method::Single),
            Method::Complete => self.linking(weights, kodama::Method::Complete),
            _ => {
                self.charge(500 * n * n + (10 << n));
                self.judge.value(&weights.graph().ok()?).ok()?
            }
        })
    }

    fn better(&self, a: f64, b: f64) -> f64 {
        if self.judge.settings.objective.prefers(a, b) { a } else { b }
    }

    /// What a unit of weight adds when it is cut in a cluster.
    fn multiplier(&self, size: u32, depth: u32) -> f64 {
        let Settings { objective, .. } = self.judge.settings;
        f64::from(if objective == Objective::Rev { size } else { depth + 1 })
    }

    /// The best value over the maximum cuts, where `finish` values each side.
    fn cut_then(
        &mut self,
        (weights, group, depth): (&Weights, Group, u32),
        finish: impl Fn(&mut Self, Group) -> f64,
    ) -> f64 {
        // The cuts lie on a stack that the deeper calls share, above those of the callers.
        let earlier = self.cuts.found.len();
        let cut = self.cuts.push_heaviest(weights, group);
        let mut best = None;
        while self.cuts.found.len() > earlier {
            let sides = self.cuts.found.pop().into_iter().flatten();
            let rest = sides.map(|side| finish(self, side)).sum();
            best = Some(best.map_or(rest, |best| self.better(best, rest)));
        }
        f64::from(cut) * self.multiplier(group.size, depth) + best.unwrap_or(0.0)
    }

    /// Recursive max-cut.
    fn cut_down(&mut self, weights: &Weights, group: Group, depth: u32) -> f64 {
        if group.set.count_ones() <= 2 {
            return f64::from(inside(weights, group.set)) * self.multiplier(group.size, depth);
        }
        self.cut_then((weights, group, depth), |this, side| this.cut_down(weights, side, depth + 1))
    }

    /// One maximum cut, and then random splits.
    fn cut_once(&mut self, weights: &Weights, group: Group, depth: u32) -> f64 {
        self.cut_then((weights, group, depth), |this, side| {
            this.charge(20 + (side.size * side.size) as usize);
            this.judge.coins.finish(inside(weights, side.set).into(), side.size, depth + 1)
        })
    }

    /// The best mean of random splitting and of each row of Algorithm 1.
    fn peeling(&mut self, weights: &Weights) -> f64 {
        let n = weights.n;
        self.charge(3 * n * n + 6 * self.judge.rows.len());
        let rests = self.peel_all(weights);
        let total = f64::from(rests[0].inside);
        let mut best = self.judge.coins.finish(total, n as u32, 0);

        // A row decides only how many peels there are and whether a cut follows, so most repeat.
        let mut seen = [[false; 2]; MAX_SEARCHED];
        for index in 0..self.judge.rows.len() {
            let row = self.judge.rows[index];
            // Weights are whole, so a degree below 1 is none at all.
            let threshold = (row.gamma * 2.0 * total / n as f64).max(1.0);
            let peels =
                rests.iter().take_while(|r| f64::from(r.largest_degree) >= threshold).count();
            let Rest { set, inside, banked, .. } = rests[peels];
            let cuts = total - f64::from(inside) <= row.r_star * total;
            if !std::mem::replace(&mut seen[peels][usize::from(cuts)], true) {
                let size = (n - peels) as u32;
                let depth = peels as u32;
                let rest = if cuts {
                    self.cut_once(weights, Group { set, size }, depth)
                } else {
                    self.judge.coins.finish(inside.into(), size, depth)
                };
                best = self.better(best, banked + rest);
            }
        }
        best
    }

    /// What is left after each number of peels.
    fn peel_all(&self, weights: &Weights) -> [Rest; MAX_SEARCHED] {
        let mut degrees = weights.rows.map(|row| row.iter().map(|&w| i16::from(w)).sum::<i16>());
        let inside = degrees.iter().sum::<i16>() / 2;
        let mut rest = Rest { set: weights.everyone(), inside, ..Rest::default() };
        let mut rests = [rest; MAX_SEARCHED];

        // The order of peeling is the same for every γ, which only says where to stop.
        for (depth, slot) in (0..).zip(&mut rests[..weights.n]) {
            let largest_degree = degrees.iter().fold(0, |most, &degree| most.max(degree));
            *slot = Rest { largest_degree, ..rest };
            let top = degrees.iter().position(|&degree| degree == largest_degree);
            let Some(vertex) = top.filter(|_| largest_degree > 0) else { break };

            rest.banked +=
                f64::from(largest_degree) * self.multiplier(rest.set.count_ones(), depth);
            rest.set ^= 1 << vertex;
            rest.inside -= largest_degree;
            degrees.iter_mut().zip(weights.rows[vertex]).for_each(|(d, w)| *d -= i16::from(w));
            degrees[vertex] = 0;
        }
        rests
    }

    /// The linkage that the method itself calls, so that ties fall the same way.
    fn linking(&mut self, weights: &Weights, rule: kodama::Method) -> f64 {
        let n = weights.n;
        self.charge(200 + 14 * n * n);
        let (state, dendrogram, condensed) = &mut self.linkage;
        condensed.clear();
        condensed.extend(weights.pairs().map(|(i, j)| f64::from(weights.rows[i][j])));
        kodama::linkage_with(state, condensed, n, rule, dendrogram);

        // Each node's members, and the weight inside it. Both scores add up merge by merge.
        let mut nodes: [(Set, i16); 2 * MAX_SEARCHED] = std::array::from_fn(|v| (1 << v, 0));
        let mut rev = 0;
        let mut cost = 0;
        for (node, merge) in (n..).zip(dendrogram.steps()) {
            let (a, b) = (nodes[merge.cluster1], nodes[merge.cluster2]);
            let cut: i16 = members(a.0).map(|vertex| weights.degree(vertex, b.0)).sum();
            nodes[node] = (a.0 | b.0, a.1 + b.1 + cut);
            rev += merge.size as i32 * i32::from(cut);
            cost += i32::from(nodes[node].1);
        }
        f64::from(if self.judge.settings.objective == Objective::Rev { rev } else { cost })
    }
}

/// The weight within a set, counting each pair at its later vertex.
fn inside(weights: &Weights, set: Set) -> i16 {
    members(set).map(|vertex| weights.degree(vertex, set & ((1 << vertex) - 1))).sum()
}
