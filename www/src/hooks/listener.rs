//! Events that Yew's own listeners cannot serve.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::EventTarget;
use yew::prelude::*;

use crate::browser::{element, target_within};

/// Calls the latest `handler` for each of these kinds of event.
#[hook]
pub fn use_window_event(kinds: &'static [&'static str], handler: Callback<Event>) {
    use_events(Source::Window, kinds, handler);
}

/// Yew's own wheel listeners are passive, and so cannot keep the page from scrolling.
#[hook]
pub fn use_wheel(node: &NodeRef, handler: Callback<WheelEvent>) {
    use_events(Source::Node(node.clone()), &["wheel"], handler.reform(JsCast::unchecked_into));
}

/// Where a listener is put.
enum Source {
    Window,
    Document,
    Node(NodeRef),
}

#[hook]
fn use_events(source: Source, kinds: &'static [&'static str], handler: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(handler);
    use_effect_with((), move |()| {
        let target: Option<EventTarget> = match source {
            Source::Window => web_sys::window().map(Into::into),
            Source::Document => web_sys::window().and_then(|own| own.document()).map(Into::into),
            Source::Node(node) => node.get().map(Into::into),
        };
        let listen = |&kind| {
            let latest = latest.clone();
            let options = EventListenerOptions::enable_prevent_default();
            let handle = move |event: &Event| {
                let handler = latest.borrow().clone();
                handler.emit(event.clone());
            };
            target
                .as_ref()
                .map(|target| EventListener::new_with_options(target, kind, options, handle))
        };
        let listeners: Vec<_> = kinds.iter().map(listen).collect();
        || drop(listeners)
    });
}

/// Offers each key that nothing else has used to `handler`, which says whether it took it.
#[hook]
pub fn use_keys(handler: Callback<KeyboardEvent, bool>) {
    use_window_event(&["keydown"], free_keys(handler));
}

/// Gives Escape to a view that has something to cancel. The document hears a key before the
/// window does, so this goes ahead of the page's own shortcuts.
#[hook]
pub fn use_escape(on_cancel: Option<Callback<()>>) {
    let handler = Callback::from(move |event: KeyboardEvent| {
        let is_escape = event.key() == "Escape" && !is_typing(&event);
        on_cancel.as_ref().filter(|_| is_escape).inspect(|cancel| cancel.emit(())).is_some()
    });
    use_events(Source::Document, &["keydown"], free_keys(handler));
}

fn free_keys(handler: Callback<KeyboardEvent, bool>) -> Callback<Event> {
    Callback::from(move |event: Event| {
        let is_free = !event.default_prevented() && element("dialog[open]").is_none();
        if event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| is_free && !key.alt_key() && handler.emit(key.clone()))
        {
            event.prevent_default();
        }
    })
}

pub fn is_typing(event: &Event) -> bool {
    // A field that has just handed the focus back is done with the key.
    target_within(event, ":is(textarea, [type=text], [type=search]):focus").is_some()
}
