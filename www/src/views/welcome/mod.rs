//! The first minute: six familiar things, a tree of them, and what Rev counts.

mod stage;
mod story;

use peelcut_engine::Work;
use yew::prelude::*;

use self::story::{STEPS, Story};
use super::ExploreRoute;
use crate::browser::welcomed;
use crate::components::{Icon, icon, icon_button, method_select, styled_button};
use crate::hooks::{Keys, use_clicker, use_viewing};
use crate::state::{Action, ViewProps};
use crate::view::{Subject, Tab, View, ViewInfo};
use crate::words::prose;

const KEYS: Keys = [&["PageUp", "ArrowLeft"], &["PageDown", "ArrowRight"]];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WelcomeRoute {}

impl View for WelcomeRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("welcome", Tab::Hidden, Subject::Own, include_str!("style.css"))
    }
}

#[component]
pub fn Welcome(ViewProps { store }: &ViewProps) -> Html {
    // However the user leaves, the next visit starts with the full page.
    use_effect_with((), |()| welcomed::remember);
    let on_leave = &store.visit::<ExploreRoute>();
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
    });
    let position = format!("Hierarchical clustering in a minute: {} of {}", *page + 1, STEPS.len());
    let on_back = turn.reform(|()| false);
    let (heading, text) = (*story).as_ref().map(|story| story.words(*page)).unwrap_or_default();
    html! {
        <div class="welcome">
            <article aria-live="polite" data-testid="sentence">
                <p class="hint">{ position }</p>
                <h2>{ heading }</h2>
                { prose(&text) }
            </article>
            { stage::stage(*page, &good, &poor) }
            <div class="onward">
                { icon_button(Icon::Previous, "Previous step", *page > 0, &on_back) }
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
