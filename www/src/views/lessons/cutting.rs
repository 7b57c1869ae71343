//! A small table's projection and tree, with two cuts to compare.

use peelcut::flat::{CutBy, FlatCut, cut};
use peelcut::unstable::picture::{Direction, Moment, Projection, TreeView};
use peelcut::{Heights, Objective};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use crate::components::{CloudFigure, TreeFigure, switch};
use crate::hooks::{Exhibit, TableParts, use_exhibit, use_viewing};

const RULES: [(CutBy, &str); 2] = [(CutBy::Distance, "By distance"), (CutBy::Gain, "By gain")];

#[derive(PartialEq, Properties)]
pub struct CuttingProps {
    pub run: Work,
    pub count: u32,
    /// Until then there is no cut, and no tree from which to read one.
    pub is_revealed: bool,
}

#[component]
pub fn Cutting(&CuttingProps { ref run, count, is_revealed }: &CuttingProps) -> Html {
    let rule = use_state_eq(|| CutBy::Distance);
    let request = is_revealed.then(|| FlatCut::new(count, *rule));
    let work = Work { step: if is_revealed { END } else { 0 }, cut: request, ..run.clone() };

    // A few hundred rows take milliseconds, and need no worker.
    let projection = use_memo(work.graph.clone(), |graph| Shared::new(Projection::new(graph)));
    let found = use_memo(request, |&request| {
        let clusters = cut(&work.graph, &work.trace, request?).ok()?;
        let moment = Moment::clustered(&work.trace, Direction::Down, &clusters);
        Some((Shared::new(clusters), Shared::new(moment)))
    });
    let (clusters, moment) = (*found).clone().unzip();
    let sizes = clusters.as_ref().map(|clusters| {
        let sizes: Vec<_> = clusters.sizes().iter().map(usize::to_string).collect();
        format!("Cluster sizes: {}. The class strip shows the species.", sizes.join(", "))
    });

    let mut viewing = use_viewing(&work);
    viewing.moment = moment.unwrap_or(viewing.moment);
    let table = TableParts { clusters, projection: Some((*projection).clone()), heatmap: None };
    viewing.table = table.clone();
    let view = TreeView { axis: Heights::Distance, ..TreeView::default() };
    use_exhibit(Exhibit { work, pane: None, view: view.clone(), objective: Objective::Rev, table });

    let on_rule = {
        let rule = rule.setter();
        Callback::from(move |by| rule.set(by))
    };
    html! {
        <div class="stage run">
            <div class="pictures">
                <CloudFigure viewing={viewing.clone()} />
                if is_revealed { <TreeFigure {viewing} {view} /> }
            </div>
            if is_revealed {
                <div class="fields">
                    { switch("Cut", &RULES, *rule, &on_rule) }
                    <p aria-live="polite">{ sizes }</p>
                </div>
            }
        </div>
    }
}
