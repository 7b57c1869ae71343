//! How well clusters agree with classes that were known beforehand.

use serde::{Deserialize, Serialize};

use super::Clusters;
use crate::model::Graph;

/// How many vertices of each known class lie in each cluster.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Contingency {
    /// The names of the classes.
    pub classes: Vec<String>,
    /// For each class, its members in cluster 1, 2 and so on. Vertices of no class are left out.
    pub counts: Vec<Vec<u32>>,
    /// The [adjusted Rand index](adjusted_rand_index) of the vertices that have a class.
    pub agreement: f64,
}

impl Contingency {
    /// The table for a graph's classes, if at least two of its vertices have one.
    pub fn new(graph: &Graph, clusters: &Clusters) -> Option<Self> {
        let classes = graph.classes()?;
        let both = classes.of_vertex.iter().zip(clusters.numbers());
        let known: Vec<_> = both.filter_map(|(&class, &number)| Some((class?, number))).collect();
        let mut counts = vec![vec![0; clusters.count()]; classes.names.len()];
        for &(class, number) in &known {
            counts[class as usize][number as usize - 1] += 1;
        }
        (known.len() >= 2).then(|| Self {
            classes: classes.names.clone(),
            counts,
            agreement: adjusted_rand_index(known),
        })
    }
}

/// Hubert and Arabie's adjusted Rand index of two groupings, given as each item's group in both.
///
/// It is 1 when they are the same, and 0 on average when one is shuffled.
///
/// ```
/// use peelcut::flat::adjusted_rand_index;
///
/// assert_eq!(adjusted_rand_index([(0, 7), (0, 7), (1, 3), (1, 3)]), 1.0);
/// assert_eq!(adjusted_rand_index([(0, 7), (0, 3), (1, 7), (1, 3)]), -0.5);
/// ```
pub fn adjusted_rand_index(items: impl IntoIterator<Item = (u32, u32)>) -> f64 {
    let items: Vec<_> = items.into_iter().map(|(a, b)| (u64::from(a), u64::from(b))).collect();
    let pairs_alike = |key: fn(&(u64, u64)) -> u64| -> i128 {
        let mut keys: Vec<_> = items.iter().map(key).collect();
        keys.sort_unstable();
        keys.chunk_by(PartialEq::eq).map(|run| pairs(run.len())).sum()
    };
    let in_first = pairs_alike(|item| item.0);
    let in_second = pairs_alike(|item| item.1);
    let in_both = pairs_alike(|item| item.0 << 32 | item.1);

    // In whole numbers, so that the one division is the only rounding.
    let all = pairs(items.len());
    let above_chance = 2 * (in_both * all - in_first * in_second);
    let most = (in_first + in_second) * all - 2 * in_first * in_second;
    if most == 0 { 1.0 } else { above_chance as f64 / most as f64 }
}

fn pairs(count: usize) -> i128 {
    count as i128 * (count as i128 - 1) / 2
}
