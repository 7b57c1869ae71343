//! The buttons, keys and timeline that move through a run.

use gloo_timers::callback::Timeout;
use peelcut_engine::Work;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::phases::{key, stripes};
use super::{Icon, Slider, icon, icon_button, select};
use crate::browser::target_within;
use crate::hooks::{is_typing, use_keys, use_window_event};
use crate::words::number;

const MILLISECONDS_A_STEP: u32 = 1_600;
/// In halves of the usual speed.
const SPEEDS: [u32; 6] = [1, 2, 4, 8, 20, 100];
const PRESSABLE: &str = "button, a, summary, select, input:not([type=range])";

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub length: usize,
    pub cursor: usize,
    pub on_step: Callback<usize>,
    /// The runs whose phases colour the timeline.
    pub works: Vec<Work>,
    /// Hears the step under the pointer.
    #[prop_or_default]
    pub on_point: Callback<Option<usize>>,
    /// Counts requests from elsewhere to play, each of which presses Play.
    #[prop_or_default]
    pub replays: u32,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { length, cursor, .. } = *props;
    let is_playing = use_state_eq(|| false);
    let speed = use_state_eq(|| SPEEDS[1]);
    // After a slow render a timer may fire before its effect is cleaned up, so a press ends it.
    let timer = use_mut_ref(|| None::<Timeout>);
    let go = {
        let playing = is_playing.setter();
        let on_step = props.on_step.clone();
        let timer = timer.clone();
        Callback::from(move |step: usize| {
            timer.take();
            playing.set(false);
            on_step.emit(step);
        })
    };
    let play = {
        let playing = is_playing.clone();
        let on_step = props.on_step.clone();
        let timer = timer.clone();
        Callback::from(move |()| {
            timer.take();
            if !*playing {
                on_step.emit(if cursor >= length { 0 } else { cursor + 1 });
            }
            playing.set(!*playing);
        })
    };
    use_effect_with(props.replays, {
        let play = play.clone();
        move |&replays| {
            if replays > 0 {
                play.emit(());
            }
        }
    });
    let latest = use_mut_ref(Callback::noop);
    latest.replace(props.on_step.clone());
    let playing = is_playing.setter();
    use_effect_with((*is_playing, cursor, length, *speed), move |&(is_playing, .., speed)| {
        if cursor >= length {
            playing.set(false);
        }
        let advance = move || {
            let on_step = latest.borrow().clone();
            on_step.emit(cursor + 1);
        };
        timer.replace(
            (is_playing && cursor < length)
                .then(|| Timeout::new(2 * MILLISECONDS_A_STEP / speed, advance)),
        );
        move || drop(timer.take())
    });
    use_step_keys(cursor, length, &go, &play);

    let to = |step: usize| go.reform(move |()| step);
    let can_go_back = cursor > 0;
    let can_go_on = cursor < length;
    let count = format!("Step {} of {}", number(cursor as f64), number(length as f64));
    let scrubber = Slider {
        name: "Timeline",
        range: 0.0..=length as f64,
        step: 1.0,
        value: cursor as f64,
        text: count.clone(),
        on_input: go.reform(|step| step as usize),
    };
    let onpointermove = props.on_point.reform(move |event: PointerEvent| {
        let bounds = target_within(&event, ".timeline")?.get_bounding_client_rect();
        let share = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        Some((share * length as f64) as usize).filter(|_| event.pointer_type() == "mouse")
    });
    let speeds = SPEEDS.into_iter().map(|halves| {
        (halves, (f64::from(halves) / 2.0).to_string(), format!("{}×", f64::from(halves) / 2.0))
    });
    let on_speed = speed.setter();
    let back = to(cursor.saturating_sub(1));
    let play_button = if *is_playing {
        icon_button(Icon::Pause, "Pause", true, &play)
    } else {
        icon_button(Icon::Play, "Play", length > 0, &play)
    };
    let phases = props.works.iter().map(|work| html!(<i style={stripes(work, length)} />));
    html! {
        <div class="transport">
            <div class="buttons">
                { icon_button(Icon::First, "First step", true, &to(0)) }
                { icon_button(Icon::Previous, "Previous step", can_go_back, &back) }
                { play_button }
                <button
                    type="button"
                    class="primary"
                    aria-disabled={(!can_go_on).then_some("true")}
                    onclick={can_go_on.then(|| go.reform(move |_| cursor + 1))}
                >
                    { "Next step" }
                    { icon(Icon::Next) }
                </button>
                { icon_button(Icon::Last, "Last step", true, &to(peelcut_engine::END)) }
            </div>
            <div class="timeline" {onpointermove} onpointerleave={props.on_point.reform(|_| None)}>
                <div class="phases">{ for phases }</div>
                { key(&props.works) }
                { scrubber.track() }
            </div>
            <span class="count">{ count }</span>
            { select("Speed", speeds, *speed, &Callback::from(move |halves| on_speed.set(halves))) }
        </div>
    }
}

#[hook]
fn use_step_keys(cursor: usize, length: usize, go: &Callback<usize>, play: &Callback<()>) {
    // Space presses a button that was reached by keyboard, but not one that was merely clicked.
    let clicked = use_mut_ref(|| None::<Element>);
    let last = clicked.clone();
    let remember = move |event: Event| {
        if event.dyn_ref::<KeyboardEvent>().is_none_or(|key| key.key() == "Tab") {
            last.replace(
                target_within(&event, "button").filter(|_| event.type_() == "pointerdown"),
            );
        }
    };
    use_window_event(&["pointerdown", "keydown"], remember.into());
    let go = go.clone();
    let play = play.clone();
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let within = |selector| target_within(&event, selector);
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        let step = match event.key().as_str() {
            _ if !is_plain || within("textarea, .menu[data-open]").is_some() => return false,
            "PageDown" => cursor + 1,
            "PageUp" => cursor.saturating_sub(1),
            _ if is_typing(&event) => return false,
            " " if within(PRESSABLE).is_none_or(|button| Some(button) == *clicked.borrow()) => {
                play.emit(());
                return true;
            }
            _ if within("[type=range]").is_some() => return false,
            "ArrowRight" => cursor + 1,
            "ArrowLeft" => cursor.saturating_sub(1),
            "Home" => 0,
            "End" => length,
            _ => return false,
        };
        go.emit(step.min(length));
        true
    }));
}
