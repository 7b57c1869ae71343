//! Bytes to text, whatever the encoding and the line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::formats::Result;

/// How many bytes a guess is made from.
const SAMPLE: usize = 1 << 16;

pub fn text<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let mut text = characters(bytes, notes);
    refuse_binary(&text)?;
    // Where lines end in a bare line feed, a carriage return inside quotes belongs to a name.
    let is_outside = |text: &str| text.split('"').step_by(2).any(|part| part.contains('\r'));
    if text.contains('\r') && (is_outside(&text) || text.matches('"').count() % 2 == 1) {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // Fixed-width exports pad with NUL, and joined files keep their byte-order marks.
    for litter in ['\0', '\u{feff}', '\u{1a}'] {
        if text.contains(litter) {
            text = text.replace(litter, "").into();
        }
    }
    Ok(unfenced(&text).map_or(text, Cow::Owned))
}

fn characters<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Cow<'a, str> {
    if let Some(text) = utf32(bytes) {
        return text.into();
    }
    let (marked, skip) = Encoding::for_bom(bytes).unzip();
    let bytes = &bytes[skip.unwrap_or(0)..];
    if let Some(wide) = marked.or_else(|| unmarked_utf16(bytes)).filter(|&e| e != UTF_8) {
        return wide.decode_without_bom_handling(bytes).0;
    }
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    } else if let Some(encoding) = declared(bytes) {
        return encoding.decode_without_bom_handling(bytes).0;
    }
    let mut sample = Vec::new();
    let lines = bytes.split_inclusive(|&b| b == b'\n');
    sample.extend(lines.filter(|line| !line.is_ascii()).flatten().take(SAMPLE));
    let (name, text) = if marked.is_some() || is_mostly_utf8(&sample) {
        ("UTF-8 mixed with windows-1252", patched_utf8(bytes).into())
    } else {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(&sample, false);
        let encoding = detector.guess(None, Utf8Detection::Deny);
        (encoding.name(), encoding.decode_without_bom_handling(bytes).0)
    };
    notes.push(format!("The text was read as {name}. If names look wrong, save it as UTF-8."));
    text
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, _) = bytes.as_chunks::<4>();
    let value = match units.first()? {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    units[1..].iter().map(|&unit| char::from_u32(value(unit))).collect()
}

/// Digits and separators put a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
    let mostly_zero = |half: usize| {
        2 * units.iter().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() > units.len()
    };
    mostly_zero(1).then_some(UTF_16LE).or_else(|| mostly_zero(0).then_some(UTF_16BE))
}

/// The code page that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&b| b == b'>').next()?;
    let (_, value) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let encoding = Encoding::for_label_no_replacement(value.split(['"', '\'']).nth(1)?.as_bytes())?;
    (encoding.output_encoding() != UTF_8).then_some(encoding)
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let sound =
        bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    sound.count() > 2 * bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>()
}

fn patched_utf8(bytes: &[u8]) -> String {
    let patch = |stray| WINDOWS_1252.decode_without_bom_handling(stray).0;
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), patch(chunk.invalid())]).collect()
}

fn refuse_binary(text: &str) -> Result<()> {
    let start = &text.as_bytes()[..text.len().min(SAMPLE)];
    let odd = start.iter().filter(|b| matches!(b, 0..=8 | 14..=25 | 28..=31)).count();
    if text.starts_with("%PDF-") || (odd > 3 && 25 * odd > start.len()) {
        refuse!(
            "This is a binary file of a kind that cannot be read. Export the data as CSV, as an \
            .xlsx workbook, or in a graph format such as GraphML."
        );
    }
    Ok(())
}

/// Text copied with its Markdown fence. The fence's line stays, so that line numbers hold.
fn unfenced(text: &str) -> Option<String> {
    let (before, rest) = text.split_at(text.len() - text.trim_start().len());
    let rest = rest.strip_prefix("```")?;
    let inside = rest[rest.find('\n')?..].trim_end();
    Some([before, inside.strip_suffix("```").unwrap_or(inside), "\n"].concat())
}
