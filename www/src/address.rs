//! The part of the address after `#`. Users keep links, so no parameter is ever renamed.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use peelcut::unstable::picture::{Direction, FlatCut};
use peelcut::{Heights, Settings};
use peelcut_engine::examples::{EXAMPLES, Example, Shape};
use peelcut_engine::{Author, END, Work, link};

use crate::state::{Clique, Face, Pane, Place, View};
use crate::views::{CLAIMS, LESSONS, claims_of, objective_of};

const VIEWS: &[(View, &str)] = &[
    (View::Explore, "explore"),
    (View::Cut, "cut"),
    (View::Compare, "compare"),
    (View::Lab, "lab"),
    (View::Schedule, "schedule"),
    (View::Lessons, "lessons"),
    (View::SetExercise, "exercise"),
    (View::Marking, "marking"),
    (View::Proofs, "proofs"),
    (View::Break, "break"),
];
const DIRECTIONS: &[(Direction, &str)] = &[(Direction::Down, "down"), (Direction::Up, "up")];
const PANES: &[(Pane, &str)] =
    &[(Pane::Clusters, "clusters"), (Pane::Drawing, "drawing"), (Pane::Matrix, "matrix")];
const FACES: &[(Face, &str)] =
    &[(Face::Ranking, "ranking"), (Face::Guarantees, "guarantees"), (Face::Pair, "pair")];
const SWITCH: &[(bool, &str)] = &[(false, "0"), (true, "1"), (true, "")];
const SETTINGS: [&str; 6] = ["method", "objective", "seed", "gamma", "r-star", "finish"];

/// The `name=value` parameters of an address.
pub struct Address<'a>(Vec<(&'a str, &'a str)>);

impl<'a> Address<'a> {
    pub fn new(hash: &'a str) -> Self {
        let parts = hash.trim_start_matches('#').split('&');
        Self(parts.map(|part| part.split_once('=').unwrap_or((part, ""))).collect())
    }

    pub fn place(&self) -> Result<Place, String> {
        let usual = Place::default();
        let lessons: Vec<_> = LESSONS.iter().map(|lesson| lesson.name).enumerate().collect();
        let lesson = self.among("lesson", &lessons)?;
        let claim = self.among("claim", &CLAIMS.into_iter().enumerate().collect::<Vec<_>>())?;
        let view = self.among("view", VIEWS)?.unwrap_or(if lesson.is_some() {
            View::Lessons
        } else if claim.is_some() {
            View::Proofs
        } else {
            usual.view
        });
        let pages = lesson.map_or(1, |index| LESSONS[index].pages.len());
        let time = self.step("time")?.unwrap_or(view.first_time());
        let pair = [
            self.named("left")?.unwrap_or(usual.pair[0]),
            self.named("right")?.unwrap_or(usual.pair[1]),
        ];
        // A link that names no face is about the pair if it has changed the pair or stepped it.
        let is_about_pair = view == View::Compare && (time != END || pair != usual.pair);
        Ok(Place {
            view,
            is_presenting: self.among("present", SWITCH)?.unwrap_or(false),
            is_embedded: self.among("embed", SWITCH)?.unwrap_or(false),
            axis: self.named("axis")?,
            pane: self.among("pane", PANES)?,
            clique: if view == View::Lab { self.clique()? } else { usual.clique },
            time,
            face: self.among("face", FACES)?.unwrap_or(if is_about_pair {
                Face::Pair
            } else {
                usual.face
            }),
            pair,
            // Links from before there were merges name a time or a pair, and no direction.
            is_top_down: view == View::Compare
                && self.among("play", DIRECTIONS)?.map_or_else(
                    || ["time", "left", "right"].iter().any(|name| self.get(name).is_some()),
                    |play| play == Direction::Down,
                ),
            alpha: self.number("alpha", 0.6..=0.75)?.unwrap_or(usual.alpha),
            claim: match (claim, view) {
                (None, View::Proofs) => {
                    claims_of(self.named("objective")?.unwrap_or_default()).start
                }
                _ => claim.unwrap_or(usual.claim),
            },
            shows_optimum: self.among("optimum", SWITCH)?.unwrap_or(false),
            lesson,
            page: self.number("page", 1..=pages)?.unwrap_or(1) - 1,
        })
    }

    /// The work that the address holds or names, if any.
    pub fn work(&self) -> Result<Option<Work>, String> {
        let is_lab = self.get("view") == Some("lab");
        // There the objective chooses the proof, and is no reason to run the solver again.
        let is_proof =
            self.get("view").map_or(self.get("claim").is_some(), |view| view == "proofs");
        let is_set = |name: &&str| self.get(name).is_some() && !(is_proof && *name == "objective");
        let has_settings = !is_lab && SETTINGS.iter().any(is_set);
        let mut work = match (self.get("doc"), self.get("example")) {
            (Some(packed), _) => link::unpack(packed)?,
            (None, Some(name)) => Example::named(name)?.work(self.shape()?)?,
            (None, None) if has_settings => EXAMPLES[0].work(Shape::default())?,
            (None, None) => return Ok(None),
        };
        if work.about.exercise.is_some() {
            return Ok(Some(work));
        }
        if has_settings {
            work.settings = self.settings(work.settings)?;
            work.author = Author::Pending;
        }
        if self.get("view") != Some("compare") {
            work.play = self.among("play", DIRECTIONS)?.unwrap_or(work.play);
        }
        if let Some(count) = self.number("clusters", 1..=work.graph.n().max(1) as u32)? {
            work.cut =
                Some(FlatCut { count, by: self.named("cut-by")?.unwrap_or(Heights::Distance) });
        }
        work.step = self.step("step")?.unwrap_or(work.step);
        Ok(Some(work))
    }

    fn shape(&self) -> Result<Shape, String> {
        Ok(Shape {
            n: self.number("n", 0..=u32::MAX)?,
            k: self.number("k", 0..=u32::MAX)?,
            noise: self.number("noise", 0.0..=1.0)?,
        })
    }

    fn settings(&self, mut settings: Settings) -> Result<Settings, String> {
        settings.method = self.named("method")?.unwrap_or(settings.method);
        settings.objective = self.named("objective")?.unwrap_or(settings.objective);
        settings.finish = self.named("finish")?.unwrap_or(settings.finish);
        settings.seed = self.number("seed", 0..=u64::MAX)?.unwrap_or(settings.seed);
        settings.gamma = self.number("gamma", 0.001..=10_000.0)?.or(settings.gamma);
        settings.r_star = self.number("r-star", 0.0..=1.0)?.or(settings.r_star);
        Ok(settings)
    }

    fn clique(&self) -> Result<Clique, String> {
        let usual = Clique::USUAL;
        let n = self.number("n", Clique::FEWEST..=Clique::MOST)?.unwrap_or(usual.n);
        Ok(Clique {
            n,
            k: self.number("k", 2..=n)?.unwrap_or(usual.k.min(n)),
            noise: self.number("noise", 0.0..=Clique::NOISIEST)?.unwrap_or(usual.noise),
            objective: self.named("objective")?.unwrap_or(usual.objective),
        })
    }

    fn get(&self, name: &str) -> Option<&'a str> {
        self.0.iter().rev().find(|(key, _)| *key == name).map(|(_, value)| *value)
    }

    fn step(&self, name: &str) -> Result<Option<usize>, String> {
        if self.get(name) == Some("last") {
            Ok(Some(END))
        } else {
            self.number(name, 0..=1_000_000)
        }
    }

    fn number<T: FromStr + PartialOrd + Display>(
        &self,
        name: &str,
        range: RangeInclusive<T>,
    ) -> Result<Option<T>, String> {
        let refuse = |text| {
            format!(
                "{name} is “{text}”; it must be a number from {} to {}.",
                range.start(),
                range.end()
            )
        };
        let parse = |text: &'a str| {
            text.parse().ok().filter(|value| range.contains(value)).ok_or_else(|| refuse(text))
        };
        self.get(name).map(parse).transpose()
    }

    fn named<T: FromStr<Err = peelcut::Error>>(&self, name: &str) -> Result<Option<T>, String> {
        self.get(name).map(str::parse).transpose().map_err(|error| format!("In “{name}”, {error}."))
    }

    fn among<T: Copy>(&self, name: &str, choices: &[(T, &str)]) -> Result<Option<T>, String> {
        let find = |text| {
            choices.iter().find(|choice| choice.1 == text).map(|choice| choice.0).ok_or_else(|| {
                let names: Vec<_> =
                    choices.iter().map(|choice| choice.1).filter(|name| !name.is_empty()).collect();
                format!("{name} is “{text}”; choose {}.", names.join(", "))
            })
        };
        self.get(name).map(find).transpose()
    }
}

/// The address of a place, and of the work if it is packed. The document comes last, so that a
/// link that is cut off anywhere in its length fails the document's checksum.
pub fn write(place: &Place, work: Option<(&str, usize)>) -> String {
    fn name<T: PartialEq>(choices: &[(T, &str)], value: &T) -> String {
        choices.iter().find(|choice| choice.0 == *value).map_or("", |choice| choice.1).into()
    }
    let step = |step: usize| if step == END { "last".into() } else { step.to_string() };
    let mut parts = Vec::new();
    let mut add = |name: &str, value: String| parts.push(format!("{name}={value}"));
    if place.view != View::Explore {
        add("view", name(VIEWS, &place.view));
    }
    match (place.view, place.lesson) {
        (View::Lab, _) => {
            add("n", place.clique.n.to_string());
            add("k", place.clique.k.to_string());
            add("noise", place.clique.noise.to_string());
            add("objective", place.clique.objective.to_string());
            add("time", step(place.time));
        }
        (View::Compare, _) => {
            add("face", name(FACES, &place.face));
            add("left", place.pair[0].to_string());
            add("right", place.pair[1].to_string());
            add("play", if place.is_top_down { "down" } else { "up" }.into());
            add("time", step(place.time));
        }
        (View::Schedule, _) => add("alpha", place.alpha.to_string()),
        (View::Proofs, _) => {
            add("objective", objective_of(place.claim).to_string());
            add("claim", CLAIMS[place.claim].into());
        }
        (View::Explore, _) if place.shows_optimum => add("optimum", "1".into()),
        (View::Lessons, Some(lesson)) => {
            add("lesson", LESSONS[lesson].name.into());
            add("page", (place.page + 1).to_string());
        }
        _ => {}
    }
    if let Some(axis) = place.axis {
        add("axis", axis.to_string());
    }
    if let Some(pane) = place.pane {
        add("pane", name(PANES, &pane));
    }
    for (name, _) in [("present", place.is_presenting), ("embed", place.is_embedded)]
        .iter()
        .filter(|mode| mode.1)
    {
        add(name, "1".into());
    }
    if let Some((packed, cursor)) = work {
        add("step", step(cursor));
        add("doc", packed.into());
    }
    format!("#{}", parts.join("&"))
}

#[cfg(test)]
mod tests {
    use peelcut::{Method, Objective};

    use super::*;

    #[test]
    fn a_typed_link_names_an_example_its_settings_and_a_step() {
        let work = Address::new("#example=clique&n=40&k=8&method=peel&seed=7&step=3")
            .work()
            .unwrap()
            .unwrap();
        assert_eq!((work.graph.n(), work.graph.edges().len(), work.step), (40, 28, 3));
        assert_eq!((work.settings.method, work.settings.seed), (Method::Peel, 7));
    }

    #[test]
    fn every_view_survives_its_address() {
        let usual = Place {
            is_presenting: true,
            axis: Some(Heights::Depth),
            pane: Some(Pane::Matrix),
            ..Place::default()
        };
        let clique = Clique { n: 64, k: 16, noise: 0.05, objective: Objective::CostH };
        for place in [
            Place { is_embedded: true, ..usual },
            Place { view: View::Cut, ..usual },
            Place { view: View::Lab, clique, time: 4, ..usual },
            Place {
                view: View::Compare,
                pair: [Method::Exact, Method::Single],
                time: END,
                ..usual
            },
            Place { view: View::Compare, face: Face::Guarantees, is_top_down: true, ..usual },
            Place { view: View::Schedule, alpha: 0.71604, ..usual },
            Place { view: View::Proofs, claim: 12, ..usual },
            Place { view: View::Break, ..usual },
            Place { shows_optimum: true, ..usual },
            Place { view: View::Lessons, lesson: Some(2), page: 1, ..usual },
        ] {
            assert_eq!(Address::new(&write(&place, None)).place(), Ok(place));
        }
    }

    #[test]
    fn a_link_to_the_comparison_without_a_face_opens_on_what_it_names() {
        for (parameters, face, is_top_down) in [
            ("", Face::Ranking, false),
            ("&left=peel&right=average&time=last", Face::Ranking, true),
            ("&left=peel&right=average&time=2", Face::Pair, true),
            ("&right=single", Face::Pair, true),
            ("&right=single&play=up", Face::Pair, false),
        ] {
            let place = Address::new(&format!("#view=compare{parameters}")).place().unwrap();
            assert_eq!((place.face, place.is_top_down), (face, is_top_down), "{parameters}");
        }
    }

    #[test]
    fn a_bad_parameter_is_named() {
        for (hash, cause) in [
            ("#example=cube", "No example is named “cube”"),
            ("#example=clique&n=5&k=9", "k is 9"),
            ("#example=clique&n=99999", "n is 99999"),
            ("#example=hub&gamma=NaN", "gamma is “NaN”"),
            ("#method=fastest", "no method is named “fastest”"),
        ] {
            let error = Address::new(hash).work().unwrap_err();
            assert!(error.contains(cause), "{hash}: {error}");
        }
        assert!(Address::new("#lesson=clique&page=0").place().unwrap_err().contains("page is “0”"));
    }
}
