//! Which stored piece the work on show belongs to, so that no change replaces another piece.

#[cfg(test)]
mod tests;

use peelcut_engine::{About, Author, Shared, Work};

use super::{Snapshot, State};

/// This tab's hold on a stored piece. Opening the piece again takes a new hold, so that Undo can
/// never write an older version over what was opened later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub key: u32,
    /// Rises with each change that the user makes, and not with a step or the solver's answer.
    pub count: u32,
}

impl State {
    /// The work and slot of an earlier opening as the user left them, if Undo still has them.
    pub fn left_at(&self, opening: u32) -> Option<(Work, Option<Slot>)> {
        let mut nearest = self.past.iter().rev().chain(self.future.iter().rev());
        nearest.find(|left| left.opening == opening).map(|left| (left.work.clone(), left.slot))
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        let work = self.work.clone();
        let source = self.source.clone();
        Snapshot { work, slot: self.slot, opening: self.opening, source }
    }

    pub(super) fn new_name(&mut self) -> u32 {
        self.last_name = self.last_name.wrapping_add(1);
        self.last_name
    }

    /// Makes the work the user's own, so that it is autosaved.
    pub(super) fn claim(&mut self) {
        if self.slot.is_none() {
            self.slot = Some(Slot { key: self.new_name(), count: 0 });
            self.count_change();
        }
    }

    /// Carries on in a new piece, if there is an old one to leave as it is.
    pub(super) fn branch_off(&mut self) {
        if self.slot.take().is_some() {
            self.claim();
        }
    }

    pub(super) fn count_change(&mut self) {
        self.changes += 1;
        if let Some(slot) = &mut self.slot {
            slot.count = self.changes;
        }
    }

    /// Takes the slot that Undo or Redo has reached, before its work is shown.
    pub(super) fn travel_to(&mut self, slot: Option<Slot>, work: &Work) {
        let left = std::mem::replace(&mut self.slot, slot).map(|slot| slot.key);
        if slot.map(|slot| slot.key) != left {
            return;
        }
        if self.work.trace.is_finished() && drops_own_splits(&self.work, work) {
            // A finished tree stays as it is. What led to it becomes a piece if it is changed again.
            self.slot = None;
            for earlier in &mut self.past {
                earlier.slot.take_if(|slot| Some(slot.key) == left);
            }
        }
        self.count_change();
    }

    pub(super) fn retitle(&mut self, key: u32, title: &str) {
        let others = self.past.iter_mut().chain(&mut self.future);
        let all = others.map(|other| (&mut other.work, other.slot));
        for (work, slot) in all.chain([(&mut self.work, self.slot)]) {
            if slot.is_some_and(|slot| slot.key == key) {
                work.about = Shared::new(About { title: title.into(), ..(*work.about).clone() });
            }
        }
    }
}

/// Whether some split of the user's own tree is missing from the work that follows it.
pub(super) fn drops_own_splits(old: &Work, new: &Work) -> bool {
    let before = &old.trace;
    let after = &new.trace;
    let carries_on = || {
        new.author == Author::User
            && before.n() == after.n()
            && after.plan().decisions.starts_with(&before.plan().decisions)
            && before.clusters(usize::MAX).iter().all(|open| {
                let members = before.plan().members(open.span);
                members.iter().all(|&vertex| open.span.holds(after.position(vertex)))
            })
    };
    old.author == Author::User && !carries_on()
}
