//! DIMACS: comments `c`, a line `p edge n m`, then lines `e i j` or `a i j w` counted from 1.

use super::Input;
use super::numbered::{Numbered, check_claim, cut_short};
use crate::formats::draft::Draft;
use crate::formats::wording::quoted;
use crate::formats::{ReadError, Remedy, Result};

pub fn recognises(input: &Input) -> bool {
    statements(input).next().is_some_and(|(_, text)| problem(text).is_some())
}

fn statements<'a>(input: &Input<'a>) -> impl Iterator<Item = (u32, &'a str)> + use<'a> {
    input.lines().filter(|(_, text)| !text.starts_with(['c', 'C', '%', '#']))
}

/// The kind of problem, and its numbers of vertices and edges.
fn problem(text: &str) -> Option<(&str, u64, u64)> {
    let words: Vec<_> = text.split_whitespace().take(5).collect();
    let ["p" | "P", kind, n, m] = words[..] else { return None };
    let is_word = kind.len() > 1 && kind.starts_with(char::is_alphabetic);
    is_word.then_some((kind, n.parse().ok()?, m.parse().ok()?))
}

pub fn read(input: &Input) -> Result<Draft> {
    let mut lines = statements(input);
    let (header, text) = lines.next().unwrap_or((1, ""));
    let (kind, n, m) = problem(text).ok_or_else(|| {
        let cause = "a DIMACS file starts with its numbers of vertices and edges: p edge 5 7";
        ReadError::at(header, cause).cured_by(Remedy::Format)
    })?;
    if kind.ends_with("cnf") {
        return Err(ReadError::at(header, "this is a formula. A graph starts with “p edge”."));
    }
    // Many files give each edge in both directions.
    check_claim(n, m / 2, header)?;
    let mut draft = Draft::new(input.options);
    let vertices = Numbered::declare(&mut draft, n, 1, header)?;
    let (mut edges, mut has_others) = (0, false);
    for (line, text) in lines {
        let edge = match text.split_once([' ', '\t']) {
            Some(("e" | "a" | "E" | "A", edge)) => edge,
            Some(("n" | "v" | "d" | "x", _)) => {
                has_others = true;
                continue;
            }
            _ if text.starts_with(|c: char| c.is_ascii_digit()) => text,
            _ => {
                let cause = "is no DIMACS line. An edge starts with “e”, and a comment with “c”.";
                return Err(ReadError::at(line, format!("{} {cause}", quoted(text))));
            }
        };
        let (ends, weight) = vertices.edge(&draft, edge, line)?;
        draft.edge(ends, weight, line)?;
        edges += 1;
    }
    // Some count both directions of an edge that they give once.
    if edges < m && 2 * edges != m {
        return Err(cut_short(header, m, edges, "edges"));
    }
    if edges != m {
        draft.notes.push(format!("Line {header} declares {m} edges, and the file has {edges}."));
    }
    if has_others {
        draft.notes.push("Left out the lines that describe vertices.".into());
    }
    Ok(draft)
}
