//! Why it works: the two proofs on the current graph, which lead on to the schedule.

mod pictures;
mod statement;
mod walk;

use peelcut::Objective;
use peelcut_engine::examples::{Example, PROOF_EXAMPLES, Shape};
use yew::prelude::*;

use self::walk::Walk;
use super::schedule::Schedule;
use crate::chrome::Menu;
use crate::components::switch;
use crate::state::{Action, Place, Store, View, ViewProps};

/// The name of each claim in links: those for Rev, and then those for Cost_H.
pub const CLAIMS: [&str; 15] = [
    "cases",
    "few-peeled",
    "peel-revenue",
    "random-rest",
    "peel-then-random",
    "light-chain",
    "hidden-cut",
    "cut-revenue",
    "peel-then-cut",
    "rev-ratio",
    "halving",
    "geometric-tail",
    "optimum-floor",
    "first-cut",
    "ratio",
];
const REV_CLAIMS: usize = 10;

/// Where an objective's claims are among [`CLAIMS`].
pub fn claims_of(objective: Objective) -> std::ops::Range<usize> {
    if objective == Objective::Rev { 0..REV_CLAIMS } else { REV_CLAIMS..CLAIMS.len() }
}

pub fn objective_of(claim: usize) -> Objective {
    if claim < REV_CLAIMS { Objective::Rev } else { Objective::CostH }
}

#[component]
pub fn Proofs(ViewProps { store }: &ViewProps) -> Html {
    let Place { view, claim, .. } = store.place;
    let part = (view == View::Proofs).then(|| objective_of(claim));
    let parts = [
        (Some(Objective::Rev), "Rev 0.6929"),
        (Some(Objective::CostH), "Cost_H 1.3977"),
        (None, "Why 0.71604"),
    ];
    let on_part = store.go(|place, part: Option<Objective>| match part {
        Some(objective) => (place.view, place.claim) = (View::Proofs, claims_of(objective).start),
        None => place.view = View::Schedule,
    });
    let folded = store.clone();
    html! {
        <div class="why">
            <div class="bar">
                { switch("Part", &parts, part, &on_part) }
                if part.is_some() { <h2>{ &store.work.about.title }</h2> } else { <span class="gap" /> }
                <Menu
                    label="Try a case"
                    contents={move |()| examples(&folded, part.unwrap_or_default())}
                />
            </div>
            if part.is_some() { <Walk {store} /> } else { <Schedule {store} /> }
        </div>
    }
}

fn examples(store: &Store, objective: Objective) -> Html {
    let item = |example: &'static Example| {
        let onclick = open(store, example).reform(drop);
        html! {
            <button type="button" class="item" {onclick}>
                <b>{ example.title }</b>
                <span>{ example.note }</span>
            </button>
        }
    };
    PROOF_EXAMPLES
        .iter()
        .filter(|example| example.settings().objective == objective)
        .map(item)
        .collect()
}

fn open(store: &Store, example: &'static Example) -> Callback<()> {
    let store = store.clone();
    Callback::from(move |()| {
        if let Ok(work) = example.work(Shape::default()) {
            store.act(Action::Load(work, None));
        }
    })
}

#[cfg(test)]
mod tests {
    use peelcut::unstable::theory::reference;
    use peelcut_engine::Work;
    use peelcut_engine::jobs::{self, Outbox};
    use peelcut_engine::protocol::{Answer, Job, Reply};
    use peelcut_engine::theory::Proof;

    use super::pictures::{ClaimPictures, Picture};
    use super::*;

    fn proof(work: &Work, objective: Objective) -> Proof {
        let tree = reference(&work.graph, objective, 1, &mut peelcut::progress::Silent).unwrap();
        let mut settings = work.settings;
        let mut proof = None;
        settings.objective = objective;
        let hear = &mut |reply| {
            if let Reply::Answer(answer) = reply
                && let Answer::Proof(given) = *answer
            {
                proof = Some(given);
            }
        };
        jobs::run(Job::Prove(tree.into_plan(), settings), &work.graph, &mut Outbox(hear)).unwrap();
        (*proof.unwrap()).clone()
    }

    fn works() -> Vec<Work> {
        let named =
            |name, n| Example::named(name).unwrap().work(Shape { n, ..Shape::default() }).unwrap();
        let mut works: Vec<_> =
            PROOF_EXAMPLES.iter().map(|example| named(example.name, None)).collect();
        works.extend([named("points", None), named("noise", Some(2)), named("clique", Some(12))]);
        for (gamma, r_star) in [(0.001, 1.0), (10_000.0, 0.0)] {
            let mut extreme = named("five", None);
            extreme.settings.gamma = Some(gamma);
            extreme.settings.r_star = Some(r_star);
            works.push(extreme);
        }
        works
    }

    #[test]
    fn every_claim_has_its_link_its_symbols_and_a_picture_on_the_paper() {
        for (work, &objective) in
            works().iter().flat_map(|w| Objective::ALL.iter().map(move |o| (w, o)))
        {
            let proof = proof(work, objective);
            let ids: Vec<_> = proof.slides.iter().map(|slide| &slide.id).collect();
            assert_eq!(ids, CLAIMS[claims_of(objective)].iter().collect::<Vec<_>>());
            for slide in &proof.slides {
                let text = slide.formulas.concat() + &slide.sentence;
                for name in text.split('[').skip(1).filter_map(|rest| rest.split(']').next()) {
                    assert!(proof.symbols.iter().any(|symbol| symbol.name == name), "{name}");
                }
                let pictures = ClaimPictures { work, proof: &proof, slide, lit: "W" };
                let size = [340.0, 240.0];
                for picture in [Picture::Graph, Picture::Claim, Picture::Balance, Picture::Cases] {
                    let scene = pictures.scene(picture, size);
                    let is_on_paper =
                        |at: &[f64; 2]| (0..2).all(|k| (-1.0..=size[k] + 1.0).contains(&at[k]));
                    let mut corners =
                        scene.paths.iter().flat_map(|path| path.runs.iter().flatten());
                    assert!(corners.all(is_on_paper), "{} on {}", slide.id, work.about.title);
                }
            }
        }
    }
}
