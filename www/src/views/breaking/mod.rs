//! Break it: push a method as far from the optimum as a small graph can, by hand or by search.

mod gauge;
mod hunt;

use peelcut::unstable::picture::{Direction, TreeView};
use peelcut::unstable::theory::{MAX_SEARCHED, Scoring};
use peelcut::{Method, Objective, Settings};
use peelcut_engine::examples::{Example, Shape, WORST_SIZES, worst_found};
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::theory::Verdict;
use peelcut_engine::{Author, END, Work};
use yew::prelude::*;

use self::gauge::Gauge;
use self::hunt::{Hunt, use_hunt};
use super::editor::Editor;
use super::explore::method_select;
use crate::components::{
    Figure, TreeFigure, button, objective_switch, slot, styled_button, switch,
};
use crate::hooks::{Outcome, use_view_job, use_viewing};
use crate::state::{Action, Face, Place, Store, View, ViewProps};
use crate::words::{number, objective_name, vertices};

fn verdict_of(outcome: &Outcome) -> Option<&Verdict> {
    if let Answer::Verdict(verdict) = outcome.latest()? { Some(verdict) } else { None }
}

/// The method as its guarantee knows it: with its own γ, R* and finish.
fn plain(settings: Settings) -> Settings {
    let mut plain = Settings::new(settings.method);
    plain.objective = settings.objective;
    plain.seed = settings.seed;
    plain
}

#[component]
pub fn Break(ViewProps { store }: &ViewProps) -> Html {
    let own_size = WORST_SIZES.into_iter().find(|&n| n as usize == store.work.graph.n());
    let settings = plain(store.work.settings);
    let size = use_state_eq(|| own_size.unwrap_or(8));
    let Settings { method, objective, .. } = settings;
    let hunt = use_hunt(store, settings, *size);
    let judged = use_verdict(store, settings);
    let shipped = use_memo((method, objective, *size), |&(method, objective, n)| {
        worst_found(method, objective)?.work(Shape { n: Some(n), ..Shape::default() }).ok()
    });
    let record = use_view_job(
        store,
        shipped.as_ref().as_ref().map(|work| store.order(&work.graph, Job::Judge(work.settings))),
    );
    let record = verdict_of(&record).map(|verdict| (*size, verdict.standing.ratio));

    let shown = hunt.latest.clone().or(judged);
    let sizes = WORST_SIZES.map(|n| (n, n.to_string()));
    let sizes: Vec<_> = sizes.iter().map(|(n, name)| (*n, name.as_str())).collect();
    let resize = size.setter();
    let show_shipped = shipped
        .as_ref()
        .clone()
        .map(|work| button("Show the worst found", &store.on(Action::Load(work, None))));
    html! {
        <div class={classes!("break", objective.name())}>
            <div class="fields">
                { method_select("Method", method, &store.configure(|settings, method| {
                    settings.method = method;
                    *settings = plain(*settings);
                })) }
                { objective_switch(objective, &store.configure(|settings, objective| settings.objective = objective)) }
                <p class="task">
                    { "Edit the graph until the method is as far from the optimum as you can \
                       push it." }
                </p>
            </div>
            <Editor {store} instead={hunt.latest.as_ref().map(|latest| latest.0.clone())} />
            <section class="pane" aria-label="Result">
                { shown.map_or_else(|| nothing_yet(store), |(work, verdict)| result(store, &hunt, &work, &verdict, record)) }
            </section>
            <div class="fields hunt">
                <div class="field">
                    <span>{ "Search among" }</span>
                    { switch("Vertices", &sizes, *size, &Callback::from(move |n| resize.set(n))) }
                    <span>{ "vertices" }</span>
                </div>
                <div class="bar">
                    { styled_button("primary", if hunt.share.is_some() { "Stop" } else { "Search" }, &hunt.on_toggle) }
                    { slot(hunt.share.map(|share| html! { <progress aria-label="Search" value={share.to_string()} /> }).or(show_shipped)) }
                </div>
                <span class="gap" />
                if hunt.share.is_none() && store.work.graph.n() <= MAX_SEARCHED {
                    <div class="bar">
                        { button("Step through both", &store.run(|store| leave(store, View::Compare))) }
                        { button("Open in Explore", &store.run(|store| leave(store, View::Explore))) }
                    </div>
                }
            </div>
        </div>
    }
}

/// The verdict on the current graph. The last one stays on show while the next is made.
#[hook]
fn use_verdict(store: &Store, settings: Settings) -> Option<(Work, Verdict)> {
    let work = &store.work;
    let order =
        (work.graph.n() <= MAX_SEARCHED).then(|| store.order(&work.graph, Job::Judge(settings)));
    let outcome = use_view_job(store, order);
    let latest = use_mut_ref(|| None);
    if !outcome.is_running {
        latest.replace(
            verdict_of(&outcome)
                .map(|verdict| (Work { settings, ..work.clone() }, verdict.clone())),
        );
    }
    latest.borrow().clone()
}

fn nothing_yet(store: &Store) -> Html {
    let n = store.work.graph.n();
    let settings = plain(store.work.settings);
    let small = Example::named("five").and_then(|example| example.work(Shape::default())).ok();
    let start = small.map(|work| {
        button("Start from five vertices", &store.on(Action::Load(Work { settings, ..work }, None)))
    });
    html! {
        if n > MAX_SEARCHED {
            <div class="too-large">
                <p class="finding">
                    { format!("The optimum is found after every edit, which takes a graph of at \
                        most {}. This one has {}.", vertices(MAX_SEARCHED), number(n as f64)) }
                </p>
                { slot(start) }
            </div>
        }
    }
}

fn result(
    store: &Store,
    hunt: &Hunt,
    work: &Work,
    verdict: &Verdict,
    record: Option<(u32, f64)>,
) -> Html {
    let Settings { method, objective, .. } = work.settings;
    let standing = verdict.standing;
    let gauge = Gauge::new(method, objective, standing.ratio, record);
    let name = objective_name(objective);
    let scoring = Scoring::of(method);
    let how = match scoring {
        Scoring::Run => "",
        Scoring::Expectation => ", on average over its coins",
        Scoring::BestExpectation => ", on average (or random splits’, if better)",
    };
    let own = if scoring == Scoring::Run { "Its tree" } else { "One run, with its luck" };
    let trees = [own, "An optimal tree"].into_iter().zip(&verdict.trees).map(|(title, trace)| {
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
                <span>
                    <b>
                        { if objective == Objective::Rev { "of the optimum" } else { "times the optimum" } }
                    </b>
                    { format!("{name} {} against {}{how}", number(standing.value), number(standing.optimum)) }
                </span>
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

/// Shows the method's run beside the optimal tree in another view.
fn leave(store: &Store, view: View) {
    let settings = plain(store.work.settings);
    if settings != store.work.settings || store.work.author != Author::Method {
        store.act(Action::Configure(settings));
    }
    store.act(Action::Step(END));
    let pair = [settings.method, Method::Exact];
    store.act(Action::Go(match view {
        View::Compare => Place { view, face: Face::Pair, pair, time: 0, ..store.place },
        _ => Place { view, shows_optimum: true, ..store.place },
    }));
}
