//! What this tab knows of each piece that it has held, and what of that is not yet stored.

use peelcut::Graph;
use peelcut_engine::{Shared, Work};

use crate::browser::shelf::{Card, Draft, Stamp};
use crate::state::Slot;

#[derive(Default)]
pub struct Ledger {
    pub holdings: Vec<Holding>,
    /// The last graph whose edges were stored apart, and their key.
    pub edges: Option<(Shared<Graph>, u32)>,
}

/// The piece behind a slot.
#[derive(Clone)]
pub struct Holding {
    pub slot: Slot,
    pub id: u32,
    /// The stored version that the work was made from.
    base: Stamp,
    /// The slot's count in that version.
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

impl Ledger {
    /// Takes a hold on a piece that has just been fetched.
    pub fn hold(&mut self, key: u32, card: &Card, work: &Work) -> Slot {
        let slot = Slot { key, count: 0 };
        self.holdings.push(Holding { id: card.id, base: card.stamp, ..Holding::new(slot) });
        if let Some(key) = card.edges_key {
            self.edges = Some((work.graph.clone(), key));
        }
        slot
    }

    pub fn find(&mut self, key: u32) -> Option<&mut Holding> {
        self.holdings.iter_mut().find(|holding| holding.slot.key == key)
    }

    /// Takes note of the work on show.
    pub fn note(&mut self, slot: Option<Slot>, work: &Work, now: f64) {
        let key = slot.map(|slot| slot.key);
        for other in &mut self.holdings {
            if Some(other.slot.key) != key && other.work == other.stored {
                other.work = None;
                other.stored = None;
            }
        }
        let Some(slot) = slot else {
            return;
        };
        if self.find(slot.key).is_none() {
            self.holdings.push(Holding::new(slot));
        }
        if let Some(holding) = self.find(slot.key) {
            if slot.count > holding.slot.count {
                holding.slot = slot;
                holding.changed = now;
                holding.is_due = true;
            } else if holding.work.is_none() {
                holding.stored = Some(work.clone());
            } else if holding.work.as_ref() != Some(work) {
                holding.is_due = true;
            }
            holding.work = Some(work.clone());
        }
    }

    /// Where a graph's edges already are.
    pub fn edges_key(&self, graph: &Shared<Graph>) -> Option<u32> {
        self.edges.as_ref().filter(|(stored, _)| stored == graph).map(|(_, key)| *key)
    }
}

impl Holding {
    fn new(slot: Slot) -> Self {
        Self {
            slot: Slot { count: 0, ..slot },
            id: slot.key,
            base: (slot.key, 0),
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
        self.slot.count > self.stored_count
    }

    pub fn is_stored(&self) -> bool {
        !self.is_changed() && self.work == self.stored
    }

    /// Whether more than the step differs from what is stored.
    pub fn needs_document(&self) -> bool {
        let at_start = |work: &Option<Work>| work.clone().map(|work| Work { step: 0, ..work });
        self.is_changed() || at_start(&self.work) != at_start(&self.stored)
    }

    /// A draft of its work, as yet without the document.
    pub fn draft(&self, work: &Work) -> Draft {
        let stamp = if self.is_changed() { (self.slot.key, self.slot.count) } else { self.base };
        let card = Card { id: self.id, stamp, saved: self.changed, ..Card::of(work) };
        Draft { card, base: self.base, document: String::new() }
    }

    /// Records that an earlier copy of itself has been stored in a piece.
    pub fn settle(&mut self, written: Self, id: u32) {
        if written.is_changed() {
            self.base = (self.slot.key, written.slot.count);
            self.stored_count = written.slot.count;
        }
        self.id = id;
        self.stored = written.work;
        self.has_failed = false;
    }
}
