//! Which actions make a piece, change one, or leave one alone.

use peelcut::steps::Reason;
use peelcut::{Objective, Trace};
use peelcut_engine::{Author, END, Shared};

use crate::state::tests::{five, solve};
use crate::state::{Action, Checkout, Edit, Offer, State};

fn key(state: &State) -> Option<u32> {
    state.origin.checkout.map(|checkout| checkout.key)
}

/// Takes over at the step on show, and peels off a vertex.
fn peel(state: &mut State, vertex: u32) {
    let mut plan = state.work.plan_so_far();
    let open = state.work.trace.clusters(state.work.cursor());
    let at = state.work.trace.position(vertex);
    let span = open.iter().find(|cluster| cluster.span.holds(at)).unwrap().span;
    let members = plan.members(span).to_vec();
    plan.split(span, |index| members[index] == vertex, Reason::Manual).unwrap();
    let trace = Trace::new(&state.work.graph, plan).unwrap();
    state.apply(Action::Adopt(Shared::new(trace), END));
}

fn own_tree() -> State {
    let mut state = five();
    (0..4).for_each(|vertex| peel(&mut state, vertex));
    state
}

#[test]
fn looking_and_nudging_one_vertex_make_no_piece() {
    let mut state = five();
    state.apply(Action::Step(2));
    for edit in [Edit::Move(0, [0.1, 0.1]), Edit::Tidy, Edit::Move(0, [0.2, 0.1])] {
        state.apply(Action::Edit(edit));
    }
    assert_eq!(state.origin.checkout, None);
    state.apply(Action::Edit(Edit::Move(1, [0.3, 0.3])));
    assert!(state.origin.checkout.is_some());
}

#[test]
fn each_piece_has_its_own_checkout_which_counts_only_the_users_changes() {
    let mut state = five();
    state.apply(Action::Edit(Edit::RemoveVertex(4)));
    let first = state.origin.checkout.unwrap();
    let opening = state.origin.opening;
    solve(&mut state);
    state.apply(Action::Step(2));
    let left = state.work.clone();
    state.apply(Action::Load(five().work, None));
    state.apply(Action::Edit(Edit::AddVertex(None)));
    assert_ne!(key(&state).unwrap(), first.key);
    let snapshot = state.history.left_at(opening).unwrap();
    assert_eq!((&snapshot.work, snapshot.origin.checkout), (&left, Some(first)));
    state.apply(Action::Undo);
    state.apply(Action::Undo);
    assert_eq!((state.origin.checkout, state.origin.opening), (Some(first), opening));
}

#[test]
fn undoing_an_edit_is_a_change_to_the_piece() {
    let mut state = State::new(five().work, Some(Checkout { key: 3, count: 0 }), 7);
    state.apply(Action::Edit(Edit::AddVertex(None)));
    let edited = state.origin.checkout.unwrap();
    state.apply(Action::Undo);
    assert!(
        state
            .origin
            .checkout
            .is_some_and(|checkout| checkout.key == 3 && checkout.count > edited.count)
    );
}

#[test]
fn further_splits_stay_in_the_piece_and_a_second_take_over_leaves_it() {
    let mut state = five();
    peel(&mut state, 0);
    let first = key(&state);
    peel(&mut state, 1);
    assert_eq!(key(&state), first);

    // The same position is cut for the same reason, but another vertex is peeled.
    let mut state = five();
    peel(&mut state, 0);
    state.apply(Action::Step(0));
    peel(&mut state, 1);
    assert!(key(&state).is_some() && key(&state) != first);
}

#[test]
fn undo_leaves_a_finished_tree_in_its_piece() {
    let mut state = own_tree();
    let finished = state.origin.checkout;
    for _ in 0..2 {
        state.apply(Action::Undo);
        assert_eq!(state.origin.checkout, None);
    }
    state.apply(Action::Redo);
    state.apply(Action::Redo);
    assert_eq!(state.origin.checkout, finished);
}

#[test]
fn a_new_run_leaves_the_users_tree_in_its_checkout_and_says_so() {
    let mut state = own_tree();
    let mut settings = state.work.settings;
    settings.objective = Objective::CostH;
    state.apply(Action::Configure(settings));
    let own = state.work.clone();
    let checkout = state.origin.checkout;
    assert_eq!(own.author, Author::User);
    for seed in [2, 3] {
        settings.seed = seed;
        state.apply(Action::Configure(settings));
    }
    assert_eq!(state.work.author, Author::Pending);
    assert_ne!(key(&state).unwrap(), checkout.unwrap().key);
    assert_eq!(state.overlay.notice.as_ref().unwrap().offers, [Offer::Undo]);
    state.apply(Action::Undo);
    assert_eq!((&state.work, state.origin.checkout), (&own, checkout));
}
