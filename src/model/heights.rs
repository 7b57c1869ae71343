//! How high each split stands, and the flat clusters that cutting across those heights gives.

use serde::{Deserialize, Serialize};

use super::named::by_name;
use super::trace::{Reason, Span, Split, Step};
use super::{Error, Trace, Tree};

/// What the height of a split measures. No parent is lower than its child.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Heights {
    /// The number of vertices in the cluster, which is Rev's multiplier.
    #[default]
    Size,
    /// The number of levels between the cluster and the tree's deepest leaf.
    Depth,
    /// The split's [distance](Step::distance), raised to that of the highest split below it.
    Distance,
}

by_name!(Heights, "height");

impl Heights {
    /// Every kind of height.
    pub const ALL: &'static [Self] = &[Self::Size, Self::Depth, Self::Distance];

    /// The name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Size => "size",
            Self::Depth => "depth",
            Self::Distance => "distance",
        }
    }
}

impl Step {
    /// The merge distance for a linkage method, and otherwise the mean weight between the sides.
    pub fn distance(&self) -> Option<f64> {
        let Split { sides: [a, b], cut, .. } = self.split?;
        Some(match self.reason {
            Reason::Linkage { distance } => distance,
            _ => cut / (f64::from(a.span.size()) * f64::from(b.span.size())),
        })
    }
}

impl Trace {
    /// The splits in the order of the steps, each before those of its sides.
    pub fn splits(&self) -> impl DoubleEndedIterator<Item = &Split> + Clone {
        self.steps().iter().filter_map(|step| step.split.as_ref())
    }

    /// The height of each of the [splits](Self::splits).
    pub fn heights(&self, kind: Heights) -> Vec<f64> {
        match kind {
            Heights::Size => self.splits().map(|split| split.whole.span.size().into()).collect(),
            Heights::Depth => {
                let deepest = self.splits().map(|split| split.whole.depth + 1).max().unwrap_or(0);
                self.splits().map(|split| (deepest - split.whole.depth).into()).collect()
            }
            Heights::Distance => {
                let mut highest_from = vec![0.0_f64; self.n()];
                let raise = |step: &Step| {
                    let [a, b] = step.split?.sides.map(|side| side.span.start as usize);
                    highest_from[a] = step.distance()?.max(highest_from[a]).max(highest_from[b]);
                    Some(highest_from[a])
                };
                let mut heights: Vec<_> = self.steps().iter().rev().filter_map(raise).collect();
                heights.reverse();
                heights
            }
        }
    }

    /// The splits with their heights, lowest first and each after those of its sides.
    pub(crate) fn rising(&self, by: Heights) -> Vec<(f64, &Split)> {
        let mut splits: Vec<_> = self.heights(by).into_iter().zip(self.splits()).collect();
        // Equal sizes keep the order of `tree`. Other heights can tie between a parent and its
        // child, where the child must lead.
        if by != Heights::Size {
            splits.reverse();
        }
        splits.sort_by(|a, b| a.0.total_cmp(&b.0));
        splits
    }

    /// The tree with its merges in ascending order of height, and those heights.
    pub(crate) fn tree_by(&self, heights: Heights) -> Result<(Tree, Vec<f64>), Error> {
        let (heights, splits): (_, Vec<_>) = self.rising(heights).into_iter().unzip();
        Ok((self.merged(&splits)?, heights))
    }

    /// SciPy's linkage matrix: `[left, right, height, size]` for each merge, lowest first.
    ///
    /// With [`Heights::Distance`], a linkage method gives SciPy's own rows unless distances tie.
    ///
    /// # Errors
    /// The steps leave a cluster open, which no method's steps do.
    pub fn linkage(&self, heights: Heights) -> Result<Vec<[f64; 4]>, Error> {
        let (tree, heights) = self.tree_by(heights)?;
        let rows = tree.merges().iter().zip(heights);
        Ok(rows.map(|(m, height)| [m.left.into(), m.right.into(), height, m.size.into()]).collect())
    }

    /// How many flat clusters a cut at a height makes. It undoes the splits that stand higher, as
    /// SciPy's `fcluster` does with the criterion `distance`.
    pub fn count_at(&self, height: f64, by: Heights) -> usize {
        1 + self.heights(by).into_iter().filter(|&own| own > height).count()
    }

    /// The clusters that the `count - 1` highest splits leave, in leaf order. Those splits are the
    /// last rows of the [`linkage`](Self::linkage).
    ///
    /// There are fewer if the tree has too few splits.
    pub fn flat_spans(&self, count: usize, by: Heights) -> Vec<Span> {
        let undone = self.rising(by).into_iter().rev().take(count.saturating_sub(1));
        let mut bounds: Vec<_> = undone.map(|(_, split)| split.sides[1].span.start).collect();
        bounds.extend([0, self.n() as u32]);
        bounds.sort_unstable();
        bounds.dedup();
        bounds.windows(2).map(|pair| Span { start: pair[0], end: pair[1] }).collect()
    }

    /// Each vertex's cluster among the [`flat_spans`](Self::flat_spans), numbered from 1 in the
    /// order in which the vertices first meet them.
    ///
    /// ```
    /// use peelcut::{Edge, Graph, Heights, Method, Settings, cluster};
    ///
    /// // Points on a line: a group of three, and two strays.
    /// let at = [0.0_f64, 1.0, 3.0, 50.0, 60.0];
    /// let edge = |i: usize, j: usize| Edge { i: i as u32, j: j as u32, weight: at[j] - at[i] };
    /// let edges = (0..5).flat_map(|j| (0..j).map(move |i| edge(i, j))).collect();
    /// let graph = Graph::new(at.map(|x| x.to_string()).into(), edges)?;
    ///
    /// let run = cluster(&graph, &Settings::new(Method::Single))?;
    /// assert_eq!(run.heights(Heights::Distance), [47.0, 10.0, 2.0, 1.0]);
    /// assert_eq!(run.flat_clusters(3, Heights::Distance), [1, 1, 1, 2, 3]);
    /// assert_eq!(run.flat_clusters(3, Heights::Size), [1, 1, 2, 3, 3]);
    /// # Ok::<(), peelcut::Error>(())
    /// ```
    pub fn flat_clusters(&self, count: usize, by: Heights) -> Vec<u32> {
        let spans = self.flat_spans(count, by);
        let mut numbers = vec![None; spans.len()];
        let mut used = 0;
        let number = |vertex| {
            let index = spans.partition_point(|span| span.end <= self.position(vertex));
            *numbers[index].get_or_insert_with(|| {
                used += 1;
                used
            })
        };
        (0..self.n() as u32).map(number).collect()
    }
}
