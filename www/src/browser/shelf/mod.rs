//! The user's own work in the browser's storage, which any number of tabs may use at once.

mod card;
mod database;
pub mod packing;
pub mod strays;
mod thumbnail;

use gloo_events::EventListener;
use idb::TransactionMode::{ReadOnly, ReadWrite};
use js_sys::Array;
use peelcut_engine::Work;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::BroadcastChannel;

use self::card::Verdict;
pub use self::card::{Card, Draft, Stamp};
pub use self::database::Fault;
use self::database::{Session, Table};

const CHANNEL: &str = "peelcut.shelf";

/// Something that the user does to a piece in the list.
#[derive(Clone, PartialEq)]
pub enum Change {
    Rename(String),
    /// Moves it to the bin.
    Delete,
    Restore,
    Destroy,
}

/// Hears of each change to the list, in this tab or another, until it is dropped.
pub struct Subscription {
    channel: BroadcastChannel,
    _listener: EventListener,
}

/// Every piece, the latest first. That includes those which could not be moved into the database.
pub async fn cards() -> Vec<Card> {
    let stored = async { stored_cards(&Session::begin(ReadOnly).await?).await };
    let mut cards: Vec<Card> = Vec::new();
    let strays = stray_drafts().into_iter().map(|draft| draft.card);
    for card in stored.await.unwrap_or_default().into_iter().chain(strays) {
        // A stray that is later than its piece stands in for it.
        cards.retain(|other| other.id != card.id || other.saved >= card.saved);
        if cards.iter().all(|other| other.id != card.id) {
            cards.insert(cards.partition_point(|other| other.saved > card.saved), card);
        }
    }
    cards
}

/// The latest version of a piece.
pub async fn fetch(id: u32) -> Result<(Card, Work), String> {
    let listed = cards().await.into_iter().find(|card| card.id == id);
    let stray = stray_drafts().into_iter().find(|draft| Some(&draft.card) == listed.as_ref());
    let read = async |stray: Option<Draft>| {
        let session = Session::begin(ReadOnly).await;
        let (card, document) = if let Some(draft) = stray {
            (draft.card, Some(draft.document))
        } else {
            let session = session.as_ref().ok()?;
            let card = stored_card(session, id).await.ok()??;
            (card, session.get(Table::Documents, id).await.ok()?.and_then(|text| text.as_string()))
        };
        let portions = match card.edges_key {
            Some(key) => session.ok()?.get(Table::Edges, key).await.ok()?,
            None => None,
        };
        Some((card, document, portions.and_then(|portions| portions.dyn_into().ok())))
    };
    let (card, document, portions) =
        read(stray).await.ok_or("That piece is no longer in the browser’s storage.")?;
    match packing::unpack(&card, &document.unwrap_or_default(), portions.unwrap_or_default()).await
    {
        Ok(work) => Ok((card, work)),
        Err(cause) => Err(format!("“{}” cannot be restored. {cause}", card.label())),
    }
}

/// Stores a draft, with its edges if they are new, by comparing and swapping in one transaction.
/// Gives the id of the piece that now holds it, which is another after a conflict.
pub async fn save(mut draft: Draft, portions: Option<&Array>) -> Result<u32, Fault> {
    let session = Session::begin(ReadWrite).await?;
    let (card, old) = loop {
        let old = stored_card(&session, draft.card.id).await?;
        match draft.judge(old.clone()) {
            Verdict::Write(card) if Some(&*card) != old.as_ref() || !draft.document.is_empty() => {
                break (card, old);
            }
            Verdict::Write(_) | Verdict::Skip => return Ok(draft.card.id),
            Verdict::Fork => draft.card.id = draft.fork_id(),
        }
    };
    match (card.edges_key, portions) {
        (Some(key), Some(portions)) => session.put(Table::Edges, key, portions)?,
        (Some(key), None) if !session.has(Table::Edges, key).await? => {
            return Err(Fault::EdgesGone);
        }
        _ => {}
    }
    if !draft.document.is_empty() {
        session.put(Table::Documents, card.id, &draft.document.into())?;
    }
    put_card(&session, &card)?;
    let old_edges = old.and_then(|old| old.edges_key).filter(|&key| Some(key) != card.edges_key);
    finish(session, old_edges).await.map(|()| card.id)
}

/// Changes a piece, and gives its card as it then is.
pub async fn alter(id: u32, change: &Change) -> Result<Card, Fault> {
    let session = Session::begin(ReadWrite).await?;
    let mut card = stored_card(&session, id).await?.ok_or(Fault::Failed)?;
    match change {
        Change::Rename(name) => card.name.clone_from(name),
        Change::Delete | Change::Restore => card.deleted = *change == Change::Delete,
        Change::Destroy => {
            session.delete(Table::Cards, id)?;
            session.delete(Table::Documents, id)?;
            strays::remove(&card.damaged);
            return finish(session, card.edges_key).await.map(|()| card);
        }
    }
    put_card(&session, &card)?;
    finish(session, None).await.map(|()| card)
}

/// Moves whatever is in `localStorage` into the database. What is damaged also stays where it was,
/// and its title is returned the first time that it is found.
pub async fn take_in() -> Vec<String> {
    let mut damaged = Vec::new();
    for stray in strays::all() {
        let draft = stray.draft();
        if draft.card.damaged.is_empty() {
            if save(draft, None).await.is_ok() {
                stray.remove();
            }
            continue;
        }
        let is_known =
            async { Session::begin(ReadOnly).await?.has(Table::Cards, draft.card.id).await };
        if is_known.await != Ok(true) {
            damaged.push(draft.card.title.clone());
            let _ = save(draft, None).await;
        }
    }
    damaged
}

pub fn subscribe(on_change: impl Fn() + 'static) -> Option<Subscription> {
    let channel = BroadcastChannel::new(CHANNEL).ok()?;
    Some(Subscription {
        _listener: EventListener::new(&channel, "message", move |_| on_change()),
        channel,
    })
}

impl Drop for Subscription {
    fn drop(&mut self) {
        self.channel.close();
    }
}

fn stray_drafts() -> Vec<Draft> {
    strays::all().iter().map(strays::Stray::draft).filter(Draft::is_change).collect()
}

/// Drops some edges unless a piece still has them, commits, and tells every tab.
async fn finish(session: Session, old_edges: Option<u32>) -> Result<(), Fault> {
    if let Some(key) = old_edges
        && stored_cards(&session).await?.iter().all(|card| card.edges_key != old_edges)
    {
        session.delete(Table::Edges, key)?;
    }
    session.commit().await?;
    if let Ok(channel) = BroadcastChannel::new(CHANNEL) {
        drop(channel.post_message(&JsValue::NULL));
        channel.close();
    }
    Ok(())
}

async fn stored_cards(session: &Session) -> Result<Vec<Card>, Fault> {
    Ok(session.all(Table::Cards).await?.iter().filter_map(parse).collect())
}

/// A card that cannot be read is a fault, and not a free place.
async fn stored_card(session: &Session, id: u32) -> Result<Option<Card>, Fault> {
    session.get(Table::Cards, id).await?.map(|text| parse(&text).ok_or(Fault::Failed)).transpose()
}

fn put_card(session: &Session, card: &Card) -> Result<(), Fault> {
    session.put(Table::Cards, card.id, &serde_json::to_string(card).unwrap_or_default().into())
}

fn parse(text: &JsValue) -> Option<Card> {
    serde_json::from_slice(text.as_string()?.as_bytes()).ok()
}
