//! One transaction on the page's `IndexedDB` database.

use futures::future::{Either, select};
use gloo_timers::future::TimeoutFuture;
use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, TransactionMode};
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, IdbTransaction};
use yew::platform::spawn_local;

const NAME: &str = "peelcut";
const TABLES: [&str; 3] = ["cards", "documents", "edges"];
const VERSION: u32 = 1;
/// A request to open waits for as long as another tab holds up an upgrade. After this many
/// milliseconds it is given up. A slow disk has answered long before.
const PATIENCE: u32 = 10_000;

#[derive(Clone, Copy)]
pub enum Table {
    Infos,
    Documents,
    Edges,
}

/// Why storage did not do as it was asked.
#[derive(Clone, Copy, PartialEq)]
pub enum StorageError {
    Full,
    Forbidden,
    /// Another tab keeps the database to itself.
    Blocked,
    Failed,
    /// The edges that a piece names are no longer stored.
    EdgesGone,
}

/// All of it happens or none does: dropping it before `commit` undoes it.
pub struct Transaction {
    inner: IdbTransaction,
    ended: Promise,
}

impl StorageError {
    pub fn cause(self) -> &'static str {
        match self {
            Self::Full => "the browser’s storage is full",
            Self::Forbidden => "this browser has storage turned off for the page",
            Self::Blocked => "another Peelcut tab is blocking the browser’s storage",
            Self::Failed | Self::EdgesGone => "the browser’s storage is not working",
        }
    }

    fn of(exception: &DomException) -> Self {
        match exception.name().as_str() {
            "QuotaExceededError" => Self::Full,
            "SecurityError" => Self::Forbidden,
            _ => Self::Failed,
        }
    }
}

impl From<idb::Error> for StorageError {
    fn from(error: idb::Error) -> Self {
        match error {
            idb::Error::IndexedDbNotFound(_) | idb::Error::IndexedDbOpenFailed(_) => {
                Self::Forbidden
            }
            idb::Error::DomException(exception) => Self::of(&exception),
            idb::Error::UpdateFailed(thrown) => thrown.dyn_ref().map_or(Self::Failed, Self::of),
            _ => Self::Failed,
        }
    }
}

/// Waits, however long it takes, until the database answers a read or refuses it.
pub async fn when_free() {
    if let Ok(database) = connect().await
        && let Ok(transaction) = Transaction::on(&database, TransactionMode::ReadOnly)
    {
        let _ = transaction.has(Table::Infos, 0).await;
    }
}

async fn connect() -> Result<Database, StorageError> {
    let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
    request.on_upgrade_needed(|event| {
        if let Ok(database) = event.database() {
            for table in TABLES {
                drop(database.create_object_store(table, ObjectStoreParams::new()));
            }
        }
    });
    Ok(request.await?)
}

impl Transaction {
    pub async fn begin(mode: TransactionMode) -> Result<Self, StorageError> {
        match select(Box::pin(connect()), TimeoutFuture::new(PATIENCE)).await {
            Either::Left((database, _)) => Self::on(&database?, mode),
            Either::Right(((), pending)) => {
                // A request cannot be withdrawn. Left open, its connection would block others.
                spawn_local(async { pending.await.iter().for_each(Database::close) });
                Err(StorageError::Blocked)
            }
        }
    }

    /// No connection outlives its transaction, so none goes stale or blocks a later release.
    fn on(database: &Database, mode: TransactionMode) -> Result<Self, StorageError> {
        let inner = database.transaction(&TABLES, mode);
        database.close();

        // The crate's own future does not say why a transaction was aborted.
        let inner = IdbTransaction::from(inner?);
        let ended = Promise::new(&mut |resolve, _| {
            inner.set_oncomplete(Some(&resolve));
            inner.set_onabort(Some(&resolve));
        });
        Ok(Self { inner, ended })
    }

    pub async fn get(&self, table: Table, key: u32) -> Result<Option<JsValue>, StorageError> {
        Ok(self.table(table)?.get(JsValue::from(key))?.await?)
    }

    pub async fn has(&self, table: Table, key: u32) -> Result<bool, StorageError> {
        Ok(self.table(table)?.get_key(JsValue::from(key))?.await?.is_some())
    }

    pub async fn all(&self, table: Table) -> Result<Vec<JsValue>, StorageError> {
        Ok(self.table(table)?.get_all(None, None)?.await?)
    }

    pub fn put(&self, table: Table, key: u32, value: &JsValue) -> Result<(), StorageError> {
        self.table(table)?.put(value, Some(&key.into()))?;
        Ok(())
    }

    pub fn delete(&self, table: Table, key: u32) -> Result<(), StorageError> {
        self.table(table)?.delete(JsValue::from(key))?;
        Ok(())
    }

    pub async fn commit(self) -> Result<(), StorageError> {
        let event = JsFuture::from(self.ended.clone()).await.map_err(|_| StorageError::Failed)?;
        if event.unchecked_into::<web_sys::Event>().type_() == "complete" {
            return Ok(());
        }
        Err(self.inner.error().as_ref().map_or(StorageError::Failed, StorageError::of))
    }

    fn table(&self, table: Table) -> Result<ObjectStore, idb::Error> {
        idb::Transaction::from(self.inner.clone()).object_store(TABLES[table as usize])
    }
}

impl Drop for Transaction {
    fn drop(&mut self) {
        // This is refused once the transaction has ended.
        drop(self.inner.abort());
    }
}
