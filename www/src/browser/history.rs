//! The address bar, and what each entry of the browser's history remembers.

use wasm_bindgen::JsValue;

/// Tells these entries from those of the first release.
const MARK: &str = "2: ";
/// Where the tab keeps the last entry that it wrote.
const LAST: &str = "peelcut.entry";

/// What an entry remembers besides its address. A copied link must not carry any of it.
#[derive(Clone, Copy)]
pub struct Entry {
    /// Which opening of some work it showed.
    pub opening: u32,
    /// Which view, lesson and page.
    pub screen: u32,
    /// The stored piece that it showed, and the key of the checkout through which it did.
    pub piece: Option<(u32, u32)>,
}

pub fn hash() -> String {
    web_sys::window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// The page's full address with another hash.
pub fn url(hash: &str) -> String {
    let href =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    format!("{}{hash}", href.split('#').next().unwrap_or_default())
}

/// Sets the address, as a new entry or in place.
pub fn write(hash: &str, Entry { opening, screen, piece }: Entry, is_new_entry: bool) {
    let piece = piece.map(|(id, key)| format!(" {id} {key}")).unwrap_or_default();
    let text = format!("{MARK}{opening} {screen}{piece}");
    drop(tab_storage().map(|storage| storage.set_item(LAST, &text)));
    let state = JsValue::from(text);
    if let Some(history) = web_sys::window().and_then(|window| window.history().ok()) {
        // A browser may refuse when it has had too many; the next change tries again.
        let _ = if is_new_entry {
            history.push_state_with_url(&state, "", Some(hash))
        } else {
            history.replace_state_with_url(&state, "", Some(hash))
        };
    }
}

/// What the current entry remembers, unless its address was typed or followed from elsewhere.
pub fn entry() -> Option<Entry> {
    parse(&web_sys::window()?.history().ok()?.state().ok()?.as_string()?)
}

/// The same as the page starts. A reload that races an update brings back the entry's old address
/// and nothing that it remembered.
pub fn first_entry() -> Option<Entry> {
    entry().or_else(|| {
        let field = |of: &JsValue, name: &str| js_sys::Reflect::get(of, &name.into()).ok();
        let navigation = field(&field(&js_sys::global(), "performance")?, "navigation")?;
        let is_reload = field(&navigation, "type")? == 1;
        parse(&tab_storage()?.get_item(LAST).ok()?.filter(|_| is_reload)?)
    })
}

fn parse(text: &str) -> Option<Entry> {
    let mut numbers = text.strip_prefix(MARK)?.split(' ').map_while(|word| word.parse().ok());
    let opening = numbers.next()?;
    let screen = numbers.next()?;
    Some(Entry { opening, screen, piece: numbers.next().zip(numbers.next()) })
}

fn tab_storage() -> Option<web_sys::Storage> {
    web_sys::window()?.session_storage().ok()?
}
