//! Which columns of a feature table are its features, its names and its known classes.

use itertools::Itertools;

use super::columns::Columns;
use super::evidence;
use super::profile::{Items, Profile};
use super::score::{CLOSE, best};
use crate::formats::ColumnRole::{self, Class, Feature, Ignored, Label, LeftOut};
use crate::formats::draft::GraphDraft;
use crate::formats::wording::{listed, quoted};
use crate::formats::{Choice, Metric};

/// How many readings are kept as evidence, since a table may have thousands of columns.
const MOST_RECORDED: usize = 30;

/// The role of each column. What the user said stands, and the rest goes by the evidence.
pub fn assign(
    items: &Items,
    columns: &Columns,
    metric: Metric,
    draft: &mut GraphDraft,
) -> Vec<ColumnRole> {
    let profiles = (0..items.width).map(|index| Profile::new(items, index)).collect_vec();
    let stated = |column: &Profile| match columns.role(column.index) {
        Some(Ignored) if !column.holds_numbers() => LeftOut,
        role => role.unwrap_or(LeftOut),
    };
    let mut roles = profiles.iter().map(stated).collect_vec();
    let mut open = profiles.iter().filter(|column| columns.is_free(column.index)).collect_vec();

    // The class comes first, since it may look like a feature or like names.
    let classes = open.iter().map(|column| (column.index, evidence::class(column)));
    let class = best(classes).filter(|_| !roles.contains(&Class));
    if let Some(class) = class {
        roles[class] = Class;
        let reading = format!("{} as the class", quoted(&columns.names[class]));
        evidence::class(&profiles[class]).record(reading, draft);
        open.retain(|column| column.index != class);
    }

    let names_rows =
        |column: &&Profile| column.index > 0 && evidence::names(column, false).total() > 0;
    let lacks_names = !roles.contains(&Label) && !open.iter().any(names_rows);
    for column in &open {
        let score = evidence::feature(column, lacks_names);
        let points = score.total();
        if column.holds_numbers() && points <= CLOSE && draft.evidence.len() < MOST_RECORDED {
            score.record(format!("{} as a feature", quoted(&columns.names[column.index])), draft);
        }
        if points > 0 {
            roles[column.index] = Feature;
        }
        if column.holds_numbers() && points.abs() <= CLOSE {
            offer_other_role(&columns.names[column.index], points > 0, draft);
        }
    }
    open.retain(|column| roles[column.index] != Feature);

    // Categories count where the metric is made for them, or where there is little else.
    let categories = open.iter().filter(|column| column.holds_categories()).count();
    let features = profiles.iter().filter(|column| roles[column.index] == Feature).collect_vec();
    let has_measurements = features.iter().any(|column| !column.holds_answers());
    let are_alone = !has_measurements && categories > features.len().max(1);
    let counts_categories = metric == Metric::Gower || are_alone;

    let may_repeat = !counts_categories && !roles.contains(&Class);
    let names = open.iter().map(|column| (column.index, evidence::names(column, may_repeat)));
    if let Some(names) = best(names).filter(|_| !roles.contains(&Label)) {
        roles[names] = Label;
        let reading = format!("{} as the names", quoted(&columns.names[names]));
        evidence::names(&profiles[names], may_repeat).record(reading, draft);
        open.retain(|column| column.index != names);
        if items.rows.iter().any(|row| row.cell(names) == "NA") {
            draft.note("“NA” was read as a row's name, as for Namibia, and not as a missing one.");
        }
    }
    for column in open.iter().filter(|column| counts_categories && column.holds_categories()) {
        roles[column.index] = Feature;
    }

    // With nothing else to go by, even years or classes can be measured.
    if !roles.contains(&Feature) {
        let is_class = |column: &Profile| Some(column.index) == class;
        let described = open.iter().copied().filter(|column| describes(column));
        for column in described.chain(profiles.iter().filter(|column| is_class(column))) {
            if column.holds_numbers() {
                roles[column.index] = Feature;
            }
        }
    }

    if let Some(class) = class.filter(|&class| roles[class] == Class) {
        let name = quoted(&columns.names[class]);
        draft.note(format!(
            "{name} was read as the known classes, which take no part in the distances. If it is \
             something else, give it that role."
        ));
    }
    open.retain(|column| roles[column.index] == LeftOut);
    note_left_out(&open, &columns.names, draft);
    roles
}

fn describes(column: &Profile) -> bool {
    column.says_when_or_how() || column.is_place_on_genome()
}

fn offer_other_role(name: &str, is_feature: bool, draft: &mut GraphDraft) {
    let shown = quoted(name);
    if is_feature {
        let note = format!("{shown} was read as a feature. If it names the rows, use it as names.");
        draft.offer(Choice::Label(name.into()), note);
    } else {
        let note = format!("{shown} was read as names. If it is a measurement, make it a feature.");
        draft.offer(Choice::Feature(name.into()), note);
    }
}

fn note_left_out<'t>(unused: &[&Profile<'t>], names: &[String], draft: &mut GraphDraft) {
    let named = |is_meant: fn(&Profile<'t>) -> bool| {
        let meant = unused.iter().filter(|column| is_meant(column));
        meant.map(|column| &names[column.index]).collect_vec()
    };
    draft.note_all("Left out as text:", &named(Profile::holds_text));
    let row_numbers = named(|column| column.holds_numbers() && !describes(column));
    draft.note_all("Left out as row numbers:", &row_numbers);
    draft
        .note_all("Left out as empty:", &named(|column| column.is_empty() && !column.holds_text()));

    let descriptions = named(|column| column.holds_numbers() && describes(column));
    if !descriptions.is_empty() {
        draft.note(format!(
            "Left out as describing a row rather than measuring it: {}. To count such a column, \
             make it a feature.",
            listed(&descriptions)
        ));
    }
}
