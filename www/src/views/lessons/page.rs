//! One page of a lesson: a question, any number of tries, and then the answer.

use peelcut_engine::jobs::Cluster;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::answer::AnswerForm;
use super::course::LESSONS;
use super::lesson::{Page, Question, Reply};
use super::route::{Bookmark, neighbour};
use super::stage::LessonStage;
use super::turn_to;
use crate::address::Address;
use crate::browser::focus;
use crate::components::{button, styled_button};
use crate::hooks::{PAGE_KEYS, use_clicker, use_view_job};
use crate::state::Store;

use crate::words::prose;

impl Page {
    /// The example, waiting for each of the two methods.
    pub(super) fn unsolved(&self) -> Option<[Work; 2]> {
        let base = Address::new(self.example).work().ok()??;
        Some(self.methods.map(|method| {
            let mut settings = base.settings;
            settings.method = method;
            Work { settings, ..base.clone() }
        }))
    }
}

#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub store: Store,
    pub bookmark: Bookmark,
}

#[component]
pub fn LessonPage(&PageProps { ref store, bookmark }: &PageProps) -> Html {
    let Bookmark { lesson: number, page: index } = bookmark;
    let lesson = &LESSONS[number];
    let page = &lesson.pages[index];
    let runs = use_solved(store, page);
    let script = use_memo(runs.clone(), |runs| runs.as_ref().and_then(page.write).map(Shared::new));
    let reply = use_state(|| None::<Reply>);
    let has_given_up = use_state_eq(|| false);
    let picked = use_state(Vec::<u32>::new);
    let ready = runs.zip((*script).clone());
    let fault = ready
        .as_ref()
        .zip((*reply).as_ref())
        .map(|((runs, script), reply)| script.question.fault(&runs[0].graph, reply));
    let is_right = fault == Some(None);
    let is_revealed = is_right || *has_given_up;
    use_effect_with((ready.is_some(), is_revealed), |_| focus(".lesson [data-start]"));

    let turn = turn_to(store).reform(move |is_forward| neighbour(Some(bookmark), is_forward));
    let clicked = turn.clone();
    let given_up = has_given_up.setter();
    let advance = Callback::from(move |is_forward: bool| {
        if is_forward && !is_revealed { given_up.set(true) } else { clicked.emit(is_forward) }
    });
    use_clicker(PAGE_KEYS, advance.clone());

    let Some((runs, script)) = ready else {
        return html!(<div class="lesson" />);
    };
    let replied = reply.setter();
    let on_reply = Callback::from(move |given| replied.set(Some(given)));
    let on_vertex = picker(&script.question, &picked, &on_reply).filter(|_| !is_revealed);
    let back = if index > 0 { turn.reform(|()| false) } else { turn_to(store).reform(|()| None) };
    let (class, label) = match neighbour(Some(bookmark), true) {
        _ if !is_revealed => ("link", "Just show me"),
        Some(Bookmark { page: 0, .. }) => ("primary", "Next lesson"),
        Some(_) => ("primary", "Continue"),
        None => ("primary", "Finish"),
    };
    let hint = fault.flatten().map(|fault| {
        html! {
            <div class="verdict wrong">
                <b>{ "Try again." }</b>
                { prose(&format!("{fault} {}", script.hint)) }
            </div>
        }
    });
    let position = format!(
        "Lesson {} of {}, page {} of {}",
        number + 1,
        LESSONS.len(),
        index + 1,
        lesson.pages.len()
    );
    let answer = script.question.answer(&runs[0].graph).unwrap_or_default();
    html! {
        <div class={classes!("lesson", is_revealed.then_some("revealed"))}>
            <article>
                <p class="hint">{ position }</p>
                <h2 tabindex="-1" data-start={(!is_revealed).then_some("")}>{ lesson.title }</h2>
                <div class="premise">{ prose(&script.text) }</div>
                <div class="exchange">
                    <div class="prompt">{ prose(&script.prompt) }</div>
                    if is_revealed {
                        <div tabindex="-1" data-start="" data-testid="feedback">
                            <div class="verdict right">
                                <b>{ if is_right { "Right: " } else { "Answer: " } }{ answer }</b>
                            </div>
                            { prose(&script.moral) }
                        </div>
                    } else {
                        <AnswerForm
                            script={script.clone()}
                            graph={runs[0].graph.clone()}
                            picked={(*picked).clone()}
                            on_vertex={on_vertex.clone()}
                            {on_reply}
                        />
                        <div aria-live="polite">{ hint }</div>
                    }
                </div>
                <div class="offers">
                    { button("Back", &back) }
                    { styled_button(class, label, &advance.reform(|()| true)) }
                </div>
            </article>
            <LessonStage
                {store}
                {runs}
                stage={page.stage}
                step={page.steps[usize::from(is_revealed)]}
                {is_revealed}
                focus={script.focus}
                picked={(*picked).clone()}
                {on_vertex}
            />
        </div>
    }
}

/// A page's two runs, once both are ready.
#[hook]
fn use_solved(store: &Store, page: &'static Page) -> Option<[Work; 2]> {
    let unsolved = use_memo((), |()| page.unsolved());
    let work = |side: usize| (*unsolved).as_ref().map(|works| &works[side]);
    let order = |side| work(side).map(|work| store.order_on(&work.graph, Cluster(work.settings)));
    let outcomes = [use_view_job(store, order(0)), use_view_job(store, order(1))];
    let run = |side: usize| {
        let work = work(side)?;
        Some(Work {
            settings: work.settings,
            ..work.with_run(work.settings.method, outcomes[side].output.clone()?)
        })
    };
    Some([run(0)?, run(1)?])
}

/// What choosing a vertex does, for a question that is answered that way.
fn picker(
    question: &Question,
    picked: &UseStateHandle<Vec<u32>>,
    on_reply: &Callback<Reply>,
) -> Option<Callback<u32>> {
    let picked = picked.clone();
    match question {
        Question::Vertex(_) => Some(on_reply.reform(|vertex| Reply::Index(vertex as usize))),
        Question::Side => Some(Callback::from(move |vertex| {
            let others = picked.iter().copied().filter(|&other| other != vertex);
            picked.set(others.chain((!picked.contains(&vertex)).then_some(vertex)).collect());
        })),
        Question::Number(..) | Question::Choice(_) => None,
    }
}
