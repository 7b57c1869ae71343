//! Work as people hand it over: a saved file, a link, or a pasted list of links with names.

use super::document::Document;
use super::{Work, link};

/// In a link, these make the page run a method in place of the tree that the link holds.
const RERUNS: [&str; 5] = ["method=", "seed=", "gamma=", "r-star=", "finish="];

/// One link of a list, or a line that has none.
pub(super) struct Entry {
    /// From 1.
    pub line: usize,
    /// The line's other words.
    pub name: String,
    pub work: Result<Work, String>,
}

/// Whether some bytes are meant as saved work or as one link, even if damaged.
pub fn is_meant(bytes: &[u8]) -> bool {
    let is_one_link = |text: &str| {
        let text = text.trim_start_matches('\u{feff}').trim();
        is_link(text) && !text.contains(is_separator)
    };
    Document::is_meant(bytes) || std::str::from_utf8(bytes).is_ok_and(is_one_link)
}

/// The work in a saved file or a link.
///
/// # Errors
/// It is neither, or is damaged.
pub fn open(bytes: &[u8]) -> Result<Work, String> {
    if Document::is_meant(bytes) {
        return Document::from_json(bytes)?.into_work();
    }
    let mut entries = entries(&String::from_utf8_lossy(bytes)).into_iter();
    match (entries.next(), entries.next()) {
        (Some(only), None) => only.work,
        _ => Err("This is neither work saved by Peelcut nor one link to it.".into()),
    }
}

pub(super) fn entries(list: &str) -> Vec<Entry> {
    // Mail and course sites escape a link, or wrap it in one of their own.
    let escapes =
        [("&amp;", "&"), ("%23", "#"), ("%26", "&"), ("%3D", "="), ("%3d", "="), ("\u{feff}", "")];
    let list =
        escapes.iter().fold(list.replace("\r\n", "\n"), |list, (from, to)| list.replace(from, to));
    let lines: Vec<_> = list.split(['\n', '\r']).map(str::trim).collect();
    let mut entries = Vec::new();
    let mut line = 0;
    while let Some(text) = lines.get(line) {
        line += 1;
        let words = text.split(is_separator).filter(|word| word.contains(char::is_alphanumeric));
        let (links, others): (Vec<_>, Vec<_>) = words.partition(|word| is_link(word));
        let name = others.join(" ").trim_end_matches([':', '-', ' ']).to_owned();
        if links.is_empty() && !name.is_empty() {
            entries.push(Entry { line, name, work: Err("There is no link on this line.".into()) });
            continue;
        }
        let mut continued = 0;
        for link in links {
            let following = if text.ends_with(link) { &lines[line..] } else { &[] };
            let work;
            (work, continued) = unwrapped(link, following);
            entries.push(Entry { line, name: name.clone(), work });
        }
        line += continued;
    }
    entries
}

/// A link's work, and how many of the following lines it was wrapped onto. Only the right number
/// passes the checksum.
fn unwrapped(link: &str, following: &[&str]) -> (Result<Work, String>, usize) {
    let mut packed = match packed(link) {
        Ok(packed) => packed.to_owned(),
        Err(cause) => return (Err(cause.into()), 0),
    };
    let unaided = link::unpack(&packed);
    let pieces =
        following.iter().take_while(|line| !line.is_empty() && line.chars().all(is_packed));
    for (count, piece) in (1..).zip(pieces).filter(|_| unaided.is_err()) {
        packed += piece;
        match link::unpack(&packed) {
            Ok(work) => return (Ok(work), count),
            Err(_) if packed.len() > link::MAX_LINK => break,
            Err(_) => {}
        }
    }
    (unaided, 0)
}

fn packed(link: &str) -> Result<&str, &'static str> {
    let parameters = || link.split(['#', '&']).skip(1);
    let document = parameters().filter_map(|parameter| parameter.strip_prefix("doc=")).last();
    let document = document.ok_or("The link holds no work. Copy it with Hand in or Share.")?;
    if parameters().any(|parameter| RERUNS.iter().any(|name| parameter.starts_with(name))) {
        return Err(
            "The link runs a method in place of its own tree. Open it, and copy it with Share.",
        );
    }
    Ok(document.split(|c| !is_packed(c)).next().unwrap_or_default())
}

fn is_link(word: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|scheme| word.contains(scheme));
    is_address || word.contains("#doc=") || word.contains("&doc=") || word.starts_with("#example=")
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '"' | '<' | '>')
}

fn is_packed(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '_')
}
