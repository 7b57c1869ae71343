//! The answer in a sentence, the key to its pictures, and a row in words.

use peelcut::ColumnRole;
use peelcut::flat::{CutBy, FlatCut};
use peelcut::unstable::flat::NO_GROUPS;
use peelcut::unstable::picture::{Ink, class_ink, fitted};
use peelcut_engine::Author;
use yew::prelude::*;

use super::Answer;
use crate::components::{button, slot};
use crate::export::Export;
use crate::hooks::Viewing;
use crate::state::{Action, Store};
use crate::views::ExploreRoute;
use crate::views::explore::cut_bar::on_cut;
use crate::words::{index, name};

/// One line of the key has room for about this many classes, and one about a row for these cells.
const MOST_IN_A_LINE: usize = 12;

pub fn caption(
    store: &Store,
    viewing: &Viewing,
    answer: &Answer,
    on_replay: &Callback<()>,
    more_offers: &[Html],
) -> Html {
    let work = &store.work;
    let on_download = {
        let store = store.clone();
        let table = viewing.table.clone();
        Callback::from(move |()| {
            let exhibit = store.route::<ExploreRoute>().exhibit(&store.work, table.clone());
            Export::Table.download(&store, exhibit);
        })
    };
    let on_finish = store.on(Action::Configure(work.settings));
    let is_ready = answer.finding.is_some();
    let by_gain = work.cut.map(|cut| FlatCut { by: CutBy::Gain, ..cut });
    let on_gain = on_cut(store).reform(move |()| by_gain);
    html! {
        <div class="caption">
            <p data-testid="sentence" aria-live="polite" aria-atomic="true">
                { sentence(store, answer) }
            </p>
            <div class="offers">
                { slot(work.is_cut_short().then(|| button("Run it to the end", &on_finish))) }
                { slot(shaves_off_outliers(answer).then(|| button("Cut by gain", &on_gain))) }
                { slot(is_ready.then(|| button("Replay how it was built", on_replay))) }
                { slot(is_ready.then(|| button("Download with clusters", &on_download))) }
                { for more_offers.iter().cloned() }
            </div>
        </div>
    }
}

/// A linkage keeps SciPy's cut even where the cut by gain would do much better.
fn shaves_off_outliers(answer: &Answer) -> bool {
    let remark = answer.finding.as_ref().and_then(|finding| finding.clusters.remark());
    remark.is_some_and(|remark| remark.other == CutBy::Gain)
}

fn sentence(store: &Store, answer: &Answer) -> String {
    let Some((surveyed, finding)) = answer.surveyed.as_ref().zip(answer.finding.as_ref()) else {
        let is_building = store.work.author == Author::Pending;
        return if is_building { "Building the tree…" } else { "Cutting the tree…" }.into();
    };
    let percent = (100.0 * finding.clusters.explained()).round() as i32;
    let mut text = match finding.clusters.count() {
        _ if surveyed.shows_groups == Some(false) => NO_GROUPS.into(),
        1 => "All the rows are in one cluster.".into(),
        _ if shaves_off_outliers(answer) => "This cut spends clusters on a few outliers.".into(),
        count => format!(
            "{count} clusters explain {percent}% of the scatter, or how much the rows differ."
        ),
    };
    if let Some(table) = &finding.contingency {
        text += " Agreement with the known classes is ";
        text += &index(table.agreement);
        text += " (adjusted Rand index: 1 is perfect, 0 is chance).";
    }
    if store.work.is_cut_short() {
        text += " The search was stopped early.";
    }
    text
}

pub fn swatch(ink: Ink) -> Html {
    html!(<i class="swatch" style={format!("background:var(--{})", ink.swatch().0)} />)
}

/// A cluster's number, as the projection shows it.
pub fn cluster_tag(viewing: &Viewing, cluster: u32) -> Html {
    let style = format!("border-color:var(--{})", viewing.moment.flat_ink(cluster).swatch().0);
    html!(<span class="cluster-tag" {style}>{ cluster }</span>)
}

/// What the marks on a table's pictures mean.
pub fn legend(viewing: &Viewing) -> Html {
    let clusters = viewing.table.clusters.as_deref();
    let is_by_gain = clusters.is_some_and(|found| found.by() == CutBy::Gain && found.count() > 1);
    let has_moved = clusters.is_some_and(|found| !found.moved().is_empty());
    let classes = viewing.work.graph.classes().filter(|all| all.names.len() <= MOST_IN_A_LINE);
    let classes = classes.map(|classes| {
        let entry = |(class, name): (usize, &String)| {
            html!(<li>{ swatch(class_ink(class)) }{ fitted(name, 1.0, 10.0) }</li>)
        };
        html! {
            <>
                <li class="classes">
                    { format!("class strip, from “{}”:", fitted(&classes.column, 1.0, 10.0)) }
                </li>
                { for classes.names.iter().enumerate().map(entry) }
            </>
        }
    });
    html! {
        <ul class="legend table-key">
            if is_by_gain {
                <li>
                    <b>{ "//" }</b>
                    { "a branch cut off as a cluster; all the rest is one more" }
                </li>
            }
            if has_moved {
                <li><i class="swatch ring" />{ "moved to a nearer cluster" }</li>
            }
            { slot(classes) }
        </ul>
    }
}

/// A row's cluster, its class and its first cells, if the vertex is a row of a table.
pub fn row_in_words(viewing: &Viewing, vertex: u32) -> Option<String> {
    let graph = &viewing.work.graph;
    let table = graph.table()?;
    let row = graph.points()?.source(vertex);
    let columns = table.having(ColumnRole::Class).chain(table.having(ColumnRole::Feature));
    let cells = columns.filter(|_| !table.transpose).take(MOST_IN_A_LINE).map(|column| {
        let cell = column.cell(row);
        format!("{} {}", column.name, if cell.is_empty() { "missing" } else { &cell })
    });
    let place = viewing.moment.flat_number(vertex).map(|number| format!("cluster {number}"));
    let facts: Vec<_> = place.into_iter().chain(cells).collect();
    Some(format!("{}: {}", name(graph, vertex), facts.join(" · ")))
}
