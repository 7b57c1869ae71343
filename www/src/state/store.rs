//! The handle through which components read the state and act on it.

use std::ops::Deref;
use std::rc::Rc;

use peelcut::{ReadOptions, Settings};
use yew::html::IntoPropValue;
use yew::prelude::*;

use super::{Action, Import, ImportStep, Notice, State};
use crate::view::View;
use crate::views::Route;

/// It always reads the latest state, so props compare the revision at which it was made.
#[derive(Clone)]
pub struct Store {
    handle: UseReducerHandle<State>,
    revision: u32,
    /// Sees the state after every action, even one that is never drawn.
    watch: Rc<dyn Fn(&Self)>,
}

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub store: Store,
}

impl Store {
    pub fn new(handle: UseReducerHandle<State>, watch: impl Fn(&Self) + 'static) -> Self {
        Self { revision: handle.revision, handle, watch: Rc::new(watch) }
    }

    pub fn act(&self, action: Action) {
        self.handle.dispatch(action);
        (self.watch)(self);
    }

    pub fn notify(&self, notice: Notice) {
        self.act(Action::Notify(Some(notice)));
    }

    /// A callback that takes one fixed action.
    pub fn on(&self, action: Action) -> Callback<()> {
        self.with(move |_, ()| action.clone())
    }

    /// A callback that makes an action from the state and its input.
    pub fn with<T: 'static>(&self, action: impl Fn(&State, T) -> Action + 'static) -> Callback<T> {
        let store = self.clone();
        Callback::from(move |input| store.act(action(&store, input)))
    }

    /// A view's parameters, as they are now or as the user left them.
    pub fn route<V: View + Clone + Default>(&self) -> V {
        self.navigation.of()
    }

    /// A callback that changes a view's parameters, and shows that view.
    pub fn go<V, T>(&self, change: impl Fn(&mut V, T) + 'static) -> Callback<T>
    where
        V: View + Clone + Default + Into<Route>,
        T: 'static,
    {
        self.with(move |state, input| {
            let mut route: V = state.navigation.of();
            change(&mut route, input);
            Action::Go(route.into())
        })
    }

    /// A callback that shows a view as the user left it.
    pub fn visit<V: View + Clone + Default + Into<Route>>(&self) -> Callback<()> {
        self.go(|_: &mut V, ()| ())
    }

    /// A callback that changes the settings.
    pub fn configure<T: 'static>(&self, change: fn(&mut Settings, T)) -> Callback<T> {
        self.with(move |state, input| {
            let mut settings = state.work.settings;
            change(&mut settings, input);
            Action::Configure(settings)
        })
    }

    /// A callback that reads the last file again, with its options changed.
    pub fn reread<T: 'static>(
        &self,
        change: impl Fn(&mut ReadOptions, T) + 'static,
    ) -> Callback<T> {
        self.with(move |state, input| match state.import.clone() {
            Some(Import { file, mut options, .. }) => {
                change(&mut options, input);
                Action::Import(ImportStep::Start(file, options))
            }
            None => Action::Notify(None),
        })
    }

    /// A callback that does something with the store, such as a download.
    pub fn run(&self, effect: fn(&Self)) -> Callback<()> {
        let store = self.clone();
        Callback::from(move |()| effect(&store))
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.handle
    }
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}

impl IntoPropValue<Store> for &Store {
    fn into_prop_value(self) -> Store {
        self.clone()
    }
}
