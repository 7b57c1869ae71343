//! The bar at the top: the views, and the ways in and out.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::examples::Examples;
use super::exports::Exports;
use super::your_work::YourWorkMenu;
use crate::components::{Icon, Menu, button, icon_button, styled_button};
use crate::hooks::{import, leave_exercise};
use crate::share::copy_link;
use crate::state::{Action, Dialog, Mode, Store, ViewProps};
use crate::view::Tab;
use crate::views::Route;

#[component]
pub fn Header(ViewProps { store }: &ViewProps) -> Html {
    // A newcomer needs no more than the ways in.
    let is_brief = store.navigation.route.info().tab == Tab::Hidden;
    let is_presenting = store.navigation.mode.is_presenting;
    let is_exercise = store.work.about.exercise.is_some();

    let menu = |label, contents: fn(&Store) -> Html| {
        let store = store.clone();
        html!(<Menu {label} contents={move |()| contents(&store)} />)
    };
    let present = styled_button(
        "present",
        if is_presenting { "Stop presenting" } else { "Present" },
        &store.on(Action::SetMode(Mode { is_presenting: !is_presenting, ..store.navigation.mode })),
    );
    let on_help = store.on(Action::Open(Some(Dialog::Shortcuts)));
    html! {
        <header class={is_brief.then_some("brief")}>
            <h1>{ "Peelcut" }</h1>
            if !is_brief {
                <nav aria-label="Views">
                    { for store.navigation.routes().filter_map(|route| tab(store, route)) }
                    if is_exercise { { button("Leave the exercise", &store.run(leave_exercise)) } }
                </nav>
            }
            <div class="actions">
                { menu("Examples", |store| html!(<Examples {store} />)) }
                if !is_presenting { <YourWorkMenu {store} /> }
                { file_input(store) }
                if !is_presenting && !is_brief {
                    { menu("Export", |store| html!(<Exports {store} />)) }
                    { button("Share", &store.run(copy_link)) }
                }
                <span class="roomy">
                    if !is_brief { { present } }
                    { icon_button(Icon::Help, "Help and shortcuts", true, &on_help) }
                </span>
            </div>
        </header>
    }
}

/// A view's tab, if it has one just now.
fn tab(store: &Store, route: &Route) -> Option<Html> {
    let info = route.info();
    let Tab::Own(mut label) = info.tab else {
        return None;
    };
    let current = store.navigation.route.info();
    let mut is_current = current.name == info.name || current.tab == Tab::Under(info.name);

    // The exercise stands in for all the views that give help, and so has one tab.
    if store.work.about.exercise.is_some() && info.gives_help() {
        label = matches!(route, Route::Explore(_)).then_some("Exercise")?;
        is_current = current.gives_help();
    }

    let mut target = route.clone();
    target.view_mut().on_tab(current.name == info.name);
    let onclick = store.on(Action::Go(target)).reform(drop);
    Some(html! {
        <button type="button" aria-current={is_current.then_some("page")} {onclick}>
            { label }
        </button>
    })
}

fn file_input(store: &Store) -> Html {
    let store = store.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            import(&store, &file, Some(file.name()));
        }
        // The same file may be chosen again after it has been mended.
        input.set_value("");
    };
    html! {
        <label class="button"><input class="unseen" type="file" {onchange} />{ "Open file" }</label>
    }
}
