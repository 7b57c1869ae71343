//! Where in the page the user is, and how they left the other views.

use std::any::Any;

use crate::view::{Subject, View, WorkChange};
use crate::views::{ExploreRoute, Route};

#[derive(Clone, Debug, PartialEq)]
pub struct Navigation {
    pub route: Route,
    pub mode: Mode,
    /// Every view, as the user last left it.
    left: Vec<Route>,
}

/// How the page is shown, whatever the view.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mode {
    pub is_presenting: bool,
    pub is_embedded: bool,
}

impl Default for Navigation {
    fn default() -> Self {
        Self { route: ExploreRoute::default().into(), mode: Mode::default(), left: Route::all() }
    }
}

impl Navigation {
    /// One view's parameters, as they are now or as the user left them.
    pub fn of<V: View + Clone + Default>(&self) -> V {
        let mut views = [&self.route].into_iter().chain(&self.left).map(Route::view);
        views.find_map(|view| (view as &dyn Any).downcast_ref()).cloned().unwrap_or_default()
    }

    /// Every view in the order of the list, as it is now or as the user left it.
    pub fn routes(&self) -> impl Iterator<Item = &Route> {
        self.left
            .iter()
            .map(|left| if is_same_view(left, &self.route) { &self.route } else { left })
    }

    pub fn go(&mut self, route: Route) {
        let old = std::mem::replace(&mut self.route, route);
        if let Some(left) = self.left.iter_mut().find(|left| is_same_view(left, &old)) {
            *left = old;
        }
    }

    pub(super) fn follow(&mut self, change: WorkChange) {
        for route in self.left.iter_mut().chain([&mut self.route]) {
            route.view_mut().on_work(change);
        }
        if change == WorkChange::Opened && self.route.info().subject != Subject::AnyWork {
            self.go(self.of::<ExploreRoute>().into());
        }
    }
}

fn is_same_view(one: &Route, other: &Route) -> bool {
    std::mem::discriminant(one) == std::mem::discriminant(other)
}
