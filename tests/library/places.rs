//! Clusters as places: who stands where, in which colour, and what a step moves.

use crate::families::{from_fn, varied};
use peelcut::unstable::picture::{
    Anchor, Dendrogram, Direction, Drawing, FlatCut, Ink, Layout, Moment, PLANE, Point, Rect,
    Scene, Staging, TreeView, arrange, circle, project, text_width,
};
use peelcut::{Graph, Heights, Method, Score, Settings, Trace, cluster};

const PAPER: Point = [540.0, 400.0];

fn run(graph: &Graph, method: Method) -> Trace {
    cluster(graph, &Settings::new(method)).unwrap()
}

fn places(graph: &Graph, moment: &Moment) -> Drawing {
    Drawing::new(graph, moment, &circle(graph.n(), 0.5), Staging::default(), PAPER)
}

fn gap(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[test]
fn no_stranger_stands_among_the_members_of_a_cluster() {
    for seed in 0..36 {
        let graph = varied(2 + seed % 30, seed);
        let trace = run(&graph, [Method::Peel, Method::Average, Method::Single][seed as usize % 3]);
        for direction in [Direction::Down, Direction::Up] {
            for cursor in 0..=direction.length(&trace) {
                let moment = Moment::played(&trace, direction, cursor, None);
                let points = places(&graph, &moment).points;
                for cluster in moment.open.iter().filter(|cluster| cluster.span.size() > 1) {
                    let room = Rect::bounding(
                        moment.members(cluster.span).iter().map(|&v| points[v as usize]),
                    );
                    let mut strangers =
                        (0..).zip(&points).filter(|(v, _)| !cluster.span.holds(moment.row(*v)));
                    assert!(
                        !strangers.any(|(_, &at)| room.meets(Rect::around(at, [0.01; 2]))),
                        "seed {seed}, {direction:?}, step {cursor}"
                    );
                }
            }
        }
    }
}

#[test]
fn dots_stay_apart_for_40_and_150_vertices_and_in_a_chain_of_20_peels() {
    let scattered = |n| from_fn(n, |i, j| f64::from((7 * i + 13 * j + i * j) % 11));
    let clique = from_fn(120, |i, j| f64::from(i.max(j) < 24));
    assert!(run(&clique, Method::Peel).peeled().len() >= 17);
    let staircase = from_fn(24, |i, j| f64::from(i.max(j)));
    for (graph, method, least) in [
        (scattered(40), Method::Random, 14.0),
        (scattered(150), Method::MaxCut, 6.0),
        (clique, Method::Peel, 4.0),
        (staircase, Method::Average, 24.0),
    ] {
        let trace = run(&graph, method);
        for cursor in [1, 2, 5, 20, usize::MAX] {
            let points = places(&graph, &Moment::new(&trace, cursor)).points;
            let pairs = (0..points.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
            let closest = pairs.map(|(i, j)| gap(points[i], points[j])).fold(f64::MAX, f64::min);
            assert!(closest >= least, "{} vertices, step {cursor}: {closest}", graph.n());
        }
    }
}

#[test]
fn an_even_split_moves_only_its_own_vertices_and_the_motion_joins_both_pictures() {
    let graph = from_fn(32, |_, _| 1.0);
    let trace = run(&graph, Method::MaxCut);
    for cursor in 1..8 {
        let moments = [cursor, cursor + 1].map(|cursor| Moment::new(&trace, cursor));
        let [before, after] = moments.each_ref().map(|moment| places(&graph, moment));
        let split = moments[1].latest.unwrap();
        for vertex in 0..32 {
            let moves = gap(before.points[vertex], after.points[vertex]) > 1e-9;
            assert_eq!(moves, split.whole.span.holds(moments[1].row(vertex as u32)));
        }
        for (time, end) in [(0.0, &before), (1.0, &after)] {
            let on_the_way = after.arriving(&before, time).points;
            assert!(on_the_way.iter().zip(&end.points).all(|(a, b)| gap(*a, *b) < 1e-9));
        }
    }
}

#[test]
fn a_vertex_has_one_colour_in_the_graph_and_the_tree_and_a_cut_colours_its_clusters() {
    let graph = from_fn(16, |i, j| f64::from((i ^ j).ilog2().pow(3) + 1));
    let trace = run(&graph, Method::Average);
    for (cursor, cut) in
        [(1, None), (usize::MAX, None), (0, Some(FlatCut::new(4, Heights::Distance)))]
    {
        let moment = Moment::played(&trace, Direction::Down, cursor, cut);
        let dots = places(&graph, &moment).scene(&graph, &moment, None).markers;
        let inks: Vec<Ink> = dots.iter().map(|marker| marker.ink).collect();
        let leaves =
            Dendrogram::new(&graph, &moment, TreeView::default(), PAPER).scene(None).markers;
        let keyed: Vec<_> =
            leaves.iter().filter_map(|leaf| Some((leaf.key? as usize, leaf.ink))).collect();
        assert_eq!(keyed.len(), 16);
        assert!(keyed.iter().all(|&(vertex, ink)| inks[vertex] == ink));
        let group = if cursor == 1 { 8 } else { 4 };
        assert!((0..16).all(|i| (0..16).all(|j| (inks[i] == inks[j]) == (i / group == j / group))));
    }
}

#[test]
fn merging_counts_the_pairs_that_it_has_joined_and_ends_on_the_same_score() {
    for seed in 0..40 {
        let graph = varied(seed % 13, seed);
        let trace = run(&graph, [Method::Peel, Method::Average][seed as usize % 2]);
        let whole = Moment::new(&trace, usize::MAX);
        let length = Direction::Up.length(&trace);
        for cursor in 0..=length {
            let moment = Moment::played(&trace, Direction::Up, cursor, None);
            let mut naive = Score::default();
            assert_eq!(moment.splits.len(), cursor);
            for edge in graph.edges().iter().filter(|edge| moment.together(edge.i, edge.j)) {
                let meeting = whole.meeting(edge.i, edge.j);
                let top = moment.open_cluster(edge.i);
                naive.rev += edge.weight * f64::from(meeting.span.size());
                naive.cost_h += edge.weight * f64::from(meeting.depth - top.depth + 1);
            }
            let tally = Direction::Up.tally(&trace, cursor);
            let score = trace.score();
            let slack = 1e-12 * trace.score().rev;
            assert!(
                (tally.banked.rev - naive.rev).abs() <= slack
                    && (tally.banked.cost_h - naive.cost_h).abs() <= slack
            );
            assert!(
                tally.limit.rev >= score.rev - slack && tally.limit.cost_h <= score.cost_h + slack
            );
        }
        assert_eq!(Direction::Up.tally(&trace, length).banked, trace.score());
    }
}

#[test]
fn a_flat_table_keeps_its_shape_in_the_projection() {
    let point = |v: u32| [f64::from(v * v % 17), f64::from(v * 5 % 7)];
    let graph = from_fn(14, |i, j| gap(point(i), point(j)));
    let shown: Vec<_> = project(&graph).iter().map(|at| [0, 1].map(|k| at[k] * PLANE[k])).collect();
    let scales: Vec<_> = graph
        .edges()
        .iter()
        .map(|e| gap(shown[e.i as usize], shown[e.j as usize]) / e.weight)
        .collect();
    assert!(scales[0] > 1.0 && scales.iter().all(|scale| (scale / scales[0] - 1.0).abs() < 1e-6));
}

#[test]
fn exported_names_never_overprint() {
    let edges = from_fn(80, |i, j| f64::from(i < 3 || (i + j) % 23 == 0)).edges().to_vec();
    let graph = Graph::new((0..80).map(|v| format!("Character {v}")).collect(), edges).unwrap();
    let moment = Moment::new(&run(&graph, Method::Peel), usize::MAX);
    for layout in [Layout::Places, Layout::AsDrawn] {
        let Scene { labels, .. } = Drawing::for_export(
            &graph,
            &moment,
            &arrange(&graph),
            Staging { layout, ..Staging::default() },
        );
        let names = labels
            .iter()
            .filter(|label| label.text.starts_with("Character") && label.anchor == Anchor::Middle);
        let places: Vec<_> = names
            .map(|name| {
                Rect::around(name.at, [text_width(&name.text, name.size) / 2.0, name.size / 2.0])
            })
            .collect();
        assert_eq!(places.len(), 80);
        assert!((0..80).all(|j| (0..j).all(|i| !places[i].meets(places[j]))));
    }
}
