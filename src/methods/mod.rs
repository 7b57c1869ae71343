//! The clustering methods.
//!
//! A method is a file with an `ABOUT` and a `plan` function, and one line in the list below.

pub(crate) mod baseline;
pub(crate) mod certify;
pub(crate) mod merging;
#[cfg(test)]
mod sample;
pub(crate) mod schedule;
mod search;
mod settings;
mod shared;

use serde::{Deserialize, Serialize};

pub use random::expected_random_rev;
pub use search::improve;
pub use settings::{DEFAULT_GAMMA, DEFAULT_R_STAR, Finish, Settings};
pub use shared::peeling::{PeelPoint, peel_outcome, peel_profile};

use crate::model::graph::MAX_VERTICES;
use crate::model::named::by_name;
use crate::model::progress::{Progress, Silent};
use crate::model::trace::{Plan, Reason};
use crate::model::visibility::page_only;
use crate::model::{Error, Graph, Trace};

macro_rules! methods {
    ($($(#[$attribute:meta])* $variant:ident = $name:literal in $file:ident,)*) => {
        $(mod $file;)*

        /// A way to build a tree.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$attribute])* #[serde(rename = $name)] $variant,)*
        }

        impl Method {
            /// Every method.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The name on the command line and in links.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            fn about(self) -> &'static About {
                match self {
                    $(Self::$variant => &$file::ABOUT,)*
                }
            }

            // Apart from `about`, so that a program that only describes methods links no solver.
            fn plan(self, graph: &Graph, settings: &Settings, progress: &mut dyn Progress)
            -> Result<Plan, Error> {
                match self {
                    $(Self::$variant => $file::plan(graph, settings, progress),)*
                }
            }
        }
    };
}

methods! {
    /// A fair coin per vertex at every split.
    Random = "random" in random,
    /// Algorithm 1: peel off heavy vertices, cut once if little was peeled, then finish.
    Peel = "peel" in peel,
    /// The best of `Random` and of `Peel` over the 211 rows of the [schedule](crate::schedule).
    PeelSchedule = "peel-schedule" in peel_schedule,
    /// Charikar, Chatziafratis and Niazadeh: peel by initial degree, cut once, then finish.
    PeelStatic = "peel-static" in peel_static,
    /// Goemans-Williamson max-cut at every split.
    MaxCut = "max-cut" in max_cut,
    /// Average linkage.
    Average = "average" in average,
    /// Single linkage.
    Single = "single" in single,
    /// Complete linkage.
    Complete = "complete" in complete,
    /// A proven optimum of the chosen objective, for up to 21 vertices.
    Exact = "exact" in exact,
    /// `Exact` where that is quick, and otherwise the strongest method improved by local search.
    #[default]
    Best = "best" in best,
    /// Ward's linkage, for Euclidean distances.
    Ward = "ward" in ward,
    /// After Naumov, Yaroslavtsev and Avdiukhin: the best of three trees around the lightest half.
    Max2Sat = "max-2-sat" in max_2_sat,
    /// Cohen-Addad, Kanade, Mallmann-Trenn and Mathieu: a locally densest cut at every split.
    LocalSearch = "local-search" in local_search,
    /// A cut of least mean similarity at every split, for Dasgupta's cost.
    SparsestCut = "sparsest-cut" in sparsest_cut,
    /// One max-uncut bisection and then average linkage, for Moseley and Wang's reward.
    Bisection = "bisection" in bisection,
    /// 2-means at every split, for Euclidean distances.
    KMeans = "k-means" in k_means,
}

by_name!(Method, "method");

/// Where a method stands in a menu.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    /// The paper's methods, and the two that it improves on.
    Paper,
    /// Bottom-up merging.
    Linkage,
    /// The rest of the field.
    Cited,
    /// Those that aim at the optimum itself.
    Optimum,
}

impl Group {
    /// Every group, with its heading.
    pub const ALL: [(Self, &'static str); 4] = [
        (Self::Paper, "In the paper"),
        (Self::Linkage, "Linkage"),
        (Self::Cited, "From other papers"),
        (Self::Optimum, "For the best tree"),
    ];
}

/// What a method says about itself.
struct About {
    title: &'static str,
    group: Group,
    guarantee: &'static str,
    /// What holds instead at some numbers of vertices.
    guarantee_at: fn(usize) -> Option<String>,
    pseudocode: &'static [&'static str],
    line: fn(&Reason, bool) -> Option<usize>,
    max_vertices: usize,
    /// Whether it can do with the edges of a network of similarities.
    keeps_sparse: bool,
    /// Whether it can do with the rows of a table.
    keeps_table: bool,
    /// Whether it fills in the missing pairs of a sparse graph of dissimilarities.
    fills_pairs: bool,
}

impl About {
    /// The defaults: no guarantee, and no size limit but the graph's own.
    const PLAIN: Self = Self {
        title: "",
        group: Group::Paper,
        guarantee: "None",
        guarantee_at: |_| None,
        pseudocode: &[],
        line: |_, _| None,
        max_vertices: MAX_VERTICES,
        keeps_sparse: false,
        keeps_table: false,
        fills_pairs: false,
    };
}

impl Method {
    /// A short title for a menu.
    pub fn title(self) -> &'static str {
        self.about().title
    }

    /// What is proven about the result.
    pub fn guarantee(self) -> &'static str {
        self.about().guarantee
    }

    page_only! {
        /// What is proven about the result on a graph of `n` vertices.
        fn guarantee_at(self, n: usize) -> String {
            (self.about().guarantee_at)(n).unwrap_or_else(|| self.guarantee().into())
        }

        /// Its place in a menu.
        fn group(self) -> Group {
            self.about().group
        }

        /// At most 6 lines of at most 44 characters.
        fn pseudocode(self) -> &'static [&'static str] {
            self.about().pseudocode
        }

        /// The pseudocode line of a step. `finishing` marks those after the branch and its cut.
        fn line(self, reason: &Reason, finishing: bool) -> Option<usize> {
            (self.about().line)(reason, finishing)
        }
    }

    /// The largest graph that the method accepts.
    pub fn max_vertices(self) -> usize {
        self.about().max_vertices
    }
}

/// Builds a tree. The same graph and settings give the same tree on every platform.
///
/// # Errors
/// A setting is out of range, or the graph is too large for the method.
pub fn cluster(graph: &Graph, settings: &Settings) -> Result<Trace, Error> {
    cluster_with(graph, settings, &mut Silent)
}

/// [`cluster`], reporting its [progress](crate::progress).
///
/// # Errors
/// As for [`cluster`], or `progress` cancels.
pub fn cluster_with(
    graph: &Graph,
    settings: &Settings,
    progress: &mut dyn Progress,
) -> Result<Trace, Error> {
    settings.check(graph)?;
    progress.may_go_on()?;
    let mut plan = settings.method.plan(graph, settings, progress)?;
    let is_linkage = settings.method.group() == Group::Linkage;
    plan.origin.borrowed = !is_linkage && !plan.decisions.is_empty() && plan.is_all_merges();
    Trace::new(graph, plan)
}
