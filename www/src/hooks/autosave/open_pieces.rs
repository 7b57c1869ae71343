//! What this tab knows of each piece that it has held, and what of that is not yet stored.

use peelcut::Graph;
use peelcut_engine::{Shared, Work};

use crate::browser::storage::{PendingWrite, PieceInfo, Version};
use crate::state::Checkout;

#[derive(Default)]
pub struct OpenPieces {
    pub pieces: Vec<OpenPiece>,
    /// The last graph whose edges were stored apart, and their key.
    pub edges: Option<(Shared<Graph>, u32)>,
}

/// The piece behind a checkout.
#[derive(Clone)]
pub struct OpenPiece {
    pub checkout: Checkout,
    pub id: u32,
    /// The stored version that the work was made from.
    base: Version,
    /// The checkout's count in that version.
    stored_count: u32,
    /// When the user last changed the work.
    changed: f64,
    /// The latest work. It is let go once it is stored and no longer on show.
    pub work: Option<Work>,
    /// The work as it was last stored.
    stored: Option<Work>,
    /// Whether there is something to store that has not been tried yet.
    pub is_due: bool,
    pub has_failed: bool,
}

impl OpenPieces {
    /// Takes a hold on a piece that has just been fetched.
    pub fn hold(&mut self, key: u32, info: &PieceInfo, work: &Work) -> Checkout {
        let checkout = Checkout { key, count: 0 };
        self.pieces.push(OpenPiece { id: info.id, base: info.version, ..OpenPiece::new(checkout) });
        if let Some(key) = info.edges_key {
            self.edges = Some((work.graph.clone(), key));
        }
        checkout
    }

    pub fn find(&mut self, key: u32) -> Option<&mut OpenPiece> {
        self.pieces.iter_mut().find(|piece| piece.checkout.key == key)
    }

    /// Takes note of the work on show.
    pub fn note(&mut self, checkout: Option<Checkout>, work: &Work, now: f64) {
        // Stored work that is no longer on show need not be kept alive.
        let key = checkout.map(|checkout| checkout.key);
        for other in &mut self.pieces {
            if Some(other.checkout.key) != key && other.work == other.stored {
                other.work = None;
                other.stored = None;
            }
        }

        let Some(checkout) = checkout else {
            return;
        };
        if self.find(checkout.key).is_none() {
            self.pieces.push(OpenPiece::new(checkout));
        }

        if let Some(piece) = self.find(checkout.key) {
            if checkout.count > piece.checkout.count {
                // The user has changed it.
                piece.checkout = checkout;
                piece.changed = now;
                piece.is_due = true;
            } else if piece.work.is_none() {
                // It has just been fetched, or come back by Undo.
                piece.stored = Some(work.clone());
            } else if piece.work.as_ref() != Some(work) {
                // A step, or the solver's answer.
                piece.is_due = true;
            }
            piece.work = Some(work.clone());
        }
    }

    /// Where a graph's edges already are.
    pub fn edges_key(&self, graph: &Shared<Graph>) -> Option<u32> {
        self.edges.as_ref().filter(|(stored, _)| stored == graph).map(|(_, key)| *key)
    }
}

impl OpenPiece {
    fn new(checkout: Checkout) -> Self {
        Self {
            checkout: Checkout { count: 0, ..checkout },
            id: checkout.key,
            base: (checkout.key, 0),
            stored_count: 0,
            changed: 0.0,
            work: None,
            stored: None,
            is_due: false,
            has_failed: false,
        }
    }

    /// Whether the user has changed the work since it was stored.
    pub fn is_changed(&self) -> bool {
        self.checkout.count > self.stored_count
    }

    pub fn is_stored(&self) -> bool {
        !self.is_changed() && self.work == self.stored
    }

    /// Whether more than the step differs from what is stored.
    pub fn needs_document(&self) -> bool {
        let at_start = |work: &Option<Work>| work.clone().map(|work| Work { step: 0, ..work });
        self.is_changed() || at_start(&self.work) != at_start(&self.stored)
    }

    /// A write of its work, as yet without the document.
    pub fn to_write(&self, work: &Work) -> PendingWrite {
        let version =
            if self.is_changed() { (self.checkout.key, self.checkout.count) } else { self.base };
        let info = PieceInfo { id: self.id, version, saved: self.changed, ..PieceInfo::of(work) };
        PendingWrite { info, base: self.base, document: String::new() }
    }

    /// Records that an earlier copy of itself has been stored in a piece.
    pub fn settle(&mut self, written: Self, id: u32) {
        if written.is_changed() {
            self.base = (self.checkout.key, written.checkout.count);
            self.stored_count = written.checkout.count;
        }
        self.id = id;
        self.stored = written.work;
        self.has_failed = false;
    }
}
