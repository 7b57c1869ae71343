//! The field that edits a name or a weight where it is drawn.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::components::{Icon, icon_button};

/// How the user left the field.
pub enum FieldOutcome {
    Set(String),
    Delete,
    Cancel,
}

#[derive(PartialEq, Properties)]
pub struct InPlaceProps {
    pub is_weight: bool,
    /// What a heavier edge is more of.
    pub meaning: &'static str,
    pub text: String,
    pub place: String,
    /// Hears the outcome, and whether the focus should return to the drawing.
    pub on_close: Callback<(FieldOutcome, bool)>,
}

#[component]
pub fn InPlace(props: &InPlaceProps) -> Html {
    let node = use_node_ref();
    let is_closed = use_mut_ref(|| false);
    let opened = node.clone();
    let text = props.text.clone();
    use_effect_with((), move |()| {
        if let Some(input) = opened.cast::<HtmlInputElement>() {
            input.set_value(&text);
            let _ = input.focus();
            input.select();
        }
    });
    let typed = node.clone();
    let original = props.text.clone();
    let outcome = move || match typed.cast::<HtmlInputElement>().map(|input| input.value()) {
        Some(text) if text != original => FieldOutcome::Set(text),
        _ => FieldOutcome::Cancel,
    };
    let on_close = props.on_close.clone();
    // Closing moves the focus, which would close it a second time.
    let close = Callback::from(move |ending| {
        if !is_closed.replace(true) {
            on_close.emit(ending);
        }
    });
    let keyed = close.clone();
    let left = close.clone();
    let outcome_on_leaving = outcome.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let is_undo = (event.ctrl_key() || event.meta_key()) && event.key() == "z";
        match (event.key().as_str(), outcome()) {
            ("Enter", outcome) if !event.is_composing() => keyed.emit((outcome, true)),
            ("Escape", _) => keyed.emit((FieldOutcome::Cancel, true)),
            // With nothing typed to undo, the page's own undo takes over.
            (_, FieldOutcome::Cancel) if is_undo => {
                return keyed.emit((FieldOutcome::Cancel, true));
            }
            _ => return,
        }
        event.prevent_default();
    };
    let onfocusout = move |event: FocusEvent| {
        let next =
            event.related_target().map(wasm_bindgen::JsCast::unchecked_into::<web_sys::Element>);
        if next.is_none_or(|next| !next.matches(".in-place *").unwrap_or(false)) {
            left.emit((outcome_on_leaving(), false));
        }
    };
    let (name, mode, delete) = if props.is_weight {
        ("Weight", "decimal", "Delete edge")
    } else {
        ("Name", "text", "Delete vertex")
    };
    let on_delete = close.reform(|()| (FieldOutcome::Delete, true));
    html! {
        <div class="in-place" style={props.place.clone()} {onfocusout}>
            <input
                ref={node}
                type="text"
                inputmode={mode}
                aria-label={name}
                enterkeyhint="done"
                autocomplete="off"
                {onkeydown}
            />
            <span onmousedown={|event: MouseEvent| event.prevent_default()}>
                { icon_button(Icon::Bin, delete, true, &on_delete) }
            </span>
            if props.is_weight { <small>{ "heavier = more " }{ props.meaning }</small> }
        </div>
    }
}
