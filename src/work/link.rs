//! A document as text that fits in an address: JSON, then zlib, then URL-safe base 64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use super::Work;
use super::document::Document;

/// The longest packed document in a link. Every current browser opens an address this long.
pub const MAX_LINK: usize = 60_000;
/// The most that a packed document may unpack to.
pub const MAX_UNPACKED: usize = 8_000_000;
/// Packing more edges or cells than this would stall the page.
const MAX_PACKED_VALUES: usize = 60_000;
/// What is said of stored text that does not unpack.
pub const DAMAGED: &str = "The saved work is damaged.";

/// The packed document, unless the work is too large to pack.
pub fn pack(work: &Work) -> Option<String> {
    if work.graph.stored_values() > MAX_PACKED_VALUES {
        return None;
    }
    let json = Document::of(work).to_json();
    (json.len() <= MAX_UNPACKED).then(|| squeeze(&json))
}

/// Some JSON, packed whatever its length.
pub fn squeeze(json: &str) -> String {
    let effort = if json.len() < 200_000 { 6 } else { 1 };
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(json.as_bytes(), effort))
}

/// Some of a document's edges, packed.
pub fn pack_edges(edges: &[(u32, u32, f64)]) -> String {
    squeeze(&serde_json::to_string(edges).unwrap_or_default())
}

/// The work in a packed document.
///
/// # Errors
/// The text is cut off, too large once unpacked, damaged, or from a later release.
pub fn unpack(packed: &str) -> Result<Work, String> {
    let json = expand(packed, MAX_UNPACKED).map_err(|status| match status {
        TINFLStatus::HasMoreOutput => {
            "It unpacks to more than the limit of 8 MB. Ask for the saved file."
        }
        _ => {
            "It is cut off or damaged, as happens when a long link is wrapped in a message. \
             Copy all of it, or ask for the saved file."
        }
    })?;
    Document::from_json(&json)?.into_work()
}

/// A packed document from the browser's storage, which has no limit on its size.
///
/// # Errors
/// The text is damaged, or from a later release.
pub fn unpack_stored(packed: &str) -> Result<Document, String> {
    Document::from_json(&expand(packed, usize::MAX).map_err(|_| DAMAGED)?)
}

/// The edges that [`pack_edges`] was given.
///
/// # Errors
/// The text is damaged.
pub fn unpack_edges(packed: &str) -> Result<Vec<(u32, u32, f64)>, String> {
    let json = expand(packed, usize::MAX).ok();
    json.and_then(|json| serde_json::from_slice(&json).ok()).ok_or_else(|| DAMAGED.into())
}

fn expand(packed: &str, limit: usize) -> Result<Vec<u8>, TINFLStatus> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| TINFLStatus::Failed)?;
    decompress_to_vec_zlib_with_limit(&bytes, limit).map_err(|error| error.status)
}
