//! The choices about a table that is already open, none of which reads its file again.

use peelcut::table::Table;
use peelcut::unstable::formats::{Choice, Preview, table_preview};
use peelcut::{ColumnRole, Metric, ReadOptions};
use peelcut_engine::jobs::TableChange;
use yew::prelude::*;

use crate::components::{checkbox, select};
use crate::hooks::on_table;
use crate::state::Store;

/// How the rows are measured.
#[derive(Clone, Copy)]
pub struct Measure {
    pub metric: Metric,
    pub standardize: bool,
    pub transpose: bool,
}

/// The fields for a [`Measure`]. `on_change` is given each change.
pub fn measure_fields(now: Measure, on_change: &Callback<TableChange>) -> Html {
    let metrics = Metric::ALL.iter().map(|&metric| {
        let (initial, rest) = metric.title().split_at(1);
        (metric, metric.name().into(), initial.to_uppercase() + rest)
    });
    let scaling = if now.transpose { "Standardise each row" } else { "Standardise each column" };
    let on_metric = on_change.reform(TableChange::Metric);
    let on_standardize = on_change.reform(TableChange::Standardize);
    let on_transpose = on_change.reform(TableChange::Transpose);
    html! {
        <>
            { select("Metric", metrics, now.metric, &on_metric) }
            if now.metric.takes_scaling() {
                { checkbox(scaling, now.standardize, &on_standardize) }
            }
            { checkbox("Cluster the columns", now.transpose, &on_transpose) }
        </>
    }
}

impl From<&Table> for Measure {
    fn from(table: &Table) -> Self {
        Self { metric: table.metric, standardize: table.standardize, transpose: table.transpose }
    }
}

/// Gives a column its role in the open table, and hands any other choice to `otherwise`.
pub fn on_role(store: &Store, otherwise: Callback<Choice>) -> Callback<Choice> {
    let on_change = on_table(store, |(name, role)| TableChange::Role(name, role));
    Callback::from(move |choice| match choice {
        Choice::Label(name) => on_change.emit((name, ColumnRole::Label)),
        Choice::Feature(name) => on_change.emit((name, ColumnRole::Feature)),
        Choice::Class(name) => on_change.emit((name, ColumnRole::Class)),
        Choice::Ignore(name) => on_change.emit((name, ColumnRole::Ignored)),
        other => otherwise.emit(other),
    })
}

impl From<&ReadOptions> for Measure {
    fn from(options: &ReadOptions) -> Self {
        let ReadOptions { metric, standardize, transpose, .. } = *options;
        Self { metric, standardize, transpose }
    }
}

/// Makes a change in the options instead, for a table that its file has yet to give.
#[expect(clippy::needless_pass_by_value, reason = "it is a callback's input")]
pub fn say(options: &mut ReadOptions, change: TableChange) {
    match change {
        TableChange::Metric(metric) => options.metric = metric,
        TableChange::Standardize(is_on) => options.standardize = is_on,
        TableChange::Transpose(is_on) => options.transpose = is_on,
        TableChange::Role(..) => {}
    }
}

/// The start of the file if that is known, or else of the table, with the roles as they are now.
pub fn with_roles(of_file: Option<&Preview>, table: &Table) -> Preview {
    let Some(mut preview) = of_file.cloned() else { return table_preview(table) };
    let shown = preview.layout.iter_mut().flat_map(|layout| &mut layout.columns);
    for (shown, column) in shown.zip(table.columns()) {
        shown.role = column.role;
    }
    preview
}
