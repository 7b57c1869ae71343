//! Swaps the sides of a tree's splits, so that neighbouring leaves are alike.

mod greedy;
mod optimal;

use super::sum::sum;
use super::trace::{Reason, Span};
use super::{Edge, Error, Graph, Trace};

/// A gain below this share of the sum is rounding error, and so a tie.
const TIE: f64 = 1e-12;

/// A split, over the positions of the leaf order that is being improved.
#[derive(Clone, Copy)]
struct Fork {
    sides: [Span; 2],
    /// The forks that split each side, unless it is a leaf. They come later in the list.
    below: [Option<usize>; 2],
    /// Whether the first side must stay first.
    is_pinned: bool,
}

impl Trace {
    /// The same tree, steps and scores, with sides swapped so that the weights between
    /// neighbouring leaves have a small sum.
    ///
    /// The sum is the least possible for any tree of up to 500 leaves, and for lopsided ones of up
    /// to 1,000, by Bar-Joseph, Gifford and Jaakkola's optimal leaf ordering in O(n³). Larger trees
    /// get one greedy pass in O(n log n). The order changes only if the sum falls.
    ///
    /// A peeled vertex and the first side of a manual split stay first. A trace that leaves
    /// clusters open comes back unchanged.
    ///
    /// ```
    /// use peelcut::{Edge, Graph, Method, Settings, cluster};
    ///
    /// // Points on a line.
    /// let at = [1.0_f64, 0.0, 5.0, 7.0];
    /// let gap = |i: u32, j: u32| (at[i as usize] - at[j as usize]).abs();
    /// let edge = |i, j| Edge { i, j, weight: gap(i, j) };
    /// let edges = (0..4).flat_map(|j| (0..j).map(move |i| edge(i, j))).collect();
    /// let graph = Graph::new(at.map(|x| x.to_string()).into(), edges)?;
    ///
    /// let run = cluster(&graph, &Settings::new(Method::Average))?;
    /// assert_eq!(run.order(), [0, 1, 2, 3]);
    /// assert_eq!(run.with_alike_neighbours(&graph)?.order(), [1, 0, 2, 3]);
    /// # Ok::<(), peelcut::Error>(())
    /// ```
    ///
    /// # Errors
    /// The trace and the graph differ in size.
    pub fn with_alike_neighbours(&self, graph: &Graph) -> Result<Self, Error> {
        self.check_size(graph.n())?;
        if self.n() < 3 || !self.is_finished() {
            return Ok(self.clone());
        }

        let forks = forks(self);
        let rows = graph.points().is_none().then(|| Rows::new(graph));
        let weight = |a, b| rows.as_ref().map_or_else(|| graph.weight(a, b), |it| it.weight(a, b));

        // The best order where that is quick, and otherwise a greedy one.
        let swaps = optimal::swaps(graph, self, &forks).unwrap_or_else(|| {
            let vertex = |position: u32| self.order()[position as usize];
            greedy::swaps(&forks, |a, b| weight(vertex(a), vertex(b)))
        });

        // The greedy pass can lose to the order that was there, and a tie should move nothing.
        let swapped = self.swapped(&swaps);
        let length = |trace: &Self| sum(trace.order().windows(2).map(|v| weight(v[0], v[1])));
        Ok(if length(&swapped) < (1.0 - TIE) * length(self) { swapped } else { self.clone() })
    }
}

/// The trace's splits, each linked to those of its sides.
fn forks(trace: &Trace) -> Vec<Fork> {
    let pins = |reason| {
        matches!(
            reason,
            Reason::Peel { .. }
                | Reason::PeelStatic { .. }
                | Reason::PeelHalf { .. }
                | Reason::Manual
        )
    };
    let splits = trace.steps().iter().filter_map(|step| {
        let sides = step.split?.sides.map(|side| side.span);
        Some(Fork { sides, below: [None; 2], is_pinned: pins(step.reason) })
    });
    let mut forks: Vec<_> = splits.collect();

    // Going from the last split to the first, a side's own fork is the widest seen so far that
    // starts where the side does.
    let mut widest_from = vec![None; trace.n()];
    for (index, fork) in forks.iter_mut().enumerate().rev() {
        fork.below = fork.sides.map(|side| widest_from[side.start as usize]);
        widest_from[fork.sides[0].start as usize] = Some(index);
    }
    forks
}

/// Each vertex's edges to later ones, for quick look-ups that need no adjacency lists.
struct Rows<'a> {
    rows: Vec<&'a [Edge]>,
    similarity_max: Option<f64>,
}

impl<'a> Rows<'a> {
    fn new(graph: &'a Graph) -> Self {
        let mut rest = graph.network().edges();
        let n = graph.n();
        // The edges are sorted by their first end, and no row is longer than n.
        let row = |i| {
            let length = rest[..rest.len().min(n)].partition_point(|edge| edge.i == i);
            rest.split_off(..length).unwrap_or_default()
        };
        Self { rows: (0..n as u32).map(row).collect(), similarity_max: graph.similarity_max() }
    }

    fn weight(&self, a: u32, b: u32) -> f64 {
        let row = self.rows[a.min(b) as usize];
        let found = row.binary_search_by_key(&a.max(b), |edge| edge.j);
        let given = found.map_or(0.0, |index| row[index].weight);
        self.similarity_max.map_or(given, |max| max - given)
    }
}
