//! What the numbers mean, and the limits on them, in whatever format they come.

use std::fmt::Write;

use crate::reading::packing::{gzip, npy, ods, xls, xls_stream, xlsx};
use crate::reading::{all_noted, all_refused, plainly, shown, with};
use peelcut::limits::MAX_BYTES;
use peelcut::{Duplicates, Metric};

fn each(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).fold(String::new(), |mut text, k| {
        let _ = write!(text, "{}", part(k));
        text
    })
}

#[test]
fn repeated_pairs_agree_or_follow_a_rule() {
    for text in
        ["A B 1\nB A 3\n", ",A,B\nA,0,1\nB,3,0\n", "graph { A--B [weight=1] B--A [weight=3] }"]
    {
        assert!(plainly(text).unwrap_err().is_conflict(), "{text}");
        let by = |&rule| shown(&with(text, |options| options.duplicates = Some(rule)));
        assert_eq!(Duplicates::ALL.iter().map(by).collect::<Vec<_>>(), ["A B 4", "A B 2", "A B 3"]);
    }
}

#[test]
fn two_roundings_of_zero_agree() {
    assert_eq!(shown(&plainly("A B 1e-16\nB A 2e-16\nB C 1\n")), "A B 1e-16; B C 1");
    for text in ["A B 1e-16\nB A 2e-16\n", "A B 1\nB A 2\nB C 1e20\n"] {
        assert!(plainly(text).unwrap_err().is_conflict(), "{text}");
    }
}

#[test]
fn similarities_are_suggested_and_converted() {
    let correlations = ",A,B,C\nA,1,0.5,-0.5\nB,0.5,1,0\nC,-0.5,0,1\n";
    assert_eq!(
        shown(&with(correlations, |options| options.similarity = true)),
        "A; B; A C 1; B C 0.5"
    );
    for text in [
        &correlations.replace('-', ""),
        "from,to,similarity\nA,B,0.5\n",
        "A A 100\nA B 85\nB B 100\n",
    ] {
        assert!(plainly(text).unwrap().looks_like_similarity, "{text}");
    }
    assert!(!plainly("0 1\n1 0\n").unwrap().looks_like_similarity);
}

#[test]
fn a_similarity_that_is_not_known_is_a_missing_pair() {
    for text in ["3\nA\nB 9\nC NA 7\n", "A B 9\nA C NA\nB C 7\n"] {
        assert_eq!(shown(&with(text, |options| options.similarity = true)), "A; B; A C 9; B C 2");
        assert!(shown(&plainly(text)).contains("“NA”"));
    }
}

#[test]
fn metrics() {
    let weight = |&metric| {
        let found = with("name,x,y,z\nA,3,0,0\nB,0,4,0\n", |options| options.metric = metric);
        found.unwrap().graph.total_weight()
    };
    let weights: Vec<_> = Metric::ALL.iter().map(weight).collect();
    assert_eq!(weights[..4], [5.0, 7.0, 1.0, 2.0 / 3.0]);
    // The correlation is -1/2. Gower counts the constant z, and Jaccard does not.
    assert!((weights[4] - 1.5).abs() < 1e-15);
    assert_eq!(weights[5..], [2.0 / 3.0, 1.0]);
}

#[test]
fn what_is_left_out_is_noted() {
    all_noted(&[
        ("graph { rankdir=LR }", "no vertices"),
        ("name,x,y\nA,1,2\n", "only one vertex"),
        ("A A 1\nA B 1\n", "1 self-loop"),
        ("A B 1\nB A 1\n", "Counted once"),
        ("Oslo,Rome,1\noslo,Bern,2\n", "“Oslo” and “oslo”"),
        ("Ｏｓｌｏ,Rome,1\nOslo,Bern,2\n", "two vertices"),
        ("a,b,x,y,z\nA,B,1,5,2\nB,C,3,5,4\n", "taken to be “x”. They may be “z”"),
        ("from,to\n7,2\n2,7E+00\n", "“7” and “7E+00”"),
        ("from,to\n007,2\n2,7\n", "“007” and “7”"),
        ("Köln,Rome,1\nKo\u{308}ln,Bern,2\n", "two vertices"),
        ("from,to\nA,B\nNew York\n", "stands alone as a vertex: “New York”"),
        ("p,q,r\n1,2,5\n2,3,4\n", "read the file as an edge list"),
        ("A B\nB C 2\n", "weight 1 to 1 edge"),
        ("name,kind,x,y\nA,cat,1,2\nB,cat,3,4\n", "as text: “kind”"),
        ("0 1 2\n1 0 3\n2 3 0\n", "read as a matrix"),
        ("4 7 2\n4 0 3 5\n7 3 0 6\n2 5 6 0\n", "were read as names"),
        ("1.5\n2\n3\n4\n5\n6\n", "squareform"),
        ("A,B,C,D\n0,1,2,4\n2,3,0,6\n4,5,6,0\n", "lacks a row"),
        ("0,1,2\n53,23,7\n25,8,9\n58,54,3\n71,40,5\n", "numbers the columns"),
        ("name,colour,shape\napple,red,round\nlime,green,round\n", "If it is a header"),
    ]);
}

#[test]
fn bad_tables_name_the_line_and_the_cause() {
    all_refused(&[
        ("name,height,width\n", "Line 1|below the header"),
        (
            "data/run-2024-01-01/assemblies/filtered/sample-1 \
             data/run-2024-01-01/assemblies/filtered/sample-2 -1",
            "sample-1” and|sample-2”",
        ),
        ("A B 1\nB C -2\n", "Line 2|“B” and “C”|negative"),
        ("A,B,about 1\nB,C,2\nC,D,3\nA,D,7\n", "Line 1|“about 1”"),
        ("A B 1\n\nB C NaN\n", "Line 3|not a number"),
        ("A,B,1\nB,C,inf\n", "Line 2|infinite"),
        ("A B 1\nB C 2\nB A 3\n", "Line 3|on line 1"),
        (",A,B,C\nA,0,1,2\nB,1,0\nC,2,3,0\n", "Line 3|“B”"),
        (",A,B,C\nA,0,1,2\nB,1,0,3\n", "2 rows but 3 columns"),
        ("A,B,1\n\"B,C,2\n", "Line 2|quote"),
        (",A,B,C\nA,1,.5**,.3*\nB,.5**,1,.2\nC,.3*,.2,1\n", "Line 2|“.5**”"),
        ("name,x,y\nA,1,2\nB,3,4\nC,5,six\n", "Line 4|“six”|“y”"),
        ("3 3\n1 2 1\n2 3 1\n", "3 edges|has 2"),
        ("A,3,,,\nB,4,2,,\nMy notes,,,,\nC,5,2,4,\nD,9,8,7,1\n", "Line 3|“My notes”"),
        ("0 3 4\n3 0\n4 5 0\n", "Line 2"),
        ("a;b;c;d\nb;c\n", "Line 1|adjacency list"),
        ("# A tibble: 1 × 2\n  x y\n  <dbl> <dbl>\n1 2 3\n", "printed tibble"),
        ("   a  ...  z\n0  1  ...  2\n1  3  ...  4\n\n[2 rows x 26 columns]\n", "parts left out"),
        ("#save.py\n# GMT Mon Jan  1\n# \nA 1\nB {'weight': 2}\nB 0\n", "multiline"),
        (">one\nACGT\n>two\nACGA\n", "sequences"),
        ("2 4\none  ACGT\ntwo  ACGA\n", "sequences"),
    ]);
}

#[test]
fn a_header_that_claims_too_much_is_refused() {
    all_refused(&[
        ("4000000000 1\n1 2 1\n", "Line 1|limit of 10,000"),
        ("10000 40000000\n1 2 1\n", "Line 1|limit of 5 million"),
        ("p edge 4000000000 1\ne 1 2\n", "limit of 10,000"),
        ("dl n=4000000000\ndata:\n0", "limit of 10,000"),
        ("#NEXUS begin distances; dimensions ntax=99999; matrix a 0;", "limit of 10,000"),
        ("4000000000 labelled\nA 0\n", "4000000000 rows|has 1"),
        ("*Vertices 18446744073709551615\n", "limit of 10,000"),
        ("4000000000\nA 0 1\nB 1 0\n", "limit of 10,000"),
        ("%%MatrixMarket matrix array real general\n99999 99999\n0\n", "limit of 10,000"),
        ("%%MatrixMarket matrix coordinate real general\n9999 9999 99999999\n", "5 million"),
    ]);
}

#[test]
fn too_many_vertices_or_pairs_are_refused() {
    assert_eq!(plainly(each(10_000, |k| format!("v{k}\n"))).unwrap().graph.n(), 10_000);
    let group = |name: &str| each(4000, |k| format!("{name}{k} "));
    all_refused(&[
        (each(10_001, |k| format!("v{k}\n")), "Line 10001|limit of 10,000"),
        (format!("graph [{}]", each(10_001, |k| format!("node [id {k}]"))), "limit of 10,000"),
        (each(10_001, |k| format!("v{k} pp w\n")), "limit of 10,000"),
        (each(10_001, |k| format!("v{k},{k}.5,1.5\n")), "10001 rows|limit of 10,000"),
        (format!("graph {{ {{{}}} -- {{{}}} }}", group("a"), group("b")), "5 million"),
    ]);
}

#[test]
fn deep_nesting_is_refused() {
    let deep = |start: &str, level: &str| format!("{start}{}", level.repeat(100_000));
    all_refused(&[
        (deep("<graphml>", "<graph>"), "100 levels"),
        (deep("graph [", "a ["), "100 levels"),
        (deep("graph {", "{"), "100 levels"),
        (deep("", "{\"graph\":"), "JSON"),
        (deep("", "["), "another list"),
    ]);
}

#[test]
fn the_size_limit_holds_after_unpacking() {
    all_refused(&[
        (gzip(&vec![b' '; MAX_BYTES / 100]).repeat(101), "100 MB once unpacked"),
        (npy("|u1", "(4000000000, 4000000000)", false, &[]), "100 MB"),
        (
            xlsx(&[("Data", br#"<row><c r="B2"><v>1</v></c><c r="A1"><v>1</v></c></row>"#)]),
            "out of place",
        ),
    ]);
    assert!(plainly(vec![0; MAX_BYTES + 1]).unwrap_err().to_string().contains("100 MB"));
}

#[test]
fn a_small_workbook_that_claims_a_huge_range_allocates_none() {
    let repeated = |rows, columns, name: &str| {
        ods(format!(
            r#"<table:table table:name="a"><table:table-row table:number-rows-repeated="{rows}">
            <table:table-cell table:number-columns-repeated="{columns}"
            office:string-value="{name}"/>
            </table:table-row></table:table>"#
        )
        .as_bytes())
    };
    // The last cell of the sample moves to the far corner of what the format can address.
    let mut stream = xls_stream();
    let last_cell = stream.len() - 14;
    stream[last_cell..][..4].copy_from_slice(&[0xff, 0xff, 0xff, 0]);
    all_refused(&[
        (repeated(9999, 9999, "x"), "12 million cells"),
        (repeated(999, 999, &"x".repeat(999)), "100 MB"),
        (xls(&stream), "12 million cells"),
    ]);
    let corners = br#"<row><c t="s"><v>0</v></c></row><row r="1048576">
        <c r="A1048576" t="s"><v>1</v></c></row>"#;
    assert_eq!(shown(&plainly(xlsx(&[("Data", corners)]))), "A; B");
}
