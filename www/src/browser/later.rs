//! The code of the views that a first visit does not show. A release build moves it to a file of
//! its own (`scripts/split.ts`), and none of it may be called before [`load`] has succeeded.

use std::cell::Cell;

use js_sys::{Object, Reflect, WebAssembly};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use super::element;

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
}

/// None in a development build, which is in one piece.
fn address() -> Option<String> {
    element("meta[name=views-wasm]")?.get_attribute("content").filter(|url| !url.is_empty())
}

pub fn is_loaded() -> bool {
    IS_LOADED.get() || element("meta[name=views-wasm][content='']").is_some()
}

pub async fn load() -> Option<()> {
    let response = JsFuture::from(web_sys::window()?.fetch_with_str(&address()?)).await.ok()?;
    let response = Some(response.unchecked_into::<Response>()).filter(Response::ok)?;
    let code = JsFuture::from(response.array_buffer().ok()?).await.ok()?;
    let (code, imports) = (js_sys::Uint8Array::new(&code).to_vec(), Object::new());
    Reflect::set(&imports, &"page".into(), &wasm_bindgen::exports()).ok()?;
    JsFuture::from(WebAssembly::instantiate_buffer(&code, &imports)).await.ok()?;
    IS_LOADED.set(true);
    Some(())
}
