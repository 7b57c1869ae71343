//! The exercise that the current work holds. Nothing here runs a solver.

use peelcut_engine::exercise::Goal;
use yew::prelude::*;

use super::building::Building;
use super::predicting::Predicting;
use crate::state::ViewProps;

#[component]
pub fn Playing(ViewProps { store }: &ViewProps) -> Html {
    match store.work.about.exercise.clone() {
        Some(exercise) if matches!(exercise.goal, Goal::Predict(_)) => {
            html!(<Predicting {store} {exercise} />)
        }
        Some(exercise) => html!(<Building {store} {exercise} />),
        None => html!(),
    }
}
