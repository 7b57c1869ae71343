//! Tightening the relaxation by what else is known of X, through Lagrangian ascent.
//!
//! Split each weight into a price and the rest. The relaxation bounds the rest, and a [`Family`]
//! bounds the prices. Every split gives a true bound, so the ascent need not converge.

use crate::maxcut::outward;
use crate::maxcut::{Form, Relaxation, proven_minimum};
use crate::model::progress::Report;
use crate::model::sum::sum;
use crate::model::{Edge, Graph};

/// Steps times pairs in one ascent, which is under a second.
const WORK: usize = 20_000_000;
/// More steps gain too little.
const MOST_STEPS: usize = 400;
/// Fewer steps gain too little.
const FEWEST_STEPS: usize = 80;
/// The first step, in standard deviations of the weights over the root of n.
const FIRST_RATE: f64 = 5.0;
/// The logarithm of the first step over the last.
const COOLING: f64 = 5.0;
/// Step s enters the average with weight this / (s + this), so about the last eighth counts.
const RECENCY: usize = 8;

/// The matrices X of interest, as far as something other than the relaxation describes them.
pub(super) trait Family {
    /// The least price for which [`Self::cheapest`] holds.
    const LOWEST_PRICE: f64;

    /// Fills in values whose sum, weighted by the prices, is at most that of any X of the family.
    fn cheapest(&self, prices: &[Edge], products: &mut [f64]);
}

/// A graph that is small enough to have a price on every pair.
pub(super) struct Ascent {
    /// Every pair, in units of the heaviest.
    pairs: Vec<Edge>,
    n: usize,
    steps: usize,
}

impl Ascent {
    pub(super) fn new(graph: &Graph) -> Option<Self> {
        let Form { n, edges, unit, .. } = Form::of(graph);
        let steps = MOST_STEPS.min(WORK.checked_div(n * n.saturating_sub(1) / 2)?);
        if steps < FEWEST_STEPS || edges.is_empty() {
            return None;
        }

        let pair = |i, j| Edge { i, j, weight: graph.weight(i, j) / unit };
        let pairs = (0..n as u32).flat_map(|i| (i + 1..n as u32).map(move |j| pair(i, j)));
        Some(Self { pairs: pairs.collect(), n, steps })
    }

    /// A lower bound on the weighted mean of X(i,j) in the family.
    ///
    /// Each price begins halfway between its weight and `start`.
    pub(super) fn least_mean_product<F: Family>(
        &self,
        family: &F,
        start: f64,
        report: Report,
    ) -> Option<f64> {
        let total = sum(self.pairs.iter().map(|pair| pair.weight));
        let halfway = |&pair: &Edge| Edge { weight: f64::midpoint(pair.weight, start), ..pair };
        let mut prices: Vec<Edge> = self.pairs.iter().map(halfway).collect();
        let mut average = prices.clone();
        let mut rest = self.pairs.clone();
        let mut cheapest = vec![0.0; prices.len()];
        let mut relaxed = Relaxation::for_bound(self.n);

        let first_rate = FIRST_RATE * self.spread(total) / (self.n as f64).sqrt();
        for step in 0..self.steps {
            let share = step as f64 / self.steps as f64;
            report(share).ok()?;

            // The relaxation and the family each choose the X that is cheapest for their part.
            relaxed.follow(&unpriced_form(&self.pairs, &prices, self.n, &mut rest));
            family.cheapest(&prices, &mut cheapest);

            // The prices circle their optimum, so an average of the later ones is nearer to it.
            let recency = RECENCY as f64 / (step + RECENCY) as f64;

            // A price moves by how far the two disagree on its pair, in ever smaller steps.
            let rate = first_rate * libm::exp(-COOLING * share);
            let slopes = cheapest.iter().zip(relaxed.products()).map(|(c, x)| c - f64::from(x));
            for ((price, average), slope) in prices.iter_mut().zip(&mut average).zip(slopes) {
                let moved = price.weight + rate * slope;
                price.weight = if moved < F::LOWEST_PRICE { F::LOWEST_PRICE } else { moved };
                average.weight = (1.0 - recency) * average.weight + recency * price.weight;
            }
        }

        // Nothing above is trusted: both parts are now proven for the average prices.
        let form = unpriced_form(&self.pairs, &average, self.n, &mut rest);
        let least = proven_minimum(&form, &mut Relaxation::for_bound(self.n), &mut |_| Ok(()))?;
        family.cheapest(&average, &mut cheapest);
        let paid = sum(average.iter().zip(cheapest).map(|(price, product)| price.weight * product));
        let size = total + sum(average.iter().map(|price| price.weight.abs()));
        Some(outward::least_sum(least, paid, size) / total)
    }

    /// The standard deviation of the weights.
    fn spread(&self, total: f64) -> f64 {
        let count = self.pairs.len() as f64;
        let deviations = self.pairs.iter().map(|pair| pair.weight - total / count);
        (sum(deviations.map(|x| x * x)) / count).sqrt()
    }
}

/// The form of the weights less their prices, kept in `rest`.
fn unpriced_form<'a>(pairs: &[Edge], prices: &[Edge], n: usize, rest: &'a mut [Edge]) -> Form<'a> {
    for ((rest, pair), price) in rest.iter_mut().zip(pairs).zip(prices) {
        rest.weight = pair.weight - price.weight;
    }
    Form { n, edges: rest, unit: 1.0, shift: 0.0 }
}
