//! A known table, written in random everyday styles, reads as the same graph. Failing that, the
//! reader must name its doubt or refuse the file by a line. Set `PEELCUT_FUZZ` for more rounds.

use peelcut::unstable::methods::{Generator, generator};
use peelcut::{Graph, Reading};
use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use crate::reading::{plainly, shown};

const NAMES: [&str; 4] = [
    "ash,elm,fir,oak,yew,box,bay,fig,lime,pine,plum,teak",
    "S1,S2,S3,S4,S5,S6,S7,S8,S9,S10,S11,S12",
    "GSM-12,Zürich,p53,HLA-A,x_at,O'Hara,K2,1007_s_at,Köln,B.1.1,α-2,mt:Co1",
    "New York,Rio,San José,Oslo,Cape Town,Lima,Hong Kong,Bern,La Paz,Rome,Abu Dhabi,Kyiv",
];
const MEASUREMENTS: [&str; 3] =
    ["length,width,mass,depth,speed", "x,y,z,u,t", "liver,lung,heart,brain,skin"];
const TITLES: [&str; 5] = [
    "Results of the spring survey",
    "Table 2: values by site",
    "Exported on 2024-03-01 at noon",
    "# made by hand",
    "Instrument: model 7 scanner",
];
const FOOTNOTES: [&str; 4] = [
    "Source: our own records",
    "* measured twice by hand",
    "All values were rounded to two places.",
    "# end of data",
];

#[derive(Clone)]
enum Cell {
    Text(String),
    Number(f64),
    Missing,
}

/// A heading, and the cell in each row.
type Extra = (&'static str, fn(usize) -> Cell);

/// Rows of cells, and the graph that they stand for.
struct Known {
    rows: Vec<Vec<Cell>>,
    labels: Vec<String>,
    /// Pairs of indices into `labels`. Any other pair weighs 0.
    weights: Vec<(usize, usize, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Quoting {
    WhereNeeded,
    Text,
    All,
}

struct Style {
    separator: &'static str,
    has_decimal_comma: bool,
    quoting: Quoting,
    missing: &'static str,
}

fn one_of<T: Copy>(random: &mut Generator, choices: &[T]) -> T {
    *choices.choose(random).unwrap()
}

fn text(text: &str) -> Cell {
    Cell::Text(text.into())
}

fn names(random: &mut Generator) -> Vec<String> {
    let mut names: Vec<_> = one_of(random, &NAMES).split(',').map(String::from).collect();
    names.shuffle(random);
    names.truncate(random.random_range(5..=12));
    names
}

/// Counts, or measurements with two decimals. None is 0.
fn numbers(random: &mut Generator, count: usize) -> Vec<f64> {
    let divisor = one_of(random, &[1.0, 100.0, 100.0]);
    (0..count).map(|_| f64::from(random.random_range(1..900)) / divisor).collect()
}

fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|j| (0..j).map(move |i| (i, j)))
}

fn features(random: &mut Generator) -> Known {
    let labels = names(random);
    let width = random.random_range(2..=5);
    let mut values = numbers(random, labels.len() * width);
    if width > 2 && random.random() {
        let gap = random.random_range(0..values.len());
        values[gap] = f64::NAN;
    }
    let points: Vec<_> = values.chunks(width).collect();
    let distance = |(i, j): (usize, usize)| {
        let squares = points[i].iter().zip(points[j]).map(|(a, b)| (a - b).powi(2));
        let known: Vec<_> = squares.filter(|square| !square.is_nan()).collect();
        (i, j, (known.iter().sum::<f64>() * width as f64 / known.len() as f64).sqrt())
    };
    let weights = pairs(labels.len()).map(distance).collect();

    let cell = |&value: &f64| if value.is_nan() { Cell::Missing } else { Cell::Number(value) };
    let row = |(name, point): (&String, &&[f64])| {
        [text(name)].into_iter().chain(point.iter().map(cell)).collect()
    };
    let mut rows: Vec<Vec<_>> = labels.iter().zip(&points).map(row).collect();
    if random.random_ratio(4, 5) {
        add_header(random, &mut rows, width);
    }
    Known { rows, labels, weights }
}

/// A header, and perhaps a column and a row that only describe the others.
fn add_header(random: &mut Generator, rows: &mut Vec<Vec<Cell>>, width: usize) {
    let corner = one_of(random, &["name", "id", "Sample", "gene"]);
    let headings = one_of(random, &MEASUREMENTS).split(',').take(width);
    let mut header: Vec<_> = [corner].into_iter().chain(headings).map(text).collect();

    let mut annotation = None;
    match random.random_range(0..6) {
        0 => annotation = Some(("unit", ["(cm)", "(g)"])),
        1 => annotation = Some(("sex", ["f", "m"])),
        _ => {}
    }
    let mut annotation = annotation.map(|(name, words)| {
        let words = words.into_iter().cycle().take(width);
        [name].into_iter().chain(words).map(text).collect::<Vec<_>>()
    });

    let extras: [Extra; 4] = [
        ("habitat", |row| text(["bog", "fen", "lea"][row % 3])),
        ("year", |row| Cell::Number(2007.0 + (row / 3) as f64)),
        ("target", |row| Cell::Number((row % 2) as f64)),
        ("batch", |row| Cell::Number(1.0 + (row / 4) as f64)),
    ];
    for (heading, cell) in extras {
        if random.random_ratio(1, 5) {
            let at = one_of(random, &[1, header.len()]);
            header.insert(at, text(heading));
            rows.iter_mut().enumerate().for_each(|(index, row)| row.insert(at, cell(index)));
            if let Some(row) = &mut annotation {
                row.insert(at, Cell::Missing);
            }
        }
    }
    rows.splice(..0, [header].into_iter().chain(annotation));
}

fn matrix(random: &mut Generator) -> Known {
    let names = names(random);
    let n = names.len();
    let values = numbers(random, n * n);
    let weight = |i: usize, j: usize| if i == j { 0.0 } else { values[i.min(j) * n + i.max(j)] };
    let has_header = random.random();
    let is_named = random.random();
    let is_lower = random.random_ratio(1, 3);

    let row = |i: usize| {
        let numbers = (0..if is_lower { i + 1 } else { n }).map(|j| Cell::Number(weight(i, j)));
        bool::then(is_named, || text(&names[i])).into_iter().chain(numbers).collect()
    };
    let corner = bool::then(is_named, || text(one_of(random, &["name", "from/to"])));
    let header = corner.into_iter().chain(names.iter().map(|name| text(name))).collect();
    let rows = bool::then_some(has_header, header).into_iter().chain((0..n).map(row)).collect();
    let numbered = || (0..n).map(|vertex| vertex.to_string()).collect();
    let labels = if has_header || is_named { names } else { numbered() };
    Known { rows, labels, weights: pairs(n).map(|(i, j)| (i, j, weight(i, j))).collect() }
}

fn edge_list(random: &mut Generator) -> Known {
    let labels = names(random);
    // A path first, so that the vertices appear in order.
    let path = (1..labels.len()).map(|j| (j - 1, j));
    let chords: Vec<_> =
        pairs(labels.len()).filter(|(i, j)| i + 1 < *j && random.random_ratio(1, 4)).collect();
    let values = numbers(random, labels.len() + chords.len());
    let weights: Vec<_> = path.chain(chords).zip(values).map(|((i, j), w)| (i, j, w)).collect();

    let has_kind = random.random_ratio(1, 4);
    let row = |&(i, j, weight): &(usize, usize, f64)| {
        let kind = has_kind.then(|| text(["road", "rail"][j % 2]));
        [text(&labels[i]), text(&labels[j]), Cell::Number(weight)].into_iter().chain(kind).collect()
    };
    let headers =
        ["", "source,target,weight", "From,To,km", "town1,town2,distance", "who,whom,calls"];
    let header = Some(one_of(random, &headers)).filter(|header| !header.is_empty());
    let header = header
        .map(|header| header.split(',').chain(has_kind.then_some("kind")).map(text).collect());
    let rows = header.into_iter().chain(weights.iter().map(row)).collect();
    Known { rows, labels, weights }
}

impl Style {
    fn any(random: &mut Generator) -> Self {
        let separator = one_of(random, &[",", ",", ";", "\t", " ", "|"]);
        let is_spaced = separator == " ";
        Self {
            separator,
            has_decimal_comma: random.random_ratio(if separator == ";" { 3 } else { 1 }, 5),
            quoting: one_of(
                random,
                &[Quoting::WhereNeeded, Quoting::WhereNeeded, Quoting::Text, Quoting::All],
            ),
            missing: one_of(random, &["NA", "NaN", "?", if is_spaced { "." } else { "" }]),
        }
    }

    fn cell(&self, cell: &Cell) -> String {
        let (written, is_quoted) = match cell {
            Cell::Missing => return self.missing.into(),
            Cell::Text(text) => (text.clone(), self.quoting != Quoting::WhereNeeded),
            Cell::Number(value) => {
                let mark = if self.has_decimal_comma { "," } else { "." };
                (value.to_string().replace('.', mark), self.quoting == Quoting::All)
            }
        };
        if is_quoted || written.contains(self.separator) {
            format!("\"{written}\"")
        } else {
            written
        }
    }

    fn write(&self, random: &mut Generator, rows: &[Vec<Cell>]) -> String {
        // A spreadsheet gives every row all its separators.
        let is_padded = self.separator != " " && random.random();
        let width = if is_padded { rows.iter().map(Vec::len).max().unwrap() } else { 0 };
        let line = |mut cells: Vec<String>| {
            cells.resize(width.max(cells.len()), String::new());
            cells.join(self.separator)
        };
        let mut remarks = |choices: &[&str]| {
            let count = one_of(random, &[0, 0, 1, 1, 2, 3]);
            let mut lines: Vec<_> =
                (0..count).map(|_| line(vec![one_of(random, choices).into()])).collect();
            lines.extend((count > 0 && random.random()).then(|| line(Vec::new())));
            lines
        };

        let mut lines = remarks(&TITLES);
        lines.extend(rows.iter().map(|row| line(row.iter().map(|cell| self.cell(cell)).collect())));
        lines.extend(remarks(&FOOTNOTES).into_iter().rev());
        lines.join(one_of(random, &["\n", "\r\n"])) + "\n"
    }
}

impl Known {
    fn is(&self, graph: &Graph) -> bool {
        let is_close = |a: f64, b: f64| (a - b).abs() <= 1e-9 * b;
        let total = self.weights.iter().map(|&(_, _, weight)| weight).sum();
        graph.labels() == self.labels
            && is_close(graph.total_weight(), total)
            && self
                .weights
                .iter()
                .all(|&(i, j, weight)| is_close(graph.weight(i as u32, j as u32), weight))
    }
}

fn reads_in_any_style(table: fn(&mut Generator) -> Known) {
    let setting = |name| std::env::var(name).ok().and_then(|text| text.parse().ok());
    let first = setting("PEELCUT_FUZZ_SEED").unwrap_or(0_u64) << 32;
    let rounds = setting("PEELCUT_FUZZ").unwrap_or(500);
    let mut doubted = Vec::new();
    let mut refused = Vec::new();
    let mut misread = Vec::new();
    for seed in first..first + rounds {
        let random = &mut generator(seed);
        let known = table(random);
        let file = Style::any(random).write(random, &known.rows);
        let reading = plainly(&file);
        let outcome = match &reading {
            Ok(Reading { graph, .. }) if known.is(graph) => continue,
            Ok(Reading { alternatives, .. }) if !alternatives.is_empty() => &mut doubted,
            Err(error) if error.to_string().starts_with("Line ") => &mut refused,
            _ => &mut misread,
        };
        outcome.push(format!("{file}{:.200}\n", shown(&reading)));
    }

    let counts = [doubted.len(), refused.len(), misread.len()];
    println!("Of {rounds} files, so many were doubted, refused and misread: {counts:?}");
    misread.sort_by_key(String::len);
    assert!(misread.is_empty(), "{:.2500}", misread.join("\n"));
    // A reader that doubts everything would never misread.
    let mut unsettled = [doubted, refused].concat();
    unsettled.sort_by_key(String::len);
    assert!(200 * unsettled.len() as u64 <= rounds, "{:.2500}", unsettled.join("\n"));
}

#[test]
fn feature_tables() {
    reads_in_any_style(features);
}

#[test]
fn matrices() {
    reads_in_any_style(matrix);
}

#[test]
fn edge_lists() {
    reads_in_any_style(edge_list);
}
