//! What the page has to tell the user, and what they can do about it.

use peelcut::unstable::formats::Remedy;
use peelcut::{Objective, ReadError};

use super::Import;
use crate::words::{beats, number, objective_name};

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offers: Vec<Offer>,
}

/// A button on a notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offer {
    CombineDuplicates,
    ReadAsSimilarity,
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
        Self { text: text.into(), is_error: false, offers: Vec::new() }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::info(text) }
    }

    pub fn offering(mut self, offer: Offer) -> Self {
        self.offers.push(offer);
        self
    }

    pub fn refusal(name: &str, error: &ReadError) -> Self {
        let notice = Self::error(format!("{name} was not opened. {error}"));
        match error.remedy() {
            Remedy::Duplicates => notice.offering(Offer::CombineDuplicates),
            Remedy::Similarity => notice.offering(Offer::ReadAsSimilarity),
            _ => notice,
        }
        .offering(Offer::ReadingOptions)
    }

    /// The offer to convert numbers that look like similarities.
    pub(super) fn similarity(import: &Import) -> Option<Self> {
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
