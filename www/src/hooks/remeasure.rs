//! Changes how the work's table is measured. A worker does it, and the file is not needed.

use peelcut_engine::Shared;
use peelcut_engine::jobs::{Remeasure, TableChange};
use yew::Callback;
use yew::platform::spawn_local;

use crate::browser::workers::delegate;
use crate::state::{Action, Notice, Store};

/// A callback that makes a change from its input.
pub fn on_table<T: 'static>(store: &Store, change: fn(T) -> TableChange) -> Callback<T> {
    let store = store.clone();
    Callback::from(move |input| spawn_local(remeasure(store.clone(), change(input))))
}

async fn remeasure(store: Store, change: TableChange) {
    let opening = store.origin.opening;
    store.act(Action::Wait(true));
    // An earlier change may arrive while this one is out. This one is then made again, on top.
    while store.origin.opening == opening
        && let Some(table) = store.work.graph.table().cloned()
    {
        let graph = store.work.graph.clone();
        let result = delegate(Remeasure(table, change.clone())).await;
        if store.work.graph == graph {
            match result {
                Ok(changed) => store.act(Action::Remeasure(Shared::new(changed))),
                Err(cause) => store.notify(Notice::error(format!("Nothing was changed: {cause}."))),
            }
            break;
        }
    }
    store.act(Action::Wait(false));
}
