//! What each column of a feature table is taken for.

use crate::reading::{say, with};
use peelcut::{ColumnRole, Format, Metric, ReadOptions};

/// A letter for each column: Name, Feature, Class, or a dash for one that is left out.
fn roles(text: &str, set: impl Fn(&mut ReadOptions)) -> String {
    let found = with(text, set).unwrap_or_else(|error| panic!("{text}{error}"));
    assert_eq!(found.format, Format::Features, "{text}");
    let letter = |role| match role {
        ColumnRole::Label => 'N',
        ColumnRole::Feature => 'F',
        ColumnRole::Class => 'C',
        _ => '-',
    };
    found.columns.iter().map(|column| letter(column.role)).collect()
}

/// Six rows under a header, from columns whose cells are parted by spaces.
fn table(header: &str, columns: &[&str]) -> String {
    let cell = |column: &&str, row| column.split(' ').nth(row).unwrap().to_owned();
    let row = |row| columns.iter().map(|column| cell(column, row)).collect::<Vec<_>>().join(",");
    format!("{header}\n{}\n", (0..6).map(row).collect::<Vec<_>>().join("\n"))
}

const NAMES: &str = "ash elm fir oak yew box";
const SIZES: &str = "1.5 0.5 2.5 7.5 3.5 4.5";
const COUNTS: &str = "310 25 1200 77 4 960";
const CODES: &str = "0 0 1 1 2 2";
const KINDS: &str = "red red tan tan red jet";
const PLACES: &str = "bog fen fen bog lea lea";
const YEARS: &str = "2007 2007 2008 2008 2009 2009";

#[test]
fn a_column_with_few_values_under_such_a_heading_is_the_class() {
    for (header, columns, expected) in [
        ("name,x,target", [NAMES, SIZES, CODES], "NFC"),
        ("Class Label,x,y", [CODES, SIZES, COUNTS], "CFF"),
        ("label,x,y", [KINDS, SIZES, COUNTS], "CFF"),
        ("species,island,x", [KINDS, PLACES, SIZES], "C-F"),
        ("type,x,class", [CODES, SIZES, KINDS], "FFC"),
        ("label,x,y", [NAMES, SIZES, COUNTS], "NFF"),
        ("name,x,target", [NAMES, COUNTS, SIZES], "NFF"),
        ("name,x,pain type", [NAMES, SIZES, CODES], "NFF"),
    ] {
        assert_eq!(roles(&table(header, &columns), |_| ()), expected, "{header}");
    }
}

#[test]
fn a_guessed_class_is_noted_and_can_be_overruled() {
    let text = table("name,x,target,site", &[NAMES, SIZES, CODES, PLACES]);
    let notes = with(&text, |_| ()).unwrap().notes;
    assert!(notes.iter().any(|note| note.starts_with("“target” was read as the known classes")));
    for (flags, expected) in [
        ("--feature target", "NFF-"),
        ("--ignore target", "NF--"),
        ("--class site", "NFFC"),
        ("--label-column target", "-FN-"),
    ] {
        assert_eq!(roles(&text, |options| say(options, flags)), expected, "{flags}");
    }
}

#[test]
fn what_describes_a_row_does_not_measure_it() {
    for (header, columns, expected) in [
        ("name,x,y,year", [NAMES, SIZES, COUNTS, YEARS], "NFF-"),
        ("name,Batch,x,Birth year", [NAMES, CODES, SIZES, YEARS], "N-F-"),
        ("gene,chrom,start,liver", [NAMES, CODES, COUNTS, SIZES], "N--F"),
        ("name,start,x,visits per year", [NAMES, COUNTS, SIZES, COUNTS], "NFFF"),
    ] {
        assert_eq!(roles(&table(header, &columns), |_| ()), expected, "{header}");
    }
    let dated = table("name,x,year", &[NAMES, SIZES, YEARS]);
    assert!(with(&dated, |_| ()).unwrap().notes[0].contains("rather than measuring it: “year”"));
    assert_eq!(roles(&dated, |options| say(options, "--feature year")), "NFF");
    assert_eq!(roles(&table("name,year", &[NAMES, YEARS]), |_| ()), "NF");
}

#[test]
fn categories_count_when_they_are_alone_or_under_gower() {
    let alone = table("name,colour,site", &[NAMES, KINDS, PLACES]);
    assert_eq!(roles(&alone, |_| ()), "NFF");
    // Of 15 pairs, 11 differ in colour and 12 in site.
    assert!((with(&alone, |_| ()).unwrap().graph.total_weight() - 11.5).abs() < 1e-12);
    let misspelt = with(alone.replacen("red", "Red", 1), |_| ()).unwrap().notes.concat();
    assert!(misspelt.contains("“Red” and “red” were read as two categories"));
    let unnamed = table("class,colour,site,soil", &[KINDS, KINDS, PLACES, PLACES]);
    assert_eq!(roles(&unnamed, |options| say(options, "--format features")), "CFFF");

    let mixed = table("name,x,colour", &[NAMES, SIZES, KINDS]);
    assert_eq!(roles(&mixed, |_| ()), "NF-");
    assert_eq!(roles(&mixed, |options| options.metric = Metric::Gower), "NFF");
}
