//! `peelcut score`: both objectives of a tree that was made elsewhere.

use std::path::PathBuf;

use clap::Args;

use super::outcome::Extras;
use super::source::{Source, bytes_of, is_standard_input, name_of};
use super::{Failure, Result};
use crate::formats::read_tree;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// A Newick tree, a SciPy linkage or the JSON of `peelcut cluster`; - is standard input
    #[arg(help_heading = None)]
    tree: PathBuf,
    #[command(flatten, next_help_heading = None)]
    extras: Extras,
}

pub fn run(Arguments { source, tree, extras }: &Arguments, json: bool) -> Result<()> {
    if is_standard_input(&source.file) && is_standard_input(tree) {
        return Err(Failure::new("only one of the graph and the tree can be standard input"));
    }
    extras.spare(&[&source.file, tree])?;
    let mut reading = source.read()?;
    extras.check(&reading.graph)?;
    let given = read_tree(&bytes_of(tree)?, &reading.graph);
    let given = given.map_err(|error| Failure::in_file(&name_of(tree), &error))?;
    reading.notes.extend(given.notes);
    let trace = given.tree.trace(&reading.graph)?;
    extras.report(reading, trace, None, json)
}
