//! Which stored piece the work on show belongs to, so that no change replaces another piece.

#[cfg(test)]
mod tests;

use peelcut_engine::{About, Author, Shared, Work};

use super::{Origin, State};

/// This tab's working copy of a stored piece. Opening the piece again makes a new checkout, so that
/// Undo can never write an older version over what was opened later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Checkout {
    pub key: u32,
    /// Rises with each change that the user makes, and not with a step or the solver's answer.
    pub count: u32,
}

impl State {
    /// Makes the work the user's own, so that it is autosaved.
    pub(super) fn claim(&mut self) {
        if self.origin.checkout.is_none() {
            self.origin.checkout = Some(Checkout { key: self.fresh_id(), count: self.revision });
        }
    }

    /// Carries on in a new piece, if there is an old one to leave as it is.
    pub(super) fn branch_off(&mut self) {
        if self.origin.checkout.take().is_some() {
            self.claim();
        }
    }

    pub(super) fn count_change(&mut self) {
        if let Some(checkout) = &mut self.origin.checkout {
            checkout.count = self.revision;
        }
    }

    /// Takes the origin that Undo or Redo has reached, before its work is shown.
    pub(super) fn travel_to(&mut self, origin: Origin, work: &Work) {
        let left = std::mem::replace(&mut self.origin, origin).key();
        if self.origin.key() != left {
            return;
        }
        if self.work.trace.is_finished() && drops_own_splits(&self.work, work) {
            // A finished tree stays as it is. What led to it is a new piece if it is changed again.
            self.origin.checkout = None;
            for earlier in self.history.past_mut() {
                earlier.origin.checkout.take_if(|checkout| Some(checkout.key) == left);
            }
        }
        self.count_change();
    }

    pub(super) fn retitle(&mut self, key: u32, title: &str) {
        let others = self.history.all_mut().map(|other| (&mut other.work, &other.origin));
        for (work, origin) in others.chain([(&mut self.work, &self.origin)]) {
            if origin.key() == Some(key) {
                work.about = Shared::new(About { title: title.into(), ..(*work.about).clone() });
            }
        }
    }
}

impl Origin {
    fn key(&self) -> Option<u32> {
        self.checkout.map(|checkout| checkout.key)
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
