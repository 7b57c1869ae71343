//! Why "Prove it" can call a tree optimal, shown on four vertices of the current graph.

mod choices;

use peelcut::unstable::certificates::{Quartet, TOLERANCE};
use peelcut::{Graph, Proof};
use peelcut_engine::views::four_point::jobs::{FindQuartets, MOST_QUARTETS};
use yew::prelude::*;

use self::choices::choices;
use super::proofs::{Part, frame};
use crate::components::{Slider, button};
use crate::hooks::{use_keyed_state, use_view_job};
use crate::parameters::Parameters;
use crate::state::{Store, ViewProps};
use crate::view::{Subject, Tab, View, ViewInfo, WorkChange};
use crate::words::{apart, brief, name, number};

/// The slider's positions up to the best multiplier. It goes on as far again and more, so that the
/// floor can be seen to fall.
const TO_THE_BEST: f64 = 10.0;
const POSITIONS: f64 = 30.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FourPointRoute {
    /// Which of the graph's quartets is on show, from 0.
    quartet: usize,
}

impl View for FourPointRoute {
    fn info(&self) -> ViewInfo {
        let style = include_str!("style.css");
        ViewInfo::new("optimality", Tab::Under("proofs"), Subject::AnyWork, style)
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        self.quartet = link.number("four", 1..=MOST_QUARTETS)?.map_or(0, |number| number - 1);
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        if self.quartet > 0 {
            link.add("four", self.quartet + 1);
        }
    }

    fn on_work(&mut self, change: WorkChange) {
        if change == WorkChange::Opened {
            self.quartet = 0;
        }
    }
}

#[component]
pub fn FourPoint(ViewProps { store }: &ViewProps) -> Html {
    let FourPointRoute { quartet: index } = store.route();
    let quartets = use_view_job(store, Some(store.order(FindQuartets))).output;
    let count = quartets.as_ref().map_or(0, |quartets| quartets.len());
    let quartet = quartets.as_ref().and_then(|all| all.get(index.checked_rem(count)?).copied());
    let (position, on_position) = use_keyed_state(quartet, || 0.0);

    let body = match quartet {
        Some(quartet) => argument(store, &quartet, count, position, on_position),
        None if quartets.is_some() => html!(<p class="hint">{ "This needs four vertices." }</p>),
        None => html!(<p class="hint">{ "Choosing four vertices…" }</p>),
    };
    frame(store, Part::FourPoint, body)
}

fn argument(
    store: &Store,
    quartet: &Quartet,
    count: usize,
    position: f64,
    on_input: Callback<f64>,
) -> Html {
    let graph = &store.work.graph;
    let [a, b, c, d] = quartet.vertices.map(|vertex| name(graph, vertex));

    // Where no multiplier helps, the slider spans the weights instead.
    let losses = quartet.choices().into_iter().flatten().map(|choice| choice.loss);
    let heaviest = losses.fold(0.0, f64::max);
    let best = if quartet.gain() > 0.0 { quartet.gain() } else { heaviest / 3.0 };
    let multiplier = best * (position / TO_THE_BEST);
    let slider = Slider {
        name: "Fee μ",
        range: 0.0..=POSITIONS,
        step: 1.0,
        value: position,
        text: brief(multiplier),
        on_input,
    };
    let on_other =
        store.go(move |route: &mut FourPointRoute, ()| route.quartet = (route.quartet + 1) % count);

    let losing = "Of any three vertices a tree keeps two together longest, and Rev loses their \
        weight. Each row has the three ways to choose. The cheapest are outlined, and their sum is \
        a floor under every tree’s loss.";
    let agreeing = format!(
        "But the choices must agree. A cluster that holds {a} and {b} but not {c} either leaves \
         out {d} too, or holds it. So a tree that takes the amber choice takes a blue one as well."
    );
    html! {
        <div class="four-point">
            <section>
                <h2>{ "Why no tree can be better" }</h2>
                if let Some(note) = from_cost_to_rev(graph) { <p>{ note }</p> }
                <ol>
                    <li>{ losing }</li>
                    <li>{ agreeing }</li>
                    <li>
                        { "So charge a fee μ on the amber choice, and pay it back on both blue \
                           ones. No tree loses more than it did, and the cheapest choices still \
                           add up to a floor." }
                    </li>
                </ol>
                <div class="fields">{ slider.labelled() }</div>
                <p class="finding" data-testid="floor" aria-live="polite">
                    { finding(graph, quartet, multiplier) }
                </p>
                <p class="hint">
                    { "“Prove it”, on a finished tree under Explore, sets such fees for every \
                       four vertices at once. When its floor meets the tree’s loss, to one part \
                       in a billion if the weights are not whole, the tree is optimal." }
                    { on_the_whole(store).unwrap_or_default() }
                </p>
            </section>
            <section>
                { choices(graph, quartet, multiplier) }
                if count > 1 {
                    <div class="fields">{ button("Four other vertices", &on_other) }</div>
                }
            </section>
        </div>
    }
}

/// On similarities, how the Rev of this page stands for the cost that the user knows.
fn from_cost_to_rev(graph: &Graph) -> Option<String> {
    let max = brief(graph.similarity_max()?);
    Some(format!(
        "The lowest cost is the highest Rev, once each pair weighs the largest similarity, {max}, \
         less its own. So a floor under the loss below is a floor under the cost too."
    ))
}

/// What the same argument has proven on the whole graph, if it has been asked.
fn on_the_whole(store: &Store) -> Option<String> {
    let graph = &store.work.graph;
    let proven = store.proven(graph).filter(|proven| proven.proof == Proof::FourPoint.name())?;
    let beyond = if graph.similarities().is_some() { "a cost below" } else { "a Rev above" };
    Some(format!(
        " That is how it showed that no tree has {beyond} {}.",
        number(proven.limit.value)
    ))
}

/// The floor as a sum, and how it stands to the best tree on the four.
fn finding(graph: &Graph, quartet: &Quartet, multiplier: f64) -> String {
    let floor = quartet.floor(multiplier);
    let best = quartet.best_tree();
    let is_met = floor >= best.loss * (1.0 - TOLERANCE);
    let advice = match multiplier {
        0.0 if is_met => "It is proven optimal, with no fee at all.",
        _ if is_met => "It is proven optimal.",
        _ if multiplier < quartet.gain() => "Raise the fee.",
        _ if quartet.is_settled() => "The fee is too high, though the floor is still true.",
        _ => "These four need more than one fee.",
    };

    let [a, b, c, d] = best.vertices.map(|vertex| name(graph, vertex));
    let tree = if best.has_two_pairs {
        format!("(({a}, {b}), ({c}, {d}))")
    } else {
        format!("((({a}, {b}), {c}), {d})")
    };
    let terms = quartet.cheapest(multiplier).map(brief).join(" + ");
    let (floor, loss) = apart(if is_met { best.loss } else { floor }, best.loss);
    format!(
        "The floor is {terms} = {floor}. The best tree on these four, {tree}, loses {loss}. \
         {advice}"
    )
}
