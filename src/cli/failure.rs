//! Why a command stopped, and the flag that would cure it.

use std::fmt;

use super::text::printable;
use crate::formats::{ReadError, Remedy};

pub type Result<T> = std::result::Result<T, Failure>;

pub struct Failure {
    message: String,
    hint: Option<&'static str>,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), hint: None }
    }

    pub fn in_file(name: &str, error: &ReadError) -> Self {
        let hint = match error.remedy() {
            Remedy::Edit => None,
            Remedy::Duplicates => {
                Some("add --duplicates sum, --duplicates mean or --duplicates max")
            }
            Remedy::Similarity => Some("if larger numbers mean more alike, add --similarity"),
            Remedy::Format => Some("choose the format with --format; --help lists them"),
            Remedy::Ignore => Some("leave a column out with --ignore COLUMN"),
            Remedy::Sample => Some("take some of the rows with --sample 3000"),
            Remedy::Tree => Some("score a tree with: peelcut score GRAPH TREE"),
        };
        Self { message: format!("{name}: {error}"), hint }
    }
}

impl From<crate::model::Error> for Failure {
    fn from(error: crate::model::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "error: {}", printable(&self.message))?;
        self.hint.map_or(Ok(()), |hint| write!(out, "\nhint: {hint}"))
    }
}
