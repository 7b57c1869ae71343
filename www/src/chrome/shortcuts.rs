//! The keys that work in every view.

use yew::prelude::*;

use crate::export::save_document;
use crate::hooks::{is_typing, use_keys};
use crate::state::{Action, Dialog, Mode, Store};

#[hook]
pub fn use_shortcuts(store: &Store) {
    let store = store.clone();
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let is_command = event.ctrl_key() || event.meta_key();
        let mode = store.navigation.mode;
        let action = match (is_command, event.key().as_str()) {
            (true, "s") => {
                save_document(&store);
                return true;
            }
            _ if is_typing(&event) => return false,
            (true, "z" | "Z") if !event.shift_key() => Action::Undo,
            (true, "z" | "Z" | "y") => Action::Redo,
            (false, "?") => Action::Open(Some(Dialog::Shortcuts)),
            (false, "Escape") if store.overlay.notice.is_some() => Action::Notify(None),
            (false, "Escape") if mode.is_presenting => {
                Action::SetMode(Mode { is_presenting: false, ..mode })
            }
            _ => return false,
        };
        store.act(action);
        true
    }));
}
