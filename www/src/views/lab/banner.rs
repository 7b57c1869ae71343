//! The question above the race, and at the end its answer.

use peelcut::Objective;
use peelcut_engine::END;
use yew::prelude::*;

use super::contender::{Contest, pairs};
use super::progress::Progress;
use super::route::{Clique, LabRoute};
use crate::components::{button, slot, styled_button, toggle};
use crate::hooks::Stored;
use crate::state::Store;
use crate::words::{beats, certificate, number, objective_name};

const SIDES: [&str; 2] = ["Max-cut", "Peel-off"];

pub struct Banner<'a> {
    pub store: &'a Store,
    pub progress: &'a Stored<Progress>,
    pub contest: &'a Contest,
    /// The score of the user's tree, once it is finished.
    pub own: Option<f64>,
    pub step: usize,
    /// How many steps were passed over on the way to this one.
    pub skipped: usize,
    pub on_guess: Callback<usize>,
}

impl Banner<'_> {
    pub fn view(&self) -> Html {
        let progress = self.progress;
        let is_over = self.step == END;
        let (headline, detail) = if is_over { self.result() } else { self.question() };
        let answer = |(side, name): (usize, &str)| {
            styled_button("answer", name, &self.on_guess.reform(move |()| side))
        };
        let prompt = if progress.is_trying || is_over {
            html!()
        } else if self.step == 0 {
            SIDES.into_iter().enumerate().map(answer).collect()
        } else {
            slot(self.guess().map(|side| {
                html! { <span>{ "Your guess: " }<b>{ SIDES[side] }</b></span> }
            }))
        };
        let other = match self.contest.clique.objective {
            Objective::Rev => Objective::CostH,
            Objective::CostH => Objective::Rev,
        };
        let again = self.store.go(move |route: &mut LabRoute, ()| {
            route.clique.objective = other;
            route.time = 0;
        });
        let again = button(&format!("Again by {}", objective_name(other)), &again);
        let on_try = progress.update(|progress, ()| progress.is_trying ^= true);
        let on_sliders = progress.update(|progress, ()| progress.shows_sliders ^= true);
        html! {
            <div class="banner">
                <div class="asking">
                    <h2 aria-live="polite" data-testid={is_over.then_some("finding")}>
                        { headline }
                    </h2>
                    { prompt }
                </div>
                <p class="detail">{ detail }</p>
                <div class="offers">
                    { slot((is_over && !progress.is_trying).then_some(again)) }
                    { toggle("Try your own splits", progress.is_trying, &on_try) }
                    { toggle("Change the graph", progress.shows_sliders, &on_sliders) }
                </div>
            </div>
        }
    }

    fn guess(&self) -> Option<usize> {
        let (clique, side) = self.progress.guess?;
        (clique == self.contest.clique && side < SIDES.len()).then_some(side)
    }

    fn question(&self) -> (String, String) {
        let Clique { n, k, noise, objective } = self.contest.clique;
        let (better, rule) = match objective {
            Objective::Rev => ("higher", "earns its weight × the size of the cluster that cuts it"),
            Objective::CostH => {
                ("lower", "costs its weight × the number of splits it takes to cut it")
            }
        };
        let name = objective_name(objective);
        let headline = if self.progress.is_trying {
            format!("Can you end with a {better} {name} than both?")
        } else {
            format!("Who will end with the {better} {name}?")
        };
        let edges = match pairs(k as usize) {
            1 => "1 edge".into(),
            count => format!("{} edges", number(count as f64)),
        };
        let rest = if noise > 0.0 && k < n { ", amid light noise" } else { "" };
        let graph =
            format!("A clique joins {k} of these {n} vertices by {edges} of weight 1{rest}.");
        let detail = match self.skipped {
            0 => format!("{graph} An edge {rule}."),
            1 => "Skipped one step that cut no edge of the clique.".into(),
            steps => format!("Skipped {steps} steps that cut no edge of the clique."),
        };
        (headline, detail)
    }

    fn result(&self) -> (String, String) {
        let objective = self.contest.clique.objective;
        let scores = [0, 1].map(|side| objective.of(self.contest.runs[side].trace.score()));
        let winner = (0..2).find(|&side| beats(objective, scores[side], scores[1 - side]));
        let name = objective_name(objective);
        let best = scores[winner.unwrap_or(0)];
        let ruling = |verb| match winner {
            Some(side) => {
                let best = number(best);
                let other = number(scores[1 - side]);
                format!("{} {verb}, with {name} {best} against {other}.", SIDES[side])
            }
            None => format!("Max-cut and peel-off tie, with {name} {} each.", number(best)),
        };
        let own = self.own.map(|own| self.own_standing(own, best, winner));
        if let Some(own) = own.clone().filter(|_| self.progress.is_trying) {
            return (own, ruling("is the better method here"));
        }
        let guess = self.guess().map(|side| {
            if winner == Some(side) {
                "You guessed right.".into()
            } else {
                format!("You guessed {}: not this time.", SIDES[side].to_lowercase())
            }
        });
        let moral = match (objective, winner) {
            (Objective::Rev, Some(1)) => {
                "Max-cut took the most at once, but shrank the clusters of all the edges it left."
            }
            (Objective::CostH, Some(0)) => "Max-cut cut the weight sooner, in a shallower tree.",
            _ => "",
        };
        let parts = [guess.unwrap_or_default(), own.unwrap_or_else(|| moral.into())];
        (ruling("wins"), parts.join(" ").trim().into())
    }

    fn own_standing(&self, own: f64, best: f64, winner: Option<usize>) -> String {
        let objective = self.contest.clique.objective;
        let rival = winner.map_or("both".into(), |side| SIDES[side].to_lowercase());
        let place = if beats(objective, own, best) {
            "beat both".into()
        } else if beats(objective, best, own) {
            format!("lose to {rival}")
        } else {
            format!("tie with {rival}")
        };
        let proof = self.contest.limit.as_ref().map(|limit| certificate(objective, own, limit));
        let proof = proof.map_or(String::new(), |proof| format!(": {proof}"));
        format!("You {place}, with {} {}{proof}.", objective_name(objective), number(own))
    }
}
