//! What is stored about a piece, and the rule that keeps one version from replacing another.
//!
//! Users' browsers hold these as JSON, so a field's stored name never changes.

use peelcut_engine::{Author, Work};
use serde::{Deserialize, Serialize};

use super::thumbnail::thumbnail;

/// Names a version: the key of the checkout that it was made in, and that checkout's count.
pub type Version = (u32, u32);

/// All that the list of pieces needs, so that listing them reads no document.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PieceInfo {
    pub id: u32,
    #[serde(rename = "stamp")]
    pub version: Version,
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
pub struct PendingWrite {
    #[serde(rename = "card")]
    pub info: PieceInfo,
    /// The stored version that it was made from. If that is its own, the user has only looked.
    pub base: Version,
    /// Packed as in a link, or empty if only the step is new.
    pub document: String,
}

/// What to do with a write.
#[derive(Debug, PartialEq)]
pub enum Resolution {
    /// Store it, described like this.
    Write(Box<PieceInfo>),
    /// Storage already holds something later.
    Skip,
    /// It would replace a version that its maker never saw, so it needs a piece of its own.
    Fork,
}

impl PieceInfo {
    pub fn of(work: &Work) -> Self {
        Self {
            title: work.about.title.clone(),
            vertices: work.graph.n() as u32,
            edges: work.graph.given_edges() as u32,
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

impl PendingWrite {
    pub fn is_change(&self) -> bool {
        self.base != self.info.version
    }

    /// Where it goes in a conflict. Storing it twice therefore makes one piece.
    pub fn fork_id(&self) -> u32 {
        let (key, count) = self.info.version;
        digest(&[&self.info.id.to_le_bytes(), &key.to_le_bytes(), &count.to_le_bytes()])
    }

    /// Compares it with what is stored under its id.
    pub fn resolve(&self, stored: Option<PieceInfo>) -> Resolution {
        let new = self.info.clone();
        let info = match stored {
            // The stored version is this one. Only a step or a solver's answer can be new.
            Some(old) if old.version == new.version && self.document.is_empty() => {
                PieceInfo { step: new.step, ..old }
            }
            Some(old) if old.version == new.version => {
                PieceInfo { name: old.name, saved: old.saved, deleted: old.deleted, ..new }
            }
            // Looking at an older version changes nothing.
            _ if !self.is_change() => return Resolution::Skip,
            None => new,
            Some(old) => {
                // A checkout's versions follow one another, even if it missed that one was stored.
                let is_own = old.version.0 == new.version.0;
                if is_own && old.version.1 > new.version.1 {
                    return Resolution::Skip;
                }
                if old.deleted || !(is_own || old.version == self.base) {
                    return Resolution::Fork;
                }
                PieceInfo { name: old.name, ..new }
            }
        };
        Resolution::Write(Box::new(info))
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

    fn info(version: Version) -> PieceInfo {
        PieceInfo { version, ..PieceInfo::default() }
    }

    fn write(version: Version, base: Version) -> PendingWrite {
        PendingWrite {
            info: PieceInfo { step: 3, ..info(version) },
            base,
            document: "packed".into(),
        }
    }

    #[test]
    fn a_change_replaces_only_a_version_that_it_was_made_from() {
        let change = write((2, 5), (1, 9));
        let written = Resolution::Write(Box::new(change.info.clone()));
        for stored in [None, Some(info((1, 9))), Some(info((2, 4))), Some(info((2, 5)))] {
            assert_eq!(change.resolve(stored), written);
        }
        for stored in [info((1, 10)), info((3, 1)), PieceInfo { deleted: true, ..info((1, 9)) }] {
            assert_eq!(change.resolve(Some(stored)), Resolution::Fork);
        }
        assert_eq!(change.resolve(Some(info((2, 6)))), Resolution::Skip);
    }

    #[test]
    fn looking_neither_replaces_nor_forks_nor_revives() {
        let look = write((1, 9), (1, 9));
        for stored in [None, Some(info((1, 10))), Some(info((3, 1)))] {
            assert_eq!(look.resolve(stored), Resolution::Skip);
        }
        let stored = PieceInfo { deleted: true, saved: 5.0, name: "Mine".into(), ..info((1, 9)) };
        let stepped = PieceInfo { step: 3, ..stored.clone() };
        assert_eq!(look.resolve(Some(stored)), Resolution::Write(Box::new(stepped)));
    }

    #[test]
    fn the_stored_names_of_the_fields_are_read_and_written() {
        let json = r#"{"card":{"id":7,"stamp":[2,5]},"base":[1,9],"document":"packed"}"#;
        let read: PendingWrite = serde_json::from_str(json).unwrap();
        assert_eq!((read.info.id, read.info.version, read.base), (7, (2, 5), (1, 9)));
        assert!(serde_json::to_string(&read).unwrap().starts_with(&json[..29]));
    }

    #[test]
    fn a_name_given_in_another_tab_outlives_a_change() {
        let stored = PieceInfo { name: "Mine".into(), ..info((1, 9)) };
        let resolution = write((2, 1), (1, 9)).resolve(Some(stored));
        assert!(matches!(resolution, Resolution::Write(info) if info.label() == "Mine"));
    }
}
