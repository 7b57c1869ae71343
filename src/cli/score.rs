//! `peelcut score`: both objectives of a tree that was made elsewhere.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use serde::Serialize;

use super::handed::Given;
use super::outcome::Extras;
use super::source::{Source, is_standard_input, name_of};
use super::text::{field, printable};
use super::{Failure, Report, Result};
use crate::formats::{Reading, read_tree};
use crate::model::trace::Plan;
use crate::model::{Graph, Trace};
use crate::work::Work;
use crate::work::exercise::Goal;
use crate::work::marking::{MarkedAnswer, Standing};

#[derive(Args)]
#[command(after_help = "FILE and TREE may each be work saved by the page, or a link to it.")]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// A Newick tree, a SciPy linkage or the JSON of `peelcut cluster`; - is standard input
    /// [default: the tree in FILE]
    #[arg(help_heading = None)]
    tree: Option<PathBuf>,
    #[command(flatten, next_help_heading = None)]
    extras: Extras,
}

/// A prediction has a result and no score.
#[derive(Serialize)]
struct Predicted {
    name: String,
    result: Standing,
}

pub fn run(Arguments { source, tree, extras }: &Arguments, json: bool) -> Result<()> {
    if is_standard_input(&source.file) && tree.as_deref().is_some_and(is_standard_input) {
        return Err(Failure::new("only one of the graph and the tree can be standard input"));
    }
    extras.spare(&[&source.file, tree.as_ref().unwrap_or(&source.file)])?;
    let given = Given::new(&source.file)?;
    let mut reading = match (&given, tree) {
        (Given::Work(work), _) => source.saved(work)?,
        (Given::Other(bytes), Some(_)) => source.read_from(bytes)?,
        (Given::Other(_), None) => {
            let name = name_of(&source.file);
            let cause = format!(
                "{name} is not saved work or a link, so it needs a tree: peelcut score GRAPH TREE"
            );
            return Err(Failure::new(cause));
        }
    };
    extras.check(&reading.graph)?;
    let trace = match tree.as_deref().map_or(Ok(given), Given::new)? {
        Given::Work(work) => {
            let goal = work.about.exercise.as_ref().map(|exercise| exercise.goal);
            let MarkedAnswer { name, result, note, .. } = MarkedAnswer::new(&work, &work);
            match (goal, result) {
                (Some(Goal::Predict(_)), _) => return Predicted { name, result }.print(json),
                (_, Standing::Unfinished) => {
                    return Err(Failure::new(format!("the work is unfinished. {note}")));
                }
                (Some(_), _) if tree.is_none() => reading.notes.push(
                    format!(
                        "The goal that the work itself states is {}. {note}",
                        result.name().replace('-', " ")
                    )
                    .trim_end()
                    .into(),
                ),
                _ => {}
            }
            saved_tree(&work, &mut reading)?
        }
        Given::Other(bytes) => {
            let name = name_of(tree.as_ref().unwrap_or(&source.file));
            let given = read_tree(&bytes, &reading.graph)
                .map_err(|error| Failure::in_file(&name, &error))?;
            reading.notes.extend(given.notes);
            given.tree.trace(&reading.graph)?
        }
    };
    extras.report(reading, trace, None, json)
}

/// The work's tree on the graph that was read, whose vertices may be in another order.
fn saved_tree(work: &Work, reading: &mut Reading) -> Result<Trace> {
    let own: &Graph = &work.graph;
    let graph = &reading.graph;
    let index: std::collections::HashMap<_, u32> = graph.labels().iter().zip(0..).collect();
    let renumbered = |label| {
        index.get(label).copied().ok_or_else(|| {
            Failure::new(format!("the work has a vertex “{label}”, and the graph has none"))
        })
    };
    let vertices = own.labels().iter().map(renumbered).collect::<Result<Vec<_>>>()?;
    let order = work.trace.order().iter().map(|&vertex| vertices[vertex as usize]).collect();
    let trace = Trace::new(graph, Plan { order, ..work.trace.plan().clone() })?;
    let are_networks = own.similarity_max() == graph.similarity_max();
    let (own, graph) = if are_networks { (own.network(), graph.network()) } else { (own, graph) };
    let is_same_table = own.table().is_some() && own.table() == graph.table();
    let is_alike = is_same_table
        || own.weighted_pairs() == graph.weighted_pairs()
            && own.can_list_pairs()
            && own.edges().iter().all(|edge| {
                (graph.weight(vertices[edge.i as usize], vertices[edge.j as usize]) - edge.weight)
                    .abs()
                    <= 0.0
            });
    if !is_alike {
        reading.notes.push(
            "The work has other weights than this graph. Its tree is scored on this graph's."
                .into(),
        );
    }
    Ok(trace)
}

impl Report for Predicted {
    fn describe(&self, out: &mut dyn Write) -> io::Result<()> {
        if !self.name.is_empty() {
            field(out, "Name", printable(&self.name))?;
        }
        field(
            out,
            "Prediction",
            match self.result {
                Standing::Met => "right",
                Standing::NotMet => "wrong",
                _ => "none was made",
            },
        )
    }
}
