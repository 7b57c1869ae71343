//! The list of the user's stored pieces, and its bin.

use js_sys::{Date, JSON};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::shelf::{self, Card, Change, Fault};
use crate::browser::{element, focus};
use crate::components::{Icon, icon_button, styled_button};
use crate::hooks::autosave;
use crate::state::{Action, Notice, Offer, Store, ViewProps};
use crate::words::{number, vertices};

#[component]
pub fn YourWork(ViewProps { store }: &ViewProps) -> Html {
    let cards = use_state(|| None::<Vec<Card>>);
    let renaming = use_state(|| None::<u32>);
    let listed = cards.setter();
    use_effect_with((), move |()| {
        let refresh = move || {
            let listed = listed.clone();
            spawn_local(async move { listed.set(Some(shelf::cards().await)) });
        };
        refresh();
        let subscription = shelf::subscribe(refresh);
        || drop(subscription)
    });
    use_effect_with(*renaming, |_| {
        if let Some(field) = element(".shelved input") {
            let field: HtmlInputElement = field.unchecked_into();
            drop(field.focus());
            field.select();
        }
    });
    let shown = store.slot.and_then(|slot| autosave::piece(slot.key));
    let kept = |card: &Card| {
        let id = card.id;
        let label = card.label();
        let setter = renaming.setter();
        let on_rename = Callback::from(move |id| setter.set(id));
        html! {
            <li key={id} class="shelved" data-piece={id.to_string()}>
                if *renaming == Some(id) {
                    { thumbnail(card) }
                    { name_field(store, card, on_rename.reform(|()| None)) }
                } else {
                    <button
                        type="button"
                        class="item"
                        aria-current={(shown == Some(id)).then_some("true")}
                        onclick={open(store, id).reform(drop)}
                    >
                        { summary(card) }
                    </button>
                }
                <button
                    type="button"
                    class="link"
                    aria-label={format!("Rename {label}")}
                    onclick={on_rename.reform(move |_| Some(id))}
                >
                    { "Rename" }
                </button>
                { icon_button(Icon::Bin, &format!("Delete {label}"), true, &alter(store, id, Change::Delete)) }
            </li>
        }
    };
    let binned = |card: &Card| {
        html! {
            <li key={card.id} class="shelved">
                <div class="binned">{ summary(card) }</div>
                { styled_button("link", "Restore", &alter(store, card.id, Change::Restore)) }
                { styled_button("link", "Delete for good", &alter(store, card.id, Change::Destroy)) }
            </li>
        }
    };
    let all = || cards.iter().flatten();
    let in_bin = all().filter(|card| card.deleted).count();
    html! {
        <section
            class="your-work"
            aria-label="Your work"
            tabindex="-1"
            aria-busy={cards.is_none().to_string()}
        >
            <h2 hidden={all().count() == 0}>{ "Your work" }</h2>
            <ul>{ for all().filter(|card| !card.deleted).map(kept) }</ul>
            <details hidden={in_bin == 0}>
                <summary>{ format!("Deleted ({in_bin})") }</summary>
                <ul>{ for all().filter(|card| card.deleted).map(binned) }</ul>
            </details>
        </section>
    }
}

fn summary(card: &Card) -> Html {
    let size = if card.damaged.is_empty() {
        let edges = if card.edges == 1 { "edge" } else { "edges" };
        let splits = if card.own_splits { ", with your own tree" } else { "" };
        format!(
            "{}, {} {edges}{splits}",
            vertices(card.vertices as usize),
            number(card.edges.into())
        )
    } else {
        "Damaged, and kept as it was found".into()
    };
    let style =
        JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or(JsValue::UNDEFINED);
    let date = String::from(Date::new(&card.saved.into()).to_locale_string("en-GB", &style));
    html!(<>{ thumbnail(card) }<b>{ card.label() }</b><span>{ size }</span><time>{ date }</time></>)
}

fn thumbnail(card: &Card) -> Html {
    let paths = card.thumbnail.iter().map(|outline| html!(<path d={outline.clone()} />));
    html!(<svg class="thumbnail" viewBox="0 0 210 100" aria-hidden="true">{ for paths }</svg>)
}

/// Enter or leaving the field keeps the new name, and Escape the old.
fn name_field(store: &Store, card: &Card, on_done: Callback<()>) -> Html {
    let store = store.clone();
    let id = card.id;
    let old = card.label().to_owned();
    let value = old.clone();
    let unchanged = old.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | "Escape") && !event.is_composing() {
            event.prevent_default();
            event.stop_propagation();
            if event.key() == "Escape" {
                event.target_unchecked_into::<HtmlInputElement>().set_value(&unchanged);
            }
            focus(&format!("[data-piece='{id}'] .link"));
        }
    };
    let onblur = move |event: FocusEvent| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value();
        if !typed.trim().is_empty() && typed.trim() != old {
            alter(&store, id, Change::Rename(typed.trim().into())).emit(());
        }
        on_done.emit(());
    };
    // Given as the default, so that drawing the list again does not undo the typing.
    html!(<input type="text" aria-label="Name" ~defaultValue={value} {onkeydown} {onblur} />)
}

fn open(store: &Store, id: u32) -> Callback<()> {
    let store = store.clone();
    Callback::from(move |()| {
        let (store, before) = (store.clone(), store.opening);
        store.act(Action::Wait(true));
        spawn_local(async move {
            match autosave::open(id).await {
                // The user may have opened something else while this was being fetched.
                Ok(_) if store.opening != before => {}
                Ok((work, slot)) => store.act(Action::Load(work, Some(slot))),
                Err(cause) => store.notify(Notice::error(cause)),
            }
            store.act(Action::Wait(false));
        });
    })
}

/// A callback that changes a stored piece, and says how that went.
pub fn alter(store: &Store, id: u32, change: Change) -> Callback<()> {
    let store = store.clone();
    Callback::from(move |()| {
        let store = store.clone();
        let change = change.clone();
        if !matches!(change, Change::Rename(_)) {
            // The button is about to go, and the keyboard's focus would go with it.
            focus(".your-work");
        }
        store.act(Action::Wait(true));
        spawn_local(async move {
            let notice = match (shelf::alter(id, &change).await, change) {
                (Ok(card), Change::Delete) => Some(
                    Notice::info(format!("“{}” was deleted.", card.label()))
                        .offering(Offer::Restore(id)),
                ),
                (Ok(_), Change::Rename(name)) => {
                    for key in autosave::keys(id) {
                        store.act(Action::Retitle(key, name.clone()));
                    }
                    None
                }
                (Ok(_), _) => {
                    autosave::retry();
                    None
                }
                (Err(Fault::Full), Change::Delete) => {
                    let text = "The browser’s storage is too full to keep this piece in the bin.";
                    Some(Notice::error(text).offering(Offer::Destroy(id)))
                }
                (Err(fault), _) => {
                    Some(Notice::error(format!("Nothing was changed, because {}.", fault.cause())))
                }
            };
            store.act(Action::Notify(notice));
            store.act(Action::Wait(false));
        });
    })
}
