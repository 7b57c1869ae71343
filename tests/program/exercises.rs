//! Exercises: their goals, the marking of links, and `peelcut score` on saved work.

use crate::desk::{Desk, assert_has};
use peelcut::steps::Reason;
use peelcut::unstable::methods::generator;
use peelcut::unstable::plan::{Decision, Plan};
use peelcut::unstable::work::document::Document;
use peelcut::unstable::work::exercise::{Exercise, Goal};
use peelcut::unstable::work::marking::{Standing, mark};
use peelcut::unstable::work::prediction::{Prediction, Rule};
use peelcut::unstable::work::{About, Author, Shared, Work, handed, link};
use peelcut::{Edge, Graph, Method, Objective, Settings, Trace, cluster};
use rand::RngExt;
use serde_json::json;

/// Parting {a, b} from {c, d} first has Rev 84 and Cost_H 24. Peeling in order has 76 and 34.
const PAIRS: [(u32, u32, f64); 6] =
    [(0, 1, 1.0), (2, 3, 1.0), (0, 2, 5.0), (0, 3, 5.0), (1, 2, 5.0), (1, 3, 5.0)];
const BEST: &[u32] = &[2, 1, 3];
const POOR: &[u32] = &[1, 2, 3];

fn work(n: u32, pairs: &[(u32, u32, f64)]) -> Work {
    let labels = ('a'..).take(n as usize).map(String::from).collect();
    let edges = pairs.iter().map(|&(i, j, weight)| Edge { i, j, weight }).collect();
    Work::new(Graph::new(labels, edges).unwrap(), Vec::new(), About::default(), Settings::default())
}

fn answered(exercise: &Work, splits: &[u32]) -> Work {
    let decisions =
        splits.iter().map(|&at| Decision { at: Some(at), reason: Reason::Manual }).collect();
    let trace = Trace::new(&exercise.graph, Plan { decisions, ..Plan::new(4) }).unwrap();
    Work { trace: Shared::new(trace), author: Author::User, ..exercise.clone() }
}

fn amended(work: &Work, change: impl FnOnce(&mut Exercise)) -> Work {
    let mut about = (*work.about).clone();
    change(about.exercise.as_mut().unwrap());
    Work { about: Shared::new(about), ..work.clone() }
}

fn link_to(work: &Work) -> String {
    format!("https://example.org/peelcut/#step=0&doc={}", link::pack(work).unwrap())
}

fn results(exercise: &Work, list: &str) -> Vec<(usize, String, Standing)> {
    mark(exercise, list).into_iter().map(|mark| (mark.line, mark.name, mark.result)).collect()
}

#[test]
fn a_tie_reaches_a_score_but_beats_nothing() {
    use Objective::{CostH, Rev};
    for (goal, expected) in [
        (Goal::Reach(Rev, 76.0), [true, true]),
        (Goal::Reach(Rev, 76.001), [true, false]),
        (Goal::Reach(CostH, 33.0), [true, false]),
        (Goal::Beat(Rev, 76.0, Method::Peel), [true, false]),
        (Goal::Beat(CostH, 24.0, Method::MaxCut), [false, false]),
        (Goal::Optimum(CostH, 24.0), [true, false]),
    ] {
        let exercise = goal.set_on(&work(4, &PAIRS), "");
        let list = [BEST, POOR].map(|splits| link_to(&answered(&exercise, splits))).join("\n");
        let marks = mark(&exercise, &list);
        assert_eq!([0, 1].map(|row| marks[row].result == Standing::Met), expected, "{goal:?}");
        assert_eq!((marks[1].rev, marks[1].cost_h), (Some(76.0), Some(34.0)));
    }
}

#[test]
fn a_list_is_read_as_mail_and_spreadsheets_leave_it() {
    let exercise = Goal::Optimum(Objective::Rev, 84.0).set_on(&work(4, &PAIRS), "");
    let good = link_to(&answered(&exercise, BEST));
    let mut heavier = PAIRS;
    heavier[2].2 = 6.0;
    let (head, tail) = good.split_at(80);
    let list = [
        format!("\u{feff}\"One, First\",{good}"),
        String::new(),
        format!("two: <{}>.", good.replace('&', "&amp;")),
        format!("three\t{head}\r\n{}\r\n{}", &tail[..70], &tail[70..]),
        format!("four {}", &good[..good.len() - 9]),
        "five".into(),
        format!("six {}", link_to(&answered(&work(4, &heavier), BEST))),
        format!("seven {}", link_to(&answered(&exercise, &BEST[..1]))),
        "eight https://example.org/#example=five".into(),
        format!("nine {good}&method=exact"),
    ];
    let expected = [
        (1, "One First", Standing::Met),
        (3, "two", Standing::Met),
        (4, "three", Standing::Met),
        (7, "four", Standing::Damaged),
        (8, "five", Standing::Damaged),
        (9, "six", Standing::OtherGraph),
        (10, "seven", Standing::Unfinished),
        (11, "eight", Standing::Damaged),
        (12, "nine", Standing::Damaged),
    ];
    let list = list.join("\r\n");
    assert_eq!(
        results(&exercise, &list),
        expected.map(|(line, name, result)| (line, name.into(), result))
    );
    assert_eq!(mark(&exercise, &list)[5].note, "The pair a, c weighs 6, and 5 in the exercise.");
}

#[test]
fn an_answer_to_another_exercise_on_the_same_graph_is_named_as_that() {
    let base = work(4, &PAIRS);
    let exercise = Goal::Reach(Objective::Rev, 80.0).set_on(&base, "Why?");
    let marked = |other: &Work| mark(&exercise, &link_to(&answered(other, BEST))).remove(0);

    let other_goal = marked(&Goal::Optimum(Objective::CostH, 24.0).set_on(&base, "Why?"));
    assert_eq!(other_goal.result, Standing::OtherExercise);
    assert_has(&other_goal.note, &["another exercise", "optimum of Cost_H", "“Why?”"]);

    let other_question = marked(&Goal::Reach(Objective::Rev, 80.0).set_on(&base, "How\nso?"));
    assert_eq!(other_question.result, Standing::OtherExercise);
    assert_has(&other_question.note, &["“How so?”", "the same, and it reaches it"]);

    // Renamed work is the same exercise, and a tree that was only shared claims no other.
    let about = About { title: "Mine".into(), ..(*exercise.about).clone() };
    assert_eq!(
        marked(&Work { about: Shared::new(about), ..exercise.clone() }).result,
        Standing::Met
    );
    assert_eq!(marked(&base).result, Standing::Met);
}

#[test]
fn a_prediction_of_another_run_is_another_exercise() {
    let base = work(4, &PAIRS);
    let [average, single] = [Method::Average, Method::Single].map(|method| {
        let trace = Shared::new(cluster(&base.graph, &Settings::new(method)).unwrap());
        Goal::Predict(0).set_on(&base.with_run(method, trace).played_naturally(), "")
    });
    let answer = link_to(&amended(&average, |own| own.guess = vec![0, 1]));
    assert_eq!(mark(&average, &answer)[0].result, Standing::Met);
    let row = mark(&single, &answer).remove(0);
    assert_eq!(row.result, Standing::OtherExercise);
    assert_has(&row.note, &["step 1 of a run of average"]);
}

#[test]
fn each_student_is_named_once_wherever_the_name_stands() {
    let exercise = Goal::Optimum(Objective::Rev, 84.0).set_on(&work(4, &PAIRS), "");
    let answer = answered(&exercise, BEST);
    let signed = |name: &str| link_to(&amended(&answer, |own| own.student = name.into()));
    let rows = |list: &str| {
        let list = list.replace("ANN", &signed("Ann")).replace("BOB", &signed("Bob"));
        mark(&exercise, &list.replace("LINK", &signed("")))
    };
    for list in [
        "Hi Professor, here is my answer: ANN\nThanks! BOB",
        "ANN sorry that it is late\nVoici ma réponse : BOB",
        "Ann\nLINK\nBob\nLINK",
        "Ann:\n\nANN\n\nBob:\n\nBOB",
        "LINK\nAnn\nLINK\nBob",
        "LINK\nAnn\n\nBob\nLINK",
        "[Ann](LINK)\n- [**Bob**](LINK)",
        "[ANN](ANN)\nBOB<BOB>",
        "| Ann |LINK|\n<a href=\"LINK\">Bob</a>",
        "1. ANN\n2) Bob:LINK",
        "Name: Ann\nLink: LINK\nName: Bob\nLink: LINK",
        "Dear Dr Lee,\n\nhere it is:\nLINK\n\nBest regards,\nAnn\n\nHello,\n> BOB\nBob",
    ] {
        let found: Vec<_> =
            rows(list).into_iter().map(|row| (row.name, row.result, row.note)).collect();
        let expected = ["Ann", "Bob"].map(|name| (name.into(), Standing::Met, String::new()));
        assert_eq!(found, expected, "{list}");
    }

    // Where the list and the link disagree, neither name is lost.
    let found = rows("s123456,ANN\nCy\nBOB\nDee\nEve,LINK");
    let names: Vec<_> = found.iter().map(|row| &*row.name).collect();
    assert_eq!(names, ["s123456", "Bob", "Dee", "Eve"]);
    assert_eq!(found[0].note, "The student typed the name “Ann”.");
    assert_eq!(found[1].note, "The list has “Cy” with this link.");
    assert_eq!(found[2].result, Standing::Damaged);
}

#[test]
fn a_wrapped_link_is_one_row_even_if_it_was_cut_short() {
    let exercise = Goal::Optimum(Objective::Rev, 84.0).set_on(&work(4, &PAIRS), "");
    let good = link_to(&answered(&exercise, BEST));
    let wrapped = |link: &str, width| {
        let lines = link.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap());
        lines.collect::<Vec<_>>().join("\n")
    };
    for width in [38, 60, 76] {
        // Every length of the last line is tried.
        for lost in 1..=width {
            let cut = wrapped(&good[..good.len() - lost], width);
            let list = format!("Ann {cut}\nBob\n<{}>\nCy\n{cut}", wrapped(&good, width));
            let found: Vec<_> =
                mark(&exercise, &list).into_iter().map(|row| (row.name, row.result)).collect();
            let expected =
                [("Ann", Standing::Damaged), ("Bob", Standing::Met), ("Cy", Standing::Damaged)];
            assert_eq!(found, expected.map(|(name, result)| (name.into(), result)), "{list}");
        }
    }
    let headless = wrapped(&good[100..], 60);
    assert_eq!(results(&exercise, &headless), [(1, String::new(), Standing::Damaged)]);
}

/// Among all sets of vertices, a guess is right exactly if the rule could have chosen it.
#[test]
fn a_prediction_accepts_the_ties_and_nothing_else() {
    let mut random = generator(1);
    let mut asked = 0;
    for _ in 0..30 {
        let pairs = (0..6).flat_map(|j| (0..j).map(move |i| (i, j)));
        let pairs: Vec<_> =
            pairs.map(|(i, j)| (i, j, f64::from(random.random_range(0..3_u8)))).collect();
        let base = work(6, &pairs);
        let across = |a: &[u32], b: &[u32]| -> Vec<f64> {
            a.iter()
                .flat_map(|&i| b.iter().map(move |&j| (i, j)))
                .map(|(i, j)| base.graph.weight(i, j))
                .collect()
        };
        for method in [Method::Peel, Method::Average, Method::Single, Method::Complete] {
            let mut settings = Settings::new(method);
            settings.gamma = (method == Method::Peel).then_some(0.5);
            let trace = Shared::new(cluster(&base.graph, &settings).unwrap());
            let run = base.with_run(method, trace).played_naturally();
            for step in 0..run.length() {
                let next = Prediction::new(&run, step).filter(|next| next.rule != Rule::MaxCut);
                let Some(next) = next else { continue };
                let moment = Work { step, ..run.clone() }.moment();
                let mut options: Vec<(Vec<u32>, f64)> = Vec::new();
                if next.rule == Rule::Peel {
                    let left = moment.members(next.split.whole.span);
                    options.extend(
                        left.iter().map(|&v| (vec![v], -across(&[v], left).iter().sum::<f64>())),
                    );
                }
                let open: Vec<_> =
                    moment.open.iter().map(|cluster| moment.members(cluster.span)).collect();
                for (index, a) in open.iter().enumerate().filter(|_| next.rule == Rule::Merge) {
                    for b in &open[..index] {
                        let weights = across(a, b);
                        options.push((
                            vec![a[0], b[0]],
                            match method {
                                Method::Single => weights.into_iter().fold(f64::MAX, f64::min),
                                Method::Complete => weights.into_iter().fold(0.0, f64::max),
                                _ => weights.iter().sum::<f64>() / weights.len() as f64,
                            },
                        ));
                    }
                }
                let least = options.iter().map(|option| option.1).fold(f64::MAX, f64::min);
                for (guess, figure) in options {
                    assert_eq!(
                        next.is_right(&guess),
                        figure < least + 1e-9,
                        "{method} {step} {pairs:?}"
                    );
                    asked += 1;
                }
                assert!(!next.is_right(&[]) && !next.is_right(&[99]));
            }
        }
    }
    assert!(asked > 1_000);
}

#[test]
fn score_takes_saved_work_or_a_link_and_scores_it_afresh() {
    let desk = Desk::new("exercises");
    let base = work(4, &PAIRS);
    let poor = answered(&Goal::Optimum(Objective::Rev, 84.0).set_on(&base, ""), POOR);
    let file = Document::of(&poor).to_json();
    let link = link_to(&poor);
    for found in [
        desk.json("score -", &file),
        desk.json("score -", &link),
        desk.json(&format!("score {link}"), ""),
    ] {
        assert_eq!((&found["rev"], &found["cost_h"]), (&json!(76.0), &json!(34.0)));
        assert_eq!(found["notes"], json!(["The goal that the work itself states is not met."]));
    }
    // The same tree on another graph, whose vertices come in another order.
    let found = desk.json(&format!("score - {link}"), "d c 1\nb a 10\n");
    assert_eq!(found["rev"], json!(42.0));
    assert_has(&found["notes"].to_string(), &["other weights"]);
    assert_eq!(desk.json(&format!("score {link} -"), "((a,b),(c,d));")["rev"], json!(84.0));

    assert_has(&desk.error("score -", &link[..link.len() - 9]), &["cut off or damaged"]);
    assert_has(&desk.error("score -", &link_to(&answered(&base, &[2]))), &["1 of its 3 splits"]);
    assert_has(&desk.error("score -", "a b 1\n"), &["needs a tree"]);
    assert_has(&desk.error("score - --similarity", &file), &["do not apply"]);
    assert_has(&desk.error(&format!("score - {link}"), "a b 1\nc x 1\n"), &["vertex “d”"]);
    let sheet = desk.text(&format!("mark {link} -"), &format!("@x {link}\n"));
    assert_eq!(sheet, "line,name,result,rev,cost_h,note\n1,\"'@x\",not-met,76,34,\n");
    // Excel needs a byte-order mark, which would trip a script that reads the output.
    let sheet = desk.text(&format!("mark {link} - -o marks.csv"), &format!("Zoë {link}\n"));
    assert_eq!(desk.file("marks.csv"), format!("\u{feff}{sheet}"));
}

#[test]
fn the_homework_can_be_done_but_not_by_max_cut() {
    let links =
        include_str!("../../docs/teaching.md").lines().filter(|line| line.contains("#doc="));
    let homework: Vec<_> = links.map(|line| handed::open(line.as_bytes()).unwrap()).collect();
    assert_eq!(homework.len(), 2);
    for work in homework {
        let goal = work.about.exercise.as_ref().unwrap().goal;
        let mut settings = Settings::new(Method::MaxCut);
        settings.objective = goal.objective().unwrap();
        let [greedy, best] = [Method::MaxCut, Method::Exact].map(|method| {
            settings.method = method;
            work.with_run(method, Shared::new(cluster(&work.graph, &settings).unwrap()))
        });
        assert_eq!([&greedy, &best].map(|run| goal.is_met(&work, run)), [Some(false), Some(true)]);
        let score = |run: &Work| settings.objective.of(run.trace.score());
        let is_true = [
            Goal::Beat(settings.objective, score(&greedy), Method::MaxCut),
            Goal::Optimum(settings.objective, score(&best)),
        ];
        assert!(is_true.contains(&goal));
    }
}
