//! The code of the views that a first visit does not show. A release build moves it to a file of
//! its own (`scripts/split.ts`), and none of it may be called before [`load`] has succeeded.

use std::cell::{Cell, RefCell};

use js_sys::{Object, Promise, Reflect, WebAssembly};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, future_to_promise};

use super::{element, response};

thread_local! {
    static IS_LOADED: Cell<bool> = const { Cell::new(false) };
    /// The fetch that is under way, which every caller shares.
    static LOADING: RefCell<Option<Promise>> = const { RefCell::new(None) };
}

/// A development build is in one piece.
pub fn is_loaded() -> bool {
    IS_LOADED.get() || element("meta[name=views-wasm][content='']").is_some()
}

/// Whether the code is there. After a failure, the next call tries again.
pub async fn load() -> bool {
    if !is_loaded() {
        let start = || {
            future_to_promise(async {
                IS_LOADED.set(instantiate().await.is_some());
                LOADING.take();
                Ok(JsValue::UNDEFINED)
            })
        };
        let loading = LOADING.with_borrow_mut(|loading| loading.get_or_insert_with(start).clone());
        drop(JsFuture::from(loading).await);
    }
    is_loaded()
}

async fn instantiate() -> Option<()> {
    let address = element("meta[name=views-wasm]")?.get_attribute("content")?;
    let response = response(web_sys::window()?.fetch_with_str(&address).into()).await?;
    let code = JsFuture::from(response.array_buffer().ok()?).await.ok()?;
    let code = js_sys::Uint8Array::new(&code).to_vec();
    let imports = Object::new();
    Reflect::set(&imports, &"page".into(), &wasm_bindgen::exports()).ok()?;
    JsFuture::from(WebAssembly::instantiate_buffer(&code, &imports)).await.ok().map(drop)
}
