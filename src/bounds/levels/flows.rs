//! Lines from flows, for Dasgupta's cost on a network.
//!
//! Route an amount between each of K ordered pairs, along any paths. A partition parts at least
//! K - Q of those pairs, so the edges that it cuts carry at least K - Q times the amount. They
//! weigh at least as much, less whatever the edges carry beyond their weights.
//!
//! Each vertex sends to the ball around it. An edge grows longer with its load, so that later paths
//! avoid it and the balls stop where the network is full. A smaller amount makes larger balls,
//! whose lines serve higher levels.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::RngExt;

use super::{HASTE, Line, offer};
use crate::bounds::Proof;
use crate::bounds::bracket::Bracket;
use crate::maxcut::outward;
use crate::model::Graph;
use crate::model::progress::{Cancelled, Report};
use crate::model::seeded::{Generator, generator};
use crate::model::sum::Sum;

/// The most edges. With more, even a few paths from each vertex take too long.
pub(in crate::bounds) const MOST_EDGES: usize = 200_000;
/// The work of settling a vertex, beside the 1 of reading an edge. A unit is about 3 ns.
const WORK_PER_VERTEX: usize = 12;
/// The stages that a network of even weights needs at full cost, with some to spare.
const COSTLY_STAGES: f64 = 24.0;
/// Each stage halves the amount, so these span weights that differ by 10^12 on the largest network.
const MOST_STAGES: usize = 72;
/// Halving the amount makes the balls of a planar network 2^(2/3) times as large.
const BALL_GROWTH: f64 = 1.6;
/// The lengths shrink by this between stages, so that the next balls start at about that size.
const LENGTH_KEPT: f32 = 0.7;
/// With fewer passes, the first one's overload does not average out.
const FEWEST_PASSES: f64 = 3.0;
/// More passes gain little.
const MOST_PASSES: f64 = 12.0;
/// In the first pass, a load equal to the weight multiplies a length by e to this power.
const FIRST_RATE: f64 = 2.0;
/// One ball can overload a light edge many times over. Counting no more than this keeps the
/// lengths far from overflow.
const LARGEST_JUMP: f64 = 100.0;
/// An idle edge keeps this share of the mean length, so that it can grow again in time.
const SHORTEST: f64 = 0.02;
/// An edge that is longer than the radius rests until it has shrunk. This is long enough for a
/// light one to sit out several passes.
const LONGEST: f32 = 1000.0;
/// Vertices that share a tree of paths are among this many times as many nearest to its root.
const GROUP_REACH: usize = 3;
/// Once the balls hold this share of the pairs that are connected, no later stage adds anything.
const FULL: f64 = 0.95;
/// A stage's paths give a line for each amount from 2^(-12/8) to twice its own, in eighths.
const SCALES: std::ops::RangeInclusive<i32> = -12..=8;
/// Paths that many vertices share overload the edges near their root, and serve only far smaller
/// amounts.
const SHARED_SCALES: [i32; 7] = [-16, -20, -24, -28, -32, -40, -48];
const SCALES_PER_DOUBLING: f64 = 8.0;

/// Adds lines to `lines`, and offers the bound as it rises. `work` is that of all stages together.
pub(in crate::bounds) fn tighten(bracket: &mut Bracket, lines: &mut Vec<Line>, work: f64) {
    let graph = bracket.problem.graph;
    let n = graph.n() as f64;
    let mut router = Router::new(graph);
    let connected = router.connected_pairs();
    let work_per_target = 2.0 * graph.edges().len() as f64 / n + WORK_PER_VERTEX as f64;

    // At the first amount, an edge's own two ends just fill the heaviest.
    let mut amount = 0.5;
    let mut pairs = n;
    for _ in 0..MOST_STAGES {
        // Where even the fewest passes cost too much, nearby vertices share their paths.
        let targets = (BALL_GROWTH * (pairs + n)).min(connected + n);
        let affordable = work / COSTLY_STAGES / (targets * work_per_target);
        let passes = affordable.clamp(FEWEST_PASSES, MOST_PASSES) as u64;
        let group = (FEWEST_PASSES / affordable).ceil().max(1.0) as usize;

        // The balls grow by a steady factor, and the later stages take longer.
        let grown = libm::log(1.0 + pairs / n) / libm::log(1.0 + connected / n);
        let done = grown * grown;
        let Ok(flow) = router.route(amount, passes, group, &mut |_| bracket.reach(done)) else {
            return;
        };
        let scale = |step| libm::exp2(f64::from(step) / SCALES_PER_DOUBLING);
        let steps = SCALES.chain(SHARED_SCALES.into_iter().filter(|_| group > 1));
        lines.extend(steps.map(|step| flow.line(amount * scale(step), &router.capacities)));
        pairs = flow.pairs as f64 / flow.repeats as f64;
        if pairs >= FULL * connected || router.work as f64 >= work {
            break;
        }
        offer(bracket, lines, Proof::Flows, HASTE);
        amount /= 2.0;
    }
    offer(bracket, lines, Proof::Flows, 1);
}

/// Paths, counted in whole numbers so that nothing is rounded.
struct Flow {
    /// The paths over each edge.
    loads: Vec<u64>,
    /// The paths in all.
    pairs: u64,
    /// The most that join one ordered pair.
    repeats: u64,
}

impl Flow {
    /// The line if each pair sends up to `amount`.
    fn line(&self, amount: f64, capacities: &[f64]) -> Line {
        let per_path = amount / self.repeats as f64;
        let sent = per_path * self.pairs as f64;
        let mut excess = Sum::default();
        let mut size = sent;
        for (&load, capacity) in self.loads.iter().zip(capacities) {
            let carried = per_path * load as f64;
            excess.add((carried - capacity).max(0.0));
            size += carried;
        }

        // Two steps up cover the rounding of the division.
        let slope = -amount.next_up().next_up();
        Line { start: outward::least_sum(sent, -excess.value(), size), slope }
    }
}

/// An edge, as one of its ends sees it.
#[derive(Clone, Copy, Default)]
struct Arc {
    to: u32,
    edge: u32,
}

/// A vertex in the tree of shortest paths.
#[derive(Clone, Copy, Default)]
struct Branch {
    /// The way to its parent.
    up: Arc,
    /// The senders at or below it.
    senders: u32,
    /// The vertices at or below it.
    size: u32,
}

struct Router {
    arcs: Vec<Vec<Arc>>,
    /// The weights, in units of the heaviest.
    capacities: Vec<f64>,
    lengths: Vec<f32>,
    /// Infinite, but while a ball is being grown.
    distances: Vec<f32>,
    /// A distance's bits above a vertex. Positive floats are ordered as their bits are.
    queue: BinaryHeap<Reverse<u64>>,
    /// The latest ball, nearest first.
    ball: Vec<u32>,
    tree: Vec<Branch>,
    random: Generator,
    work: u64,
}

impl Router {
    fn new(graph: &Graph) -> Self {
        let mut arcs = vec![Vec::new(); graph.n()];
        for (edge, ends) in (0..).zip(graph.edges()) {
            arcs[ends.i as usize].push(Arc { to: ends.j, edge });
            arcs[ends.j as usize].push(Arc { to: ends.i, edge });
        }
        let unit = graph.largest_weight();
        Self {
            arcs,
            capacities: graph.edges().iter().map(|edge| edge.weight / unit).collect(),
            lengths: vec![1.0; graph.edges().len()],
            distances: vec![f32::INFINITY; graph.n()],
            queue: BinaryHeap::new(),
            ball: Vec::new(),
            tree: vec![Branch::default(); graph.n()],
            random: generator(0),
            work: 0,
        }
    }

    /// The ordered pairs that some path joins.
    fn connected_pairs(&mut self) -> f64 {
        let mut is_seen = vec![false; self.arcs.len()];
        let mut pairs = 0;
        for root in 0..self.arcs.len() {
            if !is_seen[root] {
                self.grow_ball(root as u32, f32::INFINITY);
                self.ball.iter().for_each(|&vertex| is_seen[vertex as usize] = true);
                pairs += self.ball.len() * (self.ball.len() - 1);
            }
        }
        pairs as f64
    }

    /// One stage: in each pass, every vertex sends `amount` to each vertex of its ball.
    fn route(
        &mut self,
        amount: f64,
        passes: u64,
        group: usize,
        report: Report,
    ) -> Result<Flow, Cancelled> {
        let n = self.arcs.len();
        let mut flow = Flow { loads: vec![0; self.lengths.len()], pairs: 0, repeats: 0 };
        self.lengths.iter_mut().for_each(|length| *length *= LENGTH_KEPT);

        for pass in 0..passes {
            // Later passes adjust the lengths more gently, and their paths count for more.
            let repeats = pass + 2;
            let rate = FIRST_RATE * 2.0 / repeats as f64;
            flow.repeats += repeats;

            let mut has_sent = vec![false; n];
            let mut sent = 0;
            report(0.0)?;
            for root in self.shuffled() {
                if has_sent[root as usize] {
                    continue;
                }
                // Every length should shrink a little with each sender, so that an edge that is
                // just full keeps its length. Widening the radius does that at no cost.
                let radius = libm::exp(rate * sent as f64 / n as f64);
                self.grow_ball(root, radius as f32);
                let senders = self.choose_senders(group, &mut has_sent);
                self.send(senders, rate * amount, repeats, &mut flow);
                sent += senders;
            }
            self.shrink_lengths(libm::exp(-rate) as f32);
        }
        Ok(flow)
    }

    fn shuffled(&mut self) -> Vec<u32> {
        let mut order: Vec<u32> = (0..self.arcs.len() as u32).collect();
        for last in 1..order.len() {
            order.swap(last, self.random.random_range(0..=last as u32) as usize);
        }
        order
    }

    /// Dijkstra's algorithm, as far as `radius`.
    #[inline(never)]
    fn grow_ball(&mut self, root: u32, radius: f32) {
        self.ball.clear();
        self.distances[root as usize] = 0.0;
        self.queue.push(Reverse(root.into()));
        while let Some(Reverse(key)) = self.queue.pop() {
            let vertex = key as u32;
            let distance = f32::from_bits((key >> 32) as u32);
            if distance > self.distances[vertex as usize] {
                continue;
            }
            self.ball.push(vertex);

            let arcs = &self.arcs[vertex as usize];
            self.work += (arcs.len() + WORK_PER_VERTEX) as u64;
            for &Arc { to, edge } in arcs {
                let further = distance + self.lengths[edge as usize];
                if further < self.distances[to as usize] && further < radius {
                    self.distances[to as usize] = further;
                    self.tree[to as usize].up = Arc { to: vertex, edge };
                    self.queue.push(Reverse(u64::from(further.to_bits()) << 32 | u64::from(to)));
                }
            }
        }
        self.ball.iter().for_each(|&vertex| self.distances[vertex as usize] = f32::INFINITY);
    }

    /// Picks up to `group` vertices near the root that have yet to send, and returns their number.
    fn choose_senders(&mut self, group: usize, has_sent: &mut [bool]) -> usize {
        let mut senders = 0;
        for (place, &vertex) in self.ball.iter().enumerate() {
            let sends =
                senders < group && place < GROUP_REACH * group && !has_sent[vertex as usize];
            has_sent[vertex as usize] |= sends;
            senders += usize::from(sends);
            self.tree[vertex as usize].senders = sends.into();
            self.tree[vertex as usize].size = 1;
        }
        senders
    }

    /// Routes from each sender to the rest of the ball along the tree, and lengthens its edges.
    #[inline(never)]
    fn send(&mut self, senders: usize, growth: f64, repeats: u64, flow: &mut Flow) {
        let senders = senders as u32;
        let size = self.ball.len() as u32;
        flow.pairs += repeats * u64::from(senders * (size - 1));

        // The furthest go first, so each vertex has heard from all below it.
        for &vertex in self.ball[1..].iter().rev() {
            let below = self.tree[vertex as usize];
            let parent = &mut self.tree[below.up.to as usize];
            parent.senders += below.senders;
            parent.size += below.size;

            let edge = below.up.edge as usize;
            let paths =
                below.senders * (size - below.size) + (senders - below.senders) * below.size;
            flow.loads[edge] += repeats * u64::from(paths);

            // The start of the series for exp is near enough.
            let jump = (growth * f64::from(paths) / self.capacities[edge]).min(LARGEST_JUMP) as f32;
            self.lengths[edge] *= 1.0 + jump + 0.5 * jump * jump;
        }
    }

    /// Brings the radius back to 1 after a pass.
    fn shrink_lengths(&mut self, factor: f32) {
        let mut volume = 0.0;
        for (length, capacity) in self.lengths.iter_mut().zip(&self.capacities) {
            *length = (*length * factor).min(LONGEST);
            volume += f64::from(length.min(1.0)) * capacity;
        }
        let shortest = (SHORTEST * volume / self.capacities.iter().sum::<f64>()) as f32;
        self.lengths.iter_mut().for_each(|length| *length = length.max(shortest));
    }
}
