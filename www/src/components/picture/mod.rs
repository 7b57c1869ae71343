//! A scene on the page.
//!
//! A browser restyles, lays out and paints again each element that changes, and a moving picture
//! changes in every frame. So a scene becomes as few elements as will look the same.

mod markers;
mod paths;

use peelcut::unstable::picture::{Label, Point, Scene, tenths};
use yew::prelude::*;

use crate::hooks::use_surface;

#[derive(PartialEq, Properties)]
pub struct FigureProps {
    pub class: &'static str,
    /// What the picture shows, for those who cannot see it.
    pub label: String,
    /// The scene for a size.
    pub draw: Callback<Point, Scene>,
    /// Hears the size and the point of a press or a drag.
    #[prop_or_default]
    pub on_press: Option<Callback<[Point; 2]>>,
}

/// A chart that fills the room it is given.
#[component]
pub fn Figure(props: &FigureProps) -> Html {
    let surface = use_surface();
    let pressed = props.on_press.clone().zip(surface.size).map(|(on_press, size)| {
        let surface = surface.clone();
        Callback::from(move |event: PointerEvent| {
            if event.buttons() == 1 {
                surface.capture(&event);
                on_press.emit([size, surface.point(&event)]);
            }
        })
    });
    html! {
        <div
            ref={&surface.node}
            class={classes!("figure", props.class)}
            role="img"
            aria-label={props.label.clone()}
            onpointerdown={pressed.clone()}
            onpointermove={pressed}
        >
            { surface.size.map(|size| picture(&props.draw.emit(size))) }
        </div>
    }
}

pub fn picture(scene: &Scene) -> Html {
    let [width, height] = scene.size;
    let (growing, paths) = by_key(&scene.paths, |path| path.born, paths::path);
    let (moving_markers, markers) = by_key(&scene.markers, |marker| marker.key, markers::marker);
    let (moving_labels, labels) = by_key(&scene.labels, |label| label.key, label);

    let view = format!("0 0 {width:.1} {height:.1}");
    let style = format!("--across:{width:.2};--down:{height:.2}");
    html! {
        <svg class="scene" viewBox={view} {style} aria-hidden="true">
            { layer("", paths::all(&paths)) }
            { layer("growing", growing) }
            { layer("marks", markers::all(&markers)) }
            { layer("moving", moving_markers) }
            { layer("", labels.into_iter().map(label).collect()) }
            { layer("moving", moving_labels) }
        </svg>
    }
}

fn layer(class: &'static str, shapes: Vec<Html>) -> Html {
    html!(<g {class}>{ for shapes }</g>)
}

/// Draws the shapes that have a key, and gives back the others.
fn by_key<T>(
    shapes: &[T],
    key: fn(&T) -> Option<u32>,
    draw: fn(&T) -> Html,
) -> (Vec<Html>, Vec<&T>) {
    // Keyed shapes keep one order in the document, since moving an element ends its transition.
    let mut keyed: Vec<_> = shapes.iter().filter_map(|shape| Some((key(shape)?, shape))).collect();
    keyed.sort_by_key(|&(key, _)| key);

    let drawn = keyed.into_iter().map(|(key, shape)| with_key(key, draw(shape)));
    let plain = shapes.iter().filter(|shape| key(shape).is_none());
    (drawn.collect(), plain.collect())
}

fn with_key(key: u32, mut shape: Html) -> Html {
    if let Html::VTag(tag) = &mut shape {
        std::rc::Rc::make_mut(tag).key = Some(key.into());
    }
    shape
}

fn placed([x, y]: Point) -> String {
    [";transform:translate(", &tenths(x), "px,", &tenths(y), "px)"].concat()
}

fn label(label: &Label) -> Html {
    let size = tenths(label.size);
    let anchor = label.anchor.name();
    let turn = if label.is_upright { " rotate(-90deg)" } else { "" };
    let style = format!(
        "fill:var(--{});font-size:{size}px;text-anchor:{anchor}{}{turn}",
        label.ink.swatch().0,
        placed(label.at)
    );
    html! {
        <text
            class={classes!(label.bold.then_some("bold"), label.halo.then_some("halo"))}
            dy="0.33em"
            {style}
        >
            { &label.text }
        </text>
    }
}
