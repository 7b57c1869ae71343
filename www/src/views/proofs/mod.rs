//! Why it works: the two proofs on the current graph, which lead on to the schedule.

mod frame;
mod pictures;
mod route;
mod slide;
mod statement;
mod walk;

use yew::prelude::*;

pub(super) use self::frame::{Part, frame};
pub use self::route::ProofsRoute;
use self::route::objective_of;
use self::walk::Walk;
use crate::state::ViewProps;

#[component]
pub fn Proofs(ViewProps { store }: &ViewProps) -> Html {
    let ProofsRoute { claim } = store.route();
    frame(store, Part::Proof(objective_of(claim)), html!(<Walk {store} />))
}

#[cfg(test)]
mod tests {
    use peelcut::Objective;
    use peelcut::unstable::theory::reference;
    use peelcut_engine::Work;
    use peelcut_engine::examples::{Example, PROOF_EXAMPLES, Shape};
    use peelcut_engine::job::{Input, run_here};
    use peelcut_engine::views::proofs::jobs::{Prove, WorkedProof};

    use super::pictures::{ClaimPictures, Picture};
    use super::route::{CLAIMS, claims_of};

    fn proof(work: &Work, objective: Objective) -> WorkedProof {
        let tree = reference(&work.graph, objective, 1, &mut peelcut::progress::Silent).unwrap();
        let mut settings = work.settings;
        settings.objective = objective;
        let job = Prove { reference: tree.into_plan(), settings };
        run_here(job, Input { graph: &work.graph, file: &[] }).unwrap().0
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
