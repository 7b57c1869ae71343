//! Inside one max-cut step: vectors, a hyperplane, and what local moves add.

mod charts;
mod plane;

use peelcut::steps::{Reason, Split};
use peelcut::unstable::maxcut::Anatomy;
use peelcut::{Graph, Trace};
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use self::plane::Plane;
use crate::components::{Figure, GraphFigure, Slider, button};
use crate::hooks::{use_view_job, use_viewing};
use crate::state::{Store, View, ViewProps};
use crate::words::{brief, number, vertices};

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
    let body = match (&*step, outcome.answers.last()) {
        (Some((index, split, members, _)), Some(answer)) => {
            html!(<Stages {store} work={Work { step: *index, ..work.clone() }} split={*split} members={members.clone()} answer={answer.clone()} />)
        }
        (None, _) if work.is_solved() => {
            html!(<p>{"This run has no max-cut step. Choose recursive max-cut to get one."}</p>)
        }
        _ => html!(),
    };
    html! {
        <div class="inside">
            <div class="heading">
                <h2>{"Inside a cut"}</h2>
                <p>{(*step).as_ref().map(|(index, _, members, _)| format!("How Goemans and Williamson’s method split {} at step {}.", vertices(members.len()), index + 1))}</p>
                {button("Back to the run", &store.go(|place, ()| place.view = View::Explore))}
            </div>
            {body}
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
    /// The run just before the cut.
    work: Work,
    split: Split,
    members: Shared<Vec<u32>>,
    answer: Shared<Answer>,
}

#[component]
fn Stages(StagesProps { store, work, split, members, answer }: &StagesProps) -> Html {
    let viewing = use_viewing(work);
    // Draw 0 is the solver's own best hyperplane.
    let (draw, degrees) = (use_state_eq(|| 0_u64), use_state_eq(|| 0.0_f64));
    let cluster = use_memo(members.clone(), |members| work.graph.induced(members));
    let anatomy = if let Answer::Anatomy(anatomy) = &**answer { Some(anatomy) } else { None };
    let plane = use_memo((answer.clone(), *draw), |(_, draw)| {
        anatomy.map(|anatomy| Shared::new(Plane::new(anatomy, *draw)))
    });
    let (Some(anatomy), Some(plane)) = (anatomy, (*plane).clone()) else {
        return html!();
    };
    let (angle, sides) = (degrees.to_radians(), plane.sides(degrees.to_radians()));
    let weight = cut_weight(&cluster, &sides);
    let viewing = viewing.proposing(members, &|index, _| sides[index]);
    let turn = degrees.setter();
    let on_turn = Callback::from(move |degrees: f64| turn.set(degrees.round()));
    let slider = Slider {
        name: "Turn",
        range: -180.0..=180.0,
        step: 1.0,
        value: *degrees,
        text: format!("{}°", *degrees),
        on_input: on_turn.clone(),
    };
    let redraw = |next: u64| {
        let (draw, degrees) = (draw.setter(), degrees.setter());
        Callback::from(move |()| {
            draw.set(next);
            degrees.set(0.0);
        })
    };
    let (seen, named, spread) = (viewing.clone(), members.clone(), answer.clone());
    let taken = split.cut;
    html! {
        <div class="stages">
            <section>
                <h3>{"1. Relax to vectors, and slice them"}</h3>
                <p>{format!("Each vertex becomes a unit vector in {} dimensions, and heavy edges push theirs apart. This plane holds the \
                    hyperplane’s normal, so the side drawn is the side taken. Drag to turn it.", anatomy.rank)}</p>
                <Figure class="vectors" label="The relaxation’s vectors, and the hyperplane between them"
                    on_press={on_turn.reform(move |[size, at]: [[f64; 2]; 2]| charts::degrees_towards(size, at, angle))}
                    draw={move |size| charts::vectors(&plane, angle, &seen, &named, size)} />
                <div class="fields">{slider.labelled()}{button("Random hyperplane", &redraw(*draw + 1))}{button("Best", &redraw(0))}</div>
            </section>
            <section>
                <h3>{"2. That is a cut"}</h3>
                <p class="finding" aria-live="polite">
                    {"This hyperplane cuts weight "}<b data-testid="sliced">{number(weight)}</b>{format!(" of the {} inside the cluster.", number(split.whole.inside))}
                </p>
                <GraphFigure {viewing} pane={store.place.pane} />
            </section>
            <section>
                <h3>{"3. Keep the best, then move vertices"}</h3>
                <p>{account(anatomy, taken)}</p>
                <Figure class="chart" label="The weights cut by random hyperplanes" draw={move |size| charts::spread(&spread, weight, taken, size)} />
            </section>
        </div>
    }
}

fn cut_weight(cluster: &Graph, sides: &[bool]) -> f64 {
    cluster
        .edges()
        .iter()
        .filter(|edge| sides[edge.i as usize] != sides[edge.j as usize])
        .map(|edge| edge.weight)
        .sum()
}

fn account(anatomy: &Anatomy, taken: f64) -> String {
    let (cut, tried) = (&anatomy.cut, anatomy.roundings.len());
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
        "The vectors reached the value {}, and a random hyperplane cuts at least 0.878 of that in expectation. \
         The best of {tried} cut {}. {moves}{stored}",
        brief(cut.relaxation),
        number(cut.rounded)
    )
}
