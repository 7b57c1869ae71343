//! Inside one max-cut step: vectors, a hyperplane, and what local moves add.

mod charts;
mod names;
mod plane;

use peelcut::Trace;
use peelcut::steps::{Reason, Split};
use peelcut::unstable::maxcut::Anatomy;
use peelcut::unstable::picture::Space;
use peelcut::unstable::plan::Plan;
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use self::plane::Plane;
use super::clicker::{PAGE_KEYS, next_stop, use_clicker};
use crate::components::{Figure, GraphFigure, Slider, button, pane_for};
use crate::hooks::{use_view_job, use_viewing};
use crate::state::{Pane, Store, View, ViewProps};
use crate::words::{brief, number, vertices};

/// The turns of the hyperplane at which a clicker stops, before it goes back to the run.
const TURNS: [f64; 4] = [0.0, 30.0, 60.0, 90.0];

#[component]
pub fn InsideCut(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work.top_down();
    let step = use_memo((work.trace.clone(), work.cursor()), |(trace, cursor)| {
        let (index, split, seed) = nearest_cut(trace, *cursor)?;
        let mut members = trace.plan().members(split.whole.span).to_vec();
        members.sort_unstable();
        Some((index, split, Shared::new(members), seed))
    });
    let order = (*step).as_ref().map(|(_, _, members, seed)| {
        store.order(&work.graph, Job::Dissect(members.to_vec(), *seed))
    });
    let outcome = use_view_job(store, order);
    let degrees = use_state_eq(|| 0.0);
    let leave = store.go(|place, ()| place.view = View::Explore);
    let turned = degrees.clone();
    let left = leave.clone();
    let has_cut = step.is_some();
    let on_turn = move |is_forward| match next_stop(&TURNS, *turned, is_forward) {
        Some(degrees) if has_cut => turned.set(degrees),
        _ => left.emit(()),
    };
    use_clicker(PAGE_KEYS, on_turn.into());
    let body = match (&*step, outcome.answers.last()) {
        (Some((_, split, members, _)), Some(answer)) => {
            html! {
                <Stages
                    {store}
                    split={*split}
                    members={members.clone()}
                    answer={answer.clone()}
                    {degrees}
                />
            }
        }
        (None, _) if work.is_solved() => {
            html!(<p>{ "This run has no max-cut step. Choose recursive max-cut to get one." }</p>)
        }
        _ => html!(),
    };
    html! {
        <div class="inside">
            <div class="heading">
                <h2>{ "Inside a cut" }</h2>
                <p>
                    { (*step).as_ref().map(|(index, _, members, _)| format!("How Goemans and Williamson’s method split {} at step {}.", vertices(members.len()), index + 1)) }
                </p>
                { button("Back to the run", &leave) }
            </div>
            { body }
        </div>
    }
}

/// The max-cut step that was just taken, or else the closest one.
fn nearest_cut(trace: &Trace, cursor: usize) -> Option<(usize, Split, u32)> {
    let cuts = trace.steps().iter().enumerate().filter_map(|(index, step)| match step.reason {
        Reason::MaxCut { seed, .. } => Some((index, step.split?, seed)),
        _ => None,
    });
    cuts.min_by_key(|(index, ..)| (index + 1).abs_diff(cursor))
}

#[derive(PartialEq, Properties)]
struct StagesProps {
    store: Store,
    split: Split,
    members: Shared<Vec<u32>>,
    answer: Shared<Answer>,
    /// How far the user has turned the hyperplane.
    degrees: UseStateHandle<f64>,
}

#[component]
fn Stages(StagesProps { store, split, members, answer, degrees }: &StagesProps) -> Html {
    // Draw 0 is the solver's own best hyperplane.
    let draw = use_state_eq(|| 0_u64);
    let cluster = use_memo(members.clone(), |members| alone(&store.work, members));
    let anatomy = if let Answer::Anatomy(anatomy) = &**answer { Some(anatomy) } else { None };
    let plane = use_memo((answer.clone(), *draw), |(_, draw)| {
        anatomy.map(|anatomy| Shared::new(Plane::new(anatomy, *draw)))
    });
    let angle = degrees.to_radians();
    let sides = (*plane).as_ref().map(|plane| plane.sides(angle)).unwrap_or_default();
    let sliced = use_memo((cluster.graph.clone(), sides.clone()), |_| slice(&cluster, &sides));
    let viewing = use_viewing(&sliced);
    let (Some(anatomy), Some(plane)) = (anatomy, (*plane).clone()) else {
        return html!();
    };
    let weight = sliced.trace.splits().next().map_or(0.0, |split| split.cut);
    let viewing = viewing.proposing(&viewing.moment.order, &|_, vertex| sides[vertex as usize]);
    // The sides draw apart even on a map, since this view is about the cut.
    let pane = pane_for(
        &Work { space: Space::Drawn, ..viewing.work.clone() },
        store.place.pane.filter(|&pane| pane == Pane::Matrix),
    );
    let turn = degrees.setter();
    let on_turn = Callback::from(move |degrees: f64| turn.set(degrees.round()));
    let slider = Slider {
        name: "Turn",
        range: -180.0..=180.0,
        step: 1.0,
        value: **degrees,
        text: format!("{}°", **degrees),
        on_input: on_turn.clone(),
    };
    let redraw = |next: u64| {
        let draw = draw.setter();
        let degrees = degrees.setter();
        Callback::from(move |()| {
            draw.set(next);
            degrees.set(0.0);
        })
    };
    let seen = viewing.clone();
    let spread = answer.clone();
    let taken = split.cut;
    html! {
        <div class="stages">
            <section>
                <h3>{ "1. Relax to vectors, and slice them" }</h3>
                <p>
                    { format!("Each vertex becomes a unit vector in {} dimensions, and heavy \
                    edges push theirs apart. This plane holds the \
                    hyperplane’s normal, so the side drawn is the side taken. Drag to \
                    turn it.", anatomy.rank) }
                </p>
                <Figure
                    class="vectors"
                    label="The relaxation’s vectors, and the hyperplane between them"
                    on_press={on_turn.reform(move |[size, at]: [[f64; 2]; 2]| charts::degrees_towards(size, at, angle))}
                    draw={move |size| charts::vectors(&plane, angle, &seen, size)}
                />
                <div class="fields">
                    { slider.labelled() }
                    { button("Random hyperplane", &redraw(*draw + 1)) }
                    { button("Best", &redraw(0)) }
                </div>
            </section>
            <section>
                <h3>{ "2. That is a cut" }</h3>
                <p class="finding" aria-live="polite">
                    { "This hyperplane cuts weight " }
                    <b data-testid="sliced">{ number(weight) }</b>
                    { format!(" of the {} inside the cluster.", number(split.whole.inside)) }
                </p>
                <GraphFigure {viewing} {pane} />
            </section>
            <section>
                <h3>{ "3. Keep the best, then move vertices" }</h3>
                <p>{ account(anatomy, taken) }</p>
                <Figure
                    class="chart"
                    label="The weights cut by random hyperplanes"
                    draw={move |size| charts::spread(&spread, weight, taken, size)}
                />
            </section>
        </div>
    }
}

/// One cluster as a graph of its own, not yet split.
fn alone(work: &Work, members: &[u32]) -> Work {
    let positions = members.iter().filter_map(|&vertex| work.positions.get(vertex as usize));
    let graph = work.graph.induced(members);
    let about = (*work.about).clone();
    Work::new(graph, positions.copied().collect(), about, work.settings)
}

/// A cluster after the split that a hyperplane makes, which may leave it whole.
fn slice(cluster: &Work, sides: &[bool]) -> Work {
    let mut plan = Plan::new(sides.len());
    plan.split(plan.whole(), |vertex| !sides[vertex], Reason::Given);
    let trace =
        Trace::new(&cluster.graph, plan).map_or_else(|_| cluster.trace.clone(), Shared::new);
    Work { trace, step: 1, ..cluster.clone() }
}

fn account(anatomy: &Anatomy, taken: f64) -> String {
    let cut = &anatomy.cut;
    let tried = anatomy.roundings.len();
    let gain = cut.weight - cut.rounded;
    let moves = if gain > 1e-9 * cut.weight {
        format!(
            "Moving vertices across added {}, which makes {}.",
            number(gain),
            number(cut.weight)
        )
    } else {
        "Moving vertices across added nothing.".into()
    };
    let differs = (cut.weight - taken).abs() > 1e-9 * taken;
    let stored = if differs {
        format!(" The saved step, made by an earlier solver, cut {}.", number(taken))
    } else {
        String::new()
    };
    format!(
        "The vectors reached the value {}, and a random hyperplane cuts at least 0.878 of that in \
         expectation. \
         The best of {tried} cut {}. {moves}{stored}",
        brief(cut.relaxation),
        number(cut.rounded)
    )
}
