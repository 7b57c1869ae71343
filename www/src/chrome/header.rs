//! The bar at the top: the views, and the ways in and out.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::exports::Exports;
use super::{Later, Menu, menus};
use crate::components::{Icon, button, icon_button, styled_button};
use crate::export::copy_link;
use crate::hooks::import;
use crate::state::{Action, Dialog, Store, View};

const TABS: [(View, &str); 6] = [
    (View::Explore, "Explore"),
    (View::Compare, "Compare"),
    (View::Lab, "Clique lab"),
    (View::Proofs, "Why it works"),
    (View::Break, "Break it"),
    (View::Lessons, "Lessons"),
];

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub store: Store,
    /// Whether to offer only the ways in, as a newcomer needs no more.
    pub is_brief: bool,
}

#[component]
pub fn Header(&HeaderProps { ref store, is_brief }: &HeaderProps) -> Html {
    let current = match store.place.view {
        View::Cut => View::Explore,
        View::Schedule => View::Proofs,
        view => view,
    };
    let is_exercise = store.work.about.exercise.is_some();
    let tabs = TABS.into_iter().filter_map(|(view, label)| match view {
        View::Explore if is_exercise => Some((view, "Exercise")),
        _ => (!is_exercise || !view.gives_help()).then_some((view, label)),
    });
    let tab = |(view, label): (View, &str)| {
        let onclick = store.go(move |place, _| {
            // A second press on Lessons returns to their list.
            place.lesson.take_if(|_| place.view == view);
            place.view = view;
            place.time = view.first_time();
        });
        html! {
            <button type="button" aria-current={(view == current).then_some("page")} {onclick}>
                { label }
            </button>
        }
    };
    let menu = |label, contents: fn(&Store) -> Html| {
        let store = store.clone();
        html!(<Menu {label} contents={move |()| contents(&store)} />)
    };
    let opener = store.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            import(&opener, &file, Some(file.name()));
        }
        // The same file may be chosen again after it has been mended.
        input.set_value("");
    };
    let is_presenting = store.place.is_presenting;
    html! {
        <header class={is_brief.then_some("brief")}>
            <h1>{ "Peelcut" }</h1>
            if !is_brief { <nav aria-label="Views">{ for tabs.map(tab) }</nav> }
            <div class="actions">
                { menu("Examples", menus::examples) }
                <label class="button">
                    <input class="unseen" type="file" {onchange} />
                    { "Open file" }
                </label>
                if !is_presenting && !is_brief {
                    { menu("Export", |store| html!(<Later {store}><Exports {store} /></Later>)) }
                    { button("Share", &store.run(copy_link)) }
                }
                <span class="roomy">
                    if !is_brief {
                        { styled_button("present", if is_presenting { "Stop presenting" } else { "Present" }, &store.go(|place, ()| place.is_presenting ^= true)) }
                    }
                    { icon_button(Icon::Help, "Help and shortcuts", true, &store.on(Action::Open(Some(Dialog::Shortcuts)))) }
                </span>
            </div>
        </header>
    }
}
