//! What the views share: one state, one kind of action, and one pure reducer.
//!
//! What only one view needs is not here. It is in that view's route, or in its components.

mod edit;
mod history;
mod import;
mod navigation;
mod notice;
mod order;
mod pieces;
mod reducer;
mod store;
mod table;
#[cfg(test)]
mod tests;

use peelcut::{Graph, Objective, Settings, Trace};
use peelcut_engine::jobs::{Cluster, Proven, Remeasured};
use peelcut_engine::{Shared, Work};

pub use self::edit::Edit;
use self::history::History;
pub use self::import::{Import, ImportStep};
pub use self::navigation::{Mode, Navigation};
pub use self::notice::{Notice, Offer};
use self::order::Activity;
pub use self::order::Order;
pub use self::pieces::Checkout;
pub use self::store::{Store, ViewProps};
use crate::views::Route;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub work: Work,
    pub origin: Origin,
    pub history: History,
    pub navigation: Navigation,
    pub overlay: Overlay,
    /// The last file that the user gave, whether or not it became the work.
    pub import: Option<Import>,
    /// What "Prove it" last found, and on which graph.
    proven: Option<(Shared<Graph>, Shared<Proven>)>,
    activity: Activity,
    /// Counts actions.
    revision: u32,
    /// A random number, which makes this tab's ids differ from those of other tabs.
    salt: u32,
}

/// Where the work came from, and where it is stored. Undo brings this back with the work.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Origin {
    /// Names one opening of an example, a file, a link or a piece, for Back and Forward.
    pub opening: u32,
    /// Where the work is autosaved. An example or a link has none until the user changes it.
    pub checkout: Option<Checkout>,
    /// The import that gave the work.
    pub source: Option<Import>,
    /// The checkout as it was when that file had just been read into it.
    as_read: Option<Checkout>,
    /// The one vertex that has been moved in work that is not stored.
    nudged: Option<u32>,
}

/// What lies over the view.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    pub notice: Option<Notice>,
    /// Why the work is not being saved. No other notice takes its place.
    pub warning: Option<Notice>,
    pub dialog: Option<Dialog>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Dialog {
    Shortcuts,
    Reading,
    /// A link or the embed code, which the browser would not copy.
    Copy {
        noun: &'static str,
        text: String,
        advice: &'static str,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Other work, with its checkout if it is already autosaved.
    Load(Work, Option<Checkout>),
    /// The same, for an opening that the browser's history has come back to.
    Reopen(u32, Work, Option<Checkout>),
    Import(ImportStep),
    /// The piece in the checkout with this key has been given a name.
    Retitle(u32, String),

    Edit(Edit),
    /// The work's table, measured in another way.
    Remeasure(Shared<Remeasured>),
    Configure(Settings),
    /// A run that the user made or asked for, and the step to show.
    Adopt(Shared<Trace>, usize),
    /// The student's answer to an exercise, changed in a way that makes no second piece.
    Answer(Work),
    /// Ends a drag or a spell of typing.
    Settle,
    Undo,
    Redo,

    Step(usize),
    /// The same tree, played or cut in another way.
    Replay(Work),

    /// The solver's result for an order, or none if it was stopped or failed.
    Solved(Order<Cluster>, Option<Shared<Trace>>),
    /// A bound on every tree of a graph, or its optimum.
    Proved(Shared<Graph>, Shared<Proven>),
    /// Gives every current order again.
    Retry,
    /// The view starts to wait for something, or has stopped waiting.
    Wait(bool),

    Go(Route),
    SetMode(Mode),
    Notify(Option<Notice>),
    Warn(Option<Notice>),
    Open(Option<Dialog>),
}

impl State {
    pub fn new(work: Work, checkout: Option<Checkout>, salt: u32) -> Self {
        Self {
            work,
            origin: Origin { opening: salt, checkout, ..Origin::default() },
            history: History::default(),
            navigation: Navigation::default(),
            overlay: Overlay::default(),
            import: None,
            proven: None,
            activity: Activity::default(),
            revision: 0,
            salt,
        }
    }

    /// What "Prove it" has found on a graph, which serves every tree on it.
    pub fn proven(&self, graph: &Shared<Graph>) -> Option<&Proven> {
        self.proven.as_ref().filter(|(known, _)| known == graph).map(|(_, proven)| &**proven)
    }

    /// An optimal tree on the work's graph, if "Prove it" has found one.
    pub fn optimum(&self, objective: Objective) -> Option<Shared<Trace>> {
        self.proven(&self.work.graph)?.optimum.clone().filter(|_| objective == Objective::Rev)
    }

    fn snapshot(&self) -> history::Snapshot {
        history::Snapshot { work: self.work.clone(), origin: self.origin.clone() }
    }

    /// A number that no earlier action has been given.
    fn fresh_id(&self) -> u32 {
        self.salt.wrapping_add(self.revision)
    }
}
