//! `peelcut inspect`: how a file is read.

use std::io::{self, Write};

use clap::Args;
use serde::{Serialize, Serializer};

use super::export::{self, Target};
use super::source::{self, Source};
use super::text::{field, names, number, table};
use super::{Report, Result};
use crate::formats::{
    Column, ColumnRole, Format, MAX_BYTES, Reading, TableLayout, Weighing, write_edge_csv,
    write_graphml,
};
use crate::model::{Edge, Graph};

const COLUMNS_SHOWN: usize = 10;

type Writer = fn(&Reading) -> String;

const WRITERS: [(&str, Writer); 2] = [
    ("csv", |reading| write_edge_csv(&reading.graph)),
    ("graphml", |reading| write_graphml(&reading.graph, reading.positions.as_deref())),
];

#[derive(Args)]
pub struct Arguments {
    /// Write the graph as an edge list (.csv) or as .graphml; may be repeated
    #[arg(short, long, value_name = "PATH")]
    #[arg(value_parser = |text: &str| Target::parse(text, &WRITERS))]
    output: Vec<Target<Writer>>,
    /// Show how a table's layout was chosen: the best readings, and the evidence for each
    #[arg(long)]
    evidence: bool,
    #[command(flatten)]
    source: Source,
}

#[derive(Serialize)]
struct Inspection<'a> {
    #[serde(skip)]
    reading: &'a Reading,
    #[serde(skip)]
    written: &'a [Target<Writer>],
    format: Format,
    summary: &'a str,
    n: usize,
    labels: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    edges: Option<Triples<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    similarities: Option<Triples<'a>>,
    total_weight: f64,
    notes: &'a [String],
    looks_like_similarity: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    positions: Option<&'a [[f64; 2]]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    columns: &'a [Column],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    sheets: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    layout: Option<&'a TableLayout>,
    #[serde(skip_serializing_if = "Option::is_none")]
    evidence: Option<&'a [Weighing]>,
}

pub fn as_triples<S: Serializer>(edges: &[Edge], to: S) -> std::result::Result<S::Ok, S::Error> {
    to.collect_seq(edges.iter().map(|edge| (edge.i, edge.j, edge.weight)))
}

/// A graph's edges, each as `[i, j, weight]`.
struct Triples<'a>(&'a Graph);

impl Serialize for Triples<'_> {
    fn serialize<S: Serializer>(&self, to: S) -> std::result::Result<S::Ok, S::Error> {
        as_triples(self.0.edges(), to)
    }
}

pub fn run(Arguments { output, evidence, source }: &Arguments, json: bool) -> Result<()> {
    export::spare(&[&source.file], output.iter().map(|target| &*target.path))?;
    let mut reading = source.read()?;
    for target in output {
        reading.graph.check_pairs("writing the converted graph")?;
        let text = (target.kind)(&reading);
        if text.len() > MAX_BYTES {
            reading.notes.push(format!(
                "{} holds {} MB. Other programs may read it, but Peelcut reads graphs of up to 100 \
                 MB, so keep the first file too.",
                target.path.display(),
                text.len().div_ceil(1_000_000)
            ));
        }
        export::save(&target.path, text)?;
    }
    let reading = &reading;
    let graph = &reading.graph;
    Inspection {
        reading,
        written: output,
        format: reading.format,
        summary: &reading.summary,
        n: graph.n(),
        labels: graph.labels(),
        edges: graph.can_list_pairs().then_some(Triples(graph)),
        similarities: graph.similarities().map(Triples),
        total_weight: graph.total_weight(),
        notes: &reading.notes,
        looks_like_similarity: reading.looks_like_similarity,
        positions: reading.positions.as_deref(),
        columns: &reading.columns,
        sheets: &reading.sheets,
        layout: reading.layout.as_ref(),
        evidence: evidence.then_some(&reading.evidence),
    }
    .print(json)
}

impl Report for Inspection<'_> {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        let all =
            |labels: &[String]| format!("{}: {}", labels.len(), names(labels, 0..labels.len()));
        source::describe(self.reading, out)?;
        field(out, "Format", self.format.name())?;
        field(out, "Vertices", all(self.labels))?;
        let network = self.reading.graph.network();
        let name = if self.similarities.is_some() { "Similarities" } else { "Weights" };
        let count = network.weighted_pairs();
        let largest = number(network.largest_weight());
        if count == 0 {
            field(out, name, count)?;
        } else if network.can_list_pairs() {
            let least = network.edges().iter().map(|edge| edge.weight).fold(f64::MAX, f64::min);
            field(out, name, format_args!("{count}, from {} to {largest}", number(least)))?;
        } else {
            field(out, name, format_args!("{count}, up to {largest}"))?;
        }
        let features = self.columns.iter().filter(|column| column.role == ColumnRole::Feature);
        let features: Vec<_> = features.map(|column| column.name.clone()).collect();
        for (name, list) in [("Features", &features[..]), ("Sheets", self.sheets)] {
            if !list.is_empty() {
                field(out, name, all(list))?;
            }
        }
        self.written.iter().try_for_each(|target| field(out, "Wrote", target.path.display()))?;
        let numbered = |(row, cells): &(u32, Vec<String>)| {
            [format!("{row}:")]
                .into_iter()
                .chain(cells.iter().take(COLUMNS_SHOWN).cloned())
                .collect()
        };
        table(out, &self.reading.preview.rows.iter().map(numbered).collect::<Vec<_>>())?;
        self.evidence.map_or(Ok(()), |evidence| describe_evidence(evidence, out))
    }
}

fn describe_evidence(evidence: &[Weighing], out: &mut dyn Write) -> io::Result<()> {
    if evidence.is_empty() {
        return writeln!(out, "\nThe file is no table, so no layout was guessed.");
    }
    for Weighing { reading, points, reasons } in evidence {
        writeln!(out, "\n{points:>4}  {reading}")?;
        for (points, reason) in reasons {
            writeln!(out, "{points:>+9}  {reason}")?;
        }
    }
    Ok(())
}
