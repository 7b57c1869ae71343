//! The panel beside a table's pictures: its clusters, what they are like, and the known classes.

use peelcut::Objective;
use peelcut::flat::Contingency;
use peelcut::unstable::picture::class_ink;
use peelcut_engine::views::explore::jobs::Finding;
use yew::prelude::*;

use super::words::{cluster_tag, swatch};
use super::{Answer, choosing};
use crate::components::slot;
use crate::hooks::Viewing;
use crate::state::Store;
use crate::words::{number, objective_name};

/// Nobody reads a longer list, and the exports have them all.
const MOST_LISTED: usize = 40;
/// A larger table of classes against clusters says less than the strips do.
const MOST_TABULATED: usize = 20;

pub fn findings(store: &Store, viewing: &Viewing, answer: &Answer) -> Html {
    let parts = store.work.cut.zip(answer.surveyed.as_ref());
    let Some((cut, surveyed)) = parts else {
        return html!(<div class="findings" />);
    };
    let finding = answer.finding.as_deref();
    let shown = finding.map_or(0, |finding| finding.clusters.count());
    let classes = finding.and_then(|finding| finding.contingency.as_ref());
    html! {
        <div class="findings">
            { choosing::count(store, cut, surveyed, shown) }
            <div class="found" tabindex="0" role="region" aria-label="What the clusters are like">
                { slot(finding.map(|finding| clusters(viewing, finding))) }
                { slot(classes.and_then(|classes| against_classes(viewing, classes))) }
            </div>
            { slot(finding.map(|finding| choosing::options(store, cut, &finding.clusters))) }
            { scores(store) }
        </div>
    }
}

fn clusters(viewing: &Viewing, finding: &Finding) -> Html {
    let sizes = finding.clusters.sizes();
    let entry = |(cluster, (&size, description)): (u32, (&usize, &String))| {
        let rows = if size == 1 { "1 row".into() } else { format!("{} rows", number(size as f64)) };
        let description = (sizes.len() > 1).then(|| format!(": {description}"));
        html! {
            <li>{ cluster_tag(viewing, cluster) }<span><b>{ rows }</b>{ description }</span></li>
        }
    };
    let entries = (1..).zip(sizes.iter().zip(&finding.descriptions)).take(MOST_LISTED).map(entry);
    let more = sizes.len().saturating_sub(MOST_LISTED);
    html! {
        <ol class="clusters" aria-label="Clusters">
            { for entries }
            if more > 0 { <li class="hint">{ format!("and {} more", number(more as f64)) }</li> }
        </ol>
    }
}

fn against_classes(viewing: &Viewing, table: &Contingency) -> Option<Html> {
    let count = table.counts.first()?.len();
    let heading = |cluster| html!(<th scope="col">{ cluster_tag(viewing, cluster) }</th>);
    let row = |(class, (name, counts)): (usize, (&String, &Vec<u32>))| {
        let most = counts.iter().max();
        let cell = |count: &u32| {
            let class =
                classes!((*count == 0).then_some("none"), (Some(count) == most).then_some("most"));
            html!(<td {class}>{ number((*count).into()) }</td>)
        };
        html! {
            <tr>
                <th scope="row" title={name.clone()}>{ swatch(class_ink(class)) }{ name }</th>
                { for counts.iter().map(cell) }
            </tr>
        }
    };
    (count.max(table.classes.len()) <= MOST_TABULATED).then(|| {
        html! {
            <table class="contingency" aria-label="Classes against clusters">
                <thead>
                    <tr><th scope="col">{ "Class" }</th>{ for (1..=count as u32).map(heading) }</tr>
                </thead>
                <tbody>{ for table.classes.iter().zip(&table.counts).enumerate().map(row) }</tbody>
            </table>
        }
    })
}

/// The counters in one line. The other half of the panel has them in full.
fn scores(store: &Store) -> Html {
    let score = |&objective: &Objective| {
        let value = objective.of(store.work.trace.score());
        html! {
            <span>
                { objective_name(objective) }
                { " " }
                <span data-testid={objective.name()} data-value={value.to_string()}>
                    { number(value) }
                </span>
            </span>
        }
    };
    html!(<p class="hint brief-scores">{ for Objective::ALL.iter().map(score) }</p>)
}
