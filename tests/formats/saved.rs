//! Encodings, archives and workbooks: each gives what the clean file gives.

use crate::reading::packing::{
    ODS_CONTENT, XLSX_SHEET, gzip, npy, ods, xls, xls_stream, xlsx, zip,
};
use crate::reading::samples::{self, GRAPH};
use crate::reading::{all_read_as, all_refused, plainly, shown, with};
use peelcut::{ColumnRole, Format};

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_format_in_every_encoding() {
    for text in samples::ALL.iter().copied().flatten() {
        let clean = plainly(text).unwrap();
        let files = [
            format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
            format!("\n\n{}\n\n", text.replace('\n', "\r")).into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            gzip(text.as_bytes()),
            zip(&[("README.txt", b"a b"), ("data/graph", text.as_bytes()), ("data/._graph", b"")]),
        ];
        all_read_as(clean.format, &shown(&Ok(clean)), &files);
    }
}

#[test]
fn windows_code_pages() {
    let western = b"von;nach;km\r\nK\xf6ln;D\xfcsseldorf;40,5\r\n";
    all_read_as(Format::EdgeList, "Köln Düsseldorf 40.5", &[western]);
    let cyrillic = encoding_rs::WINDOWS_1251.encode("Москва,Самара,3\n").0;
    all_read_as(Format::EdgeList, "Москва Самара 3", &[cyrillic]);
    let declared =
        b"<?xml version='1.0' encoding='ISO-8859-2'?><gexf><node id='\xa3\xf3d\xbc'/></gexf>";
    all_read_as(Format::Gexf, "Łódź", &[declared]);
}

#[test]
fn workbooks_of_each_kind() {
    let files =
        [xlsx(&[("Data", XLSX_SHEET.as_bytes())]), ods(ODS_CONTENT.as_bytes()), xls(&xls_stream())];
    all_read_as(Format::EdgeList, GRAPH, &files);
}

/// Version 7.4 of that program saved these workbooks.
fn from_libreoffice(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/libreoffice");
    std::fs::read(format!("{folder}/{name}")).unwrap()
}

#[test]
fn colour_scales_and_formulas_with_empty_results_change_nothing() {
    let files = ["colour-scale.ods", "empty-formula.ods"].map(from_libreoffice);
    all_read_as(Format::Matrix, "A B 1; A C 2; B C 3", &files);
}

#[test]
fn durations_are_numbers_of_days() {
    let hours = |name, a, b| {
        let found = plainly(from_libreoffice(name)).unwrap();
        assert!(found.notes.iter().any(|note| note.contains("in days")), "{name}");
        (24e6 * found.graph.weight(a, b)).round() / 1e6
    };
    let found = [
        hours("time-matrix.ods", 1, 2),
        hours("time-matrix.xlsx", 1, 2),
        hours("travel-times.xlsx", 1, 2),
    ];
    assert_eq!(found.map(|hours| hours.to_string()), ["3.5", "3.5", "0.75"]);

    let runs = plainly(from_libreoffice("durations.ods")).unwrap();
    assert_eq!(runs.columns[1].role, ColumnRole::Feature);
    let days = 1.0 + 45.5 / (24.0 * 60.0);
    assert!((runs.graph.weight(1, 2) - f64::hypot(days, 5.0)).abs() < 1e-12);
}

#[test]
fn a_cover_sheet_is_passed_over_unless_it_is_asked_for() {
    let cover =
        br#"<row><c t="inlineStr"><is><t>Hello</t></is></c></row><row><c><f>1+1</f><v/></c></row>"#;
    let file = xlsx(&[("Cover", cover), ("Data", XLSX_SHEET.as_bytes())]);
    let found = plainly(&file).unwrap();
    assert_eq!(found.sheets, ["Cover", "Data"]);
    assert!(found.notes[0].starts_with("Read the sheet “Data”"));
    let sheet = |name: &str| shown(&with(&file, |options| options.sheet = Some(name.into())));
    assert_eq!(sheet("2"), GRAPH);
    assert!(sheet("cover").contains("cell A2 was never computed"));
    let refused = with(&file, |options| options.sheet = Some("1".into())).unwrap_err();
    assert_eq!(refused.preview().unwrap().sheets, found.sheets);
    assert!(sheet("3").contains("no sheet “3”"));
}

#[test]
fn dates_are_no_features_and_empty_cells_are_missing_values() {
    let rows = br#"<row><c t="s"><v>0</v></c>
        <c s="1"><v>45351</v></c><c><v>0.5</v></c><c><v>1</v></c></row>
        <row><c t="s"><v>1</v></c><c s="1"><v>36526</v></c><c><v>3.5</v></c><c><v>5</v></c></row>
        <row><c t="s"><v>2</v></c><c s="1"><v>45657</v></c><c><v>1</v></c></row>"#;
    let found = plainly(xlsx(&[("Data", rows)])).unwrap();
    assert_eq!(found.columns[1].role, ColumnRole::LeftOut);
    let dates: Vec<_> = found.preview.rows.iter().map(|(_, row)| &row[1]).collect();
    assert_eq!(dates, ["2024-02-29", "2000-01-01", "2024-12-31"]);
    assert!((found.graph.weight(0, 1) - 5.0).abs() < 1e-12);
}

#[test]
fn a_chart_is_no_sheet() {
    let file = xlsx(&[("Chart", b""), ("Data", XLSX_SHEET.as_bytes())]);
    assert_eq!(plainly(file).unwrap().sheets, ["Data"]);
}

#[test]
fn times_and_escaped_spaces_are_names() {
    let rows = br#"<row><c s="1"><v>45292.375</v></c><c s="1"><v>45292.5</v></c><c><v>1</v></c>
        </row>
        <row><c s="2"><v>0.25</v></c>
        <c t="inlineStr"><is><t>a_x0020_b</t></is></c><c><v>2</v></c></row>"#;
    let found = plainly(xlsx(&[("Data", rows)])).unwrap();
    assert_eq!(
        found.graph.labels(),
        ["2024-01-01 09:00:00", "2024-01-01 12:00:00", "06:00:00", "a b"]
    );
}

#[test]
fn numpy_arrays_of_each_type_and_order() {
    let points = [-1_i8, 0, 2, 4, 5, 8];
    let files = [
        npy("<f8", "(3, 2)", false, &points.map(|v| f64::from(v).to_le_bytes()).concat()),
        npy(">f4", "(3, 2)", false, &points.map(|v| f32::from(v).to_be_bytes()).concat()),
        npy(
            "<f2",
            "(3, 2)",
            false,
            &[0xbc00, 0, 0x4000, 0x4400, 0x4500, 0x4800].map(u16::to_le_bytes).concat(),
        ),
        npy("<i2", "(3, 2)", true, &[-1, 2, 5, 0, 4, 8].map(i16::to_le_bytes).concat()),
    ];
    all_read_as(Format::Features, "0 1 5; 0 2 10; 1 2 5", &files);
    all_read_as(Format::Matrix, "0 1 200", &[npy("|u1", "(2, 2)", false, &[0, 200, 200, 0])]);
    all_read_as(Format::Condensed, "0 1 4; 0 2 5; 1 2 6", &[npy("|i1", "(3,)", false, &[4, 5, 6])]);
    all_read_as(Format::Features, "0 1 3", &[npy("|i1", "(2,)", false, &[4, 7])]);
}

#[test]
fn damaged_and_unknown_files_are_refused() {
    let half = |bytes: Vec<u8>| bytes[..bytes.len() / 2].to_vec();
    let sheet = |from, to| xlsx(&[("Data", XLSX_SHEET.replace(from, to).as_bytes())]);
    let cell = |to| ods(ODS_CONTENT.replace(r#"office:value="2""#, to).as_bytes());
    all_refused(&[
        (half(gzip(b"A B 1\nB C 2\n")), "cut short"),
        (half(sheet("", "")), "cut short"),
        (half(xls(&xls_stream())), "cut short"),
        (sheet("<v>2</v>", "<v>-2</v>"), "Sheet “Data”|Row 4|negative"),
        (sheet("<v>1.5</v>", ""), "Row 3|formula|D3"),
        (xlsx(&[("Data", br#"<row><c r="AB1"><f>2*3</f><v>0</v></c></row>"#)]), "cell AB1"),
        (sheet("<c><v>2</v>", r#"<c t="e"><v>#DIV/0!</v>"#), "Row 4|“#DIV/0!”"),
        (cell(r#"table:formula="of:=1+1""#), "cell C4"),
        (cell(r##"office:string-value="#REF!" calcext:value-type="error""##), "“#REF!”"),
        (npy("<f8", "(2, 2)", false, &[0; 31]), "cut short"),
        (npy("<f8", "(2, 2, 2)", false, &[0; 64]), "two dimensions"),
        (npy("|O", "(2,)", false, &[0; 16]), "plain numbers"),
        (xlsx(&[("Data", b"")]), "empty"),
        (zip(&[("a.csv", b"A B"), ("b.csv", b"B C")]), "“a.csv” and “b.csv”|Unpack"),
        (zip(&[("[Content_Types].xml", b"")]), "CSV"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01".to_vec(), "binary"),
        (b" \n\n".to_vec(), "empty"),
    ]);
}
