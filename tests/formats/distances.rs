//! The distances between a table's rows, the weight of missing pairs, and the notes on both.

use peelcut::{ColumnRole, Graph, Metric, ReadOptions};

use crate::reading::{plainly, shown, with};

fn notes(text: &str, set: impl Fn(&mut ReadOptions)) -> String {
    with(text, set).unwrap().notes.join(" ")
}

#[test]
fn gower_counts_a_category_as_one_and_a_number_by_its_range() {
    let text = "name,age,soil,wet\nA,10,clay,yes\nB,20,none,Yes\nC,50,NA,no\n";
    let found = with(text, |options| {
        options.metric = Metric::Gower;
        options.features = vec!["soil".into()];
    });
    let graph = found.unwrap().graph;
    let weights: Vec<_> = graph.edges().iter().map(|edge| edge.weight).collect();
    assert_eq!(weights, [1.25 / 3.0, 1.0, 0.875]);
}

#[test]
fn transposing_makes_the_columns_the_items() {
    let text = "gene,dry,wet,hot\ng1,1,4,1\ng2,2,6,NA\ng3,NA,NA,NA\n";
    let found = with(text, |options| {
        options.transpose = true;
        options.metric = Metric::Manhattan;
    });
    assert_eq!(shown(&found), "dry wet 7; wet hot 6");
    assert!(found.unwrap().summary.contains("3 columns with 2 features"));
}

#[test]
fn a_row_without_a_correlation_is_refused_by_its_line() {
    let text = "name,x,y,z\nA,1,2,4\nB,0.1,0.1,0.1\n";
    let refusal = shown(&with(text, |options| options.metric = Metric::Correlation));
    assert!(refusal.starts_with("Line 3") && refusal.contains("same value"), "{refusal}");
}

#[test]
fn rounding_noise_is_no_feature_but_close_whole_numbers_are() {
    let standardized = |third: [&str; 3]| {
        let [a, b, c] = third;
        let text = format!("name,x,z\nA,1,{a}\nB,2,{b}\nC,3,{c}\n");
        with(text, |options| options.standardize = true).unwrap().graph.total_weight()
    };
    assert!(
        (standardized(["1.0", "0.9999999999999998", "1.0000000000000002"]) - 4.0).abs() < 1e-12
    );
    let stamps = ["1700000000000001", "1700000000000002", "1700000000000003"];
    assert!((standardized(stamps) - 4.0 * 2.0_f64.sqrt()).abs() < 1e-12);
}

#[test]
fn a_missing_pair_can_have_a_weight_and_a_given_zero_stays() {
    let far = |text: &str| shown(&with(text, |options| options.missing = Some(10.0)));
    for text in ["A B 1\nB C 0\n", ",A,B,C\nA,0,1,NA\nB,1,0,0\nC,NA,0,0\n"] {
        assert_eq!(far(text), "A B 1; A C 10", "{text}");
    }
    assert!(shown(&with("A B 1\n", |options| options.missing = Some(-1.0))).contains("from 0"));
}

#[test]
fn a_column_that_drowns_the_others_is_named_until_it_is_standardised() {
    let text = "name,hue,ash,mass\nA,1.5,2.5,900\nB,1.2,2.1,100\nC,1.7,2.2,500\nD,1.1,2.9,300\n\
                E,1.3,2.4,750\n";
    assert!(notes(text, |_| {}).contains("“mass” holds 99% of the variance"));
    assert!(!notes(text, |options| options.standardize = true).contains("variance"));
    assert!(!notes(text, |options| options.ignore = vec!["mass".into()]).contains("variance"));
}

#[test]
fn rows_that_share_few_features_are_named() {
    let text = "name,x,y,z\nA,1.5,2.5,9\nB,1.2,NA,8\nC,NA,NA,7\nD,1.1,2.9,3\n";
    assert!(notes(text, |_| {}).ends_with("or remove them: “C”."));
}

#[test]
fn a_column_that_was_left_out_keeps_its_cells_and_can_return() {
    let text = "name;code;x;y\nA;007;0,5;1,5\nB;008;3,5;5,5\n";
    let found = with(text, |options| options.ignore = vec!["code".into(), "y".into()]).unwrap();
    let mut table = found.graph.table().unwrap().clone();
    assert_eq!(table.columns()[1].cell(0), "007");

    table.set_role(3, ColumnRole::Feature);
    assert_eq!(Graph::from_table(table).unwrap(), plainly("A B 5\n").unwrap().graph);
}
