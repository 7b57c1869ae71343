//! The graph, as a drawing that can be edited or as a matrix.

mod degrees;
mod drawing;
mod hand;
mod in_place;
mod legend;
mod matrix;

pub use degrees::degree_bars;
pub use hand::{Intent, Tool};
pub use legend::legend;
use peelcut::Objective;
use peelcut::unstable::picture::{Layout, Space, Staging};
use peelcut_engine::Work;
use yew::prelude::*;

use self::drawing::DrawingFigure;
use self::matrix::MatrixFigure;
use crate::hooks::{Pane, Viewing};

const MOST_IN_PLACES: usize = 200;

#[derive(Clone, PartialEq, Properties)]
pub struct GraphProps {
    pub viewing: Viewing,
    #[prop_or_default]
    pub pane: Option<Pane>,
    #[prop_or(Tool::Point)]
    pub tool: Tool,
    /// Whose multipliers the clusters show.
    #[prop_or_default]
    pub objective: Objective,
    #[prop_or_default]
    pub on_intent: Callback<Intent>,
}

#[component]
pub fn GraphFigure(props: &GraphProps) -> Html {
    match pane_for(&props.viewing.work, props.pane) {
        Pane::Clusters | Pane::Drawing => html!(<DrawingFigure ..props.clone() />),
        Pane::Matrix => html!(<MatrixFigure ..props.clone() />),
    }
}

/// The user's choice where there is one. Otherwise vertices move, unless position is the data.
pub fn pane_for(work: &Work, chosen: Option<Pane>) -> Pane {
    match chosen {
        _ if work.positions.len() < work.graph.n() => Pane::Matrix,
        Some(pane) => pane,
        None if work.space != Space::Drawn => Pane::Drawing,
        None if work.graph.n() > MOST_IN_PLACES => Pane::Matrix,
        None => Pane::Clusters,
    }
}

pub fn staging(work: &Work, pane: Option<Pane>, objective: Objective) -> Staging {
    let layout =
        if pane_for(work, pane) == Pane::Clusters { Layout::Places } else { Layout::AsDrawn };
    Staging { layout, space: work.space, objective }
}
