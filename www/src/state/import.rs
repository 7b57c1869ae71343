//! A file on its way to becoming the work, and reading it again in another way.

use peelcut::unstable::formats::Alternative;
use peelcut::{Method, ReadOptions, Reading, Settings};
use peelcut_engine::{Shared, Work};

use super::table::question_of_scale;
use super::{Dialog, Notice, Offer, State};

/// A file that the user gave, kept so that it can be read again in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub file: web_sys::Blob,
    pub options: ReadOptions,
    /// The last reading of it that gave a graph.
    pub reading: Option<Shared<Reading>>,
    pub is_running: bool,
    /// Whether its table has been measured in another way since that reading.
    pub is_remeasured: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ImportStep {
    Start(web_sys::Blob, ReadOptions),
    /// The work in the file, with how it was read unless it was a saved document.
    Done(Work, Option<Shared<Reading>>),
    /// It ends without a graph. The file is kept if reading it another way may help.
    End {
        keep_file: bool,
    },
    /// Shows how the work on show was read, and forgets any import that has failed since.
    Review,
}

impl Import {
    /// A reading that is about as likely as the one taken.
    pub fn doubt(&self) -> Option<&Alternative> {
        self.reading.as_ref()?.alternatives.first()
    }

    /// What there is to ask about a file that was just read.
    fn question(&self, work: &Work) -> Option<Notice> {
        let doubt =
            self.doubt().map(|other| Notice::info(&other.note).offering(Offer::OtherReading));
        let question = doubt.or_else(|| self.question_of_meaning(work))?;
        // The notice may lie over the link to the preview.
        Some(question.offering(Offer::ReadingOptions))
    }

    /// The one question about a network or about a table's scales, or the offer to convert what
    /// look like similarities.
    pub fn question_of_meaning(&self, work: &Work) -> Option<Notice> {
        if work.graph.table().is_some() {
            return question_of_scale(work);
        }
        if self.options.similarity {
            return None;
        }
        if work.about.is_open_to_meaning {
            let text = "Does an edge mean that its ends are alike, as friends are, or that they \
                        are different?";
            return Some(
                Notice::info(text).offering(Offer::Mean(true)).offering(Offer::Mean(false)),
            );
        }
        let text = "These numbers look like similarities, but here heavier means more different.";
        let is_likely = self.reading.as_ref()?.looks_like_similarity;
        is_likely.then(|| Notice::info(text).offering(Offer::ReadAsSimilarity))
    }

    /// Whether the other is the same file with other options.
    fn differs_by_a_choice(&self, other: &Self) -> bool {
        self.file == other.file && self.options != other.options
    }
}

impl State {
    /// Whether Undo would take back a choice of how to read the file.
    pub fn can_undo_reading(&self) -> bool {
        let earlier = self.history.previous().and_then(|snapshot| snapshot.origin.source.as_ref());
        let both = self.import.as_ref().zip(earlier);
        both.is_some_and(|(now, earlier)| now.differs_by_a_choice(earlier))
            || self.can_undo_measuring()
    }

    /// Whether the work's own file has been given options with which it could not be read.
    pub(super) fn has_refused_choice(&self) -> bool {
        let both = self.import.as_ref().zip(self.origin.source.as_ref());
        both.is_some_and(|(now, source)| !now.is_running && now.differs_by_a_choice(source))
    }

    pub(super) fn advance_import(&mut self, step: ImportStep) {
        match step {
            ImportStep::Start(file, options) => {
                let earlier = self.import.take().filter(|import| import.file == file);
                let reading = earlier.and_then(|import| import.reading);
                self.import =
                    Some(Import { file, options, reading, is_running: true, is_remeasured: false });
                self.overlay.notice = None;
            }
            ImportStep::Done(work, reading) => self.imported(work, reading),
            ImportStep::End { keep_file } => {
                let kept = self.import.take().filter(|_| keep_file);
                self.import = kept.map(|import| Import { is_running: false, ..import });
                // A refused choice is a choice all the same, so it is what Undo takes back next.
                if self.has_refused_choice() {
                    self.history.record(self.snapshot(), None);
                }
            }
            ImportStep::Review => {
                self.import.clone_from(&self.origin.source);
                self.overlay.notice.take_if(|notice| notice.is_error);
                self.overlay.dialog = Some(Dialog::Reading);
            }
        }
    }

    /// A graph is stepped through with the method on show. A table asks for the best answer, and
    /// keeps the user's choices only when it is read again.
    fn as_first_seen(&self, work: Work, is_read_again: bool) -> Work {
        let work = Work { settings: self.work.settings, ..work };
        if work.graph.table().is_none() {
            work.played_naturally()
        } else if is_read_again && self.work.graph.table().is_some() {
            Work { cut: self.work.cut, ..work }.played_naturally().answered()
        } else {
            Work { settings: Settings::new(Method::Best), ..work }.answered()
        }
    }

    fn imported(&mut self, mut work: Work, reading: Option<Shared<Reading>>) {
        let Some(import) = self.import.take().filter(|import| import.is_running) else {
            return;
        };
        if reading.is_some() {
            work = self.as_first_seen(work, import.reading.is_some());
        }

        // Reading the same file another way replaces the first reading, unless that was worked on.
        let before = self.origin.clone();
        let is_untouched = import.reading.is_some() && before.checkout == before.as_read;
        self.load(work, before.checkout.filter(|_| is_untouched));
        if is_untouched {
            self.origin.opening = before.opening;
        }
        self.claim();
        self.count_change();
        self.origin.as_read = self.origin.checkout;

        self.import = reading.is_some().then_some(Import { reading, is_running: false, ..import });
        self.origin.source.clone_from(&self.import);
        self.overlay.notice = self.import.as_ref().and_then(|import| import.question(&self.work));
    }
}
