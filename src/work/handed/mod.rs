//! Work as people hand it over: a saved file, a link, or a pasted list of links with names.

mod lines;
mod names;
mod words;

pub(super) use self::names::Entry;
use super::Work;
use super::document::Document;

/// Whether some bytes are meant as saved work or as one link, even if damaged.
pub fn is_meant(bytes: &[u8]) -> bool {
    let is_one_link = |text: &str| {
        let text = text.trim_start_matches('\u{feff}').trim();
        lines::is_link(text) && !text.contains(lines::is_separator)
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

/// One entry for each link of a list, and for each line that belongs to no link.
pub(super) fn entries(list: &str) -> Vec<Entry> {
    names::entries(lines::read(list))
}
