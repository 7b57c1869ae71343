//! An optimal tree, beside the one on show.

use peelcut::Objective;
use peelcut::unstable::picture::{Direction, TreeView};
use peelcut_engine::jobs::{FindOptimum, Proven};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use super::ExploreRoute;
use crate::components::{Icon, TreeFigure, icon_button};
use crate::hooks::{use_view_job, use_viewing};
use crate::state::ViewProps;
use crate::words::{number, objective_name};

#[component]
pub fn Optimum(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let objective = work.settings.objective;
    let known = store.optimum(objective);
    let search = use_view_job(store, known.is_none().then(|| store.order(FindOptimum(objective))));
    let best = known.or(search.output);
    let trace = best.clone().unwrap_or_else(|| work.trace.clone());
    let viewing =
        use_viewing(&Work { trace, step: END, play: Direction::Down, cut: None, ..work.clone() });

    let name = objective_name(objective);
    let title = best.as_ref().map_or_else(
        || "Looking for an optimal tree…".into(),
        |best| {
            let (name, score) = match (objective, work.graph.similarities()) {
                (Objective::Rev, Some(_)) => ("cost", Proven::score(&work.graph, best)),
                _ => (name, objective.of(best.score())),
            };
            let is_proven = best.plan().origin.optimal == Some(objective);
            let kind = if is_proven { "Optimal" } else { "Not proven optimal:" };
            format!("{kind} {name} {}", number(score))
        },
    );

    let axis = store.route::<ExploreRoute>().tree_view(work).axis;
    let on_hide = store.go(|route: &mut ExploreRoute, ()| route.shows_optimum = false);
    html! {
        <div class="pane optimum">
            <div class="bar">
                <h3 data-testid="optimum">{ title }</h3>
                { icon_button(Icon::Close, "Hide the optimal tree", true, &on_hide) }
            </div>
            if best.is_some() {
                <TreeFigure {viewing} view={TreeView { axis, ..TreeView::default() }} />
            }
        </div>
    }
}
