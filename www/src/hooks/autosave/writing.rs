//! Takes the changes that are due to storage, and tells the user if that fails.

use gloo_timers::future::TimeoutFuture;
use peelcut_engine::document::Document;
use peelcut_engine::link;
use yew::platform::spawn_local;

use super::Autosave;
use super::open_pieces::OpenPiece;
use crate::browser::random;
use crate::browser::storage::{self, StorageError, local, packing, persistence};
use crate::state::{Action, Notice, Offer};

/// Changes within this many milliseconds, as in a drag, are stored together.
const PAUSE: u32 = 120;

impl Autosave {
    /// Starts the task that writes, unless it is running. With only one, writes keep their order.
    pub(super) fn start_writing(&self) {
        if self.is_due() && !self.0.is_writing.replace(true) {
            spawn_local(self.clone().write_all());
        }
    }

    fn is_due(&self) -> bool {
        self.0.open.borrow().pieces.iter().any(|piece| piece.is_due)
    }

    async fn write_all(self) {
        while self.is_due() {
            TimeoutFuture::new(PAUSE).await;
            while let Some(piece) = self.take_due() {
                let key = piece.checkout.key;
                let result = self.write(&piece).await;
                self.conclude(piece, result);

                // If it is due again the user is still at it, which calls for another pause.
                if self.0.open.borrow_mut().find(key).is_some_and(|piece| piece.is_due) {
                    break;
                }
            }
        }
        self.0.is_writing.set(false);
    }

    /// A copy of the next piece to write, since the user may change it during the write.
    fn take_due(&self) -> Option<OpenPiece> {
        let mut open = self.0.open.borrow_mut();
        let due = open.pieces.iter_mut().find(|piece| piece.is_due)?;
        due.is_due = false;
        Some(due.clone())
    }

    async fn write(&self, piece: &OpenPiece) -> Result<u32, StorageError> {
        let Some(work) = &piece.work else {
            return Ok(piece.id);
        };

        // A mere step needs no document, and a small document holds its own edges.
        let mut write = piece.to_write(work);
        if piece.needs_document() {
            write.document = packing::pack_document(work).await;
        }
        if write.document.is_empty() || packing::is_whole(work) {
            return storage::save(write, None).await;
        }

        // A large graph's edges are packed once, and its later versions only name them.
        write.info.edges_key = self.0.open.borrow().edges_key(&work.graph);
        if write.info.edges_key.is_some() {
            match storage::save(write.clone(), None).await {
                Err(StorageError::EdgesGone) => {}
                result => return result,
            }
        }

        let key = random();
        write.info.edges_key = Some(key);
        let id = storage::save(write, Some(&packing::pack_edges(&work.graph).await)).await?;
        self.0.open.borrow_mut().edges = Some((work.graph.clone(), key));
        Ok(id)
    }

    /// Does what follows from a write's end.
    fn conclude(&self, written: OpenPiece, result: Result<u32, StorageError>) {
        match result {
            Ok(_) if written.is_changed() && !self.0.has_asked_to_persist.replace(true) => {
                spawn_local(self.clone().ask_to_persist());
            }
            Err(StorageError::Blocked) => spawn_local(self.clone().retry_when_free()),
            _ => {}
        }
        if let Some(action) = self.record(written, result) {
            self.act(action);
        }
    }

    /// Records how a write ended, and gives what the user needs to be told.
    fn record(&self, written: OpenPiece, result: Result<u32, StorageError>) -> Option<Action> {
        let key = written.checkout.key;
        let old_id = written.id;
        let had_failed = written.has_failed;
        let mut open = self.0.open.borrow_mut();
        let piece = open.find(key)?;
        let id = match result {
            Ok(id) => id,
            // A step that is not remembered is no loss of work.
            Err(_) if had_failed || !written.is_changed() => return None,
            Err(error) => {
                piece.has_failed = true;
                return Some(Action::Warn(Some(not_saved(error))));
            }
        };

        piece.settle(written, id);
        if piece.is_stored() {
            local::withdraw(key);
        }
        if id == old_id {
            return had_failed.then_some(Action::Warn(None));
        }
        let text = "The stored piece had changed meanwhile, so your version is now a second one. \
            Both are under Your work.";
        Some(Action::Notify(Some(Notice::info(text))))
    }

    async fn retry_when_free(self) {
        storage::when_free().await;
        self.retry();
    }

    async fn ask_to_persist(self) {
        let is_granted = persistence::request().await;
        // It must not take the place of a question about the file that was just opened.
        let is_quiet = self.store().is_some_and(|store| store.overlay.notice.is_none());
        if !is_granted && is_quiet && persistence::take_warning() {
            let text = "Your work is saved in this browser, which may clear it after a week \
                without a visit. A file keeps it for good.";
            self.act(Action::Notify(Some(Notice::info(text).offering(Offer::SaveFile))));
        }
    }

    /// A closing tab cannot wait for a worker or the database, so it leaves its last changes where
    /// the next tab will find them. Says whether closing is now safe, or the user knows it is not.
    pub(super) fn leave_unsaved(&self) -> bool {
        let open = self.0.open.borrow();
        let leave = |piece: &OpenPiece| {
            let work = piece.work.as_ref()?;
            let mut write = piece.to_write(work);
            if piece.needs_document() {
                write.info.edges_key = open.edges_key(&work.graph);
                write.document = match write.info.edges_key {
                    Some(_) => link::squeeze(&Document::without_edges(work).to_json()),
                    None => link::pack(work)?,
                };
            }
            local::leave(piece.checkout.key, &write).then_some(())
        };

        let mut is_safe = true;
        for piece in open.pieces.iter().filter(|piece| !piece.is_stored()) {
            is_safe &= leave(piece).is_some() || !piece.is_changed() || piece.has_failed;
        }
        is_safe
    }
}

fn not_saved(error: StorageError) -> Notice {
    let advice = match error {
        StorageError::Full => ", or delete old pieces under Your work",
        StorageError::Blocked => ", or close that tab",
        _ => "",
    };
    let text = format!(
        "Your work is not being autosaved, because {}. Save a file to keep it{advice}.",
        error.cause()
    );
    Notice::error(text).offering(Offer::SaveFile)
}
