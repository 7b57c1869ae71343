//! How a file was read, and the ways to read it otherwise.

mod rows;

use peelcut::unstable::formats::Choice;
use peelcut::{Duplicates, Format, Metric, ReadOptions, Reading};
use yew::prelude::*;

use crate::components::{button, checkbox, select, slot, styled_button};
use crate::state::{Action, Store, ViewProps};
use rows::rows;

/// The first rows, for the question which of two readings is meant.
#[component]
pub fn FirstRows(ViewProps { store }: &ViewProps) -> Html {
    let reading = store.import.as_ref().and_then(|import| import.reading.as_deref());
    slot(reading.map(|reading| rows(&reading.preview, None)))
}

#[component]
pub fn ReadingOptions(ViewProps { store }: &ViewProps) -> Html {
    let Some(import) = &store.import else { return Html::default() };
    let options = &import.options;
    let reading = import.reading.as_deref();
    let formats = Format::ALL
        .iter()
        .map(|&format| (Some(format), format.name().into(), format.title().into()));
    let error = store.overlay.notice.as_ref().filter(|notice| notice.is_error);
    // A refusal's rows are those of the options in force, and so are the ones to change.
    let refused = error.and_then(|error| error.preview.as_deref());
    let preview = refused.or(reading.map(|reading| &reading.preview));
    let kind = preview.and_then(|preview| Some(preview.layout.as_ref()?.kind));
    let sheets = reading.map(|reading| &reading.sheets).or(refused.map(|preview| &preview.sheets));
    let on_choice = store.reread(|options, choice: Choice| choice.apply(options));
    let mut guessed = ReadOptions::default();
    guessed.file_name.clone_from(&options.file_name);
    let is_guessed = *options == guessed;
    let on_format = store.reread(|options, format: Option<Format>| match format {
        Some(format) => Choice::Format(format).apply(options),
        None => options.format = None,
    });
    let on_forget = store.reread(move |options, ()| options.clone_from(&guessed));
    let on_sheet = store.reread(|options, sheet| options.sheet = sheet);
    let sheet_select = sheets
        .filter(|sheets| sheets.len() > 1)
        .map(|sheets| named("Sheet", sheets, options.sheet.as_ref(), &on_sheet));
    let formats = after_default("auto", "Decide from the content", formats);
    let shown_rows = preview.filter(|preview| !preview.rows.is_empty());
    let is_table = kind == Some(Format::Features);
    // The rows come first, so that they stay under the pointer as the rest changes.
    html! {
        <>
            if kind.is_some() {
                <p class="hint">
                    { "The first rows. Press a row’s number to make it the header, and again to \
                           have none." }
                </p>
            }
            { slot(shown_rows.map(|preview| rows(preview, Some(&on_choice)))) }
            if let Some(error) = error {
                <p class="notice error" role="alert">{ &error.text }</p>
            }
            { slot(reading.filter(|_| error.is_none()).map(account)) }
            <div class="fields">
                { select("Format", formats, options.format, &on_format) }
                { slot(sheet_select) }
            </div>
            { if is_table { features(store, options) } else { pairs(store, options) } }
            <div class="bar foot">
                <div class="fields">
                    if store.can_undo_reading() { { button("Undo", &store.on(Action::Undo)) } }
                    if !is_guessed { { button("Forget my choices", &on_forget) } }
                </div>
                { styled_button("primary", "Done", &store.on(Action::Open(None))) }
            </div>
        </>
    }
}

fn pairs(store: &Store, options: &ReadOptions) -> Html {
    let rules = Duplicates::ALL
        .iter()
        .map(|&rule| (Some(rule), rule.name().into(), format!("Use the {}", rule.name())));
    let rules = after_default("agree", "Must agree", rules);
    let on_rule = store.reread(|options, rule| options.duplicates = rule);
    let on_similarity = store.reread(|options, is_on| options.similarity = is_on);
    let conversion = "The numbers are similarities. Subtract each from the largest, so that \
                      heavier = more different.";
    html! {
        <div class="fields">
            { select("Repeated pairs", rules, options.duplicates, &on_rule) }
            { checkbox(conversion, options.similarity, &on_similarity) }
        </div>
    }
}

fn account(reading: &Reading) -> Html {
    html! {
        <>
            <p>{ "Read as: " }<b>{ &reading.summary }</b>{ ". " }{ &reading.preview.account }</p>
            <ul>{ for reading.notes.iter().map(|note| html!(<li>{note}</li>)) }</ul>
        </>
    }
}

fn features(store: &Store, options: &ReadOptions) -> Html {
    let metrics = Metric::ALL.iter().map(|&metric| {
        (
            metric,
            metric.name().into(),
            metric.name()[..1].to_ascii_uppercase() + &metric.name()[1..],
        )
    });
    let sizes = [100, 300, 1000, 3000]
        .map(|rows: u32| (Some(rows), rows.to_string(), format!("{rows} at random")));
    let sizes = after_default("all", "All", sizes.into_iter());
    let on_metric = store.reread(|options, metric| options.metric = metric);
    let on_size = store.reread(|options, rows| options.sample = rows);
    let on_standardize = store.reread(|options, is_on| options.standardize = is_on);
    html! {
        <div class="fields">
            { select("Metric", metrics, options.metric, &on_metric) }
            { select("Rows", sizes, options.sample, &on_size) }
            { checkbox("Standardise each column", options.standardize, &on_standardize) }
        </div>
    }
}

/// A select's options, after one that stands for no choice.
fn after_default<T>(
    value: &str,
    label: &str,
    options: impl Iterator<Item = (Option<T>, String, String)>,
) -> impl Iterator<Item = (Option<T>, String, String)> {
    [(None, value.into(), label.into())].into_iter().chain(options)
}

/// One of some names, or the reader's own choice.
fn named(
    label: &'static str,
    names: &[String],
    current: Option<&String>,
    on_pick: &Callback<Option<String>>,
) -> Html {
    let options =
        names.iter().enumerate().map(|(index, name)| (Some(index), name.clone(), name.clone()));
    let chosen = names.iter().position(|name| Some(name) == current);
    let kept = names.to_vec();
    let on_pick = on_pick.reform(move |index: Option<usize>| kept.get(index?).cloned());
    select(label, after_default("", "Automatic", options), chosen, &on_pick)
}
