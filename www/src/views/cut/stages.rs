//! The three stages of a cut, side by side.

use peelcut::Trace;
use peelcut::steps::{Reason, Split};
use peelcut::unstable::maxcut::Anatomy;
use peelcut::unstable::picture::Space;
use peelcut::unstable::plan::Plan;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::plane::Plane;
use super::{CutRoute, charts};
use crate::components::{Figure, GraphFigure, Slider, button, pane_for};
use crate::hooks::{Pane, use_viewing};
use crate::state::Store;
use crate::words::{brief, number};

#[derive(PartialEq, Properties)]
pub struct StagesProps {
    pub store: Store,
    pub split: Split,
    pub members: Shared<Vec<u32>>,
    pub anatomy: Shared<Anatomy>,
    /// How far the user has turned the hyperplane.
    pub degrees: UseStateHandle<f64>,
}

#[component]
pub fn Stages(StagesProps { store, split, members, anatomy, degrees }: &StagesProps) -> Html {
    // Draw 0 is the solver's own best hyperplane.
    let draw = use_state_eq(|| 0_u64);
    let cluster = use_memo(members.clone(), |members| alone(&store.work, members));
    let plane = use_memo((anatomy.clone(), *draw), |(anatomy, draw)| {
        Shared::new(Plane::new(anatomy, *draw))
    });
    let plane = (*plane).clone();
    let angle = degrees.to_radians();
    let sides = plane.sides(angle);
    let sliced = use_memo((cluster.graph.clone(), sides.clone()), |_| slice(&cluster, &sides));
    let viewing = use_viewing(&sliced);

    let weight = sliced.trace.splits().next().map_or(0.0, |split| split.cut);
    let viewing = viewing.proposing(&viewing.moment.order, &|_, vertex| sides[vertex as usize]);
    // The sides draw apart even on a map, since this view is about the cut.
    let pane = pane_for(
        &Work { space: Space::Drawn, ..viewing.work.clone() },
        store.route::<CutRoute>().explore.pane.filter(|&pane| pane == Pane::Matrix),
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
    let on_press =
        on_turn.reform(move |[size, at]: [[f64; 2]; 2]| charts::degrees_towards(size, at, angle));
    let seen = viewing.clone();
    let spread = anatomy.clone();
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
                    {on_press}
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
