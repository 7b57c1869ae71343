//! Buttons, each with a name for screen readers.

use peelcut::Objective;
use yew::prelude::*;

use super::{Icon, icon};
use crate::words::objective_name;

pub fn button(label: &str, on_press: &Callback<()>) -> Html {
    styled_button("", label, on_press)
}

pub fn styled_button(class: &'static str, label: &str, on_press: &Callback<()>) -> Html {
    html!(<button type="button" {class} onclick={on_press.reform(drop)}>{ label }</button>)
}

/// It is marked as disabled rather than made so, which would drop the keyboard's focus.
pub fn icon_button(glyph: Icon, label: &str, is_enabled: bool, on_press: &Callback<()>) -> Html {
    let label = AttrValue::from(label.to_owned());
    let onclick = is_enabled.then(|| on_press.reform(drop));
    html! {
        <button
            type="button"
            class="square"
            aria-label={&label}
            title={label}
            aria-disabled={(!is_enabled).then_some("true")}
            {onclick}
        >
            { icon(glyph) }
        </button>
    }
}

pub fn toggle(label: &str, is_on: bool, on_press: &Callback<()>) -> Html {
    html! {
        <button type="button" aria-pressed={is_on.to_string()} onclick={on_press.reform(drop)}>
            { label }
        </button>
    }
}

/// One of a few values, all on show.
pub fn switch<T: Copy + PartialEq + 'static>(
    name: &'static str,
    options: &[(T, &str)],
    current: T,
    on_pick: &Callback<T>,
) -> Html {
    let option = |&(value, label): &(T, &str)| {
        toggle(label, value == current, &on_pick.reform(move |()| value))
    };
    group(name, options.iter().map(option).collect())
}

fn group(name: &'static str, buttons: Vec<Html>) -> Html {
    html!(<div class="switch" role="group" aria-label={name}>{ for buttons }</div>)
}

pub fn objective_switch(current: Objective, on_pick: &Callback<Objective>) -> Html {
    let options =
        [Objective::Rev, Objective::CostH].map(|objective| (objective, objective_name(objective)));
    html! {
        <div class="field">
            <span>{ "Objective" }</span>
            { switch("Objective", &options, current, on_pick) }
        </div>
    }
}
