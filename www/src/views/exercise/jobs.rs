//! Marks the students' answers.

use peelcut::unstable::work::handed;
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use peelcut_engine::marking::{self, MarkedAnswer};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![MarkAnswers];

/// Marks a list of links.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkAnswers {
    /// A link or a saved document.
    pub exercise: String,
    /// The links, as they were pasted.
    pub list: String,
}

/// The marks, to show and to download.
#[derive(Debug, Serialize, Deserialize)]
pub struct MarkSheet {
    /// A row for each answer.
    pub marks: Vec<MarkedAnswer>,
    /// The same as a file.
    pub csv: String,
}

impl Job for MarkAnswers {
    /// The error says why the exercise cannot be opened, which the view shows beside its field.
    type Output = Result<MarkSheet, String>;
    type Update = ();
    const NEEDS: Needs = Needs::Nothing;

    fn run(self, _: Input, _: &mut Outbox<()>) -> Result<Self::Output, Refusal> {
        Ok(handed::open(self.exercise.as_bytes()).map(|exercise| {
            let marks = marking::mark(&exercise, &self.list);
            let csv = marking::csv_file(&marks);
            MarkSheet { marks, csv }
        }))
    }
}
