//! gzip and zip. What they hold is measured before it is kept, so a bomb costs no memory.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};

use flate2::bufread::MultiGzDecoder;
use zip::ZipArchive;
use zip::result::ZipError;

use super::too_large;
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::{MAX_BYTES, ReadError, Result};

/// The bytes inside a gzip file or a zip archive of one file, whose name replaces `name`.
/// A workbook, though it is a zip archive too, stays as it is.
pub fn unpacked<'a>(
    bytes: &'a [u8],
    name: &mut Option<String>,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, [u8]>> {
    let inside = if bytes.starts_with(&[0x1f, 0x8b]) {
        *name = name.take().map(|name| name.trim_end_matches(".gz").to_owned());
        let size = measured(MultiGzDecoder::new(bytes))?;
        kept(MultiGzDecoder::new(bytes), size)?.into()
    } else if let Some(mut zip) = Zip::open(bytes)?.filter(|zip| !zip.is_document()) {
        let only = zip.only_file()?;
        notes.push(format!("Read {} from the archive.", quoted(&only)));
        zip.bytes(name.insert(only))?.into()
    } else {
        Cow::Borrowed(bytes)
    };
    if inside.get(257..262) == Some(b"ustar") && inside.contains(&0) {
        return Err(ReadError::new("This is a tar archive. Unpack it, and open one of its files."));
    }
    Ok(inside)
}

fn measured(source: impl Read) -> Result<usize> {
    let size =
        io::copy(&mut source.take(MAX_BYTES as u64 + 1), &mut io::sink()).map_err(damaged)?;
    if size > MAX_BYTES as u64 { Err(too_large_unpacked()) } else { Ok(size as usize) }
}

fn kept(mut source: impl Read, size: usize) -> Result<Vec<u8>> {
    let mut bytes = vec![0; size];
    source.read_exact(&mut bytes).map(|()| bytes).map_err(damaged)
}

fn too_large_unpacked() -> ReadError {
    too_large().reworded(|cause| cause.replace("MB.", "MB once unpacked."))
}

pub fn damaged<E>(_: E) -> ReadError {
    ReadError::new("The file is damaged or cut short. Download it or save it again.")
}

pub struct Zip<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Zip<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Option<Self>> {
        let archive = bytes.starts_with(b"PK\x03\x04").then(|| ZipArchive::new(Cursor::new(bytes)));
        Ok(archive.transpose().map_err(damaged)?.map(Self))
    }

    fn names(&self) -> impl Iterator<Item = String> {
        self.0.file_names().map(|name| name.unwrap_or_default().replace('\\', "/"))
    }

    pub fn has(&self, name: &str) -> bool {
        self.names().any(|other| other.eq_ignore_ascii_case(name))
    }

    fn is_document(&self) -> bool {
        self.has("[Content_Types].xml") || self.has("content.xml")
    }

    fn only_file(&self) -> Result<String> {
        let is_litter = |name: &str| {
            let file = name.rsplit('/').next().unwrap_or_default().to_lowercase();
            file.is_empty() || file.starts_with('.') || file.starts_with("readme")
        };
        let mut names: Vec<_> = self.names().filter(|name| !is_litter(name)).collect();
        if names.len() == 1 {
            return Ok(names.remove(0));
        }
        let (count, names) = (counted(names.len(), "data file"), listed(&names));
        let holds = format!("{count}: {names}");
        let holds = holds.trim_end_matches([':', ' ']);
        Err(ReadError::new(format!("The archive holds {holds}. Unpack it, and open one file.")))
    }

    fn file(&mut self, index: usize) -> Result<impl Read> {
        self.0.by_index(index).map_err(|error| match error {
            ZipError::Io(_) | ZipError::InvalidArchive(_) => damaged(()),
            _ => ReadError::new(
                "The archive has a password or an unusual compression. Unpack it first.",
            ),
        })
    }

    /// A workbook has room for a few sheets that are each near the limit.
    pub fn check_sizes(&mut self) -> Result<()> {
        let mut room = 4 * MAX_BYTES;
        for index in 0..self.0.len() {
            room = room.checked_sub(measured(self.file(index)?)?).ok_or_else(too_large_unpacked)?;
        }
        Ok(())
    }

    fn bytes(&mut self, name: &str) -> Result<Vec<u8>> {
        let index = self.names().position(|other| other.eq_ignore_ascii_case(name)).unwrap_or(0);
        let size = measured(self.file(index)?)?;
        kept(self.file(index)?, size)
    }

    pub fn text(&mut self, name: &str) -> Result<String> {
        String::from_utf8(self.bytes(name)?).map_err(damaged)
    }
}
