//! What a run is asked to do.

use serde::{Deserialize, Serialize};

use super::Method;
use crate::model::graph::MAX_COMPLETE;
use crate::model::named::by_name;
use crate::model::visibility::page_only;
use crate::model::{Error, Graph, Objective};

/// The paper's gamma for the ratio 0.6929.
pub const DEFAULT_GAMMA: f64 = 1.442_042;
/// The paper's R* for the ratio 0.6929.
pub const DEFAULT_R_STAR: f64 = 0.227_617;
/// The gamma with which `peel-static` reaches the ratio 0.667078.
const STATIC_GAMMA: f64 = 11.1;

/// A method and its parameters. A method ignores those that it has no use for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Settings {
    /// How the tree is built.
    pub method: Method,
    /// What `exact` and `best` optimise.
    pub objective: Objective,
    /// The seed of every random choice. The default is 1.
    pub seed: u64,
    /// The peeling threshold as a multiple of the mean degree, above 0. `None` is the method's own.
    pub gamma: Option<f64>,
    /// The peeled share above which `peel` skips its cut, from 0 to 1. `None` is the paper's.
    pub r_star: Option<f64>,
    /// How the peeling methods split what is left.
    pub finish: Finish,
}

/// How the peeling methods split the clusters left after their branch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Finish {
    /// A coin per vertex, as in the paper.
    #[default]
    Random,
    /// Max-cut at every split.
    MaxCut,
    /// Average linkage.
    Average,
}

impl Settings {
    /// A method with its defaults, for Rev and with seed 1.
    pub fn new(method: Method) -> Self {
        let objective = Objective::default();
        let finish = Finish::default();
        Self { method, objective, seed: 1, gamma: None, r_star: None, finish }
    }

    page_only! {
        /// The gamma that `peel` or `peel-static` would use.
        fn gamma_or_default(&self) -> f64 {
            let is_static = self.method == Method::PeelStatic;
            self.gamma.unwrap_or(if is_static { STATIC_GAMMA } else { DEFAULT_GAMMA })
        }

        /// The R* that `peel` would use.
        fn r_star_or_default(&self) -> f64 {
            self.r_star.unwrap_or(DEFAULT_R_STAR)
        }

        /// The most vertices that the method takes in a graph of this kind, if it has more.
        fn outgrown(&self, graph: &Graph) -> Option<usize> {
            let about = self.method.about();
            let lacks_room = if graph.points().is_some() {
                !about.keeps_table
            } else if graph.similarities().is_some() {
                // Only the search for Rev has a form for networks.
                let is_for_cost = self.method == Method::Best && self.objective == Objective::CostH;
                let needs_pairs = is_for_cost || !about.keeps_sparse;
                needs_pairs && (about.fills_pairs || !graph.can_list_pairs())
            } else {
                about.fills_pairs
            };
            let limit = self.method.max_vertices();
            let limit = if lacks_room { limit.min(MAX_COMPLETE) } else { limit };
            (graph.n() > limit).then_some(limit)
        }
    }

    pub(super) fn check(&self, graph: &Graph) -> Result<(), Error> {
        let gamma = self.gamma_or_default();
        let r_star = self.r_star_or_default();

        let cause = if !(gamma > 0.0 && gamma.is_finite()) {
            format!("gamma is {gamma}; it must be a finite number above 0")
        } else if !(0.0..=1.0).contains(&r_star) {
            format!("R* is {r_star}; it must be from 0 to 1")
        } else if let Some(limit) = self.outgrown(graph) {
            let method = self.method;
            let n = graph.n();
            let why = if limit == MAX_COMPLETE { "needs every pair, so it " } else { "" };
            let aim = if method == Method::Best { " for Cost_H" } else { "" };
            let advice = self.instead(graph);
            format!(
                "“{method}”{aim} {why}serves up to {limit} vertices and this graph has {n}; \
                 {advice}"
            )
        } else {
            return Ok(());
        };
        Err(Error::Settings(cause))
    }

    /// What to do about a graph that the method has outgrown.
    fn instead(&self, graph: &Graph) -> String {
        if self.method == Method::Best {
            return "aim at Rev".into();
        } else if graph.points().is_none() || graph.can_list_pairs() {
            return "use “best”".into();
        }
        let serves = |method: &&Method| method.about().keeps_table && **method != Method::Best;
        let others: Vec<_> =
            Method::ALL.iter().filter(serves).map(|it| format!("“{it}”")).collect();
        format!("use {} or “best”", others.join(", "))
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self::new(Method::default())
    }
}

impl Finish {
    /// Every finish.
    pub const ALL: &'static [Self] = &[Self::Random, Self::MaxCut, Self::Average];

    /// The name on the command line and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::MaxCut => "max-cut",
            Self::Average => "average",
        }
    }
}

by_name!(Finish, "finish");
