//! What the page has to tell the user, and what they can do about it.

use peelcut::ReadError;
use peelcut::unstable::formats::{Preview, Remedy};
use peelcut_engine::Shared;

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offers: Vec<Offer>,
    /// The start of a table that was refused.
    pub preview: Option<Shared<Preview>>,
}

/// A button on a notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    CombineDuplicates,
    ReadAsSimilarity,
    /// Keeps the reading of a file, or takes the one that is about as likely.
    OtherReading,
    Sample,
    Standardize,
    /// Answers whether an edge means alike.
    Mean(bool),
    ReadingOptions,
    ImportAgain,
    Retry,
    UseBest,
    SaveFile,
    Undo,
    /// Takes a piece out of the bin.
    Restore(u32),
    /// Deletes a piece for good.
    Destroy(u32),
}

impl Notice {
    pub fn info(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_error: false, offers: Vec::new(), preview: None }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::info(text) }
    }

    pub fn offering(mut self, offer: Offer) -> Self {
        self.offers.push(offer);
        self
    }

    /// `is_open` says that another reading of the same file is on show.
    pub fn refusal(name: &str, error: &ReadError, is_open: bool) -> Self {
        let verdict = if is_open { "cannot be read that way" } else { "was not opened" };
        let preview = error.preview().cloned().map(Shared::new);
        let cure = match error.remedy() {
            Remedy::Duplicates => Some(Offer::CombineDuplicates),
            Remedy::Similarity => Some(Offer::ReadAsSimilarity),
            Remedy::Sample => Some(Offer::Sample),
            _ => None,
        };
        // No option helps with a workbook's only sheet if that gave no cells.
        let is_hopeless = preview.iter().any(|book| book.rows.is_empty() && book.sheets.len() == 1);
        let others =
            [is_open.then_some(Offer::Undo), (!is_hopeless).then_some(Offer::ReadingOptions)];
        let offers = [cure].into_iter().chain(others).flatten().collect();
        Self { offers, preview, ..Self::error(format!("{name} {verdict}. {error}")) }
    }

    /// Whether it only confirms something, and so may leave by itself.
    pub fn is_fleeting(&self) -> bool {
        !self.is_error && self.offers.is_empty()
    }
}
