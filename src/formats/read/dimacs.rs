//! DIMACS: comments `c`, a line `p edge n m`, then lines `e i j` or `a i j w` counted from 1.

use super::{Input, numbered};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::wording::quoted;

const COMMENTS: &str = "cC%#";

pub fn recognises(input: &Input) -> bool {
    input.statements(COMMENTS).next().is_some_and(|(_, text)| problem(text).is_some())
}

/// The kind of problem, and its numbers of vertices and edges.
fn problem(text: &str) -> Option<(&str, u64, u64)> {
    let words: Vec<_> = text.split_whitespace().take(5).collect();
    let ["p" | "P", kind, n, m] = words[..] else { return None };
    let is_word = kind.len() > 1 && kind.starts_with(char::is_alphabetic);
    is_word.then_some((kind, n.parse().ok()?, m.parse().ok()?))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut lines = input.statements(COMMENTS);
    let mut draft = GraphDraft::new(input.options);
    let (header, text) = lines.next().unwrap_or((1, ""));
    let Some((_, n, m)) = problem(text).filter(|(kind, ..)| !kind.ends_with("cnf")) else {
        refuse!(at header, "a DIMACS graph, unlike a formula, starts like this: p edge 5 7");
    };
    // Many files give each edge in both directions.
    numbered::check_claim(n, m / 2, header)?;
    let vertex = numbered::declare(&mut draft, n, 1, header)?;
    let mut edges = 0;
    for (line, text) in lines {
        let words = match text.split_once([' ', '\t']) {
            Some(("e" | "a" | "E" | "A", edge)) => edge.split_ascii_whitespace(),
            Some(("n" | "v" | "d" | "x", _)) => {
                draft.notes.resize(1, "Left out the lines that describe vertices.".into());
                continue;
            }
            _ if text.starts_with(|c: char| c.is_ascii_digit()) => text.split_ascii_whitespace(),
            _ => refuse!(at line, "{} is no DIMACS line. An edge starts with “e”, and a comment \
                with “c”.", quoted(text)),
        };
        let (ends, weight) = numbered::edge(&mut draft, words, line, &vertex)?;
        draft.edge(ends, weight, line)?;
        edges += 1;
    }
    // Some count both directions of an edge that they give once.
    if edges < m && 2 * edges != m {
        numbered::check_count(header, m, edges as usize, "edges")?;
    } else if edges != m {
        draft.note(format!("Line {header} declares {m} edges, and the file has {edges}."));
    }
    Ok(draft)
}
