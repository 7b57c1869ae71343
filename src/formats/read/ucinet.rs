//! UCINET's DL: `dl n=4 format=fullmatrix`, any labels, then `data:` and a matrix or lists.

use super::Input;
use super::cursor::Cursor;
use super::numbered::{Numbered, cut_short};
use super::square;
use crate::formats::draft::{Draft, check_size};
use crate::formats::number::whole;
use crate::formats::wording::quoted;
use crate::formats::{ReadError, Result};

type Word<'a> = (u32, &'a str);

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
    let (mut head, mut owner, mut takes_labels) = (Head::default(), String::new(), false);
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
            ("nr" | "nc" | "nm", _) if next != "1" => {
                let cause = "this is not one square matrix. Export one, with a row and a column \
                             for each vertex.";
                return Err(ReadError::at(line, cause));
            }
            ("format", _) => head.format.clone_from(&next),
            ("diagonal", _) => head.lacks_diagonal = next.starts_with(['a', 'n']),
            _ => {}
        }
        owner = key;
    }
    Err(ReadError::new("A DL file needs “data:” before its numbers."))
}

pub fn read(input: &Input) -> Result<Draft> {
    let mut words = Cursor::new(input.text).words(&[',', '=']);
    let head = head(&mut words)?;
    let mut words = words.skip_while(|(_, word)| *word == ":").peekable();
    let n = head.n.ok_or_else(|| ReadError::at(1, "the vertices are counted here: dl n=5"))?;
    let (size, mut draft) = (check_size(n, 1)?, Draft::new(input.options));
    if !head.labels.is_empty() && head.labels.len() != size {
        return Err(cut_short(1, n, head.labels.len() as u64, "labels"));
    }
    let is_list = matches!(
        &*head.format,
        "edgelist1" | "edgelist" | "el1" | "nodelist1" | "nodelist" | "nl1"
    );
    let numbered = (!(is_list && head.embedded[0]))
        .then(|| Numbered::declare(&mut draft, n, 1, 1))
        .transpose()?;
    for (vertex, label) in (0..).zip(&head.labels) {
        match numbered {
            Some(_) => draft.rename(vertex, label),
            None => drop(draft.vertex(label, 1)?),
        }
    }
    while is_list && let Some((line, first)) = words.next() {
        let mut rest =
            std::iter::from_fn(|| words.next_if(|word| word.0 == line).map(|word| word.1));
        let vertex = |draft: &mut Draft, word| {
            numbered.map_or_else(|| draft.vertex(word, line), |all| all.vertex(word, line))
        };
        let from = vertex(&mut draft, first)?;
        while let Some(word) = rest.next() {
            let ends = [from, vertex(&mut draft, word)?];
            let weight = if head.format.starts_with('e') { rest.next() } else { None };
            draft.edge_as_text(ends, weight, line)?;
            if let Some(extra) = weight.and_then(|_| rest.next()) {
                return Err(ReadError::at(
                    line,
                    format!("{} follows two vertices and a weight. Remove it.", quoted(extra)),
                ));
            }
        }
    }
    if is_list {
        // Vertices with no edge go unnamed where the names are embedded.
        (draft.labels.len()..size)
            .try_for_each(|k| draft.add_vertex((k + 1).to_string(), 1).map(drop))?;
        return Ok(draft);
    }
    let (is_lower, is_upper) = (head.format.starts_with('l'), head.format.starts_with('u'));
    if !(is_lower || is_upper || head.format.is_empty() || head.format.starts_with('f')) {
        let cause = "cannot be read. Export a fullmatrix, an edgelist1 or a nodelist1.";
        return Err(ReadError::new(format!("The DL format {} {cause}", quoted(&head.format))));
    }
    let form = square::form(is_lower, is_upper, !head.lacks_diagonal);
    let cells =
        square::cells(form, size).filter(|[row, column]| row != column || !head.lacks_diagonal);
    // Not every writer puts the names above the columns too.
    let is_headed = head.embedded[1]
        && (!head.embedded[0] || words.clone().count() > cells.clone().count() + size);
    for (vertex, (_, name)) in (0..n as u32).filter(|_| is_headed).zip(&mut words) {
        draft.rename(vertex, name);
    }
    let lacks = |row| usize::from(head.lacks_diagonal && form(row, size).contains(&row));
    let lengths =
        (0..size).filter(|_| head.embedded[0]).map(|row| form(row, size).len() - lacks(row));
    let values = square::named_rows(&mut draft, lengths, words);
    square::fill(&mut draft, cells, values, 1).map(|()| draft)
}
