//! Keeps the address in step with the state, and follows links, Back and Forward.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use peelcut_engine::Work;
use peelcut_engine::link::{MAX_LINK, pack};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::arrival::{bad_link, work_at};
use super::{autosave, use_window_event};
use crate::address::{self, Address};
use crate::browser::history::{self, Memo};
use crate::browser::storage::packing::is_small;
use crate::state::{Action, Place, Slot, State, Store, View};

/// Browsers limit how often the address may change: a burst, then one for each of these
/// milliseconds.
const PACE: f64 = 120.0;
const BURST: f64 = 15.0;
/// Changing the address takes milliseconds, so the picture goes first.
const AFTER_PAINT: u32 = 25;

/// The full address of a place with the current work, unless that is too large for a link.
pub fn share_address(state: &State, place: &Place) -> Option<String> {
    let packed = for_link(&Work { step: 0, ..state.work.clone() });
    let needs_work = !matches!(place.view, View::Lab | View::Lessons);
    let work = if needs_work { Some((packed.as_deref()?, state.work.cursor())) } else { None };
    Some(history::url(&address::write(place, work)))
}

fn for_link(work: &Work) -> Option<String> {
    pack(work).filter(|packed| packed.len() <= MAX_LINK)
}

/// Numbers the places that each get an entry in the history.
fn screen(place: &Place) -> u32 {
    let lesson = place.lesson.filter(|_| place.view == View::Lessons);
    place.view as u32 + lesson.map_or(0, |lesson| ((lesson + 1) << 8 | place.page << 16) as u32)
}

#[derive(Default)]
struct Scribe {
    /// The last work that was packed, at step 0, and the result.
    packed: Option<(Work, Option<String>)>,
    /// When the recent writes will have been paid for.
    paid_until: f64,
    /// Counts arrivals at an entry, so that a slow one gives way to a later one.
    arrivals: u32,
    /// Whether the state has yet to catch up with the entry, which must be left alone till then.
    is_arriving: bool,
}

impl Scribe {
    /// Writes the address. In haste, large work that is not yet packed is left for a later call.
    fn write(&mut self, state: &State, is_hasty: bool) {
        if self.is_arriving {
            return;
        }
        let work = Work { step: 0, ..state.work.clone() };
        self.packed.take_if(|known| known.0 != work);
        if self.packed.is_none() && (!is_hasty || is_small(&work)) {
            self.packed = Some((work.clone(), for_link(&work)));
        }
        let step = if work.is_solved() { state.work.cursor() } else { state.work.step };
        let linked = self.packed.as_ref().and_then(|known| Some((known.1.as_deref()?, step)));
        let memo =
            Memo { opening: state.opening, screen: screen(&state.place), piece: piece(state) };
        history::write(&address::write(&state.place, linked), memo, has_moved_on(state));
        self.paid_until = self.paid_until.max(js_sys::Date::now()) + PACE;
    }
}

fn piece(state: &State) -> Option<(u32, u32)> {
    state.slot.and_then(|slot| Some((autosave::piece(slot.key)?, slot.key)))
}

/// Whether the state shows other work or another screen than the current entry did.
fn has_moved_on(state: &State) -> bool {
    history::memo()
        .is_some_and(|memo| (memo.opening, memo.screen) != (state.opening, screen(&state.place)))
}

#[hook]
pub fn use_history(store: &Store) {
    let scribe = use_mut_ref(Scribe::default);
    let listening = store.clone();
    let listener = scribe.clone();
    let handler = Callback::from(move |event: Event| {
        if event.type_() == "popstate" {
            follow(&listening, &listener);
        } else {
            listener.borrow_mut().write(&listening, false);
        }
    });
    use_window_event(&["popstate", "beforeunload", "pagehide"], handler);

    let arrivals = scribe.borrow().arrivals;
    let is_arriving = scribe.borrow().is_arriving;
    let shown = (store.work.clone(), store.place, store.slot, store.opening);
    let store = store.clone();
    use_effect_with((shown, store.warning.is_some(), arrivals, is_arriving), move |_| {
        // Another move or a reload may come at once, so the entry cannot wait to name its work.
        if has_moved_on(&store) || history::memo().is_none_or(|memo| memo.piece != piece(&store)) {
            scribe.borrow_mut().write(&store, true);
        }
        let is_in_credit = scribe.borrow().paid_until < js_sys::Date::now() + BURST * PACE;
        let delay = if is_in_credit && is_small(&store.work) { AFTER_PAINT } else { PACE as u32 };
        let later = Timeout::new(delay, move || scribe.borrow_mut().write(&store, false));
        || drop(later)
    });
}

fn follow(store: &Store, scribe: &Rc<RefCell<Scribe>>) {
    let hash = history::hash();
    let memo = history::memo();
    let arrival = scribe.borrow().arrivals + 1;
    scribe.replace_with(|old| Scribe {
        arrivals: arrival,
        is_arriving: true,
        packed: old.packed.take(),
        ..*old
    });
    // What this tab has had open is as the user left it, whatever the entry's address says.
    let is_foreign = |memo: &Memo| {
        store.slot.is_none() && memo.piece.is_some_and(|(_, key)| autosave::piece(key).is_none())
    };
    let known = memo.and_then(|memo| {
        if memo.opening == store.opening {
            (!is_foreign(&memo)).then_some(None)
        } else {
            store.left_at(memo.opening).map(Some)
        }
    });
    let (store, scribe, before) = (store.clone(), scribe.clone(), store.opening);
    store.act(Action::Wait(true));
    spawn_local(async move {
        let found = match known {
            Some(known) => Ok(known),
            None => work_at(&hash, memo).await,
        };
        if scribe.borrow().arrivals == arrival {
            // The user may have opened something else while this was being fetched.
            if store.opening == before {
                arrive(&store, &hash, memo, found);
            }
            scribe.borrow_mut().is_arriving = false;
        }
        store.act(Action::Wait(false));
    });
}

fn arrive(
    store: &Store,
    hash: &str,
    memo: Option<Memo>,
    found: Result<Option<(Work, Option<Slot>)>, String>,
) {
    match (Address::new(hash).place(), found) {
        (Ok(place), Ok(found)) => {
            store.act(match (found, memo) {
                (Some((work, slot)), Some(memo)) => Action::Reopen(memo.opening, work, slot),
                (Some((work, slot)), None) => Action::Load(work, slot),
                (None, _) => Action::Notify(None),
            });
            store.act(Action::Go(place));
        }
        (Err(cause), _) | (_, Err(cause)) => store.notify(bad_link(&cause)),
    }
    // The entry now stands for what is on show, even if its own work could not be found.
    let piece = memo.and_then(|memo| memo.piece);
    history::write(
        hash,
        Memo { opening: store.opening, screen: screen(&store.place), piece },
        false,
    );
}
