//! Break it: push a method as far from the optimum as a small graph can, by hand or by search.

mod gauge;
mod hunt;
mod result;

use peelcut::unstable::theory::MAX_SEARCHED;
use peelcut::{Method, Settings};
use peelcut_engine::examples::{Example, Shape, WORST_SIZES, worst_found};
use peelcut_engine::views::breaking::jobs::{Gap, Measure};
use peelcut_engine::{Author, END, Shared, Work};
use yew::prelude::*;

use self::hunt::{Hunt, use_hunt};
use self::result::result;
use super::{CompareRoute, ExploreRoute, Route};
use crate::components::{
    Editor, button, method_select, slot, styled_button, switch, work_objective_switch,
};
use crate::hooks::use_view_job;
use crate::state::{Action, Store, ViewProps};
use crate::view::{Subject, Tab, View, ViewInfo};
use crate::words::{number, vertices};

/// Large enough to defeat every method, and searched in a few seconds.
const USUAL_SIZE: u32 = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BreakRoute {}

impl View for BreakRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("break", Tab::Own("Break it"), Subject::AnyWork, include_str!("style.css"))
    }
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
    let settings = plain(store.work.settings);
    let own_size = WORST_SIZES.into_iter().find(|&n| n as usize == store.work.graph.n());
    let size = use_state_eq(|| own_size.unwrap_or(USUAL_SIZE));
    let hunt = use_hunt(store, settings, *size);
    let measured = use_gap(store, settings);

    // The worst graph that ships with the page sets the record to beat.
    let shipped =
        use_memo((settings.method, settings.objective, *size), |&(method, objective, n)| {
            worst_found(method, objective)?.work(Shape { n: Some(n), ..Shape::default() }).ok()
        });
    let shipped = (*shipped).as_ref();
    let order = shipped.map(|work| store.order_on(&work.graph, Measure(work.settings)));
    let record = use_view_job(store, order).output.map(|gap| (*size, gap.standing.ratio));

    let shown = match hunt.latest.clone().or(measured) {
        Some((work, gap)) => result(store, &hunt, &work, &gap, record),
        None => nothing_yet(store),
    };
    let on_method = store.configure(|settings, method| {
        settings.method = method;
        *settings = plain(*settings);
    });
    html! {
        <div class={classes!("break", settings.objective.name())}>
            <div class="fields">
                { method_select("Method", settings.method, &on_method) }
                { work_objective_switch(store) }
                <p class="task">
                    { "Edit the graph until the method is as far from the optimum as you can \
                       push it." }
                </p>
            </div>
            <Editor {store} instead={hunt.latest.as_ref().map(|(work, _)| work.clone())} />
            <section class="pane" aria-label="Result">{ shown }</section>
            { search_bar(store, &hunt, &size, shipped) }
        </div>
    }
}

fn search_bar(
    store: &Store,
    hunt: &Hunt,
    size: &UseStateHandle<u32>,
    shipped: Option<&Work>,
) -> Html {
    let sizes = WORST_SIZES.map(|n| (n, n.to_string()));
    let sizes: Vec<_> = sizes.iter().map(|(n, name)| (*n, name.as_str())).collect();
    let resize = size.setter();
    let on_size = Callback::from(move |n| resize.set(n));
    let label = if hunt.share.is_some() { "Stop" } else { "Search" };
    let beside = match hunt.share {
        Some(share) => Some(html!(<progress aria-label="Search" value={share.to_string()} />)),
        None => shipped.map(|work| {
            button("Show the worst found", &store.on(Action::Load(work.clone(), None)))
        }),
    };

    let on_compare = store.run(|store| {
        let pair = [store.work.settings.method, Method::Exact];
        leave(store, CompareRoute::race(pair).into());
    });
    let on_explore = store.run(|store| {
        leave(store, ExploreRoute { shows_optimum: true, ..store.route() }.into());
    });
    html! {
        <div class="fields hunt">
            <div class="field">
                <span>{ "Search among" }</span>
                { switch("Vertices", &sizes, **size, &on_size) }
                <span>{ "vertices" }</span>
            </div>
            <div class="bar">
                { styled_button("primary", label, &hunt.on_toggle) }
                { slot(beside) }
            </div>
            <span class="gap" />
            if hunt.share.is_none() && store.work.graph.n() <= MAX_SEARCHED {
                <div class="bar">
                    { button("Step through both", &on_compare) }
                    { button("Open in Explore", &on_explore) }
                </div>
            }
        </div>
    }
}

/// The method's gap on the current graph. The last one stays on show while the next is measured.
#[hook]
fn use_gap(store: &Store, settings: Settings) -> Option<(Work, Shared<Gap>)> {
    let work = &store.work;
    let order = (work.graph.n() <= MAX_SEARCHED).then(|| store.order(Measure(settings)));
    let outcome = use_view_job(store, order);
    let latest = use_mut_ref(|| None);
    if !outcome.is_running() {
        latest.replace(outcome.output.map(|gap| (Work { settings, ..work.clone() }, gap)));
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

/// Shows the method's run beside the optimal tree in another view.
fn leave(store: &Store, route: Route) {
    let settings = plain(store.work.settings);
    if settings != store.work.settings || store.work.author != Author::Method {
        store.act(Action::Configure(settings));
    }
    store.act(Action::Step(END));
    store.act(Action::Go(route));
}
