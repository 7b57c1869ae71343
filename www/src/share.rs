//! Puts links on the clipboard, or shows them for copying where the browser does not allow that.

use yew::platform::spawn_local;

use crate::browser::{self, history};
use crate::hooks::share_address;
use crate::state::{Action, Dialog, Mode, Notice, Offer, Store};

const ONLY_HERE: &str = "It works only on this computer, because the page was opened from a file. \
    For anyone else, choose Save to a file.";

/// The current view.
pub fn copy_link(store: &Store) {
    let link = share_address(store, &store.navigation.route, store.navigation.mode);
    copy_for_others(store, "Link", link, "It opens this view at this step.");
}

pub fn copy_embed_code(store: &Store) {
    let mode = Mode { is_embedded: true, is_presenting: false };
    let frame = share_address(store, &store.navigation.route, mode).map(|url| {
        let url = url.replace('&', "&amp;").replace('"', "&quot;");
        format!(
            "<iframe title=\"Peelcut\" width=\"100%\" height=\"640\" allow=\"clipboard-write\" \
             src=\"{url}\"></iframe>"
        )
    });
    copy_for_others(store, "Embed code", frame, "Paste it into your course page’s HTML.");
}

/// Like [`copy`], for a link that someone else is to open, which a `file:` address rules out.
pub fn copy_for_others(
    store: &Store,
    noun: &'static str,
    text: Option<String>,
    advice: &'static str,
) {
    let is_local = history::url("").starts_with("file:");
    copy(store, noun, text, if is_local { ONLY_HERE } else { advice });
}

/// Copies some text, and says what it is for. There is none if the work is too large for a link.
pub fn copy(store: &Store, noun: &'static str, text: Option<String>, advice: &'static str) {
    let Some(text) = text else {
        let cause = "This graph is too large for a link. Save it as a file and share that.";
        return store.notify(Notice::error(cause).offering(Offer::SaveFile));
    };
    let store = store.clone();
    spawn_local(async move {
        if browser::copy(&text).await {
            store.notify(Notice::info(format!("{noun} copied. {advice}")));
        } else {
            store.act(Action::Open(Some(Dialog::Copy { noun, text, advice })));
        }
    });
}
