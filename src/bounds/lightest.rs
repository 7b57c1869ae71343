//! Few clusters must be large, and a vertex in a large cluster keeps at least its lightest pairs.

use crate::maxcut::Form;
use crate::maxcut::outward;
use crate::model::Graph;
use crate::model::sum::Sum;

/// For k = 2, 4, 8, ... below n, a lower bound on the weight inside any k clusters.
pub(super) fn uncut_floors(graph: &Graph) -> Vec<f64> {
    let unit = Form::of(graph).unit;
    let rows: Vec<Row> =
        (0..graph.n() as u32).map(|vertex| Row::new(graph, vertex, unit)).collect();

    // At most k clusters pay the price, so what the vertices pay beyond that is weight inside.
    let counts = (1..).map(|depth| 1 << depth).take_while(|&k| k < graph.n());
    let floors = counts.map(|k| {
        let price = clearing_price(&rows, k as f64);
        let mut paid = Sum::default();
        for row in &rows {
            row.pay(price, &mut paid);
        }
        outward::below(graph, (paid.value() - price * k as f64) * unit, paid.value() * unit)
    });
    floors.collect()
}

/// The least price at which the vertices choose no more than k clusters between them.
///
/// A vertex in a cluster of size s makes up 1 / s of a cluster. Charge it price / s on top of half
/// of its s - 1 lightest pairs, and let it choose s. Any price gives a bound, and this is the best.
fn clearing_price(rows: &[Row], k: f64) -> f64 {
    // Positive floats are ordered as their bits are. No threshold exceeds n squared.
    let mut low = 0;
    let mut high = (rows.len().pow(2) as f64).to_bits();
    while low < high {
        let middle = u64::midpoint(low, high);
        let clusters: f64 =
            rows.iter().map(|row| 1.0 / row.size(f64::from_bits(middle)) as f64).sum();
        if clusters <= k { high = middle } else { low = middle + 1 }
    }
    f64::from_bits(low)
}

/// A vertex's pairs, from the lightest.
struct Row {
    /// The size of the largest cluster that holds none of its weight.
    free_size: usize,
    /// For each further size s, the price from which it is chosen: the weight x s(s - 1) / 2.
    thresholds: Vec<f64>,
}

impl Row {
    fn new(graph: &Graph, vertex: u32, unit: f64) -> Self {
        let mut thresholds = graph.row(vertex).1.to_vec();
        thresholds.sort_unstable_by(f64::total_cmp);

        let free_size = graph.n() - thresholds.len();
        for (size, threshold) in (free_size + 1..).zip(&mut thresholds) {
            *threshold = *threshold / unit * (size * (size - 1) / 2) as f64;
        }
        Self { free_size, thresholds }
    }

    /// The size of cluster that is cheapest at this price.
    fn size(&self, price: f64) -> usize {
        self.free_size + self.thresholds.partition_point(|&threshold| threshold <= price)
    }

    /// Adds the vertex's share of the price, and half of each pair that it keeps.
    fn pay(&self, price: f64, paid: &mut Sum) {
        let chosen = self.size(price);
        paid.add(price / chosen as f64);
        for (size, threshold) in (self.free_size + 1..=chosen).zip(&self.thresholds) {
            paid.add(threshold / (size * (size - 1)) as f64);
        }
    }
}
