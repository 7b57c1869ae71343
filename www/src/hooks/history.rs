//! Keeps the address in step with the state, and follows links, Back and Forward.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use peelcut_engine::Work;
use peelcut_engine::link::{MAX_LINK, pack};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::arrival::{bad_link, is_hidden_by_exercise, opening_example, work_at};
use super::{Autosave, use_window_event};
use crate::address::{self, Address};
use crate::browser::history::{self, Entry};
use crate::browser::storage::packing::is_small;
use crate::state::{Action, Checkout, Mode, State, Store};
use crate::view::Subject;
use crate::views::Route;

/// Browsers limit how often the address may change: a burst, then one for each of these
/// milliseconds.
const PACE: f64 = 120.0;
const BURST: f64 = 15.0;
/// Changing the address takes milliseconds, so the picture goes first.
const AFTER_PAINT: u32 = 25;
/// More views than there are.
const MOST_VIEWS: usize = 256;

/// The full address of a view with the current work, unless that is too large for a link.
pub fn share_address(state: &State, route: &Route, mode: Mode) -> Option<String> {
    if route.info().subject == Subject::Own {
        return Some(history::url(&address::write(route, mode, None)));
    }
    let packed = for_link(&Work { step: 0, ..state.work.clone() })?;
    Some(history::url(&address::write(route, mode, Some((&packed, state.work.cursor())))))
}

fn for_link(work: &Work) -> Option<String> {
    pack(work).filter(|packed| packed.len() <= MAX_LINK)
}

/// Numbers the views and their pages, which each get an entry in the history.
fn screen(state: &State) -> u32 {
    let route = &state.navigation.route;
    let view = state.navigation.routes().position(|other| std::ptr::eq(other, route));
    (view.unwrap_or(0) + route.view().page() * MOST_VIEWS) as u32
}

fn address_of(state: &State, work: Option<(&str, usize)>) -> String {
    address::write(&state.navigation.route, state.navigation.mode, work)
}

#[derive(Default)]
struct HistoryWriter {
    autosave: Autosave,
    /// The last work that was packed, at step 0, and the result.
    packed: Option<(Work, Option<String>)>,
    /// When the recent writes will have been paid for.
    paid_until: f64,
    /// Counts arrivals at an entry, so that a slow one gives way to a later one.
    arrivals: u32,
    /// Whether the state has yet to catch up with the entry, which must be left alone till then.
    is_arriving: bool,
}

impl HistoryWriter {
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
        let entry = Entry {
            opening: state.origin.opening,
            screen: screen(state),
            piece: self.piece(state),
        };
        let is_too_large = self.packed.as_ref().is_some_and(|known| known.1.is_none())
            && state.navigation.route.info().subject != Subject::Own;
        let address = if is_too_large {
            address::write_without_work(&state.navigation.route, state.navigation.mode)
        } else {
            address_of(state, linked)
        };
        history::write(&address, entry, has_moved_on(state));
        self.paid_until = self.paid_until.max(js_sys::Date::now()) + PACE;
    }

    fn piece(&self, state: &State) -> Option<(u32, u32)> {
        let key = state.origin.checkout?.key;
        Some((self.autosave.piece(key)?, key))
    }
}

/// Whether the state shows other work or another screen than the current entry did.
fn has_moved_on(state: &State) -> bool {
    history::entry()
        .is_some_and(|entry| (entry.opening, entry.screen) != (state.origin.opening, screen(state)))
}

#[hook]
pub fn use_history(store: &Store, autosave: &Autosave) {
    let writer =
        use_mut_ref(|| HistoryWriter { autosave: autosave.clone(), ..HistoryWriter::default() });
    let listening = store.clone();
    let listener = writer.clone();
    let handler = Callback::from(move |event: Event| {
        if event.type_() == "popstate" {
            follow(&listening, &listener);
        } else {
            listener.borrow_mut().write(&listening, false);
        }
    });
    use_window_event(&["popstate", "beforeunload", "pagehide"], handler);

    let arrivals = writer.borrow().arrivals;
    let is_arriving = writer.borrow().is_arriving;
    let shown =
        (store.work.clone(), address_of(store, None), store.origin.checkout, store.origin.opening);
    let store = store.clone();
    use_effect_with((shown, store.overlay.warning.is_some(), arrivals, is_arriving), move |_| {
        // Another move or a reload may come at once, so the entry cannot wait to name its work.
        let piece = writer.borrow().piece(&store);
        if has_moved_on(&store) || history::entry().is_none_or(|entry| entry.piece != piece) {
            writer.borrow_mut().write(&store, true);
        }
        let is_in_credit = writer.borrow().paid_until < js_sys::Date::now() + BURST * PACE;
        let delay = if is_in_credit && is_small(&store.work) { AFTER_PAINT } else { PACE as u32 };
        let later = Timeout::new(delay, move || writer.borrow_mut().write(&store, false));
        || drop(later)
    });
}

fn follow(store: &Store, writer: &Rc<RefCell<HistoryWriter>>) {
    let hash = history::hash();
    let entry = history::entry();
    let arrival = writer.borrow().arrivals + 1;
    writer.borrow_mut().arrivals = arrival;
    writer.borrow_mut().is_arriving = true;
    let autosave = writer.borrow().autosave.clone();

    // What this tab has had open is as the user left it, whatever the entry's address says.
    let is_foreign = |entry: &Entry| {
        store.origin.checkout.is_none()
            && entry.piece.is_some_and(|(_, key)| autosave.piece(key).is_none())
    };
    let known = entry.and_then(|entry| {
        if entry.opening == store.origin.opening {
            (!is_foreign(&entry)).then_some(None)
        } else {
            let left = store.history.left_at(entry.opening);
            left.map(|left| Some((left.work.clone(), left.origin.checkout)))
        }
    });
    let store = store.clone();
    let writer = writer.clone();
    let before = store.origin.opening;
    store.act(Action::Wait(true));
    spawn_local(async move {
        let found = match known {
            Some(known) => Ok(known),
            None => work_at(&autosave, &hash, entry).await,
        };
        if writer.borrow().arrivals == arrival {
            // The user may have opened something else while this was being fetched.
            if store.origin.opening == before {
                arrive(&store, &hash, entry, found);
            }
            writer.borrow_mut().is_arriving = false;
        }
        store.act(Action::Wait(false));
    });
}

fn arrive(
    store: &Store,
    hash: &str,
    entry: Option<Entry>,
    found: Result<Option<(Work, Option<Checkout>)>, String>,
) {
    match (Address::new(hash).location(), found) {
        (Ok((route, mode)), Ok(found)) => {
            store.act(match (found, entry) {
                (Some((work, checkout)), Some(entry)) => {
                    Action::Reopen(entry.opening, work, checkout)
                }
                (Some((work, checkout)), None) => Action::Load(work, checkout),
                // A link that names no graph is not about the exercise that happens to be open.
                (None, None) if is_hidden_by_exercise(&store.work, &route) => {
                    Action::Load(opening_example(), None)
                }
                (None, _) => Action::Notify(None),
            });
            store.act(Action::Go(route));
            store.act(Action::SetMode(mode));
        }
        (Err(cause), _) | (_, Err(cause)) => store.notify(bad_link(&cause)),
    }
    // The entry now stands for what is on show, even if its own work could not be found.
    let piece = entry.and_then(|entry| entry.piece);
    history::write(
        hash,
        Entry { opening: store.origin.opening, screen: screen(store), piece },
        false,
    );
}
