//! `peelcut worst`: a small graph on which a method does badly.

use std::io::{self, Write};

use clap::Args;
use serde::Serialize;

use super::export::{self, Target};
use super::inspect::as_triples;
use super::meter::Meter;
use super::text::{field, number};
use super::{Report, Result, one_of};
use crate::formats::{write_edge_csv, write_graphml};
use crate::methods::{Method, Settings};
use crate::model::progress::Progress;
use crate::model::{Edge, Graph, Objective};
use crate::theory::{Found, Scoring, Search, Standing, proven_ratio};

type Writer = fn(&Graph) -> String;

const WRITERS: [(&str, Writer); 2] =
    [("csv", write_edge_csv), ("graphml", |graph| write_graphml(graph, None))];

#[derive(Args)]
pub struct Arguments {
    /// The method to defeat
    #[arg(short, long, value_parser = one_of(Method::ALL, Method::name))]
    method: Method,
    /// The size of the graph, from 1 to 16
    #[arg(long, value_name = "N")]
    vertices: usize,
    /// What the method is judged by
    #[arg(long, default_value_t, value_parser = one_of(Objective::ALL, Objective::name))]
    objective: Objective,
    /// The seed of the search and of the method
    #[arg(long, default_value_t = Settings::default().seed)]
    seed: u64,
    /// Write the graph as an edge list (.csv) or as .graphml; may be repeated
    #[arg(short, long, value_name = "PATH")]
    #[arg(value_parser = |text: &str| Target::parse(text, &WRITERS))]
    output: Vec<Target<Writer>>,
}

#[derive(Serialize)]
struct Worst<'a> {
    #[serde(skip)]
    written: &'a [Target<Writer>],
    method: Method,
    objective: Objective,
    seed: u64,
    n: usize,
    labels: &'a [String],
    #[serde(serialize_with = "as_triples")]
    edges: &'a [Edge],
    #[serde(flatten)]
    standing: Standing,
    scoring: Scoring,
    proven: Option<f64>,
}

pub fn run(arguments: &Arguments, json: bool) -> Result<()> {
    let Arguments { method, vertices, objective, seed, ref output } = *arguments;
    export::spare(&[], output.iter().map(|target| &*target.path))?;
    let mut search = Search::new(method, objective, vertices, seed)?;
    let mut meter = Meter::new();
    while search.share() < 1.0 {
        search.advance()?;
        let ratio = search.worst().standing.ratio;
        meter.report(&format!("The worst ratio so far is {ratio:.4}"), search.share());
    }
    drop(meter);
    let Found { graph, standing } = search.worst();
    for target in output {
        export::save(&target.path, (target.kind)(graph))?;
    }
    Worst {
        written: output,
        method,
        objective,
        seed,
        n: graph.n(),
        labels: graph.labels(),
        edges: graph.edges(),
        standing: *standing,
        scoring: Scoring::of(method),
        proven: proven_ratio(method, objective),
    }
    .print(json)
}

impl Report for Worst<'_> {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        let Standing { value, optimum, ratio } = self.standing;
        let (name, side) = match self.objective {
            Objective::Rev => ("Rev", "least"),
            Objective::CostH => ("Cost_H", "most"),
        };
        field(out, "Method", format_args!("{}; seed {}", self.method.title(), self.seed))?;
        let label = |vertex: u32| &self.labels[vertex as usize];
        let pair = |e: &Edge| format!("{}-{}:{}", label(e.i), label(e.j), e.weight);
        let pairs: Vec<_> = self.edges.iter().map(pair).collect();
        field(out, "Vertices", self.n)?;
        field(out, "Weights", if pairs.is_empty() { "none".into() } else { pairs.join(" ") })?;
        writeln!(out)?;
        let how = match self.scoring {
            Scoring::Run => "",
            Scoring::Expectation => "  in expectation",
            Scoring::BestExpectation => "  in expectation, as the better of it and random splits",
        };
        field(out, name, number(value) + how)?;
        field(out, "Optimum", number(optimum))?;
        field(out, "Ratio", format_args!("{ratio:.6}  the worst found"))?;
        if let Some(limit) = self.proven {
            field(
                out,
                "Proven",
                format_args!("at {side} {}", number((limit * 1e5).round() / 1e5)),
            )?;
        }
        self.written.iter().try_for_each(|target| field(out, "Wrote", target.path.display()))
    }
}
