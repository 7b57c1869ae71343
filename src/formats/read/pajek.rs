//! Pajek: `*Vertices n` and their names, then sections of edges, lists or a matrix.

use std::collections::BTreeMap;

use itertools::{Either, Itertools};

use super::cursor::{Cursor, Word};
use super::numbered::{self, Find};
use super::table::headings::is_among;
use super::{Input, adjacency, square};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::formats::wording::quoted;

/// Words that start the drawing instructions after a vertex or an edge.
const STYLES: &str = "ellipse box diamond triangle cross empty house man woman ic bc bw lc la lr \
                      lp lphi fos font phi r q s s_size x_fact y_fact shape url c p w a ap l h1 h2 \
                      a1 a2 k1 k2";
/// Lines of title may come before the first section.
const MOST_TITLES: usize = 5;

pub fn recognises(input: &Input) -> bool {
    let mut top = statements(input).take(MOST_TITLES + 2).map(|(_, text)| text);
    top.clone().next().is_some_and(|text| section(text) == "network")
        || top.any(|text| section(text) == "vertices" && words(text).any(|w| whole(w).is_some()))
}

fn statements<'a>(input: &Input<'a>) -> impl Iterator<Item = Word<'a>> + Clone + use<'a> {
    input.statements("%#").filter(|(_, text)| !text.starts_with("/*"))
}

/// The name of the section that a line starts, or nothing.
fn section(text: &str) -> String {
    let name = text.strip_prefix('*').unwrap_or_default().trim_start().chars().take(20);
    name.take_while(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase()).collect()
}

/// Most lines have no quotes, and are split more quickly.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let quoted = || Either::Left(Cursor::new(text).words(&[]).map(|(_, word)| word));
    if text.contains('"') { quoted() } else { Either::Right(text.split_ascii_whitespace()) }
}

/// A drawing instruction, or a time interval such as `[1-5]`.
fn is_style(word: &str) -> bool {
    word.starts_with('[') || (word.starts_with(char::is_alphabetic) && is_among(STYLES, word))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let all = statements(input);
    let mut draft = GraphDraft::new(input.options);
    // A project may start with partitions and vectors, which count their vertices too.
    let sections = all.clone().filter(|(_, text)| text.starts_with('*'));
    let mut sections = [(0, "*network")].into_iter().chain(sections).tuple_windows();
    let starts = |(above, line): &(Word, Word)| {
        section(above.1) == "network" && section(line.1) == "vertices"
    };
    let (header, text) = sections.find(starts).map_or((1, ""), |(_, line)| line);
    let mut sizes = words(text).filter_map(whole);
    let Some(n) = sizes.next() else { refuse!(at header, "count the vertices here: *Vertices 5") };
    let first_mode = sizes.next().filter(|size| (1..n).contains(size)).map(|size| size as u32);
    if all.clone().take_while(|line| line.0 < header).any(|(_, text)| !text.starts_with('*')) {
        draft.note(format!("Left out what comes before the network, on line {header}."));
    }
    let mut lines = all.skip_while(|line| line.0 <= header).peekable();
    let starts_at_zero = lines.peek().is_some_and(|line| words(line.1).next() == Some("0"));
    let by_number = numbered::declare(&mut draft, n, (!starts_at_zero).into(), header)?;
    let is_content = |line: &Word| !line.1.starts_with('*');
    lines.peeking_take_while(is_content).try_for_each(|it| describe(&mut draft, &by_number, it))?;
    let by_name: BTreeMap<_, _> = draft.labels.iter().cloned().zip(0..).collect();
    let vertex = move |draft: &mut GraphDraft, word: &str, line| {
        by_number(draft, word, line).or_else(|error| by_name.get(word).copied().ok_or(error))
    };
    while let Some((start, heading)) = lines.next() {
        let mut content = lines.peeking_take_while(is_content);
        match section(heading).as_str() {
            "edges" | "arcs" => content.try_for_each(|(line, text)| {
                let words = (0..3).zip(words(text)).filter(|&(at, word)| at < 2 || !is_style(word));
                let (ends, weight) = numbered::edge(&mut draft, words.map(|w| w.1), line, &vertex)?;
                draft.edge(ends, weight, line)
            })?,
            "edgeslist" | "arcslist" => content.try_for_each(|(line, text)| {
                let ends = words(text).map(|word| word.trim_start_matches('-'));
                adjacency::add(&mut draft, ends, line, &vertex)
            })?,
            "matrix" => {
                // In a two-mode network, the rows and the columns are different vertices.
                let rows = 0..first_mode.unwrap_or(n as u32);
                let n = n as u32;
                let cells = rows.cartesian_product(first_mode.unwrap_or(0)..n).map(Into::into);
                let values = content.flat_map(|(line, text)| words(text).map(move |w| (line, w)));
                draft = square::fill(draft, cells, values, start)?;
            }
            "network" | "partition" | "vector" | "permutation" | "cluster" | "hierarchy" => {
                draft.note(format!("Left out what follows the network, from line {start}."));
                break;
            }
            _ => refuse!(at start, "{} is no section that can be read. Use *Edges, *Arcs or \
                *Matrix.", quoted(heading)),
        }
    }
    Ok(draft)
}

/// A vertex's number, its name, and perhaps its position.
fn describe(draft: &mut GraphDraft, by_number: &Find, (line, text): Word) -> Result<()> {
    let mut words = words(text).peekable();
    let vertex = by_number(draft, words.next().unwrap_or_default(), line)?;
    let goes_on =
        |word: &&str| !text.contains('"') && word.parse::<f64>().is_err() && !is_style(word);
    let name = words.next().into_iter().chain(words.peeking_take_while(goes_on)).join(" ");
    draft.rename(vertex, &name.replace("&#34;", "\"").replace("\\\"", "\""));
    let [x, y] = [(); 2].map(|()| words.next().and_then(|word| word.parse().ok()));
    draft.locate(vertex, x, y);
    Ok(())
}
