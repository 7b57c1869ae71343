//! The graph, as a drawing that can be edited or as a matrix.

mod degrees;
mod drawing;
mod hand;
mod in_place;
mod matrix;

pub use degrees::degree_bars;
pub use hand::{Intent, Tool};
use peelcut::unstable::picture::{Mark, Role, Scene};
use peelcut_engine::Work;
use yew::prelude::*;

use self::drawing::DrawingFigure;
use self::matrix::MatrixFigure;
use super::picture::picture;
use crate::hooks::Viewing;
use crate::state::Pane;

#[derive(Clone, PartialEq, Properties)]
pub struct GraphProps {
    pub viewing: Viewing,
    #[prop_or_default]
    pub pane: Option<Pane>,
    #[prop_or(Tool::Point)]
    pub tool: Tool,
    /// A flat cluster's number for each vertex.
    #[prop_or_default]
    pub numbers: Option<Vec<u32>>,
    #[prop_or_default]
    pub on_intent: Callback<Intent>,
}

#[component]
pub fn GraphFigure(props: &GraphProps) -> Html {
    match pane_for(&props.viewing.work, props.pane) {
        Pane::Drawing => html!(<DrawingFigure ..props.clone() />),
        Pane::Matrix => html!(<MatrixFigure ..props.clone() />),
    }
}

/// The user's choice where there is one. Otherwise a drawing, for as long as one helps.
pub fn pane_for(work: &Work, chosen: Option<Pane>) -> Pane {
    let (n, edges) = (work.graph.n(), work.graph.edges().len());
    match chosen {
        _ if work.positions.len() < n => Pane::Matrix,
        Some(pane) => pane,
        None if n > 200 || edges > 1_000 => Pane::Matrix,
        None => Pane::Drawing,
    }
}

/// What each kind of mark means.
pub fn legend() -> Html {
    let entry = |(role, text): (Role, &str)| {
        let scene =
            Scene { marks: vec![Mark::new([8.0; 2], 5.5, role.look())], ..Scene::new([16.0; 2]) };
        html!(<li>{picture(&scene)}{text}</li>)
    };
    let entries = [
        (Role::Peeled, "peeled"),
        (Role::First, "one side"),
        (Role::Second, "other side"),
        (Role::Elsewhere, "not in this split"),
    ];
    html!(<ul class="legend">{for entries.map(entry)}</ul>)
}
