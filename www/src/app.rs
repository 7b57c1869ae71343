//! The page's root: the state, what keeps it running, and the current view.

use std::cell::Cell;

use yew::prelude::*;

use crate::chrome::{Dialogs, Header, use_notice_bar, use_opener, use_shortcuts, use_solver};
use crate::components::VIEW_TOASTS;
use crate::hooks::{
    Autosave, Exhibits, StoredState, example_state, is_hidden_by_exercise, use_autosave,
    use_file_drop, use_history,
};
use crate::state::{Mode, State, Store};
use crate::views::Route;
use crate::views::exercise::Playing;

#[derive(Properties)]
pub struct AppProps {
    /// The state to start from, which is handed over rather than kept alive.
    pub first: Cell<Option<State>>,
    pub autosave: Autosave,
}

impl PartialEq for AppProps {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let state = use_reducer(|| props.first.take().unwrap_or_else(example_state));
    let autosave = props.autosave.clone();
    let store = Store::new(state, move |store| autosave.watch(store));
    let solving = use_solver(&store);
    let opening = use_opener(&store);
    let notice = use_notice_bar(&store);
    let is_dropping = use_file_drop(&store);
    use_autosave(&props.autosave, &store);
    use_history(&store, &props.autosave);
    use_shortcuts(&store);
    let exhibits = use_state(Exhibits::default);

    // An exercise stands in for every view that could give its answer away.
    let route = &store.navigation.route;
    let is_exercise = is_hidden_by_exercise(&store.work, route);
    let view = if is_exercise {
        html!(<Playing key={store.origin.opening} store={&store} />)
    } else {
        route.render(&store)
    };
    let has_started = use_started((route.info().name, route.view().page(), is_exercise));
    let is_busy = store.is_busy() || !has_started;

    let Mode { is_presenting, is_embedded } = store.navigation.mode;
    let modes = classes!(
        "app",
        is_presenting.then_some("presenting"),
        is_embedded.then_some("embedded"),
        is_dropping.then_some("dropping"),
    );
    let page = html! {
        <>
            <ViewStyles />
            <div class={modes}>
                if is_embedded {
                    <header><h1>{ "Peelcut" }</h1></header>
                } else {
                    <Header store={&store} />
                }
                <main aria-busy={is_busy.to_string()}>
                    <div class="toasts">
                        { notice }
                        { opening }
                        { solving }
                        <div id={VIEW_TOASTS} />
                    </div>
                    <StoredState>{ view }</StoredState>
                </main>
                <Dialogs store={&store} />
            </div>
        </>
    };
    html! {
        <ContextProvider<Autosave> context={props.autosave.clone()}>
            <ContextProvider<Exhibits> context={(*exhibits).clone()}>
                { page }
            </ContextProvider<Exhibits>>
        </ContextProvider<Autosave>>
    }
}

/// Whether a screen's effects have run. They start its jobs and hear its keys, and Yew may paint
/// before them.
#[hook]
fn use_started<T: Copy + PartialEq + 'static>(screen: T) -> bool {
    let started = use_state_eq(|| None);
    let start = started.setter();
    use_effect_with(screen, move |&screen| start.set(Some(screen)));
    *started == Some(screen)
}

/// Every view's style sheet, after the shared ones of `static/css`.
#[component]
fn ViewStyles() -> Html {
    let sheets: String = Route::all().iter().map(|route| route.info().style).collect();
    html!(<style>{ sheets }</style>)
}
