//! Cytoscape's SIF: a vertex, the kind of its edges, and the vertices that they lead to.

use super::{Input, adjacency};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;

/// The kinds in Cytoscape's manual, its default, and other usual ones.
const KINDS: &str = "pp,pd,pr,rc,cr,gl,pm,mp,interacts with,interacts,activates,inhibits,binds";

pub fn recognises(input: &Input) -> bool {
    let top: Vec<Vec<_>> = rows(input).take(100).map(|row| row.1.take(5).collect()).collect();
    let edges = || top.iter().filter(|words| words.len() > 1);
    // With a fraction after each edge, it is an edge list with weights.
    let is_weight = |word: &str| word.contains('.') && word.parse::<f64>().is_ok();
    let is_known = |words: &Vec<&str>| {
        words.len() > 2
            && KINDS.split(',').any(|kind| kind == words[1])
            && words[2].parse::<f64>().is_ok() == words[0].parse::<f64>().is_ok()
    };
    (input.has_extension(&["sif"]) || edges().all(is_known))
        && edges().any(|words| words.len() > 2)
        && !edges().any(|words| words.len() == 4 && is_weight(words[3]))
}

/// If there are tabs, only they separate.
fn rows<'a>(
    input: &Input<'a>,
) -> impl Iterator<Item = (u32, impl Iterator<Item = &'a str> + Clone)> {
    let has_tabs = input.lines().take(100).any(|(_, text)| text.contains('\t'));
    let separator = move |c: char| c == '\t' || (!has_tabs && c.is_whitespace());
    let words = move |text: &'a str| text.split(separator).map(str::trim).filter(|w| !w.is_empty());
    input.statements("#").map(move |(line, text)| (line, words(text)))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut draft = GraphDraft::new(input.options);
    for (line, words) in rows(input) {
        if words.clone().take(3).count() == 2 {
            refuse!(at line, "a SIF line has a name alone, or a name, a kind of edge and targets.");
        }
        adjacency::add(
            &mut draft,
            words.clone().take(1).chain(words.skip(2)),
            line,
            &GraphDraft::vertex,
        )?;
    }
    Ok(draft)
}
