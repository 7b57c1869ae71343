//! Newick trees.

use std::fmt::Write;

use crate::formats::number::Shortest;
use crate::model::Tree;

enum Task {
    Enter { node: u32, length: Option<f64> },
    Comma,
    Close { length: Option<f64> },
}

/// The tree with a cluster of k leaves at height k - 1, so that viewers draw the leaves level.
pub fn write_newick(tree: &Tree, labels: &[String]) -> String {
    write_newick_at(tree, labels, |node| tree.size(node).into())
}

/// The tree with branches as long as the differences between their nodes' heights.
pub(crate) fn write_newick_at(
    tree: &Tree,
    labels: &[String],
    height: impl Fn(u32) -> f64,
) -> String {
    let mut text = String::new();
    let root = (tree.n() > 0).then(|| 2 * tree.n() as u32 - 2);
    let mut tasks = Vec::from_iter(root.map(|node| Task::Enter { node, length: None }));
    while let Some(task) = tasks.pop() {
        let length = match task {
            Task::Comma => {
                text.push(',');
                None
            }
            Task::Close { length } => {
                text.push(')');
                length
            }
            Task::Enter { node, length } => {
                if let Some(merge) = tree.merge(node) {
                    let child = |child| Task::Enter {
                        node: child,
                        length: Some(height(node) - height(child)),
                    };
                    let close = Task::Close { length };
                    tasks.extend([close, child(merge.right), Task::Comma, child(merge.left)]);
                    text.push('(');
                    continue;
                }
                push_label(&mut text, labels.get(node as usize).map_or("", String::as_str));
                length
            }
        };
        if let Some(length) = length {
            let _ = write!(text, ":{}", Shortest(length));
        }
    }
    text + ";\n"
}

/// R's ape and ETE 3 keep the quotes as part of a name, so only what cannot stand bare gets them.
fn push_label(text: &mut String, label: &str) {
    let is_special = |c: char| c.is_whitespace() || c.is_control() || "()[]:;,'\"".contains(c);
    if !label.is_empty() && !label.contains(is_special) {
        text.push_str(label);
    } else {
        let _ = write!(text, "'{}'", label.replace('\'', "''"));
    }
}
