//! The controls that cut the tree into flat clusters.

use peelcut::Heights;
use peelcut::unstable::picture::FlatCut;
use peelcut_engine::Work;
use yew::prelude::*;

use super::ExploreRoute;
use crate::components::{Icon, icon_button, number_field, select, styled_button, toggle};
use crate::export::Export;
use crate::state::{Action, Store};

/// The fewest clusters that show more than one split.
const FIRST_COUNT: u32 = 3;

pub fn on_cut(store: &Store) -> Callback<Option<FlatCut>> {
    store.with(|state, cut| Action::Replay(Work { cut, ..state.work.clone() }))
}

pub fn cut_toggle(store: &Store) -> Html {
    let cut = store.work.cut;
    let count = (store.work.graph.n() as u32).clamp(1, FIRST_COUNT);
    let toggled = cut.xor(Some(FlatCut::new(count, Heights::Distance)));
    toggle("Cut line", cut.is_some(), &on_cut(store).reform(move |()| toggled))
}

pub fn cut_bar(store: &Store) -> Option<Html> {
    let cut = store.work.cut?;
    let most = store.work.graph.n().max(1) as u32;
    let count = cut.count.min(most);
    let on_count = on_cut(store).reform(move |count| Some(FlatCut { count, ..cut }));
    let on_fewer = on_count.reform(move |()| count - 1);
    let on_more = on_count.reform(move |()| count + 1);
    let on_typed = on_count.reform(move |text: String| text.parse().unwrap_or(count));

    let rules = Heights::ALL.iter().map(|&by| (by.into(), by.name().into(), by.name().into()));
    let on_rule = on_cut(store).reform(move |by| Some(FlatCut { by, ..cut }));
    let on_download = store.run(|store| {
        Export::Clusters.download(store, store.route::<ExploreRoute>().exhibit(&store.work));
    });
    Some(html! {
        <div class="hint cut-bar">
            { icon_button(Icon::ZoomOut, "Fewer clusters", count > 1, &on_fewer) }
            { number_field("Number of clusters", count.to_string(), 1.0..=most.into(), on_typed) }
            { icon_button(Icon::ZoomIn, "More clusters", count < most, &on_more) }
            { select("clusters by", rules, cut.by, &on_rule) }
            <span class="gap" />
            { styled_button("link", "Download", &on_download) }
        </div>
    })
}
