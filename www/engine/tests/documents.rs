//! Saved files and links open whole, or say why not.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use peelcut::table::{Table, TableColumn};
use peelcut::unstable::picture::{Direction, FlatCut, Space};
use peelcut::{
    ColumnRole, Error, Finish, Graph, Heights, Method, Objective, Score, Settings, cluster,
};
use peelcut_engine::document::Document;
use peelcut_engine::examples::{EXAMPLES, Shape};
use peelcut_engine::link::{MAX_LINK, MAX_UNPACKED, pack, unpack};
use peelcut_engine::{About, Author, Shared, Work};

const FILE: &str = include_str!("fixtures/version-1.peelcut.json");
const LINK: &str = include_str!("fixtures/version-1.link.txt");

fn open(json: &str) -> Result<Work, String> {
    Document::from_json(json.as_bytes())?.into_work()
}

#[test]
fn version_1_opens_whole_from_a_file_and_from_a_link() {
    assert!(Document::is_meant(FILE.as_bytes()));
    for work in [open(FILE).unwrap(), unpack(LINK.trim()).unwrap()] {
        assert_eq!(work.graph.labels()[0], "Zürich");
        assert_eq!(
            (work.about.title.as_str(), work.about.similarity_max),
            ("Every kind of step", Some(4.0))
        );
        assert_eq!(work.positions[9..], [[0.9, 0.0]]);
        assert_eq!((work.direction(), work.cut, work.space), (Direction::Down, None, Space::Drawn));
        let settings = work.settings;
        assert_eq!(
            (settings.method, settings.objective, settings.finish),
            (Method::Peel, Objective::CostH, Finish::MaxCut)
        );
        assert_eq!((settings.seed, settings.gamma, settings.r_star), (7, Some(1.5), Some(0.25)));
        assert_eq!((work.author, work.cursor(), work.trace.steps().len()), (Author::User, 4, 10));
        assert_eq!(
            work.trace.score(),
            Score { rev: 70.0 + 22.5 + 8.0 + 12.0, cost_h: 7.0 + 5.0 + 3.0 + 8.0 }
        );
        assert_eq!(
            (work.trace.plan().origin.row, work.trace.plan().origin.optimal),
            (Some(3), None)
        );
    }
}

#[test]
fn version_2_opens_whole_from_a_file_and_from_a_link() {
    let file = include_str!("fixtures/version-2.peelcut.json");
    let link = include_str!("fixtures/version-2.link.txt");
    for work in [open(file).unwrap(), unpack(link.trim()).unwrap()] {
        let weights: Vec<_> = work.graph.edges().iter().map(|edge| edge.weight).collect();
        assert_eq!(weights, [12.0, 9.0, 15.0]);
        assert_eq!(
            (work.direction(), work.cursor(), work.space),
            (Direction::Up, 1, Space::Points)
        );
        assert_eq!(work.cut, Some(FlatCut::new(2, Heights::Distance)));
        assert_eq!(work.tally(1).banked, Score { rev: 18.0, cost_h: 9.0 });
    }
    let error = open(&file.replace("[0.1, 0.0], ", "")).unwrap_err();
    assert!(error.contains("3 points need a position each"), "{error}");
}

#[test]
fn version_3_opens_with_its_table_from_a_file_and_from_a_link() {
    let file = include_str!("fixtures/version-3.peelcut.json");
    let link = include_str!("fixtures/version-3.link.txt");
    for work in [open(file).unwrap(), unpack(link.trim()).unwrap()] {
        assert_eq!(work.graph.labels(), ["Zürich", "5", "Chur"]);
        let weights: Vec<_> = work.graph.edges().iter().map(|edge| edge.weight).collect();
        assert_eq!(weights, [7.0, 22.0, 16.0]);
        assert_eq!(work.graph.classes().unwrap().of_vertex, [Some(0), Some(0), None]);
        assert_eq!(work.trace.score(), Score { rev: 128.0, cost_h: 52.0 });
        assert_eq!((work.space, work.author), (Space::Projection, Author::Method));

        let table = work.graph.table().unwrap();
        assert_eq!((table.rows(), &*table.columns()[3].cell(2)), (4, "2008"));
        assert_eq!(open(&Document::of(&work).to_json()).unwrap().graph.table(), Some(table));
    }
    for (from, to, cause) in [
        ("4.0, null, null", "4.0, null", "“y” has 3 cells"),
        ("11.0", "null", "not the graph's 2 vertices"),
        ("\"role\": \"class\"", "\"role\": \"feature\"", "“soil” holds text"),
    ] {
        let error = open(&file.replace(from, to)).unwrap_err();
        assert!(error.contains(cause), "{to}: {error}");
    }
}

/// A table of numbers that have no pattern to compress, rounded to so many decimals.
fn measured_table(rows: usize, features: usize, decimals: i32) -> Result<Work, Error> {
    let scale = 10.0_f64.powi(decimals);
    let column = |feature: usize| {
        let value = |row: usize| (((row * features + feature).pow(2) as f64).sin() * scale).round();
        let cells = (0..rows).map(|row| value(row) / scale).collect();
        TableColumn::numbers(format!("x{feature}"), ColumnRole::Feature, cells)
    };
    let graph = Graph::from_table(Table::new((0..features).map(column).collect())?)?;
    let work = Work::new(graph, Vec::new(), About::default(), Settings::default());
    let trace = cluster(&work.graph, &Settings::new(Method::Ward))?;
    Ok(work.with_run(Method::Ward, Shared::new(trace)))
}

#[test]
fn a_table_is_saved_by_its_cells_and_not_by_its_pairs() {
    let short = measured_table(200, 14, 3).unwrap();
    let packed = pack(&short).unwrap();
    assert!(packed.len() < MAX_LINK, "{}", packed.len());
    assert_eq!(unpack(&packed).unwrap().trace.steps(), short.trace.steps());

    // A third of 2,700 rows of 20 features, in a third of 3 MB.
    assert!(Document::of(&measured_table(900, 20, 17).unwrap()).to_json().len() < 1_000_000);
}

#[test]
fn every_example_keeps_its_very_weights_in_a_link() {
    for example in EXAMPLES {
        let work = example.work(Shape::default()).unwrap();
        let reopened = unpack(&pack(&work).unwrap()).unwrap();
        assert_eq!(
            (&*reopened.graph, reopened.space, reopened.play),
            (&*work.graph, work.space, work.play)
        );
    }
}

#[test]
fn every_method_survives_a_link_step_for_step() {
    for &method in Method::ALL {
        let mut work = EXAMPLES[0].work(Shape::default()).unwrap();
        work.settings.method = method;
        work.author = Author::Method;
        work.step = 3;
        work.trace = Shared::new(cluster(&work.graph, &work.settings).unwrap());
        let reopened = unpack(&pack(&work).unwrap()).unwrap();
        assert_eq!(*reopened.graph, *work.graph);
        assert_eq!(reopened.trace.steps(), work.trace.steps());
        assert_eq!(
            (reopened.settings, reopened.author, reopened.step),
            (work.settings, Author::Method, 3)
        );
    }
}

#[test]
fn a_link_cut_off_anywhere_says_so() {
    for length in 0..LINK.trim().len() {
        assert!(unpack(&LINK[..length]).unwrap_err().contains("cut off"), "at {length}");
    }
}

#[test]
fn a_link_that_unpacks_past_the_limit_is_refused() {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; MAX_UNPACKED + 1], 1);
    assert!(unpack(&URL_SAFE_NO_PAD.encode(packed)).unwrap_err().contains("limit of 8 MB"));
}

#[test]
fn a_newer_or_damaged_document_names_its_fault() {
    for (from, to, cause) in [
        ("\"version\": 1,", "\"version\": 4, \"labels\": 5,", "format version 4"),
        ("[0, 1, 4.0]", "[0, 1, -4.0]", "“Zürich” and “B” is -4"),
        ("[0, 1, 4.0]", "[0, 99, 4.0]", "vertex 99"),
        ("\"at\": 9", "\"at\": 8", "step 10 does not split"),
        ("\"order\": [1,", "\"order\": [0,", "leaves are not the graph"),
        ("\"labels\": [", "\"labels\": ", "line 6"),
    ] {
        let error = open(&FILE.replace(from, to)).unwrap_err();
        assert!(error.contains(cause), "{to}: {error}");
    }
}
