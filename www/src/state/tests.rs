//! The reducer, driven as the page drives it.

use peelcut::{Method, Settings, cluster};
use peelcut_engine::examples::{Example, Shape};
use peelcut_engine::{Author, END, Shared};

use super::{Action, Edit, State};

pub(super) fn solve(state: &mut State) {
    let trace = cluster(&state.work.graph, &state.work.settings).unwrap();
    state.apply(Action::Solved(state.solver_order().unwrap(), Some(Shared::new(trace))));
}

pub(super) fn five() -> State {
    let mut state =
        State::new(Example::named("five").unwrap().work(Shape::default()).unwrap(), None, 7);
    solve(&mut state);
    state
}

#[test]
fn a_drag_is_one_undo_entry() {
    let mut state = five();
    let before = state.work.clone();
    for x in [0.1, 0.2, 0.3] {
        state.apply(Action::Edit(Edit::Move(0, [x, 0.5])));
    }
    state.apply(Action::Settle);
    let after = state.work.clone();
    state.apply(Action::Undo);
    assert_eq!(state.work, before);
    assert!(!state.history.can_undo());
    state.apply(Action::Redo);
    assert_eq!(state.work, after);
}

#[test]
fn a_late_answer_is_dropped() {
    let mut state = five();
    state.apply(Action::Configure(Settings::new(Method::Random)));
    let old_order = state.solver_order().unwrap();
    let old_trace = state.work.trace.clone();
    state.apply(Action::Edit(Edit::AddVertex(None)));
    state.apply(Action::Solved(old_order, Some(old_trace)));
    assert_eq!((state.work.author, state.work.trace.n()), (Author::Pending, 6));
}

#[test]
fn a_bad_edit_says_why_and_changes_nothing() {
    let weigh = |text: &str| Edit::WeighAsTyped(0, 1, text.into());
    for (edit, cause) in [
        (weigh("-2"), "“A” and “B” is -2"),
        (weigh("NaN"), "is NaN"),
        (weigh("inf"), "is inf"),
        (weigh("heavy"), "not a number"),
        (weigh("1,500"), "not a number"),
        (Edit::Rename(0, "B".into()), "already named"),
        (Edit::Rename(0, " ".into()), "cannot be blank"),
    ] {
        let mut state = five();
        let before = state.work.clone();
        state.apply(Action::Edit(edit));
        assert_eq!(state.work, before);
        assert!(
            state.overlay.notice.as_ref().unwrap().text.contains(cause),
            "{:?}",
            state.overlay.notice
        );
    }
}

#[test]
fn renaming_keeps_the_run_and_reweighing_repeats_it() {
    let mut state = five();
    state.apply(Action::Edit(Edit::Rename(0, "Aachen".into())));
    assert_eq!(state.work.author, Author::Method);
    state.apply(Action::Edit(Edit::WeighAsTyped(0, 1, "2,5".into())));
    assert_eq!(state.work.author, Author::Pending);
    assert_eq!(state.work.graph.edges()[0].weight.to_string(), "2.5");
}

#[test]
fn the_last_step_stays_the_last_as_the_graph_grows() {
    let mut state = five();
    state.apply(Action::Step(END));
    state.apply(Action::Edit(Edit::AddVertex(None)));
    solve(&mut state);
    assert_eq!(state.work.cursor(), 5);
}
