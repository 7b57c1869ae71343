//! A program written against the documented library of release 0.1.0. It must go on compiling and
//! passing as it stands, so add to it but change nothing.

#![cfg(feature = "read")]
#![allow(clippy::float_cmp)]

use peelcut::{
    Column, ColumnRole, Cut, Duplicates, Edge, Error, Finish, Format, Graph, Merge, Method, Metric,
    Objective, ReadError, ReadOptions, Reading, Row, Score, Settings, Trace, Tree, TreeReading,
    bound, cluster, max_cut, max_cut_upper_bound, read, read_tree, schedule,
};

type Outcome = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn animals_and_trees() -> Result<Graph, Error> {
    let labels = ["cat", "lynx", "oak", "elm"].map(String::from).into();
    let pairs = [(0, 1, 1.0), (2, 3, 1.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
    Graph::new(labels, pairs.map(|(i, j, weight)| Edge { i, j, weight }).into())
}

fn travel<T>(value: &T) -> serde_json::Result<T>
where
    T: serde::Serialize + serde::de::DeserializeOwned + Clone + Send + Sync,
{
    serde_json::from_str(&serde_json::to_string(value)?)
}

#[test]
fn building_scoring_and_bounding() -> Outcome {
    let graph = animals_and_trees()?;
    assert_eq!((graph.n(), graph.edges().len(), graph.total_weight()), (4, 6, 22.0));
    assert_eq!((graph.weight(3, 0), graph.labels()[1].as_str()), (5.0, "lynx"));
    let run: Trace = cluster(&graph, &Settings::default())?;
    assert_eq!(run.score(), Score { rev: 84.0, cost_h: 24.0 });
    let tree: Tree = run.tree()?;
    let row = |&Merge { left, right, size, .. }: &Merge| (left, right, size);
    assert_eq!(
        tree.merges().iter().map(row).collect::<Vec<_>>(),
        [(0, 1, 2), (2, 3, 2), (4, 5, 4)]
    );
    assert_eq!((tree.n(), Tree::new(4, &[(0, 2), (1, 3), (4, 5)])?.score(&graph)?.rev), (4, 68.0));
    for &objective in Objective::ALL {
        let expected = match objective {
            Objective::Rev => 84.0,
            Objective::CostH => 24.0,
        };
        assert_eq!((objective.of(run.score()), bound(&graph, objective)), (expected, expected));
    }
    assert_eq!((travel(&graph)?, travel(&run)?), (graph, run));
    assert!(matches!(Graph::new(vec![String::new(); 2], Vec::new()), Err(Error::Graph(_))));
    assert!(matches!(Tree::new(3, &[]), Err(Error::Tree(_))));
    Ok(())
}

#[test]
fn settings_and_names() -> Outcome {
    use Method::{
        Average, Best, Complete, Exact, MaxCut, Peel, PeelSchedule, PeelStatic, Random, Single,
    };
    let methods =
        [Random, Peel, PeelSchedule, PeelStatic, MaxCut, Average, Single, Complete, Exact, Best];
    let names = "random peel peel-schedule peel-static max-cut average single complete exact best";
    let graph = animals_and_trees()?;
    for (method, name) in methods.into_iter().zip(names.split(' ')) {
        assert!(Method::ALL.contains(&method));
        assert_eq!((method.name(), method.to_string(), name.parse()?), (name, name.into(), method));
        let mut settings = Settings::new(method);
        settings.objective = "cost-h".parse()?;
        settings.seed = 7;
        settings.finish = Finish::Average;
        settings.gamma = Some(1.2);
        settings.r_star = Some(0.5);
        assert_eq!(cluster(&graph, &travel(&settings)?)?.tree()?.n(), 4);
        settings.gamma = Some(-1.0);
        assert!(matches!(cluster(&graph, &settings), Err(Error::Settings(_))));
    }
    assert_eq!([Finish::Random, Finish::MaxCut].map(Finish::name), ["random", "max-cut"]);
    assert!(Finish::ALL.contains(&"average".parse()?));
    Ok(())
}

#[test]
fn cuts_and_the_schedule() -> Outcome {
    let graph = animals_and_trees()?;
    let Cut { side, weight, relaxation, rounded, .. } = max_cut(&graph, 1);
    assert_eq!((side, weight), (vec![false, false, true, true], 20.0));
    assert!(rounded <= weight && weight <= relaxation && max_cut_upper_bound(&graph) == 20.0);
    let rows = schedule(0.716)?;
    let Row { r_star, gamma, f, epsilon, .. } = rows[0];
    assert_eq!(rows.len(), 83);
    assert!([r_star, gamma, f, epsilon].iter().all(|&figure| figure > 0.0));
    Ok(())
}

#[test]
fn reading_files() -> Outcome {
    let mut options = ReadOptions::default();
    options.file_name = Some("points.csv".into());
    options.format = Some(Format::Features);
    options.metric = Metric::Manhattan;
    options.standardize = false;
    options.similarity = false;
    options.ignore = vec!["z".into()];
    options.label_column = Some("name".into());
    options.duplicates = Some(Duplicates::Sum);
    options.weight = None;
    options.sheet = None;
    let found: Reading = read(b"name,x,y,z\np,0,0,1\nq,3,4,9\n", &options)?;
    assert_eq!((found.graph.weight(0, 1), found.format.name()), (7.0, "features"));
    assert!(found.summary.contains("Manhattan") && found.format.title() == "Feature table");
    assert!(found.positions.is_some() && found.notes.len() < 2 && found.sheets.is_empty());
    assert!(!found.looks_like_similarity && found.similarity_max.is_none());
    let Column { name, role, .. } = &found.columns[3];
    assert_eq!((name.as_str(), *role), ("z", ColumnRole::Ignored));

    let TreeReading { tree, notes, .. } = read_tree(b"(q,p);", &found.graph)?;
    assert_eq!((tree.n(), notes.len()), (2, 0));
    let refusal = |text: &str| read(text.as_bytes(), &ReadOptions::default()).err();
    assert!(refusal("a b 1\nb a 2\n").as_ref().is_some_and(ReadError::is_conflict));
    assert!(refusal("((a,b),c);").as_ref().is_some_and(ReadError::is_tree));
    Ok(())
}
