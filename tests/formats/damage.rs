//! No input panics. Set `PEELCUT_FUZZ` to a number of rounds, and `PEELCUT_FUZZ_SEED`, for more.

use std::panic::catch_unwind;

use crate::reading::packing::{ODS_CONTENT, XLSX_SHEET, gzip, npy, ods, xls, xls_stream, xlsx};
use crate::reading::samples;
use peelcut::unstable::formats::{looks_like_tree, read_typed};
use peelcut::unstable::methods::{Generator, generator};
use peelcut::{Duplicates, Format, Header, Metric, ReadOptions, read, read_tree};
use rand::RngExt;

const TREES: &[&str] = &[
    "[&R] ((A:1,'B':2e-1)90:1,[x](C,D));",
    "#NEXUS\nbegin trees; translate 1 A, 2 'B', 3 C, 4 D; tree t = [&U] ((1,2),(3,4)); end;",
    "     [,1] [,2]\n[1,]   -1   -2\n[2,]   -3   -4\n[3,]    1    2\n",
    "[[0 1]\n [2 3]\n [4 5]]",
    "0,1,2,2\n2,3,2,2\n4,5,4,4\n",
    r#"{"labels": ["A", "B", "C", "D"], "linkage": [[0, 1, 2, 2], [2, 3, 2, 2], [4, 5, 4, 4]]}"#,
];
const FRAMES: &[&str] = &[
    r#"[{"name": "A", "x": 0, "y": null}, {"y": 4, "x": 3, "name": "B"}]"#,
    r#"{"columns": ["A", "B"], "index": ["A", "B"], "data": [[0, 1], [1, 0]]}"#,
    "            x y\nFiat 128    0 0\nKa          3 4\nFord 4 Door 6 8\n",
    "to    A  B  C\nfrom\nA     0  1  2\nB     1  0  3\nC     2  3  0\n",
    ",,0\nA,B,1.5\nB,C,2\n",
    "60 30\n63 34\n66 38\n69 42\n",
];
const PIECES: &str = "\n|\n\n|\r| |  |\t|,|,,|;|\"|'|“|\\|#|%|*|-|--|.|:|=|<|>|</|/>|&|&#|\
                      [|]|{|}|(|)|0|1|2|3|-1|1.5|1,5|NA|nan|inf|1e999|1e-320|4294967296|\
                      18446744073709551615|é|\u{a0}|𝄞|\0|A|B|source|target|weight|Total";

fn pick<'a, T>(random: &mut Generator, choices: &'a [T]) -> &'a T {
    &choices[random.random_range(0..choices.len())]
}

fn damaged(random: &mut Generator, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    let pieces = PIECES.split('|').collect::<Vec<_>>();
    for _ in 0..*pick(random, &[1, 1, 2, 3, 8]) {
        let start = random.random_range(0..=bytes.len());
        let end = bytes.len().min(start + pick(random, &[0, 1, 1, 2, 5, 20, 1000]));
        let elsewhere = &original[random.random_range(0..original.len())..];
        let replacement = match random.random_range(0..6) {
            0 => Vec::new(),
            1 => (start..end.min(start + 2))
                .map(|_| random.random())
                .chain(bytes[end.min(start + 2)..end].to_vec())
                .collect(),
            2 => bytes[start..end].repeat(2),
            3 => elsewhere.iter().copied().take(random.random_range(1..30)).collect(),
            _ => pick(random, &pieces).as_bytes().to_vec(),
        };
        bytes.splice(start..end, replacement);
    }
    bytes
}

fn any_options(random: &mut Generator) -> ReadOptions {
    let mut options = ReadOptions::default();
    if random.random_ratio(1, 2) {
        options.format = random.random_ratio(1, 2).then(|| *pick(random, Format::ALL));
        options.duplicates = random.random_ratio(1, 2).then(|| *pick(random, Duplicates::ALL));
        options.metric = *pick(random, Metric::ALL);
        (options.similarity, options.standardize) = random.random();
        let mut column =
            || random.random_ratio(1, 6).then(|| random.random_range(1..5).to_string());
        options.weight = column();
        options.label_column = column();
        options.ignore.extend(column());
        options.features.extend(column());
        options.ends = column().map(|end| [end, "2".into()]);
        options.sample = column().and_then(|rows| rows.parse().ok());
        let headers = [Header::Yes, Header::No, Header::Row(1), Header::Row(2)];
        options.header = random.random_ratio(1, 3).then(|| *pick(random, &headers));
        options.file_name = Some((*pick(random, &["a.phy", "a.edges", "a.csv", "a.sif"])).into());
    }
    options
}

/// Damages `original`, wraps it with `pack`, and gives it to every reader.
fn survives(original: &[u8], pack: fn(&[u8]) -> Vec<u8>) {
    let setting = |name| std::env::var(name).ok().and_then(|text| text.parse().ok());
    let seed = setting("PEELCUT_FUZZ_SEED").unwrap_or(0_u64) << 16;
    let mut random = generator(seed + original.len() as u64);
    let graph = read_typed("A\nB\nC\nD").map(|reading| reading.graph).unwrap_or_default();
    for _ in 0..setting("PEELCUT_FUZZ").unwrap_or(200) {
        let inner = damaged(&mut random, original);
        let options = any_options(&mut random);
        let bytes = pack(&inner);
        let is_sound = catch_unwind(|| {
            let _ = read_typed(&String::from_utf8_lossy(&bytes));
            looks_like_tree(&bytes, &graph);
            let tree = read_tree(&bytes, &graph).map(|found| found.tree.n());
            let positions =
                read(&bytes, &options).ok().and_then(|r| Some((r.positions?, r.graph.n())));
            tree.unwrap_or(4) == 4
                && positions.is_none_or(|(all, n)| {
                    all.len() == n && all.iter().flatten().all(|c| c.is_finite())
                })
        });
        assert!(is_sound.is_ok_and(|is| is), "b\"{}\"\n{options:?}", inner.escape_ascii());
    }
}

fn texts_survive(texts: &[&[&str]]) {
    for text in texts.iter().copied().flatten() {
        survives(text.as_bytes(), <[u8]>::to_vec);
    }
}

#[test]
fn damaged_graph_files() {
    texts_survive(samples::ALL);
}

#[test]
fn damaged_data_frames() {
    texts_survive(&[FRAMES]);
}

#[test]
fn damaged_trees() {
    texts_survive(&[TREES]);
}

#[test]
fn damaged_sheets() {
    survives(XLSX_SHEET.as_bytes(), |sheet| xlsx(&[("Data", sheet)]));
    survives(ODS_CONTENT.as_bytes(), ods);
    survives(&xls_stream(), xls);
}

#[test]
fn damaged_containers() {
    let array = npy("<i2", "(2, 2)", false, &[0, 0, 1, 0, 1, 0, 0, 0]);
    for file in [
        array,
        gzip(b"A B 1\nB C 2\n"),
        xlsx(&[("Data", XLSX_SHEET.as_bytes())]),
        xls(&xls_stream()),
    ] {
        survives(&file, <[u8]>::to_vec);
    }
}
