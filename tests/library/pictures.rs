//! Layouts and exported pictures.

use crate::families::{from_fn, varied};
use peelcut::steps::Reason;
use peelcut::unstable::picture::{
    Dendrogram, Direction, Drawing, FlatCut, Focus, Heat, Layout, Matrix, Moment, Staging,
    TreeView, arrange, dendrogram_svg, dendrogram_tikz,
};
use peelcut::unstable::plan::Plan;
use peelcut::{Edge, Graph, Heights, Method, Settings, Trace, Tree, cluster};

fn random_run(graph: &Graph) -> Trace {
    cluster(graph, &Settings::new(Method::Random)).unwrap()
}

fn named(labels: &[&str]) -> Graph {
    let edges = (1..labels.len() as u32).map(|j| Edge { i: 0, j, weight: 1.0 }).collect();
    Graph::new(labels.iter().map(|&label| label.into()).collect(), edges).unwrap()
}

#[test]
fn labels_stay_whole_and_stay_text() {
    let long = "a very long name ".repeat(20);
    let graph = named(&["<script>&\u{1}", "\\input{x} 5% #1_$", &long]);
    let trace = random_run(&graph);
    let svg = dendrogram_svg(&graph, &trace);
    let tikz = dendrogram_tikz(&graph, &trace);
    assert!(svg.contains(">&lt;script&gt;&amp; </text>"));
    assert!(tikz.contains(r"{\textbackslash{}input\{x\} 5\% \#1\_\$}"));
    assert!(svg.contains(&long) && tikz.contains(&long) && svg.contains("cluster size"));
}

#[test]
fn every_picture_of_every_step_is_finite() {
    for seed in 0..48 {
        let graph = varied(seed % 12, seed);
        let trace = random_run(&graph);
        let positions = arrange(&graph);
        assert_eq!(positions.len(), graph.n());
        assert!(positions.iter().flatten().all(|value| (0.0..=1.0).contains(value)), "seed {seed}");
        for cursor in 0..=trace.steps().len() {
            let direction = [Direction::Down, Direction::Up][seed as usize / 12 % 2];
            let size = [400.0, 300.0];
            let cut = (cursor % 3 == 1).then_some(FlatCut::new(3, Heights::ALL[seed as usize % 3]));
            let moment = Moment::played(&trace, direction, cursor, cut);
            let view = TreeView {
                axis: Heights::ALL[(cursor + seed as usize / 3) % 3],
                ..TreeView::default()
            };
            let drawing = |layout| {
                let staging = Staging { layout, ..Staging::default() };
                Drawing::new(&graph, &moment, &positions, staging, size)
                    .scene(&graph, &moment, None)
            };
            for scene in [
                Dendrogram::new(&graph, &moment, view, size).scene(None),
                Matrix::new(&graph, &moment, size).scene(None),
                drawing(Layout::Places),
                drawing(Layout::AsDrawn),
            ] {
                let corners = scene.paths.iter().flat_map(|path| path.runs.iter().flatten());
                let mut points = corners.chain(scene.labels.iter().map(|label| &label.at));
                assert!(
                    points.all(|[x, y]| (0.0..=400.0).contains(x) && (0.0..=300.0).contains(y)),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn the_terms_of_all_pairs_add_up_to_the_counters_limits() {
    let graph = from_fn(11, |i, j| f64::from((3 * i + j) % 4));
    let trace = random_run(&graph);
    for cursor in 0..=10 {
        let moment = Moment::new(&trace, cursor);
        let mut rev = 0.0;
        let mut cost_h = 0.0;
        for edge in graph.edges() {
            let cluster = moment.meeting(edge.i, edge.j);
            rev += edge.weight * f64::from(cluster.span.size());
            cost_h += edge.weight * f64::from(cluster.depth + 1);
        }
        assert_eq!(peelcut::Score { rev, cost_h }, trace.tally(cursor).limit);
    }
}

#[test]
fn a_leaf_is_hit_where_its_name_is_drawn_and_a_cut_line_makes_flat_clusters() {
    let graph = named(&["a", "b", "c", "d", "e"]);
    let tree = Tree::new(5, &[(0, 3), (1, 2), (6, 4), (5, 7)]).unwrap();
    let trace = Trace::new(&graph, Plan::from_tree(&tree, |_| Reason::Given)).unwrap();
    let moment = Moment::new(&trace, 4);
    let picture = Dendrogram::new(&graph, &moment, TreeView::default(), [400.0, 300.0]);
    let names: Vec<_> = picture
        .scene(None)
        .labels
        .into_iter()
        .filter_map(|label| Some((label.key?, label.at)))
        .collect();
    assert_eq!(names.len(), 5);
    assert!(names.into_iter().all(|(vertex, at)| picture.hit(at) == Some(Focus::Vertex(vertex))));
    for (by, count) in
        [(Heights::Size, 1), (Heights::Size, 2), (Heights::Depth, 2), (Heights::Depth, 4)]
    {
        // At any step, the line stands where dragging it would give the same clusters.
        let moment = Moment::played(&trace, Direction::Down, 0, Some(FlatCut::new(count, by)));
        let tree = Dendrogram::new(
            &graph,
            &moment,
            TreeView { axis: by, ..TreeView::default() },
            [400.0, 300.0],
        );
        assert_eq!(moment.flat.len() as u32, count);
        assert_eq!(tree.clusters_at(tree.cut_line_x().unwrap()), count);
    }
}

#[test]
fn the_matrix_follows_the_order_and_averages_its_cells() {
    let graph = from_fn(4, |i, j| if i % 2 == j % 2 { 0.0 } else { 1.0 });
    assert_eq!(Heat::new(&graph, &[0, 2, 1, 3], 2).cells, [0, 255, 255, 0]);
    assert_eq!(Heat::new(&graph, &[0, 1, 2, 3], 2).cells, [255; 4]);
}

#[test]
fn a_chain_ten_thousand_deep_lays_out_and_exports() {
    let labels: Vec<_> = (0..10_000).map(|vertex| format!("v{vertex}")).collect();
    let graph = Graph::new(labels, Vec::new()).unwrap();
    let merges: Vec<_> =
        (1..10_000).map(|leaf| (leaf, if leaf == 1 { 0 } else { 9_998 + leaf })).collect();
    let trace = Trace::new(
        &graph,
        Plan::from_tree(&Tree::new(10_000, &merges).unwrap(), |_| Reason::Given),
    )
    .unwrap();
    // A page has room for about a hundred names, each of which stands for its neighbours too.
    let svg = dendrogram_svg(&graph, &trace);
    assert!((100..=110).contains(&svg.matches(" more</text>").count()), "{svg}");
    let moment = Moment::new(&trace, 10_000);
    let near = Dendrogram::new(
        &graph,
        &moment,
        TreeView::default().around(moment.row(77), 10_000),
        [500.0, 450.0],
    );
    assert!(near.scene(None).labels.iter().any(|label| label.text == "v77"));
}

#[test]
fn an_even_split_just_after_a_peel_is_drawn_however_thin_the_rows() {
    let graph = Graph::new((0..2_000).map(|v| format!("v{v}")).collect(), Vec::new()).unwrap();
    let mut plan = Plan::new(2_000);
    let [_, rest] = plan.split(plan.whole(), |index| index == 0, Reason::Manual).unwrap();
    let [half, _] = plan.split(rest, |index| index < 1_000, Reason::Manual).unwrap();
    plan.split(half, |index| index == 0, Reason::Manual);
    let moment = Moment::new(&Trace::new(&graph, plan).unwrap(), 3);
    let scene = Dendrogram::new(&graph, &moment, TreeView::default(), [400.0, 454.0]).scene(None);
    // The rows fill 400 pixels, so the lower half hangs 100 below its fork.
    let elbows = scene.paths.iter().flat_map(|path| &path.runs).filter(|run| run.len() == 3);
    let drops = elbows.map(|run| (run[1][1] - run[0][1]).round() as i32);
    assert_eq!(drops.filter(|&drop| drop == 100).count(), 1);
    assert!(scene.labels.iter().any(|label| label.text == "v1"));
}
