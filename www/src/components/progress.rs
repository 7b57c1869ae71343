//! How far a job has come, and a way to stop it.

use yew::prelude::*;

use super::button;
use crate::browser::element;
use crate::hooks::Status;

/// The id of the place among the notices where a view may put its own.
pub const VIEW_TOASTS: &str = "view-toasts";

/// Shown while a job runs. The style sheet holds it back a moment, so quick jobs never flash it.
pub fn progress_bar(status: &Status, stop: &str, on_stop: &Callback<()>) -> Html {
    let stage = if status.stage.is_empty() { "Working" } else { &status.stage };
    html! {
        if status.is_running {
            <div class="notice working">
                <span>{ stage }{ "…" }</span>
                <progress aria-label="Progress" value={status.fraction.to_string()} />
                { button(stop, on_stop) }
            </div>
        }
    }
}

/// Shows a view's own notice, if it has one just now, among those of the page.
pub fn toast(notice: Option<Html>) -> Html {
    let portal = |notice| Some(create_portal(notice, element(&format!("#{VIEW_TOASTS}"))?));
    notice.and_then(portal).unwrap_or_default()
}
