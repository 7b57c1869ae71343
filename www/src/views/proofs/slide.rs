//! One claim on the user's graph: its pictures and its statement.

use peelcut::unstable::picture::MAX_DRAWN_EDGES;
use peelcut_engine::examples::Example;
use peelcut_engine::views::proofs::jobs::{Slide, WorkedProof};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::pictures::{ClaimPictures, Picture, case_in_words};
use super::statement::statement;
use crate::components::{Editor, Figure, open_example, slot, styled_button, toggle};
use crate::state::Store;

const BALANCE: &str = "Both sides, and the slack between them";

#[derive(PartialEq, Properties)]
pub struct ClaimProps {
    pub store: Store,
    /// The work that the proof is about, which may lag behind the user's edits.
    pub work: Work,
    pub proof: Shared<WorkedProof>,
    /// Which of the proof's slides.
    pub index: usize,
    pub is_editing: UseStateHandle<bool>,
}

#[component]
pub fn Claim(
    &ClaimProps { ref store, ref work, ref proof, index, ref is_editing }: &ClaimProps,
) -> Html {
    let slide = &proof.slides[index];

    // The symbol that the user points at is lit on this slide only.
    let pointed = use_state_eq(|| (index, String::new()));
    let lit = if pointed.0 == index { pointed.1.clone() } else { String::new() };
    let on_point = Callback::from(move |name| pointed.set((index, name)));

    let figure = |class, label: &str, picture: Picture| {
        let work = work.clone();
        let proof = proof.clone();
        let lit = lit.clone();
        let draw = move |size| {
            let slide = &proof.slides[index];
            ClaimPictures { work: &work, proof: &proof, slide, lit: &lit }.scene(picture, size)
        };
        html!(<Figure {class} label={label.to_owned()} {draw} />)
    };
    let subject = ClaimPictures { work, proof, slide, lit: &lit }.subject();
    let is_sampled = work.graph.weighted_pairs() > MAX_DRAWN_EDGES;
    let can_edit = work.positions.len() == work.graph.n();
    let editing = is_editing.clone();
    let edit = toggle("Edit", **is_editing, &Callback::from(move |()| editing.set(!*editing)));
    let reference = if proof.is_optimal {
        "The best tree here is the proven optimum."
    } else {
        "The optimum is unknown, so the best tree found stands in."
    };
    let elsewhere = slot(offer(store, "See a graph where it holds", "peel-then-cut"));
    html! {
        <>
            if **is_editing && can_edit {
                <Editor {store}>{ edit }</Editor>
            } else {
                <section class="pane" aria-label="Graph">
                    <div class="bar">
                        <h3>{ subject }{ is_sampled.then_some(" (some edges)") }</h3>
                        { slot(can_edit.then_some(edit)) }
                    </div>
                    { figure("subject", subject, Picture::Graph) }
                </section>
            }
            <section
                class="pane evidence"
                aria-label="The inequality"
            >
                { figure("claim", &slide.title, Picture::Claim) }
                if let Some(livelier) = livelier(store, slide) {
                    <p class="balance">{ "Both sides are 0 here. " }{ livelier }</p>
                } else if slide.sides.is_ok() {
                    { figure("balance", BALANCE, Picture::Balance) }
                }
            </section>
            <section class="pane cases" aria-label="Case">
                { figure("case-map", &case_in_words(proof), Picture::Cases) }
                <p class="hint" data-testid="reference">{ reference }</p>
            </section>
            { statement(proof, slide, &lit, &on_point, elsewhere) }
        </>
    }
}

/// A link to a better graph for a claim whose two bars would be empty.
fn livelier(store: &Store, slide: &Slide) -> Option<Html> {
    slide.sides.as_ref().ok().filter(|sides| sides[1] <= 0.0)?;
    match &*slide.id {
        "few-peeled" | "peel-revenue" => {
            offer(store, "See a graph that is peeled", "peel-then-random")
        }
        "light-chain" => offer(store, "See a graph with a chain", "blue-chain"),
        _ => None,
    }
}

fn offer(store: &Store, text: &str, example: &str) -> Option<Html> {
    Some(styled_button("link", text, &open_example(store, Example::named(example).ok()?)))
}
