//! The options that prove how good a tree is, and what they find.

use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Serialize;

use crate::bounds::{Bound, Multipliers, Proof, bound_with};
use crate::cli::certificate::{OPTIMAL, over_floor, under_ceiling};
use crate::cli::export::{cannot_write, in_a_folder};
use crate::cli::meter::Meter;
use crate::cli::text::{field, number};
use crate::cli::{Failure, Result};
use crate::formats::Reading;
use crate::maxcut::outward;
use crate::methods::certify::{Certificate, Rigour, beyond_proof, certify, known_optimum};
use crate::methods::{Method, Settings};
use crate::model::{Graph, Objective, SimilarityScores, Trace};

#[derive(Args)]
pub struct Proving {
    /// Prove how far from the optimum the tree can be
    #[arg(long)]
    bounds: bool,
    /// Work much harder at the bounds, until the tree is proven optimal or they stall
    #[arg(long)]
    certify: bool,
    /// Certify, and write the four-point multipliers as CSV for anyone to check
    #[arg(long, value_name = "PATH", value_parser = in_a_folder)]
    certificate: Option<PathBuf>,
}

/// The bounds, as the report gives them.
#[derive(Serialize)]
pub struct Proven {
    rev_upper_bound: f64,
    rev_proof: Proof,
    cost_h_lower_bound: f64,
    cost_h_proof: Proof,
    #[serde(flatten)]
    similarity: Option<SimilarityBounds>,
    /// For the objective of the run.
    optimal: bool,
    /// What the written multipliers prove by themselves.
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate_bound: Option<f64>,
    #[serde(skip)]
    is_optimal_for_rev: bool,
}

#[derive(Clone, Copy, Serialize)]
struct SimilarityBounds {
    dasgupta_lower_bound: f64,
    moseley_wang_upper_bound: f64,
}

impl From<SimilarityScores> for SimilarityBounds {
    fn from(SimilarityScores { dasgupta, moseley_wang }: SimilarityScores) -> Self {
        Self { dasgupta_lower_bound: dasgupta, moseley_wang_upper_bound: moseley_wang }
    }
}

impl Proving {
    pub fn path(&self) -> Option<&Path> {
        self.certificate.as_deref()
    }

    fn rigour(&self) -> Option<Rigour> {
        if self.certificate.is_some() {
            Some(Rigour::WithMultipliers)
        } else if self.certify {
            Some(Rigour::Full)
        } else {
            self.bounds.then_some(Rigour::Moderate)
        }
    }

    /// Speaks of a graph that is too large, before any tree is built.
    pub fn check(&self, graph: &Graph) -> Result<()> {
        if let Some(cause) = beyond_proof(graph).filter(|_| self.certificate.is_some()) {
            let remedy = "--certify alone gives a weaker bound";
            return Err(Failure::new(format!("no certificate can be written: {cause}; {remedy}")));
        }
        // The report has the note too, but a person who is waiting should not have to wait for it.
        if let Some(note) = self.size_note(graph).filter(|_| io::stderr().is_terminal()) {
            let _ = writeln!(io::stderr(), "{note}");
        }
        Ok(())
    }

    fn size_note(&self, graph: &Graph) -> Option<String> {
        let cause = beyond_proof(graph).filter(|_| self.certify)?;
        Some(format!("--certify gives only the weaker bounds here: {cause}."))
    }

    /// Proves the bounds, if any were asked for. A better tree that turns up replaces `best`'s.
    pub fn prove(
        &self,
        reading: &mut Reading,
        trace: &mut Trace,
        settings: Option<Settings>,
    ) -> Result<Option<Proven>> {
        let Some(rigour) = self.rigour() else { return Ok(None) };
        let graph = &reading.graph;
        let objective = settings.map_or(Objective::Rev, |settings| settings.objective);
        reading.notes.extend(self.size_note(graph));

        let Certificate { rev, cost, mut is_optimal, better, multipliers } =
            certify(graph, trace, rigour, &mut Meter::new())?;
        let is_best = settings.is_some_and(|settings| settings.method == Method::Best);
        let takes_better = is_best && objective == Objective::Rev && rigour != Rigour::Moderate;
        if let Some(better) = better.filter(|_| takes_better) {
            is_optimal = better.plan().origin.optimal == Some(Objective::Rev);
            *trace = better;
            reading.notes.push("The proof found a better tree than the search had.".into());
        }

        let written = self.certificate.as_deref().zip(multipliers.as_ref());
        if let Some((path, multipliers)) = written {
            save(path, multipliers).map_err(|error| cannot_write(path, error))?;
            reading.notes.extend(shortfall(multipliers.bound, cost.unwrap_or(rev)));
        }

        let cost_h = cost_h_floor(graph, trace);
        let similarity = match (graph.similarities().zip(cost), reading.similarity_max) {
            (Some((network, cost)), _) => Some(similarity_bounds(network, trace, cost)?),
            // Negative similarities are not kept, so they are bounded only through an optimal Rev.
            (None, Some(max)) if is_optimal => {
                let scores = SimilarityScores::from_rev(graph, max, rev.value);
                Some(SimilarityBounds::from(scores))
            }
            _ => None,
        };
        Ok(Some(Proven {
            rev_upper_bound: rev.value,
            rev_proof: rev.proof,
            cost_h_lower_bound: cost_h.value,
            cost_h_proof: cost_h.proof,
            similarity,
            optimal: match objective {
                Objective::Rev => is_optimal,
                Objective::CostH => trace.score().cost_h <= cost_h.value,
            },
            certificate_bound: written.map(|(_, multipliers)| multipliers.bound),
            is_optimal_for_rev: is_optimal,
        }))
    }
}

/// The multipliers can run to a hundred megabytes of text, so they are not gathered first.
fn save(path: &Path, multipliers: &Multipliers) -> io::Result<()> {
    let mut out = BufWriter::new(File::create(path)?);
    multipliers.write_csv(&mut out)?;
    out.flush()
}

/// Says so where the reported bound needs more than the multipliers.
fn shortfall(certified: f64, reported: Bound) -> Option<String> {
    let source = match reported.proof {
        Proof::FourPoint => "branching".into(),
        Proof::Exhaustive => Proof::Exhaustive.name().into(),
        other => format!("the {}", other.name()),
    };
    let proven = number(certified);
    (proven != number(reported.value)).then(|| {
        format!("The certificate alone proves a bound of {proven}. The rest is due to {source}.")
    })
}

fn cost_h_floor(graph: &Graph, trace: &Trace) -> Bound {
    known_optimum(trace, Objective::CostH)
        .unwrap_or_else(|| bound_with(graph, Objective::CostH, &mut Meter::new()))
}

/// Every tree's cost and reward add up to n times the total similarity.
fn similarity_bounds(network: &Graph, trace: &Trace, cost: Bound) -> Result<SimilarityBounds> {
    let own = SimilarityScores::of(network, trace)?;
    let most = network.n() as f64 * network.total_weight();
    let reward = if own.dasgupta <= cost.value {
        own.moseley_wang
    } else {
        outward::above(network, most - cost.value, most)
    };
    Ok(SimilarityBounds { dasgupta_lower_bound: cost.value, moseley_wang_upper_bound: reward })
}

impl Proven {
    /// What the bound says of a tree with this score.
    pub fn claim(&self, objective: Objective, value: f64) -> String {
        match objective {
            Objective::Rev if self.is_optimal_for_rev => OPTIMAL.into(),
            Objective::Rev => under_ceiling(value, self.rev_upper_bound),
            Objective::CostH => over_floor(value, self.cost_h_lower_bound),
        }
    }

    /// The same for Dasgupta's cost and for Moseley and Wang's reward.
    pub fn similarity_claims(&self, scores: SimilarityScores) -> Option<[String; 2]> {
        if self.is_optimal_for_rev {
            return Some([OPTIMAL; 2].map(String::from));
        }
        self.similarity.map(|bounds| {
            let cost = over_floor(scores.dasgupta, bounds.dasgupta_lower_bound);
            [cost, under_ceiling(scores.moseley_wang, bounds.moseley_wang_upper_bound)]
        })
    }

    pub fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        let scores = if self.similarity.is_some() { "Rev and Dasgupta" } else { "Rev" };
        let rev = self.rev_proof.name();
        let cost_h = self.cost_h_proof.name();
        field(out, "Proofs", format_args!("{scores}: {rev}; Cost_H: {cost_h}"))
    }
}
