//! One thing that the user may say about a table, as a flag or with a click.

use serde::{Deserialize, Serialize};

use super::wording::quoted;
use super::{Format, Header, ReadOptions};

/// A reading that is about as likely as the one that was taken.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Alternative {
    /// What was guessed, and when the other reading is the right one. It is among the notes too.
    pub note: String,
    /// The other reading in a few words, for a button.
    pub action: String,
    /// What to say to get it.
    pub choice: Choice,
}

/// A statement about a table. Columns are given by name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Choice {
    /// Its format.
    Format(Format),
    /// Its header.
    Header(Header),
    /// The column of names.
    Label(String),
    /// A column that is a feature.
    Feature(String),
    /// The column of known classes.
    Class(String),
    /// The column of weights.
    Weight(String),
    /// A column to leave out.
    Ignore(String),
    /// The columns at the two ends of the edges.
    Ends([String; 2]),
}

impl Alternative {
    pub(super) fn new(choice: Choice, note: String) -> Self {
        let action = match &choice {
            Choice::Format(format) => format!("Read as {}", format.title().to_lowercase()),
            Choice::Header(Header::No) => "It is data".into(),
            Choice::Header(_) => "It is the header".into(),
            Choice::Label(_) => "Use it as names".into(),
            Choice::Feature(_) => "Use it as a feature".into(),
            Choice::Weight(name) => format!("Use {}", quoted(name)),
            _ => "Use those".into(),
        };
        Self { note, action, choice }
    }
}

impl Choice {
    /// Says it, and takes back whatever was said before that it contradicts.
    pub fn apply(self, options: &mut ReadOptions) {
        let is_about = |name: &String| match &self {
            // Another header gives the columns other names, and another format other roles.
            Self::Format(_) | Self::Header(_) => true,
            Self::Ends(ends) => ends.contains(name),
            Self::Label(column)
            | Self::Feature(column)
            | Self::Class(column)
            | Self::Weight(column)
            | Self::Ignore(column) => column == name,
        };
        options.ignore.retain(|name| !is_about(name));
        options.features.retain(|name| !is_about(name));
        options.label_column.take_if(|name| is_about(name));
        options.class.take_if(|name| is_about(name));
        options.weight.take_if(|name| is_about(name));
        options.ends.take_if(|ends| ends.iter().any(is_about));
        match self {
            Self::Format(format) => (options.format, options.sample) = (Some(format), None),
            Self::Header(header) => options.header = Some(header),
            Self::Label(name) => options.label_column = Some(name),
            Self::Feature(name) => options.features.push(name),
            Self::Class(name) => options.class = Some(name),
            Self::Weight(name) => options.weight = Some(name),
            Self::Ignore(name) => options.ignore.push(name),
            Self::Ends(ends) => options.ends = Some(ends),
        }
    }

    /// Whether the user has left the matter to be guessed.
    pub(super) fn is_open(&self, options: &ReadOptions) -> bool {
        match self {
            Self::Format(_) => options.format.or(options.implied_format()).is_none(),
            Self::Header(_) => options.header.is_none(),
            Self::Weight(_) => options.weight.is_none(),
            Self::Ends(_) => options.ends.is_none(),
            _ => options.label_column.is_none() && options.features.is_empty(),
        }
    }
}
