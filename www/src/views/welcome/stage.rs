//! The introduction's pictures.

use peelcut::Objective;
use peelcut::unstable::picture::{Drawing, Focus};
use yew::prelude::*;

use crate::components::{Counter, Figure, GraphFigure, TreeFigure, slot, staging};
use crate::hooks::Viewing;
use crate::words::{name, number, objective_name};

/// One pair of each weight, and what that weight means.
const KEY: [(u32, u32, &str); 3] =
    [(0, 1, "much alike"), (1, 2, "a little different"), (0, 4, "nothing alike")];

/// The good tree's graph stays in its place from page to page, so that its vertices move.
pub fn stage(page: usize, good: &Viewing, poor: &Viewing) -> Html {
    let is_contest = page >= 2;
    let graph = html!(<GraphFigure viewing={good.clone()} />);
    let beside = match page {
        0 => key(good),
        1 => html!(<section><TreeFigure viewing={good.clone()} /></section>),
        _ => panel(Some("Dog and bike swapped"), still(poor), poor, false),
    };
    html! {
        <div class="exhibit" data-page={page.to_string()}>
            { panel(is_contest.then_some("Animals from vehicles"), graph, good, true) }
            { beside }
        </div>
    }
}

/// A graph with its scores. One that is in a contest has a title and shows Rev's area.
fn panel(title: Option<&'static str>, graph: Html, viewing: &Viewing, is_main: bool) -> Html {
    let limit = Err("all five splits, added up");
    let area = Counter { objective: Objective::Rev, viewing, rivals: &[], is_main, limit };
    let banked = viewing.work.tally(viewing.work.step).banked;
    let score = |&objective: &Objective| {
        let value = objective.of(banked);
        html! {
            <span>
                { title.map(|_| "The first tree’s ") }
                { objective_name(objective) }
                { " " }
                <b data-testid={objective.name()} data-value={value.to_string()}>
                    { number(value) }
                </b>
            </span>
        }
    };
    let undrawn = &Objective::ALL[usize::from(title.is_some())..];
    html! {
        <section>
            { slot(title.map(|title| html!(<h3>{title}</h3>))) }
            { graph }
            { slot(title.map(|_| area.view())) }
            <p class="hint">{ for undrawn.iter().filter(|_| is_main).map(score) }</p>
        </section>
    }
}

/// A drawing that scripts do not take for the page's graph.
fn still(viewing: &Viewing) -> Html {
    let Viewing { work, moment, .. } = viewing.clone();
    let draw = move |size| {
        let staging = staging(&work, None, Objective::Rev);
        Drawing::new(&work.graph, &moment, &work.positions, staging, size).scene(
            &work.graph,
            &moment,
            None,
        )
    };
    html! {
        <Figure
            class="rival"
            label="The same things, with the dog and the bike on the wrong sides"
            {draw}
        />
    }
}

fn key(viewing: &Viewing) -> Html {
    let graph = &viewing.work.graph;
    let row = |(a, b, meaning): (u32, u32, &str)| {
        let point = |focus| viewing.on_focus.reform(move |_| focus);
        html! {
            <li onpointerenter={point(Some(Focus::Pair(a, b)))} onpointerleave={point(None)}>
                <strong>{ number(graph.weight(a, b)) }</strong>
                <b>{ meaning }</b>
                <span>{ format!("{} and {}", name(graph, a), name(graph, b)) }</span>
            </li>
        }
    };
    html!(<ul class="weights" aria-label="What the weights mean">{ for KEY.map(row) }</ul>)
}
