//! GraphML, as Gephi, networkx and igraph read it.

use std::fmt::Write;

use crate::formats::number::Shortest;
use crate::model::Graph;

/// The graph with its labels and weights, and positions (y downwards) if there are any.
pub fn write_graphml(graph: &Graph, positions: Option<&[[f64; 2]]>) -> String {
    let mut text = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    let keys = [
        ("weight", "edge", "double"),
        ("label", "node", "string"),
        ("x", "node", "double"),
        ("y", "node", "double"),
    ];
    for (name, owner, kind) in &keys[..if positions.is_some() { 4 } else { 2 }] {
        let attribute = format!(r#"attr.name="{name}" attr.type="{kind}""#);
        let _ = writeln!(text, r#"  <key id="{name}" for="{owner}" {attribute}/>"#);
    }
    text.push_str("  <graph edgedefault=\"undirected\">\n");
    for (vertex, label) in graph.labels().iter().enumerate() {
        let _ = write!(text, r#"    <node id="n{vertex}"><data key="label">"#);
        push_escaped(&mut text, label);
        text.push_str("</data>");
        if let Some(&[x, y]) = positions.and_then(|positions| positions.get(vertex)) {
            // Gephi's y points up.
            let x = Shortest(x);
            let y = Shortest(0.0 - y);
            let _ = write!(text, r#"<data key="x">{x}</data><data key="y">{y}</data>"#);
        }
        text.push_str("</node>\n");
    }
    for edge in graph.edges() {
        let i = edge.i;
        let j = edge.j;
        let weight = Shortest(edge.weight);
        let _ = writeln!(
            text,
            r#"    <edge source="n{i}" target="n{j}"><data key="weight">{weight}</data></edge>"#
        );
    }
    text + "  </graph>\n</graphml>\n"
}

fn push_escaped(text: &mut String, label: &str) {
    for c in label.chars() {
        match c {
            '&' => text.push_str("&amp;"),
            '<' => text.push_str("&lt;"),
            '>' => text.push_str("&gt;"),
            '\t' | '\n' | '\r' => drop(write!(text, "&#{};", u32::from(c))),
            // XML has no way to write these.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => text.push(char::REPLACEMENT_CHARACTER),
            _ => text.push(c),
        }
    }
}
