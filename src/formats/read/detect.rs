//! The one list that decides what a text holds.

use super::cells::{Cells, arff, array, jotting, orange, printout, vectors};
use super::{Input, condensed, foreign, json, read_as, read_cells, reader, tree};
use crate::formats::{Format, ReadOptions, Reading, Result};

enum Step {
    /// Gives the text in a plainer form, which the later steps then see.
    Rewrite(fn(&Input) -> Option<String>),
    /// Finds a table in another guise. Its cells go on from the first refusal.
    Table(fn(&Input) -> Result<Option<Cells>>),
    /// Refuses what would otherwise pass for a table, unless the user has named a format.
    Refusal(fn(&Input) -> Result<()>),
    /// Asks a format's `recognises`, unless the user has named one.
    Format(Format),
}

/// What no step claims is a table, whose kind `layout` guesses.
const ORDER: &[Step] = &[
    Step::Rewrite(json::listed_lines),
    Step::Table(listed_rows),
    Step::Table(|input| arff::cells(input.text)),
    Step::Table(|input| orange::cells(input.text)),
    Step::Table(vectors::cells),
    Step::Table(|input| Ok(printout::cells(input.text))),
    Step::Rewrite(|input| jotting::as_cells(input.text)),
    Step::Refusal(foreign::refuse),
    Step::Refusal(tree::refuse),
    Step::Format(Format::GraphMl),
    Step::Format(Format::Gexf),
    Step::Format(Format::Json),
    Step::Format(Format::Gml),
    Step::Format(Format::Dot),
    Step::Format(Format::Pajek),
    Step::Format(Format::MatrixMarket),
    Step::Format(Format::Dimacs),
    Step::Format(Format::Phylip),
    Step::Format(Format::Adjacency),
    Step::Format(Format::Gset),
    Step::Format(Format::Sif),
    Step::Format(Format::Ucinet),
    Step::Format(Format::Nexus),
    Step::Format(Format::Condensed),
];

pub fn in_text(text: &str, options: &ReadOptions) -> Result<Reading> {
    follow(ORDER, &Input::new(text, options), options)
}

/// `stated` is what the user said, and the input's options add what the file declares.
pub fn in_cells(input: &Input, stated: &ReadOptions) -> Result<Reading> {
    let first = ORDER.iter().position(|step| matches!(step, Step::Refusal(_)));
    follow(&ORDER[first.unwrap_or(0)..], input, stated)
}

fn follow(steps: &[Step], input: &Input, stated: &ReadOptions) -> Result<Reading> {
    let options = input.options;
    for (index, step) in steps.iter().enumerate() {
        match *step {
            Step::Rewrite(rewrite) => {
                if let Some(text) = rewrite(input) {
                    return follow(&steps[index + 1..], &Input::new(&text, options), stated);
                }
            }
            Step::Table(find) => {
                if let Some(cells) = find(input)? {
                    return read_cells(&cells, options);
                }
            }
            _ if options.format.is_some() => break,
            Step::Refusal(refuse) => refuse(input)?,
            Step::Format(format) if reader(format).0(input) => {
                return read_as(format, input, stated);
            }
            Step::Format(_) => {}
        }
    }
    read_as(options.format.unwrap_or(Format::EdgeList), input, stated)
}

/// A list of lists or of records. One flat list is condensed distances.
fn listed_rows(&Input { text, options, .. }: &Input) -> Result<Option<Cells>> {
    if options.format == Some(Format::Condensed) || condensed::is_printed(text) {
        return Ok(None);
    }
    let takes_edges = options.ends.is_some() || options.format.is_some();
    let records =
        || json::cells(text, takes_edges).filter(|_| options.format != Some(Format::Json));
    Ok(array::cells(text)?.or_else(records))
}
