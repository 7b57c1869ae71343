//! `--certify` and `--certificate`, with the checker of the docs as the judge.

use std::fmt::Write;
use std::fs;
use std::process::{Command, Output};

use peelcut::unstable::methods::generator;
use rand::RngExt;
use serde_json::Value;

use crate::desk::{Desk, assert_has};

/// An edge list over every pair that `weight` gives a positive weight.
fn edge_list(n: u32, mut weight: impl FnMut(u32, u32) -> f64) -> String {
    let mut list = "source,target,weight\n".to_string();
    for (i, j) in (0..n).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let weight = weight(i, j);
        if weight > 0.0 {
            writeln!(list, "v{i},v{j},{weight}").unwrap();
        }
    }
    list
}

fn points(n: u32) -> String {
    let mut random = generator(3);
    let points: Vec<[f64; 2]> = (0..n).map(|_| [random.random(), random.random()]).collect();
    edge_list(n, |i, j| {
        let [a, b] = [i, j].map(|vertex| points[vertex as usize]);
        (a[0] - b[0]).hypot(a[1] - b[1])
    })
}

fn grid(side: u32) -> String {
    edge_list(side * side, |i, j| f64::from(j == i + side || (j == i + 1 && j % side > 0)))
}

/// Writes the three files that the checker reads, and returns the report.
fn certified(desk: &Desk, input: &str, reading: &str, method: &str) -> Value {
    let graph = desk.text(&format!("inspect - --json{reading}"), input);
    fs::write(desk.0.join("graph.json"), graph).unwrap();
    desk.json(&format!("cluster - -m {method} --certificate mu.csv -o tree.json{reading}"), input)
}

fn run_checker(desk: &Desk) -> Output {
    let (_, rest) = include_str!("../../docs/bounds.md").split_once("```python\n").unwrap();
    let (checker, _) = rest.split_once("```").unwrap();
    let mut python = Command::new("python3");
    python.args(["-c", checker, "graph.json", "tree.json", "mu.csv"]).current_dir(&desk.0);
    python.output().expect("python3 is installed")
}

/// The tree's score and the bound, as the checker finds them.
fn checked(desk: &Desk) -> (f64, f64) {
    let output = run_checker(desk);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    let (score, bound) = text.trim().split_once(' ').unwrap();
    (score.parse().unwrap(), bound.parse().unwrap())
}

#[test]
fn the_checker_confirms_an_optimal_rev_and_sees_through_tampering() {
    let desk = Desk::new("certificate");
    let found = certified(&desk, &points(24), "", "best");
    assert_eq!(found["optimal"], true);
    assert_eq!(found["rev_proof"], "four-point");
    let (score, bound) = checked(&desk);
    assert!((score / found["rev"].as_f64().unwrap() - 1.0).abs() < 1e-14);
    assert!(score <= bound && bound <= score * (1.0 + 1e-9), "{score} and {bound}");
    assert!(bound <= found["rev_upper_bound"].as_f64().unwrap());

    fs::write(desk.0.join("mu.csv"), "a,b,c,d,mu\n").unwrap();
    assert!(checked(&desk).1 > score * 1.001);
    for row in ["0,1,2,3,-1", "0,1,2,2,1", "0,1,2,24,1"] {
        fs::write(desk.0.join("mu.csv"), format!("a,b,c,d,mu\n{row}\n")).unwrap();
        assert!(!run_checker(&desk).status.success(), "{row}");
    }
}

#[test]
#[expect(clippy::float_cmp, reason = "the values are whole")]
fn the_checker_confirms_the_least_dasgupta_cost_and_a_poor_tree_stays_as_it_is() {
    let desk = Desk::new("certificate-network");
    let found = certified(&desk, &grid(5), " --similarity", "random");
    let (score, bound) = checked(&desk);
    assert_eq!(found["dasgupta"], score);
    assert_eq!(found["certificate_bound"], bound.ceil());
    assert_eq!(found["optimal"], false);

    let best = desk.json("cluster - --similarity --bounds", &grid(5));
    assert_eq!(best["optimal"], true);
    assert_eq!(best["dasgupta"], found["dasgupta_lower_bound"]);
    assert!(bound.ceil() == best["dasgupta"].as_f64().unwrap() && bound < score);
}

#[test]
fn a_graph_past_the_limit_gets_a_note_and_no_certificate() {
    let desk = Desk::new("certificate-limit");
    let pairs = edge_list(800, |i, j| f64::from(i + 1 == j && i % 2 == 0));
    let limit = ["up to 200 vertices", "has 800"];
    assert_has(&desk.error("cluster - --certificate mu.csv", &pairs), &limit);
    assert!(!desk.0.join("mu.csv").exists());
    assert_has(&desk.text("cluster - -m average --certify", &pairs), &limit);
}
