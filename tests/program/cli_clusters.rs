//! Flat clusters on the command line.

use std::fmt::Write;

use serde_json::json;

use crate::desk::{Desk, assert_has};

/// Two kinds of ten rows each, and a stray that lies beyond the heavy ones.
fn animals() -> String {
    let mut text = String::from("name,mass,legs,kind\n");
    for row in 0..20 {
        let (mass, kind) = if row < 10 { (0.0, "light") } else { (5.0, "heavy") };
        writeln!(text, "r{row},{},4,{kind}", mass - 0.0625 * f64::from(row % 10)).unwrap();
    }
    text + "=stray,13,4,heavy\n"
}

#[test]
fn a_cut_that_only_shaves_off_an_outlier_gives_way_to_the_cut_by_gain() {
    let desk = Desk::new("gain");
    let cut = |flags: &str| desk.json(&format!("cluster - --class kind -k 2 {flags}"), &animals());
    let shaved = json!([&[1; 20][..], &[2]].concat());
    let kinds = json!([&[1; 10][..], &[2; 11]].concat());

    // A linkage keeps SciPy's clusters, and says what they are worth.
    let linkage = cut("-m average -o t.nwk");
    assert_eq!(linkage["clusters"], shaved);
    assert_has(&linkage["notes"].to_string(), &["shaves off outliers", "--cut-by gain"]);
    assert_eq!(cut("-m average --cut-by gain")["clusters"], kinds);

    let given = desk.json("score - t.nwk --class kind -k 2", &animals());
    assert_eq!((&given["clusters"], &given["cut_by"]), (&kinds, &json!("gain")));
    assert_has(&given["notes"].to_string(), &["was cut by gain", "--cut-by distance"]);
    assert_eq!(given["agreement"], 1.0);
    assert_eq!(given["contingency"]["counts"], json!([[10, 0], [0, 11]]));
    assert_eq!(given["descriptions"], json!(["low mass", "high mass"]));
    let asked = desk.json("score - t.nwk --class kind -k 2 --cut-by distance", &animals());
    assert_eq!(asked["clusters"], shaved);
}

#[test]
fn a_height_or_a_survey_settles_the_count() {
    let desk = Desk::new("height");
    let points = "name,x\na,0\nb,1\nc,3\nd,10\ne,12\n";
    let read = "cluster - --format features -m single";
    let clusters = |flags: &str| desk.json(&format!("{read} {flags}"), points)["clusters"].clone();
    assert_eq!(clusters("--height 2"), json!([1, 1, 1, 2, 2]));
    assert_eq!(clusters("--height 1.9"), json!([1, 1, 2, 3, 4]));
    assert_eq!(clusters("--height 7"), json!([1, 1, 1, 1, 1]));
    assert_eq!(clusters("--height 2 --cut-by size"), json!([1, 1, 2, 3, 3]));
    assert_eq!(clusters("-k auto"), json!([1, 1, 1, 2, 2]));
    assert_has(&desk.text(&format!("{read} -k auto"), points), &["Silhouette", "suggested"]);

    for (flags, cause) in [
        ("--height 2 -k 2", "cannot be used with"),
        ("--height -1", "not negative"),
        ("--height 2 --cut-by gain", "has no height"),
        ("-k 2.5", "a whole number"),
        ("--consolidate", "--clusters"),
    ] {
        assert_has(&desk.error(&format!("{read} {flags}"), points), &[cause]);
    }
}

#[test]
fn consolidating_names_the_rows_that_it_moved() {
    let desk = Desk::new("consolidate");
    let points = "name,x\na,0\nb,2\nc,4\nd,6\ne,8\nf,10.5\n";
    let found = desk.json("cluster - --format features -m single -k 2 --consolidate", points);
    assert_eq!(found["clusters"], json!([1, 1, 1, 1, 2, 2]));
    assert_eq!(found["moved"], json!([4]));
}

#[test]
fn an_even_grid_is_said_to_have_no_groups() {
    let mut grid = String::from("x,y\n");
    for cell in 0..64 {
        writeln!(grid, "{}.5,{}.5", cell % 8, cell / 8).unwrap();
    }
    let found = Desk::new("grid").json("cluster - --format features -m ward -k 4", &grid);
    assert_eq!(found["shows_groups"], false);
    assert_has(&found["notes"].to_string(), &["no clear groups"]);
}

#[test]
fn the_whole_table_comes_back_with_its_clusters() {
    let desk = Desk::new("whole");
    let table = "name,x,y,cluster\n=a,-1.5,0,p\nb,,,q\n\"c,d\",-1,0.5,r\ne,9,9,\n";
    let command = "cluster - --format features -k 2 --table-csv t.csv --clusters-csv c.csv";
    desk.text(command, table);
    assert_eq!(
        desk.file("t.csv"),
        "name,x,y,cluster,cluster_2\n\"'=a\",-1.5,0,p,1\nb,,,q,\n\"c,d\",-1,0.5,r,1\ne,9,9,,2\n"
    );
    assert_eq!(desk.file("c.csv"), "label,cluster\n\"'=a\",1\n\"c,d\",1\ne,2\n");

    let samples = "gene,s1,s2,s3\ng1,1,9,1.5\ng2,2,8,2\n";
    desk.text(&format!("{command} --transpose"), samples);
    assert_eq!(desk.file("t.csv"), format!("{samples}cluster,1,2,1\n"));
    let refusal = desk.error("cluster - -k 2 --table-csv t.csv", "a b 1\nb c 2\n");
    assert_has(&refusal, &["needs a table"]);
}
