//! Says whose each link is, from the words around it and the name that was typed into it.

use super::lines::Line;
use super::words::Words;
use crate::work::Work;

/// One link of a list, or a line that belongs to none.
pub struct Entry {
    /// From 1.
    pub line: usize,
    pub name: String,
    /// A sentence that gives the other name, if the list and the link disagree.
    pub doubt: Option<String>,
    pub work: Result<Work, String>,
}

/// A line that says something, with what the courtesies before it have shown.
struct Item {
    line: Line,
    /// Whether a closing such as "Best regards" comes just before it.
    is_signature: bool,
    /// The line above or below a link that has been taken as its name.
    label: Option<Words>,
    /// Whether it has become a neighbour's label.
    is_taken: bool,
}

pub fn entries(lines: Vec<Line>) -> Vec<Entry> {
    let mut items = without_courtesies(lines);

    // A name on a line of its own stands above its link, unless the list shows that it is below.
    let are_names_below =
        items.chunks(2).all(|pair| matches!(pair, [a, b] if a.wants_label() && !b.is_link()));
    for index in 0..items.len() {
        if let Some(owner) = owner(&items, index, are_names_below) {
            let words = items[index].line.words.clone();
            items[index].is_taken = true;
            items[owner].label.get_or_insert(words);
        }
    }

    items.into_iter().filter(|item| !item.is_taken).map(Item::into_entry).collect()
}

fn without_courtesies(lines: Vec<Line>) -> Vec<Item> {
    let mut items = Vec::new();
    let mut is_signature = false;
    for line in lines {
        if line.work.is_none() && line.words.is_courtesy() {
            is_signature = line.words.is_closing();
        } else {
            items.push(Item { line, is_signature, label: None, is_taken: false });
            is_signature = false;
        }
    }
    items
}

/// The link that a line of words belongs to, if any.
fn owner(items: &[Item], index: usize, are_names_below: bool) -> Option<usize> {
    let item = Some(&items[index]).filter(|item| !item.is_link())?;
    let next = items.get(index + 1);
    let below = next.filter(|next| next.wants_label());
    let above = items[..index].last().filter(|above| above.is_link());

    let belongs_above = above.is_some_and(|above| {
        let words = &item.line.words;
        let ends_paragraph =
            !item.line.follows_blank && next.is_some_and(|next| next.line.follows_blank);
        let is_repeated = words.is_name()
            && words.agree_with(above.typed_name())
            && below.is_none_or(|below| {
                !below.typed_name().is_empty() && !words.agree_with(below.typed_name())
            });
        let is_wanted = above.wants_label() && (are_names_below || ends_paragraph);
        is_wanted || is_repeated || item.is_signature
    });
    if belongs_above { Some(index - 1) } else { below.map(|_| index + 1) }
}

impl Item {
    fn is_link(&self) -> bool {
        self.line.work.is_some()
    }

    /// Whether it is a link that the list has not named yet.
    fn wants_label(&self) -> bool {
        let words = &self.line.words;
        self.is_link() && self.label.is_none() && (words.is_empty() || words.is_courtesy())
    }

    /// The name that the student typed before handing in, or nothing.
    fn typed_name(&self) -> &str {
        let work = self.line.work.as_ref().and_then(|work| work.as_ref().ok());
        work.and_then(|work| work.about.exercise.as_ref()).map_or("", |own| own.student.trim())
    }

    fn into_entry(self) -> Entry {
        let typed = self.typed_name().to_owned();
        let listed = self.label.as_ref().unwrap_or(&self.line.words);

        // A name beside a link is surely meant for it, as in a class list. Any other words may
        // be a message, or a neighbour's name, so what the student typed counts for more.
        let is_listed_first = typed.is_empty() || self.line.words.is_name();
        // A line that was taken as a label has no row of its own, so its words must not be lost.
        let is_worth_noting = self.label.is_some() || listed.may_be_name();
        let is_doubtful = is_worth_noting && !typed.is_empty() && !listed.agree_with(&typed);
        let (name, doubt) = if is_listed_first {
            (listed.text(), format!("The student typed the name “{typed}”."))
        } else {
            (typed, format!("The list has “{}” with this link.", listed.text()))
        };

        Entry {
            line: self.line.number,
            name,
            doubt: is_doubtful.then_some(doubt),
            work: self.line.work.unwrap_or_else(|| Err("There is no link on this line.".into())),
        }
    }
}
