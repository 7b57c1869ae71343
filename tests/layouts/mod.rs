//! What the user says about a table is obeyed, or refused with its cause.

#![allow(clippy::unwrap_used, clippy::float_cmp)]

use peelcut::unstable::formats::Remedy;
use peelcut::unstable::methods::{Generator, generator};
use peelcut::{ColumnRole, ReadError, ReadOptions, Reading, read};
use rand::RngExt;

use crate::reading::{plainly, samples, say, shown, with};

/// Headings and names that invite a wrong guess.
const HEADINGS: &str =
    "source target weight id name x y pvalue node1 node2 year sample 0 6 400 A B";
const NAMES: [&str; 3] = ["A B C D E F G H", "0 1 2 3 4 5 6 7", "1043 7 x source 2.5 id 88 B"];

fn saying(text: &str, flags: &str) -> Result<Reading, ReadError> {
    with(text, |options| say(options, flags))
}

fn shuffled<T>(random: &mut Generator, items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut keyed: Vec<_> = items.into_iter().map(|item| (random.random::<u32>(), item)).collect();
    keyed.sort_by_key(|(key, _)| *key);
    keyed.into_iter().map(|(_, item)| item).collect()
}

/// A column's flag and its cells.
type Column = (&'static str, Vec<String>);

fn numbers(random: &mut Generator, rows: usize) -> Vec<f64> {
    let step = if random.random() { 1.0 } else { 0.25 };
    (0..rows).map(|_| step * f64::from(random.random_range(0..9))).collect()
}

fn texts<T: ToString>(cells: &[T]) -> Vec<String> {
    cells.iter().map(T::to_string).collect()
}

/// Adds columns to leave out, shuffles them all, and reads the table with its layout stated.
fn stated(random: &mut Generator, format: &str, mut columns: Vec<Column>) -> (Reading, String) {
    let rows = columns[0].1.len();
    for _ in 0..random.random_range(0..3) {
        let words = shuffled(random, NAMES[2].split(' ').cycle().take(rows));
        columns.push((
            "ignore",
            if random.random() { texts(&words) } else { texts(&numbers(random, rows)) },
        ));
    }
    let columns = shuffled(random, columns);
    let headings = shuffled(random, HEADINGS.split(' '));
    let has_header = random.random();
    let separator = [",", "\t", ";"][random.random_range(0..3_u32) as usize];
    let line = |row: usize| {
        columns.iter().map(|column| &*column.1[row]).collect::<Vec<_>>().join(separator)
    };
    let header = Some(headings[..columns.len()].join(separator)).filter(|_| has_header);
    let text = header.into_iter().chain((0..rows).map(line)).collect::<Vec<_>>().join("\n");
    let name = |at: usize| if has_header { headings[at].into() } else { (at + 1).to_string() };
    let mut flags =
        vec![format!("--format {format} --header {}", if has_header { "yes" } else { "no" })];
    let end = |flag| columns.iter().position(|column| column.0 == flag).map(name);
    flags.extend(end("from").zip(end("to")).map(|(from, to)| format!("--ends {from},{to}")));
    let others =
        columns.iter().enumerate().filter(|(_, column)| !matches!(column.0, "from" | "to"));
    flags.extend(others.map(|(at, column)| format!("--{} {}", column.0, name(at))));
    let case = format!("{}\n{text}", flags.join(" "));
    (saying(&text, &flags.join(" ")).unwrap_or_else(|error| panic!("{case}\n{error}")), case)
}

#[test]
fn any_stated_edge_list_gives_exactly_its_graph() {
    for seed in 0..600 {
        let random = &mut generator(seed);
        let names = &shuffled(random, NAMES[seed as usize % 3].split(' '));
        let mut pairs = shuffled(
            random,
            (0..5).flat_map(|j| (0..j).map(move |i| [names[i], names[j]])).collect::<Vec<_>>(),
        );
        pairs.truncate(random.random_range(1..9_u32) as usize);
        let side = |end: usize| pairs.iter().map(|pair| pair[end].to_owned()).collect();
        let mut columns = vec![("from", side(0)), ("to", side(1))];
        let mut weights = vec![1.0; pairs.len()];
        if random.random() {
            weights = numbers(random, pairs.len());
            columns.push(("weight", texts(&weights)));
        }
        let (Reading { graph, .. }, case) = stated(random, "edge-list", columns);
        let mut labels = Vec::new();
        pairs
            .iter()
            .flatten()
            .for_each(|name| labels.extend((!labels.contains(name)).then_some(*name)));
        assert_eq!(graph.labels(), labels, "{case}");
        let vertex = |name| labels.iter().position(|label| *label == name).unwrap() as u32;
        let found: Vec<_> =
            pairs.iter().map(|&[a, b]| graph.weight(vertex(a), vertex(b))).collect();
        assert_eq!((graph.total_weight(), found), (weights.iter().sum(), weights), "{case}");
    }
}

#[test]
fn any_stated_feature_table_gives_exactly_its_graph() {
    for seed in 0..600 {
        let random = &mut generator(seed);
        let rows = random.random_range(1..8_u32) as usize;
        let features: Vec<_> = (0..=seed % 4).map(|_| numbers(random, rows)).collect();
        let mut columns: Vec<_> =
            features.iter().map(|values| ("feature", texts(values))).collect();
        let mut labels = texts(&(0..rows).collect::<Vec<_>>());
        if random.random() {
            labels = texts(&shuffled(random, NAMES[seed as usize % 3].split(' '))[..rows]);
            columns.push(("label-column", labels.clone()));
        }
        let (Reading { graph, .. }, case) = stated(random, "features", columns);
        assert_eq!(graph.labels(), labels, "{case}");
        for (i, j) in (0..rows).flat_map(|j| (0..j).map(move |i| (i, j))) {
            let squares: f64 = features.iter().map(|values| (values[i] - values[j]).powi(2)).sum();
            assert_eq!(graph.weight(i as u32, j as u32), squares.sqrt(), "{case}");
        }
    }
}

#[test]
fn any_stated_matrix_gives_exactly_its_graph() {
    for seed in 0..600 {
        let random = &mut generator(seed);
        let n = random.random_range(2..7_u32) as usize;
        let (has_header, is_named) = random.random();
        let names = shuffled(random, NAMES[seed as usize % 3].split(' '));
        let values = numbers(random, n * n);
        let weight =
            |i: usize, j: usize| if i == j { 0.0 } else { values[i.min(j) * n + i.max(j)] };
        let is_given = |i, j| [true, j <= i, j >= i][seed as usize / 3 % 3];
        let line = |name: &str, cells: Vec<String>| {
            [Vec::from_iter(bool::then(is_named, || name.into())), cells].concat().join(",")
        };
        let row = |i| {
            line(
                names[i],
                (0..n)
                    .map(|j| if is_given(i, j) { weight(i, j).to_string() } else { String::new() })
                    .collect(),
            )
        };
        let header = bool::then(has_header, || line("", texts(&names[..n])));
        let text = header.into_iter().chain((0..n).map(row)).collect::<Vec<_>>().join("\n");
        let header = if has_header { "yes" } else { "no" };
        let label = if is_named { "--label-column column 1" } else { "" };
        let flags = format!("--format matrix --header {header} {label}");
        let graph =
            saying(&text, &flags).unwrap_or_else(|error| panic!("{flags}\n{text}\n{error}")).graph;
        let labels = if has_header || is_named {
            texts(&names[..n])
        } else {
            texts(&(0..n).collect::<Vec<_>>())
        };
        assert_eq!(graph.labels(), labels, "{flags}\n{text}");
        for (i, j) in (0..n).flat_map(|j| (0..j).map(move |i| (i, j))) {
            assert_eq!(graph.weight(i as u32, j as u32), weight(i, j), "{flags}\n{text}");
        }
    }
}

#[test]
fn each_flag_is_obeyed_or_refused_in_every_sample() {
    use ColumnRole::{End, Feature, Ignored, Label, LeftOut, Weight};
    let roles: [(_, &[_]); 5] = [
        ("ignore ", &[Ignored, LeftOut]),
        ("weight ", &[Weight]),
        ("label-column ", &[Label]),
        ("feature ", &[Feature]),
        ("ends 4,", &[End]),
    ];
    for text in samples::ALL.iter().copied().flatten() {
        for (column, (flag, roles)) in (0..3).flat_map(|column| roles.map(|role| (column, role))) {
            // Where the headings are numbers, a bare number would be a heading.
            let name = plainly(text)
                .unwrap()
                .layout
                .and_then(|layout| Some(layout.columns.get(column)?.name.clone()));
            if let Ok(found) =
                saying(text, &format!("--{flag}{}", name.unwrap_or((column + 1).to_string())))
            {
                assert!(
                    roles.contains(&found.layout.unwrap().columns[column].role),
                    "{flag}{column}\n{text}"
                );
            }
        }
        for (flags, has_header) in [("--header yes", true), ("--header no", false)] {
            if let Ok(found) = saying(text, flags) {
                assert_eq!(found.layout.unwrap().header.is_some(), has_header, "{text}");
            }
        }
    }
}

#[test]
fn what_is_not_said_is_guessed_around_what_is() {
    let families = "fam1 who1 fam2 who2 z d\nf A g B 9 1\nf A h C 9 2\n";
    for (text, flags, graph) in [
        (families, "--ignore fam1 --ignore fam2", "A B 1; A C 2"),
        (families, "--ends who2,who1 --weight z", "B A 9; A C 9"),
        ("who,whom\nA,B\n", "--ends who,whom", "A B 1"),
        ("x,A,B,1\ny,B,C,2\n", "--ignore 1", "A B 1; B C 2"),
        ("from,to,w\nsource,target,w\nA,B,1\n", "--header 2", "A B 1"),
        ("from,to\nA,B\n", "--header no", "from to 1; A B 1"),
        ("n,g,A,B,C\nA,7,0,1,2\nB,7,1,0,3\nC,8,2,3,0\n", "--ignore g", "A B 1; A C 2; B C 3"),
        ("graph { A -- B [weight=1, cost=7] }", "--ignore weight", "A B 7"),
    ] {
        assert_eq!(shown(&saying(text, flags)), graph, "{flags}");
    }
}

#[test]
fn what_cannot_be_obeyed_is_refused_with_its_cause() {
    let matrix = ",A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\n";
    for (text, flags, cause) in [
        (matrix, "--ignore B", "“B” cannot be left out"),
        (matrix, "--weight B", "“B” cannot be chosen as the weight"),
        (matrix, "--sample 2", "cannot be sampled"),
        ("A B 1\n", "--ends 1,1", "two roles"),
        ("A B 1\n", "--weight 3 --ignore 3", "two roles"),
        ("A B 1\n", "--header 7", "Row 7 cannot be the header"),
        ("from,to\nA,B\n", "--ignore to", "Fewer than two columns"),
        ("*Vertices 2\n*Edges\n1 2 3", "--weight km", "no column “km”"),
    ] {
        let found = shown(&saying(text, flags));
        assert!(found.contains(cause), "{flags}: {found}");
    }
}

#[test]
fn a_doubt_offers_the_other_reading_and_is_then_settled() {
    let mice = |first| format!("Maus,x,y\n{first},0.5,0\n112,3.5,4\n113,6.5,8\n114,9.5,12\n");
    for (text, taken, other) in [
        ("1 2 3\n2 3 4\n", "ends from", "features from"),
        ("0 1 2\n1 0 2\n2 2 0\n", "weights from “column 1”", "ends from"),
        ("who,whom\nA,B\nB,C\n", "No header", "Header in row 1"),
        ("a,b,p\nA,B,0.1\nB,C,0.2\n", "weight 1 for every", "weights from “p”"),
        ("from,to,km,hours\nA,B,1,2\n", "weights from “km”", "weights from “hours”"),
        (&mice(101), "names from “Maus”", "features from “Maus”"),
        (&mice(999), "features from “Maus”", "names from “Maus”"),
    ] {
        let found = plainly(text).unwrap();
        let mut options = ReadOptions::default();
        assert!(found.layout.unwrap().to_string().contains(taken), "{text}");
        found.alternatives[0].choice.clone().apply(&mut options);
        let again = read(text.as_bytes(), &options).unwrap();
        assert!(
            again.layout.unwrap().to_string().contains(other) && again.alternatives.is_empty(),
            "{text}"
        );
    }
}

#[test]
fn too_many_rows_can_be_sampled() {
    let rows: Vec<_> = (0..12_000).map(|k| format!("v{k},{k}.5")).collect();
    let text = format!("name,x\n{}\nTotal,1\n", rows.join("\n"));
    assert_eq!(plainly(&text).unwrap_err().remedy(), Remedy::Sample);
    let graph = saying(&text, "--sample 40").unwrap().graph;
    let taken: Vec<u32> = graph.labels().iter().map(|name| name[1..].parse().unwrap()).collect();
    assert!(taken.len() == 40 && taken.is_sorted() && taken[0] < 3000 && taken[39] > 9000);
    assert_eq!(graph.weight(0, 39), f64::from(taken[39] - taken[0]));
    assert_eq!(saying(&text, "--sample 40").unwrap().graph, graph);
    let shorter = format!("name,x\n{}\nTotal,1\n", rows[..3300].join("\n"));
    assert_eq!(plainly(shorter).unwrap().graph.n(), 3300);
    assert_eq!(saying("x,y\n0,0\n3,4\n", "--sample 9").unwrap().graph.n(), 2);
}

#[test]
fn a_refusal_shows_the_header_in_force_and_the_row_at_fault() {
    let rows: Vec<_> = (0..30).map(|k| format!("v{k},{k}.5,1")).collect();
    let items = format!("Survey\nname,x,y\n{}\nlast,8o,1\n", rows.join("\n"));
    for (text, flags, header, fault, cell) in [
        (&*items, "", 2, 33, "8o"),
        (&items, "--header 1", 1, 1, "Survey"),
        ("from,to,km\nA,B,1\nB,A,2\n", "", 1, 3, "2"),
    ] {
        let error = saying(text, flags).unwrap_err();
        let preview = error.preview().unwrap();
        assert_eq!(preview.layout.as_ref().unwrap().header, Some(header));
        let (_, cells) = preview.rows.iter().find(|row| Some(row.0) == preview.fault).unwrap();
        assert!(preview.fault == Some(fault) && cells.contains(&cell.into()), "{preview:?}");
    }
}
