//! What "Prove it" has shown about a tree, and why no tree can be better.

use peelcut::unstable::certificates::beyond_proof;
use peelcut::{Graph, Objective, Proof};
use peelcut_engine::jobs::Proven;

use super::{beats, certificate, number};

/// Each argument as the end of a sentence, after "because".
const REASONS: [(Proof, &str); 5] = [
    (
        Proof::FourPoint,
        "a check of every four vertices shows that what a tree gains on some pairs it must lose on \
         others",
    ),
    (
        Proof::Triples,
        "every tree must keep two of any three vertices together, and at best those are the two \
         most alike",
    ),
    (Proof::Flows, "every level of a tree must cut the paths between all the pairs that it parts"),
    (Proof::Vectors, "every level of a tree is a way to place vectors, and no placing does better"),
    (Proof::Exhaustive, "every split of every set of vertices was tried or ruled out"),
];
const SEMIDEFINITE: &str = "every tree is a way to place vectors, and no placing does better";

/// A tree's score beside what is proven of its graph.
pub struct ProofWords<'a> {
    pub graph: &'a Graph,
    /// Dasgupta's cost in a graph of similarities, and otherwise Rev.
    pub score: f64,
    pub proven: &'a Proven,
}

impl ProofWords<'_> {
    pub fn is_optimal(&self) -> bool {
        self.proven.optimum.is_some() && !beats(self.sense(), self.proven.limit.value, self.score)
    }

    pub fn is_by_four_points(&self) -> bool {
        self.proven.proof == Proof::FourPoint.name()
    }

    pub fn sentence(&self, is_stopped: bool) -> String {
        let limit = &self.proven.limit;
        let beyond = if self.sense() == Objective::Rev { "a Rev above" } else { "a cost below" };
        let known = REASONS.iter().find(|(proof, _)| proof.name() == self.proven.proof);
        let reason = known.map_or(SEMIDEFINITE, |(_, reason)| reason);
        let claim = format!("No tree has {beyond} {}, because {reason}.", number(limit.value));
        if self.is_optimal() {
            return format!("This tree is optimal. {claim}");
        }

        let standing = match certificate(self.sense(), self.score, limit).as_str() {
            "optimal" => "This one meets that.".into(),
            share => format!("This one has {share}."),
        };
        let remark = match beyond_proof(self.graph) {
            _ if is_stopped => " The proof was stopped early.".into(),
            _ if limit.bound.is_none() => String::new(),
            Some(cause) => format!(" That is a weaker bound: {cause}."),
            None => " The bound comes no nearer.".into(),
        };
        format!("{claim} {standing}{remark}")
    }

    /// The objective that goes the same way as the score.
    fn sense(&self) -> Objective {
        if self.graph.similarities().is_some() { Objective::CostH } else { Objective::Rev }
    }
}
