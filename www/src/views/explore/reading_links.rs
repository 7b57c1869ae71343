//! The links beside a graph's title that lead to how it was read.

use peelcut::unstable::formats::dominant_feature;
use peelcut_engine::jobs::TableChange;
use yew::prelude::*;

use crate::components::styled_button;
use crate::hooks::on_table;
use crate::state::{Action, ImportStep, Offer, ViewProps};

#[component]
pub fn ReadingLinks(ViewProps { store }: &ViewProps) -> Html {
    let graph = &store.work.graph;
    let is_drowned = use_memo(graph.clone(), |graph| dominant_feature(graph).is_some());
    let is_asking = store.overlay.notice.iter().any(|it| it.offers.contains(&Offer::Standardize));
    let on_standardize = on_table(store, |()| TableChange::Standardize(true));
    let on_review = store.on(Action::Import(ImportStep::Review));
    html! {
        <>
            if *is_drowned && !is_asking {
                { styled_button("link", "Standardise", &on_standardize) }
            }
            if store.origin.source.is_some() || graph.table().is_some() {
                { styled_button("link", "Preview and options", &on_review) }
            }
        </>
    }
}
