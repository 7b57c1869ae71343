//! The search for a bad graph, which runs in a worker and leaves its result as the current work.

use peelcut::unstable::picture::circle;
use peelcut::{Graph, Settings};
use peelcut_engine::views::breaking::jobs::{FindWorst, Gap};
use peelcut_engine::{About, Shared, Work};
use yew::prelude::*;

use crate::hooks::use_view_job;
use crate::state::{Action, Store};
use crate::words::objective_name;

pub struct Hunt {
    /// How far the search has come, while it runs.
    pub share: Option<f64>,
    /// The worst graph so far, while it runs.
    pub latest: Option<(Work, Shared<Gap>)>,
    /// Starts the search, or stops it with what it has.
    pub on_toggle: Callback<()>,
}

#[hook]
pub fn use_hunt(store: &Store, settings: Settings, n: u32) -> Hunt {
    let asked = use_state_eq(|| None::<Settings>);
    // Any other choice, or other work, calls the search off.
    let call_off = asked.setter();
    use_effect_with((settings, n, store.work.graph.clone()), move |_| call_off.set(None));

    let outcome = use_view_job(store, asked.map(|settings| store.order(FindWorst { settings, n })));
    let latest = use_memo((*asked, outcome.updates.last().cloned()), |(settings, gap)| {
        settings.zip(gap.clone()).map(|(settings, gap)| (work_for(&gap, settings), gap))
    });

    let last_found = use_mut_ref(|| None::<Shared<Graph>>);
    let finish = {
        let store = store.clone();
        let latest = latest.clone();
        let asked = asked.setter();
        let last_found = last_found.clone();
        Callback::from(move |()| {
            asked.set(None);
            if let Some((work, _)) = &*latest {
                last_found.replace(Some(work.graph.clone()));
                store.act(Action::Load(work.clone(), None));
            }
        })
    };
    let ended = finish.clone();
    use_effect_with(asked.is_some() && !outcome.is_running(), move |&has_ended| {
        if has_ended {
            ended.emit(());
        }
    });
    // The same seed would find the same graph again.
    let mut next = settings;
    next.seed =
        next.seed.wrapping_add((last_found.borrow().as_ref() == Some(&store.work.graph)).into());
    let ask = asked.setter();
    Hunt {
        share: asked.map(|_| outcome.status.fraction),
        latest: (*latest).clone(),
        on_toggle: if asked.is_some() {
            finish
        } else {
            Callback::from(move |()| ask.set(Some(next)))
        },
    }
}

/// On a circle, so that the vertices stand still while the edges change.
fn work_for(gap: &Gap, settings: Settings) -> Work {
    let method = settings.method.title();
    let objective = objective_name(settings.objective);
    let about = About {
        title: format!("A bad graph for {method}"),
        note: format!("The worst that one search found for {objective}."),
        ..About::default()
    };
    Work::new((*gap.graph).clone(), circle(gap.graph.n(), 0.5), about, settings)
}
