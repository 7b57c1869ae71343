//! The formats that are made for graphs.

use crate::reading::samples::{self, GRAPH, NUMBERED};
use crate::reading::{all_noted, all_read_as, all_refused, plainly, shown, with};
use peelcut::Format;

#[test]
fn every_dialect_gives_the_same_graph() {
    all_read_as(Format::GraphMl, GRAPH, samples::GRAPHML);
    all_read_as(Format::Gexf, GRAPH, samples::GEXF);
    all_read_as(Format::Gml, GRAPH, samples::GML);
    all_read_as(Format::Dot, GRAPH, samples::DOT);
    all_read_as(Format::Json, GRAPH, samples::JSON);
    all_read_as(Format::Pajek, GRAPH, samples::PAJEK);
    all_read_as(Format::Phylip, GRAPH, samples::PHYLIP);
    all_read_as(Format::Ucinet, GRAPH, samples::UCINET);
    all_read_as(Format::Nexus, GRAPH, samples::NEXUS);
    all_read_as(Format::Dimacs, NUMBERED, samples::DIMACS);
    all_read_as(Format::MatrixMarket, NUMBERED, samples::MATRIX_MARKET);
}

#[test]
fn edges_without_weights_weigh_one() {
    let graph = "1 2 1; 1 3 1";
    all_read_as(Format::Dot, graph, &["digraph{1->{2;3}}", "graph{1--2,3[label=a]}"]);
    all_read_as(Format::Dimacs, graph, &["p col 3 4\ne 1 2\ne 1 3", "p tw 3 2\n1 2\n1 3"]);
    all_read_as(Format::Sif, graph, &["1 pp 2 3", "1\tinteracts with\t2\n1\tpd\t3\n3"]);
    all_read_as(Format::Ucinet, graph, &["dl n=3 format=nodelist1\ndata:\n1 2 3"]);
    all_read_as(Format::Json, graph, &["{\"u\": 1, \"v\": 2}\n\n{\"u\": 1, \"v\": 3}\n"]);
    let reopened = "graph { 1 subgraph s { 2 } 1 -- subgraph s { 3 } }";
    all_read_as(Format::Dot, graph, &[reopened, "graph { edge [weight=\"\"] 1 -- 2; 1 -- 3 }"]);
    let lists = ["*Vertices 3\n*Edgeslist\n1 2 3", "*Vertices 3 1\n*Matrix\n1 1"];
    all_read_as(Format::Pajek, graph, &lists);
    let records = r#"[{"source": 1, "target": 2}, {"Source": 1, "Target": 3}]"#;
    all_read_as(
        Format::Json,
        graph,
        &[records, &format!("// saved\nconst links = {records};"), r#"{"1": [2, 3], "2": [1]}"#],
    );
    let pattern = "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n1 3";
    all_read_as(Format::MatrixMarket, graph, &[pattern]);
}

#[test]
fn the_name_of_a_sif_file_allows_any_kind_of_edge() {
    let sif = |text| shown(&with(text, |options| options.file_name = Some("net.SIF".into())));
    assert_eq!(sif("A binds B C\nD\n"), "A B 1; A C 1; D");
    assert!(sif("A binds B\nC D\n").starts_with("Line 2"));
}

#[test]
fn condensed_distances() {
    let saved = [1.5, 2.0, 3.0, 4.0, 5.0, 6.0].map(|value| format!("{value:.18}e+00\n")).concat();
    let texts = [
        "1.5,2,3,4,5,6",
        "Some distances\n1,5;2;3;4;5;6\n---;---\n",
        "array([1.5, 2. , 3. , 4. , 5. , 6. ])",
        " [1] 1.5 2.0 3.0 4.0\n [5] 5.0 6.0\n",
        "array([1.5, 2. , 3. ,\n       4. , 5. , 6. ])",
        "# pdist\n1.5\n2\n3\n4\n5\n6\n",
        &saved,
    ];
    all_read_as(Format::Condensed, "0 1 1.5; 0 2 2; 0 3 3; 1 2 4; 1 3 5; 2 3 6", &texts);
    let short = with("1 2 3 4", |options| options.format = Some(Format::Condensed));
    assert!(shown(&short).contains("not one for each pair"));
    for gapped in ["[1] 1.5 NA 3.0 4.0 5.0 6.0", "1.5,n/a,3,4,5,6"] {
        let refusal = shown(&with(gapped, |_| ()));
        assert!(refusal.contains("Line 1: the weight between “0” and “2”"), "{refusal}");
    }
}

#[test]
fn phylip_names_hold_spaces_and_digits() {
    all_read_as(
        Format::Phylip,
        "\"Strain 1\" \"E. coli K1\" 0.5; \"Strain 1\" Salmonella 1; \"E. coli K1\" Salmonella 2",
        &[
            "3\nStrain 1  0.0 0.5 1.0\nE. coli K10.5 0.0 2.0\nSalmonella1.0 2.0 0.0\n",
            "3\nStrain 1   0.0 0.5\n  1.0\nE. coli K1 0.5 0.0\n  2.0\nSalmonella 1.0 2.0\n  0.0\n",
            "3\nStrain 1\nE. coli K1 0.5\nSalmonella 1 2\n",
        ],
    );
    all_read_as(Format::Phylip, "A B 0.5", &["    2\nA\nB 0.5\n"]);
    all_read_as(Format::Phylip, "7 8 5; 7 9 6; 8 9 4", &["3\n7 0 5 6\n8 5 0 4\n9 6 4 0\n"]);
    all_read_as(Format::Phylip, "0 1 5; 0 2 6; 1 2 4", &["3\n0 5 6\n5 0 4\n6 4 0\n"]);
}

#[test]
fn lookalikes_stay_edge_lists() {
    for (text, graph) in [
        ("graph tree 2\ntree node 1\n", "graph tree 2; tree node 1"),
        ("  A B 1\nB C 2\nC D 3\n", "A B 1; B C 2; C D 3"),
        ("c p 2\np e 1\n", "c p 2; p e 1"),
        ("3\nA B 2\nB C 1\nA C 4\n", "3; A B 2; A C 4; B C 1"),
        ("<a> <b> 2\n", "\"<a>\" \"<b>\" 2"),
        ("{a} {b} 2\n", "\"{a}\" \"{b}\" 2"),
    ] {
        all_read_as(Format::EdgeList, graph, &[text]);
    }
}

#[test]
fn positions_are_kept_with_y_downwards() {
    for text in [
        r#"<graphml><graph><node id="a"><data key="x">1</data><data key="y">-2</data></node>
           <node id="b"><y:Geometry x="2" y="3" width="2" height="2"/></node></graph></graphml>"#,
        r#"<gexf><node id="a"><viz:position x="1" y="-2"/></node>
           <node id="b"><viz:position x="3" y="-4"/></node></gexf>"#,
        "graph [ node [ id 1 graphics [ x 1 y 2 ] ] node [ id 2 x 3 y 4 ] ]",
        "graph { a [pos=\"1,-2!\"] b [pos=\"3,-4\"] }",
        "*Vertices 2\n1 a 1 2\n2 \"b c\" 3 4 0.5",
        r#"{"nodes": [{"x": 1, "y": 2}, {"data": {"id": "b"}, "position": {"x": 3, "y": 4}}]}"#,
        r#"{"nodes": [{"key": "a", "attributes": {"x": 1, "y": -2}}, {"id": "b",
           "pos": [3, -4]}]}"#,
    ] {
        assert_eq!(plainly(text).unwrap().positions, Some(vec![[1.0, 2.0], [3.0, 4.0]]), "{text}");
    }
}

#[test]
fn references_are_decoded_and_nothing_expands() {
    let text = r#"graph [ node [ id 1 label "K&ouml;ln &amp; R&D &#x41;" ] ]"#;
    assert_eq!(plainly(text).unwrap().graph.labels(), ["Köln & R&D A"]);
    let text = r#"<!DOCTYPE gexf [<!ENTITY a "aaaa">]><gexf><node id="&a;&lt;"/></gexf>"#;
    assert_eq!(plainly(text).unwrap().graph.labels(), ["&a;<"]);
}

#[test]
fn any_attribute_can_be_the_weight() {
    for text in [
        r#"[{"source": "A", "target": "B", "weight": 1, "km": 7}]"#,
        "graph { A -- B [weight=1, km=7] }",
        "source,target,weight,km\nA,B,1,7\n",
    ] {
        assert_eq!(shown(&with(text, |o| o.weight = Some("KM".into()))), "A B 7");
        assert!(with(text, |o| o.weight = Some("miles".into())).is_err());
    }
}

#[test]
fn guesses_are_noted() {
    all_noted(&[
        (r#"[{"source": 1, "target": 2, "km": 7}]"#, "“km”, so each weighs 1"),
        (r#"{"nodes": [{"id": "a"}], "edges": [["a", "b"]]}"#, "only edges name: “b”"),
        (r#"{"nodes": [{"id": "a"}, {"id": "a"}], "edges": []}"#, "Declared twice"),
        (samples::JSON[2], "counted from 0"),
        (samples::DOT[2], "weights from “label”"),
        ("graph { a -- b [label=2]; b -- c }", "weight 1 to 1 edge"),
        ("graph { a -- b [weight=2]; b -- c }", "weight 1 to 1 edge"),
        ("graph { a } graph { b }", "only the first graph"),
        ("<graphml><graph/><graph/></graphml>", "only the first graph"),
        (samples::PHYLIP[1], "only the first matrix"),
        ("p edge 3 1\ne 1 2\ne 2 3", "declares 1 edges"),
    ]);
}

#[test]
fn faults_name_their_place() {
    all_refused(&[
        ("<graphml>\n<graph>\n<node id=\"a\">", "Line 3|XML is broken"),
        ("<graphml>\n<graph></node>", "Line 2|XML is broken"),
        ("<graphml>\n<edge source=\"a\"/></graphml>", "Line 2|target"),
        ("<graphml><hyperedge/></graphml>", "hyperedge"),
        ("<gexf>\n\n<edge source=\"a\" target=\"b\" weight=\"-1\"/></gexf>", "Line 3|negative"),
        ("graph [\nedge [ source 1 target 2 weight NAN ] ]", "Line 2|“1” and “2”|not a number"),
        ("graph [\nnode [ id 1 ]", "Line 2|file ends"),
        ("graph [ node [ id 1 ] ]\nnode [ id 2 ] ]", "Line 2|already ended"),
        ("graph {\na -- b [weight=far] }", "Line 2|“far”"),
        ("graph {\na -- b [weight=1]\nb -- a [weight=2] }", "Line 3|on line 2"),
        ("graph {\na -- ; }", "Line 2|a vertex"),
        ("graph { a }\nb -- c }", "Line 2|end of the file"),
        ("{\"nodes\": [\n{\"id\": 1},]}", "Line 2|JSON is broken"),
        ("{'nodes': []}", "double quotes"),
        (r#"{"edges": [[1, 2, 1], [2, 3, Infinity]]}"#, "Entry 2|infinite"),
        (r#"{"nodes": ["a", "b"], "edges": [[1, 2]]}"#, "Entry 1|counted from 0"),
        (r#"{"x": {"a": 1}, "y": {"a": 2}}"#, "no graph"),
        (r#"[{"name": "a", "place": {"x": 1}}]"#, "no graph"),
        ("*Vertices 2\n*Edges\n1 3", "Line 3|“3” is not one of the 2"),
        ("*Vertices 2\n*Matrix\n0 1 1", "Line 2|4 values|has 3"),
        ("p edge 3 3\ne 1 2", "Line 1|3 edges|has 1"),
        ("p cnf 3 1\n1 -2 0", "formula"),
        ("%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 1", "2 rows but 3 columns"),
        ("%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 1", "2 entries|has 1"),
        ("3\nA 0 1 2\nB 1 0\nC 2 3 0", "Line 3|“B” has 2 values"),
        ("3\nA 0 1 2\nB 1 0 3", "3 rows|has 2"),
        ("3\nA 0 1 2\nB 1 0 3\nC 2 4 0", "Line 4|on line 3"),
        ("<!DOCTYPE html>\n<html><body>a b</body></html>", "web page"),
        ("nodedef> name VARCHAR\na\nb", "GDF"),
        ("DL n=2\ndata:\n0 1\n1", "4 values|has 3"),
        ("dl nr=2, nc=3\ndata:\n0 1 1\n1 0 1", "Line 1|square"),
        ("dl n=3 labels: a,b\ndata:\n0", "3 labels|has 2"),
        ("#NEXUS\nbegin data; matrix a ACGT; end;", "no DISTANCES"),
        ("#NEXUS\nbegin distances; dimensions ntax=2;\nmatrix a 0\nb far 0;", "Line 4|“far”"),
        ("@relation r\n@attribute a real\n@data\n1\n2\n{7 1}", "Line 6|sparse"),
    ]);
}
