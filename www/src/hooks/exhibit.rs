//! The runs that a view has on show, so that Export gives what the user sees.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use peelcut::Objective;
use peelcut::unstable::picture::TreeView;
use peelcut_engine::Work;
use yew::prelude::*;

use crate::state::Pane;

thread_local! {
    static ON_SHOW: RefCell<Vec<Weak<RefCell<Exhibit>>>> = RefCell::default();
}

/// A run, and how it is shown.
#[derive(Clone, PartialEq)]
pub struct Exhibit {
    pub work: Work,
    pub pane: Option<Pane>,
    pub view: TreeView,
    /// Whose multipliers the clusters show.
    pub objective: Objective,
}

/// Offers a run for export for as long as the component is on the page.
#[hook]
pub fn use_exhibit(exhibit: Exhibit) {
    let own = use_mut_ref(|| exhibit.clone());
    own.replace(exhibit);
    use_effect_with((), move |()| {
        ON_SHOW.with_borrow_mut(|all| {
            all.retain(|other| other.strong_count() > 0);
            all.push(Rc::downgrade(&own));
        });
    });
}

pub fn exhibits() -> Vec<Exhibit> {
    ON_SHOW.with_borrow(|all| {
        all.iter().filter_map(Weak::upgrade).map(|own| own.borrow().clone()).collect()
    })
}
