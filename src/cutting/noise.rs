//! Whether data has groups at all. Any data can be cut, and noise gives respectable silhouettes.
//!
//! So a sample is held against noise of its own size and spread: points drawn evenly from a box
//! along its principal axes, as for Tibshirani, Walther and Hastie's gap statistic. Even noise
//! splits more cleanly than a bell-shaped cloud does, so the one comparison serves for both.

use kodama::{Method, Step, linkage};
use rand::RngExt;

use super::sample::{Gram, dot, orthonormalise, sample};
use super::silhouette::width;
use super::spectrum::spread;
use crate::model::Graph;
use crate::model::seeded::{Generator, generator};

/// Fewer vertices than this cannot be told from noise either way.
const FEWEST: usize = 16;
/// The test is quadratic in this, and should take milliseconds.
const SAMPLED: usize = 200;
const MOST_CLUSTERS: usize = 8;
/// The noise is drawn in rounds of this many samples. Only a close call takes more than one.
const DRAWS: usize = 8;
const ROUNDS: usize = 4;
/// By how many standard deviations data must beat the noise. The best of several scores is taken,
/// so two would be too few.
const CLEARLY: f64 = 3.2;
/// A lead within this factor of that is a close call.
const CLOSE: f64 = 2.0;
/// A gap counts if it has this share of the sample on each side.
const SIZEABLE: f64 = 0.15;
/// Enough to find an axis that stands out. One that does not has no groups along it to find.
const POWER_ITERATIONS: usize = 12;

/// What to tell the user when there are none.
pub const NO_GROUPS: &str =
    "The data shows no clear groups: noise of the same spread divides about as cleanly.";

/// Whether the vertices fall into groups more clearly than noise of the same spread does. It does
/// not depend on any tree.
///
/// `false` means that no groups were found in a sample of 200, which can miss small or overlapping
/// ones. `true` proves nothing: one skewed cloud can pass for groups. There is no answer for fewer
/// than 16 vertices, or for a network, whose missing pairs are no distances.
pub fn shows_groups(graph: &Graph) -> Option<bool> {
    let is_network = graph.points().is_none()
        && (graph.similarities().is_some() || 10 * graph.weighted_pairs() < 9 * graph.pairs());
    if graph.n() < FEWEST || is_network {
        return None;
    }
    let gram = Gram::new(graph, &sample(graph.n(), SAMPLED));
    if gram.scatter() <= 0.0 {
        return Some(false);
    }
    let own = Signs::of(&gram.weights, gram.size);
    let sides: Vec<_> = spread(&gram).into_iter().map(f64::sqrt).collect();

    let mut random = generator(1);
    let mut draws = Vec::new();
    let mut lead = 0.0;
    for _ in 0..ROUNDS {
        let draw = |_| Signs::of(&noise(&sides, gram.size, &mut random), gram.size);
        draws.extend((0..DRAWS).map(draw));
        let compact = lead_of(&own, &draws, |signs| &signs.silhouettes);
        let apart = lead_of(&own, &draws, |signs| &signs.gap);
        let in_a_row = lead_of(&own, &draws, |signs| &signs.along_axis);
        lead = compact.max(apart).max(in_a_row);
        if !(CLEARLY / CLOSE..CLEARLY * CLOSE).contains(&lead) {
            break;
        }
    }
    Some(lead > CLEARLY)
}

/// Three signs of groups, none of which depends on the scale.
struct Signs {
    /// For compact groups: the silhouette of Ward's clusters, at each count from 2.
    silhouettes: Vec<f64>,
    /// For groups of any shape: the log of the widest gap that single linkage bridges between two
    /// sizeable groups, over its median gap.
    gap: [f64; 1],
    /// For groups in a row, which the spread of many other columns hides from both: how far Ward's
    /// clusters of the first principal axis alone lower its scatter, at each count from 2.
    along_axis: Vec<f64>,
}

impl Signs {
    /// From the distances among `n` points, row after row.
    fn of(distances: &[f64], n: usize) -> Self {
        let upper = |i: usize| &distances[i * n + i + 1..(i + 1) * n];
        let condensed: Vec<_> = (0..n).flat_map(upper).copied().collect();
        let merges = |method| linkage(&mut condensed.clone(), n, method);
        Self {
            silhouettes: silhouettes(distances, merges(Method::Ward).steps()),
            gap: [widest_gap(merges(Method::Single).steps())],
            along_axis: tightening(&first_axis(distances, n)),
        }
    }
}

/// The most standard deviations by which one of some scores exceeds its mean over the draws. The
/// scores vary about equally, so their variances are pooled.
fn lead_of(own: &Signs, draws: &[Signs], scores: fn(&Signs) -> &[f64]) -> f64 {
    let count = draws.len() as f64;
    let mut squares = 0.0;
    let mut excess = f64::MIN;
    for (index, score) in scores(own).iter().enumerate() {
        let values = || draws.iter().map(|draw| scores(draw)[index]);
        let mean = values().sum::<f64>() / count;
        squares += values().map(|value| (value - mean) * (value - mean)).sum::<f64>();
        excess = excess.max(score - mean);
    }
    let variance = squares / ((count - 1.0) * scores(own).len() as f64);
    excess / variance.sqrt().max(f64::EPSILON)
}

/// The distances among `n` points that are drawn evenly from a box.
fn noise(sides: &[f64], n: usize, random: &mut Generator) -> Vec<f64> {
    let mut distances = vec![0.0; n * n];
    for side in sides {
        let values: Vec<_> = (0..n).map(|_| side * random.random::<f64>()).collect();
        for (i, row) in distances.chunks_mut(n).enumerate() {
            for (square, other) in row.iter_mut().zip(&values[..i]) {
                *square += (values[i] - other) * (values[i] - other);
            }
        }
    }
    for (i, j) in (0..n).flat_map(|i| (0..i).map(move |j| (i, j))) {
        distances[i * n + j] = distances[i * n + j].sqrt();
        distances[j * n + i] = distances[i * n + j];
    }
    distances
}

/// The mean silhouette before each of the last few merges.
fn silhouettes(distances: &[f64], merges: &[Step<f64>]) -> Vec<f64> {
    let n = merges.len() + 1;
    // For each node of the tree, its members and the sum of the distances from each point to them.
    let mut nodes: Vec<_> =
        distances.chunks(n).enumerate().map(|(i, row)| Some((vec![i], row.to_vec()))).collect();
    let mut means = Vec::new();
    for (done, merge) in merges.iter().enumerate() {
        if n - done <= MOST_CLUSTERS.min(n / 4) {
            means.push(mean_width(&nodes.iter().flatten().collect::<Vec<_>>()));
        }
        let (mut members, mut sums) = nodes[merge.cluster1].take().unwrap_or_default();
        let (others, terms) = nodes[merge.cluster2].take().unwrap_or_default();
        members.extend(others);
        for (sum, term) in sums.iter_mut().zip(terms) {
            *sum += term;
        }
        nodes.push(Some((members, sums)));
    }
    means
}

fn mean_width(clusters: &[&(Vec<usize>, Vec<f64>)]) -> f64 {
    let sizes: Vec<_> = clusters.iter().map(|(members, _)| members.len() as f64).collect();
    let mut total = 0.0;
    for (own, (members, _)) in clusters.iter().enumerate() {
        for &point in members {
            let sums: Vec<_> = clusters.iter().map(|(_, sums)| sums[point]).collect();
            total += width(&sums, &sizes, own);
        }
    }
    total / sizes.iter().sum::<f64>()
}

fn widest_gap(merges: &[Step<f64>]) -> f64 {
    let n = merges.len() + 1;
    let size = |node: usize| node.checked_sub(n).map_or(1, |merge| merges[merge].size);
    let is_sizeable = |merge: &&Step<f64>| {
        size(merge.cluster1).min(size(merge.cluster2)) as f64 >= SIZEABLE * n as f64
    };
    let median = merges[n / 2].dissimilarity;
    let widest = merges.iter().rfind(is_sizeable).map_or(0.0, |merge| merge.dissimilarity);
    // Equal points leave no usual gap to measure by.
    if median > 0.0 { libm::log((widest / median).max(1.0)) } else { 0.0 }
}

/// Each point's place on the first principal axis, up to scale, by power iteration.
fn first_axis(distances: &[f64], n: usize) -> Vec<f64> {
    // Among vectors that add up to 0, the squared distances act as a multiple of the Gram matrix.
    let squares: Vec<_> = distances.iter().map(|distance| distance * distance).collect();
    let constant = [vec![1.0 / (n as f64).sqrt(); n]];
    let mut axis = squares[..n].to_vec();
    orthonormalise(&mut axis, &constant);
    for _ in 0..POWER_ITERATIONS {
        axis = squares.chunks(n).map(|row| dot(row, &axis)).collect();
        orthonormalise(&mut axis, &constant);
    }
    axis
}

/// The log of some numbers' scatter over that within Ward's clusters, at each count from 2.
fn tightening(values: &[f64]) -> Vec<f64> {
    let n = values.len();
    let gaps = |i: usize| values[i + 1..].iter().map(move |other| (values[i] - other).abs());
    let mut condensed: Vec<_> = (0..n).flat_map(gaps).collect();
    let merges = linkage(&mut condensed, n, Method::Ward);

    // The square of a merge's height is twice the scatter that it adds.
    let added: Vec<_> =
        merges.steps().iter().map(|merge| merge.dissimilarity * merge.dissimilarity).collect();
    let within = |count: usize| added[..n - count].iter().sum::<f64>().max(f64::EPSILON);
    (2..=MOST_CLUSTERS.min(n / 4)).map(|count| libm::log(within(1) / within(count))).collect()
}
