//! Workbooks, as `calamine` reads them once their size has been checked. One sheet is the table.

use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{
    Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsError, XlsOptions, Xlsx,
};

use super::sheet::{Place, Sheet};
use crate::formats::read::archive::{self, damaged};
use crate::formats::read::read_cells;
use crate::formats::read::xml::{Step, Xml};
use crate::formats::wording::{listed, quoted};
use crate::formats::{MAX_BYTES, ReadError, ReadOptions, Reading, Result};

/// Network tools keep the edges beside a sheet of nodes.
const LIKELY_NAMES: [&str; 4] = ["edges", "links", "edge list", "edgelist"];
const MOST_SHEETS_TRIED: usize = 10;
/// An .xls or .ods sheet is held as a grid. This is room for the largest matrix that is allowed.
const MOST_CELLS: usize = 12_000_000;

struct Workbook<'a> {
    sheets: Sheets<Cursor<&'a [u8]>>,
    /// It was written by a program that computes nothing, and stores 0 or nothing for a formula.
    is_stale: bool,
    /// It has a format like `[h]:mm`. In .ods, only that tells a duration from a time of day.
    has_durations: bool,
}

/// The reading, if the bytes are a workbook. `calamine` panics on some damaged ones.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Option<Reading>> {
    let book = catch_unwind(|| open(bytes)).map_err(damaged)??;
    book.map(|book| book.read(options)).transpose()
}

fn open(bytes: &[u8]) -> Result<Option<Workbook<'_>>> {
    let file = Cursor::new(bytes);
    let mut is_stale = true;
    let mut has_durations = false;
    let sheets = if let Some(zip) = &mut archive::open(bytes)? {
        archive::check_sizes(zip)?;
        if let Some(index) = archive::file(zip, "xl/workbook.xml")? {
            let index = String::from_utf8_lossy(&index).replace("\"true", "\"1");
            is_stale = index.contains("fullCalcOnLoad=\"1");
            Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?)
        } else {
            let content = archive::file(zip, "content.xml")?.unwrap_or_default();
            let content = str::from_utf8(&content).map_err(damaged)?;
            check_repeats(content)?;
            is_stale = has_bare_formula(content);
            let styles = archive::file(zip, "styles.xml")?.unwrap_or_default();
            let all = [content, &String::from_utf8_lossy(&styles)];
            has_durations = all.iter().any(|text| text.contains("truncate-on-overflow=\"false"));
            Sheets::Ods(Ods::new(file).map_err(other_document)?)
        }
    } else if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
        let mut options = XlsOptions::default();
        options.max_cells = MOST_CELLS;
        Sheets::Xls(Xls::new_with_options(file, options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => too_wide(),
            _ => other_document(()),
        })?)
    } else {
        return Ok(None);
    };
    Ok(Some(Workbook { sheets, is_stale, has_durations }))
}

fn other_document<E>(_: E) -> ReadError {
    let advice = "Save its table as CSV or as a plain .xlsx workbook.";
    ReadError::new(format!("This has a password, is cut short, or is no workbook. {advice}"))
}

fn too_wide() -> ReadError {
    ReadError::new("The sheets span more than 12 million cells or 100 MB. Save the table as CSV.")
}

/// A formula whose result is empty text has an empty paragraph. One never computed has nothing.
fn has_bare_formula(content: &str) -> bool {
    content.split(":formula=\"").skip(1).any(|rest| {
        let (_, after_formula) = rest.split_once('"').unwrap_or_default();
        let (tag, inside) = after_formula.split_once('>').unwrap_or_default();
        !tag.contains("value") && (tag.ends_with('/') || inside.trim_start().starts_with("</"))
    })
}

/// An .ods file counts its equal rows and cells, so a few bytes can claim gigabytes.
fn check_repeats(content: &str) -> Result<()> {
    // Counted in floats, which cannot overflow: where the text is, and how far its cells reach.
    let [mut at, mut repeats, mut extent] = [[0.0_f64; 2], [1.0; 2], [0.0; 2]];
    let mut xml = Xml::new(content);
    let mut earlier = 0.0;
    let mut bytes = 0.0;
    let mut is_in_row = false;
    while let Some(step) = xml.next().map_err(other_document)? {
        let length = match step {
            Step::Open(tag) => {
                let count = |name| tag.number(name).unwrap_or(1.0).max(1.0);
                if tag.name() == "table" {
                    earlier += extent[0] * extent[1];
                    at = [0.0; 2];
                    extent = [0.0; 2];
                } else if tag.name() == "table-row" {
                    is_in_row = true;
                    repeats = [count("number-rows-repeated"), 1.0];
                    at = [at[0] + repeats[0], 0.0];
                } else if tag.name().ends_with("table-cell") {
                    repeats[1] = count("number-columns-repeated");
                    at[1] += repeats[1];
                }
                let held =
                    tag.attributes().filter(|it| it.0.contains("value") || it.0 == "formula");
                let spaces = if tag.name() == "s" { count("c") } else { 0.0 };
                spaces + held.map(|(_, text)| text.len() as f64).sum::<f64>()
            }
            Step::Text(text) => text.trim().len() as f64,
            Step::Reference(_) => 1.0,
            Step::Close(end) => {
                is_in_row &= end.local_name().into_inner() != "table-row";
                0.0
            }
        };
        // Colour scales and the like follow the rows, and have values of their own.
        if length > 0.0 && is_in_row {
            bytes += length * repeats[0] * repeats[1];
            extent = [at[0], extent[1].max(at[1])];
        }
        if earlier + extent[0] * extent[1] > MOST_CELLS as f64 || bytes > MAX_BYTES as f64 {
            return Err(too_wide());
        }
    }
    Ok(())
}

impl Workbook<'_> {
    fn read(mut self, options: &ReadOptions) -> Result<Reading> {
        let mut tabs = self.sheets.sheets_metadata().to_vec();
        tabs.retain(|tab| tab.typ == SheetType::WorkSheet);
        let sheets: Vec<_> = tabs.iter().map(|tab| tab.name.clone()).collect();
        let (name, sheet) = match &options.sheet {
            Some(name) => find(&sheets, name).and_then(|it| Ok((it.clone(), self.sheet(it)?)))?,
            None => self.likeliest(tabs)?,
        };
        let others: Vec<_> = sheets.iter().filter(|other| **other != name).collect();
        let also = others.first().map(|_| format!(" The workbook also has {}.", listed(&others)));
        let name = quoted(&name);
        let hint = also.as_deref().unwrap_or_default();
        let times = sheet.counts_times().then(|| "Read each time as a length in days.".into());
        let reading = sheet.into_cells().and_then(|cells| read_cells(&cells, options));
        let mut reading = reading.map_err(|mut error| {
            error.preview.get_or_insert_default().sheets.clone_from(&sheets);
            error.reworded(|cause| format!("Sheet {name}. {cause}{hint}"))
        })?;
        reading.notes.splice(0..0, also.map(|also| format!("Read the sheet {name}.{also}")));
        reading.notes.extend(times);
        Ok(Reading { sheets, ..reading })
    }

    /// The first visible sheet that holds a table of numbers, past any cover page.
    fn likeliest(&mut self, mut tabs: Vec<calamine::Sheet>) -> Result<(String, Sheet)> {
        let is_named = |name: &str| LIKELY_NAMES.contains(&&*name.to_lowercase());
        tabs.sort_by_key(|tab| (tab.visible != SheetVisible::Visible, !is_named(&tab.name)));
        let mut best: Option<(String, Sheet)> = None;
        for calamine::Sheet { name, visible, .. } in tabs.into_iter().take(MOST_SHEETS_TRIED) {
            if visible != SheetVisible::Visible && best.is_some() {
                break;
            }
            let sheet = self.sheet(&name)?;
            if sheet.is_table_of_numbers() || (is_named(&name) && sheet.filled > 0) {
                return Ok((name, sheet));
            } else if sheet.filled > best.as_ref().map_or(0, |(_, best)| best.filled) {
                best = Some((name, sheet));
            }
        }
        best.ok_or_else(|| ReadError::new("The workbook is empty. It needs a sheet with a table."))
    }

    fn sheet(&mut self, name: &str) -> Result<Sheet> {
        let sheet = self.filled(name, Sheet::new(self.has_durations))?;
        if sheet.has_only_times() { self.filled(name, Sheet::new(true)) } else { Ok(sheet) }
    }

    fn filled(&mut self, name: &str, mut sheet: Sheet) -> Result<Sheet> {
        let Sheets::Xlsx(book) = &mut self.sheets else {
            let values = self.sheets.worksheet_range(name).map_err(damaged)?;
            let formulas = self.sheets.worksheet_formula(name).map_err(damaged)?;
            let is_empty = |at: &_| values.get_value(*at).is_none_or(|value| *value == Data::Empty);
            sheet.uncomputed =
                filled(&formulas).map(|(at, _)| at).find(is_empty).filter(|_| self.is_stale);
            filled(&values).try_for_each(|(at, value)| sheet.put(at, value))?;
            return Ok(sheet);
        };
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        let mut first_formula = None;
        let mut has_result = !self.is_stale;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let mut value = Data::from(cell.value);
            let formula = cell.formula.map(|_| cell.pos);
            if formula.is_some() && value == Data::Empty {
                // It counts as a number, so that its sheet is refused and not passed over.
                value = Data::Float(0.0);
                sheet.uncomputed = sheet.uncomputed.or(formula);
            }
            first_formula = first_formula.or(formula);
            has_result |= formula.is_some() && value != Data::Float(0.0);
            sheet.put(cell.pos, &value)?;
        }
        sheet.uncomputed = sheet.uncomputed.or(first_formula.filter(|_| !has_result));
        Ok(sheet)
    }
}

fn filled<T: calamine::CellType>(range: &calamine::Range<T>) -> impl Iterator<Item = (Place, &T)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, it)| ((top + row as u32, left + column as u32), it))
}

fn find<'n>(names: &'n [String], wanted: &str) -> Result<&'n String> {
    let by_name = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let absent = || format!("There is no sheet {}. There are {}.", quoted(wanted), listed(names));
    by_name.or_else(by_number).ok_or_else(|| ReadError::new(absent()))
}
