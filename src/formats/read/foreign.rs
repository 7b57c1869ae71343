//! Formats that are not read, but whose lines would pass for an edge list.

use itertools::Itertools;

use super::{Input, adjacency, xml};
use crate::formats::Result;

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
    let start = input.text.trim_start();
    let is_xml = ["<?xml", "<graphml", "<gexf"].iter().any(|tag| start.starts_with(tag));
    if is_xml && xml::root(start).is_empty() {
        refuse!(at 1, "the XML is cut short or broken before its first element ends. Check that \
            the file is whole.");
    }
    let Some(kind) = kind(input) else { return Ok(()) };
    refuse!(
        "This is {kind}, which cannot be read. Export the data as CSV, or in a graph format \
        such as GraphML."
    )
}

fn kind(input: &Input) -> Option<&'static str> {
    let top: Vec<_> = input.statements("%").map(|(_, text)| text).take(12).collect();
    let start = top.iter().flat_map(|text| text.chars()).filter(|c| !matches!(c, ' ' | '\t'));
    let start = start.take(20).collect::<String>().to_lowercase();
    let has_line = |start: &str| top.iter().any(|text| text.starts_with(start));
    let has_dots = top.iter().any(|text| text.split_whitespace().any(|word| word == "..."));
    // TGF's vertices are numbered and named above a lone `#`, and its edges follow.
    let is_named = |(text, number): (&&str, _)| {
        text.strip_prefix(number).is_some_and(|name: &str| name.starts_with(char::is_alphabetic))
    };
    let may_be_tgf = input.has_extension(&["tgf"]) || top.iter().zip(["1 ", "2 "]).all(is_named);
    let is_tagged = start.starts_with('<') && input.text.trim_end().ends_with('>');
    Some(match xml::root(input.text).as_str() {
        "graphml" | "gexf" => return None,
        "html" => "a web page rather than the file that it shows",
        "svg" => "a picture",
        // `<a> <b>` is an edge between two names in brackets.
        _ if is_tagged && input.text.contains("</") => "XML of an unknown kind",
        _ if has_line("DIMENSION") && has_line("EDGE_WEIGHT_TYPE") => "a TSPLIB file",
        _ if has_dots && input.text.trim_end().ends_with(" columns]") => {
            "a printout with parts left out"
        }
        _ if adjacency::is_from_networkx(input) && top.iter().any(|text| text.ends_with('}')) => {
            "a multiline adjacency list"
        }
        _ if holds_sequences(&top) => "a file of sequences rather than their distances",
        _ if may_be_tgf && input.text.contains("\n#\n") => "a Trivial Graph Format file",
        _ => SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark))?.1,
    })
}

/// FASTA, or a PHYLIP alignment: two counts, then a name and that many letters on each line.
fn holds_sequences(top: &[&str]) -> bool {
    let [first, second, ..] = top else { return false };
    let is_sequence =
        |it: &str| it.len() > 3 && it.bytes().all(|b| b.is_ascii_alphabetic() || b == b'-');
    let sizes = first.split_whitespace().map(|word| word.parse::<usize>().ok()).collect_tuple();
    let last = second.split_whitespace().last().unwrap_or_default();
    let is_counted =
        matches!(sizes, Some((Some(_), Some(it))) if it == last.len() || last.len() == 10);
    (first.starts_with('>') && is_sequence(second)) || (is_counted && is_sequence(last))
}
