//! What each action does to the state.

use std::rc::Rc;

use peelcut::unstable::picture::{Direction, TreeView};
use peelcut::{Reading, Settings, Trace};
use peelcut_engine::protocol::Job;
use peelcut_engine::{Author, END, Shared, Work};
use yew::Reducible;

use super::pieces::drops_own_splits;
use super::{
    Action, Dialog, Edit, Gesture, Import, Notice, Offer, Order, Slot, Snapshot, State, View,
};

const MAX_UNDOS: usize = 200;
/// Undo keeps old graphs alive, so it reaches back less far when they are large.
const MAX_EDGES_KEPT: usize = 8_000_000;

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        state.apply(action);
        state.revision += 1;
        Rc::new(state)
    }
}

impl State {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Load(work, slot) => {
                self.load(work, slot);
                self.import = None;
                self.source = None;
            }
            Action::Reopen(opening, work, slot) => {
                self.apply(Action::Load(work, slot));
                self.opening = opening;
            }
            Action::Retitle(key, title) => self.retitle(key, &title),
            Action::Edit(edit) => self.edit(&edit),
            Action::Configure(settings) => self.configure(settings),
            Action::Settle => self.gesture = None,
            Action::Undo if self.has_refused_choice() => {
                self.import = self.source.clone();
                self.notice = None;
            }
            Action::Undo => self.travel(|state| (&mut state.past, &mut state.future)),
            Action::Redo => self.travel(|state| (&mut state.future, &mut state.past)),
            Action::Step(step) => self.step(step),
            Action::Play(play) => self.replay(self.work.played(play)),
            Action::Cut(cut) => self.replay(Work { cut, ..self.work.clone() }),
            Action::Go(place) => {
                self.is_first_visit &= place == self.place;
                self.place = place;
            }
            Action::Look(view) => self.tree_view = view,
            Action::Adopt(trace, step) => self.adopt(trace, step),
            Action::Answer(work) => {
                let gesture = (work.trace == self.work.trace).then_some(Gesture::Typing);
                self.change(work, gesture);
                self.claim();
            }
            Action::Start(job) => self.task = Some(job),
            Action::Solved(order, trace) => self.solved(&order, trace),
            Action::Retry => self.retry(),
            Action::Import(file, options) => {
                let earlier = self.import.take().filter(|import| import.file == file);
                let reading = earlier.and_then(|import| import.reading);
                self.import = Some(Import { file, options, reading, is_running: true });
                self.notice = None;
            }
            Action::Imported(work, reading) => self.imported(work, reading),
            Action::ImportEnded { keep_file } => {
                let kept = self.import.take().filter(|_| keep_file);
                self.import = kept.map(|import| Import { is_running: false, ..import });
            }
            Action::Review => {
                self.import.clone_from(&self.source);
                self.notice.take_if(|notice| notice.is_error);
                self.dialog = Some(Dialog::Reading);
            }
            Action::Notify(notice) => self.notice = notice,
            Action::Warn(warning) => self.warning = warning,
            Action::Open(dialog) => self.dialog = dialog,
            Action::Wait(true) => self.waiting += 1,
            Action::Wait(false) => self.waiting = self.waiting.saturating_sub(1),
        }
    }

    /// Replaces the work, as one undo entry unless it continues a gesture.
    fn change(&mut self, work: Work, gesture: Option<Gesture>) {
        let is_new_entry = gesture.is_none() || gesture != self.gesture;
        if is_new_entry {
            self.past.push(self.snapshot());
            self.forget_the_distant_past();
        }
        self.future.clear();
        if self.has_refused_choice() && !self.is_busy() {
            self.import.clone_from(&self.source);
        }
        self.gesture = gesture;
        self.is_first_visit = false;
        self.count_change();
        self.notice.take_if(|notice| is_new_entry || !notice.offers.contains(&Offer::Undo));
        self.show(work);
    }

    /// Changes the work. If that drops the user's own splits, they stay behind in their slot.
    fn revise(&mut self, work: Work, gesture: Option<Gesture>) {
        let drops_splits = self.work.author == Author::User && work.author == Author::Pending;
        if drops_splits {
            self.gesture = None;
        }
        self.change(work, gesture);
        if drops_splits {
            self.branch_off();
            self.notice =
                Some(Notice::info("A new run replaced your own tree.").offering(Offer::Undo));
        }
    }

    fn forget_the_distant_past(&mut self) {
        let mut edges = 0;
        let mut newer = None;
        let affordable = self.past.iter().rev().take(MAX_UNDOS).take_while(|snapshot| {
            if newer.replace(&snapshot.work.graph) != Some(&snapshot.work.graph) {
                edges += snapshot.work.graph.network().edges().len();
            }
            edges <= MAX_EDGES_KEPT
        });
        self.past.drain(..self.past.len() - affordable.count());
    }

    /// Drops whatever referred to the run that was on show.
    fn show(&mut self, work: Work) {
        if work.graph.n() != self.work.graph.n() {
            self.tree_view = TreeView::default();
        }
        if work.trace != self.work.trace || work.author == Author::Pending {
            self.tree_view.collapsed.clear();
            self.task = None;
        }
        self.work = work;
    }

    fn load(&mut self, work: Work, slot: Option<Slot>) {
        self.change(work, None);
        self.slot = slot;
        self.tree_view = TreeView::default();
        self.opening = self.new_name();
        self.nudged = None;
        self.place.pane = None;
        self.place.shows_optimum = false;
        if !matches!(self.place.view, View::Compare | View::Schedule | View::Proofs | View::Break) {
            self.place.view = View::Explore;
        }
    }

    fn edit(&mut self, edit: &Edit) {
        let gesture = match edit {
            Edit::Move(..) => Some(Gesture::Moving),
            Edit::Replace(_) => Some(Gesture::Typing),
            _ => None,
        };
        self.notice.take_if(|_| matches!(edit, Edit::Mean(_)));
        match edit.apply(&self.work) {
            Ok(work) if work == self.work => {}
            Ok(work) => {
                let is_rearranged = work.graph == self.work.graph;
                self.revise(work, gesture);
                let is_trifle = match *edit {
                    Edit::Move(vertex, _) => *self.nudged.get_or_insert(vertex) == vertex,
                    Edit::Tidy => true,
                    _ => false,
                };
                if !(is_trifle && is_rearranged) {
                    self.claim();
                }
                if let (Edit::Mean(is_alike), Some(source)) = (edit, &mut self.source) {
                    source.options.similarity = *is_alike;
                    self.import.clone_from(&self.source);
                }
            }
            Err(cause) => self.notice = Some(Notice::error(cause)),
        }
    }

    fn configure(&mut self, settings: Settings) {
        let gesture = (settings.method == self.work.settings.method).then_some(Gesture::Tuning);
        let mut aimed = settings;
        let old = self.work.settings;
        aimed.objective = old.objective;
        // The objective says how the user's tree would be improved, and is no reason to drop it.
        let keeps_tree = self.work.author == Author::User && aimed == old && settings != old;
        let author = if keeps_tree { Author::User } else { Author::Pending };
        let work = Work { settings, author, ..self.work.clone() };
        self.revise(if gesture.is_some() { work } else { work.played_naturally() }, gesture);
    }

    fn travel(&mut self, stacks: fn(&mut Self) -> (&mut Vec<Snapshot>, &mut Vec<Snapshot>)) {
        let now = self.snapshot();
        let (from, to) = stacks(self);
        if let Some(Snapshot { work, slot, opening, source }) = from.pop() {
            to.push(now);
            self.import = source.clone();
            self.source = source;
            self.travel_to(slot, &work);
            self.opening = opening;
            self.gesture = None;
            self.notice = None;
            self.show(work);
        }
    }

    fn step(&mut self, step: usize) {
        let is_last = step > 0 && step >= self.work.length();
        self.work.step = if is_last { END } else { step };
        self.is_first_visit = false;
    }

    /// Shows the same tree another way, which is saved with it.
    fn replay(&mut self, work: Work) {
        self.work = work;
        self.is_first_visit = false;
        self.count_change();
    }

    fn adopt(&mut self, trace: Shared<Trace>, step: usize) {
        let work =
            Work { trace, step, author: Author::User, play: Direction::Down, ..self.work.clone() };
        let is_second_tree = self.slot.is_some() && drops_own_splits(&self.work, &work);
        self.change(work, None);
        if is_second_tree {
            self.branch_off();
            self.notice =
                Some(Notice::info("Your earlier tree stays among your work, under Examples."));
        }
        self.claim();
    }

    fn solved(&mut self, order: &Order, trace: Option<Shared<Trace>>) {
        if self.solver_order().as_ref() != Some(order) {
            return;
        }
        self.task = None;
        match (&order.job, trace) {
            (Job::Cluster(_), Some(trace)) => {
                self.show(Work { trace, author: Author::Method, ..self.work.clone() });
            }
            (Job::Cluster(_), None) => {
                let trace = Shared::new(Trace::unstarted(&self.work.graph));
                self.show(Work { trace, author: Author::Stopped, ..self.work.clone() });
            }
            (Job::Improve(_, settings), Some(trace)) => {
                let [before, after] =
                    [&self.work.trace, &trace].map(|trace| settings.objective.of(trace.score()));
                let notice = Notice::improvement(settings.objective, before, after);
                if crate::words::beats(settings.objective, after, before) {
                    self.adopt(trace, END);
                }
                self.notice = Some(notice);
            }
            (_, Some(trace)) => self.adopt(trace, self.work.cursor() + 1),
            (_, None) => {}
        }
    }

    fn retry(&mut self) {
        self.attempt += 1;
        self.notice = None;
        if self.work.author == Author::Stopped {
            self.work.author = Author::Pending;
        }
    }

    fn imported(&mut self, mut work: Work, reading: Option<Shared<Reading>>) {
        let Some(import) = self.import.take().filter(|import| import.is_running) else {
            return;
        };
        if reading.is_some() {
            work = Work { settings: self.work.settings, ..work }.played_naturally();
        }
        // Reading the same file another way replaces the first reading, unless that has been worked on.
        let is_untouched = import.reading.is_some() && self.slot == self.as_read;
        let slot = self.slot.filter(|_| is_untouched);
        let opening = self.opening;
        self.load(work, slot);
        if is_untouched {
            self.opening = opening;
        }
        self.claim();
        self.count_change();
        self.as_read = self.slot;
        self.import =
            reading.map(|reading| Import { reading: Some(reading), is_running: false, ..import });
        self.source.clone_from(&self.import);
        self.notice = self.import.as_ref().and_then(|import| Notice::question(import, &self.work));
    }
}
