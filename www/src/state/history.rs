//! What Undo and Redo bring back.

use peelcut_engine::Work;

use super::Origin;

const MAX_UNDOS: usize = 200;
/// Undo keeps old graphs alive, so it reaches back less far when they are large.
const MAX_EDGES_KEPT: usize = 8_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    /// The oldest first.
    past: Vec<Snapshot>,
    /// The furthest first.
    future: Vec<Snapshot>,
    /// The gesture that made the last entry, if it is still going on.
    gesture: Option<Gesture>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub work: Work,
    pub origin: Origin,
}

/// A run of changes that Undo takes back as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Moving,
    Typing,
    Tuning,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// What Undo would bring back.
    pub fn previous(&self) -> Option<&Snapshot> {
        self.past.last()
    }

    /// An earlier opening as the user left it, if it is still here.
    pub fn left_at(&self, opening: u32) -> Option<&Snapshot> {
        let mut nearest_first = self.past.iter().rev().chain(self.future.iter().rev());
        nearest_first.find(|snapshot| snapshot.origin.opening == opening)
    }

    /// Notes how things stand before a change. Says whether that change starts a new entry.
    pub(super) fn record(&mut self, before: Snapshot, gesture: Option<Gesture>) -> bool {
        let is_new_entry = gesture.is_none() || gesture != self.gesture;
        if is_new_entry && self.previous() != Some(&before) {
            self.past.push(before);
            self.forget_the_distant_past();
        }
        self.future.clear();
        self.gesture = gesture;
        is_new_entry
    }

    pub(super) fn end_gesture(&mut self) {
        self.gesture = None;
    }

    pub(super) fn undo(&mut self, now: Snapshot) -> Option<Snapshot> {
        let earlier = self.past.pop()?;
        // A change that was refused leaves nothing to redo.
        if earlier != now {
            self.future.push(now);
        }
        self.end_gesture();
        Some(earlier)
    }

    pub(super) fn redo(&mut self, now: Snapshot) -> Option<Snapshot> {
        let later = self.future.pop()?;
        self.past.push(now);
        self.end_gesture();
        Some(later)
    }

    pub(super) fn past_mut(&mut self) -> &mut [Snapshot] {
        &mut self.past
    }

    pub(super) fn all_mut(&mut self) -> impl Iterator<Item = &mut Snapshot> {
        self.past.iter_mut().chain(&mut self.future)
    }

    fn forget_the_distant_past(&mut self) {
        let mut edges = 0;
        let mut newer = None;
        let affordable = self.past.iter().rev().take(MAX_UNDOS).take_while(|snapshot| {
            // Neighbours that share a graph pay for it once.
            let graph = &snapshot.work.graph;
            if newer.replace(graph) != Some(graph) {
                edges += graph.stored_values();
            }
            edges <= MAX_EDGES_KEPT
        });
        self.past.drain(..self.past.len() - affordable.count());
    }
}
