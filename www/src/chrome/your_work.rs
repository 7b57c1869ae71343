//! The list of the user's stored pieces, and its bin.

use std::cmp::Reverse;

use js_sys::{Date, JSON};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::storage::{self, Change, PieceInfo, StorageError, persistence};
use crate::browser::{element, focus};
use crate::components::{Icon, Menu, icon, slot, styled_button};
use crate::export::save_document;
use crate::hooks::Autosave;
use crate::state::{Action, Notice, Offer, Store, ViewProps};
use crate::words::{number, vertices};

#[component]
pub fn YourWork(ViewProps { store }: &ViewProps) -> Html {
    let listed = use_pieces();
    let pieces = listed.as_deref().unwrap_or_default();
    // The heading stays when the last piece is destroyed, or the rows would move.
    let has_had_pieces = use_mut_ref(|| false);
    *has_had_pieces.borrow_mut() |= !pieces.is_empty();
    let kept = pieces.iter().filter(|info| !info.deleted);
    html! {
        <section
            class="your-work"
            aria-label="Your work"
            tabindex="-1"
            aria-busy={listed.is_none().to_string()}
        >
            <h2 hidden={!*has_had_pieces.borrow()}>{ "Your work" }</h2>
            <ul>for info in kept.clone() { <Row key={info.id} {store} info={info.clone()} /> }</ul>
            <Bin pieces={pieces.to_vec()} />
            { slot(kept.clone().next().map(|_| html!(<ClearingNote {store} />))) }
        </section>
    }
}

/// A menu of its own, once there is something in it. Narrow windows have only Examples.
#[component]
pub fn YourWorkMenu(ViewProps { store }: &ViewProps) -> Html {
    let has_pieces = use_pieces().is_some_and(|pieces| !pieces.is_empty());
    let store = store.clone();
    let contents = move |()| html!(<YourWork store={&store} />);
    slot(has_pieces.then(|| html!(<div class="spare"><Menu label="Your work" {contents} /></div>)))
}

/// The stored pieces, once they are known, as any tab changes them.
#[hook]
fn use_pieces() -> Option<Vec<PieceInfo>> {
    let pieces = use_state(|| None);
    let setter = pieces.setter();
    use_effect_with((), move |()| {
        let refresh = move || {
            let setter = setter.clone();
            spawn_local(async move { setter.set(Some(storage::list().await)) });
        };
        refresh();
        let subscription = storage::subscribe(refresh);
        || drop(subscription)
    });
    (*pieces).clone()
}

#[derive(PartialEq, Properties)]
struct RowProps {
    store: Store,
    info: PieceInfo,
}

#[component]
fn Row(RowProps { store, info }: &RowProps) -> Html {
    let autosave = use_context::<Autosave>().unwrap_or_default();
    let id = info.id;
    let is_renaming = use_state_eq(|| false);
    use_effect_with(*is_renaming, move |_| {
        if let Some(field) = element(&format!("[data-piece='{id}'] input")) {
            let field: HtmlInputElement = field.unchecked_into();
            drop(field.focus());
            field.select();
        }
    });
    let setter = is_renaming.setter();
    let on_renaming = Callback::from(move |is_renaming| setter.set(is_renaming));

    let is_shown =
        store.origin.checkout.and_then(|checkout| autosave.piece(checkout.key)) == Some(id);
    let delete = format!("Delete {}", info.label());
    html! {
        <li class="piece" data-piece={id.to_string()}>
            if *is_renaming {
                { thumbnail(info) }
                { name_field(&autosave, info, on_renaming.reform(|()| false)) }
            } else {
                <button
                    type="button"
                    class="item"
                    aria-current={is_shown.then_some("true")}
                    onclick={open(store, &autosave, id).reform(drop)}
                >
                    { summary(info) }
                </button>
            }
            <button
                type="button"
                class="link"
                aria-label={format!("Rename {}", info.label())}
                onclick={on_renaming.reform(|_| true)}
            >
                { "Rename" }
            </button>
            <button
                type="button"
                class="square"
                aria-label={delete.clone()}
                title={delete}
                onclick={on_change(&autosave, id, Change::Delete)}
            >
                { icon(Icon::Bin) }
            </button>
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct BinProps {
    pieces: Vec<PieceInfo>,
}

/// The deleted pieces. One that is destroyed keeps its row while the list is open, so that no
/// other slides under the pointer.
#[component]
fn Bin(BinProps { pieces }: &BinProps) -> Html {
    let is_stored = |info: &PieceInfo| pieces.iter().any(|other| other.id == info.id);
    let deleted = pieces.iter().filter(|info| info.deleted);
    let count = deleted.clone().count();

    let shown = use_mut_ref(Vec::<PieceInfo>::new);
    let mut rows = shown.take();
    rows.retain(|info| !is_stored(info));
    rows.extend(deleted.cloned());
    rows.sort_by_key(|info| (Reverse(info.saved as u64), info.id));
    shown.replace(rows.clone());

    let row = |info: &PieceInfo| {
        let action = |label: &'static str, change: Change| {
            html! { <ChangeButton class="link" {label} id={info.id} {change} /> }
        };
        let is_gone = !is_stored(info);
        html! {
            <li key={info.id} class={classes!("piece", is_gone.then_some("gone"))}>
                <div class="binned">{ summary(info) }</div>
                <div class="actions">
                    if is_gone {
                        <span role="status">{ "Gone for good" }</span>
                    } else {
                        { action("Restore", Change::Restore) }
                        { action("Delete for good", Change::Destroy) }
                    }
                </div>
            </li>
        }
    };
    html! {
        <details hidden={rows.is_empty()}>
            <summary>{ format!("Deleted ({count})") }</summary>
            <ul>{ for rows.iter().map(row) }</ul>
        </details>
    }
}

/// Says that the browser may clear the work, unless it has promised not to.
#[component]
fn ClearingNote(ViewProps { store }: &ViewProps) -> Html {
    let is_at_risk = use_state_eq(|| false);
    let setter = is_at_risk.setter();
    use_effect_with((), move |()| {
        spawn_local(async move { setter.set(!persistence::is_granted().await) });
    });
    html! {
        if *is_at_risk {
            <p class="hint">
                { "This browser may clear your work. Safari does after a week without a visit. " }
                { styled_button("link", "Save the open work to a file", &store.run(save_document)) }
            </p>
        }
    }
}

fn summary(info: &PieceInfo) -> Html {
    let size = if info.damaged.is_empty() {
        let edges = if info.edges == 1 { "edge" } else { "edges" };
        let splits = if info.own_splits { ", with your own tree" } else { "" };
        format!(
            "{}, {} {edges}{splits}",
            vertices(info.vertices as usize),
            number(info.edges.into())
        )
    } else {
        "Damaged, and kept as it was found".into()
    };
    let style =
        JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_or(JsValue::UNDEFINED);
    let date = String::from(Date::new(&info.saved.into()).to_locale_string("en-GB", &style));
    html!(<>{ thumbnail(info) }<b>{ info.label() }</b><span>{ size }</span><time>{ date }</time></>)
}

fn thumbnail(info: &PieceInfo) -> Html {
    let paths = info.thumbnail.iter().map(|outline| html!(<path d={outline.clone()} />));
    html!(<svg class="thumbnail" viewBox="0 0 210 100" aria-hidden="true">{ for paths }</svg>)
}

/// Enter or leaving the field keeps the new name, and Escape the old.
fn name_field(autosave: &Autosave, info: &PieceInfo, on_done: Callback<()>) -> Html {
    let autosave = autosave.clone();
    let id = info.id;
    let old = info.label().to_owned();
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
            alter(&autosave, id, Change::Rename(typed.trim().into()));
        }
        on_done.emit(());
    };
    // Given as the default, so that drawing the list again does not undo the typing.
    html!(<input type="text" aria-label="Name" ~defaultValue={value} {onkeydown} {onblur} />)
}

fn open(store: &Store, autosave: &Autosave, id: u32) -> Callback<()> {
    let store = store.clone();
    let autosave = autosave.clone();
    Callback::from(move |()| {
        let autosave = autosave.clone();
        let store = store.clone();
        let before = store.origin.opening;
        store.act(Action::Wait(true));
        spawn_local(async move {
            match autosave.open(id).await {
                // The user may have opened something else while this was being fetched.
                Ok(_) if store.origin.opening != before => {}
                Ok((work, checkout)) => store.act(Action::Load(work, Some(checkout))),
                Err(cause) => store.notify(Notice::error(cause)),
            }
            store.act(Action::Wait(false));
        });
    })
}

#[derive(PartialEq, Properties)]
pub struct ChangeButtonProps {
    #[prop_or_default]
    pub class: &'static str,
    pub label: &'static str,
    pub id: u32,
    pub change: Change,
}

#[component]
pub fn ChangeButton(ChangeButtonProps { class, label, id, change }: &ChangeButtonProps) -> Html {
    let autosave = use_context::<Autosave>().unwrap_or_default();
    let onclick = on_change(&autosave, *id, change.clone());
    html!(<button type="button" class={*class} {onclick}>{ *label }</button>)
}

/// Ignores the second click of a double click. By then another row may be under the pointer.
fn on_change(autosave: &Autosave, id: u32, change: Change) -> Callback<MouseEvent> {
    let autosave = autosave.clone();
    Callback::from(move |event: MouseEvent| {
        if event.detail() <= 1 {
            // The button is about to go, and the keyboard's focus would go with it.
            focus(".your-work");
            alter(&autosave, id, change.clone());
        }
    })
}

/// Changes a stored piece, and says how that went.
fn alter(autosave: &Autosave, id: u32, change: Change) {
    let autosave = autosave.clone();
    autosave.act(Action::Wait(true));
    spawn_local(async move {
        let notice = match (storage::alter(id, &change).await, change) {
            (Ok(info), Change::Delete) => {
                let text = format!("“{}” was deleted.", info.label());
                Some(Notice::info(text).offering(Offer::Restore(id)))
            }
            (Ok(_), Change::Rename(name)) => {
                for key in autosave.keys(id) {
                    autosave.act(Action::Retitle(key, name.clone()));
                }
                None
            }
            (Ok(_), _) => {
                autosave.retry();
                None
            }
            (Err(StorageError::Full), Change::Delete) => {
                let text = "The browser’s storage is too full to keep this piece in the bin.";
                Some(Notice::error(text).offering(Offer::Destroy(id)))
            }
            (Err(error), _) => {
                Some(Notice::error(format!("Nothing was changed, because {}.", error.cause())))
            }
        };
        autosave.act(Action::Notify(notice));
        autosave.act(Action::Wait(false));
    });
}
