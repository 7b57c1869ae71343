//! How a file was read, and the ways to read it otherwise.

mod rows;
mod table;

use peelcut::unstable::formats::{Choice, table_account, table_notes, table_summary};
use peelcut::{Duplicates, Format, ReadOptions, Reading};
use peelcut_engine::jobs::TableChange;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::components::{button, checkbox, select, slot, styled_button};
use crate::hooks::on_table;
use crate::state::{Action, Store, ViewProps};
use rows::rows;
use table::{Measure, measure_fields, on_role, say, with_roles};

const SAMPLE_SIZES: [u32; 5] = [100, 300, 1000, 3000, 10_000];
const ALIKE: &str = "An edge means that its ends are alike, and a pair with no edge is the most \
                     different of all.";
const DIFFERENT: &str = "An edge means that its ends are different, and a pair with no edge counts \
                         as identical.";

/// The first rows, for the question which of two readings is meant.
#[component]
pub fn FirstRows(ViewProps { store }: &ViewProps) -> Html {
    let reading = store.import.as_ref().and_then(|import| import.reading.as_deref());
    slot(reading.map(|reading| rows(&reading.preview, None, false)))
}

/// The reading on show. An open table is changed as it stands, and anything else is read again.
#[component]
pub fn ReadingOptions(ViewProps { store }: &ViewProps) -> Html {
    let import = store.import.as_ref();
    let reading = import.and_then(|import| import.reading.as_deref());
    let is_of_work = import.is_none() || store.import == store.origin.source;
    let table = store.work.graph.table().filter(|_| is_of_work);
    let error = store.overlay.notice.as_ref().filter(|notice| notice.is_error);

    // A refusal's rows are those of the options in force, and so are the ones to change.
    let refused = error.and_then(|error| error.preview.as_deref());
    let of_file = refused.or(reading.map(|reading| &reading.preview));
    let preview = table.map_or_else(|| of_file.cloned(), |table| Some(with_roles(of_file, table)));
    let preview = preview.filter(|preview| !preview.rows.is_empty());
    let kind = preview.as_ref().and_then(|preview| Some(preview.layout.as_ref()?.kind));

    let on_choice = store.reread(|options, choice: Choice| choice.apply(options));
    let on_choice = if table.is_some() { on_role(store, on_choice) } else { on_choice };
    let has_file = import.is_some();
    let sheets = reading.map(|reading| &reading.sheets).or(refused.map(|preview| &preview.sheets));
    let fields = match (table, import) {
        (Some(table), _) => features(store, table.into(), &on_table(store, |change| change)),
        (None, Some(import)) if kind == Some(Format::Features) => {
            features(store, (&import.options).into(), &store.reread(say))
        }
        (None, Some(import)) => pairs(store, &import.options),
        (None, None) => Html::default(),
    };

    // The rows come first, so that they stay under the pointer as the rest changes.
    html! {
        <>
            if kind.is_some() && has_file {
                <p class="hint">
                    { "The first rows. Press a row’s number to make it the header, and again to \
                       have none." }
                </p>
            }
            { slot(preview.map(|preview| rows(&preview, Some(&on_choice), has_file))) }
            if let Some(error) = error {
                <p class="notice error" role="alert">{ &error.text }</p>
            } else {
                { account(store, reading) }
            }
            { slot(import.map(|import| file_fields(store, &import.options, sheets))) }
            { fields }
            { foot(store) }
        </>
    }
}

fn file_fields(store: &Store, options: &ReadOptions, sheets: Option<&Vec<String>>) -> Html {
    let format = |&format: &Format| (Some(format), format.name().into(), format.title().into());
    let formats = after_default("auto", "Decide from the content", Format::ALL.iter().map(format));
    let on_format = store.reread(|options, format: Option<Format>| match format {
        Some(format) => Choice::Format(format).apply(options),
        None => options.format = None,
    });

    // What was said of one sheet's header and columns is not true of another's.
    let on_sheet = store.reread(|options, sheet| {
        *options = guessed(options);
        options.sheet = sheet;
    });
    let sheets = sheets.filter(|sheets| sheets.len() > 1);
    html! {
        <div class="fields">
            { select("Format", formats, options.format, &on_format) }
            { slot(sheets.map(|all| named("Sheet", all, options.sheet.as_ref(), &on_sheet))) }
        </div>
    }
}

fn foot(store: &Store) -> Html {
    let has_choices = store.import.iter().any(|import| import.options != guessed(&import.options));
    let on_forget = store.reread(|options, ()| *options = guessed(options));
    html! {
        <div class="bar foot">
            <div class="fields">
                if store.can_undo_reading() { { button("Undo", &store.on(Action::Undo)) } }
                if has_choices { { button("Forget my choices", &on_forget) } }
            </div>
            { styled_button("primary", "Done", &store.on(Action::Open(None))) }
        </div>
    }
}

/// The options that leave everything about the same file to be guessed.
fn guessed(options: &ReadOptions) -> ReadOptions {
    let mut guessed = ReadOptions::default();
    guessed.file_name.clone_from(&options.file_name);
    guessed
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
            { missing_weight(store, options) }
        </div>
    }
}

/// For a list of near pairs, in which a pair that is left out is far and not identical.
fn missing_weight(store: &Store, options: &ReadOptions) -> Html {
    let on_weight = store.reread(|options, weight| options.missing = weight);
    let onchange = on_weight.reform(|event: Event| {
        let weight = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        (!weight.is_nan()).then_some(weight)
    });
    let value = options.missing.map(|weight| weight.to_string()).unwrap_or_default();
    html! {
        <label class="field">
            <span>{ "Weight of a missing pair" }</span>
            <input type="number" step="any" placeholder="0" {value} {onchange} />
        </label>
    }
}

/// How the work is read now, which may no longer be how its file was.
fn account(store: &Store, reading: Option<&Reading>) -> Html {
    let graph = &store.work.graph;
    let source = store.import.as_ref().filter(|_| store.import == store.origin.source);
    let is_alike = graph.similarities().is_some();
    let is_turned = |reading: &Reading| {
        source.is_some()
            && store.work.about.is_open_to_meaning
            && is_alike != reading.similarity_max.is_some()
    };
    let is_remeasured = source.is_some_and(|source| source.is_remeasured);

    let (summary, layout, notes) = match (reading, graph.table()) {
        (Some(reading), _) if is_turned(reading) => {
            let meaning = if is_alike { ALIKE } else { DIFFERENT };
            (reading.summary.clone(), reading.preview.account.clone(), vec![meaning.into()])
        }
        (Some(reading), _) if !is_remeasured => {
            (reading.summary.clone(), reading.preview.account.clone(), reading.notes.clone())
        }
        (_, Some(table)) if is_remeasured || store.import.is_none() => {
            (table_summary(graph).unwrap_or_default(), table_account(table), table_notes(graph))
        }
        _ => return Html::default(),
    };
    html! {
        <>
            <p>{ "Read as: " }<b>{ summary }</b>{ ". " }{ layout }</p>
            <ul>{ for notes.iter().map(|note| html!(<li>{note}</li>)) }</ul>
        </>
    }
}

fn features(store: &Store, now: Measure, on_change: &Callback<TableChange>) -> Html {
    let size = |rows: u32| (Some(rows), rows.to_string(), format!("{rows} at random"));
    let sizes = after_default("all", "All", SAMPLE_SIZES.into_iter().map(size));
    let on_size = store.reread(|options, rows| options.sample = rows);
    let sample = store.import.as_ref().map(|import| import.options.sample);
    html! {
        <div class="fields">
            { measure_fields(now, on_change) }
            { slot(sample.map(|sample| select("Rows", sizes, sample, &on_size))) }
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
