//! Short lessons that ask before they reveal.

mod answer;
mod course;
mod cutting;
mod lesson;
mod page;
mod route;
mod stage;
#[cfg(test)]
mod tests;

use yew::prelude::*;

use self::course::LESSONS;
use self::page::LessonPage;
pub use self::route::LessonsRoute;
use self::route::{Bookmark, neighbour};
use super::{MarkingRoute, SettingRoute};
use crate::components::styled_button;
use crate::hooks::{PAGE_KEYS, use_clicker};
use crate::state::{Store, ViewProps};

#[component]
pub fn Lessons(ViewProps { store }: &ViewProps) -> Html {
    match store.route::<LessonsRoute>().bookmark {
        Some(bookmark) => html!(<LessonPage key={format!("{bookmark:?}")} {store} {bookmark} />),
        None => html!(<Course {store} />),
    }
}

#[component]
fn Course(ViewProps { store }: &ViewProps) -> Html {
    use_clicker(PAGE_KEYS, turn_to(store).reform(|is_forward| neighbour(None, is_forward)));
    let card = |(index, lesson): (usize, &lesson::Lesson)| {
        let onclick = turn_to(store).reform(move |_| Some(Bookmark { lesson: index, page: 0 }));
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
                { styled_button("link", "Set an exercise", &store.visit::<SettingRoute>()) }
                { " on the graph under Explore, or " }
                { styled_button("link", "mark the answers", &store.visit::<MarkingRoute>()) }
                { "." }
            </p>
            <ol>{ for LESSONS.iter().enumerate().map(card) }</ol>
        </div>
    }
}

/// Opens a page, or else the list.
fn turn_to(store: &Store) -> Callback<Option<Bookmark>> {
    store.go(|route: &mut LessonsRoute, bookmark| route.bookmark = bookmark)
}
