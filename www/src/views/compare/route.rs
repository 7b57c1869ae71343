//! What the comparison shows.

use peelcut::Method;
use peelcut::unstable::picture::Direction;
use peelcut_engine::END;

use crate::address::DIRECTIONS;
use crate::parameters::{Choices, Parameters};
use crate::view::{Subject, Tab, View, ViewInfo};

const FACES: Choices<Face> =
    &[(Face::Ranking, "ranking"), (Face::Guarantees, "guarantees"), (Face::Pair, "pair")];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CompareRoute {
    pub face: Face,
    /// The two methods that stand side by side.
    pub pair: [Method; 2],
    /// Which way the linkage methods among them are played.
    pub play: Direction,
    /// The step on their shared timeline.
    pub time: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Ranking,
    Guarantees,
    Pair,
}

impl Default for CompareRoute {
    fn default() -> Self {
        let pair = [Method::Peel, Method::Average];
        Self { face: Face::Ranking, pair, play: Direction::Up, time: END }
    }
}

impl CompareRoute {
    /// Two methods side by side, before their first step.
    pub fn race(pair: [Method; 2]) -> Self {
        Self { face: Face::Pair, pair, time: 0, ..Self::default() }
    }
}

impl View for CompareRoute {
    fn info(&self) -> ViewInfo {
        let style = include_str!("style.css");
        let info = ViewInfo::new("compare", Tab::Own("Compare"), Subject::AnyWork, style);
        ViewInfo { claims: &["play"], ..info }
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        self.time = link.step("time")?.unwrap_or(self.time);
        for (method, side) in self.pair.iter_mut().zip(["left", "right"]) {
            *method = link.named(side)?.unwrap_or(*method);
        }

        // A link that names no face is about the pair if it has changed the pair or stepped it.
        if *self != Self::default() {
            self.face = Face::Pair;
        }
        self.face = link.among("face", FACES)?.unwrap_or(self.face);

        // Links from before there were merges name a time or a pair, and no direction.
        if ["time", "left", "right"].iter().any(|name| link.has(name)) {
            self.play = Direction::Down;
        }
        self.play = link.among("play", DIRECTIONS)?.unwrap_or(self.play);
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        link.add_among("face", FACES, &self.face);
        link.add("left", self.pair[0]);
        link.add("right", self.pair[1]);
        link.add_among("play", DIRECTIONS, &self.play);
        link.add_step("time", self.time);
    }

    fn on_tab(&mut self, was_on_show: bool) {
        self.time = END;
        // An old link plays linkage from the top for that visit only.
        if !was_on_show {
            self.play = Direction::Up;
        }
    }
}
