//! One transaction on the page's `IndexedDB` database.

use futures::future::{Either, select};
use gloo_timers::future::TimeoutFuture;
use idb::{DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DomException, IdbTransaction};

const NAME: &str = "peelcut";
const TABLES: [&str; 3] = ["cards", "documents", "edges"];
/// Some browsers never answer a request to open, and the page must start all the same.
const PATIENCE: u32 = 10_000;

#[derive(Clone, Copy)]
pub enum Table {
    Cards,
    Documents,
    Edges,
}

/// Why storage did not do as it was asked.
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    Full,
    Forbidden,
    Failed,
    /// The edges that a card names are no longer stored.
    EdgesGone,
}

/// All of it happens or none does: dropping it before `commit` undoes it.
pub struct Session {
    transaction: IdbTransaction,
    ended: Promise,
}

impl Fault {
    pub fn cause(self) -> &'static str {
        match self {
            Self::Full => "the browser’s storage is full",
            Self::Forbidden => "this browser has storage turned off for the page",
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

impl From<idb::Error> for Fault {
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

impl Session {
    /// No connection outlives its transaction, so none goes stale or blocks a later release.
    pub async fn begin(mode: TransactionMode) -> Result<Self, Fault> {
        let mut request = Factory::new()?.open(NAME, Some(1))?;
        request.on_upgrade_needed(|event| {
            if let Ok(database) = event.database() {
                for table in TABLES {
                    drop(database.create_object_store(table, ObjectStoreParams::new()));
                }
            }
        });
        let Either::Left((database, _)) =
            select(request.into_future(), TimeoutFuture::new(PATIENCE)).await
        else {
            return Err(Fault::Failed);
        };
        let database = database?;
        let transaction = database.transaction(&TABLES, mode);
        database.close();
        // The crate's own future does not say why a transaction was aborted.
        let transaction = IdbTransaction::from(transaction?);
        let ended = Promise::new(&mut |resolve, _| {
            transaction.set_oncomplete(Some(&resolve));
            transaction.set_onabort(Some(&resolve));
        });
        Ok(Self { transaction, ended })
    }

    pub async fn get(&self, table: Table, key: u32) -> Result<Option<JsValue>, Fault> {
        Ok(self.table(table)?.get(JsValue::from(key))?.await?)
    }

    pub async fn has(&self, table: Table, key: u32) -> Result<bool, Fault> {
        Ok(self.table(table)?.get_key(JsValue::from(key))?.await?.is_some())
    }

    pub async fn all(&self, table: Table) -> Result<Vec<JsValue>, Fault> {
        Ok(self.table(table)?.get_all(None, None)?.await?)
    }

    pub fn put(&self, table: Table, key: u32, value: &JsValue) -> Result<(), Fault> {
        self.table(table)?.put(value, Some(&key.into()))?;
        Ok(())
    }

    pub fn delete(&self, table: Table, key: u32) -> Result<(), Fault> {
        self.table(table)?.delete(JsValue::from(key))?;
        Ok(())
    }

    pub async fn commit(self) -> Result<(), Fault> {
        let event = JsFuture::from(self.ended.clone()).await.map_err(|_| Fault::Failed)?;
        if event.unchecked_into::<web_sys::Event>().type_() == "complete" {
            return Ok(());
        }
        Err(self.transaction.error().as_ref().map_or(Fault::Failed, Fault::of))
    }

    fn table(&self, table: Table) -> Result<ObjectStore, idb::Error> {
        Transaction::from(self.transaction.clone()).object_store(TABLES[table as usize])
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // This is refused once the transaction has ended.
        drop(self.transaction.abort());
    }
}
