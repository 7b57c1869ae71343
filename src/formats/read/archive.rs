//! gzip and zip. What they hold is measured before it is kept, so a bomb costs no memory.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use flate2::bufread::MultiGzDecoder;
use zip::ZipArchive;
use zip::result::ZipError;

use crate::formats::wording::{counted, listed, quoted};
use crate::formats::{MAX_BYTES, ReadError, Result};

pub type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The bytes inside a gzip file or a zip archive of one file, whose name replaces `name`.
/// A workbook, though it is a zip archive too, stays as it is.
pub fn unpacked<'a>(
    bytes: &'a [u8],
    name: &mut Option<String>,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, [u8]>> {
    let inside = if bytes.starts_with(&[0x1f, 0x8b]) {
        *name = name.take().map(|name| name.trim_end_matches(".gz").to_owned());
        let size = measured(MultiGzDecoder::new(bytes), MAX_BYTES)?;
        kept(MultiGzDecoder::new(bytes), size)?.into()
    } else if let Some(mut zip) = open(bytes)?.filter(|zip| !is_document(zip)) {
        let only = only_file(&zip)?;
        notes.push(format!("Read {} from the archive.", quoted(&only)));
        file(&mut zip, name.insert(only))?.unwrap_or_default().into()
    } else {
        Cow::Borrowed(bytes)
    };
    if inside.get(257..262) == Some(b"ustar") && inside.contains(&0) {
        refuse!("This is a tar archive. Unpack it, and open one of its files.");
    }
    Ok(inside)
}

fn measured(source: impl Read, room: usize) -> Result<usize> {
    let size = io::copy(&mut source.take(room as u64 + 1), &mut io::sink()).map_err(damaged)?;
    if size > room as u64 {
        refuse!("The file holds more than the limit of 100 MB once unpacked. Use a part of it.");
    }
    Ok(size as usize)
}

fn kept(mut source: impl Read, size: usize) -> Result<Vec<u8>> {
    let mut bytes = vec![0; size];
    source.read_exact(&mut bytes).map(|()| bytes).map_err(damaged)
}

pub fn damaged<E>(_: E) -> ReadError {
    ReadError::new("The file is damaged or cut short. Download it or save it again.")
}

pub fn open(bytes: &[u8]) -> Result<Option<Zip<'_>>> {
    let zip = bytes.starts_with(b"PK\x03\x04").then(|| ZipArchive::new(Cursor::new(bytes)));
    zip.transpose().map_err(damaged)
}

fn names(zip: &Zip) -> impl Iterator<Item = String> {
    zip.file_names().map(|name| name.unwrap_or_default().replace('\\', "/"))
}

fn is_document(zip: &Zip) -> bool {
    names(zip).any(|name| matches!(&*name.to_lowercase(), "[content_types].xml" | "content.xml"))
}

fn only_file(zip: &Zip) -> Result<String> {
    let is_litter = |name: &str| {
        let file = name.rsplit('/').next().unwrap_or_default().to_lowercase();
        file.is_empty() || file.starts_with('.') || file.starts_with("readme")
    };
    match &names(zip).filter(|name| !is_litter(name)).collect::<Vec<_>>()[..] {
        [only] => Ok(only.clone()),
        [] => refuse!("The archive holds no data file."),
        all => refuse!(
            "The archive holds {}: {}. Unpack it, and open one file.",
            counted(all.len(), "data file"),
            listed(all)
        ),
    }
}

fn part(zip: &mut Zip, index: usize) -> Result<impl Read> {
    zip.by_index(index).or_else(|error| match error {
        ZipError::Io(_) | ZipError::InvalidArchive(_) => Err(damaged(())),
        _ => refuse!("The archive has a password or an unusual compression. Unpack it first."),
    })
}

pub fn file(zip: &mut Zip, wanted: &str) -> Result<Option<Vec<u8>>> {
    let index = names(zip).position(|name| name.eq_ignore_ascii_case(wanted));
    let Some(index) = index else { return Ok(None) };
    let size = measured(part(zip, index)?, MAX_BYTES)?;
    kept(part(zip, index)?, size).map(Some)
}

/// A workbook has room for a few sheets that are each near the limit.
pub fn check_sizes(zip: &mut Zip) -> Result<()> {
    let count = zip.len();
    let spend = |room: usize, index| Ok(room - measured(part(zip, index)?, room.min(MAX_BYTES))?);
    (0..count).try_fold(4 * MAX_BYTES, spend).map(drop)
}
