//! The pictures of a table and its flat clusters.

use peelcut::flat::{Clusters, CutBy, FlatCut, Survey, cut};
use peelcut::table::{Table, TableColumn};
use peelcut::unstable::picture::{
    Cloud, Dendrogram, Direction, Focus, Glyph, Heatmap, Ink, Moment, Paint, Projection, Scene,
    SurveyChart, TreeView, class_ink,
};
use peelcut::{ColumnRole, Graph, Method, Trace};

use crate::families::varied;
use crate::flat::{blobs, graph_of, table_of};
use crate::naive::run;

fn shown(graph: &Graph, trace: &Trace, request: FlatCut) -> (Clusters, Moment) {
    let clusters = cut(graph, trace, request).unwrap();
    let moment = Moment::clustered(trace, Direction::Down, &clusters);
    (clusters, moment)
}

fn with_classes(n: usize) -> Graph {
    let mut columns = table_of(&blobs(n, 4, 3, 3.0, 1)).columns().to_vec();
    let names = (0..n).map(|row| ["oak", "elm", "ash"][row % 3]);
    columns.push(TableColumn::text("kind", ColumnRole::Class, names));
    Graph::from_table(Table::new(columns).unwrap()).unwrap()
}

fn assert_inside(scene: &Scene) {
    let corners = scene.paths.iter().flat_map(|path| path.runs.iter().flatten());
    for at in corners.chain(scene.labels.iter().map(|label| &label.at)) {
        assert!((0..2).all(|k| (0.0..=scene.size[k]).contains(&at[k])), "{at:?} {:?}", scene.size);
    }
}

fn area(scene: &Scene, ink: Ink) -> f64 {
    let is_solid = |paint, opacity| paint == Paint::Fill && opacity >= 1.0;
    let paths = scene.paths.iter().filter(|p| p.ink == ink && is_solid(p.paint, p.opacity));
    paths.flat_map(|path| &path.runs).map(|r| (r[2][0] - r[0][0]) * (r[2][1] - r[0][1])).sum()
}

#[test]
fn a_group_that_does_not_change_keeps_its_colour_and_no_two_share_one() {
    for seed in 0..24 {
        let graph = varied(14, seed);
        let trace = run(&graph, Method::Random, |_| {});
        for &by in CutBy::ALL {
            let mut before: Vec<(Vec<u32>, Ink)> = Vec::new();
            for count in 1..=12 {
                let request = FlatCut::new(count, by);
                let (clusters, moment) = shown(&graph, &trace, request);
                let group = |number| {
                    let is_member = |&v: &u32| clusters.numbers()[v as usize] == number;
                    let members: Vec<_> = (0..14).filter(is_member).collect();
                    assert!(members.iter().all(|&v| moment.look(v).1 == moment.flat_ink(number)));
                    (members, moment.flat_ink(number))
                };
                let groups: Vec<_> = (1..=count).map(group).collect();
                for (members, ink) in &groups {
                    assert!(before.iter().all(|old| old.0 != *members || old.1 == *ink));
                    assert_eq!(groups.iter().filter(|other| other.1 == *ink).count(), 1);
                }
                if request.level().is_some() {
                    let mut level = Moment::played(&trace, Direction::Down, 99, Some(request));
                    level.forget_latest();
                    assert_eq!(level, moment);
                }
                before = groups;
            }
        }
    }
}

#[test]
fn a_cut_by_gain_is_a_mark_for_each_further_cluster_and_moved_rows_are_rings() {
    let graph = with_classes(45);
    let trace = run(&graph, Method::Single, |_| {});
    let request = FlatCut { consolidate: true, ..FlatCut::new(4, CutBy::Gain) };
    let (clusters, moment) = shown(&graph, &trace, request);
    let tree = Dendrogram::new(&graph, &moment, TreeView::default(), [500.0, 600.0]);
    let scene = tree.scene(None);

    assert_eq!(tree.cut_line_x(), None);
    let gaps = scene.paths.iter().filter(|path| path.ink == Ink::Paper);
    assert_eq!(gaps.map(|path| path.runs.len()).sum::<usize>(), 3);
    let rings = scene.markers.iter().filter(|mark| mark.glyph == Glyph::Ring);
    let mut rings: Vec<_> = rings.filter_map(|mark| mark.key).collect();
    rings.sort_unstable();
    assert!(!rings.is_empty());
    assert_eq!(rings, clusters.moved());
}

#[test]
fn exports_fit_a_page_at_any_size_and_their_strips_stay_true_to_scale() {
    for n in [3, 100, 130, 900] {
        let graph = with_classes(n);
        let trace = run(&graph, Method::Average, |_| {});
        let (clusters, moment) = shown(&graph, &trace, FlatCut::new(3, CutBy::Gain));
        let heatmap = Heatmap::new(&graph).unwrap();
        for heatmap in [None, Some(&heatmap)] {
            let view = TreeView::default();
            let scene = Dendrogram::for_export_beside(heatmap, &graph, &moment, view).scene(None);
            assert_inside(&scene);
            assert!(scene.size[0] < 900.0 && scene.size[1] < 1_200.0, "{n}: {:?}", scene.size);

            let names: Vec<_> = scene.labels.iter().filter(|label| label.key.is_some()).collect();
            assert!(if n <= 100 { names.len() == n } else { names.len() > 30 }, "{n}");
            assert!(names.windows(2).all(|two| two[1].at[1] - two[0].at[1] >= 9.0));
            assert!(scene.labels.iter().any(|label| label.text == "elm"));

            let areas = [1, 2, 3].map(|number| area(&scene, moment.flat_ink(number)));
            for (own, size) in areas.iter().zip(clusters.sizes()) {
                let share = own / areas.iter().sum::<f64>();
                assert!((share - size as f64 / n as f64).abs() < 0.01, "{n}: {areas:?}");
            }
            assert!((0..3).all(|class| area(&scene, class_ink(class)) > 0.0));
        }
    }
}

#[test]
fn a_heatmap_sets_alike_columns_together_and_shades_each_row_where_its_leaf_is() {
    let rows = [[0.0, 9.0, 0.0, 90.0], [1.0, 8.0, 2.0, 85.0], [2.0, 9.0, 1.0, 80.0]];
    let mut rows: Vec<_> = rows.iter().map(|row| row.to_vec()).collect();
    rows.push(vec![50.0, 0.0, 70.0, 10.0]);
    let graph = graph_of(&rows);
    let heatmap = Heatmap::new(&graph).unwrap();
    let names: Vec<_> = heatmap.names().collect();
    let place = |name| names.iter().position(|&own| own == name).unwrap();
    assert_eq!([place("x0").abs_diff(place("x2")), place("x1").abs_diff(place("x3"))], [1, 1]);

    let moment = Moment::new(&run(&graph, Method::Average, |_| {}), 3);
    let size = [500.0, 400.0];
    let tree = Dendrogram::beside(Some(&heatmap), &graph, &moment, TreeView::default(), size);
    let cells = tree.cells();
    assert_inside(&cells);
    let leaf = tree.scene(None).labels.into_iter().find(|label| label.key == Some(3)).unwrap();
    for (name, ink) in [("x0", Ink::Red), ("x1", Ink::Navy), ("x2", Ink::Red), ("x3", Ink::Navy)] {
        let heading = cells.labels.iter().find(|label| label.text == name).unwrap();
        let at = [heading.at[0], leaf.at[1]];
        let covers = |run: &Vec<[f64; 2]>| (0..2).all(|k| (run[0][k]..run[2][k]).contains(&at[k]));
        let mut fills = cells.paths.iter().filter(|path| path.paint == Paint::Fill);
        let cell = fills.find(|path| path.runs.iter().any(covers)).unwrap();
        assert_eq!((cell.ink, cell.opacity > 0.8), (ink, true), "{name}");
    }
}

#[test]
fn the_projection_of_a_tilted_plane_keeps_its_distances_at_any_size() {
    for n in [5, 900] {
        let tilted = |row: &Vec<f64>| vec![row[0], 2.0 * row[1], row[0] - row[1], 7.0];
        let graph = graph_of(&blobs(n, 2, 2, 5.0, 1).iter().map(tilted).collect::<Vec<_>>());
        let projection = Projection::new(&graph);
        let ratio = |v: usize| {
            let [a, b] = [v - 1, v].map(|v| projection.points[v]);
            (a[0] - b[0]).hypot(a[1] - b[1]) / graph.weight(v as u32 - 1, v as u32)
        };
        assert!((2..n).all(|v| (ratio(v) / ratio(1) - 1.0).abs() < 1e-6), "{n} rows");

        let trace = run(&graph, Method::Ward, |_| {});
        let (_, moment) = shown(&graph, &trace, FlatCut::new(2, CutBy::Auto));
        let cloud = Cloud::new(&graph, &moment, &projection, [400.0, 300.0]);
        let scene = cloud.scene(Some(Focus::Vertex(4)));
        assert_inside(&scene);
        assert_eq!(cloud.hit(scene.markers[0].at), Some(Focus::Vertex(4)));
    }
}

#[test]
fn pressing_a_count_in_the_chart_chooses_it() {
    let graph = with_classes(30);
    let trace = run(&graph, Method::Ward, |_| {});
    let survey = Survey::new(&graph, &trace, FlatCut::new(0, CutBy::Auto)).unwrap();
    let chart = SurveyChart::new(&survey, [280.0, 120.0]);
    let scene = chart.scene(3);
    assert_inside(&scene);
    for count in 2..=12 {
        let label = scene.labels.iter().find(|label| label.text == count.to_string()).unwrap();
        assert_eq!((chart.count_at(label.at[0]), label.bold), (count, count == 3));
    }
}
