//! The page's root: the state, what keeps it running, and the current view.

use std::cell::Cell;

use yew::prelude::*;

use crate::chrome::{
    Dialogs, Header, Later, use_notice_bar, use_opener, use_shortcuts, use_solver,
};
use crate::hooks::{StoredState, autosave, example_state, use_autosave, use_file_drop, use_history};
use crate::state::{State, Store, View};
use crate::views::{
    Break, Compare, Explore, InsideCut, Lab, Lessons, Marking, Playing, Proofs, Setting, Welcome,
    use_welcome,
};

#[derive(Properties)]
pub struct AppProps {
    /// The state to start from, which is handed over rather than kept alive.
    pub first: Cell<Option<State>>,
}

impl PartialEq for AppProps {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let store = Store::new(
        use_reducer(|| props.first.take().unwrap_or_else(example_state)),
        autosave::watch,
    );
    let solving = use_solver(&store);
    let opening = use_opener(&store);
    let notice = use_notice_bar(&store);
    let is_dropping = use_file_drop(&store);
    use_autosave(&store);
    use_history(&store);
    use_shortcuts(&store);
    let (is_welcoming, show_welcome) = use_welcome(&store);

    let place = store.place;
    let is_exercise = store.work.about.exercise.is_some() && place.view.gives_help();
    let view = match place.view {
        _ if is_welcoming => {
            html!(<Welcome store={&store} on_leave={show_welcome.reform(|()| false)} />)
        }
        _ if is_exercise => html!(<Playing key={store.opening} store={&store} />),
        View::SetExercise => html!(<Setting store={&store} />),
        View::Marking => html!(<Marking store={&store} />),
        View::Explore => html!(<Explore store={&store} />),
        View::Cut => html!(<InsideCut store={&store} />),
        View::Compare => html!(<Compare store={&store} />),
        View::Lab => html!(<Lab store={&store} />),
        View::Proofs | View::Schedule => html!(<Proofs store={&store} />),
        View::Break => html!(<Break store={&store} />),
        View::Lessons => html!(<Lessons store={&store} />),
    };
    let is_first_view = is_welcoming || (place.view == View::Explore && !is_exercise);
    // Yew may paint before it runs a new view's effects, which start its jobs and hear its keys.
    let screen = (place.view, place.lesson, place.page, is_exercise);
    let started = use_state_eq(|| None);
    let start = started.setter();
    use_effect_with(screen, move |&screen| start.set(Some(screen)));
    let is_busy = store.is_busy() || *started != Some(screen);
    let modes = classes!(
        "app",
        place.is_presenting.then_some("presenting"),
        place.is_embedded.then_some("embedded"),
        is_dropping.then_some("dropping"),
    );
    html! {
        <div class={modes}>
            if place.is_embedded {
                <header><h1>{ "Peelcut" }</h1></header>
            } else {
                <Header store={&store} is_brief={is_welcoming} />
            }
            <main aria-busy={is_busy.to_string()}>
                <div class="toasts">{ notice }{ opening }{ solving }</div>
                <StoredState>
                    if is_first_view { { view } } else { <Later store={&store}>{ view }</Later> }
                </StoredState>
            </main>
            <Dialogs store={&store} on_welcome={show_welcome.reform(|()| true)} />
        </div>
    }
}
