//! Distances from one row to many at once.
//!
//! A panel holds sixteen rows, feature by feature. Each SIMD lane adds up one pair's terms from
//! left to right, with no fused multiply-add. So every processor gives the same bits, which are
//! those of `distance.rs`.

// Only inlined code is compiled for the instruction set that was chosen at run time.
#![expect(clippy::inline_always)]

use std::ops::Range;

use fearless_simd::{Level, dispatch, f64x8, prelude::*};

use super::distance::{PARALLEL, mean_if_varied};
use super::metric::Metric;
use super::points::Points;
use crate::model::sum::WideSum;

/// The rows in a panel. Two vectors of sums keep the adders busy, and still fit the registers of
/// WebAssembly.
const LANES: usize = 16;
/// With no value between 0 and this size, no square underflows.
const SMALLEST_TAME: f64 = 1e-100;
/// A row whose spread is less than this share of its mean may be constant but for rounding.
const NEARLY_CONSTANT: f64 = 1e-9;
/// The size of the panels that are measured against many rows in turn. It fits a core's own cache.
const TILE_BYTES: usize = 128 * 1024;

/// One feature of a panel's rows.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Lanes([[f64; 8]; 2]);

/// Some of a table's vertices, each at a position, laid out to be measured against.
pub(crate) struct Panels<'a> {
    points: &'a Points,
    vertices: Vec<u32>,
    /// Panel after panel.
    lanes: Vec<Lanes>,
    /// The length of each row, for the metrics of angles.
    lengths: Vec<Lanes>,
    /// The positions whose pairs the lanes cannot measure. They are taken one pair at a time.
    is_odd: Vec<bool>,
    has_odd: bool,
    /// The row that is measured from, as the lanes want it.
    query: Vec<f64>,
    distances: Vec<f64>,
}

impl<'a> Panels<'a> {
    pub(crate) fn new(points: &'a Points, vertices: Vec<u32>) -> Self {
        let count = vertices.len().div_ceil(LANES);
        let mut panels = Self {
            points,
            lanes: vec![Lanes::default(); count * points.features()],
            lengths: vec![Lanes::default(); count],
            is_odd: vec![false; vertices.len()],
            has_odd: false,
            query: Vec::new(),
            distances: vec![0.0; count * LANES],
            vertices,
        };
        for position in 0..panels.vertices.len() {
            panels.place(position, panels.vertices[position]);
        }
        panels
    }

    /// Every vertex, at its own number.
    pub(crate) fn all(points: &'a Points) -> Self {
        Self::new(points, (0..points.n() as u32).collect())
    }

    /// The vertex at each position.
    pub(crate) fn vertices(&self) -> &[u32] {
        &self.vertices
    }

    /// Takes a vertex out. The last one takes its position.
    pub(crate) fn swap_remove(&mut self, position: usize) {
        self.place(position, self.vertices[self.vertices.len() - 1]);
        self.vertices.pop();
    }

    /// Visits each pair of a position in `from` and a later one in `to`, a run of pairs at a time.
    /// `visit` is given the one position, the first of the others, and the distances.
    pub(crate) fn each_run(
        &mut self,
        from: Range<usize>,
        to: Range<usize>,
        mut visit: impl FnMut(usize, usize, &[f64]),
    ) {
        // A tile is measured from every row before the next is, so it is fetched from memory once.
        let panels = TILE_BYTES / (size_of::<Lanes>() * self.points.features().max(1));
        let tile = LANES * panels.max(1);
        for start in (to.start / LANES * LANES..to.end).step_by(tile) {
            let end = to.end.min(start + tile);
            for position in from.start..from.end.min(end - 1) {
                let first = start.max(to.start).max(position + 1);
                visit(position, first, self.measure(self.vertices[position], first..end));
            }
        }
    }

    /// The sum of the distances that [`each_run`](Self::each_run) visits.
    pub(crate) fn total(&mut self, from: Range<usize>, to: Range<usize>) -> f64 {
        let mut total = WideSum::default();
        if to.len() < LANES && from.end <= to.start {
            // So few would leave most lanes idle, and distances are the same from either end.
            for position in to {
                total.add(self.measure(self.vertices[position], from.clone()));
            }
        } else {
            self.each_run(from, to, |_, _, distances| total.add(distances));
        }
        total.value()
    }

    /// The distance from a vertex to the one at each position, and those vertices.
    pub(crate) fn measure_all(&mut self, vertex: u32) -> (&mut [f64], &[u32]) {
        let count = self.vertices.len();
        self.measure(vertex, 0..count);
        (&mut self.distances[..count], &self.vertices)
    }

    /// The distance from a vertex to each of some positions. It is NaN for a pair that has none,
    /// and may be anything for the vertex itself.
    pub(crate) fn measure(&mut self, vertex: u32, positions: Range<usize>) -> &mut [f64] {
        let length = self.ask_about(vertex);
        if let Some(length) = length {
            let panels = positions.start / LANES..positions.end.div_ceil(LANES);
            dispatch!(Level::new(), simd => self.fill(simd, length, panels));
        }

        // What the lanes could not measure, or left in doubt, is taken one pair at a time.
        let may_doubt = self.points.has_gaps() && self.is_of_angles();
        if length.is_none() || self.has_odd || may_doubt {
            for position in positions.clone() {
                if length.is_none() || self.is_odd[position] || self.distances[position].is_nan() {
                    let distance = self.points.distance(vertex, self.vertices[position]);
                    self.distances[position] = distance.unwrap_or(f64::NAN);
                }
            }
        }
        &mut self.distances[positions]
    }

    fn place(&mut self, position: usize, vertex: u32) {
        let length = self.ask_about(vertex);
        self.vertices[position] = vertex;
        self.is_odd[position] = length.is_none();
        self.has_odd |= length.is_none();

        let panel = position / LANES;
        let lanes = &mut self.lanes[panel * self.query.len()..];
        for (feature, &value) in lanes.iter_mut().zip(&self.query) {
            feature.0.as_flattened_mut()[position % LANES] = value;
        }
        self.lengths[panel].0.as_flattened_mut()[position % LANES] = length.unwrap_or(0.0);
    }

    fn is_of_angles(&self) -> bool {
        matches!(self.points.metric(), Metric::Cosine | Metric::Correlation)
    }

    /// Makes a vertex's row the query, and gives its length, unless the lanes cannot measure it.
    fn ask_about(&mut self, vertex: u32) -> Option<f64> {
        let row = self.points.row(vertex);
        self.query.clear();
        self.query.extend_from_slice(row);
        if row.iter().any(|value| *value != 0.0 && value.abs() < SMALLEST_TAME) {
            return None;
        }

        // With gaps, the length and the mean depend on the other row, and are found for each pair.
        if !self.is_of_angles() || self.points.has_gaps() {
            return Some(1.0);
        }
        if self.points.metric() == Metric::Correlation {
            let mean = mean_if_varied(row.iter().copied())?;
            self.query.iter_mut().for_each(|value| *value -= mean);
        }
        let length = self.query.iter().map(|value| value * value).sum::<f64>().sqrt();
        (length > 0.0).then_some(length)
    }

    #[inline(always)]
    fn fill<S: Simd>(&mut self, simd: S, length: f64, panels: Range<usize>) {
        let width = self.query.len();
        let metric = self.points.metric();
        let has_gaps = self.points.has_gaps();
        let (distances, _) = self.distances.as_chunks_mut::<8>();
        for index in panels {
            let panel = Panel { simd, query: &self.query, lanes: &self.lanes[index * width..] };
            let found = match metric {
                Metric::Cosine | Metric::Correlation if has_gaps => panel.angles_with_gaps(metric),
                Metric::Cosine | Metric::Correlation => panel.angles(length, &self.lengths[index]),
                _ if has_gaps => panel.distances::<true>(metric),
                _ => panel.distances::<false>(metric),
            };
            found[0].store_array(&mut distances[2 * index]);
            found[1].store_array(&mut distances[2 * index + 1]);
        }
    }
}

/// One row, and sixteen to measure it against.
#[derive(Clone, Copy)]
struct Panel<'a, S> {
    simd: S,
    query: &'a [f64],
    lanes: &'a [Lanes],
}

/// Adds up a term over the features. With gaps, a feature that either row lacks adds nothing.
macro_rules! sums {
    ($panel:ident, $has_gaps:expr, |$a:ident, $b:ident $(, $half:ident)?| $term:expr) => {{
        let zero = f64x8::splat($panel.simd, 0.0);
        let mut sums = [zero; 2];
        for (&own, others) in $panel.query.iter().zip($panel.lanes) {
            let $a = f64x8::splat($panel.simd, own);
            for half in 0..2 {
                let $b = f64x8::load_array_ref($panel.simd, &others.0[half]);
                $(let $half = half;)?
                let term = $term;
                sums[half] += if $has_gaps { ($a - $b).is_nan().select(zero, term) } else { term };
            }
        }
        sums
    }};
}

impl<S: Simd> Panel<'_, S> {
    #[inline(always)]
    fn distances<const HAS_GAPS: bool>(self, metric: Metric) -> [f64x8<S>; 2] {
        let zero = f64x8::splat(self.simd, 0.0);
        let one = f64x8::splat(self.simd, 1.0);
        let all = f64x8::splat(self.simd, self.query.len() as f64);
        let shared = if HAS_GAPS { sums!(self, true, |a, b| one) } else { [all; 2] };

        let mut found = match metric {
            Metric::Euclidean => sums!(self, HAS_GAPS, |a, b| (a - b) * (a - b)),
            Metric::Manhattan => sums!(self, HAS_GAPS, |a, b| (a - b).abs()),
            Metric::Hamming => sums!(self, HAS_GAPS, |a, b| a.simd_eq(b).select(zero, one)),
            Metric::Gower => sums!(self, HAS_GAPS, |a, b| (a - b).abs().min(one)),
            _ => sums!(self, HAS_GAPS, |a, b| {
                (a.simd_eq(zero).select(zero, one) - b.simd_eq(zero).select(zero, one)).abs()
            }),
        };
        let counted = if metric == Metric::Jaccard {
            let [low, high] =
                sums!(self, HAS_GAPS, |a, b| (a.abs() + b.abs()).simd_eq(zero).select(zero, one));
            // Two rows of zeros are at 0 / 1, and two that share no feature at 0 / 0, or NaN.
            [low.max(shared[0].min(one)), high.max(shared[1].min(one))]
        } else {
            shared
        };

        for (sum, counted) in found.iter_mut().zip(counted) {
            let scaled = if HAS_GAPS { *sum * (all / counted) } else { *sum };
            *sum = match metric {
                Metric::Euclidean => scaled.sqrt(),
                Metric::Manhattan => scaled,
                _ => *sum / counted,
            };
        }
        found
    }

    /// NaN where a row may be constant over the features that the two share, or has no length.
    #[inline(always)]
    fn angles_with_gaps(self, metric: Metric) -> [f64x8<S>; 2] {
        let zero = f64x8::splat(self.simd, 0.0);
        let one = f64x8::splat(self.simd, 1.0);
        let mut own_mean = [zero; 2];
        let mut mean = [zero; 2];
        if metric == Metric::Correlation {
            let shared = sums!(self, true, |a, b| one);
            let own_sum = sums!(self, true, |a, b| a);
            let sum = sums!(self, true, |a, b| b);
            own_mean = [own_sum[0] / shared[0], own_sum[1] / shared[1]];
            mean = [sum[0] / shared[0], sum[1] / shared[1]];
        }

        let own_squares = sums!(self, true, |a, b, k| (a - own_mean[k]) * (a - own_mean[k]));
        let squares = sums!(self, true, |a, b, k| (b - mean[k]) * (b - mean[k]));
        let mut found = sums!(self, true, |a, b, k| (a - own_mean[k]) * (b - mean[k]));

        let flat = NEARLY_CONSTANT * NEARLY_CONSTANT * self.query.len() as f64;
        for (k, product) in found.iter_mut().enumerate() {
            let distance = one - *product / (own_squares[k].sqrt() * squares[k].sqrt());
            let is_sure = own_squares[k].simd_gt(own_mean[k] * own_mean[k] * flat)
                & squares[k].simd_gt(mean[k] * mean[k] * flat);
            let distance = distance.simd_le(PARALLEL).select(zero, distance);
            *product = is_sure.select(distance, f64x8::splat(self.simd, f64::NAN));
        }
        found
    }

    #[inline(always)]
    fn angles(self, length: f64, lengths: &Lanes) -> [f64x8<S>; 2] {
        let zero = f64x8::splat(self.simd, 0.0);
        let one = f64x8::splat(self.simd, 1.0);
        let mut found = sums!(self, false, |a, b| a * b);
        for (product, others) in found.iter_mut().zip(&lengths.0) {
            let distance = one - *product / (f64x8::load_array_ref(self.simd, others) * length);
            *product = distance.simd_le(PARALLEL).select(zero, distance);
        }
        found
    }
}
