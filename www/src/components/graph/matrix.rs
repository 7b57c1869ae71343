//! The matrix on the page: cells on a canvas, with outlines over them.

use peelcut::unstable::picture::{Focus, Heat, Matrix};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};
use yew::prelude::*;

use super::{GraphProps, Intent};
use crate::components::picture::picture;
use crate::components::slot;
use crate::hooks::use_surface;

const MOST_CELLS: usize = 400;
/// A grey that reads on light and dark paper alike, and leaves colour to the clusters.
const CELL: [u8; 3] = [100, 116, 139];

#[component]
pub fn MatrixFigure(props: &GraphProps) -> Html {
    let surface = use_surface();
    let canvas = use_node_ref();
    let viewing = &props.viewing;
    let graph = &viewing.work.graph;
    let painted = canvas.clone();
    use_effect_with((graph.clone(), viewing.moment.order.clone()), move |(graph, order)| {
        // A sparse graph needs coarser cells before any pattern shows.
        let most = ((2.0 * graph.given_edges() as f64).sqrt() as usize).clamp(200, MOST_CELLS);
        paint(&painted, &Heat::new(graph, order, most));
    });
    let pointed = props.clone();
    let figure = surface.clone();
    let pointer = Callback::from(move |event: PointerEvent| {
        let viewing = &pointed.viewing;
        let matrix =
            figure.size.map(|size| Matrix::new(&viewing.work.graph, &viewing.moment, size));
        let on = matrix.and_then(|matrix| matrix.hit(figure.point(&event)));
        viewing.on_focus.emit(on);
        if let (Some(Focus::Vertex(vertex) | Focus::Pair(vertex, _)), "pointerup") =
            (on, event.type_().as_str())
        {
            pointed.on_intent.emit(Intent::Toggle(vertex));
        }
    });
    let matrix = surface.size.map(|size| (Matrix::new(graph, &viewing.moment, size), size));
    let style = matrix.as_ref().map(|(matrix, size)| {
        format!("{};width:{:.2}%", surface.place(matrix.corner), 100.0 * matrix.side / size[0])
    });
    html! {
        <div
            ref={&surface.node}
            class="figure matrix"
            role="img"
            aria-label="The matrix of weights, in the tree’s order"
            data-testid="matrix"
            onpointermove={&pointer}
            onpointerup={pointer}
            onmouseleave={viewing.on_focus.reform(|_| None)}
        >
            <canvas ref={canvas} {style} />
            { slot(matrix.map(|(matrix, _)| picture(&matrix.scene(viewing.focus)))) }
        </div>
    }
}

fn paint(canvas: &NodeRef, heat: &Heat) -> Option<()> {
    let canvas: HtmlCanvasElement = canvas.cast()?;
    let side = heat.side as u32;
    canvas.set_width(side);
    canvas.set_height(side);
    let pixels: Vec<_> =
        heat.cells.iter().map(|&shade| [CELL[0], CELL[1], CELL[2], shade]).collect();
    let image = ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), side).ok()?;
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&image, 0.0, 0.0).ok()
}
