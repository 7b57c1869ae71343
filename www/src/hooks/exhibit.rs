//! The runs that a view has on show, so that Export gives what the user sees.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use peelcut::Objective;
use peelcut::unstable::picture::TreeView;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::TableParts;

/// A run, and how it is shown.
#[derive(Clone, PartialEq)]
pub struct Exhibit {
    pub work: Work,
    pub pane: Option<Pane>,
    pub view: TreeView,
    /// Whose multipliers the clusters show.
    pub objective: Objective,
    pub table: TableParts,
}

/// A way to show a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Clusters,
    Drawing,
    Matrix,
}

/// The context in which components list their exhibits. Each lapses with its component.
#[derive(Clone, Default, PartialEq)]
pub struct Exhibits(Shared<RefCell<Vec<Weak<RefCell<Exhibit>>>>>);

impl Exhibits {
    pub fn on_show(&self) -> Vec<Exhibit> {
        self.0.borrow().iter().filter_map(Weak::upgrade).map(|one| one.borrow().clone()).collect()
    }

    fn add(&self, exhibit: &Rc<RefCell<Exhibit>>) {
        let mut all = self.0.borrow_mut();
        all.retain(|other| other.strong_count() > 0);
        all.push(Rc::downgrade(exhibit));
    }
}

/// Offers a run for export for as long as the component is on the page.
#[hook]
pub fn use_exhibit(exhibit: Exhibit) {
    let exhibits = use_context::<Exhibits>().unwrap_or_default();
    let own = use_mut_ref(|| exhibit.clone());
    own.replace(exhibit);
    use_effect_with((), move |()| exhibits.add(&own));
}
