//! Measuring the work's table in another way, which needs no file.

use peelcut::table::Table;
use peelcut::unstable::formats::{Choice, dominant_feature};
use peelcut::{ColumnRole, Method, ReadOptions, Settings};
use peelcut_engine::jobs::{READ_AS, Remeasured};
use peelcut_engine::{About, END, Work};

use super::{Notice, Offer, State};

/// The offer to standardise, if one column drowns the others.
pub(super) fn question_of_scale(work: &Work) -> Option<Notice> {
    let (name, share) = dominant_feature(&work.graph)?;
    let percent = (100.0 * share).floor();
    let text = format!(
        "“{name}” holds {percent}% of the variance, so it largely decides the clusters. If the \
         columns have different units, put them on one scale."
    );
    Some(Notice::info(text).offering(Offer::Standardize))
}

impl State {
    /// Whether Undo would take back a change of how the table is measured.
    pub(super) fn can_undo_measuring(&self) -> bool {
        self.history.previous().is_some_and(|earlier| {
            earlier.origin.opening == self.origin.opening
                && earlier.work.graph != self.work.graph
                && self.work.graph.table().is_some()
        })
    }

    pub(super) fn remeasure(&mut self, changed: &Remeasured) {
        let old = self.work.clone();
        let was_untouched = self.origin.checkout == self.origin.as_read;
        self.revise(remeasured(&old, changed), None);
        self.claim();
        if was_untouched {
            self.origin.as_read = self.origin.checkout;
        }

        // If the file is read again, say with another header, these choices must still hold.
        let tables = old.graph.table().zip(changed.graph.table());
        if let Some((source, (before, after))) = self.origin.source.as_mut().zip(tables) {
            record(before, after, &mut source.options);
            source.is_remeasured = true;
        }
        self.import.clone_from(&self.origin.source);
    }
}

/// The work on the new graph, waiting for the solver.
fn remeasured(old: &Work, changed: &Remeasured) -> Work {
    let graph = changed.graph.clone();
    let settings = match old.settings.outgrown(&graph) {
        Some(_) => Settings::new(Method::Best),
        None => old.settings,
    };
    // An example's note holds its credit, which stays.
    let is_reading = old.about.note.starts_with(READ_AS) || old.about.note.is_empty();
    let note = if is_reading { &changed.note } else { &old.about.note };
    let about = About { title: old.about.title.clone(), note: note.clone(), ..About::default() };

    Work {
        space: changed.space,
        step: if old.is_over() { END } else { old.step },
        play: old.play,
        axis: old.axis,
        cut: old.cut.filter(|cut| cut.count as usize <= graph.n()),
        ..Work::new(graph, changed.positions.clone(), about, settings)
    }
}

/// Says in the options what has changed between two forms of a table.
fn record(before: &Table, after: &Table, options: &mut ReadOptions) {
    options.metric = after.metric;
    options.standardize = after.standardize;
    options.transpose = after.transpose;
    for (_, column) in
        before.columns().iter().zip(after.columns()).filter(|(a, b)| a.role != b.role)
    {
        let name = column.name.clone();
        let choice = match column.role {
            ColumnRole::Label => Choice::Label(name),
            ColumnRole::Feature => Choice::Feature(name),
            ColumnRole::Class => Choice::Class(name),
            _ => Choice::Ignore(name),
        };
        choice.apply(options);
    }
}
