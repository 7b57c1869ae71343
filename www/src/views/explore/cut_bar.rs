//! The controls that cut the tree into flat clusters.

use peelcut::flat::{CutBy, FlatCut};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use super::ExploreRoute;
use crate::components::{Icon, checkbox, icon_button, number_field, select, styled_button, toggle};
use crate::export::Export;
use crate::hooks::Viewing;
use crate::state::{Action, Store};

/// The fewest clusters that show more than one split.
const FIRST_COUNT: u32 = 3;

/// A cut that needs the weights is shown only on the finished tree, so asking for one goes there.
pub fn on_cut(store: &Store) -> Callback<Option<FlatCut>> {
    store.with(|state, cut: Option<FlatCut>| {
        let step = if cut.is_some_and(|cut| cut.level().is_none()) { END } else { state.work.step };
        Action::Replay(Work { cut, step, ..state.work.clone() })
    })
}

pub fn cut_toggle(store: &Store) -> Html {
    let work = &store.work;
    let first = match work.graph.table() {
        Some(_) => FlatCut::new(FlatCut::SUGGESTED, CutBy::Auto),
        None => FlatCut::new((work.graph.n() as u32).clamp(1, FIRST_COUNT), CutBy::Distance),
    };
    let is_on = is_on_show(work);
    let toggled = (!is_on).then(|| work.cut.unwrap_or(first));
    toggle("Cut line", is_on, &on_cut(store).reform(move |()| toggled))
}

fn is_on_show(work: &Work) -> bool {
    work.cut.is_some_and(|cut| cut.level().is_some() || work.is_over() || work.step == END)
}

/// The number of clusters between its two buttons.
pub fn count_field(store: &Store, cut: FlatCut) -> Html {
    let most = store.work.graph.n().max(1) as u32;
    let count = cut.count.clamp(1, most);
    let on_count = on_cut(store).reform(move |count| Some(FlatCut { count, ..cut }));
    let on_fewer = on_count.reform(move |()| count - 1);
    let on_more = on_count.reform(move |()| count + 1);
    let on_typed = on_count.reform(move |text: String| text.parse().unwrap_or(count));
    html! {
        <>
            { icon_button(Icon::ZoomOut, "Fewer clusters", count > 1, &on_fewer) }
            { number_field("Number of clusters", count.to_string(), 1.0..=most.into(), on_typed) }
            { icon_button(Icon::ZoomIn, "More clusters", count < most, &on_more) }
        </>
    }
}

pub fn cut_bar(store: &Store, viewing: &Viewing) -> Option<Html> {
    let work = &store.work;
    let mut cut = work.cut.filter(|_| is_on_show(work))?;
    if let Some(found) = viewing.table.clusters.as_ref().filter(|_| cut.count == FlatCut::SUGGESTED)
    {
        cut.count = found.count() as u32;
    }

    let rules = CutBy::ALL.iter().map(|&by| (by, by.name().into(), by.name().into()));
    let on_rule = on_cut(store).reform(move |by| Some(FlatCut { by, ..cut }));
    let on_consolidate =
        on_cut(store).reform(move |consolidate| Some(FlatCut { consolidate, ..cut }));
    let exhibit = store.route::<ExploreRoute>().exhibit(work, viewing.table.clone());
    let on_download = {
        let store = store.clone();
        Callback::from(move |()| Export::Clusters.download(&store, exhibit.clone()))
    };
    Some(html! {
        <div class="hint cut-bar">
            { count_field(store, cut) }
            { select("clusters by", rules, cut.by, &on_rule) }
            <span class="gap" />
            if cut.level().is_none() {
                { checkbox("Consolidate", cut.consolidate, &on_consolidate) }
            }
            { styled_button("link", "Download", &on_download) }
        </div>
    })
}
