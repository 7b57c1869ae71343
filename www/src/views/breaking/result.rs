//! How far the method is from the optimum, and the two trees.

use peelcut::unstable::picture::{Direction, TreeView};
use peelcut::unstable::theory::Scoring;
use peelcut::{Objective, Settings};
use peelcut_engine::views::breaking::jobs::Gap;
use peelcut_engine::{Author, END, Work};
use yew::prelude::*;

use super::gauge::Gauge;
use super::hunt::Hunt;
use crate::components::{Figure, TreeFigure};
use crate::hooks::use_viewing;
use crate::state::Store;
use crate::words::{number, objective_name};

pub fn result(
    store: &Store,
    hunt: &Hunt,
    work: &Work,
    gap: &Gap,
    record: Option<(u32, f64)>,
) -> Html {
    let Settings { method, objective, .. } = work.settings;
    let standing = gap.standing;
    let gauge = Gauge::new(method, objective, standing.ratio, record);
    let name = objective_name(objective);
    let scoring = Scoring::of(method);
    let how = match scoring {
        Scoring::Run => "",
        Scoring::Expectation => ", on average over its coins",
        Scoring::BestExpectation => ", on average (or random splits’, if better)",
    };
    let own = if scoring == Scoring::Run { "Its tree" } else { "One run, with its luck" };
    let trees = [own, "An optimal tree"].into_iter().zip(&gap.trees).map(|(title, trace)| {
        let work = Work {
            trace: trace.clone(),
            author: Author::Method,
            step: END,
            play: Direction::Down,
            cut: None,
            ..work.clone()
        };
        html!(<Tree {title} {work} />)
    });
    let unit = if objective == Objective::Rev { "of the optimum" } else { "times the optimum" };
    let account =
        format!("{name} {} against {}{how}", number(standing.value), number(standing.optimum));
    let is_fresh = hunt.share.is_some() || work.graph == store.work.graph;
    html! {
        <>
            <p class="ratio" aria-live={if hunt.share.is_some() { "off" } else { "polite" }}>
                <strong
                    data-testid="ratio"
                    data-value={is_fresh.then(|| standing.ratio.to_string())}
                >
                    { format!("{:.4}", standing.ratio) }
                </strong>
                <span><b>{ unit }</b>{ account }</span>
            </p>
            <Figure class="gauge" label={gauge.in_words()} draw={move |size| gauge.scene(size)} />
            <div class="trees">{ for trees }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TreeProps {
    title: &'static str,
    work: Work,
}

#[component]
fn Tree(TreeProps { title, work }: &TreeProps) -> Html {
    let viewing = use_viewing(work);
    let objective = work.settings.objective;
    html! {
        <div class="pane">
            <h2>{ format!("{title}: {}", number(objective.of(work.trace.score()))) }</h2>
            <TreeFigure
                {viewing}
                view={TreeView { axis: work.usual_axis(objective), ..TreeView::default() }}
            />
        </div>
    }
}
