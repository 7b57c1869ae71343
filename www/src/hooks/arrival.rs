//! What to show when the page starts, or arrives at an address by a link, Back or Forward.

use futures::future::{Either, select};
use gloo_timers::callback::Timeout;
use gloo_timers::future::TimeoutFuture;
use peelcut::{Graph, Settings};
use peelcut_engine::link::unpack;
use peelcut_engine::{About, Work};
use yew::platform::spawn_local;

use super::autosave;
use crate::address::Address;
use crate::browser::history::{self, Memo};
use crate::browser::{random, storage, welcomed};
use crate::state::{Action, Notice, Offer, Slot, State};

/// The first example with its run, from `build.rs`.
const OPENING: &str = include_str!(concat!(env!("OUT_DIR"), "/opening.txt"));

/// Marks the history entry that shows the introduction, whose address does not stay bare.
const FIRST_OPENING: u32 = 0;

/// The milliseconds that the first view waits for the database, which usually needs a few.
const START_WITHIN: u32 = 1_000;
/// A database that is only slow answers within this many more, and then needs no notice.
const WARN_AFTER: u32 = 1_500;

pub fn example_state() -> State {
    let blank = |_| Work::new(Graph::default(), Vec::new(), About::default(), Settings::default());
    State::new(unpack(OPENING).unwrap_or_else(blank), None, random())
}

/// The state that the page opens with: the entry's work, else the user's latest, else an example.
pub async fn first_state() -> State {
    let hash = history::hash();
    let memo = history::first_memo();
    let mut state = example_state();

    // A link that holds its own work needs no database, and a blocked one is not waited for.
    let has_piece = memo.is_some_and(|memo| memo.piece.is_some());
    let linked = (!has_piece).then(|| Arrival::linked(&hash)).filter(|own| own.work.is_some());
    let is_late = linked.is_none() && !answers_in_time().await;
    let Arrival { work, notice } = match linked {
        Some(linked) => linked,
        None if is_late => Arrival::linked(&hash),
        None => Arrival::stored(&hash, memo).await,
    };
    if let Some((work, slot)) = work {
        state.work = work;
        state.slot = slot;
    }

    let place = Address::new(&hash).place();
    state.notice = place.as_ref().err().map(|cause| bad_link(cause)).or(notice);
    state.place = place.unwrap_or_default();
    state.is_first_visit =
        is_newcomer(&hash, memo) && (is_late || storage::list().await.is_empty());
    let fresh = if state.is_first_visit { FIRST_OPENING } else { state.opening };
    state.opening = memo.map_or(fresh, |memo| memo.opening);

    let opening = state.opening;
    spawn_local(async move {
        warn_while_blocked().await;
        if is_late {
            catch_up(&hash, memo, opening).await;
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
    work: Option<(Work, Option<Slot>)>,
    notice: Option<Notice>,
}

impl Arrival {
    fn linked(hash: &str) -> Self {
        match Address::new(hash).work() {
            Ok(work) => Self { work: work.map(|work| (work, None)), notice: None },
            Err(cause) => Self { work: None, notice: Some(bad_link(&cause)) },
        }
    }

    async fn stored(hash: &str, memo: Option<Memo>) -> Self {
        // What a closed tab left behind may be the latest version.
        let damage = autosave::damage(&storage::import_local().await);
        let notice = match work_at(hash, memo).await {
            Ok(Some(work)) => return Self { work: Some(work), notice: damage },
            Ok(None) => damage,
            Err(cause) => Some(bad_link(&cause)),
        };

        let pieces = storage::list().await;
        let Some(latest) = pieces.iter().find(|info| !info.deleted && info.damaged.is_empty())
        else {
            return Self { work: None, notice };
        };
        match autosave::open(latest.id).await {
            Ok((work, slot)) => Self { work: Some((work, Some(slot))), notice },
            Err(cause) => Self { work: None, notice: notice.or(Some(Notice::error(cause))) },
        }
    }
}

/// Waits until the database answers, with a notice if that takes long.
async fn warn_while_blocked() {
    let warning = Notice::error(
        "Your stored work is out of reach, because another Peelcut tab is blocking the browser’s \
         storage. Close that tab. Until then nothing is autosaved.",
    )
    .offering(Offer::SaveFile);
    let shown = warning.clone();
    let timer = Timeout::new(WARN_AFTER, move || autosave::act(Action::Warn(Some(shown))));
    storage::when_free().await;
    drop(timer);
    if autosave::store().is_some_and(|store| store.warning == Some(warning)) {
        autosave::act(Action::Warn(None));
    }
}

/// Brings the work that the page had to start without.
async fn catch_up(hash: &str, memo: Option<Memo>, opening: u32) {
    let Arrival { work, notice } = Arrival::stored(hash, memo).await;
    let Some(store) = autosave::store() else { return };

    // Whatever the user has opened or changed meanwhile stays on show.
    if let Some((work, slot @ Some(_))) = work
        && store.opening == opening
        && !store.can_undo()
    {
        let place = store.place;
        store.act(Action::Reopen(opening, work, slot));
        store.act(Action::Go(place));
    }
    if let Some(notice) = notice {
        store.notify(notice);
    }
}

/// Whether someone has come without a link, and has yet to finish or skip the introduction.
fn is_newcomer(hash: &str, memo: Option<Memo>) -> bool {
    let is_reload = memo.is_some_and(|memo| memo.opening == FIRST_OPENING);
    match welcomed::recall() {
        Some(true) => false,
        Some(false) => hash.is_empty() || is_reload,
        None => hash.is_empty(),
    }
}

/// The work of a history entry. Its address may be out of date, so its stored piece comes first.
pub(super) async fn work_at(
    hash: &str,
    memo: Option<Memo>,
) -> Result<Option<(Work, Option<Slot>)>, String> {
    let linked = Address::new(hash).work();
    if let Some((id, key)) = memo.and_then(|memo| memo.piece) {
        let mut pieces = storage::list().await;
        pieces.retain(|info| !info.deleted);
        // The entry's last change may have become a piece of its own after the tab had gone.
        let info = pieces.iter().find(|info| info.version.0 == key);
        if let Some(info) = info.or(pieces.iter().find(|info| info.id == id))
            && let Ok((mut work, slot)) = autosave::open(info.id).await
        {
            if let Ok(Some(linked)) = linked {
                work.step = linked.step;
            }
            return Ok(Some((work, Some(slot))));
        }
    }
    Ok(linked?.map(|work| (work, None)))
}

pub(super) fn bad_link(cause: &str) -> Notice {
    Notice::error(format!("The link cannot be opened. {cause}"))
}
