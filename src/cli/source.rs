//! The graph file, and the options for reading it.

use std::fs::File;
use std::io::{self, Read, Write};
use std::panic;
use std::path::{Path, PathBuf};

use clap::Args;

use super::text::{field, number, printable};
use super::{Failure, Result, one_of};
use crate::formats::{
    Choice, Duplicates, Format, Header, MAX_BYTES, Metric, ReadOptions, Reading, may_mean_alike,
};
use crate::work::Work;
use crate::work::document::{self, Document};

#[derive(Args)]
pub struct Source {
    /// An edge list, matrix, feature table, workbook or graph file; - is standard input
    pub file: PathBuf,
    #[command(flatten)]
    options: Options,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Reading the file")]
struct Options {
    /// The format, instead of the one detected
    #[arg(long, ignore_case = true, value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,
    /// Larger numbers mean more alike: turn each s into the weight max s - s
    #[arg(long)]
    similarity: bool,
    /// Combine the weights of a pair that is given more than once
    #[arg(long, value_name = "RULE", ignore_case = true)]
    #[arg(value_parser = one_of(Duplicates::ALL, Duplicates::name))]
    duplicates: Option<Duplicates>,
    /// The weight of a pair that the file does not give, as in a list of near pairs [default: 0]
    #[arg(long, value_name = "W", allow_negative_numbers = true)]
    missing: Option<f64>,
    /// The distance between two rows of a feature table
    #[arg(long, default_value_t, ignore_case = true)]
    #[arg(value_parser = one_of(Metric::ALL, Metric::name))]
    metric: Metric,
    /// Give each feature mean 0 and standard deviation 1
    #[arg(long, alias = "standardise")]
    standardize: bool,
    /// Cluster the columns of a feature table instead of its rows
    #[arg(long)]
    transpose: bool,
    /// Whether a table has a header: yes, no, or the number of its row
    #[arg(long, value_name = "yes|no|ROW", value_parser = header)]
    header: Option<Header>,
    /// The two columns that name the ends of an edge list's edges
    #[arg(long, value_name = "A,B", value_parser = ends)]
    ends: Option<[String; 2]>,
    /// Take N rows of a feature table at random, the same every time
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    sample: Option<u32>,
    /// Count a column as a feature, even if it looks like row numbers; may be repeated
    #[arg(long, value_name = "COLUMN")]
    feature: Vec<String>,
    /// Leave a column out; may be repeated
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,
    /// The column that names the rows of a feature table
    #[arg(long, value_name = "COLUMN")]
    label_column: Option<String>,
    /// The column of known classes, which is no feature
    #[arg(long, value_name = "COLUMN")]
    class: Option<String>,
    /// The column or edge attribute that holds the weights
    #[arg(long, value_name = "NAME")]
    weight: Option<String>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long)]
    sheet: Option<String>,
}

impl Source {
    pub fn read(&self) -> Result<Reading> {
        self.read_from(&bytes_of(&self.file)?)
    }

    /// The graph of saved work, which leaves nothing to choose.
    pub fn saved(&self, work: &Work) -> Result<Reading> {
        if self.options != Options::default() {
            return Err(Failure::new(
                "the options for reading a file do not apply to saved work or a link",
            ));
        }
        let summary = format!("saved work “{}” of {} vertices", work.about.title, work.graph.n());
        Ok(Reading {
            similarity_max: work.graph.similarity_max().or(work.about.similarity_max),
            ..Reading::of((*work.graph).clone(), summary)
        })
    }

    pub fn read_from(&self, bytes: &[u8]) -> Result<Reading> {
        // The readers of graphs know nothing of a saved table, and take no file this large.
        if Document::begins(bytes) {
            let failure = |cause| Failure::new(format!("{}: {cause}", name_of(&self.file)));
            match Document::from_json(bytes) {
                Ok(saved) if !saved.has_table() && bytes.len() <= MAX_BYTES => {}
                saved => return self.saved(&saved.and_then(Document::into_work).map_err(failure)?),
            }
        }

        let given = &self.options;
        let options = ReadOptions {
            file_name: self.file.file_name().map(|name| name.to_string_lossy().into_owned()),
            format: given.format,
            similarity: given.similarity,
            duplicates: given.duplicates,
            metric: given.metric,
            standardize: given.standardize,
            ignore: given.ignore.clone(),
            label_column: given.label_column.clone(),
            class: given.class.clone(),
            weight: given.weight.clone(),
            sheet: given.sheet.clone(),
            ends: given.ends.clone(),
            features: given.feature.clone(),
            header: given.header,
            sample: given.sample,
            transpose: given.transpose,
            missing: given.missing,
        };
        // The reader turns a panic over a damaged workbook into a refusal, which says enough.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !info.location().is_some_and(|place| place.file().contains("calamine")) {
                report(info);
            }
        }));
        let reading = crate::formats::read(bytes, &options);
        let mut reading =
            reading.map_err(|error| Failure::in_file(&name_of(&self.file), &error))?;
        for other in &reading.alternatives {
            if let Some(note) = reading.notes.iter_mut().find(|note| **note == other.note) {
                *note = format!("{note} For that, add {}.", flag(&other.choice));
            }
        }
        let distances = [
            ("--metric", given.metric != Metric::default()),
            ("--standardize", given.standardize),
            ("--transpose", given.transpose),
        ];
        let format = reading.format;
        let unused =
            distances.iter().filter(|(_, is_given)| *is_given && format != Format::Features);
        reading.notes.extend(unused.map(|(flag, _)| {
            format!("{flag} has no effect on the format {format}. Choose another with --format.")
        }));
        let is_unscaled = reading.graph.table().is_some_and(|it| !it.metric.takes_scaling());
        if given.standardize && is_unscaled {
            reading
                .notes
                .push(format!("--standardize has no effect on {} distance.", given.metric.title()));
        }
        if let Some(note) = reading.notes.iter_mut().find(|it| it.ends_with("standardise them.")) {
            note.push_str(" For that, add --standardize.");
        }
        if reading.looks_like_similarity && !given.similarity {
            reading.notes.push("To convert similarities, add --similarity.".into());
        } else if may_mean_alike(&reading) {
            let hint = "Here an edge means that its ends are different. If it means alike, as in \
                        most networks, add --similarity.";
            reading.notes.push(hint.into());
        }
        Ok(reading)
    }
}

fn header(text: &str) -> std::result::Result<Header, &'static str> {
    match &*text.to_lowercase() {
        "yes" => Ok(Header::Yes),
        "no" => Ok(Header::No),
        row => row.parse().map(Header::Row).map_err(|_| "give yes, no or the number of a row"),
    }
}

fn ends(text: &str) -> std::result::Result<[String; 2], &'static str> {
    let names: Vec<_> = text.split(',').map(|name| name.trim().to_owned()).collect();
    names.try_into().map_err(|_| "give two columns, by name or by number, with a comma between")
}

/// The flag that makes a choice, as it would be typed.
fn flag(choice: &Choice) -> String {
    let (flag, value) = match choice {
        Choice::Format(format) => ("format", format.to_string()),
        Choice::Header(Header::Row(row)) => ("header", row.to_string()),
        Choice::Header(header) => {
            ("header", if *header == Header::No { "no" } else { "yes" }.into())
        }
        Choice::Label(name) => ("label-column", name.clone()),
        Choice::Feature(name) => ("feature", name.clone()),
        Choice::Class(name) => ("class", name.clone()),
        Choice::Weight(name) => ("weight", name.clone()),
        Choice::Ignore(name) => ("ignore", name.clone()),
        Choice::Ends(names) => ("ends", names.join(",")),
    };
    let is_plain = value.chars().all(|c| c.is_alphanumeric() || "_-.,".contains(c));
    if is_plain {
        format!("--{flag} {value}")
    } else {
        format!("--{flag} '{}'", value.replace('\'', r"'\''"))
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".into() } else { path.display().to_string() }
}

/// The whole file, unless it is past the limit. Its size is asked first, where it has one.
pub fn bytes_of(path: &Path) -> Result<Vec<u8>> {
    let name = name_of(path);
    let cannot_read = |error: io::Error| Failure::new(format!("cannot read {name}: {error}"));
    let (mut input, size): (Box<dyn Read>, _) = if is_standard_input(path) {
        (Box::new(io::stdin().lock()), 0)
    } else {
        let file = File::open(path).map_err(cannot_read)?;
        let size = file.metadata().map_err(cannot_read)?.len();
        (Box::new(file), size)
    };

    // Saved work has a limit of its own, and is known by how it begins.
    let mut bytes = Vec::new();
    input.by_ref().take(document::BEGINNING as u64).read_to_end(&mut bytes).map_err(cannot_read)?;
    let limit = if Document::begins(&bytes) { document::MAX_SAVED_BYTES } else { MAX_BYTES };

    if size <= limit as u64 {
        bytes.reserve_exact((size as usize).saturating_sub(bytes.len()));
        input.take(limit as u64).read_to_end(&mut bytes).map_err(cannot_read)?;
        if bytes.len() <= limit {
            return Ok(bytes);
        }
    }
    Err(Failure::new(format!(
        "{name}: The file holds more than the limit of {} MB. Use a part of the data.",
        limit / 1_000_000
    )))
}

/// The lines that open every report: how the file was understood.
pub fn describe(reading: &Reading, out: &mut dyn Write) -> io::Result<()> {
    let total = number(reading.graph.total_weight());
    field(out, "Read", format_args!("{}; total weight {total}", printable(&reading.summary)))?;
    if let Some(layout) = &reading.layout {
        field(out, "Layout", layout)?;
    }
    reading.notes.iter().try_for_each(|note| field(out, "Note", printable(note)))
}
