//! NEXUS: blocks of commands that end in `;`. Its distances are a graph, and its trees are Newick.

use std::collections::BTreeMap;

use super::Input;
use super::cursor::Cursor;
use super::numbered::Numbered;
use super::square;
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::{ReadError, Result};

pub fn recognises(input: &Input) -> bool {
    is_nexus(input.text)
}

fn is_nexus(text: &str) -> bool {
    text.trim_start().get(..6).is_some_and(|start| start.eq_ignore_ascii_case("#nexus"))
}

/// The text with its `[comments]` blanked. A NUL, which no decoded text has, ends each command.
fn bare(text: &str) -> String {
    let (mut depth, mut is_quoted, mut last) = (0_usize, false, ' ');
    let shown = |c: char| {
        // An apostrophe inside a word opens nothing.
        is_quoted ^= c == '\'' && depth == 0 && (is_quoted || !last.is_alphanumeric());
        depth += usize::from(c == '[' && !is_quoted);
        let is_comment = depth > 0 && c != '\n';
        (depth, last) = (depth.saturating_sub(usize::from(c == ']')), c);
        match c {
            _ if is_comment => ' ',
            ';' if !is_quoted => '\0',
            _ => c,
        }
    };
    text.chars().map(shown).collect()
}

/// What follows the first command of this name in a block of this name.
fn command<'a>(bare: &'a str, block: &str, wanted: &str) -> Option<Cursor<'a>> {
    let (mut cursor, mut is_inside) = (Cursor::new(bare), false);
    cursor.take_while(|c| c != '#');
    cursor.take_while(|c| !c.is_whitespace());
    while !cursor.rest.is_empty() {
        cursor.take_while(|c| c.is_whitespace() || c == '\0');
        let (name, line) = (cursor.take_while(char::is_alphabetic), cursor.line);
        let rest = cursor.take_while(|c| c != '\0');
        if name.eq_ignore_ascii_case("begin") {
            is_inside = rest.trim().eq_ignore_ascii_case(block);
        } else if is_inside && name.eq_ignore_ascii_case(wanted) {
            return Some(Cursor { rest, line });
        }
    }
    None
}

pub fn has_distances(text: &str) -> bool {
    command(&bare(text), "distances", "matrix").is_some()
}

fn name(word: &str) -> String {
    word.replace("''", "'")
}

pub fn read(input: &Input) -> Result<Draft> {
    let text = bare(input.text);
    let words =
        |block, name| command(&text, block, name).into_iter().flat_map(|rest| rest.words(&['=']));
    let matrix = command(&text, "distances", "matrix").ok_or_else(|| {
        ReadError::new(
            "The NEXUS file has no DISTANCES block with a MATRIX. Compute the distances first.",
        )
    })?;
    let sizes = words("distances", "dimensions").chain(words("taxa", "dimensions"));
    let count = sizes.skip_while(|(_, word)| !word.eq_ignore_ascii_case("ntax")).nth(1);
    let (line, n) = count.and_then(|(line, word)| Some((line, whole(word)?))).ok_or_else(|| {
        ReadError::at(matrix.line, "the taxa are not counted. Add: DIMENSIONS NTAX=5;")
    })?;
    let mut draft = Draft::new(input.options);
    Numbered::declare(&mut draft, n, 1, line)?;
    for (vertex, (_, word)) in
        (0..n as u32).zip(words("distances", "taxlabels").chain(words("taxa", "taxlabels")))
    {
        draft.rename(vertex, word);
    }
    let format: String =
        words("distances", "format").map(|(_, word)| word.to_lowercase() + " ").collect();
    let is_off = |what| {
        [format!("no{what}"), format!("no {what}"), format!("{what} no ")]
            .iter()
            .any(|off| format.contains(off))
    };
    if format.contains("interleave") && !is_off("interleave") {
        return Err(ReadError::at(
            matrix.line,
            "the matrix is interleaved. Export it with each row whole.",
        ));
    }
    let (n, is_upper, is_whole) = (n as usize, format.contains("upper"), format.contains("both"));
    // `diagonal no labels` turns off the labels alone.
    let has_diagonal =
        !format.contains("nodiagonal") && (!is_off("diagonal") || format.contains("no labels"));
    let form = square::form(!is_upper && !is_whole, is_upper, has_diagonal);
    let lengths = (0..n).filter(|_| !is_off("labels")).map(|row| form(row, n).len());
    let values = square::named_rows(&mut draft, lengths, matrix.words(&[]));
    draft.labels = draft.labels.iter().map(|word| name(word)).collect();
    square::fill(&mut draft, square::cells(form, n), values, line).map(|()| draft)
}

/// If the text is NEXUS, its first tree as Newick, and the names of its numbered leaves.
pub fn tree(text: &str) -> Result<Option<(String, BTreeMap<String, String>)>> {
    if !is_nexus(text) {
        return Ok(None);
    }
    let text = bare(text);
    let tree = command(&text, "trees", "tree").or_else(|| command(&text, "trees", "utree"));
    let mut tree =
        tree.ok_or_else(|| ReadError::new("The NEXUS file has no TREES block with a TREE."))?;
    tree.take_while(|c| c != '(');
    let words = |block, wanted| {
        command(&text, block, wanted)
            .into_iter()
            .flat_map(|rest| rest.words(&[',']))
            .map(|(_, word)| name(word))
    };
    let taxa: Vec<_> = words("taxa", "taxlabels").collect();
    let mut names: BTreeMap<_, _> = (1..).map(|k: u32| k.to_string()).zip(taxa.clone()).collect();
    names.extend(taxa.into_iter().map(|taxon| (taxon.clone(), taxon)));
    let mut table = words("trees", "translate");
    names.extend(std::iter::from_fn(|| table.next().zip(table.next())));
    // Any later tree stays as a mark after this one, so that a note says it was left out.
    let more = if text.to_lowercase().matches("tree ").count() > 1 { "…" } else { "" };
    Ok(Some((format!("{}{};{more}", "\n".repeat(tree.line as usize - 1), tree.rest), names)))
}
