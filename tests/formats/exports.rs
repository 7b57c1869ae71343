//! What is written reads back the same, whatever the names; and trees made elsewhere are read.

use crate::reading::plainly;
use peelcut::unstable::formats::{
    read_typed, write_clusters, write_edge_csv, write_edge_list, write_graphml, write_linkage,
    write_newick, write_steps,
};
use peelcut::unstable::methods::generator;
use peelcut::{Edge, Graph, Method, Settings, Trace, Tree, cluster, read_tree};
use rand::RngExt;

const NAMES: &[&str] = &[
    "A",
    "b",
    "0",
    "1",
    "2",
    "3",
    "007",
    "1.5",
    "-1",
    "1e3",
    "NA",
    "nan",
    "New York",
    "Part 2: a long way home",
    " padded ",
    "O'Brien",
    "'quoted'",
    "say \"hi\"",
    "a,b",
    "a;b",
    "a\tb",
    "two\nlines",
    "a|b",
    "a_b",
    "#tag",
    "% x",
    "// y",
    "=1+1",
    "+x",
    "@sum",
    "'=x",
    "--",
    "<b>&amp;</b>",
    "(a:b);",
    "[x]",
    "{'a': 1}",
    "back\\slash\\",
    "Köln",
    "東京",
    "🌳",
    "source",
    "target",
    "Total",
    "graph",
    "*Vertices",
];

fn any_graph(seed: u64) -> Graph {
    let mut random = generator(seed);
    let mut names = NAMES[..if seed.is_multiple_of(3) { 6 } else { NAMES.len() }].to_vec();
    let n = random.random_range(1..=6_u32);
    let labels = (0..n).map(|_| names.remove(random.random_range(0..names.len())).into()).collect();
    let weights = [0.0, 0.0, 0.0, 1.0, 2.0, 0.1 + 0.2, 1.234, 1e-9, 3e20];
    let pairs = (0..n).flat_map(|j| (0..j).map(move |i| (i, j)));
    let edges = pairs.map(|(i, j)| Edge { i, j, weight: weights[random.random_range(0..9)] });
    Graph::new(labels, edges.collect()).unwrap()
}

fn random_trace(graph: &Graph) -> Trace {
    cluster(graph, &Settings::new(Method::Random)).unwrap()
}

fn named(labels: &str) -> Graph {
    Graph::new(labels.split(',').map(Into::into).collect(), Vec::new()).unwrap()
}

#[test]
fn graphs_read_back() {
    let mut wrong = Vec::new();
    for graph in (0..3000).map(any_graph) {
        assert_eq!(read_typed(&write_edge_list(&graph)).unwrap().graph, graph);
        for text in [write_edge_csv(&graph), write_graphml(&graph, None)] {
            let found = plainly(&text);
            if !found.as_ref().is_ok_and(|found| found.graph == graph) {
                wrong.push(format!("{text:?}\n    {}", crate::reading::shown(&found)));
            }
        }
    }
    wrong.sort_by_key(String::len);
    assert!(wrong.is_empty(), "{} wrong:\n{:.3000}", wrong.len(), wrong.join("\n"));
}

#[test]
fn positions_read_back() {
    let positions = [[0.5, -1.0], [2.0, 3.0]];
    let text = write_graphml(&named("a,b"), Some(&positions));
    assert_eq!(plainly(text).unwrap().positions.unwrap(), positions);
}

#[test]
fn trees_read_back() {
    for graph in (0..1000).map(any_graph) {
        let tree = random_trace(&graph).tree().unwrap();
        let newick = write_newick(&tree, graph.labels());
        for text in [&newick, &write_linkage(&tree)] {
            let found =
                read_tree(text.as_bytes(), &graph).map(|r| write_newick(&r.tree, graph.labels()));
            assert_eq!(found.as_ref(), Ok(&newick), "{text}");
        }
    }
}

/// ape 5.7, ETE 3.1 and Biopython 1.80 read each of the bare names back unchanged. The first two
/// keep a name's quotes, so only a name that cannot stand without them has any.
#[test]
fn newick_quotes_only_what_it_must() {
    let written = |name: &str| {
        let tree = Tree::new(2, &[(0, 1)]).unwrap();
        write_newick(&tree, &[name.into(), "z".into()])
    };
    for name in ["GSM-12", "Zürich", "東京", "a_b", "a/b|c+1#2", "x=y&z*%@!?", "<a>{b}~^$", "-1"]
    {
        assert_eq!(written(name), format!("({name}:1,z:1);\n"));
    }
    for name in ["New York", "a,b", "a(b):c", "[x]", "a;b"] {
        assert_eq!(written(name), format!("('{name}':1,z:1);\n"));
    }
}

#[test]
fn a_chain_over_every_vertex_reads_back() {
    let n = 10_000;
    let graph = Graph::new((0..n).map(|k| format!("v{k}")).collect(), Vec::new()).unwrap();
    let children: Vec<_> = (1..n).map(|k| (if k == 1 { 0 } else { n + k - 2 }, k)).collect();
    let tree = Tree::new(graph.n(), &children).unwrap();
    let found = read_tree(write_newick(&tree, graph.labels()).as_bytes(), &graph);
    assert_eq!(found.unwrap().tree, tree);
}

#[test]
fn no_name_becomes_a_formula() {
    let graph = named("=1+1,+x,-y,@z,\t=t,＝1");
    let labels = graph.labels();
    let steps = write_steps(&random_trace(&graph), labels);
    for text in [write_edge_csv(&graph), write_clusters(labels, &[1; 6]), steps] {
        assert!(text.contains("\"'=1+1"));
        for cell in text.split([',', '\n']).map(|cell| cell.trim_start_matches('"')) {
            assert!(!cell.starts_with(['=', '+', '-', '@', '\t', '＝']), "{text}");
        }
    }
}

#[test]
fn trees_as_other_tools_write_them() {
    let graph = named("A,B,New York,D");
    let expected = Tree::new(4, &[(0, 1), (4, 2), (5, 3)]).unwrap();
    for text in [
        "(((A,B),New_York),D);",
        "[&R] (((a:1,'B':2e-3)95:1[x],\n'New York'),(D))root;",
        "(A,B,New York,D)",
        "(((1,2),3),4);",
        "0.0e+00 1.0e+00 0.5 2.0e+00\n4 2 0.7 3\n5 3 0.9 4\n",
        ",0,1,2,3\n0,0.0,1.0,0.5,2.0\n1,4.0,2.0,0.7,3.0\n2,5.0,3.0,0.9,4.0\n",
        "array([[0., 1., 0.5, 2.],\n [4., 2., 0.7, 3.],\n [5., 3., 0.9, 4.]])",
        "1,2,0.5\n5,3,0.7\n6,4,0.9\n",
        "     [,1] [,2]\n[1,]   -1   -2\n[2,]    1   -3\n[3,]    2   -4\n",
        "\"\",\"V1\",\"V2\"\n\"1\",-1,-2\n\"2\",1,-3\n\"3\",2,-4\n",
        "-1 -2\n1 -3\n2 -4\n",
        "> h$merge\n     [,1] [,2]\n[1,]   -1   -2\n[2,]    1   -3\n[3,]    2   -4\n",
        "Z =\n\n    1.0000    2.0000    0.5000\n    5.0000    3.0000    0.7000\n    6.0000    \
         4.0000    0.9000\n",
        "array([[0, 1],\n [4, 2],\n [5, 3]])",
        "0,1\n4,2\n5,3\n",
        "0,1\n0,1\n4,2\n5,3\n",
        ",0,1\n0,0,1\n1,4,2\n2,5,3\n",
        "#NEXUS\nBEGIN TREES;\nTRANSLATE 1 D, 2 'New York', 3 B, 4 A;\nTREE t = [&R] \
         (((4:1,3),2),1);\nEND;",
        "#NEXUS\nbegin taxa; taxlabels D B New_York A; end; begin trees; tree * \
         t=(((4,B),3),1); end;",
    ] {
        assert_eq!(
            read_tree(text.as_bytes(), &graph).map(|r| r.tree),
            Ok(expected.clone()),
            "{text}"
        );
    }
    let wide = read_tree(b"(A,B,New_York,D);", &graph).unwrap();
    assert!(wide.notes[0].contains("from left to right"));
}

#[test]
fn trees_that_do_not_fit_say_why() {
    for (text, part) in [
        ("((A,B),X);", "Not in the graph: “X”. Not in the tree: “C”"),
        ("((A,B),(C,A));", "twice: “A”"),
        ("((A,B),C", "Line 1, character 9"),
        ("0 1 1 2\n", "joins 2 leaves"),
        ("0 1 1 2\n0 2 1 3\n", "already merged"),
        (&"(".repeat(100_000), "20,000 deep"),
    ] {
        let error = read_tree(text.as_bytes(), &named("A,B,C")).unwrap_err().to_string();
        assert!(error.contains(part), "{error}");
    }
}

#[test]
fn the_steps_of_a_deep_chain_list_the_smaller_sides() {
    let n = 5000;
    let graph = Graph::new((0..n).map(|v| format!("v{v}")).collect(), Vec::new()).unwrap();
    let merges: Vec<_> = (1..n).map(|v| (v, if v == 1 { 0 } else { n + v - 2 })).collect();
    let chain = Tree::new(graph.n(), &merges).unwrap().trace(&graph).unwrap();
    let steps = write_steps(&chain, graph.labels());
    assert!(steps.contains("\n1,given,0,5000,1,4999,v4999,,") && steps.contains(",1,1,v1,v0,"));
    assert!(steps.len() < 1_000_000);
}
