//! The student's page, around either kind of answer.

use peelcut_engine::exercise::Exercise;
use peelcut_engine::{About, Shared, Work};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{CAVEAT, task};
use crate::components::styled_button;
use crate::export::copy;
use crate::hooks::share_address;
use crate::state::{Action, Place, State, Store};
use crate::views::picking;

#[derive(PartialEq, Properties)]
pub struct AnswerProps {
    pub store: Store,
    pub exercise: Exercise,
}

pub struct Sheet<'a> {
    pub props: &'a AnswerProps,
    /// What to do next, or what the picks would do.
    pub advice: String,
    /// What the verdict rests on.
    pub finding: String,
    pub buttons: Html,
    pub stage: Html,
}

/// The action that changes the student's name or prediction.
pub fn amend(state: &State, change: impl FnOnce(&mut Exercise)) -> Action {
    let mut about = About::clone(&state.work.about);
    about.exercise.as_mut().map(change);
    Action::Answer(Work { about: Shared::new(about), ..state.work.clone() })
}

impl Sheet<'_> {
    pub fn view(self) -> Html {
        let AnswerProps { store, exercise } = self.props;
        let work = &store.work;
        let goal = exercise.goal;
        let is_met = goal.is_met(work, work);
        let oninput = store.with(|state, event: InputEvent| {
            amend(state, |own| {
                own.student = event.target_unchecked_into::<HtmlInputElement>().value();
            })
        });
        let hand_in = store.run(|store| {
            copy(
                store,
                share_address(store, &Place::default()),
                "Link copied. It holds your answer: send it to your lecturer.",
            );
        });
        html! {
            <div class="lesson exercise">
                <article tabindex="0" aria-label="Exercise">
                    <p class="hint">{ "Exercise" }</p>
                    <h2>{ &work.about.title }</h2>
                    if !exercise.question.is_empty() {
                        <p class="question" dir="auto">{ &exercise.question }</p>
                    }
                    <p class="prompt">
                        { task(work, goal) }
                    </p>
                    <div class="exchange">
                        <div class="advice" aria-live="polite">
                            if let Some(is_met) = is_met {
                                <p
                                    class={classes!("verdict", if is_met { "right" } else { "wrong" })}
                                >
                                    <b>{ if is_met { "Goal met. " } else { "Not yet. " } }</b>
                                    { self.finding }
                                </p>
                            } else {
                                <p>{ self.advice }</p>
                            }
                        </div>
                        <div class="moves">{ self.buttons }</div>
                    </div>
                    <div class="hand-in">
                        <label class="entry">
                            <span>{ "Your name" }</span>
                            <input
                                type="text"
                                maxlength="100"
                                value={exercise.student.clone()}
                                {oninput}
                            />
                        </label>
                        { styled_button(if is_met == Some(true) { "primary" } else { "" }, "Hand in", &hand_in) }
                        <p class="hint">
                            { "Hand in copies a link that holds your answer. " }
                            { CAVEAT }
                        </p>
                    </div>
                </article>
                <div class="stage run">{ self.stage }</div>
            </div>
        }
    }
}

/// A button that keeps its place, and the focus, while it has nothing to do.
pub fn offer(
    store: &Store,
    class: &'static str,
    label: &'static str,
    action: Option<Action>,
) -> Html {
    picking::offer(class, label, action.map(|action| store.on(action)))
}
