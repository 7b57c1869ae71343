//! The student's page, around either kind of answer.

use peelcut_engine::exercise::{Exercise, Goal};
use peelcut_engine::{About, Shared, Work};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{CAVEAT, task};
use crate::components::{legend, styled_button};
use crate::hooks::{Viewing, share_address};
use crate::share::copy;
use crate::state::{Action, Mode, State, Store};
use crate::views::ExploreRoute;
use crate::words::terms;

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
    /// Makes the picks on show part of the answer, while they are not.
    pub commit: Option<Callback<()>>,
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

        // New picks make the last verdict old news.
        let is_met = exercise.goal.is_met(work, work).filter(|_| self.commit.is_none());
        let verdict = |class: &'static str, word: &str| {
            html! { <p class={classes!("verdict", class)}><b>{ word }</b>{ &self.finding }</p> }
        };
        let advice = match is_met {
            Some(true) => verdict("right", "Goal met. "),
            Some(false) => verdict("wrong", "Not yet. "),
            None => html!(<p>{ &self.advice }</p>),
        };

        let name = exercise.student.clone();
        let oninput = store.with(|state, event: InputEvent| {
            let name = event.target_unchecked_into::<HtmlInputElement>().value();
            amend(state, |own| own.student = name)
        });
        let hand_in = hand_in(store, self.commit);
        let emphasis = if is_met == Some(true) { "primary" } else { "" };
        html! {
            <div class="lesson exercise">
                <article tabindex="0" aria-label="Exercise">
                    <p class="hint">{ "Exercise" }</p>
                    <h2>{ &work.about.title }</h2>
                    if !exercise.question.is_empty() {
                        <p class="question" dir="auto">{ &exercise.question }</p>
                    }
                    <p
                        class="prompt"
                    >
                        { task(work, exercise.goal) }
                    </p>
                    <div class="exchange">
                        <div class="advice" aria-live="polite">{ advice }</div>
                        <div class="moves">{ self.buttons }</div>
                    </div>
                    <div class="hand-in">
                        <label class="entry">
                            <span>{ "Your name" }</span>
                            <input type="text" maxlength="100" value={name} {oninput} />
                        </label>
                        { styled_button(emphasis, "Hand in", &hand_in) }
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

/// Copies a link to what the student sees, picks included, and says truly what the link holds.
fn hand_in(store: &Store, commit: Option<Callback<()>>) -> Callback<()> {
    let store = store.clone();
    Callback::from(move |()| {
        if let Some(commit) = &commit {
            commit.emit(());
        }
        let work = &store.work;
        let advice = match work.about.exercise.as_ref().map(|exercise| exercise.goal) {
            Some(goal) if goal.is_met(work, work).is_some() => {
                "It holds your answer: send it to your lecturer."
            }
            Some(Goal::Predict(_)) => "But it holds no answer yet. Pick one, and hand in again.",
            _ => "But your tree is not finished. Finish it, and hand in again.",
        };
        let link = share_address(&store, &ExploreRoute::default().into(), Mode::default());
        // Marking reads any link, so even one from a page on disk will do.
        copy(&store, "Link", link, advice);
    })
}

/// The line under the picture: the terms of what is pointed at, or else the legend.
pub fn footnote(viewing: &Viewing) -> Html {
    let content = match viewing.focus {
        Some(focus) => terms(&viewing.work.graph, &viewing.moment, focus).into(),
        None => legend(viewing, None),
    };
    html!(<div class="remark">{ content }</div>)
}
