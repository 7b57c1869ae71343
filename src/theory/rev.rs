//! Why the better of Algorithm 1 and random splitting earns 0.6929 of the optimal Rev.

use serde::{Deserialize, Serialize};

use super::claim::{Claim, Hypothesis, Statement, unlucky};
use super::expectation::Coins;
use super::layers::Layers;
use super::parameters::{CUT_RATIO, EPSILON_LIMIT, Parameters, REV_RATIO};
use crate::methods::{Finish, Method, Settings, cluster_with, peel_profile};
use crate::model::progress::Progress;
use crate::model::sum::sum;
use crate::model::trace::{Branch, Reason};
use crate::model::{Error, Graph, Objective, Trace};

/// Which argument gives the ratio.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RevCase {
    /// ε ≥ ε₀.
    RandomSuffices,
    /// ε < ε₀ and R > R*.
    PeelThenRandom,
    /// ε < ε₀ and R ≤ R*.
    PeelThenCut,
}

impl RevCase {
    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::RandomSuffices => "random-suffices",
            Self::PeelThenRandom => "peel-then-random",
            Self::PeelThenCut => "peel-then-cut",
        }
    }
}

/// The cut that Algorithm 1 made among the blue vertices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MadeCut {
    /// Its two sides.
    pub sides: [Vec<u32>; 2],
    /// The weight between them.
    pub weight: f64,
    /// The value that the relaxation reached.
    pub relaxation: f64,
}

/// Every quantity of the proof on one graph. The inequalities hold for any reference tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RevProof {
    /// γ and R*.
    pub parameters: Parameters,
    /// The number of vertices.
    pub n: usize,
    /// W.
    pub total: f64,
    /// The reference tree's Rev.
    pub reference: f64,
    /// ε, the share of nW that the reference tree loses. It is 0 if there is no weight.
    pub epsilon: f64,
    /// The red vertices in the order of peeling, each with its degree at that time.
    pub red: Vec<(u32, f64)>,
    /// R, the share of W that was peeled.
    pub r: f64,
    /// P, the Rev that peeling banked.
    pub banked: f64,
    /// The weight between blue vertices.
    pub blue: f64,
    /// Each vertex's part in that weight.
    pub blue_degrees: Vec<f64>,
    /// The branch that the run took.
    pub branch: Branch,
    /// The cut, if the run made one.
    pub cut: Option<MadeCut>,
    /// The reference tree's layers, if δ is below 1/2.
    pub layers: Option<Layers>,
    /// The run's Rev, on average over its random finish.
    pub expected: f64,
}

impl RevProof {
    /// Runs Algorithm 1 with the seed, γ and R* of `settings`, and measures it against `reference`.
    ///
    /// # Errors
    /// γ or R* is out of range, the tree is another graph's, or `progress` cancels.
    pub fn new(
        graph: &Graph,
        settings: &Settings,
        reference: &Trace,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        reference.check_size(graph.n())?;
        let settings = Settings { method: Method::Peel, finish: Finish::Random, ..*settings };
        let run = cluster_with(graph, &settings, progress)?;
        let parameters =
            Parameters { gamma: settings.gamma_or_default(), r_star: settings.r_star_or_default() };
        let n = graph.n();
        let total = graph.total_weight();
        let peels = run.peeled().len();
        let profile = &peel_profile(graph)[..peels];

        // The peeled vertices are red, and the later claims are about the blue rest.
        let mut is_red = vec![false; n];
        for point in profile {
            is_red[point.vertex as usize] = true;
        }
        let mut blue_degrees = vec![0.0; n];
        for edge in graph.edges().iter().filter(|e| !is_red[e.i as usize] && !is_red[e.j as usize])
        {
            blue_degrees[edge.i as usize] += edge.weight;
            blue_degrees[edge.j as usize] += edge.weight;
        }

        // Summed from its parts, since nW - Rev would cancel.
        let lost = sum(reference.steps().iter().filter_map(|step| Some(step.split?.loss().rev)));

        let cut = run.steps().iter().find_map(|step| match (step.reason, step.split) {
            (Reason::MaxCut { relaxation, .. }, Some(split)) => {
                let sides = split.sides.map(|side| run.members(side.span).to_vec());
                Some(MadeCut { sides, weight: split.cut, relaxation })
            }
            _ => None,
        });

        Ok(Self {
            parameters,
            n,
            total,
            reference: reference.score().rev,
            epsilon: if total > 0.0 { lost / (n as f64 * total) } else { 0.0 },
            red: profile.iter().map(|point| (point.vertex, point.degree)).collect(),
            r: profile.last().map_or(0.0, |point| point.r),
            banked: run.tally(peels).banked.rev,
            blue: run.clusters(peels).last().map_or(0.0, |rest| rest.inside),
            blue_degrees,
            branch: run.branch().unwrap_or(Branch::Random),
            cut,
            layers: parameters.delta().map(|delta| Layers::new(graph, reference, &is_red, delta)),
            expected: Coins::new(Objective::Rev, n).expected(&run),
        })
    }

    /// Which argument applies.
    pub fn case(&self) -> RevCase {
        match self.branch {
            _ if self.epsilon >= EPSILON_LIMIT => RevCase::RandomSuffices,
            Branch::Random => RevCase::PeelThenRandom,
            Branch::MaxCut => RevCase::PeelThenCut,
        }
    }

    /// ℓ, the share of the vertices that were peeled.
    pub fn l(&self) -> f64 {
        self.red.len() as f64 / self.n.max(1) as f64
    }

    /// The number of blue vertices, (1 - ℓ)n.
    pub fn left(&self) -> f64 {
        (self.n - self.red.len()) as f64
    }

    /// The mean Rev of splitting the blue vertices at random.
    pub fn random_rest(&self) -> f64 {
        self.blue * (2.0 * self.left() + 2.0) / 3.0
    }

    /// C, the Rev of the cut, or 0 if none was made.
    pub fn cut_revenue(&self) -> f64 {
        self.cut.as_ref().map_or(0.0, |cut| self.left() * cut.weight)
    }

    /// The eight inequalities, in the paper's order.
    pub fn claims(&self) -> Vec<Claim> {
        let Self { parameters, total, epsilon, r, banked, blue, .. } = *self;
        let gamma = parameters.gamma;
        let n = self.n as f64;
        let l = self.l();

        // Without layers these are placeholders, and the claims that use them are not made.
        let [delta, c, chain, across] =
            self.layers.as_ref().map_or([0.5, 0.0, 0.0, 0.0], |layers| {
                [layers.delta, layers.c, layers.chain, layers.across]
            });
        let chain_limit = 2.0 * (c * gamma * total);
        let hidden = (delta * blue - (epsilon * total + delta * chain_limit)) / (delta - c);
        let sure_of =
            |r: f64| if total > 0.0 { n * total * parameters.after_random(r) } else { 0.0 };
        let rest = self.random_rest();
        let cut = self.cut_revenue();

        // Each later claim needs the hypotheses of those before it, and some of its own.
        let unlayered = self.layers.is_none().then_some(Parameters::R_STAR_LIMIT);
        let unlayered = Vec::from_iter(unlayered.map(Hypothesis::RStarBelow));
        let uncut = [&Vec::from_iter(self.cut_fault(across))[..], &unlayered].concat();
        let [for_chain, for_slope] = parameters.gamma_limits();
        let theorem = [
            (epsilon >= EPSILON_LIMIT).then_some(Hypothesis::FarFromCeiling(epsilon)),
            (gamma > for_chain).then_some(Hypothesis::GammaForChain(for_chain)),
            (gamma > for_slope).then_some(Hypothesis::GammaForSlope(for_slope)),
        ];
        let theorem: Vec<_> = uncut.iter().copied().chain(theorem.into_iter().flatten()).collect();

        vec![
            Claim::new(Statement::FewPeeled, l, r / 2.0 / gamma),
            Claim::new(Statement::PeelRevenue, (1.0 - l / 2.0) * n * r * total, banked),
            Claim::new(Statement::RandomRest, 2.0 * self.left() * blue / 3.0, rest),
            Claim::new(Statement::PeelThenRandom, sure_of(r), banked + rest),
            Claim::new(Statement::LightChain, chain, chain_limit).unless(&unlayered),
            Claim::new(Statement::HiddenCut, hidden, across).unless(&unlayered),
            Claim::new(Statement::CutRevenue, CUT_RATIO * self.left() * across, cut).unless(&uncut),
            Claim::new(Statement::PeelThenCut, sure_of(parameters.r_star), banked + cut)
                .unless(&theorem),
        ]
    }

    /// Theorem 3: the Rev that this graph's case is sure of is at least α of the reference tree's.
    pub fn conclusion(&self) -> Claim {
        let Self { parameters, r, .. } = *self;
        let (share, mut failed) = match self.case() {
            RevCase::RandomSuffices => (2.0 / 3.0, Vec::new()),
            RevCase::PeelThenRandom => (parameters.after_random(r), Vec::new()),
            RevCase::PeelThenCut => {
                let failed = self.claims().pop().and_then(|theorem| theorem.sides.err());
                (parameters.after_random(parameters.r_star), failed.unwrap_or_default())
            }
        };

        // The user's own γ and R* may be sure of less than the paper's.
        if self.case() != RevCase::RandomSuffices && share < REV_RATIO {
            failed.push(Hypothesis::BelowTarget(share));
        }
        let sure = share * self.n as f64 * self.total;
        Claim::new(Statement::RevRatio, REV_RATIO * self.reference, sure).unless(&failed)
    }

    /// Why the run has no cut that the proof can use, if it has none.
    fn cut_fault(&self, hidden: f64) -> Option<Hypothesis> {
        match (&self.cut, self.branch) {
            (Some(cut), _) => unlucky(cut.weight, cut.relaxation, hidden),
            (None, Branch::Random) => Some(Hypothesis::SkippedCut),
            (None, Branch::MaxCut) => Some(Hypothesis::NothingToCut),
        }
    }
}
