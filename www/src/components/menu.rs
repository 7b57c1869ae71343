//! A button that unfolds a panel, and the lines in such a panel.

use peelcut_engine::examples::{Example, Shape};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::{Icon, icon};
use crate::browser::target_within;
use crate::hooks::use_window_event;
use crate::state::{Action, Notice, Store};

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: &'static str,
    /// Makes the contents, only while they are on show. A button of class `item` closes the panel.
    pub contents: Callback<(), Html>,
}

#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let is_open = use_state(|| false);
    let whole = use_node_ref();
    let opener = use_node_ref();
    let open = is_open.clone();
    let menu = whole.clone();
    let leave = move |event: Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
        if *open && !menu.get().is_some_and(|menu| menu.contains(target.as_ref())) {
            open.set(false);
        }
    };
    use_window_event(&["pointerdown", "focusin"], leave.into());
    let open = is_open.setter();
    let button = opener.clone();
    let close = Callback::from(move |()| {
        let _ = button.cast::<HtmlElement>().map(|button| button.focus());
        open.set(false);
    });
    let escape = close.clone();
    let open = is_open.setter();
    let toggled = is_open.clone();
    let was_open = *is_open;
    let onkeydown = move |event: KeyboardEvent| {
        if was_open && event.key() == "Escape" {
            event.prevent_default();
            escape.emit(());
        }
    };
    let onclick = move |event: MouseEvent| match target_within(&event, ".item") {
        // A click by keyboard has no count, and its focus needs somewhere to go.
        Some(_) if event.detail() == 0 => close.emit(()),
        Some(_) => open.set(false),
        None => {}
    };
    html! {
        <div ref={whole} class="menu" data-open={is_open.then_some("")} {onkeydown}>
            <button
                ref={opener}
                type="button"
                aria-expanded={is_open.to_string()}
                onclick={move |_| toggled.set(!*toggled)}
            >
                { props.label }
                { icon(Icon::Unfold) }
            </button>
            if *is_open { <div class="panel" {onclick}>{ props.contents.emit(()) }</div> }
        </div>
    }
}

/// A line of a menu.
pub fn menu_item(title: &str, note: &str, on_press: &Callback<()>) -> Html {
    html! {
        <button type="button" class="item" onclick={on_press.reform(drop)}>
            <b>{ title }</b>
            <span>{ note }</span>
        </button>
    }
}

pub fn example_item(store: &Store, example: &'static Example) -> Html {
    menu_item(example.title, example.note, &open_example(store, example))
}

pub fn open_example(store: &Store, example: &'static Example) -> Callback<()> {
    store.with(|_, ()| match example.work(Shape::default()) {
        Ok(work) => Action::Load(work, None),
        Err(cause) => Action::Notify(Some(Notice::error(cause))),
    })
}
