//! Small examples, drawn edge by edge.

use peelcut::unstable::picture::circle;
use peelcut::{Edge, Error, Graph};

use super::{Drawn, from_weights};

/// A hub, a ring of five around it, and a ring of ten around those.
pub(super) fn hub() -> Drawn {
    let graph = lettered(
        "HABCDEFGIJKLMNOP",
        "HA4 HB4 HC4 HD4 HE4 AF5 AP2 BG3 BI5 CJ4 CK2 DL5 DM3 EN2 EO5 \
         FG4 GI1 IJ5 JK3 KL4 LM2 MN5 NO3 OP5 PF6",
    )?;
    let outer = circle(20, 0.5).into_iter().skip(1).step_by(2);
    Ok((graph, [[0.5; 2]].into_iter().chain(circle(5, 0.24)).chain(outer).collect()))
}

pub(super) fn five() -> Drawn {
    let graph = lettered("ABCDE", "AB6 AC1 BC2 BD4 CD5 CE1 DE3")?;
    Ok((graph, vec![[0.05, 0.8], [0.27, 0.2], [0.5, 0.8], [0.73, 0.2], [0.95, 0.8]]))
}

/// Three animals and three vehicles, each with one odd one out. Their places mix the two kinds.
pub(super) fn things() -> Drawn {
    let names = ["cat", "dog", "duck", "car", "bus", "bike"].map(String::from);
    let graph = from_weights(names.into(), |i, j| match (i / 3 == j / 3, j % 3 == 2) {
        (false, _) => 10.0,
        (true, true) => 3.0,
        (true, false) => 1.0,
    })?;
    Ok((
        graph,
        vec![[0.24, 0.06], [0.96, 0.56], [0.2, 0.9], [0.78, 0.1], [0.04, 0.44], [0.68, 0.94]],
    ))
}

/// Each word of `edges` is two of the `letters` and a one-digit weight.
pub(super) fn lettered(letters: &str, edges: &str) -> Result<Graph, Error> {
    let edge = |word: &str| {
        let mut characters = word.chars();
        let mut end = || Some(letters.find(characters.next()?)? as u32);
        Some(Edge { i: end()?, j: end()?, weight: characters.next()?.to_digit(10)?.into() })
    };
    Graph::new(
        letters.chars().map(String::from).collect(),
        edges.split(' ').filter_map(edge).collect(),
    )
}
