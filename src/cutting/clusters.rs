//! Cutting a tree: the default rule, consolidation, and the clusters that come of them.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::partition::{Partition, clusters_of, level_marks};
use super::scatter::{Scatter, sizes};
use super::{CutBy, FlatCut, colours};
use crate::model::trace::Span;
use crate::model::{Error, Graph, Trace};

/// The cut by distance stands while it explains this share of what the cut by gain explains.
const GOOD_ENOUGH: f64 = 0.9;
/// A cluster with at most this share of an average cluster's vertices is a few outliers.
const OUTLYING: f64 = 0.1;

/// The flat clusters of a cut.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clusters {
    pub(crate) partition: Partition,
    explained: f64,
    remark: Option<Remark>,
}

/// What the default rule found, when that is worth telling the user. `Display` gives the sentence.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Remark {
    /// The rule that was not used.
    pub other: CutBy,
    /// The share that the cut by distance explains.
    pub by_distance: f64,
    /// The share that the cut by gain explains.
    pub by_gain: f64,
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let distance = (100.0 * self.by_distance).round() as i32;
        let gain = (100.0 * self.by_gain).round() as i32;
        if self.other == CutBy::Gain {
            write!(
                out,
                "The cut by distance shaves off outliers, and explains {distance}% of the \
                 scatter. The cut by gain would explain {gain}%."
            )
        } else {
            write!(
                out,
                "The tree was cut by gain: the branches that make the tightest clusters were taken \
                 out. That explains {gain}% of the scatter, where one straight cut across the tree \
                 would explain {distance}%."
            )
        }
    }
}

impl Clusters {
    /// Each vertex's cluster, numbered from 1 in the order in which the vertices first meet them.
    pub fn numbers(&self) -> &[u32] {
        &self.partition.numbers
    }

    /// How many clusters there are.
    pub fn count(&self) -> usize {
        self.partition.colours.len()
    }

    /// How many vertices each cluster has, from cluster 1 on.
    pub fn sizes(&self) -> Vec<usize> {
        sizes(self.numbers()).into_iter().skip(1).map(|size| size as usize).collect()
    }

    /// The rule that was used, which is never [`CutBy::Auto`].
    pub fn by(&self) -> CutBy {
        self.partition.by
    }

    /// 1 − (the clusters' scatter) / (the scatter of all vertices). For Euclidean distances this is
    /// the share of the variance that lies between the clusters.
    pub fn explained(&self) -> f64 {
        self.explained
    }

    /// The vertices that consolidating moved out of their branch's cluster, in ascending order.
    pub fn moved(&self) -> Vec<u32> {
        self.partition.moved().map(|(vertex, _)| vertex).collect()
    }

    /// The same clusters on the same tree, whose leaves have been put in another order.
    #[cfg(feature = "cli")]
    pub(crate) fn reordered(&self, before: &Trace, after: &Trace) -> Self {
        let mut clusters = self.clone();
        for (span, _) in &mut clusters.partition.marks {
            let positions = before.members(*span).iter().map(|&vertex| after.position(vertex));
            let start = positions.min().unwrap_or(0);
            *span = Span { start, end: start + span.size() };
        }
        clusters
    }

    /// What the default rule has to say.
    pub fn remark(&self) -> Option<Remark> {
        self.remark
    }
}

/// Cuts a tree into flat clusters. There are fewer than were asked for if it has too few splits,
/// and a tree that leaves clusters open is cut by distance in place of gain.
///
/// Memory is linear. A table's Euclidean distances take O(rows × features) for each cluster, and
/// other weights a few passes over the pairs.
///
/// # Errors
/// The trace and the graph differ in size, the count is 0, or there are too many clusters to
/// consolidate.
pub fn cut(graph: &Graph, trace: &Trace, request: FlatCut) -> Result<Clusters, Error> {
    if request.count == FlatCut::SUGGESTED {
        let cause = "a cut needs at least one cluster; a survey suggests how many";
        return Err(Error::Settings(cause.into()));
    }
    let cutter = Cutter::new(graph, trace, request)?;
    cutter.clusters(cutter.cuts.len() - 1)
}

/// One tree, cut at every count on the way to the one that was asked for.
pub(super) struct Cutter<'a> {
    scatter: Scatter<'a>,
    consolidate: bool,
    cuts: Vec<Marked>,
}

/// A cut before it is consolidated.
struct Marked {
    by: CutBy,
    marks: Vec<Span>,
    /// From 0, in the order of the marks.
    cluster_of: Vec<u32>,
    explained: f64,
    remark: Option<Remark>,
}

impl<'a> Cutter<'a> {
    pub(super) fn new(graph: &'a Graph, trace: &Trace, request: FlatCut) -> Result<Self, Error> {
        trace.check_size(graph.n())?;
        let scatter = Scatter::new(graph);
        let count = (request.count as usize).clamp(1, trace.forks() + 1);
        let cuts_by = |by: CutBy| {
            let marks = match by.heights() {
                Some(heights) => level_marks(trace, count, heights),
                None => scatter.marks_by_gain(trace, count),
            };
            Marked::series(&scatter, trace, by, &marks)
        };

        let is_level_only = !trace.is_finished() || graph.similarities().is_some();
        let cuts = match request.by {
            CutBy::Gain if !trace.is_finished() => cuts_by(CutBy::Distance),
            CutBy::Auto if is_level_only => cuts_by(CutBy::Distance),
            CutBy::Auto => by_default(trace, cuts_by(CutBy::Distance), || cuts_by(CutBy::Gain)),
            by => cuts_by(by),
        };
        Ok(Self { scatter, consolidate: request.consolidate, cuts })
    }

    pub(super) fn all(&self) -> Result<Vec<Clusters>, Error> {
        (0..self.cuts.len()).map(|index| self.clusters(index)).collect()
    }

    fn clusters(&self, index: usize) -> Result<Clusters, Error> {
        let Marked { by, marks, cluster_of: homes, explained, remark } = &self.cuts[index];
        let earlier = self.cuts[..=index].iter().map(|cut| &cut.cluster_of[..]);
        let colours = colours::handed_down(earlier);
        let (cluster_of, explained) = if self.consolidate && !marks.is_empty() {
            let settled = self.scatter.consolidated(homes)?;
            let explained = self.scatter.explained(&[&settled])[0];
            (settled, explained)
        } else {
            (homes.clone(), *explained)
        };
        let partition = Partition::numbered(*by, marks, homes, &cluster_of, &colours);
        Ok(Clusters { partition, explained, remark: *remark })
    }
}

impl Marked {
    /// The cuts that the first few of the marks make, and that of them all.
    fn series(scatter: &Scatter, trace: &Trace, by: CutBy, marks: &[Span]) -> Vec<Self> {
        let unmeasured = |count: usize| {
            let marks = marks[..count - 1].to_vec();
            Self { by, cluster_of: clusters_of(trace, &marks), marks, explained: 0.0, remark: None }
        };
        let mut cuts: Vec<_> = colours::counts_up_to(marks.len() + 1).map(unmeasured).collect();
        let clusters: Vec<_> = cuts.iter().map(|cut| &cut.cluster_of[..]).collect();
        let shares = scatter.explained(&clusters);
        for (cut, share) in cuts.iter_mut().zip(shares) {
            cut.explained = share;
        }
        cuts
    }

    fn shaves_off_outliers(&self) -> bool {
        let sizes = sizes(&self.cluster_of);
        let average = self.cluster_of.len() as f64 / sizes.len() as f64;
        sizes.iter().any(|&size| size <= (OUTLYING * average).max(1.0))
    }
}

/// The default rule, at each count. A linkage keeps SciPy's clusters, and at most gets a remark.
fn by_default(
    trace: &Trace,
    by_distance: Vec<Marked>,
    by_gain: impl FnOnce() -> Vec<Marked>,
) -> Vec<Marked> {
    let is_linkage = trace.plan().is_all_merges() && !trace.plan().origin.borrowed;
    if is_linkage && !by_distance.iter().any(Marked::shaves_off_outliers) {
        return by_distance;
    }
    let choose = |(level, gain): (Marked, Marked)| {
        let remark =
            |other| Some(Remark { other, by_distance: level.explained, by_gain: gain.explained });
        if gain.explained <= 0.0 || level.explained >= GOOD_ENOUGH * gain.explained {
            level
        } else if is_linkage {
            let remark = remark(CutBy::Gain).filter(|_| level.shaves_off_outliers());
            Marked { remark, ..level }
        } else {
            Marked { remark: remark(CutBy::Distance), ..gain }
        }
    };
    by_distance.into_iter().zip(by_gain()).map(choose).collect()
}
