//! `peelcut prove`: the paper's inequalities on one graph.

use std::io::{self, Write};

use clap::Args;
use serde::{Serialize, Serializer};

use super::meter::Meter;
use super::source::{self, Source};
use super::text::{field, number, table};
use super::{Report, Result, one_of};
use crate::formats::Reading;
use crate::methods::{Method, Settings};
use crate::model::progress::Silent;
use crate::model::{Graph, Heights, Objective, Trace};
use crate::theory::{Claim, CostProof, EPSILON_LIMIT, RevProof, reference};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// Which proof: 0.6929 for Algorithm 1's Rev, or 1.3977 for recursive max-cut's Cost_H
    #[arg(long, default_value_t, value_parser = one_of(Objective::ALL, Objective::name))]
    objective: Objective,
    /// Algorithm 1's threshold, as a multiple of the mean degree
    #[arg(long)]
    gamma: Option<f64>,
    /// The peeled share of the weight above which Algorithm 1 skips its cut, from 0 to 1
    #[arg(long)]
    r_star: Option<f64>,
    /// The seed of every random choice
    #[arg(long, default_value_t = Settings::default().seed)]
    seed: u64,
    #[command(flatten)]
    source: Source,
}

type Symbols = Vec<(&'static str, f64)>;

#[derive(Serialize)]
struct ProofReport<'a> {
    #[serde(skip)]
    reading: &'a Reading,
    objective: Objective,
    seed: u64,
    n: usize,
    labels: &'a [String],
    case: &'static str,
    reference: Vec<[f64; 4]>,
    reference_value: f64,
    reference_is_optimal: bool,
    #[serde(serialize_with = "as_object")]
    symbols: Symbols,
    claims: Vec<Claimed>,
    unclaimed: Vec<Unclaimed>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct Claimed {
    id: &'static str,
    left: f64,
    right: f64,
    formula: &'static str,
    source: &'static str,
}

#[derive(Serialize)]
struct Unclaimed {
    id: &'static str,
    because: Vec<String>,
}

fn as_object<S: Serializer>(symbols: &Symbols, to: S) -> std::result::Result<S::Ok, S::Error> {
    to.collect_map(symbols.iter().copied())
}

pub fn run(arguments: &Arguments, json: bool) -> Result<()> {
    let Arguments { objective, gamma, r_star, seed, .. } = *arguments;
    let settings = Settings { objective, seed, gamma, r_star, ..Settings::new(Method::Peel) };
    // A mistyped flag is refused before the reference tree takes its seconds.
    let nothing = Graph::default();
    RevProof::new(&nothing, &settings, &Trace::unstarted(&nothing), &mut Silent)?;
    let mut reading = arguments.source.read()?;
    for (flag, value) in [("--gamma", gamma), ("--r-star", r_star)] {
        if value.is_some() && objective == Objective::CostH {
            reading.notes.push(format!("{flag} has no effect on the proof for Cost_H."));
        }
    }
    let graph = &reading.graph;
    graph.check_pairs("a proof")?;
    let tree = reference(graph, objective, seed, &mut Meter::new())?;
    let (case, symbols, all) = match objective {
        Objective::Rev => for_rev(&RevProof::new(graph, &settings, &tree, &mut Meter::new())?),
        Objective::CostH => for_cost(&CostProof::new(graph, seed, &tree, &mut Meter::new())?),
    };
    let mut claims = Vec::new();
    let mut unclaimed = Vec::new();
    for Claim { statement, sides } in all {
        let id = statement.id();
        let formula = statement.formula();
        let source = statement.source();
        match sides {
            Ok([left, right]) => claims.push(Claimed { id, left, right, formula, source }),
            Err(failed) => {
                let because = failed.iter().map(ToString::to_string).collect();
                unclaimed.push(Unclaimed { id, because });
            }
        }
    }
    ProofReport {
        reading: &reading,
        objective,
        seed,
        n: graph.n(),
        labels: graph.labels(),
        case,
        reference: tree.linkage(Heights::Size)?,
        reference_value: objective.of(tree.score()),
        reference_is_optimal: tree.plan().origin.optimal == Some(objective),
        symbols,
        claims,
        unclaimed,
        notes: &reading.notes,
    }
    .print(json)
}

fn for_rev(proof: &RevProof) -> (&'static str, Symbols, Vec<Claim>) {
    let mut symbols = vec![
        ("W", proof.total),
        ("gamma", proof.parameters.gamma),
        ("R*", proof.parameters.r_star),
        ("eps", proof.epsilon),
        ("eps0", EPSILON_LIMIT),
        ("l", proof.l()),
        ("R", proof.r),
        ("P", proof.banked),
        ("W_B", proof.blue),
    ];
    if let Some(layers) = &proof.layers {
        symbols.extend([("delta", layers.delta), ("c", layers.c)]);
        symbols.extend([("W_chain", layers.chain), ("W_LR", layers.across)]);
    }
    symbols.extend(proof.cut.as_ref().map(|_| ("C", proof.cut_revenue())));
    (proof.case().name(), symbols, proof.claims())
}

fn for_cost(proof: &CostProof) -> (&'static str, Symbols, Vec<Claim>) {
    let [ours, theirs] = proof.first_uncut();
    let symbols = vec![("W", proof.total), ("U_1", ours), ("U_1*", theirs), ("Cost_H", proof.cost)];
    (proof.case().name(), symbols, proof.claims())
}

impl Report for ProofReport<'_> {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        source::describe(self.reading, out)?;
        let name = if self.objective == Objective::Rev { "Rev" } else { "Cost_H" };
        let kind = if self.reference_is_optimal {
            "the optimum"
        } else {
            "the best tree found, which stands in for the optimum"
        };
        field(out, "Reference", format_args!("{name} {}: {kind}", number(self.reference_value)))?;
        field(out, "Case", self.case)?;
        writeln!(out)?;
        self.symbols.iter().try_for_each(|&(symbol, value)| field(out, symbol, number(value)))?;
        let rows = self.claims.iter().map(|claim| {
            let (left, right) = (number(claim.left), number(claim.right));
            let sign = if claim.left <= claim.right { "<=" } else { ">" };
            [claim.id, claim.source, &left, sign, &right, claim.formula].map(String::from).to_vec()
        });
        table(out, &rows.collect::<Vec<_>>())?;
        for Unclaimed { id, because } in &self.unclaimed {
            writeln!(out, "\n  {id} is not claimed: {}.", because.join("; "))?;
        }
        Ok(())
    }
}
