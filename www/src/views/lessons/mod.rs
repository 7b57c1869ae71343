//! Short lessons that ask before they reveal.

mod answer;
mod course;
mod lesson;
mod page;
mod stage;
#[cfg(test)]
mod tests;

use yew::prelude::*;

pub use self::course::LESSONS;
use self::page::LessonPage;
use super::clicker::{PAGE_KEYS, use_clicker};
use crate::components::styled_button;
use crate::state::{Store, View, ViewProps};

/// A lesson and one of its pages, or else the list.
type Leaf = Option<(usize, usize)>;

#[component]
pub fn Lessons(ViewProps { store }: &ViewProps) -> Html {
    match (store.place.lesson, store.place.page) {
        (Some(lesson), page) => {
            html!(<LessonPage key={format!("{lesson} {page}")} {store} {lesson} {page} />)
        }
        (None, _) => html!(<Course {store} />),
    }
}

#[component]
fn Course(ViewProps { store }: &ViewProps) -> Html {
    use_clicker(PAGE_KEYS, turn_to(store).reform(|is_forward| neighbour(None, is_forward)));
    let card = |(index, lesson): (usize, &lesson::Lesson)| {
        let onclick = turn_to(store).reform(move |_| Some((index, 0)));
        html! {
            <li>
                <button type="button" {onclick}>
                    <b>{ lesson.title }</b>
                    <span>{ lesson.summary }</span>
                </button>
            </li>
        }
    };
    html! {
        <div class="course">
            <h2>{ "Lessons" }</h2>
            <p>
                { "Each takes a few minutes. You predict or act first, and then the algorithm \
                   runs and checks you." }
            </p>
            <p class="hint">
                { "Teaching? " }
                { styled_button("link", "Set an exercise", &store.go(|place, ()| place.view = View::SetExercise)) }
                { " on the graph under Explore, or " }
                { styled_button("link", "mark the answers", &store.go(|place, ()| place.view = View::Marking)) }
                { "." }
            </p>
            <ol>{ for LESSONS.iter().enumerate().map(card) }</ol>
        </div>
    }
}

fn turn_to(store: &Store) -> Callback<Leaf> {
    store.go(|place, leaf: Leaf| {
        (place.lesson, place.page) = leaf.map_or((None, 0), |(lesson, page)| (Some(lesson), page));
    })
}

/// The pages and the list form a ring, so that a clicker always has somewhere to go.
fn neighbour(leaf: Leaf, is_forward: bool) -> Leaf {
    let last_of = |lesson: usize| (lesson, LESSONS[lesson].pages.len() - 1);
    match (leaf, is_forward) {
        (None, true) => Some((0, 0)),
        (None, false) => Some(last_of(LESSONS.len() - 1)),
        (Some((lesson, page)), true) if (lesson, page) != last_of(lesson) => {
            Some((lesson, page + 1))
        }
        (Some((lesson, _)), true) => (lesson + 1 < LESSONS.len()).then_some((lesson + 1, 0)),
        (Some((lesson, 0)), false) => lesson.checked_sub(1).map(last_of),
        (Some((lesson, page)), false) => Some((lesson, page - 1)),
    }
}
