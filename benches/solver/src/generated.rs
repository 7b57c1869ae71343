//! Graphs from recipes, the same on every platform.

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
        _ => Err(unknown()),
    }
}

fn from_fn(n: u32, mut weight: impl FnMut(u32, u32) -> f64) -> Result<Graph, String> {
    let pairs = (0..n).flat_map(|i| (i + 1..n).map(move |j| (i, j)));
    let edges = pairs.map(|(i, j)| Edge { i, j, weight: weight(i, j) });
    let edges = edges.filter(|edge| edge.weight > 0.0).collect();
    Graph::new((0..n).map(|v| v.to_string()).collect(), edges).map_err(|error| error.to_string())
}
