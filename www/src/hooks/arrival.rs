//! What to show when the page starts, or arrives at an address by a link, Back or Forward.

use futures::future::{Either, select};
use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use peelcut::{Graph, Settings};
use peelcut_engine::link::unpack;
use peelcut_engine::{About, Work};
use yew::platform::spawn_local;

use super::autosave::{Autosave, damage};
use crate::address::Address;
use crate::browser::history::{self, Entry};
use crate::browser::{random, storage, welcomed};
use crate::state::{Action, Checkout, Notice, Offer, State, Store};
use crate::views::{Route, WelcomeRoute};

/// The first example with its run, from `build.rs`.
const OPENING: &str = include_str!(concat!(env!("OUT_DIR"), "/opening.txt"));

/// The milliseconds that the first view waits for the database, which usually needs a few.
const START_WITHIN: u32 = 1_000;
/// A database that is only slow answers within this many more, and then needs no notice.
const WARN_AFTER: u32 = 1_500;

pub fn opening_example() -> Work {
    let blank = |_| Work::new(Graph::default(), Vec::new(), About::default(), Settings::default());
    unpack(OPENING).unwrap_or_else(blank)
}

pub fn example_state() -> State {
    State::new(opening_example(), None, random())
}

/// Whether an open exercise would stand in for the view.
pub fn is_hidden_by_exercise(work: &Work, route: &Route) -> bool {
    work.about.exercise.is_some() && route.info().gives_help()
}

pub fn leave_exercise(store: &Store) {
    let text = match store.origin.checkout {
        Some(_) => "You have left the exercise for an example. Your answer is under Your work.",
        None => "You have left the exercise for an example. Its link opens it again.",
    };
    store.act(Action::Load(opening_example(), None));
    store.notify(Notice::info(text).offering(Offer::Undo));
}

/// The state that the page opens with: the entry's work, else the user's latest, else an example.
pub async fn first_state(autosave: &Autosave) -> State {
    let hash = history::hash();
    let entry = history::first_entry();
    let mut state = example_state();

    // A link that holds its own work needs no database, and a blocked one is not waited for.
    let has_piece = entry.is_some_and(|entry| entry.piece.is_some());
    let linked = (!has_piece).then(|| Arrival::linked(&hash)).filter(|own| own.work.is_some());
    let is_late = linked.is_none() && !answers_in_time().await;
    let Arrival { work, notice } = match linked {
        Some(linked) => linked,
        None if is_late => Arrival::linked(&hash),
        None => Arrival::stored(autosave, &hash, entry).await,
    };
    if let Some((work, checkout)) = work {
        state.work = work;
        state.origin.checkout = checkout;
    }

    let location = Address::new(&hash).location();
    state.overlay.notice = location.as_ref().err().map(|cause| bad_link(cause)).or(notice);
    if let Ok((route, mode)) = location {
        state.navigation.go(route);
        state.navigation.mode = mode;
    }
    let is_newcomer = hash.is_empty() && !welcomed::recall();
    if is_newcomer && (is_late || storage::list().await.is_empty()) {
        state.navigation.go(WelcomeRoute::default().into());
    }
    if let Some(entry) = entry {
        state.origin.opening = entry.opening;
    }

    let opening = state.origin.opening;
    let autosave = autosave.clone();
    spawn_local(async move {
        warn_while_blocked(&autosave).await;
        if is_late {
            autosave.act(Action::Wait(true));
            catch_up(&autosave, &hash, entry, opening).await;
            autosave.act(Action::Wait(false));
        }
    });
    state
}

async fn answers_in_time() -> bool {
    match select(Box::pin(storage::when_free()), TimeoutFuture::new(START_WITHIN)).await {
        Either::Left(_) => true,
        Either::Right(((), pending)) => {
            // The request goes on, so that its connection is closed when it gets one.
            spawn_local(pending);
            false
        }
    }
}

/// The work to start with, unless that is the example, and what went wrong in finding it.
struct Arrival {
    work: Option<(Work, Option<Checkout>)>,
    notice: Option<Notice>,
}

impl Arrival {
    fn linked(hash: &str) -> Self {
        match Address::new(hash).work() {
            Ok(work) => Self { work: work.map(|work| (work, None)), notice: None },
            Err(cause) => Self { work: None, notice: Some(bad_link(&cause)) },
        }
    }

    async fn stored(autosave: &Autosave, hash: &str, entry: Option<Entry>) -> Self {
        // What a closed tab left behind may be the latest version.
        let damage = damage(&storage::import_local().await);
        let notice = match work_at(autosave, hash, entry).await {
            Ok(Some(work)) => return Self { work: Some(work), notice: damage },
            Ok(None) => damage,
            Err(cause) => Some(bad_link(&cause)),
        };

        let pieces = storage::list().await;
        let Some(latest) = pieces.iter().find(|info| !info.deleted && info.damaged.is_empty())
        else {
            return Self { work: None, notice };
        };
        // A link that names no graph is not about the exercise that the user last worked on.
        let linked_view =
            Address::new(hash).location().ok().filter(|_| !hash.is_empty() && entry.is_none());
        let hides_it =
            |work: &Work| linked_view.iter().any(|(route, _)| is_hidden_by_exercise(work, route));
        match autosave.open(latest.id).await {
            Ok((work, _)) if hides_it(&work) => Self { work: None, notice },
            Ok((work, checkout)) => Self { work: Some((work, Some(checkout))), notice },
            Err(cause) => Self { work: None, notice: notice.or(Some(Notice::error(cause))) },
        }
    }
}

/// Waits until the database answers, with a notice if that takes long.
async fn warn_while_blocked(autosave: &Autosave) {
    let warning = Notice::error(
        "Your stored work is out of reach, because another Peelcut tab is blocking the browser’s \
         storage. Close that tab. Until then nothing is autosaved.",
    )
    .offering(Offer::SaveFile);
    let warn = Action::Warn(Some(warning.clone()));
    let teller = autosave.clone();
    let timer = Timeout::new(WARN_AFTER, move || teller.act(warn));
    storage::when_free().await;
    drop(timer);
    if autosave.store().is_some_and(|store| store.overlay.warning == Some(warning)) {
        autosave.act(Action::Warn(None));
    }
}

/// Brings the work that the page had to start without.
async fn catch_up(autosave: &Autosave, hash: &str, entry: Option<Entry>, opening: u32) {
    let Arrival { work, notice } = Arrival::stored(autosave, hash, entry).await;
    let Some(store) = autosave.store() else { return };

    // Whatever the user has opened or changed meanwhile stays on show.
    if let Some((work, checkout @ Some(_))) = work
        && store.origin.opening == opening
        && !store.history.can_undo()
    {
        let route = store.navigation.route.clone();
        store.act(Action::Reopen(opening, work, checkout));
        store.act(Action::Go(route));
    }
    if let Some(notice) = notice {
        store.notify(notice);
    }
}

/// The work of a history entry. Its address may be out of date, so its stored piece comes first.
pub(super) async fn work_at(
    autosave: &Autosave,
    hash: &str,
    entry: Option<Entry>,
) -> Result<Option<(Work, Option<Checkout>)>, String> {
    let linked = Address::new(hash).work();
    if let Some((id, key)) = entry.and_then(|entry| entry.piece) {
        let mut pieces = storage::list().await;
        pieces.retain(|info| !info.deleted);
        // The entry's last change may have become a piece of its own after the tab had gone.
        let info = pieces.iter().find(|info| info.version.0 == key);
        if let Some(info) = info.or(pieces.iter().find(|info| info.id == id))
            && let Ok((mut work, checkout)) = autosave.open(info.id).await
        {
            if let Ok(Some(linked)) = linked {
                work.step = linked.step;
            }
            return Ok(Some((work, Some(checkout))));
        }
    }
    Ok(linked?.map(|work| (work, None)))
}

pub(super) fn bad_link(cause: &str) -> Notice {
    Notice::error(format!("The link cannot be opened. {cause}"))
}
