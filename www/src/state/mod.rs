//! One state, one kind of action, and one pure reducer.

mod edit;
mod notice;
mod pieces;
mod place;
mod reducer;
mod store;
#[cfg(test)]
mod tests;

pub use edit::Edit;
pub use notice::{Notice, Offer};
use peelcut::unstable::picture::{Direction, FlatCut, TreeView};
use peelcut::{Graph, Objective, ReadOptions, Reading, Settings, Trace};
use peelcut_engine::protocol::Job;
use peelcut_engine::{Author, Shared, Work};
pub use pieces::Slot;
pub use place::{Clique, Face, Pane, Place, View};
pub use store::{Store, ViewProps};

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub work: Work,
    /// Where the work is autosaved. An example or a link has no slot until the user changes it.
    pub slot: Option<Slot>,
    /// Names one opening of an example, a file, a link or a piece. Back and Forward move between these.
    pub opening: u32,
    /// There was no link and no stored work, and the user has not yet changed, stepped or left anything.
    pub is_first_visit: bool,
    pub place: Place,
    pub tree_view: TreeView,
    pub notice: Option<Notice>,
    /// Why the work is not being saved. No other notice takes its place.
    pub warning: Option<Notice>,
    pub dialog: Option<Dialog>,
    pub import: Option<Import>,
    /// The import that gave the work on show. A later one that fails leaves it as it is.
    pub source: Option<Import>,
    /// A job whose tree will replace the one on show.
    task: Option<Job>,
    /// Counts retries, so that the same job can be ordered again.
    attempt: u32,
    /// How many of the current view's own jobs are running.
    waiting: u32,
    /// The last number given to a slot or an opening. It starts at random, so tabs differ.
    last_name: u32,
    /// Counts the user's changes.
    changes: u32,
    /// The one vertex that has been moved in work that has no slot.
    nudged: Option<u32>,
    /// The slot as it was when a file had just been read into it.
    as_read: Option<Slot>,
    /// Counts actions.
    revision: u64,
    past: Vec<Snapshot>,
    future: Vec<Snapshot>,
    /// Whether the next change belongs to the same undo entry as the last.
    gesture: Option<Gesture>,
}

#[derive(Clone, Debug, PartialEq)]
struct Snapshot {
    work: Work,
    slot: Option<Slot>,
    opening: u32,
    source: Option<Import>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Gesture {
    Moving,
    Typing,
    Tuning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Shortcuts,
    Reading,
}

/// The last file that the user gave, kept so that it can be read again in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub file: web_sys::Blob,
    pub options: ReadOptions,
    pub reading: Option<Shared<Reading>>,
    pub is_running: bool,
}

/// A job for a worker. An answer counts only while its order is the current one.
#[derive(Clone, Debug, PartialEq)]
pub struct Order {
    pub graph: Shared<Graph>,
    pub job: Job,
    pub file: Option<web_sys::Blob>,
    pub attempt: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Other work, with its slot if it is already autosaved.
    Load(Work, Option<Slot>),
    /// The same, for an opening that the browser's history has come back to.
    Reopen(u32, Work, Option<Slot>),
    /// The piece in the slot with this key has been given a name.
    Retitle(u32, String),
    Edit(Edit),
    Configure(Settings),
    /// Ends a drag or a spell of typing.
    Settle,
    Undo,
    Redo,
    Step(usize),
    Play(Direction),
    Cut(Option<FlatCut>),
    Go(Place),
    Look(TreeView),
    /// A run that the user made or asked for, and the step to show.
    Adopt(Shared<Trace>, usize),
    /// The student's answer to an exercise, changed in a way that makes no second piece.
    Answer(Work),
    /// Starts a job whose tree replaces the one on show.
    Start(Job),
    /// The solver's result for an order, or none if it was stopped or failed.
    Solved(Order, Option<Shared<Trace>>),
    Retry,
    Import(web_sys::Blob, ReadOptions),
    /// The work in the imported file, with how it was read unless it was a saved document.
    Imported(Work, Option<Shared<Reading>>),
    /// The import ends without a graph. The file is kept if reading it another way may help.
    ImportEnded {
        keep_file: bool,
    },
    /// Shows how the work on show was read, and forgets any import that has failed since.
    Review,
    Notify(Option<Notice>),
    Warn(Option<Notice>),
    Open(Option<Dialog>),
    Wait(bool),
}

impl State {
    pub fn new(work: Work, slot: Option<Slot>, last_name: u32) -> Self {
        Self {
            work,
            slot,
            opening: last_name,
            is_first_visit: false,
            last_name,
            changes: 0,
            nudged: None,
            as_read: None,
            warning: None,
            place: Place::default(),
            tree_view: TreeView::default(),
            notice: None,
            dialog: None,
            import: None,
            source: None,
            task: None,
            attempt: 0,
            waiting: 0,
            revision: 0,
            past: Vec::new(),
            future: Vec::new(),
            gesture: None,
        }
    }

    /// An order for a job on a graph, which "Try again" repeats.
    pub fn order(&self, graph: &Shared<Graph>, job: Job) -> Order {
        Order { graph: graph.clone(), job, file: None, attempt: self.attempt }
    }

    /// What the solver should be doing.
    pub fn solver_order(&self) -> Option<Order> {
        let is_pending = self.work.author == Author::Pending;
        let job =
            if is_pending { Some(Job::Cluster(self.work.settings)) } else { self.task.clone() };
        job.map(|job| self.order(&self.work.graph, job))
    }

    pub fn is_busy(&self) -> bool {
        let is_importing = self.import.as_ref().is_some_and(|import| import.is_running);
        self.work.author == Author::Pending
            || self.task.is_some()
            || is_importing
            || self.waiting > 0
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    /// Whether Undo would take back a choice of how to read the file.
    pub fn can_undo_reading(&self) -> bool {
        let earlier = self.past.last().and_then(|snapshot| snapshot.source.as_ref());
        self.has_refused_choice() || self.is_read_otherwise_than(earlier)
    }

    fn has_refused_choice(&self) -> bool {
        self.is_read_otherwise_than(self.source.as_ref())
    }

    fn is_read_otherwise_than(&self, other: Option<&Import>) -> bool {
        let both = self.import.as_ref().zip(other);
        both.is_some_and(|(one, other)| one.file == other.file && one.options != other.options)
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The tree as the user has chosen to see it.
    pub fn tree_view(&self) -> TreeView {
        let axis = self.place.axis.unwrap_or_else(|| self.work.usual_axis(Objective::Rev));
        TreeView { axis, ..self.tree_view.clone() }
    }
}
