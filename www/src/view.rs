//! What the page needs to know of a view.

use std::any::Any;

use crate::parameters::Parameters;

/// The link parameters of a view, and whatever else it keeps while the user is elsewhere.
///
/// Implement this for a type that is also `Clone`, `Debug`, `Default` and `PartialEq`, and name the
/// type in `views/mod.rs`. Only [`View::info`] is required.
pub trait View: Any {
    fn info(&self) -> ViewInfo;

    /// Takes its parameters from a link. It starts as the default.
    fn read(&mut self, _link: &Parameters) -> Result<(), String> {
        Ok(())
    }

    /// Adds its parameters to a link.
    fn write(&self, _link: &mut Parameters) {}

    /// Numbers its pages, if Back and Forward should move between them.
    fn page(&self) -> usize {
        0
    }

    /// Its tab has been pressed, perhaps while it was on show already.
    fn on_tab(&mut self, _was_on_show: bool) {}

    /// Drops whatever referred to the work as it was.
    fn on_work(&mut self, _change: WorkChange) {}
}

#[derive(Clone, Copy)]
pub struct ViewInfo {
    /// The value of `view` in links. Users keep links, so it never changes.
    pub name: &'static str,
    pub tab: Tab,
    pub subject: Subject,
    /// Its style sheet. It is in force in every view, so its selectors need a class of their own.
    pub style: &'static str,
    /// A parameter that opens this view even if the link has no `view`.
    pub implied_by: Option<&'static str>,
    /// Parameters that mean something else here, and so do not ask for a new run of the work.
    pub claims: &'static [&'static str],
}

/// Where a view is in the navigation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    /// It has a tab with this label.
    Own(&'static str),
    /// It counts as part of the view with this name.
    Under(&'static str),
    /// It is reached in some other way.
    None,
    /// The navigation is hidden while it is on show.
    Hidden,
}

/// What a view shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    /// The user's work, and whatever other work they open next.
    AnyWork,
    /// The user's work. Opening other work goes to Explore.
    ThisWork,
    /// The exercise that the work holds, with no help towards its answer.
    Exercise,
    /// Graphs of its own, so that its links need no document.
    Own,
}

/// How the work on show has changed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WorkChange {
    /// It is other work altogether.
    Opened,
    /// It has more or fewer vertices.
    Resized,
    /// It has another run.
    Rerun,
}

impl ViewInfo {
    pub const fn new(name: &'static str, tab: Tab, subject: Subject, style: &'static str) -> Self {
        Self { name, tab, subject, style, implied_by: None, claims: &[] }
    }

    /// Whether it may run a solver on the user's graph, which an exercise forbids.
    pub fn gives_help(&self) -> bool {
        matches!(self.subject, Subject::AnyWork | Subject::ThisWork)
    }
}
