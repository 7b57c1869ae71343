//! What the page has to tell the user, and what they can do about it.

use peelcut::unstable::formats::{Alternative, Preview, Remedy};
use peelcut::{Objective, ReadError};
use peelcut_engine::Shared;
use peelcut_engine::Work;

use super::Import;
use crate::words::{beats, number, objective_name};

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

impl Import {
    /// A reading that is about as likely as the one taken.
    pub fn doubt(&self) -> Option<&Alternative> {
        self.reading.as_ref()?.alternatives.first()
    }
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

    /// What there is to ask about a file that was just read.
    pub(super) fn question(import: &Import, work: &Work) -> Option<Self> {
        let doubt =
            import.doubt().map(|other| Self::info(&other.note).offering(Offer::OtherReading));
        // The notice may lie over the link to the preview.
        doubt
            .or_else(|| Self::similarity(import, work))
            .map(|notice| notice.offering(Offer::ReadingOptions))
    }

    /// The offer to convert numbers that look like similarities, or the one question about a network.
    pub fn similarity(import: &Import, work: &Work) -> Option<Self> {
        if work.about.is_open_to_meaning && !import.options.similarity {
            let text = "Does an edge mean that its ends are alike, as friends are, or that they \
                are different?";
            return Some(Self::info(text).offering(Offer::Mean(true)).offering(Offer::Mean(false)));
        }
        let is_likely =
            import.reading.as_ref()?.looks_like_similarity && !import.options.similarity;
        let text = "These numbers look like similarities, but here heavier means more different.";
        is_likely.then(|| Self::info(text).offering(Offer::ReadAsSimilarity))
    }

    /// Whether it only confirms something, and so may leave by itself.
    pub fn is_fleeting(&self) -> bool {
        !self.is_error && self.offers.is_empty()
    }

    pub(super) fn improvement(objective: Objective, before: f64, after: f64) -> Self {
        let name = objective_name(objective);
        if beats(objective, after, before) {
            Self::info(format!("{name} improved from {} to {}.", number(before), number(after)))
                .offering(Offer::Undo)
        } else {
            Self::info(format!("The search found no tree with a better {name}."))
        }
    }
}
