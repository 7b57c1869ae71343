//! UCINET's DL: `dl n=4 format=fullmatrix`, any labels, then `data:` and a matrix or lists.

use itertools::Itertools;

use super::cursor::{Cursor, Word};
use super::square::{self, Form};
use super::{Input, adjacency, numbered};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::formats::wording::quoted;

/// What stands before `data:`.
#[derive(Default)]
struct Head<'a> {
    n: Option<u64>,
    format: String,
    lacks_diagonal: bool,
    labels: Vec<&'a str>,
    /// The names stand among the data: before each row, and above the columns.
    embedded: [bool; 2],
}

pub fn recognises(input: &Input) -> bool {
    let mut words = Cursor::new(input.text).words(&[',', '=']).map(|(_, word)| word.to_lowercase());
    words.next().is_some_and(|word| word == "dl")
        && words.take(8).any(|word| matches!(&*word, "n" | "nr"))
        && input.lines().any(|(_, text)| text.to_lowercase().replace(' ', "").contains("data:"))
}

fn head<'a>(words: &mut (impl Iterator<Item = Word<'a>> + Clone)) -> Result<Head<'a>> {
    let mut head = Head::default();
    let mut owner = String::new();
    let mut takes_labels = false;
    while let Some((line, word)) = words.next() {
        let next = words.clone().next().map(|(_, next)| next.to_lowercase()).unwrap_or_default();
        let key = word.to_lowercase();
        match (&*key, &*next) {
            ("data:", _) | ("data", ":") => return Ok(head),
            ("labels", "embedded" | "embedded:") => {
                head.embedded[0] |= !owner.starts_with("col");
                head.embedded[1] |= owner != "row";
            }
            ("labels:" | "labels", _) => {
                takes_labels = head.labels.is_empty() && !matches!(&*owner, "level" | "matrix");
            }
            (":" | "embedded" | "embedded:", _)
            | ("row" | "col" | "column" | "level" | "matrix", "labels" | "labels:") => {}
            _ if takes_labels => head.labels.push(word),
            ("n" | "nr" | "nc", _) if head.n.is_none_or(|n| whole(&next) == Some(n)) => {
                head.n = whole(&next);
            }
            ("nr" | "nc" | "nm", _) if next != "1" => refuse!(at line, "this is not one square \
                matrix. Export one, with a row and a column for each vertex."),
            ("format", _) => head.format.clone_from(&next),
            ("diagonal", _) => head.lacks_diagonal = next.starts_with(['a', 'n']),
            _ => {}
        }
        owner = key;
    }
    refuse!("A DL file needs “data:” before its numbers.")
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut words = Cursor::new(input.text).words(&[',', '=']);
    let Head { n, format, lacks_diagonal, labels, embedded } = head(&mut words)?;
    let mut words = words.filter(|word| word.1 != ":");
    let mut draft = GraphDraft::new(input.options);
    let Some(n) = n else { refuse!(at 1, "count the vertices here: dl n=5") };
    let mut vertex = numbered::declare(&mut draft, n, 1, 1)?;
    let size = n as usize;
    if !labels.is_empty() {
        numbered::check_count(1, n, labels.len(), "labels")?;
        draft.labels = labels.iter().map(|&label| label.into()).collect();
    }
    if !["edgelist1", "edgelist", "el1", "nodelist1", "nodelist", "nl1"].contains(&&*format) {
        let (lower, upper) = match format.chars().next() {
            None | Some('f') => (true, true),
            Some(half @ ('l' | 'u')) => (half == 'l', half == 'u'),
            _ => refuse!(
                "The DL format {} cannot be read. Export a fullmatrix, an edgelist1 or a \
                nodelist1.",
                quoted(&format)
            ),
        };
        let form = Form { lower, diagonal: !lacks_diagonal, upper };
        // Not every writer puts the names above the columns too.
        if embedded[1] && (!embedded[0] || words.clone().count() > form.cells(size).count() + size)
        {
            (0..n as u32).zip(&mut words).for_each(|(vertex, word)| draft.rename(vertex, word.1));
        }
        return square::fill_rows(draft, form, embedded[0], words, 1);
    } else if embedded[0] {
        draft.labels = Vec::new();
        vertex = Box::new(GraphDraft::vertex);
        labels.iter().try_for_each(|label| draft.vertex(label, 1).map(drop))?;
    }
    for (line, row) in &words.chunk_by(|word| word.0) {
        let row = row.map(|(_, word)| word).collect_vec();
        if format.starts_with('e') && row.len() > 1 {
            let (ends, weight) = numbered::edge(&mut draft, row.into_iter(), line, &vertex)?;
            draft.edge(ends, weight, line)?;
        } else {
            adjacency::add(&mut draft, row.into_iter(), line, &vertex)?;
        }
    }
    // Vertices with no edge go unnamed where the names are embedded.
    draft.labels.extend((draft.labels.len() + 1..=size).map(|number| number.to_string()));
    Ok(draft)
}
