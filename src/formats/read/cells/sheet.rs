//! The cells of one sheet, streamed into text, so that a stray cell far away allocates no grid.

use calamine::{Data, DataType, ExcelDateTime};
use itertools::Itertools;

use super::Cells;
use crate::formats::number::Shortest;
use crate::formats::read::{too_large, within_limit};
use crate::formats::{MAX_BYTES, Result};

/// The size of a sheet in Excel.
const ROWS: u32 = 1 << 20;
const COLUMNS: u32 = 1 << 14;
const SECONDS_A_DAY: f64 = 86_400.0;

/// A row and a column, counted from 0.
pub type Place = (u32, u32);

#[derive(Default)]
pub struct Sheet {
    cells: Cells,
    pub filled: usize,
    numbers: usize,
    is_wide: bool,
    width: u32,
    /// The row and column that the text has reached.
    next: Place,
    /// The first formula that has no result.
    pub uncomputed: Option<Place>,
    /// Times such as 1:30 are lengths of time, and count as parts of a day.
    measures_times: bool,
    /// How many cells are times, how many of those start a row, and how many are numbers but 0.
    times: usize,
    leading_times: usize,
    measurements: usize,
}

impl Sheet {
    pub fn new(measures_times: bool) -> Self {
        Self { measures_times, ..Self::default() }
    }

    /// Cells come in reading order.
    pub fn put(&mut self, (row, column): Place, value: &Data) -> Result<()> {
        let time = days(value);
        let text = match (value, time) {
            (_, Some(days)) if self.measures_times => Shortest(days).to_string(),
            (Data::DurationIso(_), Some(days)) => clock(days),
            (Data::Float(number), _) => Shortest(*number).to_string(),
            (Data::DateTime(time), _) if time.is_datetime() => moment(time),
            // A line break in a cell would put the later rows' numbers out of step.
            (Data::String(text), _) if text.contains(['\n', '\r', '\t']) => {
                text.split_whitespace().join(" ")
            }
            (Data::Bool(_), _) => value.to_string().to_uppercase(),
            _ => value.to_string(),
        };
        if text.trim().is_empty() {
            return Ok(());
        } else if (row, column) < self.next || row >= ROWS || column >= COLUMNS {
            refuse!("Row {} has a cell out of place. Save the workbook again.", u64::from(row) + 1);
        }
        within_limit(self.cells.text.as_bytes())?;
        if row > self.next.0 {
            (self.next.0..row).for_each(|_| self.cells.end_row());
            self.next.1 = 0;
        }
        (self.next.1..column).for_each(|_| self.cells.push(""));
        self.cells.push(&text);
        self.times += usize::from(time.is_some());
        self.leading_times += usize::from(time.is_some() && self.next.1 == 0);
        self.measurements += usize::from((value.is_float() || value.is_int()) && text != "0");
        self.is_wide |= self.next.1 > 0;
        self.next = (row, column + 1);
        self.width = self.width.max(column + 1);
        self.filled += 1;
        self.numbers += usize::from(
            value.is_float() || value.is_int() || (time.is_some() && self.measures_times),
        );
        Ok(())
    }

    /// Every row with the same number of cells, as in the CSV that a spreadsheet would save.
    pub fn into_cells(mut self) -> Result<Cells> {
        if let Some((row, column)) = self.uncomputed {
            let digits = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
            let letters = digits.map(|k| char::from(b'A' + (k % 26) as u8)).collect_vec();
            let letters = letters.iter().rev().join("");
            let row = u64::from(row) + 1;
            let advice = "Open the workbook in a spreadsheet program, and save it again.";
            refuse!("Row {row}: the formula in cell {letters}{row} was never computed. {advice}");
        }
        self.cells.end_row();
        let text = std::mem::take(&mut self.cells.text);
        let width = self.width as usize;
        if text.lines().filter(|row| !row.is_empty()).count().saturating_mul(width) > MAX_BYTES {
            return Err(too_large());
        }
        for row in text.lines() {
            let missing = if row.is_empty() { 0 } else { width - 1 - row.matches('\t').count() };
            self.cells.text.extend([row, &"\t".repeat(missing), "\n"]);
        }
        Ok(self.cells)
    }

    /// Times that name no rows are what was measured, if nothing else was.
    pub fn has_only_times(&self) -> bool {
        self.times > 0 && self.leading_times == 0 && self.measurements == 0
    }

    pub fn counts_times(&self) -> bool {
        self.times > 0 && self.measures_times
    }

    pub fn is_table_of_numbers(&self) -> bool {
        self.is_wide && self.numbers > 1 && 10 * self.numbers > self.filled
    }
}

/// A time with no date, in days. An .ods file writes it like `PT26H15M30S`.
fn days(value: &Data) -> Option<f64> {
    match value {
        Data::DateTime(time) if time.is_datetime() => {
            Some(time.as_f64()).filter(|days| (0.0..1.0).contains(days))
        }
        Data::DurationIso(text) => {
            let parts = text.strip_prefix("PT")?.strip_suffix('S')?.split(['H', 'M']);
            let (hours, minutes, seconds) =
                parts.map(|part| part.parse::<f64>().ok()).collect_tuple()?;
            Some((3600.0 * hours? + 60.0 * minutes? + seconds?) / SECONDS_A_DAY)
        }
        _ => None,
    }
}

fn clock(days: f64) -> String {
    let seconds = (days * SECONDS_A_DAY).round() as u64;
    format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// Excel keeps a date as a count of days, and a time alone as a part of day 0.
fn moment(time: &ExcelDateTime) -> String {
    if !(0.0..3e6).contains(&time.as_f64()) {
        return time.to_string();
    }
    let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
    let date = format!("{year}-{month:02}-{day:02}");
    let clock = format!("{hour:02}:{minute:02}:{second:02}");
    match (time.as_f64() < 1.0, &*clock, milli) {
        (true, ..) => clock,
        (_, "00:00:00", 0) => date,
        (.., 0) => format!("{date} {clock}"),
        _ => format!("{date} {clock}.{milli:03}"),
    }
}
