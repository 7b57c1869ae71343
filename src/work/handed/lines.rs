//! Finds the links in a pasted list, however mail and course sites have escaped and wrapped them.

use super::words::Words;
use crate::work::{Work, link};

/// In a link, these make the page run a method in place of the tree that the link holds.
const RERUNS: [&str; 5] = ["method=", "seed=", "gamma=", "r-star=", "finish="];
const SCHEMES: [&str; 3] = ["https://", "http://", "file://"];
/// What mail, Markdown and HTML do to a link, and how to undo it.
const ESCAPES: [(&str, &str); 11] = [
    ("\r\n", "\n"),
    ("\u{feff}", ""),
    ("&amp;", "&"),
    ("%23", "#"),
    ("%26", "&"),
    ("%3D", "="),
    ("%3d", "="),
    ("\\_", "_"),
    ("](", "] ("),
    ("<a href=", " "),
    ("</a>", " "),
];
/// Mail wraps at 60 to 78 columns, and no one-word name is half as long.
const SHORTEST_WRAPPED_LINE: usize = 30;

/// A link with the words beside it, or a line that has only words.
pub struct Line {
    /// From 1.
    pub number: usize,
    pub words: Words,
    /// What the link holds, if there is one.
    pub work: Option<Result<Work, String>>,
    /// Whether it starts a paragraph.
    pub follows_blank: bool,
}

pub fn read(list: &str) -> Vec<Line> {
    let list = ESCAPES.iter().fold(list.to_owned(), |list, (from, to)| list.replace(from, to));
    // A reply quotes each line with `>`.
    let texts: Vec<_> =
        list.split(['\n', '\r']).map(|text| text.trim_start_matches(['>', ' ']).trim()).collect();

    let mut lines = Vec::new();
    let mut next = 0;
    while let Some(text) = texts.get(next) {
        let follows_blank = next == 0 || texts[next - 1].is_empty();
        next += 1;
        let number = next;
        let mut push = |words, work| lines.push(Line { number, words, work, follows_blank });

        let (links, words) = split(text);
        if links.is_empty() && is_wrapped_line(text) {
            let cause = "This is part of a link, without its start.";
            push(Words::default(), Some(Err(cause.into())));
            next += leftovers(&texts[next - 1..]) - 1;
        } else if links.is_empty() && !words.is_empty() {
            push(words.clone(), None);
        }
        for link in links {
            let following = if text.ends_with(link) { &texts[next..] } else { &[] };
            let (work, wrapped_onto) = unwrap(link, following);
            push(words.clone(), Some(work));
            next += wrapped_onto;
        }
    }
    lines
}

/// A line's links, and its other words.
fn split(text: &str) -> (Vec<&str>, Words) {
    let mut links: Vec<&str> = Vec::new();
    let mut words = Vec::new();
    for token in text.split(|character| is_separator(character) || character == '|') {
        if !is_link(token) {
            words.push(token);
            continue;
        }
        // A name may touch its link, as in `Ann:https://…`.
        let start = SCHEMES.iter().filter_map(|scheme| token.find(scheme)).min().unwrap_or(0);
        let (before, link) = token.split_at(start);
        words.push(before);

        // Rich text gives a link twice: as it is shown, and as its target.
        links.retain(|earlier| packed(earlier) != packed(link));
        links.push(link);
    }
    (links, Words::new(&words))
}

/// A link's work, and how many of the following lines it was wrapped onto.
fn unwrap(link: &str, following: &[&str]) -> (Result<Work, String>, usize) {
    let open = |link: &str| link::unpack(packed(link)?);
    let mut outcome = open(link);
    if outcome.is_ok() {
        return (outcome, 0);
    }

    // Only the right number of lines passes the checksum.
    let mut joined = link.to_owned();
    let leftovers = leftovers(following);
    for (count, piece) in (1..).zip(following.iter().map_while(|line| piece(line))) {
        joined += piece;
        match open(&joined) {
            Ok(work) => return (Ok(work), count),
            Err(cause) if count <= leftovers => outcome = Err(cause),
            Err(_) => {}
        }
        if joined.len() > 2 * link::MAX_LINK {
            break;
        }
    }
    (outcome, leftovers)
}

/// How many of these lines are the rest of a link that does not open. No checksum can tell, so
/// they go by their looks: long lines, and then at most one short one.
fn leftovers(following: &[&str]) -> usize {
    let long = following.iter().take_while(|line| is_wrapped_line(line)).count();
    let (wrapped, rest) = following.split_at(long);
    let Some(tail) = rest.first().and_then(|line| piece(line)) else {
        return long;
    };

    // A few random characters may spell a word. So after a full line, a word is the link's end
    // too, unless it stands above the next link as its name.
    let is_full = wrapped.last().is_some_and(|last| last.len() >= wrapped[0].len());
    let next = rest[1..].iter().find(|line| !line.is_empty());
    let is_above_link = next.is_some_and(|line| is_link(line));
    long + usize::from(!reads_as_word(tail) || (is_full && !is_above_link))
}

/// The part of a link that a line may be, without the punctuation that ends the link.
fn piece(line: &str) -> Option<&str> {
    let piece = line.trim_end_matches(['>', ')', ']', '"', '.', ',', ';']);
    let is_in_address = |character| is_packed(character) || matches!(character, '&' | '=');
    (!piece.is_empty() && piece.chars().all(is_in_address)).then_some(piece)
}

fn is_wrapped_line(line: &str) -> bool {
    piece(line).is_some_and(|piece| piece.len() >= SHORTEST_WRAPPED_LINE && !reads_as_word(piece))
}

/// Whether it is spelled as a name or a student number is. Packed text seldom is.
fn reads_as_word(text: &str) -> bool {
    let is_lower = |character: char| character.is_ascii_lowercase();
    let is_name = |part: &str| {
        let part = part.strip_prefix("Mc").or(part.strip_prefix("Mac")).unwrap_or(part);
        let is_capital = part.starts_with(|first: char| first.is_ascii_uppercase());
        let rest = &part[usize::from(is_capital)..];
        let has_vowel = part.to_ascii_lowercase().contains(['a', 'e', 'i', 'o', 'u', 'y']);
        has_vowel && rest.chars().all(is_lower) && part.len() >= if is_capital { 2 } else { 3 }
    };
    let letters = text.trim_end_matches(|character: char| character.is_ascii_digit());
    let is_number = text.len() - letters.len() >= 3 && letters.len() <= 3;
    is_number || letters.split(['-', '_']).all(is_name)
}

/// The packed document in a link.
fn packed(link: &str) -> Result<&str, &'static str> {
    let parameters = || link.split(['#', '&']).skip(1);
    let document = parameters().filter_map(|parameter| parameter.strip_prefix("doc=")).last();
    let document = document.ok_or("The link holds no work. Copy it with Hand in or Share.")?;
    if parameters().any(|parameter| RERUNS.iter().any(|name| parameter.starts_with(name))) {
        return Err(
            "The link runs a method in place of its own tree. Open it, and copy it with Share.",
        );
    }
    Ok(document.split(|character| !is_packed(character)).next().unwrap_or_default())
}

pub fn is_link(word: &str) -> bool {
    let is_address = SCHEMES.iter().any(|scheme| word.contains(scheme));
    is_address || word.contains("#doc=") || word.contains("&doc=") || word.starts_with("#example=")
}

pub fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '"' | '<' | '>')
}

fn is_packed(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '_')
}
