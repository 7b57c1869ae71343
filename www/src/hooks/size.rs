//! The room that a picture has.

use peelcut::unstable::picture::Point;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, ResizeObserver};
use yew::prelude::*;

/// The font size at which one unit of a picture is one pixel.
const PLAIN_TYPE: f64 = 16.0;

/// An element that holds a picture. Its units grow with the page's type, as at a projector.
#[derive(Clone, PartialEq)]
pub struct Surface {
    pub node: NodeRef,
    /// The width and height, once they are known.
    pub size: Option<Point>,
}

impl Surface {
    /// Where a pointer is, in the picture's units.
    pub fn point(&self, event: &MouseEvent) -> Point {
        let (Some(element), Some(size)) = (self.node.cast::<Element>(), self.size) else {
            return [0.0; 2];
        };
        let bounds = element.get_bounding_client_rect();
        let scale = size[0] / bounds.width().max(1.0);
        [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
            .map(|v| v * scale)
    }

    /// Keeps hearing a pointer that is dragged beyond the picture.
    pub fn capture(&self, event: &PointerEvent) {
        if let Some(element) = self.node.cast::<Element>() {
            let _ = element.set_pointer_capture(event.pointer_id());
        }
    }

    pub fn focus(&self) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        if let Some(element) = self.node.cast::<HtmlElement>() {
            let _ = element.focus_with_options(&options);
        }
    }

    /// The CSS that places an element at a point.
    pub fn place(&self, [x, y]: Point) -> String {
        let [width, height] = self.size.unwrap_or([1.0; 2]);
        format!("--x:{:.2}%;--y:{:.2}%", 100.0 * x / width, 100.0 * y / height)
    }
}

#[hook]
pub fn use_surface() -> Surface {
    let node = use_node_ref();
    let size = use_state_eq(|| None);
    let watched = node.clone();
    let setter = size.setter();
    use_effect_with((), move |()| {
        let watch = watched.cast::<Element>().and_then(|element| {
            setter.set(measure(&element));
            let resized = element.clone();
            let callback = Closure::<dyn Fn()>::new(move || setter.set(measure(&resized)));
            let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, callback))
        });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    Surface { node, size: *size }
}

fn measure(element: &Element) -> Option<Point> {
    let style = web_sys::window()?.get_computed_style(element).ok()??;
    let font: f64 =
        style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()?;
    let bounds = element.get_bounding_client_rect();
    let size = [bounds.width(), bounds.height()].map(|pixels| pixels * PLAIN_TYPE / font);
    (size[0] >= 60.0 && size[1] >= 30.0).then_some(size)
}
