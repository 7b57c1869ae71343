//! The command line. Each command is a file with its `Arguments` and a `run`.

mod certificate;
mod cluster;
mod export;
mod failure;
mod handed;
mod inspect;
mod mark;
mod maxcut;
mod meter;
mod outcome;
mod prove;
mod schedule;
mod score;
mod source;
mod text;
mod worst;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};
use failure::{Failure, Result};
use serde::Serialize;

const EXAMPLES: &str = "\
Examples:
  peelcut inspect cities.csv
  peelcut cluster cities.csv --bounds --output tree.svg
  peelcut cluster friends.gml --similarity --clusters 4
  peelcut score cities.csv homework.nwk";

/// Objective-based hierarchical clustering of weighted graphs, where heavier means more different.
#[derive(Parser)]
#[command(name = "peelcut", version, after_help = EXAMPLES, max_term_width = 100)]
struct Program {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object instead of text for a person
    #[arg(long, global = true, display_order = 100)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Show how a file is read, or convert it
    Inspect(inspect::Arguments),
    /// Build a tree
    Cluster(cluster::Arguments),
    /// Score a tree that was made elsewhere, or saved work or a link
    Score(score::Arguments),
    /// Mark a list of links against an exercise, as CSV
    Mark(mark::Arguments),
    /// Split the vertices in two with the heaviest cut found
    Maxcut(maxcut::Arguments),
    /// Compute the parameter rows with which peeling reaches a ratio
    Schedule(schedule::Arguments),
    /// Evaluate each inequality of the paper's proof on a graph
    Prove(prove::Arguments),
    /// Search for a small graph on which a method does badly
    Worst(worst::Arguments),
}

/// A command's result, whose fields are its JSON.
trait Report: Serialize {
    /// The same result for a person.
    fn describe(&self, out: &mut dyn Write) -> io::Result<()>;

    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, self)?;
        writeln!(out)
    }

    fn print(&self, json: bool) -> Result<()> {
        let mut out = BufWriter::new(io::stdout().lock());
        let written = if json { self.write_json(&mut out) } else { self.describe(&mut out) };
        match written.and_then(|()| out.flush()) {
            // A reader such as `head` closes the pipe once it has seen enough.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Failure::new(format!("cannot write the result: {error}")))
            }
            _ => Ok(()),
        }
    }
}

/// Runs the `peelcut` program on the arguments of this process.
pub fn main() -> ExitCode {
    let Program { command, json } = Program::parse();
    let result = match command {
        Command::Inspect(arguments) => inspect::run(&arguments, json),
        Command::Cluster(arguments) => cluster::run(&arguments, json),
        Command::Score(arguments) => score::run(&arguments, json),
        Command::Mark(arguments) => mark::run(&arguments, json),
        Command::Maxcut(arguments) => maxcut::run(&arguments, json),
        Command::Schedule(arguments) => schedule::run(&arguments, json),
        Command::Prove(arguments) => prove::run(&arguments, json),
        Command::Worst(arguments) => worst::run(&arguments, json),
    };
    let Err(failure) = result else { return ExitCode::SUCCESS };
    // If standard error is closed too, the exit status is all that is left.
    let _ = writeln!(io::stderr(), "{failure}");
    ExitCode::FAILURE
}

/// A parser for one of the library's choices, whose names the help then lists.
fn one_of<T>(all: &[T], name: fn(T) -> &'static str) -> impl TypedValueParser<Value = T> + use<T>
where
    T: Copy + Send + Sync + 'static + FromStr<Err: std::error::Error + Send + Sync>,
{
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(|text| text.parse::<T>())
}
