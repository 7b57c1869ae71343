//! What is stored about a piece, and the rule that keeps one version from replacing another.
//!
//! Users' browsers hold these as JSON, so a field is never renamed.

use peelcut_engine::{Author, Work};
use serde::{Deserialize, Serialize};

use super::thumbnail::thumbnail;

/// Names a version: the key of the slot that it was made in, and that slot's count.
pub type Stamp = (u32, u32);

/// All that the list of pieces needs, so that listing them reads no document.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Card {
    pub id: u32,
    pub stamp: Stamp,
    /// The document's title, and the name that the user gave it instead, if any.
    pub title: String,
    pub name: String,
    pub vertices: u32,
    pub edges: u32,
    pub own_splits: bool,
    /// When it was last changed, in milliseconds since 1970.
    pub saved: f64,
    pub step: u32,
    pub thumbnail: [String; 3],
    /// Where its edges are, if they are stored apart from the document.
    pub edges_key: Option<u32>,
    pub deleted: bool,
    /// The `localStorage` key under which it was found damaged, if it was.
    pub damaged: String,
}

/// A version that is on its way into storage.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub card: Card,
    /// The stored version that it was made from. If that is its own, the user has only looked.
    pub base: Stamp,
    /// Packed as in a link, or empty if only the step is new.
    pub document: String,
}

/// What to do with a draft.
#[derive(Debug, PartialEq)]
pub enum Verdict {
    /// Store it under this card.
    Write(Box<Card>),
    /// Storage already holds something later.
    Skip,
    /// It would replace a version that its maker never saw, so it needs a piece of its own.
    Fork,
}

impl Card {
    pub fn of(work: &Work) -> Self {
        Self {
            title: work.about.title.clone(),
            vertices: work.graph.n() as u32,
            edges: work.graph.network().edges().len() as u32,
            own_splits: work.author == Author::User,
            step: work.step as u32,
            thumbnail: thumbnail(work),
            ..Self::default()
        }
    }

    pub fn label(&self) -> &str {
        if self.name.is_empty() { &self.title } else { &self.name }
    }
}

impl Draft {
    pub fn is_change(&self) -> bool {
        self.base != self.card.stamp
    }

    /// Where it goes in a conflict. Storing it twice therefore makes one piece.
    pub fn fork_id(&self) -> u32 {
        let (key, count) = self.card.stamp;
        digest(&[&self.card.id.to_le_bytes(), &key.to_le_bytes(), &count.to_le_bytes()])
    }

    /// Compares it with the card that is stored under its id.
    pub fn judge(&self, stored: Option<Card>) -> Verdict {
        let new = self.card.clone();
        let card = match stored {
            Some(old) if old.stamp == new.stamp && self.document.is_empty() => {
                Card { step: new.step, ..old }
            }
            Some(old) if old.stamp == new.stamp => {
                Card { name: old.name, saved: old.saved, deleted: old.deleted, ..new }
            }
            _ if !self.is_change() => return Verdict::Skip,
            None => new,
            Some(old) => {
                // A slot's versions follow one another, even if it never heard that one was stored.
                let is_own = old.stamp.0 == new.stamp.0;
                if is_own && old.stamp.1 > new.stamp.1 {
                    return Verdict::Skip;
                }
                if old.deleted || !(is_own || old.stamp == self.base) {
                    return Verdict::Fork;
                }
                Card { name: old.name, ..new }
            }
        };
        Verdict::Write(Box::new(card))
    }
}

/// FNV-1a.
pub fn digest(parts: &[&[u8]]) -> u32 {
    let mix = |hash: u32, byte: &u8| (hash ^ u32::from(*byte)).wrapping_mul(0x0100_0193);
    parts.iter().fold(0x811c_9dc5, |hash, part| part.iter().fold(hash, mix))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn card(stamp: Stamp) -> Card {
        Card { stamp, ..Card::default() }
    }

    fn draft(stamp: Stamp, base: Stamp) -> Draft {
        Draft { card: Card { step: 3, ..card(stamp) }, base, document: "packed".into() }
    }

    #[test]
    fn a_change_replaces_only_a_version_that_it_was_made_from() {
        let change = draft((2, 5), (1, 9));
        let written = Verdict::Write(Box::new(change.card.clone()));
        for stored in [None, Some(card((1, 9))), Some(card((2, 4))), Some(card((2, 5)))] {
            assert_eq!(change.judge(stored), written);
        }
        for stored in [card((1, 10)), card((3, 1)), Card { deleted: true, ..card((1, 9)) }] {
            assert_eq!(change.judge(Some(stored)), Verdict::Fork);
        }
        assert_eq!(change.judge(Some(card((2, 6)))), Verdict::Skip);
    }

    #[test]
    fn looking_neither_replaces_nor_forks_nor_revives() {
        let look = draft((1, 9), (1, 9));
        for stored in [None, Some(card((1, 10))), Some(card((3, 1)))] {
            assert_eq!(look.judge(stored), Verdict::Skip);
        }
        let stored = Card { deleted: true, saved: 5.0, name: "Mine".into(), ..card((1, 9)) };
        let stepped = Card { step: 3, ..stored.clone() };
        assert_eq!(look.judge(Some(stored)), Verdict::Write(Box::new(stepped)));
    }

    #[test]
    fn a_name_given_in_another_tab_outlives_a_change() {
        let stored = Card { name: "Mine".into(), ..card((1, 9)) };
        let verdict = draft((2, 1), (1, 9)).judge(Some(stored));
        assert!(matches!(verdict, Verdict::Write(card) if card.label() == "Mine"));
    }
}
