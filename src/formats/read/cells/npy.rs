//! NumPy's `.npy`: a line of Python that gives the type and the shape, then the raw numbers.

use super::Cells;
use crate::formats::number::Shortest;
use crate::formats::read::archive::damaged;
use crate::formats::read::{condensed, too_large};
use crate::formats::{Format, Header, MAX_BYTES, Result};

pub fn cells(bytes: &[u8]) -> Result<Option<Cells>> {
    let (length, rest) = match bytes.strip_prefix(b"\x93NUMPY") {
        Some(&[1, _, a, b, ref rest @ ..] | &[_, _, a, b, _, _, ref rest @ ..]) => ([a, b], rest),
        _ => return Ok(None),
    };
    let parts = rest.split_at_checked(u16::from_le_bytes(length).into());
    let (header, data) = parts.ok_or_else(|| damaged(()))?;
    let header = String::from_utf8_lossy(header).replace(' ', "");
    let between = |start, end| header.split_once(start)?.1.split(end).next();
    let shape = between("'shape':(", ')').ok_or_else(|| damaged(()))?.split_terminator(',');
    let shape: Vec<usize> = shape.map(str::parse).collect::<Result<_, _>>().map_err(damaged)?;
    let (&[rows] | &[rows, _]) = &shape[..] else {
        refuse!("The array needs one or two dimensions. Reshape it.");
    };
    let columns = shape.get(1).copied().unwrap_or(1);
    let (order, kind, size) = match *between("'descr':'", '\'').unwrap_or_default().as_bytes() {
        [order, kind @ (b'i' | b'u' | b'b' | b'f'), size @ (b'1' | b'2' | b'4' | b'8')] => {
            (order, kind, usize::from(size - b'0'))
        }
        _ => refuse!("The array holds no plain numbers. Save its astype(float)."),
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
        let bytes = data[at * size..][..size].iter();
        let shift = 64 - 8 * size;
        let join = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if order == b'>' { bytes.fold(0, join) } else { bytes.rev().fold(0, join) };
        Shortest(match (kind, size) {
            (b'f', 8) => f64::from_bits(bits),
            (b'f', 4) => f32::from_bits(bits as u32).into(),
            (b'f', _) => half_precision(bits as u32).into(),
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

/// The bits move to their places in an `f32`, and 2^112 makes up for its larger bias.
fn half_precision(bits: u32) -> f32 {
    let infinite = if bits & 0x7c00 == 0x7c00 { 0x7f80_0000 } else { 0 };
    f32::from_bits((bits & 0x8000) << 16 | infinite | (bits & 0x7fff) << 13)
        * (1_u128 << 112) as f32
}
