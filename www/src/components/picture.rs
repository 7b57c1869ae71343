//! A scene on the page.

use peelcut::unstable::picture::{
    Ink, Label, Marker, Paint, Path, Point, Scene, glyph_data, path_data, tenths,
};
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
    // Keyed shapes keep one order in the document, since moving an element ends its transition.
    let (moving_markers, markers) = by_key(&scene.markers, |marker| marker.key, marker);
    let (moving_labels, labels) = by_key(&scene.labels, |label| label.key, label);
    let (growing, paths) = by_key(&scene.paths, |path| path.born, path);
    html! {
        <svg class="scene" viewBox={format!("0 0 {width:.1} {height:.1}")} aria-hidden="true">
            { layer("", paths) }
            { layer("growing", growing) }
            { layer("marks", markers) }
            { layer("moving", moving_markers) }
            { layer("", labels) }
            { layer("moving", moving_labels) }
        </svg>
    }
}

fn layer(class: &'static str, shapes: Vec<Html>) -> Html {
    html!(<g {class}>{ for shapes }</g>)
}

fn by_key<T>(
    shapes: &[T],
    key: fn(&T) -> Option<u32>,
    draw: fn(&T) -> Html,
) -> (Vec<Html>, Vec<Html>) {
    let mut keyed: Vec<_> = shapes.iter().filter_map(|shape| Some((key(shape)?, shape))).collect();
    keyed.sort_by_key(|&(key, _)| key);
    let plain = shapes.iter().filter(|shape| key(shape).is_none()).map(draw).collect();
    (keyed.into_iter().map(|(key, shape)| with_key(key, draw(shape))).collect(), plain)
}

fn with_key(key: u32, mut shape: Html) -> Html {
    if let Html::VTag(tag) = &mut shape {
        std::rc::Rc::make_mut(tag).key = Some(key.into());
    }
    shape
}

fn colour(ink: Ink) -> String {
    format!("var(--{})", ink.swatch().0)
}

fn placed([x, y]: Point) -> String {
    [";transform:translate(", &tenths(x), "px,", &tenths(y), "px)"].concat()
}

fn path(path: &Path) -> Html {
    let ink = colour(path.ink);
    let opacity = path.opacity;
    let style = match path.paint {
        Paint::Fill => format!("fill:{ink};fill-opacity:{opacity:.2}"),
        Paint::Stroke(width) | Paint::Dashed(width) => {
            let dashes =
                if matches!(path.paint, Paint::Dashed(_)) { ";stroke-dasharray:3 4" } else { "" };
            format!("stroke:{ink};stroke-width:{width:.2};stroke-opacity:{opacity:.2}{dashes}")
        }
    };
    let class = (path.born.is_some() && path.paint == Paint::Fill).then_some("block");
    html!(<path d={path_data(&path.runs)} {style} {class} pathLength={path.born.map(|_| "1")} />)
}

fn marker(marker: &Marker) -> Html {
    let (fill, stroke, width) = marker.inks();
    let style = format!(
        "fill:var(--{});stroke:var(--{});stroke-width:{}",
        fill.swatch().0,
        stroke.swatch().0,
        tenths(width)
    );
    // A style can have a transition, but an attribute is quicker to change in every frame.
    let (style, transform) = match (marker.key, marker.at) {
        (Some(_), at) => (style + &placed(at), None),
        (None, [x, y]) => (style, Some(["translate(", &tenths(x), " ", &tenths(y), ")"].concat())),
    };
    html!(<path d={glyph_data(marker.glyph, marker.radius)} {style} {transform} />)
}

fn label(label: &Label) -> Html {
    let size = tenths(label.size);
    let anchor = label.anchor.name();
    let turn = if label.is_upright { " rotate(-90deg)" } else { "" };
    let style = format!(
        "fill:{};font-size:{size}px;text-anchor:{anchor}{}{turn}",
        colour(label.ink),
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
