//! Results that could mislead: flat clusters, heights, leaf orders, gaps, scales and scripts.

use std::fmt::Write;

use crate::desk::{Desk, assert_has};
use serde_json::json;

/// A feature table of points on a line.
fn line<Name: std::fmt::Display>(points: impl IntoIterator<Item = (Name, f64)>) -> String {
    points.into_iter().fold("name,x\n".into(), |mut table, (name, x)| {
        writeln!(table, "{name},{x:e}").unwrap();
        table
    })
}

fn lettered(points: &[f64]) -> String {
    line(('a'..).zip(points.iter().copied()))
}

#[test]
fn flat_clusters_are_cut_by_distance_unless_size_is_asked_for() {
    let desk = Desk::new("cut");
    let points = lettered(&[0.0, 1.0, 3.0, 4.5, 80.0, 99.0]);
    let clusters = |command: &str| desk.json(command, &points)["clusters"].clone();
    assert_eq!(clusters("cluster - -m average -k 3 -o t.nwk"), json!([1, 1, 1, 1, 2, 3]));
    assert_eq!(clusters("cluster - -k 3 --heights depth"), json!([1, 1, 1, 1, 2, 3]));
    assert_eq!(clusters("score - t.nwk -k 3"), json!([1, 1, 1, 1, 2, 3]));
    assert_eq!(clusters("score - t.nwk -k 3 --cut-by size"), json!([1, 1, 2, 2, 3, 3]));
    assert_has(&desk.text("cluster - --cut-by size", &points), &["--cut-by has no effect"]);
    assert_has(&desk.error("cluster - -k 2 --cut-by depth", &points), &["distance, size, gain"]);
}

#[test]
fn heights_reach_every_output_and_read_back() {
    let desk = Desk::new("heights");
    let points = lettered(&[0.0, 2.0, 6.0, 20.0, 27.0]);
    for (flag, linkage, newick) in [
        ("", "3,4,2,2 0,1,2,2 2,6,3,3 7,5,5,5", "((c:2,(a:1,b:1):1):2,(d:1,e:1):3);"),
        (
            " --heights depth",
            "0,1,1,2 2,5,2,3 3,4,2,2 6,7,3,5",
            "((c:2,(a:1,b:1):1):1,(d:2,e:2):1);",
        ),
        (
            " --heights distance",
            "0,1,2,2 2,5,6,3 3,4,7,2 6,7,27,5",
            "((c:6,(a:2,b:2):4):21,(d:7,e:7):20);",
        ),
    ] {
        let command = format!("cluster - -m complete -o t.csv -o t.nwk -o t.svg{flag}");
        let found = desk.json(&command, &points);
        assert_eq!(desk.file("t.csv").trim().replace('\n', " "), linkage);
        assert_eq!(desk.file("t.nwk").trim(), newick);
        let rows: Vec<[f64; 4]> =
            serde_json::from_str(&format!("[[{}]]", linkage.replace(' ', "],["))).unwrap();
        assert_eq!(found["linkage"], json!(rows));
        assert_has(&desk.file("t.svg"), &[flag.rsplit_once(' ').map_or("size", |(_, name)| name)]);
        for file in ["t.csv", "t.nwk"] {
            assert_eq!(desk.json(&format!("score - {file}"), &points)["rev"], found["rev"]);
        }
    }
    // A tree from a file has no method, so a split stands at the mean weight between its sides.
    assert_eq!(desk.json("score - t.nwk --heights distance", &points)["linkage"][1][2], 5.0);
}

#[test]
fn pictures_order_their_leaves_and_data_does_so_when_asked() {
    let desk = Desk::new("order");
    let points = line([("P", 1.0), ("Q", 0.0), ("R", 9.0), ("S", 7.0)]);
    for (flag, in_pictures, in_data) in [
        ("", "QPSR", "PQRS"),
        (" --leaf-order alike", "QPSR", "QPSR"),
        (" --leaf-order built", "PQRS", "PQRS"),
    ] {
        desk.text(&format!("cluster - -m average -o t.svg -o t.tex -o t.nwk{flag}"), &points);
        for (file, [before, after], expected) in [
            ("t.svg", [">", "<"], in_pictures),
            ("t.tex", ["{", "}"], in_pictures),
            ("t.nwk", ["", ":"], in_data),
        ] {
            let text = desk.file(file);
            let mut names = ["P", "Q", "R", "S"];
            names.sort_by_key(|name| text.find(&format!("{before}{name}{after}")).unwrap());
            assert_eq!(names.concat(), expected, "{file}{flag}");
        }
    }
}

#[test]
fn a_picture_marks_the_cut() {
    let desk = Desk::new("marked");
    let points = lettered(&[0.0, 1.0, 3.0, 4.5, 80.0, 99.0]);
    let [plain, by_distance, by_size] = ["", " -k 3", " -k 3 --cut-by size"].map(|flags| {
        desk.text(&format!("cluster - -o t.svg{flags}"), &points);
        desk.file("t.svg")
    });
    assert!(plain != by_distance && by_distance != by_size);
}

#[test]
fn missing_pairs_are_counted_in_a_note() {
    let desk = Desk::new("missing");
    let notes =
        |flags: &str, input| desk.json(&format!("cluster -{flags}"), input)["notes"].to_string();
    assert_has(&notes("", "a b 1\nc d 2\n"), &["4 of 6 pairs are missing and count as identical"]);
    assert_has(&notes("", "graph { a -- b; b -- c }"), &["1 of 3 pairs is missing and counts"]);
    for (flags, input) in [
        ("", "a b 1\nb c 0\nc a 2\n"),
        ("", ",a,b,c\na,0,0,1\nb,0,0,1\nc,1,1,0\n"),
        ("", "name,x\na,1\nb,1\nc,2\n"),
        (" --similarity", "a b 1\nc d 2\n"),
    ] {
        assert!(!notes(flags, input).contains("missing"), "{input}");
    }
}

#[test]
fn tiny_features_keep_their_distances() {
    let desk = Desk::new("tiny");
    let total = |flags: &str, power: i32| {
        let table = format!(
            "name,x,y\np,3e{power},1e{power}\nq,6e{power},5e{power}\nr,-2e{power},7e{power}\n"
        );
        desk.json(&format!("inspect - {flags}"), &table)["total_weight"].as_f64().unwrap()
    };
    for power in [-126, -160, -170, -300] {
        let unit = 10_f64.powi(power);
        for (flags, unit) in [
            ("--metric euclidean", unit),
            ("--metric manhattan", unit),
            ("--metric cosine", 1.0),
            ("--standardize", 1.0),
        ] {
            let ratio = total(flags, power) / unit / total(flags, 0);
            assert!((ratio - 1.0).abs() < 1e-12, "{flags} at 1e{power}: {ratio}");
        }
    }
}

#[test]
fn tikz_suits_pdflatex_or_names_its_engine() {
    let desk = Desk::new("tex");
    let report =
        desk.text("cluster - -o t.tex", &line([("NF-κB", 0.0), ("CO₂ ≤ 4", 1.0), ("Zoë", 3.0)]));
    assert_has(&desk.file("t.tex"), &[r"{NF-{}$\kappa$B}", r"{CO${}_2$ $\leq$ 4}", "{Zoë}"]);
    assert!(desk.file("t.tex").starts_with("\\begin") && !report.contains("LuaLaTeX"));
    for name in ["東京", "Αθήνα", "Wałęsa", "Київ"] {
        let points = line([(name, 0.0), ("b", 1.0), ("c", 3.0)]);
        assert_has(&desk.text("cluster - -o t.tex", &points), &["LuaLaTeX", "fontspec"]);
        assert_has(&desk.file("t.tex"), &["% pdfLaTeX cannot", "LuaLaTeX", name]);
        assert!(!desk.text("cluster - -o t.svg", &points).contains("LuaLaTeX"));
    }
}

#[test]
fn each_name_runs_in_its_own_direction() {
    let names = [("مرحبا!", true), ("7 ימים", true), ("Tel אביב", false), ("(x)", false)];
    let desk = Desk::new("direction");
    desk.text("cluster - -o t.svg", &line(names.map(|(name, _)| (name, name.len() as f64))));
    let svg = desk.file("t.svg");
    let starts = names.map(|(name, is_turned)| {
        let element = svg.lines().find(|line| line.contains(&format!(">{name}<"))).unwrap();
        assert_eq!(element.contains("direction=\"rtl\""), is_turned, "{element}");
        element.contains("text-anchor=\"start\"") != is_turned
    });
    assert_eq!(starts, [starts[0]; 4], "all are aligned on one side");
}

#[test]
fn the_steps_name_every_member_in_full() {
    let desk = Desk::new("steps");
    let name = |vertex: u32| format!("{} {vertex} of all", "a long name".repeat(8));
    let points = line((0..40).map(|vertex| (name(vertex), f64::from(vertex))));
    desk.text("cluster - -m average --steps-csv s.csv", &points);
    let steps = desk.file("s.csv");
    assert!((0..40).all(|vertex| steps.lines().nth(1).unwrap().contains(&name(vertex))));

    desk.text("cluster - -m average --steps-csv s.csv", "name,x\n\"a; b\",0\nc,1\nd,5\n");
    assert_has(&desk.file("s.csv"), &[r#",d,"""a; b""; c","#, r#","a; b",c,"#]);
}

#[test]
fn a_sparse_network_gets_a_hint_and_is_never_converted_unasked() {
    let desk = Desk::new("hint");
    let friends = "a b 1\nb c 1\nd e 1\n";
    let found = desk.json("cluster -", friends);
    assert_has(&found["notes"].to_string(), &["If it means alike", "--similarity"]);
    assert!(found["dasgupta"].is_null() && found["rev"] == 15.0);
    for (flags, input) in [(" --similarity", friends), ("", "a b 1\nb c 2\nc a 3\n")] {
        assert!(!desk.text(&format!("cluster -{flags}"), input).contains("--similarity"));
    }
}

#[test]
fn tiny_similarities_keep_their_order() {
    let desk = Desk::new("faint");
    let input = "a c 1e-20\nb d 1e-20\na b 1e-40\nc d 1e-40\ne f 1\n";
    let found = desk.json("cluster - --similarity -m average -k 3", input);
    assert_eq!(found["clusters"], json!([1, 1, 2, 2, 3, 3]));
    assert_eq!(found["linkage"][3], json!([6.0, 7.0, 4.0, 4.0]));
}

#[test]
#[expect(clippy::float_cmp, reason = "the values are whole")]
fn a_network_of_similarities_too_large_to_list_is_clustered_and_bounded() {
    let desk = Desk::new("network");
    let path = (1..4096).map(|vertex| format!("v{} v{vertex} 1", vertex - 1)).collect::<Vec<_>>();
    let path = path.join("\n");
    let found = desk.json("cluster - --similarity -m sparsest-cut", &path);
    let value = |field: &str| found[field].as_f64().unwrap();
    // Halving all the way down costs n log₂ n.
    assert!((1.0..1.02).contains(&(value("dasgupta") / (12.0 * 4096.0))));
    assert_eq!(value("dasgupta") + value("moseley_wang"), 4096.0 * 4095.0);
    assert_eq!(value("dasgupta") + value("rev"), 4095.0 * 4096.0 * 4097.0 / 3.0);

    // Flows take seconds on the whole path, so it is bounded in pieces of 16.
    let pieces = path.lines().enumerate().filter(|(edge, _)| edge % 16 < 15).map(|(_, line)| line);
    let pieces = pieces.collect::<Vec<_>>().join("\n");
    let found = desk.json("cluster - --similarity -m sparsest-cut --bounds", &pieces);
    let value = |field: &str| found[field].as_f64().unwrap();
    assert!((0.8..=1.0).contains(&(value("dasgupta_lower_bound") / (4.0 * 4096.0))));
    assert_eq!(found["rev_proof"], "flows");
    assert!(
        value("rev") <= value("rev_upper_bound") && value("cost_h") >= value("cost_h_lower_bound")
    );
    for command in ["cluster - -m peel", "maxcut -", "inspect - -o all.csv"] {
        assert_has(&desk.error(&format!("{command} --similarity"), &path), &["every pair", "3162"]);
    }
    let read = desk.json("inspect - --similarity", &path);
    assert!(read["edges"].is_null() && read["similarities"][0] == json!([0, 1, 1.0]));
}

#[test]
fn saved_work_opens_with_its_table_and_past_the_limit_on_other_files() {
    let desk = Desk::new("saved-table");
    let table = include_str!("../../www/engine/tests/fixtures/version-3.peelcut.json");
    assert_eq!(desk.json("score -", table)["rev"], 128.0);
    assert_eq!(desk.json("cluster - -m single", table)["rev"], 128.0);

    let start = r#"{"format":"peelcut","version":2,"labels":["a","b"],"edges":[[0,1,2.5]]"#;
    let padding = " ".repeat(peelcut::limits::MAX_BYTES);
    assert_eq!(desk.json("cluster -", &format!("{start}{padding}}}"))["rev"], 5.0);
}
