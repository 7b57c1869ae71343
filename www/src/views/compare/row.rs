//! One method's row of the ranking, and opening its tree from there.

use peelcut::{Method, Settings, Trace};
use peelcut_engine::views::compare::jobs::cut_for_classes;
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use super::results::Results;
use crate::components::styled_button;
use crate::state::{Action, Store};
use crate::views::ExploreRoute;
use crate::words::{index, number};

/// `scored` has the cells of the bar and the score, for a method that has a tree.
pub fn row(store: &Store, results: &Results, method: Method, scored: Html) -> Html {
    let title = results.title(method);
    let has_classes = results.classes.is_some();
    let run = results.trace(method).zip(results.quoted(method, results.objective()));
    html! {
        <tr key={method.name()} data-method={method.name()}>
            if let Some((trace, value)) = run {
                <th scope="row">{ styled_button("link", &title, &open(store, method, trace)) }</th>
                { scored }
                <td class="value">{ number(value) }</td>
                if has_classes { { agreement(results, method) } }
            } else {
                <th scope="row">{ title }</th>
                <td colspan={if has_classes { "4" } else { "3" }} class="words">
                    { results.excuse(method) }
                </td>
            }
        </tr>
    }
}

fn agreement(results: &Results, method: Method) -> Html {
    let value = results.agreement(method);
    let is_highest = results.most_agreeing() == Some(method);
    let class = classes!("agreement", is_highest.then_some("highest"));
    html!(<td {class} data-value={value.map(|value| value.to_string())}>{ value.map(index) }</td>)
}

/// Shows a method's finished tree under Explore, with the clusters that its row was judged by.
fn open(store: &Store, method: Method, trace: &Shared<Trace>) -> Callback<()> {
    let store = store.clone();
    let trace = trace.clone();
    Callback::from(move |()| {
        let mut settings = Settings::new(method);
        settings.objective = store.work.settings.objective;
        settings.seed = store.work.settings.seed;
        store.act(Action::Configure(settings));
        // The run is at hand, so the solver need not make it again.
        if let Some(order) = store.solver_order() {
            store.act(Action::Solved(order, Some(trace.clone())));
        }
        let cut = cut_for_classes(&store.work.graph).or(store.work.cut);
        store.act(Action::Replay(Work { step: END, cut, ..store.work.clone() }));
        store.visit::<ExploreRoute>().emit(());
    })
}
