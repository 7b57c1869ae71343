//! NumPy's `.npy`: a line of Python that gives the type and the shape, then the raw numbers.

use super::Cells;
use crate::formats::number::Shortest;
use crate::formats::read::archive::damaged;
use crate::formats::read::{condensed, too_large};
use crate::formats::{Format, Header, MAX_BYTES, ReadError, Result};

pub fn cells(bytes: &[u8]) -> Result<Option<Cells>> {
    let Some(rest) = bytes.strip_prefix(b"\x93NUMPY") else { return Ok(None) };
    let (header, data) = match *rest {
        [1, _, a, b, ref rest @ ..] => rest.split_at_checked(u16::from_le_bytes([a, b]).into()),
        [_, _, a, b, 0, 0, ref rest @ ..] => {
            rest.split_at_checked(u16::from_le_bytes([a, b]).into())
        }
        _ => None,
    }
    .ok_or_else(|| damaged(()))?;
    let header = String::from_utf8_lossy(header).replace(' ', "");
    let between =
        |start, end| header.split_once(start).and_then(|(_, rest)| rest.split(end).next());
    let shape = between("'shape':(", ')').ok_or_else(|| damaged(()))?.split_terminator(',');
    let shape: Vec<usize> = shape.map(str::parse).collect::<Result<_, _>>().map_err(damaged)?;
    let (rows, columns) = match shape[..] {
        [rows] => (rows, 1),
        [rows, columns] => (rows, columns),
        _ => return Err(ReadError::new("The array needs one or two dimensions. Reshape it.")),
    };
    let (order, kind, size) = match *between("'descr':'", '\'').unwrap_or_default().as_bytes() {
        [order, kind @ (b'i' | b'u' | b'b'), size @ (b'1' | b'2' | b'4' | b'8')]
        | [order, kind @ b'f', size @ (b'4' | b'8')] => (order, kind, usize::from(size - b'0')),
        _ => {
            return Err(ReadError::new(
                "The array holds no plain numbers. Save its astype(float).",
            ));
        }
    };
    // However small its type, an array may hold only as many numbers as fit the limit as floats.
    if rows.saturating_mul(columns.max(1)) > MAX_BYTES / 8 {
        return Err(too_large());
    } else if data.len() < rows * columns * size {
        return Err(damaged(()));
    }
    let is_by_column = header.contains("'fortran_order':True");
    let number = |row: usize, column: usize| {
        let at = if is_by_column { column * rows + row } else { row * columns + column };
        let (bytes, shift) = (data[at * size..][..size].iter(), 64 - 8 * size);
        let join = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if order == b'>' { bytes.fold(0, join) } else { bytes.rev().fold(0, join) };
        Shortest(match (kind, size) {
            (b'f', 8) => f64::from_bits(bits),
            (b'f', _) => f32::from_bits(bits as u32).into(),
            (b'i', _) => ((bits << shift) as i64 >> shift) as f64,
            _ => bits as f64,
        })
    };
    let mut cells = Cells { header: Some(Header::No), ..Cells::default() };
    (0..rows).for_each(|row| cells.push_row((0..columns).map(|c| number(row, c).to_string())));
    if shape.len() == 1 {
        let is_condensed = condensed::vertices(rows).is_some_and(|n| n > 2);
        cells.kind = Some(if is_condensed { Format::Condensed } else { Format::Features });
    }
    Ok(Some(cells))
}
