//! What to show when the page starts, or arrives at an address by a link, Back or Forward.

use peelcut::{Graph, Settings};
use peelcut_engine::link::unpack;
use peelcut_engine::{About, Work};

use super::autosave;
use crate::address::Address;
use crate::browser::history::{self, Memo};
use crate::browser::{random, shelf, welcomed};
use crate::state::{Notice, Slot, State};

/// The first example with its run, from `build.rs`.
const OPENING: &str = include_str!(concat!(env!("OUT_DIR"), "/opening.txt"));

/// Marks the history entry that shows the introduction, whose address does not stay bare.
const FIRST_OPENING: u32 = 0;

pub fn example_state() -> State {
    let blank = |_| Work::new(Graph::default(), Vec::new(), About::default(), Settings::default());
    State::new(unpack(OPENING).unwrap_or_else(blank), None, random())
}

/// The state that the page opens with: the entry's work, else the user's latest, else an example.
pub async fn first_state() -> State {
    let hash = history::hash();
    let memo = history::first_memo();
    let mut state = example_state();
    state.notice = autosave::damage(&shelf::take_in().await);
    let found = work_at(&hash, memo).await;
    let place = Address::new(&hash).place();
    if let Some(cause) = place.as_ref().err().or(found.as_ref().err()) {
        state.notice = Some(bad_link(cause));
    }
    state.place = place.unwrap_or_default();
    if let Ok(Some(found)) = found {
        (state.work, state.slot) = found;
    } else {
        let cards = shelf::cards().await;
        if let Some(latest) = cards.iter().find(|card| !card.deleted && card.damaged.is_empty()) {
            match autosave::open(latest.id).await {
                Ok((work, slot)) => (state.work, state.slot) = (work, Some(slot)),
                Err(cause) => state.notice = state.notice.or(Some(Notice::error(cause))),
            }
        }
    }
    state.is_first_visit = is_newcomer(&hash, memo) && shelf::cards().await.is_empty();
    let fresh = if state.is_first_visit { FIRST_OPENING } else { state.opening };
    state.opening = memo.map_or(fresh, |memo| memo.opening);
    state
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
        let mut cards = shelf::cards().await;
        cards.retain(|card| !card.deleted);
        // The entry's last change may have become a piece of its own after the tab had gone.
        let card = cards.iter().find(|card| card.stamp.0 == key);
        if let Some(card) = card.or(cards.iter().find(|card| card.id == id))
            && let Ok((mut work, slot)) = autosave::open(card.id).await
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
