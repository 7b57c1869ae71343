//! How a message crosses between threads.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::protocol::{decode, encode};

/// The body is packed into bytes, because cloning a JavaScript object for every edge would take
/// seconds. A file's bytes travel beside it in an `ArrayBuffer`, and so never pass through the
/// page's memory. A `Blob` would not do: Safari cannot read one in the worker of a page from disk.
#[derive(Serialize, Deserialize)]
struct Envelope {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    body: js_sys::Uint8Array,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    file: JsValue,
}

/// A value for `postMessage`.
///
/// # Errors
/// The message cannot be serialised.
pub fn seal(message: &impl Serialize, file: JsValue) -> Result<JsValue, String> {
    let body = encode(message)?;
    serde_wasm_bindgen::to_value(&Envelope { body: body.as_slice().into(), file })
        .map_err(|error| error.to_string())
}

/// The message and the file in a value that [`seal`] made.
///
/// # Errors
/// The value is anything else.
pub fn unseal<T: DeserializeOwned>(value: JsValue) -> Result<(T, JsValue), String> {
    let Envelope { body, file } =
        serde_wasm_bindgen::from_value(value).map_err(|error| error.to_string())?;
    Ok((decode(&body.to_vec())?, file))
}
