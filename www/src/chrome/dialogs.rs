//! The sheets that open over the page.

use web_sys::{HtmlDialogElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::preview::ReadingOptions;
use crate::components::{Icon, icon_button, styled_button};
use crate::state::{Action, Dialog, Store, ViewProps};
use crate::views::WelcomeRoute;

const SHORTCUTS: &[(&str, &[(&str, &str)])] = &[
    (
        "Anywhere",
        &[
            ("← →", "Previous or next step"),
            ("PageUp PageDown", "The same, from a clicker"),
            ("Home End", "First or last step"),
            ("Space", "Play or pause"),
            ("Ctrl+Z Ctrl+Y", "Undo or redo"),
            ("Ctrl+S", "Save to a file"),
            ("Ctrl+V", "Open copied cells or text"),
            ("Esc", "Dismiss, cancel, or stop presenting"),
            ("?", "This sheet"),
        ],
    ),
    (
        "On the graph",
        &[
            ("↑ ↓", "Choose a vertex"),
            ("N", "Add a vertex"),
            ("Enter", "On two vertices in turn: add or weigh their edge"),
            ("R", "Rename"),
            ("Delete", "Delete"),
            ("Shift+arrows", "Move"),
        ],
    ),
    (
        "On the tree",
        &[
            ("↑ ↓", "Choose a cluster"),
            ("Enter", "Fold or unfold it"),
            ("Shift+↑ Shift+↓", "Scroll"),
            ("Ctrl+wheel", "Zoom"),
        ],
    ),
];

#[component]
pub fn Dialogs(ViewProps { store }: &ViewProps) -> Html {
    let node = use_node_ref();
    let has_table = store.work.graph.table().is_some();
    let sheet = match (&store.overlay.dialog, &store.import) {
        (Some(Dialog::Shortcuts), _) => Some(("Help and shortcuts", help(store))),
        (Some(Dialog::Reading), import) if import.is_some() || has_table => {
            Some(("Reading options", html!(<ReadingOptions {store} />)))
        }
        (Some(Dialog::Copy { noun, text, advice }), _) => Some((*noun, copy_by_hand(text, advice))),
        _ => None,
    };
    let is_reading = store.overlay.dialog == Some(Dialog::Reading);
    let shown = node.clone();
    let close = store.on(Action::Open(None));
    use_effect_with(sheet.is_some(), move |&is_open| match shown.cast::<HtmlDialogElement>() {
        Some(dialog) if is_open => drop(dialog.show_modal()),
        Some(dialog) => dialog.close(),
        None => {}
    });
    html! {
        <dialog
            ref={node}
            class={classes!(is_reading.then_some("reading-options"))}
            aria-label={sheet.as_ref().map(|sheet| sheet.0)}
            onclose={close.reform(drop)}
        >
            if let Some((title, body)) = sheet {
                <div class="bar">
                    <h2>{ title }</h2>
                    { icon_button(Icon::Close, "Close", true, &close) }
                </div>
                { body }
            }
        </dialog>
    }
}

/// The dialog focuses the field as it opens, and that selects all of it.
fn copy_by_hand(text: &str, advice: &str) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlTextAreaElement>().select();
    html! {
        <>
            <label class="copy-by-hand">
                { "The browser does not let the page copy this. Copy it from here:" }
                <textarea rows="5" readonly=true autofocus=true value={text.to_owned()} {onfocus} />
            </label>
            <p>{ advice }</p>
        </>
    }
}

fn shortcut(&(keys, effect): &(&str, &str)) -> Html {
    let keys = keys.split(' ').map(|key| html!(<kbd>{ key }</kbd>));
    html!(<><dt>{ for keys }</dt><dd>{ effect }</dd></>)
}

fn section(&(title, keys): &(&str, &[(&str, &str)])) -> Html {
    html!(<section><h3>{ title }</h3><dl>{ for keys.iter().map(shortcut) }</dl></section>)
}

fn help(store: &Store) -> Html {
    let on_welcome = store.run(|store| {
        store.act(Action::Open(None));
        store.act(Action::Go(WelcomeRoute::default().into()));
    });
    html! {
        <>
            <p>
                { "A tree splits the graph until every vertex stands alone. " }
                <b>{ "Rev" }</b>
                { " multiplies each edge’s weight by the size of the cluster in which it is cut, \
                   and should be high. " }
                <b>{ "Cost_H" }</b>
                { " multiplies it by that cluster’s depth plus one, and should be low. \
                n is the number of vertices, W their total weight, and a vertex’s degree the \
                weight of its edges. \
                The methods are from Rahgoshay and Salavatipour, " }
                <a href="https://arxiv.org/abs/2111.06863" target="_blank" rel="noreferrer">
                    { "arXiv:2111.06863" }
                </a>
                { "." }
            </p>
            <p>{ styled_button("link", "Show the introduction", &on_welcome) }</p>
            <div class="shortcuts">{ for SHORTCUTS.iter().map(section) }</div>
        </>
    }
}
