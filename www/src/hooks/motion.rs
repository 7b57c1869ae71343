//! Carries a drawing from where it was to where it now is.

use peelcut::unstable::picture::Drawing;
use peelcut_engine::Shared;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

const MILLISECONDS: f64 = 650.0;

#[derive(Default)]
struct Journey {
    /// What was last on show, on the way or not.
    shown: Option<Shared<Drawing>>,
    goal: Option<Shared<Drawing>>,
    /// Where and when the motion began.
    start: Option<(Shared<Drawing>, f64)>,
    awaits_frame: bool,
}

/// The drawing to show now. A new goal cuts the motion short, and sets off from where it was.
#[hook]
pub fn use_motion(goal: Option<Shared<Drawing>>, may_move: bool) -> Option<Shared<Drawing>> {
    let shared = use_mut_ref(Journey::default);
    let redraw = use_force_update();
    let mut journey = shared.borrow_mut();
    let now = js_sys::Date::now();
    if journey.goal != goal {
        let leads_there =
            |shown: &Shared<Drawing>| goal.as_ref().is_some_and(|goal| goal.can_follow(shown));
        let from = journey
            .shown
            .take()
            .filter(|shown| may_move && leads_there(shown) && !prefers_stillness());
        journey.start = from.map(|from| (from, now));
        journey.goal.clone_from(&goal);
    }
    journey.start.take_if(|(_, since)| !(0.0..MILLISECONDS).contains(&(now - *since)));
    journey.shown = goal.map(|goal| match &journey.start {
        Some((from, since)) => Shared::new(goal.arriving(from, (now - since) / MILLISECONDS)),
        None => goal,
    });
    if journey.start.is_some() && !journey.awaits_frame {
        let shared = shared.clone();
        let on_frame = Closure::once_into_js(move || {
            shared.borrow_mut().awaits_frame = false;
            redraw.force_update();
        });
        let request = web_sys::window()
            .map(|window| window.request_animation_frame(on_frame.unchecked_ref()));
        journey.awaits_frame = request.is_some_and(|request| request.is_ok());
    }
    journey.shown.clone()
}

fn prefers_stillness() -> bool {
    let query = web_sys::window()
        .and_then(|window| window.match_media("(prefers-reduced-motion: reduce)").ok()?);
    query.is_some_and(|query| query.matches())
}
