//! What each action does to the state.

use std::rc::Rc;

use peelcut::unstable::picture::Direction;
use peelcut::{Graph, Settings, Trace};
use peelcut_engine::jobs::{Cluster, Proven};
use peelcut_engine::{Author, END, Shared, Work};
use yew::Reducible;

use super::history::{Gesture, Snapshot};
use super::pieces::drops_own_splits;
use super::{Action, Checkout, Edit, Notice, Offer, Order, Origin, State};
use crate::view::WorkChange;

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.apply(action);
        Rc::new(state)
    }
}

impl State {
    pub fn apply(&mut self, action: Action) {
        self.revision += 1;
        match action {
            Action::Load(work, checkout) => self.load(work, checkout),
            Action::Reopen(opening, work, checkout) => {
                self.load(work, checkout);
                self.origin.opening = opening;
            }
            Action::Import(step) => self.advance_import(step),
            Action::Retitle(key, title) => self.retitle(key, &title),

            Action::Edit(edit) => self.edit(&edit),
            Action::Remeasure(changed) => self.remeasure(&changed),
            Action::Configure(settings) => self.configure(settings),
            Action::Adopt(trace, step) => self.adopt(trace, step),
            Action::Answer(work) => {
                let gesture = (work.trace == self.work.trace).then_some(Gesture::Typing);
                self.change(work, gesture);
                self.claim();
            }
            Action::Settle => self.history.end_gesture(),
            Action::Undo => {
                let earlier = self.history.undo(self.snapshot());
                self.restore(earlier);
            }
            Action::Redo => {
                let later = self.history.redo(self.snapshot());
                self.restore(later);
            }

            Action::Step(step) => {
                let is_last = step > 0 && step >= self.work.length();
                self.work.step = if is_last { END } else { step };
            }
            Action::Replay(work) => self.replay(work),

            Action::Solved(order, trace) => self.solved(&order, trace),
            Action::Proved(graph, proven) => self.proved(graph, proven),
            Action::Retry => self.retry(),
            Action::Wait(true) => self.activity.waiting += 1,
            Action::Wait(false) => self.activity.waiting = self.activity.waiting.saturating_sub(1),

            Action::Go(route) => self.navigation.go(route),
            Action::SetMode(mode) => self.navigation.mode = mode,
            Action::Notify(notice) => self.overlay.notice = notice,
            Action::Warn(warning) => self.overlay.warning = warning,
            Action::Open(dialog) => self.overlay.dialog = dialog,
        }
    }

    /// Replaces the work, as one entry for Undo unless it continues a gesture.
    fn change(&mut self, work: Work, gesture: Option<Gesture>) {
        let is_new_entry = self.history.record(self.snapshot(), gesture);
        if self.has_refused_choice() {
            self.import.clone_from(&self.origin.source);
        }
        self.count_change();
        // An offer to undo stays for as long as Undo would do what it says.
        let is_stale = |notice: &mut Notice| is_new_entry || !notice.offers.contains(&Offer::Undo);
        self.overlay.notice.take_if(is_stale);
        self.show(work);
    }

    /// Changes the work. If that drops the user's own splits, they stay behind in their piece.
    pub(super) fn revise(&mut self, work: Work, gesture: Option<Gesture>) {
        let drops_splits = self.work.author == Author::User && work.author == Author::Pending;
        if drops_splits {
            self.history.end_gesture();
        }
        self.change(work, gesture);
        if drops_splits {
            self.branch_off();
            let notice = Notice::info("A new run replaced your own tree.");
            self.overlay.notice = Some(notice.offering(Offer::Undo));
        }
    }

    /// Puts work on show, and lets the views drop whatever referred to the old.
    fn show(&mut self, work: Work) {
        if work.graph.n() != self.work.graph.n() {
            self.navigation.follow(WorkChange::Resized);
        }
        if work.trace != self.work.trace || work.author == Author::Pending {
            self.navigation.follow(WorkChange::Rerun);
        }
        self.work = work;
    }

    pub(super) fn load(&mut self, work: Work, checkout: Option<Checkout>) {
        self.change(work, None);
        self.origin = Origin { opening: self.fresh_id(), checkout, ..Origin::default() };
        self.import = None;
        self.navigation.follow(WorkChange::Opened);
    }

    fn edit(&mut self, edit: &Edit) {
        // This edit answers the question that the notice asked.
        self.overlay.notice.take_if(|_| matches!(edit, Edit::Mean(_)));
        let work = match edit.apply(&self.work) {
            Ok(work) if work == self.work => return,
            Ok(work) => work,
            Err(cause) => {
                self.overlay.notice = Some(Notice::error(cause));
                return;
            }
        };

        let gesture = match edit {
            Edit::Move(..) => Some(Gesture::Moving),
            Edit::Replace(_) => Some(Gesture::Typing),
            _ => None,
        };
        let keeps_graph = work.graph == self.work.graph;
        self.revise(work, gesture);

        // Tidying an example, or nudging one vertex of it, is not worth a stored piece.
        let is_trifle = match *edit {
            Edit::Move(vertex, _) => *self.origin.nudged.get_or_insert(vertex) == vertex,
            Edit::Tidy => true,
            _ => false,
        };
        if !(is_trifle && keeps_graph) {
            self.claim();
        }

        if let (Edit::Mean(is_alike), Some(source)) = (edit, &mut self.origin.source) {
            source.options.similarity = *is_alike;
            self.import = Some(source.clone());
        }
    }

    fn configure(&mut self, settings: Settings) {
        let old = self.work.settings;
        // The objective says how the user's tree would be improved, and is no reason to drop it.
        let mut but_for_objective = settings;
        but_for_objective.objective = old.objective;
        let is_new_objective = but_for_objective == old && settings != old;
        let keeps_tree = self.work.author == Author::User && is_new_objective;

        let author = if keeps_tree { Author::User } else { Author::Pending };
        let work = Work { settings, author, ..self.work.clone() };
        if settings.method == old.method {
            self.revise(work, Some(Gesture::Tuning));
        } else {
            self.revise(work.played_naturally(), None);
        }
    }

    /// Shows what Undo or Redo has reached, if there was anything.
    fn restore(&mut self, snapshot: Option<Snapshot>) {
        let Some(Snapshot { work, origin }) = snapshot else {
            return;
        };
        self.import.clone_from(&origin.source);
        self.travel_to(origin, &work);
        self.overlay.notice = None;
        self.show(work);
    }

    /// The way in which a tree is shown is saved with it.
    fn replay(&mut self, work: Work) {
        self.work = work;
        self.count_change();
    }

    fn adopt(&mut self, trace: Shared<Trace>, step: usize) {
        let author = Author::User;
        let work = Work { trace, step, author, play: Direction::Down, ..self.work.clone() };
        let is_second_tree = self.origin.checkout.is_some() && drops_own_splits(&self.work, &work);
        self.change(work, None);
        if is_second_tree {
            self.branch_off();
            let text = "Your earlier tree stays under Your work.";
            self.overlay.notice = Some(Notice::info(text));
        }
        self.claim();
    }

    fn solved(&mut self, order: &Order<Cluster>, trace: Option<Shared<Trace>>) {
        if self.solver_order().as_ref() != Some(order) {
            return;
        }
        let author = if trace.is_some() { Author::Method } else { Author::Stopped };
        let trace = trace.unwrap_or_else(|| Shared::new(Trace::unstarted(&self.work.graph)));
        self.show(Work { trace, author, ..self.work.clone() });
    }

    /// A second proof starts from a weak bound, which must not replace what the first one reached.
    fn proved(&mut self, graph: Shared<Graph>, proven: Shared<Proven>) {
        let sign = if graph.similarities().is_some() { -1.0 } else { 1.0 };
        let is_weaker = self.proven(&graph).is_some_and(|known| {
            known.optimum.is_some() || sign * known.limit.value < sign * proven.limit.value
        });
        if !is_weaker || proven.optimum.is_some() {
            self.proven = Some((graph, proven));
        }
    }

    fn retry(&mut self) {
        self.activity.attempt += 1;
        self.overlay.notice = None;
        if self.work.author == Author::Stopped {
            self.work.author = Author::Pending;
        }
    }
}
