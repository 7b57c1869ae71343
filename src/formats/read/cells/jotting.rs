//! Rows as people jot them down, such as `A->B 3` or `A B: 3`, rewritten line for line as cells.

use itertools::Itertools;

use crate::formats::read::cursor::lines;

const LINES_TRIED: usize = 50;
/// Longer ones first, since some hold others.
const ARROWS: [&str; 8] = ["<->", "-->", "->", "--", "↔", "→", "—", "–"];
/// What separates cells in text copied from a web page, typed in Chinese, or set in LaTeX.
const SEPARATORS: [&str; 4] = ["\u{a0}", "，", "\u{3000}", "&"];

/// Tab-separated text, if every line at the top is in one of these styles.
pub fn as_cells(text: &str) -> Option<String> {
    let top = lines(text).map(|line| line.1).filter(|line| is_content(line)).take(LINES_TRIED);
    let rewritten = |row: &dyn Fn(&str) -> Option<String>| {
        let line = |line| row(line).filter(|_| is_content(line)).unwrap_or_else(|| line.into());
        top.clone().all(|line| row(line).is_some()).then(|| text.lines().map(line).join("\n"))
    };
    // A hyphen may be part of a name, so some name must turn up on both sides of one.
    let hyphenated = top.clone().filter_map(|line| edge(line, &["-"])).collect_vec();
    let has_hyphens = hyphenated.iter().cartesian_product(&hyphenated).any(|(a, b)| a[0] == b[1]);
    let arrows: &[_] = if has_hyphens { &["-"] } else { &ARROWS };
    rewritten(&|line| edge(line, arrows).map(|cells| cells.join("\t")))
        .or_else(|| rewritten(&numbered_row))
        .or_else(|| SEPARATORS.iter().find_map(|mark| rewritten(&|line| separated(line, mark))))
}

fn is_content(line: &str) -> bool {
    !line.trim().is_empty() && !line.trim_start().starts_with(['#', '%'])
}

/// `A->B`, `New York - Boston: 3` or `A B = 3`, as two names and a weight.
fn edge<'a>(line: &'a str, arrows: &[&str]) -> Option<[&'a str; 3]> {
    let line = line.trim().trim_end_matches(';');
    let is_plain = !line.contains(['"', '\t', ',', ';', '{', '[', '<']) || line.contains("<->");
    (line.len() <= 500 && is_plain).then_some(())?;
    let is_number = |(_, weight): &(&str, &str)| weight.trim().parse::<f64>().is_ok();
    let split = |ends: &'a str| arrows.iter().find_map(|&it| Some((it, ends.split_once(it)?)));
    let has_arrow = |parts: &(&'a str, _)| split(parts.0.trim()).is_some_and(|e| !e.1.1.is_empty());
    let marked = line.rsplit_once([':', '=']).filter(is_number);
    let spaced = || line.rsplit_once(' ').filter(is_number).filter(has_arrow);
    let (ends, weight) = marked.or_else(spaced).unwrap_or((line, ""));
    let is_apart = marked.is_some() && (ends.ends_with(' ') || weight.starts_with(' '));
    let words = ends.trim().split_once(' ').filter(|_| is_apart).map(|words| (" ", words));
    let (arrow, (a, b)) = split(ends).or(words)?;
    // In `x-1 y-2`, the spaces separate and the hyphens do not.
    let is_tight = !(a.ends_with(' ') && b.starts_with(' '));
    let is_broken = |name: &str| name.contains(arrow) || (is_tight && name.contains(' '));
    let is_sound = |name: &str| name.starts_with(|c| c != '-' && c != '>') && !is_broken(name);
    (is_sound(a.trim()) && is_sound(b.trim())).then_some([a, b, weight].map(str::trim))
}

/// Clustal's `1: name 100.00 85.00`, without the row's number.
fn numbered_row(line: &str) -> Option<String> {
    let (_, row) = line.split_once(": ").filter(|parts| parts.0.trim().parse::<u32>().is_ok())?;
    let mut values = row.split_whitespace().map(|word| word.parse::<f64>().is_ok());
    let is_named = values.next() == Some(false) || row.trim().contains(" 100.00");
    let is_row = is_named && values.clone().count() > 1 && values.all(|is| is);
    is_row.then(|| row.split_whitespace().join("\t"))
}

fn separated(line: &str, mark: &str) -> Option<String> {
    let row = line.trim_end().trim_end_matches("\\hline").trim_end().trim_end_matches("\\\\");
    let is_used = if mark == "&" { row.contains(" & ") } else { !row.contains(' ') };
    (is_used && row.contains(mark) && !row.contains([',', ';', '\t', '"']))
        .then(|| row.replace(mark, "\t"))
}
