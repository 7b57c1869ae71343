//! A tree in box-drawing characters, with a line for each leaf.

use std::io::{self, Write};

use crate::cli::text::printable;
use crate::model::Tree;

pub fn draw(tree: &Tree, labels: &[String], out: &mut dyn Write) -> io::Result<()> {
    let Some(root) = (2 * tree.n()).checked_sub(2) else { return Ok(()) };
    // A node, what stands before it on its line, and what stands before the lines below it.
    let mut pending = vec![(root, "  ─".to_owned(), "   ".to_owned())];
    while let Some((node, line, below)) = pending.pop() {
        if let Some(row) = node.checked_sub(tree.n()) {
            let merge = tree.merges()[row];
            pending.push((merge.right as usize, format!("{below}└─"), format!("{below}  ")));
            pending.push((merge.left as usize, format!("{line}┬─"), format!("{below}│ ")));
        } else {
            writeln!(out, "{line} {}", printable(&labels[node]))?;
        }
    }
    Ok(())
}
