//! How far a job has come, and a way to stop it.

use yew::prelude::*;

use super::button;
use crate::hooks::Outcome;

/// Shown while a job runs. The style sheet delays it, so that quick jobs never flash it.
pub fn progress_bar(outcome: &Outcome, stop: &str, on_stop: &Callback<()>) -> Html {
    let stage = if outcome.stage.is_empty() { "Working" } else { &outcome.stage };
    html! {
        if outcome.is_running {
            <div class="notice working">
                <span>{ stage }{ "…" }</span>
                <progress aria-label="Progress" value={outcome.fraction.to_string()} />
                { button(stop, on_stop) }
            </div>
        }
    }
}
