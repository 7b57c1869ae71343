//! The readers. Bytes are unpacked and decoded here once, and each format sees only text.
//!
//! A format is a module with `recognises` and `read`, and a line each in the register in
//! `format.rs` and in the order in `detect.rs`.

/// Returns a refusal, which starts with its line if one is given: `refuse!(at line, "…")`.
macro_rules! refuse {
    (at $line:expr, $($cause:tt)+) => {
        return Err($crate::formats::ReadError::at($line, format_args!($($cause)+)))
    };
    ($($text:tt)+) => { return Err($crate::formats::ReadError::new(format!($($text)+))) };
}

mod adjacency;
mod archive;
mod assemble;
mod cells;
mod condensed;
mod cursor;
mod decode;
mod detect;
mod dimacs;
mod dot;
mod foreign;
mod gexf;
mod gml;
mod graphml;
mod gset;
mod json;
mod layout;
mod matrix_market;
mod network;
mod nexus;
mod numbered;
mod pajek;
mod phylip;
mod sif;
mod square;
mod table;
mod tables;
mod tree;
mod ucinet;
mod xml;

use std::cell::OnceCell;

pub use tree::{looks_like_tree, read_tree};

use super::draft::GraphDraft;
use super::format::register;
use super::wording::{quoted, shortened};
use super::{ColumnRole, Format, MAX_BYTES, ReadError, ReadOptions, Reading, Remedy, Result};
use cells::{Cells, npy, workbook};
use cursor::Word;
use layout::preview::with_faulty_row;
use table::Table;

const PREVIEW_LINES: usize = 10;
const PREVIEW_LINE: usize = 80;
/// How deep the brackets or elements of a graph file may nest.
const MAX_NESTING: usize = 100;

/// The two functions that a format provides: `recognises` and `read`.
type Reader = (fn(&Input) -> bool, fn(&Input) -> Result<GraphDraft>);

macro_rules! readers {
    ($($variant:ident $name:literal $title:literal $module:ident,)*) => {
        fn reader(format: Format) -> Reader {
            match format { $(Format::$variant => ($module::recognises, $module::read)),* }
        }
    };
}

register!(readers);

/// Text whose lines end in `\n`, and what the user said about it.
pub(super) struct Input<'a> {
    text: &'a str,
    options: &'a ReadOptions,
    table: OnceCell<Result<Table<'a>>>,
}

impl<'a> Input<'a> {
    fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        Self { text, options, table: OnceCell::new() }
    }

    /// The text as rows of cells, which several formats ask for in turn.
    fn table(&self) -> Result<&Table<'a>> {
        self.table.get_or_init(|| Table::new(self.text)).as_ref().map_err(Clone::clone)
    }

    /// The lines that are not blank, trimmed and numbered from 1.
    fn lines(&self) -> impl Iterator<Item = Word<'a>> + Clone + use<'a> {
        let lines = cursor::lines(self.text).map(|(line, text)| (line, cursor::trimmed(text)));
        lines.filter(|(_, text)| !text.is_empty())
    }

    /// Those that start with none of these marks of a comment.
    fn statements(&self, marks: &'static str) -> impl Iterator<Item = Word<'a>> + Clone + use<'a> {
        self.lines().filter(|(_, text)| !marks.as_bytes().contains(&text.as_bytes()[0]))
    }

    fn has_extension(&self, extensions: &[&str]) -> bool {
        let name = self.options.file_name.as_deref().unwrap_or_default().to_lowercase();
        name.rsplit_once('.').is_some_and(|(_, extension)| extensions.contains(&extension))
    }
}

/// Reads a graph from the bytes of a file, deciding its format and encoding by content.
///
/// ```
/// let reading = peelcut::read(b"from,to,km\nOslo,Bergen,305\n", &Default::default())?;
/// assert_eq!(reading.graph.labels(), ["Oslo", "Bergen"]);
/// assert_eq!(reading.summary, "Edge list with 2 vertices and 1 edge");
/// # Ok::<(), peelcut::ReadError>(())
/// ```
///
/// # Errors
/// The file is malformed, has a weight that is not allowed, or is past a limit.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let mut notes = Vec::new();
    let mut options = options.clone();
    let bytes = archive::unpacked(within_limit(bytes)?, &mut options.file_name, &mut notes)?;
    let mut reading = match (workbook::read(&bytes, &options)?, npy::cells(&bytes)?) {
        (Some(reading), _) => reading,
        (_, Some(cells)) => read_cells(&cells, &options)?,
        _ => detect::in_text(decode::text(&bytes, &mut notes)?.trim_end_matches('\n'), &options)?,
    };
    if options.sheet.is_some() && reading.sheets.is_empty() {
        notes.push("The file is no workbook: it has no sheets.".into());
    }
    reading.notes.splice(0..0, notes);
    reading.notes.extend(reading.alternatives.iter().map(|other| other.note.clone()));
    Ok(reading)
}

fn too_deep(line: u32) -> ReadError {
    ReadError::at(line, "this is nested deeper than the limit of 100 levels. Flatten the graph.")
}

fn within_limit(bytes: &[u8]) -> Result<&[u8]> {
    if bytes.len() > MAX_BYTES { Err(too_large()) } else { Ok(bytes) }
}

fn too_large() -> ReadError {
    ReadError::new("The file holds more than the limit of 100 MB. Use a part of the data.")
}

/// Reads cells that were written out one row a line, and speaks of rows instead of lines.
fn read_cells(cells: &Cells, stated: &ReadOptions) -> Result<Reading> {
    let reword = |text: &str| text.replace("Line ", "Row ").replace("on line ", "in row ");
    // What the file declares holds unless the user says otherwise.
    let is_open = |&kind: &Format| kind == Format::Matrix || stated.implied_format().is_none();
    let format = stated.format.or(cells.kind.filter(is_open));
    let options = ReadOptions { format, header: stated.header.or(cells.header), ..stated.clone() };
    let input = Input { table: Table::of_cells(cells).into(), ..Input::new(&cells.text, &options) };
    let reading = detect::in_cells(&input, stated).map_err(|error| error.reworded(reword))?;
    Ok(Reading { notes: reading.notes.iter().map(|note| reword(note)).collect(), ..reading })
}

fn read_as(format: Format, input: &Input, stated: &ReadOptions) -> Result<Reading> {
    if input.lines().next().is_none() {
        refuse!("The file is empty. It needs a line of two names and a weight, like: A B 3");
    }
    let (recognises, read) = reader(format);
    let mut draft = read(input).map_err(|error| match &error.preview {
        None if stated.format.is_some() && !recognises(input) => error.cured_by(Remedy::Format),
        _ => with_faulty_row(error, input),
    })?;
    if draft.layout.is_none() {
        refuse_columns(format, stated)?;
        let rows = input.lines().map(|(line, text)| (line, vec![shortened(text, PREVIEW_LINE)]));
        draft.preview.rows = rows.take(PREVIEW_LINES).collect();
    }
    if draft.labels.len() < 2 {
        let found = if draft.labels.is_empty() { "no vertices" } else { "only one vertex" };
        let advice = "If it holds more, choose another format.";
        draft.note(format!("The file gave {found}, so there is nothing to cluster. {advice}"));
    }
    draft.alternatives.retain(|other| other.choice.is_open(input.options));
    let format = draft.layout.as_ref().map_or(format, |layout| layout.kind);
    let preview = draft.preview.clone();
    draft.finish(format).map_err(|error| with_faulty_row(error.showing(&preview), input))
}

/// What the user says about rows and columns cannot be obeyed in a file that has none.
fn refuse_columns(format: Format, options: &ReadOptions) -> Result<()> {
    use Format::{Dot, Gexf, Gml, GraphMl, Json};
    let has_attributes = matches!(format, GraphMl | Gexf | Gml | Dot | Json);
    let is_attribute = |role| matches!(role, ColumnRole::Weight | ColumnRole::Ignored);
    let lacks = match options.roles().find(|&(_, role)| !(has_attributes && is_attribute(role))) {
        Some((name, _)) => &format!("column {}", quoted(name)),
        None if options.header.is_some() => "header to set",
        None if options.sample.is_some() => "rows to sample",
        None => return Ok(()),
    };
    let cause = format!("The format {format} has no {lacks}. If it is a table, say which kind.");
    Err(ReadError::new(cause).cured_by(Remedy::Format))
}
