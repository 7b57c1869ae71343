//! Examples that belong to one view, and so are not on the Examples menu: one for each case of
//! the proofs, and the worst graphs found.

use peelcut::unstable::picture::{Point, Space, circle};
use peelcut::{Error, Method, Objective, Settings};

use super::figures::lettered;
use super::{Drawn, Example, Shape, found, from_weights, numbered};

/// The sizes at which the worst graphs found are kept.
pub const WORST_SIZES: [u32; 5] = [6, 8, 10, 12, 14];

const fn example(
    name: &'static str,
    [title, note]: [&'static str; 2],
    method: Method,
    build: fn(Shape) -> Drawn,
) -> Example {
    Example { name, title, note, space: Space::Drawn, method, build }
}

/// One for each case of either proof, and one with a blue chain.
pub const PROOF_EXAMPLES: &[Example] = &[
    example(
        "random-suffices",
        ["Far from the ceiling", "No tree comes near nW, so random splits are enough."],
        Method::Peel,
        |_| {
            let edges = "AE3 AF3 AI2 BF3 BG4 BE3 CG3 CI3 CF3 DI3 DE4 DG2 BC1 CD2 GI1 FG2 IX5 GX5 \
                FX8 EX5 DY5 BY3 AY3 CY5 XY2 AX5 CX4";
            Ok((lettered("ABCDEFGIXY", edges)?, sides(4, &[[0.5, 0.0], [0.5, 1.0]])))
        },
    ),
    example(
        "peel-then-random",
        ["Three heavy hubs", "Peeling banks so much that no cut is needed."],
        Method::Peel,
        |_| {
            let edges = "AG4 AI2 AK4 BI2 BJ4 BL2 CJ3 CK3 CM4 DK3 DL4 DG2 EL4 EM3 EI2 FM3 FG3 FJ3 \
                GI2 JX6 GX9 IX9 LX6 MX6 DY6 AY6 EY7 CY6 BY7 LZ8 IZ8 KZ8 GZ6";
            Ok((
                lettered("ABCDEFGIJKLMXYZ", edges)?,
                sides(6, &[[0.38, 0.0], [0.62, 0.0], [0.5, 1.0]]),
            ))
        },
    ),
    example(
        "peel-then-cut",
        ["A hidden cut", "Little is peeled, and max-cut finds what the optimum hides."],
        Method::Peel,
        |_| {
            let edges = "AI2 AJ2 AL2 BJ3 BK2 BM4 CK4 CL3 CN3 DL4 DM2 DO4 EM2 EN4 EI4 FN2 FO3 FJ4 \
                GO3 GI4 GK4 MN2 IJ1 KX5 LX3 OX5 NX3 JX3";
            Ok((lettered("ABCDEFGIJKLMNOX", edges)?, sides(7, &[[0.5, 0.0]])))
        },
    ),
    example(
        "blue-chain",
        ["A blue chain", "The optimum sheds the hub first, but at γ = 4 it is not peeled."],
        Method::Peel,
        |_| {
            let graph = from_weights(numbered(19), |i, j| {
                if j == 18 { 2.0 } else { f64::from((i < 9) != (j < 9)) }
            })?;
            Ok((graph, sides(9, &[[0.5, 0.0]])))
        },
    ),
    example(
        "half-suffices",
        ["Nearly equal weights", "No cut takes much more than half, so half is enough."],
        Method::MaxCut,
        |_| {
            Ok((
                from_weights(numbered(16), |i, j| f64::from(4 + (i + 2 * j) % 5 / 3))?,
                circle(16, 0.5),
            ))
        },
    ),
    example(
        "large-cut",
        ["Distances along a line", "One cut takes most of the weight, and max-cut finds it."],
        Method::MaxCut,
        |_| Ok((from_weights(numbered(12), |i, j| f64::from(j - i))?, circle(12, 0.5))),
    ),
];

const NOTE: &str = "The worst graph found at this size. A worse one may exist.";

pub(super) const WORST_EXAMPLES: &[Example] = &[
    example("worst-peel", ["The worst found for peel-off", NOTE], Method::Peel, |shape| {
        kept(found::PEEL, shape)
    }),
    example(
        "worst-max-cut",
        ["The worst found for max-cut’s Rev", NOTE],
        Method::MaxCut,
        |shape| kept(found::MAX_CUT, shape),
    ),
    example(
        "worst-average",
        ["The worst found for average linkage", NOTE],
        Method::Average,
        |shape| kept(found::AVERAGE, shape),
    ),
    example(
        "worst-cost-h",
        ["The worst found for max-cut’s Cost_H", NOTE],
        Method::MaxCut,
        |shape| kept(found::COST, shape),
    ),
];

impl Example {
    /// The settings that show its point.
    pub fn settings(&self) -> Settings {
        let mut settings = Settings::new(self.method);
        match self.name {
            "blue-chain" => settings.gamma = Some(4.0),
            "half-suffices" | "large-cut" | "worst-cost-h" => settings.objective = Objective::CostH,
            _ => {}
        }
        settings
    }
}

/// The worst graphs found for a method and an objective, if any are kept.
pub fn worst_found(method: Method, objective: Objective) -> Option<&'static Example> {
    WORST_EXAMPLES
        .iter()
        .find(|example| (example.method, example.settings().objective) == (method, objective))
}

/// Two facing arcs of `count` vertices, and then some hubs.
fn sides(count: u32, hubs: &[Point]) -> Vec<Point> {
    let place = |vertex: u32| {
        let y = f64::from(vertex % count) / f64::from(count - 1);
        let x = 0.6 * (y - 0.5) * (y - 0.5);
        [if vertex < count { x } else { 1.0 - x }, 0.08 + 0.88 * y]
    };
    (0..2 * count).map(place).chain(hubs.iter().copied()).collect()
}

fn kept(graphs: [&str; 5], shape: Shape) -> Drawn {
    let n = shape.n.unwrap_or(8);
    let Some(index) = WORST_SIZES.iter().position(|&size| size == n) else {
        return Err(Error::Settings(format!(
            "n is {n}; the worst found has 6, 8, 10, 12 or 14 vertices"
        )));
    };
    let mut weights = graphs[index].split(',').map(|weight| weight.parse::<u8>().unwrap_or(0));
    let graph = from_weights(numbered(n), |_, _| weights.next().unwrap_or(0).into())?;
    Ok((graph, circle(n as usize, 0.5)))
}

#[cfg(test)]
mod tests {
    use peelcut::progress::Silent;
    use peelcut::unstable::theory::{CostProof, Judge, RevProof, reference};

    use super::*;

    #[test]
    fn each_proof_example_shows_what_it_is_named_for() {
        for example in PROOF_EXAMPLES {
            let work = example.work(Shape::default()).unwrap();
            let tree = reference(&work.graph, work.settings.objective, 1, &mut Silent).unwrap();
            if work.settings.objective == Objective::CostH {
                let proof = CostProof::new(&work.graph, 1, &tree, &mut Silent).unwrap();
                assert_eq!(proof.case().name(), example.name);
                continue;
            }
            let proof = RevProof::new(&work.graph, &work.settings, &tree, &mut Silent).unwrap();
            if example.name == "blue-chain" {
                assert!(proof.layers.unwrap().chain > 0.0);
            } else {
                assert_eq!(proof.case().name(), example.name);
                assert!(proof.conclusion().sides.is_ok() && !proof.red.is_empty());
            }
        }
    }

    #[test]
    fn the_worst_found_are_as_bad_as_documented() {
        let documented = [
            [0.8269, 0.7868, 0.7628, 0.7468, 0.7425],
            [0.8253, 0.7845, 0.7606, 0.7457, 0.7355],
            [0.8462, 0.8100, 0.7855, 0.7691, 0.7578],
            [1.1016, 1.1084, 1.1090, 1.1090, 1.1090],
        ];
        for (example, ratios) in WORST_EXAMPLES.iter().zip(documented) {
            let Settings { method, objective, seed, .. } = example.settings();
            for (n, documented) in WORST_SIZES.into_iter().zip(ratios) {
                let graph = example.work(Shape { n: Some(n), ..Shape::default() }).unwrap().graph;
                let ratio = Judge::new(method, objective, seed).standing(&graph).unwrap().ratio;
                assert!((ratio - documented).abs() < 5e-5, "{} at {n}: {ratio}", example.name);
            }
        }
    }
}
