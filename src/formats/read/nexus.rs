//! NEXUS: blocks of commands that end in `;`. Its distances are a graph, and its trees are Newick.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::cursor::Cursor;
use super::square::{self, Form};
use super::{Input, numbered};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::model::graph::MAX_VERTICES;

pub fn recognises(input: &Input) -> bool {
    is_nexus(input.text)
}

fn is_nexus(text: &str) -> bool {
    text.trim_start().get(..6).is_some_and(|start| start.eq_ignore_ascii_case("#nexus"))
}

/// The text with its `[comments]` blanked. A NUL, which no decoded text has, ends each command.
fn bare(text: &str) -> String {
    let mut depth = 0_usize;
    let mut is_quoted = false;
    let mut last = ' ';
    let shown = |c: char| {
        // An apostrophe inside a word opens nothing.
        is_quoted ^= c == '\'' && depth == 0 && (is_quoted || !last.is_alphanumeric());
        depth += usize::from(c == '[' && !is_quoted);
        let is_comment = depth > 0 && c != '\n';
        depth = depth.saturating_sub(usize::from(c == ']'));
        last = c;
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
    let mut cursor = Cursor::new(bare);
    let mut is_inside = false;
    cursor.take_while(|c| c != '#');
    cursor.take_while(|c| !c.is_whitespace());
    while !cursor.rest.is_empty() {
        cursor.take_while(|c| c.is_whitespace() || c == '\0');
        let name = cursor.take_while(char::is_alphabetic);
        let line = cursor.line;
        let rest = cursor.take_while(|c| c != '\0');
        if name.eq_ignore_ascii_case("begin") {
            is_inside = rest.trim().eq_ignore_ascii_case(block);
        } else if is_inside && name.eq_ignore_ascii_case(wanted) {
            return Some(Cursor { rest, line });
        }
    }
    None
}

fn words(bare: &str, block: &str, name: &str) -> Vec<(u32, String)> {
    let words = command(bare, block, name).into_iter().flat_map(|rest| rest.words(&['=', ',']));
    words.take(3 * MAX_VERTICES).map(|(line, word)| (line, word.replace("''", "'"))).collect()
}

pub fn has_only_trees(text: &str) -> bool {
    is_nexus(text) && command(&bare(text), "distances", "matrix").is_none() && tree(text).is_ok()
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let text = bare(input.text);
    let mut draft = GraphDraft::new(input.options);
    let either =
        |name| words(&text, "distances", name).into_iter().chain(words(&text, "taxa", name));
    let Some(matrix) = command(&text, "distances", "matrix") else {
        refuse!(
            "The NEXUS file has no DISTANCES block with a MATRIX. Compute the distances first."
        );
    };
    let count = either("dimensions").skip_while(|it| !it.1.eq_ignore_ascii_case("ntax")).nth(1);
    let Some((line, n)) = count.and_then(|(line, word)| Some((line, whole(&word)?))) else {
        refuse!(at matrix.line, "the taxa are not counted. Add: DIMENSIONS NTAX=5;");
    };
    drop(numbered::declare(&mut draft, n, 1, line)?);
    (0..n as u32).zip(either("taxlabels")).for_each(|(vertex, name)| draft.rename(vertex, &name.1));
    let format = command(&text, "distances", "format").map_or("", |rest| rest.rest).to_lowercase();
    // A setting is turned off by `nolabels`, `no labels` or `labels=no`.
    let format =
        format.split('=').map(str::trim).join("=").replace("=no", "=off").replace("no ", "no");
    let is_off = |it| format.contains(&format!("no{it}")) || format.contains(&format!("{it}=off"));
    if format.contains("interleave") && !is_off("interleave") {
        refuse!(at matrix.line, "the matrix is interleaved. Export it with each row whole.");
    }
    let lower = !format.contains("upper");
    let diagonal = !is_off("diagonal");
    let form = Form { lower, diagonal, upper: !lower || format.contains("both") };
    square::fill_rows(draft, form, !is_off("labels"), matrix.words(&[]), line)
}

/// If the text is NEXUS, its first tree as Newick, and the names of its numbered leaves.
pub fn tree(text: &str) -> Result<Option<(String, BTreeMap<String, String>)>> {
    let Some(text) = is_nexus(text).then(|| bare(text)) else { return Ok(None) };
    let tree = command(&text, "trees", "tree").or_else(|| command(&text, "trees", "utree"));
    let Some(mut tree) = tree else { refuse!("The NEXUS file has no TREES block with a TREE.") };
    tree.take_while(|c| c != '(');
    let words = |block, name| words(&text, block, name).into_iter().map(|(_, word)| word);
    let taxa = words("taxa", "taxlabels");
    let by_number = (1..).map(|number: u32| number.to_string()).zip(taxa.clone());
    let names = by_number.chain(taxa.clone().zip(taxa)).chain(words("trees", "translate").tuples());
    // Any later tree stays as a mark after this one, so that a note says it was left out.
    let more = if text.to_lowercase().matches("tree ").count() > 1 { "…" } else { "" };
    let newick = format!("{}{};{more}", "\n".repeat(tree.line as usize - 1), tree.rest);
    Ok(Some((newick, names.collect())))
}
