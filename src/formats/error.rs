//! Why a file was refused.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use super::Preview;
use crate::model::visibility::page_only;

/// Why a file was refused. The message names the place, the cause and the remedy.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    message: String,
    remedy: Remedy,
    #[serde(default)]
    pub(super) preview: Option<Box<Preview>>,
    #[serde(default)]
    pub(super) line: Option<u32>,
}

/// The choice that may cure a refusal, for an interface to offer in its own way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// Only a change to the file.
    Edit,
    /// A rule for repeated pairs.
    Duplicates,
    /// Reading the numbers as similarities.
    Similarity,
    /// Another format.
    Format,
    /// Leaving a column out.
    Ignore,
    /// Reading the file as a tree.
    Tree,
    /// Taking only some of the rows.
    Sample,
}

impl ReadError {
    /// Whether the sum, mean or max of a repeated pair would cure it.
    pub fn is_conflict(&self) -> bool {
        self.remedy == Remedy::Duplicates
    }

    /// Whether the file is a Newick tree or a SciPy linkage rather than a graph.
    pub fn is_tree(&self) -> bool {
        self.remedy == Remedy::Tree
    }

    page_only! {
        /// The choice that may cure it.
        fn remedy(&self) -> Remedy {
            self.remedy
        }

        /// The start of a table, from which the user may set another layout.
        fn preview(&self) -> Option<&Preview> {
            self.preview.as_deref()
        }
    }

    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), remedy: Remedy::Edit, preview: None, line: None }
    }

    pub(super) fn at(line: u32, cause: impl Display) -> Self {
        Self { line: Some(line), ..Self::new(format!("Line {line}: {cause}")) }
    }

    pub(super) fn cured_by(self, remedy: Remedy) -> Self {
        Self { remedy, ..self }
    }

    pub(super) fn showing(self, preview: &Preview) -> Self {
        Self { preview: Some(Box::new(preview.clone())), ..self }
    }

    /// For a workbook or a JSON array, whose rows were read as lines of text.
    pub(super) fn reworded(self, reword: impl Fn(&str) -> String) -> Self {
        Self { message: reword(&self.message), ..self }
    }
}

impl From<crate::model::Error> for ReadError {
    fn from(error: crate::model::Error) -> Self {
        Self::new(format!("The file cannot be used: {error}."))
    }
}
