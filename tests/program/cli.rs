//! Its commands, flags and errors.

use std::fs;

use crate::desk::{Desk, assert_has, finish};
use serde_json::json;

/// Two close pairs that are far from each other.
const PAIRS: &str = "a b 1\nc d 1\na c 5\na d 5\nb c 5\nb d 5\n";
const PENTAGON: &str = "a b\nb c\nc d\nd e\ne a\n";

#[test]
fn inspect_gives_the_graph_and_converts_it() {
    let desk = Desk::new("inspect");
    let found = desk.json("inspect - -o g.csv -o g.graphml", "b a 2\nc\na a 1\n");
    assert_eq!(found["format"], "edge-list");
    assert_eq!(found["n"], 3);
    assert_eq!(found["labels"], json!(["b", "a", "c"]));
    assert_eq!(found["edges"], json!([[0, 1, 2.0]]));
    assert_eq!(found["total_weight"], 2.0);
    assert_eq!(
        found["notes"],
        json!([
            "Read each name that stands alone as a vertex: “c”.",
            "Dropped 1 self-loop.",
            "2 of 3 pairs are missing and count as identical (weight 0)."
        ])
    );
    for name in ["g.csv", "g.graphml"] {
        let again = desk.json(&format!("inspect {name}"), "");
        assert_eq!((&again["labels"], &again["edges"]), (&found["labels"], &found["edges"]));
    }
    assert_has(&desk.text("inspect -", PAIRS), &["4 vertices and 6 edges", "from 1 to 5"]);
}

#[test]
fn reading_options_reach_the_reader() {
    let desk = Desk::new("options");
    let total =
        |flags, input| desk.json(&format!("inspect - {flags}"), input)["total_weight"].clone();
    let points = "name,x,y\np,0,0\nq,3,4\n";
    assert_eq!(total("--duplicates mean", "a b 1\nb a 2\n"), 1.5);
    assert_eq!(total("--metric manhattan", points), 7.0);
    assert_eq!(total("--ignore y", points), 3.0);
    assert!((total("--standardize", points).as_f64().unwrap() - 2.0).abs() < 1e-12);
    assert_eq!(total("--format edge-list", "0 1 2\n1 0 2\n2 2 0\n"), 2.0);
    assert_eq!(total("--similarity", "a b 3\nb c 1\n"), 5.0);
    assert_eq!(total("--ends 3,1 --weight 2", "a 7 b\n"), 7.0);
    assert_eq!(total("--header yes", "a,b,9\nc,d,2\n"), 2.0);
    assert_eq!(total("--feature id", "id,x\n0,0\n3,4\n"), 5.0);
    assert_eq!(desk.json("inspect - --sample 1", points)["n"], 1);
    assert_has(&desk.text("inspect - --standardize", "a b 1\n"), &["--standardize has no effect"]);
    let layout = "Header in row 1; names from “name”; features from “x” and “y”.";
    for command in ["inspect -", "cluster -"] {
        assert_has(&desk.text(command, points), &[layout]);
        assert_eq!(desk.json(command, points)["layout"]["columns"][0]["role"], "label");
        assert_has(&desk.text(command, "1 2 3\n2 3 4\n"), &["add --format features"]);
    }
}

#[test]
fn cluster_gives_the_optimum_with_its_certificate() {
    let desk = Desk::new("cluster");
    let found = desk.json("cluster - --bounds -k 2", PAIRS);
    assert_eq!((&found["rev"], &found["cost_h"]), (&json!(84.0), &json!(24.0)));
    assert_eq!(found["rev_upper_bound"], 84.0);
    assert!(found["cost_h_lower_bound"].as_f64().unwrap() <= 24.0);
    assert_eq!(found["linkage"][2], json!([4.0, 5.0, 4.0, 4.0]));
    assert_eq!(found["clusters"], json!([1, 1, 2, 2]));
    assert!(found.get("peeled").is_none());
    assert_has(&desk.text("cluster -", PAIRS), &["─┬─┬─ ", "84  optimal"]);
}

#[test]
fn a_weak_tree_is_not_called_optimal() {
    let desk = Desk::new("weak");
    fs::write(desk.0.join("weak.nwk"), "((a,c),(b,d));").unwrap();
    let text = desk.text("score - weak.nwk --bounds", PAIRS);
    assert_has(&text, &["68  at least 80.9% of the optimum, which is at most 84"]);
    assert!(!text.contains("optimal"));
}

#[test]
fn peeling_names_its_vertices_and_branch() {
    let desk = Desk::new("peel");
    let star = "a hub\nb hub\nc hub\nd hub\n";
    let found = desk.json("cluster - --method peel --finish average", star);
    assert_eq!((&found["peeled"], &found["branch"]), (&json!([1]), &json!("random")));
    let found = desk.json("cluster - --method peel --gamma 9 --r-star 0.5", star);
    assert_eq!((&found["peeled"], &found["branch"]), (&json!([]), &json!("max-cut")));
    assert_has(&desk.text("cluster - -m average --gamma 2", star), &["--gamma has no effect"]);
}

#[test]
fn every_method_serves_the_smallest_graphs() {
    let desk = Desk::new("small");
    for method in peelcut::Method::ALL {
        for (input, n) in [("source,target\n", 0), ("a\n", 1), ("a\nb\nc\n", 3)] {
            let arguments = format!("cluster - --method {method} --bounds");
            let found = desk.json(&arguments, input);
            assert_eq!((&found["n"], &found["rev"]), (&json!(n), &json!(0.0)), "{method}");
            assert_has(&desk.text(&arguments, input), &["0  optimal"]);
        }
    }
}

#[test]
fn written_trees_score_the_same() {
    let desk = Desk::new("output");
    let flags = "-o t.nwk -o t.csv -o t.json -k 5 --clusters-csv flat.csv --steps-csv steps.csv";
    let built = desk.json(&format!("cluster - -m random --seed 7 {flags}"), PENTAGON);
    for name in ["t.nwk", "t.csv", "t.json"] {
        let scored = desk.json(&format!("score - {name}"), PENTAGON);
        assert_eq!((&scored["rev"], &scored["cost_h"]), (&built["rev"], &built["cost_h"]));
    }
    assert_eq!(desk.file("flat.csv"), "label,cluster\na,1\nb,2\nc,3\nd,4\ne,5\n");
    desk.text("score - t.nwk -o t.svg -o t.tex", PENTAGON);
    assert_has(&desk.file("t.svg"), &["<svg", ">e<"]);
    assert_has(&desk.file("t.tex"), &["\\begin{tikzpicture}"]);
    assert_eq!(desk.file("steps.csv").lines().count(), 5);
}

#[test]
fn similarities_add_their_own_objectives() {
    let found = Desk::new("similar").json("cluster - --similarity", "a b 3\nb c 1\n");
    assert_eq!((&found["dasgupta"], &found["moseley_wang"]), (&json!(9.0), &json!(3.0)));
}

#[test]
fn maxcut_and_schedule() {
    let desk = Desk::new("maxcut");
    let found = desk.json("maxcut - --bounds --seed 3", PENTAGON);
    assert_eq!((&found["cut"], &found["upper_bound"]), (&json!(4.0), &json!(4.0)));
    assert!((found["relaxation"].as_f64().unwrap() - 4.5225).abs() < 0.01);
    assert_eq!(desk.json("maxcut -", PAIRS)["side"], json!([0, 0, 1, 1]));
    let rows = &desk.json("schedule --alpha 0.716", "")["rows"];
    assert_eq!(rows.as_array().unwrap().len(), 83);
    assert!(["r_star", "gamma", "f", "epsilon"].iter().all(|key| rows[0][key].is_f64()));
}

#[test]
fn errors_name_the_place_and_the_flag() {
    let desk = Desk::new("errors");
    fs::write(desk.0.join("data.csv"), PAIRS).unwrap();
    let cases: [(_, _, &[_]); 11] = [
        ("inspect -", "a b 1\nb a 2\n", &["standard input: Line 2", "--duplicates sum"]),
        ("cluster - --json", "a b -1\n", &["Line 1", "negative", "--similarity"]),
        ("cluster -", "((a,b),c);", &["peelcut score"]),
        ("inspect absent.csv", "", &["cannot read absent.csv"]),
        ("cluster absent.csv -o tree.doc", "", &["extension", ".nwk"]),
        ("cluster - -o absent/tree.nwk", PAIRS, &["no folder absent"]),
        ("cluster data.csv -o ./data.csv", "", &["not replaced"]),
        ("cluster - -m peel --gamma -1", PAIRS, &["gamma is -1"]),
        ("cluster - -k 5", PAIRS, &["--clusters is 5"]),
        ("score data.csv -", "((a,b),(c,x));", &["“x”", "“d”"]),
        ("schedule --alpha 0.8", "", &["stalls"]),
    ];
    for (arguments, input, parts) in cases {
        assert_has(&desk.error(arguments, input), parts);
    }
    assert_eq!(desk.file("data.csv"), PAIRS);
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = Desk::new("pipe").start("inspect - --json");
    child.stdout = None;
    let output = finish(child, PAIRS);
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[test]
fn names_cannot_steer_the_terminal() {
    let text = Desk::new("escape").text("cluster -", "\"a\u{1b}[2J\",b,1\nb,c,2\n");
    assert!(text.contains("[2J") && !text.contains('\u{1b}'), "{text}");
}

#[test]
fn inspect_shows_the_evidence_on_request() {
    let desk = Desk::new("evidence");
    let table = "name,x,y\nA,0,0\nB,3,4\nC,6,8\n";
    let reasons = ["Feature table, header in row 1", "it has words over columns of numbers"];
    assert_has(&desk.text("inspect - --evidence", table), &reasons);
    assert!(!desk.text("inspect -", table).contains(reasons[1]));
}
