//! `peelcut prove` and `peelcut worst`, as a script uses them.

use std::fmt::Write;

use serde_json::{Value, json};

use crate::claims::hub_between_sides;
use crate::desk::{Desk, assert_has};

fn ids(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|claim| claim["id"].as_str().unwrap()).collect()
}

#[test]
fn prove_prints_the_claims_and_a_reference_tree_that_can_be_scored() {
    let desk = Desk::new("prove");
    let mut edges = String::new();
    for edge in hub_between_sides().edges() {
        writeln!(edges, "v{} v{} {}", edge.i, edge.j, edge.weight).unwrap();
    }
    let proof = desk.json("prove -", &edges);
    assert_eq!(proof["case"], "peel-then-random");
    assert_eq!(ids(&proof["unclaimed"]), ["cut-revenue", "peel-then-cut"]);
    assert_eq!(proof["claims"][1]["right"], 684.0);
    std::fs::write(desk.0.join("tree.json"), json!({ "linkage": proof["reference"] }).to_string())
        .unwrap();
    assert_eq!(desk.json("score - tree.json", &edges)["rev"], 2142.0);
    let text = desk.text("prove - --gamma 4", &edges);
    assert_has(&text, &["the optimum", "peel-then-cut is not claimed", "needs γ ≤ 1.442042"]);
}

#[test]
fn prove_takes_the_smallest_graphs_and_says_when_the_optimum_is_unknown() {
    let desk = Desk::new("prove-odd");
    for graph in ["graph { a }", "a b 3", "graph { a; b; c }"] {
        let [rev, cost] =
            ["rev", "cost-h"].map(|o| desk.json(&format!("prove - --objective {o}"), graph));
        assert_eq!(
            ids(&cost["claims"]),
            ["halving", "geometric-tail", "optimum-floor", "first-cut", "ratio"]
        );
        for claim in [rev, cost].iter().flat_map(|proof| proof["claims"].as_array().unwrap()) {
            assert!(claim["left"].as_f64().unwrap() <= claim["right"].as_f64().unwrap());
        }
    }
    let ring: Vec<_> =
        (0..23).map(|vertex| format!("v{vertex} v{} 1", (vertex + 1) % 23)).collect();
    assert_has(&desk.text("prove -", &ring.join("\n")), &["the best tree found"]);
    assert_has(&desk.error("prove - --gamma -1", "a b 1"), &["gamma is -1"]);
}

#[test]
fn worst_gives_a_graph_on_which_cluster_has_its_figures() {
    let desk = Desk::new("worst");
    let found = desk.json("worst --method complete --vertices 4 --seed 3 -o bad.graphml", "");
    assert_eq!(desk.json("inspect bad.graphml", "")["edges"], found["edges"]);
    assert_eq!(desk.json("cluster bad.graphml -m complete --seed 3", "")["rev"], found["value"]);
    assert_eq!(desk.json("cluster bad.graphml -m exact", "")["rev"], found["optimum"]);
    assert!(found["ratio"].as_f64().unwrap() < 0.9);
    let text = desk.text("worst -m peel --vertices 2", "");
    assert_has(&text, &["1-2:1", "the worst found", "at least 0.6929"]);
    assert_has(&desk.error("worst -m peel --vertices 17", ""), &["1 to 16 vertices, not 17"]);
}
