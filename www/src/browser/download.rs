//! Hands the user a file.

use gloo_timers::callback::Timeout;
use js_sys::Promise;
use peelcut::unstable::picture::{Scene, to_svg};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url,
};

use super::{blob, create};

/// The longest side and the area that every browser allows a canvas.
const MAX_SIDE: f64 = 16_000.0;
const MAX_AREA: f64 = 16_000_000.0;

pub fn text(name: &str, media_type: &str, text: &str) -> Option<()> {
    offer(name, &blob(text, media_type)?)
}

/// A scene as a PNG at twice the screen's resolution, or as much as a canvas can hold.
pub async fn png(name: &str, scene: &Scene) -> Option<()> {
    let [width, height] = scene.size;
    let scale = (MAX_SIDE / width.max(height)).min((MAX_AREA / (width * height)).sqrt()).min(2.0);
    let image: HtmlImageElement = create("img")?;
    let canvas: HtmlCanvasElement = create("canvas")?;
    let source = Url::create_object_url_with_blob(&blob(&to_svg(scene), "image/svg+xml")?).ok()?;
    image.set_src(&source);
    let decoded = JsFuture::from(image.decode()).await;
    let _ = Url::revoke_object_url(&source);
    decoded.ok()?;
    canvas.set_width((scale * width) as u32);
    canvas.set_height((scale * height) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .draw_image_with_html_image_element_and_dw_and_dh(
            &image,
            0.0,
            0.0,
            scale * width,
            scale * height,
        )
        .ok()?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&reject);
        }
    });
    offer(name, &JsFuture::from(encoded).await.ok()?.dyn_into().ok()?)
}

fn offer(name: &str, content: &Blob) -> Option<()> {
    let link: HtmlAnchorElement = create("a")?;
    let url = Url::create_object_url_with_blob(content).ok()?;
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Some(())
}
