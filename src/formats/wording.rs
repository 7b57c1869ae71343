//! Pieces of notes and messages.

const LONGEST_QUOTE: usize = 40;
const LONGEST_LIST: usize = 6;

/// At most `limit` characters on one line, with nothing that a terminal would obey.
pub fn shortened(text: &str, limit: usize) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut short: String = characters.by_ref().take(limit).collect();
    if characters.next().is_some() {
        short.pop();
        short.push('…');
    }
    short
}

pub fn quoted(text: &str) -> String {
    format!("“{}”", shortened(text, LONGEST_QUOTE))
}

/// The first few names, and how many more there are.
pub fn listed(names: &[impl AsRef<str>]) -> String {
    let first = || names.iter().take(LONGEST_LIST).map(AsRef::as_ref);
    // Names that differ only near their ends, such as paths, must not be shortened into one.
    let is_mistakable = |a: &str| first().any(|b| a != b && quoted(a) == quoted(b));
    let limit = if first().any(is_mistakable) { 10 * LONGEST_QUOTE } else { LONGEST_QUOTE };
    let mut shown: Vec<_> = first().map(|name| format!("“{}”", shortened(name, limit))).collect();
    if names.len() > LONGEST_LIST {
        shown.push(format!("{} more", names.len() - LONGEST_LIST));
    }
    match shown.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => shown.concat(),
    }
}

/// "1 edge", "2 edges", "3 vertices".
pub fn counted(count: usize, noun: &str) -> String {
    match (count, noun) {
        (1, _) => format!("1 {noun}"),
        (_, "vertex") => format!("{count} vertices"),
        (_, "leaf") => format!("{count} leaves"),
        _ => format!("{count} {noun}s"),
    }
}

/// Whether a text reads like a title or a footnote rather than like a name.
pub fn is_sentence(text: &str) -> bool {
    let words = text.split_whitespace().count();
    let is_marked = text.contains(": ") || text.starts_with(['*', '(', '©', '†']);
    words > 3 || (words > 1 && is_marked) || (words > 2 && text.ends_with('.'))
}
