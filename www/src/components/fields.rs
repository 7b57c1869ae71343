//! Selects, check boxes and typed numbers.

use std::ops::RangeInclusive;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::words::{number, read_number};

/// One of many values, each with its name in links and its title.
pub fn select<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: impl Iterator<Item = (T, String, String)>,
    current: T,
    on_pick: &Callback<T>,
) -> Html {
    grouped_select(label, options, Vec::new(), current, on_pick)
}

/// A [`select`] whose options stand under headings, each with the number that it holds.
pub fn grouped_select<T: Copy + PartialEq + 'static>(
    label: &'static str,
    options: impl Iterator<Item = (T, String, String)>,
    groups: Vec<(&'static str, usize)>,
    current: T,
    on_pick: &Callback<T>,
) -> Html {
    let (values, texts): (Vec<_>, Vec<_>) =
        options.map(|(value, name, title)| (value, (name, title))).unzip();
    let chosen = values.iter().position(|&value| value == current).unwrap_or(0);
    let on_pick = on_pick.reform(move |index: usize| values.get(index).copied().unwrap_or(current));
    html!(<Select {label} options={texts} {groups} {chosen} {on_pick} />)
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: &'static str,
    options: Vec<(String, String)>,
    groups: Vec<(&'static str, usize)>,
    chosen: usize,
    on_pick: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let shown = node.clone();
    let chosen = props.chosen as i32;
    // The `selected` attribute stops counting once the user has made a choice.
    use_effect(move || {
        let select = shown.cast::<HtmlSelectElement>();
        if let Some(select) = select.filter(|select| select.selected_index() != chosen) {
            select.set_selected_index(chosen);
        }
    });
    let onchange = props.on_pick.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize
    });
    let id = format!("select-{}", props.label.to_ascii_lowercase().replace(' ', "-"));
    let mut options = props
        .options
        .iter()
        .map(|(name, title)| html!(<option value={name.clone()}>{ title }</option>));
    let mut entries = Vec::new();
    for &(label, count) in &props.groups {
        let group: Html = options.by_ref().take(count).collect();
        entries.push(html!(<optgroup {label}>{ group }</optgroup>));
    }
    entries.extend(options);
    html! {
        <div class="field">
            <label for={id.clone()}>{ props.label }</label>
            <select ref={node} {id} {onchange}>{ for entries }</select>
        </div>
    }
}

pub fn checkbox(label: &str, checked: bool, on_change: &Callback<bool>) -> Html {
    let onchange = on_change.reform(move |_| !checked);
    html! {
        <label class="check">
            <input type="checkbox" {checked} {onchange} />
            <span>{ label }</span>
        </label>
    }
}

/// A typed number that takes effect as soon as it is in range.
pub fn number_field(
    label: &'static str,
    value: String,
    range: RangeInclusive<f64>,
    on_input: Callback<String>,
) -> Html {
    html!(<NumberField {label} {value} {range} {on_input} />)
}

#[derive(PartialEq, Properties)]
struct NumberProps {
    label: &'static str,
    value: String,
    range: RangeInclusive<f64>,
    on_input: Callback<String>,
}

#[component]
fn NumberField(props: &NumberProps) -> Html {
    // What is being typed, and what is wrong with it.
    let draft = use_state(|| None::<(String, Option<String>)>);
    let typed = draft.setter();
    let range = props.range.clone();
    let on_input = props.on_input.clone();
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        let plain = read_number(&text).and_then(|plain| {
            let is_in_range = plain.parse().is_ok_and(|value| range.contains(&value));
            let advice = || format!("A number from {} to {}", range.start(), number(*range.end()));
            is_in_range.then_some(plain).ok_or_else(advice)
        });
        typed.set(Some((text, plain.clone().err())));
        if let Ok(plain) = plain {
            on_input.emit(plain);
        }
    };
    let (value, advice) = (*draft).clone().unwrap_or_else(|| (props.value.clone(), None));
    html! {
        <span class="number">
            <input
                type="text"
                inputmode="decimal"
                aria-label={props.label}
                aria-invalid={advice.is_some().to_string()}
                {value}
                {oninput}
                onblur={move |_| draft.set(None)}
            />
            if let Some(advice) = advice { <span class="tip" role="alert">{ advice }</span> }
        </span>
    }
}
