//! Adjacency lists: a vertex and then its neighbours on each line, like `A: B C`.

use itertools::Itertools;

use super::Input;
use super::numbered::Find;
use crate::formats::Result;
use crate::formats::draft::GraphDraft;

const LINES_TRIED: usize = 100;

/// Without colons the lines look like edges, so only the file's name or its stamp can tell.
pub fn recognises(input: &Input) -> bool {
    let lists = input.statements("#").take(LINES_TRIED).map(|(_, text)| text.split_once(':'));
    let lists: Vec<_> = lists.collect::<Option<_>>().unwrap_or_default();
    let is_head = |name: &str| lists.iter().any(|(head, _)| head.trim() == name);
    // `A: 0 1.5 1.5` is a row of a matrix, and `x:1 x:2` is an edge.
    let is_list = |(head, rest): &(&str, &str)| {
        !rest.contains(':') && names(rest).take(LINES_TRIED).chain([head.trim()]).all_unique()
    };
    let recurs = || lists.iter().any(|(_, rest)| names(rest).take(LINES_TRIED).any(is_head));
    is_from_networkx(input) || (recurs() && lists.iter().all(is_list))
}

/// networkx stamps its adjacency lists with the time, and its edge lists with nothing.
pub fn is_from_networkx(input: &Input) -> bool {
    let is_stamped = input.lines().take(2).any(|(_, text)| text.starts_with("# GMT "));
    is_stamped || input.has_extension(&["adjlist"])
}

fn names(text: &str) -> impl Iterator<Item = &str> {
    let separator = [',', ';', '\t'].into_iter().find(|&mark| text.contains(mark)).unwrap_or(' ');
    let names = text.split(separator).map(|name| name.trim_matches([' ', '"', '[', ']', '{', '}']));
    names.filter(|name| !name.is_empty())
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let mut draft = GraphDraft::new(input.options);
    for (line, text) in input.statements("#") {
        let (head, rest) = text.split_once(':').unwrap_or(("", text));
        let head = Some(head.trim_matches([' ', '\t', '"'])).filter(|head| !head.is_empty());
        add(&mut draft, head.into_iter().chain(names(rest)), line, &GraphDraft::vertex)?;
    }
    Ok(draft)
}

/// Joins the first of these to each of the others.
pub fn add<'a>(
    draft: &mut GraphDraft,
    mut words: impl Iterator<Item = &'a str>,
    line: u32,
    vertex: &Find,
) -> Result<()> {
    let Some(first) = words.next() else { return Ok(()) };
    let from = vertex(draft, first, line)?;
    words
        .try_for_each(|to| vertex(draft, to, line).and_then(|to| draft.edge([from, to], 1.0, line)))
}
