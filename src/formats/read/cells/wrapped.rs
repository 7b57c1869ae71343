//! A wide table as R and pandas print it: in blocks of columns, each with all the rows' names.

use crate::formats::read::cursor;
use crate::model::graph::MAX_VERTICES;

/// The blocks side by side, if the text is in such blocks.
pub fn joined(text: &str) -> Option<String> {
    // A web page lines its columns up with no-break spaces.
    let top = &text[cursor::empty_lines(text)..];
    let is_from_web = top.starts_with([' ', '\u{a0}'])
        && top.lines().next().is_some_and(|header| header.contains('\u{a0}'));
    let text = if is_from_web { &text.replace('\u{a0}', " ") } else { text };
    let is_printed =
        |line: &&str| !line.is_empty() && !line.starts_with("> ") && !line.ends_with(" columns]");
    let mut lines = cursor::lines(text)
        .map(|(_, line)| line.trim_end().trim_end_matches(" \\").trim_end())
        .filter(is_printed);
    let header = lines.next().filter(|header| header.starts_with("  "))?;
    let name = |line: &'_ str| line.split_whitespace().next().map(str::to_owned);
    let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
    // The next header is indented past the names, and the first name follows it again.
    let first = lines.clone().next()?;
    let is_next =
        |(above, row): (&str, &str)| indent(above) > indent(first) + 1 && name(row) == name(first);
    let height =
        1 + lines.clone().zip(lines.clone().skip(1)).take(MAX_VERTICES).position(is_next)?;
    let lines: Vec<_> = [header].into_iter().chain(lines).collect();
    let blocks = lines.chunks(height);
    let cut = |line: &'_ str, at| line.char_indices().nth(at).map_or(line.len(), |(end, _)| end);
    let are_names = |&width: &usize| {
        lines.iter().zip(lines[..height].iter().cycle()).all(|(line, first)| {
            let (name, rest) = line.split_at(cut(line, width));
            name.trim() == first[..cut(first, width)].trim()
                && rest.chars().next().is_none_or(|c| c == ' ')
        })
    };
    let room = blocks.clone().map(|block| indent(block[0])).min()?.min(200);
    let width =
        (indent(first) + 1..room).rev().find(are_names).filter(|_| lines.len() % height == 0)?;
    let mut rows = vec![String::new(); height];
    for (index, block) in blocks.enumerate() {
        // Each block's header is as long as its longest row, and is at most a screen wide.
        let (skip, length) =
            (if index == 0 { 0 } else { width }, block[0].chars().count().min(250));
        for (row, line) in rows.iter_mut().zip(block) {
            let part = &line[cut(line, skip)..];
            row.push_str(part);
            row.extend(std::iter::repeat_n(
                ' ',
                length.saturating_sub(skip + part.chars().count()),
            ));
        }
    }
    Some(rows.join("\n"))
}

#[cfg(test)]
mod tests {
    use super::joined;

    #[test]
    fn a_no_break_space_anywhere_in_the_header_is_a_space() {
        let text =
            "      one  two\nred   1.5  2.5\nblue  3.5  4.5\n      six\nred   5.5\nblue  6.5\n";
        let clean = joined(text).unwrap();
        assert_eq!(clean.lines().count(), 3);
        for at in [0, 3, 9, 10] {
            let copied = [&text[..at], "\u{a0}", &text[at + 1..]].concat();
            assert_eq!(joined(&copied).as_ref(), Some(&clean), "{at}");
        }
    }
}
