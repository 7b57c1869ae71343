//! Lines from vectors, for both goals.
//!
//! A partition's matrix Y has 1 where two vertices share a part, and 0 elsewhere. It is positive
//! semidefinite with a unit diagonal, no entry is negative, and Y(i,j) + Y(j,k) - Y(i,k) <= 1. The
//! last two facts get multipliers, and Q gets a price. What is left of the weights is a form that
//! the max-cut relaxation bounds. Any multipliers give a true line, so they need not converge.

use fearless_simd::{Level, dispatch};

use super::{HASTE, Line, offer};
use crate::bounds::Proof;
use crate::bounds::bracket::Bracket;
use crate::bounds::problem::{Goal, Problem};
use crate::maxcut::{Form, Relaxation, outward, proven_minimum};
use crate::model::Edge;
use crate::model::sum::sum;

/// Each line touches at its own Q. The first is a little above two even halves, as a share of all
/// pairs, and the rest fall by a steady factor to where the levels hold little of the total.
const LINES: usize = 10;
const FIRST_SHARE: f64 = 0.6;
const SHARE_KEPT: f64 = 0.7;
/// The steps for a line. The first gets twice as many, since the others start where it ends.
const STEPS: usize = 135;
/// The logarithm of a line's first step over its last.
const COOLING: f64 = 3.0;
/// A pair is in many triangles at once, so their multipliers take smaller steps.
const TRIANGLE_RATE: f64 = 0.3;
/// Step s enters the average with weight this / (s + this), so about the last eighth counts.
const RECENCY: usize = 8;
/// A search for triangles costs about as much as this many steps.
const STEPS_PER_SEARCH: usize = 10;
/// A triangle that is violated by less is not worth its upkeep.
const LEAST_VIOLATION: f32 = 0.02;
/// A triangle is dropped once its average multiplier is this small beside the first step.
const IDLE: f64 = 1e-3;
/// Sums that are kept apart, so that the processor can work on them at once.
const LANES: usize = 8;

/// Adds lines to `lines`, and offers the bound after each.
pub(in crate::bounds) fn tighten(bracket: &mut Bracket, lines: &mut Vec<Line>) {
    let mut ascent = Ascent::new(bracket.problem);
    let mut share = FIRST_SHARE;
    for line in 0..LINES {
        let steps = if line == 0 { 2 * STEPS } else { STEPS };
        for step in 0..steps {
            let done = step as f64 / steps as f64;
            if bracket.reach((line as f64 + done) / LINES as f64).is_err() {
                return;
            }
            ascent.step(share, step, libm::exp(-COOLING * done));
        }

        lines.extend(ascent.proven_line());
        offer(bracket, lines, Proof::Vectors, if line + 1 == LINES { 1 } else { HASTE });
        share *= SHARE_KEPT;
    }
}

/// It is never negative. It circles its optimum, so its recent average is nearer to that.
#[derive(Clone, Copy, Default)]
struct Multiplier {
    now: f64,
    average: f64,
}

impl Multiplier {
    fn raise(&mut self, change: f64, recency: f64) {
        let moved = self.now + change;
        self.now = if moved > 0.0 { moved } else { 0.0 };
        self.average += recency * (self.now - self.average);
    }
}

/// Y(i,j) + Y(j,k) - Y(i,k) <= 1.
struct Triangle {
    /// The numbers of the pairs ik, ij and jk.
    sides: [u32; 3],
    multiplier: Multiplier,
}

struct Ascent<'a> {
    problem: Problem<'a>,
    /// Every pair with its c, in units of the heaviest weight.
    pairs: Vec<Edge>,
    /// The standard deviation of c over the root of n, which is how much of it one pair can sway.
    first_rate: f64,
    /// What sharing a part is worth to each pair, which is twice the size of the line's slope.
    price: Multiplier,
    /// For each pair, the multiplier of Y >= 0.
    floors: Vec<Multiplier>,
    triangles: Vec<Triangle>,
    /// What the multipliers leave of c.
    rest: Vec<Edge>,
    relaxed: Relaxation,
}

impl<'a> Ascent<'a> {
    fn new(problem: Problem<'a>) -> Self {
        let graph = problem.graph;
        let n = graph.n() as u32;
        let unit = problem.sign() * graph.largest_weight();
        let pair = |i, j| Edge { i, j, weight: graph.weight(i, j) / unit };
        let pairs: Vec<Edge> = (0..n).flat_map(|i| (i + 1..n).map(move |j| pair(i, j))).collect();

        let count = pairs.len() as f64;
        let mean = sum(pairs.iter().map(|pair| pair.weight)) / count;
        let deviations = pairs.iter().map(|pair| pair.weight - mean);
        let variance = sum(deviations.map(|x| x * x)) / count;
        Self {
            problem,
            first_rate: (variance / f64::from(n)).sqrt(),
            price: Multiplier { now: mean.abs(), average: mean.abs() },
            floors: vec![Multiplier::default(); pairs.len()],
            triangles: Vec::new(),
            rest: pairs.clone(),
            relaxed: Relaxation::for_bound(graph.n()),
            pairs,
        }
    }

    /// Moves towards the line that touches where `share` of the pairs are inside the parts.
    fn step(&mut self, share: f64, step: usize, heat: f64) {
        // The vectors follow the multipliers as they stand.
        let n = self.problem.graph.n();
        self.find_rest(|multiplier| multiplier.now);
        self.relaxed.follow(&Form { n, edges: &self.rest, unit: 1.0, shift: 0.0 });
        let products = self.relaxed.products();
        if step.is_multiple_of(STEPS_PER_SEARCH) {
            self.renew_triangles(&products);
        }

        // Each multiplier then rises by how far the vectors break its rule.
        let rate = self.first_rate * heat;
        let recency = RECENCY as f64 / (step + RECENCY) as f64;
        let mean = self.relaxed.total_product() / products.len() as f64;
        self.price.raise(rate * self.problem.sign() * (share - mean), recency);
        for (floor, &product) in self.floors.iter_mut().zip(&products) {
            floor.raise(-rate * f64::from(product), recency);
        }
        for Triangle { sides, multiplier } in &mut self.triangles {
            let side = |which: usize| products[sides[which] as usize];
            let violation = f64::from(side(1) + side(2) - side(0) - 1.0);
            multiplier.raise(TRIANGLE_RATE * rate * violation, recency);
        }
    }

    fn find_rest(&mut self, value: impl Fn(&Multiplier) -> f64) {
        let price = self.problem.sign() * value(&self.price);
        for ((rest, pair), floor) in self.rest.iter_mut().zip(&self.pairs).zip(&self.floors) {
            rest.weight = pair.weight - price - value(floor);
        }
        for Triangle { sides: [base, left, right], multiplier } in &self.triangles {
            self.rest[*base as usize].weight -= value(multiplier);
            self.rest[*left as usize].weight += value(multiplier);
            self.rest[*right as usize].weight += value(multiplier);
        }
    }

    /// Drops the triangles that are idle, and adds the most violated one on each pair.
    fn renew_triangles(&mut self, products: &[f32]) {
        let idle = IDLE * self.first_rate;
        let is_active = |t: &Triangle| t.multiplier.now > 0.0 || t.multiplier.average > idle;
        self.triangles.retain(is_active);

        // Lay Y out in rows. The diagonal and the padding are too low ever to be the best j.
        let n = self.problem.graph.n();
        let width = n.next_multiple_of(LANES);
        let mut matrix = vec![f32::NEG_INFINITY; n * width];
        let mut numbers = vec![0; n * n];
        for ((pair, &product), number) in self.pairs.iter().zip(products).zip(0..) {
            for (from, to) in [(pair.i, pair.j), (pair.j, pair.i)] {
                matrix[from as usize * width + to as usize] = product;
                numbers[from as usize * n + to as usize] = number;
            }
        }

        for ((pair, &product), base) in self.pairs.iter().zip(products).zip(0..) {
            let i = pair.i as usize;
            let k = pair.j as usize;
            let rows = [&matrix[i * width..][..width], &matrix[k * width..][..width]];
            let most = largest_sum(rows);
            if most - product > 1.0 + LEAST_VIOLATION
                && let Some(j) = (0..n).find(|&j| rows[0][j] + rows[1][j] >= most)
            {
                let sides = [base, numbers[i * n + j], numbers[k * n + j]];
                self.triangles.push(Triangle { sides, multiplier: Multiplier::default() });
            }
        }

        // The sort is stable, so a triangle that was found again keeps its multiplier.
        self.triangles.sort_by_key(|triangle| triangle.sides);
        self.triangles.dedup_by_key(|triangle| triangle.sides);
    }

    /// The line of the average multipliers. Nothing that the vectors say is trusted here.
    fn proven_line(&mut self) -> Option<Line> {
        let n = self.problem.graph.n();
        self.find_rest(|multiplier| multiplier.average);
        let form = Form { n, edges: &self.rest, unit: 1.0, shift: 0.0 };
        let least = proven_minimum(&form, &mut self.relaxed.clone(), &mut |_| Ok(()))?;

        // A pair's rest was summed from up to 3n terms, whose sizes all count in its rounding.
        let total = sum(self.pairs.iter().map(|pair| pair.weight.abs()));
        let floors = sum(self.floors.iter().map(|floor| floor.average));
        let triangles = sum(self.triangles.iter().map(|triangle| triangle.multiplier.average));
        let priced = self.price.average * self.pairs.len() as f64;
        let size = n as f64 * (total + priced + floors + 3.0 * triangles);

        // Under Dasgupta's cost the charge is the weight between the parts: all, less that inside.
        let constant = if self.problem.goal == Goal::Dasgupta { total } else { 0.0 };
        let start = outward::least_sum(least, constant - triangles, size);
        Some(Line { start, slope: self.problem.sign() * self.price.average / 2.0 })
    }
}

/// The largest sum of two entries in the same place.
fn largest_sum([a, b]: [&[f32]; 2]) -> f32 {
    let larger = |a: f32, b: f32| if a > b { a } else { b };
    let mut most = [f32::NEG_INFINITY; LANES];
    let groups = a.as_chunks::<LANES>().0.iter().zip(b.as_chunks::<LANES>().0);
    dispatch!(Level::new(), _ => for (a, b) in groups {
        for lane in 0..LANES {
            most[lane] = larger(most[lane], a[lane] + b[lane]);
        }
    });
    most.into_iter().fold(f32::NEG_INFINITY, larger)
}
