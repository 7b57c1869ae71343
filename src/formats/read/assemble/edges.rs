//! An edge list's rows as edges.

use std::borrow::Cow;

use super::konect::Konect;
use super::{QUOTE, names, refuse_width};
use crate::formats::draft::GraphDraft;
use crate::formats::number::{is_blank, is_unknown};
use crate::formats::read::table::{Row, Table, headings};
use crate::formats::wording::{counted, quoted};
use crate::formats::{ColumnRole, Duplicates, Result, TableLayout};

/// Rows of one kind that the user is told about.
#[derive(Default)]
struct Tally {
    count: usize,
    first_line: u32,
}

impl Tally {
    fn add(&mut self, line: u32) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    /// `say` is given the count with its noun.
    fn note(&self, noun: &str, say: fn(String) -> String) -> Option<String> {
        let said = || say(counted(self.count, noun));
        (self.count > 0).then(|| format!("{}, the first on line {}.", said(), self.first_line))
    }
}

struct EdgeReader<'t> {
    table: &'t Table<'t>,
    ends: [usize; 2],
    weights: Option<usize>,
    mixes_floats: bool,
    konect: Konect,
    /// R quotes every name, so that a bare NA is a missing one.
    quotes_names: bool,
    has_weight: bool,
    lone: Vec<String>,
    unweighted: Tally,
    totals: Tally,
    unfinished: Tally,
}

/// A column of weights that turns out to be empty is taken out of the layout.
pub fn read(table: &Table, layout: &mut TableLayout, draft: &mut GraphDraft) -> Result<()> {
    let ends: Vec<_> = layout.having(ColumnRole::End).collect();
    let ends = if layout.is_reversed { [ends[1], ends[0]] } else { [ends[0], ends[1]] };
    let weights = layout.having(ColumnRole::Weight).next();
    let heading = weights.map_or("", |column| &layout.columns[column].name);
    draft.looks_like_similarity = headings::is_similarity(heading);

    let konect = Konect::of(table.text);
    if konect.has_repeats {
        draft.duplicates.get_or_insert(Duplicates::Sum);
    }
    if konect.has_two_sides {
        draft.note("The first line declares two kinds of vertex, which were named left and right.");
    }

    let body = table.sample.partition_point(|row| row.line < layout.first_row);
    let mut reader = EdgeReader {
        table,
        ends,
        weights,
        mixes_floats: names::mixes_floats(&table.sample[body..], ends),
        konect,
        quotes_names: table.line(layout.header.unwrap_or(layout.first_row)).starts_with('"'),
        has_weight: false,
        lone: Vec::new(),
        unweighted: Tally::default(),
        totals: Tally::default(),
        unfinished: Tally::default(),
    };
    table.each_row(layout, |row| {
        if layout.header.is_none() && ends == [0, 1] {
            row.drop_connector();
        }
        if row.cells.len() > layout.columns.len() {
            return refuse_width(table, layout, row);
        }
        reader.add_row(row, draft)
    })?;

    if let Some(column) = weights.filter(|_| !reader.has_weight) {
        layout.columns[column].role = ColumnRole::LeftOut;
    }
    reader.note(draft);
    Ok(())
}

impl EdgeReader<'_> {
    fn add_row(&mut self, row: &Row, draft: &mut GraphDraft) -> Result<()> {
        let [a, b] = self.ends.map(|column| row.cell(column));
        let line = row.line;
        let weight = self.weights.map_or("", |column| row.cell(column));
        if a.is_empty() || b.is_empty() {
            return self.add_lone(if a.is_empty() { b } else { a }, weight, line, draft);
        } else if self.is_missing(a, b) || self.is_missing(b, a) {
            self.unfinished.add(line);
            let mut known = [a, b].into_iter().filter(|&end| end != "NA");
            return known.try_for_each(|end| draft.vertex(&self.name(end, ""), line).map(drop));
        }

        let ends = [
            draft.vertex(&self.name(a, "left"), line)?,
            draft.vertex(&self.name(b, "right"), line)?,
        ];
        let weight = if weight.starts_with('{') { weight_in_dictionary(weight) } else { weight };
        match self.table.decimal.parse(weight) {
            // A weight that is not known counts like a pair that is not given.
            _ if (draft.similarity || draft.missing.is_some()) && is_unknown(weight) => Ok(()),
            Some(value) => {
                self.has_weight = true;
                draft.edge(ends, value, line)
            }
            None if is_blank(weight) => {
                self.unweighted.add(line);
                draft.edge(ends, 1.0, line)
            }
            None if self.table.is_spaced() && weight.starts_with(char::is_alphabetic) => Err(draft
                .not_a_number(ends, weight, line)
                .reworded(|cause| format!("{cause} {QUOTE}"))),
            None => Err(draft.not_a_number(ends, weight, line)),
        }
    }

    fn is_missing(&self, end: &str, other: &str) -> bool {
        let is_as_in_r = || self.table.is_quoted(other) || self.table.value(other).is_some();
        self.quotes_names && end == "NA" && !self.table.is_quoted(end) && is_as_in_r()
    }

    fn name<'c>(&self, cell: &'c str, side: &str) -> Cow<'c, str> {
        let name = names::name(cell, self.mixes_floats);
        if self.konect.has_two_sides { format!("{side} {name}").into() } else { name }
    }

    /// A row with at most one name is a vertex, or a total.
    fn add_lone(
        &mut self,
        cell: &str,
        weight: &str,
        line: u32,
        draft: &mut GraphDraft,
    ) -> Result<()> {
        let name = self.name(cell, "left");
        if !is_blank(weight) && headings::is_total(&name) {
            self.totals.add(line);
        } else if !is_blank(weight) {
            refuse!(at line, "the weight {} lacks a name at one end. Fill in both ends, or remove \
                the row.", quoted(weight));
        } else if !cell.is_empty() && draft.find(&name).is_none() {
            draft.vertex(&name, line)?;
            self.lone.push(name.into_owned());
        }
        Ok(())
    }

    fn note(&self, draft: &mut GraphDraft) {
        let unweighted = self
            .unweighted
            .note("edge", |edges| format!("Gave weight 1 to {edges} that had no weight"));
        draft.notes.extend(unweighted.filter(|_| self.has_weight));
        draft.note_all("Read each name that stands alone as a vertex:", &self.lone);
        draft.notes.extend(self.totals.note("total", |totals| format!("Skipped {totals}")));
        let say = |rows| format!("Made no edge of {rows} with a missing end, NA without quotes");
        draft.notes.extend(self.unfinished.note("row", say));
        if !self.quotes_names && draft.find("NA").is_some() {
            draft.note(
                "“NA” was read as a name, as for Namibia. If it is a missing one, remove its rows.",
            );
        }
        draft.notes.extend(names::lookalikes(&draft.labels, "vertices"));
    }
}

/// The weight in `{'weight': np.float64(2.0), 'colour': 'red'}`, or nothing.
fn weight_in_dictionary(dictionary: &str) -> &str {
    let entries = dictionary.trim_matches(['{', '}', ' ']).split(',');
    let entries = entries.filter_map(|entry| entry.split_once(':'));
    let ranked = entries.filter_map(|(key, value)| Some((headings::weight_rank(key)?, value)));
    let value = ranked.min_by_key(|&(rank, _)| rank).map_or("", |(_, value)| value);
    value.rsplit('(').next().unwrap_or(value).trim_matches([' ', ')', '\'', '"'])
}
