//! Graphs from recipes, the same on every platform.

use std::collections::BTreeSet;

use peelcut::unstable::methods::generator;
use peelcut::{Edge, Graph};
use rand::RngExt;

const FEATURES: usize = 6;
const GROUPS: u32 = 12;

pub(crate) fn graph(recipe: &str) -> Result<Graph, String> {
    let unknown = || format!("“{recipe}” is not a recipe");
    let (kind, sizes) = recipe.split_once(':').ok_or_else(unknown)?;
    let sizes: Result<Vec<u32>, _> = sizes.split(':').map(str::parse).collect();
    let mut random = generator(0);
    match (kind, &sizes.map_err(|_| unknown())?[..]) {
        ("clique", &[n, k]) => from_fn(n, |_, j| f64::from(j < k)),
        ("staircase", &[n]) => from_fn(n, |_, j| f64::from(j)),
        ("random", &[n, degree]) => {
            from_fn(n, |_, _| f64::from(random.random_range(1..n) <= degree))
        }
        ("table", &[n]) => {
            let mut draw = || [(); FEATURES].map(|()| random.random::<f64>());
            let centres: Vec<_> = (0..GROUPS).map(|_| draw()).collect();
            let offsets: Vec<_> = (0..n).map(|_| draw()).collect();
            let feature = |row: u32, k: usize| {
                centres[(row % GROUPS) as usize][k] + 0.6 * offsets[row as usize][k]
            };
            from_fn(n, |i, j| {
                let differences = (0..FEATURES).map(|k| feature(i, k) - feature(j, k));
                differences.map(|x| x * x).sum::<f64>().sqrt()
            })
        }
        // The rest are networks of similarities.
        ("geometric", &[n, degree]) => {
            let points: Vec<[f64; 2]> =
                (0..n).map(|_| [random.random(), random.random()]).collect();
            let reach = f64::from(degree) / (std::f64::consts::PI * f64::from(n));
            let is_near =
                |[x, y]: [f64; 2], [u, v]: [f64; 2]| (x - u) * (x - u) + (y - v) * (y - v) < reach;
            from_fn(n, |i, j| f64::from(is_near(points[i as usize], points[j as usize])))
                .map(Graph::from_similarities)
        }
        ("grid", &[side]) => {
            let is_next = |i: u32, j: u32| j == i + side || (j == i + 1 && !j.is_multiple_of(side));
            from_fn(side * side, |i, j| f64::from(is_next(i, j))).map(Graph::from_similarities)
        }
        // Watts and Strogatz: a ring of neighbours, with some per cent of the edges sent anywhere.
        ("small-world", &[n, degree, per_cent]) => {
            let mut pairs = BTreeSet::new();
            for (i, step) in (0..n).flat_map(|i| (1..=degree / 2).map(move |step| (i, step))) {
                let is_sent = random.random_range(0..100) < per_cent;
                let j = (i + if is_sent { random.random_range(1..n) } else { step }) % n;
                pairs.insert((i.min(j), i.max(j)));
            }
            let edges = pairs.into_iter().map(|(i, j)| Edge { i, j, weight: 1.0 });
            numbered(n, edges.collect()).map(Graph::from_similarities)
        }
        _ => Err(unknown()),
    }
}

/// The CSV text of the recipe `rows:N:FEATURES`: groups of rows around random centres.
pub(crate) fn table(recipe: &str) -> Option<String> {
    let (rows, features) = recipe.strip_prefix("rows:")?.split_once(':')?;
    let rows: u32 = rows.parse().ok()?;
    let features: usize = features.parse().ok()?;

    let mut random = generator(0);
    let mut draw = || (0..features).map(|_| random.random()).collect::<Vec<f64>>();
    let centres: Vec<_> = (0..GROUPS).map(|_| draw()).collect();
    let mut lines = vec![(0..features).map(|k| format!("x{k}")).collect::<Vec<_>>().join(",")];
    for row in 0..rows {
        let cells = centres[(row % GROUPS) as usize].iter().zip(draw());
        let cells: Vec<_> =
            cells.map(|(centre, offset)| format!("{:.5}", centre + offset)).collect();
        lines.push(cells.join(","));
    }
    Some(lines.join("\n"))
}

fn from_fn(n: u32, mut weight: impl FnMut(u32, u32) -> f64) -> Result<Graph, String> {
    let pairs = (0..n).flat_map(|i| (i + 1..n).map(move |j| (i, j)));
    let edges = pairs.map(|(i, j)| Edge { i, j, weight: weight(i, j) });
    numbered(n, edges.filter(|edge| edge.weight > 0.0).collect())
}

fn numbered(n: u32, edges: Vec<Edge>) -> Result<Graph, String> {
    Graph::new((0..n).map(|v| v.to_string()).collect(), edges).map_err(|error| error.to_string())
}
