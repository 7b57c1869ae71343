//! Holds a view back until its code has come.

use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::later;
use crate::components::button;
use crate::state::{Action, Store};

#[derive(PartialEq, Properties)]
pub struct LaterProps {
    pub store: Store,
    /// Components under `views/`, other than the first view's, or the Export menu.
    pub children: Html,
}

#[component]
pub fn Later(LaterProps { store, children }: &LaterProps) -> Html {
    let has_failed = use_state(|| false);
    let is_loaded = later::is_loaded();
    let store = store.clone();
    let fail = has_failed.setter();
    use_effect_with(!is_loaded && !*has_failed, move |&is_waiting| {
        if is_waiting {
            store.act(Action::Wait(true));
            spawn_local(async move { fail.set(!later::load().await) });
        }
        move || {
            if is_waiting {
                store.act(Action::Wait(false));
            }
        }
    });
    if is_loaded {
        return children.clone();
    }
    let retry = has_failed.setter();
    html! {
        if *has_failed {
            <div class="notice error" role="alert">
                <span>
                    { "This part could not be loaded. Check the connection, or reload the page. \
                       Your work is safe." }
                </span>
                { button("Try again", &Callback::from(move |()| retry.set(false))) }
            </div>
        }
    }
}
