//! A presenter's clicker, in the views that have no timeline to take it.

use yew::prelude::*;

use super::use_keys;
use crate::browser::target_within;

/// The keys that go back and forward.
pub type Keys = [&'static [&'static str]; 2];

pub const PAGE_KEYS: Keys = [&["PageUp"], &["PageDown"]];

/// Tells `on_turn` whether a press goes forward.
#[hook]
pub fn use_clicker(keys: Keys, on_turn: Callback<bool>) {
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        let is_free = is_plain && target_within(&event, ".menu[data-open]").is_none();
        let way = keys.iter().position(|keys| is_free && keys.contains(&&*event.key()));
        way.map(|way| on_turn.emit(way == 1)).is_some()
    }));
}

/// The nearest of some ascending stops beyond a value, in one direction.
pub fn next_stop(stops: &[f64], value: f64, is_forward: bool) -> Option<f64> {
    let mut stops = stops.iter().copied();
    if is_forward { stops.find(|&stop| stop > value) } else { stops.rfind(|&stop| stop < value) }
}
