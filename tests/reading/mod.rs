//! What the tests of the readers share.

#![allow(dead_code, reason = "each test file uses a part")]

pub mod packing;
pub mod samples;

use peelcut::unstable::formats::write_edge_list;
use peelcut::{Format, Header, ReadError, ReadOptions, Reading, read};

pub fn plainly(bytes: impl AsRef<[u8]>) -> Result<Reading, ReadError> {
    read(bytes.as_ref(), &ReadOptions::default())
}

pub fn with(bytes: impl AsRef<[u8]>, set: impl Fn(&mut ReadOptions)) -> Result<Reading, ReadError> {
    let mut options = ReadOptions::default();
    set(&mut options);
    read(bytes.as_ref(), &options)
}

/// Sets the options that these flags of the command line stand for.
pub fn say(options: &mut ReadOptions, flags: &str) {
    for flag in flags.split("--").skip(1).map(str::trim) {
        let (name, value) = flag.split_once(' ').unwrap_or((flag, ""));
        match (name, value) {
            ("similarity", _) => options.similarity = true,
            ("standardize", _) => options.standardize = true,
            ("transpose", _) => options.transpose = true,
            ("metric", _) => options.metric = value.parse().expect("a metric"),
            ("missing", _) => options.missing = value.parse().ok(),
            ("format", _) => options.format = value.parse().ok(),
            ("header", "yes") => options.header = Some(Header::Yes),
            ("header", _) => options.header = Some(value.parse().map_or(Header::No, Header::Row)),
            ("ends", _) => options.ends = value.split_once(',').map(|(a, b)| [a.into(), b.into()]),
            ("weight", _) => options.weight = Some(value.into()),
            ("label-column", _) => options.label_column = Some(value.into()),
            ("class", _) => options.class = Some(value.into()),
            ("feature", _) => options.features.push(value.into()),
            ("ignore", _) => options.ignore.push(value.into()),
            ("sample", _) => options.sample = value.parse().ok(),
            _ => panic!("{flag}"),
        }
    }
}

/// The graph as `A B 3` lines joined by "; ", or the error.
pub fn shown(reading: &Result<Reading, ReadError>) -> String {
    match reading {
        Ok(reading) => write_edge_list(&reading.graph).trim().replace('\n', "; "),
        Err(error) => error.to_string(),
    }
}

/// Each file must read in this format as this graph.
#[track_caller]
pub fn all_read_as(format: Format, graph: &str, files: &[impl AsRef<[u8]>]) {
    let mut wrong = Vec::new();
    for file in files {
        let reading = plainly(file);
        let found = (reading.as_ref().ok().map(|reading| reading.format), shown(&reading));
        if found.0 != Some(format) || found.1 != graph {
            wrong.push(format!("{:.300?}\n    {found:?}", String::from_utf8_lossy(file.as_ref())));
        }
    }
    assert!(wrong.is_empty(), "not {format:?}: {graph}\n{}", wrong.join("\n"));
}

/// Each file must be refused with a message that has every one of these parts, split at `|`.
#[track_caller]
pub fn all_refused(cases: &[(impl AsRef<[u8]>, &str)]) {
    let mut wrong = Vec::new();
    for (file, parts) in cases {
        let reading = plainly(file);
        let found = shown(&reading);
        if reading.is_ok() || !parts.split('|').all(|part| found.contains(part)) {
            let file: String = String::from_utf8_lossy(file.as_ref()).chars().take(200).collect();
            wrong.push(format!("{file:?}\n    wanted {parts}\n    found {found:.300}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Each file must read with a note that has this text.
#[track_caller]
pub fn all_noted(cases: &[(&str, &str)]) {
    for (file, note) in cases {
        let notes = plainly(file).map(|reading| reading.notes.join(" "));
        assert!(notes.as_ref().is_ok_and(|notes| notes.contains(note)), "{file}\n{notes:?}");
    }
}
