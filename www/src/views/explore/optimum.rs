//! An optimal tree, beside the one on show.

use peelcut::unstable::picture::{Direction, TreeView};
use peelcut::{Method, Settings};
use peelcut_engine::jobs::Cluster;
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
    let mut settings = Settings::new(Method::Exact);
    settings.objective = work.settings.objective;
    let best = use_view_job(store, Some(store.order(Cluster(settings)))).output;
    let trace = best.clone().unwrap_or_else(|| work.trace.clone());
    let viewing =
        use_viewing(&Work { trace, step: END, play: Direction::Down, cut: None, ..work.clone() });
    let score = best.as_ref().map(|best| number(settings.objective.of(best.score())));
    let title =
        format!("Optimal {} {}", objective_name(settings.objective), score.unwrap_or_default());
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
