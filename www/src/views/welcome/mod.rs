//! The first minute: six familiar things, a tree of them, and what Rev counts.

mod stage;
mod story;

use peelcut_engine::Work;
use yew::prelude::*;

use self::story::{STEPS, Story};
use super::clicker::{Keys, use_clicker};
use super::explore::method_select;
use crate::browser::welcomed;
use crate::components::{Icon, icon, icon_button, styled_button};
use crate::hooks::use_viewing;
use crate::state::{Action, Place, Store, View};
use crate::words::prose;

const KEYS: Keys = [&["PageUp", "ArrowLeft"], &["PageDown", "ArrowRight"]];

/// Whether the introduction is on show, and what brings it back or ends it. Opening other work or
/// going elsewhere ends it too.
#[hook]
pub fn use_welcome(store: &Store) -> (bool, Callback<bool>) {
    let here = (store.opening, store.place);
    let recalled_at = use_state_eq(|| None);
    let is_shown = store.is_first_visit || *recalled_at == Some(here);
    let forget = recalled_at.setter();
    use_effect_with(is_shown, move |&was_shown| {
        move || {
            if was_shown {
                welcomed::remember();
                forget.set(None);
            }
        }
    });
    let store = store.clone();
    let show = Callback::from(move |is_wanted: bool| {
        recalled_at.set(is_wanted.then_some(here));
        if is_wanted {
            store.act(Action::Open(None));
        } else if store.is_first_visit {
            store.act(Action::Step(0));
        }
    });
    (is_shown, show)
}

#[derive(PartialEq, Properties)]
pub struct WelcomeProps {
    pub store: Store,
    pub on_leave: Callback<()>,
}

#[component]
pub fn Welcome(WelcomeProps { store, on_leave }: &WelcomeProps) -> Html {
    let story = use_memo((), |()| Story::new());
    let page = use_state_eq(|| 0);
    let at_page = |run: fn(&Story) -> &Work| Work {
        step: STEPS[*page],
        ..(*story).as_ref().map_or(&store.work, run).clone()
    };
    let good = use_viewing(&at_page(|story| &story.good));
    let poor = use_viewing(&at_page(|story| &story.poor));
    let turned = page.clone();
    let leave = on_leave.clone();
    let is_last = *page + 1 == STEPS.len();
    let turn = Callback::from(move |is_forward| match is_forward {
        true if is_last => leave.emit(()),
        true => turned.set(*turned + 1),
        false => turned.set(turned.saturating_sub(1)),
    });
    use_clicker(KEYS, turn.clone());

    let runner = store.clone();
    let things = good.work.clone();
    let on_method = Callback::from(move |method| {
        let Work { graph, positions, about, .. } = &things;
        let settings = peelcut::Settings::new(method);
        let work = Work::new((**graph).clone(), positions.to_vec(), (**about).clone(), settings);
        runner.act(Action::Load(work.played_naturally(), None));
        runner.act(Action::Go(Place { view: View::Explore, ..runner.place }));
    });
    let (heading, text) = (*story).as_ref().map(|story| story.words(*page)).unwrap_or_default();
    html! {
        <div class="welcome">
            <article aria-live="polite" data-testid="sentence">
                <p class="hint">
                    { format!("Hierarchical clustering in a minute: {} of {}", *page + 1, STEPS.len()) }
                </p>
                <h2>{ heading }</h2>
                { prose(&text) }
            </article>
            { stage::stage(*page, &good, &poor) }
            <div class="onward">
                { icon_button(Icon::Previous, "Previous step", *page > 0, &turn.reform(|()| false)) }
                <button type="button" class="primary" onclick={turn.reform(|_| true)}>
                    { "Next step" }
                    { icon(Icon::Next) }
                </button>
                { styled_button("link", "Skip the introduction", on_leave) }
            </div>
            <div class="shortcut">
                <p class="hint">{ "Or let an algorithm split these six." }</p>
                { method_select("Algorithm", store.work.settings.method, &on_method) }
            </div>
        </div>
    }
}
