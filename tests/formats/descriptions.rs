//! What stands around a table or declares how to read it, and what only looks like a fault.

use crate::reading::{all_noted, all_read_as, all_refused, plainly, say, shown, with};
use peelcut::Format;

const POINTS: &str = "A,0,0,1\nB,3,4,1\nC,6,8,1\n";
const GRAPH: &str = "A B 5; A C 10; B C 5";

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| line(index) + "\n").collect::<Vec<_>>().concat()
}

#[test]
fn descriptions_above_inside_and_below_a_feature_table() {
    let settings = lines(40, |k| format!("Setting {k},{k}.5"));
    let series = "!title,Roots\n\n!tissue,dry,wet,salt\n!channels,1,1,1\n!begin\nID_REF,p,q,r";
    let files = [
        format!("{series}\n{POINTS}!end\n"),
        format!("{settings}\nname,p,q,r\n{POINTS}D,NA,NA,NA\n"),
        format!("sample,p,q,r\nsite,gut,skin,gut\nsex,f,m,m\n{POINTS}"),
        format!("sample,p,q,r\nage,34,51,29\nsex,f,m,m\n{POINTS}"),
        format!("network,1,1,2\nnode,1,1,1\nside,lh,rh,lh\nitem,,,\n{POINTS}"),
        format!("dose,low,low,high\nreplicate,1,2,1\ngene,,,\n{POINTS}"),
        format!("Survey\nname,a,b,c\n{POINTS}").replace(",c\n", ",c,d\n").replace(",1\n", ",1,1\n"),
        format!("name,p,q,r\n{POINTS}\nRows,3\nExported,2024-03-01\n"),
        format!("name,p,q,r\n{POINTS}Table 1: sizes, 2020\n"),
        "name,p,q,r\nTrees\nA,0,0,1\nB,3,4,1\nShrubs\nC,6,8,1\n".into(),
        "name\tx\ty\tseen\nstring\tc\tc\tyes\nmeta\t\t\tyes\nA\t0\t0\tyes\nB\t3\t4\tyes\n\
         C\t6\t8\tyes\n"
            .into(),
    ];
    all_read_as(Format::Features, GRAPH, &files);
    all_noted(&[
        (&files[0], "Skipped 4 rows above"),
        (&files[0], "1 row below the data, starting with “!end”"),
    ]);
}

#[test]
fn a_footer_is_found_below_any_number_of_rows() {
    let items = lines(900, |k| format!("v{k},{k}.5,1"));
    let edges = lines(900, |k| format!("v{k},v{},1.5", k + 1));
    for (rows, n) in [(items, 900), (edges, 901)] {
        let found = plainly(format!("{rows}\nSource: our records\n")).unwrap();
        assert_eq!((found.graph.n(), found.layout.unwrap().last_row), (n, Some(901)));
    }
}

#[test]
fn a_footnote_is_no_vertex_and_a_caption_no_row() {
    all_read_as(
        Format::EdgeList,
        "A B 1; B C 1",
        &[
            "from,to\nA,B\nB,C\nMade by hand\n",
            "source,target,weight\nA,B,1\nB,C,1\nSource: a map,,\n",
            "A,B,1\nB,C,1\n\nOur roads\n",
            "A B 1\nB C 1\nTaken from the atlas of 2020\n",
        ],
    );
    all_read_as(Format::EdgeList, "A B 1; \"New York\"", &["A,B,1\nNew York\n"]);
    all_read_as(
        Format::Matrix,
        "A B 1; A C 2; B C 3",
        &[
            ",A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\nTable 1: road distances, 2020\n",
            "A 0 1 2\nB 1 0 3\nC 2 3 0\n\nTable 1. Distances between 3 towns\n",
        ],
    );
}

#[test]
fn what_rounding_leaves_below_zero_is_zero() {
    let text = ",A,B,C\nA,0,-2.2e-16,1\nB,1e-16,0,2\nC,1,2,-2.2e-16\n";
    all_read_as(Format::Matrix, "A; B; A C 1; B C 2", &[text]);
    all_noted(&[("A B -1e-7\nB C 0.5\n", "rounding left just below it: -1e-7 on line 1")]);
    all_refused(&[("A B -1e-16\nB C 3e-16\n", "Line 1|negative")]);
}

#[test]
fn na_is_a_missing_end_only_where_names_are_quoted() {
    let from_r = "\"from\",\"to\",\"w\"\n\"A\",\"NA\",2\n\"C\",NA,1\n";
    all_read_as(Format::EdgeList, "A NA 2; C", &[from_r]);
    all_noted(&[
        (from_r, "1 row with a missing end"),
        ("from,to,w\nZA,NA,2\n", "as for Namibia"),
        ("country,x,y\nZA,1,2\nNA,3,4\n", "as for Namibia"),
    ]);
}

#[test]
fn konects_first_line_says_how_to_read_the_rest() {
    let contacts = "% sym positive\n1 2 1 900\n2 3 1 920\n2 1 1 940\n";
    all_read_as(Format::EdgeList, "1 2 2; 2 3 1", &[contacts]);
    let sides = plainly("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1\n").unwrap().graph;
    assert_eq!(sides.labels(), ["left 1", "right 1", "right 2", "left 2"]);
    assert_eq!(sides.edges().len(), 3);
}

#[test]
fn any_mark_is_a_word_among_word_vectors() {
    let words = ["the", ",", "''", "%", "#", "\"", "//", "1"];
    let rows = lines(words.len(), |k| format!("{} {k}.5 -0.25", words[k]));
    for text in [format!("8 2\n{rows}"), rows.clone()] {
        assert_eq!(plainly(&text).unwrap().graph.labels(), words, "{text}");
    }
    all_refused(&[(format!("9 2\n{rows}"), "Line 1|9 rows|has 8")]);
    all_noted(&[(
        "name,x,y\nA,1,2\n% cover,3,4\nB,5,6\n",
        "Line 3, “% cover,3,4”, was read as a comment",
    )]);
}

#[test]
fn stray_quotes_are_told_from_a_name_of_two_lines() {
    all_refused(&[("name,x,y\nA,1,2\n\"B,3,4\nC,5,6\nD\",7,8\n", "Line 3|line 5|3 whole rows")]);
    let found = plainly("name,x,y\n\"A,\nB\",1,2\nC,3,4\n").unwrap();
    assert_eq!(found.graph.labels(), ["A,\nB", "C"]);
}

#[test]
fn a_matrix_that_lacks_a_row_is_no_feature_table() {
    let n = 30;
    let numbers = |i: usize| {
        (0..n).map(|j| ((i.abs_diff(j) * (i + j)) as f64 / 8.0).to_string()).collect::<Vec<_>>()
    };
    for missing in [0, 1, 14, 29] {
        let row = |index: usize| index + usize::from(index >= missing);
        let bare = lines(n - 1, |index| numbers(row(index)).join(","));
        let named = lines(n - 1, |index| format!("v{index},{}", numbers(row(index)).join(",")));
        all_refused(&[(bare, "29 rows but 30 columns"), (named, "29 rows but 30 columns")]);
    }
    // Whole numbers that all differ may as well name the rows of a smaller matrix.
    all_noted(&[("14,0,5,6\n9,5,0,7\n22,6,7,0\n", "lacks its first row")]);
}

#[test]
fn distances_in_one_column_are_offered_as_such() {
    let column = lines(15, |k| format!("{k}.5"));
    let numbered = lines(15, |k| format!("\"{}\",{k}.5", k + 1));
    for text in [format!("\"x\"\n{column}"), format!("\"\",\"x\"\n{numbered}")] {
        assert!(plainly(&text).unwrap().alternatives[0].note.contains("R's dist"), "{text}");
        let graph = with(&text, |options| say(options, "--format condensed")).unwrap().graph;
        assert!(graph.n() == 6 && (graph.weight(4, 5) - 14.5).abs() < 1e-12, "{text}");
    }
    all_noted(&[(&lines(434, |k| format!("{k}.5")), "between 30 vertices, one is missing")]);
    assert_eq!(shown(&plainly("  a\nb 5\n")), "a b 5");
    assert_eq!(shown(&plainly("         1\n2 1.414214\n")), "1 2 1.414214");
}

#[test]
fn a_file_that_is_cut_short_says_so() {
    let banner = "%%MatrixMarket matrix coordinate real";
    all_refused(&[
        ("<?xml version=\"1.0\"?>\n<graphml xmlns=\"http://gra".into(), "XML is cut short"),
        ("<graphml xml".into(), "XML is cut short"),
        ("4 3\n1 2 1\n2 3 1\n3".into(), "Line 4|middle of an edge"),
        ("4 3\n1 2 1\n2 3 1\n3 4".into(), "Line 4|middle of an edge"),
        (format!("{banner} symmetric\n2 1 1\n3 1 4\n"), "Line 2|size line may be missing"),
        (format!("{banner} general\n2 1 0.5\n3 1 4\n"), "Line 2|size line is missing"),
        (format!("{banner} general\n1 1 7\n3 1 4\n"), "Line 3|size line missing?"),
    ]);
}

#[test]
fn the_evidence_adds_up_and_puts_the_reading_first() {
    let evidence = plainly("who,whom\nA,B\nB,C\n").unwrap().evidence;
    assert!(evidence[0].reading.starts_with("Edge list, no header"));
    assert!(evidence[1].reasons.iter().any(|(_, name)| name == "its words never come again"));
    for weighing in evidence {
        assert_eq!(weighing.points, weighing.reasons.iter().map(|(points, _)| points).sum::<i32>());
    }
}
