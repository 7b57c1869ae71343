//! Pajek: `*Vertices n` and their names, then sections of edges, lists or a matrix.

use std::collections::BTreeMap;

use super::Input;
use super::numbered::{Numbered, cut_short};
use super::square;
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::wording::quoted;
use crate::formats::{ReadError, Result};

/// Words that start the drawing instructions after a vertex or an edge.
const STYLES: &str = "ellipse box diamond triangle cross empty house man woman ic bc bw lc la lr \
                      lp lphi fos font phi r q s s_size x_fact y_fact shape url c p w a ap l h1 h2 \
                      a1 a2 k1 k2";

type Line<'a> = (u32, &'a str);

/// Lines of title may come before the first section.
const MOST_TITLES: usize = 5;

pub fn recognises(input: &Input) -> bool {
    let counts = |text: &str| {
        section(text).is_some_and(|name| name == "vertices")
            && words(text).any(|w| whole(w).is_some())
    };
    let mut top = statements(input).take(MOST_TITLES + 2).map(|(_, text)| text);
    top.any(counts)
        || statements(input)
            .next()
            .and_then(|(_, text)| section(text))
            .is_some_and(|name| name == "network")
}

fn statements<'a>(input: &Input<'a>) -> impl Iterator<Item = Line<'a>> + use<'a> {
    input.lines().filter(|(_, text)| !text.starts_with(['%', '#']) && !text.starts_with("/*"))
}

fn section(text: &str) -> Option<String> {
    let name = text.strip_prefix('*')?.trim_start().chars().take(20);
    Some(name.take_while(char::is_ascii_alphabetic).collect::<String>().to_lowercase())
}

/// The words of a line, with a phrase in quotes as one.
fn words(mut rest: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        rest = rest.trim_ascii_start();
        let word;
        (word, rest) = match rest.strip_prefix('"') {
            Some(inside) => {
                let closes =
                    |&at: &usize| inside[at + 1..].bytes().next().is_none_or(|b| b <= b' ');
                let end = inside.match_indices('"').map(|(at, _)| at).find(closes);
                end.map_or((inside, ""), |at| (&inside[..at], &inside[at + 1..]))
            }
            None if rest.is_empty() => return None,
            None => rest.split_once([' ', '\t']).unwrap_or((rest, "")),
        };
        Some(word)
    })
}

/// A drawing instruction, or a time interval such as `[1-5]`.
fn is_style(word: &str) -> bool {
    word.starts_with('[') || STYLES.split(' ').any(|style| word.eq_ignore_ascii_case(style))
}

pub fn read(input: &Input) -> Result<Draft> {
    // A project may start with partitions and vectors, which count their vertices too.
    let sections = || statements(input).filter_map(|(line, text)| Some((line, section(text)?)));
    let first = sections().next().filter(|(_, name)| name == "vertices");
    let start = first.or_else(|| {
        sections().skip_while(|(_, name)| name != "network").find(|(_, name)| name != "network")
    });
    let mut lines = statements(input)
        .skip_while(|line| start.as_ref().is_some_and(|start| line.0 < start.0))
        .peekable();
    let (header, text) = lines.next().unwrap_or((1, ""));
    let mut sizes = words(text).filter_map(whole);
    let n = sizes.next().filter(|_| section(text).is_some_and(|name| name == "vertices"));
    let n = n.ok_or_else(|| ReadError::at(header, "the vertices are counted here: *Vertices 5"))?;
    let first_mode = sizes.next().filter(|size| (1..n).contains(size)).map(|size| size as u32);
    let starts_at_zero = lines.peek().is_some_and(|line| words(line.1).next() == Some("0"));
    let mut draft = Draft::new(input.options);
    let vertices = Numbered::declare(&mut draft, n, (!starts_at_zero).into(), header)?;
    if statements(input).take_while(|line| line.0 < header).any(|(_, text)| section(text).is_none())
    {
        draft.note(format!(
            "Left out what comes before the network, which starts on line {header}."
        ));
    }
    let is_content = |line: &Line| !line.1.starts_with('*');
    while let Some(line) = lines.next_if(is_content) {
        describe_vertex(&mut draft, vertices, line)?;
    }
    let by_name: BTreeMap<_, _> = draft.labels.iter().cloned().zip(0..).collect();
    let end = |word: Option<&str>, line| {
        let word = word.unwrap_or_default();
        vertices.vertex(word, line).or_else(|error| by_name.get(word).copied().ok_or(error))
    };
    while let Some((start, heading)) = lines.next() {
        let content = std::iter::from_fn(|| lines.next_if(is_content));
        match section(heading).as_deref() {
            Some("edges" | "arcs") => {
                for (line, text) in content {
                    let mut words = words(text);
                    let ends = [end(words.next(), line)?, end(words.next(), line)?];
                    let is_weight = |word: &&str| word.parse::<f64>().is_ok() || !is_style(word);
                    draft.edge_as_text(ends, words.next().filter(is_weight), line)?;
                }
            }
            Some("edgeslist" | "arcslist") => {
                for (line, text) in content {
                    let mut ends = words(text).map(|w| end(Some(w.trim_start_matches('-')), line));
                    let Some(from) = ends.next().transpose()? else { continue };
                    ends.try_for_each(|to| draft.edge([from, to?], 1.0, line))?;
                }
            }
            Some("matrix") => read_matrix(&mut draft, content, first_mode, start)?,
            Some("network" | "partition" | "vector" | "permutation" | "cluster" | "hierarchy") => {
                draft.notes.push(format!("Left out what follows the network, from line {start}."));
                break;
            }
            _ => {
                let cause = "is no section that can be read. Use *Edges, *Arcs or *Matrix.";
                return Err(ReadError::at(start, format!("{} {cause}", quoted(heading))));
            }
        }
    }
    Ok(draft)
}

/// A number, a name, and perhaps a position.
fn describe_vertex(draft: &mut Draft, vertices: Numbered, (line, text): Line) -> Result<()> {
    let mut words = words(text).peekable();
    let number = words.next().unwrap_or_default();
    let vertex = vertices.vertex(number, line)?;
    let mut name = words.next().unwrap_or_default().replace("&#34;", "\"").replace("\\\"", "\"");
    let is_quoted = text.contains('"');
    while let Some(word) =
        words.next_if(|w| !is_quoted && w.parse::<f64>().is_err() && !is_style(w))
    {
        name.extend([" ", word]);
    }
    draft.rename(vertex, &name);
    let [x, y] = [(); 2].map(|()| words.next().and_then(|word| word.parse().ok()));
    draft.locate(vertex, x, y);
    Ok(())
}

/// In a two-mode network the rows are the first vertices, and the columns are the others.
fn read_matrix<'a>(
    draft: &mut Draft,
    lines: impl Iterator<Item = Line<'a>>,
    first_mode: Option<u32>,
    header: u32,
) -> Result<()> {
    let n = draft.labels.len();
    let mut values = lines.flat_map(|(line, text)| words(text).map(move |word| (line, word)));
    let Some(first) = first_mode else {
        return square::fill(draft, square::cells(square::FORMS[0], n), values, header);
    };
    let mut cells = (0..first).flat_map(|row| (first..n as u32).map(move |column| [row, column]));
    let (declared, mut found) = (u64::from(first) * u64::from(n as u32 - first), 0);
    values.try_for_each(|(line, text)| {
        found += 1;
        let ends = cells.next().filter(|_| text != "0");
        ends.map_or(Ok(()), |ends| draft.edge_as_text(ends, Some(text), line))
    })?;
    if found == declared { Ok(()) } else { Err(cut_short(header, declared, found, "values")) }
}
