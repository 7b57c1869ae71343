//! Archives and workbooks, put together from their parts.

#![allow(clippy::unwrap_used)]

use std::fmt::Write as _;
use std::io::{Cursor, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::DEFAULT.compression_method(zip::CompressionMethod::Stored);
    for &(name, bytes) in files {
        archive.start_file(name, stored).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// An .npy file with this type and shape, as Python writes them.
pub fn npy(kind: &str, shape: &str, is_by_column: bool, data: &[u8]) -> Vec<u8> {
    let order = if is_by_column { "True" } else { "False" };
    let header = format!("{{'descr': '{kind}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

pub fn ods(content: &[u8]) -> Vec<u8> {
    let kind = b"application/vnd.oasis.opendocument.spreadsheet";
    zip(&[("mimetype", kind), ("META-INF/manifest.xml", b""), ("content.xml", content)])
}

/// A workbook of named sheets, written by a program that computes no formulas. Its shared strings
/// are A, B and C, and its styles 1 and 2 are a date and a time.
pub fn xlsx(sheets: &[(&str, &[u8])]) -> Vec<u8> {
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut tabs = String::new();
    let mut links = String::new();
    let mut files = Vec::new();
    for (name, rows) in sheets {
        let kind = if *name == "Chart" { "chartsheet" } else { "worksheet" };
        let path = format!("xl/{kind}s/{name}.xml");
        write!(tabs, r#"<sheet name="{name}" r:id="{name}"/>"#).unwrap();
        write!(links, r#"<Relationship Id="{name}" Type="{kinds}/{kind}" Target="/{path}"/>"#)
            .unwrap();
        let start = br#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>"#;
        files.push((path, [&start[..], rows, b"</sheetData></worksheet>"].concat()));
    }
    let strings =
        "<sst><si><t>A</t><rPh><t>x</t></rPh></si><si><r><t>B</t></r></si><si><t>C</t></si></sst>";
    let styles = r#"<styleSheet>
        <numFmts><numFmt numFmtId="164" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
        <cellXfs><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs>
        </styleSheet>"#;
    let root =
        format!(r#"<Relationship Id="a" Type="{kinds}/officeDocument" Target="xl/workbook.xml"/>"#);
    let recount = r#"<calcPr fullCalcOnLoad="1"/>"#;
    let index =
        format!(r#"<workbook xmlns:r="{kinds}"><sheets>{tabs}</sheets>{recount}</workbook>"#);
    let parts = [
        ("[Content_Types].xml", ""),
        ("_rels/.rels", &format!("<Relationships>{root}</Relationships>")),
        ("xl/workbook.xml", &index),
        ("xl/_rels/workbook.xml.rels", &format!("<Relationships>{links}</Relationships>")),
        ("xl/sharedStrings.xml", strings),
        ("xl/styles.xml", styles),
    ];
    let sheets = files.iter().map(|(path, bytes)| (path.as_str(), bytes.as_slice()));
    zip(&parts
        .iter()
        .map(|(name, text)| (*name, text.as_bytes()))
        .chain(sheets)
        .collect::<Vec<_>>())
}

/// `A B 1.5; B C 2; D` in each kind of workbook.
pub const XLSX_SHEET: &str = r#"
    <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c>
    <c r="D3"><f>3/2</f><v>1.5</v></c></row>
    <row><c/><c t="s"><v>1</v></c><c t="str"><f>X</f><v>C</v></c><c><v>2</v></c></row>
    <row r="9"><c r="B9" t="inlineStr"><is><t>D</t></is></c><c r="Z9" s="1"/></row>"#;

pub const ODS_CONTENT: &str = r#"<office:body>
    <style:style style:name="h"><style:table-properties table:display="false"/></style:style>
    <table:table table:name="Old" table:style-name="h">
    <table:table-row table:number-rows-repeated="3">
    <table:table-cell office:value="7" table:number-columns-repeated="3"/></table:table-row>
    </table:table>
    <table:table table:name="Empty"/><table:table table:name="Data">
    <table:table-row table:number-rows-repeated="2">
    <table:table-cell table:number-columns-repeated="1024"/></table:table-row>
    <table:table-row><table:table-cell office:value-type="string"
    ><office:annotation><text:p>x</text:p></office:annotation><text:p>A</text:p></table:table-cell>
    <table:table-cell office:string-value="B"/>
    <table:table-cell office:value="1.5"><text:p>2</text:p></table:table-cell></table:table-row>
    <table:table-row><table:table-cell office:string-value="B"/>
    <table:table-cell office:string-value="C"/>
    <table:table-cell office:value="2"/></table:table-row><table:table-row>
    <table:table-cell office:string-value="D"/></table:table-row>
    <table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
    </table:table></office:body>"#;

pub fn xls_stream() -> Vec<u8> {
    let record = |kind: u16, data: &[u8]| {
        [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
    };
    let cell =
        |kind, row, column, data: &[u8]| record(kind, &[&[row, 0, column, 0, 0, 0], data].concat());
    let head = |start: u8| {
        [
            record(0x809, &[0, 6]),
            record(0x85, &[start, 0, 0, 0, 0, 0, 1, 0, b'S']),
            // The second string starts in one record, and has its letter in the next.
            record(0xfc, &[3, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, b'A', 1, 0, 0]),
            record(0x3c, &[1, b'B', 0]),
            record(0x0a, &[]),
        ]
        .concat()
    };
    [
        head(head(0).len() as u8),
        record(0x809, &[0, 6]),
        cell(0xfd, 0, 0, &[0; 4]),
        cell(0xfd, 0, 1, &[1, 0, 0, 0]),
        cell(0x27e, 0, 2, &(150_u32 * 4 + 3).to_le_bytes()),
        cell(0xfd, 1, 0, &[1, 0, 0, 0]),
        cell(0x06, 1, 1, &[0, 0, 0, 0, 0, 0, 0xff, 0xff, 0, 0, 0, 0, 0, 0, 3, 0, 0x1e, 1, 0]),
        record(0x207, &[1, 0, 0, b'C']),
        cell(0x203, 1, 2, &2_f64.to_le_bytes()),
        cell(0x204, 2, 0, &[1, 0, 0, b'D']),
        record(0x0a, &[]),
    ]
    .concat()
}

pub fn xls(stream: &[u8]) -> Vec<u8> {
    let empty = Cursor::new(Vec::new());
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, empty).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}
