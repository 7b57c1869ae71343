//! The user's own work in the browser's storage, which any number of tabs may use at once.
//!
//! A piece is a [`PieceInfo`], a packed document, and for a large graph its edges. A change
//! reaches the database in four stages:
//!
//! 1. The tab makes a [`PendingWrite`], which names its own [`Version`] and the one it came from.
//! 2. [`save`] compares that with the stored version and swaps, all in one transaction. If another
//!    tab got there first, the change becomes a second piece. So no lock is needed.
//! 3. The commit is broadcast, and each tab's list reads the database again.
//! 4. A tab that closes before that cannot wait, and leaves the write in [`local`] storage. The
//!    next tab passes it to [`save`], which may safely be given the same write twice.

mod database;
pub mod local;
pub mod packing;
pub mod persistence;
mod piece;
mod thumbnail;

use std::cmp::Reverse;

use gloo_events::EventListener;
use idb::TransactionMode::{ReadOnly, ReadWrite};
use js_sys::Array;
use peelcut_engine::Work;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::BroadcastChannel;

pub use self::database::{StorageError, when_free};
use self::database::{Table, Transaction};
use self::piece::Resolution;
pub use self::piece::{PendingWrite, PieceInfo, Version};

/// Tabs of earlier releases listen under this name too.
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
pub async fn list() -> Vec<PieceInfo> {
    let stored = async { all_infos(&Transaction::begin(ReadOnly).await?).await };
    let mut pieces = stored.await.unwrap_or_default();

    // A local write that is later than its piece stands in for it.
    for PendingWrite { info, .. } in local_changes() {
        match pieces.iter_mut().find(|other| other.id == info.id) {
            Some(other) if other.saved < info.saved => *other = info,
            Some(_) => {}
            None => pieces.push(info),
        }
    }
    pieces.sort_by_key(|info| Reverse(info.saved as u64));
    pieces
}

/// The latest version of a piece.
pub async fn fetch(id: u32) -> Result<(PieceInfo, Work), String> {
    let listed = list().await.into_iter().find(|info| info.id == id);
    let local = local_changes().into_iter().find(|write| Some(&write.info) == listed.as_ref());
    let (info, document, portions) =
        read(id, local).await.ok_or("That piece is no longer in the browser’s storage.")?;
    match packing::unpack(&info, &document, portions).await {
        Ok(work) => Ok((info, work)),
        Err(cause) => Err(format!("“{}” cannot be restored. {cause}", info.label())),
    }
}

/// A piece's parts, from one transaction so that they belong together. A local write needs the
/// database only for its edges.
async fn read(id: u32, local: Option<PendingWrite>) -> Option<(PieceInfo, String, Array)> {
    let transaction = Transaction::begin(ReadOnly).await.ok();
    let (info, document) = if let Some(write) = local {
        (write.info, Some(write.document))
    } else {
        let transaction = transaction.as_ref()?;
        let info = get_info(transaction, id).await.ok()??;
        let document = transaction.get(Table::Documents, id).await.ok()?;
        (info, document.and_then(|text| text.as_string()))
    };
    let portions = match info.edges_key {
        Some(key) => transaction?.get(Table::Edges, key).await.ok()?,
        None => None,
    };
    let portions = portions.and_then(|portions| portions.dyn_into().ok());
    Some((info, document.unwrap_or_default(), portions.unwrap_or_default()))
}

/// Stores a write, with its edges if they are new. Gives the id of the piece that now holds it,
/// which is another after a conflict.
pub async fn save(mut write: PendingWrite, portions: Option<&Array>) -> Result<u32, StorageError> {
    let transaction = Transaction::begin(ReadWrite).await?;

    // Compare: find the piece that it may replace. A fork's place may be taken too, by this very
    // write from an earlier try.
    let (info, old) = loop {
        let old = get_info(&transaction, write.info.id).await?;
        let is_news = |info: &PieceInfo| Some(info) != old.as_ref() || !write.document.is_empty();
        match write.resolve(old.clone()) {
            Resolution::Write(info) if is_news(&info) => break (info, old),
            Resolution::Write(_) | Resolution::Skip => return Ok(write.info.id),
            Resolution::Fork => write.info.id = write.fork_id(),
        }
    };

    // Edges that were stored earlier may have gone with their last piece. The caller then packs
    // them again.
    match (info.edges_key, portions) {
        (Some(key), Some(portions)) => transaction.put(Table::Edges, key, portions)?,
        (Some(key), None) if !transaction.has(Table::Edges, key).await? => {
            return Err(StorageError::EdgesGone);
        }
        _ => {}
    }

    // Swap.
    if !write.document.is_empty() {
        transaction.put(Table::Documents, info.id, &write.document.into())?;
    }
    put_info(&transaction, &info)?;
    let old_edges = old.and_then(|old| old.edges_key).filter(|&key| Some(key) != info.edges_key);
    commit(transaction, old_edges).await.map(|()| info.id)
}

/// Changes a piece, and describes it as it then is.
pub async fn alter(id: u32, change: &Change) -> Result<PieceInfo, StorageError> {
    let transaction = Transaction::begin(ReadWrite).await?;
    let mut info = get_info(&transaction, id).await?.ok_or(StorageError::Failed)?;
    match change {
        Change::Rename(name) => info.name.clone_from(name),
        Change::Delete | Change::Restore => info.deleted = *change == Change::Delete,
        Change::Destroy => {
            transaction.delete(Table::Infos, id)?;
            transaction.delete(Table::Documents, id)?;
            local::remove(&info.damaged);
            return commit(transaction, info.edges_key).await.map(|()| info);
        }
    }
    put_info(&transaction, &info)?;
    commit(transaction, None).await.map(|()| info)
}

/// Moves whatever is in `localStorage` into the database. What is damaged also stays where it was,
/// and its title is returned the first time that it is found.
pub async fn import_local() -> Vec<String> {
    let mut damaged = Vec::new();
    for entry in local::entries() {
        let write = entry.to_write();
        if write.info.damaged.is_empty() {
            // The entry goes only once the database has it.
            if save(write, None).await.is_ok() {
                entry.remove();
            }
            continue;
        }
        let is_known =
            async { Transaction::begin(ReadOnly).await?.has(Table::Infos, write.info.id).await };
        if is_known.await != Ok(true) {
            damaged.push(write.info.title.clone());
            let _ = save(write, None).await;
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

fn local_changes() -> Vec<PendingWrite> {
    local::entries().iter().map(local::Entry::to_write).filter(PendingWrite::is_change).collect()
}

/// Drops some edges unless a piece still has them, commits, and tells every tab.
async fn commit(transaction: Transaction, old_edges: Option<u32>) -> Result<(), StorageError> {
    if let Some(key) = old_edges
        && all_infos(&transaction).await?.iter().all(|info| info.edges_key != old_edges)
    {
        transaction.delete(Table::Edges, key)?;
    }
    transaction.commit().await?;

    if let Ok(channel) = BroadcastChannel::new(CHANNEL) {
        drop(channel.post_message(&JsValue::NULL));
        channel.close();
    }
    Ok(())
}

async fn all_infos(transaction: &Transaction) -> Result<Vec<PieceInfo>, StorageError> {
    Ok(transaction.all(Table::Infos).await?.iter().filter_map(parse).collect())
}

/// A record that cannot be read is an error, and not a free place.
async fn get_info(transaction: &Transaction, id: u32) -> Result<Option<PieceInfo>, StorageError> {
    let text = transaction.get(Table::Infos, id).await?;
    text.map(|text| parse(&text).ok_or(StorageError::Failed)).transpose()
}

fn put_info(transaction: &Transaction, info: &PieceInfo) -> Result<(), StorageError> {
    transaction.put(Table::Infos, info.id, &serde_json::to_string(info).unwrap_or_default().into())
}

fn parse(text: &JsValue) -> Option<PieceInfo> {
    serde_json::from_slice(text.as_string()?.as_bytes()).ok()
}
