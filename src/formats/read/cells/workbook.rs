//! Workbooks, as `calamine` reads them once their size has been checked. One sheet is the table.

use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{
    Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsError, XlsOptions, Xlsx,
};

use super::sheet::Sheet;
use crate::formats::read::archive::{Zip, damaged};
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
    /// It was written by a program that computes nothing, and stores 0 for each formula.
    is_stale: bool,
}

/// The reading, if the bytes are a workbook. `calamine` panics on some damaged ones.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Option<Reading>> {
    let book = catch_unwind(|| open(bytes)).map_err(damaged)??;
    book.map(|book| book.read(options)).transpose()
}

fn open(bytes: &[u8]) -> Result<Option<Workbook<'_>>> {
    let (file, mut is_stale) = (Cursor::new(bytes), false);
    let sheets = match Zip::open(bytes)? {
        Some(mut zip) if zip.has("xl/workbook.xml") => {
            zip.check_sizes()?;
            let index = zip.text("xl/workbook.xml")?;
            is_stale =
                ["1", "true"].iter().any(|yes| index.contains(&format!("fullCalcOnLoad=\"{yes}")));
            Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?)
        }
        Some(mut zip) if zip.has("content.xml") => {
            zip.check_sizes()?;
            check_repeats(&zip.text("content.xml")?)?;
            Sheets::Ods(Ods::new(file).map_err(other_document)?)
        }
        Some(_) => return Err(other_document(())),
        None if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) => {
            let mut options = XlsOptions::default();
            options.max_cells = MOST_CELLS;
            Sheets::Xls(Xls::new_with_options(file, options).map_err(|error| match error {
                XlsError::CellLimitExceeded { .. } => too_wide(),
                _ => other_document(()),
            })?)
        }
        None => return Ok(None),
    };
    Ok(Some(Workbook { sheets, is_stale }))
}

fn other_document<E>(_: E) -> ReadError {
    ReadError::new(
        "This document has a password, is damaged or cut short, or is no workbook. Save its table \
         as CSV or as a plain .xlsx workbook.",
    )
}

fn too_wide() -> ReadError {
    ReadError::new("The sheets span more than 12 million cells or 100 MB. Save the table as CSV.")
}

/// An .ods file counts its equal rows and cells, so a few bytes can claim gigabytes.
fn check_repeats(content: &str) -> Result<()> {
    // Counted in floats, which cannot overflow: where the text is, and how far its cells reach.
    let (mut xml, mut at, mut repeats, mut extent) =
        (Xml::new(content), [0.0; 2], [1.0; 2], [0.0_f64; 2]);
    let (mut earlier, mut bytes) = (0.0, 0.0);
    while let Some(step) = xml.next().map_err(other_document)? {
        let length: f64 = match step {
            Step::Open(tag) => {
                let count = |name| tag.number(name).unwrap_or(1.0).max(1.0);
                match tag.name() {
                    "table" => {
                        (earlier, at, extent) =
                            (earlier + extent[0] * extent[1], [0.0; 2], [0.0; 2]);
                    }
                    "table-row" => {
                        repeats = [count("number-rows-repeated"), 1.0];
                        at = [at[0] + repeats[0], 0.0];
                    }
                    "table-cell" | "covered-table-cell" => {
                        repeats[1] = count("number-columns-repeated");
                        at[1] += repeats[1];
                    }
                    _ => {}
                }
                let held = tag
                    .attributes()
                    .filter(|(name, _)| name.contains("value") || *name == "formula");
                held.map(|(_, text)| text.len() as f64).sum::<f64>()
                    + if tag.name() == "s" { count("c") } else { 0.0 }
            }
            Step::Text(text) => text.trim().len() as f64,
            Step::Reference(_) => 1.0,
            Step::Close(_) => 0.0,
        };
        if length > 0.0 {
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
        let tabs =
            self.sheets.sheets_metadata().iter().filter(|tab| tab.typ == SheetType::WorkSheet);
        let (names, hidden): (Vec<_>, Vec<_>) =
            tabs.map(|tab| (tab.name.clone(), tab.visible != SheetVisible::Visible)).unzip();
        let (name, sheet) = match &options.sheet {
            Some(wanted) => find(&names, wanted).and_then(|name| Ok((name, self.sheet(name)?)))?,
            None => self.likeliest(&names, &hidden)?,
        };
        let others: Vec<_> = names.iter().filter(|other| *other != name).collect();
        let choice =
            (!others.is_empty()).then(|| format!("The workbook also has {}.", listed(&others)));
        let name = quoted(name);
        let mut reading =
            sheet.into_cells().and_then(|cells| read_cells(&cells, options)).map_err(|error| {
                let choice = choice.as_deref().unwrap_or_default();
                error.reworded(|cause| {
                    format!("Sheet {name}. {cause} {choice}").trim_end().to_owned()
                })
            })?;
        reading.notes.splice(0..0, choice.map(|choice| format!("Read the sheet {name}. {choice}")));
        Ok(Reading { sheets: names, ..reading })
    }

    /// The first visible sheet that holds a table of numbers, past any cover page.
    fn likeliest<'n>(
        &mut self,
        names: &'n [String],
        hidden: &[bool],
    ) -> Result<(&'n String, Sheet)> {
        let is_named = |name: &str| LIKELY_NAMES.contains(&&*name.to_lowercase());
        let mut order: Vec<_> = hidden.iter().zip(names).collect();
        order.sort_by_key(|&(&is_hidden, name)| (is_hidden, !is_named(name)));
        let mut best: Option<(&String, Sheet)> = None;
        for (&is_hidden, name) in order.into_iter().take(MOST_SHEETS_TRIED) {
            if is_hidden && best.is_some() {
                break;
            }
            let sheet = self.sheet(name)?;
            if sheet.is_table_of_numbers() || (is_named(name) && sheet.filled > 0) {
                return Ok((name, sheet));
            } else if sheet.filled > best.as_ref().map_or(0, |(_, best)| best.filled) {
                best = Some((name, sheet));
            }
        }
        best.ok_or_else(|| ReadError::new("The workbook is empty. It needs a sheet with a table."))
    }

    fn sheet(&mut self, name: &str) -> Result<Sheet> {
        let mut sheet = Sheet::default();
        let Sheets::Xlsx(book) = &mut self.sheets else {
            let values = self.sheets.worksheet_range(name).map_err(damaged)?;
            let place = |start: Option<(u32, u32)>, row: usize, column: usize| {
                start.map_or((0, 0), |(top, left)| (top + row as u32, left + column as u32))
            };
            let formulas = self.sheets.worksheet_formula(name).map_err(damaged)?;
            let mut places =
                formulas.used_cells().map(|(row, column, _)| place(formulas.start(), row, column));
            sheet.uncomputed =
                places.find(|&at| values.get_value(at).is_none_or(|value| *value == Data::Empty));
            for (row, column, value) in values.used_cells() {
                sheet.put(place(values.start(), row, column), value)?;
            }
            return Ok(sheet);
        };
        let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
        let (mut first_formula, mut has_result) = (None, false);
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let mut value = Data::from(cell.value);
            if cell.formula.is_some() {
                if value == Data::Empty {
                    // It counts as a number, so that its sheet is refused and not passed over.
                    (value, sheet.uncomputed) =
                        (Data::Float(0.0), sheet.uncomputed.or(Some(cell.pos)));
                }
                first_formula = first_formula.or(Some(cell.pos));
                has_result |= value != Data::Float(0.0);
            }
            sheet.put(cell.pos, &value)?;
        }
        sheet.uncomputed =
            sheet.uncomputed.or(first_formula.filter(|_| self.is_stale && !has_result));
        Ok(sheet)
    }
}

fn find<'n>(names: &'n [String], wanted: &str) -> Result<&'n String> {
    let by_name = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
    let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let absent = || format!("There is no sheet {}. There are {}.", quoted(wanted), listed(names));
    by_name.or_else(by_number).ok_or_else(|| ReadError::new(absent()))
}
