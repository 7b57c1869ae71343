//! The lessons' words are fixed, while their answers come from the core. These keep the two agreed.

use peelcut::{Graph, cluster};
use peelcut_engine::{Shared, Work};

use super::lesson::{Page, Question, Reply, Script};
use super::{Bookmark, LESSONS, neighbour};
use crate::words::number;

fn runs(page: &Page) -> [Work; 2] {
    let solve = |work: Work| Work {
        trace: Shared::new(cluster(&work.graph, &work.settings).unwrap()),
        ..work
    };
    page.unsolved().unwrap().map(solve)
}

fn play(page: &Page) -> (Shared<Graph>, Script) {
    let runs = runs(page);
    (runs[0].graph.clone(), (page.write)(&runs).unwrap())
}

/// The likely replies, each as a person would say it.
fn replies(graph: &Graph, question: &Question) -> Vec<(String, Reply)> {
    match question {
        Question::Number(right, slips) => {
            let values = [*right].into_iter().chain(slips.iter().map(|slip| slip.0));
            values.map(|value| (number(value), Reply::Number(value))).collect()
        }
        Question::Choice(options) => {
            options.iter().map(|option| option.0.into()).zip((0..).map(Reply::Index)).collect()
        }
        Question::Vertex(_) => {
            graph.labels().iter().cloned().zip((0..).map(Reply::Index)).collect()
        }
        Question::Side => {
            let sides = (1..31)
                .map(|set| (0..5).filter(|vertex| set >> vertex & 1 == 1).collect::<Vec<u32>>());
            sides
                .map(|side| {
                    (
                        side.iter().map(|&v| graph.labels()[v as usize].as_str()).collect(),
                        Reply::Side(side),
                    )
                })
                .collect()
        }
    }
}

fn right_answers(page: &Page) -> String {
    let (graph, Script { question, .. }) = play(page);
    let right = replies(&graph, &question)
        .into_iter()
        .filter(|(_, reply)| question.fault(&graph, reply).is_none());
    right.map(|(label, _)| label).collect::<Vec<_>>().join(" or ")
}

#[test]
fn the_right_answers_are_those_that_the_morals_explain() {
    let answers: Vec<Vec<_>> =
        LESSONS.iter().map(|lesson| lesson.pages.iter().map(right_answers).collect()).collect();
    let explained: [&[_]; _] = [
        &["12", "8", "AD or BCE"],
        &["2/3", "18", "They tie"],
        &["20", "Peel-off (Algorithm 1)", "Recursive max-cut"],
        &["H", "One max-cut", "5"],
        &["From W to 2W", "Recursive max-cut", "About 8W"],
        &["Its right part", "More than twice as many", "No, with any number"],
        &["About one third", "Average linkage", "No", "0", "Peel the rest off"],
        &["The stray alone", "Fewer than 5"],
    ];
    assert_eq!(answers, explained);
}

#[test]
fn every_formula_is_closed() {
    for page in LESSONS.iter().flat_map(|lesson| lesson.pages) {
        let (_, script) = play(page);
        for paragraph in [script.text, script.prompt, script.hint.into(), script.moral]
            .iter()
            .flat_map(|text| text.lines())
        {
            assert_eq!(paragraph.matches('$').count() % 2, 0, "{paragraph}");
            assert_eq!(
                paragraph.matches('{').count(),
                paragraph.matches('}').count(),
                "{paragraph}"
            );
        }
    }
}

#[test]
fn no_title_or_hint_holds_the_answer() {
    let words = |text: &str| {
        let text = text.to_lowercase().replace(|c: char| !c.is_alphanumeric() && c != '/', " ");
        format!(" {text} ")
    };
    for lesson in LESSONS {
        for page in lesson.pages {
            let (graph, Script { question, hint, .. }) = play(page);
            let answer = words(&question.answer(&graph).unwrap());
            let replies = replies(&graph, &question);
            let faults = replies.iter().filter_map(|(_, reply)| question.fault(&graph, reply));
            for text in faults.chain([hint, lesson.title, lesson.summary].map(String::from)) {
                assert!(!words(&text).contains(&answer), "“{text}” holds “{answer}”");
            }
        }
    }
}

#[test]
fn the_unlucky_run_is_under_two_thirds_of_the_optimum() {
    let [coins, best] = runs(&LESSONS[1].pages[1]).map(|run| run.trace.score().rev);
    assert!(3.0 * coins < 2.0 * best, "{coins} of {best}");
}

#[test]
fn the_smaller_staircase_costs_what_the_next_page_recalls() {
    let [_, average] = runs(&LESSONS[4].pages[1]);
    assert_eq!(average.graph.n(), 16);
    assert!((4.0..4.75).contains(&(average.trace.score().cost_h / average.graph.total_weight())));
}

#[test]
fn a_clicker_passes_every_page_in_either_direction() {
    let tour = |is_forward| {
        let next = |&bookmark: &Bookmark| neighbour(Some(bookmark), is_forward);
        std::iter::successors(neighbour(None, is_forward), next).collect::<Vec<_>>()
    };
    assert_eq!(tour(true).len(), LESSONS.iter().map(|lesson| lesson.pages.len()).sum::<usize>());
    assert!(tour(true).into_iter().eq(tour(false).into_iter().rev()));
}
