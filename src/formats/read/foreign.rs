//! Formats that are not read, but whose lines would pass for an edge list.

use super::{Input, adjacency, xml};
use crate::formats::{ReadError, Result};

/// How a file starts, in lower case and without spaces, and what it then is.
const SIGNATURES: &[(&str, &str)] = &[
    ("nodedef>", "a GDF file"),
    ("leda.graph", "a LEDA file"),
    ("*nodedata", "a VNA file"),
    ("(tlp\"", "a Tulip file"),
    ("#mega", "a MEGA file"),
    ("#atibble:", "a printed tibble, with rounded numbers"),
    ("{\\rtf", "a rich-text document"),
];

pub fn refuse(input: &Input) -> Result<()> {
    kind(input).map_or(Ok(()), |kind| {
        Err(ReadError::new(format!(
            "This is {kind}, which cannot be read. Export the data as CSV, or in a graph format \
             such as GraphML."
        )))
    })
}

fn kind(input: &Input) -> Option<&'static str> {
    let lines = input.lines().map(|(_, text)| text).filter(|text| !text.starts_with('%'));
    let top: Vec<_> = lines.take(12).collect();
    let start = top.iter().flat_map(|text| text.chars()).filter(|c| !matches!(c, ' ' | '\t'));
    let start = start.take(20).collect::<String>().to_lowercase();
    if let Some((_, kind)) = SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark)) {
        return Some(kind);
    }
    let has_line = |start: &str| top.iter().any(|text| text.starts_with(start));
    if has_line("DIMENSION") && has_line("EDGE_WEIGHT_TYPE") {
        return Some("a TSPLIB file");
    }
    if input.text.starts_with("% bip ") {
        return Some("a two-mode KONECT list, with the same numbers for two kinds of vertex");
    }
    let dots = |text: &&str| text.split_whitespace().any(|word| word == "...");
    if input.text.trim_end().ends_with(" columns]") && top.iter().any(dots) {
        return Some("a printed data frame with parts left out");
    }
    if adjacency::is_from_networkx(input) && top.iter().any(|text| text.ends_with('}')) {
        return Some("a multiline adjacency list");
    }
    if holds_sequences(&top) {
        return Some("a file of sequences rather than their distances");
    }
    // Its vertices are numbered and named above a lone `#`, and its edges follow.
    let starts_with = |at: usize, number| {
        top.get(at)
            .and_then(|text| text.split_once(' '))
            .is_some_and(|(first, name)| first == number && name.starts_with(char::is_alphabetic))
    };
    let lists_vertices =
        input.has_extension(&["tgf"]) || (starts_with(0, "1") && starts_with(1, "2"));
    if lists_vertices && input.text.contains("\n#\n") {
        return Some("a Trivial Graph Format file");
    }
    match xml::root(input.text).as_str() {
        "" | "graphml" | "gexf" => None,
        "html" => Some("a web page rather than the file that it shows"),
        "svg" => Some("a picture"),
        // `<a> <b>` is an edge between two names in brackets.
        _ => input.text.contains("</").then_some("XML, but neither GraphML nor GEXF"),
    }
}

/// FASTA, or a PHYLIP alignment: two counts, then a name and that many letters on each line.
fn holds_sequences(top: &[&str]) -> bool {
    let [first, second, ..] = top else { return false };
    let is_sequence =
        |word: &str| word.len() > 3 && word.bytes().all(|b| b.is_ascii_alphabetic() || b == b'-');
    let length = first.split_once([' ', '\t']).and_then(|(count, length)| {
        count.parse::<usize>().and(length.trim().parse::<usize>()).ok()
    });
    let last = second.split_whitespace().last().unwrap_or_default();
    (first.starts_with('>') && is_sequence(second))
        || (is_sequence(last)
            && length.is_some_and(|length| last.len() == length || last.len() == 10))
}
