//! Rows as people jot them down, such as `A->B 3` or `A B: 3`, rewritten line for line as cells.

use crate::formats::read::cursor::lines;

const LINES_TRIED: usize = 50;
/// Longer ones first, since some hold others.
const ARROWS: [&str; 8] = ["<->", "-->", "->", "--", "↔", "→", "—", "–"];
/// What separates cells in text copied from a web page, typed in Chinese, or set in LaTeX.
const SEPARATORS: [&str; 4] = ["\u{a0}", "，", "\u{3000}", "&"];

/// Tab-separated text, if every line at the top is in one of these styles.
pub fn as_cells(text: &str) -> Option<String> {
    let top: Vec<_> = lines(text)
        .map(|(_, line)| line)
        .filter(|line| is_content(line))
        .take(LINES_TRIED)
        .collect();
    let rewritten = |row: &dyn Fn(&str) -> Option<String>| {
        let is_in_style = !top.is_empty() && top.iter().all(|line| row(line).is_some());
        let line =
            |line| row(line).filter(|_| is_content(line)).unwrap_or_else(|| line.into()) + "\n";
        is_in_style.then(|| text.lines().map(line).collect())
    };
    // A hyphen may be part of a name, so some name must turn up on both sides of one.
    let hyphenated: Vec<_> = top.iter().filter_map(|line| edge(line, &["-"])).collect();
    let is_shared = |name: &str| hyphenated.iter().any(|[_, b, _]| *b == name);
    let has_hyphens = hyphenated.iter().any(|[a, ..]| is_shared(a));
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
    if line.len() > 500
        || line.contains(['"', '\t', ',', ';', '{', '[', '<']) && !line.contains("<->")
    {
        return None;
    }
    let is_number = |(_, weight): &(&str, &str)| weight.trim().parse::<f64>().is_ok();
    let marked = line.rsplit_once([':', '=']).filter(is_number);
    let has_arrow = |(ends, _): &(&str, &str)| {
        arrows
            .iter()
            .any(|arrow| ends.trim_end().split_once(arrow).is_some_and(|e| !e.1.is_empty()))
    };
    let spaced = || line.rsplit_once(' ').filter(is_number).filter(has_arrow);
    let (ends, weight) = marked.or_else(spaced).unwrap_or((line, ""));
    let is_apart = |(ends, weight): (&str, &str)| ends.ends_with(' ') || weight.starts_with(' ');
    let words = || ends.trim().split_once(' ').filter(|_| marked.is_some_and(is_apart));
    let (arrow, (a, b)) =
        match arrows.iter().find_map(|&arrow| Some((arrow, ends.split_once(arrow)?))) {
            Some(found) => found,
            None => (" ", words()?),
        };
    let [a, b] = [a.trim(), b.trim()];
    // In `x-1 y-2`, the spaces separate and the hyphens do not.
    let is_tight = !ends.contains(&format!(" {arrow} "));
    let is_sound = |name: &str| {
        !(name.is_empty()
            || name.starts_with(['-', '>'])
            || name.contains(arrow)
            || is_tight && name.contains(' '))
    };
    (is_sound(a) && is_sound(b)).then_some([a, b, weight.trim()])
}

/// Clustal's `1: name 100.00 85.00`, without the row's number.
fn numbered_row(line: &str) -> Option<String> {
    let (_, row) =
        line.split_once(": ").filter(|(number, _)| number.trim().parse::<u32>().is_ok())?;
    let mut values = row.split_whitespace().map(|word| word.parse::<f64>().is_ok());
    let is_row = values.next() == Some(false) && values.clone().count() > 1 && values.all(|is| is);
    is_row.then(|| row.split_whitespace().collect::<Vec<_>>().join("\t"))
}

fn separated(line: &str, mark: &str) -> Option<String> {
    let row = line.trim_end().trim_end_matches("\\hline").trim_end().trim_end_matches("\\\\");
    let is_alone = if mark == "&" {
        row.contains(" & ") && !row.contains([',', ';', '\t', '"'])
    } else {
        !row.contains([' ', ',', ';', '\t', '"'])
    };
    (is_alone && row.contains(mark)).then(|| row.replace(mark, "\t"))
}
