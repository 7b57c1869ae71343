//! Choosing the number of clusters, and the folded choices of how they are cut.

use peelcut::Heights;
use peelcut::flat::{Clusters, CutBy, FlatCut};
use peelcut::unstable::picture::{Point, SurveyChart, figure};
use peelcut_engine::Shared;
use peelcut_engine::views::explore::jobs::Surveyed;
use yew::prelude::*;

use crate::components::{Figure, checkbox, number_field, select, slot, styled_button};
use crate::state::Store;
use crate::views::explore::cut_bar::{count_field, on_cut};

const RULES: [(CutBy, &str); 5] = [
    (CutBy::Auto, "distance, or gain if much better"),
    (CutBy::Gain, "gain"),
    (CutBy::Distance, "distance"),
    (CutBy::Size, "size"),
    (CutBy::Depth, "depth"),
];

/// The number of clusters, over the chart that helps to choose it.
pub fn count(store: &Store, cut: FlatCut, surveyed: &Shared<Surveyed>, shown: usize) -> Html {
    let count = if cut.count == FlatCut::SUGGESTED { shown as u32 } else { cut.count };
    let on_count = on_cut(store).reform(move |count| Some(FlatCut { count, ..cut }));

    // The best of several meaningless cuts is no suggestion.
    let best = surveyed.survey.suggested().clusters.count();
    let suggestion = (surveyed.shows_groups != Some(false)).then(|| {
        if best == count as usize {
            html!(<span class="hint">{ "as suggested" }</span>)
        } else {
            let on_suggested = on_count.reform(|()| FlatCut::SUGGESTED);
            styled_button("link", &format!("Try {best}"), &on_suggested)
        }
    });

    let draw = {
        let surveyed = surveyed.clone();
        move |size| SurveyChart::new(&surveyed.survey, size).scene(shown)
    };
    let on_press = {
        let surveyed = surveyed.clone();
        on_count.reform(move |[size, at]: [Point; 2]| {
            SurveyChart::new(&surveyed.survey, size).count_at(at[0])
        })
    };
    let label = format!(
        "The silhouette and the share explained by each cut. The silhouette is highest for {best}."
    );
    html! {
        <>
            <div class="cut-bar">
                { count_field(store, FlatCut { count, ..cut }) }
                <span>{ if count == 1 { "cluster" } else { "clusters" } }</span>
                <span class="gap" />
                { slot(suggestion) }
            </div>
            <Figure class="survey" {label} {draw} on_press={Some(on_press)} />
            <p class="hint survey-key">{ "The taller the bar, the more distinct the clusters." }</p>
        </>
    }
}

/// What a newcomer does not need yet.
pub fn options(store: &Store, cut: FlatCut, clusters: &Clusters) -> Html {
    let rules = RULES.iter().map(|&(by, title)| (by, by.name().into(), title.into()));
    let on_rule = on_cut(store).reform(move |by| Some(FlatCut { by, ..cut }));
    let on_consolidate =
        on_cut(store).reform(move |consolidate| Some(FlatCut { consolidate, ..cut }));
    let moved = match clusters.moved().len() {
        _ if !cut.consolidate => String::new(),
        1 => ", with 1 row moved".into(),
        count => format!(", with {} rows moved", figure(count as f64, 6)),
    };
    let meaning = if clusters.by() == CutBy::Gain {
        "A cut by gain takes out the branches that make the tightest clusters, and leaves \
         outliers with the rest."
    } else {
        "This is one straight cut across the tree, whose line you can drag. A cut by gain takes \
         out the branches that make the tightest clusters instead."
    };
    let remark = clusters.remark().map(|remark| remark.to_string());
    html! {
        <details class="cut-options">
            <summary>{ format!("Cut by {}{moved}", clusters.by()) }</summary>
            <p class="hint">{ remark.as_deref().unwrap_or(meaning) }</p>
            { select("Cut by", rules, cut.by, &on_rule) }
            { height_field(store, cut) }
            { checkbox("Move each row to the nearest mean", cut.consolidate, &on_consolidate) }
        </details>
    }
}

/// A typed height becomes the number of clusters that it gives.
fn height_field(store: &Store, cut: FlatCut) -> Html {
    let trace = store.work.trace.clone();
    let on_height = on_cut(store).reform(move |text: String| {
        let count = text.parse().map(|height| trace.count_at(height, Heights::Distance) as u32);
        Some(count.map_or(cut, |count| FlatCut { count, by: CutBy::Distance, ..cut }))
    });
    html! {
        <div class="field">
            <span>{ "Or at the distance" }</span>
            { number_field("Distance to cut at", String::new(), 0.0..=1e100, on_height) }
        </div>
    }
}
