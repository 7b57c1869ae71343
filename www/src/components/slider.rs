//! Sliders.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A value on a track.
pub struct Slider {
    pub name: &'static str,
    pub range: RangeInclusive<f64>,
    pub step: f64,
    pub value: f64,
    /// The value as a person reads it.
    pub text: String,
    pub on_input: Callback<f64>,
}

impl Slider {
    pub fn track(&self) -> Html {
        html! {
            <Track
                name={self.name}
                limits={[*self.range.start(), *self.range.end(), self.step]}
                value={self.value}
                text={self.text.clone()}
                on_input={&self.on_input}
            />
        }
    }

    pub fn labelled(&self) -> Html {
        html! {
            <div class="field">
                <span>{ self.name }</span>
                { self.track() }
                <b class="reading">{ &self.text }</b>
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct TrackProps {
    name: &'static str,
    limits: [f64; 3],
    value: f64,
    text: String,
    on_input: Callback<f64>,
}

#[component]
fn Track(props: &TrackProps) -> Html {
    let node = use_node_ref();
    let shown = node.clone();
    let value = props.value;
    // Yew would set the value before the limits, which clamp it.
    use_effect(move || {
        shown.cast::<HtmlInputElement>().iter().for_each(|input| input.set_value_as_number(value));
    });
    let [min, max, step] = props.limits.map(|limit| limit.to_string());
    let oninput = props.on_input.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number()
    });
    html! {
        <input
            ref={node}
            type="range"
            aria-label={props.name}
            aria-valuetext={props.text.clone()}
            {min}
            {max}
            {step}
            {oninput}
        />
    }
}
